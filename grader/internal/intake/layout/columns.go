package layout

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"
)

// columns cuts the pieces of a page wherever the text goes back up to the top
// of another column. Place alone cannot tell columns of text from those of a
// table, but the order of drawing can: a table is drawn row by row.
func columns(pieces []piece) [][]piece {
	const mostTrials = 300
	var all [][]piece
	start, trials := 0, 0
	for i := 1; i < len(pieces) && trials < mostTrials; i++ {
		if !goesUp(pieces[i-1], pieces[i]) {
			continue
		}
		trials++
		if left, right := sides(pieces[start:i], pieces[i:]); areApart(left, right) && areFlows(rowsOf(left), rowsOf(right)) {
			all, start = append(all, pieces[start:i]), i
		}
	}
	return append(all, pieces[start:])
}

func goesUp(from, to piece) bool {
	return to.Bottom < from.Top || to.block != nil && to.Top < from.Top || from.block != nil && to.Bottom < from.Bottom
}

// sides gives what was drawn just before and just after a jump, as far as the two lie side by side.
func sides(before, after []piece) (left, right []piece) {
	from, bottom := len(before), math.Inf(-1)
	for from > 0 && before[from-1].Bottom > after[0].Top {
		from--
		bottom = max(bottom, before[from].Bottom)
	}
	to := 1
	for to < len(after) && after[to].Top < bottom && !goesUp(after[to-1], after[to]) {
		to++
	}
	return before[from:], after[:to]
}

func areApart(left, right []piece) bool {
	edge := math.Inf(-1)
	for _, p := range left {
		edge = max(edge, p.Right)
	}
	return len(left) > 0 && !slices.ContainsFunc(right, func(p piece) bool { return p.Left < edge+0.4*p.size })
}

// areFlows reports whether two runs of rows stand each on its own, unlike the
// neighbouring cells of a table when they hold several lines.
func areFlows(left, right [][]piece) bool {
	if isText(left) && isText(right) {
		return len(left) > 1 || left[0][0].block != nil
	}
	level := 0
	for _, row := range right {
		if slices.ContainsFunc(left, func(other []piece) bool { return math.Abs(other[0].baseline-row[0].baseline) < 1 }) {
			level++
		}
	}
	fewer := min(len(left), len(right))
	return fewer > 3 && 2*level < fewer
}

// isText reports whether rows hold productions, equations or sentences, rather than entries.
func isText(rows [][]piece) bool {
	const sentence = 25
	length := 0
	for _, row := range rows {
		text := spaced(row)
		if row[0].block != nil || strings.ContainsAny(text, "→⟶") || strings.Contains(text, "->") || strings.Contains(text, "::=") || strings.Contains(text, ") =") {
			return true
		}
		length += utf8.RuneCountInString(text)
	}
	return length > sentence*len(rows)
}
