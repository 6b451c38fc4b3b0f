package tables

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/lr"
)

// An implication builds the table that the student's earlier answers lead to.
type implication struct {
	*core.Work
	method lr.Method
	model  *core.Model
	merged *core.OwnAutomaton // the LR(1) collection whose lookaheads an LALR table takes, if any
}

// Implied lists the tables that follow from the student's collections and
// FOLLOW sets, the likeliest first: there are several ways to an LALR table.
// It lists none if they have no mistake that bears on it.
func Implied(w *core.Work, method lr.Method) []*core.OwnTable {
	model, err := w.Model(method)
	if err != nil {
		return nil
	}
	im := implication{Work: w, method: method, model: model}
	a := w.Automaton(method)
	if method == lr.LR1 && a == nil {
		a = w.Infer.Collection(w)
	}
	if method == lr.LALR && (a == nil || a.Method != lr.LALR) {
		if im.merged = w.Automaton(lr.LR1); im.merged == nil {
			im.merged = w.Infer.Collection(w)
		}
		if !faulty(im.merged) {
			im.merged = nil
		}
	}
	hasOwnFollow := method == lr.SLR && followIsFaulty(w)
	if !faulty(a) && im.merged == nil && !hasOwnFollow {
		return nil
	}
	var merged []*core.OwnTable
	if im.merged != nil {
		plain := implication{Work: w, method: method, model: model}
		for _, merging := range im.mergings(im.merged) {
			merged = append(merged, plain.table(merging))
		}
	}
	switch {
	case faulty(a):
		return slices.Insert(merged, 0, im.table(a))
	case a == nil:
		a = im.solutionAutomaton()
	}
	return append(merged, im.table(a))
}

// table gives the table of an automaton, start row first.
func (im implication) table(a *core.OwnAutomaton) *core.OwnTable {
	t := &core.OwnTable{Naming: a.Naming, Method: im.method, Numbering: im.Numberings()[0], Start: a.Start, Lost: a.Lost}
	for i := range a.States {
		row := im.row(&a.States[i])
		if row.Label == a.Start {
			t.Rows = slices.Insert(t.Rows, 0, row)
		} else {
			t.Rows = append(t.Rows, row)
		}
	}
	return t
}

// faulty reports whether there is an automaton, and with a mistake.
func faulty(a *core.OwnAutomaton) bool { return a != nil && len(a.Sheet.Findings) > 0 }

func followIsFaulty(w *core.Work) bool {
	return slices.ContainsFunc(w.Grammar.Nonterminals(), func(x lr.Symbol) bool { return len(w.Follow(x).Blame) > 0 })
}

// solutionAutomaton gives the right automaton under the student's labels, if they have any.
func (im implication) solutionAutomaton() *core.OwnAutomaton {
	names := im.Names(im.method)
	a := &core.OwnAutomaton{Naming: core.NewNaming(len(im.model.States)), Method: im.method}
	for r := range im.model.States {
		label, ok := names.Label(lr.StateID(r))
		if !ok {
			label = answer.Label(names.Name(lr.StateID(r)))
		}
		a.Add(label, names.Name(lr.StateID(r)), r, true)
	}
	a.Start = a.Labels[0]
	for r, m := range im.model.States {
		own := core.OwnState{Automaton: a, Label: a.Labels[lr.StateID(r)], Items: m.Items, Role: r, Next: map[lr.Symbol]answer.Label{}}
		for _, t := range m.Out {
			own.Next[t.Symbol] = a.Labels[t.To]
		}
		a.States = append(a.States, own)
	}
	return a
}

func (im implication) row(s *core.OwnState) core.OwnRow {
	g := im.Grammar
	row := core.OwnRow{Label: s.Label, Cells: make([][]core.OwnAction, g.NumSymbols()), Cause: s.Surplus}
	for x, target := range s.Next {
		row.Cells[x] = []core.OwnAction{{Kind: answer.Move, Target: target}}
	}
	for x, cause := range s.Detours {
		row.BlameCell(x, cause)
	}
	var due lr.ItemSet
	if s.Role != core.None {
		due = im.model.States[s.Role].Items
	}
	for _, it := range slices.Concat(s.Items, due) {
		if _, moves := g.Next(it.Item); moves {
			continue
		}
		action := core.OwnAction{Kind: answer.Reduce, Prod: it.Prod}
		if it.Prod == 0 {
			action.Kind = answer.Accept
		}
		own, right := im.ownLookaheads(s, it.Item, due), im.rightLookaheads(it.Item, due)
		for t := range own.Union(right).All() {
			if own.Has(t) && !slices.Contains(row.Cells[t], action) {
				row.Cells[t] = append(row.Cells[t], action)
			}
			if own.Has(t) != right.Has(t) {
				row.BlameCell(t, im.blame(s, it.Item, t))
			}
		}
	}
	for _, m := range s.Miscopies {
		im.addMiscopy(&row, m)
	}
	return row
}

