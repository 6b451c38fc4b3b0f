package layout

import (
	"slices"

	"lrgrade/grader/internal/diagram"
	"lrgrade/grader/internal/intake/drawing"
	"lrgrade/grader/internal/intake/plane"
)

// readFigures puts each automaton in the place of its words, and a picture in the place of
// any other figure. It gives back the sloping glyphs that no automaton took for labels.
func (v *view) readFigures(page Page, art artwork, askew []Glyph, camera Camera) []Glyph {
	isWordless := len(page.Glyphs) == 0 && len(page.Paths)+len(page.Images) > 0
	if page.Opaque || art.tooComplex || isWordless {
		v.addPicture(v.bounds, camera)
		return askew
	}
	if v.isMostlyUnknown() {
		v.addPicture(extent(v.pieces), camera)
	}
	const mostTried = 12
	for i, f := range art.figures {
		if i < mostTried && v.readAutomaton(page, f, askew, camera) {
			askew = slices.DeleteFunc(askew, func(g Glyph) bool { return f.Grown(lineHeight).Holds(g.Box.Turned(v.quarters).Centre()) })
			continue
		}
		// Without its arrows, the scattered text of a drawing would be misread.
		const several, margin = 2, 8
		area := f.Box
		v.pieces = slices.DeleteFunc(v.pieces, func(p *piece) bool {
			inside := f.arrows >= several && !p.isBlock() && f.Grown(margin).Holds(p.Centre())
			if inside {
				area = area.Union(p.Box)
			}
			return inside
		})
		v.addPicture(area, camera)
	}
	return askew
}

// isMostlyUnknown reports whether a person will need a picture to read the page.
func (v *view) isMostlyUnknown() bool {
	unknown := 0
	for _, p := range v.pieces {
		if p.text == Unknown {
			unknown++
		}
	}
	return 2*unknown > len(v.pieces)
}

// readAutomaton reports whether a figure is an automaton, and if so puts it in the place of its words.
func (v *view) readAutomaton(page Page, f figure, askew []Glyph, camera Camera) bool {
	if f.arrows == 0 {
		return false
	}
	pieces, taken := v.wordsAround(f.Grown(2.5 * lineHeight))
	signs := slices.DeleteFunc(slices.Clone(pieces), func(p *piece) bool { return !p.drawn })
	var paths []plane.Path
	for _, path := range page.Paths {
		path.Line = path.Line.Turned(v.quarters)
		box := plane.Around(path.Line...)
		isSign := func(p *piece) bool { return p.Grown(touching).Contains(box) }
		if f.Grown(lineHeight).Contains(box) && !slices.ContainsFunc(signs, isSign) {
			paths = append(paths, path)
		}
	}
	labels := make([]drawing.Label, len(pieces))
	for i, p := range pieces {
		labels[i] = drawing.Label{Box: p.Box, Text: p.text, Size: p.size, Order: p.painted}
	}
	labels = append(labels, v.slopingLabels(askew, f.Grown(lineHeight))...)
	sketch := drawing.Trace(paths, labels)
	for _, image := range page.Images {
		if f.Near(image.Turned(v.quarters), 0) {
			sketch.Stray++
		}
	}
	// In a drawing, text is mostly hidden by accident, under a label.
	if slices.ContainsFunc(page.Unseen, func(g Glyph) bool { return f.Holds(g.Box.Turned(v.quarters).Centre()) }) {
		sketch.Stray++
	}
	reading, ok := sketch.Read()
	if !ok {
		return false
	}
	for i, label := range labels {
		switch isSloping := i >= len(pieces); {
		case isSloping && reading.IsBeside(i):
			reading.Loose = append(reading.Loose, diagram.Text{Text: label.Text})
		case !isSloping && !reading.IsBeside(i):
			taken = append(taken, pieces[i])
		}
	}
	v.remove(taken)
	blocks := reading.Blocks(nil)
	blocks[0].Media = camera(v.page, reading.Area.Grown(lineHeight).Turned(-v.quarters))
	v.insert(reading.Area, blocks...)
	return true
}

// wordsAround gives the words of the phrases that lie wholly in an area, in the order of drawing; a line of the page
// that passes by has none. Short arrows that were taken for signs, but stand in no rule, are given apart.
func (v *view) wordsAround(area Box) (words, arrows []*piece) {
	for _, row := range rowsOf(v.pieces) {
		for _, phrase := range phrasesOf(row, isColumnGap) {
			if phrase[0].isBlock() || !area.Contains(extent(phrase)) {
				continue
			}
			for i, p := range phrase {
				inRule := 0 < i && i+1 < len(phrase) && !diagram.IsDecoration(phrase[i-1].text)
				if p.drawn && p.text == "→" && !inRule {
					arrows = append(arrows, p)
				} else {
					words = append(words, p)
				}
			}
		}
	}
	slices.SortStableFunc(words, byOrder)
	return words, arrows
}

// slopingLabels joins the glyphs that are set along arrows.
func (v *view) slopingLabels(glyphs []Glyph, area Box) (labels []drawing.Label) {
	for i, g := range glyphs {
		box := g.Box.Turned(v.quarters)
		if !area.Holds(box.Centre()) {
			continue
		}
		box = plane.Around(box.Centre()).Grown(0.3 * g.Size)
		if n := len(labels) - 1; n >= 0 && g.Order-glyphs[i-1].Order <= 1 && labels[n].Near(box, 0.6*g.Size) {
			labels[n].Box, labels[n].Text = labels[n].Union(box), labels[n].Text+g.Text
		} else {
			labels = append(labels, drawing.Label{Box: box, Text: g.Text, Size: g.Size, Order: g.Order})
		}
	}
	return labels
}

// phrasesOf cuts a row wherever two neighbours are apart.
func phrasesOf(row []*piece, apart func(left, right *piece) bool) (phrases [][]*piece) {
	start := 0
	for i := range row {
		if i+1 == len(row) || apart(row[i], row[i+1]) {
			phrases, start = append(phrases, row[start:i+1:i+1]), i+1
		}
	}
	return phrases
}
