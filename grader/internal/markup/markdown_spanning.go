package markup

import "strings"

// maxSpanLines bounds the search for the end of a formula or comment.
const maxSpanLines = 2000

// spanning reads a formula, comment or HTML block that opens on the first line
// and may close on a later one. It gives the lines that it finished, or -1 if
// there is none, and leaves in the next line whatever follows the close.
func (m *markdownReader) spanning(lines []span) int {
	text := lines[0].text
	for at := 0; at < len(text) && !m.exhausted(); at++ {
		if !isOneOf(text[at], "`$\\<%") {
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
		whole := joinLines(lines[:last+1])
		whole = whole.slice(at, len(whole.text)-len(lines[last].text)+end)
		if opener[0] == '$' && !m.isSpanningMaths(text, at, whole.text[len(opener):len(whole.text)-len(closer)]) {
			at += len(opener) - 1
			continue
		}
		m.inline(span{text[:at], lines[0].line}, m.dialect)
		m.enclosed(whole, opener, closer)
		m.endLine()
		if lines[last].text = lines[last].text[end:]; isBlank(lines[last].text) {
			return last + 1
		}
		return last
	}
	return -1
}

// delimiters gives what opens at text[at], and what would close it.
func (m *markdownReader) delimiters(text string, at int) (opener, closer string) {
	rest := text[at:]
	for _, pair := range [][2]string{{"$$", "$$"}, {"$", "$"}, {`\[`, `\]`}, {`\(`, `\)`}, {"<!--", "-->"}} {
		if strings.HasPrefix(rest, pair[0]) {
			return pair[0], pair[1]
		}
	}
	if name, ok := strings.CutPrefix(rest, `\begin{`); ok {
		if end := m.index(name, "}"); end > 0 {
			return `\begin{` + name[:end+1], `\end{` + name[:end+1]
		}
	}
	if m.opensHTMLBlock(rest) {
		name := rest[1:skip(rest, 1, isAlnum)]
		return "<" + name, "</" + name + ">"
	}
	if m.dialect == rich && strings.HasPrefix(rest, "%%") && isBlank(text[:at]) && !m.isSymbol("%") {
		return "%%", "%%"
	}
	return "", ""
}

func (m *markdownReader) opensHTMLBlock(text string) bool {
	tag, ok := m.tagAt(text)
	return ok && !tag.closing && isListed(tag.name, "table pre ol ul style script svg")
}

// findCloser gives the line and the place in it at which what was opened ends, or -1.
func (m *markdownReader) findCloser(lines []span, from int, opener, closer string) (line, end int) {
	depth := 1
	for i := 0; i < min(len(lines), maxSpanLines) && m.spend(1); i, from = i+1, 0 {
		text := lines[i].text
		if closer == "$" && (isBlank(text) || i > 0 && fenceOf(text) != "") {
			break
		}
		for at := from; at < len(text) && m.spend(1); at++ {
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
func (m *markdownReader) isSpanningMaths(line string, at int, body string) bool {
	first, _, _ := strings.Cut(body, "\n")
	last := body[strings.LastIndexByte(body, '\n')+1:]
	double := strings.HasPrefix(line[at:], "$$")
	startsLine := isBlank(line[:at])
	switch {
	case startsLine && isBlank(first) && isBlank(last):
		return double && m.dialect == rich || hasCommand(body)
	case !double:
		return hasCommand(first) && (strings.Contains(body, `\\`) || !isSpace(first[0]) && !isSpace(byteAt(last, len(last)-1))) &&
			!isOneOf(first[0], "]}),")
	}
	return hasCommand(body) && (startsLine || hasCommand(first) || hasScript(first) || isBlank(first) && !strings.Contains(strings.ReplaceAll(body, `\$`, ""), "$"))
}

func (m *markdownReader) enclosed(whole span, opener, closer string) {
	switch {
	case opener == "<!--" || opener == "%%":
	case opener[0] == '<':
		m.html(whole, m.dialect)
	case strings.HasPrefix(opener, `\begin`):
		m.typedTeX(whole)
	default:
		if len(opener) == 2 && opener != `\(` {
			m.endLine()
		}
		m.sawMaths = true
		m.formula(whole.slice(len(opener), len(whole.text)-len(closer)))
	}
}
