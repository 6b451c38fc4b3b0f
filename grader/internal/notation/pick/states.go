package pick

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/states"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

func (s *sheet) collection(a *answer.Answer) {
	q := a.Question
	versions, own := candidates(s, q, s.Collections)
	versions = s.ofMethod(q, preferring(versions, (*states.Collection).FitsGrammar), own)
	var whole *states.Collection
	for _, c := range versions {
		s.draft(a, &c.Piece)
		switch {
		case whole == nil:
			whole = c
		case quotes(c, whole):
		case c.Agrees(whole):
			whole = c.Completed(whole)
		case len(whole.States) > 1 && whole.HasStart():
			s.rival(a, &whole.Piece)
			fallthrough
		default:
			whole = c
		}
	}
	if whole == nil {
		groups, own := candidates(s, q, s.Groups)
		if whole = states.Unnamed(s.Page, groups); whole == nil || !own && len(whole.States) < 3 {
			return
		}
	}
	if q.Method == lr.LALR && s.mergesEarlier(whole) && !whole.HasStart() {
		// Only the merged states are written out; the others stay as they were.
		for _, earlier := range slices.Backward(s.Collections) {
			if earlier.From < whole.From && earlier.Lookaheads() && earlier.HasStart() {
				whole.Merged = true
				whole = whole.Completed(earlier)
				break
			}
		}
	}
	a.Value = &whole.Collection
	s.take(a, &whole.Piece)
	s.draftGroups(a, whole)
}

// quotes reports whether a collection is only some states of an earlier one, as in a discussion of conflicts.
func quotes(c, whole *states.Collection) bool {
	isPart := !c.HasStart() && whole.HasStart()
	return isPart && (c.Section != whole.Section || !c.Agrees(whole))
}

// ofMethod keeps the collections that are of a question's method, by their form and by what they are called.
func (s *sheet) ofMethod(q *rubric.Question, all []*states.Collection, own bool) []*states.Collection {
	lookaheads := q.Method == lr.LR1 || q.Method == lr.LALR
	fitting := without(all, func(c *states.Collection) bool { return c.Lookaheads() != lookaheads })
	if len(fitting) == 0 {
		// One of the wrong form is still the answer, unless it answers another question.
		if !own && len(s.alike(q)) > 1 {
			return nil
		}
		return all
	}
	if !lookaheads {
		return fitting
	}
	wanted := without(fitting, func(c *states.Collection) bool { return s.mergesEarlier(c) != (q.Method == lr.LALR) })
	asksLR1 := slices.ContainsFunc(s.alike(q), func(other *rubric.Question) bool { return other.Method == lr.LR1 })
	isAnothers := asksLR1 && q.Method != lr.LR1 && fitting[0].RepeatsCores()
	if len(wanted) == 0 && (own || !isAnothers) {
		return fitting
	}
	return wanted
}

// mergesEarlier reports whether a collection is the LALR form of an LR(1) collection above it.
func (s *sheet) mergesEarlier(c *states.Collection) bool {
	if c.Merged {
		return true
	}
	at := slices.IndexFunc(s.Collections, func(earlier *states.Collection) bool { return earlier.Lookaheads() && earlier.HasStart() })
	if at < 0 || s.Collections[at].From >= c.From || c.RepeatsCores() {
		return false
	}
	q := s.question(c.Section)
	called := slices.Contains(s.methodsAbove(&c.Piece), lr.LALR) || q != nil && q.Method == lr.LALR
	return called || c.HasStart() && s.Collections[at].RepeatsCores()
}

// draftGroups takes for working the sets of items that say nothing which some state of a collection does not.
func (s *sheet) draftGroups(a *answer.Answer, c *states.Collection) {
	for _, g := range s.Groups {
		if near := g.Section == c.Section || g.Section == ""; near && c.Repeats(g) {
			s.draft(a, &g.Piece)
		}
	}
}
