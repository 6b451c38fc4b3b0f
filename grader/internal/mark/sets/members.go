package sets

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/mark/flow"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A setGap is the terminals that one set lacks, and has in excess, for one reason.
type setGap struct {
	of             lr.Symbol
	missing, extra lr.Set
	cause          *core.Finding
}

// addGap puts a drift into the gap of its set and cause.
func addGap(gaps []setGap, d flow.Drift, cause *core.Finding) []setGap {
	at := slices.IndexFunc(gaps, func(g setGap) bool { return g.of == lr.Symbol(d.Node) && g.cause == cause })
	if at < 0 {
		at, gaps = len(gaps), append(gaps, setGap{of: lr.Symbol(d.Node), cause: cause})
	}
	if d.Extra {
		gaps[at].extra.Add(d.Symbol)
	} else {
		gaps[at].missing.Add(d.Symbol)
	}
	return gaps
}

// judgeMembers charges each wrong terminal where it arises, and carries it where it spreads.
func (m *setsMarking) judgeMembers(drifts []flow.Drift) {
	var roots, carried []setGap
	for _, d := range drifts {
		if d.IsRoot() {
			m.roots[member{lr.Symbol(d.Node), d.Symbol}] = true
			roots = addGap(roots, d, nil)
		}
	}
	m.chargeGaps(roots)
	for _, d := range drifts {
		if d.IsRoot() {
			continue
		}
		cause := d.Cause
		if cause == nil {
			cause = m.own[lr.Symbol(d.Origin)].Blame[d.Symbol]
		}
		carried = addGap(carried, d, cause)
	}
	for _, gap := range carried {
		m.recordGaps(plainCode(gap), gap)
	}
}

func plainCode(gap setGap) code.Code {
	switch {
	case gap.extra.Len() == 0:
		return code.MissingMember
	case gap.missing.Len() == 0:
		return code.ExtraMember
	}
	return code.WrongMember
}

// chargeGaps makes one mistake of the gaps that share a misconception, and one or two of each other gap.
func (m *setsMarking) chargeGaps(gaps []setGap) {
	for i := range gaps {
		if gap := &gaps[i]; m.Question.Kind == rubric.Follow && gap.of == m.Grammar.Start() && gap.missing.Has(lr.End) {
			gap.missing.Remove(lr.End)
			m.recordGaps(code.MissingEndMarker, setGap{of: gap.of, missing: lr.SetOf(lr.End)})
		}
	}
	stopped := m.explainedBy(gaps, func(r route) bool { return len(r.skipped) > 0 })
	unpassed := m.explainedBy(gaps, func(r route) bool { return r.inherited && r.prod != 0 })
	if len(unpassed) > len(stopped) {
		m.chargeHabit(code.FollowNotPassed, unpassed)
	}
	m.chargeHabit(code.StopsAtNullable, stopped)
	m.chargeHabit(code.FollowNotPassed, unpassed)
	for _, gap := range gaps {
		if gap.missing.Len() == 1 && gap.extra.Len() == 1 {
			m.recordGaps(code.WrongMember, gap)
			continue
		}
		if gap.missing.Len() > 0 {
			m.recordGaps(code.MissingMember, setGap{of: gap.of, missing: gap.missing})
		}
		if gap.extra.Len() > 0 {
			m.recordGaps(code.ExtraMember, setGap{of: gap.of, extra: gap.extra})
		}
	}
}

// explainedBy lists the gaps that come of never taking some routes. One written
// terminal that only they could have brought disproves the habit.
func (m *setsMarking) explainedBy(gaps []setGap, ignored func(route) bool) []*setGap {
	var explained []*setGap
	for i := range gaps {
		if gap := &gaps[i]; gap.missing.Len() > 0 && gap.missing.Minus(m.onlyThrough(gap.of, ignored)).Len() == 0 {
			explained = append(explained, gap)
		}
	}
	for x, own := range m.own {
		if explained != nil && m.onlyThrough(x, ignored).Intersect(own.Members).Len() > 0 {
			return nil
		}
	}
	return explained
}

