package core

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
)

// Doubt sends the answer to a person. Its points become provisional.
// An exact answer is above any suspicion of having been misread.
func (s *Sheet) Doubt(c code.Code, pos document.Pos, message string) {
	if s.Answer.Exact && (c == code.Unrelated || c == code.Ambiguous) {
		return
	}
	doubt := result.Finding{
		Key:     string(c) + ":" + strconv.Itoa(len(s.Doubts)+1),
		Role:    result.Unread,
		Code:    c,
		Message: strings.TrimSuffix(message, ": "), // the particulars may be empty
		Pos:     s.place(pos),
	}
	if !slices.ContainsFunc(s.Doubts, doubt.Repeats) {
		s.Doubts = append(s.Doubts, doubt)
	}
}

// Fail sends a written answer to a person because it cannot be marked, as when
// the student's own grammar has too many states. A blank stays a blank.
func (s *Sheet) Fail(err error) {
	if s.Value != nil {
		s.Doubt(code.NotMarked, s.Answer.Pos, s.Say(phrase.MarkFailed, err.Error()))
	}
}

// Substantial is the number of states or rows from which an answer is more than a token effort.
const Substantial = 4

// IsUnrelated reports whether an answer with some states and facts, of which
// some agree with the solution, is too large to be a token effort and too far
// off to be an attempt at this exercise.
func IsUnrelated(states, written, agreed int) bool {
	return states >= Substantial && written >= 2*Substantial && 5*agreed < 2*written
}

// IsUnfinished reports whether an automaton or table was simply left incomplete,
// rather than missing a state or two, so that what lies beyond those that were
// forgotten has no excuse either.
func IsUnfinished(forgotten, missing, states int) bool {
	const many = 3
	return forgotten >= many || forgotten > 0 && 2*missing > states
}
