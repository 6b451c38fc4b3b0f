package pick

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/states"
	"lrgrade/grader/internal/notation/tables"
	"lrgrade/grader/internal/notation/traces"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// working adds what helps to understand the answers: production numbers, and the automata and tables not asked for.
func (s *sheet) working(exercise *answer.Exercise) {
	for _, run := range s.numberedRules() {
		if len(run.Numbers) > len(exercise.Numbers) || len(run.Numbers) == len(exercise.Numbers) && !s.afterTable(&run.Piece) {
			exercise.Numbers = run.Numbers
		}
	}
	for _, run := range s.Rules {
		if order := run.Order(s.Grammar); order != nil && exercise.Listed == nil {
			exercise.Listed = order
		}
	}
	for _, c := range s.Collections {
		if !s.taken[&c.Piece] {
			exercise.Collections = append(exercise.Collections, &c.Collection)
		}
	}
	for _, t := range s.Tables {
		if !s.taken[&t.Piece] {
			exercise.Tables = append(exercise.Tables, &t.Table)
		}
	}
}

// numberedRules gives the runs whose numbers are those of productions, and not of the steps of a parse.
func (s *sheet) numberedRules() []*states.Rules {
	return slices.DeleteFunc(slices.Clone(s.Rules), func(run *states.Rules) bool {
		q := s.question(run.Section)
		numbersSteps := q != nil && listsSteps(q)
		return len(run.Numbers) == 0 || numbersSteps || slices.ContainsFunc(s.Traces, func(t *traces.Trace) bool { return t.To < run.From })
	})
}

func listsSteps(q *rubric.Question) bool {
	return ledger.ShapeOf(q).Has(ledger.Forms|ledger.Handle) || q.Kind == rubric.Trace && q.Method == lr.LL1
}

func (s *sheet) afterTable(piece *ink.Piece) bool {
	return slices.ContainsFunc(s.Tables, func(t *tables.Table) bool { return t.To < piece.From })
}
