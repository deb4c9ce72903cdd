// EDITION: 2026

// --- class_variable.carbon
class C { var (a: T, b: T); static var n: i32; }

// --- modifiers.carbon
eval fn F();
musteval fn G();

// --- return_form.carbon
fn F() ->? form(ref T);

// --- name_before_arrow.carbon
fn F -> i32;
fn G ->? Fm;

// --- terse_body.carbon
fn Twice(n: i32) => n * 2;
fn One() -> i32 => 1;

// --- observe.carbon
observe A == B == C impls I impls J;
observe A impls I;

// --- friend.carbon
class C { friend D; }

// --- match_first.carbon
final match_first { impl T as I; impl U as I; }

// --- inline_cpp.carbon
inline Cpp "int n;";

// --- where_assignment.carbon
impl C as I { where Item = i32; }

// --- fail_terse_body_without_semicolon.carbon
fn One => 1

// --- fail_observe_one_operand.carbon
observe A;

// --- fail_qualified_friend.carbon
class C { friend N.D; }

// --- fail_match_first_forward.carbon
match_first;

// --- fail_inline_other_language.carbon
inline Rust "";

// --- fail_where_designator.carbon
impl C as I { where .Item = i32; }

// --- fail_observe_after_extend.carbon
extend observe A == B;

// --- fail_friend_after_base.carbon
class C { base friend D; }

// --- fail_match_first_after_impl.carbon
impl match_first {}

// --- fail_where_after_export.carbon
export where A = B;

