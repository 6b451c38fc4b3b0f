package lr

import (
	"fmt"
	"slices"
	"strings"
)

// A Goal is a property that a grammar can be rewritten to have.
type Goal int

// The goals, in the order in which [Grammar.Transform] pursues them.
const (
	NoEpsilon       Goal = iota + 1 // no empty body, but for a start symbol that is on no right side
	NoUnit                          // no body that is a single nonterminal
	NoUseless                       // every symbol takes part in deriving some sentence
	NoLeftRecursion                 // no A ⇒+ A α, be it direct, indirect or hidden behind nullable symbols
	LeftFactored                    // no two bodies of one head begin with the same symbol
)

var goalNames = [...]string{"no-epsilon", "no-unit", "no-useless", "no-left-recursion", "left-factored"}

// String gives the name that [ParseGoal] reads, such as "no-left-recursion".
func (goal Goal) String() string {
	if goal < NoEpsilon || goal > LeftFactored {
		return fmt.Sprintf("Goal(%d)", int(goal))
	}
	return goalNames[goal-NoEpsilon]
}

// ParseGoal reads "no-epsilon", "no-unit", "no-useless", "no-left-recursion" or "left-factored".
func ParseGoal(name string) (Goal, error) {
	at := slices.Index(goalNames[:], strings.ToLower(name))
	if at < 0 {
		return 0, fmt.Errorf("unknown goal %q: use one of %s", name, strings.Join(goalNames[:], ", "))
	}
	return NoEpsilon + Goal(at), nil
}

// Breaches lists, in order, the productions that keep the grammar from a goal. It has the property if there is none.
func (g *Grammar) Breaches(goal Goal) []ProdID {
	breaks := g.breachTest(goal)
	var breaches []ProdID
	for id := 1; id < len(g.productions); id++ {
		if breaks(g.productions[id]) {
			breaches = append(breaches, ProdID(id))
		}
	}
	return breaches
}

func (g *Grammar) breachTest(goal Goal) func(Production) bool {
	switch goal {
	case NoEpsilon:
		isUsed := slices.ContainsFunc(g.productions[1:], func(p Production) bool { return slices.Contains(p.Body, g.Start()) })
		return func(p Production) bool { return len(p.Body) == 0 && (p.Head != g.Start() || isUsed) }
	case NoUnit:
		return func(p Production) bool { return len(p.Body) == 1 && !g.IsTerminal(p.Body[0]) }
	case NoUseless:
		return g.uselessTest()
	case NoLeftRecursion:
		begins := g.leftCorners()
		return func(p Production) bool {
			return slices.ContainsFunc(g.corners(p.Body), func(s Symbol) bool { return s == p.Head || begins[s].Has(p.Head) })
		}
	case LeftFactored:
		counts := map[[2]Symbol]int{}
		for _, p := range g.productions {
			if len(p.Body) > 0 {
				counts[[2]Symbol{p.Head, p.Body[0]}]++
			}
		}
		return func(p Production) bool { return len(p.Body) > 0 && counts[[2]Symbol{p.Head, p.Body[0]}] > 1 }
	}
	return func(Production) bool { return false }
}

// uselessTest drops what derives no sentence before it asks what can be reached: the other order misses some.
func (g *Grammar) uselessTest() func(Production) bool {
	productive := g.deriving(g.IsTerminal)
	uses := newRelation(len(g.names))
	for _, p := range g.productions {
		for i := 0; i < len(p.Body) && countUnmarked(p.Body, productive) == 0; i++ {
			uses.add(int(p.Head), int(p.Body[i]))
		}
	}
	reachable := uses.reach(int(g.AddedStart()))
	return func(p Production) bool { return !reachable[p.Head] || countUnmarked(p.Body, productive) > 0 }
}

// corners gives the symbols of a body that have only nullable ones before them.
func (g *Grammar) corners(body []Symbol) []Symbol {
	if solid := slices.IndexFunc(body, func(s Symbol) bool { return !g.nullable[s] }); solid >= 0 {
		return body[:solid+1]
	}
	return body
}

// leftCorners gives, for each symbol, those that can begin a form that it derives in one step or more.
func (g *Grammar) leftCorners() []Set {
	sets, begins := make([]Set, len(g.names)), newRelation(len(g.names))
	for _, p := range g.productions {
		for _, s := range g.corners(p.Body) {
			sets[p.Head].Add(s)
			begins.add(int(p.Head), int(s))
		}
	}
	begins.spread(sets)
	return sets
}
