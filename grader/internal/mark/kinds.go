package mark

import (
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A kind marks the answers to one kind of question.
type kind interface {
	// compare judges s.value, which is not nil, and fills both panels of s.detail.
	compare(s *sheet)
	// solve fills the layout and the Expected panel when there is nothing to compare.
	solve(s *sheet)
}

// A kindRow gives the kind that marks some questions.
type kindRow struct {
	name   rubric.Kind
	method lr.Method // zero for every method that no earlier row names
	kind   kind
}

// kinds is in the order of marking: each row comes after those that feed it.
var kinds = []kindRow{
	{rubric.OwnGrammar, 0, grammarKind{}},
	{rubric.Augment, 0, augmentKind{}},
	{rubric.Nullable, 0, nullableKind{}},
	{rubric.First, 0, firstKind{}},
	{rubric.Follow, 0, followKind{}},
	{rubric.Items, 0, itemsKind{}},
	{rubric.Closure, 0, itemSetKind{}},
	{rubric.Goto, 0, itemSetKind{}},
	{rubric.Collection, lr.LR0, collectionKind{}},
	{rubric.Collection, lr.LR1, collectionKind{}},
	{rubric.Collection, 0, collectionKind{}},
	{rubric.State, 0, itemSetKind{}},
	{rubric.Table, lr.LR0, tableKind{}},
	{rubric.Table, lr.SLR, tableKind{}},
	{rubric.Table, lr.LR1, tableKind{}},
	{rubric.Table, lr.LALR, tableKind{}},
	{rubric.Table, lr.LL1, predictKind{}},
	{rubric.Merge, 0, mergeKind{}},
	{rubric.Conflicts, 0, conflictsKind{}},
	{rubric.Resolve, 0, resolveKind{}},
	{rubric.Classify, 0, classifyKind{}},
	{rubric.Trace, 0, traceKind{}},
	{rubric.Derivation, 0, derivationKind{}},
	{rubric.Handle, 0, handleKind{}},
	{rubric.Choice, 0, choiceKind{}},
	{rubric.Manual, 0, manualKind{}},
}

// rowOf gives the index in kinds of a question's row, or len(kinds) if it has none.
func rowOf(q *rubric.Question) int {
	for i, row := range kinds {
		if row.name == q.Kind && (row.method == 0 || row.method == q.Method) {
			return i
		}
	}
	return len(kinds)
}
