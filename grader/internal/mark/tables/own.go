package tables

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/slab"
)

// own gives the table as the student's own.
func (t *lrTable) own(s *core.Sheet) *core.OwnTable {
	own := &core.OwnTable{
		Naming: t.naming, Sheet: s, Method: t.model.method, Resolved: len(t.Question.Precedence) > 0,
		Numbering: t.numbers, Lost: t.lost, Rows: make([]core.OwnRow, len(t.written.Rows)),
	}
	if start := t.players[0]; start != nil {
		own.Start = start.label
	}
	symbols := t.Grammar.NumSymbols()
	cells, actions := make([][]core.OwnAction, len(own.Rows)*symbols), make([]core.OwnAction, 0, t.Facts)
	for i := range own.Rows {
		own.Rows[i] = core.OwnRow{Label: t.rows[i].label, Cause: t.rows[i].surplus.Cause, Cells: cells[i*symbols : (i+1)*symbols]}
		for x, cell := range t.cells[i] {
			start := len(actions)
			for _, e := range cell {
				action := core.OwnAction{Kind: e.kind, Prod: e.prod}
				if e.kind == answer.Move {
					action.Target = t.rows[e.to].label
				}
				actions = append(actions, action)
			}
			own.Rows[i].Cells[x] = slices.Clip(actions[start:])
		}
	}
	for _, f := range t.faults {
		own.Rows[f.row.index].BlameCell(f.symbol, f.Cause)
	}
	return own
}

// gridOf gives the entries, with each label replaced by its index. Moves to other labels are left out.
func gridOf(t *core.OwnTable, index map[answer.Label]int) grid {
	g := newGrid(len(t.Rows), len(t.Rows[0].Cells))
	var entries slab.Slab[entry]
	for i, row := range t.Rows {
		for x, cell := range row.Cells {
			for _, a := range cell {
				if to, ok := index[a.Target]; ok || a.Kind != answer.Move {
					g[i][x] = entries.Append(g[i][x], entry{kind: a.Kind, to: to, prod: a.Prod})
				}
			}
		}
	}
	return g
}

// Read aligns a table without judging it. It gives nil if that cannot be done.
func Read(s *core.Sheet, written *answer.Table) *core.OwnTable {
	t, err := alignTable(s, written)
	if err != nil {
		return nil
	}
	return t.own(nil)
}
