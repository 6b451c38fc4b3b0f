package mark

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// mergeKind marks which LR(1) states LALR(1) merges.
type mergeKind struct{}

// A merging is the marking of such a list. Its facts are the states that merge into another.
type merging struct {
	*sheet
	model  *model
	names  *naming
	own    *ownAutomaton  // nil if there is none to follow through from
	due    [][]lr.StateID // the groups of the solution
	groups []answer.Group // as written, with those that overlap joined
}

func newMerging(s *sheet) (*merging, error) {
	model, err := s.work.model(lr.LR1)
	if err != nil {
		return nil, err
	}
	m := &merging{sheet: s, model: model, names: s.work.names(lr.LR1), own: s.work.automaton(lr.LR1)}
	if at := slices.IndexFunc(s.work.automata, func(a *ownAutomaton) bool { return a.method == lr.LR1 }); at >= 0 {
		m.names = s.work.automata[at].naming
	}
	index := map[lr.StateID]int{}
	for id, state := range model.states {
		if _, ok := index[state.core]; !ok {
			index[state.core], m.due = len(m.due), append(m.due, nil)
		}
		m.due[index[state.core]] = append(m.due[index[state.core]], lr.StateID(id))
	}
	m.due = slices.DeleteFunc(m.due, func(group []lr.StateID) bool { return len(group) < 2 })
	return m, nil
}

func (mergeKind) solve(s *sheet) {
	defer s.work.borrowTables()()
	if m, err := newMerging(s); err == nil {
		m.showSolution()
	}
}

func (mergeKind) compare(s *sheet) {
	defer s.work.borrowTables()()
	m, err := newMerging(s)
	if err != nil {
		s.fail(err)
		return
	}
	m.groups = joinGroups(s.value.(*answer.Merges).Groups)
	unknown := m.unknownLabels()
	guessed := m.names == nil
	if guessed && len(unknown) > 0 {
		m.names = newNaming(len(m.model.states))
		for id := range m.model.states {
			m.names.add(answer.Label(strconv.Itoa(id)), strconv.Itoa(id), id, true)
		}
	}
	m.showSolution()
	m.judge()
	if len(unknown) > 0 && len(m.due) > 0 && len(s.findings) > 0 {
		s.doubt(code.UnclearAnswer, s.answer.Pos, s.say(phrase.MergeUnknown, s.list(unknown)))
	}
}

// joinGroups joins the groups that share a state, as when merges are listed in pairs, and drops those of one state.
func joinGroups(written []answer.Group) []answer.Group {
	var groups []answer.Group
	for _, group := range written {
		joined := answer.Group{Pos: group.Pos}
		add := func(labels []answer.Label) {
			for _, label := range labels {
				if !slices.Contains(joined.Labels, label) {
					joined.Labels = append(joined.Labels, label)
				}
			}
		}
		groups = slices.DeleteFunc(groups, func(earlier answer.Group) bool {
			overlaps := slices.ContainsFunc(earlier.Labels, func(label answer.Label) bool { return slices.Contains(group.Labels, label) })
			if overlaps {
				add(earlier.Labels)
			}
			return overlaps
		})
		if add(group.Labels); len(joined.Labels) > 1 {
			groups = append(groups, joined)
		}
	}
	return groups
}

func (m *merging) unknownLabels() []string {
	var unknown []string
	for _, group := range m.groups {
		for _, label := range group.Labels {
			if m.names == nil || m.names.names[label] == "" {
				unknown = append(unknown, string(label))
			}
		}
	}
	return unknown
}

// core gives the LR(0) state with a label's items, or none.
func (m *merging) core(label answer.Label) int {
	if id, ok := m.names.state(label); ok {
		return int(m.model.states[id].core)
	}
	return none
}

// anchor gives a member with the core that most of a group has.
func (m *merging) anchor(group answer.Group) answer.Label {
	peers := func(label answer.Label) int {
		count := 0
		for _, other := range group.Labels {
			count += oneIf(m.core(label) != none && m.core(other) == m.core(label))
		}
		return count
	}
	return slices.MaxFunc(group.Labels, func(a, b answer.Label) int { return peers(a) - peers(b) })
}

// ownCores reports whether the student's own sets for two labels have one core,
// and gives a mistake in either. That is nil if they have no such sets.
func (m *merging) ownCores(a, b answer.Label) (same bool, cause *finding) {
	if m.own == nil {
		return false, nil
	}
	var cores [2][]lr.Item
	for _, state := range m.own.states {
		for i, label := range []answer.Label{a, b} {
			if state.label != label {
				continue
			}
			for _, it := range state.items {
				cores[i] = append(cores[i], it.Item)
			}
			slices.SortFunc(cores[i], compareItems)
			cause = firstCause(cause, state.cause)
		}
	}
	return slices.Equal(cores[0], cores[1]), cause
}

