package graph

import (
	"strings"

	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

// A word is a name, a quoted or HTML string, or a punctuation mark of dot source.
type word struct {
	scan.Span
	quote byte // " or <, for a string
}

func (w word) is(mark string) bool { return w.quote == 0 && strings.EqualFold(w.Text, mark) }

func (w word) isName() bool { return w.quote != 0 || isNameByte(scan.ByteAt(w.Text, 0)) }

func isNameByte(c byte) bool { return scan.IsWordByte(c) || c == '_' || c == '.' }

// words cuts lines into words, up to the brace that closes the first graph. It gives the lines that it used.
func words(p *page.Page, source scan.Span) (out []word, end int) {
	text, line, depth := source.Text, source.Line, 0
	for i := 0; i < len(text); i = end {
		end = i + 1
		switch c := text[i]; {
		case scan.IsSpace(c):
		case c == '#' && scan.ByteAt(text, i-1) != '=', strings.HasPrefix(text[i:], "//"):
			end = scan.Skip(text, i, func(c byte) bool { return c != '\n' })
			p.Unseen(scan.At(strings.TrimLeft(text[i:end], "#/"), line))
		case strings.HasPrefix(text[i:], "/*"):
			comment, _, _ := strings.Cut(text[i+2:], "*/")
			end = min(i+len(comment)+len("/**/"), len(text))
			p.Unseen(scan.At(comment, line))
		case c == '"' || c == '<':
			closer := stringEnd(text, i)
			out, end = append(out, word{scan.At(text[i+1:closer], line), c}), min(closer+1, len(text))
		case c == '-' && scan.IsOneOf(scan.ByteAt(text, i+1), ">-"):
			end = i + 2
			out = append(out, word{Span: scan.At(text[i:end], line)})
		default:
			if isNameByte(c) || c == '-' {
				end = scan.Skip(text, end, isNameByte)
			}
			out = append(out, word{Span: scan.At(text[i:end], line)})
			if depth += strings.Count(text[i:end], "{") - strings.Count(text[i:end], "}"); c == '}' && depth <= 0 {
				return out, end
			}
		}
		line += strings.Count(text[i:end], "\n")
	}
	return out, len(text)
}

// stringEnd gives the place of the quote or the angle bracket that closes a string.
func stringEnd(text string, open int) int {
	if text[open] == '"' {
		return scan.StringEnd(text, open)
	}
	depth := 0
	for i := open; i < len(text); i++ {
		if text[i] == '<' {
			depth++
		} else if text[i] == '>' && !isArrowHead(text, i) {
			if depth--; depth == 0 {
				return i
			}
		}
	}
	return len(text)
}

// isArrowHead tells the > of an arrow that was left unescaped from the one that ends the label <->.
func isArrowHead(text string, at int) bool { return text[at-1] == '-' && text[at-2] != '<' }

// lines cuts a quoted label at its line breaks, and that of a record also at the borders of its fields.
func (w word) lines(id string, isRecord bool, isNonterminal func(string) bool) []scan.Span {
	var lines []scan.Span
	var text strings.Builder
	line := w.Line
	endLine := func() {
		lines = append(lines, scan.At(text.String(), line))
		text.Reset()
	}
	for i := 0; i < len(w.Text); i++ {
		switch c, next := w.Text[i], scan.ByteAt(w.Text, i+1); {
		case c == '\n':
			endLine()
			line++
		case c == '\\':
			i++
			switch next {
			case 'n', 'l', 'r':
				endLine()
			case 'N':
				text.WriteString(id)
			case '\n':
			default:
				text.WriteByte(next)
			}
		case isRecord && scan.IsOneOf(c, "{|}"):
			endLine()
		case isRecord && c == '<' && portLength(w.Text[i:], isNonterminal) > 0:
			i += portLength(w.Text[i:], isNonterminal) - 1
		default:
			text.WriteByte(c)
		}
	}
	endLine()
	return lines
}

// portLength measures the <name> by which edges refer to a field, unless it is a nonterminal.
func portLength(text string, isNonterminal func(string) bool) int {
	end := scan.Skip(text, 1, isNameByte)
	if scan.ByteAt(text, end) != '>' || isNonterminal(text[:end+1]) {
		return 0
	}
	return end + 1
}
