package collections

import (
	"encoding/binary"
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/mark/align"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/lr"
)

// align gives each state its role, its edges and its place in the order of
// judgement. It fails if the answer is too large to search.
func (c *collection) align() bool {
	c.implyEdges()
	pairing, ok := c.model.Target.Match(c.outline(), nil)
	if !ok {
		return false
	}
	for r, s := range pairing.Player {
		if s != core.None {
			c.players[r] = c.states[s]
		}
	}
	for i, s := range c.states {
		c.cast(s, pairing.Role[i])
	}
	if !pairing.Exact {
		c.castParentless()
		c.followExactEdges()
	}
	c.walk()
	c.naming = core.NewNaming(len(c.states))
	for _, s := range c.states {
		c.naming.Add(s.label, s.name, s.role, c.plays(s))
	}
	return true
}

func (c *collection) cast(s *state, role int) {
	s.role, s.due = role, nil
	if role != core.None {
		s.due = c.model.States[role].Items
	}
}

// plays reports whether a state is the one that stands best for its role.
func (c *collection) plays(s *state) bool { return s.role != core.None && c.players[s.role] == s }

// kernelKey is the same for kernels that make the same state: lookaheads count in LR(1) alone.
func (c *collection) kernelKey(kernel lr.ItemSet) string {
	slices.SortFunc(kernel, func(a, b lr.LookaheadItem) int { return core.CompareItems(a.Item, b.Item) })
	key := make([]byte, 0, 32)
	for _, it := range kernel {
		key = binary.AppendUvarint(binary.AppendUvarint(key, uint64(it.Prod)), uint64(it.Dot))
		if c.model.Method == lr.LR1 {
			for t := range it.Lookaheads.All() {
				key = binary.AppendUvarint(key, uint64(t)+1)
			}
		}
		key = append(key, 0)
	}
	return string(key)
}

// advance gives the kernel that a state's own items lead to on a symbol.
func (c *collection) advance(s *state, x lr.Symbol) lr.ItemSet { return c.appendAdvanced(nil, s, x) }

func (c *collection) appendAdvanced(kernel lr.ItemSet, s *state, x lr.Symbol) lr.ItemSet {
	for i := range s.items {
		if it := &s.items[i]; c.rules.after(it.Item) == x {
			kernel = append(kernel, lr.LookaheadItem{Item: core.Moved(it.Item, 1), Lookaheads: it.Lookaheads})
		}
	}
	return kernel
}

// symbolsAfterDots lists the symbols on which a state's own items can move.
func (c *collection) symbolsAfterDots(s *state) lr.Set {
	var symbols lr.Set
	for i := range s.items {
		if x := c.rules.after(s.items[i].Item); x != answer.Foreign {
			symbols.Add(x)
		}
	}
	return symbols
}

// implyEdges finds the exact edges, whether written or not. Of two states with
// the right kernel, an edge leads to the one that the student names.
func (c *collection) implyEdges() {
	byKernel := make(map[string]*state, len(c.states))
	var kernel lr.ItemSet
	for _, s := range c.states {
		kernel = kernel[:0]
		for i := range s.items {
			if core.InKernel(s.items[i].Item) {
				kernel = append(kernel, s.items[i].LookaheadItem)
			}
		}
		if s.kernel = c.kernelKey(kernel); byKernel[s.kernel] == nil {
			byKernel[s.kernel] = s
		}
	}
	for _, s := range c.states {
		for x := range c.symbolsAfterDots(s).All() {
			kernel = c.appendAdvanced(kernel[:0], s, x)
			if to := byKernel[c.kernelKey(kernel)]; to != nil {
				s.out = c.edges.Append(s.out, edge{x, to, true})
			}
		}
	}
	for _, t := range c.transitions {
		for i := range t.from.out {
			if e := &t.from.out[i]; e.symbol == t.Symbol && e.state.kernel == t.to.kernel {
				e.state = t.to
			}
		}
	}
}

// outline describes the states for alignment.
func (c *collection) outline() []align.Node {
	nodes := make([]align.Node, len(c.states))
	for i, s := range c.states {
		facts := make([]align.Fact, 0, 8+2*len(s.items))
		for _, it := range s.items {
			if !c.rules.isInvented(it.Item) {
				facts = core.AppendItemFacts(facts, it.Item, it.Lookaheads)
			} else if meant := c.meant(it.Item); len(meant) <= 3 {
				for _, likely := range meant {
					facts = core.AppendItemFacts(facts, likely, it.Lookaheads)
				}
			}
		}
		nodes[i].Facts, nodes[i].Edges = core.Distinct(facts), make([]align.Edge, 0, len(s.out))
		for _, e := range s.out {
			nodes[i].Edges = append(nodes[i].Edges, align.Edge{Label: int(e.symbol), To: e.state.index})
		}
	}
	for _, t := range c.transitions {
		from, e := &nodes[t.from.index], align.Edge{Label: int(t.Symbol), To: t.to.index}
		if !slices.Contains(from.Edges, e) {
			from.Edges = append(from.Edges, e)
		}
	}
	return nodes
}

// meant gives the items of the grammar that an invented one may be a miscopy of.
func (c *collection) meant(invented lr.Item) []lr.Item {
	const mostInventions = 64 // past this the answer is about another grammar
	if len(c.rules.invented) > mostInventions {
		return nil
	}
	return c.rules.nearest(invented, c.rules.allItems())
}

