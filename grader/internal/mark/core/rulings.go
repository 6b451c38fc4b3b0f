package core

import "lrgrade/lr"

// A Ruling is the student's wrong way to settle one conflict, in a list of
// resolutions or in a table with precedence.
type Ruling struct {
	Sheet  *Sheet
	Method lr.Method
	State  *ModelState
	Symbol lr.Symbol
	Due    Move
	Kept   []Move
	Cause  *Finding
}

// Ruling gives the moves that an earlier answer wrongly keeps in a cell where
// precedence leaves only the due one, and the mistake behind that.
func (w *Work) Ruling(states *Model, r int, x lr.Symbol, due Move) ([]Move, *Finding) {
	state := &states.States[r]
	for _, earlier := range w.Rulings {
		same := earlier.State.Core == state.Core
		if earlier.Method == lr.LR1 && states.Method == lr.LR1 {
			same = earlier.State.Key == state.Key
		}
		// An answer about a single conflict cannot be half right, and is no token effort for that.
		sameCell := same && earlier.Symbol == x && earlier.Due == due
		if sameCell && (earlier.Sheet.Sound() || earlier.Sheet.Facts == 1) {
			return earlier.Kept, earlier.Cause
		}
	}
	return nil, nil
}
