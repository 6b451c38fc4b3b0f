package mark

import (
	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

// An ownAutomaton is the student's collection, with the transitions that its items imply.
type ownAutomaton struct {
	*naming
	sheet  *sheet // nil if it was not asked for
	method lr.Method
	start  answer.Label
	states []ownState
	lost   map[lr.StateID]*finding // for each state of the solution that is missing
	first  *finding                // its first root mistake in items or states; nil if they are right
	model  *model
}

// An ownState is one of the student's item sets.
type ownState struct {
	label answer.Label
	items lr.ItemSet // those that are items of the grammar
	next  map[lr.Symbol]answer.Label
	cause *finding // a root mistake for which the state differs from the solution's, if it does

	automaton *ownAutomaton
	role      int                        // its state in the solution, or none
	key       string                     // its items, if it has no role
	surplus   *finding                   // the mistake for which it exists, if the solution has no place for it
	blame     map[string]*finding        // by the text of each item that is wrongly in or out
	drifts    map[itemLookahead]*finding // for each lookahead that is wrongly in or out
	invented  []lr.Item                  // the items that are not the grammar's
	miscopies []miscopy
	detours   map[lr.Symbol]*finding // for each symbol on which it leads elsewhere than the solution's, or nowhere
}

// A miscopy is a complete item of a rule that the grammar does not have.
type miscopy struct {
	meant      []lr.Item
	lookaheads lr.Set
	head       lr.Symbol
	cause      *finding
}

type itemLookahead struct {
	item      lr.Item
	lookahead lr.Symbol
}

// An ownTable is the student's LR table, in their own labels.
type ownTable struct {
	*naming
	sheet     *sheet // nil if it was not asked for, or is only implied by other answers
	method    lr.Method
	resolved  bool      // it was asked for with precedence applied
	numbering numbering // the one that fits it best
	start     answer.Label
	rows      []ownRow
	lost      map[lr.StateID]*finding // for each state of the solution that has no row
}

// An ownRow is the entries of one state.
type ownRow struct {
	label answer.Label
	cells [][]ownAction          // by symbol
	blame map[lr.Symbol]*finding // for each cell that differs from the solution's
	cause *finding               // for a row that the solution does not have
}

// An ownAction is an entry of the student's table. Its kind is Move, Reduce or Accept.
type ownAction struct {
	kind   answer.ActionKind
	target answer.Label // of a Move
	prod   lr.ProdID    // of a Reduce; may be answer.NoProduction
}

// row gives the row with a label, or nil.
func (t *ownTable) row(label answer.Label) *ownRow {
	for i := range t.rows {
		if t.rows[i].label == label {
			return &t.rows[i]
		}
	}
	return nil
}

// cell gives the actions in a cell and, if they differ from the solution's, the mistake behind that.
func (t *ownTable) cell(label answer.Label, x lr.Symbol) ([]ownAction, *finding) {
	row := t.row(label)
	if row == nil {
		if id, ok := t.state(label); ok {
			return nil, t.lost[id]
		}
		return nil, nil
	}
	if x < 0 {
		return nil, nil
	}
	if cause := row.blame[x]; cause != nil {
		return row.cells[x], cause
	}
	return row.cells[x], row.cause
}

// automaton gives the student's collection for a method, or nil if they have
// none to follow through from. LR(0) items serve for SLR, and for LALR when
// there is nothing better.
func (w *work) automaton(method lr.Method) *ownAutomaton {
	var best *ownAutomaton
	for _, a := range w.automata {
		if a.sheet.sound() && sameStates(a.method, method) && (best == nil || a.method == method) {
			best = a
		}
	}
	return best
}

// table gives the student's table for a method: the one that they wrote or else
// the one that their collection and FOLLOW sets imply. It is nil if they have
// nothing to follow through from.
func (w *work) table(method lr.Method) *ownTable {
	for _, t := range w.tables {
		if t.method == method && t.sheet.sound() {
			return t
		}
	}
	if implied := w.impliedTables(method); len(implied) > 0 {
		return implied[0]
	}
	return nil
}
