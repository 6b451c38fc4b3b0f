package pick

import (
	"cmp"
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/tables"
	"lrgrade/grader/internal/notation/traces"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

func (s *sheet) table(a *answer.Answer) {
	q := a.Question
	if q.Method == lr.LL1 {
		s.predictions(a)
		return
	}
	all, own := candidates(s, q, s.Tables)
	if q.HasPath && !own && s.loneRow(a) {
		return
	}
	// A table under the heading of a resolve question answers that one.
	all = slices.DeleteFunc(s.withoutDrafts(all), func(t *tables.Table) bool {
		other := s.question(t.Section)
		return other != nil && other.Kind == rubric.Resolve
	})
	written, hasSurplus := slices.Clone(all), len(all) > len(s.alike(q))
	if hasSurplus {
		written = slices.CompactFunc(written, func(a, b *tables.Table) bool { return a.Within(b) && b.Within(a) })
	}
	written = s.tablesFor(q, written, own)
	if len(written) == 0 {
		return
	}
	last := written[len(written)-1]
	for _, t := range all {
		switch {
		case t == last:
		case t.Within(last):
			if hasSurplus && last.Within(t) {
				s.draft(a, &t.Piece)
			}
		case slices.Contains(written, t):
			s.rival(a, &t.Piece)
		case hasSurplus && (s.hasSizeFor(q, t) || !s.hasSizeFor(q, last)):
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
	for _, t := range s.Traces {
		if last.Listed && t.Section == last.Section && t.Steps[0].TopOnly {
			// A state, a symbol and an action on each line may be further entries.
			guess(a, t.Pos, s.Lines[t.From].Text)
		}
	}
	if cell, ok := last.ReducesOnce(); ok && q.Method == lr.LR0 {
		// Each reduction may be meant for its whole row, in a merged cell or set in the middle.
		guess(a, cell.Pos, cell.Actions[0].Text)
	}
}

// hasSizeFor reports whether a table has as many rows as a question's method has states.
func (s *sheet) hasSizeFor(q *rubric.Question, t *tables.Table) bool {
	automaton, err := q.Grammar.Automaton(q.Method)
	return err == nil && len(automaton.States) == len(t.Rows)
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

// tablesFor tells apart tables that stand together: by their sizes, by the method named above each, then by the order of the questions.
func (s *sheet) tablesFor(q *rubric.Question, written []*tables.Table, own bool) []*tables.Table {
	waiting := slices.DeleteFunc(s.alike(q), func(other *rubric.Question) bool {
		return other != q && (own || slices.ContainsFunc(s.Tables, func(t *tables.Table) bool { return t.Section == other.ID }))
	})
	if len(written) == 1 && len(waiting) == 1 {
		return written
	}
	if sized := s.sizedFor(q, written, waiting); len(sized) == 1 && (len(written) > 1 || s.methodsAbove(&sized[0].Piece) == nil) {
		return sized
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
	case len(written) == 1 && waiting[0] != q:
		return nil // an earlier question has it
	}
	return uncalled
}

// sizedFor gives the tables of the size that a question needs, if each of the others has the size that another method needs.
func (s *sheet) sizedFor(q *rubric.Question, written []*tables.Table, waiting []*rubric.Question) (sized []*tables.Table) {
	for _, t := range written {
		suitsOther := slices.ContainsFunc(waiting, func(other *rubric.Question) bool { return other != q && s.hasSizeFor(other, t) })
		if suitsOther == s.hasSizeFor(q, t) {
			return nil
		} else if !suitsOther {
			sized = append(sized, t)
		}
	}
	return sized
}

func (s *sheet) predictions(a *answer.Answer) {
	written, _ := candidates(s, a.Question, s.Predictions)
	if len(written) == 0 {
		return
	}
	last := slices.MaxFunc(written, func(a, b *tables.Predictions) int { return cmp.Or(a.Entries()-b.Entries(), a.From-b.From) })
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
	if q.Method == lr.LL1 {
		s.predictTrace(a)
		return
	}
	runs, own := candidates(s, q, s.Traces)
	if !own {
		if actions := traces.Moves(s.Page, s.content(q.ID), q.Input); actions != nil {
			runs = []*traces.Trace{actions}
		}
	}
	onInput := func(input []lr.Symbol) []*traces.Trace {
		return slices.DeleteFunc(slices.Clone(runs), func(t *traces.Trace) bool { return !t.Reads(input) })
	}
	fitting := onInput(q.Input)
	same := slices.DeleteFunc(s.alike(q), func(other *rubric.Question) bool { return !slices.Equal(other.Input, q.Input) })
	if !own && len(same) > 1 && len(fitting) == len(same) {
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
	s.takeCaption(a, last.From)
}

// takeCaption accounts for a line just above a trace that is a few words and the input.
func (s *sheet) takeCaption(a *answer.Answer, from int) {
	const near, longest = 3, 4
	for i := from - 1; i >= max(from-near, 0) && !s.Lines[i].IsClaimed(); i-- {
		c := s.Read(strings.TrimRight(s.Lines[i].Text, " :.$"))
		for range longest {
			if symbols, ok := s.Split(c.Rest()); ok && len(symbols) > 1 && slices.Equal(symbols, a.Question.Input) {
				s.draft(a, s.wholeLine(i))
				return
			}
			if word := c.Letters(); vocab.Of(word).Has(vocab.Retract | vocab.Not) {
				return
			}
			c.EatOne(":")
		}
	}
}
