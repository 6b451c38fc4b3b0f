package layout

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"lrgrade/grader/internal/diagram"
)

// A table without rules becomes a grid only if its geometry leaves no choice: each column has a
// title, and its cells line up exactly. Any other stays as lines, whose words keep their places.

// An alignment is a set of the ways in which cells line up.
type alignment int

const (
	flushLeft alignment = 1 << iota
	centred
	flushRight
)

func alignments(a, b Box) (ways alignment) {
	const tolerance = 1.2
	for i, offset := range [...]float64{a.Left - b.Left, a.Centre().X - b.Centre().X, a.Right - b.Right} {
		if math.Abs(offset) < tolerance {
			ways |= 1 << i
		}
	}
	return ways
}

// A column is the cells under a title.
type column struct {
	Box             // of them all
	first Box       // of the first
	ways  alignment // that hold for all
}

func overlap(a, b Box) bool { return a.Left < b.Right && b.Left < a.Right }

// A tableRow is a band in a table, with its cells moved into line with the first page's.
type tableRow struct {
	band
	shift float64
}

func (r tableRow) box(cell int) Box {
	box := r.cells[cell].Box
	box.Left, box.Right = box.Left+r.shift, box.Right+r.shift
	return box
}

// An unruled table grows band by band from its titles.
type unruled struct {
	titles  band
	rows    []tableRow
	columns []column
	skipped []band // repeated titles, and notes that the table goes on
	pitch   float64
}

// findUnruledTables replaces the words of each such table with one piece on its first page.
func findUnruledTables(views []view) {
	const mostTitleRows = 3
	bands := bandsOf(views)
	failures, failedUntil := 0, 0
	for i := 0; i < len(bands); i++ {
		if !mayBeTitles(bands[i]) || i > 0 && isRowAbove(bands[i-1], bands[i]) {
			continue
		}
		t := unruled{titles: bands[i]}
		taken, clean := t.grow(bands[i+1:])
		if i > failedUntil {
			failures = 0
		}
		if grid, ok := t.grid(); ok && clean {
			t.replaceWith(grid)
			i += taken
		} else if failures, failedUntil = failures+1, i+taken; failures > mostTitleRows {
			i += taken // these are rows, and trying each for titles would take quadratic time
		}
	}
}

func mayBeTitles(b band) bool {
	isEntry := func(s stack) bool {
		return isStatement(s.text()) || strings.HasPrefix(s.text(), "|") && len(b.cells[0].text()) > 1
	}
	return len(b.cells) >= 2 && !diagram.IsStateName(b.cells[0].text()) && !slices.ContainsFunc(b.cells, isEntry)
}

// isRowAbove reports whether a band is close over another and about as full, so that the second is no row of titles.
func isRowAbove(above, b band) bool {
	isClose := b.opensColumn || b.top-above.bottom < 3*b.size
	if !isClose || len(above.cells) == 0 {
		return false
	}
	isTypedRule := strings.Trim(above.cells[0].text(), "-=+_—─ ") == ""
	hasEntries := len(above.cells) > 1 && diagram.IsStateName(above.cells[0].text())
	isRow := hasEntries || len(above.cells) >= max(3, len(b.cells)-1)
	return isTypedRule || !b.opensColumn && isRow
}

// grow takes the bands that fit. The end is clean unless what follows may be a row that did not fit.
func (t *unruled) grow(bands []band) (taken int, clean bool) {
	above, shift, afterBreak := t.titles, 0.0, false
	for i, b := range bands {
		afterBreak = afterBreak || b.opensColumn
		step := b.top - above.bottom
		switch {
		case len(b.cells) == 0, !afterBreak && t.isTooFar(step, b.size):
			return taken, true
		case afterBreak && t.isRepeated(b):
			t.skipped, shift = append(t.skipped, b), t.titles.cells[0].Left-b.cells[0].Left
			continue
		case len(b.cells) == 1 && isCarryNote(b.cells[0].text()):
			t.skipped, afterBreak = append(t.skipped, b), true
			continue
		case !afterBreak && t.finishCells(tableRow{b, shift}, step):
		case afterBreak && t.addOverleaf(tableRow{b, shift}), !afterBreak && t.add(tableRow{b, shift}):
			t.rows[len(t.rows)-1].opensColumn = afterBreak
			if shift = t.rows[len(t.rows)-1].shift; !afterBreak {
				t.pitch = max(t.pitch, step)
			}
		default:
			isText := len(b.cells) == 1 || len(b.cells) == 2 && opensPart(spaced(b.pieces()))
			return taken, isText || afterBreak && mayBeTitles(b)
		}
		above, taken, afterBreak = b, i+1, false
	}
	return taken, true
}

// isTooFar reports whether a step down is more than rows take. The first, from the titles, may be long.
func (t *unruled) isTooFar(step, size float64) bool {
	if t.pitch == 0 {
		return step > 4*size
	}
	return step > max(1.6*t.pitch, 2.2*size)
}

