package states

import (
	"slices"
	"strings"
	"unicode"

	"lrgrade/grader/internal/answer"
)

// longestRecord is how many lines one transition may take.
const longestRecord = 8

// A field is a line that holds no item and no whole transition, with the text up to the end of its first word.
type field struct {
	line  int
	key   string
	atoms []atom
	under answer.Label
}

func (s *scanner) keepField(atoms []atom) {
	text := strings.TrimSpace(s.text())
	word := strings.IndexFunc(text, unicode.IsLetter)
	isShort := count(atoms, isLabel) <= 1 && len(atoms) <= longestTelling/longestRecord
	if word < 0 || len(s.groups) == 0 || !isShort {
		return
	}
	key := strings.TrimSuffix(text, strings.TrimLeftFunc(text[word:], unicode.IsLetter))
	s.fields = append(s.fields, field{s.line, key, appendTokens(nil, s.Page, s.text(), 0, s.stateWord), s.subject()})
}

// joinRecords makes one remnant of each transition that is written as a record, a field to a line.
// A record ends where a field comes again, and several must have the same fields.
func (s *scanner) joinRecords() {
	var records [][]field
	for _, f := range s.fields {
		last := len(records) - 1
		if last < 0 || !s.goesOn(records[last], f) {
			records, last = append(records, nil), last+1
		}
		records[last] = append(records[last], f)
	}
	seen := map[string]int{}
	for _, record := range records {
		seen[keysOf(record)]++
	}
	for _, record := range records {
		if len(record) == 1 || seen[keysOf(record)] < recurs {
			continue
		}
		first, last := record[0], record[len(record)-1]
		r := remnant{line: first.line, last: last.line, under: first.under, next: answer.Foreign}
		for _, f := range record {
			r.atoms = append(r.atoms, f.atoms...)
		}
		s.remnants = append(s.remnants, r)
	}
	slices.SortStableFunc(s.remnants, func(a, b remnant) int { return a.line - b.line })
}

func (s *scanner) goesOn(record []field, f field) bool {
	for i := record[len(record)-1].line + 1; i < f.line; i++ {
		if !s.Lines[i].Blank() && !s.plan[i].isEmpty {
			return false
		}
	}
	return len(record) < longestRecord && !slices.ContainsFunc(record, func(other field) bool { return other.key == f.key })
}

func keysOf(record []field) string {
	var keys strings.Builder
	for _, f := range record {
		keys.WriteString(f.key + "\n")
	}
	return keys.String()
}
