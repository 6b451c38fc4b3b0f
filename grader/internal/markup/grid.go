package markup

import (
	"slices"

	"lrgrade/grader/internal/document"
)

// maxSpan bounds the rows or columns that one merged cell covers.
const maxSpan = 500

// A grid lays out the cells of a table, row by row.
type grid struct {
	page    *page
	rows    [][]document.Cell
	row     []document.Cell
	covered []int // by column: the first row that no merged cell above reaches

	contents []document.Block // of all cells, in reading order
	isLayout bool             // a cell holds a table of its own
}

// add places a cell in the next free column of the open row.
func (g *grid) add(content []document.Block, line, columns, rows int) {
	g.skipCovered(line)
	columns, rows = min(max(columns, 1), maxSpan), min(max(rows, 1), maxSpan)
	if !g.page.spend(columns * stepsPerCell) {
		return
	}
	text := flatten(content, "\n")
	span := columns - 1
	for range columns {
		if len(g.covered) == len(g.row) {
			g.covered = append(g.covered, 0)
		}
		g.covered[len(g.row)] = len(g.rows) + rows
		g.row = append(g.row, document.Cell{Text: text, Pos: g.page.pos(line), Span: span})
		text, span = "", 0
	}
	g.contents = append(g.contents, content...)
	g.isLayout = g.isLayout || slices.ContainsFunc(content, isTable)
}

func (g *grid) skipCovered(line int) {
	for len(g.row) < len(g.covered) && g.covered[len(g.row)] > len(g.rows) && g.page.spend(stepsPerCell) {
		g.row = append(g.row, document.Cell{Pos: g.page.pos(line)})
	}
}

// isTable tells a real table from a grid that only lines up items or rules.
func isTable(block document.Block) bool {
	if len(block.Rows) < 2 || len(block.Rows[0]) < 3 {
		return false
	}
	plain := 0
	for _, row := range block.Rows {
		if !hasArrow(rowText(row)) {
			plain++
		}
	}
	return plain > 1
}

func (g *grid) endRow() {
	if len(g.row) > 0 {
		g.rows = append(g.rows, g.row)
		g.row = make([]document.Cell, 0, len(g.row))
	}
}

// finish puts the table on the page. One with a single column, or one that only
// arranges other tables, gives way to its contents.
func (g *grid) finish() {
	g.endRow()
	width := len(g.covered)
	if width < 2 || g.isLayout {
		g.page.addAll(g.contents)
		return
	}
	for r, row := range g.rows {
		if !g.page.spend((width - len(row)) * stepsPerCell) {
			return
		}
		for len(g.rows[r]) < width {
			g.rows[r] = append(g.rows[r], document.Cell{Pos: row[len(row)-1].Pos})
		}
	}
	g.page.add(document.Block{Kind: document.Grid, Pos: g.rows[0][0].Pos, Rows: g.rows})
	g.page.keepPictures(g.contents)
}
