// --- fail_delete.carbon
let c: char = '';

// --- fail_first_of_c1.carbon
let c: char = '';

// --- fail_last_of_c1.carbon
let c: char = '';

// --- before_and_after.carbon
let c: char = '~' == ' ';

// --- escaped.carbon
let c: char = '\u{7F}';

// CHECK:STDOUT: - filename: before_and_after.carbon
// CHECK:STDOUT:   parse_tree: [
// CHECK:STDOUT:     {kind: 'FileStart', text: ''},
// CHECK:STDOUT:       {kind: 'LetIntroducer', text: 'let'},
// CHECK:STDOUT:         {kind: 'IdentifierNameNotBeforeParams', text: 'c'},
// CHECK:STDOUT:         {kind: 'CharTypeLiteral', text: 'char'},
// CHECK:STDOUT:       {kind: 'LetBindingPattern', text: ':', subtree_size: 3},
// CHECK:STDOUT:       {kind: 'LetInitializer', text: '='},
// CHECK:STDOUT:         {kind: 'CharLiteral', text: ''~''},
// CHECK:STDOUT:         {kind: 'CharLiteral', text: '' ''},
// CHECK:STDOUT:       {kind: 'InfixOperatorEqualEqual', text: '==', subtree_size: 3},
// CHECK:STDOUT:     {kind: 'LetDecl', text: ';', subtree_size: 9},
// CHECK:STDOUT:     {kind: 'FileEnd', text: ''},
// CHECK:STDOUT:   ]
// CHECK:STDOUT: - filename: escaped.carbon
// CHECK:STDOUT:   parse_tree: [
// CHECK:STDOUT:     {kind: 'FileStart', text: ''},
// CHECK:STDOUT:       {kind: 'LetIntroducer', text: 'let'},
// CHECK:STDOUT:         {kind: 'IdentifierNameNotBeforeParams', text: 'c'},
// CHECK:STDOUT:         {kind: 'CharTypeLiteral', text: 'char'},
// CHECK:STDOUT:       {kind: 'LetBindingPattern', text: ':', subtree_size: 3},
// CHECK:STDOUT:       {kind: 'LetInitializer', text: '='},
// CHECK:STDOUT:       {kind: 'CharLiteral', text: ''\u{7F}''},
// CHECK:STDOUT:     {kind: 'LetDecl', text: ';', subtree_size: 7},
// CHECK:STDOUT:     {kind: 'FileEnd', text: ''},
// CHECK:STDOUT:   ]
