package collections

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/lr"
)

// own gives the collection as the student's own automaton. The sheet is nil if it was not asked for.
func (c *collection) own(s *core.Sheet) *core.OwnAutomaton {
	a := &core.OwnAutomaton{Naming: c.naming, Sheet: s, Method: c.model.Method, Lost: c.lost, First: c.first, Model: c.model}
	if start := c.players[0]; start != nil {
		a.Start = start.label
	}
	from := c.transitionsFrom()
	a.States = make([]core.OwnState, 0, len(c.states))
	for _, state := range c.states {
		if !state.ghost {
			own := c.ownItems(state)
			own.Automaton = a
			c.ownEdges(&own, state, from[state.index])
			a.States = append(a.States, own)
		}
	}
	return a
}

func (c *collection) ownItems(s *state) core.OwnState {
	own := core.OwnState{Label: s.label, Role: s.role, Cause: core.FirstCause(s.cause, s.surplus.Cause), Surplus: s.surplus.Cause, Items: make(lr.ItemSet, 0, len(s.items))}
	if s.role == core.None {
		own.Key = c.stateKey(s)
	}
	if own.Cause != nil {
		own.Blame, own.Drifts = map[string]*core.Finding{}, map[core.ItemLookahead]*core.Finding{}
	}
	for _, l := range s.lacks {
		own.Blame[c.rules.text(l.Item)] = l.Cause
	}
	for _, it := range s.items {
		if c.rules.isInvented(it.Item) {
			own.Invented = append(own.Invented, it.Item)
		} else {
			own.Items = append(own.Items, it.LookaheadItem)
		}
		if c.rules.isInvented(it.Item) && c.rules.after(it.Item) == answer.Foreign {
			own.Miscopies = append(own.Miscopies, core.Miscopy{Meant: c.reductionsFor(it), Lookaheads: it.Lookaheads, Head: c.rules.rule(it.Item).Head, Cause: it.Cause})
		}
		if it.Cause != nil {
			own.Blame[c.rules.text(it.Item)] = it.Cause
		}
		for t, v := range it.drifts {
			own.Drifts[core.ItemLookahead{Item: it.Item, Lookahead: t}] = v.Cause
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
func (c *collection) ownEdges(own *core.OwnState, s *state, written []*transition) {
	own.Next = make(map[lr.Symbol]answer.Label, len(s.out))
	detour := func(x lr.Symbol, cause *core.Finding) {
		if cause == nil {
			return
		}
		if own.Detours == nil {
			own.Detours = map[lr.Symbol]*core.Finding{}
		}
		own.Detours[x] = cause
	}
	for _, e := range s.out {
		isDue := e.state.role != core.None && c.model.Next(s.role, e.symbol) == e.state.role
		isLeftOut := len(written) > 0 && !slices.ContainsFunc(written, func(t *transition) bool { return t.Symbol == e.symbol })
		if isDue && isLeftOut && c.gotoCause(s, e.symbol) != nil {
			continue // it went with the item that is missing
		}
		own.Next[e.symbol] = e.state.label
		if !isDue {
			detour(e.symbol, core.FirstCause(c.gotoCause(s, e.symbol), c.lost[lr.StateID(c.model.Next(s.role, e.symbol))], e.state.cause))
		}
	}
	for _, t := range written {
		own.Next[t.Symbol] = t.to.label
		detour(t.Symbol, t.Cause)
	}
	if s.role == core.None {
		return
	}
	for _, t := range c.model.States[s.role].Out {
		if _, ok := own.Next[t.Symbol]; !ok {
			detour(t.Symbol, core.FirstCause(c.gotoCause(s, t.Symbol), c.lost[t.To]))
		}
	}
}

// corresponds reports whether a state of an earlier automaton is, or is part of, a state of this one.
func (c *collection) corresponds(earlier *core.OwnAutomaton, role, r int) bool {
	if role == core.None || c.model.States[r].Core == core.None {
		return false
	}
	if earlier.Method == lr.LR1 && c.model.Method == lr.LR1 {
		return earlier.Model.States[role].Key == c.model.States[r].Key
	}
	return earlier.Model.States[role].Core == c.model.States[r].Core
}

// faultyAutomata lists the earlier collections with a mistake that this answer may repeat.
func (c *collection) faultyAutomata() []*core.OwnAutomaton {
	return core.Where(c.Work.Automata, func(a *core.OwnAutomaton) bool { return a.First != nil && a.Sheet.Sound() })
}

// precedents lists the states of earlier collections from which the student would take a state of this one.
func (c *collection) precedents(r int) []*core.OwnState {
	var states []*core.OwnState
	for _, a := range c.faultyAutomata() {
		for i := range a.States {
			if c.corresponds(a, a.States[i].Role, r) {
				states = append(states, &a.States[i])
			}
		}
	}
	return states
}

// earlierLoss gives the mistake for which an earlier collection has nothing for a state of this one.
func (c *collection) earlierLoss(r int) *core.Finding {
	for _, a := range c.faultyAutomata() {
		var cause *core.Finding
		for role := range a.Model.States {
			if !c.corresponds(a, role, r) {
				continue
			}
			if cause = a.Lost[lr.StateID(role)]; cause == nil {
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
func (c *collection) earlierStranger(s *state) *core.Finding {
	for _, a := range c.faultyAutomata() {
		for _, earlier := range a.States {
			if earlier.Key == c.stateKey(s) {
				return earlier.Surplus
			}
		}
	}
	return nil
}

// earlierDivergence gives the mistake of an earlier collection for which a state
// has other items than all its twins, so that the student had no cause to merge it.
func (c *collection) earlierDivergence(s, original *state) *core.Finding {
	for _, twin := range c.twins(s) {
		if (twin == original || twin.index < s.index) && len(unshared(s, twin)) == 0 {
			return nil
		}
	}
	for _, earlier := range c.precedents(s.role) {
		for _, it := range unshared(s, original) {
			if cause := earlier.Blame[c.rules.text(it)]; cause != nil {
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
func (c *collection) earlierDetour(t *transition) *core.Finding {
	for _, a := range c.Work.Automata {
		for i := range a.States {
			from := &a.States[i]
			cause := from.Detours[t.Symbol]
			isDetour := cause != nil && t.to.role != core.None && a.Sheet.Sound()
			if isDetour && c.corresponds(a, from.Role, t.from.role) && c.corresponds(a, a.Role(from.Next[t.Symbol]), t.to.role) {
				return cause
			}
		}
	}
	return nil
}

// NameStates aligns a collection without judging it. It gives nil if that cannot be done.
func NameStates(s *core.Sheet, written *answer.Collection) *core.Naming {
	model, err := s.Work.Model(s.Question.Method)
	if err != nil {
		return nil
	}
	c := newCollection(s, model)
	if c.read(written); !c.align() {
		return nil
	}
	return c.naming
}
