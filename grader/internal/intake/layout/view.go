package layout

import (
	"math"
	"slices"

	"lrgrade/grader/internal/document"
)

// A view is the text of a page that runs one way, with the page turned upright for it.
type view struct {
	page     int
	quarters int
	bounds   Box
	pieces   []*piece
	asides   []aside
}

// viewsOf gives a view for each direction of text. The main one comes first, and has the figures.
func viewsOf(page Page, number int, camera Camera) []view {
	var counts [4]int
	for _, g := range page.Glyphs {
		counts[g.quarters()]++
	}
	main := view{page: number, quarters: slices.Index(counts[:], slices.Max(counts[:]))}
	page.Glyphs = withTypedNotes(page, main.quarters)
	upright, askew := page.Glyphs, []Glyph(nil)
	if slices.ContainsFunc(upright, main.isAskew) {
		upright = slices.DeleteFunc(slices.Clone(page.Glyphs), main.isAskew)
		askew = slices.DeleteFunc(slices.Clone(page.Glyphs), func(g Glyph) bool { return !main.isAskew(g) })
	}
	art := artworkOf(page, main.quarters)
	main.readWords(page, upright, art)
	askew = main.readFigures(page, art, askew, camera)
	main.addUnseen(page.Unseen)
	main.addNotes(page.Notes, camera)
	views := []view{main}
	for quarters := range 4 {
		glyphs := slices.DeleteFunc(slices.Clone(askew), func(g Glyph) bool { return g.quarters() != quarters })
		if len(glyphs) > 0 {
			v, art := view{page: number, quarters: quarters}, artworkOf(page, quarters)
			art.signs = nil
			v.readWords(page, glyphs, art)
			views = append(views, v)
		}
	}
	return views
}

func (v *view) isAskew(g Glyph) bool {
	const slight = 0.03
	if g.Angle == 0 {
		return v.quarters != 0
	}
	return math.Abs(math.Remainder(g.Angle-float64(v.quarters)*math.Pi/2, 2*math.Pi)) > slight
}

func (v *view) readWords(page Page, glyphs []Glyph, art artwork) {
	v.bounds = page.Bounds.Turned(v.quarters)
	letters, signs := lettersOf(glyphs, v.quarters)
	letters, struck := art.unstruck(letters, page.Notes, v.quarters)
	v.addAsides(document.Unseen, words(struck))
	v.pieces = words(withSigns(withUnderscores(letters, art.strikes), append(signs, art.signs...)))
	markRuled(v.pieces, art.rules)
	markOverflow(v.pieces, slices.Concat(art.frames...))
	v.pieces = withTables(v.pieces, art.frames, v.page)
}

// insert puts blocks in the order of drawing after the nearest piece above them, and so in that piece's column.
func (v *view) insert(area Box, blocks ...document.Block) {
	at := v.nearestAbove(Point{X: area.Centre().X, Y: area.Top}) + 1
	for at > 0 && at < len(v.pieces) && v.pieces[at].baseline == v.pieces[at-1].baseline {
		at++
	}
	for i := range blocks {
		blocks[i].Pos.Page = v.page
	}
	v.pieces = slices.Insert(v.pieces, at, &piece{Box: area, baseline: area.Top, order: -1, blocks: blocks})
}

// nearestAbove finds the piece after which a reader comes to a point, or gives -1.
func (v *view) nearestAbove(p Point) int {
	const acrossCounts = 0.25
	at, least := -1, math.Inf(1)
	for i, above := range v.pieces {
		way := max(0, p.Y-above.Bottom) + acrossCounts*max(0, above.Left-p.X, p.X-above.Right)
		if above.baseline <= p.Y && way < least {
			at, least = i, way
		}
	}
	return at
}

func (v *view) addPicture(area Box, camera Camera) {
	v.insert(area, document.Block{Kind: document.Picture, Media: camera(v.page, area.Turned(-v.quarters))})
}

func (v *view) remove(pieces []*piece) {
	gone := make(map[*piece]bool, len(pieces))
	for _, p := range pieces {
		gone[p] = true
	}
	v.pieces = slices.DeleteFunc(v.pieces, func(p *piece) bool { return gone[p] })
}
