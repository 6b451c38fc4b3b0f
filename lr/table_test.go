package lr_test

import (
	"fmt"
	"strings"
	"testing"

	"lrgrade/lr"
)

func TestHardGrammars(t *testing.T) {
	for _, c := range []struct {
		grammar   string
		states    [2]int // LR(0), LR(1)
		conflicts [4]int // LR(0), SLR, LALR, LR(1)
	}{
		{"S -> A | x ; A -> S | y", [2]int{5, 5}, [4]int{1, 1, 1, 1}},
		{"S -> A B C ; A -> a ; B -> B b C | ε ; C -> c A", [2]int{10, 13}, [4]int{}},
		{"S -> a | ε", [2]int{3, 3}, [4]int{1, 0, 0, 0}},
		{"S -> A B ; A -> a | ε ; B -> b | ε", [2]int{6, 6}, [4]int{2, 0, 0, 0}},
		{"S -> ( L ) | a ; L -> L , S | S", [2]int{9, 13}, [4]int{}},
		{"S -> A a | B b ; A -> a A b | a b ; B -> a B b b | a b b", [2]int{14, 18}, [4]int{1, 1, 1, 1}},
		{"S -> A x | B y ; A -> ε | p ; B -> ε | q", [2]int{8, 8}, [4]int{5, 0, 0, 0}},
		{"S -> a g d | a A c | b A d | b g c ; A -> B ; B -> g", [2]int{13, 14}, [4]int{2, 2, 0, 0}},
		{"S -> E ; E -> E", [2]int{3, 3}, [4]int{1, 1, 1, 1}},
		{"S -> S E | ε ; E -> A ; A -> A a | ε", [2]int{5, 5}, [4]int{2, 2, 2, 2}},
	} {
		g := parse(t, c.grammar)
		for i, method := range []lr.Method{lr.LR0, lr.SLR, lr.LALR, lr.LR1} {
			tab := table(t, g, method)
			states, conflicts := len(tab.Automaton().States), len(tab.Conflicts())
			if in, _ := g.In(method); states != c.states[i/3] || conflicts != c.conflicts[i] || in != (conflicts == 0) {
				t.Errorf("%s: %v has %d states and %d conflicts, in its class: %v", c.grammar, method, states, conflicts, in)
			}
		}
	}
}

func TestConflictsAreTheCellsWithSeveralActions(t *testing.T) {
	for seed := range uint64(200) {
		g := randomGrammar(t, seed)
		for method := lr.LR0; method <= lr.LR1; method++ {
			tab := table(t, g, method)
			var want []lr.Conflict
			for id := range lr.StateID(len(tab.Automaton().States)) {
				for _, terminal := range g.Terminals() {
					if actions := tab.Actions(id, terminal); len(actions) > 1 {
						want = append(want, lr.Conflict{State: id, Symbol: terminal, Actions: actions})
					}
				}
			}
			if fmt.Sprint(tab.Conflicts()) != fmt.Sprint(want) {
				t.Fatalf("%s: %v: got %v, want %v", dump(g), method, tab.Conflicts(), want)
			}
		}
	}
}

func TestPredictTable(t *testing.T) {
	g := parse(t, "S -> i S R | a ; R -> e S | ε")
	for cell, want := range map[string]string{"S i": "[1]", "S e": "[]", "R e": "[3 4]", "R $": "[4]"} {
		at := symbols(t, g, cell)
		if got := fmt.Sprint(g.PredictTable().Productions(at[0], at[1])); got != want {
			t.Errorf("%s: got %s, want %s", cell, got, want)
		}
	}
	for text, want := range map[string]bool{"S -> i S R | a ; R -> e S | ε": false, "S -> a S b | ε": true, expressions: false} {
		if got, _ := parse(t, text).In(lr.LL1); got != want {
			t.Errorf("%s: LL(1) is %v", text, got)
		}
	}
}

func TestParse(t *testing.T) {
	const operators, dangling = "E -> E + E | E * E | n", "S -> i S | i S e S | a"
	associativities := map[string]lr.Assoc{"left": lr.Left, "right": lr.Right, "nonassoc": lr.NonAssoc}
	for _, c := range []struct {
		grammar, precedence, input, reductions string
		outcome                                lr.Outcome
	}{
		{expressions, "", "id * id + id", "6 4 6 3 2 6 4 1", lr.Accepted},
		{expressions, "", "id + )", "6 4 2", lr.Rejected},
		{expressions, "", "id $ id", "", lr.Rejected},
		{"S -> a S | ε", "", "", "2", lr.Accepted},
		{operators, "", "n + n + n", "3 3", lr.Conflicted},
		{operators, "left +,left *", "n + n * n + n", "3 3 3 2 1 3 1", lr.Accepted},
		{operators, "right + *", "n * n + n", "3 3 3 1 2", lr.Accepted},
		{operators, "nonassoc +", "n + n + n", "3 3", lr.Rejected},
		{operators, "left +", "n * n + n", "3 3", lr.Conflicted},
		{dangling, "nonassoc i,nonassoc e", "i i a e a", "3 3 2 1", lr.Accepted},
		{dangling, "right e", "i i a e a", "3 3 2 1", lr.Accepted},
		{dangling, "left e,left i", "i i a e a", "3 1 1", lr.Rejected},
	} {
		g := parse(t, c.grammar)
		var precedence lr.Precedence
		for level := range strings.SplitSeq(c.precedence, ",") {
			if assoc, names, ok := strings.Cut(level, " "); ok {
				precedence = append(precedence, lr.Level{Assoc: associativities[assoc], Symbols: symbols(t, g, names)})
			}
		}
		tab := table(t, g, lr.SLR).Resolve(precedence)
		steps, outcome := tab.Parse(symbols(t, g, c.input))
		var reductions []string
		for _, step := range steps {
			if step.Action.Kind == lr.Reduce {
				reductions = append(reductions, fmt.Sprint(step.Action.Prod))
			}
			if top, _ := tab.Automaton().Walk(step.Symbols); top != step.States[len(step.Symbols)] {
				t.Errorf("%s: the stack %v does not fit its symbols", c.input, step.States)
			}
		}
		if got := strings.Join(reductions, " "); got != c.reductions || outcome != c.outcome {
			t.Errorf("%s with %q: got %q and outcome %d", c.input, c.precedence, got, outcome)
		}
	}
}

func TestParseStopsALoop(t *testing.T) {
	// Without a lookahead, N → ε is reduced for ever.
	g := parse(t, "S -> N S a ; N -> ε")
	if _, outcome := table(t, g, lr.LR0).Parse(nil); outcome != lr.OutOfSteps {
		t.Errorf("got outcome %d", outcome)
	}
}

func TestParseMethod(t *testing.T) {
	for method := lr.LR0; method <= lr.LL1; method++ {
		if got, err := lr.ParseMethod(method.String()); got != method || err != nil {
			t.Errorf("%v: got %v, %v", method, got, err)
		}
	}
	if _, err := lr.ParseMethod("lr2"); err == nil {
		t.Error("lr2 was accepted")
	}
}
