%option noyywrap noinput nounput

%{
#include "calc.tab.h"
%}

DIGITS  [0-9]+

%%

"let"                                       return LET;
"print"                                     return PRINT;
"if"                                        return IF;
"else"                                      return ELSE;
"while"                                     return WHILE;
"=="                                        return EQUAL;
[-+*/^<=,;(){}\[\]]                         return yytext[0];

[a-zA-Z_][a-zA-Z_0-9]*                      return NAME;
{DIGITS}("."{DIGITS})?(e[-+]?{DIGITS})?     return NUMBER;
\"[^"\n]*\"                                 return STRING;

"#".*                                       /* a comment */
[ \t\r\n]+                                  /* white space */
.                                           return YYUNDEF;
