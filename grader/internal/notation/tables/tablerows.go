package tables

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

// A tableReader builds a table from the rows of a grid.
type tableReader struct {
	*reader
	table        *Table
	names        map[string]bool
	withE        bool
	zeroIsBlank  bool
	rows         map[answer.Label]int
	read, unread int
}

func (f *reader) lrGrid(grid layout.Grid, top, names int, columns []column, symbols int) (ink.Block, bool) {
	words := f.wordNames(grid, top, names)
	for word := range words {
		if symbol, ok := f.Lone(word); ok && len(word) > 1 && !f.IsNonterminal(symbol) {
			return ink.Block{}, false // lines of sentential forms
		}
		if vocab.Of(word).Has(vocab.Conflict | vocab.Keep) {
			return ink.Block{}, false // a list of conflicts, on its side
		}
	}
	reader := func(movesWithE bool) tableReader {
		return tableReader{reader: f, table: &Table{Plain: true}, names: withAlphabet(words), withE: movesWithE, zeroIsBlank: fillsWithZeros(grid[top:]), rows: map[answer.Label]int{}}
	}
	r := reader(strings.HasPrefix(strings.ToLower(grid.Text(top+1, names)), "e0"))
	bottom := r.readRows(grid, top, names, columns)
	if !r.table.Plain && !r.table.shifts(f.Grammar) {
		r = reader(true)
		bottom = r.readRows(grid, top, names, columns)
	}
	if r.read == 0 || len(r.table.Rows) < 2 || r.unread > r.read*2/3 || symbols == 1 && r.unread > 0 || words != nil && (!r.table.moves() || r.unread > 2) {
		return ink.Block{}, false
	}
	for _, c := range columns {
		if c.symbol != answer.Foreign && c.symbol != f.Grammar.AddedStart() && !slices.Contains(r.table.Columns, c.symbol) {
			r.table.Columns = append(r.table.Columns, c.symbol)
		}
	}
	area := layout.Region{Top: top, Bottom: bottom, Left: names, Right: lastTitled(columns)}
	if columns[0].index > names+1 {
		area.Left = columns[0].index // the names are still needed for what stands between
	}
	block := ink.Block{Region: area, Whole: &r.table.Piece, Parts: []ink.Placed{r.table}}
	if r.table.MovesWithE = r.withE; len(words) > 1 {
		r.table.StateNames = words
	}
	return block, true
}

// fillsWithZeros reports whether 0 stands in more cells than could lead to any one state.
func fillsWithZeros(grid layout.Grid) bool {
	zeros := 0
	for _, row := range grid {
		for _, cell := range row {
			if cell.Text == "0" {
				zeros++
			}
		}
	}
	return zeros > len(grid)
}

func lastTitled(columns []column) int {
	for len(columns) > 1 && columns[len(columns)-1].symbol == answer.Foreign {
		columns = columns[:len(columns)-1]
	}
	return columns[len(columns)-1].index
}

// readRows reads down to the end of the table, and gives its last row.
func (r *tableReader) readRows(grid layout.Grid, top, names int, columns []column) (bottom int) {
	bottom, current := top, -1
	last := lastTitled(columns)
	for row := top + 1; row < len(grid) && row <= bottom+3; row++ {
		name := grid.Text(row, names)
		label, named := r.rowLabel(name, r.names)
		entries := slices.ContainsFunc(columns, func(c column) bool { return c.index <= last && grid.Text(row, c.index) != "" })
		_, seen := r.rows[label.Key]
		switch {
		case named && (row > bottom+1 || seen) && r.isLegend(grid, row, columns):
			return bottom
		case named:
			current = r.addRow(label, grid[row][names].Pos, layout.RowText(grid[row]))
		case !entries && name == "":
			continue
		case grid.Text(row, columns[0].index) == columns[0].title && name == grid.Text(top, names):
			// The titles again: on a new page, or over a new table.
			next, _ := r.rowLabel(grid.Text(row+1, names), r.names)
			if _, seen := r.rows[next.Key]; seen {
				return bottom
			}
			continue
		case name != "" || current < 0 || row > bottom+1 || r.isLegend(grid, row, columns):
			if entries && !r.isLegend(grid, row, columns) {
				r.table.Doubt(answer.Unread, grid[row][0].Pos, layout.RowText(grid[row]))
			}
			return bottom
		}
		if len(r.table.Rows) > mostRows {
			r.table.Refuse(grid[row][names].Pos, mostRows, answer.StatesOfAnswer)
			return len(grid) - 1
		}
		bottom = row
		for _, c := range columns {
			if c.index < len(grid[row]) && grid[row][c.index].Text != "" && (c.symbol != answer.Foreign || grid[row][c.index].Text != name) {
				r.readCell(&r.table.Rows[current], grid[row][c.index], c, columns)
			}
		}
	}
	return bottom
}

