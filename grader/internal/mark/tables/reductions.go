package tables

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// A reducer is a row with a production that it should reduce by.
type reducer struct {
	row  *tableRow
	prod lr.ProdID
}

// A habit is a wrong rule for where reductions go.
type habit struct {
	code    code.Code
	under   func(head lr.Symbol) lr.Set // the terminals that it reduces under
	message phrase.Phrase
	why     phrase.Phrase
}

func (t *lrTable) habits() []habit {
	all := func(lr.Symbol) lr.Set { return lr.SetOf(t.Grammar.Terminals()...) }
	end := func(lr.Symbol) lr.Set { return lr.SetOf(lr.End) }
	ownFollow := func(head lr.Symbol) lr.Set { return t.Work.Follow(head).Members }
	endOnly := habit{code.MissingReduction, end, phrase.HabitEndOnly, phrase.Phrase{}}
	switch t.model.method {
	case lr.LR0:
		return []habit{{code.MissingReduction, t.Grammar.Follow, phrase.HabitFollow, phrase.HabitLR0Rule}, endOnly}
	case lr.SLR:
		return []habit{{code.LR0Reduces, all, phrase.HabitEverywhere, phrase.HabitSLRRule}, endOnly}
	}
	return []habit{
		{code.SLRReduces, t.Grammar.Follow, phrase.HabitFollow, phrase.HabitLookaheadRule},
		{code.SLRReduces, ownFollow, phrase.HabitFollow, phrase.HabitLookaheadRule},
		{code.LR0Reduces, all, phrase.HabitEverywhere, phrase.HabitLookaheadRule},
		endOnly,
	}
}

// judgeReducingHabits makes one mistake of all the reductions that follow the rule of another method.
func (t *lrTable) judgeReducingHabits() {
	if len(t.open(func(f *fault) bool { return f.kind == answer.Reduce })) == 0 {
		return
	}
	var best habit
	var explained []*fault
	for _, h := range t.habits() {
		if faults := t.following(h); len(faults) > len(explained) {
			best, explained = h, faults
		}
	}
	if explained != nil {
		names := t.rowNames(explained)
		rows := t.SayOf(len(names), phrase.InRow, phrase.InRows, t.List(names))
		t.settle(nil, core.Difference{
			Code: best.code, Key: "habit", Message: t.Say(best.message, rows),
			Why: core.Sentences(t.Say(best.why), t.explain(explained[0])),
		}, explained)
	}
}

// following gives the faults that a habit explains, if the table bears it out:
// most of the rows where it would show have it, or it shows in several cells of a row.
func (t *lrTable) following(h habit) []*fault {
	chances := 0
	shown := map[reducer]bool{}
	for _, r := range t.reducers() {
		due, written := t.model.cells.reductions(r.row.role, r.prod), t.cells.reductions(r.row.index, r.prod)
		habitual := h.under(t.Grammar.Productions()[r.prod].Head)
		if habitual != due {
			chances++
			if written != due && t.isHabitual(r.row, written, habitual, due) {
				shown[r] = true
			}
		}
	}
	faults := t.open(func(f *fault) bool {
		return f.kind == answer.Reduce && shown[reducer{f.row, f.prod}] &&
			h.under(t.Grammar.Productions()[f.prod].Head).Has(f.symbol) == f.extra
	})
	if h.code == code.MissingReduction && (len(shown) < chances || chances < 2) {
		return nil // too few reductions are a habit only when there is no exception
	}
	if h.code != code.MissingReduction && !slices.ContainsFunc(faults, func(f *fault) bool { return f.extra }) {
		return nil
	}
	if 2*len(shown) > chances || len(faults) >= 2*len(shown) {
		return faults
	}
	return nil
}

// isHabitual reports whether a row reduces under the habitual terminals. Many
// who reduce everywhere spare the cells that are taken, and some the end marker.
func (t *lrTable) isHabitual(row *tableRow, written, habitual, due lr.Set) bool {
	for x := range habitual.Minus(written).All() {
		spared := len(t.cells[row.index][x]) > 0 || x == lr.End && written.Minus(due).Len() > 1
		if !spared {
			return false
		}
	}
	return written.Minus(habitual).Len() == 0
}

func (t *lrTable) reducers() []reducer {
	var all []reducer
	for _, row := range t.rows {
		if row.written == nil || row.role == core.None {
			continue
		}
		for _, it := range t.model.States[row.role].Items {
			if it.Item == t.completed(it.Prod) && t.model.cells.reductions(row.role, it.Prod).Len() > 0 {
				all = append(all, reducer{row, it.Prod})
			}
		}
	}
	return all
}

// judgePrecedence charges the conflicts that were left in, and those settled the wrong way.
func (t *lrTable) judgePrecedence() {
	if len(t.Question.Precedence) == 0 {
		return
	}
	loses := func(f *fault) bool {
		return f.extra && slices.ContainsFunc(t.model.unresolved.Actions(lr.StateID(f.row.role), f.symbol), func(a lr.Action) bool {
			due, _ := t.model.entryOf(t.Grammar, f.symbol, a)
			return t.matches(f.entry, due)
		})
	}
	for _, group := range groupFaults(t.faults, func(f *fault) (bool, bool) { return len(t.rivals(f)) > 0, loses(f) }) {
		why := t.Say(phrase.PrecedenceDecides, group[0].row.name, t.Grammar.Name(group[0].symbol))
		for _, f := range group {
			group = append(group, t.rivals(f)...)
		}
		t.settle(nil, core.Difference{Code: code.PrecedenceNotApplied, Why: why}, group)
	}
}

