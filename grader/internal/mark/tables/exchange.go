package tables

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/lr"
)

// Rows that differ mostly in their reductions are known by those, so with their
// productions swapped they take each other's roles, and the entries that lead to
// them seem wrong. This file gives them their own roles back, where there is
// evidence. Without any the table is read as having crossed targets, which costs less.

// exchangeRows recasts the rows that are entered as each other, where the
// student's collection or the columns of their entries bear that out.
func (t *lrTable) exchangeRows() {
	called, hint := t.calledRoles(), t.hint()
	exchanged := false
	for _, row := range t.rows {
		ring := t.ring(row, called)
		if ring == nil || !t.bearsOut(ring, called, hint) {
			continue
		}
		first := ring[0].basis
		for i, member := range ring {
			member.role, member.exchanged, member.basis = called[member.index], true, first
			if i+1 < len(ring) {
				member.basis = ring[i+1].basis
			}
			t.players[member.role] = member
		}
		exchanged = true
	}
	if exchanged {
		t.faults = t.findFaults()
	}
}

// calledRoles gives each row the role that its shortest way from the start calls for, or none.
func (t *lrTable) calledRoles() []int {
	called := slices.Repeat([]int{core.None}, len(t.rows))
	start := t.players[0]
	if start == nil {
		return called
	}
	called[start.index] = 0
	for queue := []int{start.index}; len(queue) > 0; queue = queue[1:] {
		for x, cell := range t.cells[queue[0]] {
			for _, e := range cell {
				if r := t.model.Next(called[queue[0]], lr.Symbol(x)); e.kind == answer.Move && r != core.None && called[e.to] == core.None {
					called[e.to], queue = r, append(queue, e.to)
				}
			}
		}
	}
	return called
}

// ring lists, from a row on, rows of which each is entered as the next and the last as the first, or gives nil.
func (t *lrTable) ring(first *tableRow, called []int) []*tableRow {
	var ring []*tableRow
	for row := first; !slices.Contains(ring, row); row = t.players[called[row.index]] {
		isCast := row != nil && t.plays(row)
		if !isCast || called[row.index] == core.None || called[row.index] == row.role {
			return nil
		}
		ring = append(ring, row)
	}
	if called[ring[len(ring)-1].index] != first.role {
		return nil
	}
	return ring
}

// bearsOut reports whether the rows of a ring are what they are entered as, with the
// wrong productions. Unless the collection says so, their cells must fit better that way.
func (t *lrTable) bearsOut(ring []*tableRow, called, hint []int) bool {
	named, gain := hint != nil, 0
	for _, row := range ring {
		better := func(kind answer.ActionKind) int {
			return t.misfit(row, row.role, kind) - t.misfit(row, called[row.index], kind)
		}
		others := better(answer.Move) + better(answer.Accept)
		if others < 0 || t.cells.columnsWith(row.index, answer.Reduce).Len() == 0 {
			return false
		}
		named = named && hint[row.index] == called[row.index]
		gain += others + better(answer.Reduce)
	}
	return named || gain > 0
}

// misfit counts the columns in which only one of a row and a role has a kind of entry.
func (t *lrTable) misfit(row *tableRow, r int, kind answer.ActionKind) int {
	written, due := t.cells.columnsWith(row.index, kind), t.model.cells.columnsWith(r, kind)
	return written.Minus(due).Len() + due.Minus(written).Len()
}

// exchangedProductions gives the production that an exchanged row has in excess and the one that it lacks, the lesser first.
func (t *lrTable) exchangedProductions(row *tableRow) ([2]lr.ProdID, bool) {
	has := t.open(func(f *fault) bool {
		reducesHere := f.row == row && f.kind == answer.Reduce
		return reducesHere && f.extra && !t.completes(row.role, f.prod)
	})
	lacks := t.open(func(f *fault) bool {
		reducesHere := f.row == row && f.kind == answer.Reduce
		return reducesHere && !f.extra && t.cells.reductions(row.index, f.prod).Len() == 0
	})
	if len(has) == 0 || len(lacks) == 0 {
		return [2]lr.ProdID{}, false
	}
	return [2]lr.ProdID{min(has[0].prod, lacks[0].prod), max(has[0].prod, lacks[0].prod)}, true
}
