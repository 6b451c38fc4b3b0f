package markdown

import (
	"strings"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/glyph"
	"lrgrade/grader/internal/markup/scan"
)

// pipeTable reads a table with a separator row, and gives how many lines it took.
func (m *blockReader) pipeTable(lines []scan.Span) int {
	if len(lines) < 2 || !isSeparatorRow(lines[1].Text) {
		return 0
	}
	if !strings.Contains(lines[0].Text, "|") || isSeparatorRow(lines[0].Text) {
		return 0
	}
	if first := strings.TrimSpace(lines[0].Text); strings.HasPrefix(first, "- |") && strings.Count(first, "|") == strings.Count(lines[1].Text, "|") &&
		strings.TrimSpace(lines[1].Text)[0] == '|' {
		lines[0].Text = first[2:] // a table in a list
	}
	width := len(m.splitRow(lines[1].Text, 0))
	header := m.splitRow(lines[0].Text, width)
	if m.dialect == plain && (width < 2 || isDrawnTable(lines, header)) {
		return 0
	}
	g := m.NewGrid()
	n := 0
	for ; n < len(lines) && (strings.Contains(lines[n].Text, "|") || isComment(lines[n].Text)); n++ {
		if n > 1 && isComment(lines[n].Text) {
			m.inlineLine(lines[n].Trim(), rich)
			continue
		}
		if n > 1 && isProse(lines[n].Text, lines[1].Text) {
			break
		}
		if isSeparatorRow(lines[n].Text) && (n == 1 || strings.Contains(lines[n].Text, "---")) {
			continue
		}
		for _, cell := range m.rowCells(lines[n].Text, lines[1].Text, width) {
			g.Add(m.cell(scan.At(cell, lines[n].Line)), lines[n].Line, 1, 1)
		}
		g.EndRow()
	}
	g.Finish()
	return n
}

func isComment(line string) bool {
	text, opens := strings.CutPrefix(strings.TrimSpace(line), "<!--")
	_, after, closes := strings.Cut(text, "-->")
	return opens && closes && after == ""
}

// isProse tells text that happens to hold a pipe from a row of the table with this separator.
func isProse(line, separator string) bool {
	line = strings.TrimSpace(line)
	pipes := strings.Count(line, "|")
	if line[0] == '|' || line[len(line)-1] == '|' || pipes > 2 {
		return false
	}
	first, _, _ := strings.Cut(line, "|")
	return strings.TrimSpace(separator)[0] == '|' || pipes < strings.Count(separator, "|") && len(strings.Fields(first)) > 2
}

// isDrawnTable reports whether pipes only part groups of columns that are aligned with spaces.
func isDrawnTable(lines []scan.Span, header []string) bool {
	for _, cell := range header {
		if scan.HasColumns(cell) {
			return true
		}
	}
	return len(lines) > 2 && strings.Count(lines[2].Text, "|") > strings.Count(lines[0].Text, "|")+2
}

func isSeparatorRow(line string) bool {
	return strings.Trim(line, "|-: \t") == "" && strings.Contains(line, "|") && strings.Contains(line, "-")
}

// rowCells splits a row. In a table without outer borders, a row that starts
// with a pipe has an empty first cell.
func (m *blockReader) rowCells(row, separator string, width int) []string {
	cells := m.splitRow(row, width)
	if len(cells) < width && strings.TrimSpace(row)[0] == '|' && strings.TrimSpace(separator)[0] != '|' {
		return append([]string{""}, cells...)
	}
	return cells
}

// splitRow cuts a row at its borders. Pipes in code and maths are borders only
// if that gives the row exactly the width of the table.
func (m *blockReader) splitRow(row string, width int) []string {
	row = strings.TrimPrefix(strings.TrimSpace(row), "|")
	cells := m.cutAtPipes(row, false)
	if len(cells) != width && strings.ContainsAny(row, "`$") {
		return m.cutAtPipes(row, true)
	}
	return cells
}

func (m *blockReader) cutAtPipes(row string, skipSpans bool) []string {
	cells := make([]string, 0, strings.Count(row, "|")+1)
	start := 0
	for i := 0; i < len(row); i++ {
		switch c := row[i]; {
		case c == '\\':
			i++
		case c == '|':
			cells, start = append(cells, row[start:i]), i+1
		case skipSpans && (c == '`' || c == '$'):
			piece, ok := m.pieceAt(row, i, rich)
			if ok && (c == '`' || isUnbroken(piece.text)) {
				i += piece.length - 1
			}
		}
	}
	if start < len(row) {
		cells = append(cells, row[start:])
	}
	return cells
}

// isUnbroken tells one formula with a pipe in it from the stack and input cells of a trace.
func isUnbroken(formula string) bool {
	if scan.IsSpace(scan.ByteAt(formula, 0)) || strings.Contains(formula, "  ") {
		return false
	}
	first, _, hasPipe := strings.Cut(formula, "|")
	opensAsMaths := first == "" || hasCommand(first) || glyph.HasArrow(first)
	return !hasPipe || opensAsMaths
}

func (m *blockReader) cell(source scan.Span) []document.Block {
	text := strings.TrimSpace(source.Text)
	switch {
	case text == "":
		return nil
	case !mayHoldRichMarkup(text) && m.Look == (colour.Look{}):
		return []document.Block{{Pos: m.Pos(source.Line), Text: text}}
	}
	source.Text = strings.ReplaceAll(text, `\|`, "|")
	return m.Capture(func() {
		m.inline(source, rich)
		m.HTML.EndParagraph()
	})
}
