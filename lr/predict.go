package lr

import "slices"

// A PredictTable is the table of an LL(1) parser (Dragon book, algorithm 4.31).
type PredictTable struct {
	grammar *Grammar
	selects []Set // by production: the terminals under which it is entered
}

// PredictTable gives the grammar's LL(1) table.
func (g *Grammar) PredictTable() *PredictTable {
	return g.predict.get(func() *PredictTable {
		t := &PredictTable{g, make([]Set, len(g.productions))}
		for id, p := range g.productions {
			body := g.suffixes[id][0]
			t.selects[id] = body.first
			if body.nullable {
				t.selects[id].AddAll(g.follow[p.Head])
			}
		}
		return t
	})
}

// Productions gives all the productions in the cell of a nonterminal and a terminal.
func (t *PredictTable) Productions(nonterminal, terminal Symbol) []ProdID {
	var cell []ProdID
	for _, id := range t.grammar.byHead[nonterminal] {
		if t.selects[id].Has(terminal) {
			cell = append(cell, id)
		}
	}
	return cell
}

// A PredictConflict is a cell of an LL(1) table with more than one production.
type PredictConflict struct {
	Nonterminal, Terminal Symbol
	Prods                 []ProdID
}

// Conflicts lists the cells with more than one production, row by row.
func (t *PredictTable) Conflicts() []PredictConflict {
	var conflicts []PredictConflict
	for _, nonterminal := range t.grammar.nonterminals {
		for _, terminal := range t.grammar.terminals {
			if cell := t.Productions(nonterminal, terminal); len(cell) > 1 {
				conflicts = append(conflicts, PredictConflict{nonterminal, terminal, cell})
			}
		}
	}
	return conflicts
}

// HasConflicts reports whether any cell has more than one production.
func (t *PredictTable) HasConflicts() bool {
	return slices.ContainsFunc(t.grammar.byHead, func(alternatives []ProdID) bool {
		var taken Set
		for _, id := range alternatives {
			if taken.Intersect(t.selects[id]) != (Set{}) {
				return true
			}
			taken.AddAll(t.selects[id])
		}
		return false
	})
}
