package mark

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// predictKind marks LL(1) tables.
type predictKind struct{}

// A prediction is an entry of an LL(1) table that is written, due or both.
type prediction struct {
	head, symbol lr.Symbol
	prod         lr.ProdID // may be answer.NoProduction
	text         string
	pos          document.Pos
	written, due bool
	verdict      // if it is only one of the two
}

// A predictTable is the marking of an LL(1) table, and then the student's own table.
type predictTable struct {
	*sheet
	entries []*prediction // those due come first
}

func (predictKind) solve(s *sheet) { newPredictTable(s).show() }

func (predictKind) compare(s *sheet) {
	written := s.value.(*answer.Predictions)
	var t *predictTable
	for _, numbers := range s.work.numberings() {
		reading := newPredictTable(s)
		reading.read(written, numbers)
		if t == nil || len(reading.open()) < len(t.open()) {
			t = reading
		}
		if len(t.open()) == 0 {
			break
		}
	}
	t.judge()
	t.show()
	s.work.predictions = append(s.work.predictions, t)
}

func newPredictTable(s *sheet) *predictTable {
	g, t := s.grammar, &predictTable{sheet: s}
	for _, head := range g.Nonterminals() {
		for _, x := range g.Terminals() {
			for _, p := range g.PredictTable().Productions(head, x) {
				t.entries = append(t.entries, &prediction{head: head, symbol: x, prod: p, text: g.ProductionString(p), due: true})
			}
		}
	}
	return t
}

func (t *predictTable) read(written *answer.Predictions, numbers numbering) {
	for _, row := range written.Rows {
		if row.Head == t.grammar.AddedStart() {
			continue
		}
		for _, e := range t.entries {
			if e.head == row.Head {
				e.pos = row.Pos
			}
		}
		for _, cell := range row.Cells {
			for _, action := range cell.Actions {
				t.enter(prediction{head: row.Head, symbol: cell.Symbol, prod: numbers.production(action), pos: cell.Pos}, action)
			}
		}
	}
}

func (t *predictTable) enter(e prediction, action answer.Action) {
	switch {
	case action.Kind != answer.Reduce:
		return
	case e.prod != answer.NoProduction:
		e.text = t.grammar.ProductionString(e.prod)
	case action.Rule != nil:
		e.text = action.Rule.Text
	default:
		e.text = action.Text
	}
	for _, known := range t.cell(e.head, e.symbol) {
		if known.text == e.text {
			known.written = true
			return
		}
	}
	e.written = true
	t.entries = append(t.entries, &e)
}

func (t *predictTable) where(holds func(*prediction) bool) []*prediction {
	var found []*prediction
	for _, e := range t.entries {
		if holds(e) {
			found = append(found, e)
		}
	}
	return found
}

func (t *predictTable) cell(head, x lr.Symbol) []*prediction {
	return t.where(func(e *prediction) bool { return e.head == head && e.symbol == x })
}

// open lists the differences that are not yet judged.
func (t *predictTable) open() []*prediction {
	return t.where(func(e *prediction) bool { return e.written != e.due && e.cause == nil })
}

// conflictCause gives the mistake for which the table has a conflict and the
// solution's has none or, if clean is set, the other way round.
func (t *predictTable) conflictCause(clean bool) *finding {
	var cause *finding
	for _, e := range t.entries {
		written, due := 0, 0
		for _, other := range t.cell(e.head, e.symbol) {
			written, due = written+oneIf(other.written), due+oneIf(other.due)
		}
		switch {
		case clean && written > 1:
			return nil
		case clean && due > 1, !clean && written > 1:
			cause = firstCause(cause, e.cause)
		}
	}
	return cause
}

func oneIf(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

func (t *predictTable) show() {
	g := t.grammar
	heads, columns := slices.Clone(g.Nonterminals()), slices.Clone(g.Terminals())
	for _, e := range t.entries {
		if !slices.Contains(heads, e.head) {
			heads = append(heads, e.head)
		}
		if !slices.Contains(columns, e.symbol) {
			columns = append(columns, e.symbol)
		}
	}
	t.detail.Layout = result.Grid
	t.detail.Expected = t.panel(heads, columns, func(e *prediction) (result.Span, bool) { return result.Span{Text: e.text}, e.due })
	if t.value != nil {
		t.detail.Written = t.panel(heads, columns, func(e *prediction) (result.Span, bool) { return spanOf(e.text, e.written, e.due, e.carried), true })
	}
}

func (t *predictTable) panel(heads, columns []lr.Symbol, show func(*prediction) (result.Span, bool)) result.Panel {
	panel := result.Panel{Header: []string{""}}
	for _, x := range columns {
		panel.Header = append(panel.Header, symbolName(t.grammar, x))
	}
	for _, head := range heads {
		panel.Rows = append(panel.Rows, result.Row{Name: result.Span{Text: symbolName(t.grammar, head)}, Cells: make([][]result.Span, len(columns))})
	}
	for _, e := range t.entries {
		if span, ok := show(e); ok {
			cell := &panel.Rows[slices.Index(heads, e.head)].Cells[slices.Index(columns, e.symbol)]
			*cell = append(*cell, span)
		}
	}
	return panel
}
