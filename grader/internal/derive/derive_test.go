package derive

import (
	"strings"
	"testing"

	"lrgrade/lr"
)

func TestRightmost(t *testing.T) {
	const sums = "E -> E + T | T\nT -> n"
	for _, c := range []struct{ grammar, form, want string }{
		{sums, "n + n", "E + T, E + n, T + n, n + n"},
		{sums, "T + n", "E + T, E + n, T + n"},
		{sums, "E", ""},
		{sums, "n + T", "none"}, // sentential, but not right-sentential
		{sums, "n +", "none"},
		{"S -> A B\nA -> a | ε\nB -> b | ε", "", "A B, A, ε"},
		{"S -> A B\nA -> a | ε\nB -> b | ε", "B", "none"},
		{"S -> N S a | b\nN -> ε", "b a", "N S a, N b a, b a"},
		{"S -> N S a | b\nN -> ε", "a a", "none"},
		{"S -> a S a | b S b | ε", "a b b a", "a S a, a b S b a, a b b a"},
		{"E -> E + E | n", "n + n", "E + E, E + n, n + n"},
		{"E -> E + E | n", "n + n + n", "ambiguous"},
		{"S -> A | B\nA -> x\nB -> x", "x", "ambiguous"},
		{"S -> S | x", "x", "ambiguous"},
	} {
		g, err := lr.ParseGrammar(c.grammar)
		if err != nil {
			t.Fatal(err)
		}
		var form []lr.Symbol
		for _, name := range strings.Fields(c.form) {
			symbol, _ := g.Lookup(name)
			form = append(form, symbol)
		}
		d, err := Rightmost.Derive(g, form)
		var forms []string
		for _, step := range d.Steps {
			forms = append(forms, g.Spell(step.Form))
		}
		got := strings.Join(forms, ", ")
		if err != nil {
			got = "none"
		} else if d.Ambiguous {
			got = "ambiguous"
		}
		if got != c.want {
			t.Errorf("%q in %q: got %q, want %q", c.form, c.grammar, got, c.want)
		}
	}
}
