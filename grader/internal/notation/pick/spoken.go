package pick

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/sentence"
	"lrgrade/grader/internal/notation/states"
	"lrgrade/grader/internal/notation/tables"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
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
// A verdict names its class, so it can be told from a like question's.
func (s *sheet) passage(q *rubric.Question, own bool) *sentence.Passage {
	p := &sentence.Passage{Lexicon: s.Lexicon, StateNames: s.StateNames, Own: own, Rewritten: s.followsGrammar(q), Task: q.Text}
	for i := range s.Lines {
		line := &s.Lines[i]
		other := s.question(line.Section)
		if other == q {
			other = nil
		} else if own || other != nil && looksLike(other, q) {
			continue
		}
		if line.Picture == nil && !line.IsOwned() && !ink.SaysNothing(line.Text) {
			labelled := i > 0 && s.Lines[i-1].Lead.Text != "" && s.Lines[i-1].Pos == line.Pos
			p.Lines = append(p.Lines, sentence.Line{Line: &line.Line, Index: i, Labelled: labelled, Other: other})
		}
	}
	return p
}

// followsGrammar reports whether an earlier question asks for a grammar, which the later ones are then about.
func (s *sheet) followsGrammar(q *rubric.Question) bool {
	return slices.ContainsFunc(s.questions[:max(slices.Index(s.questions, q), 0)], (*rubric.Question).GivesGrammar)
}

// looksLike reports whether the answer to another question could pass for the answer to q.
func looksLike(other, q *rubric.Question) bool {
	if other.Kind == rubric.Ambiguity {
		return q.Kind == rubric.Derivation
	}
	return other.Kind == q.Kind && q.Kind != rubric.Classify
}

// spoken reads an answer in words: under its heading or, failing that, wherever the student gave it.
func (s *sheet) spoken(a *answer.Answer, read func(*sentence.Passage) answer.Value) {
	q := a.Question
	p := s.passage(q, true)
	a.Value = read(p)
	// What stands under the heading and cannot be read is not made up for from elsewhere.
	isBlank := a.Value == nil && len(p.Doubts) == 0
	if isBlank && (!s.isHeaded(q) || s.misplaced(q)) {
		p = s.passage(q, false)
		a.Value = read(p)
	}
	s.takeWords(a, &p.Piece)
}

// takeWords makes a reading the answer. Only the lines that it claims are quoted, as they may lie far apart.
// One that found no answer accounts for nothing, so that the audit sees the attempt.
func (s *sheet) takeWords(a *answer.Answer, reading *ink.Piece) {
	if a.Doubts = appendNew(a.Doubts, reading.Doubts...); a.Value == nil {
		return
	}
	s.claim(a, reading, ledger.Answer)
	var lines []int
	for _, c := range reading.Claims {
		lines = append(lines, c.Line)
	}
	slices.Sort(lines)
	for lines = slices.Compact(lines); len(lines) > 0; {
		n := 1
		for n < len(lines) && lines[n] <= lines[n-1]+2 {
			n++
		}
		s.quote(a, &ink.Piece{From: lines[0], To: lines[n-1], Pos: s.Lines[lines[0]].Pos})
		lines = lines[n:]
	}
}

// misplaced reports whether a question's heading has another question's answer under it, as when the student's letters are not the exam's.
func (s *sheet) misplaced(q *rubric.Question) bool {
	return slices.ContainsFunc(s.content(q.ID), func(i int) bool { return s.Lines[i].IsClaimed() })
}

func (s *sheet) conflicts(a *answer.Answer) {
	if a.Question.Method == lr.LL1 {
		s.predictConflicts(a)
		return
	}
	s.spoken(a, func(p *sentence.Passage) answer.Value { return p.Conflicts(a.Question.Method) })
}

func (s *sheet) merges(a *answer.Answer) {
	s.spoken(a, func(p *sentence.Passage) answer.Value {
		p.Lines = slices.DeleteFunc(p.Lines, func(line sentence.Line) bool { return states.IsOfAutomaton(s.Page, line.Text) })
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
	s.spoken(a, func(p *sentence.Passage) answer.Value {
		p.Lines = slices.DeleteFunc(p.Lines, s.listsState)
		return p.Resolutions()
	})
	written, own := candidates(s, a.Question, s.Tables)
	written = slices.DeleteFunc(written, func(t *tables.Table) bool {
		isExcerpt := t.Listed && !t.Accepts()
		return t.Plain || isExcerpt || s.taken[&t.Piece]
	})
	if len(written) == 0 || a.Value != nil && !own {
		return
	}
	last := written[len(written)-1]
	if a.Value == nil || !last.HasConflicts() {
		*a = answer.Answer{Question: a.Question, Value: &answer.Resolutions{Table: &last.Table}}
		s.take(a, &last.Piece)
	}
}

// listsState reports whether a line only gives the items of a state and its successors, with no word of an action.
func (s *sheet) listsState(line sentence.Line) bool {
	isWord := func(t ink.Token) bool { return t.Kind == ink.Word || t.Kind == ink.Action }
	hasSuccessors := strings.HasSuffix(line.Text, "]") && s.HasItem(line.Text)
	return hasSuccessors && !slices.ContainsFunc(ink.Tokens(nil, s.Lexicon, line.Text), isWord)
}

func (s *sheet) choice(a *answer.Answer) {
	p := s.passage(a.Question, true)
	a.Value = p.Choice(a.Question.Options, a.Question.Answer)
	s.takeWords(a, &p.Piece)
}

func (s *sheet) manual(a *answer.Answer) {
	if lines := s.content(a.Question.ID); len(lines) > 0 {
		a.Value = &answer.Prose{}
		s.take(a, &ink.Piece{From: lines[0], To: lines[len(lines)-1], Pos: s.Lines[lines[0]].Pos})
	}
}

func (s *sheet) verdict(a *answer.Answer) {
	s.spoken(a, func(p *sentence.Passage) answer.Value { return p.Verdict(a.Question.Method) })
}

func (s *sheet) derivation(a *answer.Answer) { s.spoken(a, (*sentence.Passage).Derivation) }

func (s *sheet) ownGrammar(a *answer.Answer) { s.spoken(a, (*sentence.Passage).OwnGrammar) }

func (s *sheet) handle(a *answer.Answer) {
	s.spoken(a, func(p *sentence.Passage) answer.Value { return p.Handle(a.Question.Form) })
}
