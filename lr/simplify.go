package lr

import "slices"

// The simplifications of Hopcroft, Motwani and Ullman, "Introduction to Automata Theory", section 7.1.

func (g *Grammar) withoutUseless() (*Grammar, error) {
	w, isUseless := g.rewrite(), g.uselessTest()
	for _, head := range w.heads {
		w.bodies[head] = slices.DeleteFunc(w.bodies[head], func(body []Symbol) bool { return isUseless(Production{head, body}) })
	}
	return w.grammar()
}

// withoutEpsilon gives each body in every form that leaves out some of its nullable symbols.
func (g *Grammar) withoutEpsilon() (*Grammar, error) {
	w := g.rewrite()
	for _, head := range w.heads {
		var all [][]Symbol
		for _, body := range w.bodies[head] {
			forms := [][]Symbol{nil}
			for _, s := range slices.Backward(body) {
				if forms = g.before(s, forms); len(all)+len(forms) > maxRules {
					return nil, errTooManyRules
				}
			}
			all = append(all, forms...)
		}
		w.bodies[head] = slices.DeleteFunc(all, func(body []Symbol) bool { return len(body) == 0 || slices.Equal(body, []Symbol{head}) })
	}
	return w.grammar()
}

// before puts a symbol in front of some forms and, if it is nullable, also keeps them as they are.
func (g *Grammar) before(s Symbol, forms [][]Symbol) [][]Symbol {
	longer := make([][]Symbol, len(forms))
	for i, form := range forms {
		longer[i] = slices.Concat([]Symbol{s}, form)
	}
	if g.nullable[s] {
		return distinct(append(longer, forms...))
	}
	return longer
}

// withoutUnits gives each head the other bodies of the nonterminals that it becomes by unit productions.
func (g *Grammar) withoutUnits() (*Grammar, error) {
	w, isUnit, rules := g.rewrite(), g.breachTest(NoUnit), 0
	for _, head := range w.heads {
		var bodies [][]Symbol
		var seen Set
		var gather func(Symbol)
		gather = func(from Symbol) {
			if !seen.Add(from) {
				return
			}
			for _, id := range g.byHead[from] {
				if p := g.productions[id]; isUnit(p) {
					gather(p.Body[0])
				} else {
					bodies = append(bodies, p.Body)
				}
			}
		}
		gather(head)
		if w.bodies[head], rules = bodies, rules+len(bodies); rules > maxRules {
			return nil, errTooManyRules
		}
	}
	return w.grammar()
}
