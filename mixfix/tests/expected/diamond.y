// Precedence is in the productions, so none is declared.
%define lr.type ielr

%token NAME NUMBER STRING
%token KEYWORD_0 "("
%token KEYWORD_1 ")"
%token KEYWORD_2 "-"
%token KEYWORD_3 "*"
%token KEYWORD_4 "+"
%token KEYWORD_5 "%"
%token KEYWORD_6 "="

%start expression

%%

expression
  : Eq_expression
  ;

Minus_operand
  : atom_expression
  ;

Mul_operand
  : Minus_expression
  ;

Add_operand
  : Minus_expression
  | Mul_expression
  ;

Mod_operand
  : Minus_expression
  ;

Eq_operand
  : Minus_expression
  | Add_expression
  | Mod_expression
  ;

Mul_lhs
  : Minus_expression
  | Mul_expression
  ;

Add_lhs
  : Minus_expression
  | Add_expression
  ;

atom_expression
  : name_or_literal
  | "(" expression ")"  // group
  ;

Minus_expression
  : atom_expression
  | "-" Minus_operand  // minus
  ;

Mul_expression
  : Mul_lhs "*" Mul_operand  // mul
  ;

Add_expression
  : Mul_expression
  | Add_lhs "+" Add_operand  // add
  ;

Mod_expression
  : Mod_operand "%" Mod_operand  // mod
  ;

Eq_expression
  : Minus_expression
  | Add_expression
  | Mod_expression
  | Eq_operand "=" Eq_operand  // eq
  ;

name_or_literal
  : NAME
  | NUMBER
  | STRING
  ;
