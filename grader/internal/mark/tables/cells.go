package tables

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// A displacement is a right entry in the wrong cell.
type displacement struct{ written, due *fault }

// judgeDisplaced charges the entries that stand in another column of their row, or in the next row.
func (t *lrTable) judgeDisplaced() {
	type shift struct {
		rows    [2]int
		columns [2]lr.Symbol
	}
	var order []shift
	groups := map[shift][]displacement{}
	add := func(key shift, d displacement) {
		if groups[key] == nil {
			order = append(order, key)
		}
		groups[key] = append(groups[key], d)
	}
	taken := map[*fault]bool{}
	rows := groupFaults(t.faults, func(f *fault) (*tableRow, bool) { return f.row, true })
	for _, faults := range rows {
		moves := t.displaced(faults, faults, taken)
		for _, d := range moves {
			key := shift{columns: [2]lr.Symbol{min(d.written.symbol, d.due.symbol), max(d.written.symbol, d.due.symbol)}}
			if len(moves) > 1 && t.slide(moves) {
				key = shift{rows: [2]int{d.due.row.index, d.due.row.index}}
			}
			add(key, d)
		}
	}
	for i := 1; i < len(rows); i++ {
		if above, below := rows[i-1][0].row.index, rows[i][0].row.index; above+1 == below {
			for _, d := range slices.Concat(t.displaced(rows[i-1], rows[i], taken), t.displaced(rows[i], rows[i-1], taken)) {
				add(shift{rows: [2]int{above, below}}, d)
			}
		}
	}
	var strays []*fault
	for _, key := range order {
		t.chargeDisplaced(groups[key])
		for _, d := range groups[key] {
			strays = append(strays, d.written)
		}
	}
	const skewed = 5 // with so many rows out of true, the fault is more likely in the reading
	if len(t.rowNames(strays)) >= skewed {
		t.Doubt(code.Ambiguous, strays[0].place(), t.Say(phrase.RowsSkewed))
	}
}

// displaced pairs extra entries of one row with the same entries missing from that row or, in the same column, from another.
func (t *lrTable) displaced(from, to []*fault, taken map[*fault]bool) []displacement {
	var pairs []displacement
	for _, w := range from {
		isFree := w.extra && !taken[w]
		if !isFree || w.row == to[0].row && !balanced(from, w) {
			continue
		}
		at := slices.IndexFunc(to, func(d *fault) bool {
			isFree, inLine := !d.extra && !taken[d], w.row == d.row || w.symbol == d.symbol
			return isFree && inLine && t.matches(w.entry, d.entry)
		})
		if at >= 0 {
			taken[w], taken[to[at]] = true, true
			pairs = append(pairs, displacement{w, to[at]})
		}
	}
	return pairs
}

// balanced reports whether a row lacks a reduction as often as it has it in
// excess. If not, the set of lookaheads is wrong rather than the place.
func balanced(faults []*fault, w *fault) bool {
	balance := 0
	for _, f := range faults {
		switch {
		case f.kind != answer.Reduce || w.kind != answer.Reduce || f.prod != w.prod:
		case f.extra:
			balance++
		default:
			balance--
		}
	}
	return balance == 0
}

// slide reports whether entries are all displaced to the same side, as when a row has a cell too many.
func (t *lrTable) slide(moves []displacement) bool {
	columns := t.written.Columns
	rightwards := func(d displacement) bool {
		return slices.Index(columns, d.written.symbol) > slices.Index(columns, d.due.symbol)
	}
	return !slices.ContainsFunc(moves, func(d displacement) bool { return rightwards(d) != rightwards(moves[0]) })
}

