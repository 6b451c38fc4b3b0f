package mark

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// firstKind marks FIRST sets.
type firstKind struct{}

func (k firstKind) solve(s *sheet) { newSetsMarking(s, k).show() }

func (k firstKind) compare(s *sheet) {
	m := firstMarking{newSetsMarking(s, k)}
	m.withoutEpsilon = m.givesNullableApart()
	m.judgeEpsilons()
	f := m.newFlow()
	for i := range f.nodes {
		x, node := lr.Symbol(i), &f.nodes[i]
		if s.grammar.IsTerminal(x) {
			node.given = lr.SetOf(x)
		}
		for _, r := range m.routes(x) {
			switch {
			case !m.allVanish(r.skipped):
			case s.grammar.IsTerminal(r.from):
				node.given.Add(r.from)
			default:
				node.sources = append(node.sources, int(r.from))
			}
		}
	}
	f.excuse = m.excuse
	s.work.firsts = append(s.work.firsts, m.finish(f))
}

func (firstKind) title() string { return "FIRST" }

func (firstKind) due(g *lr.Grammar, x lr.Symbol) ownSet {
	members, nullable := g.FirstOf([]lr.Symbol{x})
	return ownSet{members: members, epsilon: nullable}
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

func (k firstKind) whyIn(s *sheet, x, t lr.Symbol, r route) string {
	source := k.title()
	if r.from == t {
		source = ""
	}
	return s.because(t, k.title()+"("+s.grammar.Name(x)+")", r, source)
}

func (firstKind) whyOut(s *sheet, x, t lr.Symbol) string {
	return s.say(phrase.SetNeverBegins, s.grammar.Name(x), s.grammar.Name(t))
}

// A firstMarking adds the judgement of ε to a setsMarking.
type firstMarking struct{ *setsMarking }

// givesNullableApart reports whether the student answered a nullable question
// and, like the textbooks that keep the two apart, wrote no ε in any set.
func (m firstMarking) givesNullableApart() bool {
	for _, own := range m.own {
		if own.epsilon {
			return false
		}
	}
	return slices.ContainsFunc(m.work.exercise.Answers, func(a answer.Answer) bool {
		return a.Question.Kind == rubric.Nullable && a.Value != nil
	})
}

// vanishes reports whether the student takes a symbol to be nullable and, if
// that is wrong and already charged, the mistake.
func (m firstMarking) vanishes(x lr.Symbol) (bool, *finding) {
	if own, ok := m.own[x]; ok && !m.withoutEpsilon {
		return own.epsilon, own.epsilonBlame
	}
	return m.work.nullable(x)
}

func (m firstMarking) allVanish(symbols []lr.Symbol) bool {
	return !slices.ContainsFunc(symbols, func(x lr.Symbol) bool {
		vanishes, _ := m.vanishes(x)
		return !vanishes
	})
}

// epsilonBlame gives a mistake about the nullability of one of some symbols.
func (m firstMarking) epsilonBlame(symbols []lr.Symbol) *finding {
	for _, x := range symbols {
		if _, cause := m.vanishes(x); cause != nil {
			return cause
		}
	}
	return nil
}

func (m firstMarking) excuse(node int, t lr.Symbol) *finding {
	for _, r := range m.routes(lr.Symbol(node)) {
		brings := m.due(r.from).members.Has(t) || m.own[r.from].members.Has(t)
		if cause := m.epsilonBlame(r.skipped); cause != nil && brings {
			return cause
		}
	}
	return nil
}

// judgeEpsilons charges a wrong ε where the student's other sets do not lead to it.
func (m firstMarking) judgeEpsilons() {
	var open []lr.Symbol
	for _, x := range m.question.Symbols {
		if own, ok := m.own[x]; ok && own.epsilon != m.due(x).epsilon {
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
func (m firstMarking) nextEpsilon(open []lr.Symbol) (int, *finding) {
	breaks := -1
	for i, x := range open {
		written := m.own[x].epsilon
		if nullable, cause := m.work.nullable(x); cause != nil && nullable == written {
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
func (m firstMarking) impliedEpsilon(x lr.Symbol) (bool, *finding) {
	var cause *finding
	for _, p := range m.grammar.ProductionsOf(x) {
		body := m.grammar.Productions()[p].Body
		if m.allVanish(body) && !slices.Contains(body, x) {
			return true, m.epsilonBlame(body)
		}
		if _, nullable := m.grammar.FirstOf(body); nullable && cause == nil {
			cause = m.epsilonBlame(body)
		}
	}
	return false, cause
}

func (m firstMarking) recordEpsilon(x lr.Symbol, cause *finding) {
	g, own := m.grammar, m.own[x]
	d := difference{code: code.ExtraEpsilon, key: g.Name(x), facts: 1, pos: m.written[x].Pos}
	if own.epsilon {
		d.message, d.why = m.say(phrase.SetHas, m.name(x), epsilon), m.say(phrase.SetNotNullable, g.Name(x))
	} else {
		d.code, d.message = code.MissingEpsilon, m.say(phrase.SetLacks, m.name(x), epsilon)
		d.why = m.say(phrase.SetNullable, g.Name(x), g.ProductionString(emptying(g, x)))
	}
	m.roots[member{x, epsilonMember}] = cause == nil
	own.epsilonBlame = m.record(cause, d)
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
