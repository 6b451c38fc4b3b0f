package lr

// Closure gives the items, followed by those that their closure adds (Dragon
// book, sections 4.6.2 and 4.7.2). If any given item has lookaheads, those of the
// added items are computed; an item that has none passes none on.
func (g *Grammar) Closure(items ItemSet) ItemSet {
	return g.closure(mergeCores(items), items.hasLookaheads())
}

// Goto gives the closure of the items whose dot moves over a symbol, or nothing
// if there are none. It takes the items as given and does not close them first.
func (g *Grammar) Goto(items ItemSet, over Symbol) ItemSet {
	var kernel ItemSet
	for _, item := range items {
		if next, ok := g.Next(item.Item); ok && next == over {
			kernel = append(kernel, LookaheadItem{item.advanced(), item.Lookaheads})
		}
	}
	kernel.sort()
	return g.closure(mergeCores(kernel), items.hasLookaheads())
}

func mergeCores(items ItemSet) ItemSet {
	merged := make(ItemSet, 0, len(items))
	for _, item := range items {
		if at := merged.index(item.Item); at >= 0 {
			merged[at].Lookaheads.AddAll(item.Lookaheads)
		} else {
			merged = append(merged, item)
		}
	}
	return merged
}

func (g *Grammar) closure(kernel ItemSet, lookaheads bool) ItemSet {
	return g.newCloser().close(nil, kernel, lookaheads)
}

// A closer computes closures one after another in the same working space.
type closer struct {
	*Grammar
	expanded   []bool // by nonterminal: its productions are among the items
	lookaheads []Set  // by nonterminal: what its productions are given
}

func (g *Grammar) newCloser() closer {
	return closer{g, make([]bool, len(g.names)), make([]Set, len(g.names))}
}

// close overwrites items with the closure of a kernel of distinct cores.
// The order of the items depends on the cores alone.
func (c closer) close(items, kernel ItemSet, lookaheads bool) ItemSet {
	clear(c.expanded)
	items = append(items[:0], kernel...)
	for i := 0; i < len(items); i++ {
		next, ok := c.Next(items[i].Item)
		if !ok || c.expanded[next] {
			continue
		}
		c.expanded[next] = true
		for _, id := range c.byHead[next] {
			if item := (Item{Prod: id}); kernel.index(item) < 0 {
				items = append(items, LookaheadItem{Item: item})
			}
		}
	}
	if lookaheads {
		c.spreadLookaheads(items)
	}
	return items
}

// spreadLookaheads gives B → • γ the terminals of FIRST(β a) for each [A → α • B β, a].
// The last pass changes nothing, so in it every item takes its head's final set.
func (c closer) spreadLookaheads(items ItemSet) {
	clear(c.lookaheads)
	for changed := true; changed; {
		changed = false
		for i := range items {
			item := &items[i]
			if item.Dot == 0 {
				item.Lookaheads = item.Lookaheads.Union(c.lookaheads[c.productions[item.Prod].Head])
			}
			next, ok := c.Next(item.Item)
			if !ok || c.IsTerminal(next) {
				continue
			}
			rest := c.suffixes[item.Prod][item.Dot+1]
			if rest.nullable {
				rest.first = rest.first.Union(item.Lookaheads)
			}
			changed = c.lookaheads[next].AddAll(rest.first) || changed
		}
	}
}
