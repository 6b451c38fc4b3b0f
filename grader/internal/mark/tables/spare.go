package tables

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// judgeSpareRows charges each row that repeats another or stands for nothing, with the entries that lead to it.
func (t *lrTable) judgeSpareRows() {
	spare := t.spareRows()
	for len(spare) > 0 {
		// A row that another spare row leads to waits for it, since it follows from it.
		at := max(slices.IndexFunc(spare, func(row *tableRow) bool {
			return !slices.ContainsFunc(spare, func(from *tableRow) bool { return from != row && t.leads(from, row) })
		}), 0)
		t.judgeSpareRow(spare[at])
		spare = slices.Delete(spare, at, at+1)
	}
}

func (t *lrTable) leads(from, to *tableRow) bool {
	return slices.ContainsFunc(t.cells[from.index], func(cell []entry) bool {
		return slices.Contains(cell, entry{kind: answer.Move, to: to.index})
	})
}

func (t *lrTable) judgeSpareRow(row *tableRow) {
	var faults []*fault
	for _, f := range t.open(func(f *fault) bool { return f.extra && f.kind == answer.Move && f.to == row.index }) {
		faults = append(append(faults, f), t.rivals(f)...)
	}
	if t.size(row) == 0 && row.role == core.None {
		return // a spare line of the form; an entry that leads there is judged by itself
	}
	cause := t.spareCause(row)
	d := core.Difference{Code: code.ExtraState, Key: t.roleKey(row.role) + t.rowKey(row), Facts: t.size(row), Pos: row.written.Pos}
	d.Message, d.Why = t.Say(phrase.RowExtra, row.name), t.Say(phrase.StateUnreached)
	if row.role != core.None {
		d.Code, d.Why = code.DuplicateState, t.Say(phrase.StateReused)
		d.Message = t.Say(phrase.RowRepeats, row.name, t.players[row.role].name)
	}
	if cause != nil {
		d.Why = ""
	}
	row.surplus = core.Verdict{Cause: t.settle(cause, d, faults), Carried: cause != nil}
	if cause != nil && cause.Code == code.IncompleteClosure { // it lacks what the lost items would have brought
		gaps := t.open(func(f *fault) bool { return f.row.role == row.role && !f.extra && t.isSplitOff(f.row) })
		if len(gaps) > 0 {
			t.settle(cause, core.Difference{Code: t.codeOf(gaps)}, gaps)
		}
	}
}

// rowKey tells spare rows apart by their columns.
func (t *lrTable) rowKey(row *tableRow) string {
	var columns lr.Set
	for x, cell := range t.cells[row.index] {
		if len(cell) > 0 {
			columns.Add(lr.Symbol(x))
		}
	}
	return core.SetKey(t.Grammar, columns) + "/" + strconv.Itoa(t.size(row))
}

// spareCause gives the mistake that a spare row follows from: one in the
// collection, a spare row before it, or an incomplete closure that splits it off.
func (t *lrTable) spareCause(row *tableRow) *core.Finding {
	if row.basis != nil && row.basis.Cause != nil {
		return row.basis.Cause
	}
	if cause := t.repeatedInCollection(row); cause != nil {
		return cause
	}
	for _, from := range t.rows {
		if from.surplus.Cause != nil && t.leads(from, row) {
			return from.surplus.Cause
		}
	}
	if row.role == core.None || !t.isSplitOff(row) {
		return nil
	}
	return t.unclosedParent(row)
}

// repeatedInCollection gives the mistake for which the collection has this row's state twice.
// A collection without transitions does not say which of the two an entry should lead to.
func (t *lrTable) repeatedInCollection(row *tableRow) *core.Finding {
	if t.implied == nil {
		return nil
	}
	for _, own := range t.implied.Rows {
		isDuplicate := own.Cause != nil && own.Cause.Code == code.DuplicateState
		if id, ok := t.implied.State(own.Label); ok && int(id) == row.role && isDuplicate {
			return own.Cause
		}
	}
	return nil
}

// isSplitOff reports whether a row has faults of its own, and a row with an incomplete closure leads to it.
func (t *lrTable) isSplitOff(row *tableRow) bool {
	return t.unclosedParent(row) != nil && slices.ContainsFunc(t.faults, func(f *fault) bool { return f.row == row })
}

func (t *lrTable) unclosedParent(row *tableRow) *core.Finding {
	for _, f := range t.faults {
		isUnclosed := f.Cause != nil && !f.Carried && f.Cause.Code == code.IncompleteClosure
		if isUnclosed && f.row != row && t.leads(f.row, row) {
			return f.Cause
		}
	}
	return nil
}
