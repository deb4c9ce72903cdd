// EDITION: 2026

// --- match.carbon
fn F() { match (n) { case 1 => {} case (0, k: i32) if (k > 0) => { G(); } default => {} } }

// --- pack_expansion.carbon
fn F() { ... G(expand t); ... ... if (a) {} }

// --- declarations.carbon
fn F() { observe A == B; private friend C; }

// --- lambda_in_parentheses.carbon
fn F() { (fn {})(); }

// --- fail_dots_in_expression.carbon
fn F() { G(... t); }

// --- fail_dots_alone.carbon
fn F() { ... }

// --- fail_starts_with_lambda.carbon
fn F() { fn {}(); }

// --- fail_starts_with_friend.carbon
fn F() { friend A; }

// --- fail_starts_with_inline.carbon
fn F() { inline Cpp ""; }

// --- fail_extern_after_dots.carbon
fn F() { ... extern fn G(); }

// --- fail_require_in_lambda.carbon
let f: auto = fn { require impls I; };

// CHECK:STDOUT: - filename: match.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │   ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │   ├─IdentifierNameMaybeBeforeSignature 'F'
// CHECK:STDOUT:   │   │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │   ├─ExplicitParamList ')'
// CHECK:STDOUT:   │ ╭─FunctionDefinitionStart '{'
// CHECK:STDOUT:   │ │   ╭─MatchIntroducer 'match'
// CHECK:STDOUT:   │ │   │ ╭─MatchConditionStart '('
// CHECK:STDOUT:   │ │   │ ├─IdentifierNameExpr 'n'
// CHECK:STDOUT:   │ │   ├─MatchCondition ')'
// CHECK:STDOUT:   │ │ ╭─MatchStatementStart '{'
// CHECK:STDOUT:   │ │ │     ╭─MatchCaseIntroducer 'case'
// CHECK:STDOUT:   │ │ │     ├─IntLiteral '1'
// CHECK:STDOUT:   │ │ │   ╭─MatchCase '=>'
// CHECK:STDOUT:   │ │ │ ╭─MatchHandlerStart '{'
// CHECK:STDOUT:   │ │ ├─MatchHandler '}'
// CHECK:STDOUT:   │ │ │     ╭─MatchCaseIntroducer 'case'
// CHECK:STDOUT:   │ │ │     │ ╭─TuplePatternStart '('
// CHECK:STDOUT:   │ │ │     │ ├─IntLiteral '0'
// CHECK:STDOUT:   │ │ │     │ ├─PatternListComma ','
// CHECK:STDOUT:   │ │ │     │ │ ╭─IdentifierNameNotBeforeSignature 'k'
// CHECK:STDOUT:   │ │ │     │ │ ├─BindingPatternTypeStart ':'
// CHECK:STDOUT:   │ │ │     │ │ ├─IntTypeLiteral 'i32'
// CHECK:STDOUT:   │ │ │     │ ├─LetBindingPattern ':'
// CHECK:STDOUT:   │ │ │     ├─TuplePattern ')'
// CHECK:STDOUT:   │ │ │     │ ╭─MatchCaseGuardIntroducer 'if'
// CHECK:STDOUT:   │ │ │     │ ├─MatchCaseGuardStart '('
// CHECK:STDOUT:   │ │ │     │ │ ╭─IdentifierNameExpr 'k'
// CHECK:STDOUT:   │ │ │     │ │ ├─IntLiteral '0'
// CHECK:STDOUT:   │ │ │     │ ├─InfixOperatorGreater '>'
// CHECK:STDOUT:   │ │ │     ├─MatchCaseGuard ')'
// CHECK:STDOUT:   │ │ │   ╭─MatchCase '=>'
// CHECK:STDOUT:   │ │ │ ╭─MatchHandlerStart '{'
// CHECK:STDOUT:   │ │ │ │     ╭─IdentifierNameExpr 'G'
// CHECK:STDOUT:   │ │ │ │   ╭─CallExprStart '('
// CHECK:STDOUT:   │ │ │ │ ╭─CallExpr ')'
// CHECK:STDOUT:   │ │ │ ├─ExprStatement ';'
// CHECK:STDOUT:   │ │ ├─MatchHandler '}'
// CHECK:STDOUT:   │ │ │     ╭─MatchDefaultIntroducer 'default'
// CHECK:STDOUT:   │ │ │   ╭─MatchDefault '=>'
// CHECK:STDOUT:   │ │ │ ╭─MatchHandlerStart '{'
// CHECK:STDOUT:   │ │ ├─MatchHandler '}'
// CHECK:STDOUT:   │ ├─MatchStatement '}'
// CHECK:STDOUT:   ├─FunctionDefinition '}'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: pack_expansion.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │   ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │   ├─IdentifierNameMaybeBeforeSignature 'F'
// CHECK:STDOUT:   │   │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │   ├─ExplicitParamList ')'
// CHECK:STDOUT:   │ ╭─FunctionDefinitionStart '{'
// CHECK:STDOUT:   │ │ ╭─PackExpansionStart '...'
// CHECK:STDOUT:   │ │ │     ╭─IdentifierNameExpr 'G'
// CHECK:STDOUT:   │ │ │   ╭─CallExprStart '('
// CHECK:STDOUT:   │ │ │   │ ╭─IdentifierNameExpr 't'
// CHECK:STDOUT:   │ │ │   ├─PrefixOperatorExpand 'expand'
// CHECK:STDOUT:   │ │ │ ╭─CallExpr ')'
// CHECK:STDOUT:   │ │ ├─ExprStatement ';'
// CHECK:STDOUT:   │ ├─PackExpansionStatement '...'
// CHECK:STDOUT:   │ │ ╭─PackExpansionStart '...'
// CHECK:STDOUT:   │ │ │ ╭─PackExpansionStart '...'
// CHECK:STDOUT:   │ │ │ │   ╭─IfConditionStart '('
// CHECK:STDOUT:   │ │ │ │   ├─IdentifierNameExpr 'a'
// CHECK:STDOUT:   │ │ │ │ ╭─IfCondition ')'
// CHECK:STDOUT:   │ │ │ │ │ ╭─CodeBlockStart '{'
// CHECK:STDOUT:   │ │ │ │ ├─CodeBlock '}'
// CHECK:STDOUT:   │ │ │ ├─IfStatement 'if'
// CHECK:STDOUT:   │ │ ├─PackExpansionStatement '...'
// CHECK:STDOUT:   │ ├─PackExpansionStatement '...'
// CHECK:STDOUT:   ├─FunctionDefinition '}'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: declarations.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │   ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │   ├─IdentifierNameMaybeBeforeSignature 'F'
// CHECK:STDOUT:   │   │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │   ├─ExplicitParamList ')'
// CHECK:STDOUT:   │ ╭─FunctionDefinitionStart '{'
// CHECK:STDOUT:   │ │ ╭─ObserveIntroducer 'observe'
// CHECK:STDOUT:   │ │ │ ╭─IdentifierNameExpr 'A'
// CHECK:STDOUT:   │ │ │ ├─IdentifierNameExpr 'B'
// CHECK:STDOUT:   │ │ ├─ObserveEqualEqual '=='
// CHECK:STDOUT:   │ ├─ObserveDecl ';'
// CHECK:STDOUT:   │ │ ╭─FriendIntroducer 'friend'
// CHECK:STDOUT:   │ │ ├─PrivateModifier 'private'
// CHECK:STDOUT:   │ │ ├─IdentifierNameExpr 'C'
// CHECK:STDOUT:   │ ├─FriendDecl ';'
// CHECK:STDOUT:   ├─FunctionDefinition '}'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
// CHECK:STDOUT: - filename: lambda_in_parentheses.carbon
// CHECK:STDOUT:   ╭─FileStart ''
// CHECK:STDOUT:   │   ╭─FunctionIntroducer 'fn'
// CHECK:STDOUT:   │   ├─IdentifierNameMaybeBeforeSignature 'F'
// CHECK:STDOUT:   │   │ ╭─ExplicitParamListStart '('
// CHECK:STDOUT:   │   ├─ExplicitParamList ')'
// CHECK:STDOUT:   │ ╭─FunctionDefinitionStart '{'
// CHECK:STDOUT:   │ │       ╭─ParenExprStart '('
// CHECK:STDOUT:   │ │       │   ╭─LambdaIntroducer 'fn'
// CHECK:STDOUT:   │ │       │ ╭─LambdaDefinitionStart '{'
// CHECK:STDOUT:   │ │       ├─Lambda '}'
// CHECK:STDOUT:   │ │     ╭─ParenExpr ')'
// CHECK:STDOUT:   │ │   ╭─CallExprStart '('
// CHECK:STDOUT:   │ │ ╭─CallExpr ')'
// CHECK:STDOUT:   │ ├─ExprStatement ';'
// CHECK:STDOUT:   ├─FunctionDefinition '}'
// CHECK:STDOUT:   ├─FileEnd ''
// CHECK:STDOUT:   (root)
