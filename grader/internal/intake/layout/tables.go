package layout

import (
	"slices"
	"sort"
	"strings"
	"unicode/utf8"

	"lrgrade/grader/internal/diagram"
	"lrgrade/grader/internal/document"
)

// A lattice is the cells that the rules of a frame mark out.
type lattice struct {
	Box
	rules  []Box
	xs, ys []float64 // the edges of the columns and the rows
}

// withTables replaces the words of each fully ruled table with one piece, its grid.
func withTables(pieces []*piece, frames [][]Box, page int) []*piece {
	for _, rules := range frames {
		l := latticeOf(rules)
		const mostCells, mostRules = 20_000, 600
		isHuge := len(l.xs)*len(l.ys) > mostCells || len(rules) > mostRules
		if len(l.xs) < 2 || len(l.ys) < 2 || isHuge {
			continue
		}
		inside := func(p *piece) bool { return !p.isBlock() && l.Holds(p.Centre()) }
		var words []*piece
		for _, p := range pieces {
			if inside(p) {
				words = append(words, p)
			}
		}
		if l.areBoxes(words) {
			l.fence(pieces)
		} else if grid := l.withMissingRules(words).grid(words, page); grid != nil && len(words) > 0 {
			first := slices.IndexFunc(pieces, inside)
			pieces[first] = &piece{Box: l.Box, baseline: l.Top, order: pieces[first].order, blocks: []document.Block{*grid}, columns: l.xs}
			pieces = slices.DeleteFunc(pieces, inside)
		}
	}
	return pieces
}

// markOverflow adds unread ink to each word that runs through an upright rule, as it may hold the entries of two cells.
func markOverflow(pieces []*piece, rules []Box) {
	for _, rule := range rules {
		if isLevel(rule) {
			continue
		}
		for _, p := range pieces {
			runsThrough := between(p.Left+0.3*p.size, rule.Left, p.Right-0.3*p.size) && between(rule.Top, p.Centre().Y, rule.Bottom)
			if runsThrough && !strings.HasSuffix(p.text, Unknown) {
				p.text += Unknown
			}
		}
	}
}

// areBoxes reports whether the rules only frame text: one column of it, or two side by side that are no row of a state.
func (l lattice) areBoxes(words []*piece) bool {
	isPair := len(l.ys) == 2 && len(l.xs) == 3
	isRow := len(words) > 0 && isFigure(words[0]) && l.Height() < 2*words[0].size
	return len(l.xs) == 2 || isPair && !isRow
}

// withMissingRules rules off the rows that share a cell, where each line of them opens with a name in the first column.
func (l lattice) withMissingRules(words []*piece) lattice {
	between := make([][][]*piece, len(l.ys)+1)
	for _, row := range rowsOf(words) {
		at := sort.SearchFloat64s(l.ys, row[0].Centre().Y)
		between[at] = append(between[at], row)
	}
	l.ys, l.rules = slices.Clone(l.ys), slices.Clone(l.rules)
	for _, rows := range between {
		isNameless := func(row []*piece) bool {
			hasMore := len(row) > 1 && row[1].Left < l.xs[1]
			return row[0].Left > l.xs[1] || hasMore || !diagram.IsStateName(row[0].text)
		}
		if len(rows) < 2 || slices.ContainsFunc(rows, isNameless) || countInterleaved(rows) > 1 {
			continue
		}
		for i := 1; i < len(rows); i++ {
			y := (rows[i-1][0].Bottom + rows[i][0].Top) / 2
			l.ys, l.rules = append(l.ys, y), append(l.rules, Box{Left: l.Left, Top: y, Right: l.Right, Bottom: y})
		}
	}
	slices.Sort(l.ys)
	return l
}

// fence notes the box that each word stands in, if it is closed on both sides.
func (l lattice) fence(pieces []*piece) {
	y := l.Centre().Y
	if !l.isRuled(across(l.Left, y), false) || !l.isRuled(across(l.Right-sameEdge, y), false) {
		return
	}
	for _, p := range pieces {
		if l.Holds(p.Centre()) {
			p.frame = l.Box
		}
	}
}

// across is a probe for an upright rule at x, and down is one for a level rule at y.
func across(x, y float64) Box { return Box{Left: x - 1, Top: y, Right: x + sameEdge, Bottom: y} }
func down(x, y float64) Box   { return Box{Left: x, Top: y - 1, Right: x, Bottom: y + sameEdge} }

