package layout

import (
	"slices"
)

// The artwork of a page is all that is not text, sorted by what it means.
type artwork struct {
	rules   []Box   // level and upright lines
	frames  [][]Box // sets of rules that touch, as those of one table do
	figures []figure
	signs   []sign

	tooComplex bool
}

// A figure is an image or a drawing.
type figure struct {
	Box
	arrows int
}

// A sign is drawn where a character would be: an arrow, or a tiny image.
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
		if image = image.turned(quarters); min(image.width(), image.height()) > hairline {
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
	for _, group := range groups(len(images), func(i, j int) bool { return images[i].near(images[j], 1) }) {
		area := images[group[0]]
		for _, i := range group {
			area = area.union(images[i])
		}
		if area.height() < lineHeight {
			art.signs = append(art.signs, sign{area, "\uFFFC"})
		}
		if max(area.width(), area.height()) >= lineHeight {
			art.figures = append(art.figures, figure{Box: area})
		}
	}
}

// takeArrows makes signs of the short arrows to the right that touch nothing,
// and returns the other strokes.
func (art *artwork) takeArrows(strokes []stroke) []stroke {
	var rest []stroke
	for _, group := range groups(len(strokes), func(i, j int) bool { return strokes[i].near(strokes[j].Box, 1.5) }) {
		members, area := pick(strokes, group)
		inkAtRight := !slices.ContainsFunc(members, func(s stroke) bool { return !s.rule && s.Right < area.Right-touching })
		if area.height() < lineHeight*0.7 && area.width() < 4*lineHeight && inkAtRight && countArrows(members) > 0 {
			art.signs = append(art.signs, sign{area, "→"})
		} else {
			rest = append(rest, members...)
		}
	}
	return rest
}

func (art *artwork) addStrokes(strokes []stroke) {
	for _, group := range groups(len(strokes), func(i, j int) bool {
		a, b := strokes[i], strokes[j]
		return a.near(b.Box, touching) || !a.rule && !b.rule && a.near(b.Box, lineHeight)
	}) {
		members, area := pick(strokes, group)
		var rules []Box
		ink, large := 0, 0
		for _, s := range members {
			if s.rule {
				rules = append(rules, s.Box)
			} else if ink++; min(s.width(), s.height()) > lineHeight {
				large++
			}
		}
		const scribble = 8 // strokes; a rounded box has four corners
		arrows := countArrows(members)
		if area.width() > 2*lineHeight && (arrows > 0 || large > 1 || ink > scribble) {
			art.figures = append(art.figures, figure{area, arrows})
		}
		art.rules = append(art.rules, rules...)
		if len(rules) > 1 && arrows == 0 {
			art.frames = append(art.frames, rules)
		}
	}
}

// joinFigures makes one figure of those that lie close together.
func (art *artwork) joinFigures() {
	all := art.figures
	art.figures = nil
	for _, group := range groups(len(all), func(i, j int) bool { return all[i].near(all[j].Box, lineHeight) }) {
		whole := figure{Box: all[group[0]].Box}
		for _, i := range group {
			whole = figure{whole.union(all[i].Box), whole.arrows + all[i].arrows}
		}
		art.figures = append(art.figures, whole)
	}
}

// outsideDiagrams drops the words of drawings with several arrows. Without the
// arrows, the scattered items and labels of an automaton would be misread.
func (art *artwork) outsideDiagrams(pieces []piece) []piece {
	const several, margin = 2, 8
	for i, f := range art.figures {
		if f.arrows < several {
			continue
		}
		pieces = slices.DeleteFunc(pieces, func(p piece) bool {
			inside := p.block == nil && f.near(Around(p.centre()), margin)
			if inside {
				art.figures[i].Box = art.figures[i].union(p.Box)
			}
			return inside
		})
	}
	return pieces
}

// unstruck drops the words under a rule that starts and ends on their line.
func (art *artwork) unstruck(pieces []piece) []piece {
	for _, rule := range art.rules {
		if !isLevel(rule) {
			continue
		}
		crosses := func(p piece) bool {
			height := (p.baseline - rule.centre().Y) / p.size
			return 0.15 < height && height < 0.45 && rule.Left-0.15*p.size < p.Left && p.Right < rule.Right+0.15*p.size
		}
		starts := slices.ContainsFunc(pieces, func(p piece) bool { return crosses(p) && p.Left-rule.Left < 0.7*p.size })
		if starts && slices.ContainsFunc(pieces, func(p piece) bool { return crosses(p) && rule.Right-p.Right < 0.7*p.size }) {
			pieces = slices.DeleteFunc(pieces, crosses)
		}
	}
	return pieces
}

// markRuled notes the words that stand just after an upright rule.
func markRuled(pieces []piece, rules []Box) {
	for _, rule := range rules {
		if isLevel(rule) {
			continue
		}
		for i, p := range pieces {
			if gap := p.Left - rule.Left; 0 <= gap && gap < 0.85*p.size && rule.Top <= p.Top && p.baseline <= rule.Bottom {
				pieces[i].ruled = true
			}
		}
	}
}
