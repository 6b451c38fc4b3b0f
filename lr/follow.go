package lr

// Follow gives the terminals, End among them, that can come right after a symbol.
func (g *Grammar) Follow(s Symbol) Set { return g.follow[s] }

// computeFollow follows section 4.4.2 of the Dragon book, so unreachable productions count too.
func (g *Grammar) computeFollow() {
	g.follow = make([]Set, len(g.names))
	g.follow[g.AddedStart()].Add(End)
	ends := newRelation(len(g.names))
	for id, p := range g.productions {
		for i, s := range p.Body {
			rest := g.suffixes[id][i+1]
			g.follow[s].AddAll(rest.first)
			if rest.nullable {
				ends.add(int(s), int(p.Head))
			}
		}
	}
	ends.spread(g.follow)
}
