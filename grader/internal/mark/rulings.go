package mark

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

// A ruling is the student's wrong way to settle one conflict, in a list of
// resolutions or in a table with precedence.
type ruling struct {
	sheet  *sheet
	method lr.Method
	state  *modelState
	symbol lr.Symbol
	due    move
	kept   []move
	cause  *finding
}

// ruling gives the moves that an earlier answer wrongly keeps in a cell where
// precedence leaves only the due one, and the mistake behind that.
func (w *work) ruling(states *model, r int, x lr.Symbol, due move) ([]move, *finding) {
	state := &states.states[r]
	for _, earlier := range w.rulings {
		same := earlier.state.core == state.core
		if earlier.method == lr.LR1 && states.method == lr.LR1 {
			same = earlier.state.key == state.key
		}
		// An answer about a single conflict cannot be half right, and is no token effort for that.
		if same && earlier.symbol == x && earlier.due == due && (earlier.sheet.sound() || earlier.sheet.facts == 1) {
			return earlier.kept, earlier.cause
		}
	}
	return nil, nil
}

// addRulings notes the conflicts that a list settles wrongly.
func (l *resolutionList) addRulings() {
	for _, cell := range l.cells {
		if cell.cause == nil || len(cell.said) == 0 {
			continue
		}
		rivals := movesOf(cell.Actions)
		var kept []move
		for _, r := range cell.said {
			m := writtenMove(r.Kept, l.numbers)
			if at := slices.IndexFunc(rivals, m.means); at >= 0 {
				m = rivals[at]
			}
			kept = append(kept, m)
		}
		l.work.rulings = append(l.work.rulings, ruling{l.sheet, l.model.method, &l.model.states[cell.State], cell.Symbol, cell.kept, kept, cell.cause})
	}
}

// addRulings notes the conflicts that a table settles wrongly. One that is left in is not settled at all.
func (t *lrTable) addRulings() {
	for _, f := range t.faults {
		due, settled := t.settled(f)
		if kept := t.movesIn(f); settled && f.cause != nil && len(kept) == 1 && kept[0] != due {
			t.work.rulings = append(t.work.rulings, ruling{t.sheet, t.model.method, &t.model.states[f.row.role], f.symbol, due, kept, f.cause})
		}
	}
}

// settled gives the move that precedence leaves in a fault's cell, if that had a conflict.
func (t *lrTable) settled(f *fault) (move, bool) {
	due := entryMoves(t.model.cells[f.row.role][f.symbol])
	return due[0], len(t.question.Precedence) > 0 && len(due) == 1 && len(t.model.unresolved.Actions(lr.StateID(f.row.role), f.symbol)) > 1
}

// movesIn gives the moves written in a fault's cell.
func (t *lrTable) movesIn(f *fault) []move { return entryMoves(t.cells[f.row.index][f.symbol]) }

// entryMoves is movesOf for a cell of a grid.
func entryMoves(cell []entry) []move {
	if len(cell) == 0 {
		return movesOf(nil)
	}
	moves := make([]move, len(cell))
	for i, e := range cell {
		moves[i] = move{e.kind, e.prod}
	}
	return moves
}

// ruledCause gives the mistake for which an earlier answer keeps what a fault's cell holds.
func (t *lrTable) ruledCause(f *fault) *finding {
	due, settled := t.settled(f)
	if !settled {
		return nil
	}
	kept, cause := t.work.ruling(t.model.model, f.row.role, f.symbol, due)
	if slices.ContainsFunc(t.movesIn(f), func(m move) bool { return !slices.Contains(kept, m) }) {
		return nil
	}
	if f.extra && f.kind == answer.Move && t.rows[f.to].role != t.model.next(f.row.role, f.symbol) {
		return nil // the choice to shift says nothing of where to
	}
	return cause
}

// ruled gives the moves that an earlier answer wrongly keeps for a state, which may be none.
func (t *trace) ruled(state int, x lr.Symbol) ([]move, *finding) {
	due := t.rightMoves(state, x)
	if len(due) != 1 || x == answer.Foreign || len(t.solved.plain.Actions(lr.StateID(state), x)) < 2 {
		return nil, nil
	}
	return t.work.ruling(t.solved.states, state, x, due[0])
}
