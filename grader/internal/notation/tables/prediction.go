package tables

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// Predictions is an LL(1) table.
type Predictions struct {
	ink.Piece
	answer.Predictions
}

// predictionGrid reads a table of terminals by nonterminals.
func (f *reader) predictionGrid(grid layout.Grid, top, names int, columns []column) (ink.Block, bool) {
	p := &Predictions{}
	for _, c := range columns {
		if f.IsNonterminal(c.symbol) {
			return ink.Block{}, false
		}
		if c.symbol != answer.Foreign {
			p.Columns = append(p.Columns, c.symbol)
		}
	}
	bottom, read := top, 0
	for row := top + 1; row < len(grid) && row <= bottom+2; row++ {
		name := grid.Text(row, names)
		if head, ok := f.Lone(name); ok && f.IsNonterminal(head) {
			p.Rows = append(p.Rows, answer.PredictionRow{Pos: grid[row][names].Pos, Head: head})
		} else if name != "" || len(p.Rows) == 0 {
			break
		}
		for _, c := range columns {
			if grid.Text(row, c.index) != "" {
				read += f.readPrediction(p, &p.Rows[len(p.Rows)-1], grid[row][c.index], c.symbol)
				bottom = row
			}
		}
		if name != "" {
			bottom = row
		}
	}
	if read <= len(p.Doubts) {
		return ink.Block{}, false
	}
	p.Rows = slices.DeleteFunc(p.Rows, func(row answer.PredictionRow) bool { return row.Head == f.Grammar.AddedStart() })
	return ink.Block{Region: layout.Region{Top: top, Bottom: bottom, Left: names, Right: lastTitled(columns)}, Whole: &p.Piece, Parts: []ink.Placed{p}}, true
}

// readPrediction adds a cell to a row, and gives the number of its entries.
func (f *reader) readPrediction(p *Predictions, row *answer.PredictionRow, cell document.Cell, under lr.Symbol) int {
	actions, ok := f.predicted(cell.Text, row.Head)
	if !ok || under == answer.Foreign && len(actions) > 0 {
		p.Doubt(answer.Unread, cell.Pos, cell.Text)
		return 0
	}
	cells := answer.Row{Cells: row.Cells}
	for _, action := range actions {
		enter(&cells, cell.Pos, under, action)
	}
	row.Cells = cells.Cells
	return len(actions)
}

// predicted reads the productions of a cell: in full, by their right sides or by number.
func (f *reader) predicted(text string, head lr.Symbol) (actions []answer.Action, ok bool) {
	if text == "∅" {
		return nil, true
	}
	for c := f.Read(text); !c.Done(); c.EatAll(",;/|)") {
		start := len(text) - len(c.Rest())
		action := answer.Action{Kind: answer.Reduce}
		w, ok := c.Rule()
		if !ok {
			side := c
			side.AnyArrow()
			if w, ok = side.RightSide(head); ok && (w.Prod != answer.NoProduction || len(w.Body) > 1 && !slices.Contains(w.Body, answer.Foreign) || side.Done() && len(w.Body) == 0 && !w.Dotted) {
				c = side
			} else {
				ok = false
			}
		}
		if ok {
			action.Rule = &w.Rule
			if number := c; number.EatOne("([") && number.Digits() != "" && number.EatOne(")]") {
				c = number
			}
		} else if action.Number, action.HasNumber = c.ProductionNumber(); !action.HasNumber {
			if c.EatAll("-_.∅"); c.Keyword(vocab.Reject) || c.Eat("synch", "sync", "sinc") {
				c.Digits()
			}
			return actions, c.Done()
		} else {
			rule := c
			rule.EatAll(":.)")
			if w, ok := rule.Rule(); ok {
				action.Rule, c = &w.Rule, rule
			}
		}
		action.Text = text[start:c.At]
		actions = append(actions, action)
	}
	return actions, true
}

// Entries counts the cells that are filled.
func (p *Predictions) Entries() int {
	entries := 0
	for _, row := range p.Rows {
		entries += len(row.Cells)
	}
	return entries
}

// Within reports whether every cell that the table fills is filled in another too.
func (p *Predictions) Within(other *Predictions) bool {
	return p.asTable().Within(other.asTable())
}

func (p *Predictions) asTable() *Table {
	t := &Table{}
	for _, row := range p.Rows {
		t.Rows = append(t.Rows, answer.Row{Label: answer.Label(strconv.Itoa(int(row.Head))), Cells: row.Cells})
	}
	return t
}
