package layout

import (
	"math"
	"slices"

	"lrgrade/grader/internal/intake/plane"
)

// The artwork of a page is all that is not text, sorted by what it means.
type artwork struct {
	rules   []Box   // level and upright lines
	frames  [][]Box // sets of rules that touch, as those of one table do
	figures []figure
	signs   []sign
	strikes []Box // level rules that are no part of a drawing
	slashes []Box // slanted lines that are none either

	tooComplex bool
}

// A figure is an image or a drawing.
type figure struct {
	Box
	arrows int
}

// A sign is drawn where a character would be: an arrow, a dot, a letter's outline or a tiny image.
type sign struct {
	Box
	text string
}

const (
	hairline   = 2.5  // the thickest rule
	touching   = 3    // the widest gap between strokes that meet, as a double rule's do
	lineHeight = 16   // the tallest thing that fits in a line of text
	mostMarks  = 3000 // strokes or images on a page: each is compared with the others
)

func artworkOf(page Page, quarters int) artwork {
	var art artwork
	var strokes []stroke
	for _, path := range page.Paths {
		strokes = append(strokes, strokesOf(path, quarters)...)
	}
	images := make([]Box, 0, len(page.Images))
	for _, image := range page.Images {
		if image = image.Turned(quarters); min(image.Width(), image.Height()) > hairline {
			images = append(images, image)
		} else {
			strokes = append(strokes, stroke{Box: image, rule: true})
		}
	}
	if strokes = joinRules(strokes); len(strokes)+len(images) > mostMarks {
		return artwork{tooComplex: true}
	}
	art.addImages(images)
	art.addStrokes(art.takeArrows(strokes))
	art.joinFigures()
	return art
}

func (art *artwork) addImages(images []Box) {
	// A scan may be stored in strips.
	for _, area := range plane.Merged(images, 1) {
		if area.Height() < lineHeight {
			art.signs = append(art.signs, sign{area, "\uFFFC"})
		}
		if max(area.Width(), area.Height()) >= lineHeight {
			art.figures = append(art.figures, figure{Box: area})
		}
	}
}

// takeArrows makes signs of the short arrows to the right that touch nothing,
// and returns the other strokes.
func (art *artwork) takeArrows(strokes []stroke) []stroke {
	var rest []stroke
	for _, group := range plane.Groups(len(strokes), func(i, j int) bool { return strokes[i].Near(strokes[j].Box, 1.5) }) {
		members, area := pick(strokes, group)
		inkAtRight := !slices.ContainsFunc(members, func(s stroke) bool { return !s.rule && s.Right < area.Right-touching })
		fitsInLine := area.Height() < lineHeight*0.7 && area.Width() < 4*lineHeight
		if fitsInLine && inkAtRight && countArrows(members) > 0 {
			art.signs = append(art.signs, sign{area, "→"})
		} else {
			rest = append(rest, members...)
		}
	}
	return rest
}

func (art *artwork) addStrokes(strokes []stroke) {
	for i, s := range strokes {
		meets := func(other stroke) bool { return isLevel(other.Box) && s.Near(other.Box, touching) }
		isUpright := s.rule && s.Height() > lineHeight/2 && !isLevel(s.Box)
		strokes[i].loneUpright = isUpright && !slices.ContainsFunc(strokes, meets)
	}
	for _, group := range plane.Groups(len(strokes), func(i, j int) bool {
		a, b := strokes[i], strokes[j]
		areCloseInk := !a.rule && !b.rule && a.Near(b.Box, lineHeight)
		return a.Near(b.Box, touching) || areCloseInk || areAbreast(a, b)
	}) {
		members, area := pick(strokes, group)
		var rules []Box
		ink, large := 0, 0
		for _, s := range members {
			if s.rule {
				rules = append(rules, s.Box)
			} else if ink++; min(s.Width(), s.Height()) > lineHeight {
				large++
			}
		}
		const scribble = 8 // strokes; a rounded box has four corners
		arrows := countArrows(members)
		isDrawing := arrows > 0 || large > 1 || ink > scribble
		if area.Width() > 2*lineHeight && isDrawing {
			art.figures = append(art.figures, figure{area, arrows})
		}
		art.rules = append(art.rules, rules...)
		if arrows < 2 {
			art.addMarks(members)
		}
		if len(rules) > 1 && arrows == 0 {
			art.frames = append(art.frames, rules)
		}
	}
}

// areAbreast recognises the upright rules of a table that has no level ones.
func areAbreast(a, b stroke) bool {
	areUpright := a.loneUpright && b.loneUpright
	return areUpright && math.Abs(a.Top-b.Top) < 1 && math.Abs(a.Bottom-b.Bottom) < 1
}

// addMarks notes the strokes that may stand in a line of text, or cross one out.
func (art *artwork) addMarks(strokes []stroke) {
	var letters []stroke
	for _, s := range strokes {
		isAttached := func(line stroke) bool { return line.Span() > s.Span() && s.isAtEndOf(line) }
		switch {
		case s.rule && isLevel(s.Box):
			art.strikes = append(art.strikes, s.Box)
		case s.rule:
		case s.ends != nil && s.Span() > lineHeight/3 && s.Height() < 2*lineHeight:
			art.slashes = append(art.slashes, s.Box)
		case s.Height() < 1.5*lineHeight && !slices.ContainsFunc(strokes, isAttached):
			letters = append(letters, s)
		}
	}
	for _, group := range plane.Groups(len(letters), func(i, j int) bool { return letters[i].Near(letters[j].Box, 1.5) }) {
		members, area := pick(letters, group)
		if slices.ContainsFunc(members, func(s stroke) bool { return !s.dot }) {
			art.signs = append(art.signs, sign{area, Unknown})
		} else {
			art.signs = append(art.signs, sign{area, "•"})
		}
	}
}

// joinFigures makes one figure of those that lie close together.
func (art *artwork) joinFigures() {
	all := art.figures
	art.figures = nil
	for _, group := range plane.Groups(len(all), func(i, j int) bool { return all[i].Near(all[j].Box, lineHeight) }) {
		whole := figure{Box: all[group[0]].Box}
		for _, i := range group {
			whole = figure{whole.Union(all[i].Box), whole.arrows + all[i].arrows}
		}
		art.figures = append(art.figures, whole)
	}
}

// markRuled notes the words that stand just after an upright rule.
func markRuled(pieces []*piece, rules []Box) {
	for _, rule := range rules {
		if isLevel(rule) {
			continue
		}
		for _, p := range pieces {
			isAlongside := rule.Top <= p.Top && p.baseline <= rule.Bottom
			if gap := p.Left - rule.Left; 0 <= gap && gap < 0.85*p.size && isAlongside {
				p.ruled = true
			}
		}
	}
}
