// Package tables recognises LR and LL(1) tables: in grids, typed as text, or listed entry by entry.
package tables

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/lr"
)

// mostRows is far above the states of any exam's table. Past it the answer goes to a person.
const mostRows = 1000

type reader struct {
	*ink.Page
	Tables      []*Table
	Predictions []*Predictions
}

// Grid reads the table whose titles are in a row.
func Grid(page *ink.Page, grid layout.Grid, top int) (ink.Block, bool) {
	return (&reader{Page: page}).tableGrid(grid, top)
}

// Typed reads a table typed as text, whose titles are on the first line.
func Typed(page *ink.Page, lines []layout.Line) (ink.Block, bool) {
	return (&reader{Page: page}).typedTable(lines)
}

// Listed reads the tables that are written entry by entry. They may complete earlier ones.
func Listed(page *ink.Page, earlier []*Table) ([]*Table, []*Predictions) {
	f := reader{Page: page, Tables: slices.Clip(earlier)}
	f.findEntries()
	return f.Tables[len(earlier):], f.Predictions
}

// Headed reads the tables that have each row's entries under the state's heading.
func Headed(page *ink.Page) []*Table {
	f := reader{Page: page}
	f.findHeadedRows()
	return f.Tables
}

// Joined puts together the tables that were written in parts. A table of
// transitions is offered to give, which reports whether an automaton took it.
func Joined(page *ink.Page, all []*Table, give func(*Table) bool) []*Table {
	f := reader{Page: page, Tables: all}
	f.joinTables(give)
	return f.Tables
}

// NamesRow reports whether text is the numbered name of a state.
func NamesRow(page *ink.Page, text string) bool {
	_, ok := (&reader{Page: page}).rowLabel(text, nil)
	return ok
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

// Transitions gives the entries of a plain table.
func (t *Table) Transitions() []answer.Transition {
	var all []answer.Transition
	t.eachAction(func(row *answer.Row, symbol lr.Symbol, action *answer.Action) {
		all = append(all, answer.Transition{Pos: row.Pos, From: row.Label, Symbol: symbol, To: action.Target})
	})
	return all
}
