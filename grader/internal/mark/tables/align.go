package tables

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/mark/align"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/lr"
)

// align settles the numbering of the productions, the role of each row and the
// faults that remain. It fails if the answer is too large to search.
func (t *lrTable) align() bool {
	pairing, ok := t.alignNumbered()
	if !ok {
		return false
	}
	t.cast(pairing)
	if !pairing.Exact {
		t.followImplied(pairing)
		t.exchangeRows()
	}
	t.naming = core.NewNaming(len(t.rows))
	for _, row := range t.rows {
		t.naming.Add(row.label, row.name, row.role, t.plays(row))
	}
	return true
}

// alignNumbered aligns the table under the numbering that fits it best.
func (t *lrTable) alignNumbered() (align.Pairing, bool) {
	numberings := t.Work.Numberings()
	t.read(numberings[0])
	hint := t.hint()
	outline := t.cells.outline(true)
	if pairing, ok := t.model.rows.Same(outline); ok {
		return pairing, true
	}
	// Rows matched by their productions would bear out whatever numbering was tried.
	shapes, ok := t.model.shapes.Match(t.cells.outline(false), hint)
	if !ok {
		return shapes, false
	}
	best, most := 0, 0
	for i, n := range numberings {
		if fitting := t.fit(n, shapes); fitting > most {
			best, most = i, fitting
		}
	}
	if best > 0 {
		t.read(numberings[best])
		outline = t.cells.outline(true)
	}
	return t.model.rows.Match(outline, shapes.Role)
}

// fit counts, once a row, the numbered reductions that a numbering makes right for their row.
func (t *lrTable) fit(n core.Numbering, pairing align.Pairing) int {
	fitting := 0
	seen := map[[2]int]bool{}
	t.eachAction(func(row int, _ lr.Symbol, a *answer.Action) {
		if a.Kind != answer.Reduce || a.Rule != nil || seen[[2]int{row, a.Number}] {
			return
		}
		seen[[2]int{row, a.Number}] = true
		if r, p := pairing.Role[row], n.Production(*a); r != core.None && p != answer.NoProduction && t.completes(r, p) {
			fitting++
		}
	})
	return fitting
}

// completes reports whether a state of the solution has the complete item of a production.
func (t *lrTable) completes(r int, p lr.ProdID) bool {
	return p >= 0 && core.IndexOfItem(t.model.States[r].Items, t.completed(p)) >= 0
}

func (t *lrTable) completed(p lr.ProdID) lr.Item {
	return lr.Item{Prod: p, Dot: len(t.Grammar.Productions()[p].Body)}
}

// hint gives the roles that the rows have if their labels are those of the student's collection.
func (t *lrTable) hint() []int {
	for _, a := range t.Work.Automata {
		if core.SameStates(a.Method, t.model.method) {
			hint := slices.Repeat([]int{core.None}, len(t.rows))
			for i, row := range t.rows {
				if id, ok := a.State(row.label); ok {
					hint[i] = int(id)
				}
			}
			return hint
		}
	}
	return nil
}

// cast gives the rows the roles of a pairing, and lists the faults.
func (t *lrTable) cast(pairing align.Pairing) {
	t.players = make([]*tableRow, len(t.model.States))
	for i, row := range t.rows {
		row.role = pairing.Role[i]
		if row.role != core.None && pairing.Player[row.role] == i {
			t.players[row.role] = row
		} else if row.written == nil {
			row.role = core.None
		}
	}
	t.castEmptyRows()
	t.faults = t.findFaults()
}

// castEmptyRows gives the roles that are left to the rows that have no entries
// to be known by: to one that an entry in the wrong column leads to or, if only
// one role is left, to a written row.
func (t *lrTable) castEmptyRows() {
	var vacant []int
	for r, row := range t.players {
		if row == nil && !t.model.optional(r) && t.impliedLoss(r) == nil {
			vacant = append(vacant, r)
		}
	}
	for _, row := range t.rows {
		if len(vacant) == 0 || row.role != core.None || t.size(row) > 0 {
			continue
		}
		at := slices.IndexFunc(vacant, func(r int) bool {
			return len(vacant) == 1 && row.written != nil || slices.ContainsFunc(t.model.States[r].Into, func(in lr.Transition) bool {
				return t.players[in.To] != nil && t.leads(t.players[in.To], row)
			})
		})
		if at >= 0 {
			row.role, t.players[vacant[at]] = vacant[at], row
			vacant = slices.Delete(vacant, at, at+1)
		}
	}
}
