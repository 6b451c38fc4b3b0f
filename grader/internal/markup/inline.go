package markup

import (
	"strings"

	"golang.org/x/net/html"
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
	tagPiece                        // an HTML tag
	delimiterPiece                  // a run of * _ ~ or =, which may turn out to be emphasis
)

// A piece is a stretch of a line that is markup.
type piece struct {
	kind       pieceKind
	text       string
	at, length int // in the source line
}

func mayHoldMarkup(text string) bool {
	for i := range len(text) {
		switch text[i] {
		case '\\', '<', '&':
			return true
		case '$':
			if next := byteAt(text, i+1); isAlnum(next) || next == '$' {
				return true
			}
		case '_', '^':
			if byteAt(text, i+1) == '{' {
				return true
			}
		case '*':
			if byteAt(text, i+1) == '*' {
				return true
			}
		case '!':
			if byteAt(text, i+1) == '[' {
				return true
			}
		}
	}
	return strings.Count(text, "$") > 1 || strings.TrimSpace(text) == "$"
}

func mayHoldRichMarkup(text string) bool {
	for i := range len(text) {
		if startsPiece(text[i]) {
			return true
		}
	}
	return false
}

func startsPiece(c byte) bool {
	switch c {
	case '\\', '<', '&', '$', '_', '^', '*', '!', '`', '~', '=', '[', '%':
		return true
	}
	return false
}

// inlineLine adds one source line. Without markup, it is kept exactly.
func (p *page) inlineLine(line span, d dialect) {
	pieces := p.pieces(line.text, d)
	if len(pieces) == 0 {
		p.addLine(line.text, line.line)
		return
	}
	p.writePieces(line, pieces, d)
	p.endLine()
}

// inline writes text that has no line break and no blocks.
func (p *page) inline(source span, d dialect) {
	if p.enter() {
		p.writePieces(source, p.pieces(source.text, d), d)
		p.leave()
	}
}

func (p *page) pieces(text string, d dialect) []piece {
	var pieces []piece
	for at := 0; at < len(text) && !p.exhausted(); at++ {
		if !startsPiece(text[at]) {
			continue
		}
		if next, ok := p.pieceAt(text, at, d); ok {
			next.at = at
			p.sawMaths = p.sawMaths || next.kind == mathsPiece
			pieces = append(pieces, next)
			at += next.length - 1
		}
	}
	return p.resolveEmphasis(text, pieces, d)
}

// pieceAt reads the markup that starts at text[at], if any does.
func (p *page) pieceAt(text string, at int, d dialect) (piece, bool) {
	rest := text[at:]
	switch c := rest[0]; {
	case c == '\\':
		return p.backslashAt(text, at, d)
	case c == '$':
		return p.dollarsAt(text, at, d)
	case c == '<':
		return p.angleAt(rest)
	case c == '&':
		return entityAt(rest)
	case c == '!':
		return p.imageAt(rest)
	case (c == '_' || c == '^') && byteAt(rest, 1) == '{' && endsWord(text[:at]) && !p.isSymbol(rest[:1]):
		return p.between(rest, scriptPiece, rest[:2], "}")
	case c == '*' || d == rich && (c == '_' || strings.HasPrefix(rest, "~~") || strings.HasPrefix(rest, "==")):
		n := runLength(rest, 0)
		return piece{kind: delimiterPiece, text: rest[:n], length: n}, true
	case d == rich:
		return p.richPieceAt(text, at)
	}
	return piece{}, false
}

func (p *page) richPieceAt(text string, at int) (piece, bool) {
	rest := text[at:]
	switch c := rest[0]; {
	case c == '`':
		return p.codeAt(text, at)
	case c == '[':
		return p.linkAt(rest)
	case strings.HasPrefix(rest, "^[") && !p.isSymbol("^"):
		return p.between(rest, notePiece, "^[", "]")
	case strings.HasPrefix(rest, "%%") && !p.isSymbol("%"):
		comment, ok := p.between(rest, textPiece, "%%", "%%")
		return piece{length: comment.length}, ok
	case (c == '~' || c == '^') && endsWord(text[:at]) && !p.isSymbol(rest[:1]):
		end := skip(rest, 1, func(c byte) bool { return isAlnum(c) || c == ',' })
		return piece{kind: scriptPiece, text: rest[1:end], length: end + 1}, end > 1 && byteAt(rest, end) == c
	}
	return piece{}, false
}

// between reads from the opener that starts text to the first closer.
func (p *page) between(text string, kind pieceKind, opener, closer string) (piece, bool) {
	n := p.index(text[len(opener):], closer)
	if n < 0 {
		return piece{}, false
	}
	return piece{kind: kind, text: text[len(opener) : len(opener)+n], length: len(opener) + n + len(closer)}, true
}

// codeAt reads a code span. A backtick straight after a capital is a prime.
func (p *page) codeAt(text string, at int) (piece, bool) {
	if before := byteAt(text, at-1); before >= 'A' && before <= 'Z' || before == '`' {
		return piece{}, false
	}
	ticks := text[at : at+runLength(text, at)]
	code, ok := p.between(text[at:], textPiece, ticks, ticks)
	if len(code.text) > 2 && code.text[0] == ' ' && strings.HasSuffix(code.text, " ") {
		code.text = code.text[1 : len(code.text)-1]
	}
	return code, ok
}

func entityAt(text string) (piece, bool) {
	end := skip(text, min(2, len(text)), isAlnum)
	if byteAt(text, end) != ';' {
		return piece{}, false
	}
	decoded := html.UnescapeString(text[:end+1])
	return piece{text: plainSpaces(decoded), length: end + 1}, decoded == ";" || !strings.HasSuffix(decoded, ";")
}

func plainSpaces(text string) string {
	return strings.Map(func(r rune) rune {
		if r == '\u00a0' || r == '\u2002' || r == '\u2003' || r == '\n' || r == '\r' {
			return ' '
		}
		return r
	}, text)
}

func (p *page) angleAt(text string) (piece, bool) {
	if strings.HasPrefix(text, "<!--") {
		comment, ok := p.between(text, textPiece, "<!--", "-->")
		return piece{length: comment.length}, ok
	}
	tag, ok := p.tagAt(text)
	return piece{kind: tagPiece, text: text[:tag.length], length: tag.length}, ok
}
