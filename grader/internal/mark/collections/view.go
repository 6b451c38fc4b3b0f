package collections

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/slab"
	"lrgrade/lr"
)

// spellItem spells an item with its lookaheads, if it has any.
func (c *collection) spellItem(it lr.LookaheadItem) string {
	if it.Lookaheads.Len() == 0 {
		return c.rules.text(it.Item)
	}
	return c.rules.text(it.Item) + ", " + strings.Join(core.SymbolNames(c.Grammar, it.Lookaheads), "/")
}

func (c *collection) spellTransition(x lr.Symbol, to string) string {
	return "goto(" + c.Grammar.Name(x) + ") = " + to
}

// A box is a state in both panels. Its cells are the kernel, the rest of the closure and the transitions.
type box struct {
	written, expected [3][]result.Span
	spans             *slab.Slab[result.Span]
}

const transitionsCell = 2

func cellOf(it lr.Item) int {
	if core.InKernel(it) {
		return 0
	}
	return 1
}

// due adds a fact of the solution, which is written as it should be or else omitted.
func (b *box) due(cell int, text string, written, carried bool) {
	b.written[cell] = b.spans.Append(b.written[cell], core.SpanOf(text, written, true, carried))
	b.expected[cell] = b.spans.Append(b.expected[cell], result.Span{Text: text})
}

func (b *box) stray(cell int, text string, carried bool) {
	b.written[cell] = b.spans.Append(b.written[cell], core.SpanOf(text, true, false, carried))
}

func boxRow(name result.Span, cells [3][]result.Span) result.Row {
	return result.Row{Name: name, Cells: slices.DeleteFunc(cells[:], func(spans []result.Span) bool { return len(spans) == 0 })}
}

// showSolution shows the solution under its own numbers.
func (c *collection) showSolution() {
	c.Detail.Layout = result.Boxes
	for r := range c.model.States {
		b := c.missingBox(r, false, true)
		c.Detail.Expected.Rows = append(c.Detail.Expected.Rows, boxRow(result.Span{Text: "I" + c.naming.Name(lr.StateID(r))}, b.expected))
	}
}

// show lists the student's states in their order, and then those that they lack.
func (c *collection) show() {
	c.Detail.Layout = result.Boxes
	written, expected := &c.Detail.Written, &c.Detail.Expected
	from := c.transitionsFrom()
	for _, s := range c.states {
		if s.ghost {
			continue
		}
		b := c.itemsBox(s)
		c.addTransitions(&b, s, from[s.index])
		written.Rows = append(written.Rows, boxRow(core.SpanOf(s.name, true, c.plays(s), s.surplus.Carried), b.written))
		if c.plays(s) {
			expected.Rows = append(expected.Rows, boxRow(result.Span{Text: s.name}, b.expected))
		}
	}
	for r := range c.model.States {
		if c.lost[lr.StateID(r)] != nil {
			name := c.missingName(r)
			b := c.missingBox(r, name.Carried, len(c.transitions) > 0 || c.Question.Transitions)
			written.Rows = append(written.Rows, boxRow(name, b.written))
			expected.Rows = append(expected.Rows, boxRow(result.Span{Text: name.Text}, b.expected))
		}
	}
	c.Detail.Graph = c.graph(from)
}

func (c *collection) missingName(r int) result.Span {
	return core.SpanOf(c.naming.Name(lr.StateID(r)), false, true, c.vanished[r])
}

func (c *collection) missingBox(r int, carried, withTransitions bool) box {
	b := box{spans: &c.spans}
	for _, it := range c.required(r) {
		b.due(cellOf(it.Item), c.spellItem(it), false, carried)
	}
	for _, t := range c.model.States[r].Out {
		to := c.naming.Name(t.To)
		if c.naming == nil {
			to = "I" + to
		}
		if withTransitions {
			b.due(transitionsCell, c.spellTransition(t.Symbol, to), false, carried)
		}
	}
	return b
}

func (c *collection) itemsBox(s *state) box {
	b := box{spans: &c.spans}
	for i, due := range s.due {
		it, cell := s.find(due.Item), cellOf(due.Item)
		due = c.model.States[s.role].Items[i] // as it is before any merging
		switch {
		case it == nil && c.weight(due) > 0:
			b.due(cell, c.spellItem(due), false, s.lack(due.Item).Carried)
		case it == nil || it.implicit:
		case it.Lookaheads == due.Lookaheads || it.bare && it.drifts == nil:
			b.due(cell, c.spellItem(due), true, false)
		default:
			carried := len(it.drifts) > 0
			for _, v := range it.drifts {
				carried = carried && v.Carried
			}
			b.stray(cell, c.spellItem(it.LookaheadItem), carried)
			b.due(cell, c.spellItem(due), false, carried)
		}
	}
	for _, it := range s.items {
		if !it.implicit && core.IndexOfItem(s.due, it.Item) < 0 {
			b.stray(cellOf(it.Item), c.spellItem(it.LookaheadItem), it.Carried)
		}
	}
	return b
}

