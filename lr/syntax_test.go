package lr_test

import (
	"strings"
	"testing"

	"lrgrade/lr"
)

func TestParseGrammar(t *testing.T) {
	for _, c := range []struct{ text, terminals, want, warning string }{
		{"S → a S | ε", "", "S → a S ; S → ε", ""},
		{"S ::= a S\r\n  | b\r\n  | epsilon", "", "S → a S ; S → b ; S → ε", ""},
		{"# list\nS -> a S |\n  b\n// end", "", "S → a S ; S → b", ""},
		{"S -> a S |", "", "S → a S ; S → ε", "empty alternative"},
		{`S -> S '|' a | "->" | 'eps' | #`, "", "S → S | a ; S → -> ; S → eps ; S → #", ""},
		{"E -> T E'\nE' -> + T E'|λ\nT -> id", "", "E → T E' ; E' → + T E' ; E' → ε ; T → id", ""},
		{"<list> ::= <list> x | x", "", "<list> → <list> x ; <list> → x", ""},
		{"S->aSb|ab", "", "S → a S b ; S → a b", ""},
		{"S->0S1|01|aa", "", "S → 0 S 1 ; S → 0 1 ; S → a a", "aa is read as a a"},
		{"S -> aXYf\nX -> Xbc | b\nY -> d", "", "S → a X Y f ; X → X b c ; X → b ; Y → d", "bc is read as b c"},
		{"E->TE'\nE'->+TE'|ε\nT->(E)|id", "id", "E → T E' ; E' → + T E' ; E' → ε ; T → ( E ) ; T → id", ""},
		{"S->A'|B'\nA'->a\nB'->b", "", "S → A' ; S → B' ; A' → a ; B' → b", ""},
		{"S->'('S')'|a'|'b", "", "S → ( S ) ; S → a | b", ""},
		{"S->id", "i d", "S → i d", ""},
		{"expr->expr+term|term\nterm->n", "", "expr → expr + term ; expr → term ; term → n", ""},
		{"S -> aAb | c A\nA -> x", "", "S → aAb ; S → c A ; A → x", "aAb is read as one terminal"},
		{"E -> E + n | (E)", "", "E → E + n ; E → (E)", "(E) is read as one terminal"},
		{"E -> E == IDENT | else", "", "E → E == IDENT ; E → else", ""},
		{"S -> a B", "", "S → a B", "B has no rule"},
		{"S -> a | b | a", "", "S → a ; S → b", "written twice"},
		{"S -> a", "id", "S → a", "no rule uses it"},
		{"S' -> S\nS -> a", "", "S' → S ; S → a", "added production"},
		{"S -> a\nA -> b", "", "S → a ; A → b", "A is useless"},
		{"S -> a | A\nA -> b A", "", "S → a ; S → A ; A → b A", "A is useless"},
		{"S -> S N | a\nN -> ε", "", "S → S N ; S → a ; N → ε", "S derives itself"},
		{"S -> E\nE -> E", "", "S → E ; E → E", "generates nothing"},
	} {
		g, err := lr.ParseGrammar(c.text, strings.Fields(c.terminals)...)
		if err != nil {
			t.Errorf("%q: %v", c.text, err)
			continue
		}
		warnings := strings.Join(g.Warnings(), "\n")
		if got := dump(g); got != c.want || !strings.Contains(warnings, c.warning) || c.warning == "" && warnings != "" {
			t.Errorf("%q: got %s with warnings %q, want %s with %q", c.text, got, warnings, c.want, c.warning)
		}
	}
}

func TestParseGrammarErrors(t *testing.T) {
	for text, want := range map[string]string{
		" \n":                      "no rules",
		"S -> a\n\nA b":            `line 3: "A b" has no arrow`,
		"| a":                      "line 1",
		"a S -> b":                 "not one nonterminal",
		"S -> a ; A -> b":          "second arrow",
		"S -> $ a":                 "end marker",
		"S -> a 'S'":               "both a terminal",
		"F->(F)|id":                "id could be one terminal or i d: list them with terminals = [...]",
		"S->iS|id|d":               "id could be",
		"S->a:=b":                  ":= could be",
		"S->AB\nA->a\nB->b\nAB->c": "AB could also be A B",
		"S -> $ a\nx":              "\nline 2",
	} {
		if _, err := lr.ParseGrammar(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestAddedStartTakesAFreeName(t *testing.T) {
	g := parse(t, "E -> a E' ; E' -> b")
	if got := g.ProductionString(0); got != "E'' → E" {
		t.Errorf("got %s", got)
	}
}

func FuzzParseGrammar(f *testing.F) {
	f.Add("E->TE'\nE'->'+'TE'|ε\n|(x)")
	f.Add("S ::= a \"|\" S |\n b")
	f.Fuzz(func(t *testing.T, text string) {
		g, err := lr.ParseGrammar(text)
		if err != nil {
			return
		}
		for s := range lr.Symbol(g.NumSymbols()) {
			if found, ok := g.Lookup(g.Name(s)); !ok || found != s {
				t.Errorf("%q does not name symbol %d", g.Name(s), s)
			}
		}
	})
}
