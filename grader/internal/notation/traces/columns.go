package traces

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A field is what a column or a key holds.
type field int

const (
	remark field = iota // or whatever else the other fields say already
	stack
	remaining
	action
	topState
	nextState
)

// fieldOf gives what a title says that its column holds.
func fieldOf(title string) field {
	if len(title) > 48 {
		return remark
	}
	switch senses := lex.Senses(title); {
	case senses.Has(vocab.Input):
		return remaining
	case senses.Has(vocab.Stack | vocab.Symbols):
		return stack
	case senses.Has(vocab.Action | vocab.Reduce | vocab.Shift), strings.EqualFold(title, "output"), strings.HasPrefix(strings.ToLower(title), "produ"):
		return action
	case senses.Has(vocab.Goto):
		return nextState
	}
	return remark
}

// A sheet is the part of a grid that a trace takes up.
type sheet struct {
	*ink.Page
	layout.Region
	titles []document.Cell
	body   layout.Grid // one row for each step, wrapped cells joined
	input  int         // the column
	output int         // the column of the productions used so far, or -1
	piece  *ink.Piece
}

// Grid reads the trace whose titles are in a row, or that begins in the first row without any.
func Grid(page *ink.Page, grid layout.Grid, top int) (ink.Block, bool) {
	s := sheet{Page: page, Region: layout.Region{Top: top, Bottom: top}, titles: grid[top], output: -1, piece: &ink.Piece{}}
	if s.input = s.titledInput(grid); s.input < 0 {
		s.input = s.shrinking(grid[top+1:])
	}
	isTitles := s.input >= 0 && !s.isInput(grid.Text(top, s.input))
	if top == 0 && !isTitles {
		s.input, s.titles, s.Bottom = s.shrinking(grid), nil, -1
	}
	anchor, titled := s.input, fieldOf(s.title(s.input)) == remaining
	if s.input < 0 {
		s.titles, s.Bottom = grid[top], top
		if anchor, titled = s.withoutInput(grid); !titled {
			return ink.Block{}, false
		}
	}
	isFilled := func(column int) bool {
		isTitled := grid.Text(top, column) != ""
		hasCells := !titled && grid.Text(top+2, column) != ""
		return isTitled || hasCells || counts(columnOf(grid[top+1:], column))
	}
	for s.Left = anchor; isFilled(s.Left - 1); {
		s.Left--
	}
	for s.Right = anchor; isFilled(s.Right + 1); {
		s.Right++
	}
	if s.gather(grid); len(s.body) == 0 {
		return ink.Block{}, false
	}
	rows := s.rows()
	traces := build(s.Page, rows, s.piece)
	if len(traces) == 0 || !titled && !speaksForItself(rows, traces[0]) {
		return ink.Block{}, false
	}
	traces[0].peeks = traces[0].peeks || anchor != s.input
	return ink.Block{Region: s.Region, Whole: s.piece, Parts: ink.Parts(traces)}, unread(s.piece) <= len(rows)*2/3
}

// unread counts the fields that could not be read.
func unread(piece *ink.Piece) (count int) {
	for _, doubt := range piece.Doubts {
		count += oneIf(doubt.Reason == answer.Unread)
	}
	return count
}

func (s *sheet) title(column int) string { return layout.Grid{s.titles}.Text(0, column) }

func (s *sheet) hasTitle(f field) bool {
	return slices.ContainsFunc(s.titles, func(title document.Cell) bool { return fieldOf(title.Text) == f })
}

func (s *sheet) isInput(text string) bool {
	in, ok := readInput(s.Page, text)
	return ok && (in.ended || len(in.symbols) > 0)
}

// titledInput gives the column that is called the input. Of several, it is the one with most under it.
func (s *sheet) titledInput(grid layout.Grid) int {
	found := -1
	for i, cell := range s.titles {
		below := grid.Text(s.Top+1, i)
		if fieldOf(cell.Text) == remaining && s.isInput(below) && len(below) > len(grid.Text(s.Top+1, found)) {
			found = i
		}
	}
	_, nextIsSymbol := s.ColumnTitle(grid.Text(s.Top+1, found+1))
	if found >= 0 && nextIsSymbol && s.title(found+1) == "" {
		return -1 // "Input" stands over the terminals of a table
	}
	return found
}

// withoutInput finds the stack of a trace that shows only the next symbol of the input, or none of it.
func (s *sheet) withoutInput(grid layout.Grid) (anchor int, ok bool) {
	anchor = slices.IndexFunc(s.titles, func(title document.Cell) bool {
		return fieldOf(title.Text) == stack && lex.Senses(title.Text).Has(vocab.Trace)
	})
	if anchor < 0 || !s.hasTitle(action) {
		return 0, false
	}
	s.input = slices.IndexFunc(grid[min(s.Top+1, len(grid)-1)], func(cell document.Cell) bool {
		symbol, isSymbol := s.Lone(cell.Text)
		return isSymbol && symbol != lr.End
	})
	if s.input < 0 || s.input == anchor {
		s.input = len(s.titles) + 1 // a column that is empty
	}
	return anchor, true
}