// addMiscopy reduces, for an item that is no production, by the production that it was meant to be.
func (im implication) addMiscopy(row *core.OwnRow, m core.Miscopy) {
	for _, it := range m.Meant {
		own := core.OwnState{Items: lr.ItemSet{{Item: it, Lookaheads: m.Lookaheads}}, Role: core.None}
		under := im.ownLookaheads(&own, it, nil)
		if im.method == lr.SLR && m.Head != answer.Foreign {
			under.AddAll(im.Follow(m.Head).Members)
		}
		for t := range under.All() {
			row.Cells[t] = append(row.Cells[t], core.OwnAction{Kind: answer.Reduce, Prod: it.Prod})
			row.BlameCell(t, m.Cause)
		}
	}
}

// rightLookaheads gives the terminals on which a state of the solution reduces by a complete item.
func (im implication) rightLookaheads(it lr.Item, due lr.ItemSet) lr.Set {
	switch at := core.IndexOfItem(due, it); {
	case at < 0:
		return lr.Set{}
	case it.Prod == 0:
		return lr.SetOf(lr.End)
	case im.method == lr.LR0:
		return lr.SetOf(im.Grammar.Terminals()...)
	case im.method == lr.SLR:
		return im.Grammar.Follow(im.Grammar.Productions()[it.Prod].Head)
	default:
		return due[at].Lookaheads
	}
}

// ownLookaheads gives the terminals on which the student's own work reduces by a complete item.
func (im implication) ownLookaheads(s *core.OwnState, it lr.Item, due lr.ItemSet) lr.Set {
	at := core.IndexOfItem(s.Items, it)
	switch {
	case at < 0:
		return lr.Set{}
	case it.Prod == 0 || im.method == lr.LR0:
		return im.rightLookaheads(it, s.Items)
	case im.method == lr.SLR:
		return im.Follow(im.Grammar.Productions()[it.Prod].Head).Members
	case im.merged != nil:
		var merged lr.Set
		for _, part := range im.parts(s) {
			if i := core.IndexOfItem(part.Items, it); i >= 0 {
				merged.AddAll(part.Items[i].Lookaheads)
			}
		}
		return merged
	case s.Items[at].Lookaheads.Len() > 0:
		return s.Items[at].Lookaheads
	}
	return im.rightLookaheads(it, due)
}

// parts lists the student's LR(1) states that merge into an LALR state.
func (im implication) parts(s *core.OwnState) []*core.OwnState {
	var parts []*core.OwnState
	for i := range im.merged.States {
		if part := &im.merged.States[i]; part.Role != core.None && int(im.merged.Model.States[part.Role].Core) == s.Role {
			parts = append(parts, part)
		}
	}
	return parts
}

// blame gives the mistake for which a complete item is wrongly reduced on a terminal, or wrongly not.
func (im implication) blame(s *core.OwnState, it lr.Item, t lr.Symbol) *core.Finding {
	cause := core.FirstCause(s.Blame[im.Grammar.ItemString(it)], s.Drifts[core.ItemLookahead{Item: it, Lookahead: t}])
	if im.method == lr.SLR && it.Prod != 0 {
		cause = core.FirstCause(cause, im.Follow(im.Grammar.Productions()[it.Prod].Head).Blame[t])
	}
	if im.merged != nil {
		for _, part := range im.parts(s) {
			cause = core.FirstCause(cause, part.Drifts[core.ItemLookahead{Item: it, Lookahead: t}])
		}
		cause = core.FirstCause(cause, im.merged.First)
	}
	return core.FirstCause(cause, s.Cause, s.Automaton.First)
}
