// EDITION: 2026

// --- ref.carbon
let x: T = F((ref a as T), ref a and b, {.r = ref c});

// --- expand.carbon
let x: T = -expand *p + 1;

// --- lambda.carbon
let x: T = fn [T: type](x: T) -> T { return x; }(1);

// --- terse_lambda.carbon
let x: T = a % fn (y: T) => b + c;

// --- terse_lambda_before_delimiters.carbon
require fn => a impls I where .F = fn => b;

// --- terse_lambda_before_assignment.carbon
fn F() { *fn => p = q; }

// --- typeof.carbon
var y: typeof(x + 1).Item;

// --- form.carbon
let x: T = (form(val i32), form(var i32), form(ref i32));

// --- fail_ref_of_if.carbon
let x: T = ref if c then a else b;

// --- fail_ref_as_right_operand.carbon
let x: T = a and ref b;

// --- fail_not_of_expand.carbon
let x: T = not expand p;

// --- fail_lambda_without_body.carbon
let x: T = fn (a: T) -> T;

// --- fail_mixed_in_terse_body.carbon
let x: T = fn => a + b % c;

// --- fail_suffix_after_terse_lambda.carbon
let x: T = fn => T*.x;

// --- fail_lambda_after_impl.carbon
impl fn {} as I;

// --- fail_terse_lambda_before_impl_as.carbon
impl *fn => a as I;

// --- fail_empty_typeof.carbon
var y: typeof();

// --- fail_form_without_category.carbon
let x: T = form(i32);

