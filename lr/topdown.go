package lr

import (
	"errors"
	"slices"
)

// The rewritings that prepare a grammar for a top-down parser.

// withoutLeftRecursion follows algorithm 4.19 of the Dragon book. That is only sure to work without
// cycles and empty productions, so where it fails these are removed first, and ε is put back after.
func (g *Grammar) withoutLeftRecursion() (*Grammar, error) {
	if direct, err := g.substituted(); err == nil && !direct.misses(NoLeftRecursion) {
		return direct, nil
	}
	plain, err := g.withoutEpsilon()
	if err == nil {
		plain, err = plain.withoutUnits()
	}
	if err == nil {
		plain, err = plain.substituted()
	}
	switch {
	case !g.nullable[g.Start()]:
		return plain, err
	case errors.Is(err, errEmptyLanguage):
		return NewGrammar([]Rule{{Head: g.names[g.Start()]}})
	case err != nil:
		return nil, err
	}
	w := plain.rewrite()
	start := w.fresh(plain.Start())
	w.bodies[start] = [][]Symbol{{plain.Start()}, nil}
	w.heads = slices.Insert(slices.DeleteFunc(w.heads, func(s Symbol) bool { return s == start }), 0, start)
	return w.grammar()
}

// substituted replaces a leading nonterminal only where it leads back to the head, as one would by hand.
func (g *Grammar) substituted() (*Grammar, error) {
	w, begins := g.rewrite(), g.leftCorners()
	for i, head := range g.nonterminals {
		for _, earlier := range g.nonterminals[:i] {
			if begins[earlier].Has(head) && !w.substitute(head, earlier) {
				return nil, errTooManyRules
			}
		}
		w.unloop(head)
	}
	return w.grammar()
}

// substitute replaces a symbol by its bodies where it begins one of a head's. It reports false if those get too many.
func (w *rewriting) substitute(head, leading Symbol) bool {
	var bodies [][]Symbol
	for _, body := range w.bodies[head] {
		if len(body) == 0 || body[0] != leading {
			bodies = append(bodies, body)
			continue
		}
		for _, replacement := range w.bodies[leading] {
			bodies = append(bodies, slices.Concat(replacement, body[1:]))
		}
		if len(bodies) > maxRules {
			return false
		}
	}
	w.bodies[head] = bodies
	return true
}

// unloop turns A → A α | β into A → β A' and A' → α A' | ε.
func (w *rewriting) unloop(head Symbol) {
	var tails, others [][]Symbol
	for _, body := range w.bodies[head] {
		if len(body) == 0 || body[0] != head {
			others = append(others, body)
		} else if len(body) > 1 {
			tails = append(tails, body[1:])
		}
	}
	if w.bodies[head] = others; len(tails) == 0 || len(others) == 0 {
		return
	}
	rest := w.fresh(head)
	for _, bodies := range [][][]Symbol{tails, others} {
		for i, body := range bodies {
			bodies[i] = slices.Concat(body, []Symbol{rest})
		}
	}
	w.bodies[rest] = append(tails, nil)
}

// leftFactored follows algorithm 4.21 of the Dragon book: A → α β | α γ becomes A → α A' and A' → β | γ.
func (g *Grammar) leftFactored() (*Grammar, error) {
	w := g.rewrite()
	for i := 0; i < len(w.heads); i++ {
		head := w.heads[i]
		var bodies [][]Symbol
		for _, group := range byFirstSymbol(w.bodies[head]) {
			bodies = append(bodies, w.factor(head, group))
		}
		w.bodies[head] = bodies
	}
	return w.grammar()
}

func byFirstSymbol(bodies [][]Symbol) [][][]Symbol {
	var groups [][][]Symbol
	for _, body := range bodies {
		at := slices.IndexFunc(groups, func(group [][]Symbol) bool { return sharedLength(group[0], body) > 0 })
		if at < 0 {
			at, groups = len(groups), append(groups, nil)
		}
		groups[at] = append(groups[at], body)
	}
	return groups
}

// factor gives the one body that stands for some that begin alike.
func (w *rewriting) factor(head Symbol, group [][]Symbol) []Symbol {
	prefix := group[0]
	if len(group) == 1 {
		return prefix
	}
	for _, body := range group {
		prefix = prefix[:sharedLength(prefix, body)]
	}
	rest := w.fresh(head)
	for _, body := range group {
		w.bodies[rest] = append(w.bodies[rest], body[len(prefix):])
	}
	return slices.Concat(prefix, []Symbol{rest})
}

func sharedLength(a, b []Symbol) int {
	n := 0
	for n < min(len(a), len(b)) && a[n] == b[n] {
		n++
	}
	return n
}