// isLegend reports whether a row holds something other than entries.
func (r *tableReader) isLegend(grid layout.Grid, row int, columns []column) bool {
	for _, c := range columns {
		if acts, _ := r.cell(grid.Text(row, c.index)); len(acts) > 0 && c.symbol != answer.Foreign {
			return false
		}
	}
	return true
}

func (r *tableReader) cell(text string) ([]lex.Act, bool) {
	if r.zeroIsBlank && text == "0" {
		return nil, true
	}
	c := r.Read(text)
	c.StateNames, c.MovesWithE = r.names, r.withE
	return c.Cell()
}

func (r *tableReader) addRow(label lex.Label, pos document.Pos, text string) int {
	if index, seen := r.rows[label.Key]; seen {
		if len(r.table.Rows)-1 != index {
			r.table.Doubt(answer.Rival, pos, text)
		}
		return index
	}
	r.rows[label.Key] = len(r.table.Rows)
	r.table.Rows = append(r.table.Rows, answer.Row{Pos: pos, Label: label.Key, Name: label.Name})
	return len(r.table.Rows) - 1
}

func (r *tableReader) readCell(row *answer.Row, cell document.Cell, c column, columns []column) {
	acts, ok := r.cell(cell.Text)
	if c.symbol == answer.Foreign {
		r.readUntitled(row, cell, c, acts)
		return
	}
	if !ok {
		r.unread++
		r.table.Doubt(answer.Unread, cell.Pos, cell.Text)
		return
	}
	for _, act := range acts {
		r.read++
		named := act.Bare || act.Text[0] == row.Name[0] // S5, where the rows are S0, S1 …
		r.table.Plain = r.table.Plain && act.Kind == answer.Move && (named || act.Goto || r.IsNonterminal(c.symbol))
		for _, under := range columns {
			if under.index >= c.index && under.index <= c.index+cell.Span && under.symbol != answer.Foreign {
				enter(row, cell.Pos, under.symbol, act.Action)
			}
		}
	}
}

// readUntitled reads a cell that stands under no symbol. An LR(0) table may have one action for a whole row.
func (r *tableReader) readUntitled(row *answer.Row, cell document.Cell, c column, acts []lex.Act) {
	forRow := lex.Senses(c.title).Has(vocab.Action|vocab.Reduce|vocab.By) || c.title == "" && len(row.Cells) == 0 && c.index <= 2
	for _, act := range acts {
		switch {
		case act.Kind == answer.Accept && c.title != "", act.Kind == answer.Accept && forRow:
			enter(row, cell.Pos, lr.End, act.Action)
			r.table.Plain = false
		case act.Kind == answer.Reduce && forRow:
			for _, terminal := range r.Grammar.Terminals() {
				enter(row, cell.Pos, terminal, act.Action)
			}
			r.table.Plain = false
		case !act.Bare || c.title == "" || len(c.title) < 4 || vocab.Of(c.title).Has(vocab.State):
			r.table.Doubt(answer.Unread, cell.Pos, strings.TrimSpace(c.title+" "+cell.Text))
		}
	}
}

// enter adds an action to a row, unless it is there already.
func enter(row *answer.Row, pos document.Pos, symbol lr.Symbol, action answer.Action) {
	at := slices.IndexFunc(row.Cells, func(cell answer.Cell) bool { return cell.Symbol == symbol })
	if at < 0 {
		row.Cells = append(row.Cells, answer.Cell{Pos: pos, Symbol: symbol, Actions: []answer.Action{action}})
	} else if cell := &row.Cells[at]; !hasAction(cell.Actions, action) {
		cell.Actions = append(cell.Actions, action)
	}
}

func hasAction(actions []answer.Action, b answer.Action) bool {
	return slices.ContainsFunc(actions, func(a answer.Action) bool {
		if a.Rule != nil && b.Rule != nil {
			return a.Rule.Text == b.Rule.Text
		}
		return a.Kind == b.Kind && a.Target == b.Target && a.Number == b.Number && a.HasNumber == b.HasNumber
	})
}
