package find

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
)

// layOut reads the tables and traces among the lines, and fills f.Lines.
func (f *Found) layOut(lines []layout.Line) {
	lines = f.unwrapItems(partConfigurations(lines))
	for len(lines) > 0 {
		taken := 1
		switch line := &lines[0]; {
		case line.Grid != nil:
			whole := *line
			whole.Grid, taken = f.carriedOver(lines)
			f.layOutGrid(&whole)
		case line.Picture != nil || line.Blank():
			f.Lines = append(f.Lines, Line{Line: *line})
		default:
			taken = f.layOutText(lines)
		}
		lines = lines[taken:]
	}
}

func (f *Found) layOutText(lines []layout.Line) (taken int) {
	if text, ok := f.numbersAfter(lines[0].Text); ok {
		line := lines[0]
		line.Text, line.Words = text, nil
		f.Lines = append(f.Lines, Line{Line: line})
		return 1
	}
	if c := f.Read(strings.TrimLeft(lines[0].Text, " [")); c.StartsRule() {
		f.Lines = append(f.Lines, Line{Line: lines[0]})
		return 1
	}
	for _, read := range [...]func([]layout.Line) int{f.alignedTrace, f.typedTrace, f.typedTable, f.sideBySide, f.typedItemGrid} {
		if taken = read(lines); taken > 0 {
			return taken
		}
	}
	f.Lines = append(f.Lines, Line{Line: lines[0]})
	return 1
}

// A region is the part of a grid that one table takes up.
type region struct{ top, bottom, left, right int }

// A gridReading is a table found in a grid. keep adds it to what was found.
type gridReading struct {
	region
	piece *ink.Piece
	keep  func()
}

// readGrid finds the first table of any kind in a grid.
func (f *Found) readGrid(grid layout.Grid) (gridReading, bool) {
	for top := range grid {
		for _, read := range [...]func(layout.Grid, int) (gridReading, bool){f.traceGrid, f.setGrid, f.tableGrid} {
			if reading, ok := read(grid, top); ok {
				return reading, true
			}
		}
	}
	return gridReading{}, false
}

// carriedOver gives a grid with the rows that a page break has parted from it.
func (f *Found) carriedOver(lines []layout.Line) (grid layout.Grid, taken int) {
	grid, taken = slices.Clip(lines[0].Grid), 1
	for i, page := 1, lines[0].Pos.Page; i < len(lines) && i <= taken+4 && page > 0 && lines[i].Section == lines[0].Section; i++ {
		more := lines[i].Grid
		if phrases := lines[i].Phrases(usualTab); more == nil {
			more = layout.Grid{make([]document.Cell, len(phrases))}
			for n, phrase := range phrases {
				more[0][n] = document.Cell{Text: phrase.Text, Pos: lines[i].Pos}
			}
		}
		if _, numbered := f.rowLabel(more.Text(0, 0), nil); numbered && lines[i].Pos.Page > page && more.Width() == grid.Width() {
			grid, taken = append(grid, more...), i+1
		} else if lines[i].Grid != nil {
			break
		}
	}
	return grid, taken
}

// layOutGrid takes the tables out of a grid one by one, and lays out the rest as lines.
func (f *Found) layOutGrid(line *layout.Line) {
	grid := make(layout.Grid, len(line.Grid))
	for i, row := range line.Grid {
		grid[i] = slices.Clone(row)
	}
	f.takeTables(grid, line.Section)
	if turned := grid.Transposed(); f.takeTables(turned, line.Section) {
		grid = turned.Transposed()
	}
	f.layOut(layout.Flatten(grid, f.blockColumns(grid), line.Section))
}

func (f *Found) takeTables(grid layout.Grid, section string) (found bool) {
	for {
		reading, ok := f.readGrid(grid)
		if !ok {
			return found
		}
		found = true
		var lines []layout.Line
		for _, row := range grid[reading.top : reading.bottom+1] {
			cells := row[min(reading.left, len(row)):min(reading.right+1, len(row))]
			if len(cells) > 0 {
				lines = append(lines, layout.Line{Pos: cells[0].Pos, Text: layout.RowText(cells), Section: section})
			}
			for i := range cells {
				cells[i].Text = ""
			}
		}
		f.keepTabular(reading.piece, lines)
		reading.keep()
	}
}

