package tables

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/lr"
)

// addRulings notes the conflicts that a table settles wrongly. One that is left in is not settled at all.
func (t *lrTable) addRulings() {
	for _, f := range t.faults {
		due, settled := t.settled(f)
		kept := t.movesIn(f)
		keepsOther := len(kept) == 1 && kept[0] != due
		if settled && f.Cause != nil && keepsOther {
			t.Work.Rulings = append(t.Work.Rulings, core.Ruling{Sheet: t.Sheet, Method: t.model.method, State: &t.model.States[f.row.role], Symbol: f.symbol, Due: due, Kept: kept, Cause: f.Cause})
		}
	}
}

// settled gives the move that precedence leaves in a fault's cell, if that had a conflict.
func (t *lrTable) settled(f *fault) (core.Move, bool) {
	due := entryMoves(t.model.cells[f.row.role][f.symbol])
	return due[0], len(t.Question.Precedence) > 0 && len(due) == 1 && len(t.model.unresolved.Actions(lr.StateID(f.row.role), f.symbol)) > 1
}

// movesIn gives the moves written in a fault's cell.
func (t *lrTable) movesIn(f *fault) []core.Move { return entryMoves(t.cells[f.row.index][f.symbol]) }

// entryMoves is core.MovesOf for a cell of a grid.
func entryMoves(cell []entry) []core.Move {
	if len(cell) == 0 {
		return core.MovesOf(nil)
	}
	moves := make([]core.Move, len(cell))
	for i, e := range cell {
		moves[i] = core.Move{Kind: e.kind, Prod: e.prod}
	}
	return moves
}

// carryRulings carries the conflicts that are settled as in an earlier answer.
func (t *lrTable) carryRulings() {
	for _, group := range t.byCause(t.ruledCause) {
		t.settle(t.ruledCause(group[0]), core.Difference{Code: code.PrecedenceNotApplied}, group)
	}
}

// ruledCause gives the mistake for which an earlier answer keeps what a fault's cell holds.
func (t *lrTable) ruledCause(f *fault) *core.Finding {
	due, settled := t.settled(f)
	if !settled {
		return nil
	}
	kept, cause := t.Work.Ruling(t.model.Model, f.row.role, f.symbol, due)
	if slices.ContainsFunc(t.movesIn(f), func(m core.Move) bool { return !slices.Contains(kept, m) }) {
		return nil
	}
	if f.extra && f.kind == answer.Move && t.rows[f.to].role != t.model.Next(f.row.role, f.symbol) {
		return nil // the choice to shift says nothing of where to
	}
	return cause
}
