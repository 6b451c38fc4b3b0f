package mark

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

// mergings gives the LALR automata that come of merging the student's LR(1)
// states. After a slip in a closure, states with one kernel no longer have one
// core, and the student may go by either.
func (im implication) mergings(canonical *ownAutomaton) []*ownAutomaton {
	byKernel := groupStates(canonical, inKernel)
	byCore := groupStates(canonical, func(lr.Item) bool { return true })
	all := []*ownAutomaton{im.merge(canonical, byKernel)}
	if len(byCore) > len(byKernel) {
		all = append(all, im.merge(canonical, byCore))
	}
	return all
}

// groupStates groups the states that agree in the items that count. Right states
// come first, so that they decide what a group stands for.
func groupStates(a *ownAutomaton, counts func(lr.Item) bool) [][]*ownState {
	states := make([]*ownState, len(a.states))
	for i := range a.states {
		states[i] = &a.states[i]
	}
	rank := func(s *ownState) int {
		return oneIf(s.role == none) + oneIf(s.surplus != nil) + oneIf(len(s.blame) > 0)
	}
	slices.SortStableFunc(states, func(s, t *ownState) int { return rank(s) - rank(t) })
	var groups [][]*ownState
	index := map[string]int{}
	for _, s := range states {
		items := slices.Clone(s.invented)
		for _, it := range s.items {
			items = append(items, it.Item)
		}
		items = slices.DeleteFunc(items, func(it lr.Item) bool { return !counts(it) })
		slices.SortFunc(items, compareItems)
		key := fmt.Sprint(items)
		if _, ok := index[key]; !ok {
			index[key], groups = len(groups), append(groups, nil)
		}
		groups[index[key]] = append(groups[index[key]], s)
	}
	return groups
}

// merge makes one state of each group, under the labels of solutionAutomaton.
func (im implication) merge(canonical *ownAutomaton, groups [][]*ownState) *ownAutomaton {
	a := im.solutionAutomaton()
	a.states, a.first, a.lost = nil, canonical.first, map[lr.StateID]*finding{}
	labels := map[answer.Label]answer.Label{} // from LR(1) to LALR
	for label, id := range canonical.naming.states {
		labels[label] = a.labels[canonical.model.states[id].core]
	}
	players := make([]*ownState, len(im.model.states))
	for i, parts := range groups {
		s, lead := unite(parts), parts[0]
		if s.automaton = a; lead.role != none {
			s.role = int(canonical.model.states[lead.role].core)
		}
		if s.role != none && players[s.role] == nil {
			players[s.role], s.label = lead, a.labels[lr.StateID(s.role)]
		} else {
			s.label, s.surplus = answer.Label("+"+strconv.Itoa(i)), firstCause(lead.surplus, s.cause, a.first)
			a.add(s.label, string(s.label), s.role, false)
		}
		for _, part := range parts {
			labels[part.label] = s.label
		}
		a.states = append(a.states, s)
	}
	for id, m := range canonical.model.states {
		if players[m.core] == nil {
			a.lost[m.core] = firstCause(a.lost[m.core], canonical.lost[lr.StateID(id)], a.first)
		}
	}
	for i, parts := range groups {
		im.mergeEdges(&a.states[i], parts, labels)
	}
	return a
}

// unite gives a state the items and lookaheads of all its parts, and the mistakes behind them.
func unite(parts []*ownState) ownState {
	s := ownState{role: none, blame: map[string]*finding{}, drifts: map[itemLookahead]*finding{}}
	for _, part := range parts {
		for _, it := range part.items {
			if at := indexOfItem(s.items, it.Item); at >= 0 {
				s.items[at].Lookaheads.AddAll(it.Lookaheads)
			} else {
				s.items = append(s.items, it)
			}
		}
		maps.Copy(s.blame, part.blame)
		maps.Copy(s.drifts, part.drifts)
		s.miscopies, s.cause = append(s.miscopies, part.miscopies...), firstCause(s.cause, part.cause)
	}
	return s
}

// mergeEdges gives a state the edges of its parts. Where they disagree it takes
// a wrong one, since the right one needs no excuse.
func (im implication) mergeEdges(s *ownState, parts []*ownState, labels map[answer.Label]answer.Label) {
	a := s.automaton
	s.next, s.detours = map[lr.Symbol]answer.Label{}, map[lr.Symbol]*finding{}
	for x := range lr.Symbol(im.grammar.NumSymbols()) {
		due := im.model.next(s.role, x)
		var cause *finding
		for _, part := range parts {
			cause = firstCause(cause, part.detours[x])
			if to, ok := labels[part.next[x]]; ok && (s.next[x] == "" || a.role(to) != due) {
				s.next[x] = to
			}
		}
		if to, leads := s.next[x]; a.role(to) != due || leads && due == none {
			s.detours[x] = firstCause(cause, s.cause, a.first)
		}
	}
}
