package export

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"lrgrade/grader/internal/result"
)

// A person is what is known of someone, in the class or in a row of the teacher's file.
type person struct {
	platformID, matricola, email, name string
}

// An entry is a person's row in the teacher's file.
type entry struct {
	person
	row int // from 0
}

func (e entry) String() string {
	label := strings.TrimSpace(e.matricola + " " + e.name)
	if label == "" {
		label = e.platformID
	}
	return printable(fmt.Sprintf("row %d (%s)", e.row+1, label))
}

// A key is one way to recognise a person. It is empty if it does not apply.
type key func(person) string

func byPlatformID(p person) string { return p.platformID }
func byMatricola(p person) string  { return strings.ToLower(p.matricola) }
func byEmail(p person) string      { return strings.ToLower(p.email) }

// byNumber is for a matricola whose leading zeros a spreadsheet has dropped.
func byNumber(p person) string { return strings.TrimLeft(byMatricola(p), "0") }

// byName ignores order, case and accents.
func byName(p person) string { return strings.Join(nameWords(p.name), " ") }

func nameWords(name string) []string {
	bare := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) || r == '\'' || r == '’' {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(name))
	words := strings.FieldsFunc(bare, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	slices.Sort(words)
	return words
}

// contradicts reports whether two records that share a key are of different people.
func (p person) contradicts(other person) bool {
	if p.platformID != "" && other.platformID != "" {
		return p.platformID != other.platformID
	}
	return byNumber(p) != "" && byNumber(other) != "" && byNumber(p) != byNumber(other)
}

// A pairing links the students of a class to the entries of a file.
type pairing struct {
	students  []*result.Student
	entries   []entry
	entryOf   map[int]int // by student
	taken     map[int]bool
	ambiguous map[int]bool // by student
}

// pair tries the keys in order. A key that fits two students or two entries links none.
func (c Class) pair(entries []entry, identify func(*result.Student) person, keys ...key) pairing {
	p := pairing{c.Students, entries, map[int]int{}, map[int]bool{}, map[int]bool{}}
	people := make([]person, len(c.Students))
	for i, s := range c.Students {
		people[i] = identify(s)
	}
	for _, key := range keys {
		p.link(people, key)
	}
	return p
}

func (p pairing) link(people []person, key key) {
	free, wanted := map[string][]int{}, map[string]int{}
	for e, entry := range p.entries {
		if k := key(entry.person); k != "" && !p.taken[e] {
			free[k] = append(free[k], e)
		}
	}
	for s, person := range people {
		if _, linked := p.entryOf[s]; !linked {
			wanted[key(person)]++
		}
	}
	for s, person := range people {
		k := key(person)
		switch _, linked := p.entryOf[s]; {
		case linked || len(free[k]) == 0:
		case len(free[k]) > 1 || wanted[k] > 1:
			p.ambiguous[s] = true
		case !person.contradicts(p.entries[free[k][0]].person):
			p.entryOf[s], p.taken[free[k][0]] = free[k][0], true
		}
	}
}

// hasStrays reports whether some submission belongs to no entry.
func (p pairing) hasStrays() bool {
	for s, student := range p.students {
		if _, linked := p.entryOf[s]; !linked && !student.Absent {
			return true
		}
	}
	return false
}

// fill calls write for each linked student, and lists in o everyone who is left
// out: write gives the reason if it writes nothing.
func (p pairing) fill(o *Outcome, write func(*result.Student, entry) Reason) {
	for s, student := range p.students {
		reason := NotInSheet
		if e, linked := p.entryOf[s]; linked {
			reason = write(student, p.entries[e])
		} else if p.ambiguous[s] {
			reason = Ambiguous
		}
		if reason == "" {
			o.Written++
		} else {
			o.leave(student, reason)
		}
	}
	for e, entry := range p.entries {
		if !p.taken[e] {
			o.Blank = append(o.Blank, Blank{entry.String(), NotMatched})
		}
	}
}

// noteReplaced tells the teacher of a result in the file that gave way to ours.
func (o *Outcome) noteReplaced(s *result.Student, old, written string) {
	was, wasNumber := parsePoints(old)
	is, isNumber := parsePoints(written)
	if old != "" && old != written && (!wasNumber || !isNumber || was != is) {
		o.note("%s: %s replaces %s", who(s), written, printable(old))
	}
}

// noteKept tells the teacher of a result in the file that we could not confirm.
func (o *Outcome) noteKept(s *result.Student, old string) {
	if old != "" {
		o.note("%s: the %s that was already in the file is still there", who(s), printable(old))
	}
}
