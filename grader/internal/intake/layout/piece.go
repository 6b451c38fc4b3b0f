package layout

import (
	"cmp"
	"slices"

	"lrgrade/grader/internal/document"
)

// A piece is a word, or a table or figure that stands among the words as one.
type piece struct {
	Box
	text     string
	baseline float64
	size     float64
	order    int // of drawing, among the glyphs
	last     int // the order of its last glyph
	painted  int // as Glyph.Order

	drawn    bool // it is a sign
	bold     bool
	spaced   bool   // a space character follows it
	ruled    bool   // a vertical rule stands just before it
	mark     string // a superscript that may point to a footnote
	unmarked string // the text without it
	frame    Box    // drawn round its paragraph

	blocks  []document.Block // of a table or figure
	columns []float64        // the vertical rules of a table
	asides  []document.Block // what follows when its paragraph or table ends
}

func (p *piece) isBlock() bool { return p.blocks != nil }

func byOrder(a, b *piece) int { return a.order - b.order }

// rowsOf sorts pieces into visual rows, from the top and from the left. A table
// or a picture is a row of its own.
func rowsOf(pieces []*piece) [][]*piece {
	pieces = slices.Clone(pieces)
	slices.SortStableFunc(pieces, func(a, b *piece) int { return cmp.Compare(a.baseline, b.baseline) })
	var rows [][]*piece
	for len(pieces) > 0 {
		n := 1
		for n < len(pieces) && areLevel(pieces[0], pieces[n]) {
			n++
		}
		slices.SortStableFunc(pieces[:n], func(a, b *piece) int { return cmp.Compare(a.Left, b.Left) })
		rows, pieces = append(rows, pieces[:n:n]), pieces[n:]
	}
	return rows
}

// copies gives pieces that can be changed without changing these.
func copies(pieces []*piece) []*piece {
	copied := make([]*piece, len(pieces))
	for i, p := range pieces {
		copied[i] = new(*p)
	}
	return copied
}

func areLevel(a, b *piece) bool {
	return !a.isBlock() && !b.isBlock() && max(a.baseline-b.baseline, b.baseline-a.baseline) < 0.4*max(a.size, b.size)
}

// isColumnGap reports whether more than a space parts two neighbours in a row.
func isColumnGap(left, right *piece) bool {
	return right.ruled || right.Left-left.Right > 0.85*max(left.size, right.size)
}

func countColumnGaps(row []*piece) (gaps int) {
	for i := 1; i < len(row); i++ {
		if isColumnGap(row[i-1], row[i]) {
			gaps++
		}
	}
	return gaps
}

// extent is the box round some pieces, of which there must be one.
func extent(pieces []*piece) Box {
	box := pieces[0].Box
	for _, p := range pieces[1:] {
		box = box.Union(p.Box)
	}
	return box
}

// sizeOf is the size of the largest type in a row.
func sizeOf(row []*piece) (size float64) {
	for _, p := range row {
		size = max(size, p.size)
	}
	return size
}

func asidesOf(pieces []*piece) (asides []document.Block) {
	for _, p := range pieces {
		asides = append(asides, p.asides...)
	}
	return asides
}
