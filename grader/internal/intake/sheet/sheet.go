// Package sheet reads spreadsheets: xlsx, ods, CSV and TSV.
package sheet

import (
	"strconv"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/limit"
)

// A Sheet is the text of one sheet as it is displayed.
type Sheet struct {
	Name string     // empty for a CSV file
	Rows [][]string // from A1 to the last text; rows may differ in length

	Records []Record // how a CSV file wrote each row

	extras []document.Block // pictures and text boxes
	spans  map[[2]int]int   // by row and column: how many more columns a merged cell covers
	width  int
}

// set puts text in a cell, counting from 0. The budget pays for the whole
// rectangle from A1, as the grid of the sheet will fill it.
func (s *Sheet) set(row, column int, text string, cells *limit.Budget) error {
	if strings.TrimSpace(text) == "" {
		return nil
	}
	height, width := max(len(s.Rows), row+1), max(s.width, column+1)
	if height > limit.Cells.Max/width {
		return limit.Cells.Exceeded()
	}
	if err := cells.Spend(height*width - len(s.Rows)*s.width); err != nil {
		return err
	}
	s.width = width
	s.Rows = append(s.Rows, make([][]string, height-len(s.Rows))...)
	s.Rows[row] = append(s.Rows[row], make([]string, max(0, column+1-len(s.Rows[row])))...)
	s.Rows[row][column] = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	return nil
}

// merge notes that a cell with text covers some more columns.
func (s *Sheet) merge(row, column, more int) {
	if more <= 0 || row < 0 || column < 0 || row >= len(s.Rows) || column >= len(s.Rows[row]) {
		return
	}
	if s.spans == nil {
		s.spans = map[[2]int]int{}
	}
	s.spans[[2]int{row, column}] = more
}

// Blocks gives each sheet that is not empty as its name, a grid and its pictures.
func Blocks(sheets []Sheet) []document.Block {
	var blocks []document.Block
	for _, s := range sheets {
		if len(s.Rows) == 0 && len(s.extras) == 0 {
			continue
		}
		prefix := ""
		if s.Name != "" {
			prefix = s.Name + "!"
			blocks = append(blocks, document.Block{Kind: document.Heading, Text: s.Name})
		}
		if len(s.Rows) > 0 {
			blocks = append(blocks, s.grid(prefix))
		}
		blocks = append(blocks, s.extras...)
	}
	return blocks
}

func (s *Sheet) grid(prefix string) document.Block {
	grid := document.Block{Kind: document.Grid, Pos: document.Pos{Cell: prefix + "A1"}}
	for r, row := range s.Rows {
		cells := make([]document.Cell, s.width)
		for c := range cells {
			cells[c].Pos.Cell = prefix + CellName(r, c)
			if c < len(row) {
				cells[c].Text, cells[c].Span = strings.TrimSpace(row[c]), s.spans[[2]int{r, c}]
			}
		}
		grid.Rows = append(grid.Rows, cells)
	}
	return grid
}

// CellName is the name of a cell, such as "B3" for row 2 and column 1.
func CellName(row, column int) string {
	letters := ""
	for n := column + 1; n > 0; n = (n - 1) / 26 {
		letters = string(rune('A'+(n-1)%26)) + letters
	}
	return letters + strconv.Itoa(row+1)
}

// sheetName bounds a name, which is repeated in the position of every cell.
func sheetName(name string) string {
	const longest = 60
	if letters := []rune(name); len(letters) > longest {
		return string(letters[:longest])
	}
	return name
}