// addOverleaf takes the first row after a break. A state's name belongs in the first column, wherever that is now.
func (t *unruled) addOverleaf(r tableRow) bool {
	if t.namesNextState(r.band) {
		return t.addShifted(r.band) || t.add(r)
	}
	return t.add(r) || t.addShifted(r.band)
}

// isRepeated reports whether a band is the titles again.
func (t *unruled) isRepeated(b band) bool {
	return slices.EqualFunc(b.cells, t.titles.cells, func(p, q stack) bool { return p.text() == q.text() })
}

// addShifted tries a row in another column of the page, or on a page with other margins.
func (t *unruled) addShifted(b band) bool {
	if len(t.columns) == 0 || len(b.cells) < 2 {
		return false
	}
	first, cell := t.columns[0].first, b.cells[0].Box
	if alignments(first, cell)&t.columns[0].ways != 0 {
		return t.add(tableRow{band: b})
	}
	for way, shift := range [...]float64{first.Left - cell.Left, first.Centre().X - cell.Centre().X, first.Right - cell.Right} {
		if t.columns[0].ways&(1<<way) != 0 && t.add(tableRow{b, shift}) {
			return true
		}
	}
	return false
}

// add takes a row if each of its cells lines up with one column, or with none.
func (t *unruled) add(r tableRow) bool {
	isText := len(r.cells) == 1 && !t.isEmptyRow(r) && !t.mayFinishRow(r)
	if isText || t.repeatsName(r) {
		return false
	}
	columns, last := slices.Clone(t.columns), -1
	for i := range r.cells {
		box := r.box(i)
		at, _ := slices.BinarySearchFunc(columns, box.Left, func(c column, left float64) int { return cmp.Compare(c.Right, left) })
		if at == len(columns) || !overlap(columns[at].Box, box) {
			columns = slices.Insert(columns, at, column{box, box, flushLeft | centred | flushRight})
		}
		c := &columns[at]
		c.Box, c.ways = c.Union(box), c.ways&alignments(c.first, box)
		bridges := at+1 < len(columns) && overlap(columns[at+1].Box, box)
		if c.ways == 0 || at == last || bridges {
			return false
		}
		last = at
	}
	t.columns, t.rows = columns, append(t.rows, r)
	return true
}

// mayFinishRow reports whether a lone cell at the top of a page is under a cell of the last row, other than its first.
func (t *unruled) mayFinishRow(r tableRow) bool {
	if len(t.rows) == 0 || r.view == t.rows[len(t.rows)-1].view && !r.opensColumn {
		return false
	}
	last := t.rows[len(t.rows)-1]
	for i := 1; i < len(last.cells); i++ {
		if alignments(last.box(i), r.box(0)) != 0 {
			return true
		}
	}
	return false
}

// repeatsName reports whether the first row after repeated titles starts the table again.
func (t *unruled) repeatsName(r tableRow) bool {
	if len(t.skipped) == 0 || len(t.rows) == 0 {
		return false
	}
	return r.view != t.rows[len(t.rows)-1].view && r.cells[0].text() == t.rows[0].cells[0].text()
}

// isEmptyRow reports whether a band of one cell is a state without entries.
func (t *unruled) isEmptyRow(r tableRow) bool {
	return t.namesNextState(r.band) && overlap(r.box(0), t.columns[0].Box)
}

// namesNextState reports whether a band opens with a state's name of the same form as the last row's.
func (t *unruled) namesNextState(b band) bool {
	stem := func(b band) string { return strings.TrimRight(b.cells[0].text(), "0123456789") }
	return len(t.rows) > 0 && diagram.IsStateName(b.cells[0].text()) && stem(b) == stem(t.rows[len(t.rows)-1].band)
}

// finishCells takes a band for the further lines of the last cell drawn, if it is close under that cell alone.
func (t *unruled) finishCells(r tableRow, step float64) bool {
	if len(t.rows) == 0 || len(r.cells) > 1 || step > 1.7*r.size {
		return false
	}
	above := t.rows[len(t.rows)-1]
	n := len(above.cells) - 1
	if n == 0 || alignments(extent(above.cells[n].rows[0]), r.cells[0].Box) == 0 || r.cells[0].Left < above.cells[n-1].Right {
		return false
	}
	// Where rows are no further apart than lines, an action under another is a step of its own.
	if isAction(r.cells[0].text()) && step > 0.9*t.pitch && !leadsOn(above.cells[n].text()) {
		return false
	}
	above.cells = slices.Clone(above.cells)
	above.cells[n] = stack{above.cells[n].Union(r.cells[0].Box), append(slices.Clip(above.cells[n].rows), r.cells[0].rows...)}
	t.rows[len(t.rows)-1] = above
	at := slices.IndexFunc(t.columns, func(c column) bool { return overlap(c.Box, r.box(0)) })
	if at >= 0 {
		t.columns[at].Box = t.columns[at].Union(r.box(0))
	}
	return at >= 0
}
