package tables

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/slab"
	"lrgrade/lr"
)

// read takes in the written rows under a numbering of the productions.
func (t *lrTable) read(numbers core.Numbering) {
	t.numbers, t.rows = numbers, make([]*tableRow, 0, len(t.written.Rows))
	index := make(map[answer.Label]int, len(t.written.Rows))
	add := func(label answer.Label, name string, written *answer.Row) {
		index[label] = len(t.rows)
		t.rows = append(t.rows, &tableRow{index: len(t.rows), label: label, name: name, written: written, role: core.None})
	}
	for i := range t.written.Rows {
		row := &t.written.Rows[i]
		add(row.Label, row.Name, row)
	}
	t.eachAction(func(_ int, _ lr.Symbol, a *answer.Action) {
		if _, ok := index[a.Target]; a.Kind == answer.Move && !ok {
			add(a.Target, string(a.Target), nil)
		}
	})
	t.cells = newGrid(len(t.rows), t.Grammar.NumSymbols())
	var entries slab.Slab[entry]
	t.eachAction(func(row int, x lr.Symbol, a *answer.Action) {
		e := entry{kind: a.Kind}
		switch a.Kind {
		case answer.Move:
			e.to = index[a.Target]
		case answer.Reduce:
			e = t.reduction(a)
		}
		if cell := &t.cells[row][x]; e.kind != answer.NoAction && e.kind != answer.Reject && !slices.Contains(*cell, e) {
			*cell = entries.Append(*cell, e)
		}
	})
	if t.model.method == lr.LR0 || t.model.unaugmented {
		for _, row := range t.cells {
			t.dropNotation(row)
		}
	}
}

func (t *lrTable) eachAction(visit func(row int, x lr.Symbol, a *answer.Action)) {
	for i, row := range t.written.Rows {
		for _, cell := range row.Cells {
			for j := range cell.Actions {
				if cell.Symbol != answer.Foreign {
					visit(i, cell.Symbol, &cell.Actions[j])
				}
			}
		}
	}
}

func (t *lrTable) reduction(a *answer.Action) entry {
	t.byRule = t.byRule || a.Rule != nil && !a.HasNumber
	switch p := t.numbers.Production(*a); p {
	case 0:
		return entry{kind: answer.Accept}
	case answer.NoProduction:
		return entry{kind: answer.Reduce, prod: p, text: a.Text}
	default:
		return entry{kind: answer.Reduce, prod: p}
	}
}

// dropNotation takes out of a row the entries that only repeat others: in an
// LR(0) table, accept and reductions may fill the whole row; without S' → S, a
// reduction to the start symbol may stand beside accept.
func (t *lrTable) dropNotation(row [][]entry) {
	accepts := slices.Contains(row[lr.End], entry{kind: answer.Accept})
	lr0 := t.model.method == lr.LR0
	for i := range row {
		x := lr.Symbol(i)
		row[x] = slices.DeleteFunc(row[x], func(e entry) bool {
			mayEnd := t.model.unaugmented && accepts
			switch {
			case e.kind == answer.Move:
				return false
			case e.kind == answer.Accept:
				return lr0 && accepts && x != lr.End
			case mayEnd && e.prod > 0 && t.Grammar.Productions()[e.prod].Head == t.Grammar.Start():
				return lr0 || x == lr.End
			}
			return lr0 && !t.Grammar.IsTerminal(x) && slices.Contains(row[lr.End], e)
		})
	}
}
