package lr_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"lrgrade/lr"
)

// sentences lists what a grammar derives, up to some length, by a plain fixed point. Terminals are single letters.
func sentences(g *lr.Grammar, longest int) map[string]bool {
	derived := make([]map[string]bool, g.NumSymbols())
	for s := range lr.Symbol(g.NumSymbols()) {
		if derived[s] = map[string]bool{}; g.IsTerminal(s) {
			derived[s][g.Name(s)] = true
		}
	}
	for grew := true; grew; {
		grew = false
		for _, p := range g.Productions() {
			texts := map[string]bool{"": true}
			for _, s := range p.Body {
				longer := map[string]bool{}
				for front := range texts {
					for back := range derived[s] {
						if len(front)+len(back) <= longest {
							longer[front+back] = true
						}
					}
				}
				texts = longer
			}
			count := len(derived[p.Head])
			maps.Copy(derived[p.Head], texts)
			grew = grew || len(derived[p.Head]) > count
		}
	}
	return derived[g.Start()]
}

// has checks a property from its definition, without Breaches.
func has(g *lr.Grammar, goal lr.Goal) bool {
	rules := g.Productions()[1:]
	uses := func(p lr.Production) bool { return slices.Contains(p.Body, g.Start()) }
	for i, p := range rules {
		beginsAlike := func(q lr.Production) bool {
			return q.Head == p.Head && min(len(p.Body), len(q.Body)) > 0 && q.Body[0] == p.Body[0]
		}
		breaks := false
		switch goal {
		case lr.NoEpsilon:
			breaks = len(p.Body) == 0 && (p.Head != g.Start() || slices.ContainsFunc(rules, uses))
		case lr.NoUnit:
			breaks = len(p.Body) == 1 && !g.IsTerminal(p.Body[0])
		case lr.NoUseless:
			return !hasUselessSymbols(g)
		case lr.NoLeftRecursion:
			breaks = begins(g, p.Body, p.Head, map[lr.Symbol]bool{})
		case lr.LeftFactored:
			breaks = slices.ContainsFunc(rules[:i], beginsAlike)
		}
		if breaks {
			return false
		}
	}
	return true
}

func begins(g *lr.Grammar, form []lr.Symbol, with lr.Symbol, seen map[lr.Symbol]bool) bool {
	for _, s := range form {
		isNew := !seen[s]
		seen[s] = true
		if s == with || isNew && slices.ContainsFunc(g.ProductionsOf(s), func(id lr.ProdID) bool { return begins(g, g.Productions()[id].Body, with, seen) }) {
			return true
		}
		if !g.Nullable(s) {
			break
		}
	}
	return false
}

func TestTransformKeepsTheLanguageAndMeetsItsGoals(t *testing.T) {
	const seeds, manyRules = 150, 40
	for _, goals := range [][]lr.Goal{
		{lr.NoEpsilon}, {lr.NoUnit}, {lr.NoUseless}, {lr.NoLeftRecursion}, {lr.LeftFactored},
		{lr.NoUseless, lr.NoUnit, lr.NoEpsilon}, {lr.NoLeftRecursion, lr.LeftFactored}, {lr.NoLeftRecursion, lr.NoEpsilon},
	} {
		changed, refused := 0, 0
		for seed := range uint64(seeds) {
			g := randomGrammar(t, seed)
			if got, want := len(g.Breaches(goals[0])) == 0, has(g, goals[0]); got != want {
				t.Errorf("%s: Breaches says that %v is %v", dump(g), goals[0], got)
			}
			result, err := g.Transform(goals...)
			longest := 4
			if err == nil && len(result.Productions()) > manyRules {
				longest = 2 // to keep the test quick
			}
			want := sentences(g, longest)
			if slices.Contains(goals, lr.NoEpsilon) && (err != nil || !result.Nullable(result.Start())) {
				delete(want, "")
			}
			switch {
			case err != nil && len(want) > 0:
				refused++
			case err != nil || result == g && has(g, goals[0]):
			case slices.ContainsFunc(goals, func(goal lr.Goal) bool { return !has(result, goal) }):
				t.Errorf("%v of %s misses a goal: %s", goals, dump(g), dump(result))
			case !maps.Equal(sentences(result, longest), want):
				t.Errorf("%v of %s has another language: %s", goals, dump(g), dump(result))
			default:
				changed++
			}
		}
		// A few results are too large.
		if t.Logf("%v: %d changed, %d refused", goals, changed, refused); changed < seeds/10 || refused > seeds/50 {
			t.Errorf("%v changed %d grammars of %d, and refused %d", goals, changed, seeds, refused)
		}
	}
}

func TestTransformGivesTheTextbookResult(t *testing.T) {
	for _, c := range []struct {
		goal       lr.Goal
		text, want string
	}{
		{lr.NoLeftRecursion, "E -> E + T | T ; T -> x", "E → T E' ; E' → + T E' ; E' → ε ; T → x"},
		{lr.NoLeftRecursion, "S -> A a | b ; A -> A c | S d | ε", "S → A a ; S → b ; A → b d A' ; A → A' ; A' → c A' ; A' → a d A' ; A' → ε"},
		{lr.NoLeftRecursion, "S -> B S a | b ; B -> c | ε", "S → B S a S' ; S → b S' ; S' → a S' ; S' → ε ; B → c"},
		{lr.LeftFactored, "S -> i S | i S e S | a", "S → i S S' ; S → a ; S' → ε ; S' → e S"},
		{lr.NoEpsilon, "S -> a S b | ε", "S → a S b ; S → a b"},
		{lr.NoUnit, "S -> A | a ; A -> S | b b", "S → b b ; S → a ; A → a ; A → b b"},
		{lr.NoUseless, "S -> A B | a ; A -> b ; B -> B c", "S → a"},
	} {
		if got, err := parse(t, c.text).Transform(c.goal); err != nil {
			t.Errorf("%v of %s: %v", c.goal, c.text, err)
		} else if dump(got) != c.want {
			t.Errorf("%v of %s: got %s", c.goal, c.text, dump(got))
		}
	}
}

func TestPredictiveParserAcceptsTheLanguage(t *testing.T) {
	tried := 0
	for seed := range uint64(400) {
		g := randomGrammar(t, seed)
		if len(g.PredictTable().Conflicts()) > 0 {
			continue
		}
		tried++
		language := sentences(g, 4)
		for inputs := [][]lr.Symbol{nil}; len(inputs) > 0 && len(inputs[0]) <= 4; inputs = inputs[1:] {
			text := strings.NewReplacer(" ", "", "ε", "").Replace(g.Spell(inputs[0]))
			if _, outcome := g.PredictTable().Parse(inputs[0]); (outcome == lr.Accepted) != language[text] {
				t.Errorf("%s on %q: outcome %d", dump(g), text, outcome)
			}
			for _, x := range g.Terminals()[:len(g.Terminals())-1] {
				inputs = append(inputs, append(slices.Clip(inputs[0]), x))
			}
		}
	}
	if tried < 40 {
		t.Errorf("only %d grammars are LL(1)", tried)
	}
}