func latticeOf(rules []Box) lattice {
	l := lattice{Box: rules[0], rules: rules}
	for _, rule := range rules {
		if l.Box = l.Union(rule); isLevel(rule) {
			l.ys = append(l.ys, rule.Centre().Y)
		} else {
			l.xs = append(l.xs, rule.Centre().X)
		}
	}
	l.xs, l.ys = edges(append(l.xs, l.Left, l.Right)), edges(append(l.ys, l.Top, l.Bottom))
	return l
}

// sameEdge is the distance within which two rules are one double rule.
const sameEdge = 5

func edges(places []float64) []float64 {
	slices.Sort(places)
	distinct := places[:1]
	for _, place := range places[1:] {
		if place-distinct[len(distinct)-1] > sameEdge {
			distinct = append(distinct, place)
		}
	}
	return distinct
}

// cellOf gives the row and column of a point: in a merged cell, the top left ones.
func (l lattice) cellOf(p Point) [2]int {
	index := func(edges []float64, at float64) int {
		return min(max(sort.SearchFloat64s(edges, at)-1, 0), len(edges)-2)
	}
	row, column := index(l.ys, p.Y), index(l.xs, p.X)
	y, x := (l.ys[row]+l.ys[row+1])/2, (l.xs[column]+l.xs[column+1])/2
	for column > 0 && !l.isRuled(across(l.xs[column], y), false) {
		column--
	}
	for row > 0 && !l.isRuled(down(x, l.ys[row]), true) {
		row--
	}
	return [2]int{row, column}
}

// span counts the columns after a cell that no rule parts from it.
func (l lattice) span(row, column int) int {
	y, more := (l.ys[row]+l.ys[row+1])/2, 0
	for _, x := range l.xs[column+1 : len(l.xs)-1] {
		if l.isRuled(across(x, y), false) {
			break
		}
		more++
	}
	return more
}

func (l lattice) isRuled(probe Box, level bool) bool {
	return slices.ContainsFunc(l.rules, func(rule Box) bool { return isLevel(rule) == level && rule.Near(probe, 0) })
}

// grid is nil if a cell shows that some rows or columns have no rule between
// them. Such a table is left as lines, whose words keep their places.
func (l lattice) grid(words []*piece, page int) *document.Block {
	cells := map[[2]int][]*piece{}
	for _, p := range words {
		cell := l.cellOf(p.Centre())
		cells[cell] = append(cells[cell], p)
	}
	grid := &document.Block{Kind: document.Grid, Pos: document.Pos{Page: page}}
	for r := range len(l.ys) - 1 {
		row := make([]document.Cell, len(l.xs)-1)
		var heights []int
		for c := range row {
			lines := rowsOf(cells[[2]int{r, c}])
			texts := make([]string, len(lines))
			for i, line := range lines {
				if holdsColumns(line) {
					return nil
				}
				texts[i] = spaced(line)
			}
			if c == 0 && holdsLabels(texts) {
				return nil
			}
			if len(lines) > 0 {
				heights = append(heights, len(lines))
			}
			const widestPadding = 6
			span := l.span(r, c)
			row[c] = document.Cell{Text: cellText(lines, l.xs[c+span+1]-l.xs[c]-2*widestPadding), Pos: grid.Pos, Span: span}
		}
		if len(heights) > 1 && slices.Min(heights) > 2 && !strings.ContainsAny(row[0].Text, "→>") {
			return nil
		}
		grid.Rows = append(grid.Rows, row)
	}
	return grid
}

// holdsColumns reports whether a line is short entries with column gaps between them.
func holdsColumns(line []*piece) bool {
	gaps := countColumnGaps(line)
	return gaps > 0 && 2*gaps >= len(line)-1 && !strings.ContainsAny(spaced(line), "→>")
}

// holdsLabels reports whether the lines of a first cell are the names of several rows.
func holdsLabels(lines []string) bool {
	const longest = 5
	if len(lines) < 2 || slices.ContainsFunc(lines, func(line string) bool { return utf8.RuneCountInString(line) > longest }) {
		return false
	}
	return strings.ContainsAny(lines[1], "0123456789") || utf8.RuneCountInString(lines[0]) <= 2
}

// spaced joins words with one space each.
func spaced(line []*piece) string {
	if len(line) == 1 {
		return line[0].text
	}
	texts := make([]string, len(line))
	for i, p := range line {
		texts[i] = p.text
	}
	return strings.Join(texts, " ")
}
