package simulate

import (
	"slices"

	"lrgrade/lr"
)

// A row is a state's entries, by symbol.
type row struct {
	state *state
	cells [][]action
}

// An action is a move to a state or, if that is nil, a reduction. Production 0 accepts.
type action struct {
	to   *state
	prod lr.ProdID
}

func (s *solution) solveTable() {
	for _, st := range s.states {
		r := &row{state: st, cells: make([][]action, s.Grammar.NumSymbols())}
		for _, e := range st.edges {
			r.cells[e.symbol] = []action{{to: e.to}}
		}
		for _, it := range st.items {
			if _, moves := s.after(it.Item); moves {
				continue
			}
			for t := range s.reducesOn(it).All() {
				r.add(t, action{prod: s.rules[it.Prod].meant})
			}
		}
		s.rows = append(s.rows, r)
	}
	for _, slip := range s.slips {
		s.spoil(slip)
	}
}

func (s *solution) reducesOn(it lr.LookaheadItem) lr.Set {
	switch p := s.rules[it.Prod].meant; {
	case p == 0:
		return lr.SetOf(lr.End)
	case s.Method == lr.LR0 || s.makes(reduceEverywhere):
		return lr.SetOf(s.Grammar.Terminals()...)
	case s.Method == lr.SLR || s.makes(reduceOnFollow):
		return s.follow[s.rules[p].Head]
	}
	return it.Lookaheads
}

func (r *row) add(x lr.Symbol, a action) {
	if !slices.Contains(r.cells[x], a) {
		r.cells[x] = append(r.cells[x], a)
	}
}

func (r *row) isEmpty() bool {
	return !slices.ContainsFunc(r.cells, func(cell []action) bool { return len(cell) > 0 })
}

// spoil makes a slip in filling the table.
func (s *solution) spoil(slip *slip) {
	if slip.sort == hideConflicts {
		for _, r := range s.rows {
			for x, cell := range r.cells {
				r.cells[x] = cell[:min(len(cell), 1)]
			}
		}
	}
	at := slices.IndexFunc(s.rows, func(r *row) bool { return r.state.site == slip.site })
	if at < 0 {
		return
	}
	r := s.rows[at]
	switch cell := &r.cells[slip.symbol]; slip.sort {
	case dropAccept, dropReduction, dropEmptyReduction, dropMove:
		*cell = nil
	case addReduction:
		r.add(slip.symbol, action{prod: slip.item.Prod})
	case misdirectMove:
		if to := s.stateAt(slip.other); to != nil {
			*cell = []action{{to: to}}
		}
	case misplaceEntry, swapEntries:
		*cell, r.cells[slip.of] = r.cells[slip.of], *cell
	case confuseProduction:
		for _, cell := range r.cells {
			if i := slices.Index(cell, action{prod: slip.item.Prod}); i >= 0 {
				cell[i].prod = slip.instead
			}
		}
	case dropRow:
		s.rows = slices.Delete(s.rows, at, at+1)
	}
}
