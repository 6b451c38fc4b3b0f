package lr

import "slices"

// A lalrBuilder adds lookaheads to the LR(0) automaton without building LR(1)
// states, after DeRemer and Pennello, "Efficient Computation of LALR(1)
// Look-Ahead Sets" (1982). Its nodes are the transitions (p, A) on nonterminals.
type lalrBuilder struct {
	*Grammar
	states []State
	nodes  []lalrNode
	first  []int // by state: its first node; those of a state are consecutive
}

type lalrNode struct {
	from StateID
	Transition
}

// lalr gives nil past the state limit.
func (g *Grammar) lalr() *Automaton {
	lr0, err := g.Automaton(LR0)
	if err != nil {
		return nil
	}
	b := lalrBuilder{Grammar: g, states: slices.Clone(lr0.States)}
	b.prepare()
	follow := b.read()
	includes, lookbacks := b.walkProductions()
	includes.spread(follow)
	for _, back := range lookbacks {
		*back.lookaheads = back.lookaheads.Union(follow[back.node])
	}
	for _, state := range b.states {
		for i, item := range state.complete {
			if item.Dot > 0 {
				state.complete[i] = state.kernel[state.kernel.index(item.Item)]
			}
		}
	}
	return &Automaton{States: b.states}
}

// prepare gives the states items of their own and numbers the nodes. Node 0 is
// an imaginary transition on S' out of state 0, which only the end marker follows.
func (b *lalrBuilder) prepare() {
	count := 1
	for _, s := range b.states {
		for _, t := range s.transitions {
			if !b.IsTerminal(t.Symbol) {
				count++
			}
		}
	}
	b.nodes = make([]lalrNode, 1, count)
	b.nodes[0].Symbol = b.AddedStart()
	for id := range b.states {
		s := &b.states[id]
		s.kernel, s.complete = slices.Clone(s.kernel), slices.Clone(s.complete)
		s.lookaheads, s.items = true, new(lazy[ItemSet])
		b.first = append(b.first, len(b.nodes))
		for _, t := range s.transitions {
			if !b.IsTerminal(t.Symbol) {
				b.nodes = append(b.nodes, lalrNode{StateID(id), t})
			}
		}
	}
}

func (b *lalrBuilder) node(from StateID, symbol Symbol) int {
	n := b.first[from]
	for b.nodes[n].Symbol != symbol {
		n++
	}
	return n
}

// read gives Read(p, A): the terminals that can be shifted after A, perhaps past nullable symbols.
func (b *lalrBuilder) read() []Set {
	sets := make([]Set, len(b.nodes))
	sets[0].Add(End)
	reads := make(relation, len(b.nodes))
	for n := 1; n < len(b.nodes); n++ {
		to := b.nodes[n].To
		for _, t := range b.states[to].transitions {
			if b.IsTerminal(t.Symbol) {
				sets[n].Add(t.Symbol)
			} else if b.nullable[t.Symbol] {
				reads.add(n, b.node(to, t.Symbol))
			}
		}
	}
	reads.spread(sets)
	return sets
}

// A lookback says that an item's lookaheads include what follows a node.
type lookback struct {
	lookaheads *Set
	node       int
}

// walkProductions follows each A → ω from each node (p, A). The paper looks
// back from complete items only; here every kernel item on the way does, so that
// closing a kernel gives the lookaheads of the whole state.
func (b *lalrBuilder) walkProductions() (includes relation, lookbacks []lookback) {
	includes = make(relation, len(b.nodes))
	count := 1
	for _, node := range b.nodes {
		for _, id := range b.byHead[node.Symbol] {
			count += max(1, len(b.productions[id].Body))
		}
	}
	lookbacks = append(make([]lookback, 0, count), lookback{&b.states[0].kernel[0].Lookaheads, 0})
	lookBack := func(items ItemSet, item Item, n int) {
		lookbacks = append(lookbacks, lookback{&items[items.index(item)].Lookaheads, n})
	}
	for n, node := range b.nodes {
		for _, id := range b.byHead[node.Symbol] {
			at, body := node.from, b.productions[id].Body
			if len(body) == 0 {
				lookBack(b.states[at].complete, Item{Prod: id}, n)
			}
			for i, symbol := range body {
				if !b.IsTerminal(symbol) && b.suffixes[id][i+1].nullable {
					includes.add(b.node(at, symbol), n)
				}
				at, _ = b.states[at].Next(symbol)
				lookBack(b.states[at].kernel, Item{id, i + 1}, n)
			}
		}
	}
	return includes, lookbacks
}
