package autocorrect

import (
	"cmp"
	"slices"
	"strings"
	"testing"

	"lrgrade/grader/internal/document"
)

func TestUndo(t *testing.T) {
	const nested, flat = "E F C R A + * ( ) id", "S A E C a b"
	for _, test := range []struct{ name, symbols, text, want string }{
		{"argument", flat, "FOLLOW€ = {€}, First© = {a}", "FOLLOW(E) = {€}, First(C) = {a}"},
		{"no such symbol", "S a", "FOLLOW€ © 2020 Acme®", ""},
		{"among symbols", nested, "E ⇒ F*€ ⇒ ©+®  €$", "E ⇒ F*(E) ⇒ (C)+(R)  (E)$"},
		{"body that a dot splits elsewhere", nested, "F -> .€\nF -> (.E)\nA -> .€", "F -> .(E)\nF -> (.E)\nA -> .€"},
		{"body beside a real epsilon", nested, "F → € | id\nA → ε", "F → (E) | id\nA → ε"},
		{"body that may be either", nested, "F → €", "F → \uFFFD"},
		{"epsilon", flat, "A -> a | €", ""},
		{"member of a set", nested, "FIRST(A) = {id, €}\nid € FIRST(F)\nFIRST(A) - €", ""},
		{"arrow that lost its font", nested, "E ® id", ""},
		{"either case", "S C c ( )", "S -> S©", "S -> S\uFFFD"},
		{"label of a part", nested, "(b) states\n© table", "(b) states\n(c) table"},
		{"symbol of the grammar", "E € ( )", "E -> E€", ""},
		{"face", nested, "I0☹", "I0:("},
	} {
		var blocks []document.Block
		for line := range strings.SplitSeq(test.text, "\n") {
			blocks = append(blocks, document.Block{Text: line})
		}
		got := slices.Collect(texts(Undo(blocks, strings.Fields(test.symbols))))
		if want := cmp.Or(test.want, test.text); strings.Join(got, "\n") != want {
			t.Errorf("%s: got %q, want %q", test.name, got, want)
		}
	}
}

func TestCellsAreRestoredInACopy(t *testing.T) {
	grid := []document.Block{{Kind: document.Grid, Rows: [][]document.Cell{{{Text: "0€"}, {Text: "€"}}}}}
	row := Undo(grid, []string{"E", "(", ")"})[0].Rows[0]
	if row[0].Text != "0(E)" || row[1].Text != "€" || grid[0].Rows[0][0].Text != "0€" {
		t.Errorf("got %v from %v", row, grid)
	}
}
