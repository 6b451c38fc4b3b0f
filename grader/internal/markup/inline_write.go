package markup

import (
	"strings"
	"unicode/utf8"
)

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
