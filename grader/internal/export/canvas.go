package export

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/roster"
	"lrgrade/grader/internal/phrase"
)

// Canvas writes a CSV file for the gradebook's import. It fills in the teacher's
// own gradebook download, unless its Data is nil. The assignment is the name
// or the number of the column to fill; if it is empty, the exam's title is used.
func (c Class) Canvas(w io.Writer, gradebook File, assignment string) (Outcome, error) {
	title := cmp.Or(assignment, c.Exam.Title, c.say(phrase.ReportUntitled))
	if gradebook.Data == nil {
		return c.newGradebook(w, title)
	}
	table, top, ok := readDelimited(gradebook.Data, func(h header) bool { return h.column("ID") > 0 && h.column("Section", "Sezione") > 0 })
	if !ok {
		return Outcome{}, fmt.Errorf(`%s: no ID and Section columns; use the CSV file from the gradebook's "Export"`, gradebook.Name)
	}
	var o Outcome
	h := header(table.values(top))
	entries, pointsRow := gradebookRows(table, top)
	column, err := assignmentColumn(h, title, assignment != "")
	if err != nil {
		return Outcome{}, fmt.Errorf("%s: %w", gradebook.Name, err)
	}
	if column < 0 {
		column = len(h)
		c.addAssignment(table, top, pointsRow, title)
		o.note("the gradebook has no assignment %q, so Canvas will offer to create it", title)
	}
	best := c.top()
	if pointsRow >= 0 {
		if possible, ok := parsePoints(table.get(pointsRow, column)); ok && possible > 0 {
			best = possible
		}
	}
	c.noteScaling(&o, best)
	candidates, directory := c.candidates(entries), directoryOf(entries)
	for _, s := range candidates {
		s.findUser(&o, directory, entries)
	}
	pair(candidates, entries, byUser, byMatricola, byNumber, byEmail, byName).fill(&o, func(candidate *candidate, e entry) Reason {
		s := candidate.Student
		old := table.get(e.row, column)
		if reason := withheld(s); reason != "" {
			o.noteKept(s, old)
			return reason
		}
		if strings.EqualFold(old, "EX") {
			return Excused
		}
		grade := c.gradeOutOf(s, best).String()
		if table.separator == ';' {
			grade = withComma(grade)
		}
		o.noteReplaced(s, old, grade)
		table.set(e.row, column, grade)
		return ""
	})
	return o, table.writeTo(w)
}

// gradebookRows gives the students' rows, and the row of points possible or -1.
func gradebookRows(table *delimited, top int) (entries []entry, pointsRow int) {
	h := header(table.values(top))
	id := h.column("ID")
	pointsRow = -1
	for row := top + 1; row < len(table.rows); row++ {
		name := strings.TrimSpace(strings.Join(table.values(row)[:min(id, len(table.rows[row].fields))], " "))
		switch {
		case table.get(row, id) != "":
			entries = append(entries, entry{roster.Entry{Groups: roster.GroupsIn(table.get(row, h.groupColumn())), Identity: document.Identity{
				CanvasID:  document.UserID(table.get(row, id)),
				Matricola: table.get(row, h.column("SIS User ID")),
				Email:     table.get(row, h.column("SIS Login ID")),
				Name:      name,
			}}, row})
		case name != "" && len(entries) == 0: // its title is translated
			pointsRow = row
		}
	}
	return entries, pointsRow
}

// assignmentColumn finds a column titled like "Exam (678)". It gives -1 if there
// is none and none is required.
func assignmentColumn(h header, wanted string, required bool) (int, error) {
	var titles, fitting []string
	found := -1
	for column, title := range h {
		open := strings.LastIndex(title, " (")
		if open < 0 || strings.Trim(title[open+2:], "0123456789") != ")" {
			continue
		}
		titles = append(titles, title)
		if strings.EqualFold(title, wanted) || strings.EqualFold(title[:open], wanted) || title[open+2:] == wanted+")" {
			found, fitting = column, append(fitting, title)
		}
	}
	switch {
	case len(fitting) > 1:
		return 0, fmt.Errorf("several assignments are called %q; name one of %q", wanted, fitting)
	case found < 0 && h.column(wanted) > h.column("Section", "Sezione"): // added by an earlier export
		return h.column(wanted), nil
	case found < 0 && required:
		return 0, fmt.Errorf("no assignment is called %q; name one of %q", wanted, titles)
	}
	return found, nil
}

func (c Class) addAssignment(table *delimited, top, pointsRow int, title string) {
	column := len(table.rows[top].fields)
	for row := top + 1; row < len(table.rows); row++ {
		if len(table.rows[row].fields) > 1 {
			table.set(row, column, "")
		}
	}
	table.set(top, column, asText(title))
	if pointsRow >= 0 {
		table.set(pointsRow, column, c.top().String())
	}
}

// newGradebook leaves out the students without a grade, as an empty cell could erase one.
func (c Class) newGradebook(w io.Writer, title string) (Outcome, error) {
	table := &delimited{separator: ','}
	table.addRow("Student", "ID", "SIS User ID", "SIS Login ID", "Section", asText(title))
	table.addRow("Points Possible", "", "", "", "", c.top().String())
	var o Outcome
	candidates, nobody := c.candidates(nil), directoryOf(nil)
	submissions := map[document.UserID]int{}
	for _, s := range candidates {
		if s.findUser(&o, nobody, nil); s.HasGrade() {
			submissions[s.known.CanvasID]++
		}
	}
	for _, s := range candidates {
		reason := withheld(s.Student)
		switch id := s.known.CanvasID; {
		case reason != "":
		case s.unplaced != "":
			reason = s.unplaced
		case id != "" && submissions[id] > 1:
			reason = Ambiguous
		case string(id)+s.Matricola+s.Email+s.Name == "":
			reason = NoID
		default:
			table.addRow(asText(cmp.Or(s.Name, s.ID)), asText(string(id)), asText(s.Matricola), asText(s.Email), "", c.grade(s.Student).Value.String())
		}
		o.count(s.Student, reason)
	}
	return o, table.writeTo(w)
}