// keepTabular adds the lines of a table or a trace, and gives the piece their place.
func (f *Found) keepTabular(piece *ink.Piece, lines []layout.Line) {
	piece.From, piece.To = len(f.Lines), len(f.Lines)+len(lines)-1
	piece.Section, piece.Pos = lines[0].Section, lines[0].Pos
	for _, line := range lines {
		f.Lines = append(f.Lines, Line{Line: line, Used: true, tabular: true})
		f.claimLine(piece, len(f.Lines)-1)
	}
}

// headsState reports whether text opens with the heading of a state.
func (f *Found) headsState(text string) bool {
	c := f.Read(text)
	label, ok := c.Label()
	return ok && (c.Sees(":={") || !label.Bare() && (c.Done() || c.Sees("(") || strings.HasPrefix(c.Text[c.At:], "\n")))
}

func (f *Found) hasItem(text string) bool {
	if !strings.ContainsAny(text, "→>=:") {
		return false
	}
	for c := f.Read(text); !c.Done(); {
		if w, ok := c.Rule(); ok && w.Dotted {
			return true
		} else if !ok {
			c.Skip()
		}
	}
	return false
}

// blockColumns finds the columns at which states that stand side by side begin.
func (f *Found) blockColumns(grid layout.Grid) []int {
	var starts []int
	for column := range grid.Width() {
		heads, items := false, false
		for row := range grid {
			heads = heads || f.headsState(grid.Text(row, column))
			items = items || f.hasItem(grid.Text(row, column))
			items = items || f.headsState(grid.Text(row, column)) && f.hasItem(grid.Text(row, column+1))
		}
		if heads && items {
			starts = append(starts, column)
		}
	}
	return starts
}

// sideBySide reads states typed in columns, down to the next line that is not part of them.
func (f *Found) sideBySide(lines []layout.Line) (taken int) {
	if text := strings.TrimSpace(lines[0].Text); !strings.Contains(text, "  ") && !strings.ContainsAny(text, "\t|") {
		return 0
	}
	var lefts []float64
	phrases := lines[0].Phrases(usualTab)
	for i, phrase := range phrases {
		// A label after an arrow or an equals sign is a target, not a heading.
		// So is a last one, with nothing of its own, after an item.
		target := i == len(phrases)-1 && !strings.ContainsAny(phrase.Text, ":=") && f.hasItem(lines[0].Text)
		if f.headsState(phrase.Text) && !target && (i == 0 || !strings.ContainsAny(lastRune(phrases[i-1].Text), "=>→")) {
			lefts = append(lefts, phrase.Left)
		}
	}
	if len(lefts) < 2 || !f.headsState(phrases[0].Text) {
		return 0
	}
	items := f.hasItem(lines[0].Text)
	if items && strings.HasSuffix(lines[0].Text, ":") {
		return 0 // states one after another, of which the last goes on below
	}
	for taken = 1; taken < len(lines) && lines[taken].Section == lines[0].Section; taken++ {
		text := lines[taken].Text
		if f.headsState(strings.TrimLeft(text, " |")) || !layout.IsRule(text) && !f.hasItem(text) && (!items || !strings.ContainsAny(text, "}→>=")) {
			break
		}
		items = items || f.hasItem(text)
	}
	if !items || taken == 1 {
		return 0
	}
	for _, line := range layout.Unweave(lines[:taken], lefts, usualTab) {
		f.Lines = append(f.Lines, Line{Line: line})
	}
	return taken
}

func lastRune(text string) string {
	runes := []rune(text)
	return string(runes[len(runes)-1:])
}

// typedItemGrid reads a line between bars as its cells, so that the bars do not pass for alternatives.
func (f *Found) typedItemGrid(lines []layout.Line) (taken int) {
	line := lines[0]
	text := strings.TrimSpace(line.Text)
	if len(text) < 2 || text[0] != '|' || text[len(text)-1] != '|' || f.Names("|") {
		return 0
	}
	line.Text = strings.ReplaceAll(text, "|", "\t")
	f.Lines = append(f.Lines, Line{Line: line})
	return 1
}

// LooksTechnical reports whether text has the marks of an answer rather than of prose.
func LooksTechnical(text string) bool {
	marks := 0 // in halves: a number alone says little
	for c := lex.Plain(text); !c.Done(); {
		if label, ok := c.Label(); ok && label.Bare() {
			marks++
		} else if ok || c.AnyArrow() || c.EatOne("{}|•=$") {
			marks += 2
		} else if word := c.Skip(); len(word) > 2 {
			marks -= 2
		}
	}
	return marks >= 3
}
