package export

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/xuri/excelize/v2"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/roster"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// ESSE3's grades and codes.
const (
	esse3Top  rubric.Points = 3000
	esse3Pass rubric.Points = 1800
	wholeMark rubric.Points = 100

	codeLode      = "31"
	codeFailed    = "0"
	codeAbsent    = "ASS"
	codeWithdrawn = "RIT"
)

// An exam list unpacks to far less than this.
const maxUnpacked = 256 << 20

func matricolaColumn(h header) int {
	return h.column("Matricola", "Matr.", "N. matricola", "Numero di matricola")
}
func isListHeader(h header) bool { return matricolaColumn(h) >= 0 && h.column("Esito") >= 0 }

var errNoHeader = errors.New("no row has both a Matricola and an Esito column; use the exam list as downloaded, or add those titles")

// Sheet copies an exam list to w, in its own format, xlsx or CSV, with the Esito
// column filled in by matricola.
func (c Class) Sheet(w io.Writer, list File) (o Outcome, err error) {
	switch {
	case bytes.HasPrefix(list.Data, []byte("\xd0\xcf\x11\xe0")):
		err = errors.New("this is a binary .xls or a protected workbook; open it in Excel or LibreOffice and save it as .xlsx, without a password")
	case bytes.HasPrefix(list.Data, []byte("PK")):
		o, err = c.fillWorkbook(w, list.Data)
	default:
		o, err = c.fillTextList(w, list.Data)
	}
	if err != nil {
		return Outcome{}, fmt.Errorf("%s: %w", list.Name, err)
	}
	return o, nil
}

func (c Class) fillTextList(w io.Writer, data []byte) (Outcome, error) {
	table, top, ok := readDelimited(data, isListHeader)
	if !ok {
		return Outcome{}, errNoHeader
	}
	rows := make([][]string, len(table.rows))
	for row := range rows {
		rows[row] = table.values(row)
	}
	return c.fillList(rows, top, table.set), table.writeTo(w)
}

func (c Class) fillWorkbook(w io.Writer, data []byte) (Outcome, error) {
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxUnpacked})
	if err != nil {
		return Outcome{}, fmt.Errorf("not a readable workbook (%w); save it as .xlsx or CSV", err)
	}
	defer book.Close()
	if len(book.GetSheetList()) == 0 {
		return Outcome{}, errors.New("not an Excel workbook; save it as .xlsx or CSV")
	}
	for _, sheet := range book.GetSheetList() {
		rows, err := book.GetRows(sheet, excelize.Options{RawCellValue: true})
		if err != nil {
			continue // a chart sheet
		}
		for top, row := range rows {
			if !isListHeader(row) {
				continue
			}
			o := c.fillList(rows, top, func(row, column int, code string) {
				cell, nameErr := excelize.CoordinatesToCellName(column+1, row+1)
				err = errors.Join(err, nameErr, book.SetCellStr(sheet, cell, code))
			})
			if err != nil {
				return Outcome{}, err
			}
			return o, book.Write(w)
		}
	}
	return Outcome{}, errNoHeader
}

// fillList sets the result of each student under the header in rows[top].
func (c Class) fillList(rows [][]string, top int, set func(row, column int, code string)) Outcome {
	h := header(rows[top])
	get := func(row, column int) string {
		if column < 0 || column >= len(rows[row]) {
			return ""
		}
		return strings.TrimSpace(rows[row][column])
	}
	var entries []entry
	for row := top + 1; row < len(rows); row++ {
		if matricola := get(row, matricolaColumn(h)); matricola != "" {
			name := strings.TrimSpace(get(row, h.column("Cognome")) + " " + get(row, h.column("Nome")))
			listed := document.Identity{Matricola: matricola, Name: name}
			entries = append(entries, entry{roster.Entry{Identity: listed, Groups: roster.GroupsIn(get(row, h.groupColumn()))}, row})
		}
	}
	var o Outcome
	if c.registerScale() != c.Exam.Scale {
		o.note("the register takes whole grades out of 30, so grades were converted; set the rubric's scale to choose how")
	}
	candidates := c.candidates(entries)
	for _, s := range candidates {
		if s.ID != string(s.CanvasID) { // which is a number of another series
			s.known.Matricola = cmp.Or(s.Matricola, s.ID)
		}
	}
	pairs := pair(candidates, entries, byMatricola, byNumber)
	strays, column := pairs.hasStrays(), h.column("Esito")
	pairs.fill(&o, func(candidate *candidate, e entry) Reason {
		s := candidate.Student
		old := get(e.row, column)
		code, reason := c.registerCode(s)
		switch {
		case strings.EqualFold(old, codeWithdrawn) && code != codeWithdrawn:
			return Excused
		case code == codeAbsent && old != "" && old != codeAbsent:
			reason = Absent
		case code == codeAbsent && strays:
			reason = MaybeAbsent
		}
		if reason != "" {
			o.noteKept(s, old)
			return reason
		}
		o.noteReplaced(s, old, code)
		set(e.row, column, code)
		return ""
	})
	return o
}

// registerScale is the exam's scale, in whole grades out of 30.
func (c Class) registerScale() rubric.Scale {
	scale := c.Exam.Scale
	if scale.Top != esse3Top || scale.Step == 0 || scale.Step%wholeMark != 0 {
		scale.Top, scale.Step = esse3Top, wholeMark
	}
	return scale
}

func (c Class) registerCode(s *result.Student) (string, Reason) {
	switch reason := withheld(s); {
	case reason == Absent:
		return codeAbsent, ""
	case reason == Withdrawn:
		return codeWithdrawn, ""
	case reason != "":
		return "", reason
	}
	own, value := c.grade(s), c.registerScale().Grade(s.Points(), c.Exam.Max()).Value
	switch {
	case own.Lode:
		return codeLode, ""
	case !own.Passed || value < esse3Pass && c.Exam.Scale.Pass == 0:
		return codeFailed, ""
	case value < esse3Pass:
		return "", NoCode
	}
	return value.String(), ""
}
