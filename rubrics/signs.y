/* The grammar of ambiguity-and-rewriting.toml, whose tables take its precedences. */
%token n
%left '+'
%precedence SIGN
%%
E : E '+' E
  | '-' E %prec SIGN
  | n
  ;
