package sets

import (
	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/mark/flow"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// followKind marks FOLLOW sets.
type followKind struct{}

func (k followKind) Solve(s *core.Sheet) { newSetsMarking(s, k).show() }

func (k followKind) Compare(s *core.Sheet) {
	m := newSetsMarking(s, k)
	judgeFollowEpsilons(m)
	s.Work.Follows = append(s.Work.Follows, m.finish(followFlow(m)))
}

// followFlow gives the rules of FOLLOW, with the student's own FIRST sets.
func followFlow(m *setsMarking) *flow.Flow {
	f := m.newFlow()
	for i := range f.Nodes {
		node := &f.Nodes[i]
		for _, r := range m.routes[i] {
			switch _, open := m.Work.FirstOf(r.skipped); {
			case !open:
			case !r.inherited:
				node.Given.AddAll(m.Work.First(r.from).Members)
			case r.prod == 0:
				node.Given.Add(lr.End)
			default:
				node.Sources = append(node.Sources, int(r.from))
			}
		}
	}
	f.Excuse = func(node int, t lr.Symbol) *core.Finding { return followExcuse(m, lr.Symbol(node), t) }
	return f
}

// followExcuse gives the mistake in FIRST or nullable that opens or shuts a terminal's way into a set.
func followExcuse(m *setsMarking, x, t lr.Symbol) *core.Finding {
	for _, r := range m.routes[x] {
		own, right := m.Work.First(r.from), firstKind{}.due(m.Grammar, r.from)
		if r.inherited {
			own, right = core.OwnSet{Members: m.own[r.from].Members}, m.due(r.from)
		}
		_, open := m.Work.FirstOf(r.skipped)
		if (open && own.Members.Has(t)) == r.members(m.Grammar).Has(t) {
			continue
		}
		if cause := own.Blame[t]; cause != nil {
			return cause
		}
		for _, y := range r.skipped {
			if _, cause := m.Work.Nullable(y); cause != nil && (own.Members.Has(t) || right.Members.Has(t)) {
				return cause
			}
		}
	}
	return nil
}

// judgeFollowEpsilons makes one mistake of every ε in the answer.
func judgeFollowEpsilons(m *setsMarking) {
	d := core.Difference{Code: code.EpsilonInFollow, Why: m.Say(phrase.SetNoEpsilonInFollow)}
	var names []string
	for _, x := range m.Question.Symbols {
		if m.own[x].Epsilon {
			if names == nil {
				d.Pos = m.written[x].Pos
			}
			names = append(names, m.name(x))
			d.Facts += m.within(x, nil, 1)
			m.roots[member{x, epsilonMember}] = true
		}
	}
	if names != nil {
		d.Message = m.Say(phrase.SetEpsilonIn, m.List(names))
		m.Charge(d)
	}
}

func (followKind) title() string { return "FOLLOW" }

func (followKind) due(g *lr.Grammar, x lr.Symbol) core.OwnSet {
	return core.OwnSet{Members: g.Follow(x)}
}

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

func (k followKind) whyIn(s *core.Sheet, x, t lr.Symbol, r route) string {
	source := firstKind{}.title()
	switch {
	case r.prod == 0:
		return s.Say(phrase.SetEndAfterStart, s.Grammar.Name(x))
	case r.inherited:
		source = k.title()
	case r.from == t:
		source = ""
	}
	return because(s, t, k.title()+"("+s.Grammar.Name(x)+")", r, source)
}

func (followKind) whyOut(s *core.Sheet, x, t lr.Symbol) string {
	return s.Say(phrase.SetNeverFollows, s.Grammar.Name(x), s.Grammar.Name(t))
}

// ImplyFollow adds the FOLLOW sets that the student's FIRST sets give, if they wrote none.
func ImplyFollow(w *core.Work) {
	if len(w.Follows) > 0 || !w.FirstIsFaulty() {
		return
	}
	s := w.Scratch(rubric.Follow, 0, nil)
	f := followFlow(newSetsMarking(s, followKind{}))
	f.FillHidden()
	sets := &answer.Sets{}
	for _, x := range s.Question.Symbols {
		sets.Sets = append(sets.Sets, answer.Set{Of: x, Members: f.Nodes[x].Written})
	}
	s.Value = sets
	followKind{}.Compare(s)
	s.Disown()
}
