/* A small language of statements and arithmetic. To build its reference parser:
   bison -d calc.y && flex calc.l && cc calc.tab.c lex.yy.c */

%code {
#include <stdio.h>
int yylex(void);
static void yyerror(const char *message) { fprintf(stderr, "%s\n", message); }
}

%token NAME NUMBER STRING
%token LET "let" PRINT "print" IF "if" ELSE "else" WHILE "while" EQUAL "=="

%nonassoc '<' "=="
%left '+' '-'
%left '*' '/'
%precedence NEGATE
%right '^'

%%

program
  : %empty
  | program statement
  ;

statement
  : "let" NAME '=' expression ';'
  | "print" expression ';'
  | "if" expression block
  | "if" expression block "else" block
  | "while" expression block
  ;

block
  : '{' program '}'
  ;

expression
  : NAME
  | NUMBER
  | STRING
  | NAME '(' ')'
  | NAME '(' expressions ')'
  | '[' ']'
  | '[' expressions ']'
  | '[' expressions ',' ']'
  | '(' expression ')'
  | '-' expression %prec NEGATE
  | expression '<' expression
  | expression "==" expression
  | expression '+' expression
  | expression '-' expression
  | expression '*' expression
  | expression '/' expression
  | expression '^' expression
  ;

expressions
  : expression
  | expressions ',' expression
  ;

%%

int main(void) { return yyparse(); }
