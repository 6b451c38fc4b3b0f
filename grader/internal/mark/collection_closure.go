package mark

import (
	"slices"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// expansion gives the nonterminals whose productions the closure of some items adds.
func (g *itemGap) expansion(items []lr.Item) lr.Set {
	var heads lr.Set
	for queue := slices.Clone(items); len(queue) > 0; queue = queue[1:] {
		if x, ok := g.rules.expands(queue[0]); ok && heads.Add(x) {
			for _, p := range g.grammar.ProductionsOf(x) {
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
	g.carry(func(it lr.Item, written bool) *finding {
		for _, source := range s.items {
			if written && source.cause != nil && g.expansion([]lr.Item{source.Item}).Has(g.rules.rule(it).Head) {
				return source.cause
			}
		}
		return nil
	})
	g.chargeUnclosed()
	g.carry(func(it lr.Item, written bool) *finding {
		for _, l := range s.lacks {
			if !written && g.expansion([]lr.Item{l.Item}).Has(g.rules.rule(it).Head) {
				return l.cause
			}
		}
		return nil
	})
	if len(g.missing) > 0 { // the start state of a student who left out S' → • S
		g.settle(s.cause, difference{code: code.IncompleteClosure}, g.missing, nil)
	}
	if len(g.extra) > 0 {
		head := g.grammar.Name(g.rules.rule(g.extra[0]).Head)
		g.settle(nil, difference{code: code.ExtraItem, key: g.rules.key(g.extra), why: g.say(phrase.ItemsNotCalledFor, head)}, nil, g.extra)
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
			why = g.say(phrase.ItemsCalledFor, g.rules.text(g.state.items[at].Item), g.grammar.Name(head))
		}
	}
	if len(called) == 0 {
		return
	}
	further := g.expansion(called)
	missing := slices.DeleteFunc(slices.Clone(g.missing), func(it lr.Item) bool {
		return !slices.Contains(called, it) && !further.Has(g.rules.rule(it).Head)
	})
	d := difference{code: code.IncompleteClosure, key: g.rules.key(called), why: why}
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
		if s.role == none || s.role == 0 || s.ghost {
			continue
		}
		if slices.ContainsFunc(s.items, func(it item) bool { return !inKernel(it.Item) }) {
			return false
		}
		if len(s.due) > c.model.states[s.role].kernel {
			unclosed++
		}
	}
	return unclosed > 1
}

func (g *itemGap) settleKernelsAlone(missing []lr.Item) {
	f := g.settle(nil, difference{code: code.IncompleteClosure, key: "kernels", why: g.say(phrase.ItemsClosuresDue)}, missing, nil)
	f.absent = f.facts
	f.message = g.say(phrase.ItemsKernelsAlone, g.list(f.places))
}
