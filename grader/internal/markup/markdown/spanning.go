package markdown

import (
	"strings"

	"lrgrade/grader/internal/markup/scan"
)

// maxSpanLines bounds the search for the end of a formula or comment.
const maxSpanLines = 2000

// spanning reads a formula, comment or HTML block that opens on the first line
// and may close on a later one. It gives the lines that it finished, or -1 if
// there is none, and leaves in the next line whatever follows the close.
func (m *blockReader) spanning(lines []scan.Span) int {
	text := lines[0].Text
	for at := 0; at < len(text) && !m.Exhausted(); at++ {
		if !scan.IsOneOf(text[at], "`$\\<%") {
			continue
		}
		if piece, ok := m.pieceAt(text, at, m.dialect); ok && !m.opensHTMLBlock(text[at:]) {
			at += piece.length - 1
			continue
		}
		opener, closer := m.delimiters(text, at)
		if closer == "" {
			continue
		}
		last, end := m.findCloser(lines, at+len(opener), opener, closer)
		if last < 0 {
			at += len(opener) - 1
			continue
		}
		if last == 0 && opener[0] == '$' { // already judged as part of the line
			at += len(opener) - 1
			continue
		}
		whole := scan.JoinLines(lines[:last+1])
		m.Spend(len(whole.Text) / 8)
		whole = whole.Slice(at, len(whole.Text)-len(lines[last].Text)+end)
		if opener[0] == '$' && !m.isSpanningMaths(text, at, whole.Text[len(opener):len(whole.Text)-len(closer)]) {
			at += len(opener) - 1
			continue
		}
		m.inline(scan.At(text[:at], lines[0].Line), m.dialect)
		m.enclosed(whole, opener, closer)
		m.EndLine()
		if lines[last].Text = lines[last].Text[end:]; scan.IsBlank(lines[last].Text) {
			return last + 1
		}
		return last
	}
	return -1
}

// delimiters gives what opens at text[at], and what would close it.
func (m *blockReader) delimiters(text string, at int) (opener, closer string) {
	rest := text[at:]
	for _, pair := range [][2]string{{"$$", "$$"}, {"$", "$"}, {`\[`, `\]`}, {`\(`, `\)`}, {"<!--", "-->"}} {
		if strings.HasPrefix(rest, pair[0]) {
			return pair[0], pair[1]
		}
	}
	if name, ok := strings.CutPrefix(rest, `\begin{`); ok {
		if end := m.Index(name, "}"); end > 0 {
			return `\begin{` + name[:end+1], `\end{` + name[:end+1]
		}
	}
	if m.opensHTMLBlock(rest) {
		name := rest[1:scan.Skip(rest, 1, scan.IsAlnum)]
		return "<" + name, "</" + name + ">"
	}
	opensComment := strings.HasPrefix(rest, "%%") && scan.IsBlank(text[:at])
	if opensComment && m.dialect == rich && !m.IsSymbol("%") {
		return "%%", "%%"
	}
	return "", ""
}

func (m *blockReader) opensHTMLBlock(text string) bool {
	tag, ok := m.HTML.TagAt(text)
	return ok && tag.OpensBlock()
}

// findCloser gives the line and the place in it at which what was opened ends, or -1.
func (m *blockReader) findCloser(lines []scan.Span, from int, opener, closer string) (line, end int) {
	depth := 1
	for i := 0; i < min(len(lines), maxSpanLines) && m.Spend(1); i, from = i+1, 0 {
		text := lines[i].Text
		endsParagraph := scan.IsBlank(text) || i > 0 && fenceOf(text) != ""
		if closer == "$" && endsParagraph {
			break
		}
		for at := from; at < len(text) && m.Spend(1); at++ {
			switch {
			case strings.HasPrefix(text[at:], closer):
				if depth--; depth == 0 {
					return i, at + len(closer)
				}
			case len(closer) > 3 && strings.HasPrefix(text[at:], opener):
				depth++
			case text[at] == '\\':
				at++
			}
		}
	}
	return -1, 0
}

// isSpanningMaths tells dollars round several lines from end markers on those lines.
func (m *blockReader) isSpanningMaths(line string, at int, body string) bool {
	first, _, _ := strings.Cut(body, "\n")
	last := body[strings.LastIndexByte(body, '\n')+1:]
	double := strings.HasPrefix(line[at:], "$$")
	startsLine := scan.IsBlank(line[:at])
	switch {
	case startsLine && scan.IsBlank(first) && scan.IsBlank(last):
		return double && m.dialect == rich || hasCommand(body)
	case !double:
		if !hasCommand(first) || scan.IsOneOf(first[0], "]}),") {
			return false
		}
		isTight := !scan.IsSpace(first[0]) && !scan.IsSpace(scan.ByteAt(last, len(last)-1))
		return isTight || strings.Contains(body, `\\`)
	}
	opensPlainly := startsLine || hasCommand(first) || hasScript(first)
	opensAtLineEnd := scan.IsBlank(first) && !strings.Contains(strings.ReplaceAll(body, `\$`, ""), "$")
	return hasCommand(body) && (opensPlainly || opensAtLineEnd)
}

func (m *blockReader) enclosed(whole scan.Span, opener, closer string) {
	switch {
	case opener == "<!--" || opener == "%%":
		m.Unseen(whole.Slice(len(opener), len(whole.Text)-len(closer)))
	case opener[0] == '<':
		m.HTML.Read(whole, func(line scan.Span) { m.inlineLine(line, m.dialect) })
	case strings.HasPrefix(opener, `\begin`):
		m.TeX.Typed(whole)
	default:
		if len(opener) == 2 && opener != `\(` {
			m.EndLine()
		}
		m.sawMaths = true
		m.TeX.Formula(whole.Slice(len(opener), len(whole.Text)-len(closer)))
	}
}
