package mark

import (
	"cmp"
	"maps"
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

// namings lists all that the student's labels may mean in the automaton of a
// method: a table and a collection need not be numbered alike. If they wrote
// neither, it lists only nil.
func (w *work) namings(method lr.Method) []*naming {
	all := []*naming{w.names(method)}
	add := func(n *naming) {
		if n != nil && !slices.Contains(all, n) {
			all = append(all, n)
		}
	}
	for _, t := range w.tables {
		if sameStates(t.method, method) {
			add(t.naming)
		}
	}
	for _, a := range w.automata {
		if sameStates(a.method, method) {
			add(a.naming)
		}
	}
	add(w.unaskedNames(method))
	return all
}

// A labelVote is some evidence that a label stands for a state.
type labelVote struct {
	label  answer.Label
	state  lr.StateID
	weight int
}

// castVote adds to the evidence for a label and a state.
func castVote(votes []labelVote, vote labelVote) []labelVote {
	at := slices.IndexFunc(votes, func(v labelVote) bool { return v.label == vote.label && v.state == vote.state })
	if at < 0 {
		return append(votes, vote)
	}
	votes[at].weight += vote.weight
	return votes
}

// extended gives a naming in which the labels that n does not know are tied, one
// to one, to states that it has no label for. The best supported pairs go first
// and, among equals, those that stand in the way of the fewest others.
func (n *naming) extended(votes []labelVote) *naming {
	all := newNaming(len(votes))
	if n != nil {
		all = &naming{states: maps.Clone(n.states), labels: maps.Clone(n.labels), names: maps.Clone(n.names)}
	}
	ofLabel, ofState := map[answer.Label]int{}, map[lr.StateID]int{}
	for _, v := range votes {
		ofLabel[v.label]++
		ofState[v.state]++
	}
	votes = slices.Clone(votes)
	slices.SortStableFunc(votes, func(a, b labelVote) int {
		return cmp.Or(b.weight-a.weight, ofLabel[a.label]+ofState[a.state]-ofLabel[b.label]-ofState[b.state])
	})
	for _, v := range votes {
		_, known := all.names[v.label]
		if _, taken := all.labels[v.state]; !known && !taken {
			all.add(v.label, string(v.label), int(v.state), true)
		}
	}
	return all
}

// role gives the state of the solution that a label stands for, or none.
func (n *naming) role(label answer.Label) int {
	if id, ok := n.state(label); ok {
		return int(id)
	}
	return none
}
