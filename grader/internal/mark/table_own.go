package mark

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

// own gives the table as the student's own.
func (t *lrTable) own(s *sheet) *ownTable {
	own := &ownTable{
		naming: t.naming, sheet: s, method: t.model.method, resolved: len(t.question.Precedence) > 0,
		numbering: t.numbers, lost: t.lost, rows: make([]ownRow, len(t.written.Rows)),
	}
	if start := t.players[0]; start != nil {
		own.start = start.label
	}
	symbols := t.grammar.NumSymbols()
	cells, actions := make([][]ownAction, len(own.rows)*symbols), make([]ownAction, 0, t.facts)
	for i := range own.rows {
		own.rows[i] = ownRow{label: t.rows[i].label, cause: t.rows[i].surplus.cause, cells: cells[i*symbols : (i+1)*symbols]}
		for x, cell := range t.cells[i] {
			start := len(actions)
			for _, e := range cell {
				action := ownAction{kind: e.kind, prod: e.prod}
				if e.kind == answer.Move {
					action.target = t.rows[e.to].label
				}
				actions = append(actions, action)
			}
			own.rows[i].cells[x] = slices.Clip(actions[start:])
		}
	}
	for _, f := range t.faults {
		own.rows[f.row.index].blameCell(f.symbol, f.cause)
	}
	return own
}

func (r *ownRow) blameCell(x lr.Symbol, cause *finding) {
	if r.blame == nil {
		r.blame = map[lr.Symbol]*finding{}
	}
	if r.blame[x] == nil && cause != nil {
		r.blame[x] = cause
	}
}

// rowFor gives the row that has a role, by preference the one with a label.
func (t *ownTable) rowFor(label answer.Label, role int) *ownRow {
	if id, ok := t.state(label); ok && int(id) == role || !ok && role == none {
		return t.row(label)
	}
	if label, ok := t.label(lr.StateID(role)); ok {
		return t.row(label)
	}
	return nil
}

// grid gives the entries, with each label replaced by its index. Moves to other labels are left out.
func (t *ownTable) grid(index map[answer.Label]int) grid {
	g := newGrid(len(t.rows), len(t.rows[0].cells))
	for i, row := range t.rows {
		for x, cell := range row.cells {
			for _, a := range cell {
				if to, ok := index[a.target]; ok || a.kind != answer.Move {
					g[i][x] = append(g[i][x], entry{kind: a.kind, to: to, prod: a.prod})
				}
			}
		}
	}
	return g
}

// An implication builds the table that the student's earlier answers lead to.
type implication struct {
	*work
	method lr.Method
	model  *model
	merged *ownAutomaton // the LR(1) collection whose lookaheads an LALR table takes, if any
}

// impliedTables lists the tables that follow from the student's collections and
// FOLLOW sets, the likeliest first: there are several ways to an LALR table.
// It lists none if they have no mistake that bears on it.
func (w *work) impliedTables(method lr.Method) []*ownTable {
	model, err := w.model(method)
	if err != nil {
		return nil
	}
	im := implication{work: w, method: method, model: model}
	a := w.automaton(method)
	if method == lr.LR1 && a == nil {
		a = w.impliedCollection()
	}
	if method == lr.LALR && (a == nil || a.method != lr.LALR) {
		if im.merged = w.automaton(lr.LR1); im.merged == nil {
			im.merged = w.impliedCollection()
		}
		if !im.merged.faulty() {
			im.merged = nil
		}
	}
	if !a.faulty() && im.merged == nil && (method != lr.SLR || !w.followIsFaulty()) {
		return nil
	}
	var merged []*ownTable
	if im.merged != nil {
		plain := implication{work: w, method: method, model: model}
		for _, merging := range im.mergings(im.merged) {
			merged = append(merged, plain.table(merging))
		}
	}
	switch {
	case a.faulty():
		return slices.Insert(merged, 0, im.table(a))
	case a == nil:
		a = im.solutionAutomaton()
	}
	return append(merged, im.table(a))
}

// table gives the table of an automaton, start row first.
func (im implication) table(a *ownAutomaton) *ownTable {
	t := &ownTable{naming: a.naming, method: im.method, numbering: im.numberings()[0], start: a.start, lost: a.lost}
	for i := range a.states {
		row := im.row(&a.states[i])
		if row.label == a.start {
			t.rows = slices.Insert(t.rows, 0, row)
		} else {
			t.rows = append(t.rows, row)
		}
	}
	return t
}

// faulty reports whether there is an automaton, and with a mistake.
func (a *ownAutomaton) faulty() bool { return a != nil && len(a.sheet.findings) > 0 }

func (w *work) followIsFaulty() bool {
	return slices.ContainsFunc(w.grammar.Nonterminals(), func(x lr.Symbol) bool { return len(w.follow(x).blame) > 0 })
}

