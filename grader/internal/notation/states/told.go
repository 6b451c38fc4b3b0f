package states

import (
	"maps"
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/lr"
)

// Transitions may be told in any words. Lines of one shape are read in one way:
// the way in which most of them agree with the student's own items.

// A telling is a part of a remnant that could be one transition, with each way to read it.
type telling struct {
	line     int
	atoms    []atom
	claims   []ink.Claim
	subject  answer.Label
	readings []reading
}

// A reading is a transition, and the way in which a telling gives it.
type reading struct {
	answer.Transition
	way  way
	fits bool // it agrees with the student's items
	full bool // both its states are written
}

// A way is a shape of words, with the places of the symbol and the states.
type way struct {
	shape    string
	ends     int // which of those that the telling may have
	reversed bool
}

// A teller finds the transitions that the remnants of one collection tell.
type teller struct {
	*ink.Page
	*Collection
	tellings []telling
	fit, all map[way]int
	fitWords map[string]int // the tellings with a reading that fits, by their words
}

// readTold adds the transitions that are told in words which no pattern knows.
func (c *Collection) readTold(page *ink.Page) {
	t := teller{Page: page, Collection: c, fit: map[way]int{}, all: map[way]int{}, fitWords: map[string]int{}}
	for _, r := range c.remnants {
		if t.listsStates(r.atoms) {
			c.ClaimWorking(r.line, 0, len(page.Lines[r.line].Text))
		} else {
			t.consider(r)
		}
	}
	told := map[int][]answer.Transition{}
	var claims []ink.Claim
	count := 0
	for _, one := range t.tellings {
		if best, ok := t.choose(one); ok {
			told[one.line] = append(told[one.line], best.Transition)
			claims, count = append(claims, one.claims...), count+1
		}
	}
	// One who gives no transitions may still speak of a few.
	if len(c.links) == 0 && count < max(recurs, len(c.States)/2) {
		t.doubtRows()
		t.doubtUntold()
		t.doubtMentions()
		return
	}
	c.links = slices.DeleteFunc(c.links, func(l link) bool { return told[l.line] != nil })
	written := len(c.links)
	for _, line := range slices.Sorted(maps.Keys(told)) {
		for _, transition := range told[line] {
			c.links = append(c.links, link{Transition: transition, line: line})
		}
	}
	c.Claims = append(c.Claims, claims...)
	t.doubtMisfits(c.links[written:])
	t.doubtLeftOut()
	t.doubtMentions()
}

// isState reports whether an atom names one of the states, or one of their kind that was never written out.
func (t *teller) isState(a atom) bool {
	return a.kind == labelAtom && (t.isLike(a.label) || t.State(a.label.Key) != nil)
}

func (t *teller) isLike(name lex.Label) bool {
	return name.Prefix != "" && name.Prefix == t.groups[0].label.Prefix
}

// listsStates reports whether some atoms are only the names of states, as in "C = {I0, I1, I2}".
func (t *teller) listsStates(atoms []atom) bool {
	if kindAt(atoms, 1) == linkAtom {
		atoms = atoms[2:]
	}
	names := count(atoms, t.isState)
	signs := count(atoms, func(a atom) bool { return lex.OneOf(a.text, "{},.") })
	return kindAt(atoms, 0) == openAtom && names > 2 && signs+names == len(atoms)
}

func (t *teller) symbolOf(a atom) (lr.Symbol, bool) {
	symbol, ok := t.Spelled(a.text)
	if !ok || symbol == t.Grammar.AddedStart() {
		symbol, ok = t.Spelled(strings.TrimRight(a.text, "'")) // a closing quote
	}
	if _, subscript, hasOne := strings.Cut(a.text, "_"); !ok && hasOne {
		symbol, ok = t.Spelled(subscript) // succ_a
	}
	return symbol, ok && symbol != lr.End
}

// isTold reports whether some atoms name a state and a symbol, other than a sign that prose uses too.
func (t *teller) isTold(atoms []atom) bool {
	return slices.ContainsFunc(atoms, t.isState) && slices.ContainsFunc(atoms, func(a atom) bool {
		_, ok := t.symbolOf(a)
		return ok && !lex.OneOf(a.text, ",;:")
	})
}

// isToldElsewhere reports whether another line gives the transition from a reading's source on its symbol.
func (t *teller) isToldElsewhere(r reading, line int) bool {
	isRival := func(other reading) bool {
		leavesAlike := other.From == r.From && other.Symbol == r.Symbol
		return leavesAlike && other.fits && t.fit[other.way] > t.fit[r.way]
	}
	return t.leaves(r.From, r.Symbol, line) || slices.ContainsFunc(t.tellings, func(one telling) bool {
		return one.line != line && slices.ContainsFunc(one.readings, isRival)
	})
}

// choose gives the reading whose way most of its neighbours bear out. A line like no other must bear itself out.
func (t *teller) choose(one telling) (best reading, ok bool) {
	score := func(r reading) int {
		if r.fits {
			return 2*t.fit[r.way] + 1
		}
		return 2 * t.fit[r.way]
	}
	for _, r := range one.readings {
		usual := t.fit[r.way] > 1 && 2*t.fit[r.way] > t.all[r.way]
		isExpected := r.full || t.hasUsualWords(one.atoms) || t.hasLinkOn(one.line-1)
		if isBest := !ok || score(r) > score(best); !isBest {
			continue
		}
		if mayBeEvident := r.fits && isExpected; usual || mayBeEvident && !t.isToldElsewhere(r, one.line) {
			best, ok = r, true
		}
	}
	return best, ok
}
