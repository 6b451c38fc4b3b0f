package layout

import (
	"math"
	"slices"
	"strings"
)

// A letter is a glyph on an upright page.
type letter struct {
	text           string
	left, right    float64
	y, size        float64
	line           float64 // the baseline of the line it belongs to: not y, for a subscript
	order, painted int
	bold, spaced   bool
	drawn          bool // placed by hand, so it may touch the words beside it
}

func (l letter) isScript() bool { return math.Abs(l.y-l.line) > 0.1*l.size }

func (l letter) isRaised() bool { return l.line-l.y > 0.1*l.size }

// middle is the centre of a small letter.
func (l letter) middle() Point { return Point{X: (l.left + l.right) / 2, Y: l.y - 0.3*l.size} }

// lettersOf turns glyphs upright. Those that stand on no line are signs, and brackets round several lines are left out.
func lettersOf(glyphs []Glyph, quarters int) (letters []letter, signs []sign) {
	letters = make([]letter, 0, len(glyphs))
	for i, g := range glyphs {
		origin, box := g.Origin.Turned(quarters), g.Box.Turned(quarters)
		switch {
		case strings.ContainsAny(g.Text, "{}[]()") && spansLines(glyphs, i, box):
		case g.Hanging:
			signs = append(signs, sign{box, g.Text})
		default:
			letters = append(letters, letter{
				text: g.Text, left: origin.X, right: box.Right, y: origin.Y, line: origin.Y, size: g.Size,
				order: i, painted: g.Order, bold: g.Bold, spaced: g.Spaced,
			})
		}
	}
	return letters, signs
}

// spansLines reports whether a bracket is much taller than the type around it, or is a large brace that nothing closes.
func spansLines(glyphs []Glyph, i int, box Box) bool {
	const lookAhead = 400
	g := glyphs[i]
	if !g.Hanging {
		return g.Size > 1.8*max(glyphs[max(0, i-1)].Size, glyphs[min(len(glyphs)-1, i+1)].Size)
	}
	closes := func(h Glyph) bool { return h.Text == "}" && math.Abs(h.Box.Top-g.Box.Top) < 1 }
	return box.Height() > 2*g.Size || g.Text == "{" && !slices.ContainsFunc(glyphs[i:min(len(glyphs), i+lookAhead)], closes)
}

// withSigns puts each sign on the line of the nearest letter beside it, or on a line of its own.
// An outline round a letter is only a decoration.
func withSigns(letters []letter, signs []sign) []letter {
	typed := letters
	for _, s := range signs {
		placed := letter{y: s.Bottom, line: s.Bottom, size: max(s.Height(), lineHeight/2)}
		nearest, encircles := math.Inf(1), false
		for _, l := range typed {
			gap, height := max(l.left-s.Right, s.Left-l.right), l.y-s.Centre().Y
			if -0.2*l.size < height && height < 0.8*l.size && gap < nearest {
				placed, nearest = l, gap
				encircles = s.text == Unknown && s.Holds(l.middle()) && s.Height() > 0.8*l.size
			} else if math.IsInf(nearest, 1) && l.y < s.Top {
				placed.order, placed.painted = l.order, l.painted
			}
		}
		if !encircles {
			placed.text, placed.left, placed.right, placed.drawn = s.text, s.Left, s.Right, true
			letters = append(letters, placed)
		}
	}
	return letters
}

// withUnderscores adds the short rules that stand on the baseline just after a letter, as TeX draws an underscore.
func withUnderscores(letters []letter, rules []Box) []letter {
	typed := letters
	for _, rule := range rules {
		if rule.Width() > lineHeight/2 {
			continue
		}
		precedes := func(l letter) bool {
			gap := (rule.Left - l.right) / l.size
			return -0.05 < gap && gap < 0.2 && math.Abs(rule.Bottom-l.y) < 0.1*l.size
		}
		isUnderlined := func(l letter) bool {
			return rule.Left < l.middle().X && l.middle().X < rule.Right && math.Abs(rule.Bottom-l.y) < 0.5*l.size
		}
		if at := slices.IndexFunc(typed, precedes); at >= 0 && !slices.ContainsFunc(typed, isUnderlined) {
			l := typed[at]
			l.text, l.left, l.right = "_", l.right, rule.Right+0.05*l.size
			letters = append(letters, l)
		}
	}
	return letters
}

// unstruck parts the letters that stand from those that are struck out. One that
// a slanted or bent line crosses may be either, so it becomes unknown.
func (art *artwork) unstruck(letters []letter, notes []Note, quarters int) (standing, struck []letter) {
	take := func(crossed func(letter) bool) {
		letters = slices.DeleteFunc(letters, func(l letter) bool {
			if crossed(l) {
				struck = append(struck, l)
			}
			return crossed(l)
		})
	}
	for _, rule := range art.strikes {
		if strikesOut(rule, letters) {
			take(func(l letter) bool { return crosses(rule, l) })
		}
	}
	for _, note := range notes {
		if note.Kind == Strike {
			take(func(l letter) bool { return note.Turned(quarters).Holds(l.middle()) })
		}
	}
	for _, slash := range art.slashes {
		for i, l := range letters {
			if slash.Holds(l.middle()) && slash.Height() < 1.4*l.size {
				letters[i].text = Unknown
			}
		}
	}
	return letters, struck
}

func crosses(rule Box, l letter) bool {
	height, x := (l.y-rule.Centre().Y)/l.size, l.middle().X
	return between(0.15, height, 0.45) && between(rule.Left, x, rule.Right)
}

// strikesOut reports whether a rule starts and ends on the letters that it crosses, as a table's does not.
func strikesOut(rule Box, letters []letter) bool {
	starts, ends := false, false
	for i := range letters {
		if l := &letters[i]; l.y > rule.Top && l.y < rule.Top+l.size && crosses(rule, *l) {
			starts, ends = starts || l.left-rule.Left < 0.7*l.size, ends || rule.Right-l.right < 0.7*l.size
		}
	}
	return starts && ends
}
