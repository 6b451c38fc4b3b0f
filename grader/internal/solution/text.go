package solution

import (
	"bufio"
	"strings"
	"unicode/utf8"
)

func renderText(out *bufio.Writer, p page) {
	out.WriteString(p.title + "\n")
	for _, b := range p.blocks {
		out.WriteByte('\n')
		switch b.kind {
		case part:
			writeLines(out, "", b.lines[0], strings.Repeat("=", utf8.RuneCountInString(b.lines[0])))
		case section:
			writeLines(out, "", b.lines[0], strings.Repeat("-", max(3, utf8.RuneCountInString(b.lines[0]))))
		case grid:
			writeLines(out, "", pipeTable(b.rows)...)
		default:
			writeLines(out, "", b.lines...)
		}
	}
}

func writeLines(out *bufio.Writer, prefix string, lines ...string) {
	for _, line := range lines {
		out.WriteString(prefix)
		out.WriteString(line)
		out.WriteByte('\n')
	}
}

// pipeTable lines up the cells between bars, with a rule under the header.
func pipeTable(rows [][]string) []string {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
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