func (m *merging) judge() {
	for _, group := range m.due {
		m.facts += len(group) - 1
	}
	m.facts = max(m.facts, 1)
	for _, group := range m.due {
		m.judgeDue(group)
	}
	for _, group := range m.groups {
		m.judgeWritten(group)
	}
	if len(m.detail.Written.Rows) == 0 {
		m.detail.Written = m.detail.Expected
	}
}

// judgeDue charges the states of a group that are not with most of the others.
func (m *merging) judgeDue(due []lr.StateID) {
	var home answer.Group
	var together []lr.StateID
	for _, group := range m.groups {
		members := slices.DeleteFunc(slices.Clone(due), func(id lr.StateID) bool {
			return !slices.ContainsFunc(group.Labels, func(label answer.Label) bool { return m.names.role(label) == int(id) })
		})
		if len(members) > len(together) {
			home, together = group, members
		}
	}
	anchor := due[max(slices.IndexFunc(due, func(id lr.StateID) bool { _, ok := m.names.label(id); return ok }), 0)]
	if len(together) > 0 {
		anchor = together[0]
	}
	var names []string
	for _, id := range due {
		names = append(names, m.names.name(id))
	}
	var spans []result.Span
	carried := true
	core, parts := m.model.states[anchor].core, m.parts(due)
	earlier := m.work.splitCause(core, parts)
	for _, id := range due {
		if id == anchor || slices.Contains(together, id) {
			continue
		}
		inCollection := m.apartCause(anchor, id)
		cause := firstCause(inCollection, earlier)
		carried = carried && cause != nil
		root := m.record(cause, difference{
			code: code.MissingMerge, key: m.model.states[due[0]].key, facts: 1, absent: oneIf(cause == nil), pos: home.Pos,
			message: m.say(phrase.MergeMissing, m.list(names)), why: m.say(phrase.MergeSameCore, spellKernel(m.sheet, &m.model.states[id])),
		})
		if inCollection == nil {
			m.work.splits = append(m.work.splits, split{m.sheet, core, parts, root})
		}
	}
	for i, id := range due {
		spans = append(spans, spanOf(names[i], len(together) > 1 && slices.Contains(together, id), true, carried))
	}
	m.detail.Written.Rows = append(m.detail.Written.Rows, lineOf(m.say(phrase.MergeTitle), spans...))
}

// groupOf gives the index of the written group that has a state, or -1.
func (m *merging) groupOf(id lr.StateID) int {
	return slices.IndexFunc(m.groups, func(group answer.Group) bool {
		return slices.ContainsFunc(group.Labels, func(label answer.Label) bool { return m.names.role(label) == int(id) })
	})
}

// apartCause gives the mistake for which the student's own collection does not merge two states.
func (m *merging) apartCause(anchor, id lr.StateID) *finding {
	if m.own == nil {
		return nil
	}
	a, _ := m.names.label(anchor)
	b, ok := m.names.label(id)
	if !ok {
		return m.own.lost[id]
	}
	if same, cause := m.ownCores(a, b); !same {
		return cause
	}
	return nil
}

// judgeWritten charges the members of a group that have another core than the rest.
func (m *merging) judgeWritten(group answer.Group) {
	anchor := m.anchor(group)
	for _, label := range group.Labels {
		if label == anchor || m.core(label) != none && m.core(label) == m.core(anchor) {
			continue
		}
		same, cause := m.ownCores(anchor, label)
		if !same {
			cause = nil
		}
		name, other := m.names.written(label), m.names.written(anchor)
		d := difference{code: code.WrongMerge, key: "?", facts: 1, pos: group.Pos, message: m.say(phrase.MergeWrong, name, other)}
		if len(m.due) == 0 {
			d.why = m.say(phrase.MergeNothing)
		} else if a, b := m.names.role(label), m.names.role(anchor); a != none && b != none {
			x, y := &m.model.states[a], &m.model.states[b]
			d.key, d.why = min(x.key, y.key)+max(x.key, y.key), m.say(phrase.MergeCores, name, spellKernel(m.sheet, x), other, spellKernel(m.sheet, y))
		}
		m.record(cause, d)
		m.detail.Written.Rows = append(m.detail.Written.Rows, lineOf(m.say(phrase.MergeTitle), spanOf(other, true, false, cause != nil), spanOf(name, true, false, cause != nil)))
	}
}

func (m *merging) showSolution() {
	m.detail.Layout = result.Sets
	for _, group := range m.due {
		spans := make([]result.Span, len(group))
		for i, id := range group {
			spans[i].Text = m.names.name(id)
		}
		m.detail.Expected.Rows = append(m.detail.Expected.Rows, lineOf(m.say(phrase.MergeTitle), spans...))
	}
	if len(m.due) == 0 {
		m.detail.Expected.Rows = []result.Row{lineOf(m.say(phrase.MergeTitle))}
	}
}
