package sheet

import (
	"iter"
	"strings"

	"lrgrade/grader/internal/intake/limit"
)

// A Record is the shape of a row in a CSV file, by which a damaged one is known.
type Record struct {
	Line     int  // where it starts, from 1
	Width    int  // its cells, the empty ones included
	Unclosed bool // a cell opens a quote that is not closed
}

// CSV reads text whose cells are parted by commas, semicolons or tabs.
func CSV(text string) (Sheet, error) {
	body, separator := declaredSeparator(text)
	line := 1 + strings.Count(text[:len(text)-len(body)], "\n")
	if separator == 0 {
		separator = soundestSeparator(body)
	}
	var shapes []Record
	s, err := sheetOf(records(body, separator), func(r record) []string {
		if len(shapes) < limit.Cells.Max {
			shapes = append(shapes, Record{line, len(r.fields), r.unclosed})
		}
		line += 1 + strings.Count(r.source, "\n")
		return r.fields
	})
	s.Records = shapes
	return s, err
}

// Answers reads a CSV file that a student made. One typed by hand has lines such
// as "FOLLOW(A) = {a, b}" whose commas part nothing; they are kept whole.
// It reports false if nothing in the text looks like a table.
func Answers(text string) (s Sheet, ok bool, err error) {
	text, separator := separatorOf(text)
	saved := isRegular(text, separator)
	tableRows, quotedRows := 0, 0
	s, err = sheetOf(records(text, separator), func(r record) []string {
		if r.quoted {
			quotedRows++
		} else if !saved && separator != '\t' && r.isProse(separator) {
			return []string{r.source}
		}
		isIndented := separator == '\t' && r.fields[0] == ""
		if !isIndented && strings.TrimSpace(strings.Join(r.fields[1:], "")) != "" {
			tableRows++
		}
		return r.fields
	})
	return s, saved || quotedRows > 0 || tableRows > 1, err
}

// IsTable reports whether text is plainly CSV, whatever its file is called:
// a full rectangle with empty cells in it.
func IsTable(text string) bool {
	first, _, _ := strings.Cut(text, "\n")
	if strings.Count(first, ",") < 2 && strings.Count(first, ";") < 2 && !strings.HasPrefix(first, "sep=") {
		return false
	}
	if strings.Contains(first, " = ") || !strings.Contains(strings.TrimSpace(text), "\n") {
		return false // such as "FOLLOW(A) = {,, $}"
	}
	text, separator := separatorOf(text)
	return separator != '\t' && strings.Contains(text, string([]byte{separator, separator})) && isRegular(text, separator)
}

func sheetOf(all iter.Seq[record], cellsOf func(record) []string) (Sheet, error) {
	var s Sheet
	cells, row := limit.Budget{Limit: limit.Cells}, 0
	for r := range all {
		if err := limit.Cells.Check(len(r.fields)); err != nil {
			return Sheet{}, err
		}
		for column, field := range cellsOf(r) {
			if err := s.set(row, column, field, &cells); err != nil {
				return Sheet{}, err
			}
		}
		row++
	}
	return s, nil
}
