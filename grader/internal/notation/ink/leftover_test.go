package ink_test

import (
	"testing"

	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/lr"
)

func TestLeftovers(t *testing.T) {
	g, err := lr.ParseGrammar("S -> A b\nA -> a A | c")
	if err != nil {
		t.Fatal(err)
	}
	const alone, trailing = false, true
	for _, c := range []struct {
		text     string
		trailing bool
		role     ledger.Role
		looks    ledger.Shape // among others
	}{
		{"non lo so", alone, ledger.Prose, 0},
		{"Tabella SLR(1):", alone, ledger.Heading, 0},
		{"This part took me quite some time.", alone, ledger.Prose, ledger.Words},
		{"See the attached photo.", alone, ledger.Prose, ledger.Opaque},
		{"So it is not SLR(1).", alone, ledger.Prose, ledger.Verdict},
		{"Anzi, ho cambiato idea", alone, ledger.Prose, ledger.Retraction},
		{"Clearly b belongs to FOLLOW(A) here.", alone, ledger.Working, ledger.FollowSet},
		{"(from S -> A b)", trailing, ledger.Working, ledger.Rules},
		{"[b] => r3", alone, ledger.Unread, ledger.Cells},
		{"sN = shift and go to N", alone, ledger.Working, ledger.Fragment},
		{"or {b, c}", trailing, ledger.Unread, ledger.Alternative},
		{"and also c", trailing, ledger.Unread, ledger.Fragment},
		{"A ~ {a, c}", alone, ledger.Unread, ledger.Sets},
		{"A -> a . A", alone, ledger.Unread, ledger.Items},
		{"van I1 met a naar I3", alone, ledger.Unread, ledger.Transitions},
		{"3 s4 r2 7", alone, ledger.Unread, ledger.Cells},
		{"0 3 cb$ shift", alone, ledger.Unread, ledger.Steps},
		{"S => Ab => cb", alone, ledger.Unread, ledger.Forms},
		{"\uFFFD", trailing, ledger.Unread, ledger.Fragment},
	} {
		got := ink.Leftover(lex.New(g), c.text, c.trailing)
		if got.Role != c.role || got.Looks&c.looks != c.looks || c.looks == 0 && got.Looks != 0 {
			t.Errorf("%q: got role %d and shape %b, want role %d and shape %b", c.text, got.Role, got.Looks, c.role, c.looks)
		}
	}
}
