package tables

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/mark/core"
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
	core.Verdict // if it is only one of the two
}

// A predictTable is the marking of an LL(1) table.
type predictTable struct {
	*core.Sheet
	entries   []*prediction // those due come first
	misheaded []misheading
}

func (predictKind) Solve(s *core.Sheet) { newPredictTable(s).show() }

func (predictKind) Compare(s *core.Sheet) {
	written := s.Value.(*answer.Predictions)
	var t *predictTable
	for _, numbers := range s.Work.Numberings() {
		reading := newPredictTable(s)
		reading.read(written, numbers)
		if t == nil || reading.faults() < t.faults() {
			t = reading
		}
		if t.faults() == 0 {
			break
		}
	}
	t.judge()
	t.show()
	s.Work.Predictions = append(s.Work.Predictions, t.own())
}

func newPredictTable(s *core.Sheet) *predictTable {
	g, t := s.Grammar, &predictTable{Sheet: s}
	for _, head := range s.Question.Rows() {
		for _, x := range g.Terminals() {
			for _, p := range g.PredictTable().Productions(head, x) {
				t.entries = append(t.entries, &prediction{head: head, symbol: x, prod: p, text: g.ProductionString(p), due: true})
			}
		}
	}
	return t
}

func (t *predictTable) read(written *answer.Predictions, numbers core.Numbering) {
	for _, row := range t.rehead(written.Rows, numbers) {
		if row.Head == t.Grammar.AddedStart() || !t.asks(row.Head) {
			continue
		}
		for _, e := range t.entries {
			if e.head == row.Head {
				e.pos = row.Pos
			}
		}
		for _, cell := range row.Cells {
			for _, action := range cell.Actions {
				t.enter(prediction{head: row.Head, symbol: cell.Symbol, prod: numbers.Production(action), pos: cell.Pos}, action)
			}
		}
	}
}

// asks reports whether a row is marked. Those that the question leaves out earn nothing and cost nothing.
func (t *predictTable) asks(head lr.Symbol) bool {
	return len(t.Question.Symbols) == 0 || slices.Contains(t.Question.Symbols, head)
}

func (t *predictTable) enter(e prediction, action answer.Action) {
	switch {
	case action.Kind != answer.Reduce:
		return
	case e.prod != answer.NoProduction:
		e.text = t.Grammar.ProductionString(e.prod)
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

func (t *predictTable) cell(head, x lr.Symbol) []*prediction {
	return core.Where(t.entries, func(e *prediction) bool { return e.head == head && e.symbol == x })
}

// open lists the differences that are not yet judged.
func (t *predictTable) open() []*prediction {
	return core.Where(t.entries, func(e *prediction) bool { return e.written != e.due && e.Cause == nil })
}

func (t *predictTable) faults() int { return len(t.open()) + len(t.misheaded) }

// own gives the table as the student's own.
func (t *predictTable) own() *core.OwnPredictions {
	own := &core.OwnPredictions{Sheet: t.Sheet}
	for _, e := range t.entries {
		at := slices.IndexFunc(own.Cells, func(c core.OwnCell) bool { return c.Head == e.head && c.Symbol == e.symbol })
		if at < 0 {
			at, own.Cells = len(own.Cells), append(own.Cells, core.OwnCell{Head: e.head, Symbol: e.symbol})
		}
		cell := &own.Cells[at]
		if cell.Cause = core.FirstCause(cell.Cause, e.Cause); e.written {
			cell.Prods = append(cell.Prods, e.prod)
		}
	}
	return own
}

func (t *predictTable) show() {
	g := t.Grammar
	heads, columns := slices.Clone(t.Question.Rows()), slices.Clone(g.Terminals())
	for _, e := range t.entries {
		if !slices.Contains(heads, e.head) {
			heads = append(heads, e.head)
		}
		if !slices.Contains(columns, e.symbol) {
			columns = append(columns, e.symbol)
		}
	}
	t.Detail.Layout = result.Grid
	t.Detail.Expected = t.panel(heads, columns, func(e *prediction) (result.Span, bool) { return result.Span{Text: e.text}, e.due })
	if t.Value != nil {
		t.Detail.Written = t.panel(heads, columns, func(e *prediction) (result.Span, bool) { return core.SpanOf(e.text, e.written, e.due, e.Carried), true })
		for _, m := range t.misheaded {
			t.Detail.Written.Rows[slices.Index(heads, m.meant)].Name = core.SpanOf(t.name(m.written), true, false, false)
		}
	}
}

func (t *predictTable) panel(heads, columns []lr.Symbol, show func(*prediction) (result.Span, bool)) result.Panel {
	panel := result.Panel{Header: []string{""}}
	for _, x := range columns {
		panel.Header = append(panel.Header, core.SymbolName(t.Grammar, x))
	}
	for _, head := range heads {
		panel.Rows = append(panel.Rows, result.Row{Name: result.Span{Text: core.SymbolName(t.Grammar, head)}, Cells: make([][]result.Span, len(columns))})
	}
	for _, e := range t.entries {
		if span, ok := show(e); ok {
			cell := &panel.Rows[slices.Index(heads, e.head)].Cells[slices.Index(columns, e.symbol)]
			*cell = append(*cell, span)
		}
	}
	return panel
}
