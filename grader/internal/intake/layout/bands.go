package layout

import (
	"cmp"
	"math"
	"slices"
)

// A band is what may be one row of a table: a visual row, or several if a cell wraps.
type band struct {
	view   *view
	cells  []stack // from the left
	top    float64 // the first baseline
	bottom float64 // the last
	size   float64

	opensColumn bool
}

// A stack is the lines of one cell.
type stack struct {
	Box
	rows [][]*piece
}

func (s stack) text() string {
	if len(s.rows) == 1 {
		return spaced(s.rows[0])
	}
	return spaced(slices.Concat(s.rows...))
}

func (b band) pieces() (pieces []*piece) {
	for _, cell := range b.cells {
		for _, row := range cell.rows {
			pieces = append(pieces, row...)
		}
	}
	return pieces
}

// bandsOf cuts the tall columns of all pages into bands. A table or a figure is a band without cells.
func bandsOf(views []view) (bands []band) {
	const tall = 7 * lineHeight
	apart := cellBreaks(views)
	for i := range views {
		v := &views[i]
		for _, flow := range v.columns(tall) {
			first := len(bands)
			for rows := rowsOf(flow); len(rows) > 0; {
				b, n := firstBand(v, rows, apart)
				bands, rows = append(bands, b), rows[n:]
			}
			if first < len(bands) {
				bands[first].opensColumn = true
			}
		}
	}
	return bands
}

// firstBand gives the band that opens some rows, and how many it takes.
func firstBand(v *view, rows [][]*piece, apart func(left, right *piece) bool) (band, int) {
	const mostAbove = 3
	// Where cells are centred in their row, a tall first one starts above all the others.
	for above := 1; above <= mostAbove && above < len(rows) && followsClosely(rows[above-1], rows[above]); above++ {
		if n := above + countInterleaved(rows[above:]); n > above+1 {
			if b, ok := bandOf(v, rows[:n], apart); ok && b.isCentredOnFirst() {
				return b, n
			}
			break
		}
	}
	n := countInterleaved(rows)
	if b, ok := bandOf(v, rows[:n], apart); ok {
		return b, n
	}
	b, _ := bandOf(v, rows[:1], apart)
	return b, 1
}

func (b band) isCentredOnFirst() bool {
	first := b.cells[0]
	isBeside := func(s stack) bool {
		return len(s.rows) < len(first.rows) && math.Abs(s.Centre().Y-first.Centre().Y) < 1.5
	}
	startsAsHigh := func(s stack) bool { return s.Top < first.Top+1 }
	return slices.ContainsFunc(b.cells, isBeside) && !slices.ContainsFunc(b.cells[1:], startsAsHigh)
}

// cellBreaks gives the test for two words of different cells. In a document that writes
// its spaces as characters, any gap without one may be the narrow padding of a table.
func cellBreaks(views []view) func(left, right *piece) bool {
	spaces, gaps := 0, 0
	for _, v := range views {
		for i := 1; i < len(v.pieces); i++ {
			if left, right := v.pieces[i-1], v.pieces[i]; left.spaced {
				spaces++
			} else if areLevel(left, right) && right.painted == left.painted && !isColumnGap(left, right) {
				gaps++
			}
		}
	}
	return func(left, right *piece) bool {
		if left.drawn || right.drawn {
			return isColumnGap(left, right)
		}
		isPadding := spaces >= 3*gaps && !left.spaced
		isInterrupted := left.spaced && right.order > left.last+1 // by the further lines of the left cell
		return isColumnGap(left, right) || isPadding || isInterrupted
	}
}

// countInterleaved counts the first rows that were drawn among each other, as the lines of neighbouring cells are.
func countInterleaved(rows [][]*piece) int {
	const mostLines = 24
	n, latest := 1, slices.MaxFunc(rows[0], byOrder).order
	for k := 1; k < min(len(rows), mostLines) && followsClosely(rows[k-1], rows[k]); k++ {
		if slices.MinFunc(rows[k], byOrder).order < latest {
			for ; n <= k; n++ {
				latest = max(latest, slices.MaxFunc(rows[n], byOrder).order)
			}
		}
	}
	return n
}

func followsClosely(above, below []*piece) bool {
	return !above[0].isBlock() && !below[0].isBlock() && below[0].baseline-above[0].baseline < 1.7*sizeOf(below)
}

// bandOf stacks the phrases of some rows into cells. It fails unless they were drawn cell by cell, as one row of a table is.
func bandOf(v *view, rows [][]*piece, apart func(left, right *piece) bool) (band, bool) {
	b := band{view: v, top: rows[0][0].baseline, bottom: rows[len(rows)-1][0].baseline, size: sizeOf(rows[0])}
	if rows[0][0].isBlock() {
		return b, true
	}
	var phrases [][]*piece
	for _, row := range rows {
		phrases = append(phrases, phrasesOf(row, apart)...)
	}
	slices.SortStableFunc(phrases, func(p, q []*piece) int { return cmp.Compare(p[0].Left, q[0].Left) })
	for _, phrase := range phrases {
		if n, box := len(b.cells)-1, extent(phrase); n >= 0 && box.Left < b.cells[n].Right {
			b.cells[n] = stack{b.cells[n].Union(box), append(b.cells[n].rows, phrase)}
		} else {
			b.cells = append(b.cells, stack{box, [][]*piece{phrase}})
		}
	}
	for i, cell := range b.cells {
		if len(cell.rows) == 1 {
			continue
		}
		sorted := rowsOf(slices.Concat(cell.rows...))
		if len(sorted) != len(cell.rows) || i == 0 && holdsLabels([]string{spaced(sorted[0]), spaced(sorted[1])}) {
			return band{}, false
		}
		b.cells[i].rows = sorted
	}
	return b, len(rows) == 1 || slices.IsSortedFunc(b.pieces(), byOrder)
}
