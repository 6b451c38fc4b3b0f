package pick

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/sentence"
	"lrgrade/grader/internal/notation/states"
	"lrgrade/grader/internal/notation/tables"
	"lrgrade/grader/internal/rubric"
)

// content lists the lines under a question's heading that say something.
func (s *sheet) content(question string) []int {
	var lines []int
	for i := range s.Lines {
		line := &s.Lines[i]
		if line.Section == question && line.Picture == nil && !ink.SaysNothing(line.Text) {
			lines = append(lines, i)
		}
	}
	return lines
}

// passage gives the lines of prose under a question's heading, or all those that are not under a like question's.
func (s *sheet) passage(q *rubric.Question, own bool) *sentence.Passage {
	p := &sentence.Passage{Lexicon: s.Lexicon, StateNames: s.StateNames, Own: own}
	if own {
		for _, i := range s.content(q.ID) {
			if !s.Lines[i].IsOwned() {
				p.Lines = append(p.Lines, &s.Lines[i].Line)
			}
		}
		return p
	}
	alike := s.alike(q)
	for i := range s.Lines {
		line := &s.Lines[i]
		if other := s.question(line.Section); !line.IsOwned() && !ink.SaysNothing(line.Text) && (other == q || !slices.Contains(alike, other) || q.Kind == rubric.Classify) {
			p.Lines = append(p.Lines, &line.Line)
		}
	}
	return p
}

// spoken reads an answer in words: under its heading or, failing that, wherever the student gave it.
func (s *sheet) spoken(a *answer.Answer, read func(*sentence.Passage) sentence.Reading) {
	q := a.Question
	own := s.passage(q, true)
	reading := read(own)
	// What stands under the heading and cannot be read is not made up for from elsewhere.
	if reading.Value == nil && len(reading.Doubts) == 0 && (!s.isHeaded(q) || s.misplaced(q)) {
		reading = read(s.passage(q, false))
	}
	if reading.Value != nil || len(reading.Doubts) > 0 {
		s.takeReading(a, reading)
	}
}

// misplaced reports whether a question's heading has another question's answer under it, as when the student's letters are not the exam's.
func (s *sheet) misplaced(q *rubric.Question) bool {
	return slices.ContainsFunc(s.content(q.ID), func(i int) bool { return s.Lines[i].IsClaimed() })
}

func (s *sheet) conflicts(a *answer.Answer) {
	s.spoken(a, func(p *sentence.Passage) sentence.Reading { return p.Conflicts(a.Question.Method) })
}

func (s *sheet) merges(a *answer.Answer) {
	s.spoken(a, func(p *sentence.Passage) sentence.Reading {
		p.Lines = slices.DeleteFunc(p.Lines, func(line *layout.Line) bool { return states.IsOfAutomaton(s.Page, line.Text) })
		return p.Merges()
	})
	if a.Value != nil {
		return
	}
	// The names of the merged states say it too.
	collections, _ := candidates(s, a.Question, s.Collections)
	for _, c := range collections {
		if groups := c.Merges(); len(groups) > 0 {
			a.Value = &answer.Merges{Groups: groups}
			s.take(a, &ink.Piece{From: c.From, To: c.To, Pos: c.Pos, Claims: c.Claims})
		}
	}
}

func (s *sheet) resolutions(a *answer.Answer) {
	s.spoken(a, (*sentence.Passage).Resolutions)
	written, own := candidates(s, a.Question, s.Tables)
	written = slices.DeleteFunc(written, func(t *tables.Table) bool { return t.Plain || t.Listed && !t.Accepts() || s.taken[&t.Piece] })
	if len(written) == 0 || a.Value != nil && !own {
		return
	}
	last := written[len(written)-1]
	if a.Value == nil || !last.HasConflicts() {
		*a = answer.Answer{Question: a.Question, Value: &answer.Resolutions{Table: &last.Table}}
		s.take(a, &last.Piece)
	}
}

func (s *sheet) choice(a *answer.Answer) {
	s.takeReading(a, s.passage(a.Question, true).Choice(a.Question.Options, a.Question.Answer))
}

func (s *sheet) manual(a *answer.Answer) {
	if lines := s.content(a.Question.ID); len(lines) > 0 {
		a.Value = &answer.Prose{}
		s.take(a, &ink.Piece{From: lines[0], To: lines[len(lines)-1], Pos: s.Lines[lines[0]].Pos})
	}
}

// takeReading makes the sentences of a reading the answer.
func (s *sheet) takeReading(a *answer.Answer, reading sentence.Reading) {
	a.Value, a.Pos, a.Text, a.Doubts = reading.Value, reading.Pos, reading.Text, reading.Doubts
	piece := &ink.Piece{}
	for said := range strings.Lines(reading.Text) {
		said = strings.TrimSpace(said)
		for i := range s.Lines {
			line := &s.Lines[i]
			if text := strings.TrimSpace(line.Text); line.Pos.Line < a.Pos.Line || text == "" {
				continue
			} else if at := strings.Index(line.Text, said); at >= 0 {
				piece.Claim(i, at, at+len(said))
				break
			} else if len(text) > 8 && (strings.Contains(said, text[:8]) || strings.Contains(said, text[len(text)-8:])) && line.Pos.Line <= a.Pos.Line+12 {
				piece.Claim(i, 0, len(line.Text))
			}
		}
	}
	s.claim(a, piece, ledger.Answer)
	for _, c := range piece.Claims {
		a.Lines = appendNew(a.Lines, s.ranges(s.wholeLine(c.Line))...)
	}
}

func (s *sheet) verdict(a *answer.Answer) {
	s.spoken(a, func(p *sentence.Passage) sentence.Reading { return p.Verdict(a.Question.Method) })
}

func (s *sheet) derivation(a *answer.Answer) { s.spoken(a, (*sentence.Passage).Derivation) }

func (s *sheet) ownGrammar(a *answer.Answer) { s.spoken(a, (*sentence.Passage).OwnGrammar) }

func (s *sheet) handle(a *answer.Answer) {
	s.spoken(a, func(p *sentence.Passage) sentence.Reading { return p.Handle(a.Question.Form) })
}
