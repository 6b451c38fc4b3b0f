package sets

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// firstKind marks FIRST sets.
type firstKind struct{}

func (k firstKind) Solve(s *core.Sheet) { newSetsMarking(s, k).show() }

func (k firstKind) Compare(s *core.Sheet) {
	m := firstMarking{newSetsMarking(s, k)}
	m.withoutEpsilon = m.givesNullableApart()
	m.judgeEpsilons()
	f := m.newFlow()
	for i := range f.Nodes {
		x, node := lr.Symbol(i), &f.Nodes[i]
		if s.Grammar.IsTerminal(x) {
			node.Given = lr.SetOf(x)
		}
		for _, r := range m.routes[x] {
			switch {
			case !m.allVanish(r.skipped):
			case s.Grammar.IsTerminal(r.from):
				node.Given.Add(r.from)
			default:
				node.Sources = append(node.Sources, int(r.from))
			}
		}
	}
	f.Excuse = m.excuse
	s.Work.Firsts = append(s.Work.Firsts, m.finish(f))
}

func (firstKind) title() string { return "FIRST" }

func (firstKind) due(g *lr.Grammar, x lr.Symbol) core.OwnSet {
	members, nullable := g.FirstOf([]lr.Symbol{x})
	return core.OwnSet{Members: members, Epsilon: nullable}
}

func (firstKind) routes(g *lr.Grammar, x lr.Symbol) []route {
	var routes []route
	for _, p := range g.ProductionsOf(x) {
		body := g.Productions()[p].Body
		for i, y := range body {
			routes = append(routes, route{prod: p, skipped: body[:i], from: y})
			if g.IsTerminal(y) {
				break
			}
		}
	}
	return routes
}

func (k firstKind) whyIn(s *core.Sheet, x, t lr.Symbol, r route) string {
	source := k.title()
	if r.from == t {
		source = ""
	}
	return because(s, t, k.title()+"("+s.Grammar.Name(x)+")", r, source)
}

func (firstKind) whyOut(s *core.Sheet, x, t lr.Symbol) string {
	return s.Say(phrase.SetNeverBegins, s.Grammar.Name(x), s.Grammar.Name(t))
}

// A firstMarking adds the judgement of ε to a setsMarking.
type firstMarking struct{ *setsMarking }

// givesNullableApart reports whether the student answered a nullable question
// and, like the textbooks that keep the two apart, wrote no ε in any set.
func (m firstMarking) givesNullableApart() bool {
	for _, own := range m.own {
		if own.Epsilon {
			return false
		}
	}
	return slices.ContainsFunc(m.Work.Exercise.Answers, func(a answer.Answer) bool {
		return a.Question.Kind == rubric.Nullable && a.Value != nil
	})
}

// vanishes reports whether the student takes a symbol to be nullable and, if
// that is wrong and already charged, the mistake.
func (m firstMarking) vanishes(x lr.Symbol) (bool, *core.Finding) {
	if own, ok := m.own[x]; ok && !m.withoutEpsilon {
		return own.Epsilon, own.EpsilonBlame
	}
	return m.Work.Nullable(x)
}

func (m firstMarking) allVanish(symbols []lr.Symbol) bool {
	return !slices.ContainsFunc(symbols, func(x lr.Symbol) bool {
		vanishes, _ := m.vanishes(x)
		return !vanishes
	})
}

// epsilonBlame gives a mistake about the nullability of one of some symbols.
func (m firstMarking) epsilonBlame(symbols []lr.Symbol) *core.Finding {
	for _, x := range symbols {
		if _, cause := m.vanishes(x); cause != nil {
			return cause
		}
	}
	return nil
}

func (m firstMarking) excuse(node int, t lr.Symbol) *core.Finding {
	for _, r := range m.routes[node] {
		brings := m.due(r.from).Members.Has(t) || m.own[r.from].Members.Has(t)
		if cause := m.epsilonBlame(r.skipped); cause != nil && brings {
			return cause
		}
	}
	return nil
}

// judgeEpsilons charges a wrong ε where the student's other sets do not lead to it.
func (m firstMarking) judgeEpsilons() {
	var open []lr.Symbol
	for _, x := range m.Question.Symbols {
		if own, ok := m.own[x]; ok && own.Epsilon != m.due(x).Epsilon {
			open = append(open, x)
		}
	}
	for len(open) > 0 {
		at, cause := m.nextEpsilon(open)
		m.recordEpsilon(open[at], cause)
		open = slices.Delete(open, at, at+1)
	}
}

// nextEpsilon picks the wrong ε to judge next: one that follows from a known
// mistake, else one that breaks the rules, else any.
func (m firstMarking) nextEpsilon(open []lr.Symbol) (int, *core.Finding) {
	breaks := -1
	for i, x := range open {
		written := m.own[x].Epsilon
		if nullable, cause := m.Work.Nullable(x); cause != nil && nullable == written {
			return i, cause
		}
		implied, cause := m.impliedEpsilon(x)
		if implied == written && cause != nil {
			return i, cause
		}
		if implied != written && breaks < 0 {
			breaks = i
		}
	}
	return max(breaks, 0), nil
}

// impliedEpsilon reports whether the student's other sets make a symbol nullable,
// and a mistake that bears on that.
func (m firstMarking) impliedEpsilon(x lr.Symbol) (bool, *core.Finding) {
	var cause *core.Finding
	for _, p := range m.Grammar.ProductionsOf(x) {
		body := m.Grammar.Productions()[p].Body
		if m.allVanish(body) && !slices.Contains(body, x) {
			return true, m.epsilonBlame(body)
		}
		if _, nullable := m.Grammar.FirstOf(body); nullable && cause == nil {
			cause = m.epsilonBlame(body)
		}
	}
	return false, cause
}

func (m firstMarking) recordEpsilon(x lr.Symbol, cause *core.Finding) {
	g, own := m.Grammar, m.own[x]
	d := core.Difference{Code: code.ExtraEpsilon, Key: g.Name(x), Facts: m.within(x, cause, 1), Pos: m.written[x].Pos}
	if own.Epsilon {
		d.Message, d.Why = m.Say(phrase.SetHas, m.name(x), core.Epsilon), m.Say(phrase.SetNotNullable, g.Name(x))
	} else {
		d.Code, d.Message = code.MissingEpsilon, m.Say(phrase.SetLacks, m.name(x), core.Epsilon)
		d.Why = m.Say(phrase.SetNullable, g.Name(x), g.ProductionString(emptying(g, x)))
	}
	m.roots[member{x, epsilonMember}] = cause == nil
	own.EpsilonBlame = m.Record(cause, d).Cause
	m.own[x] = own
}

// emptying gives the shortest production by which a nullable symbol derives ε.
func emptying(g *lr.Grammar, x lr.Symbol) lr.ProdID {
	var best lr.ProdID
	for _, p := range g.ProductionsOf(x) {
		body := g.Productions()[p].Body
		if _, nullable := g.FirstOf(body); nullable && (best == 0 || len(body) < len(g.Productions()[best].Body)) {
			best = p
		}
	}
	return best
}
