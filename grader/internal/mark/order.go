package mark

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// markingOrder puts each sheet after those that it can follow from. That is the
// order of kinds, except where two questions show one decision: a mistake in it
// belongs to whichever the rubric asks first.
func markingOrder(sheets []*sheet) []*sheet {
	order := slices.Clone(sheets)
	slices.SortStableFunc(order, func(a, b *sheet) int { return rowOf(a.question) - rowOf(b.question) })
	for i, s := range sheets {
		from := slices.Index(order, s)
		to := slices.IndexFunc(order[:from], func(later *sheet) bool {
			return applies(later.question, s.question) && slices.Index(sheets, later) > i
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

// borrowTables lends an answer the state names and production numbers of the
// tables that are marked after it. Nothing follows through from them.
func (w *work) borrowTables() (giveBack func()) {
	marked := len(w.tables)
	for _, s := range w.waiting {
		if written, ok := s.value.(*answer.Table); ok && s.question.Kind == rubric.Table {
			if t, err := alignTable(s.draft(), written); err == nil {
				w.tables = append(w.tables, t.own(nil))
			}
		}
	}
	return func() { w.tables = w.tables[:marked] }
}
