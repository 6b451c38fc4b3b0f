package states_test

import (
	"strings"
	"testing"

	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/states"
	"lrgrade/lr"
)

const itemSets = `I0: S' -> .S, S -> .aS, S -> .b
I1: S' -> S.
I2: S -> a.S, S -> .aS, S -> .b
I3: S -> b.
I4: S -> aS.
`

// transitions gives those of the one collection in a text, and a "?" for each doubt.
func transitions(t *testing.T, text string) string {
	t.Helper()
	g, err := lr.NewGrammar([]lr.Rule{{Head: "S", Body: []string{"a", "S"}}, {Head: "S", Body: []string{"b"}}})
	if err != nil {
		t.Fatal(err)
	}
	page := &ink.Page{Lexicon: lex.New(g)}
	for line := range strings.SplitSeq(text, "\n") {
		page.Lines = append(page.Lines, ink.Line{Line: layout.Line{Text: line}})
	}
	found := states.Read(page, nil).Collections
	if len(found) != 1 || len(found[0].States) != 5 {
		t.Fatalf("%s\nis not one collection of five states", text)
	}
	var all []string
	for _, edge := range found[0].Transitions {
		all = append(all, string(edge.From)+g.Name(edge.Symbol)+string(edge.To))
	}
	return strings.Join(all, " ") + strings.Repeat("?", len(found[0].Doubts))
}

func TestWhatIsTold(t *testing.T) {
	for name, row := range map[string]struct{ text, want string }{
		"source first":               {"I0 mit S zu I1\nI0 mit a zu I2\nI2 mit S zu I4", "0S1 0a2 2S4"},
		"target first":               {"I1 aus I0 via S\nI2 aus I0 via a\nI4 aus I2 via S", "0S1 0a2 2S4"},
		"a slip like its neighbours": {"I0 S I1\nI0 a I2\nI0 b I4\nI2 S I4", "0S1 0a2 0b4 2S4"},
		"one line turned round":      {"I0 S I1\nI0 a I2\nI3 b I0\nI2 S I4", "0S1 0a2 3b0 2S4"},
		"a line like no other":       {"I0 -S-> I1\nI0 makes I2 of a\nI0 prefers I4 over b", "0S1 0a2"},
		"a single remark":            {"I0 makes I2 of a", ""},
		"a pair of states":           {"I0 -S-> I1\nI2 and I3 share b", "0S1"},
		"several sources":            {"I0, I2 -b-> I3", "0b3 2b3"},
		"nowhere":                    {"goto(I0, S) = I1\ngoto(I1, $) = accept", "0S1"},
		"a sentence that is off":     {"I0 -S-> I1\nwe hope that from I0 on b we get I4", "0S1 0b4?"},
		"lookaheads that propagate":  {"I0 -S-> I1\nI0\tS' -> .S\tI3", "0S1"},
	} {
		if got := transitions(t, itemSets+row.text); got != row.want {
			t.Errorf("%s: got %s, want %s", name, got, row.want)
		}
	}
}

func TestASetTakesTheNameThatItGetsLater(t *testing.T) {
	text := strings.Replace(itemSets, "I1:", "goto(I0, b) = {S -> b.}\nI1:", 1)
	if got := transitions(t, text); got != "0b3" {
		t.Errorf("got %s, want 0b3", got)
	}
}

func TestAWordForStatesIsKnownByItsPlace(t *testing.T) {
	text := strings.ReplaceAll(itemSets, "I", "Tila ") + "tila 0 S tila 1\ntila 0 a tila 2\ntila 2 S tila 4"
	if got := transitions(t, text); got != "0S1 0a2 2S4" {
		t.Errorf("got %s", got)
	}
}