// shrinking finds a column whose first rows are terminals, each the row above or the end of it.
func (s *sheet) shrinking(rows layout.Grid) int {
	const sample = 4
	if len(rows) < 3 {
		return -1
	}
	for column := range rows[0] {
		first, ok := readInput(s.Page, rows.Text(0, column))
		above := first
		for i := 1; i < min(len(rows), sample) && ok && len(first.symbols) > 0; i++ {
			here, isInput := readInput(s.Page, rows.Text(i, column))
			read := len(above.symbols) - len(here.symbols)
			readsOne := read == 0 || read == 1
			ok, above = isInput && readsOne && slices.Equal(above.symbols[read:], here.symbols), here
		}
		isTelling := len(first.symbols) > 1 || above.ended
		if ok && isTelling && len(above.symbols) < len(first.symbols) {
			return column
		}
	}
	return -1
}

func columnOf(rows layout.Grid, column int) []string {
	texts := make([]string, len(rows))
	for i := range rows {
		texts[i] = rows.Text(i, column)
	}
	return texts
}

// gather takes the rows down to the end of the trace.
func (s *sheet) gather(grid layout.Grid) {
	for at := s.Bottom + 1; at < len(grid) && at <= s.Bottom+2; at++ {
		cells := make([]document.Cell, max(s.Right, s.input)+1)
		for i := s.Left; i <= s.Right; i++ {
			if cells[i] = grid.Cell(at, i); len(s.body) > 0 && lex.OneOf(cells[i].Text, `"〃`) {
				cells[i].Text = s.body[len(s.body)-1][i].Text
			}
		}
		text := cells[s.input].Text
		acts := slices.ContainsFunc(cells, func(cell document.Cell) bool { return readDeed(s.Page, cell.Text).Kind != answer.NoAction })
		switch {
		case layout.IsEmpty(cells):
			continue
		case text != "" && text == s.title(s.input): // on a new page
		case at == s.Bottom+1 && s.wraps(cells):
			for i, cell := range cells {
				above := &s.body[len(s.body)-1][i]
				above.Text = strings.TrimSpace(above.Text + " " + cell.Text)
			}
		case s.isInput(text), acts, text != "" && !layout.IsEmpty(cells[:s.input]) && at == s.Bottom+1:
			s.body = append(s.body, cells)
		default:
			return
		}
		s.Bottom = at
	}
}

// wraps reports whether a line is the rest of the cells above it: it is no step by itself.
func (s *sheet) wraps(cells []document.Cell) bool {
	if len(s.body) == 0 {
		return false
	}
	above, _ := readInput(s.Page, s.body[len(s.body)-1][s.input].Text)
	first, _ := readInput(s.Page, s.body[0][s.input].Text)
	if cells[s.input].Text != "" {
		if len(s.body) == 1 && !first.ended {
			return layout.IsEmpty(cells[:s.input])
		}
		return first.ended && !above.ended && layout.IsEmpty(cells[s.input+1:])
	}
	accepts := func(cell document.Cell) bool {
		return len(cell.Text) > 2 && readDeed(s.Page, cell.Text).Kind == answer.Accept
	}
	if !layout.IsEmpty(cells[:s.input]) && slices.ContainsFunc(s.body[len(s.body)-1], accepts) {
		return false // the last stack is too short to wrap
	}
	for i, cell := range cells {
		d := readDeed(s.Page, cell.Text)
		c := s.Read(cell.Text)
		isOwnAction := d.Kind != answer.NoAction && !d.Goto && !c.StartsRule()
		if isOwnAction || cell.Text != "" && s.body[len(s.body)-1][i].Text == "" {
			return false
		}
	}
	return above.ended || len(above.symbols) > 0
}

// rows sorts the cells into fields.
func (s *sheet) rows() []row {
	s.recast()
	fields := s.fields()
	rows := make([]row, len(s.body))
	for n, cells := range s.body {
		r := &rows[n]
		for i, cell := range slices.Backward(cells) {
			if cell.Text != "" {
				r.pos = cells[i].Pos
			}
		}
		for i, cell := range cells {
			r.put(fields[i], cell.Text)
			if fields[i] == remark && len(cell.Text) > 3 && ink.Leftover(s.Lexicon, cell.Text, true).Looks.Has(ledger.Retraction|ledger.Alternative) {
				s.piece.Doubt(answer.Ambiguous, cell.Pos, cell.Text)
			}
		}
	}
	return rows
}

func (r *row) put(f field, text string) {
	switch {
	case text == "":
	case f == stack:
		r.stacks = append(r.stacks, text)
	case f == remaining:
		r.input = text
	case f == action:
		r.actions = append(r.actions, text)
	case f == topState:
		r.top = text
	case f == nextState:
		r.goesTo = text
	}
}

func oneIf(holds bool) int {
	if holds {
		return 1
	}
	return 0
}
