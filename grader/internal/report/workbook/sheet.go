package workbook

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report/label"
	"lrgrade/grader/internal/result"
)

// maxCell is well under Excel's 32,767 characters, and more than anyone reads in a cell.
const maxCell = 4000

// A sheet is written cell by cell and row by row.
type sheet struct {
	*book
	name   string
	stream *excelize.StreamWriter
	rows   int   // written so far
	cells  []any // of the row in hand, as excelize takes them
}

// A column is the title of a table's column, with its width in characters.
type column struct {
	title string
	width float64
	style int // of the title
}

func (s *sheet) textColumn(title phrase.Phrase, width float64) column {
	return titled(title.In(s.lang), width, s.styles.header)
}

func (s *sheet) numberColumn(title phrase.Phrase) column {
	return titled(title.In(s.lang), 10, s.styles.numberHeader)
}

// studentColumn is as wide as its longest entry, within reason.
func (s *sheet) studentColumn(title string, of func(*result.Student) string) column {
	longest := 0
	for _, student := range s.Students {
		longest = max(longest, utf8.RuneCountInString(of(student)))
	}
	return titled(title, float64(min(longest, 40)+3), s.styles.header)
}

func (s *sheet) idColumn(title phrase.Phrase) column {
	return s.studentColumn(title.In(s.lang), func(student *result.Student) string { return student.ID })
}

// titled leaves room for the title and its filter button.
func titled(title string, width float64, style int) column {
	return column{title, max(width, float64(min(utf8.RuneCountInString(title), 40)+5)), style}
}

// startTable writes a header that stays in view, with the first column.
func (s *sheet) startTable(columns []column) {
	s.setWidths(columns)
	s.check(s.stream.SetPanes(&excelize.Panes{Freeze: true, XSplit: 1, YSplit: 1, TopLeftCell: "B2", ActivePane: "bottomRight"}))
	s.header(columns)
}

// endTable puts a filter on the rows written so far, and repeats their header on each printed page.
func (s *sheet) endTable(columns []column) {
	s.check(s.file.AutoFilter(s.name, "A1:"+cellName(len(columns), max(s.rows, 2)), nil))
	s.check(s.file.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Titles", RefersTo: "'" + s.name + "'!$1:$1", Scope: s.name}))
}

func (s *sheet) setWidths(columns []column) {
	// excelize puts each new width first, and Excel wants them in ascending order.
	for i := len(columns); i > 0; i-- {
		s.check(s.stream.SetColWidth(i, i, columns[i-1].width))
	}
}

func (s *sheet) header(columns []column) {
	for _, c := range columns {
		s.text(c.style, c.title)
	}
	s.endRow()
}

func (s *sheet) text(style int, text string) {
	if text == "" {
		s.skip(1)
		return
	}
	s.cells = append(s.cells, excelize.Cell{StyleID: style, Value: label.Clip(text, maxCell)})
}

func (s *sheet) number(style int, value float64) {
	s.cells = append(s.cells, excelize.Cell{StyleID: style, Value: value})
}

// formula adds a formula with its value, for the programs that do not calculate.
func formula[T string | float64](s *sheet, style int, formula string, value T) {
	s.cells = append(s.cells, excelize.Cell{StyleID: style, Formula: formula, Value: value})
}

// link adds a link to a student's page. A formula costs far less than a link object, and has no limit per sheet.
func (s *sheet) link(student *result.Student) {
	page, text := s.Pages[student.ID], phrase.BookOpen.In(s.lang)
	if page == "" {
		s.skip(1)
		return
	}
	formula(s, s.styles.link, "HYPERLINK("+quoted(page)+","+quoted(text)+")", text)
}

func (s *sheet) skip(cells int) {
	for range cells {
		s.cells = append(s.cells, nil)
	}
}

// next gives the name of the cell that will be written next.
func (s *sheet) next() string { return cellName(len(s.cells)+1, s.rows+1) }

func (s *sheet) endRow(options ...excelize.RowOpts) {
	if s.rows++; s.rows == excelize.TotalRows {
		s.cells = append(s.cells[:0], phrase.BookSheetFull.In(s.lang))
	}
	if s.rows <= excelize.TotalRows {
		s.check(s.stream.SetRow(cellName(1, s.rows), s.cells, options...))
	}
	s.cells = s.cells[:0]
}

// line writes a row with one text.
func (s *sheet) line(style int, text string) {
	s.text(style, text)
	s.endRow()
}

func cellName(column, row int) string {
	name, _ := excelize.ColumnNumberToName(column) // past the last column, writing the row fails
	return name + strconv.Itoa(row)
}

func quoted(text string) string { return `"` + strings.ReplaceAll(text, `"`, `""`) + `"` }
