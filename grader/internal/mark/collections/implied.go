package collections

import (
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A wrong FIRST set reaches a table by way of FOLLOW sets or of a collection that
// the exam may not ask for. Those are worked out here as the student would have,
// and marked on a scratch sheet, which ties each of their differences to its cause.

// mostImpliedStates bounds the LR(1) collection that is built from a student's FIRST sets.
const mostImpliedStates = 400

// ImpliedCanonical gives the LR(1) collection that the student's FIRST sets give, or nil if those are right.
func ImpliedCanonical(w *core.Work) *core.OwnAutomaton {
	model, err := w.Model(lr.LR1)
	if err != nil || !w.FirstIsFaulty() {
		return nil
	}
	c := newCollection(w.Scratch(rubric.Collection, lr.LR1, nil), model)
	written := construct(w, c)
	if written == nil {
		return nil
	}
	if c.read(written); !c.align() {
		return nil
	}
	c.judge()
	if c.Disown(); !c.Sound() {
		return nil
	}
	return c.own(c.Sheet)
}

// construct writes out the LR(1) collection by the student's FIRST sets, or gives nil if it is too large.
func construct(w *core.Work, c *collection) *answer.Collection {
	g, written := w.Grammar, &answer.Collection{}
	kernels := []lr.ItemSet{{{Lookaheads: lr.SetOf(lr.End)}}}
	seen := map[string]bool{}
	for i := 0; i < len(kernels); i++ {
		if i == mostImpliedStates {
			return nil
		}
		s := &state{}
		label := strconv.Itoa(i)
		out := answer.State{Label: answer.Label(label), Name: label}
		for _, it := range closure(w, kernels[i]) {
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
func closure(w *core.Work, kernel lr.ItemSet) lr.ItemSet {
	g := w.Grammar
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
			lookaheads, open := w.FirstOf(g.Productions()[it.Prod].Body[it.Dot+1:])
			if open {
				lookaheads.AddAll(it.Lookaheads)
			}
			for _, p := range g.ProductionsOf(x) {
				changed = items[core.IndexOfItem(items, lr.Item{Prod: p})].Lookaheads.AddAll(lookaheads) || changed
			}
		}
	}
	return items
}
