// Package layout finds the words, lines, columns, tables and figures of a page
// from the places of its characters and strokes. It knows nothing of PDF itself.
// Lengths are in points; an em is the size of the type at hand.
package layout

import (
	"math"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/plane"
)

// A Point is a place on a page.
type Point = plane.Point

// A Box is an upright rectangle on a page.
type Box = plane.Box

// Unknown stands for ink that is no known character.
const Unknown = "\uFFFD"

// A Page is what is drawn on one page.
type Page struct {
	Bounds Box
	Glyphs []Glyph // in the order in which they are drawn
	Unseen []Glyph // those that a reader of the page cannot see
	Paths  []plane.Path
	Images []Box
	Notes  []Note

	// Opaque is set if the page holds something that only a picture can show.
	Opaque bool
}

// A Glyph is one character.
type Glyph struct {
	Text   string
	Origin Point // on the baseline
	Box    Box
	Size   float64
	Angle  float64 // of the baseline, in radians, anticlockwise
	Font   string
	Order  int // of painting, counted together with the paths

	Bold    bool
	Spaced  bool // the file has a space character after it
	Hanging bool // its origin says nothing of its line, and its box is that of its ink
	CutOff  bool // it lies past the edge of the page or of its frame
}

// quarters is how far the page must turn clockwise for the glyph to be most nearly upright.
func (g Glyph) quarters() int { return int(math.Round(g.Angle/(math.Pi/2))) & 3 }

// A Camera takes a picture of a part of a page, counted from 1.
type Camera func(page int, area Box) *document.Media

// Blocks reads pages in order.
func Blocks(pages []Page, camera Camera) []document.Block {
	var views []view
	for i, page := range pages {
		views = append(views, viewsOf(page, i+1, camera)...)
	}
	heads := takeFurniture(views)
	m := measure(views)
	for i := range views {
		views[i].moveFootnotes(m.size)
		views[i].attachAsides()
	}
	findUnruledTables(views)
	w := writer{measures: m}
	for _, line := range m.unwrapped(m.linesOf(views)) {
		w.write(line)
	}
	w.flush()
	return append(w.blocks, heads...)
}
