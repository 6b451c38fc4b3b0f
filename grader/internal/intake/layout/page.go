// Package layout finds the words, lines, columns, tables and figures of a page
// from the places of its characters and strokes. It knows nothing of PDF itself.
// Lengths are in points; an em is the size of the type at hand.
package layout

import (
	"cmp"
	"slices"

	"lrgrade/grader/internal/document"
)

// A Page is what is drawn on one page.
type Page struct {
	Bounds Box
	Glyphs []Glyph // in the order in which they are drawn
	Paths  []Path
	Images []Box

	// Opaque is set if the page holds something that only a picture can show.
	Opaque bool
}

// A Glyph is one character.
type Glyph struct {
	Text     string
	Origin   Point // on the baseline
	Box      Box
	Size     float64
	Quarters int // how far the page must turn clockwise for it to be upright
}

// A Path is one connected line or outline.
type Path struct {
	Points  []Point // with the control points of its curves
	Stroked bool    // rather than only filled
}

// A Camera takes a picture of a part of a page, counted from 1.
type Camera func(page int, area Box) *document.Media

// A piece is a word, or a table or figure that stands among the words as one.
type piece struct {
	Box
	text     string
	baseline float64
	size     float64
	order    int  // of drawing
	ruled    bool // a vertical rule stands just before it

	block   *document.Block
	columns []float64 // the vertical rules of a table
}

// A view is the text of a page that runs one way, with the page turned upright for it.
type view struct {
	page   int
	bounds Box
	pieces []piece
}

// Blocks reads pages in order.
func Blocks(pages []Page, camera Camera) []document.Block {
	var views []view
	for i, page := range pages {
		views = append(views, viewsOf(page, i+1, camera)...)
	}
	dropFurniture(views)
	w := newWriter(views)
	for _, v := range views {
		for _, column := range columns(v.pieces) {
			w.write(v, rowsOf(column))
		}
	}
	return w.blocks
}

// viewsOf gives a view for each direction of text. The main one comes first, and has the figures.
func viewsOf(page Page, number int, camera Camera) []view {
	var glyphs [4][]Glyph
	for _, g := range page.Glyphs {
		glyphs[g.Quarters&3] = append(glyphs[g.Quarters&3], g)
	}
	turns := []int{0, 1, 2, 3}
	slices.SortStableFunc(turns, func(a, b int) int { return len(glyphs[b]) - len(glyphs[a]) })
	var views []view
	for i, quarters := range turns {
		if i > 0 && len(glyphs[quarters]) == 0 {
			break
		}
		art := artworkOf(page, quarters)
		v := view{number, page.Bounds.turned(quarters), art.unstruck(words(glyphs[quarters], art.signs, quarters))}
		v.pieces = art.outsideDiagrams(withTables(v.pieces, art.frames, number))
		markRuled(v.pieces, art.rules)
		if i == 0 {
			if page.Opaque || art.tooComplex || len(page.Glyphs) == 0 && len(page.Paths)+len(page.Images) > 0 {
				art.figures = []figure{{Box: v.bounds}}
			}
			for _, f := range art.figures {
				v.addPicture(f.Box, camera(number, f.turned(-quarters)))
			}
		}
		views = append(views, v)
	}
	return views
}

// addPicture puts a picture in the order of drawing after the nearest piece
// above it, and so in that piece's column.
func (v *view) addPicture(area Box, media *document.Media) {
	picture := piece{Box: area, baseline: area.Top, block: &document.Block{Kind: document.Picture, Media: media}}
	at, nearest := 0, 0.0
	for i, p := range v.pieces {
		if d := distance(p.centre(), Point{area.centre().X, area.Top}); p.baseline <= area.Top && (at == 0 || d < nearest) {
			at, nearest = i+1, d
		}
	}
	for at > 0 && at < len(v.pieces) && v.pieces[at].baseline == v.pieces[at-1].baseline {
		at++
	}
	v.pieces = slices.Insert(v.pieces, at, picture)
}

// rowsOf sorts pieces into visual rows, from the top and from the left. A table
// or a picture is a row of its own.
func rowsOf(pieces []piece) [][]piece {
	pieces = slices.Clone(pieces)
	slices.SortStableFunc(pieces, func(a, b piece) int { return cmp.Compare(a.baseline, b.baseline) })
	var rows [][]piece
	for len(pieces) > 0 {
		first, n := pieces[0], 1
		for first.block == nil && n < len(pieces) && pieces[n].block == nil && pieces[n].baseline-first.baseline < 0.4*max(first.size, pieces[n].size) {
			n++
		}
		slices.SortStableFunc(pieces[:n], func(a, b piece) int { return cmp.Compare(a.Left, b.Left) })
		rows, pieces = append(rows, pieces[:n:n]), pieces[n:]
	}
	return rows
}

// isColumnGap reports whether more than a space parts two neighbours in a row.
func isColumnGap(left, right piece) bool {
	return right.ruled || right.Left-left.Right > 0.85*max(left.size, right.size)
}
