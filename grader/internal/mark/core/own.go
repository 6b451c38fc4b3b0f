package core

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

// An OwnAutomaton is the student's collection, with the transitions that its items imply.
type OwnAutomaton struct {
	*Naming
	Sheet  *Sheet // nil if it was not asked for
	Method lr.Method
	Start  answer.Label
	States []OwnState
	Lost   map[lr.StateID]*Finding // for each state of the solution that is missing
	First  *Finding                // its first root mistake in items or states; nil if they are right
	Model  *Model
}

// An OwnState is one of the student's item sets.
type OwnState struct {
	Label answer.Label
	Items lr.ItemSet // those that are items of the grammar
	Next  map[lr.Symbol]answer.Label
	Cause *Finding // a root mistake for which the state differs from the solution's, if it does

	Automaton *OwnAutomaton
	Role      int                        // its state in the solution, or none
	Key       string                     // its items, if it has no role
	Surplus   *Finding                   // the mistake for which it exists, if the solution has no place for it
	Blame     map[string]*Finding        // by the text of each item that is wrongly in or out
	Drifts    map[ItemLookahead]*Finding // for each lookahead that is wrongly in or out
	Invented  []lr.Item                  // the items that are not the grammar's
	Miscopies []Miscopy
	Detours   map[lr.Symbol]*Finding // for each symbol on which it leads elsewhere than the solution's, or nowhere
}

// A Miscopy is a complete item of a rule that the grammar does not have.
type Miscopy struct {
	Meant      []lr.Item
	Lookaheads lr.Set
	Head       lr.Symbol
	Cause      *Finding
}

// An ItemLookahead is an LR(1) item with a single lookahead.
type ItemLookahead struct {
	Item      lr.Item
	Lookahead lr.Symbol
}

// An OwnTable is the student's LR table, in their own labels.
type OwnTable struct {
	*Naming
	Sheet     *Sheet // nil if it was not asked for, or is only implied by other answers
	Method    lr.Method
	Resolved  bool      // it was asked for with precedence applied
	Numbering Numbering // the one that fits it best
	Start     answer.Label
	Rows      []OwnRow
	Lost      map[lr.StateID]*Finding // for each state of the solution that has no row
}

// An OwnRow is the entries of one state.
type OwnRow struct {
	Label answer.Label
	Cells [][]OwnAction          // by symbol
	Blame map[lr.Symbol]*Finding // for each cell that differs from the solution's
	Cause *Finding               // for a row that the solution does not have
}

// An OwnAction is an entry of the student's table. Its kind is Move, Reduce or Accept.
type OwnAction struct {
	Kind   answer.ActionKind
	Target answer.Label // of a Move
	Prod   lr.ProdID    // of a Reduce; may be answer.NoProduction
}

// Row gives the row with a label, or nil.
func (t *OwnTable) Row(label answer.Label) *OwnRow {
	for i := range t.Rows {
		if t.Rows[i].Label == label {
			return &t.Rows[i]
		}
	}
	return nil
}

// Cell gives the actions in a cell and, if they differ from the solution's, the mistake behind that.
func (t *OwnTable) Cell(label answer.Label, x lr.Symbol) ([]OwnAction, *Finding) {
	row := t.Row(label)
	if row == nil {
		if id, ok := t.State(label); ok {
			return nil, t.Lost[id]
		}
		return nil, nil
	}
	if x < 0 {
		return nil, nil
	}
	if cause := row.Blame[x]; cause != nil {
		return row.Cells[x], cause
	}
	return row.Cells[x], row.Cause
}

// Target gives the row that a cell shifts or goes to, if it does.
func (t *OwnTable) Target(label answer.Label, x lr.Symbol) (answer.Label, bool) {
	actions, _ := t.Cell(label, x)
	if at := slices.IndexFunc(actions, func(a OwnAction) bool { return a.Kind == answer.Move }); at >= 0 {
		return actions[at].Target, true
	}
	return "", false
}

// Automaton gives the student's collection for a method, or nil if they have
// none to follow through from. LR(0) items serve for SLR, and for LALR when
// there is nothing better.
func (w *Work) Automaton(method lr.Method) *OwnAutomaton {
	var best *OwnAutomaton
	for _, a := range w.Automata {
		isPreferred := best == nil || a.Method == method
		if a.Sheet.Sound() && SameStates(a.Method, method) && isPreferred {
			best = a
		}
	}
	return best
}

// Table gives the student's table for a method: the one that they wrote or else
// the one that their collection and FOLLOW sets imply. It is nil if they have
// nothing to follow through from.
func (w *Work) Table(method lr.Method) *OwnTable {
	for _, t := range w.Tables {
		if t.Method == method && t.Sheet.Sound() {
			return t
		}
	}
	if implied := w.Infer.Tables(w, method); len(implied) > 0 {
		return implied[0]
	}
	return nil
}

// CellOfState is Cell for a state of the solution.
func (t *OwnTable) CellOfState(id lr.StateID, x lr.Symbol) ([]OwnAction, *Finding) {
	if label, ok := t.Label(id); ok {
		return t.Cell(label, x)
	}
	return nil, t.Lost[id]
}

// BlameCell notes the mistake behind a cell, unless it has one.
func (r *OwnRow) BlameCell(x lr.Symbol, cause *Finding) {
	if r.Blame == nil {
		r.Blame = map[lr.Symbol]*Finding{}
	}
	if r.Blame[x] == nil && cause != nil {
		r.Blame[x] = cause
	}
}

// RowFor gives the row that has a role, by preference the one with a label.
func (t *OwnTable) RowFor(label answer.Label, role int) *OwnRow {
	id, ok := t.State(label)
	isRoleless := !ok && role == None
	if ok && int(id) == role || isRoleless {
		return t.Row(label)
	}
	if label, ok := t.Label(lr.StateID(role)); ok {
		return t.Row(label)
	}
	return nil
}
