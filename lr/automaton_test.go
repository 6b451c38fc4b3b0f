package lr_test

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"lrgrade/lr"
)

func TestFirstAndFollow(t *testing.T) {
	g := parse(t, "S -> A B C ; A -> a | ε ; B -> B b C | ε ; C -> c A")
	for name, want := range map[string]string{
		"S": "a b c / $ / false", "A": "a / $ b c / true", "B": "b / b c / true", "C": "c / $ b c / false",
	} {
		s, _ := g.Lookup(name)
		got := fmt.Sprint(g.Spell(slices.Collect(g.First(s).All())), " / ", g.Spell(slices.Collect(g.Follow(s).All())), " / ", g.Nullable(s))
		if got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}

func TestStatesHaveTextbookNumbers(t *testing.T) {
	a := table(t, parse(t, expressions), lr.SLR).Automaton()
	var got []string
	for id := range a.States {
		got = append(got, parse(t, expressions).Spell(a.Prefix(lr.StateID(id))))
	}
	if want := []string{"ε", "E", "T", "F", "(", "id", "E +", "T *", "( E", "E + T", "T * F", "( E )"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func lookaheadsByItem(items lr.ItemSet) map[lr.Item]lr.Set {
	byItem := map[lr.Item]lr.Set{}
	for _, item := range items {
		byItem[item.Item] = item.Lookaheads
	}
	return byItem
}

func TestLALRIsMergedLR1(t *testing.T) {
	for seed := range uint64(1500) {
		g := randomGrammar(t, seed)
		lalr, lr1 := table(t, g, lr.LALR), table(t, g, lr.LR1)
		merged := make([]map[lr.Item]lr.Set, len(lalr.Automaton().States))
		reductions := map[[3]int]bool{}
		for id, state := range lr1.Automaton().States {
			core, _ := lalr.Automaton().Walk(lr1.Automaton().Prefix(lr.StateID(id)))
			if merged[core] == nil {
				merged[core] = map[lr.Item]lr.Set{}
			}
			for _, item := range state.Items() {
				merged[core][item.Item] = merged[core][item.Item].Union(item.Lookaheads)
			}
			addReductions(reductions, g, lr1, lr.StateID(id), core)
		}
		direct := map[[3]int]bool{}
		for id, state := range lalr.Automaton().States {
			if !maps.Equal(lookaheadsByItem(state.Items()), merged[id]) {
				t.Fatalf("%s: state %d is not the merger of its LR(1) states", dump(g), id)
			}
			addReductions(direct, g, lalr, lr.StateID(id), lr.StateID(id))
		}
		if !maps.Equal(direct, reductions) {
			t.Fatalf("%s: the reductions differ", dump(g))
		}
	}
}

func addReductions(to map[[3]int]bool, g *lr.Grammar, table *lr.Table, state, core lr.StateID) {
	for _, terminal := range g.Terminals() {
		for _, action := range table.Actions(state, terminal) {
			if action.Kind != lr.Shift {
				to[[3]int{int(core), int(terminal), int(action.Prod)}] = true
			}
		}
	}
}

func TestTransitionsAreGoto(t *testing.T) {
	for seed := range uint64(200) {
		g := randomGrammar(t, seed)
		if hasUselessSymbols(g) {
			continue
		}
		for _, method := range []lr.Method{lr.LR0, lr.LR1} {
			states := table(t, g, method).Automaton().States
			for id, state := range states {
				for symbol := range lr.Symbol(g.NumSymbols()) {
					var want lr.ItemSet
					if to, ok := state.Next(symbol); ok {
						want = states[to].Items()
					}
					if !slices.Equal(g.Goto(state.Items(), symbol), want) {
						t.Fatalf("%s: %v goto(%d, %s) differs", dump(g), method, id, g.Name(symbol))
					}
				}
			}
		}
	}
}

func TestClosureOfUntidyItems(t *testing.T) {
	g := parse(t, "S -> A x | y B ; A -> a ; B -> b")
	x := lr.SetOf(symbols(t, g, "x")...)
	got := g.Closure(lr.ItemSet{
		{Item: lr.Item{Prod: 1}, Lookaheads: lr.SetOf(lr.End)},
		{Item: lr.Item{Prod: 2, Dot: 1}},
		{Item: lr.Item{Prod: 1}, Lookaheads: x},
	})
	want := lr.ItemSet{
		{Item: lr.Item{Prod: 1}, Lookaheads: x.Union(lr.SetOf(lr.End))},
		{Item: lr.Item{Prod: 2, Dot: 1}},
		{Item: lr.Item{Prod: 3}, Lookaheads: x},
		{Item: lr.Item{Prod: 4}},
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestStateLimit(t *testing.T) {
	// A state must remember which of the last 20 symbols were a.
	rules := []string{"S -> a S | b S | a N0", "N20 -> c"}
	for i := range 20 {
		rules = append(rules, fmt.Sprintf("N%d -> a N%d | b N%[2]d", i, i+1))
	}
	g := parse(t, strings.Join(rules, "\n"))
	for _, method := range []lr.Method{lr.LR0, lr.SLR, lr.LALR, lr.LR1} {
		if _, err := g.Table(method); !errors.Is(err, lr.ErrTooManyStates) {
			t.Errorf("%v: got %v", method, err)
		}
	}
}
