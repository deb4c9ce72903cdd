// --- members.carbon
let x: auto = ship.hold->crate.base.(Cargo.Weight);

// --- tuple_indexes.carbon
let x: auto = grid.0.1 + cursor->2.3;

// --- calls.carbon
let x: auto = Load()(a, ref b,);

// --- index.carbon
let x: auto = decks[level + 1][0];

// --- package.carbon
let x: auto = package.Harbour;

// --- fail_two_indexes.carbon
let x: auto = decks[1, 2];

// --- fail_empty_index.carbon
let x: auto = decks[];

// --- fail_member_keyword.carbon
let x: auto = ship.Self;

// --- fail_member_tuple.carbon
let x: auto = ship.(a, b);

// --- fail_real_member.carbon
let x: auto = grid. 0.1;

// --- fail_package_arrow.carbon
let x: auto = package->Harbour;

// --- fail_member_of_pointer_type.carbon
let x: auto = i32*.size;

// CHECK:STDOUT: - filename: members.carbon
// CHECK:STDOUT:   parse_tree: [
// CHECK:STDOUT:     {kind: 'FileStart', text: ''},
// CHECK:STDOUT:       {kind: 'LetIntroducer', text: 'let'},
// CHECK:STDOUT:         {kind: 'IdentifierNameNotBeforeParams', text: 'x'},
// CHECK:STDOUT:         {kind: 'AutoTypeLiteral', text: 'auto'},
// CHECK:STDOUT:       {kind: 'LetBindingPattern', text: ':', subtree_size: 3},
// CHECK:STDOUT:       {kind: 'LetInitializer', text: '='},
// CHECK:STDOUT:               {kind: 'IdentifierNameExpr', text: 'ship'},
// CHECK:STDOUT:               {kind: 'IdentifierNameNotBeforeParams', text: 'hold'},
// CHECK:STDOUT:             {kind: 'MemberAccessExpr', text: '.', subtree_size: 3},
// CHECK:STDOUT:             {kind: 'IdentifierNameNotBeforeParams', text: 'crate'},
// CHECK:STDOUT:           {kind: 'PointerMemberAccessExpr', text: '->', subtree_size: 5},
// CHECK:STDOUT:           {kind: 'BaseName', text: 'base'},
// CHECK:STDOUT:         {kind: 'MemberAccessExpr', text: '.', subtree_size: 7},
// CHECK:STDOUT:           {kind: 'ParenExprStart', text: '('},
// CHECK:STDOUT:             {kind: 'IdentifierNameExpr', text: 'Cargo'},
// CHECK:STDOUT:             {kind: 'IdentifierNameNotBeforeParams', text: 'Weight'},
// CHECK:STDOUT:           {kind: 'MemberAccessExpr', text: '.', subtree_size: 3},
// CHECK:STDOUT:         {kind: 'ParenExpr', text: ')', subtree_size: 5},
// CHECK:STDOUT:       {kind: 'MemberAccessExpr', text: '.', subtree_size: 13},
// CHECK:STDOUT:     {kind: 'LetDecl', text: ';', subtree_size: 19},
// CHECK:STDOUT:     {kind: 'FileEnd', text: ''},
// CHECK:STDOUT:   ]
// CHECK:STDOUT: - filename: tuple_indexes.carbon
// CHECK:STDOUT:   parse_tree: [
// CHECK:STDOUT:     {kind: 'FileStart', text: ''},
// CHECK:STDOUT:       {kind: 'LetIntroducer', text: 'let'},
// CHECK:STDOUT:         {kind: 'IdentifierNameNotBeforeParams', text: 'x'},
// CHECK:STDOUT:         {kind: 'AutoTypeLiteral', text: 'auto'},
// CHECK:STDOUT:       {kind: 'LetBindingPattern', text: ':', subtree_size: 3},
// CHECK:STDOUT:       {kind: 'LetInitializer', text: '='},
// CHECK:STDOUT:             {kind: 'IdentifierNameExpr', text: 'grid'},
// CHECK:STDOUT:             {kind: 'IntLiteral', text: '0'},
// CHECK:STDOUT:           {kind: 'MemberAccessExpr', text: '.', subtree_size: 3},
// CHECK:STDOUT:           {kind: 'IntLiteral', text: '1'},
// CHECK:STDOUT:         {kind: 'MemberAccessExpr', text: '.', subtree_size: 5},
// CHECK:STDOUT:             {kind: 'IdentifierNameExpr', text: 'cursor'},
// CHECK:STDOUT:             {kind: 'IntLiteral', text: '2'},
// CHECK:STDOUT:           {kind: 'PointerMemberAccessExpr', text: '->', subtree_size: 3},
// CHECK:STDOUT:           {kind: 'IntLiteral', text: '3'},
// CHECK:STDOUT:         {kind: 'MemberAccessExpr', text: '.', subtree_size: 5},
// CHECK:STDOUT:       {kind: 'InfixOperatorPlus', text: '+', subtree_size: 11},
// CHECK:STDOUT:     {kind: 'LetDecl', text: ';', subtree_size: 17},
// CHECK:STDOUT:     {kind: 'FileEnd', text: ''},
// CHECK:STDOUT:   ]
// CHECK:STDOUT: - filename: calls.carbon
// CHECK:STDOUT:   parse_tree: [
// CHECK:STDOUT:     {kind: 'FileStart', text: ''},
// CHECK:STDOUT:       {kind: 'LetIntroducer', text: 'let'},
// CHECK:STDOUT:         {kind: 'IdentifierNameNotBeforeParams', text: 'x'},
// CHECK:STDOUT:         {kind: 'AutoTypeLiteral', text: 'auto'},
// CHECK:STDOUT:       {kind: 'LetBindingPattern', text: ':', subtree_size: 3},
// CHECK:STDOUT:       {kind: 'LetInitializer', text: '='},
// CHECK:STDOUT:               {kind: 'IdentifierNameExpr', text: 'Load'},
// CHECK:STDOUT:             {kind: 'CallExprStart', text: '(', subtree_size: 2},
// CHECK:STDOUT:           {kind: 'CallExpr', text: ')', subtree_size: 3},
// CHECK:STDOUT:         {kind: 'CallExprStart', text: '(', subtree_size: 4},
// CHECK:STDOUT:         {kind: 'IdentifierNameExpr', text: 'a'},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:           {kind: 'IdentifierNameExpr', text: 'b'},
// CHECK:STDOUT:         {kind: 'RefTag', text: 'ref', subtree_size: 2},
// CHECK:STDOUT:         {kind: 'TupleLiteralComma', text: ','},
// CHECK:STDOUT:       {kind: 'CallExpr', text: ')', subtree_size: 10},
// CHECK:STDOUT:     {kind: 'LetDecl', text: ';', subtree_size: 16},
// CHECK:STDOUT:     {kind: 'FileEnd', text: ''},
// CHECK:STDOUT:   ]
// CHECK:STDOUT: - filename: index.carbon
// CHECK:STDOUT:   parse_tree: [
// CHECK:STDOUT:     {kind: 'FileStart', text: ''},
// CHECK:STDOUT:       {kind: 'LetIntroducer', text: 'let'},
// CHECK:STDOUT:         {kind: 'IdentifierNameNotBeforeParams', text: 'x'},
// CHECK:STDOUT:         {kind: 'AutoTypeLiteral', text: 'auto'},
// CHECK:STDOUT:       {kind: 'LetBindingPattern', text: ':', subtree_size: 3},
// CHECK:STDOUT:       {kind: 'LetInitializer', text: '='},
// CHECK:STDOUT:               {kind: 'IdentifierNameExpr', text: 'decks'},
// CHECK:STDOUT:             {kind: 'IndexExprStart', text: '[', subtree_size: 2},
// CHECK:STDOUT:               {kind: 'IdentifierNameExpr', text: 'level'},
// CHECK:STDOUT:               {kind: 'IntLiteral', text: '1'},
// CHECK:STDOUT:             {kind: 'InfixOperatorPlus', text: '+', subtree_size: 3},
// CHECK:STDOUT:           {kind: 'IndexExpr', text: ']', subtree_size: 6},
// CHECK:STDOUT:         {kind: 'IndexExprStart', text: '[', subtree_size: 7},
// CHECK:STDOUT:         {kind: 'IntLiteral', text: '0'},
// CHECK:STDOUT:       {kind: 'IndexExpr', text: ']', subtree_size: 9},
// CHECK:STDOUT:     {kind: 'LetDecl', text: ';', subtree_size: 15},
// CHECK:STDOUT:     {kind: 'FileEnd', text: ''},
// CHECK:STDOUT:   ]
// CHECK:STDOUT: - filename: package.carbon
// CHECK:STDOUT:   parse_tree: [
// CHECK:STDOUT:     {kind: 'FileStart', text: ''},
// CHECK:STDOUT:       {kind: 'LetIntroducer', text: 'let'},
// CHECK:STDOUT:         {kind: 'IdentifierNameNotBeforeParams', text: 'x'},
// CHECK:STDOUT:         {kind: 'AutoTypeLiteral', text: 'auto'},
// CHECK:STDOUT:       {kind: 'LetBindingPattern', text: ':', subtree_size: 3},
// CHECK:STDOUT:       {kind: 'LetInitializer', text: '='},
// CHECK:STDOUT:         {kind: 'PackageExpr', text: 'package'},
// CHECK:STDOUT:         {kind: 'IdentifierNameNotBeforeParams', text: 'Harbour'},
// CHECK:STDOUT:       {kind: 'MemberAccessExpr', text: '.', subtree_size: 3},
// CHECK:STDOUT:     {kind: 'LetDecl', text: ';', subtree_size: 9},
// CHECK:STDOUT:     {kind: 'FileEnd', text: ''},
// CHECK:STDOUT:   ]
