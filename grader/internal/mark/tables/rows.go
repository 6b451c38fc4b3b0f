package tables

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// spareRows lists the written rows that are not yet explained and that the solution has no place for.
func (t *lrTable) spareRows() []*tableRow {
	return core.Where(t.rows, func(row *tableRow) bool { return row.written != nil && !t.plays(row) && row.surplus.Cause == nil })
}

// missingRows lists the rows of the solution that are not yet explained and are not written.
func (t *lrTable) missingRows() []int {
	var missing []int
	for r, row := range t.players {
		isAbsent := row == nil || row.written == nil
		if isAbsent && !t.model.optional(r) && t.lost[lr.StateID(r)] == nil {
			missing = append(missing, r)
		}
	}
	return missing
}

// entering lists the unexplained faults of the cells that should lead to a row of the solution.
func (t *lrTable) entering(r int) []*fault {
	var faults []*fault
	for _, f := range t.open(func(f *fault) bool { return !f.extra && f.kind == answer.Move && f.to == r }) {
		faults = append(faults, f)
		faults = append(faults, slices.DeleteFunc(t.rivals(f), func(g *fault) bool { return g.kind != answer.Move })...)
	}
	return faults
}

// judgeUnmerged makes one mistake of an LALR table that keeps the rows of the
// LR(1) one, and carries those that an earlier answer left apart.
func (t *lrTable) judgeUnmerged() {
	if t.model.method != lr.LALR {
		return
	}
	twins := slices.DeleteFunc(t.spareRows(), func(row *tableRow) bool { return row.role == core.None || row.basis != nil && row.basis.Cause != nil })
	for _, group := range core.GroupBy(twins, t.splitCause) {
		t.recordUnmerged(t.splitCause(group[0]), group)
	}
}

func (t *lrTable) recordUnmerged(cause *core.Finding, twins []*tableRow) {
	shared := t.open(func(f *fault) bool {
		return !f.extra && f.kind == answer.Reduce && slices.ContainsFunc(twins, func(twin *tableRow) bool {
			holds := func(row *tableRow) bool { return slices.Contains(t.cells[row.index][f.symbol], f.entry) }
			return twin.role == f.row.role && (holds(twin) || holds(t.players[twin.role]))
		})
	})
	if len(shared) == 0 && cause == nil {
		return
	}
	d := core.Difference{Code: code.UnmergedStates, Key: "rows", Pos: twins[0].written.Pos, Why: t.Say(phrase.StatesMergeInLALR)}
	var names []string
	for _, twin := range twins {
		d.Facts += t.size(twin)
		names = append(names, t.players[twin.role].name+"/"+twin.name)
	}
	d.Message = t.Say(phrase.StatesUnmerged, t.List(names))
	v := t.Record(cause, d)
	for _, twin := range twins {
		twin.surplus = v
	}
	for _, f := range shared {
		f.Verdict = v
	}
}

// judgeMerged makes one mistake of an LR(1) table that merges rows as LALR does.
func (t *lrTable) judgeMerged() {
	if t.model.method != lr.LR1 {
		return
	}
	hosts := map[int]*tableRow{}
	var merged []int
	var faults []*fault
	for _, r := range t.missingRows() {
		if host := t.hostOf(r); host != nil && t.players[r] == nil && t.impliedLoss(r) == nil {
			hosts[r], merged = host, append(merged, r)
			faults = append(faults, t.entering(r)...)
		}
	}
	taken := t.open(func(f *fault) bool {
		return f.extra && f.kind == answer.Reduce && slices.ContainsFunc(merged, func(r int) bool {
			return hosts[r] == f.row && slices.Contains(t.model.cells[r][f.symbol], f.entry)
		})
	})
	if len(taken) == 0 {
		return
	}
	d := core.Difference{Code: code.MergedStates, Key: "rows", Why: t.Say(phrase.StatesApartInLR1)}
	var names []string
	for _, r := range merged {
		d.Facts += t.model.facts[r]
		if !slices.Contains(names, hosts[r].name) {
			names = append(names, hosts[r].name)
		}
	}
	d.Message = t.Say(phrase.StatesMerged, t.List(names))
	cause := t.settle(nil, d, faults)
	for _, r := range merged {
		t.lost[lr.StateID(r)] = cause
	}
	for _, f := range taken {
		f.Verdict = core.Verdict{Cause: cause}
	}
}

// hostOf gives a written row with the core and all the reductions of a missing one.
func (t *lrTable) hostOf(r int) *tableRow {
	for _, row := range t.players {
		if row == nil || row.written == nil || t.model.States[row.role].Core != t.model.States[r].Core {
			continue
		}
		if !slices.ContainsFunc(t.model.States[r].Items, func(it lr.LookaheadItem) bool {
			return t.model.cells.reductions(r, it.Prod).Minus(t.cells.reductions(row.index, it.Prod)).Len() > 0
		}) {
			return row
		}
	}
	return nil
}

