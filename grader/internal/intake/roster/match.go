package roster

import (
	"cmp"
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/person"
)

// A Match is where a submission's authors are on the list.
type Match struct {
	Rows  []int  // none if they are not found, and several only for a group
	Group string // the name of their group, if it is a group's
	By    string // the evidence, in words
}

// A clue gives the keys under which each side is known. The two match when the
// student's keys lead to exactly one entry.
type clue struct {
	name    string
	listed  func(Entry) []string
	present func(document.Identity) []string

	// A weak clue, which two people can share, matches only one student to an entry
	// that nothing better has matched.
	weak bool
}

// clues are in the order of trust.
func clues() []clue {
	return []clue{
		{
			name:    "matricola",
			listed:  func(e Entry) []string { return []string{e.Matricola} },
			present: func(s document.Identity) []string { return []string{cmp.Or(s.Matricola, s.ID)} },
		},
		{
			name:    "id",
			listed:  func(e Entry) []string { return e.aliases },
			present: func(s document.Identity) []string { return []string{s.ID} },
		},
		{
			name:    "id or address",
			listed:  func(e Entry) []string { return append(lower(e.aliases...), lower(e.Email, e.Matricola)...) },
			present: func(s document.Identity) []string { return lower(s.ID, s.Email) },
		},
		{
			name:    "matricola",
			listed:  func(e Entry) []string { return []string{person.Unpadded(e.Matricola)} },
			present: numbersOf,
		},
		{
			name:    "mailbox",
			listed:  func(e Entry) []string { return []string{mailbox(e.Email)} },
			present: func(s document.Identity) []string { return lower(s.ID) },
			weak:    true,
		},
		{
			name:    "name",
			listed:  func(e Entry) []string { return person.NameKeys(e.Name) },
			present: func(s document.Identity) []string { return person.NameKeys(cmp.Or(s.Name, s.ID)) },
			weak:    true,
		},
	}
}

// Find gives a match for each student present.
func Find(listed []Entry, present []document.Identity) []Match {
	m := matcher{listed, present, make([]Match, len(present)), make([]bool, len(listed))}
	directory := Index(listed)
	for i, s := range present {
		if isLabelled(s) {
			m.byGroup(i, directory)
		}
		m.take(i, directory.Participant(s.Moodle), "Moodle number and name")
		m.take(i, directory.User(s.Canvas), "Canvas id")
	}
	for _, c := range clues() {
		m.follow(c)
	}
	for i := range present {
		m.byGroup(i, directory)
	}
	return m.matches
}

func isLabelled(s document.Identity) bool {
	return s.Moodle != document.MoodleLabel{} || s.Canvas != nil
}

type matcher struct {
	listed  []Entry
	present []document.Identity
	matches []Match
	taken   []bool
}

func (m *matcher) take(student, row int, by string) {
	if row >= 0 && m.matches[student].Rows == nil {
		m.matches[student], m.taken[row] = Match{Rows: []int{row}, By: by}, true
	}
}

func (m *matcher) byGroup(student int, directory *Directory) {
	if name, rows := directory.Group(m.present[student]); rows != nil && m.matches[student].Rows == nil {
		m.matches[student] = Match{rows, name, "group"}
	}
}

func (m *matcher) follow(c clue) {
	index := map[string][]int{}
	for i, e := range m.listed {
		for _, key := range c.listed(e) {
			index[key] = append(index[key], i)
		}
	}
	delete(index, "")
	claimants := make([][]int, len(m.listed))
	for i, s := range m.present {
		if m.matches[i].Rows != nil {
			continue
		}
		if row := only(index, c.present(s)); row >= 0 && !contradicts(s, m.listed[row], c.weak) {
			claimants[row] = append(claimants[row], i)
		}
	}
	for row, students := range claimants {
		if c.weak && (m.taken[row] || len(students) > 1) {
			continue
		}
		for _, i := range students {
			m.take(i, row, c.name)
		}
	}
}

// only is the one entry that the keys lead to, or -1.
func only(index map[string][]int, keys []string) int {
	found := -1
	for _, key := range keys {
		for _, row := range index[key] {
			if found >= 0 && row != found {
				return -1
			}
			found = row
		}
	}
	return found
}

// contradicts reports whether a student is known to be someone else: by another
// number, or by a name with nothing in common, as after a mistyped number.
func contradicts(s document.Identity, e Entry, weak bool) bool {
	switch {
	case s.Email != "" && strings.EqualFold(s.Email, e.Email):
		return false
	case person.OtherNumber(s.Matricola, e.Matricola):
		return !strings.Contains(s.Email, "@") || !slices.Contains(lower(e.aliases...), strings.ToLower(s.Email))
	case weak:
		return hasOtherLabel(s, e)
	}
	return s.Matricola != "" && person.Strangers(s.Name, e.Name)
}

// hasOtherLabel reports whether a download and a list of one platform disagree on a namesake's number.
func hasOtherLabel(s document.Identity, e Entry) bool {
	inMoodle, inCanvas := s.Moodle.Number != "" && e.MoodleID != "", s.Canvas != nil && e.CanvasID != ""
	return inMoodle || inCanvas
}

func lower(texts ...string) []string {
	out := make([]string, len(texts))
	for i, text := range texts {
		out[i] = strings.ToLower(text)
	}
	return out
}

// numbersOf gives what may be a student's matricola, as in "cognome_0012345".
// The numbers in a platform's ids are its own.
func numbersOf(s document.Identity) []string {
	if s.Matricola != "" || isLabelled(s) {
		return []string{person.Unpadded(s.Matricola)}
	}
	const shortest = 5
	keys := []string{person.Unpadded(s.ID)}
	digits := strings.FieldsFunc(s.ID, func(r rune) bool { return r < '0' || r > '9' })
	for _, word := range append(person.Words(s.ID), digits...) {
		if len(word) >= shortest {
			keys = append(keys, person.Unpadded(word))
		}
	}
	return keys
}

func mailbox(email string) string {
	name, _, _ := strings.Cut(strings.ToLower(email), "@")
	return name
}
