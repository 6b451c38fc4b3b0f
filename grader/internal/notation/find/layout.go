package find

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/sets"
	"lrgrade/grader/internal/notation/states"
	"lrgrade/grader/internal/notation/tables"
	"lrgrade/grader/internal/notation/traces"
)

// layOut reads the tables and traces among the lines, and fills f.Lines.
func (f *Found) layOut(lines []layout.Line) {
	lines = states.Unwrapped(f.Page, traces.Parted(lines))
	for len(lines) > 0 {
		taken := 1
		switch line := &lines[0]; {
		case line.Grid != nil:
			whole := *line
			whole.Grid, taken = f.carriedOver(lines)
			f.layOutGrid(&whole)
		case line.Picture != nil || line.Blank():
			f.Lines = append(f.Lines, ink.Line{Line: *line})
		default:
			taken = f.layOutText(lines)
		}
		lines = lines[taken:]
	}
}

func (f *Found) layOutText(lines []layout.Line) (taken int) {
	if text, ok := states.NumbersAfter(f.Page, lines[0].Text); ok {
		line := lines[0]
		line.Text, line.Words = text, nil
		f.Lines = append(f.Lines, ink.Line{Line: line})
		return 1
	}
	if c := f.Read(strings.TrimLeft(lines[0].Text, " [")); c.StartsRule() {
		f.Lines = append(f.Lines, ink.Line{Line: lines[0]})
		return 1
	}
	for _, read := range [...]func(*ink.Page, []layout.Line) (ink.Block, bool){traces.Typed, tables.Typed} {
		if block, ok := read(f.Page, lines); ok {
			f.keep(block, lines[:block.Bottom+1])
			return block.Bottom + 1
		}
	}
	for _, read := range [...]func([]layout.Line) int{f.sideBySide, f.typedItemGrid} {
		if taken = read(lines); taken > 0 {
			return taken
		}
	}
	f.Lines = append(f.Lines, ink.Line{Line: lines[0]})
	return 1
}

// readGrid finds the first table of any kind in a grid.
func (f *Found) readGrid(grid layout.Grid) (ink.Block, bool) {
	for top := range grid {
		for _, read := range [...]func(*ink.Page, layout.Grid, int) (ink.Block, bool){traces.Grid, sets.Grid, tables.Grid} {
			if reading, ok := read(f.Page, grid, top); ok {
				return reading, true
			}
		}
	}
	return ink.Block{}, false
}

// carriedOver gives a grid with the rows that a page break has parted from it.
func (f *Found) carriedOver(lines []layout.Line) (grid layout.Grid, taken int) {
	grid, taken = slices.Clip(lines[0].Grid), 1
	for i, page := 1, lines[0].Pos.Page; i < len(lines) && i <= taken+4 && page > 0 && lines[i].Section == lines[0].Section; i++ {
		more := lines[i].Grid
		if phrases := lines[i].Phrases(layout.UsualTab); more == nil {
			more = layout.Grid{make([]document.Cell, len(phrases))}
			for n, phrase := range phrases {
				more[0][n] = document.Cell{Text: phrase.Text, Pos: lines[i].Pos}
			}
		}
		if tables.NamesRow(f.Page, more.Text(0, 0)) && lines[i].Pos.Page > page && more.Width() == grid.Width() {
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
		for _, row := range grid[reading.Top : reading.Bottom+1] {
			cells := row[min(reading.Left, len(row)):min(reading.Right+1, len(row))]
			if len(cells) > 0 {
				lines = append(lines, layout.Line{Pos: cells[0].Pos, Text: layout.RowText(cells), Section: section})
			}
			for i := range cells {
				cells[i].Text = ""
			}
		}
		f.keep(reading, lines)
	}
}

// blockColumns finds the columns at which states that stand side by side begin.
func (f *Found) blockColumns(grid layout.Grid) []int {
	var starts []int
	for column := range grid.Width() {
		heads, items := false, false
		for row := range grid {
			heads = heads || f.HeadsState(grid.Text(row, column))
			items = items || f.HasItem(grid.Text(row, column))
			items = items || f.HeadsState(grid.Text(row, column)) && f.HasItem(grid.Text(row, column+1))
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
	phrases := lines[0].Phrases(layout.UsualTab)
	for i, phrase := range phrases {
		// A label after an arrow or an equals sign is a target, not a heading.
		// So is a last one, with nothing of its own, after an item.
		target := i == len(phrases)-1 && !strings.ContainsAny(phrase.Text, ":=") && f.HasItem(lines[0].Text)
		if f.HeadsState(phrase.Text) && !target && (i == 0 || !strings.ContainsAny(lex.LastRune(phrases[i-1].Text), "=>→")) {
			lefts = append(lefts, phrase.Left)
		}
	}
	if len(lefts) < 2 || !f.HeadsState(phrases[0].Text) {
		return 0
	}
	items := f.HasItem(lines[0].Text)
	if items && strings.HasSuffix(lines[0].Text, ":") {
		return 0 // states one after another, of which the last goes on below
	}
	for taken = 1; taken < len(lines) && lines[taken].Section == lines[0].Section; taken++ {
		text := lines[taken].Text
		if f.HeadsState(strings.TrimLeft(text, " |")) || !layout.IsRule(text) && !f.HasItem(text) && (!items || !strings.ContainsAny(text, "}→>=")) {
			break
		}
		items = items || f.HasItem(text)
	}
	if !items || taken == 1 {
		return 0
	}
	for _, line := range layout.Unweave(lines[:taken], lefts, layout.UsualTab) {
		f.Lines = append(f.Lines, ink.Line{Line: line})
	}
	return taken
}

// typedItemGrid reads a line between bars as its cells, so that the bars do not pass for alternatives.
func (f *Found) typedItemGrid(lines []layout.Line) (taken int) {
	line := lines[0]
	text := strings.TrimSpace(line.Text)
	if len(text) < 2 || text[0] != '|' || text[len(text)-1] != '|' || f.Names("|") {
		return 0
	}
	line.Text = strings.ReplaceAll(text, "|", "\t")
	f.Lines = append(f.Lines, ink.Line{Line: line})
	return 1
}

// keep adds the lines of a table or a trace to the page, and gives its pieces their place.
func (f *Found) keep(block ink.Block, lines []layout.Line) {
	whole := block.Whole
	whole.From, whole.To = len(f.Lines), len(f.Lines)+len(lines)-1
	whole.Section, whole.Pos = lines[0].Section, lines[0].Pos
	for _, line := range lines {
		f.Lines = append(f.Lines, ink.Line{Line: line, Hold: ink.Owned})
		f.ClaimLine(whole, len(f.Lines)-1)
	}
	for _, part := range block.Parts {
		part.Place().Within(whole)
		switch part := part.(type) {
		case *sets.Set:
			f.Sets = append(f.Sets, part)
		case *sets.Nullable:
			f.Nullables = append(f.Nullables, part)
		case *traces.Trace:
			f.Traces = append(f.Traces, part)
		case *tables.Predictions:
			f.Predictions = append(f.Predictions, part)
		case *tables.Table:
			if f.Tables, f.MovesWithE = append(f.Tables, part), part.MovesWithE; part.StateNames != nil {
				f.StateNames = part.StateNames
			}
		}
	}
}
