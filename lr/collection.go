package lr

import (
	"encoding/binary"
	"slices"
)

// A collector builds the LR(0) or the LR(1) collection (Dragon book, figures
// 4.33 and 4.40). States keep their kernels only, which identify them.
type collector struct {
	closer
	withLookaheads bool
	states         []State
	byKernel       map[string]StateID
	byItem         [][]StateID // by production and dot: the LR(0) state with that item alone for a kernel, or 0

	// Working space, reused from state to state.
	items   ItemSet
	kernels []ItemSet // by symbol: the kernel that it leads to
	symbols []Symbol
	key     []byte
}

// collection gives nil past the state limit.
func (g *Grammar) collection(lookaheads bool) *Automaton {
	c := collector{
		closer: g.newCloser(), withLookaheads: lookaheads,
		byKernel: map[string]StateID{}, kernels: make([]ItemSet, len(g.names)),
	}
	c.byItem = make([][]StateID, len(g.productions))
	for id, p := range g.productions {
		c.byItem[id] = make([]StateID, len(p.Body)+1)
	}
	var start LookaheadItem
	if lookaheads {
		start.Lookaheads.Add(End)
	}
	c.stateOf(ItemSet{start}, Transition{})
	for id := 0; id < len(c.states); id++ {
		if len(c.states) > MaxStates {
			return nil
		}
		c.expand(StateID(id))
	}
	return &Automaton{States: slices.Clip(c.states)}
}

// expand finds a state's complete items and transitions.
func (c *collector) expand(id StateID) {
	c.items = c.close(c.items, c.states[id].kernel, c.withLookaheads)
	c.symbols = c.symbols[:0]
	for i := range c.items {
		item := &c.items[i]
		next, ok := c.Next(item.Item)
		if !ok {
			c.states[id].complete = append(c.states[id].complete, *item)
			continue
		}
		if len(c.kernels[next]) == 0 {
			c.symbols = append(c.symbols, next)
		}
		c.kernels[next] = append(c.kernels[next], LookaheadItem{item.advanced(), item.Lookaheads})
	}
	transitions := make([]Transition, len(c.symbols))
	for i, symbol := range c.symbols {
		transitions[i] = Transition{symbol, c.target(c.kernels[symbol], Transition{symbol, id})}
		c.kernels[symbol] = c.kernels[symbol][:0]
	}
	c.states[id].transitions = transitions
	c.states[id].complete.sort()
}

// target is stateOf, without hashing for the kernels of one item, to which nearly all of a large grammar's transitions lead.
func (c *collector) target(kernel ItemSet, parent Transition) StateID {
	if len(kernel) > 1 || c.withLookaheads {
		return c.stateOf(kernel, parent)
	}
	id := &c.byItem[kernel[0].Prod][kernel[0].Dot]
	if *id == 0 {
		*id = c.stateOf(kernel, parent)
	}
	return *id
}

// stateOf finds the state with a kernel, or adds it.
func (c *collector) stateOf(kernel ItemSet, parent Transition) StateID {
	kernel.sort()
	c.key = c.key[:0]
	for _, item := range kernel {
		c.key = binary.AppendUvarint(c.key, uint64(item.Prod))
		c.key = binary.AppendUvarint(c.key, uint64(item.Dot))
		if c.withLookaheads {
			c.key = item.Lookaheads.appendKey(c.key)
		}
	}
	id, known := c.byKernel[string(c.key)]
	if !known {
		id = StateID(len(c.states))
		c.byKernel[string(c.key)] = id
		c.states = append(c.states, State{
			grammar: c.Grammar, lookaheads: c.withLookaheads,
			kernel: slices.Clone(kernel), parent: parent, items: new(lazy[ItemSet]),
		})
	}
	return id
}

func (s Set) appendKey(key []byte) []byte {
	key = binary.LittleEndian.AppendUint64(key, s.low)
	key = binary.LittleEndian.AppendUint64(key, s.high)
	key = binary.AppendUvarint(key, uint64(len(s.rest)))
	return append(key, s.rest...)
}
