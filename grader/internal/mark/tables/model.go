package tables

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/mark/align"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// An entry is an action in a table whose rows are numbered: the solution's, or the student's.
type entry struct {
	kind answer.ActionKind
	to   int       // the row of a Move
	prod lr.ProdID // of a Reduce
	text string    // of a Reduce by no production of the grammar
}

// A grid holds a table's entries by row and symbol.
type grid [][][]entry

func newGrid(rows, symbols int) grid {
	cells := make([][]entry, rows*symbols)
	g := make(grid, rows)
	for i := range g {
		g[i] = cells[i*symbols : (i+1)*symbols]
	}
	return g
}

// A tableModel is the solution's table. It is shared, and never changed.
type tableModel struct {
	*core.Model
	method      lr.Method
	unaugmented bool
	cells       grid
	unresolved  *lr.Table
	columns     []lr.Symbol
	facts       []int         // by row
	rows        *align.Target // with the productions of its reductions
	shapes      *align.Target // without them, for when the numbering is not known yet
}

type tableKey struct {
	method      lr.Method
	resolver    *rubric.Question // the question whose precedence applies, if any
	unaugmented bool
}

// solvedTable gives the solution's table for a method.
func solvedTable(w *core.Work, key tableKey) (*tableModel, error) {
	table, states, err := w.Solution(key.method)
	if err != nil {
		return nil, err
	}
	return core.Remember(w, key, func() *tableModel { return newTableModel(w.Grammar, key, states, table) }), nil
}

func newTableModel(g *lr.Grammar, key tableKey, states *core.Model, table *lr.Table) *tableModel {
	m := &tableModel{
		Model: states, method: key.method, unaugmented: key.unaugmented, unresolved: table,
		cells: newGrid(len(states.States), g.NumSymbols()), facts: make([]int, len(states.States)),
	}
	m.columns = append(append(m.columns, g.Terminals()...), g.Nonterminals()...)
	if key.resolver != nil {
		table = table.Resolve(key.resolver.Precedence)
	}
	for r, row := range m.cells {
		for _, x := range m.columns {
			for _, a := range table.Actions(lr.StateID(r), x) {
				if e, ok := m.entryOf(g, x, a); ok && !m.optional(r) {
					row[x] = append(row[x], e)
					m.facts[r]++
				}
			}
		}
	}
	m.rows, m.shapes = align.NewTarget(m.cells.outline(true)), align.NewTarget(m.cells.outline(false))
	return m
}

// entryOf converts an action. Without S' → S, a parser accepts in place of
// reducing to the start symbol, and has no goto on it.
func (m *tableModel) entryOf(g *lr.Grammar, x lr.Symbol, a lr.Action) (entry, bool) {
	switch {
	case a.Kind == lr.Accept:
		return entry{kind: answer.Accept}, true
	case a.Kind != lr.Reduce:
		return entry{kind: answer.Move, to: int(a.State)}, !m.optional(int(a.State))
	case m.unaugmented && g.Productions()[a.Prod].Head == g.Start():
		return entry{kind: answer.Accept}, x == lr.End
	}
	return entry{kind: answer.Reduce, prod: a.Prod}, true
}

// optional reports whether the table does without a row of the augmented grammar's.
func (m *tableModel) optional(r int) bool { return m.unaugmented && m.States[r].Accepts }

// outline describes the rows for alignment, with or without the productions of their reductions.
func (g grid) outline(productions bool) []align.Node {
	const moves, reduces, reducesBy, hasProduction, accepts = 0, 1, 2, 3, 4
	nodes := make([]align.Node, len(g))
	// Each row's lists take the room that the last row's have left.
	facts, edges := make([]align.Fact, 0, 8*len(g)), make([]align.Edge, 0, 3*len(g))
	for i, row := range g {
		for x, cell := range row {
			for _, e := range cell {
				switch p := int(e.prod); {
				case e.kind == answer.Move:
					facts = append(facts, core.Fact(moves, x, 0, 0))
					edges = append(edges, align.Edge{Label: x, To: e.to})
				case e.kind == answer.Accept:
					facts = append(facts, core.Fact(accepts, x, 0, 0), core.Fact(accepts, 0, 1, 0))
				case productions:
					facts = append(facts, core.Fact(reducesBy, x, p, 0), core.Fact(hasProduction, p, 0, 0), core.Fact(hasProduction, p, 1, 0))
				default:
					facts = append(facts, core.Fact(reduces, x, 0, 0))
				}
			}
		}
		facts = core.Distinct(facts)
		nodes[i] = align.Node{Facts: slices.Clip(facts), Edges: slices.Clip(edges)}
		facts, edges = facts[len(facts):], edges[len(edges):]
	}
	return nodes
}

// reductions gives the terminals under which a row reduces by a production.
func (g grid) reductions(row int, p lr.ProdID) lr.Set {
	var under lr.Set
	for x, cell := range g[row] {
		for _, e := range cell {
			if e.kind == answer.Reduce && e.prod == p {
				under.Add(lr.Symbol(x))
			}
		}
	}
	return under
}

// columnsWith gives the symbols under which a row has a kind of entry.
func (g grid) columnsWith(row int, kind answer.ActionKind) lr.Set {
	var under lr.Set
	for x, cell := range g[row] {
		if slices.ContainsFunc(cell, func(e entry) bool { return e.kind == kind }) {
			under.Add(lr.Symbol(x))
		}
	}
	return under
}
