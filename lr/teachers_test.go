package lr_test

import (
	"fmt"
	"strings"
	"testing"

	"lrgrade/lr"
)

func numbered(g *lr.Grammar) string {
	var rules []string
	for id := range lr.ProdID(len(g.Productions())) {
		rules = append(rules, fmt.Sprint(g.Number(id), " ", g.ProductionString(id)))
	}
	return strings.Join(rules, " ; ")
}

func TestNumbersAndEndMarkers(t *testing.T) {
	for text, want := range map[string]string{
		"1. S -> a S ; 2. S -> b":              "0 S' → S ; 1 S → a S ; 2 S → b",
		"(2) S -> a A ; (1) A -> b":            "0 S' → S ; 1 A → b ; 2 S → a A",
		"0: S -> aS ; 1: S -> b":               "2 S' → S ; 0 S → a S ; 1 S → b",
		"1) S' -> S ; 2) S -> a S ; 3) | b":    "1 S' → S ; 2 S → a S ; 3 S → b",
		"0 Z -> S ; 1 S -> a A | b ; 3 A -> c": "0 Z → S ; 1 S → a A ; 2 S → b ; 3 A → c",
		"r10: S -> a S ; r20: S -> b":          "0 S' → S ; 10 S → a S ; 20 S → b",
		"1. S -> a A | b ; 2. A -> c":          "0 S' → S ; 1 S → a A ; 2 S → b ; 3 A → c",
		"S -> E $ ; T -> x ; E -> T + E | T":   "0 S → E ; 1 T → x ; 2 E → T + E ; 3 E → T",
		"S'->S$ ; S->aS|a":                     "0 S' → S ; 1 S → a S ; 2 S → a",
		"S -> a A $ | b $ ; A -> c":            "0 S' → S ; 1 S → a A ; 2 S → b ; 3 A → c",
		"B -> x | ; 0 | 1":                     "0 B' → B ; 1 B → x ; 2 B → 0 ; 3 B → 1",
	} {
		if got := numbered(parse(t, text)); got != want {
			t.Errorf("%s:\n got %s\nwant %s", text, got, want)
		}
	}
	for text, want := range map[string]string{
		"1. S -> a\n1. S -> b": "line 2: two rules have the number 1",
		"1. S -> a\nS -> b":    "line 2: this rule has no number",
		"S -> a S $ | b $":     "$ is the end marker",
		"S -> A $ | b\nA -> a": "$ is the end marker",
	} {
		if _, err := lr.ParseGrammar(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestOtherNotationsGetAWarning(t *testing.T) {
	for text, want := range map[string]string{
		"E -> T ( + T )*\nT -> x": "EBNF", "S -> ( a | b ) c": "EBNF", "S -> a b* c": "EBNF", "S -> a b ?": "EBNF",
		"E -> T { + T }\nT -> x": "EBNF", "S -> i S [ e S ] | x": "EBNF", "S -> a [b]": "EBNF", "S->(a|b)*a": "EBNF",
		"S -> ( a b ) + c": "EBNF", "S -> a A+\nA -> b": "EBNF",
		"D -> 0 | ... | 9": "range", "D -> 0|…|9": "range", "L -> [a-z] L | x": "range", "D -> 0-9 D | x": "range",
		"S -> a S b .\nS -> .": `every rule ends in "."`, "S -> a A;\nA -> b\n | c;": `every rule ends in ";"`,
		"S -> a S | ^": "^ alone", "S->aS|a|^": "^ alone",
		"S -> a S (1)\nS -> b (2)": "rule's number", "1.S -> a S": "rule's number",
		"S -> a S | /* nothing */": "comment", "1. S -> a A | b\n2. A -> c": "count lines",

		"E -> E + T | T\nT -> T * F | F\nF -> ( E ) | F * | x [ E ] | x": "", "R -> S * | S\nS -> ( R ) | a": "",
		"B -> { L }\nL -> L s ; | ε": "", "E -> E ^ x | x | ^": "", "S -> a S '.' | '^' | '[' a ']'": "",
		"P -> ( | ) | x ++": "", "E -> ( E ) * E | x": "",
		"M -> M [ integer ] | id": "", "C -> [ k ] C | ε": "", "T -> array [ num ] of T | char": "", "D -> [ static ] t x": "EBNF",
	} {
		g, err := lr.ParseGrammar(text)
		if err != nil {
			t.Errorf("%q: %v", text, err)
			continue
		}
		if got := strings.Join(g.Warnings(), "\n"); !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%q: got the warnings %q, want %q", text, got, want)
		}
	}
}

const calculator = `%{
#define CLOSE '}'  /* %% */
%}
%union { int n; struct { char *s; } t; }
%token <n> NUM 300
%token POW "**"
%left '+' '-'
%precedence NEG
%right POW
%start input
%%
e[sum] : e '+' e { $$ = $1 + $3; /* } */ puts("}"); }
  | e '-' e | e "**" e
  | '-' e %prec NEG // the sign
  | NUM
input : %empty | input e '\n' ;
%%
int main() { return yyparse(); ' }
`

func TestYacc(t *testing.T) {
	g, err := lr.ParseYacc(calculator)
	if err != nil {
		t.Fatal(err)
	}
	const want = `0 input' → input ; 1 e → e + e ; 2 e → e - e ; 3 e → e ** e ; 4 e → - e ; 5 e → NUM ; 6 input → ε ; 7 input → input e \n`
	if got := numbered(g); got != want || g.Warnings() != nil {
		t.Fatalf("got %s, with the warnings %q", got, g.Warnings())
	}
	resolved := table(t, g, lr.LALR).Resolve(g.Precedence())
	negated, _ := resolved.Automaton().Walk(symbols(t, g, "input - e"))
	for lookahead, kind := range map[string]lr.ActionKind{"+": lr.Reduce, "**": lr.Shift} {
		if actions := resolved.Actions(negated, symbols(t, g, lookahead)[0]); len(actions) != 1 || actions[0].Kind != kind {
			t.Errorf("after - e, on %s: got %v", lookahead, actions)
		}
	}
	if level := g.Precedence().LevelOf(g, 4); level != 1 || len(resolved.Conflicts()) > 0 {
		t.Errorf("- e has level %d, and the conflicts %v are left", level, resolved.Conflicts())
	}
	for text, want := range map[string]string{
		"%%\na : 'x' { if (1) {\n}": "line 2: the { that opens here is never closed",
		"%%\na : 'x' ;\n'y' ;":      "line 3: no rule starts here",
		"%%\na : ( 'x' )* ;":        "line 2: ( has no meaning",
		"%%\na : 'x' %prec HIGH ;":  "line 2: %prec HIGH names no level",
		"%start b\n%%\na : 'x' ;":   "b has no rule",
	} {
		if _, err := lr.ParseYacc(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func FuzzParseYacc(f *testing.F) {
	f.Add(calculator)
	f.Fuzz(func(t *testing.T, text string) {
		if g, err := lr.ParseYacc(text); (g == nil) == (err == nil) {
			t.Errorf("got %v and %v", g, err)
		}
	})
}
