// --- numbers.carbon
let x: auto = (0, 1_000, 0xFF_00, 0b1010, 1.5, 6.02e23, 1.0e-1_0, 0x1.8p+3);

// --- strings.carbon
let x: auto = ("", "tab\t", "\x7F\0\u{1F350}", #"raw \d \#n"#, ##"a "# b"##);

// --- block_string.carbon
let poem: str = '''text
    Two roads,

      one "map".\
    ''';

// --- characters.carbon
let x: auto = ('a', '\n', '\'', '"', 'é', '\u{E9}');

// --- types.carbon
let x: auto = (auto, bool, char, str, type, i32, u8, f64, i0, u08);

// --- names.carbon
let x: auto = (x, self, Self, Core, Cpp, true, false, .Item, .Self);

// --- array.carbon
let x: auto = array(array(i32, 3), rows + 1);

// --- fail_array_one_argument.carbon
let x: auto = array(i32);

// --- fail_array_trailing_comma.carbon
let x: auto = array(i32, 3,);

// --- fail_array_in_square_brackets.carbon
let x: auto = array[i32, 3];

// --- fail_array_alone.carbon
let x: auto = array;

// --- fail_designator_base.carbon
let x: auto = .base;

// --- fail_package_alone.carbon
let x: auto = package;

// --- fail_underscore.carbon
let x: auto = _;

// CHECK:STDOUT: - filename: numbers.carbon
// CHECK:STDOUT:   parse_tree: [
// CHECK:STDOUT:     {kind: 'FileStart', text: ''},
// CHECK:STDOUT:       {kind: 'LetIntroducer', text: 'let'},
// CHECK:STDOUT:         {kind: 'IdentifierNameNotBeforeParams', text: 'x'},
// CHECK:STDOUT:         {kind: 'AutoTypeLiteral', text: 'auto'},
// CHECK:STDOUT:       {kind: 'LetBindingPattern', text: ':', subtree_size: 3},
// CHECK:STDOUT:       {kind: 'LetInitializer', text: '='},
// CHECK:STDOUT:         {kind: 'TupleLiteralStart', text: '('},
// CHECK:STDOUT:         {kind: 'IntLiteral', text: '0'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'IntLiteral', text: '1_000'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'IntLiteral', text: '0xFF_00'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'IntLiteral', text: '0b1010'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'RealLiteral', text: '1.5'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'RealLiteral', text: '6.02e23'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'RealLiteral', text: '1.0e-1_0'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'RealLiteral', text: '0x1.8p+3'},
// CHECK:STDOUT:       {kind: 'TupleLiteral', text: ')', subtree_size: 17},
// CHECK:STDOUT:     {kind: 'LetDecl', text: ';', subtree_size: 23},
// CHECK:STDOUT:     {kind: 'FileEnd', text: ''},
// CHECK:STDOUT:   ]
// CHECK:STDOUT: - filename: strings.carbon
// CHECK:STDOUT:   parse_tree: [
// CHECK:STDOUT:     {kind: 'FileStart', text: ''},
// CHECK:STDOUT:       {kind: 'LetIntroducer', text: 'let'},
// CHECK:STDOUT:         {kind: 'IdentifierNameNotBeforeParams', text: 'x'},
// CHECK:STDOUT:         {kind: 'AutoTypeLiteral', text: 'auto'},
// CHECK:STDOUT:       {kind: 'LetBindingPattern', text: ':', subtree_size: 3},
// CHECK:STDOUT:       {kind: 'LetInitializer', text: '='},
// CHECK:STDOUT:         {kind: 'TupleLiteralStart', text: '('},
// CHECK:STDOUT:         {kind: 'StringLiteral', text: '""'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'StringLiteral', text: '"tab\t"'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'StringLiteral', text: '"\x7F\0\u{1F350}"'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'StringLiteral', text: '#"raw \d \#n"#'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'StringLiteral', text: '##"a "# b"##'},
// CHECK:STDOUT:       {kind: 'TupleLiteral', text: ')', subtree_size: 11},
// CHECK:STDOUT:     {kind: 'LetDecl', text: ';', subtree_size: 17},
// CHECK:STDOUT:     {kind: 'FileEnd', text: ''},
// CHECK:STDOUT:   ]
// CHECK:STDOUT: - filename: block_string.carbon
// CHECK:STDOUT:   parse_tree: [
// CHECK:STDOUT:     {kind: 'FileStart', text: ''},
// CHECK:STDOUT:       {kind: 'LetIntroducer', text: 'let'},
// CHECK:STDOUT:         {kind: 'IdentifierNameNotBeforeParams', text: 'poem'},
// CHECK:STDOUT:         {kind: 'StringTypeLiteral', text: 'str'},
// CHECK:STDOUT:       {kind: 'LetBindingPattern', text: ':', subtree_size: 3},
// CHECK:STDOUT:       {kind: 'LetInitializer', text: '='},
// CHECK:STDOUT:       {kind: 'StringLiteral', text: ''''text
// CHECK:STDOUT:     Two roads,
// CHECK:STDOUT:
// CHECK:STDOUT:       one "map".\
// CHECK:STDOUT:     ''''},
// CHECK:STDOUT:     {kind: 'LetDecl', text: ';', subtree_size: 7},
// CHECK:STDOUT:     {kind: 'FileEnd', text: ''},
// CHECK:STDOUT:   ]
// CHECK:STDOUT: - filename: characters.carbon
// CHECK:STDOUT:   parse_tree: [
// CHECK:STDOUT:     {kind: 'FileStart', text: ''},
// CHECK:STDOUT:       {kind: 'LetIntroducer', text: 'let'},
// CHECK:STDOUT:         {kind: 'IdentifierNameNotBeforeParams', text: 'x'},
// CHECK:STDOUT:         {kind: 'AutoTypeLiteral', text: 'auto'},
// CHECK:STDOUT:       {kind: 'LetBindingPattern', text: ':', subtree_size: 3},
// CHECK:STDOUT:       {kind: 'LetInitializer', text: '='},
// CHECK:STDOUT:         {kind: 'TupleLiteralStart', text: '('},
// CHECK:STDOUT:         {kind: 'CharLiteral', text: ''a''},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'CharLiteral', text: ''\n''},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'CharLiteral', text: ''\'''},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'CharLiteral', text: ''"''},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'CharLiteral', text: ''é''},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'CharLiteral', text: ''\u{E9}''},
// CHECK:STDOUT:       {kind: 'TupleLiteral', text: ')', subtree_size: 13},
// CHECK:STDOUT:     {kind: 'LetDecl', text: ';', subtree_size: 19},
// CHECK:STDOUT:     {kind: 'FileEnd', text: ''},
// CHECK:STDOUT:   ]
// CHECK:STDOUT: - filename: types.carbon
// CHECK:STDOUT:   parse_tree: [
// CHECK:STDOUT:     {kind: 'FileStart', text: ''},
// CHECK:STDOUT:       {kind: 'LetIntroducer', text: 'let'},
// CHECK:STDOUT:         {kind: 'IdentifierNameNotBeforeParams', text: 'x'},
// CHECK:STDOUT:         {kind: 'AutoTypeLiteral', text: 'auto'},
// CHECK:STDOUT:       {kind: 'LetBindingPattern', text: ':', subtree_size: 3},
// CHECK:STDOUT:       {kind: 'LetInitializer', text: '='},
// CHECK:STDOUT:         {kind: 'TupleLiteralStart', text: '('},
// CHECK:STDOUT:         {kind: 'AutoTypeLiteral', text: 'auto'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'BoolTypeLiteral', text: 'bool'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'CharTypeLiteral', text: 'char'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'StringTypeLiteral', text: 'str'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'TypeTypeLiteral', text: 'type'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'IntTypeLiteral', text: 'i32'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'UnsignedIntTypeLiteral', text: 'u8'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'FloatTypeLiteral', text: 'f64'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'IdentifierNameExpr', text: 'i0'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'IdentifierNameExpr', text: 'u08'},
// CHECK:STDOUT:       {kind: 'TupleLiteral', text: ')', subtree_size: 21},
// CHECK:STDOUT:     {kind: 'LetDecl', text: ';', subtree_size: 27},
// CHECK:STDOUT:     {kind: 'FileEnd', text: ''},
// CHECK:STDOUT:   ]
// CHECK:STDOUT: - filename: names.carbon
// CHECK:STDOUT:   parse_tree: [
// CHECK:STDOUT:     {kind: 'FileStart', text: ''},
// CHECK:STDOUT:       {kind: 'LetIntroducer', text: 'let'},
// CHECK:STDOUT:         {kind: 'IdentifierNameNotBeforeParams', text: 'x'},
// CHECK:STDOUT:         {kind: 'AutoTypeLiteral', text: 'auto'},
// CHECK:STDOUT:       {kind: 'LetBindingPattern', text: ':', subtree_size: 3},
// CHECK:STDOUT:       {kind: 'LetInitializer', text: '='},
// CHECK:STDOUT:         {kind: 'TupleLiteralStart', text: '('},
// CHECK:STDOUT:         {kind: 'IdentifierNameExpr', text: 'x'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'SelfValueNameExpr', text: 'self'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'SelfTypeNameExpr', text: 'Self'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'CoreNameExpr', text: 'Core'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'CppNameExpr', text: 'Cpp'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'BoolLiteralTrue', text: 'true'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:         {kind: 'BoolLiteralFalse', text: 'false'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:           {kind: 'IdentifierNameNotBeforeParams', text: 'Item'},
// CHECK:STDOUT:         {kind: 'DesignatorExpr', text: '.', subtree_size: 2},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:           {kind: 'SelfTypeName', text: 'Self'},
// CHECK:STDOUT:         {kind: 'DesignatorExpr', text: '.', subtree_size: 2},
// CHECK:STDOUT:       {kind: 'TupleLiteral', text: ')', subtree_size: 21},
// CHECK:STDOUT:     {kind: 'LetDecl', text: ';', subtree_size: 27},
// CHECK:STDOUT:     {kind: 'FileEnd', text: ''},
// CHECK:STDOUT:   ]
// CHECK:STDOUT: - filename: array.carbon
// CHECK:STDOUT:   parse_tree: [
// CHECK:STDOUT:     {kind: 'FileStart', text: ''},
// CHECK:STDOUT:       {kind: 'LetIntroducer', text: 'let'},
// CHECK:STDOUT:         {kind: 'IdentifierNameNotBeforeParams', text: 'x'},
// CHECK:STDOUT:         {kind: 'AutoTypeLiteral', text: 'auto'},
// CHECK:STDOUT:       {kind: 'LetBindingPattern', text: ':', subtree_size: 3},
// CHECK:STDOUT:       {kind: 'LetInitializer', text: '='},
// CHECK:STDOUT:         {kind: 'ArrayExprKeyword', text: 'array'},
// CHECK:STDOUT:         {kind: 'ArrayExprOpenParen', text: '('},
// CHECK:STDOUT:           {kind: 'ArrayExprKeyword', text: 'array'},
// CHECK:STDOUT:           {kind: 'ArrayExprOpenParen', text: '('},
// CHECK:STDOUT:           {kind: 'IntTypeLiteral', text: 'i32'},
// CHECK:STDOUT:           {kind: 'ArrayExprComma', text: ','},
// CHECK:STDOUT:           {kind: 'IntLiteral', text: '3'},
// CHECK:STDOUT:         {kind: 'ArrayExpr', text: ')', subtree_size: 6},
// CHECK:STDOUT:         {kind: 'ArrayExprComma', text: ','},
// CHECK:STDOUT:           {kind: 'IdentifierNameExpr', text: 'rows'},
// CHECK:STDOUT:           {kind: 'IntLiteral', text: '1'},
// CHECK:STDOUT:         {kind: 'InfixOperatorPlus', text: '+', subtree_size: 3},
// CHECK:STDOUT:       {kind: 'ArrayExpr', text: ')', subtree_size: 13},
// CHECK:STDOUT:     {kind: 'LetDecl', text: ';', subtree_size: 19},
// CHECK:STDOUT:     {kind: 'FileEnd', text: ''},
// CHECK:STDOUT:   ]
