package sets_test

import (
	"slices"
	"strings"
	"testing"

	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/sets"
	"lrgrade/lr"
)

func page(t *testing.T, text string) *ink.Page {
	t.Helper()
	g, err := lr.NewGrammar([]lr.Rule{{Head: "S", Body: []string{"A", "b"}}, {Head: "A", Body: []string{"a", "A"}}, {Head: "A"}})
	if err != nil {
		t.Fatal(err)
	}
	p := &ink.Page{Lexicon: lex.New(g)}
	for line := range strings.SplitSeq(text, "\n") {
		p.Lines = append(p.Lines, ink.Line{Line: layout.Line{Text: line}})
	}
	return p
}

// claimed gives what a piece claims, with its working in brackets.
func claimed(p *ink.Page, piece *ink.Piece) string {
	var parts []string
	for _, c := range piece.Claims {
		text := strings.TrimSpace(p.Lines[c.Line].Text[c.From:c.To])
		if c.Role == ledger.Working {
			text = "[" + text + "]"
		}
		parts = append(parts, text)
	}
	return strings.TrimSpace(strings.Join(parts, " "))
}

func TestStatementsClaimOnlyWhatTheyRead(t *testing.T) {
	standings := [...]string{"unreadable", "partial", "derived", "in passing", "stated"}
	for text, want := range map[string]string{
		"FOLLOW(A) = {b} or a":              "A stated: FOLLOW(A) = {b}",
		"S → A b gives FOLLOW(A) = {b}":     "A stated: FOLLOW(A) = {b} [S → A b]",
		"FOLLOW(A) = {b} (R2, R3)":          "A stated: FOLLOW(A) = {b} [(R2, R3)]",
		"FOLLOW(A) = {a,\n\n   b} maybe":    "A stated: FOLLOW(A) = {a, b}",
		"FOLLOW(A) = FOLLOW(S)":             "A derived: FOLLOW(A) = FOLLOW(S)",
		"FOLLOW(A) = what is left":          "A unreadable: ",
		"FIRST(A) contains a and ε":         "A in passing: FIRST(A) contains a and ε",
		"we add b to FOLLOW(A)":             "A partial: [b to FOLLOW(A)]",
		"b is not in FOLLOW(A)":             "A unreadable: ",
		"FOLLOW(A) ⊇ FIRST(S) = {a, b}":     "A partial: [FOLLOW(A) ⊇ FIRST(S) = {a, b}]",
		"FIRST(A) ∪ FOLLOW(A) = {a, b}":     "",
		"A: {a} S: {b}":                     "A stated: A: {a}; S stated: S: {b}",
		"A\nfirst: a\nS: long, first = {b}": "A stated: first: a A; S stated: first = {b} S:",
		"A\nfirst: a\nand so on\nfollow: b": "A stated: first: a A",
		"A: a A .":                          "",
	} {
		p := page(t, text)
		found, _ := sets.Read(p)
		var got []string
		for _, set := range found {
			got = append(got, p.Grammar.Name(set.Of)+" "+standings[set.Standing]+": "+claimed(p, &set.Piece))
		}
		if got := strings.Join(got, "; "); got != want {
			t.Errorf("%q\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestNullableLists(t *testing.T) {
	for _, row := range []struct {
		text, symbols, claims string
		guess                 bool
	}{
		{"A is nullable because S needs b", "A", "A is nullable [because S needs b]", false},
		{"A is nullable, FIRST(S) = {a}", "A", "A is nullable,", false},
		{"nullable(S) = nullable(A) ∧ nullable(b) = false", "", "nullable(S) = nullable(A) ∧ nullable(b) = false", false},
		{"A is possibly nullable", "A", "A is possibly nullable", true},
	} {
		p := page(t, row.text)
		n, ok := sets.NullableOn(p, 0)
		symbols, claims := p.Grammar.Spell(slices.Collect(n.Symbols.All())), claimed(p, &n.Piece)
		if got := strings.Trim(symbols, "ε"); !ok || got != row.symbols || claims != row.claims {
			t.Errorf("%q: got %q, claiming %q", row.text, got, claims)
		}
		if guess := len(n.Doubts) > 0; guess != row.guess {
			t.Errorf("%q: guess is %v", row.text, guess)
		}
	}
}