// followExactEdges recasts the faulty states that are exactly what the student's
// own items lead to: their path says what they stand for, whatever they resemble.
func (c *collection) followExactEdges() {
	if c.players[0] == nil {
		return
	}
	queue, seen := []*state{c.players[0]}, map[*state]bool{c.players[0]: true}
	for i := 0; i < len(queue); i++ {
		for _, e := range queue[i].out {
			s := e.state
			if seen[s] {
				continue
			}
			seen[s], queue = true, append(queue, s)
			isMiscast := c.plays(s) && s.kernel != c.modelKernel(s.role)
			if isMiscast && !c.isLedTo(s) && !c.hasInventedKernel(s) {
				c.players[s.role] = nil
				c.cast(s, core.None)
			}
			c.recast(queue[i], e)
		}
	}
	for _, s := range c.states {
		if s.role != core.None && c.players[s.role] == nil {
			c.players[s.role] = s
		}
	}
}

// isLedTo reports whether an exact or a written edge bears out a state's role.
func (c *collection) isLedTo(s *state) bool {
	for _, from := range c.states {
		if slices.ContainsFunc(from.out, func(e edge) bool { return e.state == s && c.model.Next(from.role, e.symbol) == s.role }) {
			return true
		}
	}
	return slices.ContainsFunc(c.transitions, func(t transition) bool { return t.to == s && c.model.Next(t.from.role, t.Symbol) == s.role })
}

func (c *collection) hasInventedKernel(s *state) bool {
	return slices.ContainsFunc(s.items, func(it item) bool { return it.Dot > 0 && c.rules.isInvented(it.Item) })
}

// castParentless takes a spare state that nothing leads to, and whose kernel is a
// part of a right one, for a goto that lost some items.
func (c *collection) castParentless() {
	for _, s := range c.states {
		named := slices.ContainsFunc(c.transitions, func(t transition) bool { return t.to == s })
		isExact := s.role != core.None && s.kernel == c.modelKernel(s.role)
		isPlaced := c.plays(s) || isExact
		if named || s.ghost || isPlaced {
			continue
		}
		least := 0
		for r, m := range c.model.States {
			isSmaller := least == 0 || m.Kernel < least
			if c.players[r] != nil && isSmaller && c.isPartOf(s, m.Items[:m.Kernel]) {
				c.cast(s, r)
				least = m.Kernel
			}
		}
	}
}

func (c *collection) isPartOf(s *state, kernel lr.ItemSet) bool {
	size := 0
	for _, it := range s.items {
		if !core.InKernel(it.Item) {
			continue
		}
		size++
		if at := core.IndexOfItem(kernel, it.Item); at < 0 || it.Lookaheads.Minus(kernel[at].Lookaheads).Len() > 0 {
			return false
		}
	}
	return size > 0 && size < len(kernel)
}

// walk goes through the states breadth-first, from the start and then from each
// that nothing reaches, and settles the edges that are not exact.
func (c *collection) walk() {
	written := make([][]edge, len(c.states))
	entered := make([]bool, len(c.states))
	for _, t := range c.transitions {
		written[t.from.index] = c.edges.Append(written[t.from.index], edge{symbol: t.Symbol, state: t.to})
	}
	for _, s := range c.states {
		for _, e := range s.out {
			entered[e.state.index] = entered[e.state.index] || e.state != s
		}
	}
	seen := make([]bool, len(c.states))
	visit := func(s *state) {
		if s != nil && !seen[s.index] {
			seen[s.index] = true
			c.order = append(c.order, s)
		}
	}
	unreached := slices.DeleteFunc(slices.Clone(c.states), func(s *state) bool { return entered[s.index] })
	c.order = make([]*state, 0, len(c.states))
	done := 0
	for _, root := range slices.Concat(c.players, unreached, c.states) {
		for visit(root); done < len(c.order); done++ {
			s := c.order[done]
			c.completeEdges(s, written[s.index])
			for _, e := range s.out {
				if !seen[e.state.index] {
					c.recast(s, e)
				}
				e.state.parents = c.edges.Append(e.state.parents, edge{e.symbol, s, e.exact})
				visit(e.state)
			}
		}
	}
}

// completeEdges finds the state that each goto without an exact match was meant
// to be: one that is written as its target and fits, or else the one with the right role.
func (c *collection) completeEdges(s *state, written []edge) {
	for x := range c.symbolsAfterDots(s).All() {
		if _, ok := s.edge(x); ok {
			continue
		}
		var to *state
		r := c.model.Next(s.role, x)
		if r != core.None {
			to = c.players[r]
		}
		for _, e := range written {
			isFree := e.symbol == x && !e.state.ghost && !c.plays(e.state)
			if isFree && (e.state.role == r || c.overlaps(s, e)) {
				to = e.state
			}
		}
		if to != nil && !to.ghost {
			s.out = append(s.out, edge{symbol: x, state: to})
		}
	}
}

// overlaps reports whether an edge's target has an item that its source leads to.
func (c *collection) overlaps(s *state, e edge) bool {
	return slices.ContainsFunc(c.advance(s, e.symbol), func(it lr.LookaheadItem) bool { return e.state.find(it.Item) != nil })
}

// recast gives a spare state the role that its way in calls for, which may be none.
func (c *collection) recast(from *state, e edge) {
	s := e.state
	isTwin := s.role != core.None && c.players[s.role] != nil && c.players[s.role].kernel == s.kernel
	if c.plays(s) || isTwin {
		return
	}
	r := c.model.Next(from.role, e.symbol)
	if r != core.None && c.players[r] == nil {
		c.players[r] = s
	}
	c.cast(s, r)
}
