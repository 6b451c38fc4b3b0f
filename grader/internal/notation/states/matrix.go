package states

import (
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
)

// Spelled gives a matrix of states by states, whose cells hold symbols, with each cell written out as its transitions.
// Any other grid stays as it is.
func Spelled(page *ink.Page, grid layout.Grid) (_ layout.Grid, isMatrix bool) {
	if len(grid) < 3 || grid.Width() < 3 {
		return grid, false
	}
	isName := func(text string) bool {
		c := page.Cursor(text)
		_, ok := c.Label()
		return ok && c.Done()
	}
	var spelled layout.Grid
	for row := 1; row < len(grid); row++ {
		for column := 1; column < len(grid[row]); column++ {
			from, to, cell := grid.Text(row, 0), grid.Text(0, column), grid[row][column]
			if cell.Text == "" || cell.Text == "-" && !page.Names("-") {
				continue
			}
			c := page.Read(cell.Text)
			members := c.List("")
			if isEntry := c.Done() && members.Symbols.Len() > 0; !isEntry || !isName(from) || !isName(to) {
				return grid, false
			}
			for symbol := range members.Symbols.All() {
				cell.Text = "goto(" + from + ", " + page.Grammar.Name(symbol) + ") = " + to
				spelled = append(spelled, []document.Cell{cell})
			}
		}
	}
	if len(spelled) < 3 {
		return grid, false
	}
	return spelled, true
}
