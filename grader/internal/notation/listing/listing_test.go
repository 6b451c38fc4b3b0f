package listing_test

import (
	"strings"
	"testing"

	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/listing"
	"lrgrade/lr"
)

// scan gives the plainest reading of a text about a grammar whose terminals include brackets, a comma and an equals sign.
func scan(t *testing.T, text string) *listing.Text {
	t.Helper()
	g, err := lr.NewGrammar([]lr.Rule{{Head: "S", Body: []string{"(", "A", ")", "=", "c"}}, {Head: "A", Body: []string{"a", ",", "b"}}})
	if err != nil {
		t.Fatal(err)
	}
	page := &ink.Page{Lexicon: lex.New(g)}
	var lines []int
	for i, line := range strings.Split(text, "\n") {
		page.Lines, lines = append(page.Lines, ink.Line{Line: layout.Line{Text: line}}), append(lines, i)
	}
	return listing.Scan(page, lines, 0).Readings()[0]
}

func TestSymbolsAreToldFromDecoration(t *testing.T) {
	for text, want := range map[string]string{
		"f(S) = [a, (]\nf(A) = [), =, b]":           "S a ( A ) = b",
		"S <- c('a', ',')\nA <- c('c')":             "S a , A c",
		"S: ( a\nA: ( a":                            "S ( a A ( a",
		"(0 (a s 1) (( s 2))\n(1 (b s 3) (S g 4))":  "a ( b S",
		"$S\n[1] a $\n$A\n[1] b":                    "S a $ A b",
		"Here comes a list, as asked.\nS: a\nA: b":  "S a A b",
		"let goto = function\n0 S 1\n2 A 3\n4 A 5 ": "S A A",
	} {
		var got []string
		for _, token := range scan(t, text).Tokens {
			if token.Kind == listing.Symbol {
				got = append(got, token.Text)
			}
		}
		if got := strings.Join(got, " "); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestNest(t *testing.T) {
	for written, want := range map[string]string{
		"S: a 1, b 2\nA: c 3":       "Sa1 Sb2 Ac3",
		"1 S a\n1 A b":              "Sa1 Ab1",
		"S, A: a, b 1":              "Sa1 Sb1 Aa1 Ab1",
		"S: a 1; 2 on b, c":         "Sa1 Sb2 Sc2",
		"S\n a\n  1\n  2\nA\n b 3":  "Sa1 Sa2 Ab3",
		"S:\nA: a 1":                "S__ Aa1",
		"S: a none, b 1":            "Sa_ Sb1",
		"S a 1\nS b 2\n3:\nA c":     "Sa1 Sb2 Ac3",
		"S: a 1\n   b 2\nA: a 3, b": "Sa1 Sb2 Aa3 Ab_",
	} {
		text := scan(t, written)
		fields := text.Fields(func(at int) (listing.Role, bool) {
			switch token := &text.Tokens[at]; {
			case token.Kind == listing.Number:
				return 2, true
			case text.IsNonterminal(token.Symbol):
				return 0, true
			default:
				return 1, token.Kind == listing.Symbol
			}
		})
		records, _ := text.Nest(fields, 3, func(listing.Record) bool { return true })
		var got strings.Builder
		for _, record := range records {
			for _, at := range record {
				if at == listing.Absent {
					got.WriteString("_")
				} else {
					got.WriteString(fields[at].Text)
				}
			}
			got.WriteString(" ")
		}
		if got := strings.TrimSpace(got.String()); got != want {
			t.Errorf("%q: got %s, want %s", written, got, want)
		}
	}
}
