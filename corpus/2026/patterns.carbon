// EDITION: 2026

// --- expression.carbon
let n + 1 = m;
let (a == b, .Red) = c;
fn F(a);

// --- paren_and_tuple.carbon
let (x: i32) = 1;
let (y: i32,) = (1,);
var () = ();

// --- default_value.carbon
fn F(x: i32 = 4, y: i32 = _);

// --- struct.carbon
let {.a = (p: T, 0), var b: T, c: T = 1, unused d: T} = s;

// --- struct_below_var.carbon
var {a: i32, .b = _: i32} = s;

// --- struct_with_other_fields.carbon
let {a: T, _,} = s;
let {_} = s;
let {} = s;

// --- fail_comparison_outside_brackets.carbon
let a == b = c;

// --- fail_underscore_alone.carbon
let _ = n;

// --- fail_starts_like_a_tuple.carbon
let (a).b = c;

// --- fail_var_twice.carbon
var var x: i32;

// --- fail_field_without_type.carbon
let {a} = s;

// --- fail_default_for_designated_field.carbon
let {.a = x: T = 1} = s;

// --- fail_other_fields_first.carbon
let {_, a: T} = s;

// --- fail_field_named_underscore.carbon
let {_: T} = s;

// --- fail_form_field_below_var.carbon
var {_:? Fm} = s;

