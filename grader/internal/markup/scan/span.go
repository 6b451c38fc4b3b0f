// Package scan holds what the readers of markup share for looking at source text.
package scan

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Span is a stretch of source, with the line on which it starts.
type Span struct {
	Text string
	Line int
}

// At makes a span of text that starts on a line.
func At(text string, line int) Span { return Span{text, line} }

func (s Span) Slice(from, to int) Span {
	return Span{s.Text[from:to], s.Line + strings.Count(s.Text[:from], "\n")}
}

func (s Span) From(at int) Span { return s.Slice(at, len(s.Text)) }

func (s Span) Trim() Span {
	from := len(s.Text) - len(strings.TrimLeft(s.Text, " \t\n"))
	return s.Slice(from, max(from, len(strings.TrimRight(s.Text, " \t\n"))))
}

func (s Span) Lines() []Span {
	lines := make([]Span, 0, strings.Count(s.Text, "\n")+1)
	for text := range strings.SplitSeq(s.Text, "\n") {
		lines = append(lines, Span{text, s.Line + len(lines)})
	}
	return lines
}

// JoinLines undoes Span.Lines. It needs at least one line.
func JoinLines(lines []Span) Span {
	var text strings.Builder
	for i, line := range lines {
		if i > 0 {
			text.WriteByte('\n')
		}
		text.WriteString(line.Text)
	}
	return Span{text.String(), lines[0].Line}
}

func IsLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }
func IsDigit(c byte) bool  { return c >= '0' && c <= '9' }
func IsAlnum(c byte) bool  { return IsLetter(c) || IsDigit(c) }
func IsSpace(c byte) bool  { return c == ' ' || c == '\t' || c == '\n' }

func IsOneOf(c byte, set string) bool { return strings.IndexByte(set, c) >= 0 }

func IsBlank(text string) bool { return strings.TrimSpace(text) == "" }

// ByteAt gives text[i], and a line end outside the text.
func ByteAt(text string, i int) byte {
	if i < 0 || i >= len(text) {
		return '\n'
	}
	return text[i]
}

// Skip gives the end of the run of bytes from text[i] on that are in a class.
func Skip(text string, i int, in func(byte) bool) int {
	for i < len(text) && in(text[i]) {
		i++
	}
	return i
}

// RunLength counts the copies of text[i] from i on.
func RunLength(text string, i int) int {
	return Skip(text, i, func(c byte) bool { return c == text[i] }) - i
}

func Indentation(line string) string {
	return line[:Skip(line, 0, func(c byte) bool { return c == ' ' || c == '\t' })]
}

func IsWordRune(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

func StartsWord(text string) bool {
	r, _ := utf8.DecodeRuneInString(text)
	return IsWordRune(r)
}

func EndsWord(text string) bool {
	r, _ := utf8.DecodeLastRuneInString(text)
	return IsWordRune(r)
}

// HasColumns reports whether a line seems to be laid out with tabs or runs of spaces.
func HasColumns(line string) bool {
	line = strings.TrimSpace(line)
	return strings.Contains(line, "  ") || strings.Contains(line, "\t")
}

func HasArrow(text string) bool {
	return strings.ContainsAny(text, "→⟶⇒") || strings.Contains(text, "->") || strings.Contains(text, "::=")
}

func HasDot(text string) bool { return strings.ContainsAny(text, "•·∙⋅.") }

// IsListed reports whether word is one of the space-separated words of list.
func IsListed(word, list string) bool {
	for at := 0; word != ""; at += len(word) {
		found := strings.Index(list[at:], word)
		if found < 0 {
			break
		}
		at += found
		if IsSpace(ByteAt(list, at-1)) && IsSpace(ByteAt(list, at+len(word))) {
			return true
		}
	}
	return false
}

func PlainSpaces(text string) string {
	return strings.Map(func(r rune) rune {
		if r == '\u00a0' || r == '\u2002' || r == '\u2003' || r == '\n' || r == '\r' {
			return ' '
		}
		return r
	}, text)
}

// Number reads a whole number, or gives fallback.
func Number(text string, fallback int) int {
	if n, err := strconv.Atoi(strings.TrimSpace(text)); err == nil {
		return n
	}
	return fallback
}

// StringEnd gives the place of the quote that closes the one at text[open], or else the end of text.
func StringEnd(text string, open int) int {
	for i := open + 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '"':
			return i
		}
	}
	return len(text)
}
