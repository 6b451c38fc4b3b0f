package markup

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A span is a stretch of source, with the line on which it starts.
type span struct {
	text string
	line int
}

func (s span) slice(from, to int) span {
	return span{s.text[from:to], s.line + strings.Count(s.text[:from], "\n")}
}

func (s span) from(at int) span { return s.slice(at, len(s.text)) }

func (s span) trim() span {
	from := len(s.text) - len(strings.TrimLeft(s.text, " \t\n"))
	return s.slice(from, max(from, len(strings.TrimRight(s.text, " \t\n"))))
}

func (s span) lines() []span {
	lines := make([]span, 0, strings.Count(s.text, "\n")+1)
	for text := range strings.SplitSeq(s.text, "\n") {
		lines = append(lines, span{text, s.line + len(lines)})
	}
	return lines
}

// joinLines undoes span.lines. It needs at least one line.
func joinLines(lines []span) span {
	var text strings.Builder
	for i, line := range lines {
		if i > 0 {
			text.WriteByte('\n')
		}
		text.WriteString(line.text)
	}
	return span{text.String(), lines[0].line}
}

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }
func isDigit(c byte) bool  { return c >= '0' && c <= '9' }
func isAlnum(c byte) bool  { return isLetter(c) || isDigit(c) }
func isSpace(c byte) bool  { return c == ' ' || c == '\t' || c == '\n' }

func isOneOf(c byte, set string) bool { return strings.IndexByte(set, c) >= 0 }

func isBlank(text string) bool { return strings.TrimSpace(text) == "" }

// byteAt gives text[i], and a line end outside the text.
func byteAt(text string, i int) byte {
	if i < 0 || i >= len(text) {
		return '\n'
	}
	return text[i]
}

// skip gives the end of the run of bytes from text[i] on that are in a class.
func skip(text string, i int, in func(byte) bool) int {
	for i < len(text) && in(text[i]) {
		i++
	}
	return i
}

// runLength counts the copies of text[i] from i on.
func runLength(text string, i int) int {
	return skip(text, i, func(c byte) bool { return c == text[i] }) - i
}

func indentation(line string) string {
	return line[:skip(line, 0, func(c byte) bool { return c == ' ' || c == '\t' })]
}

func isWordRune(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

func startsWord(text string) bool {
	r, _ := utf8.DecodeRuneInString(text)
	return isWordRune(r)
}

func endsWord(text string) bool {
	r, _ := utf8.DecodeLastRuneInString(text)
	return isWordRune(r)
}

// hasColumns reports whether a line seems to be laid out with tabs or runs of spaces.
func hasColumns(line string) bool {
	line = strings.TrimSpace(line)
	return strings.Contains(line, "  ") || strings.Contains(line, "\t")
}

func hasArrow(text string) bool {
	return strings.ContainsAny(text, "→⟶⇒") || strings.Contains(text, "->") || strings.Contains(text, "::=")
}

func hasDot(text string) bool { return strings.ContainsAny(text, "•·∙⋅.") }

// isListed reports whether word is one of the space-separated words of list.
func isListed(word, list string) bool {
	for at := 0; word != ""; at += len(word) {
		found := strings.Index(list[at:], word)
		if found < 0 {
			break
		}
		at += found
		if isSpace(byteAt(list, at-1)) && isSpace(byteAt(list, at+len(word))) {
			return true
		}
	}
	return false
}
