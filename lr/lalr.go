package lr

import "slices"

// A lalrBuilder adds lookaheads to the LR(0) automaton without building LR(1) states. It has a node for each
// kernel item, and one for each nonterminal that a state expands, whose productions all get the same
// lookaheads. A node has those that arise in it and those of the nodes that it takes from (Dragon book,
// section 4.7.5). One search spreads them all, as in DeRemer and Pennello, "Efficient Computation of
// LALR(1) Look-Ahead Sets" (1982).
type lalrBuilder struct {
	*Grammar
	states     []State
	first      []int // by state: its first node; those of its kernel come before those of its nonterminals
	takes      *relation
	lookbacks  []lookback
	lookaheads bitMatrix // by node

	// By symbol, in the state in hand.
	target    []StateID
	expansion []int // the node of a nonterminal
}

// A lookback says that a complete item takes from a node. Nothing takes from
// such an item, so these, which are most of the pairs, stay out of the search.
type lookback struct{ item, node int32 }

// lalr gives nil past the state limit.
func (g *Grammar) lalr() *Automaton {
	lr0, err := g.Automaton(LR0)
	if err != nil {
		return nil
	}
	b := lalrBuilder{Grammar: g, states: slices.Clone(lr0.States), target: make([]StateID, len(g.names)), expansion: make([]int, len(g.names))}
	b.number()
	b.lookaheads.add(0, SetOf(End))
	for id := range b.states {
		b.connect(id)
	}
	b.takes.spreadBy(b.lookaheads.absorb)
	for _, back := range b.lookbacks {
		b.lookaheads.absorb(int(back.item), int(back.node))
	}
	for id := range b.states {
		b.fill(id)
	}
	return &Automaton{States: b.states}
}

func (b *lalrBuilder) number() {
	nodes, items := 0, 0
	b.first = make([]int, len(b.states))
	for id := range b.states {
		b.first[id] = nodes
		nodes += len(b.states[id].kernel)
		for _, t := range b.states[id].transitions {
			if !b.IsTerminal(t.Symbol) {
				nodes, items = nodes+1, items+len(b.byHead[t.Symbol])
			}
		}
	}
	b.takes, b.lookaheads = newRelation(nodes), newBitMatrix(nodes, len(b.terminals))
	b.lookbacks = make([]lookback, 0, items+nodes)
}

// visit makes a state the one in hand.
func (b *lalrBuilder) visit(id int) *State {
	state := &b.states[id]
	node := b.first[id] + len(state.kernel)
	for _, t := range state.transitions {
		if b.target[t.Symbol] = t.To; !b.IsTerminal(t.Symbol) {
			b.expansion[t.Symbol] = node
			node++
		}
	}
	return state
}

// connect lets each item of a state's closure pass on its lookaheads.
func (b *lalrBuilder) connect(id int) {
	state := b.visit(id)
	for i := range state.kernel {
		b.pass(state.kernel[i].Item, b.first[id]+i)
	}
	for _, t := range state.transitions {
		for _, prod := range b.byHead[t.Symbol] {
			b.pass(Item{Prod: prod}, b.expansion[t.Symbol])
		}
	}
}

// pass connects the node of an item to what its goto and its closure make of it.
func (b *lalrBuilder) pass(item Item, node int) {
	next, ok := b.Next(item)
	if !ok {
		return
	}
	to := b.target[next]
	moved := b.first[to] + b.states[to].kernel.index(item.advanced())
	if _, goesOn := b.Next(item.advanced()); goesOn {
		b.takes.add(moved, node)
	} else {
		b.lookbacks = append(b.lookbacks, lookback{int32(moved), int32(node)})
	}
	if b.IsTerminal(next) {
		return
	}
	rest := &b.suffixes[item.Prod][item.Dot+1]
	if b.lookaheads.add(b.expansion[next], rest.first); rest.nullable {
		b.takes.add(b.expansion[next], node)
	}
}

// fill gives a state items of its own, with their lookaheads.
func (b *lalrBuilder) fill(id int) {
	state := &b.states[id]
	state.kernel, state.complete = slices.Clone(state.kernel), slices.Clone(state.complete)
	state.lookaheads, state.items = true, new(lazy[ItemSet])
	for i := range state.kernel {
		state.kernel[i].Lookaheads = b.lookaheads.set(b.first[id] + i)
	}
	for i, item := range state.complete {
		if item.Dot > 0 {
			state.complete[i] = state.kernel[state.kernel.index(item.Item)]
			continue
		}
		b.visit(id)
		state.complete[i].Lookaheads = b.lookaheads.set(b.expansion[b.productions[item.Prod].Head])
	}
}
