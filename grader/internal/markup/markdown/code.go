package markdown

import (
	"strings"

	"lrgrade/grader/internal/glyph"
	"lrgrade/grader/internal/markup/graph"
	"lrgrade/grader/internal/markup/scan"
	"lrgrade/grader/internal/markup/typst"
)

// fenceOf gives the run of backticks or tildes with which a line opens or closes a fence.
func fenceOf(line string) string {
	line = line[len(scan.Indentation(line)):]
	if !strings.HasPrefix(line, "```") && !strings.HasPrefix(line, "~~~") {
		return ""
	}
	n := scan.RunLength(line, 0)
	if strings.Contains(line[n:], line[:1]) {
		return ""
	}
	return line[:n]
}

func (m *blockReader) fence(lines []scan.Span) int {
	fence := fenceOf(lines[0].Text)
	if fence == "" || fence[0] == '~' && m.dialect == plain {
		return 0
	}
	end := 1
	for end < len(lines) && (!strings.HasPrefix(fenceOf(lines[end].Text), fence) || !scan.IsBlank(strings.Trim(lines[end].Text, " \t`~"))) {
		end++
	}
	info := strings.Trim(lines[0].Text, " \t`~")
	if glyph.HasArrow(info) {
		m.AddLine(info, lines[0].Line)
	}
	language, _, _ := strings.Cut(strings.ToLower(strings.Trim(info, "{}.= ")), " ")
	m.code(lines[1:end], language)
	return min(end+1, len(lines))
}

// code adds the lines of a fence or listing, which may be a formula or a drawing.
func (r *Reader) code(lines []scan.Span, language string) {
	if len(lines) == 0 || !r.Enter() {
		return
	}
	defer r.Leave()
	r.EndLine()
	switch {
	case strings.HasPrefix(language, "ad-") || scan.IsListed(language, "markdown md"):
		r.markdown(lines, rich)
	case scan.IsListed(language, "math katex"):
		r.TeX.Formula(scan.JoinLines(lines))
	case scan.IsListed(language, "latex tex tikz"):
		r.TeX.Document(scan.JoinLines(lines))
	case scan.IsListed(language, "typst typ"):
		typst.Read(r.Page, scan.JoinLines(lines))
	case language == "mermaid" || graph.StartsMermaid(lines[0].Text):
		graph.Mermaid(r.Page, scan.JoinLines(lines))
	case scan.IsListed(language, "dot graphviz viz") || graph.StartsDot(lines[0].Text):
		for rest := scan.JoinLines(lines); rest.Text != ""; {
			rest = graph.Dot(r.HTML, rest)
		}
	default:
		for _, line := range lines {
			r.inlineLine(line, plain)
		}
	}
	r.EndLine()
}

// digraph reads dot source that stands in the text without a fence, and gives how many lines it took.
func (m *blockReader) digraph(lines []scan.Span) int {
	if !graph.StartsDot(lines[0].Text) {
		return 0
	}
	source := scan.JoinLines(lines)
	if !m.Spend(len(source.Text)/8) || !strings.Contains(source.Text, "{") {
		return 0
	}
	rest := graph.Dot(m.HTML, source)
	if after, _, _ := strings.Cut(rest.Text, "\n"); !scan.IsBlank(after) {
		m.inlineLine(scan.At(after, rest.Line), plain)
	}
	return rest.Line - source.Line + 1
}
