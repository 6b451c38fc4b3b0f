package tables

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/mark/align"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/lr"
)

// followImplied follows the table that explains most, of those that the student's earlier answers imply.
func (t *lrTable) followImplied(direct align.Pairing) {
	var best *core.OwnTable
	least := 0
	for _, implied := range Implied(t.Work, t.model.method) {
		t.followTable(implied, direct)
		if left := t.unexplained(); best == nil || left < least {
			best, least = implied, left
		}
		if least == 0 {
			break
		}
	}
	if best != t.implied {
		t.followTable(best, direct)
	}
}

// followTable ties each row to a row of an implied table. Rows are matched with
// the solution or with that table, whichever leaves less to explain.
func (t *lrTable) followTable(implied *core.OwnTable, direct align.Pairing) {
	if t.implied != nil { // undo the table that was tried before
		t.implied = nil
		t.cast(direct)
	}
	t.implied = implied
	byRole := func() {
		for _, row := range t.rows {
			row.basis = t.implied.RowFor(row.label, row.role)
		}
	}
	byRole()
	left := t.unexplained()
	through, ok := t.matchImplied()
	if !ok || left == 0 {
		return
	}
	if t.cast(through); t.unexplained() > left {
		t.cast(direct)
		byRole()
	}
}

// matchImplied gives each row its basis by matching the two tables, and with it the role of that basis.
func (t *lrTable) matchImplied() (align.Pairing, bool) {
	implied := t.implied
	index := make(map[answer.Label]int, len(implied.Rows))
	for i, row := range implied.Rows {
		index[row.Label] = i
	}
	hint := slices.Repeat([]int{core.None}, len(t.rows))
	for i, row := range t.rows {
		if at, ok := index[row.label]; ok {
			hint[i] = at
		}
	}
	match, ok := align.NewTarget(gridOf(implied, index).outline(true)).Match(t.cells.outline(true), hint)
	if !ok {
		return match, false
	}
	through := align.Pairing{Role: slices.Repeat([]int{core.None}, len(t.rows)), Player: slices.Repeat([]int{core.None}, len(t.model.States))}
	for i, row := range t.rows {
		label := row.label // a row that the collection names, but does not have, keeps its meaning
		if row.basis = nil; match.Role[i] != core.None {
			row.basis = &implied.Rows[match.Role[i]]
			label = row.basis.Label
		}
		id, ok := implied.State(label)
		if !ok || row.basis == nil && implied.Lost[id] == nil {
			continue
		}
		through.Role[i] = int(id)
		leads := implied.Labels[id] == label && (row.basis == nil || match.Player[match.Role[i]] == i)
		if through.Player[id] == core.None || leads {
			through.Player[id] = i
		}
	}
	for i, row := range t.rows {
		if row.basis != nil && match.Player[match.Role[i]] != i {
			row.basis = &core.OwnRow{Label: row.basis.Label, Cells: row.basis.Cells, Blame: row.basis.Blame} // a duplicate of its own
		}
	}
	return through, true
}

// unexplained counts the differences that do not follow from earlier answers.
func (t *lrTable) unexplained() int {
	count := core.Count(t.faults, func(f *fault) bool { return t.impliedCause(f) == nil })
	for _, row := range t.rows {
		if !t.plays(row) && (row.basis == nil || row.basis.Cause == nil) {
			count += t.size(row)
		}
	}
	for r, row := range t.players {
		if (row == nil || row.written == nil) && t.impliedLoss(r) == nil {
			count += t.model.facts[r]
		}
	}
	return count
}

// impliedLoss gives the mistake for which the student's collection lacks a state of the solution, if it does.
func (t *lrTable) impliedLoss(r int) *core.Finding {
	if t.implied == nil {
		return nil
	}
	return t.implied.Lost[lr.StateID(r)]
}

// impliedCause gives the earlier mistake for which the implied table has the same fault.
func (t *lrTable) impliedCause(f *fault) *core.Finding {
	return core.FirstCause(t.basisCause(f), t.followCause(f))
}

// followCause gives the mistake in FOLLOW that puts a reduction of an SLR table under a
// terminal, or keeps it out. It holds even of an item that the student's collection lacks.
func (t *lrTable) followCause(f *fault) *core.Finding {
	isReduction := f.kind == answer.Reduce && f.prod > 0 && t.completes(f.row.role, f.prod)
	if t.implied == nil || t.model.method != lr.SLR || !isReduction {
		return nil
	}
	follow := t.Work.Follow(t.Grammar.Productions()[f.prod].Head)
	if follow.Members.Has(f.symbol) != f.extra {
		return nil
	}
	return follow.Blame[f.symbol]
}

// basisCause gives the mistake for which the implied row that a row is tied to has the same fault.
func (t *lrTable) basisCause(f *fault) *core.Finding {
	basis := f.row.basis
	if basis == nil {
		return nil
	}
	implies := slices.ContainsFunc(basis.Cells[f.symbol], func(a core.OwnAction) bool {
		switch {
		case a.Kind != f.kind || a.Kind != answer.Move:
			return a.Kind == f.kind && a.Prod == f.prod
		case f.extra:
			to := t.rows[f.to]
			if to.basis != nil {
				return to.basis.Label == a.Target
			}
			return to.label == a.Target
		}
		id, ok := t.implied.State(a.Target)
		return ok && int(id) == f.to
	})
	if f.extra && f.kind == answer.Move && !implies { // with its state missing, the entry has nowhere right to go
		return t.impliedLoss(t.model.Next(f.row.role, f.symbol))
	}
	if implies != f.extra {
		return nil
	}
	return core.FirstCause(basis.Blame[f.symbol], basis.Cause)
}

// carryImplied carries what follows from the student's collection and FOLLOW sets.
func (t *lrTable) carryImplied() {
	for _, group := range t.byCause(t.impliedCause) {
		t.settle(t.impliedCause(group[0]), core.Difference{Code: t.codeOf(group)}, group)
	}
}

// byCause groups the open faults that an earlier mistake explains, so that each cause has one finding.
func (t *lrTable) byCause(causeOf func(*fault) *core.Finding) [][]*fault {
	return core.GroupBy(t.open(func(f *fault) bool { return causeOf(f) != nil }), causeOf)
}
