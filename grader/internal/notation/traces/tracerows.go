package traces

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// fieldOf gives what a title says its column holds: vocab.Stack, vocab.Input, vocab.Action or nothing.
func fieldOf(title string) vocab.Sense {
	if len(title) > 48 {
		return 0
	}
	switch senses := lex.Senses(title); {
	case senses.Has(vocab.Input):
		return vocab.Input
	case senses.Has(vocab.Stack | vocab.Symbols):
		return vocab.Stack
	case senses.Has(vocab.Action | vocab.Reduce | vocab.Shift), strings.EqualFold(title, "output"), strings.HasPrefix(strings.ToLower(title), "produ"):
		return vocab.Action
	}
	return 0
}

// columnOf is fieldOf for a table, which may also have a column for the goto after each reduction.
func columnOf(title string) vocab.Sense {
	if strings.EqualFold(title, "goto") {
		return vocab.Goto
	}
	return fieldOf(title)
}

// traceGrid reads the trace whose titles are in a row. One without titles is read as lines.
func (f *reader) traceGrid(grid layout.Grid, top int) (ink.Block, bool) {
	fields := make([]vocab.Sense, len(grid[top]))
	for i, cell := range grid[top] {
		fields[i] = columnOf(cell.Text)
	}
	anchor := slices.Index(fields, vocab.Input)
	if anchor < 0 || top+1 >= len(grid) {
		return ink.Block{}, false
	}
	if f.symbolsIn(grid[top+1]) > 2 && grid.Text(top, anchor+1) == "" {
		return ink.Block{}, false // "Input" stands over the terminals of a table
	}
	area := layout.Region{Top: top, Bottom: top, Left: anchor, Right: anchor}
	for grid.Text(top, area.Left-1) != "" {
		area.Left--
	}
	for grid.Text(top, area.Right+1) != "" {
		area.Right++
	}
	var rows []traceRow
	for row := top + 1; row < len(grid) && row <= area.Bottom+2; row++ {
		if r, filled := gridTraceRow(grid, row, fields, area); filled {
			if _, _, ok := f.input(r.input); !r.hasInput && len(r.actions) == 0 || !ok && len(rows) == 0 {
				break
			}
			rows, area.Bottom = append(rows, r), row
		}
	}
	if len(rows) == 0 {
		return ink.Block{}, false
	}
	piece := &ink.Piece{}
	traces := f.buildTraces(rows, piece)
	return ink.Block{Region: area, Whole: piece, Parts: ink.Parts(traces)}, len(piece.Doubts) <= len(rows)*2/3
}

func gridTraceRow(grid layout.Grid, row int, fields []vocab.Sense, area layout.Region) (r traceRow, filled bool) {
	for i := area.Left; i <= area.Right; i++ {
		text := grid.Text(row, i)
		if text == "" {
			continue
		}
		if !filled {
			r.pos, filled = grid[row][i].Pos, true
		}
		switch fields[i] {
		case vocab.Input:
			if !r.hasInput || len(text) > len(r.input) {
				r.input, r.hasInput = text, true
			}
		case vocab.Stack:
			r.stacks = append(r.stacks, text)
		case vocab.Action:
			r.actions = append(r.actions, text)
		case vocab.Goto:
			r.goesTo = text
		}
	}
	return r, filled
}

func ends(step answer.Step) bool {
	return step.Action.Kind == answer.Accept || step.Action.Kind == answer.Reject
}

// startsRun reports whether steps begin as a parser does, with an empty stack and input to read.
func startsRun(steps []answer.Step) bool {
	return (len(steps) > 2 || len(steps) == 2 && steps[0].Action.Kind != answer.NoAction) && len(steps[0].Symbols) == 0 && len(steps[0].States) <= 1 && len(steps[0].Input) > 0
}

func (f *reader) isTraceTitles(text string) bool {
	if len(text) > 160 || strings.ContainsAny(text, ":.$=→>") {
		return false
	}
	senses := lex.Senses(text)
	return senses.Has(vocab.Input) && senses.Has(vocab.Stack|vocab.Symbols) && (len(strings.Fields(text)) <= 8 || strings.ContainsAny(text, "|\t"))
}

