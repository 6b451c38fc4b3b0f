package sheet

import (
	"iter"
	"slices"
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

// sampled is how many rows decide the separator.
const sampled = 500

// declaredSeparator obeys Excel's first line "sep=;". It gives 0 if there is none.
func declaredSeparator(text string) (body string, separator byte) {
	first, rest, _ := strings.Cut(text, "\n")
	if named, ok := strings.CutPrefix(strings.Trim(first, `"`), "sep="); ok && named != "" && named[0] < 0x80 {
		return rest, named[0]
	}
	return text, 0
}

// soundestSeparator picks the separator under which most of the text is in rows
// of one width. Counting rows would not do: the wrong one makes many of a quoted cell.
func soundestSeparator(text string) byte {
	best, bestWidth, separator := 0.0, 0, byte(',')
	for _, candidate := range []byte{'\t', ';', ','} {
		if share, width := soundness(text, candidate); share > best || share == best && width > bestWidth {
			best, bestWidth, separator = share, width, candidate
		}
	}
	return separator
}

// soundness adds the share of the text that a separator parts at all to the share in rows of the usual width.
func soundness(text string, separator byte) (share float64, usual int) {
	bytesOfWidth := map[int]int{}
	total, parted, seen := 0, 0, 0
	for r := range records(text, separator) {
		total += len(r.source)
		if width := len(r.fields); width > 1 && !r.unclosed {
			parted += len(r.source)
			if bytesOfWidth[width] += len(r.source); bytesOfWidth[width] > bytesOfWidth[usual] {
				usual = width
			}
		}
		if seen++; seen == sampled {
			break
		}
	}
	return float64(parted+bytesOfWidth[usual]) / float64(max(total, 1)), usual
}

// separatorOf picks the separator of a student's file, which may have been typed by
// hand: the one that cuts the most lines into the same number of cells.
func separatorOf(text string) (body string, separator byte) {
	if body, separator = declaredSeparator(text); separator != 0 {
		return body, separator
	}
	if strings.Contains(text, `"`) {
		if separator = soundestSeparator(text); isRegular(text, separator) {
			return text, separator
		}
	}
	best, bestWidth := 0, 0
	separator = ','
	for _, candidate := range []byte{'\t', ';', ','} {
		rowsOfWidth, seen := map[int]int{}, 0
		for r := range records(text, candidate) {
			if width := len(r.fields); width > 1 && !r.isProse(candidate) {
				rowsOfWidth[width]++
				if rows := rowsOfWidth[width]; rows > best || rows == best && width > bestWidth {
					best, bestWidth, separator = rows, width, candidate
				}
			}
			if seen++; seen == sampled {
				break
			}
		}
	}
	return text, separator
}

// isRegular reports whether text looks saved by a program: all lines have as
// many cells, and some line is no sentence that merely has commas in it.
func isRegular(text string, separator byte) bool {
	width, tabular := 0, false
	for r := range records(text, separator) {
		if r.source == "" {
			continue
		}
		if len(r.fields) == 1 || width != 0 && len(r.fields) != width {
			return false
		}
		width, tabular = len(r.fields), tabular || !r.isProse(separator)
	}
	return tabular
}

type record struct {
	fields []string
	source string
	quoted bool

	unclosed bool
}

// isProse reports whether the separators of a line are its punctuation.
func (r record) isProse(separator byte) bool {
	hasEmptyCell := slices.Contains(r.fields[:len(r.fields)-1], "")
	isPlainlyRow := r.quoted || separator == '\t' || hasEmptyCell
	if isPlainlyRow || len(r.fields) == 1 {
		return false
	}
	first := r.fields[0]
	leavesOpen := func(open, closer string) bool { return strings.Count(first, open) > strings.Count(first, closer) }
	cutsCall := leavesOpen("(", ")") && strings.Contains(r.fields[1], ")")
	cutsBrackets := leavesOpen("{", "}") || leavesOpen("[", "]") || cutsCall
	isSet := cutsBrackets && len(strings.TrimSpace(first)) > 1
	isStatement := r.fields[1] != "" && (strings.Contains(first, "->") || strings.ContainsAny(first, "→=|"))
	isSentence := strings.HasPrefix(r.fields[1], " ") && len(strings.Fields(r.source)) > len(r.fields)+2 && len(r.fields) <= 3
	return isSet || isStatement || isSentence
}

// records splits text as encoding/csv would, but keeps blank lines and each
// line's source, and takes a quote that is never closed for a character.
func records(text string, separator byte) iter.Seq[record] {
	return func(yield func(record) bool) {
		ends := string([]byte{separator, '\n'})
		for rest := text; rest != ""; {
			var r record
			at := 0
			for {
				field, size, quoted := quotedField(rest[at:], ends)
				if !quoted {
					if size = strings.IndexAny(rest[at:], ends); size < 0 {
						size = len(rest) - at
					}
					field = rest[at : at+size]
					r.unclosed = r.unclosed || strings.HasPrefix(field, `"`) && strings.Count(field, `"`)%2 == 1
				}
				if len(r.fields) <= limit.Cells.Max {
					r.fields = append(r.fields, field)
				}
				r.quoted = r.quoted || quoted
				if at += size; at == len(rest) || rest[at] == '\n' {
					break
				}
				at++
			}
			r.source, rest = rest[:at], rest[min(at+1, len(rest)):]
			if !yield(r) {
				return
			}
		}
	}
}

// quotedField reads a field in quotes, if text starts with a whole one.
func quotedField(text, ends string) (field string, size int, ok bool) {
	open := len(text) - len(strings.TrimLeft(text, " "))
	if !strings.HasPrefix(text[open:], `"`) {
		return "", 0, false
	}
	for at := open + 1; ; at++ {
		next := strings.IndexByte(text[at:], '"')
		if next < 0 {
			return "", 0, false
		}
		if at += next + 1; at == len(text) || strings.IndexByte(ends, text[at]) >= 0 {
			return strings.ReplaceAll(text[open+1:at-1], `""`, `"`), at, true
		}
		if text[at] != '"' {
			return "", 0, false
		}
	}
}
