package pick

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/find"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

func (s *sheet) table(a *answer.Answer) {
	q := a.Question
	if q.Method == lr.LL1 {
		s.predictions(a)
		return
	}
	tables, own := candidates(s, q, s.Tables)
	tables = s.withoutDrafts(tables)
	if !own {
		// A table under the heading of a resolve question answers that one.
		tables = slices.DeleteFunc(tables, func(t *find.Table) bool {
			other := s.question(t.Section)
			return other != nil && other.Kind == rubric.Resolve
		})
	}
	all := slices.Clone(tables)
	if tables = s.tablesFor(q, tables, own); len(tables) == 0 {
		return
	}
	last := tables[len(tables)-1]
	for _, t := range all {
		switch {
		case t.Within(last):
		case slices.Contains(tables, t):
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
func (s *sheet) withoutDrafts(tables []*find.Table) []*find.Table {
	tables = preferring(tables, func(t *find.Table) bool { return !t.Listed && !t.Plain })
	tables = preferring(tables, func(t *find.Table) bool { return len(t.Columns) >= s.Grammar.NumSymbols()-1 })
	return preferring(tables, func(t *find.Table) bool { return len(t.Rows) > len(s.Grammar.Productions()) })
}

// preferring keeps the pieces that have a quality, if any has it.
func preferring[P any](pieces []P, quality func(P) bool) []P {
	if !slices.ContainsFunc(pieces, quality) {
		return pieces
	}
	return slices.DeleteFunc(pieces, func(piece P) bool { return !quality(piece) })
}

// tablesFor tells apart tables that stand together: by the method named above each, then by the order of the questions.
func (s *sheet) tablesFor(q *rubric.Question, tables []*find.Table, own bool) []*find.Table {
	waiting := slices.DeleteFunc(s.alike(q), func(other *rubric.Question) bool {
		return other != q && (own || slices.ContainsFunc(s.Tables, func(t *find.Table) bool { return t.Section == other.ID }))
	})
	if len(tables) == 1 && len(waiting) == 1 {
		return tables
	}
	var called, uncalled []*find.Table
	for _, t := range tables {
		methods := s.methodsAbove(&t.Piece)
		switch {
		case slices.Contains(methods, q.Method):
			called = append(called, t)
		case !slices.ContainsFunc(waiting, func(other *rubric.Question) bool { return slices.Contains(methods, other.Method) }):
			uncalled = append(uncalled, t)
		}
	}
	shared := slices.ContainsFunc(called, func(t *find.Table) bool { return len(slices.Compact(s.methodsAbove(&t.Piece))) > 1 })
	switch {
	case len(tables) == len(waiting) && (len(called) != 1 || shared):
		return tables[slices.Index(waiting, q):][:1]
	case len(called) > 0 && (!shared || len(waiting) > 1):
		return called
	case len(called) > 0:
		return tables
	case len(waiting) > 1 && len(uncalled) == 1 && len(tables) == 1 && waiting[0] != q:
		return nil
	}
	return uncalled
}

func (s *sheet) predictions(a *answer.Answer) {
	tables, _ := candidates(s, a.Question, s.Predictions)
	if len(tables) == 0 {
		return
	}
	last := slices.MaxFunc(tables, func(a, b *find.Predictions) int {
		if a.Entries() == b.Entries() {
			return a.From - b.From
		}
		return a.Entries() - b.Entries()
	})
	for _, t := range tables {
		if !t.Within(last) {
			s.rival(a, &t.Piece)
		}
	}
	a.Value = &last.Predictions
	s.take(a, &last.Piece)
}

func (s *sheet) trace(a *answer.Answer) {
	q := a.Question
	traces, own := candidates(s, q, s.Traces)
	if !own {
		if actions := s.Actions(s.content(q.ID)); actions != nil {
			traces = []*find.Trace{actions}
		}
	}
	onInput := func(input []lr.Symbol) []*find.Trace {
		return slices.DeleteFunc(slices.Clone(traces), func(t *find.Trace) bool { return !t.Reads(input) })
	}
	fitting := onInput(q.Input)
	if same := slices.DeleteFunc(s.alike(q), func(other *rubric.Question) bool { return !slices.Equal(other.Input, q.Input) }); !own && len(same) > 1 && len(fitting) == len(same) {
		fitting = fitting[slices.Index(same, q):][:1]
	}
	if len(fitting) == 0 {
		// A trace of some other input may be this one's, copied wrongly.
		for _, other := range s.alike(q) {
			theirs := onInput(other.Input)
			traces = slices.DeleteFunc(traces, func(t *find.Trace) bool { return slices.Contains(theirs, t) })
		}
		if fitting = traces[:min(len(traces), 1)]; len(fitting) == 0 {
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
