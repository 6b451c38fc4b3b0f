package mark

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A wrong FIRST set reaches a table by way of FOLLOW sets or of a collection that
// the exam may not ask for. Those are worked out here as the student would have,
// and marked on a scratch sheet, which ties each of their differences to its cause.

// mostImpliedStates bounds the LR(1) collection that is built from a student's FIRST sets.
const mostImpliedStates = 400

func (w *work) firstIsFaulty() bool {
	return slices.ContainsFunc(w.grammar.Nonterminals(), func(x lr.Symbol) bool {
		_, cause := w.nullable(x)
		return cause != nil || len(w.first(x).blame) > 0
	})
}

// scratch gives a sheet for an answer that no question asks for.
func (w *work) scratch(kind rubric.Kind, method lr.Method, value answer.Value) *sheet {
	q := &rubric.Question{Kind: kind, Method: method, Grammar: w.grammar, Symbols: w.grammar.Nonterminals()}
	return newSheet(&answer.Answer{Question: q, Value: value}, w)
}

// disown makes sure that nothing follows from a scratch sheet with a mistake of its own.
func (s *sheet) disown() {
	if slices.ContainsFunc(s.findings, func(f *finding) bool { return f.cause == nil }) {
		s.facts = 0
	}
}

// implyFollow adds the FOLLOW sets that the student's FIRST sets give, if they wrote none.
func (w *work) implyFollow() {
	if len(w.follows) > 0 || !w.firstIsFaulty() {
		return
	}
	s := w.scratch(rubric.Follow, 0, nil)
	f := followFlow(newSetsMarking(s, followKind{}))
	f.fillHidden()
	sets := &answer.Sets{}
	for _, x := range s.question.Symbols {
		sets.Sets = append(sets.Sets, answer.Set{Of: x, Members: f.nodes[x].written})
	}
	s.value = sets
	followKind{}.compare(s)
	s.disown()
}

// impliedCollection gives the LR(1) collection that the student's FIRST sets give, or nil if those are right.
func (w *work) impliedCollection() *ownAutomaton {
	model, err := w.model(lr.LR1)
	if err != nil || !w.firstIsFaulty() {
		return nil
	}
	c := newCollection(w.scratch(rubric.Collection, lr.LR1, nil), model)
	written := w.construct(c)
	if written == nil {
		return nil
	}
	if c.read(written); !c.align() {
		return nil
	}
	c.judge()
	if c.disown(); !c.sound() {
		return nil
	}
	return c.own(c.sheet)
}

// construct writes out the LR(1) collection by the student's FIRST sets, or gives nil if it is too large.
func (w *work) construct(c *collection) *answer.Collection {
	g, written := w.grammar, &answer.Collection{}
	kernels := []lr.ItemSet{{{Lookaheads: lr.SetOf(lr.End)}}}
	seen := map[string]bool{}
	for i := 0; i < len(kernels); i++ {
		if i == mostImpliedStates {
			return nil
		}
		s := &state{}
		label := strconv.Itoa(i)
		out := answer.State{Label: answer.Label(label), Name: label}
		for _, it := range w.closure(kernels[i]) {
			s.items = append(s.items, item{LookaheadItem: it})
			out.Items = append(out.Items, answer.Item{Rule: answer.Rule{Prod: it.Prod}, Dot: it.Dot, Lookaheads: it.Lookaheads, HasLookaheads: true})
		}
		written.States = append(written.States, out)
		for x := range lr.Symbol(g.NumSymbols()) {
			kernel := c.advance(s, x)
			if key := c.kernelKey(kernel); len(kernel) > 0 && !seen[key] {
				seen[key], kernels = true, append(kernels, kernel)
			}
		}
	}
	return written
}

// closure closes an LR(1) kernel by the student's FIRST sets.
func (w *work) closure(kernel lr.ItemSet) lr.ItemSet {
	g := w.grammar
	items := g.Closure(kernel)
	for i := len(kernel); i < len(items); i++ {
		items[i].Lookaheads = lr.Set{}
	}
	for changed := true; changed; {
		changed = false
		for _, it := range items {
			x, ok := g.Next(it.Item)
			if !ok || g.IsTerminal(x) {
				continue
			}
			lookaheads, open := w.firstOf(g.Productions()[it.Prod].Body[it.Dot+1:])
			if open {
				lookaheads.AddAll(it.Lookaheads)
			}
			for _, p := range g.ProductionsOf(x) {
				changed = items[indexOfItem(items, lr.Item{Prod: p})].Lookaheads.AddAll(lookaheads) || changed
			}
		}
	}
	return items
}
