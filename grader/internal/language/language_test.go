package language

import (
	"strings"
	"testing"

	"lrgrade/lr"
)

func parse(t *testing.T, text string) *lr.Grammar {
	t.Helper()
	g, err := lr.ParseGrammar(strings.ReplaceAll(text, ";", "\n"))
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestCompare(t *testing.T) {
	for _, test := range []struct {
		got, want      string
		wanted         int
		missing, extra Surplus
	}{
		{"S -> a S | ε", "S -> S S | a | ε", 7, Surplus{}, Surplus{}},
		{"E -> E + T | T; T -> n", "E -> E + E | n", 3, Surplus{}, Surplus{}},
		{"S -> A; A -> B | x; B -> S | y", "S -> x | y", 2, Surplus{}, Surplus{}},
		{"S -> ( S ) S | ε", "S -> S S | ( S ) | ε", 1 + 1 + 2 + 5, Surplus{}, Surplus{}},
		{"S -> ( S ) | ε", "S -> ( S ) S | ε", 9, Surplus{5, "( ) ( )"}, Surplus{}},
		{"S -> a S b | ε", "S -> a S b | a b", 3, Surplus{}, Surplus{1, ""}},
		{"S -> A B c; A -> a | ε; B -> b | ε", "S -> a b c | b a c", 2, Surplus{1, "b a c"}, Surplus{3, "c"}},
	} {
		c := Compare(List(parse(t, test.got), 6), List(parse(t, test.want), 6))
		if c.Bound != 6 || c.Wanted != test.wanted || c.Missing != test.missing || c.Extra != test.extra {
			t.Errorf("%s against %s: %+v", test.got, test.want, c)
		}
	}
}

func TestListStopsAtTheLastLengthThatItCompletes(t *testing.T) {
	sample := List(parse(t, "S -> L S | ε; L -> a | b | c | d | e | f | g | h | i | j"), 16)
	if sample.Bound() != 5 || len(sample.byLength[5]) != 100_000 {
		t.Errorf("the bound is %d", sample.Bound())
	}
}

func TestChartCountsSteps(t *testing.T) {
	g := parse(t, "S -> S + T | T; T -> n O | S; O -> ! | ε")
	symbols := func(text string) []lr.Symbol {
		var form []lr.Symbol
		for _, name := range strings.Fields(text) {
			x, _ := g.Lookup(name)
			form = append(form, x)
		}
		return form
	}
	for _, test := range []struct {
		from, to string
		steps    int // -1 if there is no derivation
	}{
		{"S", "S", 0}, {"S", "n", 3}, {"S", "n + n !", 6}, {"S + T", "T + n O", 2}, {"O O", "", 2},
		{"T", "S + T", 2}, {"S", "n n", -1}, {"n", "T", -1}, {"S + T", "n", -1},
	} {
		steps, ok := NewChart(g, symbols(test.to)).Steps(symbols(test.from))
		if ok != (test.steps >= 0) || ok && steps != test.steps {
			t.Errorf("%s to %s: %d, %v", test.from, test.to, steps, ok)
		}
	}
}
