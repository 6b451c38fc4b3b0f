package markdown

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"lrgrade/grader/internal/markup/scan"
)

type pieceKind int

const (
	textPiece      pieceKind = iota // shown as it is
	mathsPiece                      // the inside of a formula
	commandPiece                    // a LaTeX command with its arguments
	scriptPiece                     // the inside of _{…}
	nestedPiece                     // Markdown, such as the text of a link
	notePiece                       // Markdown, shown in parentheses
	picturePiece                    // an address
	commentPiece                    // its text
	tagPiece                        // an HTML tag
	delimiterPiece                  // a run of * _ ~ or =, which may turn out to be emphasis
)

// A piece is a stretch of a line that is markup.
type piece struct {
	kind       pieceKind
	text       string
	at, length int // in the source line
}

// MayHoldMarkup is a quick test that plain text must pass for ReadPlain to change a line of it.
func MayHoldMarkup(text string) bool {
	for i := range len(text) {
		switch text[i] {
		case '\\', '<', '&':
			return true
		case '$':
			if next := scan.ByteAt(text, i+1); scan.IsAlnum(next) || next == '$' {
				return true
			}
		case '_', '^':
			if scan.ByteAt(text, i+1) == '{' {
				return true
			}
		case '*':
			if scan.ByteAt(text, i+1) == '*' {
				return true
			}
		case '!':
			if scan.ByteAt(text, i+1) == '[' {
				return true
			}
		}
	}
	return strings.Count(text, "$") > 1 || strings.TrimSpace(text) == "$"
}

func mayHoldRichMarkup(text string) bool { return slices.ContainsFunc([]byte(text), startsPiece) }

func startsPiece(c byte) bool {
	switch c {
	case '\\', '<', '&', '$', '_', '^', '*', '!', '`', '~', '=', '[', '%':
		return true
	}
	return false
}

// inlineLine adds one source line. Without markup, it is kept exactly.
func (r *Reader) inlineLine(line scan.Span, d dialect) {
	pieces := r.pieces(line.Text, d)
	if len(pieces) == 0 {
		r.AddLine(line.Text, line.Line)
		return
	}
	r.writePieces(line, pieces, d)
	r.EndLine()
}

// inline writes text that has no line break and no blocks.
func (r *Reader) inline(source scan.Span, d dialect) {
	if r.Enter() {
		r.writePieces(source, r.pieces(source.Text, d), d)
		r.Leave()
	}
}

func (r *Reader) pieces(text string, d dialect) []piece {
	var pieces []piece
	for at := 0; at < len(text) && !r.Exhausted(); at++ {
		if !startsPiece(text[at]) {
			continue
		}
		if next, ok := r.pieceAt(text, at, d); ok {
			next.at = at
			r.sawMaths = r.sawMaths || next.kind == mathsPiece
			pieces = append(pieces, next)
			at += next.length - 1
		}
	}
	return r.resolveEmphasis(text, pieces, d)
}

// pieceAt reads the markup that starts at text[at], if any does.
func (r *Reader) pieceAt(text string, at int, d dialect) (piece, bool) {
	rest := text[at:]
	switch c := rest[0]; {
	case c == '\\':
		return r.backslashAt(text, at, d)
	case c == '$':
		return r.dollarsAt(text, at, d)
	case c == '<':
		return r.angleAt(rest)
	case c == '&':
		return entityAt(rest)
	case c == '!':
		return r.imageAt(rest)
	case scan.IsOneOf(c, "_^") && scan.ByteAt(rest, 1) == '{' && r.mayOpenScript(text, at):
		return r.between(rest, scriptPiece, rest[:2], "}")
	case c == '*', d == rich && startsRichEmphasis(rest):
		n := scan.RunLength(rest, 0)
		return piece{kind: delimiterPiece, text: rest[:n], length: n}, true
	case d == rich:
		return r.richPieceAt(text, at)
	}
	return piece{}, false
}

func (r *Reader) richPieceAt(text string, at int) (piece, bool) {
	rest := text[at:]
	switch c := rest[0]; {
	case c == '`':
		return r.codeAt(text, at)
	case c == '[':
		return r.linkAt(rest)
	case strings.HasPrefix(rest, "^[") && !r.IsSymbol("^"):
		return r.between(rest, notePiece, "^[", "]")
	case strings.HasPrefix(rest, "%%") && !r.IsSymbol("%"):
		return r.between(rest, commentPiece, "%%", "%%")
	case scan.IsOneOf(c, "~^") && r.mayOpenScript(text, at):
		end := scan.Skip(rest, 1, func(c byte) bool { return scan.IsAlnum(c) || c == ',' })
		return piece{kind: scriptPiece, text: rest[1:end], length: end + 1}, end > 1 && scan.ByteAt(rest, end) == c
	}
	return piece{}, false
}

// between reads from the opener that starts text to the first closer.
func (r *Reader) between(text string, kind pieceKind, opener, closer string) (piece, bool) {
	n := r.Index(text[len(opener):], closer)
	if n < 0 {
		return piece{}, false
	}
	return piece{kind: kind, text: text[len(opener) : len(opener)+n], length: len(opener) + n + len(closer)}, true
}

// codeAt reads a code span. A backtick straight after a capital is a prime.
func (r *Reader) codeAt(text string, at int) (piece, bool) {
	if before := scan.ByteAt(text, at-1); before >= 'A' && before <= 'Z' || before == '`' {
		return piece{}, false
	}
	ticks := text[at : at+scan.RunLength(text, at)]
	code, ok := r.between(text[at:], textPiece, ticks, ticks)
	if len(code.text) > 2 && code.text[0] == ' ' && strings.HasSuffix(code.text, " ") {
		code.text = code.text[1 : len(code.text)-1]
	}
	return code, ok
}

func entityAt(text string) (piece, bool) {
	end := scan.Skip(text, min(2, len(text)), scan.IsAlnum)
	if scan.ByteAt(text, end) != ';' {
		return piece{}, false
	}
	decoded := html.UnescapeString(text[:end+1])
	return piece{text: scan.PlainSpaces(decoded), length: end + 1}, decoded == ";" || !strings.HasSuffix(decoded, ";")
}

func (r *Reader) angleAt(text string) (piece, bool) {
	if strings.HasPrefix(text, "<!--") {
		return r.between(text, commentPiece, "<!--", "-->")
	}
	tag, ok := r.HTML.TagAt(text)
	return piece{kind: tagPiece, text: text[:tag.Length], length: tag.Length}, ok
}

// mayOpenScript reports whether the sign at text[at] follows a word, and is no terminal.
func (r *Reader) mayOpenScript(text string, at int) bool {
	return scan.EndsWord(text[:at]) && !r.IsSymbol(text[at:at+1])
}

func startsRichEmphasis(text string) bool { return scan.HasAnyPrefix(text, "_", "~~", "==") }
