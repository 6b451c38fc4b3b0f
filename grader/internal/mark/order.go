package mark

import (
	"slices"

	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// markingOrder puts each sheet after those that it can follow from. That is the
// order of kinds, except where two questions show one decision: a mistake in it
// belongs to whichever the rubric asks first.
func markingOrder(sheets []*core.Sheet) []*core.Sheet {
	order := slices.Clone(sheets)
	slices.SortStableFunc(order, func(a, b *core.Sheet) int { return rowOf(a.Question) - rowOf(b.Question) })
	for i, s := range sheets {
		from := slices.Index(order, s)
		to := slices.IndexFunc(order[:from], func(later *core.Sheet) bool {
			return applies(later.Question, s.Question) && slices.Index(sheets, later) > i
		})
		if to >= 0 {
			order = slices.Insert(slices.Delete(order, from, from+1), to, s)
		}
	}
	return order
}

// applies reports whether the answer to q puts into practice what another question has the student decide.
func applies(q, decision *rubric.Question) bool {
	if decision.Kind == rubric.Merge {
		return q.Method == lr.LALR && (q.Kind == rubric.Collection || q.Kind == rubric.Table)
	}
	return decision.Kind == rubric.Resolve && q.Kind == rubric.Table && len(q.Precedence) > 0
}
