package predictive

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// columns says where the fields of a grid are. A column that it lacks is -1.
type columns struct {
	stack, input int
	actions      []int
	left, right  int
}

// Grid reads the trace that begins in a row, with its titles or without.
func Grid(page *ink.Page, grid layout.Grid, top int) (ink.Block, bool) {
	first := top
	if isTitles(layout.RowText(grid[top])) {
		first++
	}
	if first+1 >= len(grid) {
		return ink.Block{}, false
	}
	stack := slices.IndexFunc(grid[first], func(cell document.Cell) bool { return isFirstStack(page.Lexicon, cell.Text) })
	if stack < 0 {
		return ink.Block{}, false
	}
	c := findColumns(page.Lexicon, grid[top:], first-top, stack)
	if !c.beginsRun(page.Lexicon, grid, first, first > top) {
		return ink.Block{}, false
	}
	var rows []row
	var asides []document.Cell
	bottom := first
	for i := first; i < len(grid) && !isTitles(layout.RowText(grid[i])); i++ {
		r, ok := c.row(page.Lexicon, grid, i)
		if !ok {
			break
		}
		rows, asides, bottom = append(rows, r), append(asides, c.asides(grid[i])...), i
	}
	block, ok := build(page.Lexicon, rows, layout.Region{Top: top, Bottom: bottom, Left: c.left, Right: c.right})
	for _, cell := range asides {
		if lex.Senses(cell.Text).Has(vocab.Or | vocab.Retract) {
			block.Whole.Doubt(answer.Ambiguous, cell.Pos, cell.Text)
		}
	}
	return block, ok
}

func isTitles(text string) bool {
	const longest = 200
	if len(text) > longest || strings.ContainsAny(text, "$→>={") || strings.IndexAny(text, "0123456789") == 0 {
		return false
	}
	senses := lex.Senses(text)
	return senses.Has(vocab.Stack) && senses.Has(vocab.Input|vocab.Action)
}

// findColumns takes the columns around the stack's that are not empty, and knows them by what they hold.
func findColumns(lexicon *lex.Lexicon, grid layout.Grid, first, stack int) columns {
	const sampled = 4
	sample := grid[:min(len(grid), first+sampled)]
	isUsed := func(column int) bool {
		return column >= 0 && slices.ContainsFunc(sample, func(row []document.Cell) bool { return column < len(row) && row[column].Text != "" })
	}
	c := columns{stack: stack, input: -1, left: stack, right: stack}
	for isUsed(c.left - 1) {
		c.left--
	}
	for isUsed(c.right + 1) {
		c.right++
	}
	for column := c.left; column <= c.right; column++ {
		title, text := lex.Senses(grid.Text(first-1, column)), grid.Text(first, column)
		acts := func(row []document.Cell) bool {
			action, ok := readAction(lexicon, layout.Grid{row}.Text(0, column))
			return ok && (!action.HasNumber || column > stack)
		}
		countsSteps := column <= stack && isNumber(text)
		switch {
		case column == stack || title.Has(vocab.Step) && !title.Has(vocab.Action):
		case isFirstInput(lexicon, text) && !title.Has(vocab.Action) && !countsSteps:
			if c.input < 0 || len(text) > len(grid.Text(first, c.input)) {
				c.input = column
			}
		case title.Has(vocab.Action) || slices.ContainsFunc(sample[first:], acts):
			c.actions = append(c.actions, column)
		}
	}
	return c
}

// beginsRun tells a trace from a table of sets or predictions, whose first row also begins with the start symbol.
func (c columns) beginsRun(lexicon *lex.Lexicon, grid layout.Grid, first int, titled bool) bool {
	if titled {
		return c.input >= 0 || len(c.actions) > 0
	}
	stack, _ := readField(lexicon, grid.Text(first, c.stack))
	input, _ := readField(lexicon, grid.Text(first, c.input))
	next, _ := readField(lexicon, grid.Text(first+1, c.input))
	return stack.ended && input.ended && next.ended
}

// row gives false past the end of the trace. A last row may hold only its action.
func (c columns) row(lexicon *lex.Lexicon, grid layout.Grid, i int) (row, bool) {
	if len(grid[i]) == 0 {
		return row{}, false
	}
	r := row{pos: grid[i][min(c.stack, len(grid[i])-1)].Pos}
	for _, column := range c.actions {
		r.action = strings.TrimSpace(r.action + " " + grid.Text(i, column))
	}
	stack, input := grid.Text(i, c.stack), grid.Text(i, c.input)
	if stack == "" && input == "" {
		return r, r.action != ""
	}
	if r.stack = &stack; c.input >= 0 {
		r.input = &input
	}
	_, isStack := readField(lexicon, stack)
	return r, isStack || input != ""
}

// asides gives the cells of a row that are neither stack, input nor action.
func (c columns) asides(cells []document.Cell) []document.Cell {
	var asides []document.Cell
	for column := c.left; column <= min(c.right, len(cells)-1); column++ {
		if column != c.stack && column != c.input && !slices.Contains(c.actions, column) {
			asides = append(asides, cells[column])
		}
	}
	return asides
}
