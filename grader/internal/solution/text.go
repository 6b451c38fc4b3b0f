package solution

import (
	"bytes"
	"strings"
	"unicode/utf8"
)

func renderText(out *bytes.Buffer, p page) {
	out.WriteString(p.title + "\n")
	for _, b := range p.blocks {
		out.WriteByte('\n')
		switch b.kind {
		case part:
			writeLines(out, "", b.lines[0], strings.Repeat("=", utf8.RuneCountInString(b.lines[0])))
		case section:
			writeLines(out, "", b.lines[0], strings.Repeat("-", max(3, utf8.RuneCountInString(b.lines[0]))))
		case grid:
			writeLines(out, "", textTable(b.rows)...)
		default:
			writeLines(out, "", b.lines...)
		}
	}
}

func writeLines(out *bytes.Buffer, prefix string, lines ...string) {
	for _, line := range lines {
		out.WriteString(prefix)
		out.WriteString(line)
		out.WriteByte('\n')
	}
}

func textTable(rows [][]string) []string {
	return pipeTable(rows, func(cell string) string { return strings.ReplaceAll(cell, "|", `\|`) })
}

// pipeTable lines up the cells between bars, with a rule under the header.
func pipeTable(cells [][]string, escape func(string) string) []string {
	rows, widths := make([][]string, len(cells)), make([]int, len(cells[0]))
	for r := range rows {
		rows[r] = escapeAll(cells[r], escape)
		for i, cell := range rows[r] {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	var lines []string
	for _, row := range rows {
		var line strings.Builder
		for i, cell := range row {
			line.WriteString("| " + cell + strings.Repeat(" ", widths[i]-utf8.RuneCountInString(cell)+1))
		}
		lines = append(lines, line.String()+"|")
		if len(lines) == 1 {
			rule := "|"
			for _, width := range widths {
				rule += strings.Repeat("-", width+2) + "|"
			}
			lines = append(lines, rule)
		}
	}
	return lines
}

func escapeAll(texts []string, escape func(string) string) []string {
	escaped := make([]string, len(texts))
	for i, text := range texts {
		escaped[i] = escape(text)
	}
	return escaped
}
