// --- long_words.carbon
class constraints;
class interfac;
class a_name_of_more_than_sixteen_bytes;

// --- real_after_arrow.carbon
fn Half -> 0.5;

// --- fail_leading_zero.carbon
let x: auto = 007;

// --- fail_lower_case_hexadecimal.carbon
let x: auto = 0xff;

// --- fail_double_separator.carbon
let x: auto = 1__0;

// --- fail_separator_in_fraction.carbon
let x: auto = 1.0_1;

// --- fail_binary_fraction.carbon
let x: auto = 0b1.1;

// --- fail_empty_exponent.carbon
let x: auto = 1.5e;

// --- fail_exponent_without_fraction.carbon
let x: auto = 1e5;

// --- fail_real_touching_arrow.carbon
fn Half->0.5e1;

// --- fail_digit_after_null.carbon
let x: auto = "\01";

// --- fail_lower_case_byte.carbon
let x: auto = "\x7f";

// --- fail_surrogate.carbon
let x: auto = "\u{D800}";

// --- fail_empty_character.carbon
let x: auto = '';

// --- fail_byte_character.carbon
let x: auto = '\x41';

// --- fail_raw_character.carbon
let x: auto = #'a'#;

// --- fail_double_quoted_block.carbon
let s: str = """
  text
  """;

// --- fail_text_before_closing_quotes.carbon
let s: str = '''
  text''';

// CHECK:STDOUT: - filename: long_words.carbon
// CHECK:STDOUT:   parse_tree: [
// CHECK:STDOUT:     {kind: 'FileStart', text: ''},
// CHECK:STDOUT:       {kind: 'ClassIntroducer', text: 'class'},
// CHECK:STDOUT:       {kind: 'IdentifierNameNotBeforeParams', text: 'constraints'},
// CHECK:STDOUT:     {kind: 'ClassDecl', text: ';', subtree_size: 3},
// CHECK:STDOUT:       {kind: 'ClassIntroducer', text: 'class'},
// CHECK:STDOUT:       {kind: 'IdentifierNameNotBeforeParams', text: 'interfac'},
// CHECK:STDOUT:     {kind: 'ClassDecl', text: ';', subtree_size: 3},
// CHECK:STDOUT:       {kind: 'ClassIntroducer', text: 'class'},
// CHECK:STDOUT:       {kind: 'IdentifierNameNotBeforeParams', text: 'a_name_of_more_than_sixteen_bytes'},
// CHECK:STDOUT:     {kind: 'ClassDecl', text: ';', subtree_size: 3},
// CHECK:STDOUT:     {kind: 'FileEnd', text: ''},
// CHECK:STDOUT:   ]
// CHECK:STDOUT: - filename: real_after_arrow.carbon
// CHECK:STDOUT:   parse_tree: [
// CHECK:STDOUT:     {kind: 'FileStart', text: ''},
// CHECK:STDOUT:       {kind: 'FunctionIntroducer', text: 'fn'},
// CHECK:STDOUT:       {kind: 'IdentifierNameNotBeforeParams', text: 'Half'},
// CHECK:STDOUT:         {kind: 'RealLiteral', text: '0.5'},
// CHECK:STDOUT:       {kind: 'ReturnType', text: '->', subtree_size: 2},
// CHECK:STDOUT:     {kind: 'FunctionDecl', text: ';', subtree_size: 5},
// CHECK:STDOUT:     {kind: 'FileEnd', text: ''},
// CHECK:STDOUT:   ]
