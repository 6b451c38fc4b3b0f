package derive

import (
	"slices"
	"strings"
	"testing"

	"lrgrade/lr"
)

func TestAmbiguityFindsAShortestString(t *testing.T) {
	for text, want := range map[string]string{
		"E -> E + E | x":                 "[E [E [E x] + [E x]] + [E x]] [E [E x] + [E [E x] + [E x]]]",
		"S -> i S | i S e S | x":         "[S i [S i [S x] e [S x]]] [S i [S i [S x]] e [S x]]",
		"S -> A | B\nA -> ε\nB -> ε | b": "[S [A ε]] [S [B ε]]",
		"S -> S | '['":                   "[S '['] [S [S '[']]",
		"S -> a S a | b S b | ε":         "",
	} {
		g, err := lr.ParseGrammar(text)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, tree := range Ambiguity(g, 8) {
			got = append(got, tree.Brackets(g.Name))
		}
		if slices.Sort(got); strings.Join(got, " ") != want {
			t.Errorf("%q: got %s", text, got)
		}
	}
}

func TestOrders(t *testing.T) {
	g, err := lr.ParseGrammar("S -> A B\nA -> a\nB -> b")
	if err != nil {
		t.Fatal(err)
	}
	for order, want := range map[Order]string{Leftmost: "a B", Rightmost: "A b"} {
		if d, err := order.Derive(g, g.Terminals()[:2]); err != nil || len(d.Steps) != 3 || g.Spell(d.Steps[1].Form) != want {
			t.Errorf("got %v and %v, want the form %s", d, err, want)
		}
	}
}
