// EDITION: 2026

// --- phase_by_place.carbon
fn F[T: type](x: T);
class C(N: i32);

// --- phase_by_keyword.carbon
fn F[runtime n: i32, template U: type](generic N: i32, template generic V: type);

// --- ref.carbon
fn F[runtime ref a: A](ref b: B, generic ref self: Self);

// --- qualifier.carbon
fn Box(T: type).Get(i: i32);
fn Outer.Pair[A: type](B: type).Swap[C: type].Run();

// --- self.carbon
fn Size(self);
fn Grow(ref self, by: i32);
fn Take(var self);

// --- form.carbon
fn F(x:? Fm, generic runtime y:? Fm);
class C(runtime z:? Fm);

// --- unused.carbon
fn F(unused ref x: i32, var unused y: i32);

// --- unused_starts_afresh.carbon
fn F(unused f: auto = fn (unused x: i32) => 0);

// --- associated_constant.carbon
interface I { let N: i32 = 1; }

// --- fail_generic_where_it_is_the_default.carbon
fn F[generic T: type]();

// --- fail_runtime_where_it_is_the_default.carbon
fn F(runtime x: i32);

// --- fail_ref_at_compile_time.carbon
fn Box(ref b: B).Get();

// --- fail_template_self.carbon
fn F(template self: Self);

// --- fail_template_below_var.carbon
var template x: i32;

// --- fail_form_below_var.carbon
var x:? Fm;

// --- fail_keyword_order.carbon
fn F(generic template T: type);

// --- fail_ref_before_unused.carbon
fn F(ref unused x: i32);

// --- fail_nested_unused.carbon
let unused (unused a: T, b: T);

// --- fail_addr.carbon
fn F(addr p: T*);

// --- fail_generic_constant.carbon
interface I { let generic N: i32; }

