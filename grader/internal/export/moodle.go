package export

import (
	"fmt"
	"io"
	"strings"
	"unicode"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/roster"
	"lrgrade/grader/internal/rubric"
)

// A worksheet is the grading worksheet of a Moodle assignment.
type worksheet struct {
	*delimited
	entries                                      []entry
	status, grade, maximum, changeable, comments int // columns, or -1
}

//nolint:misspell // Moodle's titles are in Italian too.
func readWorksheet(file File) (*worksheet, error) {
	identifier := func(h header) int { return h.column("Identifier", "Identificativo") }
	table, top, ok := readDelimited(file.Data, func(h header) bool { return identifier(h) >= 0 })
	if !ok {
		return nil, fmt.Errorf(`%s: no Identifier or Identificativo column; use the CSV file from the assignment's "Download grading worksheet", in English or Italian`, file.Name)
	}
	h := header(table.values(top))
	sheet := &worksheet{
		delimited:  table,
		status:     h.column("Status", "Stato"),
		grade:      h.column("Grade", "Valutazione"),
		maximum:    h.column("Maximum grade", "Valutazione massima"),
		changeable: h.column("Grade can be changed", "La valutazione può essere cambiata"),
		comments:   h.column("Feedback comments", "Commenti", "Commenti di feedback"),
	}
	if sheet.grade < 0 || sheet.maximum < 0 && h.column("Scale", "Scala") >= 0 {
		return nil, fmt.Errorf("%s:%d: no column for a grade in points; set the assignment's grade type to Point and download the worksheet again", file.Name, top+1)
	}
	for row := top + 1; row < len(table.rows); row++ {
		if id := strings.TrimLeftFunc(table.get(row, identifier(h)), func(r rune) bool { return !unicode.IsDigit(r) }); id != "" {
			sheet.entries = append(sheet.entries, entry{roster.Entry{Groups: roster.GroupsIn(table.get(row, h.groupColumn())), Identity: document.Identity{
				MoodleID:  document.ParticipantID(id),
				Matricola: table.get(row, h.column("ID number", "Codice identificativo", "Matricola")),
				Email:     table.get(row, h.column("Email address", "Indirizzo email")),
				Name:      table.get(row, h.column("Full name", "Nome", "Nome completo")),
			}}, row})
		}
	}
	return sheet, nil
}

func (c Class) pairWithMoodle(sheet *worksheet) pairing {
	candidates, directory := c.candidates(sheet.entries), directoryOf(sheet.entries)
	for _, s := range candidates {
		s.findParticipant(directory, sheet.entries)
	}
	return pair(candidates, sheet.entries, byParticipant, byMatricola, byNumber, byEmail, byName)
}

// Moodle copies the teacher's grading worksheet to w, with grades and comments filled in.
func (c Class) Moodle(w io.Writer, file File) (Outcome, error) {
	sheet, err := readWorksheet(file)
	if err != nil {
		return Outcome{}, err
	}
	top, err := sheet.top(file.Name, c.top())
	if err != nil {
		return Outcome{}, err
	}
	var o Outcome
	c.noteScaling(&o, top)
	c.pairWithMoodle(sheet).fill(&o, func(candidate *candidate, e entry) Reason {
		s := candidate.Student
		old := sheet.get(e.row, sheet.grade)
		if reason := withheld(s); reason != "" {
			o.noteKept(s, old)
			return reason
		}
		if strings.EqualFold(sheet.get(e.row, sheet.changeable), "no") {
			return Locked
		}
		grade := c.gradeOutOf(s, top).String() // Moodle reads a decimal point in every language
		o.noteReplaced(s, old, grade)
		sheet.set(e.row, sheet.grade, grade)
		if status := strings.ToLower(sheet.get(e.row, sheet.status)); strings.HasPrefix(status, "draft") || strings.HasPrefix(status, "bozza") {
			o.note("%s: the grade is for a draft, which was never submitted", who(s))
		}
		if sheet.comments < 0 {
			return ""
		}
		if text, ours := c.comment(&o, s, sheet.get(e.row, sheet.comments)); ours {
			sheet.set(e.row, sheet.comments, text)
		}
		return ""
	})
	return o, sheet.writeTo(w)
}

// top gives the assignment's maximum grade, which every row repeats.
func (s *worksheet) top(name string, fallback rubric.Points) (rubric.Points, error) {
	if s.maximum < 0 || len(s.entries) == 0 {
		return fallback, nil
	}
	row := s.entries[0].row
	top, ok := parsePoints(s.get(row, s.maximum))
	if !ok || top == 0 {
		return 0, fmt.Errorf("%s:%d: the maximum grade %q is not a positive number; download the worksheet again", name, row+1, s.get(row, s.maximum))
	}
	return top, nil
}

func (c Class) noteScaling(o *Outcome, top rubric.Points) {
	if top != c.top() {
		o.note("grades out of %s were scaled to the assignment's maximum of %s", c.top(), top)
	}
}
