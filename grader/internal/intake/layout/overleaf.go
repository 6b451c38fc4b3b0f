package layout

import (
	"math"
	"slices"
	"strings"

	"lrgrade/grader/internal/diagram"
	"lrgrade/grader/internal/document"
)

// continueTable adds a table that opens a page or a column to the one that ended the last,
// if it has the same columns and does not start the same rows again.
func (w *writer) continueTable(next *piece) bool {
	const headerRows = 2
	if len(w.blocks) == 0 || next.blocks[0].Kind != document.Grid {
		return false
	}
	last := &w.blocks[len(w.blocks)-1]
	rows, linesUp := spread(next.blocks[0].Rows, next.columns, w.columns)
	if last.Kind != document.Grid || len(rows[0]) != len(last.Rows[0]) {
		return false
	}
	if isSamePage := last.Rows[len(last.Rows)-1][0].Pos.Page == next.blocks[0].Pos.Page; isSamePage && !startsWithState(rows) {
		return false
	}
	repeated := 0
	for repeated < min(len(rows), len(last.Rows)) && slices.EqualFunc(rows[repeated], last.Rows[repeated], haveSameText) {
		repeated++
	}
	if rows = rows[repeated:]; len(rows) == 0 || repeated > headerRows {
		return repeated <= headerRows
	}
	isRest := finishesRow(last.Rows, rows[0]) && slices.ContainsFunc(rows[0][1:], func(c document.Cell) bool { return c.Text == "" })
	startsAgain := repeated < len(last.Rows) && haveSameText(rows[0][0], last.Rows[repeated][0]) && !isRest
	isAlike := linesUp || repeated > 0 || startsWithState(rows)
	if startsAgain || !isAlike {
		return false
	}
	last.Rows = joinedRows(last.Rows, rows)
	return true
}

// spread gives rows the columns of the table before them, if each of their own edges is one of its. They lack some where cells are merged.
func spread(rows [][]document.Cell, edges, before []float64) (spread [][]document.Cell, ok bool) {
	if len(edges) == 0 || len(before) == 0 {
		return rows, false
	}
	places := make([]int, len(edges))
	for i, x := range edges {
		places[i] = slices.IndexFunc(before, func(y float64) bool { return math.Abs(x-edges[0]-(y-before[0])) < sameEdge })
	}
	endsShort := places[len(places)-1] != len(before)-1 && !startsWithState(rows)
	if slices.Contains(places, -1) || endsShort || len(slices.Compact(slices.Clone(places))) < len(places) {
		return rows, false
	}
	for _, row := range rows {
		cells := slices.Repeat([]document.Cell{{Pos: row[0].Pos}}, len(before)-1)
		for c, cell := range row {
			cell.Span = places[c+cell.Span+1] - places[c] - 1
			cells[places[c]] = cell
		}
		spread = append(spread, cells)
	}
	return spread, true
}

// joinedRows puts the rows after a break under those before it.
func joinedRows(above, rows [][]document.Cell) [][]document.Cell {
	if finishesRow(above, rows[0]) {
		for c, cell := range rows[0] {
			broken := &above[len(above)-1][c]
			broken.Text = joinedOverPage(broken.Text, cell.Text)
		}
		rows = rows[1:]
	}
	return append(above, rows...)
}

func haveSameText(a, b document.Cell) bool { return a.Text == b.Text }

func startsWithState(rows [][]document.Cell) bool { return diagram.IsStateName(rows[0][0].Text) }

// finishesRow reports whether a row is the rest of the last one above it, which a page break cut through.
func finishesRow(above [][]document.Cell, row []document.Cell) bool {
	last := above[len(above)-1]
	for c, cell := range row {
		if cell.Text != "" && last[c].Text == "" && last[0].Text != "" {
			return false
		}
	}
	isNameless := row[0].Text == "" && last[0].Text != "" && len(above) > 1
	awaitsName := last[0].Text == "" && len(above) > 2 && above[len(above)-2][0].Text != ""
	return isNameless || awaitsName
}

func joinedOverPage(before, after string) string {
	switch {
	case before == "", after == "", isCutNumber(before + "\n" + after):
		return before + after
	case goesOnInCell(before[strings.LastIndexByte(before, '\n')+1:], after):
		return before + " " + after
	}
	return before + "\n" + after
}