// solutionAutomaton gives the right automaton under the student's labels, if they have any.
func (im implication) solutionAutomaton() *ownAutomaton {
	names := im.names(im.method)
	a := &ownAutomaton{naming: newNaming(len(im.model.states)), method: im.method}
	for r := range im.model.states {
		label, ok := names.label(lr.StateID(r))
		if !ok {
			label = answer.Label(names.name(lr.StateID(r)))
		}
		a.add(label, names.name(lr.StateID(r)), r, true)
	}
	a.start = a.labels[0]
	for r, m := range im.model.states {
		own := ownState{automaton: a, label: a.labels[lr.StateID(r)], items: m.items, role: r, next: map[lr.Symbol]answer.Label{}}
		for _, t := range m.out {
			own.next[t.Symbol] = a.labels[t.To]
		}
		a.states = append(a.states, own)
	}
	return a
}

func (im implication) row(s *ownState) ownRow {
	g := im.grammar
	row := ownRow{label: s.label, cells: make([][]ownAction, g.NumSymbols()), cause: s.surplus}
	for x, target := range s.next {
		row.cells[x] = []ownAction{{kind: answer.Move, target: target}}
	}
	for x, cause := range s.detours {
		row.blameCell(x, cause)
	}
	var due lr.ItemSet
	if s.role != none {
		due = im.model.states[s.role].items
	}
	for _, it := range slices.Concat(s.items, due) {
		if _, moves := g.Next(it.Item); moves {
			continue
		}
		action := ownAction{kind: answer.Reduce, prod: it.Prod}
		if it.Prod == 0 {
			action.kind = answer.Accept
		}
		own, right := im.ownLookaheads(s, it.Item, due), im.rightLookaheads(it.Item, due)
		for t := range own.Union(right).All() {
			if own.Has(t) && !slices.Contains(row.cells[t], action) {
				row.cells[t] = append(row.cells[t], action)
			}
			if own.Has(t) != right.Has(t) {
				row.blameCell(t, im.blame(s, it.Item, t))
			}
		}
	}
	for _, m := range s.miscopies {
		im.addMiscopy(&row, m)
	}
	return row
}

// addMiscopy reduces, for an item that is no production, by the production that it was meant to be.
func (im implication) addMiscopy(row *ownRow, m miscopy) {
	for _, it := range m.meant {
		own := ownState{items: lr.ItemSet{{Item: it, Lookaheads: m.lookaheads}}, role: none}
		under := im.ownLookaheads(&own, it, nil)
		if im.method == lr.SLR && m.head != answer.Foreign {
			under.AddAll(im.follow(m.head).members)
		}
		for t := range under.All() {
			row.cells[t] = append(row.cells[t], ownAction{kind: answer.Reduce, prod: it.Prod})
			row.blameCell(t, m.cause)
		}
	}
}

// rightLookaheads gives the terminals on which a state of the solution reduces by a complete item.
func (im implication) rightLookaheads(it lr.Item, due lr.ItemSet) lr.Set {
	switch at := indexOfItem(due, it); {
	case at < 0:
		return lr.Set{}
	case it.Prod == 0:
		return lr.SetOf(lr.End)
	case im.method == lr.LR0:
		return lr.SetOf(im.grammar.Terminals()...)
	case im.method == lr.SLR:
		return im.grammar.Follow(im.grammar.Productions()[it.Prod].Head)
	default:
		return due[at].Lookaheads
	}
}

// ownLookaheads gives the terminals on which the student's own work reduces by a complete item.
func (im implication) ownLookaheads(s *ownState, it lr.Item, due lr.ItemSet) lr.Set {
	at := indexOfItem(s.items, it)
	switch {
	case at < 0:
		return lr.Set{}
	case it.Prod == 0 || im.method == lr.LR0:
		return im.rightLookaheads(it, s.items)
	case im.method == lr.SLR:
		return im.follow(im.grammar.Productions()[it.Prod].Head).members
	case im.merged != nil:
		var merged lr.Set
		for _, part := range im.parts(s) {
			if i := indexOfItem(part.items, it); i >= 0 {
				merged.AddAll(part.items[i].Lookaheads)
			}
		}
		return merged
	case s.items[at].Lookaheads.Len() > 0:
		return s.items[at].Lookaheads
	}
	return im.rightLookaheads(it, due)
}

// parts lists the student's LR(1) states that merge into an LALR state.
func (im implication) parts(s *ownState) []*ownState {
	var parts []*ownState
	for i := range im.merged.states {
		if part := &im.merged.states[i]; part.role != none && int(im.merged.model.states[part.role].core) == s.role {
			parts = append(parts, part)
		}
	}
	return parts
}

// blame gives the mistake for which a complete item is wrongly reduced on a terminal, or wrongly not.
func (im implication) blame(s *ownState, it lr.Item, t lr.Symbol) *finding {
	cause := firstCause(s.blame[im.grammar.ItemString(it)], s.drifts[itemLookahead{it, t}])
	if im.method == lr.SLR && it.Prod != 0 {
		cause = firstCause(cause, im.follow(im.grammar.Productions()[it.Prod].Head).blame[t])
	}
	if im.merged != nil {
		for _, part := range im.parts(s) {
			cause = firstCause(cause, part.drifts[itemLookahead{it, t}])
		}
		cause = firstCause(cause, im.merged.first)
	}
	return firstCause(cause, s.cause, s.automaton.first)
}