// lineTraceRow sorts the fields of a line by what they hold. Only within a trace may the input lack its end marker.
func (f *reader) lineTraceRow(line *layout.Line, within bool) (traceRow, bool) {
	if !within && !f.mayStartTrace(line.Text) {
		return traceRow{}, false
	}
	for _, lax := range [...]bool{false, true} {
		var first traceRow
		for _, cut := range [...]func(*layout.Line) []string{f.barredFields, f.wideFields, f.commaFields, f.narrowFields} {
			// A lone end marker may be the bottom of the stack, so a cut that finds more input is better.
			if row, ok := f.sortFields(cut(line), line.Pos, lax); ok && (len(row.input) > 1 || len(row.stacks) > 0) {
				return row, true
			} else if ok && !first.hasInput {
				first = row
			}
		}
		if first.hasInput || !within {
			return first, first.hasInput
		}
	}
	// A row with an action alone, such as the closing "accept".
	text := strings.Trim(line.Text, " \t|")
	act, ok := f.stepAction(text)
	return traceRow{pos: line.Pos, actions: []string{text}}, ok && within && len(text) < 24 && act.Rule == nil && !strings.ContainsAny(text, "$#")
}

// mayStartTrace is a quick test that most lines fail: a first row has an end marker, and no rule or set before it.
func (f *reader) mayStartTrace(text string) bool {
	end := max(strings.LastIndexAny(text, "$#⊣↓"), strings.LastIndex(text, "EOF"), strings.LastIndex(text, "eof"))
	if end < 0 {
		return false
	}
	before := text[:end]
	return !strings.ContainsAny(before, "→•") && !strings.Contains(before, "->") && !strings.Contains(before, "::=") && (f.Names("{") || !strings.Contains(before, "{"))
}

func (f *reader) sortFields(fields []string, pos document.Pos, within bool) (traceRow, bool) {
	row := traceRow{pos: pos}
	at, best := -1, -1
	for i, field := range fields {
		act, isAction := f.stepAction(field)
		if isAction = isAction && len(act.Text) > 1; isAction && at > 0 && !f.isInput(field) && (best >= MostSteps || i == len(fields)-1) {
			break
		}
		symbols, ended, ok := f.input(field)
		score := len(symbols)
		if ended {
			score += MostSteps
		} else if i > 0 {
			score = i // without the marker, the input is the last field that could be
		}
		if ok && (ended || within && i > 0 && !isAction) && score >= best {
			at, best = i, score
		}
	}
	if at < 0 {
		return row, false
	}
	row.input, row.hasInput = fields[at], true
	stacks := stackReader{reader: f, prefix: statePrefix(fields)}
	for i, field := range fields {
		_, isAction := f.stepAction(field)
		_, _, isStack := stacks.tokens(field)
		switch {
		case i == at:
		case i < at && isStack && (!isAction || i == at-1 || !strings.Contains(field, " ")), i > at && at == 0 && isStack && (!isAction || i == 1 && len(fields) > 2):
			row.stacks = append(row.stacks, field)
		case isAction:
			row.actions = append(row.actions, field)
		case i < at:
			return row, false
		}
	}
	return row, len(fields) > 1
}

func (f *reader) isInput(field string) bool {
	_, ended, ok := f.input(field)
	return ok && ended
}

// typedTrace reads a trace typed as lines, each with a stack and then the input that remains.
func (f *reader) typedTrace(lines []layout.Line) (ink.Block, bool) {
	titled := f.isTraceTitles(lines[0].Text)
	first, ok := f.lineTraceRow(&lines[0], false)
	if !titled && !ok {
		return ink.Block{}, false
	}
	var rows []traceRow
	if !titled {
		rows = append(rows, first)
	}
	body := layout.BodyLines(lines, func(line *layout.Line) bool {
		row, ok := f.lineTraceRow(line, titled || len(rows) > 0)
		if ok {
			rows = append(rows, row)
		}
		return ok
	})
	if len(body) == 0 {
		return ink.Block{}, false
	}
	piece := &ink.Piece{}
	traces := f.buildTraces(rows, piece)
	if len(traces) == 0 || !startsRun(traces[0].Steps) && (!titled || len(traces[0].Steps[0].Symbols) > 1) {
		return ink.Block{}, false
	}
	return ink.Block{Region: layout.Region{Bottom: body[len(body)-1]}, Whole: piece, Parts: ink.Parts(traces)}, true
}

// symbolsIn counts the symbols that have a cell of a row to themselves.
func (f *reader) symbolsIn(row []document.Cell) int {
	var symbols lr.Set
	for _, cell := range row {
		if symbol, ok := f.ColumnTitle(cell.Text); ok {
			symbols.Add(symbol)
		}
	}
	return symbols.Len()
}
