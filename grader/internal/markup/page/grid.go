package page

import (
	"slices"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/glyph"
)

// MaxSpan bounds the rows or columns that one merged cell covers.
const MaxSpan = 500

// A Grid lays out the cells of a table, row by row.
type Grid struct {
	page    *Page
	rows    [][]document.Cell
	Row     []document.Cell
	Covered []int // by column: the first row that no merged cell above reaches

	Contents []document.Block // of all cells, in reading order
	IsLayout bool             // a cell holds a table of its own
}

// NewGrid starts a table.
func (p *Page) NewGrid() *Grid { return &Grid{page: p} }

// Add places a cell in the next free column of the open row.
func (g *Grid) Add(content []document.Block, line, columns, rows int) {
	g.SkipCovered(line)
	columns, rows = min(max(columns, 1), MaxSpan), min(max(rows, 1), MaxSpan)
	if !g.page.Spend(columns * StepsPerCell) {
		return
	}
	text := Flatten(content, "\n")
	span := columns - 1
	for range columns {
		if len(g.Covered) == len(g.Row) {
			g.Covered = append(g.Covered, 0)
		}
		g.Covered[len(g.Row)] = len(g.rows) + rows
		g.Row = append(g.Row, document.Cell{Text: text, Pos: g.page.Pos(line), Span: span})
		text, span = "", 0
	}
	g.Contents = append(g.Contents, content...)
	g.IsLayout = g.IsLayout || slices.ContainsFunc(content, isTable)
}

// SkipCovered passes over the cells of the open row that a merged cell above reaches.
func (g *Grid) SkipCovered(line int) {
	for len(g.Row) < len(g.Covered) && g.Covered[len(g.Row)] > len(g.rows) && g.page.Spend(StepsPerCell) {
		g.Row = append(g.Row, document.Cell{Pos: g.page.Pos(line)})
	}
}

// isTable tells a real table from a grid that only lines up items or rules.
func isTable(block document.Block) bool {
	if len(block.Rows) < 2 || len(block.Rows[0]) < 3 {
		return false
	}
	plain := 0
	for _, row := range block.Rows {
		if !glyph.HasArrow(rowText(row)) {
			plain++
		}
	}
	return plain > 1
}

// EndRow finishes the open row, if it has any cell.
func (g *Grid) EndRow() {
	if len(g.Row) > 0 {
		g.rows = append(g.rows, g.Row)
		g.Row = make([]document.Cell, 0, len(g.Row))
	}
}

// Finish puts the table on the page. One with a single column, or one that only
// arranges other tables, gives way to its contents.
func (g *Grid) Finish() {
	g.EndRow()
	width := len(g.Covered)
	isAllUnseen := len(g.Contents) == 0 && g.page.Look.IsUnseen()
	if width < 2 || g.IsLayout || isAllUnseen {
		g.page.AddAll(g.Contents)
		return
	}
	for r, row := range g.rows {
		if !g.page.Spend((width - len(row)) * StepsPerCell) {
			return
		}
		for len(g.rows[r]) < width {
			g.rows[r] = append(g.rows[r], document.Cell{Pos: row[len(row)-1].Pos})
		}
	}
	g.page.Add(document.Block{Kind: document.Grid, Pos: g.rows[0][0].Pos, Rows: g.rows})
	g.page.KeepPictures(g.Contents)
}
