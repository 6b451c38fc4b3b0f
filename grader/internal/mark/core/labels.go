package core

import (
	"cmp"
	"maps"
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

// Namings lists all that the student's labels may mean in the automaton of a
// method: a table and a collection need not be numbered alike. If they wrote
// neither, it lists only nil.
func (w *Work) Namings(method lr.Method) []*Naming {
	all := []*Naming{w.Names(method)}
	add := func(n *Naming) {
		if n != nil && !slices.Contains(all, n) {
			all = append(all, n)
		}
	}
	for _, t := range w.Tables {
		if SameStates(t.Method, method) {
			add(t.Naming)
		}
	}
	for _, a := range w.Automata {
		if SameStates(a.Method, method) {
			add(a.Naming)
		}
	}
	add(w.unaskedNames(method))
	return all
}

// A LabelVote is some evidence that a label stands for a state.
type LabelVote struct {
	Label  answer.Label
	State  lr.StateID
	Weight int
}

// CastVote adds to the evidence for a label and a state.
func CastVote(votes []LabelVote, vote LabelVote) []LabelVote {
	at := slices.IndexFunc(votes, func(v LabelVote) bool { return v.Label == vote.Label && v.State == vote.State })
	if at < 0 {
		return append(votes, vote)
	}
	votes[at].Weight += vote.Weight
	return votes
}

// Extended gives a naming in which the labels that n does not know are tied, one
// to one, to states that it has no label for. The best supported pairs go first
// and, among equals, those that stand in the way of the fewest others.
func (n *Naming) Extended(votes []LabelVote) *Naming {
	all := NewNaming(len(votes))
	if n != nil {
		all = &Naming{States: maps.Clone(n.States), Labels: maps.Clone(n.Labels), Names: maps.Clone(n.Names)}
	}
	ofLabel, ofState := map[answer.Label]int{}, map[lr.StateID]int{}
	for _, v := range votes {
		ofLabel[v.Label]++
		ofState[v.State]++
	}
	votes = slices.Clone(votes)
	slices.SortStableFunc(votes, func(a, b LabelVote) int {
		return cmp.Or(b.Weight-a.Weight, ofLabel[a.Label]+ofState[a.State]-ofLabel[b.Label]-ofState[b.State])
	})
	for _, v := range votes {
		_, known := all.Names[v.Label]
		if _, taken := all.Labels[v.State]; !known && !taken {
			all.Add(v.Label, string(v.Label), int(v.State), true)
		}
	}
	return all
}

// Role gives the state of the solution that a label stands for, or none.
func (n *Naming) Role(label answer.Label) int {
	if id, ok := n.State(label); ok {
		return int(id)
	}
	return None
}
