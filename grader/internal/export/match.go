package export

import (
	"cmp"
	"fmt"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/person"
	"lrgrade/grader/internal/intake/roster"
	"lrgrade/grader/internal/result"
)

// An entry is a person's row in the teacher's file.
type entry struct {
	roster.Entry
	row int // from 0
}

func (e entry) String() string {
	label := cmp.Or(strings.TrimSpace(e.Matricola+" "+e.Name), string(e.MoodleID), string(e.CanvasID))
	return printable(fmt.Sprintf("row %d (%s)", e.row+1, label))
}

func directoryOf(entries []entry) *roster.Directory {
	listed := make([]roster.Entry, len(entries))
	for i, e := range entries {
		listed[i] = e.Entry
	}
	return roster.Index(listed)
}

// A key is one way to recognise a person. Its value is empty if it does not apply.
type key struct {
	of    func(document.Identity) string
	trust trust
}

type trust int

const (
	shared   trust = iota // namesakes have it too
	typed                 // it may have been mistyped
	assigned              // a platform vouches for it
)

var (
	byParticipant = key{func(p document.Identity) string { return string(p.MoodleID) }, assigned}
	byUser        = key{func(p document.Identity) string { return string(p.CanvasID) }, assigned}
	byEmail       = key{func(p document.Identity) string { return strings.ToLower(p.Email) }, assigned}
	byMatricola   = key{func(p document.Identity) string { return strings.ToLower(p.Matricola) }, typed}
	byNumber      = key{func(p document.Identity) string { return person.Unpadded(p.Matricola) }, typed}
	byName        = key{func(p document.Identity) string { return person.Sorted(p.Name) }, shared}
)

// refutes reports whether two records that share this key are of different people.
func (k key) refutes(a, b document.Identity) bool {
	differ := func(other key) bool { return other.of(a) != "" && other.of(b) != "" && other.of(a) != other.of(b) }
	switch {
	case differ(byParticipant), differ(byUser):
		return true
	case k.trust == typed:
		sameAddress := a.Email != "" && strings.EqualFold(a.Email, b.Email)
		return person.Strangers(a.Name, b.Name) && !sameAddress
	case k.trust == shared:
		return differ(byNumber)
	}
	return false
}

// A candidate is someone to write a result for: a student, or one member of a group.
type candidate struct {
	*result.Student                   // under their own name, with the marks
	submission      *result.Student   // as it was graded
	known           document.Identity // what is compared with the entries

	entry    int    // or -1
	trust    trust  // in the key that gave the entry
	unplaced Reason // why there is no entry
}

// A pairing links the students of a class to the entries of a file.
type pairing struct {
	candidates []*candidate
	entries    []entry
	taken      map[int]bool
}

// pair tries the keys in order. A key that fits two students or two entries links none.
func pair(candidates []*candidate, entries []entry, keys ...key) pairing {
	p := pairing{candidates, entries, map[int]bool{}}
	var present, absent []*candidate
	for _, c := range candidates {
		if c.entry, c.unplaced = -1, cmp.Or(c.unplaced, NotInSheet); c.HasGrade() {
			present = append(present, c)
		} else {
			absent = append(absent, c)
		}
	}
	for _, people := range [][]*candidate{present, absent} {
		for _, key := range keys {
			p.link(people, key)
		}
	}
	p.settleRivals(append(present, absent...))
	return p
}

func (p pairing) link(people []*candidate, k key) {
	rows, spoken := map[string][]int{}, map[string]bool{}
	for e, entry := range p.entries {
		switch value := k.of(entry.Identity); {
		case value == "":
		case k.trust == shared && p.taken[e]: // a name can only claim what nothing better has
			spoken[value] = true
		default:
			rows[value] = append(rows[value], e)
		}
	}
	for _, c := range people {
		switch fitting := rows[k.of(c.known)]; {
		case c.entry >= 0:
		case len(fitting) == 0:
			if !c.HasGrade() && spoken[k.of(c.known)] {
				c.unplaced = accountedFor
			}
		case len(fitting) > 1:
			c.unplaced = Ambiguous
		case k.refutes(c.known, p.entries[fitting[0]].Identity):
			if k.trust == typed {
				c.unplaced = OtherName
			}
		default:
			c.entry, c.trust, p.taken[fitting[0]] = fitting[0], k.trust, true
		}
	}
}

// settleRivals unlinks those who want the same entry. The present come first.
func (p pairing) settleRivals(candidates []*candidate) {
	claimants := map[int][]*candidate{}
	for _, c := range candidates {
		if c.entry >= 0 {
			claimants[c.entry] = append(claimants[c.entry], c)
		}
	}
	for _, rivals := range claimants {
		first := rivals[0]
		// The roster has already refused to take such a student for the absent one.
		suspect := first.Unmatched && first.trust < assigned || !first.HasGrade()
		for _, c := range rivals[1:] {
			c.entry, c.unplaced = -1, accountedFor
			if c.HasGrade() || suspect {
				c.unplaced, first.entry, first.unplaced = Ambiguous, -1, Ambiguous
			}
		}
	}
}

// accountedFor is for someone whom the roster took for absent, and whose row a submission fills.
const accountedFor Reason = "is accounted for"

// hasStrays reports whether some submission belongs to no entry, or may belong to more.
func (p pairing) hasStrays() bool {
	for _, c := range p.candidates {
		if c.entry < 0 && !c.Absent || c.mayBeCanvasGroup() {
			return true
		}
	}
	return false
}

// fill calls write for each linked student, and lists in o everyone who is left
// out: write gives the reason if it writes nothing.
func (p pairing) fill(o *Outcome, write func(*candidate, entry) Reason) {
	filled := map[int]bool{}
	for _, c := range p.candidates {
		reason := c.unplaced
		if c.entry >= 0 {
			reason, filled[c.entry] = write(c, p.entries[c.entry]), true
		}
		if reason != accountedFor {
			o.count(c.Student, reason)
		}
	}
	for e, entry := range p.entries {
		switch {
		case filled[e]:
		case p.taken[e]:
			o.Blank = append(o.Blank, Blank{entry.String(), Contested})
		default:
			o.Blank = append(o.Blank, Blank{entry.String(), NotMatched})
		}
	}
}

// noteReplaced tells the teacher of a result in the file that gave way to ours.
func (o *Outcome) noteReplaced(s *result.Student, old, written string) {
	was, wasNumber := parsePoints(old)
	is, isNumber := parsePoints(written)
	isSameNumber := wasNumber && isNumber && was == is
	if old != "" && old != written && !isSameNumber {
		o.note("%s: %s replaces %s", who(s), written, printable(old))
	}
}

// noteKept tells the teacher of a result in the file that we could not confirm.
func (o *Outcome) noteKept(s *result.Student, old string) {
	if old != "" {
		o.note("%s: the %s that was already in the file is still there", who(s), printable(old))
	}
}
