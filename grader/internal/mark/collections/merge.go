package collections

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// mergeKind marks which LR(1) states LALR(1) merges.
type mergeKind struct{}

// A merging is the marking of such a list. Its facts are the states that merge into another.
type merging struct {
	*core.Sheet
	model  *core.Model
	names  *core.Naming
	own    *core.OwnAutomaton // nil if there is none to follow through from
	due    [][]lr.StateID     // the groups of the solution
	groups []answer.Group     // as written, with those that overlap joined
}

func newMerging(s *core.Sheet) (*merging, error) {
	model, err := s.Work.Model(lr.LR1)
	if err != nil {
		return nil, err
	}
	m := &merging{Sheet: s, model: model, names: s.Work.Names(lr.LR1), own: s.Work.Automaton(lr.LR1)}
	if at := slices.IndexFunc(s.Work.Automata, func(a *core.OwnAutomaton) bool { return a.Method == lr.LR1 }); at >= 0 {
		m.names = s.Work.Automata[at].Naming
	}
	ids := make([]lr.StateID, len(model.States))
	for id := range ids {
		ids[id] = lr.StateID(id)
	}
	byCore := core.GroupBy(ids, func(id lr.StateID) lr.StateID { return model.States[id].Core })
	m.due = core.Where(byCore, func(group []lr.StateID) bool { return len(group) > 1 })
	return m, nil
}

func (mergeKind) Solve(s *core.Sheet) {
	defer s.Work.BorrowTables()()
	if m, err := newMerging(s); err == nil {
		m.showSolution()
	}
}

func (mergeKind) Compare(s *core.Sheet) {
	defer s.Work.BorrowTables()()
	m, err := newMerging(s)
	if err != nil {
		s.Fail(err)
		return
	}
	m.groups = joinGroups(s.Value.(*answer.Merges).Groups)
	unknown := m.unknownLabels()
	guessed := m.names == nil
	if guessed && len(unknown) > 0 {
		m.names = core.NewNaming(len(m.model.States))
		for id := range m.model.States {
			m.names.Add(answer.Label(strconv.Itoa(id)), strconv.Itoa(id), id, true)
		}
	}
	m.showSolution()
	m.judge()
	if len(unknown) > 0 && len(m.due) > 0 && len(s.Findings) > 0 {
		s.Doubt(code.UnclearAnswer, s.Answer.Pos, s.Say(phrase.MergeUnknown, s.List(unknown)))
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
			if m.names == nil || m.names.Names[label] == "" {
				unknown = append(unknown, string(label))
			}
		}
	}
	return unknown
}

// shareCore reports whether two labels stand for states of the solution with the same items.
func (m *merging) shareCore(a, b answer.Label) bool {
	x, y := m.names.Role(a), m.names.Role(b)
	return x != core.None && y != core.None && m.model.States[x].Core == m.model.States[y].Core
}

// anchor gives a member with the core that most of a group has.
func (m *merging) anchor(group answer.Group) answer.Label {
	peers := func(label answer.Label) int {
		return core.Count(group.Labels, func(other answer.Label) bool { return m.shareCore(label, other) })
	}
	return slices.MaxFunc(group.Labels, func(a, b answer.Label) int { return peers(a) - peers(b) })
}

// ownCores reports whether the student's own sets for two labels have one core,
// and gives a mistake in either. That is nil if they have no such sets.
func (m *merging) ownCores(a, b answer.Label) (same bool, cause *core.Finding) {
	if m.own == nil {
		return false, nil
	}
	var cores [2][]lr.Item
	for _, state := range m.own.States {
		for i, label := range []answer.Label{a, b} {
			if state.Label != label {
				continue
			}
			for _, it := range state.Items {
				cores[i] = append(cores[i], it.Item)
			}
			slices.SortFunc(cores[i], core.CompareItems)
			cause = core.FirstCause(cause, state.Cause)
		}
	}
	return slices.Equal(cores[0], cores[1]), cause
}

func (m *merging) judge() {
	for _, group := range m.due {
		m.Facts += len(group) - 1
	}
	m.Facts = max(m.Facts, 1)
	m.Everything = len(m.groups) == 1 && len(m.groups[0].Labels) >= len(m.model.States)
	for _, group := range m.due {
		m.judgeDue(group)
	}
	for _, group := range m.groups {
		m.judgeWritten(group)
	}
	if len(m.Detail.Written.Rows) == 0 {
		m.Detail.Written = m.Detail.Expected
	}
}