// chargeHabit makes one mistake of what some gaps still lack, and takes that out of them.
func (m *setsMarking) chargeHabit(c code.Code, gaps []*setGap) {
	var lacking []setGap
	for _, gap := range gaps {
		if gap.missing.Len() > 0 {
			lacking = append(lacking, setGap{of: gap.of, missing: gap.missing})
			gap.missing = lr.Set{}
		}
	}
	if lacking != nil {
		m.recordGaps(c, lacking...)
	}
}

// onlyThrough gives the terminals that reach a set by the chosen routes and no
// others, when the other sets of the answer are as the student has them.
func (m *setsMarking) onlyThrough(x lr.Symbol, chosen func(route) bool) lr.Set {
	var through, otherwise lr.Set
	for _, r := range m.routes[x] {
		members := r.members(m.Grammar)
		if chosen(r) {
			through.AddAll(members)
			continue
		}
		if r.inherited == (m.Question.Kind == rubric.Follow) {
			if r.from == x {
				continue
			}
			if own, ok := m.own[r.from]; ok {
				members = members.Intersect(own.Members)
			}
		}
		otherwise.AddAll(members)
	}
	return through.Minus(otherwise)
}

// recordGaps makes one finding of some gaps that have the same cause.
func (m *setsMarking) recordGaps(c code.Code, gaps ...setGap) {
	d := core.Difference{Code: c, Pos: m.written[gaps[0].of].Pos}
	var keys, messages []string
	for _, gap := range gaps {
		d.Facts += m.within(gap.of, gap.cause, max(gap.missing.Len(), gap.extra.Len()))
		keys = append(keys, m.Grammar.Name(gap.of)+"-"+core.SetKey(m.Grammar, gap.missing)+"+"+core.SetKey(m.Grammar, gap.extra))
		messages = append(messages, m.describeGap(m.name(gap.of), gap.missing, gap.extra))
	}
	d.Key, d.Message = strings.Join(keys, ";"), strings.Join(messages, "; ")
	if gaps[0].cause == nil {
		d.Why = m.explainGap(gaps[0])
	}
	root := m.Record(gaps[0].cause, d).Cause
	for _, gap := range gaps {
		for t := range gap.missing.Union(gap.extra).All() {
			m.own[gap.of].Blame[t] = root
		}
	}
}

func (m *setsMarking) describeGap(name string, missing, extra lr.Set) string {
	lacks, has := m.List(core.SymbolNames(m.Grammar, missing)), m.List(core.SymbolNames(m.Grammar, extra))
	switch {
	case extra.Len() == 0:
		return m.Say(phrase.SetLacks, name, lacks)
	case missing.Len() == 0:
		return m.Say(phrase.SetHas, name, has)
	}
	return m.Say(phrase.SetHasInstead, name, has, lacks)
}

func (m *setsMarking) explainGap(gap setGap) string {
	if gap.missing.Len() == 0 {
		return m.rules.whyOut(m.Sheet, gap.of, anyOf(gap.extra))
	}
	t := anyOf(gap.missing)
	var why string
	for _, r := range m.routes[gap.of] {
		if r.from == gap.of && r.inherited == (m.Question.Kind == rubric.Follow) || !r.members(m.Grammar).Has(t) {
			continue
		}
		why = m.rules.whyIn(m.Sheet, gap.of, t, r)
		if own, ok := m.own[r.from]; !ok || own.Members.Has(t) {
			break // a reason that the student's own sets bear out
		}
	}
	return why
}

// because words the reason that a terminal is in a set: a production, the
// symbols that it skips, and the set (if any) that the terminal comes from.
func because(s *core.Sheet, t lr.Symbol, set string, r route, source string) string {
	g := s.Grammar
	reasons := []string{g.ProductionString(r.prod)}
	if len(r.skipped) > 0 {
		reasons = append(reasons, g.Spell(r.skipped)+" ⇒* "+core.Epsilon)
	}
	if source != "" {
		reasons = append(reasons, g.Name(t)+" ∈ "+source+"("+g.Name(r.from)+")")
	}
	return s.Say(phrase.SetBecause, g.Name(t), set, s.List(reasons))
}

// anyOf gives a member of a set that is not empty, the same each time.
func anyOf(set lr.Set) lr.Symbol {
	for x := range set.All() {
		return x
	}
	return lr.End
}