// CHECK:STDOUT: - filename: phase_by_place.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │ ├─IdentifierNameMaybeBeforeSignature 'F'
// CHECK:STDOUT:   │ │ ╭─ImplicitParamListStart '['
// CHECK:STDOUT:   │ │ │ ╭─IdentifierNameNotBeforeSignature 'T'
// CHECK:STDOUT:   │ │ │ ├─CompileTimeBindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │ ├─TypeTypeLiteral 'type'
// CHECK:STDOUT:   │ │ ├─CompileTimeBindingPattern ':'
// CHECK:STDOUT:   │ ├─ImplicitParamList ']'
// CHECK:STDOUT:   │ │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │ │ │ ╭─IdentifierNameNotBeforeSignature 'x'
// CHECK:STDOUT:   │ │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │ ├─IdentifierNameExpr 'T'
// CHECK:STDOUT:   │ │ ├─LetBindingPattern ':'
// CHECK:STDOUT:   │ ├─ExplicitParamList ')'
// CHECK:STDOUT:   ├─FunctionDecl ';'
// CHECK:STDOUT:   │ ╭─ClassIntroducer 'class'
// CHECK:STDOUT:   │ ├─IdentifierNameMaybeBeforeSignature 'C'
// CHECK:STDOUT:   │ │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │ │ │ ╭─IdentifierNameNotBeforeSignature 'N'
// CHECK:STDOUT:   │ │ │ ├─CompileTimeBindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │ ├─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ │ ├─CompileTimeBindingPattern ':'
// CHECK:STDOUT:   │ ├─ExplicitParamList ')'
// CHECK:STDOUT:   ├─ClassDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: phase_by_keyword.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │ ├─IdentifierNameMaybeBeforeSignature 'F'
// CHECK:STDOUT:   │ │ ╭─ImplicitParamListStart '['
// CHECK:STDOUT:   │ │ │   ╭─IdentifierNameNotBeforeSignature 'n'
// CHECK:STDOUT:   │ │ │ ╭─RuntimeBindingName 'runtime'
// CHECK:STDOUT:   │ │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │ ├─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ │ ├─LetBindingPattern ':'
// CHECK:STDOUT:   │ │ ├─PatternListComma ','
// CHECK:STDOUT:   │ │ │   ╭─IdentifierNameNotBeforeSignature 'U'
// CHECK:STDOUT:   │ │ │ ╭─TemplateBindingName 'template'
// CHECK:STDOUT:   │ │ │ ├─CompileTimeBindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │ ├─TypeTypeLiteral 'type'
// CHECK:STDOUT:   │ │ ├─CompileTimeBindingPattern ':'
// CHECK:STDOUT:   │ ├─ImplicitParamList ']'
// CHECK:STDOUT:   │ │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │ │ │ ╭─IdentifierNameNotBeforeSignature 'N'
// CHECK:STDOUT:   │ │ │ ├─CompileTimeBindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │ ├─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ │ ├─CompileTimeBindingPattern ':'
// CHECK:STDOUT:   │ │ ├─PatternListComma ','
// CHECK:STDOUT:   │ │ │   ╭─IdentifierNameNotBeforeSignature 'V'
// CHECK:STDOUT:   │ │ │ ╭─TemplateBindingName 'template'
// CHECK:STDOUT:   │ │ │ ├─CompileTimeBindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │ ├─TypeTypeLiteral 'type'
// CHECK:STDOUT:   │ │ ├─CompileTimeBindingPattern ':'
// CHECK:STDOUT:   │ ├─ExplicitParamList ')'
// CHECK:STDOUT:   ├─FunctionDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: ref.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │ ├─IdentifierNameMaybeBeforeSignature 'F'
// CHECK:STDOUT:   │ │ ╭─ImplicitParamListStart '['
// CHECK:STDOUT:   │ │ │     ╭─IdentifierNameNotBeforeSignature 'a'
// CHECK:STDOUT:   │ │ │   ╭─RefBindingName 'ref'
// CHECK:STDOUT:   │ │ │ ╭─RuntimeBindingName 'runtime'
// CHECK:STDOUT:   │ │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │ ├─IdentifierNameExpr 'A'
// CHECK:STDOUT:   │ │ ├─LetBindingPattern ':'
// CHECK:STDOUT:   │ ├─ImplicitParamList ']'
// CHECK:STDOUT:   │ │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │ │ │   ╭─IdentifierNameNotBeforeSignature 'b'
// CHECK:STDOUT:   │ │ │ ╭─RefBindingName 'ref'
// CHECK:STDOUT:   │ │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │ ├─IdentifierNameExpr 'B'
// CHECK:STDOUT:   │ │ ├─LetBindingPattern ':'
// CHECK:STDOUT:   │ │ ├─PatternListComma ','
// CHECK:STDOUT:   │ │ │   ╭─SelfValueName 'self'
// CHECK:STDOUT:   │ │ │ ╭─RefBindingName 'ref'
// CHECK:STDOUT:   │ │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │ ├─SelfTypeNameExpr 'Self'
// CHECK:STDOUT:   │ │ ├─LetBindingPattern ':'
// CHECK:STDOUT:   │ ├─ExplicitParamList ')'
// CHECK:STDOUT:   ├─FunctionDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: qualifier.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │ │ ╭─IdentifierNameMaybeBeforeSignature 'Box'
// CHECK:STDOUT:   │ │ │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │ │ │ │ ╭─IdentifierNameNotBeforeSignature 'T'
// CHECK:STDOUT:   │ │ │ │ ├─CompileTimeBindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │ │ ├─TypeTypeLiteral 'type'
// CHECK:STDOUT:   │ │ │ ├─CompileTimeBindingPattern ':'
// CHECK:STDOUT:   │ │ ├─ExplicitParamList ')'
// CHECK:STDOUT:   │ ├─IdentifierNameQualifierWithParams '.'
// CHECK:STDOUT:   │ ├─IdentifierNameMaybeBeforeSignature 'Get'
// CHECK:STDOUT:   │ │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │ │ │ ╭─IdentifierNameNotBeforeSignature 'i'
// CHECK:STDOUT:   │ │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │ ├─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ │ ├─LetBindingPattern ':'
// CHECK:STDOUT:   │ ├─ExplicitParamList ')'
// CHECK:STDOUT:   ├─FunctionDecl ';'
// CHECK:STDOUT:   │ ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │ │ ╭─IdentifierNameNotBeforeSignature 'Outer'
// CHECK:STDOUT:   │ ├─IdentifierNameQualifierWithoutParams '.'
// CHECK:STDOUT:   │ │ ╭─IdentifierNameMaybeBeforeSignature 'Pair'
// CHECK:STDOUT:   │ │ │ ╭─ImplicitParamListStart '['
// CHECK:STDOUT:   │ │ │ │ ╭─IdentifierNameNotBeforeSignature 'A'
// CHECK:STDOUT:   │ │ │ │ ├─CompileTimeBindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │ │ ├─TypeTypeLiteral 'type'
// CHECK:STDOUT:   │ │ │ ├─CompileTimeBindingPattern ':'
// CHECK:STDOUT:   │ │ ├─ImplicitParamList ']'
// CHECK:STDOUT:   │ │ │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │ │ │ │ ╭─IdentifierNameNotBeforeSignature 'B'
// CHECK:STDOUT:   │ │ │ │ ├─CompileTimeBindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │ │ ├─TypeTypeLiteral 'type'
// CHECK:STDOUT:   │ │ │ ├─CompileTimeBindingPattern ':'
// CHECK:STDOUT:   │ │ ├─ExplicitParamList ')'
// CHECK:STDOUT:   │ ├─IdentifierNameQualifierWithParams '.'
// CHECK:STDOUT:   │ │ ╭─IdentifierNameMaybeBeforeSignature 'Swap'
// CHECK:STDOUT:   │ │ │ ╭─ImplicitParamListStart '['
// CHECK:STDOUT:   │ │ │ │ ╭─IdentifierNameNotBeforeSignature 'C'
// CHECK:STDOUT:   │ │ │ │ ├─CompileTimeBindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │ │ ├─TypeTypeLiteral 'type'
// CHECK:STDOUT:   │ │ │ ├─CompileTimeBindingPattern ':'
// CHECK:STDOUT:   │ │ ├─ImplicitParamList ']'
// CHECK:STDOUT:   │ ├─IdentifierNameQualifierWithParams '.'
// CHECK:STDOUT:   │ ├─IdentifierNameMaybeBeforeSignature 'Run'
// CHECK:STDOUT:   │ │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │ ├─ExplicitParamList ')'
// CHECK:STDOUT:   ├─FunctionDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: self.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │ ├─IdentifierNameMaybeBeforeSignature 'Size'
// CHECK:STDOUT:   │ │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │ │ │ ╭─SelfValueName 'self'
// CHECK:STDOUT:   │ │ ├─SelfBindingPattern 'self'
// CHECK:STDOUT:   │ ├─ExplicitParamList ')'
// CHECK:STDOUT:   ├─FunctionDecl ';'
// CHECK:STDOUT:   │ ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │ ├─IdentifierNameMaybeBeforeSignature 'Grow'
// CHECK:STDOUT:   │ │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │ │ │   ╭─SelfValueName 'self'
// CHECK:STDOUT:   │ │ │ ╭─RefBindingName 'ref'
// CHECK:STDOUT:   │ │ ├─SelfBindingPattern 'self'
// CHECK:STDOUT:   │ │ ├─PatternListComma ','
// CHECK:STDOUT:   │ │ │ ╭─IdentifierNameNotBeforeSignature 'by'
// CHECK:STDOUT:   │ │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │ ├─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ │ ├─LetBindingPattern ':'
// CHECK:STDOUT:   │ ├─ExplicitParamList ')'
// CHECK:STDOUT:   ├─FunctionDecl ';'
// CHECK:STDOUT:   │ ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │ ├─IdentifierNameMaybeBeforeSignature 'Take'
// CHECK:STDOUT:   │ │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │ │ │   ╭─SelfValueName 'self'
// CHECK:STDOUT:   │ │ │ ╭─SelfBindingPattern 'self'
// CHECK:STDOUT:   │ │ ├─VariablePattern 'var'
// CHECK:STDOUT:   │ ├─ExplicitParamList ')'
// CHECK:STDOUT:   ├─FunctionDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: form.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │ ├─IdentifierNameMaybeBeforeSignature 'F'
// CHECK:STDOUT:   │ │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │ │ │ ╭─IdentifierNameNotBeforeSignature 'x'
// CHECK:STDOUT:   │ │ │ ├─BindingPatternTypeStart ':?'
// CHECK:STDOUT:   │ │ │ ├─IdentifierNameExpr 'Fm'
// CHECK:STDOUT:   │ │ ├─FormBindingPattern ':?'
// CHECK:STDOUT:   │ │ ├─PatternListComma ','
// CHECK:STDOUT:   │ │ │ ╭─IdentifierNameNotBeforeSignature 'y'
// CHECK:STDOUT:   │ │ │ ├─BindingPatternTypeStart ':?'
// CHECK:STDOUT:   │ │ │ ├─IdentifierNameExpr 'Fm'
// CHECK:STDOUT:   │ │ ├─FormBindingPattern ':?'
// CHECK:STDOUT:   │ ├─ExplicitParamList ')'
// CHECK:STDOUT:   ├─FunctionDecl ';'
// CHECK:STDOUT:   │ ╭─ClassIntroducer 'class'
// CHECK:STDOUT:   │ ├─IdentifierNameMaybeBeforeSignature 'C'
// CHECK:STDOUT:   │ │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │ │ │ ╭─IdentifierNameNotBeforeSignature 'z'
// CHECK:STDOUT:   │ │ │ ├─BindingPatternTypeStart ':?'
// CHECK:STDOUT:   │ │ │ ├─IdentifierNameExpr 'Fm'
// CHECK:STDOUT:   │ │ ├─FormBindingPattern ':?'
// CHECK:STDOUT:   │ ├─ExplicitParamList ')'
// CHECK:STDOUT:   ├─ClassDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: unused.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │ ├─IdentifierNameMaybeBeforeSignature 'F'
// CHECK:STDOUT:   │ │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │ │ │     ╭─IdentifierNameNotBeforeSignature 'x'
// CHECK:STDOUT:   │ │ │   ╭─RefBindingName 'ref'
// CHECK:STDOUT:   │ │ │   ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │   ├─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ │ │ ╭─LetBindingPattern ':'
// CHECK:STDOUT:   │ │ ├─UnusedPattern 'unused'
// CHECK:STDOUT:   │ │ ├─PatternListComma ','
// CHECK:STDOUT:   │ │ │     ╭─IdentifierNameNotBeforeSignature 'y'
// CHECK:STDOUT:   │ │ │     ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │     ├─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ │ │   ╭─VarBindingPattern ':'
// CHECK:STDOUT:   │ │ │ ╭─UnusedPattern 'unused'
// CHECK:STDOUT:   │ │ ├─VariablePattern 'var'
// CHECK:STDOUT:   │ ├─ExplicitParamList ')'
// CHECK:STDOUT:   ├─FunctionDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: unused_starts_afresh.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │ ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │ ├─IdentifierNameMaybeBeforeSignature 'F'
// CHECK:STDOUT:   │ │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │ │ │     ╭─IdentifierNameNotBeforeSignature 'f'
// CHECK:STDOUT:   │ │ │     ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │     ├─AutoTypeLiteral 'auto'
// CHECK:STDOUT:   │ │ │   ╭─LetBindingPattern ':'
// CHECK:STDOUT:   │ │ │ ╭─UnusedPattern 'unused'
// CHECK:STDOUT:   │ │ │ ├─DefaultValueExprStart '='
// CHECK:STDOUT:   │ │ │ │   ╭─LambdaIntroducer 'fn'
// CHECK:STDOUT:   │ │ │ │   │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │ │ │ │   │ │   ╭─IdentifierNameNotBeforeSignature 'x'
// CHECK:STDOUT:   │ │ │ │   │ │   ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │ │   │ │   ├─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ │ │ │   │ │ ╭─LetBindingPattern ':'
// CHECK:STDOUT:   │ │ │ │   │ ├─UnusedPattern 'unused'
// CHECK:STDOUT:   │ │ │ │   ├─ExplicitParamList ')'
// CHECK:STDOUT:   │ │ │ │ ╭─LambdaTerseDefinitionStart '=>'
// CHECK:STDOUT:   │ │ │ │ ├─IntLiteral '0'
// CHECK:STDOUT:   │ │ │ ├─LambdaTerseDefinition 'fn'
// CHECK:STDOUT:   │ │ ├─DefaultValuePattern '='
// CHECK:STDOUT:   │ ├─ExplicitParamList ')'
// CHECK:STDOUT:   ├─FunctionDecl ';'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: associated_constant.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │   ╭─InterfaceIntroducer 'interface'
// CHECK:STDOUT:   │   ├─IdentifierNameNotBeforeSignature 'I'
// CHECK:STDOUT:   │ ╭─InterfaceDefinitionStart '{'
// CHECK:STDOUT:   │ │ ╭─AssociatedConstantIntroducer 'let'
// CHECK:STDOUT:   │ │ │ ╭─IdentifierNameNotBeforeSignature 'N'
// CHECK:STDOUT:   │ │ │ ├─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ │ ├─AssociatedConstantNameAndType ':'
// CHECK:STDOUT:   │ │ ├─AssociatedConstantInitializer '='
// CHECK:STDOUT:   │ │ ├─IntLiteral '1'
// CHECK:STDOUT:   │ ├─AssociatedConstantDecl ';'
// CHECK:STDOUT:   ├─InterfaceDefinition '}'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
