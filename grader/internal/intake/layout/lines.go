package layout

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"
)

// measures are those of a whole document.
type measures struct {
	charWidth float64
	size      float64 // of most of the type
	left      float64 // the leftmost text, from the left of its page
	right     float64 // the rightmost
}

func measure(views []view) measures {
	m := measures{left: math.Inf(1)}
	width, count := 0.0, 0
	sizes := []float64{0}
	for _, v := range views {
		for _, p := range v.pieces {
			if !p.isBlock() {
				width, count = width+p.Width(), count+utf8.RuneCountInString(p.text)
				m.left, m.right = min(m.left, p.Left-v.bounds.Left), max(m.right, p.Right-v.bounds.Left)
				sizes = append(sizes, p.size)
			}
		}
	}
	slices.Sort(sizes)
	// Tables and listings are often set smaller than the text.
	m.charWidth, m.size = max(1, width/float64(max(1, count))), sizes[len(sizes)*3/4]
	return m
}

// A line is a row with what its column says of it.
type line struct {
	row    []*piece
	page   int
	origin float64 // the left of the page
	unit   float64 // the width of page that one character of its text stands for
	room   float64 // that is left before the margin; endless if the line is too short to have wrapped

	opensColumn bool
	afterGap    bool // there is room for a blank line before it
}

func (l line) isBlock() bool { return l.row[0].isBlock() }

// linesOf gives the rows of all views in reading order.
func (m measures) linesOf(views []view) (lines []line) {
	for _, v := range views {
		flows := v.columns(0)
		for _, flow := range flows {
			if len(flow) == 0 {
				continue
			}
			rows := rowsOf(flow)
			step, unit := usualStep(rows), m.textUnit(rows)
			left, right := m.marginsOf(v, rows, len(flows) > 1)
			for i, row := range rows {
				l := line{row: row, page: v.page, origin: v.bounds.Left, unit: unit, room: math.Inf(1), opensColumn: i == 0}
				l.afterGap = i > 0 && row[0].baseline-rows[i-1][0].baseline > 1.6*max(step, row[0].size)
				if end := row[len(row)-1].Right; end > (left+right)/2 {
					l.room = right - end
				}
				lines = append(lines, l)
			}
		}
	}
	return lines
}

// marginsOf takes the right margin to mirror the left one, unless the text shows it to be a little
// further in, or is one of the tall columns of its page.
func (m measures) marginsOf(v view, rows [][]*piece, inColumns bool) (left, right float64) {
	const tall = 8
	left, right = v.bounds.Left+m.left, v.bounds.Right-m.left
	if reached := v.bounds.Left + m.right; reached > right-0.15*v.bounds.Width() {
		right = min(right, reached)
	}
	if inColumns && len(rows) >= tall {
		if box := extent(slices.Concat(rows...)); 0.35*(right-left) < box.Width() && box.Width() < 0.55*(right-left) {
			return box.Left, box.Right
		}
	}
	return left, right
}

// usualStep is the median distance between rows.
func usualStep(rows [][]*piece) float64 {
	steps := []float64{0}
	for i := 1; i < len(rows); i++ {
		steps = append(steps, rows[i][0].baseline-rows[i-1][0].baseline)
	}
	slices.Sort(steps)
	return steps[len(steps)/2]
}

// textUnit is narrow enough for the columns of a table to line up with three spaces between them.
func (m measures) textUnit(rows [][]*piece) float64 {
	unit := m.charWidth
	for _, row := range rows {
		start, length := row[0].Left, 0
		for i, p := range row {
			if i > 0 && isColumnGap(row[i-1], p) {
				unit = min(unit, (p.Left-start)/float64(length+2))
				start, length = p.Left, 0
			}
			length += utf8.RuneCountInString(p.text) + 1
		}
	}
	return max(unit, m.charWidth/3)
}

// isHeading reports whether a row is a title: numbered and in large or bold type, or else plainly larger than the text.
func (m measures) isHeading(row []*piece) bool {
	const longest = 120
	isLarge := !slices.ContainsFunc(row, func(p *piece) bool { return p.size < 1.15*m.size })
	isBold := row[0].bold && row[len(row)-1].bold
	if !isLarge && !isBold {
		return false
	}
	text := spaced(row)
	isNumbered := opensPart(text) || isFigure(row[0]) && startsWithWord(row[1:])
	isFormula := isStatement(text) || strings.Contains(text, "=")
	isTitle := len(text) <= longest && countColumnGaps(row) <= 1 && !isFormula
	// Where most of the type is small, as in listings, the prose is large beside it.
	isStriking := isBold || row[0].size > 1.35*m.size
	standsOut := isLarge && isStriking && !endsWithAny(text, ".", ":", ";", ",")
	return isTitle && (isNumbered || standsOut)
}