// CHECK:STDOUT: - filename: ref.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─LetIntroducer 'let'
// CHECK:STDOUT:   │ │ ╭─IdentifierNameNotBeforeSignature 'x'
// CHECK:STDOUT:   │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ ├─IdentifierNameExpr 'T'
// CHECK:STDOUT:   │ ├─LetBindingPattern ':'
// CHECK:STDOUT:   │ ├─LetInitializer '='
// CHECK:STDOUT:   │ │   ╭─IdentifierNameExpr 'F'
// CHECK:STDOUT:   │ │ ╭─CallExprStart '('
// CHECK:STDOUT:   │ │ │ ╭─ParenExprStart '('
// CHECK:STDOUT:   │ │ │ │   ╭─IdentifierNameExpr 'a'
// CHECK:STDOUT:   │ │ │ │   ├─IdentifierNameExpr 'T'
// CHECK:STDOUT:   │ │ │ │ ╭─InfixOperatorAs 'as'
// CHECK:STDOUT:   │ │ │ ├─PrefixOperatorRef 'ref'
// CHECK:STDOUT:   │ │ ├─ParenExpr ')'
// CHECK:STDOUT:   │ │ ├─TupleLiteralComma ','
// CHECK:STDOUT:   │ │ │     ╭─IdentifierNameExpr 'a'
// CHECK:STDOUT:   │ │ │   ╭─ShortCircuitOperandAnd 'and'
// CHECK:STDOUT:   │ │ │   ├─IdentifierNameExpr 'b'
// CHECK:STDOUT:   │ │ │ ╭─ShortCircuitOperatorAnd 'and'
// CHECK:STDOUT:   │ │ ├─PrefixOperatorRef 'ref'
// CHECK:STDOUT:   │ │ ├─TupleLiteralComma ','
// CHECK:STDOUT:   │ │ │ ╭─StructLiteralStart '{'
// CHECK:STDOUT:   │ │ │ │   ╭─IdentifierNameNotBeforeSignature 'r'
// CHECK:STDOUT:   │ │ │ │ ╭─StructFieldDesignator '.'
// CHECK:STDOUT:   │ │ │ │ │ ╭─IdentifierNameExpr 'c'
// CHECK:STDOUT:   │ │ │ │ ├─PrefixOperatorRef 'ref'
// CHECK:STDOUT:   │ │ │ ├─StructLiteralField '='
// CHECK:STDOUT:   │ │ ├─StructLiteral '}'
// CHECK:STDOUT:   │ ├─CallExpr ')'
// CHECK:STDOUT:   ├─LetDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: expand.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─LetIntroducer 'let'
// CHECK:STDOUT:   │ │ ╭─IdentifierNameNotBeforeSignature 'x'
// CHECK:STDOUT:   │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ ├─IdentifierNameExpr 'T'
// CHECK:STDOUT:   │ ├─LetBindingPattern ':'
// CHECK:STDOUT:   │ ├─LetInitializer '='
// CHECK:STDOUT:   │ │       ╭─IdentifierNameExpr 'p'
// CHECK:STDOUT:   │ │     ╭─PrefixOperatorStar '*'
// CHECK:STDOUT:   │ │   ╭─PrefixOperatorExpand 'expand'
// CHECK:STDOUT:   │ │ ╭─PrefixOperatorMinus '-'
// CHECK:STDOUT:   │ │ ├─IntLiteral '1'
// CHECK:STDOUT:   │ ├─InfixOperatorPlus '+'
// CHECK:STDOUT:   ├─LetDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: lambda.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─LetIntroducer 'let'
// CHECK:STDOUT:   │ │ ╭─IdentifierNameNotBeforeSignature 'x'
// CHECK:STDOUT:   │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ ├─IdentifierNameExpr 'T'
// CHECK:STDOUT:   │ ├─LetBindingPattern ':'
// CHECK:STDOUT:   │ ├─LetInitializer '='
// CHECK:STDOUT:   │ │       ╭─LambdaIntroducer 'fn'
// CHECK:STDOUT:   │ │       │ ╭─ImplicitParamListStart '['
// CHECK:STDOUT:   │ │       │ │ ╭─IdentifierNameNotBeforeSignature 'T'
// CHECK:STDOUT:   │ │       │ │ ├─CompileTimeBindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │       │ │ ├─TypeTypeLiteral 'type'
// CHECK:STDOUT:   │ │       │ ├─CompileTimeBindingPattern ':'
// CHECK:STDOUT:   │ │       ├─ImplicitParamList ']'
// CHECK:STDOUT:   │ │       │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │ │       │ │ ╭─IdentifierNameNotBeforeSignature 'x'
// CHECK:STDOUT:   │ │       │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │       │ │ ├─IdentifierNameExpr 'T'
// CHECK:STDOUT:   │ │       │ ├─LetBindingPattern ':'
// CHECK:STDOUT:   │ │       ├─ExplicitParamList ')'
// CHECK:STDOUT:   │ │       │ ╭─IdentifierNameExpr 'T'
// CHECK:STDOUT:   │ │       ├─ReturnType '->'
// CHECK:STDOUT:   │ │     ╭─LambdaDefinitionStart '{'
// CHECK:STDOUT:   │ │     │ ╭─ReturnStatementStart 'return'
// CHECK:STDOUT:   │ │     │ ├─IdentifierNameExpr 'x'
// CHECK:STDOUT:   │ │     ├─ReturnStatement ';'
// CHECK:STDOUT:   │ │   ╭─Lambda '}'
// CHECK:STDOUT:   │ │ ╭─CallExprStart '('
// CHECK:STDOUT:   │ │ ├─IntLiteral '1'
// CHECK:STDOUT:   │ ├─CallExpr ')'
// CHECK:STDOUT:   ├─LetDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: terse_lambda.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─LetIntroducer 'let'
// CHECK:STDOUT:   │ │ ╭─IdentifierNameNotBeforeSignature 'x'
// CHECK:STDOUT:   │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ ├─IdentifierNameExpr 'T'
// CHECK:STDOUT:   │ ├─LetBindingPattern ':'
// CHECK:STDOUT:   │ ├─LetInitializer '='
// CHECK:STDOUT:   │ │ ╭─IdentifierNameExpr 'a'
// CHECK:STDOUT:   │ │ │   ╭─LambdaIntroducer 'fn'
// CHECK:STDOUT:   │ │ │   │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │ │ │   │ │ ╭─IdentifierNameNotBeforeSignature 'y'
// CHECK:STDOUT:   │ │ │   │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │   │ │ ├─IdentifierNameExpr 'T'
// CHECK:STDOUT:   │ │ │   │ ├─LetBindingPattern ':'
// CHECK:STDOUT:   │ │ │   ├─ExplicitParamList ')'
// CHECK:STDOUT:   │ │ │ ╭─LambdaTerseDefinitionStart '=>'
// CHECK:STDOUT:   │ │ │ │ ╭─IdentifierNameExpr 'b'
// CHECK:STDOUT:   │ │ │ │ ├─IdentifierNameExpr 'c'
// CHECK:STDOUT:   │ │ │ ├─InfixOperatorPlus '+'
// CHECK:STDOUT:   │ │ ├─LambdaTerseDefinition 'fn'
// CHECK:STDOUT:   │ ├─InfixOperatorPercent '%'
// CHECK:STDOUT:   ├─LetDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: terse_lambda_before_delimiters.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─RequireIntroducer 'require'
// CHECK:STDOUT:   │ │     ╭─LambdaIntroducer 'fn'
// CHECK:STDOUT:   │ │   ╭─LambdaTerseDefinitionStart '=>'
// CHECK:STDOUT:   │ │   ├─IdentifierNameExpr 'a'
// CHECK:STDOUT:   │ │ ╭─LambdaTerseDefinition 'fn'
// CHECK:STDOUT:   │ ├─RequireTypeImpls 'impls'
// CHECK:STDOUT:   │ │   ╭─IdentifierNameExpr 'I'
// CHECK:STDOUT:   │ │ ╭─WhereOperand 'where'
// CHECK:STDOUT:   │ │ │   ╭─IdentifierNameNotBeforeSignature 'F'
// CHECK:STDOUT:   │ │ │ ╭─DesignatorExpr '.'
// CHECK:STDOUT:   │ │ │ │   ╭─LambdaIntroducer 'fn'
// CHECK:STDOUT:   │ │ │ │ ╭─LambdaTerseDefinitionStart '=>'
// CHECK:STDOUT:   │ │ │ │ ├─IdentifierNameExpr 'b'
// CHECK:STDOUT:   │ │ │ ├─LambdaTerseDefinition 'fn'
// CHECK:STDOUT:   │ │ ├─RequirementEqual '='
// CHECK:STDOUT:   │ ├─WhereExpr 'where'
// CHECK:STDOUT:   ├─RequireDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: terse_lambda_before_assignment.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │   ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │   ├─IdentifierNameMaybeBeforeSignature 'F'
// CHECK:STDOUT:   │   │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │   ├─ExplicitParamList ')'
// CHECK:STDOUT:   │ ╭─FunctionDefinitionStart '{'
// CHECK:STDOUT:   │ │         ╭─LambdaIntroducer 'fn'
// CHECK:STDOUT:   │ │       ╭─LambdaTerseDefinitionStart '=>'
// CHECK:STDOUT:   │ │       ├─IdentifierNameExpr 'p'
// CHECK:STDOUT:   │ │     ╭─LambdaTerseDefinition 'fn'
// CHECK:STDOUT:   │ │   ╭─PrefixOperatorStar '*'
// CHECK:STDOUT:   │ │   ├─IdentifierNameExpr 'q'
// CHECK:STDOUT:   │ │ ╭─InfixOperatorEqual '='
// CHECK:STDOUT:   │ ├─ExprStatement ';'
// CHECK:STDOUT:   ├─FunctionDefinition '}'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: typeof.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─VariableIntroducer 'var'
// CHECK:STDOUT:   │ │   ╭─IdentifierNameNotBeforeSignature 'y'
// CHECK:STDOUT:   │ │   ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │   │   ╭─TypeOfExprKeyword 'typeof'
// CHECK:STDOUT:   │ │   │   ├─TypeOfExprOpenParen '('
// CHECK:STDOUT:   │ │   │   │ ╭─IdentifierNameExpr 'x'
// CHECK:STDOUT:   │ │   │   │ ├─IntLiteral '1'
// CHECK:STDOUT:   │ │   │   ├─InfixOperatorPlus '+'
// CHECK:STDOUT:   │ │   │ ╭─TypeOfExpr ')'
// CHECK:STDOUT:   │ │   │ ├─IdentifierNameNotBeforeSignature 'Item'
// CHECK:STDOUT:   │ │   ├─MemberAccessExpr '.'
// CHECK:STDOUT:   │ │ ╭─VarBindingPattern ':'
// CHECK:STDOUT:   │ ├─VariablePattern 'var'
// CHECK:STDOUT:   ├─VariableDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: form.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─LetIntroducer 'let'
// CHECK:STDOUT:   │ │ ╭─IdentifierNameNotBeforeSignature 'x'
// CHECK:STDOUT:   │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ ├─IdentifierNameExpr 'T'
// CHECK:STDOUT:   │ ├─LetBindingPattern ':'
// CHECK:STDOUT:   │ ├─LetInitializer '='
// CHECK:STDOUT:   │ │ ╭─TupleLiteralStart '('
// CHECK:STDOUT:   │ │ │ ╭─FormLiteralKeyword 'form'
// CHECK:STDOUT:   │ │ │ ├─FormLiteralOpenParen '('
// CHECK:STDOUT:   │ │ │ │ ╭─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ │ │ ├─ValPrimitiveForm 'val'
// CHECK:STDOUT:   │ │ ├─FormLiteral ')'
// CHECK:STDOUT:   │ │ ├─TupleLiteralComma ','
// CHECK:STDOUT:   │ │ │ ╭─FormLiteralKeyword 'form'
// CHECK:STDOUT:   │ │ │ ├─FormLiteralOpenParen '('
// CHECK:STDOUT:   │ │ │ │ ╭─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ │ │ ├─VarPrimitiveForm 'var'
// CHECK:STDOUT:   │ │ ├─FormLiteral ')'
// CHECK:STDOUT:   │ │ ├─TupleLiteralComma ','
// CHECK:STDOUT:   │ │ │ ╭─FormLiteralKeyword 'form'
// CHECK:STDOUT:   │ │ │ ├─FormLiteralOpenParen '('
// CHECK:STDOUT:   │ │ │ │ ╭─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ │ │ ├─RefPrimitiveForm 'ref'
// CHECK:STDOUT:   │ │ ├─FormLiteral ')'
// CHECK:STDOUT:   │ ├─TupleLiteral ')'
// CHECK:STDOUT:   ├─LetDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
