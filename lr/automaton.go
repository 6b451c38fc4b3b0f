package lr

import (
	"errors"
	"fmt"
	"slices"
)

// MaxStates is the size of the largest automaton that is built. A grammar for
// C has about 500 LALR(1) and 3,000 LR(1) states.
const MaxStates = 20000

// ErrTooManyStates is wrapped by the error for an automaton larger than [MaxStates].
var ErrTooManyStates = errors.New("too many states")

// A StateID is an index into [Automaton.States]; 0 is the start.
type StateID int

// An Automaton is a canonical collection of item sets with its transitions.
// States are numbered breadth-first, taking each state's symbols in the order
// in which they follow a dot, as textbooks do.
type Automaton struct {
	States []State
}

// A Transition leads out of a state.
type Transition struct {
	Symbol Symbol
	To     StateID
}

// A State is a closed set of items. Those of LALR(1) and LR(1) states have lookaheads.
type State struct {
	grammar     *Grammar
	lookaheads  bool
	kernel      ItemSet // sorted by production and dot
	complete    ItemSet // the items that call for a reduction
	transitions []Transition
	parent      Transition // the step back towards state 0
	items       *lazy[ItemSet]
}

// Automaton gives the states of an LR method. LR0 and SLR share theirs, and
// LALR has the same states under the same numbers, with lookaheads.
func (g *Grammar) Automaton(m Method) (*Automaton, error) {
	var a *Automaton
	switch m {
	case LR0, SLR:
		a = g.automata[LR0].get(func() *Automaton { return g.collection(false) })
	case LALR:
		a = g.automata[LALR].get(g.lalr)
	case LR1:
		a = g.automata[LR1].get(func() *Automaton { return g.collection(true) })
	default:
		return nil, fmt.Errorf("%v is not an LR method", m)
	}
	if a == nil {
		return nil, fmt.Errorf("%w: the %v automaton has more than %d", ErrTooManyStates, m, MaxStates)
	}
	return a, nil
}

// Walk gives the state that some symbols lead to from the start, or false if they are no viable prefix.
func (a *Automaton) Walk(prefix []Symbol) (StateID, bool) {
	var at StateID
	for _, symbol := range prefix {
		next, ok := a.States[at].Next(symbol)
		if !ok {
			return 0, false
		}
		at = next
	}
	return at, true
}

// Prefix gives a shortest viable prefix that leads to a state.
func (a *Automaton) Prefix(id StateID) []Symbol {
	var prefix []Symbol
	for ; id != 0; id = a.States[id].parent.To {
		prefix = append(prefix, a.States[id].parent.Symbol)
	}
	slices.Reverse(prefix)
	return prefix
}

// Kernel gives the items that closure did not add, by production and dot.
func (s State) Kernel() ItemSet { return slices.Clip(s.kernel) }

// Items gives the kernel and then the rest of the closure.
func (s State) Items() ItemSet {
	return s.items.get(func() ItemSet { return slices.Clip(s.grammar.closure(s.kernel, s.lookaheads)) })
}

// Transitions lists the ways out, in the order in which their symbols follow a dot.
func (s State) Transitions() []Transition { return slices.Clip(s.transitions) }

// Next gives the state that a symbol leads to, if any.
func (s State) Next(symbol Symbol) (StateID, bool) {
	for _, t := range s.transitions {
		if t.Symbol == symbol {
			return t.To, true
		}
	}
	return 0, false
}
