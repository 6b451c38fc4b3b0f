package mark

import (
	"lrgrade/grader/internal/mark/collections"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/mark/derivations"
	"lrgrade/grader/internal/mark/grammars"
	"lrgrade/grader/internal/mark/sets"
	"lrgrade/grader/internal/mark/tables"
	"lrgrade/grader/internal/mark/traces"
	"lrgrade/grader/internal/mark/verdicts"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A kindRow gives the kind that marks some questions.
type kindRow struct {
	name   rubric.Kind
	method lr.Method // zero for every method that no earlier row names
	kind   core.Kind
}

// kinds is in the order of marking: each row comes after those that feed it.
var kinds = []kindRow{
	{rubric.OwnGrammar, 0, grammars.Own},
	{rubric.Transform, 0, grammars.Transform},
	{rubric.Augment, 0, grammars.Augment},
	{rubric.Nullable, 0, sets.Nullable},
	{rubric.First, 0, sets.First},
	{rubric.Follow, 0, sets.Follow},
	{rubric.Items, 0, collections.Items},
	{rubric.Closure, 0, collections.ItemSet},
	{rubric.Goto, 0, collections.ItemSet},
	{rubric.Collection, lr.LR0, collections.Collection},
	{rubric.Collection, lr.LR1, collections.Collection},
	{rubric.Collection, 0, collections.Collection},
	{rubric.State, 0, collections.ItemSet},
	{rubric.Table, lr.LR0, tables.LR},
	{rubric.Table, lr.SLR, tables.LR},
	{rubric.Table, lr.LR1, tables.LR},
	{rubric.Table, lr.LALR, tables.LR},
	{rubric.Table, lr.LL1, tables.LL1},
	{rubric.Merge, 0, collections.Merge},
	{rubric.Conflicts, lr.LL1, verdicts.PredictConflicts},
	{rubric.Conflicts, 0, verdicts.Conflicts},
	{rubric.Resolve, 0, verdicts.Resolve},
	{rubric.Classify, 0, verdicts.Classify},
	{rubric.Trace, lr.LL1, traces.LL1},
	{rubric.Trace, 0, traces.LR},
	{rubric.Derivation, 0, derivations.Derivation},
	{rubric.Handle, 0, derivations.Handle},
	{rubric.Ambiguity, 0, derivations.Ambiguity},
	{rubric.Choice, 0, verdicts.Choice},
	{rubric.Manual, 0, verdicts.Manual},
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

// inferences lends each family what it needs of the others.
var inferences = core.Inferences{
	Follow: sets.ImplyFollow, Collection: collections.ImpliedCanonical, Tables: tables.Implied,
	ReadTable: tables.Read, NameStates: collections.NameStates,
}
