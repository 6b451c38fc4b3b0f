package simulate

import (
	"slices"

	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A solution is all the answers that a student with some slips works out.
type solution struct {
	Exam
	slips []*slip

	nullable      []bool
	first, follow []lr.Set
	strayEpsilon  lr.Set // the symbols with ε in their FOLLOW

	rules  []rule // the grammar's productions, and then those miscopied
	states []*state
	rows   []*row
}

// A rule is a production as the student copied it.
type rule struct {
	lr.Production
	meant lr.ProdID
}

func (e Exam) solve(slips ...*slip) *solution {
	s := &solution{Exam: e, slips: slips}
	for p, production := range e.Grammar.Productions() {
		s.rules = append(s.rules, rule{production, lr.ProdID(p)})
	}
	s.solveFirst()
	s.solveFollow()
	s.solveCollection()
	if e.asks(rubric.Table) {
		s.solveTable()
	}
	return s
}

// made lists the slips of one sort.
func (s *solution) made(sort slipSort) []*slip {
	var made []*slip
	for _, slip := range s.slips {
		if slip.sort == sort {
			made = append(made, slip)
		}
	}
	return made
}

func (s *solution) makes(sort slipSort) bool {
	return slices.ContainsFunc(s.slips, func(slip *slip) bool { return slip.sort == sort })
}

// grow adds terminals to the set of a symbol, but for those that the student overlooks there.
func (s *solution) grow(sets []lr.Set, x lr.Symbol, more lr.Set, overlook slipSort) bool {
	for _, slip := range s.made(overlook) {
		if slip.of == x {
			more.Remove(slip.symbol)
		}
	}
	return sets[x].AddAll(more)
}

func (s *solution) solveFirst() {
	g := s.Grammar
	s.nullable, s.first = make([]bool, g.NumSymbols()), make([]lr.Set, g.NumSymbols())
	for _, t := range g.Terminals() {
		s.first[t].Add(t)
	}
	for _, slip := range s.made(addFirst) {
		s.first[slip.of].Add(slip.symbol)
	}
	for changed := true; changed; {
		changed = false
		for _, p := range g.Productions() {
			first, nullable := s.firstOf(p.Body)
			if s.makes(firstStops) && len(p.Body) > 0 {
				first = s.first[p.Body[0]]
			}
			changed = s.grow(s.first, p.Head, first, dropFirst) || changed
			overlooked := slices.ContainsFunc(s.made(dropEpsilon), func(slip *slip) bool { return slip.of == p.Head })
			if nullable && !s.nullable[p.Head] && !overlooked {
				s.nullable[p.Head], changed = true, true
			}
		}
	}
}

func (s *solution) firstOf(symbols []lr.Symbol) (first lr.Set, nullable bool) {
	for _, x := range symbols {
		if first.AddAll(s.first[x]); !s.nullable[x] {
			return first, false
		}
	}
	return first, true
}

func (s *solution) solveFollow() {
	g := s.Grammar
	s.follow = make([]lr.Set, g.NumSymbols())
	if !s.makes(noEndMarker) {
		s.follow[g.Start()].Add(lr.End)
	}
	for _, slip := range s.made(addFollow) {
		s.follow[slip.of].Add(slip.symbol)
	}
	for changed := true; changed; {
		changed = false
		for _, p := range g.Productions()[1:] {
			for i, x := range p.Body {
				if !g.IsTerminal(x) {
					changed = s.grow(s.follow, x, s.followers(x, p.Head, p.Body[i+1:]), dropFollow) || changed
				}
			}
		}
	}
}

// followers gives what one occurrence of a nonterminal adds to its FOLLOW.
func (s *solution) followers(x, head lr.Symbol, rest []lr.Symbol) lr.Set {
	first, open := s.firstOf(rest)
	if open && s.makes(epsilonInFollow) {
		s.strayEpsilon.Add(x)
	}
	switch {
	case s.makes(followStops) && len(rest) > 0:
		return s.first[rest[0]]
	case open && !s.makes(neverInherit):
		return first.Union(s.follow[head])
	}
	return first
}
