package intake

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"slices"
	"unicode/utf8"

	"lrgrade/grader/internal/intake/archive"
	"lrgrade/grader/internal/intake/format"
	"lrgrade/grader/internal/intake/limit"
	"lrgrade/grader/internal/intake/platform"
	"lrgrade/grader/internal/intake/sheet"
)

// A table is a file that is about a class, and not one student's work.
type table struct {
	tabs   []tab // that hold responses
	isList bool  // it has students and no answers
	flaw   error // why it cannot be split into students
}

type tab struct {
	name string
	*platform.ResponseSheet
}

func (e entry) sheets() ([]sheet.Sheet, error) {
	data, err := e.read(&limit.Budget{Limit: limit.Submission})
	if err != nil {
		return nil, err
	}
	// A stray NUL in one cell would make the whole of a CSV file pass for binary.
	if hasStrayNULs(data) {
		data = bytes.ReplaceAll(data, []byte{0}, nil)
	}
	return format.Sheets(data)
}

func hasStrayNULs(data []byte) bool {
	nuls := bytes.Count(data, []byte{0})
	isFew := nuls > 0 && nuls < len(data)/20 // UTF-16 has many
	return isFew && utf8.Valid(data) && !archive.IsZip(data)
}

// table gives nil for a student's own file; a damaged one is reported when it is read as such.
func (e entry) table() *table {
	if !isSheet(e.name) && !slices.Contains([]string{".txt", ".xls", ""}, extension(e.name)) {
		return e.unreadTable(errors.New("this format is not read; download it as CSV or xlsx"))
	}
	sheets, err := e.sheets()
	if err != nil {
		return e.unreadTable(fmt.Errorf("%w; download it again, in parts if it is too large", err))
	}
	sheets = slices.DeleteFunc(sheets, func(s sheet.Sheet) bool { return len(s.Rows) == 0 })
	t := &table{}
	for _, s := range sheets {
		if responses := platform.Responses(s.Rows); responses != nil && (isSheet(e.name) || !responses.Homemade) {
			t.tabs = append(t.tabs, tab{s.Name, responses})
			t.flaw = errors.Join(t.flaw, flawOf(s, responses))
		}
	}
	switch {
	case len(t.tabs) > 0:
	case len(sheets) == 0 || !isSheet(e.name):
		return nil
	case !slices.ContainsFunc(sheets, func(s sheet.Sheet) bool { return !platform.IsList(s.Rows) }):
		t.isList = true
	case slices.ContainsFunc(sheets, func(s sheet.Sheet) bool { return platform.LooksLikeClass(s.Rows) }):
		t.flaw = errors.New(`no column's title says whose each row is; put titles in the first row, with "Matricola", "Email" or "Cognome" among them`)
	default:
		return nil
	}
	return t
}

// flawOf finds the first row whose cells may have slid into other columns or rows.
func flawOf(s sheet.Sheet, responses *platform.ResponseSheet) error {
	if responses.Foreign {
		return errors.New("open and missing attempts cannot be told in this language; download the report in English or Italian")
	}
	const remedy = "; download the sheet again, or mend it"
	place := func(row int) string {
		if row < len(s.Records) {
			return fmt.Sprint("line ", s.Records[row].Line)
		}
		return fmt.Sprint("row ", row+1)
	}
	for row := responses.Header + 1; row < min(len(s.Records), len(s.Rows)); row++ {
		switch width := s.Records[responses.Header].Width; {
		case s.Records[row].Unclosed:
			return fmt.Errorf("%s opens a quote that is not closed"+remedy, place(row))
		case len(s.Rows[row]) > width:
			return fmt.Errorf("%s has %d cells, and the titles have %d"+remedy, place(row), len(s.Rows[row]), width)
		}
	}
	if len(responses.Debris) > 0 {
		return fmt.Errorf("%s is a piece of an answer, and no student's row"+remedy, place(responses.Debris[0]))
	}
	return nil
}

// quizReport matches the title of a first response in the web page or JSON that Moodle also offers.
var quizReport = regexp.MustCompile(`(?i)(<th[^>]*>|")(response|risposta ?data) ?1(</th>|" ?:)`)

// unreadTable recognises by its start a response sheet that cannot be read whole.
func (e entry) unreadTable(cause error) *table {
	head := e.head()
	if quizReport.Match(head) {
		return &table{flaw: cause}
	}
	if isSheet(e.name) && !archive.IsZip(head) {
		sheets, err := format.Sheets(head[:bytes.LastIndexByte(head, '\n')+1])
		if err == nil && platform.Responses(sheets[0].Rows) != nil {
			return &table{flaw: cause}
		}
	}
	return nil
}

// head gives as much of the start of a file as can be read.
func (e entry) head() []byte {
	const size = 64 << 10
	var file io.ReadCloser
	var err error
	if e.zipped != nil {
		file, err = archive.Open(e.zipped)
	} else {
		file, err = os.Open(e.path)
	}
	if err != nil {
		return nil
	}
	defer file.Close()
	head, _ := io.ReadAll(io.LimitReader(file, size))
	return head
}

// isLoneResponseSheet recognises the zip that Google Forms gives.
func isLoneResponseSheet(entries []entry) bool {
	if entries = withoutSpares(entries); len(entries) != 1 || !isSheet(entries[0].name) || entries[0].err != nil {
		return false
	}
	t := entries[0].table()
	return t != nil && !t.isList
}

// sheetIn gives the bundle of a file that is a table about a class.
func (c *collector) sheetIn(origin string, file entry) *bundle {
	switch t := file.table(); {
	case t == nil:
		return nil
	case t.isList:
		return &bundle{kind: "a list of students", unpack: func() {
			c.warn("%q is a list of students with no answers, and is left out; give it with --roster", file.name)
			c.omit(shown(origin), "a list of students")
		}}
	case t.flaw != nil:
		return &bundle{kind: "a response sheet", unpack: func() {
			c.stop(fmt.Errorf("%s looks like the answers of a class, but cannot be split into students: %w", shown(origin), t.flaw))
		}}
	default:
		return &bundle{kind: "a response sheet", unpack: func() { c.addResponses(origin, file.name, t.tabs) }}
	}
}
