package intake

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/roster"
	"lrgrade/grader/internal/intake/sheet"
)

// applyRoster adds what the roster knows of each student, and the absent. It
// changes no id, so decisions stay where they were filed.
func (c *collector) applyRoster() {
	owner := make([]*Student, len(c.listed)) // the submission of each row
	claim := func(s *Student, row int) {
		if first := owner[row]; first != nil && first != s {
			c.warn("%q and %q are the same student on the roster; they are graded apart", first.ID, s.ID)
		}
		owner[row] = cmp.Or(owner[row], s)
	}
	// A group that a platform lists is found member by member.
	var submitters []*Student
	var people []*document.Identity
	var present []document.Identity
	for _, s := range c.Students {
		for _, who := range s.authors() {
			submitters, people, present = append(submitters, s), append(people, who), append(present, *who)
		}
	}
	var unmatched []string
	for i, match := range roster.Find(c.listed, present) {
		s, who := submitters[i], people[i]
		switch s.MatchedBy = cmp.Or(s.MatchedBy, match.By); {
		case match.Group != "":
			c.makeGroup(who, match)
		case match.Rows != nil:
			learn(who, c.listed[match.Rows[0]].Identity)
		case !who.Absent:
			s.Unmatched, unmatched = true, append(unmatched, who.ID)
		}
		for _, row := range match.Rows {
			claim(s, row)
		}
	}
	c.warnOf(unmatched, "not on the roster, or not told apart by it")
	for row, who := range c.listed {
		if owner[row] == nil {
			who.Absent = true
			c.enrol(who.Identity, "absent")
		}
	}
}

func (s *Student) authors() (people []*document.Identity) {
	if s.Group == nil {
		return []*document.Identity{&s.Identity}
	}
	for i := range s.Group.Members {
		people = append(people, &s.Group.Members[i])
	}
	return people
}

func learn(who *document.Identity, listed document.Identity) {
	who.Name, who.Matricola = cmp.Or(listed.Name, who.Name), cmp.Or(listed.Matricola, who.Matricola)
	who.Email, who.Variant = cmp.Or(listed.Email, who.Email), cmp.Or(listed.Variant, who.Variant)
	who.MoodleID, who.CanvasID = listed.MoodleID, listed.CanvasID
}

// makeGroup lists the members of a group, which sits the variant that they all have.
func (c *collector) makeGroup(who *document.Identity, match roster.Match) {
	who.Name, who.Group = match.Group, &document.Group{Name: match.Group}
	variants := map[string]bool{}
	for _, row := range match.Rows {
		who.Group.Members = append(who.Group.Members, c.listed[row].Identity)
		variants[c.listed[row].Variant] = true
	}
	if len(variants) == 1 {
		who.Variant = who.Group.Members[0].Variant
	}
}

func identitiesOf(students []*Student) []document.Identity {
	identities := make([]document.Identity, len(students))
	for i, s := range students {
		identities[i] = s.Identity
	}
	return identities
}

func (c *collector) readRoster(path string) error {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return errors.New("no such file; give a CSV or xlsx list of the students")
	}
	sheets, err := entry{path: path}.sheets()
	if err != nil {
		return err
	}
	for _, s := range sheets {
		if torn := slices.IndexFunc(s.Records, func(r sheet.Record) bool { return r.Unclosed }); torn >= 0 {
			c.warn("roster %s: line %d opens a quote that is not closed; check that student", path, s.Records[torn].Line)
		}
		listed, senseless := roster.Read(s.Rows)
		if len(listed) > 0 {
			c.listed = listed
			c.warnOf(senseless, "roster %s: a column does not tell the students apart, and is not used", path)
			return nil
		}
	}
	return errors.New(`no students found; it needs a row of column titles such as "Matricola", "Cognome", "Nome", "Email" or "ID", and a row for each student below`)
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