// judgeDue charges the states of a group that are not with most of the others.
func (m *merging) judgeDue(due []lr.StateID) {
	var home answer.Group
	var together []lr.StateID
	for _, group := range m.groups {
		members := core.Where(due, func(id lr.StateID) bool { return m.has(group, id) })
		if len(members) > len(together) {
			home, together = group, members
		}
	}
	anchor := due[max(slices.IndexFunc(due, func(id lr.StateID) bool { _, ok := m.names.Label(id); return ok }), 0)]
	if len(together) > 0 {
		anchor = together[0]
	}
	var names []string
	for _, id := range due {
		names = append(names, m.names.Name(id))
	}
	var spans []result.Span
	carried := true
	common, parts := m.model.States[anchor].Core, m.parts(due)
	earlier := m.Work.SplitCause(common, parts)
	for _, id := range due {
		if id == anchor || slices.Contains(together, id) {
			continue
		}
		inCollection := m.apartCause(anchor, id)
		cause := core.FirstCause(inCollection, earlier)
		carried = carried && cause != nil
		v := m.Record(cause, core.Difference{
			Code: code.MissingMerge, Key: m.model.States[due[0]].Key, Facts: 1, Absent: core.OneIf(cause == nil), Pos: home.Pos,
			Message: m.Say(phrase.MergeMissing, m.List(names)), Why: m.Say(phrase.MergeSameCore, core.SpellKernel(m.Sheet, &m.model.States[id])),
		})
		if inCollection == nil {
			m.Work.Splits = append(m.Work.Splits, core.Split{Sheet: m.Sheet, Core: common, Parts: parts, Cause: v.Cause})
		}
	}
	for i, id := range due {
		spans = append(spans, core.SpanOf(names[i], len(together) > 1 && slices.Contains(together, id), true, carried))
	}
	m.Detail.Written.Rows = append(m.Detail.Written.Rows, core.LineOf(m.Say(phrase.MergeTitle), spans...))
}

// has reports whether a written group has a state of the solution.
func (m *merging) has(group answer.Group, id lr.StateID) bool {
	return slices.ContainsFunc(group.Labels, func(label answer.Label) bool { return m.names.Role(label) == int(id) })
}

// apartCause gives the mistake for which the student's own collection does not merge two states.
func (m *merging) apartCause(anchor, id lr.StateID) *core.Finding {
	if m.own == nil {
		return nil
	}
	a, _ := m.names.Label(anchor)
	b, ok := m.names.Label(id)
	if !ok {
		return m.own.Lost[id]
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
		if label == anchor || m.shareCore(label, anchor) {
			continue
		}
		same, cause := m.ownCores(anchor, label)
		if !same {
			cause = nil
		}
		name, other := m.names.Written(label), m.names.Written(anchor)
		d := core.Difference{Code: code.WrongMerge, Key: "?", Facts: 1, Pos: group.Pos, Message: m.Say(phrase.MergeWrong, name, other)}
		if len(m.due) == 0 {
			d.Why = m.Say(phrase.MergeNothing)
		} else if a, b := m.names.Role(label), m.names.Role(anchor); a != core.None && b != core.None {
			x, y := &m.model.States[a], &m.model.States[b]
			d.Key, d.Why = min(x.Key, y.Key)+max(x.Key, y.Key), m.Say(phrase.MergeCores, name, core.SpellKernel(m.Sheet, x), other, core.SpellKernel(m.Sheet, y))
		}
		m.Record(cause, d)
		m.Detail.Written.Rows = append(m.Detail.Written.Rows, core.LineOf(m.Say(phrase.MergeTitle), core.SpanOf(other, true, false, cause != nil), core.SpanOf(name, true, false, cause != nil)))
	}
}

func (m *merging) showSolution() {
	m.Detail.Layout = result.Sets
	for _, group := range m.due {
		spans := make([]result.Span, len(group))
		for i, id := range group {
			spans[i].Text = m.names.Name(id)
		}
		m.Detail.Expected.Rows = append(m.Detail.Expected.Rows, core.LineOf(m.Say(phrase.MergeTitle), spans...))
	}
	if len(m.due) == 0 {
		m.Detail.Expected.Rows = []result.Row{core.LineOf(m.Say(phrase.MergeTitle))}
	}
}

// parts counts the states that a list of merges makes of a group of the solution, of those that the student has.
func (m *merging) parts(due []lr.StateID) int {
	parts, seen := 0, map[int]bool{}
	for _, id := range due {
		at := slices.IndexFunc(m.groups, func(group answer.Group) bool { return m.has(group, id) })
		if _, has := m.names.Label(id); !seen[at] && (has || m.own == nil) {
			parts++
			seen[at] = at >= 0
		}
	}
	return parts
}
