package answer

import (
	"lrgrade/grader/internal/document"
	"lrgrade/lr"
)

func (*PredictTrace) value()     {}
func (*PredictConflicts) value() {}

// A PredictTrace is a run of the LL(1) parser.
type PredictTrace struct {
	Steps []PredictStep
	Top   StackEnd
}

// A StackEnd says on which side the top of a stack is written.
type StackEnd int

// The sides. An end marker in the stacks tells which it is.
const (
	UnsaidEnd StackEnd = iota
	LeftEnd
	RightEnd
)

// A PredictStep is a row of such a run, as far as the student gave it. Its action is a Move for a match and a
// Reduce for an expansion. Whether that leads from this row or to it is decided in marking.
type PredictStep struct {
	Pos      document.Pos
	Stack    []lr.Symbol // in the order written, without the end marker
	HasStack bool
	Input    []lr.Symbol // what remains, without the end marker
	HasInput bool
	Action   Action
}

// PredictConflicts lists the conflicts that the student found in the LL(1) table.
type PredictConflicts struct {
	List []PredictConflict // empty when the student says that there is none
}

// A PredictConflict is one statement that a row has a conflict, under each of some terminals.
type PredictConflict struct {
	Pos     document.Pos
	Head    lr.Symbol
	Symbols []lr.Symbol // empty if not named
	Rules   []Rule      // those that compete, if quoted
	Clash   PredictClash
}

// A PredictClash is the kind of an LL(1) conflict.
type PredictClash int

// The kinds of LL(1) conflict.
const (
	UnsaidPredictClash PredictClash = iota
	FirstFirst
	FirstFollow
)
