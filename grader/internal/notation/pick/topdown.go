package pick

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/predictive"
	"lrgrade/grader/internal/notation/rewritten"
	"lrgrade/grader/internal/notation/sentence"
	"lrgrade/grader/internal/notation/tables"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

func (s *sheet) predictTrace(a *answer.Answer) {
	q := a.Question
	runs, own := candidates(s, q, s.PredictTraces)
	if !own {
		if actions := predictive.Actions(s.Page, s.unowned(s.content(q.ID))); actions != nil {
			runs, own = []*predictive.Trace{actions}, true
		}
	}
	fitting := slices.DeleteFunc(slices.Clone(runs), func(t *predictive.Trace) bool { return !t.Reads(q.Input) })
	if len(fitting) == 0 && own {
		fitting = runs // marking asks a person about a trace of another input
	}
	if len(fitting) == 0 {
		return
	}
	last := fitting[len(fitting)-1]
	for _, t := range fitting[:len(fitting)-1] {
		s.rival(a, &t.Piece)
	}
	a.Value = &last.PredictTrace
	s.guessAtWords(&last.Piece, s.content(q.ID))
	s.take(a, &last.Piece)
}

func (s *sheet) unowned(lines []int) []int {
	return slices.DeleteFunc(lines, func(i int) bool { return s.Lines[i].IsOwned() })
}

// predictConflicts also reads the lines that name a cell, which look like the entries of a table.
func (s *sheet) predictConflicts(a *answer.Answer) {
	lines := slices.DeleteFunc(s.sought(a.Question), func(i int) bool {
		line := &s.Lines[i]
		c := s.Read(line.Text)
		_, _, namesCell := c.PredictCell()
		speaks := line.Section == a.Question.ID || lex.Senses(line.Text).Has(vocab.Conflict)
		return !speaks || line.IsOwned() && !namesCell
	})
	s.takeLines(a, lines, (*sentence.Passage).PredictConflicts)
}

func (s *sheet) ambiguity(a *answer.Answer) {
	lines := s.unowned(s.sought(a.Question))
	s.takeLines(a, lines, (*sentence.Passage).Ambiguity)
}

// sought gives the lines under a question's heading or, if it has none, those under no heading.
func (s *sheet) sought(q *rubric.Question) []int {
	if s.isHeaded(q) {
		return s.content(q.ID)
	}
	return s.content("")
}

// takeLines makes an answer of the lines that a reader says it has read whole. What is charged may have been meant
// otherwise, if other technical ink stands among them or no heading says that they are the answer.
func (s *sheet) takeLines(a *answer.Answer, lines []int, read func(*sentence.Passage) answer.Value) {
	p := &sentence.Passage{Lexicon: s.Lexicon, Own: s.isHeaded(a.Question)}
	for _, i := range lines {
		p.Lines = append(p.Lines, sentence.Line{Line: &s.Lines[i].Line, Index: i})
	}
	a.Value = read(p)
	for _, i := range lines {
		line := &s.Lines[i]
		switch isRead := slices.ContainsFunc(p.Claims, func(c ink.Claim) bool { return c.Line == i }); {
		case a.Value == nil:
		case (p.Own || isRead) && lex.Hedges(line.Text):
			p.Doubt(answer.Ambiguous, line.Pos, line.Text)
		case isRead && !p.Own, !isRead && s.isUnread(i):
			p.Guess(line.Pos, line.Text)
		}
	}
	if a.Value != nil && p.Own {
		s.guessAtWords(&p.Piece, lines)
	}
	s.takeWords(a, &p.Piece)
}

// guessAtWords doubts the charges against an answer that goes on in a sentence, which may supply what it lacks.
func (s *sheet) guessAtWords(piece *ink.Piece, lines []int) {
	begun := false
	for _, i := range lines {
		isRead := slices.ContainsFunc(piece.Claims, func(c ink.Claim) bool { return c.Line == i })
		if line := &s.Lines[i]; begun && !isRead && mayGoOn(line.Text) {
			piece.Guess(line.Pos, line.Text)
			return
		}
		begun = begun || isRead
	}
}

// mayGoOn reports whether a line is a sentence, or stands for more with a word such as "likewise" or "the rest".
func mayGoOn(text string) bool {
	const shortestSentence = 5 // words
	words := strings.Fields(text)
	refers := func(word string) bool { return vocab.CueOf(strings.Trim(word, "().,:")).Has(vocab.Same | vocab.Other) }
	return len(words) >= shortestSentence || slices.ContainsFunc(words, refers)
}

func (s *sheet) isUnread(i int) bool {
	line := &s.Lines[i]
	return !line.IsClaimed() && ink.Leftover(s.Lexicon, strings.TrimSpace(line.Text), false).Role == ledger.Unread
}

// rewritten reads a transformed grammar. Without a heading, it must come before the sets and tables, and be no mere copy.
func (s *sheet) rewritten(a *answer.Answer) {
	q, headed := a.Question, s.isHeaded(a.Question)
	lines := s.sought(q)
	if end := slices.IndexFunc(lines, s.isBuiltOnGrammar); !headed && end >= 0 {
		lines = lines[:end]
	}
	found := rewritten.Read(s.Page, s.unowned(lines), !slices.Contains(q.Goals, lr.NoUseless))
	if found == nil {
		return
	}
	if !headed && (found.IsCopy || len(s.alike(q)) > 1) {
		return
	}
	if !headed {
		found.Guess(found.Pos, s.Lines[found.From].Text)
	}
	s.guessAtWords(&found.Piece, lines)
	if found.Grammar != nil {
		a.Value = &answer.Grammar{Grammar: found.Grammar}
	}
	s.take(a, &found.Piece)
}

func (s *sheet) isBuiltOnGrammar(line int) bool {
	return s.Lines[line].IsOwned() || s.HasItem(s.Lines[line].Text) || lex.Senses(s.Lines[line].Text).Has(vocab.First|vocab.Follow)
}

// loneRow reads the one row that a question asks for, where it makes no table.
func (s *sheet) loneRow(a *answer.Answer) bool {
	row := tables.LoneRow(s.Page, s.unowned(s.content(a.Question.ID)))
	if row != nil {
		a.Value = &row.Table
		s.guessAtWords(&row.Piece, s.content(a.Question.ID))
		s.take(a, &row.Piece)
	}
	return row != nil
}