// judgeHiddenConflicts makes one mistake of all the conflicting cells that show only some of their actions.
func (t *lrTable) judgeHiddenConflicts() {
	hidden := t.open(func(f *fault) bool {
		due := t.model.cells[f.row.role][f.symbol]
		isHalfOfConflict := !f.extra && len(due) > 1 && len(t.rivals(f)) == 0
		return isHalfOfConflict && len(t.cells[f.row.index][f.symbol]) > 0 && !t.neverReduces(f)
	})
	if len(hidden) > 0 {
		t.settle(nil, core.Difference{Code: code.HiddenConflict, Why: core.Sentences(t.explain(hidden[0]), t.Say(phrase.ConflictShown))}, hidden)
	}
}

// neverReduces reports whether a missing reduction is missing from its whole row, in cells without a conflict too.
func (t *lrTable) neverReduces(f *fault) bool {
	if f.kind != answer.Reduce || t.cells.reductions(f.row.index, f.prod).Len() > 0 {
		return false
	}
	for x := range t.model.cells.reductions(f.row.role, f.prod).All() {
		if len(t.model.cells[f.row.role][x]) == 1 {
			return true
		}
	}
	return false
}

// judgeProductions makes one mistake of each production that is taken for another, however often.
func (t *lrTable) judgeProductions() {
	confused := groupFaults(t.faults, func(f *fault) ([2]lr.ProdID, bool) {
		if f.row.exchanged && f.kind == answer.Reduce {
			if pair, ok := t.exchangedProductions(f.row); ok && slices.Contains(pair[:], f.prod) {
				return pair, true
			}
		}
		rivals := t.rivals(f)
		isPair := len(rivals) == 1 && len(t.rivals(rivals[0])) == 1
		if !isPair || f.kind != answer.Reduce || rivals[0].kind != answer.Reduce {
			return [2]lr.ProdID{}, false
		}
		return [2]lr.ProdID{min(f.prod, rivals[0].prod), max(f.prod, rivals[0].prod)}, true
	})
	for _, group := range confused {
		// The rest of the row is then filled for the wrong production too.
		group = append(group, t.open(func(f *fault) bool {
			isLone := f.kind == answer.Reduce && !slices.Contains(group, f) && len(t.rivals(f)) == 0
			isAlike := func(g *fault) bool { return g.row == f.row && g.prod == f.prod && g.extra == f.extra }
			return isLone && slices.ContainsFunc(group, isAlike)
		})...)
		t.settle(nil, core.Difference{Code: code.WrongProduction}, group)
	}
	const renumbered = 4 // so many confusions suggest a numbering that was not handed in
	if len(confused) >= renumbered && !t.byRule && len(t.Work.Exercise.Numbers) == 0 {
		t.Doubt(code.Ambiguous, confused[0][0].place(), t.Say(phrase.NumberingUnknown))
	}
}

// judgeReductions charges the remaining reductions. The rows that reduce to one
// nonterminal and differ in the same way show one wrong FOLLOW set, and are one mistake.
func (t *lrTable) judgeReductions() {
	type reason struct {
		code code.Code
		head lr.Symbol
		key  string
	}
	reasons := map[*fault]reason{}
	for _, group := range groupFaults(t.faults, func(f *fault) (reducer, bool) { return reducer{f.row, f.prod}, f.kind == answer.Reduce }) {
		f := group[0]
		r := reason{code: t.codeOf(group), key: t.faultsKey(group)}
		if t.completes(f.row.role, f.prod) {
			var columns []string
			for _, f := range group {
				columns = append(columns, t.Grammar.Name(f.symbol))
			}
			r.head, r.key = t.Grammar.Productions()[f.prod].Head, strings.Join(columns, " ")
			switch r.code {
			case code.MissingEpsilonReduction:
				r.code = code.MissingReduction
			case code.WrongEntry:
				r.code = code.WrongLookahead
			}
			if t.cells.reductions(f.row.index, f.prod).Len() == 0 && t.completed(f.prod).Dot == 0 && t.neverReducesEmpty() {
				r = reason{code: code.MissingEpsilonReduction}
			}
		}
		for _, f := range group {
			reasons[f] = r
		}
	}
	for _, group := range groupFaults(t.faults, func(f *fault) (reason, bool) { r, ok := reasons[f]; return r, ok }) {
		c := t.codeOf(group)
		if c == code.WrongEntry {
			c = reasons[group[0]].code
		}
		t.settle(nil, core.Difference{Code: c}, group)
	}
}

// neverReducesEmpty reports whether the table has no reduction by an empty production at all.
func (t *lrTable) neverReducesEmpty() bool {
	return !slices.ContainsFunc(t.reducers(), func(r reducer) bool {
		return t.completed(r.prod).Dot == 0 && t.cells.reductions(r.row.index, r.prod).Len() > 0
	})
}
