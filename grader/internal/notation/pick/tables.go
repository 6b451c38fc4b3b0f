package pick

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/tables"
	"lrgrade/grader/internal/notation/traces"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

func (s *sheet) table(a *answer.Answer) {
	q := a.Question
	if q.Method == lr.LL1 {
		s.predictions(a)
		return
	}
	written, own := candidates(s, q, s.Tables)
	written = s.withoutDrafts(written)
	if !own {
		// A table under the heading of a resolve question answers that one.
		written = slices.DeleteFunc(written, func(t *tables.Table) bool {
			other := s.question(t.Section)
			return other != nil && other.Kind == rubric.Resolve
		})
	}
	all := slices.Clone(written)
	if written = s.tablesFor(q, written, own); len(written) == 0 {
		return
	}
	last := written[len(written)-1]
	for _, t := range all {
		switch {
		case t.Within(last):
		case slices.Contains(written, t):
			s.rival(a, &t.Piece)
		case len(s.alike(q)) < len(all):
			// Only the words above them told the tables apart.
			s.rival(a, &t.Piece)
			a.Doubts[len(a.Doubts)-1].IfWrong = true
		}
	}
	a.Value = &last.Table
	s.take(a, &last.Piece)
	if bar, ok := s.Lone("|"); ok && !slices.Contains(last.Columns, bar) {
		// Its column may have been taken for a border.
		guess(a, last.Pos, "|")
	}
	if cell, ok := last.ReducesOnce(); ok && q.Method == lr.LR0 {
		// Each reduction may be meant for its whole row, in a merged cell or set in the middle.
		guess(a, cell.Pos, cell.Actions[0].Text)
	}
}

// withoutDrafts drops, when there is a table proper, the entries and rows quoted
// in the working, and the tables of other grammars.
func (s *sheet) withoutDrafts(written []*tables.Table) []*tables.Table {
	written = preferring(written, func(t *tables.Table) bool { return !t.Listed && !t.Plain })
	written = preferring(written, func(t *tables.Table) bool { return len(t.Columns) >= s.Grammar.NumSymbols()-1 })
	return preferring(written, func(t *tables.Table) bool { return len(t.Rows) > len(s.Grammar.Productions()) })
}

// preferring keeps the pieces that have a quality, if any has it.
func preferring[P any](pieces []P, quality func(P) bool) []P {
	if !slices.ContainsFunc(pieces, quality) {
		return pieces
	}
	return slices.DeleteFunc(pieces, func(piece P) bool { return !quality(piece) })
}

// tablesFor tells apart tables that stand together: by the method named above each, then by the order of the questions.
func (s *sheet) tablesFor(q *rubric.Question, written []*tables.Table, own bool) []*tables.Table {
	waiting := slices.DeleteFunc(s.alike(q), func(other *rubric.Question) bool {
		return other != q && (own || slices.ContainsFunc(s.Tables, func(t *tables.Table) bool { return t.Section == other.ID }))
	})
	if len(written) == 1 && len(waiting) == 1 {
		return written
	}
	var called, uncalled []*tables.Table
	for _, t := range written {
		methods := s.methodsAbove(&t.Piece)
		switch {
		case slices.Contains(methods, q.Method):
			called = append(called, t)
		case !slices.ContainsFunc(waiting, func(other *rubric.Question) bool { return slices.Contains(methods, other.Method) }):
			uncalled = append(uncalled, t)
		}
	}
	shared := slices.ContainsFunc(called, func(t *tables.Table) bool { return len(slices.Compact(s.methodsAbove(&t.Piece))) > 1 })
	switch {
	case len(written) == len(waiting) && (len(called) != 1 || shared):
		return written[slices.Index(waiting, q):][:1]
	case len(called) > 0 && (!shared || len(waiting) > 1):
		return called
	case len(called) > 0:
		return written
	case len(waiting) > 1 && len(uncalled) == 1 && len(written) == 1 && waiting[0] != q:
		return nil
	}
	return uncalled
}

func (s *sheet) predictions(a *answer.Answer) {
	written, _ := candidates(s, a.Question, s.Predictions)
	if len(written) == 0 {
		return
	}
	last := slices.MaxFunc(written, func(a, b *tables.Predictions) int {
		if a.Entries() == b.Entries() {
			return a.From - b.From
		}
		return a.Entries() - b.Entries()
	})
	for _, t := range written {
		if !t.Within(last) {
			s.rival(a, &t.Piece)
		}
	}
	a.Value = &last.Predictions
	s.take(a, &last.Piece)
}

func (s *sheet) trace(a *answer.Answer) {
	q := a.Question
	runs, own := candidates(s, q, s.Traces)
	if !own {
		if actions := traces.Actions(s.Page, s.content(q.ID)); actions != nil {
			runs = []*traces.Trace{actions}
		}
	}
	onInput := func(input []lr.Symbol) []*traces.Trace {
		return slices.DeleteFunc(slices.Clone(runs), func(t *traces.Trace) bool { return !t.Reads(input) })
	}
	fitting := onInput(q.Input)
	if same := slices.DeleteFunc(s.alike(q), func(other *rubric.Question) bool { return !slices.Equal(other.Input, q.Input) }); !own && len(same) > 1 && len(fitting) == len(same) {
		fitting = fitting[slices.Index(same, q):][:1]
	}
	if len(fitting) == 0 {
		// A trace of some other input may be this one's, copied wrongly.
		for _, other := range s.alike(q) {
			theirs := onInput(other.Input)
			runs = slices.DeleteFunc(runs, func(t *traces.Trace) bool { return slices.Contains(theirs, t) })
		}
		if fitting = runs[:min(len(runs), 1)]; len(fitting) == 0 {
			return
		}
		first := fitting[0]
		a.Doubts = append(a.Doubts, answer.Doubt{Reason: answer.Ambiguous, Pos: first.Steps[0].Pos, Text: s.Grammar.Spell(first.Steps[0].Input)})
	}
	last := fitting[len(fitting)-1]
	for _, t := range fitting[:len(fitting)-1] {
		if !t.Begins(last) {
			s.rival(a, &t.Piece)
		}
	}
	a.Value = &last.Trace
	s.take(a, &last.Piece)

}
