package core

import (
	"cmp"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

// A Naming ties the student's state labels to the states of the solution.
// A nil naming knows no label, and gives the solution's own numbers as names.
type Naming struct {
	States map[answer.Label]lr.StateID // two labels have one state if it was duplicated or split
	Labels map[lr.StateID]answer.Label // the label that stands best for each state
	Names  map[answer.Label]string     // as written, such as "I3"
}

// NewNaming makes an empty naming, with room for some labels.
func NewNaming(size int) *Naming {
	return &Naming{
		States: make(map[answer.Label]lr.StateID, size),
		Labels: make(map[lr.StateID]answer.Label, size),
		Names:  make(map[answer.Label]string, size),
	}
}

// Add enters a label with its role, which may be none, and whether it stands best for that role.
func (n *Naming) Add(label answer.Label, name string, role int, plays bool) {
	n.Names[label] = name
	if role != None {
		n.States[label] = lr.StateID(role)
	}
	if plays {
		n.Labels[lr.StateID(role)] = label
	}
}

// InOrder lists the student's labels in the order of the solution's states.
func (n *Naming) InOrder(states int) string {
	labels := make([]string, states)
	for id := range labels {
		labels[id] = cmp.Or(string(n.Labels[lr.StateID(id)]), "-")
	}
	return strings.Join(labels, " ")
}

// State gives the state of the solution that a label stands for.
func (n *Naming) State(label answer.Label) (lr.StateID, bool) {
	if n == nil {
		return 0, false
	}
	id, ok := n.States[label]
	return id, ok
}

// Label gives the student's label for a state of the solution, if they have one.
func (n *Naming) Label(id lr.StateID) (answer.Label, bool) {
	if n == nil {
		return "", false
	}
	label, ok := n.Labels[id]
	return label, ok
}

// Name gives the student's name for a state of the solution. A state that they
// lack gets a name that cannot be taken for one of theirs.
func (n *Naming) Name(id lr.StateID) string {
	if n == nil {
		return strconv.Itoa(int(id))
	}
	if label, ok := n.Labels[id]; ok {
		return n.Written(label)
	}
	return FreshName(id)
}

// Written gives a label as the student wrote it.
func (n *Naming) Written(label answer.Label) string {
	if n != nil && n.Names[label] != "" {
		return n.Names[label]
	}
	return string(label)
}

// FreshName names a state of the solution that the student lacks.
func FreshName(id lr.StateID) string { return "⟨" + strconv.Itoa(int(id)) + "⟩" }

// SameStates reports whether the automata of two methods have the same states.
func SameStates(a, b lr.Method) bool { return (a == lr.LR1) == (b == lr.LR1) }

// Names gives what the student's labels mean in the automaton of a method, from
// their table or else their collection, whether asked for or not. It is nil if
// they wrote neither.
func (w *Work) Names(method lr.Method) *Naming {
	for _, t := range w.Tables {
		if t.Method == method {
			return t.Naming
		}
	}
	for _, a := range w.Automata {
		if SameStates(a.Method, method) {
			return a.Naming
		}
	}
	if names := w.unaskedNames(method); names != nil {
		return names
	}
	for _, t := range w.Tables {
		if SameStates(t.Method, method) {
			return t.Naming
		}
	}
	return nil
}
