package collections

import (
	"slices"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// expansion gives the nonterminals whose productions the closure of some items adds.
func (g *itemGap) expansion(items []lr.Item) lr.Set {
	var heads lr.Set
	for queue := slices.Clone(items); len(queue) > 0; queue = queue[1:] {
		if x, ok := g.rules.expands(queue[0]); ok && heads.Add(x) {
			for _, p := range g.Grammar.ProductionsOf(x) {
				queue = append(queue, lr.Item{Prod: p})
			}
		}
	}
	return heads
}

// closureOfKernel gives the nonterminals that the written kernel calls for.
func (g *itemGap) closureOfKernel() lr.Set {
	var kernel []lr.Item
	for _, it := range g.state.items {
		if g.inKernel(it.Item) {
			kernel = append(kernel, it.Item)
		}
	}
	return g.expansion(kernel)
}

// judgeClosure judges the other items against the closure of the state's own kernel.
func (g *itemGap) judgeClosure() {
	s := g.state
	g.carry(func(it lr.Item, written bool) *core.Finding {
		for _, source := range s.items {
			if written && source.Cause != nil && g.expansion([]lr.Item{source.Item}).Has(g.rules.rule(it).Head) {
				return source.Cause
			}
		}
		return nil
	})
	g.chargeUnclosed()
	g.carry(func(it lr.Item, written bool) *core.Finding {
		for _, l := range s.lacks {
			if !written && g.expansion([]lr.Item{l.Item}).Has(g.rules.rule(it).Head) {
				return l.Cause
			}
		}
		return nil
	})
	if len(g.missing) > 0 { // the start state of a student who left out S' → • S
		g.settle(s.cause, core.Difference{Code: code.IncompleteClosure}, g.missing, nil)
	}
	if len(g.extra) > 0 {
		head := g.Grammar.Name(g.rules.rule(g.extra[0]).Head)
		g.settle(nil, core.Difference{Code: code.ExtraItem, Key: g.rules.key(g.extra), Why: g.Say(phrase.ItemsNotCalledFor, head)}, nil, g.extra)
	}
}

// chargeUnclosed charges the items that written items call for, and all that
// those would have called for. The same gap in several states is one mistake.
func (g *itemGap) chargeUnclosed() {
	var called []lr.Item
	var why string
	for _, it := range g.missing {
		head := g.rules.rule(it).Head
		at := slices.IndexFunc(g.state.items, func(source item) bool { return g.rules.after(source.Item) == head })
		if at < 0 {
			continue
		}
		if called = append(called, it); why == "" {
			why = g.Say(phrase.ItemsCalledFor, g.rules.text(g.state.items[at].Item), g.Grammar.Name(head))
		}
	}
	if len(called) == 0 {
		return
	}
	further := g.expansion(called)
	missing := core.Where(g.missing, func(it lr.Item) bool { return slices.Contains(called, it) || further.Has(g.rules.rule(it).Head) })
	d := core.Difference{Code: code.IncompleteClosure, Key: g.rules.key(called), Why: why}
	if g.givesKernelsAlone() {
		g.settleKernelsAlone(missing)
		return
	}
	g.settle(nil, d, missing, nil)
}

// givesKernelsAlone reports whether no state after the start was closed at all, though several need it.
func (c *collection) givesKernelsAlone() bool {
	unclosed := 0
	for _, s := range c.states {
		if s.role == core.None || s.role == 0 || s.ghost {
			continue
		}
		if slices.ContainsFunc(s.items, func(it item) bool { return !core.InKernel(it.Item) }) {
			return false
		}
		if len(s.due) > c.model.States[s.role].Kernel {
			unclosed++
		}
	}
	return unclosed > 1
}

func (g *itemGap) settleKernelsAlone(missing []lr.Item) {
	f := g.settle(nil, core.Difference{Code: code.IncompleteClosure, Key: "kernels", Why: g.Say(phrase.ItemsClosuresDue)}, missing, nil)
	f.Absent = f.Facts
	f.Message = g.Say(phrase.ItemsKernelsAlone, g.List(f.Places))
}
