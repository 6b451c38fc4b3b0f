// Package scan holds what the readers of markup share for looking at source text.
package scan

import (
	"slices"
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

// Slice is the part between two bytes.
func (s Span) Slice(from, to int) Span {
	return Span{s.Text[from:to], s.Line + strings.Count(s.Text[:from], "\n")}
}

// From is the part from a byte on.
func (s Span) From(at int) Span { return s.Slice(at, len(s.Text)) }

// Trim drops the white space at both ends.
func (s Span) Trim() Span {
	from := len(s.Text) - len(strings.TrimLeft(s.Text, " \t\n"))
	return s.Slice(from, max(from, len(strings.TrimRight(s.Text, " \t\n"))))
}

// Lines cuts at each line end.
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

// IsLetter reports whether c is an ASCII letter.
func IsLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }

// IsDigit reports whether c is an ASCII digit.
func IsDigit(c byte) bool { return c >= '0' && c <= '9' }

// IsAlnum reports whether c is an ASCII letter or digit.
func IsAlnum(c byte) bool { return IsLetter(c) || IsDigit(c) }

// IsSpace reports whether c is a space, a tab or a line end.
func IsSpace(c byte) bool { return c == ' ' || c == '\t' || c == '\n' }

// IsOneOf reports whether set holds c.
func IsOneOf(c byte, set string) bool { return strings.IndexByte(set, c) >= 0 }

// IsBlank reports whether text is only white space.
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

// Indentation gives the spaces and tabs that start a line.
func Indentation(line string) string {
	return line[:Skip(line, 0, func(c byte) bool { return c == ' ' || c == '\t' })]
}

// IsWordRune reports whether r is a letter or digit of any script.
func IsWordRune(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// StartsWord reports whether text starts with a letter or digit.
func StartsWord(text string) bool {
	r, _ := utf8.DecodeRuneInString(text)
	return IsWordRune(r)
}

// EndsWord reports whether text ends in a letter or digit.
func EndsWord(text string) bool {
	r, _ := utf8.DecodeLastRuneInString(text)
	return IsWordRune(r)
}

// HasColumns reports whether a line seems to be laid out with tabs or runs of spaces.
func HasColumns(line string) bool {
	line = strings.TrimSpace(line)
	return strings.Contains(line, "  ") || strings.Contains(line, "\t")
}

// HasDot reports whether text has what may be the dot of an item.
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

// PlainSpaces puts ordinary spaces for wide or non-breaking ones, and for line ends.
func PlainSpaces(text string) string {
	return strings.Map(func(r rune) rune {
		switch r {
		case '\u00a0', '\u2002', '\u2003', '\n', '\r':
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

// IsWordByte reports whether c is an ASCII letter or digit, or a part of any other character.
func IsWordByte(c byte) bool { return IsAlnum(c) || c >= utf8.RuneSelf }

// HasAnyPrefix reports whether text starts with one of the prefixes.
func HasAnyPrefix(text string, prefixes ...string) bool {
	return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(text, prefix) })
}

// TrimBlank drops the blank lines at both ends.
func TrimBlank(lines []Span) []Span {
	for len(lines) > 0 && IsBlank(lines[0].Text) {
		lines = lines[1:]
	}
	for len(lines) > 0 && IsBlank(lines[len(lines)-1].Text) {
		lines = lines[:len(lines)-1]
	}
	return lines
}
