package rst

import (
	"cmp"
	"encoding/csv"
	"errors"
	"io"
	"math"
	"slices"
	"strings"

	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

func (r *reader) addCell(g *page.Grid, lines []scan.Span, line, columns int) {
	lines = scan.TrimBlank(dedent(lines))
	g.Add(r.Capture(func() {
		switch {
		case len(lines) != 1:
			r.body(lines)
		case strings.TrimSpace(lines[0].Text) == ".." || lines[0].Text == `\`: // the marks of an empty cell
		default:
			r.inline(lines[0].Trim())
		}
	}), line, columns, 1)
}

// A ruledLine is a line of a table, whose columns are counted in characters.
type ruledLine struct {
	text []rune
	line int
}

func ruled(lines []scan.Span) []ruledLine {
	out := make([]ruledLine, len(lines))
	for i, line := range lines {
		out[i] = ruledLine{[]rune(strings.TrimRight(line.Text, " ")), line.Line}
	}
	return out
}

func (l ruledLine) at(column int) rune {
	if column < 0 || column >= len(l.text) {
		return ' '
	}
	return l.text[column]
}

func (l ruledLine) between(from, to int) scan.Span {
	return scan.At(strings.TrimRight(string(l.text[min(from, len(l.text)):min(to, len(l.text))]), " "), l.line)
}

// addRow cuts the lines of a row at the edges of the columns, but for those that a merged cell covers.
func (r *reader) addRow(g *page.Grid, row []ruledLine, edges []int, isBorder func(edge int) bool) {
	for from := 0; from < len(edges)-1 && r.Spend(len(row)); {
		to := from + 1
		for to < len(edges)-1 && !isBorder(edges[to]) {
			to++
		}
		var lines []scan.Span
		for _, line := range row {
			lines = append(lines, line.between(edges[from]+1, edges[to]))
		}
		r.addCell(g, lines, row[0].line, to-from)
		from = to
	}
	g.EndRow()
}

func (r *reader) verbatim(lines []scan.Span) int {
	r.Code(lines, "")
	return len(lines)
}

func isGridBorder(text string) bool {
	hasCorners := len(text) > 2 && text[0] == '+' && strings.HasSuffix(text, "+")
	return hasCorners && strings.Trim(text, "+-=") == ""
}

// gridTable reads a table drawn with + - and |. One whose borders do not line up stays as it is.
func (r *reader) gridTable(lines []scan.Span) int {
	end := slices.IndexFunc(lines, func(line scan.Span) bool { return !scan.IsOneOf(scan.ByteAt(strings.TrimSpace(line.Text), 0), "+|") })
	if end >= 0 {
		lines = lines[:end]
	}
	table := ruled(lines)
	var edges []int
	var rows [][]ruledLine
	for i, line := range table {
		isRule := strings.Contains(lines[i].Text, "+--") || strings.Contains(lines[i].Text, "+==") || isGridBorder(strings.TrimSpace(lines[i].Text))
		switch {
		case len(line.text) != len(table[0].text):
			return r.verbatim(lines)
		case !isRule:
			rows[len(rows)-1] = append(rows[len(rows)-1], line)
		case !scan.IsBlank(strings.Trim(strings.TrimSpace(lines[i].Text), "+-=| ")): // a merged cell has text where the rule would be
			rows[len(rows)-1] = append(rows[len(rows)-1], withoutRules(line))
			fallthrough
		default:
			edges, rows = append(edges, corners(line)...), append(rows, nil)
		}
	}
	edges = slices.Compact(slices.Sorted(slices.Values(edges)))
	g := r.NewGrid()
	for _, row := range withoutMissingRules(rows, edges) {
		r.addRow(g, row, edges, func(edge int) bool { return row[0].at(edge) == '|' })
	}
	g.Finish()
	return len(lines)
}

func corners(rule ruledLine) []int {
	var columns []int
	for column, char := range rule.text {
		if char == '+' && strings.ContainsAny(string([]rune{rule.at(column - 1), rule.at(column + 1)}), "-=") {
			columns = append(columns, column)
		}
	}
	return columns
}

func withoutRules(line ruledLine) ruledLine {
	blank := ruledLine{slices.Clone(line.text), line.line}
	for _, corner := range corners(line) {
		for column := corner + 1; line.at(column) == '-' || line.at(column) == '='; column++ {
			blank.text[column] = ' '
		}
	}
	return blank
}

// withoutMissingRules drops empty rows. In a table with no rules below its head, each line is a row.
func withoutMissingRules(rows [][]ruledLine, edges []int) [][]ruledLine {
	rows = slices.DeleteFunc(rows, func(row []ruledLine) bool { return len(row) == 0 })
	if len(rows) == 0 || len(rows) > 2 || len(edges) < 2 {
		return rows
	}
	last := len(rows) - 1
	return append(rows[:last:last], byFirstColumn(rows[last], edges)...)
}

// byFirstColumn starts a row at each line that has text in its first column.
func byFirstColumn(lines []ruledLine, edges []int) [][]ruledLine {
	var rows [][]ruledLine
	for _, line := range lines {
		if len(rows) == 0 || !scan.IsBlank(line.between(edges[0]+1, edges[1]).Text) {
			rows = append(rows, nil)
		}
		rows[len(rows)-1] = append(rows[len(rows)-1], line)
	}
	return rows
}

func isSimpleBorder(text string) bool {
	return strings.Trim(text, "= ") == "" && strings.Contains(text, "= ")
}

// simpleTable reads a table between rules of =. One whose text runs between the columns stays as it is.
func (r *reader) simpleTable(lines []scan.Span) int {
	endsTable := func(i int) bool {
		return isSimpleBorder(strings.TrimSpace(lines[i].Text)) && (i+1 == len(lines) || scan.IsBlank(lines[i+1].Text))
	}
	end := 1
	for end < len(lines) && r.Spend(1) && !endsTable(end) {
		end++
	}
	if end == len(lines) {
		return r.verbatim(lines[:1])
	}
	table := ruled(lines[:end+1])
	var edges []int // the column before each run of =
	for column, char := range table[0].text {
		if char == '=' && table[0].at(column-1) == ' ' {
			edges = append(edges, column-1)
		}
	}
	edges = append(edges, math.MaxInt)
	g := r.NewGrid()
	for start, i := 1, 1; i <= end && r.Spend(len(edges)); i++ {
		if rule := strings.TrimSpace(lines[i].Text); isSimpleBorder(rule) || len(rule) > 1 && strings.Trim(rule, "- ") == "" {
			rows := byFirstColumn(table[start:i], edges)
			for n, row := range rows {
				r.addRow(g, row, edges, func(edge int) bool { return n < len(rows)-1 || table[i].at(edge) == ' ' })
			}
			start = i + 1
		} else if crosses(table[i], table[i+1], edges) {
			return r.verbatim(lines[:end+1])
		}
	}
	g.Finish()
	return end + 1
}

// crosses reports whether a line has text between columns that the rule below it does not merge.
func crosses(line, below ruledLine, edges []int) bool {
	return slices.ContainsFunc(edges, func(edge int) bool { return line.at(edge) != ' ' && !strings.ContainsRune("-=", below.at(edge)) })
}

// listTable reads a list of rows, each a list of cells.
func (r *reader) listTable(content []scan.Span) {
	g := r.NewGrid()
	for _, row := range entries(content) {
		for _, cell := range entries(row) {
			r.addCell(g, cell, cell[0].Line, 1)
		}
		g.EndRow()
	}
	g.Finish()
}

// entries cuts a list at the bullets of its least indented lines, and blanks those.
func entries(lines []scan.Span) [][]scan.Span {
	var out [][]scan.Span
	for _, line := range scan.TrimBlank(dedent(lines)) {
		isEntry := scan.IsOneOf(scan.ByteAt(line.Text, 0), "*-+") && scan.IsSpace(scan.ByteAt(line.Text, 1))
		if isEntry {
			line.Text = " " + line.Text[1:]
		}
		if isEntry || len(out) == 0 {
			out = append(out, nil)
		}
		out[len(out)-1] = append(out[len(out)-1], line)
	}
	return out
}

func (r *reader) csvTable(options map[string]scan.Span, content []scan.Span) {
	if file := cmp.Or(options["file"], options["url"]); file.Text != "" {
		r.Picture(file.Text, file.Line)
	}
	g := r.NewGrid()
	if header := options["header"]; header.Text != "" {
		r.csvRows(g, header, options["delim"].Text)
	}
	if len(content) > 0 {
		r.csvRows(g, scan.JoinLines(content), options["delim"].Text)
	}
	g.Finish()
}

func (r *reader) csvRows(g *page.Grid, source scan.Span, delimiter string) {
	records := csv.NewReader(strings.NewReader(source.Text))
	records.FieldsPerRecord, records.LazyQuotes, records.TrimLeadingSpace = -1, true, delimiter != "tab"
	if delimiter == "tab" {
		records.Comma = '\t'
	} else if len(delimiter) == 1 && strings.Contains(source.Text, delimiter) {
		records.Comma = rune(delimiter[0])
	}
	for {
		record, err := records.Read()
		if err != nil {
			if !errors.Is(err, io.EOF) {
				r.Picture("csv-table", source.Line)
			}
			return
		}
		for i, field := range record {
			line, _ := records.FieldPos(i)
			r.addCell(g, scan.At(field, source.Line+line-1).Lines(), source.Line+line-1, 1)
		}
		g.EndRow()
	}
}
