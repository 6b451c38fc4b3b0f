package markup

import (
	"strings"
	"unicode/utf8"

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

func (p *page) imageAt(text string) (piece, bool) {
	if strings.HasPrefix(text, "![[") {
		image, ok := p.between(text, picturePiece, "![[", "]]")
		image.text, _, _ = strings.Cut(image.text, "|")
		return image, ok
	}
	if !strings.HasPrefix(text, "![") {
		return piece{}, false
	}
	label, ok := p.between(text, picturePiece, "![", "]")
	closer := map[byte]string{'(': ")", '[': "]"}[byteAt(text, label.length)]
	if !ok || closer == "" {
		return piece{}, false
	}
	image, ok := p.between(text[label.length:], picturePiece, text[label.length:label.length+1], closer)
	image.text, _, _ = strings.Cut(image.text, ` "`)
	image.text = strings.Trim(image.text, "<> ")
	image.length += label.length
	if rest := text[image.length:]; strings.HasPrefix(rest, "{") {
		image.length += p.index(rest, "}") + 1
	}
	return image, ok
}

// linkAt reads a link. Its target must look like one, as [E](E) can be a sentential form.
func (p *page) linkAt(text string) (piece, bool) {
	label, ok := p.between(text, nestedPiece, "[", "]")
	if !ok || byteAt(text, label.length) != '(' {
		return piece{}, false
	}
	target, ok := p.between(text[label.length:], textPiece, "(", ")")
	label.length += target.length
	dot := strings.LastIndexByte(target.text, '.')
	return label, ok && (strings.Contains(target.text, "://") || len(target.text) > 2 && target.text[0] == '#' ||
		dot > 0 && isListed(target.text[dot+1:], "md pdf png jpg svg html txt"))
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

// writePieces writes a line, with its pieces in place of their source.
func (p *page) writePieces(source span, pieces []piece, d dialect) {
	columns := columnKeeper{page: p, before: len(p.blocks)}
	done, struck := 0, false
	for _, next := range pieces {
		if !struck {
			columns.write(source, done, next.at)
		}
		done = next.at + next.length
		if next.kind == delimiterPiece {
			struck = !struck
		} else if tag, _ := p.tagAt(next.text); next.kind == tagPiece && isListed(tag.name, struckTags) {
			struck = !tag.closing
		} else if !struck {
			p.writePiece(next, source.line, d)
		}
	}
	columns.write(source, done, len(source.text))
}

func (p *page) writePiece(next piece, line int, d dialect) {
	inner := span{next.text, line}
	switch next.kind {
	case mathsPiece:
		p.formula(inner)
		p.gap = min(p.gap, spaceGap)
	case commandPiece:
		p.typedTeX(inner)
	case scriptPiece:
		p.subscript(p.textOf(func() { p.formula(inner) }), line)
	case nestedPiece:
		p.inline(inner, d)
	case notePiece:
		p.write(" (", line)
		p.inline(inner, d)
		p.write(")", line)
	case picturePiece:
		p.picture(next.text, line)
	case tagPiece:
		p.inlineTag(inner)
	default:
		p.write(next.text, line)
	}
}

// A columnKeeper writes the text between pieces, and widens each run of spaces
// so that what follows it stays in its source column.
type columnKeeper struct {
	*page
	before int // how many blocks the page had when the line began
}

func (k columnKeeper) write(source span, from, to int) {
	for from < to {
		if len(k.blocks) != k.before && len(k.open) == 0 { // after a line break
			from = min(skip(source.text, from, isSpace), to)
		}
		run := strings.Index(source.text[from:to], "  ")
		if run < 0 {
			k.page.write(source.text[from:to], source.line)
			return
		}
		end := min(from+run+runLength(source.text, from+run), to)
		k.page.write(source.text[from:end], source.line)
		if len(k.blocks) == k.before && k.spend(end/4) && !strings.Contains(source.text[:end], "\t") {
			missing := utf8.RuneCountInString(source.text[:end]) - utf8.RuneCount(k.open)
			k.page.write(strings.Repeat(" ", max(missing, 0)), source.line)
		}
		from = end
	}
}