// CHECK:STDOUT: - filename: expression.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─LetIntroducer 'let'
// CHECK:STDOUT:   │ │ ╭─IdentifierNameExpr 'n'
// CHECK:STDOUT:   │ │ ├─IntLiteral '1'
// CHECK:STDOUT:   │ ├─InfixOperatorPlus '+'
// CHECK:STDOUT:   │ ├─LetInitializer '='
// CHECK:STDOUT:   │ ├─IdentifierNameExpr 'm'
// CHECK:STDOUT:   ├─LetDecl ';'
// CHECK:STDOUT:   │ ╭─LetIntroducer 'let'
// CHECK:STDOUT:   │ │ ╭─TuplePatternStart '('
// CHECK:STDOUT:   │ │ │ ╭─IdentifierNameExpr 'a'
// CHECK:STDOUT:   │ │ │ ├─IdentifierNameExpr 'b'
// CHECK:STDOUT:   │ │ ├─InfixOperatorEqualEqual '=='
// CHECK:STDOUT:   │ │ ├─PatternListComma ','
// CHECK:STDOUT:   │ │ │ ╭─IdentifierNameNotBeforeSignature 'Red'
// CHECK:STDOUT:   │ │ ├─DesignatorExpr '.'
// CHECK:STDOUT:   │ ├─TuplePattern ')'
// CHECK:STDOUT:   │ ├─LetInitializer '='
// CHECK:STDOUT:   │ ├─IdentifierNameExpr 'c'
// CHECK:STDOUT:   ├─LetDecl ';'
// CHECK:STDOUT:   │ ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │ ├─IdentifierNameMaybeBeforeSignature 'F'
// CHECK:STDOUT:   │ │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │ │ ├─IdentifierNameExpr 'a'
// CHECK:STDOUT:   │ ├─ExplicitParamList ')'
// CHECK:STDOUT:   ├─FunctionDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: paren_and_tuple.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─LetIntroducer 'let'
// CHECK:STDOUT:   │ │ ╭─TuplePatternStart '('
// CHECK:STDOUT:   │ │ │ ╭─IdentifierNameNotBeforeSignature 'x'
// CHECK:STDOUT:   │ │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │ ├─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ │ ├─LetBindingPattern ':'
// CHECK:STDOUT:   │ ├─ParenPattern ')'
// CHECK:STDOUT:   │ ├─LetInitializer '='
// CHECK:STDOUT:   │ ├─IntLiteral '1'
// CHECK:STDOUT:   ├─LetDecl ';'
// CHECK:STDOUT:   │ ╭─LetIntroducer 'let'
// CHECK:STDOUT:   │ │ ╭─TuplePatternStart '('
// CHECK:STDOUT:   │ │ │ ╭─IdentifierNameNotBeforeSignature 'y'
// CHECK:STDOUT:   │ │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │ ├─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ │ ├─LetBindingPattern ':'
// CHECK:STDOUT:   │ │ ├─PatternListComma ','
// CHECK:STDOUT:   │ ├─TuplePattern ')'
// CHECK:STDOUT:   │ ├─LetInitializer '='
// CHECK:STDOUT:   │ │ ╭─TupleLiteralStart '('
// CHECK:STDOUT:   │ │ ├─IntLiteral '1'
// CHECK:STDOUT:   │ │ ├─TupleLiteralComma ','
// CHECK:STDOUT:   │ ├─TupleLiteral ')'
// CHECK:STDOUT:   ├─LetDecl ';'
// CHECK:STDOUT:   │ ╭─VariableIntroducer 'var'
// CHECK:STDOUT:   │ │   ╭─TuplePatternStart '('
// CHECK:STDOUT:   │ │ ╭─TuplePattern ')'
// CHECK:STDOUT:   │ ├─VariablePattern 'var'
// CHECK:STDOUT:   │ ├─VariableInitializer '='
// CHECK:STDOUT:   │ │ ╭─TupleLiteralStart '('
// CHECK:STDOUT:   │ ├─TupleLiteral ')'
// CHECK:STDOUT:   ├─VariableDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: default_value.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │ ├─IdentifierNameMaybeBeforeSignature 'F'
// CHECK:STDOUT:   │ │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │ │ │   ╭─IdentifierNameNotBeforeSignature 'x'
// CHECK:STDOUT:   │ │ │   ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │   ├─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ │ │ ╭─LetBindingPattern ':'
// CHECK:STDOUT:   │ │ │ ├─DefaultValueExprStart '='
// CHECK:STDOUT:   │ │ │ ├─IntLiteral '4'
// CHECK:STDOUT:   │ │ ├─DefaultValuePattern '='
// CHECK:STDOUT:   │ │ ├─PatternListComma ','
// CHECK:STDOUT:   │ │ │   ╭─IdentifierNameNotBeforeSignature 'y'
// CHECK:STDOUT:   │ │ │   ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │   ├─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ │ │ ╭─LetBindingPattern ':'
// CHECK:STDOUT:   │ │ │ ├─DefaultValueExprStart '='
// CHECK:STDOUT:   │ │ │ ├─DefaultValueUnspecified '_'
// CHECK:STDOUT:   │ │ ├─DefaultValuePattern '='
// CHECK:STDOUT:   │ ├─ExplicitParamList ')'
// CHECK:STDOUT:   ├─FunctionDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: struct.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─LetIntroducer 'let'
// CHECK:STDOUT:   │ │ ╭─StructPatternStart '{'
// CHECK:STDOUT:   │ │ │   ╭─IdentifierNameNotBeforeSignature 'a'
// CHECK:STDOUT:   │ │ │ ╭─StructFieldDesignator '.'
// CHECK:STDOUT:   │ │ │ │ ╭─TuplePatternStart '('
// CHECK:STDOUT:   │ │ │ │ │ ╭─IdentifierNameNotBeforeSignature 'p'
// CHECK:STDOUT:   │ │ │ │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │ │ │ ├─IdentifierNameExpr 'T'
// CHECK:STDOUT:   │ │ │ │ ├─LetBindingPattern ':'
// CHECK:STDOUT:   │ │ │ │ ├─PatternListComma ','
// CHECK:STDOUT:   │ │ │ │ ├─IntLiteral '0'
// CHECK:STDOUT:   │ │ │ ├─TuplePattern ')'
// CHECK:STDOUT:   │ │ ├─StructPatternDesignatedField '='
// CHECK:STDOUT:   │ │ ├─PatternListComma ','
// CHECK:STDOUT:   │ │ │   ╭─IdentifierNameNotBeforeSignature 'b'
// CHECK:STDOUT:   │ │ │   ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │   ├─IdentifierNameExpr 'T'
// CHECK:STDOUT:   │ │ │ ╭─StructPatternFieldVarBindingPattern ':'
// CHECK:STDOUT:   │ │ ├─VariablePattern 'var'
// CHECK:STDOUT:   │ │ ├─PatternListComma ','
// CHECK:STDOUT:   │ │ │   ╭─IdentifierNameNotBeforeSignature 'c'
// CHECK:STDOUT:   │ │ │   ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │   ├─IdentifierNameExpr 'T'
// CHECK:STDOUT:   │ │ │ ╭─StructPatternFieldLetBindingPattern ':'
// CHECK:STDOUT:   │ │ │ ├─DefaultValueExprStart '='
// CHECK:STDOUT:   │ │ │ ├─IntLiteral '1'
// CHECK:STDOUT:   │ │ ├─DefaultValuePattern '='
// CHECK:STDOUT:   │ │ ├─PatternListComma ','
// CHECK:STDOUT:   │ │ │   ╭─IdentifierNameNotBeforeSignature 'd'
// CHECK:STDOUT:   │ │ │   ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │   ├─IdentifierNameExpr 'T'
// CHECK:STDOUT:   │ │ │ ╭─StructPatternFieldLetBindingPattern ':'
// CHECK:STDOUT:   │ │ ├─UnusedPattern 'unused'
// CHECK:STDOUT:   │ ├─StructPattern '}'
// CHECK:STDOUT:   │ ├─LetInitializer '='
// CHECK:STDOUT:   │ ├─IdentifierNameExpr 's'
// CHECK:STDOUT:   ├─LetDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: struct_below_var.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─VariableIntroducer 'var'
// CHECK:STDOUT:   │ │   ╭─StructPatternStart '{'
// CHECK:STDOUT:   │ │   │ ╭─IdentifierNameNotBeforeSignature 'a'
// CHECK:STDOUT:   │ │   │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │   │ ├─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ │   ├─StructPatternFieldVarBindingPattern ':'
// CHECK:STDOUT:   │ │   ├─PatternListComma ','
// CHECK:STDOUT:   │ │   │   ╭─IdentifierNameNotBeforeSignature 'b'
// CHECK:STDOUT:   │ │   │ ╭─StructFieldDesignator '.'
// CHECK:STDOUT:   │ │   │ │ ╭─UnderscoreName '_'
// CHECK:STDOUT:   │ │   │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │   │ │ ├─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ │   │ ├─VarBindingPattern ':'
// CHECK:STDOUT:   │ │   ├─StructPatternDesignatedField '='
// CHECK:STDOUT:   │ │ ╭─StructPattern '}'
// CHECK:STDOUT:   │ ├─VariablePattern 'var'
// CHECK:STDOUT:   │ ├─VariableInitializer '='
// CHECK:STDOUT:   │ ├─IdentifierNameExpr 's'
// CHECK:STDOUT:   ├─VariableDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: struct_with_other_fields.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─LetIntroducer 'let'
// CHECK:STDOUT:   │ │ ╭─StructPatternStart '{'
// CHECK:STDOUT:   │ │ │ ╭─IdentifierNameNotBeforeSignature 'a'
// CHECK:STDOUT:   │ │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │ ├─IdentifierNameExpr 'T'
// CHECK:STDOUT:   │ │ ├─StructPatternFieldLetBindingPattern ':'
// CHECK:STDOUT:   │ │ ├─PatternListComma ','
// CHECK:STDOUT:   │ │ ├─PatternListUnderscoreField '_'
// CHECK:STDOUT:   │ │ ├─PatternListComma ','
// CHECK:STDOUT:   │ ├─StructPattern '}'
// CHECK:STDOUT:   │ ├─LetInitializer '='
// CHECK:STDOUT:   │ ├─IdentifierNameExpr 's'
// CHECK:STDOUT:   ├─LetDecl ';'
// CHECK:STDOUT:   │ ╭─LetIntroducer 'let'
// CHECK:STDOUT:   │ │ ╭─StructPatternStart '{'
// CHECK:STDOUT:   │ │ ├─PatternListUnderscoreField '_'
// CHECK:STDOUT:   │ ├─StructPattern '}'
// CHECK:STDOUT:   │ ├─LetInitializer '='
// CHECK:STDOUT:   │ ├─IdentifierNameExpr 's'
// CHECK:STDOUT:   ├─LetDecl ';'
// CHECK:STDOUT:   │ ╭─LetIntroducer 'let'
// CHECK:STDOUT:   │ │ ╭─StructPatternStart '{'
// CHECK:STDOUT:   │ ├─StructPattern '}'
// CHECK:STDOUT:   │ ├─LetInitializer '='
// CHECK:STDOUT:   │ ├─IdentifierNameExpr 's'
// CHECK:STDOUT:   ├─LetDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
