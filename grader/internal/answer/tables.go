package answer

import (
	"lrgrade/grader/internal/document"
	"lrgrade/lr"
)

// An ActionKind is what a parser is told to do.
type ActionKind int

// The kinds of action. A shift and a goto are both a Move: the symbol tells them apart.
const (
	NoAction ActionKind = iota // a step whose action is not written
	Move
	Reduce
	Accept
	Reject // the error that ends a trace, or a cell that a resolution empties
)

// An Action is one entry of a cell, or what a step of a trace does.
//
// A reduction has its Rule, its Number, both or (outside tables) neither.
// Numbers are as written: which numbering they follow, and so whether r0 or r1
// is the student's way to accept, is decided in marking.
type Action struct {
	Kind      ActionKind
	Target    Label // of a Move; may be empty outside tables
	Rule      *Rule
	Number    int
	HasNumber bool
	Text      string // as written
}

// A Table is an LR parsing table, with its ACTION and GOTO parts joined.
type Table struct {
	Columns []lr.Symbol // in the order written
	Rows    []Row       // in the order written; labels are distinct
}

// A Row is the entries of one state.
type Row struct {
	Pos   document.Pos
	Label Label
	Name  string // as written
	Cells []Cell // those that are not empty
}

// A Cell holds the actions under one symbol.
type Cell struct {
	Pos     document.Pos
	Symbol  lr.Symbol
	Actions []Action
}

// Predictions is an LL(1) table. Each action is
// a Reduce that names the production predicted.
type Predictions struct {
	Columns []lr.Symbol
	Rows    []PredictionRow
}

// A PredictionRow is the entries of one nonterminal.
type PredictionRow struct {
	Pos   document.Pos
	Head  lr.Symbol
	Cells []Cell
}

// A Trace is a parser's run. Rows that only show a goto, or a stack half-way
// through a reduction, are left out: each step is a shift, a reduction or the end.
type Trace struct {
	Steps []Step
}

// A Step is a configuration and the action taken from it, as far as the student gave them.
type Step struct {
	Pos        document.Pos
	States     []Label // bottom first; empty if not written
	TopOnly    bool    // States holds just the top of the stack
	Symbols    []lr.Symbol
	HasSymbols bool
	Input      []lr.Symbol // what remains, without the end marker
	HasInput   bool
	Action     Action
}
