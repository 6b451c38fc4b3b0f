package lr

// A suffix describes the end of a production's body, from some position on.
type suffix struct {
	first    Set
	nullable bool
}

// Nullable reports whether a symbol derives the empty string.
func (g *Grammar) Nullable(s Symbol) bool { return g.nullable[s] }

// First gives the terminals that can begin what a symbol derives. Where a
// textbook adds ε, ask [Grammar.Nullable].
func (g *Grammar) First(s Symbol) Set { return g.first[s] }

// FirstOf gives FIRST of a string of symbols, and whether the whole string is nullable.
func (g *Grammar) FirstOf(symbols []Symbol) (first Set, nullable bool) {
	for _, s := range symbols {
		first = first.Union(g.first[s])
		if !g.nullable[s] {
			return first, false
		}
	}
	return first, true
}

// deriving marks the symbols that derive some string of given symbols: with
// none given these are the nullable ones, with the terminals the productive ones.
func (g *Grammar) deriving(given func(Symbol) bool) []bool {
	marked := make([]bool, len(g.names))
	for s := range marked {
		marked[s] = given(Symbol(s))
	}
	for changed := true; changed; {
		changed = false
		for _, p := range g.productions {
			if !marked[p.Head] && countUnmarked(p.Body, marked) == 0 {
				marked[p.Head], changed = true, true
			}
		}
	}
	return marked
}

func countUnmarked(symbols []Symbol, marked []bool) int {
	n := 0
	for _, s := range symbols {
		if !marked[s] {
			n++
		}
	}
	return n
}

// computeFirst follows section 4.4.2 of the Dragon book.
func (g *Grammar) computeFirst() {
	g.first = make([]Set, len(g.names))
	for _, t := range g.terminals {
		g.first[t].Add(t)
	}
	beginsWith := newRelation(len(g.names))
	for _, p := range g.productions {
		for _, s := range p.Body {
			beginsWith.add(int(p.Head), int(s))
			if !g.nullable[s] {
				break
			}
		}
	}
	beginsWith.spread(g.first)

	g.suffixes = make([][]suffix, len(g.productions))
	for id, p := range g.productions {
		g.suffixes[id] = make([]suffix, len(p.Body)+1)
		for i := range g.suffixes[id] {
			first, nullable := g.FirstOf(p.Body[i:])
			g.suffixes[id][i] = suffix{first, nullable}
		}
	}
}
