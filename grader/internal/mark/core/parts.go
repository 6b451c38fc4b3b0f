package core

import (
	"slices"

	"lrgrade/grader/internal/phrase"
)

// A Part is a set, a state or a row of the solution.
type Part struct {
	ID    int // tells it from the other parts of the answer
	Facts int
}

// A share is what a part loses to root mistakes, or else to their consequences.
type share struct {
	part    int
	carried bool
}

// Within gives how many of some wrong facts count against a part. A part loses
// no more than it has, so what is wrong in it never takes what the others earned.
// The cause is that of the difference, and nil for a root mistake.
func (s *Sheet) Within(part Part, cause *Finding, facts int) int {
	left := part.Facts - s.spent[share{part.ID, false}]
	if cause != nil {
		left -= s.spent[share{part.ID, true}]
	}
	counted := max(min(facts, left), 0)
	if cause == nil {
		s.pastParts += facts - counted
	}
	if s.spent == nil {
		s.spent = map[share]int{}
	}
	s.spent[share{part.ID, cause != nil}] += counted
	return counted
}

// Absorb makes the consequences of a root mistake part of it, because it changes what the question itself gives.
func (s *Sheet) Absorb(root *Finding) {
	count := len(s.Findings)
	s.Findings = slices.DeleteFunc(s.Findings, func(f *Finding) bool {
		if f.Cause == root {
			root.Facts, root.Message = root.Facts+f.Facts, root.Message+"; "+f.Message
		}
		return f.Cause == root
	})
	if len(s.Findings) < count {
		root.Why = Sentences(root.Why, s.Say(phrase.MarkGiven))
	}
}
