package answer

import (
	"lrgrade/grader/internal/document"
	"lrgrade/lr"
)

// A Label identifies one of the student's states in all their answers to an
// exercise: "I3", "state 3" and the target of "s3" have the same label, "3".
// Only alignment turns it into an lr.StateID. The empty label names no state.
type Label string

// An Item is a rule with a dot. Within a state each core occurs once, with all its lookaheads.
type Item struct {
	Rule
	Dot           int
	Lookaheads    lr.Set
	HasLookaheads bool
}

// An ItemSet is a single set of items.
type ItemSet struct {
	Items []Item
	Empty bool // the student says that the set is empty, or the prefix not viable
}

// A Collection is the student's automaton, with the last version of each state.
type Collection struct {
	States      []State // in the order written; labels are distinct
	Transitions []Transition
}

// A State is an item set with its name.
type State struct {
	Pos   document.Pos
	Label Label
	Name  string // as written, such as "I3"; made up, such as "#3", for an unnamed set
	Items []Item
}

// A Transition is a written edge. Either end may be a label that no state has,
// and two edges may leave one state on one symbol.
type Transition struct {
	Pos      document.Pos
	From, To Label
	Symbol   lr.Symbol
}

// Merges says which LR(1) states have one core.
type Merges struct {
	Groups []Group // none when the student says that nothing merges
}

// A Group is some states that the student merges.
type Group struct {
	Pos    document.Pos
	Labels []Label
}
