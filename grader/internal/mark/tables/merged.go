package tables

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/lr"
)

// mergings gives the LALR automata that come of merging the student's LR(1)
// states. After a slip in a closure, states with one kernel no longer have one
// core, and the student may go by either.
func (im implication) mergings(canonical *core.OwnAutomaton) []*core.OwnAutomaton {
	byKernel := groupStates(canonical, core.InKernel)
	byCore := groupStates(canonical, func(lr.Item) bool { return true })
	all := []*core.OwnAutomaton{im.merge(canonical, byKernel)}
	if len(byCore) > len(byKernel) {
		all = append(all, im.merge(canonical, byCore))
	}
	return all
}

// groupStates groups the states that agree in the items that count. Right states
// come first, so that they decide what a group stands for.
func groupStates(a *core.OwnAutomaton, counts func(lr.Item) bool) [][]*core.OwnState {
	states := make([]*core.OwnState, len(a.States))
	for i := range a.States {
		states[i] = &a.States[i]
	}
	rank := func(s *core.OwnState) int {
		return core.OneIf(s.Role == core.None) + core.OneIf(s.Surplus != nil) + core.OneIf(len(s.Blame) > 0)
	}
	slices.SortStableFunc(states, func(s, t *core.OwnState) int { return rank(s) - rank(t) })
	return core.GroupBy(states, func(s *core.OwnState) string {
		items := slices.Clone(s.Invented)
		for _, it := range s.Items {
			items = append(items, it.Item)
		}
		items = core.Where(items, counts)
		slices.SortFunc(items, core.CompareItems)
		return fmt.Sprint(items)
	})
}

// merge makes one state of each group, under the labels of solutionAutomaton.
func (im implication) merge(canonical *core.OwnAutomaton, groups [][]*core.OwnState) *core.OwnAutomaton {
	a := im.solutionAutomaton()
	a.States, a.First, a.Lost = nil, canonical.First, map[lr.StateID]*core.Finding{}
	labels := map[answer.Label]answer.Label{} // from LR(1) to LALR
	for label, id := range canonical.Naming.States {
		labels[label] = a.Labels[canonical.Model.States[id].Core]
	}
	players := make([]*core.OwnState, len(im.model.States))
	for i, parts := range groups {
		s, lead := unite(parts), parts[0]
		if s.Automaton = a; lead.Role != core.None {
			s.Role = int(canonical.Model.States[lead.Role].Core)
		}
		if s.Role != core.None && players[s.Role] == nil {
			players[s.Role], s.Label = lead, a.Labels[lr.StateID(s.Role)]
		} else {
			s.Label, s.Surplus = answer.Label("+"+strconv.Itoa(i)), core.FirstCause(lead.Surplus, s.Cause, a.First)
			a.Add(s.Label, string(s.Label), s.Role, false)
		}
		for _, part := range parts {
			labels[part.Label] = s.Label
		}
		a.States = append(a.States, s)
	}
	for id, m := range canonical.Model.States {
		if players[m.Core] == nil {
			a.Lost[m.Core] = core.FirstCause(a.Lost[m.Core], canonical.Lost[lr.StateID(id)], a.First)
		}
	}
	for i, parts := range groups {
		im.mergeEdges(&a.States[i], parts, labels)
	}
	return a
}

// unite gives a state the items and lookaheads of all its parts, and the mistakes behind them.
func unite(parts []*core.OwnState) core.OwnState {
	s := core.OwnState{Role: core.None, Blame: map[string]*core.Finding{}, Drifts: map[core.ItemLookahead]*core.Finding{}}
	for _, part := range parts {
		for _, it := range part.Items {
			if at := core.IndexOfItem(s.Items, it.Item); at >= 0 {
				s.Items[at].Lookaheads.AddAll(it.Lookaheads)
			} else {
				s.Items = append(s.Items, it)
			}
		}
		maps.Copy(s.Blame, part.Blame)
		maps.Copy(s.Drifts, part.Drifts)
		s.Miscopies, s.Cause = append(s.Miscopies, part.Miscopies...), core.FirstCause(s.Cause, part.Cause)
	}
	return s
}

// mergeEdges gives a state the edges of its parts. Where they disagree it takes
// a wrong one, since the right one needs no excuse.
func (im implication) mergeEdges(s *core.OwnState, parts []*core.OwnState, labels map[answer.Label]answer.Label) {
	a := s.Automaton
	s.Next, s.Detours = map[lr.Symbol]answer.Label{}, map[lr.Symbol]*core.Finding{}
	for x := range lr.Symbol(im.Grammar.NumSymbols()) {
		due := im.model.Next(s.Role, x)
		var cause *core.Finding
		for _, part := range parts {
			cause = core.FirstCause(cause, part.Detours[x])
			if to, ok := labels[part.Next[x]]; ok && (s.Next[x] == "" || a.Role(to) != due) {
				s.Next[x] = to
			}
		}
		if to, leads := s.Next[x]; a.Role(to) != due || leads && due == core.None {
			s.Detours[x] = core.FirstCause(cause, s.Cause, a.First)
		}
	}
}
