package export

import (
	"archive/zip"
	"fmt"
	"html"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// A worksheet is the grading worksheet of a Moodle assignment.
type worksheet struct {
	*delimited
	entries                              []entry
	grade, maximum, changeable, comments int // columns, or -1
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
			sheet.entries = append(sheet.entries, entry{row: row, person: person{
				platformID: id,
				matricola:  table.get(row, h.column("ID number", "Codice identificativo", "Matricola")),
				email:      table.get(row, h.column("Email address", "Indirizzo email")),
				name:       table.get(row, h.column("Full name", "Nome", "Nome completo")),
			}})
		}
	}
	return sheet, nil
}

func (c Class) pairWithMoodle(sheet *worksheet) pairing {
	names := make(map[string]string, len(sheet.entries))
	for _, e := range sheet.entries {
		names[e.platformID] = e.name
	}
	return c.pair(sheet.entries, func(s *result.Student) person {
		// The number in a group's submission is the group's, and may be some participant's too.
		if !mayBeOnePerson(s.Name, names[s.MoodleID]) {
			return person{matricola: s.Matricola, email: s.Email}
		}
		return person{s.MoodleID, s.Matricola, s.Email, s.Name}
	}, byPlatformID, byMatricola, byEmail, byName)
}

// mayBeOnePerson is false only for two real names with no word in common.
func mayBeOnePerson(name, other string) bool {
	a, b := nameWords(name), nameWords(other)
	return len(a) == 0 || len(b) == 0 || slices.ContainsFunc(slices.Concat(a, b), func(word string) bool {
		return word == "participant" || strings.HasPrefix(word, "partecipante") || slices.Contains(a, word) && slices.Contains(b, word)
	})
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
	c.pairWithMoodle(sheet).fill(&o, func(s *result.Student, e entry) Reason {
		old := sheet.get(e.row, sheet.grade)
		if reason, ok := withheld(s); ok {
			o.noteKept(s, old)
			return reason
		}
		if strings.EqualFold(sheet.get(e.row, sheet.changeable), "no") {
			return Locked
		}
		grade := c.gradeOutOf(s, top).String() // Moodle reads a decimal point in every language
		o.noteReplaced(s, old, grade)
		sheet.set(e.row, sheet.grade, grade)
		c.comment(&o, sheet, s, e.row)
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

// Our comments are wrapped so that a later export can tell them from the teacher's.
const commentStart, commentEnd = `<div class="lrgrade">`, "</div>"

func (c Class) comment(o *Outcome, sheet *worksheet, s *result.Student, row int) {
	if sheet.comments < 0 {
		return
	}
	old := sheet.get(row, sheet.comments)
	if old != "" && (!strings.HasPrefix(old, commentStart) || !strings.HasSuffix(old, "</ul>"+commentEnd)) {
		o.note("%s: the comment that was already in the file is still there", who(s))
		return
	}
	text := commentStart + "<p>" + asHTML(c.summary(s)) + "</p><ul>"
	for _, q := range s.Questions {
		line := c.say(phrase.ExportQuestion, q.ID, c.number(q.Points), c.number(q.Max))
		if q.Decision != nil && q.Decision.Comment != "" {
			line += ". " + q.Decision.Comment
		}
		text += "<li>" + asHTML(line) + "</li>"
	}
	sheet.set(row, sheet.comments, text+"</ul>"+commentEnd)
}

// asHTML escapes text down to one line of ASCII, which suits a worksheet in any encoding.
func asHTML(text string) string {
	var out strings.Builder
	for _, r := range html.EscapeString(text) {
		switch {
		case r == '\n':
			out.WriteString("<br>")
		case r > '~' || r == '\\':
			out.WriteString("&#" + strconv.Itoa(int(r)) + ";")
		case r >= ' ':
			out.WriteRune(r)
		}
	}
	return out.String()
}

// MoodleFeedback writes the zip of feedback files, with the page of each student
// who has a final grade. The participant numbers come from the worksheet, or
// from the submissions if its Data is nil.
func (c Class) MoodleFeedback(w io.Writer, file File, page func(*result.Student) []byte) (Outcome, error) {
	var o Outcome
	archive := zip.NewWriter(w)
	var failure error
	add := func(s *result.Student, id string) Reason {
		if reason, ok := withheld(s); ok {
			return reason
		}
		if id == "" || strings.Trim(id, "0123456789") != "" {
			return NoID
		}
		if failure == nil {
			failure = addFile(archive, folderName(s)+"_"+id+"_assignsubmission_file_/feedback.html", page(s))
		}
		return ""
	}
	if file.Data == nil {
		c.each(&o, func(s *result.Student) Reason { return add(s, s.MoodleID) })
	} else {
		sheet, err := readWorksheet(file)
		if err != nil {
			return Outcome{}, err
		}
		c.pairWithMoodle(sheet).fill(&o, func(s *result.Student, e entry) Reason { return add(s, e.platformID) })
	}
	if failure != nil {
		return o, failure
	}
	return o, archive.Close()
}

func addFile(archive *zip.Writer, name string, data []byte) error {
	// A fixed date keeps the zip the same from run to run.
	file, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)})
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	return err
}

// folderName gives a name that Moodle will not split or skip, and that is safe in a path.
func folderName(s *result.Student) string {
	words := strings.FieldsFunc(s.Name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r) })
	name := []rune(strings.Join(words, " "))
	if len(name) == 0 {
		return "Participant"
	}
	return string(name[:min(len(name), 50)])
}
