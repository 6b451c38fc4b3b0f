package intake

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/roster"
)

// applyRoster adds what the roster knows of each student, and the absent. It
// changes no id, so decisions stay where they were filed.
func (c *collector) applyRoster(path string) error {
	listed, err := readRoster(path)
	if err != nil {
		return fmt.Errorf("roster %s: %w", path, err)
	}
	present := make([]document.Identity, len(c.Students))
	for i, s := range c.Students {
		present[i] = s.Identity
	}
	first := make([]*Student, len(listed))
	var unmatched []string
	for i, row := range roster.Match(listed, present) {
		s := c.Students[i]
		if s.Unmatched = row < 0; s.Unmatched {
			unmatched = append(unmatched, s.ID)
			continue
		}
		who := listed[row]
		s.Name, s.Matricola = cmp.Or(who.Name, s.Name), cmp.Or(who.Matricola, s.Matricola)
		s.Email, s.Variant = cmp.Or(who.Email, s.Email), cmp.Or(who.Variant, s.Variant)
		if first[row] != nil {
			c.warn("%q and %q are the same student on the roster; they are graded apart", first[row].ID, s.ID)
		}
		first[row] = cmp.Or(first[row], s)
	}
	if len(unmatched) > 0 {
		c.warn("not on the roster, or not told apart by it: %s", someOf(unmatched))
	}
	for row, who := range listed {
		if first[row] == nil {
			who.Absent = true
			c.enrol(who.Identity, "absent")
		}
	}
	return nil
}

func readRoster(path string) ([]roster.Entry, error) {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return nil, errors.New("no such file; give a CSV or xlsx list of the students")
	}
	sheets, err := entry{path: path}.sheets()
	if err != nil {
		return nil, err
	}
	for _, s := range sheets {
		if listed := roster.Read(s.Rows); len(listed) > 0 {
			return listed, nil
		}
	}
	return nil, errors.New(`no students found; it needs a row of column titles such as "Matricola", "Cognome", "Nome", "Email" or "ID", and a row for each student below`)
}

// someOf quotes the first few of a list.
func someOf(ids []string) string {
	const shown = 10
	text := strings.Trim(fmt.Sprintf("%q", ids[:min(len(ids), shown)]), "[]")
	if len(ids) > shown {
		text += fmt.Sprintf(" and %d more", len(ids)-shown)
	}
	return text
}
