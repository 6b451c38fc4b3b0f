package exact

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

func (r *reading) table(rows []row) answer.Value {
	if r.at, rows = rows[0], rows[1:]; !r.is(KeyColumns, len(r.at.cells)) {
		return nil
	}
	var columns, known []lr.Symbol
	for _, cell := range r.at.cells {
		x, ok := r.known(cell)
		if ok && slices.Contains(known, x) {
			r.depart()
			return nil
		}
		if columns = append(columns, x); ok {
			known = append(known, x)
		}
	}
	if r.question.Method == lr.LL1 {
		return &answer.Predictions{Columns: known, Rows: r.predictions(rows, columns)}
	}
	titles := r.titles(rows, KeyRow)
	t := &answer.Table{Columns: known}
	t.Rows = each(r, rows, KeyRow, 1+len(columns), func(cells [][]string) (answer.Row, bool) {
		title := titles[0]
		titles = titles[1:]
		return answer.Row{Pos: r.at.pos, Label: title.label, Name: title.name, Cells: r.entries(cells[1:], columns)}, true
	})
	isOneUnnamedRow := len(rows) == 1 && len(t.Rows) == 1 && len(rows[0].cells[0]) == 0
	if r.question.HasPath && isOneUnnamedRow {
		t.Rows[0].Label, t.Rows[0].Name = "", ""
	}
	dropFinalRow(t)
	return t
}

// entries leaves out the cells that are empty, or say that they are an error.
func (r *reading) entries(cells [][]string, columns []lr.Symbol) []answer.Cell {
	var entries []answer.Cell
	for i, cell := range cells {
		actions := slices.DeleteFunc(r.actions(cell), func(a answer.Action) bool { return a.Kind == answer.Reject })
		switch {
		case len(actions) == 0:
		case columns[i] == answer.Foreign || slices.ContainsFunc(actions, isVague):
			r.unread()
		default:
			entries = append(entries, answer.Cell{Pos: r.at.pos, Symbol: columns[i], Actions: actions})
		}
	}
	return entries
}

// isVague reports whether an action lacks the state or the production that a table needs.
func isVague(a answer.Action) bool {
	saysWhich := a.Target != "" || a.Rule != nil || a.HasNumber
	return a.Kind != answer.Accept && !saysWhich
}

// dropFinalRow undoes the convention in which the end marker is shifted, to a row that only accepts.
func dropFinalRow(t *answer.Table) {
	isOther := func(c answer.Cell) bool { return len(c.Actions) != 1 || c.Actions[0].Kind != answer.Accept }
	accepting, final := map[answer.Label]bool{}, map[answer.Label]bool{}
	for _, row := range t.Rows {
		accepting[row.Label] = len(row.Cells) > 0 && !slices.ContainsFunc(row.Cells, isOther)
	}
	for _, row := range t.Rows {
		for _, cell := range row.Cells {
			for _, a := range cell.Actions {
				accepting[a.Target] = accepting[a.Target] && cell.Symbol == lr.End
			}
		}
	}
	for _, row := range t.Rows {
		for _, cell := range row.Cells {
			for i, a := range cell.Actions {
				if a.Kind == answer.Move && accepting[a.Target] {
					final[a.Target], cell.Actions[i] = true, answer.Action{Kind: answer.Accept, Text: a.Text}
				}
			}
		}
	}
	t.Rows = slices.DeleteFunc(t.Rows, func(row answer.Row) bool { return final[row.Label] })
}

// predictions joins the rows of one nonterminal.
func (r *reading) predictions(rows []row, columns []lr.Symbol) []answer.PredictionRow {
	var joined []answer.PredictionRow
	for _, row := range each(r, rows, KeyRow, 1+len(columns), func(cells [][]string) (answer.PredictionRow, bool) {
		head, ok := r.known(cells[0])
		return answer.PredictionRow{Pos: r.at.pos, Head: head, Cells: r.entries(cells[1:], columns)}, ok && !r.IsTerminal(head)
	}) {
		if at := slices.IndexFunc(joined, func(other answer.PredictionRow) bool { return other.Head == row.Head }); at >= 0 {
			joined[at].Cells = append(joined[at].Cells, row.Cells...)
		} else {
			joined = append(joined, row)
		}
	}
	return joined
}

func (r *reading) trace(rows []row) answer.Value {
	if len(rows) > mostSteps {
		return r.oversized(mostSteps, answer.StepsOfTrace)
	}
	if r.question.Method == lr.LL1 {
		return r.predictTrace(rows)
	}
	steps := each(r, rows, KeyStep, 4, func(cells [][]string) (answer.Step, bool) {
		return answer.Step{
			Pos: r.at.pos, States: r.states(cells[0]), Symbols: withoutEnd(r.symbols(cells[1])), HasSymbols: len(cells[1]) > 0,
			Input: withoutEnd(r.symbols(cells[2])), HasInput: len(cells[2]) > 0, Action: r.soleAction(cells[3]),
		}, true
	})
	steps = slices.DeleteFunc(steps, func(s answer.Step) bool { return s.Action.Kind == answer.Move && s.Action.Text[0] == 'g' })
	topOnly := len(steps) > 1 && !slices.ContainsFunc(steps, func(s answer.Step) bool { return len(s.States) > 1 })
	for i := range steps {
		steps[i].TopOnly = topOnly && len(steps[i].States) == 1
	}
	if len(steps) > 1 && steps[1].HasSymbols {
		steps[0].HasSymbols = true // the stack starts empty
	}
	return &answer.Trace{Steps: steps}
}

func withoutEnd(symbols []lr.Symbol) []lr.Symbol {
	return slices.DeleteFunc(symbols, func(x lr.Symbol) bool { return x == lr.End })
}

func (r *reading) predictTrace(rows []row) answer.Value {
	t := &answer.PredictTrace{}
	t.Steps = each(r, rows, KeyStep, 3, func(cells [][]string) (answer.PredictStep, bool) {
		stack := r.symbols(cells[0])
		if at := slices.Index(stack, lr.End); at > 0 {
			t.Top = answer.LeftEnd
		} else if at == 0 && len(stack) > 1 {
			t.Top = answer.RightEnd
		}
		return answer.PredictStep{
			Pos: r.at.pos, Stack: withoutEnd(stack), HasStack: len(cells[0]) > 0,
			Input: withoutEnd(r.symbols(cells[1])), HasInput: len(cells[1]) > 0, Action: r.soleAction(cells[2]),
		}, true
	})
	return t
}
