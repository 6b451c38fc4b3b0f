package export

import (
	"bytes"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"lrgrade/grader/internal/rubric"
)

const byteOrderMark = "\ufeff"

// A delimited is a CSV file that is written back byte for byte, but for the
// cells that were set. That is more than encoding/csv promises.
type delimited struct {
	encoding  encoding.Encoding // nil for UTF-8
	mark      string
	separator byte
	rows      []record
}

type record struct {
	fields []string // as written, quotes included
	end    string
}

// readDelimited tries each separator until some row is a header, and gives that row.
func readDelimited(data []byte, isHeader func(header) bool) (*delimited, int, bool) {
	d := &delimited{}
	switch {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}):
		d.encoding = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}):
		d.encoding = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case !isMostlyUTF8(data):
		d.encoding = charmap.ISO8859_1 // keeps every byte, and agrees with Windows-1252 on accented letters
	}
	if d.encoding != nil {
		var err error
		if data, err = d.encoding.NewDecoder().Bytes(data); err != nil {
			return nil, 0, false
		}
	}
	text, marked := strings.CutPrefix(string(data), byteOrderMark)
	if marked {
		d.mark = byteOrderMark
	}
	for _, d.separator = range []byte(",;\t:") {
		d.rows = splitRecords(text, d.separator)
		for row := range d.rows {
			if isHeader(d.values(row)) {
				return d, row, true
			}
		}
	}
	return nil, 0, false
}

// isMostlyUTF8 lets a stray byte pass, which would otherwise garble every accented name.
func isMostlyUTF8(data []byte) bool {
	lead := 0
	for _, r := range string(data) {
		if r == utf8.RuneError {
			lead--
		} else if r >= utf8.RuneSelf {
			lead++
		}
	}
	return lead > 0 || utf8.Valid(data)
}

func splitRecords(text string, separator byte) []record {
	var rows []record
	var row record
	for at := 0; at < len(text) || row.fields != nil; {
		end := fieldEnd(text, at, separator)
		row.fields = append(row.fields, text[at:end])
		if end < len(text) && text[end] == separator {
			at = end + 1
			continue
		}
		row.end = text[end:min(end+1, len(text))]
		if strings.HasPrefix(text[end:], "\r\n") {
			row.end = "\r\n"
		}
		at = end + len(row.end)
		rows, row = append(rows, row), record{}
	}
	return rows
}

func fieldEnd(text string, start int, separator byte) int {
	quoted := false
	for at := start; at < len(text); at++ {
		c := text[at]
		switch endsField := c == separator || c == '\n' || c == '\r'; {
		case c == '"' && text[start] == '"':
			quoted = !quoted
		case !quoted && endsField:
			return at
		}
	}
	return len(text)
}

// get gives the value of a cell, which is empty if there is no such column.
func (d *delimited) get(row, column int) string {
	fields := d.rows[row].fields
	if column < 0 || column >= len(fields) {
		return ""
	}
	value := strings.TrimSpace(fields[column])
	if inner, ok := strings.CutPrefix(value, `"`); ok {
		value = strings.ReplaceAll(strings.TrimSuffix(inner, `"`), `""`, `"`)
	}
	if inner, ok := strings.CutPrefix(value, `="`); ok { // a number kept as text
		value = strings.TrimSuffix(inner, `"`)
	}
	return strings.TrimSpace(value)
}

func (d *delimited) values(row int) []string {
	values := make([]string, len(d.rows[row].fields))
	for column := range values {
		values[column] = d.get(row, column)
	}
	return values
}

func (d *delimited) set(row, column int, value string) {
	fields := &d.rows[row].fields
	for len(*fields) <= column {
		*fields = append(*fields, "")
	}
	if strings.ContainsAny(value, "\"\r\n"+string(d.separator)) || strings.HasPrefix((*fields)[column], `"`) {
		value = `"` + strings.ReplaceAll(value, `"`, `""`) + `"`
	}
	(*fields)[column] = value
}

func (d *delimited) addRow(values ...string) {
	d.rows = append(d.rows, record{end: "\r\n"})
	for column, value := range values {
		d.set(len(d.rows)-1, column, value)
	}
}

func (d *delimited) writeTo(w io.Writer) error {
	out := []byte(d.mark)
	for _, row := range d.rows {
		out = append(append(out, strings.Join(row.fields, string(d.separator))...), row.end...)
	}
	if d.encoding != nil {
		var err error
		if out, err = encoding.ReplaceUnsupported(d.encoding.NewEncoder()).Bytes(out); err != nil {
			return err
		}
	}
	_, err := w.Write(out)
	return err
}

// A header is the titles of a table's columns.
type header []string

// column gives the first column with one of the titles, or -1.
func (h header) column(titles ...string) int {
	return slices.IndexFunc(h, func(cell string) bool {
		return slices.ContainsFunc(titles, func(title string) bool { return strings.EqualFold(strings.TrimSpace(cell), title) })
	})
}

// asText keeps a spreadsheet from taking a value for a formula.
func asText(value string) string {
	if bare := strings.TrimLeft(value, " \t\r\n"); bare != "" && strings.IndexByte("=+-@", bare[0]) >= 0 {
		return "'" + value
	}
	return value
}

// parsePoints reads a number with either decimal mark.
func parsePoints(text string) (rubric.Points, bool) {
	value, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	return rubric.PointsOf(value), err == nil && value >= 0 && value < 1e6
}
