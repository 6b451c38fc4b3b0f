// Package tables recognises LR and LL(1) tables: in grids, typed as text, or listed entry by entry.
//
// A typed table is cut into a grid. In a grid, the row of symbols gives a frame; the frame's
// cells, taken together, show how this student writes actions; and only then is each cell read.
package tables

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/lr"
)

// mostRows is far above the states of any exam's table. Past it the answer goes to a person.
const mostRows = 1000

// A Table is an LR table, or a part of one.
type Table struct {
	ink.Piece
	answer.Table
	// Plain tables hold nothing but states' names: the GOTO part, or the automaton's transitions.
	Plain bool
	// Listed tables were written entry by entry.
	Listed bool
	// StateNames holds the names of the rows, where they are words and not numbers.
	StateNames map[string]bool

	headed bool                 // its entries stand under the headings of states
	only   answer.ActionKind    // all that it holds, by its caption
	rows   map[answer.Label]int // indexes into Rows
	shared map[int]ink.Hold     // the lines in which later stages may find something else
}

// Holds gives the table's hold on a line that it claims.
func (t *Table) Holds(line int) ink.Hold {
	if hold, ok := t.shared[line]; ok {
		return hold
	}
	return ink.Owned
}

// EndsAutomaton reports whether the table is one of actions that stands apart from the item sets.
func (t *Table) EndsAutomaton() bool { return !t.Plain && !t.headed }

func (t *Table) has(label answer.Label) bool {
	_, ok := t.rows[label]
	return ok
}

// row gives the row of a state, adding it if need be.
func (t *Table) row(label answer.Label, name string, pos document.Pos) *answer.Row {
	if t.rows == nil {
		t.rows = map[answer.Label]int{}
	}
	if !t.has(label) {
		t.rows[label] = len(t.Rows)
		t.Rows = append(t.Rows, answer.Row{Pos: pos, Label: label, Name: name})
	}
	return &t.Rows[t.rows[label]]
}

func withColumn(columns []lr.Symbol, symbol lr.Symbol) []lr.Symbol {
	if slices.Contains(columns, symbol) {
		return columns
	}
	return append(columns, symbol)
}

// enter adds an action to the cells of a row, unless it is there already.
func enter(cells *[]answer.Cell, pos document.Pos, symbol lr.Symbol, action answer.Action) {
	at := slices.IndexFunc(*cells, func(cell answer.Cell) bool { return cell.Symbol == symbol })
	if at < 0 {
		*cells = append(*cells, answer.Cell{Pos: pos, Symbol: symbol, Actions: []answer.Action{action}})
	} else if cell := &(*cells)[at]; !hasAction(cell.Actions, action) {
		cell.Actions = append(cell.Actions, action)
	}
}

func hasAction(actions []answer.Action, b answer.Action) bool {
	return slices.ContainsFunc(actions, func(a answer.Action) bool {
		if a.Rule != nil && b.Rule != nil {
			return a.Rule.Text == b.Rule.Text
		}
		a.Text, a.Rule = b.Text, b.Rule
		return a == b
	})
}

// cellsWithin reports whether one row has every action of another.
func cellsWithin(cells, others []answer.Cell) bool {
	return !slices.ContainsFunc(cells, func(cell answer.Cell) bool {
		at := slices.IndexFunc(others, func(other answer.Cell) bool { return other.Symbol == cell.Symbol })
		return at < 0 || slices.ContainsFunc(cell.Actions, func(a answer.Action) bool { return !hasAction(others[at].Actions, a) })
	})
}

// Within reports whether every entry of the table is in another too.
func (t *Table) Within(other *Table) bool {
	return !slices.ContainsFunc(t.Rows, func(row answer.Row) bool {
		return len(row.Cells) > 0 && (!other.has(row.Label) || !cellsWithin(row.Cells, other.Rows[other.rows[row.Label]].Cells))
	})
}

// A site is where an action stands.
type site struct {
	row    *answer.Row
	symbol lr.Symbol
}

// actions yields each action of the table.
func (t *Table) actions(yield func(site, *answer.Action) bool) {
	for r := range t.Rows {
		for _, cell := range t.Rows[r].Cells {
			for a := range cell.Actions {
				if !yield(site{&t.Rows[r], cell.Symbol}, &cell.Actions[a]) {
					return
				}
			}
		}
	}
}

func (t *Table) does(kind answer.ActionKind) bool {
	for _, action := range t.actions {
		if action.Kind == kind {
			return true
		}
	}
	return false
}

// Accepts reports whether the table has an accept, as a whole table does.
func (t *Table) Accepts() bool { return t.does(answer.Accept) }

// HasConflicts reports whether some cell has two actions.
func (t *Table) HasConflicts() bool {
	return slices.ContainsFunc(t.Rows, func(row answer.Row) bool {
		return slices.ContainsFunc(row.Cells, func(cell answer.Cell) bool { return len(cell.Actions) > 1 })
	})
}

// Transitions gives the entries of a plain table.
func (t *Table) Transitions() []answer.Transition {
	var all []answer.Transition
	for at, action := range t.actions {
		all = append(all, answer.Transition{Pos: at.row.Pos, From: at.row.Label, Symbol: at.symbol, To: action.Target})
	}
	return all
}

// ReducesOnce reports whether no row has a reduction in two cells, and all stand about one under another, as in cells that span their rows.
// It gives one that is not under the end marker.
func (t *Table) ReducesOnce() (example answer.Cell, ok bool) {
	left, right := len(t.Columns), 0
	for _, row := range t.Rows {
		cells := slices.DeleteFunc(slices.Clone(row.Cells), func(cell answer.Cell) bool { return cell.Actions[0].Kind != answer.Reduce })
		if len(cells) > 1 {
			return example, false
		}
		for _, cell := range cells {
			at := slices.Index(t.Columns, cell.Symbol)
			if left, right = min(left, at), max(right, at); cell.Symbol != lr.End {
				example, ok = cell, true
			}
		}
	}
	return example, ok && (t.Listed || right-left <= 1)
}