func (c *collection) addTransitions(b *box, s *state, written []*transition) {
	var right, tried lr.Set
	for _, t := range written {
		tried.Add(t.Symbol)
		if text := c.spellTransition(t.Symbol, t.to.name); t.Cause == nil {
			right.Add(t.Symbol)
			b.due(transitionsCell, text, true, false)
		} else {
			b.stray(transitionsCell, text, t.Carried)
		}
	}
	if !c.plays(s) {
		return
	}
	for _, t := range c.model.States[s.role].Out {
		if right.Has(t.Symbol) || c.optional(int(t.To)) {
			continue
		}
		carried := c.missingTransitionCause(way{s.role, t.Symbol}) != nil
		isAsked := tried.Has(t.Symbol) || c.Question.Transitions
		if isAsked || carried && len(c.transitions) > 0 {
			b.due(transitionsCell, c.spellTransition(t.Symbol, c.naming.Name(t.To)), false, carried)
		}
	}
}

// A drawing is a graph being made of the student's states and the missing ones.
type drawing struct {
	result.Graph
	ofState []int // by the student's state: its node
	ofRole  []int // by the solution's state: the node that stands for it, or none
}

func (c *collection) graph(from [][]*transition) *result.Graph {
	d := drawing{ofState: make([]int, len(c.states)), ofRole: slices.Repeat([]int{core.None}, len(c.players))}
	d.Nodes, d.Edges = make([]result.Node, 0, len(c.states)), make([]result.Edge, 0, 2*len(c.states))
	addMissing := func(r int) {
		if c.lost[lr.StateID(r)] != nil && d.ofRole[r] == core.None {
			d.ofRole[r] = len(d.Nodes)
			d.Nodes = append(d.Nodes, result.Node{Name: c.missingName(r)})
		}
	}
	addMissing(0)
	for _, s := range c.order {
		if s.ghost && c.plays(s) && c.lost[lr.StateID(s.role)] != nil {
			addMissing(s.role)
			d.ofState[s.index] = d.ofRole[s.role]
			continue
		}
		d.ofState[s.index] = len(d.Nodes)
		if c.plays(s) {
			d.ofRole[s.role] = len(d.Nodes)
		}
		d.Nodes = append(d.Nodes, result.Node{Name: core.SpanOf(s.name, true, c.plays(s), s.surplus.Carried), Faulty: s.cause != nil})
	}
	for r := range c.players {
		addMissing(r)
	}
	drawn := map[way]bool{}
	for _, s := range c.order {
		c.drawWritten(&d, s, from[s.index], drawn)
	}
	c.drawMissing(&d, drawn)
	return &d.Graph
}

// drawWritten draws the transitions written from a state, and those that its items imply.
func (c *collection) drawWritten(d *drawing, s *state, written []*transition, drawn map[way]bool) {
	var symbols lr.Set
	draw := func(x lr.Symbol, to *state, carried, implied bool) {
		right := to.role != core.None && c.model.Next(s.role, x) == to.role
		if right {
			drawn[way{s.role, x}] = true
		}
		d.Edges = append(d.Edges, result.Edge{
			From: d.ofState[s.index], To: d.ofState[to.index],
			Symbol: core.SpanOf(c.Grammar.Name(x), true, right, carried), Implied: implied,
		})
	}
	for _, t := range written {
		symbols.Add(t.Symbol)
		draw(t.Symbol, t.to, t.Carried, false)
	}
	for _, e := range s.out {
		if !symbols.Has(e.symbol) && !c.Question.Transitions {
			draw(e.symbol, e.state, true, true)
		}
	}
}

func (c *collection) drawMissing(d *drawing, drawn map[way]bool) {
	for r, m := range c.model.States {
		for _, t := range m.Out {
			if w := (way{r, t.Symbol}); !drawn[w] && d.ofRole[r] != core.None && d.ofRole[t.To] != core.None {
				symbol := core.SpanOf(c.Grammar.Name(t.Symbol), false, true, c.missingTransitionCause(w) != nil)
				d.Edges = append(d.Edges, result.Edge{From: d.ofRole[r], To: d.ofRole[t.To], Symbol: symbol})
			}
		}
	}
}
