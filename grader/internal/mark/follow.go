package mark

import (
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// followKind marks FOLLOW sets.
type followKind struct{}

func (k followKind) solve(s *sheet) { newSetsMarking(s, k).show() }

func (k followKind) compare(s *sheet) {
	m := newSetsMarking(s, k)
	judgeFollowEpsilons(m)
	s.work.follows = append(s.work.follows, m.finish(followFlow(m)))
}

// followFlow gives the rules of FOLLOW, with the student's own FIRST sets.
func followFlow(m *setsMarking) *flow {
	f := m.newFlow()
	for i := range f.nodes {
		node := &f.nodes[i]
		for _, r := range m.routes(lr.Symbol(i)) {
			switch _, open := m.work.firstOf(r.skipped); {
			case !open:
			case !r.inherited:
				node.given.AddAll(m.work.first(r.from).members)
			case r.prod == 0:
				node.given.Add(lr.End)
			default:
				node.sources = append(node.sources, int(r.from))
			}
		}
	}
	f.excuse = func(node int, t lr.Symbol) *finding { return followExcuse(m, lr.Symbol(node), t) }
	return f
}

// followExcuse gives the mistake in FIRST or nullable that opens or shuts a terminal's way into a set.
func followExcuse(m *setsMarking, x, t lr.Symbol) *finding {
	for _, r := range m.routes(x) {
		own, right := m.work.first(r.from), firstKind{}.due(m.grammar, r.from)
		if r.inherited {
			own, right = ownSet{members: m.own[r.from].members}, m.due(r.from)
		}
		_, open := m.work.firstOf(r.skipped)
		if (open && own.members.Has(t)) == r.members(m.grammar).Has(t) {
			continue
		}
		if cause := own.blame[t]; cause != nil {
			return cause
		}
		for _, y := range r.skipped {
			if _, cause := m.work.nullable(y); cause != nil && (own.members.Has(t) || right.members.Has(t)) {
				return cause
			}
		}
	}
	return nil
}

// judgeFollowEpsilons makes one mistake of every ε in the answer.
func judgeFollowEpsilons(m *setsMarking) {
	d := difference{code: code.EpsilonInFollow, why: m.say(phrase.SetNoEpsilonInFollow)}
	var names []string
	for _, x := range m.question.Symbols {
		if m.own[x].epsilon {
			if names == nil {
				d.pos = m.written[x].Pos
			}
			names = append(names, m.name(x))
			m.roots[member{x, epsilonMember}] = true
		}
	}
	if names != nil {
		d.facts, d.message = len(names), m.say(phrase.SetEpsilonIn, m.list(names))
		m.charge(d)
	}
}

func (followKind) title() string { return "FOLLOW" }

func (followKind) due(g *lr.Grammar, x lr.Symbol) ownSet { return ownSet{members: g.Follow(x)} }

func (followKind) routes(g *lr.Grammar, x lr.Symbol) []route {
	var routes []route
	for p, production := range g.Productions() {
		for i, y := range production.Body {
			if y == x {
				routes = appendFollowers(routes, g, lr.ProdID(p), production.Body[i+1:])
			}
		}
	}
	return routes
}

// appendFollowers adds the routes from the rest of a production, and past its end.
func appendFollowers(routes []route, g *lr.Grammar, p lr.ProdID, rest []lr.Symbol) []route {
	for i, y := range rest {
		routes = append(routes, route{prod: p, skipped: rest[:i], from: y})
		if g.IsTerminal(y) {
			return routes
		}
	}
	return append(routes, route{prod: p, skipped: rest, from: g.Productions()[p].Head, inherited: true})
}

func (k followKind) whyIn(s *sheet, x, t lr.Symbol, r route) string {
	source := firstKind{}.title()
	switch {
	case r.prod == 0:
		return s.say(phrase.SetEndAfterStart, s.grammar.Name(x))
	case r.inherited:
		source = k.title()
	case r.from == t:
		source = ""
	}
	return s.because(t, k.title()+"("+s.grammar.Name(x)+")", r, source)
}

func (followKind) whyOut(s *sheet, x, t lr.Symbol) string {
	return s.say(phrase.SetNeverFollows, s.grammar.Name(x), s.grammar.Name(t))
}
