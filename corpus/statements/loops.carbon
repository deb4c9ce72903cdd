// --- while.carbon
fn Run() {
  while (hungry) {
    break;
    continue;
  }
}

// --- for.carbon
fn Run() {
  for (plum: Plum in basket) {}
}

// --- for_patterns.carbon
fn Run() {
  for (var (i: i32, p: Plum) in Numbered(basket)) {}
}

// --- fail_no_in.carbon
fn Run() {
  for (plum: Plum) {}
}

// --- fail_empty_condition.carbon
fn Run() {
  while () {}
}

// --- fail_labelled_break.carbon
fn Run() {
  break outer;
}

// CHECK:STDOUT: - filename: while.carbon
// CHECK:STDOUT:   parse_tree: [
// CHECK:STDOUT:     {kind: 'FileStart', text: ''},
// CHECK:STDOUT:         {kind: 'FunctionIntroducer', text: 'fn'},
// CHECK:STDOUT:         {kind: 'IdentifierNameBeforeParams', text: 'Run'},
// CHECK:STDOUT:           {kind: 'ExplicitParamListStart', text: '('},
// CHECK:STDOUT:         {kind: 'ExplicitParamList', text: ')', subtree_size: 2},
// CHECK:STDOUT:       {kind: 'FunctionDefinitionStart', text: '{', subtree_size: 5},
// CHECK:STDOUT:           {kind: 'WhileConditionStart', text: '('},
// CHECK:STDOUT:           {kind: 'IdentifierNameExpr', text: 'hungry'},
// CHECK:STDOUT:         {kind: 'WhileCondition', text: ')', subtree_size: 3},
// CHECK:STDOUT:           {kind: 'CodeBlockStart', text: '{'},
// CHECK:STDOUT:             {kind: 'BreakStatementStart', text: 'break'},
// CHECK:STDOUT:           {kind: 'BreakStatement', text: ';', subtree_size: 2},
// CHECK:STDOUT:             {kind: 'ContinueStatementStart', text: 'continue'},
// CHECK:STDOUT:           {kind: 'ContinueStatement', text: ';', subtree_size: 2},
// CHECK:STDOUT:         {kind: 'CodeBlock', text: '}', subtree_size: 6},
// CHECK:STDOUT:       {kind: 'WhileStatement', text: 'while', subtree_size: 10},
// CHECK:STDOUT:     {kind: 'FunctionDefinition', text: '}', subtree_size: 16},
// CHECK:STDOUT:     {kind: 'FileEnd', text: ''},
// CHECK:STDOUT:   ]
// CHECK:STDOUT: - filename: for.carbon
// CHECK:STDOUT:   parse_tree: [
// CHECK:STDOUT:     {kind: 'FileStart', text: ''},
// CHECK:STDOUT:         {kind: 'FunctionIntroducer', text: 'fn'},
// CHECK:STDOUT:         {kind: 'IdentifierNameBeforeParams', text: 'Run'},
// CHECK:STDOUT:           {kind: 'ExplicitParamListStart', text: '('},
// CHECK:STDOUT:         {kind: 'ExplicitParamList', text: ')', subtree_size: 2},
// CHECK:STDOUT:       {kind: 'FunctionDefinitionStart', text: '{', subtree_size: 5},
// CHECK:STDOUT:           {kind: 'ForHeaderStart', text: '('},
// CHECK:STDOUT:               {kind: 'IdentifierNameNotBeforeParams', text: 'plum'},
// CHECK:STDOUT:               {kind: 'IdentifierNameExpr', text: 'Plum'},
// CHECK:STDOUT:             {kind: 'LetBindingPattern', text: ':', subtree_size: 3},
// CHECK:STDOUT:           {kind: 'ForIn', text: 'in', subtree_size: 4},
// CHECK:STDOUT:           {kind: 'IdentifierNameExpr', text: 'basket'},
// CHECK:STDOUT:         {kind: 'ForHeader', text: ')', subtree_size: 7},
// CHECK:STDOUT:           {kind: 'CodeBlockStart', text: '{'},
// CHECK:STDOUT:         {kind: 'CodeBlock', text: '}', subtree_size: 2},
// CHECK:STDOUT:       {kind: 'ForStatement', text: 'for', subtree_size: 10},
// CHECK:STDOUT:     {kind: 'FunctionDefinition', text: '}', subtree_size: 16},
// CHECK:STDOUT:     {kind: 'FileEnd', text: ''},
// CHECK:STDOUT:   ]
// CHECK:STDOUT: - filename: for_patterns.carbon
// CHECK:STDOUT:   parse_tree: [
// CHECK:STDOUT:     {kind: 'FileStart', text: ''},
// CHECK:STDOUT:         {kind: 'FunctionIntroducer', text: 'fn'},
// CHECK:STDOUT:         {kind: 'IdentifierNameBeforeParams', text: 'Run'},
// CHECK:STDOUT:           {kind: 'ExplicitParamListStart', text: '('},
// CHECK:STDOUT:         {kind: 'ExplicitParamList', text: ')', subtree_size: 2},
// CHECK:STDOUT:       {kind: 'FunctionDefinitionStart', text: '{', subtree_size: 5},
// CHECK:STDOUT:           {kind: 'ForHeaderStart', text: '('},
// CHECK:STDOUT:                 {kind: 'TuplePatternStart', text: '('},
// CHECK:STDOUT:                   {kind: 'IdentifierNameNotBeforeParams', text: 'i'},
// CHECK:STDOUT:                   {kind: 'IntTypeLiteral', text: 'i32'},
// CHECK:STDOUT:                 {kind: 'VarBindingPattern', text: ':', subtree_size: 3},
// CHECK:STDOUT:                 {kind: 'PatternListComma', text: ','},
// CHECK:STDOUT:                   {kind: 'IdentifierNameNotBeforeParams', text: 'p'},
// CHECK:STDOUT:                   {kind: 'IdentifierNameExpr', text: 'Plum'},
// CHECK:STDOUT:                 {kind: 'VarBindingPattern', text: ':', subtree_size: 3},
// CHECK:STDOUT:               {kind: 'TuplePattern', text: ')', subtree_size: 9},
// CHECK:STDOUT:             {kind: 'VariablePattern', text: 'var', subtree_size: 10},
// CHECK:STDOUT:           {kind: 'ForIn', text: 'in', subtree_size: 11},
// CHECK:STDOUT:               {kind: 'IdentifierNameExpr', text: 'Numbered'},
// CHECK:STDOUT:             {kind: 'CallExprStart', text: '(', subtree_size: 2},
// CHECK:STDOUT:             {kind: 'IdentifierNameExpr', text: 'basket'},
// CHECK:STDOUT:           {kind: 'CallExpr', text: ')', subtree_size: 4},
// CHECK:STDOUT:         {kind: 'ForHeader', text: ')', subtree_size: 17},
// CHECK:STDOUT:           {kind: 'CodeBlockStart', text: '{'},
// CHECK:STDOUT:         {kind: 'CodeBlock', text: '}', subtree_size: 2},
// CHECK:STDOUT:       {kind: 'ForStatement', text: 'for', subtree_size: 20},
// CHECK:STDOUT:     {kind: 'FunctionDefinition', text: '}', subtree_size: 26},
// CHECK:STDOUT:     {kind: 'FileEnd', text: ''},
// CHECK:STDOUT:   ]
