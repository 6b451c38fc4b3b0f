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
func (w *writer) continueTable(next piece) bool {
	if len(w.blocks) == 0 || next.columns == nil || len(next.columns) != len(w.columns) {
		return false
	}
	last, rows := &w.blocks[len(w.blocks)-1], next.blocks[0].Rows
	if last.Kind != document.Grid || last.Rows[len(last.Rows)-1][0].Pos.Page == next.blocks[0].Pos.Page && !startsWithState(rows) {
		return false
	}
	const headerRows = 2
	repeated, most := 0, min(len(rows), len(last.Rows))
	for repeated < most && slices.EqualFunc(rows[repeated], last.Rows[repeated], haveSameText) {
		repeated++
	}
	if rows = rows[repeated:]; len(rows) == 0 {
		return repeated <= headerRows
	}
	name := rows[0][0].Text
	startsAgain := repeated < most && haveSameText(rows[0][0], last.Rows[repeated][0]) && (name != "" || !finishesRow(last.Rows, rows[0]))
	if repeated > headerRows || startsAgain || !haveSameWidths(w.columns, next.columns) && !startsWithState(rows) {
		return false
	}
	last.Rows = joinedRows(last.Rows, rows)
	return true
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

func haveSameWidths(a, b []float64) bool {
	return slices.EqualFunc(a, b, func(x, y float64) bool { return math.Abs(x-a[0]-(y-b[0])) < sameEdge })
}

// finishesRow reports whether a row is the rest of the last one above it, which a page break cut through.
func finishesRow(above [][]document.Cell, row []document.Cell) bool {
	last := above[len(above)-1]
	for c, cell := range row {
		if cell.Text != "" && last[c].Text == "" && last[0].Text != "" {
			return false
		}
	}
	isNameless := row[0].Text == "" && last[0].Text != "" && len(above) > 1
	return isNameless || last[0].Text == "" && len(above) > 2 && above[len(above)-2][0].Text != ""
}

func joinedOverPage(before, after string) string {
	switch {
	case before == "" || after == "":
		return before + after
	case goesOnInCell(before[strings.LastIndexByte(before, '\n')+1:], after):
		return before + " " + after
	}
	return before + "\n" + after
}
