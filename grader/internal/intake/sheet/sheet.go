// Package sheet reads spreadsheets: xlsx, ods, CSV and TSV.
package sheet

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/limit"
	"lrgrade/grader/internal/intake/office"
)

// A Sheet is the text of one sheet as it is displayed.
type Sheet struct {
	Name string     // empty for a CSV file
	Rows [][]string // from A1 to the last text; rows may differ in length

	Records []Record // how a CSV file wrote each row

	Hidden bool // the whole sheet is

	// Hidden rows and columns stay in Rows, where a filter on a list of students must lose nobody.
	hiddenRows, hiddenColumns []stretch

	extras  []document.Block // pictures, text boxes and unseen text
	spans   map[[2]int]int   // by row and column: how many more columns a merged cell covers
	numbers map[[2]int]bool  // the cells that are stored as numbers
	width   int
}

// A stretch is some consecutive rows or columns, counting from 0.
type stretch struct{ first, count int }

// mask tells for each of the first n rows or columns whether it is in a stretch.
func mask(stretches []stretch, n int) []bool {
	in := make([]bool, n)
	slices.SortFunc(stretches, func(a, b stretch) int { return a.first - b.first })
	done := 0
	for _, s := range stretches {
		for done = max(done, s.first); done < min(s.first+s.count, n); done++ {
			in[done] = true
		}
	}
	return in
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

// has reports whether a cell lies within the rows.
func (s *Sheet) has(row, column int) bool {
	return min(row, column) >= 0 && row < len(s.Rows) && column < len(s.Rows[row])
}

// merge notes that a cell with text covers some more columns.
func (s *Sheet) merge(row, column, more int) {
	if more <= 0 || !s.has(row, column) {
		return
	}
	if s.spans == nil {
		s.spans = map[[2]int]int{}
	}
	s.spans[[2]int{row, column}] = more
}

// Blocks gives each sheet that is not empty as its name, a grid, what is hidden of it, and its pictures.
func Blocks(sheets []Sheet) []document.Block {
	var blocks []document.Block
	for _, s := range sheets {
		if len(s.Rows) == 0 && len(s.extras) == 0 {
			continue
		}
		if s.Hidden {
			blocks = append(blocks, office.Hide(s.blocks())...)
		} else {
			blocks = append(blocks, s.blocks()...)
		}
	}
	return blocks
}

func (s *Sheet) blocks() []document.Block {
	var blocks []document.Block
	prefix := ""
	if s.Name != "" {
		prefix = s.Name + "!"
		blocks = append(blocks, document.Block{Kind: document.Heading, Text: s.Name})
	}
	grid := document.Block{Kind: document.Grid, Pos: document.Pos{Cell: prefix + "A1"}}
	var unseen []document.Block
	hiddenRow, hiddenColumn := mask(s.hiddenRows, len(s.Rows)), mask(s.hiddenColumns, s.width)
	bottomless := s.bottomlessStacks()
	for r := range s.Rows {
		cells := make([]document.Cell, 0, s.width)
		var hidden []string
		merged, mergedUntil := 0, 0 // the last cell that spans columns, and the last of them
		for c := range s.width {
			cell := document.Cell{Text: s.textAt(r, c), Pos: document.Pos{Cell: prefix + CellName(r, c)}}
			if bottomless[[2]int{r, c}] {
				cell.Text = "0" + cell.Text
			}
			if hiddenRow[r] || hiddenColumn[c] {
				hidden = append(hidden, cell.Text)
				continue
			}
			if span := s.spans[[2]int{r, c}]; span > 0 {
				merged, mergedUntil, cell.Span = len(cells), c+span, max(c+span+1-s.width, 0)
			} else if 0 < c && c <= mergedUntil {
				cells[merged].Span++
			}
			cells = append(cells, cell)
		}
		if unseen = append(unseen, office.Unseen(strings.Join(hidden, " "))...); len(cells) > 0 {
			grid.Rows = append(grid.Rows, cells)
		}
	}
	if len(grid.Rows) > 0 {
		blocks = append(blocks, grid)
	}
	return slices.Concat(blocks, unseen, s.extras)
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