// CHECK:STDOUT: - filename: class_variable.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │   ╭─ClassIntroducer 'class'
// CHECK:STDOUT:   │   ├─IdentifierNameNotBeforeSignature 'C'
// CHECK:STDOUT:   │ ╭─ClassDefinitionStart '{'
// CHECK:STDOUT:   │ │ ╭─VariableIntroducer 'var'
// CHECK:STDOUT:   │ │ │   ╭─TuplePatternStart '('
// CHECK:STDOUT:   │ │ │   │ ╭─IdentifierNameNotBeforeSignature 'a'
// CHECK:STDOUT:   │ │ │   │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │   │ ├─IdentifierNameExpr 'T'
// CHECK:STDOUT:   │ │ │   ├─VarBindingPattern ':'
// CHECK:STDOUT:   │ │ │   ├─PatternListComma ','
// CHECK:STDOUT:   │ │ │   │ ╭─IdentifierNameNotBeforeSignature 'b'
// CHECK:STDOUT:   │ │ │   │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │   │ ├─IdentifierNameExpr 'T'
// CHECK:STDOUT:   │ │ │   ├─VarBindingPattern ':'
// CHECK:STDOUT:   │ │ │ ╭─TuplePattern ')'
// CHECK:STDOUT:   │ │ ├─VariablePattern 'var'
// CHECK:STDOUT:   │ ├─VariableDecl ';'
// CHECK:STDOUT:   │ │ ╭─VariableIntroducer 'var'
// CHECK:STDOUT:   │ │ ├─StaticModifier 'static'
// CHECK:STDOUT:   │ │ │   ╭─IdentifierNameNotBeforeSignature 'n'
// CHECK:STDOUT:   │ │ │   ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │   ├─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ │ │ ╭─VarBindingPattern ':'
// CHECK:STDOUT:   │ │ ├─VariablePattern 'var'
// CHECK:STDOUT:   │ ├─VariableDecl ';'
// CHECK:STDOUT:   ├─ClassDefinition '}'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: modifiers.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │ ├─EvalModifier 'eval'
// CHECK:STDOUT:   │ ├─IdentifierNameMaybeBeforeSignature 'F'
// CHECK:STDOUT:   │ │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │ ├─ExplicitParamList ')'
// CHECK:STDOUT:   ├─FunctionDecl ';'
// CHECK:STDOUT:   │ ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │ ├─MustEvalModifier 'musteval'
// CHECK:STDOUT:   │ ├─IdentifierNameMaybeBeforeSignature 'G'
// CHECK:STDOUT:   │ │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │ ├─ExplicitParamList ')'
// CHECK:STDOUT:   ├─FunctionDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: return_form.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │ ├─IdentifierNameMaybeBeforeSignature 'F'
// CHECK:STDOUT:   │ │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │ ├─ExplicitParamList ')'
// CHECK:STDOUT:   │ │   ╭─FormLiteralKeyword 'form'
// CHECK:STDOUT:   │ │   ├─FormLiteralOpenParen '('
// CHECK:STDOUT:   │ │   │ ╭─IdentifierNameExpr 'T'
// CHECK:STDOUT:   │ │   ├─RefPrimitiveForm 'ref'
// CHECK:STDOUT:   │ │ ╭─FormLiteral ')'
// CHECK:STDOUT:   │ ├─ReturnForm '->?'
// CHECK:STDOUT:   ├─FunctionDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: name_before_arrow.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │ ├─IdentifierNameMaybeBeforeSignature 'F'
// CHECK:STDOUT:   │ │ ╭─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ ├─ReturnType '->'
// CHECK:STDOUT:   ├─FunctionDecl ';'
// CHECK:STDOUT:   │ ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │ ├─IdentifierNameMaybeBeforeSignature 'G'
// CHECK:STDOUT:   │ │ ╭─IdentifierNameExpr 'Fm'
// CHECK:STDOUT:   │ ├─ReturnForm '->?'
// CHECK:STDOUT:   ├─FunctionDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: terse_body.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │   ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │   ├─IdentifierNameMaybeBeforeSignature 'Twice'
// CHECK:STDOUT:   │   │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │   │ │ ╭─IdentifierNameNotBeforeSignature 'n'
// CHECK:STDOUT:   │   │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │   │ │ ├─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │   │ ├─LetBindingPattern ':'
// CHECK:STDOUT:   │   ├─ExplicitParamList ')'
// CHECK:STDOUT:   │ ╭─FunctionTerseDefinitionStart '=>'
// CHECK:STDOUT:   │ │ ╭─IdentifierNameExpr 'n'
// CHECK:STDOUT:   │ │ ├─IntLiteral '2'
// CHECK:STDOUT:   │ ├─InfixOperatorStar '*'
// CHECK:STDOUT:   ├─FunctionTerseDefinition ';'
// CHECK:STDOUT:   │   ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │   ├─IdentifierNameMaybeBeforeSignature 'One'
// CHECK:STDOUT:   │   │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │   ├─ExplicitParamList ')'
// CHECK:STDOUT:   │   │ ╭─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │   ├─ReturnType '->'
// CHECK:STDOUT:   │ ╭─FunctionTerseDefinitionStart '=>'
// CHECK:STDOUT:   │ ├─IntLiteral '1'
// CHECK:STDOUT:   ├─FunctionTerseDefinition ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: observe.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─ObserveIntroducer 'observe'
// CHECK:STDOUT:   │ │       ╭─IdentifierNameExpr 'A'
// CHECK:STDOUT:   │ │       ├─IdentifierNameExpr 'B'
// CHECK:STDOUT:   │ │     ╭─ObserveEqualEqual '=='
// CHECK:STDOUT:   │ │     ├─IdentifierNameExpr 'C'
// CHECK:STDOUT:   │ │   ╭─ObserveEqualEqual '=='
// CHECK:STDOUT:   │ │   ├─IdentifierNameExpr 'I'
// CHECK:STDOUT:   │ │ ╭─ObserveImpls 'impls'
// CHECK:STDOUT:   │ │ ├─IdentifierNameExpr 'J'
// CHECK:STDOUT:   │ ├─ObserveImpls 'impls'
// CHECK:STDOUT:   ├─ObserveDecl ';'
// CHECK:STDOUT:   │ ╭─ObserveIntroducer 'observe'
// CHECK:STDOUT:   │ │ ╭─IdentifierNameExpr 'A'
// CHECK:STDOUT:   │ │ ├─IdentifierNameExpr 'I'
// CHECK:STDOUT:   │ ├─ObserveImpls 'impls'
// CHECK:STDOUT:   ├─ObserveDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: friend.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │   ╭─ClassIntroducer 'class'
// CHECK:STDOUT:   │   ├─IdentifierNameNotBeforeSignature 'C'
// CHECK:STDOUT:   │ ╭─ClassDefinitionStart '{'
// CHECK:STDOUT:   │ │ ╭─FriendIntroducer 'friend'
// CHECK:STDOUT:   │ │ ├─IdentifierNameExpr 'D'
// CHECK:STDOUT:   │ ├─FriendDecl ';'
// CHECK:STDOUT:   ├─ClassDefinition '}'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: match_first.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │   ╭─MatchFirstIntroducer 'match_first'
// CHECK:STDOUT:   │   ├─FinalModifier 'final'
// CHECK:STDOUT:   │ ╭─MatchFirstDefinitionStart '{'
// CHECK:STDOUT:   │ │ ╭─ImplIntroducer 'impl'
// CHECK:STDOUT:   │ │ │ ╭─IdentifierNameExpr 'T'
// CHECK:STDOUT:   │ │ ├─ImplTypeAs 'as'
// CHECK:STDOUT:   │ │ ├─IdentifierNameExpr 'I'
// CHECK:STDOUT:   │ ├─ImplDecl ';'
// CHECK:STDOUT:   │ │ ╭─ImplIntroducer 'impl'
// CHECK:STDOUT:   │ │ │ ╭─IdentifierNameExpr 'U'
// CHECK:STDOUT:   │ │ ├─ImplTypeAs 'as'
// CHECK:STDOUT:   │ │ ├─IdentifierNameExpr 'I'
// CHECK:STDOUT:   │ ├─ImplDecl ';'
// CHECK:STDOUT:   ├─MatchFirst '}'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: inline_cpp.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─InlineIntroducer 'inline'
// CHECK:STDOUT:   │ ├─CppNameExpr 'Cpp'
// CHECK:STDOUT:   │ ├─InlineImportBody '"int n;"'
// CHECK:STDOUT:   ├─InlineCppDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: where_assignment.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │   ╭─ImplIntroducer 'impl'
// CHECK:STDOUT:   │   │ ╭─IdentifierNameExpr 'C'
// CHECK:STDOUT:   │   ├─ImplTypeAs 'as'
// CHECK:STDOUT:   │   ├─IdentifierNameExpr 'I'
// CHECK:STDOUT:   │ ╭─ImplDefinitionStart '{'
// CHECK:STDOUT:   │ │ ╭─WhereAssignmentIntroducer 'where'
// CHECK:STDOUT:   │ │ │ ╭─IdentifierNameNotBeforeSignature 'Item'
// CHECK:STDOUT:   │ │ │ ├─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ │ ├─WhereAssignmentOperator '='
// CHECK:STDOUT:   │ ├─WhereAssignmentDecl ';'
// CHECK:STDOUT:   ├─ImplDefinition '}'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
