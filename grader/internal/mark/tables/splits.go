package tables

import (
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/lr"
)

// parts counts the rows with the role of one.
func (t *lrTable) parts(row *tableRow) int {
	return core.Count(t.rows, func(other *tableRow) bool { return other.role == row.role })
}

// splitCause gives the mistake for which an earlier answer has a spare row's state in as many parts.
func (t *lrTable) splitCause(row *tableRow) *core.Finding {
	return t.Work.SplitCause(t.model.States[row.role].Core, t.parts(row))
}

// addSplits notes the states of an LALR table that have several rows. Unmerged
// states that reduce by nothing have equal rows, and so pass for duplicates.
func (t *lrTable) addSplits() {
	if t.model.method != lr.LALR {
		return
	}
	for _, row := range t.rows {
		cause := row.surplus.Cause
		isSplit := cause != nil && (cause.Code == code.UnmergedStates || cause.Code == code.DuplicateState)
		if isSplit && row.role != core.None {
			t.Work.Splits = append(t.Work.Splits, core.Split{Sheet: t.Sheet, Core: t.model.States[row.role].Core, Parts: t.parts(row), Cause: cause})
		}
	}
}
