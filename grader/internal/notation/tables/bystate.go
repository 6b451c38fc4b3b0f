package tables

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/lr"
)

// A patchwork is one grid that is made of the small ones of several states.
type patchwork struct {
	*ink.Page
	grid    layout.Grid
	symbols []lr.Symbol // of the columns after the names
}

// stateByState reads a table that has, under the heading of each state, a row of symbols and a row of their entries.
func stateByState(page *ink.Page, lines []layout.Line) (ink.Block, bool) {
	const fewest = 3
	p := patchwork{Page: page}
	var own []layout.Line
	bottom := 0
	for i := 0; i < len(lines) && lines[i].Section == lines[0].Section; i++ {
		if lines[i].Blank() {
			continue
		}
		name, ok := headedState(page, lines[i].Text)
		if !ok {
			break
		}
		small, taken := smallGrid(lines[i+1:], lines[i].Section)
		if !p.add(document.Cell{Pos: lines[i].Pos, Text: name}, small) {
			if small, taken = nil, 0; len(own) == 0 || !opensState(page, lines[i+1:]) {
				break
			}
			p.grid = append(p.grid, []document.Cell{{Pos: lines[i].Pos, Text: name}})
		}
		own = append(own, lines[i])
		for _, row := range small {
			own = append(own, layout.Line{Pos: row[0].Pos, Text: layout.RowText(row), Section: lines[i].Section})
		}
		i += taken
		bottom = i
	}
	if len(p.grid) <= fewest {
		return ink.Block{}, false
	}
	block, ok := Grid(page, p.grid, 0)
	if !ok || block.Bottom != len(p.grid)-1 {
		return ink.Block{}, false
	}
	block.Own, block.Bottom = own, bottom
	return block, true
}

// headedState gives the name of the state that a line is the heading of.
func headedState(page *ink.Page, text string) (string, bool) {
	const longest = 16
	if len(text) > longest {
		return "", false
	}
	label, ok := heading(page.Read(text))
	return label.Name, ok
}

// opensState reports whether the next thing on some lines is a state's heading, or the end of the answer.
func opensState(page *ink.Page, lines []layout.Line) bool {
	at := slices.IndexFunc(lines, func(line layout.Line) bool { return !line.Blank() })
	if at < 0 || lines[at].Lead.Text != "" {
		return true
	}
	_, ok := headedState(page, lines[at].Text)
	return ok
}

// smallGrid gives the grid of two rows that some lines begin with, and the number of those that it takes up.
func smallGrid(lines []layout.Line, section string) (grid layout.Grid, taken int) {
	const mostLines = 7
	for ; taken < min(len(lines), mostLines) && len(grid) < 2 && lines[taken].Section == section; taken++ {
		switch line := &lines[taken]; {
		case line.Grid != nil:
			grid = append(grid, line.Grid...)
		case line.Blank(), layout.IsRule(line.Text):
		case len(grid) == 0 && (strings.ContainsAny(line.Text, "•→") || strings.Contains(line.Text, "->")):
			return nil, 0
		case strings.Contains(line.Text, "|"):
			grid = append(grid, line.Split("|"))
		case strings.Contains(line.Text, "\t"):
			grid = append(grid, line.Split("\t"))
		default:
			var row []document.Cell
			for _, phrase := range line.Phrases(layout.UsualTab) {
				row = append(row, document.Cell{Pos: line.Pos, Text: phrase.Text})
			}
			if len(grid) == 1 && len(row) != len(grid[0]) {
				return nil, 0 // only the spaces would tell which cell is empty
			}
			grid = append(grid, row)
		}
	}
	if len(grid) != 2 || len(grid[0]) == 0 || len(grid[1]) == 0 {
		return nil, 0
	}
	if taken < len(lines) && layout.IsRule(lines[taken].Text) {
		taken++
	}
	return grid, taken
}

// add makes a row of a state's small grid, and reports whether all that has a number in it stands under a symbol.
func (p *patchwork) add(name document.Cell, small layout.Grid) bool {
	var symbols []lr.Symbol
	var indexes []int
	for index := range small.Width() {
		title, entry := small.Text(0, index), small.Text(1, index)
		symbol, ok := p.ColumnTitle(title)
		isCaption := len(symbols) == 0 && digitsIn(title+entry) == 0 || title+entry == ""
		if ok && !slices.Contains(symbols, symbol) {
			symbols, indexes = append(symbols, symbol), append(indexes, index)
		} else if !isCaption {
			return false
		}
	}
	if symbols == nil {
		return false
	} else if p.grid == nil {
		p.grid = layout.Grid{{{Pos: name.Pos}}}
	}
	for n, symbol := range symbols {
		if !slices.Contains(p.symbols, symbol) {
			p.symbols, p.grid[0] = append(p.symbols, symbol), append(p.grid[0], small.Cell(0, indexes[n]))
		}
	}
	row := make([]document.Cell, 1+len(p.symbols))
	row[0] = name
	for n, symbol := range symbols {
		row[1+slices.Index(p.symbols, symbol)] = small.Cell(1, indexes[n])
	}
	p.grid = append(p.grid, row)
	return true
}
