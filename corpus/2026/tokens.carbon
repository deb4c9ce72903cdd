// EDITION: 2026

// --- raw_keywords.carbon
var r#val: i32 = r#unused + r#typeof;

// --- addr_is_a_name.carbon
var addr: i32;

// --- positional.carbon
fn Swap => ($1, $0, $12.x);

// --- octal.carbon
let mode: u16 = 0o6_44;

// --- trailing_comment.carbon
let a: i32 = 1; // One.
let b: i32 = 2;// Two.

// --- comment_on_block_string.carbon
let q: str = '''sql // "#1"
  select 1
  ''';

// --- fail_keyword_as_name.carbon
var val: i32;

// --- fail_colon_exclaim.carbon
fn F(T:! type);

// --- fail_positional_leading_zero.carbon
fn F => $01;

// --- fail_positional_unspaced_operator.carbon
fn F => $0+1;

// --- fail_octal_real.carbon
let x: f32 = 0o1.4;

// --- fail_directive_after_code.carbon
class C; //@include-in-dumps

// CHECK:STDOUT: - filename: raw_keywords.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─VariableIntroducer 'var'
// CHECK:STDOUT:   │ │   ╭─IdentifierNameNotBeforeSignature 'val'
// CHECK:STDOUT:   │ │   ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │   ├─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ │ ╭─VarBindingPattern ':'
// CHECK:STDOUT:   │ ├─VariablePattern 'var'
// CHECK:STDOUT:   │ ├─VariableInitializer '='
// CHECK:STDOUT:   │ │ ╭─IdentifierNameExpr 'unused'
// CHECK:STDOUT:   │ │ ├─IdentifierNameExpr 'typeof'
// CHECK:STDOUT:   │ ├─InfixOperatorPlus '+'
// CHECK:STDOUT:   ├─VariableDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: addr_is_a_name.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─VariableIntroducer 'var'
// CHECK:STDOUT:   │ │   ╭─IdentifierNameNotBeforeSignature 'addr'
// CHECK:STDOUT:   │ │   ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │   ├─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ │ ╭─VarBindingPattern ':'
// CHECK:STDOUT:   │ ├─VariablePattern 'var'
// CHECK:STDOUT:   ├─VariableDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: positional.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │   ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │   ├─IdentifierNameNotBeforeSignature 'Swap'
// CHECK:STDOUT:   │ ╭─FunctionTerseDefinitionStart '=>'
// CHECK:STDOUT:   │ │ ╭─TupleLiteralStart '('
// CHECK:STDOUT:   │ │ ├─PositionalParamExpr '$1'
// CHECK:STDOUT:   │ │ ├─TupleLiteralComma ','
// CHECK:STDOUT:   │ │ ├─PositionalParamExpr '$0'
// CHECK:STDOUT:   │ │ ├─TupleLiteralComma ','
// CHECK:STDOUT:   │ │ │ ╭─PositionalParamExpr '$12'
// CHECK:STDOUT:   │ │ │ ├─IdentifierNameNotBeforeSignature 'x'
// CHECK:STDOUT:   │ │ ├─MemberAccessExpr '.'
// CHECK:STDOUT:   │ ├─TupleLiteral ')'
// CHECK:STDOUT:   ├─FunctionTerseDefinition ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: octal.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─LetIntroducer 'let'
// CHECK:STDOUT:   │ │ ╭─IdentifierNameNotBeforeSignature 'mode'
// CHECK:STDOUT:   │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ ├─UnsignedIntTypeLiteral 'u16'
// CHECK:STDOUT:   │ ├─LetBindingPattern ':'
// CHECK:STDOUT:   │ ├─LetInitializer '='
// CHECK:STDOUT:   │ ├─IntLiteral '0o6_44'
// CHECK:STDOUT:   ├─LetDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: trailing_comment.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─LetIntroducer 'let'
// CHECK:STDOUT:   │ │ ╭─IdentifierNameNotBeforeSignature 'a'
// CHECK:STDOUT:   │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ ├─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ ├─LetBindingPattern ':'
// CHECK:STDOUT:   │ ├─LetInitializer '='
// CHECK:STDOUT:   │ ├─IntLiteral '1'
// CHECK:STDOUT:   ├─LetDecl ';'
// CHECK:STDOUT:   │ ╭─LetIntroducer 'let'
// CHECK:STDOUT:   │ │ ╭─IdentifierNameNotBeforeSignature 'b'
// CHECK:STDOUT:   │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ ├─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ ├─LetBindingPattern ':'
// CHECK:STDOUT:   │ ├─LetInitializer '='
// CHECK:STDOUT:   │ ├─IntLiteral '2'
// CHECK:STDOUT:   ├─LetDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: comment_on_block_string.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─LetIntroducer 'let'
// CHECK:STDOUT:   │ │ ╭─IdentifierNameNotBeforeSignature 'q'
// CHECK:STDOUT:   │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ ├─StringTypeLiteral 'str'
// CHECK:STDOUT:   │ ├─LetBindingPattern ':'
// CHECK:STDOUT:   │ ├─LetInitializer '='
// CHECK:STDOUT:   │ ├─StringLiteral ''''sql // "#1"
// CHECK:STDOUT:   select 1
// CHECK:STDOUT:   ''''
// CHECK:STDOUT:   ├─LetDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
