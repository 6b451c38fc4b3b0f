package mark

import (
	"cmp"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

// A naming ties the student's state labels to the states of the solution.
// A nil naming knows no label, and gives the solution's own numbers as names.
type naming struct {
	states map[answer.Label]lr.StateID // two labels have one state if it was duplicated or split
	labels map[lr.StateID]answer.Label // the label that stands best for each state
	names  map[answer.Label]string     // as written, such as "I3"
}

func newNaming(size int) *naming {
	return &naming{
		states: make(map[answer.Label]lr.StateID, size),
		labels: make(map[lr.StateID]answer.Label, size),
		names:  make(map[answer.Label]string, size),
	}
}

// add enters a label with its role, which may be none, and whether it stands best for that role.
func (n *naming) add(label answer.Label, name string, role int, plays bool) {
	n.names[label] = name
	if role != none {
		n.states[label] = lr.StateID(role)
	}
	if plays {
		n.labels[lr.StateID(role)] = label
	}
}

// inOrder lists the student's labels in the order of the solution's states.
func (n *naming) inOrder(states int) string {
	labels := make([]string, states)
	for id := range labels {
		labels[id] = cmp.Or(string(n.labels[lr.StateID(id)]), "-")
	}
	return strings.Join(labels, " ")
}

// state gives the state of the solution that a label stands for.
func (n *naming) state(label answer.Label) (lr.StateID, bool) {
	if n == nil {
		return 0, false
	}
	id, ok := n.states[label]
	return id, ok
}

// label gives the student's label for a state of the solution, if they have one.
func (n *naming) label(id lr.StateID) (answer.Label, bool) {
	if n == nil {
		return "", false
	}
	label, ok := n.labels[id]
	return label, ok
}

// name gives the student's name for a state of the solution. A state that they
// lack gets a name that cannot be taken for one of theirs.
func (n *naming) name(id lr.StateID) string {
	if n == nil {
		return strconv.Itoa(int(id))
	}
	if label, ok := n.labels[id]; ok {
		return n.written(label)
	}
	return freshName(id)
}

// written gives a label as the student wrote it.
func (n *naming) written(label answer.Label) string {
	if n != nil && n.names[label] != "" {
		return n.names[label]
	}
	return string(label)
}

// freshName names a state of the solution that the student lacks.
func freshName(id lr.StateID) string { return "⟨" + strconv.Itoa(int(id)) + "⟩" }

// sameStates reports whether the automata of two methods have the same states.
func sameStates(a, b lr.Method) bool { return (a == lr.LR1) == (b == lr.LR1) }

// names gives what the student's labels mean in the automaton of a method, from
// their table or else their collection, whether asked for or not. It is nil if
// they wrote neither.
func (w *work) names(method lr.Method) *naming {
	for _, t := range w.tables {
		if t.method == method {
			return t.naming
		}
	}
	for _, a := range w.automata {
		if sameStates(a.method, method) {
			return a.naming
		}
	}
	if names := w.unaskedNames(method); names != nil {
		return names
	}
	for _, t := range w.tables {
		if sameStates(t.method, method) {
			return t.naming
		}
	}
	return nil
}
