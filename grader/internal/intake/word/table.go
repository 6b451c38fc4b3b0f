package word

import (
	"slices"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/office"
)

// A table holds its cells, row by row.
type table [][]tableCell

type tableCell struct {
	blocks []document.Block
	span   int // as in document.Cell
}

// blocks gives a grid, followed by the pictures and unseen text of its cells. A table that only
// lays out other tables, or has one column, gives its content in order.
func (t table) blocks(pkg *office.Package) []document.Block {
	width, nested := 0, false
	for _, row := range t {
		width = max(width, len(row))
		for _, cell := range row {
			nested = nested || slices.ContainsFunc(cell.blocks, func(b document.Block) bool { return b.Kind == document.Grid })
		}
	}
	if nested || width <= 1 {
		return t.content()
	}
	blocks := []document.Block{{Kind: document.Grid}}
	for _, row := range t {
		if !pkg.SpendCells(width - len(row)) {
			return nil
		}
		cells := make([]document.Cell, width)
		for i, cell := range row {
			text, others := office.Split(cell.blocks)
			cells[i], blocks = document.Cell{Text: text, Span: cell.span}, append(blocks, others...)
		}
		blocks[0].Rows = append(blocks[0].Rows, cells)
	}
	return blocks
}

func (t table) content() []document.Block {
	var cells [][]document.Block
	for _, row := range t {
		for _, cell := range row {
			cells = append(cells, cell.blocks)
		}
	}
	return slices.Concat(cells...)
}
