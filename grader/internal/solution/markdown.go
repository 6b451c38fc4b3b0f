package solution

import (
	"bytes"
	"strings"
)

func renderMarkdown(out *bytes.Buffer, p page) {
	writeLines(out, "# ", escapeMarkdown(p.title))
	for i, b := range p.blocks {
		out.WriteByte('\n')
		switch b.kind {
		case part:
			writeLines(out, "# ", escapeMarkdown(b.lines[0]))
		case section:
			writeLines(out, "## ", escapeMarkdown(b.lines[0]))
		case quote:
			writeLines(out, "> ", strings.Join(escapeAll(b.lines, escapeMarkdown), "  \n> "))
		case sentence:
			writeLines(out, "", strings.Join(escapeAll(b.lines, escapeMarkdown), "  \n"))
		case hint:
			writeLines(out, "<!-- ", b.lines[0]+" -->")
		case grid:
			writeLines(out, "", pipeTable(b.rows, escapeMarkdown)...)
		case formulas, stateBox:
			if p.startsRun(i) {
				out.WriteString("```\n")
			}
			writeLines(out, "", b.lines...)
			if p.endsRun(i) {
				out.WriteString("```\n")
			}
		}
	}
}

// escapeMarkdown leaves a lone dollar alone, as only a pair makes mathematics.
func escapeMarkdown(text string) string {
	special := "\\`*_|<~&"
	if strings.Count(text, "$") > 1 {
		special += "$"
	}
	if strings.Contains(text, "](") {
		special += "]"
	}
	var out strings.Builder
	for _, c := range text {
		if strings.ContainsRune(special, c) {
			out.WriteByte('\\')
		}
		out.WriteRune(c)
	}
	return out.String()
}
