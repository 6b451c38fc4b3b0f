package layout

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"lrgrade/grader/internal/diagram"
)

// columns cuts the pieces of a page wherever the text goes back up to the top
// of another column. Place alone cannot tell columns of text from those of a
// table, but the order of drawing can: a table is drawn row by row. Jumps of less than
// least points are passed over.
func (v *view) columns(least float64) [][]*piece {
	pieces := v.pieces
	const mostTrials = 300
	var all [][]*piece
	var tops []float64 // of the columns after the first
	start, trials := 0, 0
	for i := 1; i < len(pieces) && trials < mostTrials; i++ {
		if before, p := pieces[i-1], pieces[i]; least == 0 && standAbreast(before, p) {
			all, tops, start = append(all, pieces[start:i]), append(tops, math.Inf(-1)), i
			continue
		}
		if !goesUp(pieces[i-1], pieces[i]) || least > 0 && pieces[i-1].Bottom-pieces[i].Top < least {
			continue
		}
		trials++
		if left, right := sides(pieces[start:i], pieces[i:]); areApart(left, right) && (v.isGutter(pieces[i-1], pieces[i], left) || areFlows(rowsOf(left), rowsOf(right))) {
			if label := i - 2; label > start && opensState(pieces[label-1], pieces[label:i]) {
				all, tops, start = append(all, pieces[start:label]), append(tops, math.Inf(-1)), label
			}
			all, tops, start = append(all, pieces[start:i]), append(tops, pieces[i].Top-2*lineHeight), i
		}
	}
	all = append(all, pieces[start:])
	// A heading or a text box may be drawn last, though it stands above the columns.
	for i := 1; i < len(all); i++ {
		var own []*piece
		for _, p := range all[i] {
			if p.Bottom < tops[i-1] {
				all[0] = append(slices.Clip(all[0]), p)
			} else {
				own = append(own, p)
			}
		}
		all[i] = own
	}
	return all
}

// opensState recognises "I2 =" at the end of a line that has a whole state before it.
func opensState(before *piece, label []*piece) bool {
	return areLevel(before, label[0]) && diagram.IsStateName(spaced(label)) && !leadsOn(before.text)
}

// isGutter reports whether a jump goes from far down the left half of the page to the top of the right half.
func (v *view) isGutter(from, to *piece, left []*piece) bool {
	middle, width := v.bounds.Centre().X, v.bounds.Width()
	halves := extent(left).Right < middle+0.02*width && to.Left > middle-0.02*width
	if !halves || from.Bottom-to.Top < 0.35*v.bounds.Height() {
		return false
	}
	rows := rowsOf(left)
	return isText(rows) || len(left) > 2*len(rows)
}

// standAbreast reports whether two words are in boxes side by side, each with room for several lines.
func standAbreast(a, b *piece) bool {
	areBoxed := a.frame.Height() > 0 && b.frame.Height() > 0
	isTall := max(a.frame.Height(), b.frame.Height()) > 2.2*a.size
	isBeside := a.frame.Right <= b.frame.Left+1 && b.frame.Top < a.frame.Bottom
	return areBoxed && isTall && isBeside
}

func goesUp(from, to *piece) bool {
	if from.isBlock() {
		return to.Top < from.Bottom
	}
	return to.baseline < from.baseline-0.45*from.size
}

// sides gives what was drawn just before and just after a jump, as far as the two lie side by side.
func sides(before, after []*piece) (left, right []*piece) {
	from, bottom := len(before), math.Inf(-1)
	for from > 0 && before[from-1].Bottom > after[0].Top {
		from--
		bottom = max(bottom, before[from].Bottom)
	}
	to := 1
	for to < len(after) && after[to].Top < bottom {
		// From a name set halfway down their side, the text goes up to the items.
		if goesUp(after[to-1], after[to]) && (to > 3 || !isLabel(after[:to])) {
			break
		}
		to++
	}
	return before[from:], after[:to]
}

func areApart(left, right []*piece) bool {
	edge := math.Inf(-1)
	for _, p := range left {
		edge = max(edge, p.Right)
	}
	return len(left) > 0 && !slices.ContainsFunc(right, func(p *piece) bool { return p.Left < edge+0.4*p.size })
}

// areFlows reports whether two runs of rows stand each on its own, unlike the
// neighbouring cells of a table when they hold several lines.
func areFlows(left, right [][]*piece) bool {
	if len(left) == 1 && !left[0][0].isBlock() {
		return isLabel(left[0]) && isText(right)
	}
	if isText(left) && isText(right) {
		return true
	}
	level := 0
	for _, row := range right {
		if slices.ContainsFunc(left, func(other []*piece) bool { return math.Abs(other[0].baseline-row[0].baseline) < 1 }) {
			level++
		}
	}
	fewer := min(len(left), len(right))
	return fewer > 3 && 2*level < fewer
}

// isLabel recognises the name of a state, set halfway down the side of its items.
func isLabel(row []*piece) bool {
	text := spaced(row)
	name := strings.TrimRight(text, "0123456789")
	isBare := len(row) == 1 && len(name) == 1 && len(text) > 1
	return isBare || endsWithAny(text, "=", ":")
}

// isText reports whether rows hold productions, equations or sentences, rather than entries.
func isText(rows [][]*piece) bool {
	const sentence = 25
	length := 0
	for _, row := range rows {
		text := spaced(row)
		isEquation := strings.Contains(text, ") =") || strings.Contains(text, "] =")
		if row[0].isBlock() || diagram.HasArrow(text) || isEquation {
			return true
		}
		length += utf8.RuneCountInString(text)
	}
	return length > sentence*len(rows)
}