func (t *lrTable) chargeDisplaced(moves []displacement) {
	d := core.Difference{Code: code.MisplacedEntry}
	var faults []*fault
	var texts []string
	for _, m := range moves {
		faults = append(faults, m.due, m.written)
		wording, belongs := phrase.RowWrongColumn, t.Grammar.Name(m.due.symbol)
		if m.due.row != m.written.row {
			wording, belongs = phrase.RowWrongRow, m.due.row.name
		}
		texts = append(texts, t.Say(wording, m.written.row.name, t.spellOut(m.written), t.Grammar.Name(m.written.symbol), belongs))
		if slices.ContainsFunc(moves, func(o displacement) bool { return sameCell(o.written, m.due) && sameCell(o.due, m.written) }) {
			d.Code = code.SwappedEntries
		}
	}
	d.Message = t.joinClauses(texts)
	t.settle(nil, d, faults)
}

func sameCell(f, g *fault) bool { return f.row == g.row && f.symbol == g.symbol }

// judgeBlankParts makes one mistake, of work not done, of each part that is wholly
// empty: all the gotos, all the reductions, several rows, or the moves of one column.
func (t *lrTable) judgeBlankParts() {
	if len(t.faults) < 2 {
		return
	}
	var moves lr.Set
	gotos, reductions := false, false
	for _, row := range t.cells {
		for x, cell := range row {
			for _, e := range cell {
				if e.kind == answer.Move {
					moves.Add(lr.Symbol(x))
					gotos = gotos || !t.Grammar.IsTerminal(lr.Symbol(x))
				}
				reductions = reductions || e.kind == answer.Reduce
			}
		}
	}
	const allGotos, allReductions, blankRows lr.Symbol = -1, -2, -3
	unfilled := len(t.rowNames(t.open(func(f *fault) bool { return t.size(f.row) == 0 })))
	for _, group := range groupFaults(t.faults, func(f *fault) (lr.Symbol, bool) {
		leadsNowhere := func() bool { return f.kind == answer.Move && t.players[f.to] == nil }
		switch {
		case t.size(f.row) == 0 && core.IsUnfinished(unfilled, unfilled, len(t.players)):
			return blankRows, true
		case f.extra || f.kind == answer.Accept || leadsNowhere():
			return 0, false
		case f.kind == answer.Reduce:
			return allReductions, !reductions
		case !gotos && !t.Grammar.IsTerminal(f.symbol):
			return allGotos, true
		}
		return f.symbol, !moves.Has(f.symbol)
	}) {
		areShifts := !gotos && group[0].kind == answer.Move && len(group) > 1
		if len(t.rowNames(group)) > 1 || areShifts {
			t.settle(nil, core.Difference{Code: t.plainCode(group[0]), Absent: len(group)}, group)
		}
	}
}

// judgeReplaced charges the cells that hold one entry in place of another. The
// same wrong target for the same state, in however many rows, is one mistake, and
// so are two targets that stand for each other.
func (t *lrTable) judgeReplaced() {
	for _, group := range groupFaults(t.faults, func(f *fault) ([2]entry, bool) {
		rivals := t.rivals(f)
		if len(rivals) == 0 {
			return [2]entry{}, false
		}
		if f.extra {
			f = rivals[0]
		} else {
			f = t.rivals(rivals[0])[0]
		}
		due, written := f.entry, t.rivals(f)[0].entry
		if due.kind == answer.Move && written.kind == answer.Move && t.plays(t.rows[written.to]) {
			role := t.rows[written.to].role
			return [2]entry{{to: min(due.to, role)}, {to: max(due.to, role)}}, true
		}
		return [2]entry{due, written}, true
	}) {
		c := t.codeOf(group)
		if group[0].kind == answer.Accept && !group[0].extra {
			c = code.MissingAccept
		}
		t.settle(nil, core.Difference{Code: c}, group)
	}
}

// judgeMoves charges what is left, row by row: shifts, gotos and accepts that are missing or in excess.
func (t *lrTable) judgeMoves() {
	type sort struct {
		row  *tableRow
		code code.Code
	}
	for _, group := range groupFaults(t.faults, func(f *fault) (sort, bool) { return sort{f.row, t.plainCode(f)}, true }) {
		t.settle(nil, core.Difference{Code: t.plainCode(group[0])}, group)
	}
}