// judgeClosures charges the rows that lack several entries which only closure
// items call for. Rows that lack the same are one mistake.
func (t *lrTable) judgeClosures() {
	rows := groupFaults(t.faults, func(f *fault) (*tableRow, bool) {
		return f.row, !f.extra && t.fromClosure(f) && len(t.rivals(f)) == 0
	})
	gaps := map[*fault]lr.Set{}
	for _, faults := range rows {
		var moves lr.Set
		for _, f := range faults {
			if f.kind == answer.Move {
				moves.Add(f.symbol)
			}
		}
		for _, f := range faults {
			if moves.Len() > 1 {
				gaps[f] = moves
			}
		}
	}
	for _, group := range groupFaults(t.faults, func(f *fault) (lr.Set, bool) { gap, ok := gaps[f]; return gap, ok }) {
		t.settle(nil, core.Difference{Code: code.IncompleteClosure, Why: core.Sentences(t.explain(group[0]), t.Say(phrase.RowUnclosed))}, group)
	}
}

// fromClosure reports whether no kernel item calls for a missing entry.
func (t *lrTable) fromClosure(f *fault) bool {
	if f.kind != answer.Move {
		return f.kind == answer.Reduce && t.completed(f.prod).Dot == 0 && t.cells.reductions(f.row.index, f.prod).Len() == 0
	}
	state := &t.model.States[f.row.role]
	return !slices.ContainsFunc(state.Items[:state.Kernel], func(it lr.LookaheadItem) bool {
		x, ok := t.Grammar.Next(it.Item)
		return ok && x == f.symbol
	})
}

// judgeMissingRows charges the rows that a written row should lead to, with the
// entries that should lead there, and carries the rest.
func (t *lrTable) judgeMissingRows() {
	missing := t.missingRows()
	forgotten := core.Count(missing, t.isForgotten)
	var rest []int // what an unfinished table lacks
	for _, r := range missing {
		cause := t.lossCause(r)
		if core.IsUnfinished(forgotten, len(missing), len(t.players)) && cause == nil {
			rest = append(rest, r)
			continue
		}
		if cause != nil {
			t.vanished[r] = true
			t.recordMissingRow(cause, r, "vanished")
		} else {
			t.recordMissingRow(nil, r, t.model.States[r].Key)
		}
	}
	for _, r := range rest {
		t.recordMissingRow(nil, r, "unfinished")
	}
}

// isForgotten reports whether a missing row is called for by a written one, with no earlier mistake to hide it.
func (t *lrTable) isForgotten(r int) bool {
	if t.impliedLoss(r) != nil {
		return false
	}
	unreached := slices.ContainsFunc(t.faults, func(f *fault) bool {
		isLostWayIn := !f.extra && f.kind == answer.Move && f.to == r
		return f.Carried && isLostWayIn && f.Cause.Question != t.Question.ID
	})
	// A state that the collection has needs its row, even if a wrong transition leaves it unreached.
	isEntered := r == 0 || len(t.entering(r)) > 0
	return isEntered || t.players[r] != nil || unreached
}

// lossCause gives the earlier mistake that hides a row, if there is one.
func (t *lrTable) lossCause(r int) *core.Finding {
	if t.isForgotten(r) {
		return nil
	}
	cause := t.impliedLoss(r)
	for _, f := range t.faults {
		if !f.extra && f.kind == answer.Move && f.to == r {
			cause = core.FirstCause(cause, f.Cause)
		}
	}
	for _, in := range t.model.States[r].Into {
		cause = core.FirstCause(cause, t.lost[in.To])
	}
	return cause
}

func (t *lrTable) recordMissingRow(cause *core.Finding, r int, key string) {
	state, name, faults := &t.model.States[r], t.naming.Name(lr.StateID(r)), t.entering(r)
	d := core.Difference{Code: code.MissingState, Key: key, Facts: t.model.facts[r], Absent: t.model.facts[r]}
	if cause == nil {
		d.Why = t.Say(phrase.RowStandsFor, name, state.Prefix, t.Grammar.ItemString(state.Items[0].Item))
	}
	if len(faults) > 0 {
		d.Pos = faults[0].place()
	}
	t.lost[lr.StateID(r)] = t.RecordIn(name, cause, d, func(names string, count int) string {
		return t.SayOf(count, phrase.RowMissing, phrase.RowsMissing, names)
	}).Cause
	t.settle(cause, core.Difference{Code: d.Code, Key: key}, faults)
}
