package collections

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/mark/flow"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// A lookaheadFlow has a node for each item of each state.
type lookaheadFlow struct {
	*collection
	flow.Flow
	slots []slot // by node
	base  []int  // by state: the node of its first item
}

// A slot is an item in its state.
type slot struct {
	*state
	item *item
}

// judgeLookaheads charges each wrong lookahead where it arises.
func (c *collection) judgeLookaheads() {
	if !c.model.HasLookaheads() {
		return
	}
	c.judgeBareItems()
	f := &lookaheadFlow{collection: c, base: make([]int, len(c.states))}
	differs := false
	for _, s := range c.order {
		f.base[s.index] = len(f.Nodes)
		for i := range s.items {
			node := c.lookaheadNode(s, &s.items[i])
			differs = differs || !node.Hidden && node.Written != node.Due
			f.Nodes, f.slots = append(f.Nodes, node), append(f.slots, slot{s, &s.items[i]})
		}
	}
	if !differs {
		return
	}
	for _, s := range c.order {
		f.connect(s)
	}
	f.Excuse, f.Repeats = f.excuseOf, f.repeatOf
	f.judge(f.Drifts())
}

// judgeBareItems makes one mistake of all the items that have no lookaheads.
func (c *collection) judgeBareItems() {
	for _, s := range c.order {
		for i := range s.items {
			it := &s.items[i]
			at := core.IndexOfItem(s.due, it.Item)
			isUnasked := c.Question.Kernels && !core.InKernel(it.Item)
			isUndue := at < 0 || s.surplus.Cause != nil
			if !it.bare || isUndue || isUnasked {
				continue
			}
			facts := s.due[at].Lookaheads.Len()
			d := core.Difference{Code: code.NoLookaheads, Facts: facts, Absent: facts, Pos: it.pos, Why: c.Say(phrase.LookaheadsDue, c.model.Method.String())}
			v := c.RecordIn(c.title(s), nil, d, func(names string, _ int) string { return c.Say(phrase.LookaheadsAbsent, names) })
			it.drifts = map[lr.Symbol]core.Verdict{}
			for t := range s.due[at].Lookaheads.All() {
				it.drifts[t] = v
			}
			c.blame(s, v.Cause)
		}
	}
}

func (c *collection) lookaheadNode(s *state, it *item) flow.Node {
	at := core.IndexOfItem(s.due, it.Item)
	switch {
	case at < 0 || s.surplus.Cause != nil && c.repeatsExactly(s):
		return flow.Node{Written: it.Lookaheads, Due: it.Lookaheads} // it is judged as a whole
	case it.bare || it.implicit:
		return flow.Node{Due: s.due[at].Lookaheads, Hidden: true}
	}
	due := s.due[at].Lookaheads
	if c.model.Method == lr.LALR { // what is in a state left unmerged is not missing as well
		for _, twin := range c.twins(s) {
			if other := twin.find(it.Item); other != nil && twin.kernel == s.kernel {
				due = due.Minus(other.Lookaheads.Minus(it.Lookaheads))
			}
		}
	}
	return flow.Node{Written: it.Lookaheads, Due: due}
}

// connect gives the nodes of a state the rules of closure and goto.
func (f *lookaheadFlow) connect(s *state) {
	base := f.base[s.index]
	byHead := map[lr.Symbol]flow.Node{}
	for i, it := range s.items {
		if x, ok := f.rules.expands(it.Item); ok {
			node := byHead[x]
			first, open := f.Work.FirstOf(f.rest(it.Item))
			node.Given.AddAll(first)
			if open {
				node.Sources = append(node.Sources, base+i)
			}
			byHead[x] = node
		}
	}
	for i, it := range s.items {
		node := &f.Nodes[base+i]
		if it.Dot == 0 {
			rules := byHead[f.rules.rule(it.Item).Head]
			node.Given, node.Sources = rules.Given, rules.Sources
		}
		for _, e := range f.feeders(s) {
			if at := slices.IndexFunc(e.state.items, func(p item) bool { return p.Item == core.Moved(it.Item, -1) }); at >= 0 {
				node.Sources = append(node.Sources, f.base[e.state.index]+at)
			}
		}
		isOrphan := len(node.Sources) == 0 && len(s.parents) == 0
		if at := core.IndexOfItem(s.due, it.Item); at >= 0 && at < f.model.States[s.role].Kernel && isOrphan {
			node.Given.AddAll(node.Due) // nothing written comes before it
		}
	}
}

// feeders gives the states whose lookaheads a kernel takes. An LR(1) state that
// is exactly the goto of some earlier state owes nothing to the others.
func (c *collection) feeders(s *state) []edge {
	if c.model.Method == lr.LR1 && len(s.parents) > 1 && s.parents[0].exact {
		return core.Where(s.parents, func(e edge) bool { return e.exact })
	}
	return s.parents
}

// rest gives the symbols beyond the one after an item's dot.
func (c *collection) rest(it lr.Item) []lr.Symbol { return c.rules.rule(it).Body[it.Dot+1:] }

// excuseOf gives the mistake in FIRST, in items or in states that leads to a wrong lookahead.
func (f *lookaheadFlow) excuseOf(node int, t lr.Symbol) *core.Finding {
	s, it := f.slots[node].state, f.slots[node].item
	if it.Dot == 0 {
		for _, source := range s.items {
			if x := f.rules.after(source.Item); x != answer.Foreign && x == f.rules.rule(it.Item).Head {
				if cause := f.Work.FirstBlame(f.rest(source.Item), t); cause != nil {
					return cause
				}
			}
		}
		return s.cause
	}
	for _, e := range s.parents {
		if cause := core.FirstCause(e.state.cause, e.state.surplus.Cause); cause != nil {
			return cause
		}
	}
	if f.model.Method == lr.LALR { // a state that would have added the lookahead is gone, or leads elsewhere
		return f.first
	}
	return nil
}

// repeatOf gives the mistake for which an earlier collection, once merged, has the
// same wrong lookahead, or for which an LALR state is split and shares its lookaheads.
func (f *lookaheadFlow) repeatOf(node int, t lr.Symbol) *core.Finding {
	s, it := f.slots[node].state, f.slots[node].item
	if f.model.Method == lr.LALR && it.Dot > 0 && !it.Lookaheads.Has(t) {
		for _, twin := range f.twins(s) {
			if twin.kernel != s.kernel {
				return core.FirstCause(twin.cause, s.cause)
			}
		}
	}
	var merged lr.Set
	var exact, general *core.Finding
	for _, earlier := range f.precedents(s.role) {
		if at := core.IndexOfItem(earlier.Items, it.Item); at >= 0 && earlier.Automaton.Method >= f.model.Method {
			merged.AddAll(earlier.Items[at].Lookaheads)
			exact = core.FirstCause(exact, earlier.Drifts[core.ItemLookahead{Item: it.Item, Lookahead: t}])
			general = core.FirstCause(general, earlier.Automaton.First)
		}
	}
	if merged.Has(t) != it.Lookaheads.Has(t) {
		return nil
	}
	return core.FirstCause(exact, general)
}
