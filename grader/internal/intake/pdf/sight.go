package pdf

import (
	"image"
	"slices"

	"lrgrade/grader/internal/intake/layout"
	"lrgrade/grader/internal/intake/plane"
)

const (
	faintest = 24 // the least difference of a colour channel, or the least opacity, that shows
	smallest = 1  // the size of type, in points, below which it is a speck
)

// A paint is an area that can hide the text before it, or the text after it if that has its colour.
type paint struct {
	plane.Box
	colour colour
	varied bool // it is an image or a gradient
	order  int
}

func (s *sheet) addPaint(p paint) {
	const thinnest = 2.5
	if p.order = s.painted; min(p.Width(), p.Height()) > thinnest {
		s.paints = append(s.paints, p)
	}
}

// sortBySight puts each character with those that a reader of the page sees, or with the others.
func (s *sheet) sortBySight(characters []character) {
	changed := s.tryWithout(s.doubtfulRuns())
	s.Glyphs = make([]layout.Glyph, 0, len(characters))
	for i := range characters {
		c := &characters[i]
		shows := c.run.inked && c.Size >= smallest
		if shows && !c.run.clip.Holds(c.Box.Centre()) && !c.run.clip.Holds(c.Origin.Toward(c.Box.Centre(), 0.3)) {
			shows, c.CutOff = false, true
		}
		if shows && c.run.doubtful {
			ink := c.Box
			if c.index >= 0 {
				ink = s.inkOf(c.index)
			}
			shows = changed(ink)
		}
		if shows {
			s.Glyphs = append(s.Glyphs, c.Glyph)
		} else {
			s.Unseen = append(s.Unseen, c.Glyph)
		}
	}
}

func (s *sheet) doubtfulRuns() (doubtful []*run) {
	const mostComparisons = 5_000_000
	tooMany := len(s.inOrder)*len(s.paints) > mostComparisons
	for _, r := range s.inOrder {
		mayShow := r.inked && r.Width() > 0
		if r.doubtful = mayShow && (tooMany || s.mayBeHidden(r)); r.doubtful {
			doubtful = append(doubtful, r)
		}
	}
	return doubtful
}

func (s *sheet) mayBeHidden(r *run) bool {
	const plain = 4 * faintest
	if r.optional {
		return true
	}
	core := r.Grown(-min(r.Width(), r.Height()) / 4)
	for _, p := range slices.Backward(s.paints) {
		switch {
		case !p.Near(core, 0):
		case p.order > r.order, p.varied, contrast(r.colour, p.colour) < plain:
			return true
		}
	}
	return contrast(r.colour, white) < plain
}

func contrast(ink, paper colour) int {
	return max(gap(ink.r, paper.r), gap(ink.g, paper.g), gap(ink.b, paper.b)) * int(ink.alpha) / 255
}

func gap(a, b uint8) int { return int(max(a, b) - min(a, b)) }

// tryWithout renders the page with some runs and without them. The result
// reports whether an area looks different; if the page cannot be rendered, none does.
func (s *sheet) tryWithout(runs []*run) func(plane.Box) bool {
	const pixels = 1700 // along the page
	var with, without shot
	if len(runs) > 0 {
		area := runs[0].Box
		for _, r := range runs {
			area = area.Union(r.Box)
		}
		with = s.shoot(s.handle, within(area.Grown(2), s.Bounds), pixels, false)
		for _, r := range runs {
			s.call("FPDFPageObj_SetIsActive", r.object, 0)
		}
		without = s.shoot(s.handle, within(area.Grown(2), s.Bounds), pixels, false)
	}
	return func(ink plane.Box) bool {
		return with.RGBA != nil && without.RGBA != nil && differ(with.RGBA, without.RGBA, with.pixelsOf(ink))
	}
}

func differ(a, b *image.RGBA, area image.Rectangle) bool {
	// The edge of the box may hold a neighbour's ink.
	if area.Dx() > 3 {
		area.Min.X, area.Max.X = area.Min.X+1, area.Max.X-1
	}
	area = area.Intersect(a.Rect)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for at := a.PixOffset(area.Min.X, y); at < a.PixOffset(area.Max.X, y); at++ {
			if gap(a.Pix[at], b.Pix[at]) >= faintest {
				return true
			}
		}
	}
	return false
}
