package roster

import (
	"cmp"
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/person"
)

// A clue gives the keys under which each side is known. The two match when the
// student's keys lead to exactly one entry.
type clue struct {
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
			listed:  func(e Entry) []string { return []string{e.Matricola} },
			present: func(s document.Identity) []string { return []string{cmp.Or(s.Matricola, s.ID)} },
		},
		{
			listed:  func(e Entry) []string { return e.aliases },
			present: func(s document.Identity) []string { return []string{s.ID} },
		},
		{
			listed: func(e Entry) []string {
				return append(lower(e.aliases...), tagged("moodle", e.MoodleID), tagged("canvas", e.number), strings.ToLower(e.Email), strings.ToLower(e.Matricola))
			},
			present: func(s document.Identity) []string {
				return append(lower(s.ID, s.Email), tagged("moodle", s.MoodleID), tagged("canvas", s.CanvasID))
			},
		},
		{
			listed:  func(e Entry) []string { return []string{unpadded(e.Matricola)} },
			present: numbersOf,
		},
		{
			listed:  func(e Entry) []string { return []string{mailbox(e.Email)} },
			present: func(s document.Identity) []string { return []string{strings.ToLower(s.ID)} },
			weak:    true,
		},
		{
			listed:  func(e Entry) []string { return nameKeys(e.Name) },
			present: func(s document.Identity) []string { return nameKeys(cmp.Or(s.Name, s.ID)) },
			weak:    true,
		},
	}
}

// Match gives, for each student present, the index of their entry, or -1.
func Match(listed []Entry, present []document.Identity) []int {
	matches := slices.Repeat([]int{-1}, len(present))
	taken := make([]bool, len(listed))
	for _, c := range clues() {
		index := map[string][]int{}
		for i, e := range listed {
			for _, key := range c.listed(e) {
				index[key] = append(index[key], i)
			}
		}
		delete(index, "")
		claimants := make([][]int, len(listed))
		for i, s := range present {
			if row := only(index, c.present(s)); matches[i] < 0 && row >= 0 && !contradicts(s, listed[row], c.weak) {
				claimants[row] = append(claimants[row], i)
			}
		}
		for row, students := range claimants {
			if c.weak && (taken[row] || len(students) > 1) {
				continue
			}
			for _, i := range students {
				matches[i], taken[row] = row, true
			}
		}
	}
	return matches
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

// contradicts reports whether a student is known to be someone else: by a name
// with nothing in common, as after a mistyped number, or for a weak clue by another number.
func contradicts(s document.Identity, e Entry, weak bool) bool {
	if weak {
		differ := func(a, b string) bool { return a != "" && b != "" && unpadded(a) != unpadded(b) }
		return differ(s.Matricola, e.Matricola) || differ(s.MoodleID, e.MoodleID)
	}
	if s.Matricola+s.CanvasID == "" || s.Name == "" || e.Name == "" || s.Email != "" && strings.EqualFold(s.Email, e.Email) {
		return false
	}
	own := strings.Join(person.Words(s.Name), "")
	return !slices.ContainsFunc(person.Words(e.Name), func(word string) bool { return strings.Contains(own, word) })
}

func lower(texts ...string) []string {
	out := make([]string, len(texts))
	for i, text := range texts {
		out[i] = strings.ToLower(text)
	}
	return out
}

func tagged(platform, id string) string {
	if id == "" {
		return ""
	}
	return platform + "\x00" + id
}

// unpadded is a matricola as it is left by a spreadsheet that took it for a number.
func unpadded(matricola string) string { return strings.TrimLeft(strings.ToLower(matricola), "0") }

// numbersOf gives what may be a student's matricola, as in "cognome_0012345".
// The numbers in a platform's ids are its own.
func numbersOf(s document.Identity) []string {
	if s.Matricola != "" || s.MoodleID != "" || s.CanvasID != "" {
		return []string{unpadded(s.Matricola)}
	}
	const shortest = 5
	keys := []string{unpadded(s.ID)}
	digits := strings.FieldsFunc(s.ID, func(r rune) bool { return r < '0' || r > '9' })
	for _, word := range append(person.Words(s.ID), digits...) {
		if len(word) >= shortest {
			keys = append(keys, unpadded(word))
		}
	}
	return keys
}

func mailbox(email string) string {
	name, _, _ := strings.Cut(strings.ToLower(email), "@")
	return name
}

// nameKeys gives a name with its words in any order, and run together from each
// word on, as Canvas writes it with the surname first.
func nameKeys(name string) []string {
	const mostWords = 8
	words := person.Words(name)
	if len(words) == 0 || len(words) > mostWords {
		return nil
	}
	var keys []string
	for i := range words {
		keys = append(keys, strings.Join(words[i:], "")+strings.Join(words[:i], ""))
	}
	slices.Sort(words)
	return append(keys, strings.Join(words, " "))
}
