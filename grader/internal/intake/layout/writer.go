package layout

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"lrgrade/grader/internal/document"
)

// A writer turns rows into blocks, on one scale for the whole document.
type writer struct {
	blocks    []document.Block
	charWidth float64
	margin    float64   // the leftmost text, from the left of its page
	origin    float64   // the left of the current page
	columns   []float64 // of the latest table
}

func newWriter(views []view) *writer {
	w := &writer{margin: math.Inf(1)}
	width, count := 0.0, 0
	for _, v := range views {
		for _, p := range v.pieces {
			if p.block == nil {
				width, count = width+p.width(), count+utf8.RuneCountInString(p.text)
				w.margin = min(w.margin, p.Left-v.bounds.Left)
			}
		}
	}
	w.charWidth = max(1, width/float64(max(1, count)))
	return w
}

// write adds the rows of one column, with a blank line for each wide gap.
func (w *writer) write(v view, rows [][]piece) {
	w.origin = v.bounds.Left
	pos, step, unit := document.Pos{Page: v.page}, usualStep(rows), w.textUnit(rows)
	for i, row := range rows {
		first := row[0]
		if i > 0 && first.baseline-rows[i-1][0].baseline > 1.6*max(step, first.size) {
			w.blocks = append(w.blocks, document.Block{Pos: pos})
		}
		if first.block == nil {
			w.blocks = append(w.blocks, w.line(row, pos, unit))
		} else if i > 0 || !w.continueTable(first) {
			first.block.Pos = pos
			w.blocks, w.columns = append(w.blocks, *first.block), first.columns
		}
	}
}

// usualStep is the median distance between rows.
func usualStep(rows [][]piece) float64 {
	steps := []float64{0}
	for i := 1; i < len(rows); i++ {
		steps = append(steps, rows[i][0].baseline-rows[i-1][0].baseline)
	}
	slices.Sort(steps)
	return steps[len(steps)/2]
}

// textUnit is the width of page that one character of Text stands for. It is
// narrow enough for the columns of a table to line up with three spaces between them.
func (w *writer) textUnit(rows [][]piece) float64 {
	unit := w.charWidth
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
	return max(unit, w.charWidth/3)
}

func (w *writer) line(row []piece, pos document.Pos, unit float64) document.Block {
	const widest = 400
	block := document.Block{Pos: pos}
	var text strings.Builder
	column := 0
	for i, p := range row {
		left, right := (p.Left-w.origin)/w.charWidth, (p.Right-w.origin)/w.charWidth
		spaces := max(0, int(math.Round(min((p.Left-w.origin-w.margin)/unit, widest)))-column)
		if i > 0 && isColumnGap(row[i-1], p) {
			spaces = max(3, spaces)
		} else if i > 0 {
			spaces = 1
		}
		text.WriteString(strings.Repeat(" ", spaces) + p.text)
		column += spaces + utf8.RuneCountInString(p.text)
		block.Words = append(block.Words, document.Word{Text: p.text, Left: left, Right: right})
	}
	block.Text = text.String()
	return block
}

// continueTable adds a table that opens a page to the one that ended the page
// before, if it has the same columns and does not start the same rows again.
func (w *writer) continueTable(next piece) bool {
	if len(w.blocks) == 0 || next.block.Kind != document.Grid {
		return false
	}
	last := &w.blocks[len(w.blocks)-1]
	if last.Kind != document.Grid || !slices.EqualFunc(w.columns, next.columns, func(a, b float64) bool { return math.Abs(a-b) < sameEdge }) {
		return false
	}
	sameText := func(a, b document.Cell) bool { return a.Text == b.Text }
	rows, repeated := next.block.Rows, 0
	for repeated < min(len(rows), len(last.Rows)) && slices.EqualFunc(rows[repeated], last.Rows[repeated], sameText) {
		repeated++
	}
	const headerRows = 2
	if repeated > headerRows || repeated < min(len(rows), len(last.Rows)) && sameText(rows[repeated][0], last.Rows[repeated][0]) {
		return false
	}
	last.Rows = append(last.Rows, rows[repeated:]...)
	return true
}
