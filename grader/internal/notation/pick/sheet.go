package pick

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/convention"
	"lrgrade/grader/internal/notation/find"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/rubric"
)

// A sheet is what was found in some lines, and what the questions have taken of it.
type sheet struct {
	*find.Found
	questions   []*rubric.Question
	conventions []convention.Convention
	taken       map[*ink.Piece]bool
	entries     [][]entry     // by line
	written     ledger.Ledger // once every question has been read
}

// An entry is a claim that a question has taken up.
type entry struct {
	ink.Claim
	question string
	looks    ledger.Shape
}

func newSheet(lexicon *lex.Lexicon, lines []layout.Line, questions []*rubric.Question) *sheet {
	script := convention.Infer(lexicon, lines, questions)
	oneRow := slices.ContainsFunc(questions, func(q *rubric.Question) bool { return q.Kind == rubric.Table && q.HasPath })
	found := find.All(script.Lexicon, script.Lines, oneRow)
	return &sheet{
		Found: found, conventions: script.Conventions, questions: questions,
		taken: map[*ink.Piece]bool{}, entries: make([][]entry, len(found.Lines)),
	}
}

// read looks for the answer to a question. Where none is found, its text is whatever stands under the heading.
func (s *sheet) read(a *answer.Answer) {
	if read := readers[a.Question.Kind]; read != nil {
		read(s, a)
	}
	if a.Text == "" {
		if lines := s.content(a.Question.ID); len(lines) > 0 {
			s.quote(a, &ink.Piece{From: lines[0], To: lines[len(lines)-1], Pos: s.Lines[lines[0]].Pos})
		}
	}
	for _, c := range s.conventions {
		if a.Value != nil && c.IsUsedIn(a.Lines) {
			a.Habits = append(a.Habits, c.Habit)
		}
	}
}

// take makes a piece part of an answer.
func (s *sheet) take(a *answer.Answer, piece *ink.Piece) {
	if other := s.question(piece.Section); other != a.Question && slices.Contains(s.alike(a.Question), other) {
		guess(a, piece.Pos, s.Lines[piece.From].Text)
	}
	s.quote(a, piece)
	s.claim(a, piece, ledger.Answer)
	a.Doubts, a.Habits = appendNew(a.Doubts, piece.Doubts...), appendNew(a.Habits, piece.Habits...)
}

// draft accounts for a piece as working that the answer repeats or completes.
func (s *sheet) draft(a *answer.Answer, piece *ink.Piece) { s.claim(a, piece, ledger.Working) }

// rival records that a piece is a second answer, which a person must choose from.
func (s *sheet) rival(a *answer.Answer, piece *ink.Piece) {
	a.Doubts = append(a.Doubts, answer.Doubt{Reason: answer.Rival, Pos: piece.Pos, Text: strings.TrimSpace(s.Lines[piece.From].Text)})
	a.Rivals = appendNew(a.Rivals, s.ranges(piece)...)
	taken := s.taken[piece] // it may still answer a like question
	s.draft(a, piece)
	s.taken[piece] = taken
}

// guess records that an answer was read in what is only the likeliest way.
func guess(a *answer.Answer, pos document.Pos, text string) {
	a.Doubts = append(a.Doubts, answer.Doubt{Reason: answer.Ambiguous, Pos: pos, Text: text, IfWrong: true})
}

func (s *sheet) quote(a *answer.Answer, piece *ink.Piece) {
	if a.Text == "" {
		a.Pos = piece.Pos
	}
	for _, lines := range s.ranges(piece) {
		if !slices.Contains(a.Lines, lines) {
			a.Lines, a.Text = append(a.Lines, lines), a.Text+s.Text(piece)
		}
	}
}

// claim enters a piece's ink for a question, in a role no higher than the given one.
func (s *sheet) claim(a *answer.Answer, piece *ink.Piece, role ledger.Role) {
	s.taken[piece] = true
	for _, c := range piece.Claims {
		c.Role = min(c.Role, role)
		s.enter(entry{Claim: c, question: a.Question.ID})
	}
}

// fewEntries is how many entries of a line are searched for a repeat, which only costs memory.
const fewEntries = 16

// enter adds an entry, unless its line has one that says as much. A higher role for the same ink takes the place of a lower.
func (s *sheet) enter(e entry) {
	entries := s.entries[e.Line]
	at := slices.IndexFunc(entries[:min(len(entries), fewEntries)], func(old entry) bool {
		old.Role = e.Role
		return old == e
	})
	switch {
	case at < 0:
		s.entries[e.Line] = append(entries, e)
	case entries[at].Role < e.Role:
		s.entries[e.Line] = append(slices.Delete(entries, at, at+1), e)
	}
}

// ranges gives the lines of a piece in each file that it is in.
func (s *sheet) ranges(piece *ink.Piece) []document.Range {
	var all []document.Range
	for i := piece.From; i <= piece.To; i++ {
		pos, last := s.Lines[i].Pos, len(all)-1
		switch {
		case s.Lines[i].Blank():
		case last < 0 || all[last].File != pos.File:
			all = append(all, document.Range{File: pos.File, First: pos.Line, Last: pos.Line})
		default:
			all[last].First, all[last].Last = min(all[last].First, pos.Line), max(all[last].Last, pos.Line)
		}
	}
	return all
}

// wholeLine makes a piece of a line that was read whole.
func (s *sheet) wholeLine(i int) *ink.Piece {
	piece := &ink.Piece{From: i, To: i, Section: s.Lines[i].Section, Pos: s.Lines[i].Pos}
	piece.Claim(i, 0, len(s.Lines[i].Text))
	return piece
}

// isHeaded reports whether the outline has put anything under a question.
func (s *sheet) isHeaded(q *rubric.Question) bool {
	for i := range s.Lines {
		if s.Lines[i].Section == q.ID {
			return true
		}
	}
	return false
}

func appendNew[T comparable](list []T, more ...T) []T {
	for _, element := range more {
		if !slices.Contains(list, element) {
			list = append(list, element)
		}
	}
	return list
}
