package rubric

import (
	"strings"
	"testing"

	"lrgrade/grader/internal/phrase"
)

func TestGrade(t *testing.T) {
	thirty := func(rounding Rounding) Scale {
		return Scale{Top: 3000, Pass: 1800, Step: 100, Rounding: rounding, Lode: 5950}
	}
	for _, c := range []struct {
		scale  Scale
		points Points // of 60
		want   string
		passed bool
	}{
		{thirty(Nearest), 3500, "18", true},
		{thirty(Nearest), 3499, "17", false},
		{thirty(Down), 3599, "17", false},
		{thirty(Up), 3401, "18", true},
		{thirty(Up), 3400, "17", false},
		{thirty(Nearest), 5900, "30", true},
		{thirty(Nearest), 5950, "30L", true},
		{thirty(Nearest), 7000, "30L", true},
		{Scale{Top: 1000, Step: 50}, 4400, "7.5", true},
		{Scale{Step: 1}, 1234, "12.34", true},
	} {
		if got := c.scale.Grade(c.points, 6000); got.String() != c.want || got.Passed != c.passed {
			t.Errorf("%v points on %+v: got %+v", c.points, c.scale, got)
		}
	}
}

func TestRebind(t *testing.T) {
	g, err := parseGrammar("X -> X + T | T\nT -> id")
	if err != nil {
		t.Fatal(err)
	}
	for keys, want := range map[string]string{
		`kind = "follow"`:                                                             "every nonterminal",
		`kind = "follow"; symbols = ["T"]`:                                            "of T.",
		`kind = "follow"; symbols = ["E"]`:                                            "",
		`kind = "derivation"; input = "id + id"`:                                      "id + id",
		`kind = "derivation"; input = "( id )"`:                                       "",
		`kind = "closure"; items = ["T -> . id, +"]`:                                  "[T → • id, +]",
		`kind = "closure"; items = ["E -> . T"]`:                                      "",
		`kind = "table"; method = "slr"; precedence = [["left", "("], ["left", "+"]]`: "first: + (left-associative).",
	} {
		q, ok := mustParse(t, question(keys)).Questions()[0].Rebind(g)
		if ok != (want != "") || ok && (q.Grammar != g || !strings.Contains(q.Wording(phrase.English), want)) {
			t.Errorf("%s: got %+v, want %q", keys, q, want)
		}
	}
}

func TestFingerprint(t *testing.T) {
	text := question(`kind = "trace"; method = "slr"; input = "id"`)
	fingerprint := func(text string) string { return mustParse(t, text).Questions()[0].Fingerprint() }
	for edit, changes := range map[[2]string]bool{
		{"points = 2", "points = 3"}:     true,
		{`"slr"`, `"lalr"`}:              true,
		{`"id"`, `"(id)"`}:               true,
		{"E + E", "E + T"}:               true,
		{"->", "→"}:                      false,
		{"kind", "text = \"Go.\"\nkind"}: false,
		{"kind", "deduct = 1\nkind"}:     false,
	} {
		if got := fingerprint(strings.Replace(text, edit[0], edit[1], 1)) != fingerprint(text); got != changes {
			t.Errorf("%q: changed is %v", edit, got)
		}
	}
}
