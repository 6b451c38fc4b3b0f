package simulate

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A Script is one synthetic student's answers.
type Script struct {
	Planted []Mistake // the root mistakes that an examiner should find

	*solution
	style style
}

// A Mistake is a slip as an examiner would report it.
type Mistake struct {
	Question string
	Code     code.Code
}

// attempts bounds the search for a slip: for a sort that the exam allows, and for a place for it.
const attempts = 60

// Sit answers the exam with some slips, or with fewer if the exam has no room for them.
//
// A slip is drawn again if it leaves no trace in its own answer, if it gives the
// very answer that a misconception with a name gives, or if it spoils so much of
// an answer that, by the rules of marking, nothing may follow through from it.
// A further slip must be unrelated: neither changes the place where the other is
// made, and they are not the same slip about the same thing.
func (e Exam) Sit(rng *rand.Rand, slips int) *Script {
	right := e.solve()
	p := planter{right: right, facts: right.facts(), current: right}
	for try := 0; len(p.current.slips) < slips && try < attempts; try++ {
		sort := slipSort(rng.IntN(int(slipSorts)))
		for range attempts {
			if slip := right.draw(rng, sort); slip != nil && (p.plant(slip) || slices.Contains(misconceptions, sort)) {
				break
			}
		}
	}
	script := &Script{solution: p.current, style: randomStyle(rng, p.current)}
	for _, slip := range p.current.slips {
		script.Planted = append(script.Planted, Mistake{e.id(slip.sort.kind()), codes[slip.sort]})
	}
	return script
}

// A fact is something that an answer says about a set, a state or a row.
type fact struct {
	place place
	what  string
}

type place struct {
	kind rubric.Kind
	name string
}

type factSet map[fact]bool

// A planter adds slips to a solution one by one.
type planter struct {
	right, current *solution
	facts          factSet   // of the right solution
	traces         []factSet // what each slip changes when made alone
}

func (p *planter) plant(next *slip) bool {
	kind := next.sort.kind()
	alone := p.right.solve(next).facts()
	trace := differences(p.facts, alone)
	if len(trace.of(kind)) == 0 || p.mimics(next, alone) {
		return false
	}
	for i, earlier := range p.current.slips {
		if isRelated(earlier, p.traces[i], next, trace) {
			return false
		}
	}
	both := p.right.solve(append(slices.Clone(p.current.slips), next)...)
	if !p.allShow(both) || !p.leavesHalf(both) {
		return false
	}
	p.current, p.traces = both, append(p.traces, trace)
	return true
}

// mimics reports whether a slip gives the same answer as a misconception that is preferred to it.
func (p *planter) mimics(made *slip, facts factSet) bool {
	kind := made.sort.kind()
	for _, sort := range misconceptions {
		if sort == made.sort {
			break
		}
		if sort.kind() == kind && maps.Equal(p.right.solve(&slip{sort: sort}).facts().of(kind), facts.of(kind)) {
			return true
		}
	}
	return false
}

func isRelated(a *slip, traceA factSet, b *slip, traceB factSet) bool {
	sameThing := a.sort == b.sort && (a.item == b.item || a.of == b.of || a.symbol == b.symbol)
	return sameThing || traceA.touches(b, traceB) || traceB.touches(a, traceA)
}

// touches reports whether a trace has a place that a slip changes in its own answer.
func (s factSet) touches(other *slip, trace factSet) bool {
	places := map[place]bool{}
	for f := range trace.of(other.sort.kind()) {
		places[f.place] = true
	}
	for f := range s {
		if places[f.place] {
			return true
		}
	}
	return false
}

// allShow reports whether each slip still changes its answer when the others are made too.
func (p *planter) allShow(s *solution) bool {
	facts := s.facts()
	for i, slip := range s.slips {
		without := p.right.solve(slices.Delete(slices.Clone(s.slips), i, i+1)...)
		if len(differences(facts, without.facts()).of(slip.sort.kind())) == 0 {
			return false
		}
	}
	return true
}

// leavesHalf reports whether each answer with a slip, if another follows it, is at least half right.
func (p *planter) leavesHalf(s *solution) bool {
	wrong := differences(p.facts, s.facts())
	return !slices.ContainsFunc(s.slips, func(slip *slip) bool {
		kind := slip.sort.kind()
		return kind != s.Kinds[len(s.Kinds)-1] && 2*len(wrong.of(kind)) > len(p.facts.of(kind))
	})
}

func differences(a, b factSet) factSet {
	different := factSet{}
	for _, sets := range [][2]factSet{{a, b}, {b, a}} {
		for f := range sets[0] {
			if !sets[1][f] {
				different[f] = true
			}
		}
	}
	return different
}

func (s factSet) of(kind rubric.Kind) factSet {
	part := factSet{}
	for f := range s {
		if f.place.kind == kind {
			part[f] = true
		}
	}
	return part
}

// facts lists all that the answers say, with states named by their kernels.
func (s *solution) facts() factSet {
	g, facts := s.Grammar, factSet{}
	members := func(at place, prefix string, set lr.Set, epsilon bool) {
		for t := range set.All() {
			facts[fact{at, prefix + g.Name(t)}] = true
		}
		if epsilon {
			facts[fact{at, prefix}] = true
		}
	}
	for _, x := range g.Nonterminals() {
		members(place{rubric.First, g.Name(x)}, "", s.first[x], s.nullable[x])
		members(place{rubric.Follow, g.Name(x)}, "", s.follow[x], s.strayEpsilon.Has(x))
	}
	seen := map[string]int{}
	for _, st := range s.states {
		at := place{rubric.Collection, st.site + strconv.Itoa(seen[st.site])}
		seen[st.site]++
		for _, it := range st.items {
			members(at, kernelKey(lr.ItemSet{it}, false), it.Lookaheads, true)
		}
		for _, e := range st.edges {
			facts[fact{at, g.Name(e.symbol) + ">" + e.to.site}] = true
		}
	}
	for _, r := range s.rows {
		for x, cell := range r.cells {
			for _, a := range cell {
				what := strconv.Itoa(int(a.prod))
				if a.to != nil {
					what = a.to.site
				}
				facts[fact{place{rubric.Table, r.state.site}, g.Name(lr.Symbol(x)) + ">" + what}] = true
			}
		}
	}
	return facts
}
