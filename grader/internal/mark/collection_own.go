package mark

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

// own gives the collection as the student's own automaton. The sheet is nil if it was not asked for.
func (c *collection) own(s *sheet) *ownAutomaton {
	a := &ownAutomaton{naming: c.naming, sheet: s, method: c.model.method, lost: c.lost, first: c.first, model: c.model}
	if start := c.players[0]; start != nil {
		a.start = start.label
	}
	from := c.transitionsFrom()
	a.states = make([]ownState, 0, len(c.states))
	for _, state := range c.states {
		if !state.ghost {
			own := c.ownItems(state)
			own.automaton = a
			c.ownEdges(&own, state, from[state.index])
			a.states = append(a.states, own)
		}
	}
	return a
}

func (c *collection) ownItems(s *state) ownState {
	own := ownState{label: s.label, role: s.role, cause: firstCause(s.cause, s.surplus), surplus: s.surplus, items: make(lr.ItemSet, 0, len(s.items))}
	if s.role == none {
		own.key = c.stateKey(s)
	}
	if own.cause != nil {
		own.blame, own.drifts = map[string]*finding{}, map[itemLookahead]*finding{}
	}
	for _, l := range s.lacks {
		own.blame[c.rules.text(l.Item)] = l.cause
	}
	for _, it := range s.items {
		if c.rules.isInvented(it.Item) {
			own.invented = append(own.invented, it.Item)
		} else {
			own.items = append(own.items, it.LookaheadItem)
		}
		if c.rules.isInvented(it.Item) && c.rules.after(it.Item) == answer.Foreign {
			own.miscopies = append(own.miscopies, miscopy{c.reductionsFor(it), it.Lookaheads, c.rules.rule(it.Item).Head, it.cause})
		}
		if it.cause != nil {
			own.blame[c.rules.text(it.Item)] = it.cause
		}
		for t, v := range it.drifts {
			own.drifts[itemLookahead{it.Item, t}] = v.cause
		}
	}
	return own
}

// reductionsFor gives the productions by which a student may reduce for an invented complete item.
func (c *collection) reductionsFor(it item) []lr.Item {
	if len(it.meant) > 0 {
		return it.meant
	}
	return c.meant(it.Item)
}

// ownEdges takes the written transitions, and for the rest those that the items imply.
func (c *collection) ownEdges(own *ownState, s *state, written []*transition) {
	own.next = make(map[lr.Symbol]answer.Label, len(s.out))
	detour := func(x lr.Symbol, cause *finding) {
		if cause != nil && own.detours == nil {
			own.detours = map[lr.Symbol]*finding{}
		}
		if cause != nil {
			own.detours[x] = cause
		}
	}
	for _, e := range s.out {
		own.next[e.symbol] = e.state.label
		if e.state.role == none || c.model.next(s.role, e.symbol) != e.state.role {
			detour(e.symbol, firstCause(c.gotoCause(s, e.symbol), c.lost[lr.StateID(c.model.next(s.role, e.symbol))], e.state.cause))
		}
	}
	for _, t := range written {
		own.next[t.Symbol] = t.to.label
		detour(t.Symbol, t.cause)
	}
	if s.role == none {
		return
	}
	for _, t := range c.model.states[s.role].out {
		if _, ok := own.next[t.Symbol]; !ok {
			detour(t.Symbol, firstCause(c.gotoCause(s, t.Symbol), c.lost[t.To]))
		}
	}
}

// corresponds reports whether a state of an earlier automaton is, or is part of, a state of this one.
func (c *collection) corresponds(earlier *ownAutomaton, role, r int) bool {
	if role == none || c.model.states[r].core == none {
		return false
	}
	if earlier.method == lr.LR1 && c.model.method == lr.LR1 {
		return earlier.model.states[role].key == c.model.states[r].key
	}
	return earlier.model.states[role].core == c.model.states[r].core
}

// faultyAutomata lists the earlier collections with a mistake that this answer may repeat.
func (c *collection) faultyAutomata() []*ownAutomaton {
	var faulty []*ownAutomaton
	for _, a := range c.work.automata {
		if a.first != nil && a.sheet.sound() {
			faulty = append(faulty, a)
		}
	}
	return faulty
}

// precedents lists the states of earlier collections from which the student would take a state of this one.
func (c *collection) precedents(r int) []*ownState {
	var states []*ownState
	for _, a := range c.faultyAutomata() {
		for i := range a.states {
			if c.corresponds(a, a.states[i].role, r) {
				states = append(states, &a.states[i])
			}
		}
	}
	return states
}

// earlierLoss gives the mistake for which an earlier collection has nothing for a state of this one.
func (c *collection) earlierLoss(r int) *finding {
	for _, a := range c.faultyAutomata() {
		var cause *finding
		for role := range a.model.states {
			if !c.corresponds(a, role, r) {
				continue
			}
			if cause = a.lost[lr.StateID(role)]; cause == nil {
				break
			}
		}
		if cause != nil {
			return cause
		}
	}
	return nil
}

// earlierStranger gives the mistake for which an earlier collection has the same spurious state.
func (c *collection) earlierStranger(s *state) *finding {
	for _, a := range c.faultyAutomata() {
		for _, earlier := range a.states {
			if earlier.key == c.stateKey(s) {
				return earlier.surplus
			}
		}
	}
	return nil
}

// earlierDivergence gives the mistake of an earlier collection for which a state
// has other items than all its twins, so that the student had no cause to merge it.
func (c *collection) earlierDivergence(s, original *state) *finding {
	for _, twin := range c.twins(s) {
		if (twin == original || twin.index < s.index) && len(unshared(s, twin)) == 0 {
			return nil
		}
	}
	for _, earlier := range c.precedents(s.role) {
		for _, it := range unshared(s, original) {
			if cause := earlier.blame[c.rules.text(it)]; cause != nil {
				return cause
			}
		}
	}
	return nil
}

// unshared lists the items that only one of two states has.
func unshared(s, other *state) []lr.Item {
	var items []lr.Item
	for _, it := range slices.Concat(s.items, other.items) {
		if s.find(it.Item) == nil || other.find(it.Item) == nil {
			items = append(items, it.Item)
		}
	}
	return items
}

// earlierDetour gives the mistake for which an earlier collection has the same wrong transition.
func (c *collection) earlierDetour(t *transition) *finding {
	for _, a := range c.work.automata {
		for i := range a.states {
			from := &a.states[i]
			if cause := from.detours[t.Symbol]; cause != nil && t.to.role != none && a.sheet.sound() &&
				c.corresponds(a, from.role, t.from.role) && c.corresponds(a, a.role(from.next[t.Symbol]), t.to.role) {
				return cause
			}
		}
	}
	return nil
}
