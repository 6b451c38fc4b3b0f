package lr

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// ErrNotTransformed is wrapped by the error of a transformation that finds no result.
var ErrNotTransformed = errors.New("the textbook algorithms give no such grammar")

// Transform rewrites the grammar by the textbook algorithms until it meets all the goals. The language
// stays the same, except that NoEpsilon may take ε out of it. New nonterminals get primed names.
//
// It fails if the language is empty, if the result has more than 5,000 rules, or if the goals
// keep undoing each other, as NoEpsilon and LeftFactored can.
func (g *Grammar) Transform(goals ...Goal) (*Grammar, error) {
	const rounds = 3
	goals = slices.Sorted(slices.Values(goals))
	for range rounds * len(goals) {
		at := slices.IndexFunc(goals, g.misses)
		if at < 0 {
			break
		}
		var err error
		if g, err = g.pursue(goals[at]); err != nil {
			return nil, fmt.Errorf("%w: %w", ErrNotTransformed, err)
		}
	}
	if slices.ContainsFunc(goals, g.misses) {
		return nil, fmt.Errorf("%w: the goals undo each other", ErrNotTransformed)
	}
	return g, nil
}

func (g *Grammar) misses(goal Goal) bool { return len(g.Breaches(goal)) > 0 }

func (g *Grammar) pursue(goal Goal) (*Grammar, error) {
	switch goal {
	case NoEpsilon:
		return g.withoutEpsilon()
	case NoUnit:
		return g.withoutUnits()
	case NoUseless:
		return g.withoutUseless()
	case NoLeftRecursion:
		return g.withoutLeftRecursion()
	}
	return g.leftFactored()
}

// A rewriting is a grammar being changed. Its new nonterminals are symbols past the grammar's own.
type rewriting struct {
	names  []string
	heads  []Symbol // the start symbol first, and each new one after the one that it was made for
	bodies map[Symbol][][]Symbol
}

func (g *Grammar) rewrite() *rewriting {
	w := &rewriting{names: slices.Clone(g.names), heads: slices.Clone(g.nonterminals), bodies: map[Symbol][][]Symbol{}}
	w.names[g.AddedStart()] = "" // its name is free to take
	for _, p := range g.productions[1:] {
		w.bodies[p.Head] = append(w.bodies[p.Head], p.Body)
	}
	return w
}

// fresh adds a nonterminal that is named after another.
func (w *rewriting) fresh(after Symbol) Symbol {
	name, at := w.names[after]+"'", slices.Index(w.heads, after)+1
	for slices.Contains(w.names, name) {
		name += "'"
	}
	for at < len(w.heads) && strings.HasPrefix(name, w.names[w.heads[at]]) && strings.HasSuffix(w.names[w.heads[at]], "'") {
		at++
	}
	s := Symbol(len(w.names))
	w.names, w.heads = append(w.names, name), slices.Insert(w.heads, at, s)
	w.bodies[s] = nil
	return s
}

var (
	errEmptyLanguage = errors.New("no rule is left for the start symbol")
	errTooManyRules  = fmt.Errorf("it would have more than %d rules", maxRules)
)

// grammar drops repeated bodies, and those with a nonterminal that has none left.
func (w *rewriting) grammar() (*Grammar, error) {
	isGone := func(s Symbol) bool {
		bodies, isHead := w.bodies[s]
		return isHead && len(bodies) == 0
	}
	for changed := true; changed; {
		changed = false
		for _, head := range w.heads {
			count := len(w.bodies[head])
			w.bodies[head] = slices.DeleteFunc(w.bodies[head], func(body []Symbol) bool { return slices.ContainsFunc(body, isGone) })
			changed = changed || len(w.bodies[head]) < count
		}
	}
	if isGone(w.heads[0]) {
		return nil, errEmptyLanguage
	}
	var rules []Rule
	for _, head := range w.heads {
		for _, body := range distinct(w.bodies[head]) {
			rule := Rule{Head: w.names[head]}
			for _, s := range body {
				rule.Body = append(rule.Body, w.names[s])
			}
			rules = append(rules, rule)
		}
	}
	return NewGrammar(rules)
}

func distinct(bodies [][]Symbol) [][]Symbol {
	seen := map[string]bool{}
	return slices.DeleteFunc(slices.Clone(bodies), func(body []Symbol) bool {
		count := len(seen)
		seen[fmt.Sprint(body)] = true
		return len(seen) == count
	})
}
