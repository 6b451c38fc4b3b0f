package markdown

import (
	"strings"
	"unicode/utf8"

	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

// writePieces writes a line, with its pieces in place of their source.
func (r *Reader) writePieces(source scan.Span, pieces []piece, d dialect) {
	columns := columnKeeper{Page: r.Page, before: len(r.Blocks)}
	done, struck, wasHidden := 0, false, false
	for _, next := range pieces {
		columns.write(source, done, next.at)
		done = next.at + next.length
		switch {
		case next.kind != delimiterPiece:
			r.writePiece(next, source.Line, d)
		case struck:
			struck, r.Look.Hidden = false, wasHidden
		default:
			struck, wasHidden, r.Look.Hidden = true, r.Look.Hidden, true
		}
	}
	columns.write(source, done, len(source.Text))
}

func (r *Reader) writePiece(next piece, line int, d dialect) {
	inner := scan.At(next.text, line)
	switch next.kind {
	case mathsPiece:
		r.TeX.Formula(inner)
		r.AllowSpace()
	case commandPiece:
		r.TeX.Typed(inner)
	case scriptPiece:
		r.Subscript(r.TextOf(func() { r.TeX.Formula(inner) }), line)
	case nestedPiece:
		r.inline(inner, d)
	case notePiece:
		r.Remark(line, func() { r.inline(inner, d) })
	case picturePiece:
		r.Picture(next.text, line)
	case tagPiece:
		tag, _ := r.HTML.TagAt(next.text)
		r.HTML.Inline(tag, line)
	case commentPiece:
		r.Unseen(inner)
	default:
		r.Write(next.text, line)
	}
}

// A columnKeeper writes the text between pieces, and widens each run of spaces
// so that what follows it stays in its source column.
type columnKeeper struct {
	*page.Page
	before int // how many blocks the page had when the line began
}

func (k columnKeeper) write(source scan.Span, from, to int) {
	for from < to {
		if len(k.Blocks) != k.before && k.AtLineStart() { // after a line break
			from = min(scan.Skip(source.Text, from, scan.IsSpace), to)
		}
		run := strings.Index(source.Text[from:to], "  ")
		if run < 0 {
			k.Write(source.Text[from:to], source.Line)
			return
		}
		end := min(from+run+scan.RunLength(source.Text, from+run), to)
		k.Write(source.Text[from:end], source.Line)
		if len(k.Blocks) == k.before && k.Spend(end/4) && !strings.Contains(source.Text[:end], "\t") {
			missing := utf8.RuneCountInString(source.Text[:end]) - k.Width()
			k.Write(strings.Repeat(" ", max(missing, 0)), source.Line)
		}
		from = end
	}
}
