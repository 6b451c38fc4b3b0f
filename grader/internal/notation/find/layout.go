package find

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/predictive"
	"lrgrade/grader/internal/notation/sets"
	"lrgrade/grader/internal/notation/states"
	"lrgrade/grader/internal/notation/tables"
	"lrgrade/grader/internal/notation/traces"
)

// layOut reads the tables and traces among the lines, and fills f.Lines.
func (f *Found) layOut(lines []layout.Line) {
	lines = unhyphenated(withRowNames(unfolded(lines)))
	lines = states.Unwrapped(f.Page, traces.Parted(lines))
	for len(lines) > 0 {
		taken := 1
		switch line := &lines[0]; {
		case line.Grid != nil:
			taken = f.layOutGrids(lines)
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
	if f.isStatement(&lines[0]) {
		f.Lines = append(f.Lines, ink.Line{Line: lines[0]})
		return 1
	}
	if block, ok := f.readTyped(lines); ok {
		f.keep(block, block.Own)
		f.layOut(block.Beside)
		return block.Bottom + 1
	}
	if block, above := tables.Footed(f.Page, lines[0]); above > 0 {
		f.Lines = f.Lines[:len(f.Lines)-above]
		f.keep(block, block.Own)
		return 1
	}
	for _, read := range [...]func([]layout.Line) int{f.sideBySide, f.typedMatrix, f.typedItemGrid} {
		if taken = read(lines); taken > 0 {
			return taken
		}
	}
	f.Lines = append(f.Lines, ink.Line{Line: lines[0]})
	return 1
}

// isStatement reports whether a line is items, a rule or a set, and so begins no block.
func (f *Found) isStatement(line *layout.Line) bool {
	if text := strings.TrimSpace(line.Text); line.OnlyItems && !strings.ContainsAny(text, "|\t") && !strings.Contains(text, "  ") {
		return true
	}
	c := f.Read(strings.TrimLeft(line.Text, " ["))
	return c.StartsRule() || isGoto(c) || sets.Opens(f.Page, c.Text)
}

// isGoto reports whether a line is just "goto(I0, a) = I1".
func isGoto(c lex.Cursor) bool {
	if !c.Eat("goto") {
		return false
	}
	if _, _, ok := c.Arguments(); !ok || !c.Eat("=") {
		return false
	}
	_, ok := c.Label()
	return ok && c.Done()
}

// readTyped reads a table or a trace that begins on the first line. It looks at a few lines before it looks at all.
func (f *Found) readTyped(lines []layout.Line) (ink.Block, bool) {
	const few, longestBreak = 40, 10
	for _, read := range [...]func(*ink.Page, []layout.Line) (ink.Block, bool){predictive.Typed, traces.Typed, tables.Typed} {
		block, ok := read(f.Page, lines[:min(len(lines), few)])
		if ok && len(lines) > few && block.Bottom >= few-longestBreak {
			block, ok = read(f.Page, lines)
		}
		if ok {
			return block, true
		}
	}
	return ink.Block{}, false
}

// readGrid finds the first table of any kind in a grid.
func (f *Found) readGrid(grid layout.Grid) (ink.Block, bool) {
	for top := range grid {
		for _, read := range [...]func(*ink.Page, layout.Grid, int) (ink.Block, bool){predictive.Grid, traces.Grid, sets.Grid, tables.Grid} {
			if reading, ok := read(f.Page, grid, top); ok {
				return reading, true
			}
		}
	}
	return ink.Block{}, false
}

// layOutGrids lays out a grid, with the rows that a page break or a few words have parted from it.
func (f *Found) layOutGrids(lines []layout.Line) (taken int) {
	const longestBreak = 4
	whole := lines[0]
	var between []layout.Line
	taken = 1
	for i := 1; i < min(len(lines), taken+longestBreak+1) && lines[i].Section == whole.Section; i++ {
		more := lines[i].Grid
		if more == nil && lines[i].Pos.Page > whole.Pos.Page {
			more = layout.Grid{layout.Under(lines[i].Phrases(layout.UsualTab), lines[i].Phrases(layout.UsualTab), lines[i].Pos)}
		}
		if f.goesOn(whole.Grid, more) {
			whole.Grid, between, taken = slices.Concat(whole.Grid, more), append(between, lines[taken:i]...), i+1
		} else if lines[i].Grid != nil {
			break
		}
	}
	f.layOutGrid(&whole)
	f.layOut(between)
	return taken
}

// goesOn reports whether some rows that have no titles are further rows of the table or the trace in a grid.
func (f *Found) goesOn(grid, more layout.Grid) bool {
	const sample = 8 // rows from the top of the grid, which hold its titles
	if len(more) == 0 || more.Width() != grid.Width() || !slices.ContainsFunc(more[0], hasDigit) {
		return false
	}
	if _, standsAlone := f.readGrid(more[:min(len(more), sample)]); standsAlone {
		return false
	}
	joined := slices.Concat(grid[:min(len(grid), sample)], more[:1])
	block, ok := f.readGrid(joined)
	return ok && block.Bottom == len(joined)-1
}

func hasDigit(cell document.Cell) bool { return strings.ContainsAny(cell.Text, "0123456789$") }

// layOutGrid takes the tables out of a grid one by one, and lays out the rest as lines.
func (f *Found) layOutGrid(line *layout.Line) {
	grid := make(layout.Grid, len(line.Grid))
	for i, row := range line.Grid {
		grid[i] = slices.Clone(row)
	}
	grid, _ = states.Spelled(f.Page, grid)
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
		linked := i > 0 && strings.ContainsAny(lex.LastRune(phrases[i-1].Text), "=>→")
		if f.HeadsState(phrase.Text) && !target && !linked {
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
		followsItems := items && strings.ContainsAny(text, "}→>=")
		if belongs := followsItems || layout.IsRule(text) || f.HasItem(text); !belongs || f.HeadsState(strings.TrimLeft(text, " |")) {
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

// typedMatrix reads a matrix of states by states that is typed with bars or tabs.
func (f *Found) typedMatrix(lines []layout.Line) (taken int) {
	const fewestCells = 3
	for _, delimiter := range [...]string{"|", "\t"} {
		if strings.Count(lines[0].Text, delimiter) < fewestCells {
			continue
		}
		if titles := lines[0].Split(delimiter); !f.HeadsState(titles[len(titles)/2].Text + ":") {
			continue
		}
		cut := layout.Delimited(lines, delimiter)
		grid := cut.Unbroken()
		if spelled, ok := states.Spelled(f.Page, grid); ok {
			f.layOut(layout.Flatten(spelled, nil, lines[0].Section))
			return cut.Lines[len(grid)-1] + 1
		}
	}
	return 0
}

// typedItemGrid reads a line between bars as its cells, so that the bars do not pass for alternatives.
func (f *Found) typedItemGrid(lines []layout.Line) (taken int) {
	line := lines[0]
	text := strings.TrimSpace(line.Text)
	if barred := len(text) > 1 && text[0] == '|' && text[len(text)-1] == '|'; !barred || f.Names("|") {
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
		case *predictive.Trace:
			f.PredictTraces = append(f.PredictTraces, part)
		case *tables.Predictions:
			f.Predictions = append(f.Predictions, part)
		case *tables.Table:
			f.addTables([]*tables.Table{part})
		}
	}
}
