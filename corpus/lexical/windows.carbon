// --- line_ends.carbon
//
//@dump-sem-ir-begin
let s: str = '''
  one\
  two
  ''';
//@dump-sem-ir-end

// CHECK:STDOUT: - filename: line_ends.carbon
// CHECK:STDOUT:   parse_tree: [
// CHECK:STDOUT:     {kind: 'FileStart', text: ''},
// CHECK:STDOUT:       {kind: 'LetIntroducer', text: 'let'},
// CHECK:STDOUT:         {kind: 'IdentifierNameNotBeforeParams', text: 's'},
// CHECK:STDOUT:         {kind: 'StringTypeLiteral', text: 'str'},
// CHECK:STDOUT:       {kind: 'LetBindingPattern', text: ':', subtree_size: 3},
// CHECK:STDOUT:       {kind: 'LetInitializer', text: '='},
// CHECK:STDOUT:       {kind: 'StringLiteral', text: ''''
// CHECK:STDOUT:   one\
// CHECK:STDOUT:   two
// CHECK:STDOUT:   ''''},
// CHECK:STDOUT:     {kind: 'LetDecl', text: ';', subtree_size: 7},
// CHECK:STDOUT:     {kind: 'FileEnd', text: ''},
// CHECK:STDOUT:   ]
