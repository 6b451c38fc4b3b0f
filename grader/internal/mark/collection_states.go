package mark

import (
	"slices"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// twins lists the other states with the same role.
func (c *collection) twins(s *state) []*state {
	if len(c.states) == len(c.players) && !slices.Contains(c.players, nil) {
		return nil
	}
	var twins []*state
	for _, other := range c.states {
		if other != s && other.role == s.role {
			twins = append(twins, other)
		}
	}
	return twins
}

// repeatsExactly reports whether a spare state is a copy of the one that plays its role.
func (c *collection) repeatsExactly(s *state) bool {
	player := c.players[s.role]
	return player != s && len(player.items) == len(s.items) && !slices.ContainsFunc(s.items, func(it item) bool {
		other := player.find(it.Item)
		return other == nil || other.Lookaheads != it.Lookaheads
	})
}

// writtenFacts counts the items and lookaheads that a state was written with.
func writtenFacts(s *state) int {
	facts := 0
	for _, it := range s.items {
		if !it.implicit {
			facts += 1 + it.Lookaheads.Len()
		}
	}
	return facts
}

// judgeRepeats charges the states whose kernel another state has already.
func (c *collection) judgeRepeats() {
	originals := make(map[string]*state, len(c.states))
	for _, s := range c.states {
		if c.plays(s) {
			originals[s.kernel] = s
		}
	}
	var unmerged [][2]*state
	for _, s := range c.order {
		original := originals[s.kernel]
		switch {
		case s.ghost || s.role == none || c.plays(s):
		case original == nil:
			originals[s.kernel] = s
		case c.model.method == lr.LALR && differsInLookaheads(s, original):
			unmerged = append(unmerged, [2]*state{original, s})
		default:
			c.chargeDuplicate(s, original)
		}
	}
	for _, pair := range unmerged {
		c.recordUnmerged(pair[1], pair[0])
	}
}

func differsInLookaheads(s, other *state) bool {
	return slices.ContainsFunc(s.items, func(it item) bool {
		twin := other.find(it.Item)
		return twin != nil && inKernel(it.Item) && twin.Lookaheads != it.Lookaheads
	})
}

func (c *collection) chargeDuplicate(s, original *state) {
	var cause *finding // the successors of a duplicate are often repeated with it
	for _, e := range s.parents {
		cause = firstCause(cause, e.state.surplus)
	}
	s.carried = cause != nil
	s.surplus = c.record(cause, difference{
		code: code.DuplicateState, key: c.stateKey(s), facts: writtenFacts(s), pos: s.pos,
		message: c.say(phrase.StateRepeats, c.title(s), original.name), why: c.say(phrase.StateReused),
	})
}

// recordUnmerged makes one mistake of all the states left apart, but for those that an earlier answer left so.
func (c *collection) recordUnmerged(s, original *state) {
	if slip := c.earlierDivergence(s, original); slip != nil {
		d := difference{code: code.ExtraState, key: c.stateKey(s), facts: writtenFacts(s), pos: s.pos, message: c.say(phrase.StateSplit, s.name, original.name)}
		s.surplus, s.carried = c.record(slip, d), true
		return
	}
	core, parts := c.model.states[s.role].core, c.parts(s)
	cause := c.work.splitCause(core, parts)
	d := difference{code: code.UnmergedStates, facts: writtenFacts(s), pos: s.pos, why: c.say(phrase.StatesMergeInLALR)}
	s.carried = cause != nil
	s.surplus = c.recordIn(original.name+"/"+s.name, cause, d, func(names string, _ int) string { return c.say(phrase.StatesUnmerged, names) })
	c.first = firstCause(c.first, s.surplus)
	c.splits = append(c.splits, split{c.sheet, core, parts, s.surplus})
}

// judgeMerges charges, as one mistake, the LR(1) states that were merged as in LALR.
// Each merged state is then due the lookaheads of all its parts.
func (c *collection) judgeMerges() {
	if c.model.method != lr.LR1 {
		return
	}
	var merged []int
	var hosts []*state
	proven := false
	for r, player := range c.players {
		if player != nil {
			continue
		}
		for _, s := range c.states {
			if c.plays(s) && c.model.states[s.role].core == c.model.states[r].core && c.covers(s, r) && c.covers(s, s.role) {
				merged, hosts = append(merged, r), append(hosts, s)
				proven = proven || s.kernel != c.modelKernel(s.role)
				break
			}
		}
	}
	if !proven {
		return
	}
	for i, r := range merged {
		s := hosts[i]
		s.due = slices.Clone(s.due)
		for _, it := range c.model.states[r].items {
			s.due[indexOfItem(s.due, it.Item)].Lookaheads.AddAll(it.Lookaheads)
		}
		d := difference{code: code.MergedStates, facts: c.stateFacts(r), pos: s.pos, why: c.say(phrase.StatesApartInLR1)}
		c.lost[lr.StateID(r)] = c.recordIn(s.name, nil, d, func(names string, _ int) string { return c.say(phrase.StatesMerged, names) })
	}
}

// covers reports whether a state has the whole kernel of a state of the solution, lookaheads included.
func (c *collection) covers(s *state, r int) bool {
	m := &c.model.states[r]
	return !slices.ContainsFunc(m.items[:m.kernel], func(due lr.LookaheadItem) bool {
		it := s.find(due.Item)
		return it == nil || due.Lookaheads.Minus(it.Lookaheads).Len() > 0
	})
}

func (c *collection) modelKernel(r int) string {
	m := &c.model.states[r]
	return c.kernelKey(slices.Clone(m.items[:m.kernel]))
}

// judgeStranger judges, as a whole, a state that stands for none of the solution's.
func (c *collection) judgeStranger(s *state) {
	var cause *finding
	for _, e := range s.parents {
		cause = firstCause(cause, c.gotoCause(e.state, e.symbol))
	}
	for _, it := range s.items {
		if c.rules.isInvented(it.Item) {
			cause = firstCause(cause, c.inventions[c.rules.invention(it.Item).text])
		}
	}
	if cause == nil {
		cause = c.earlierStranger(s)
	}
	d := difference{code: code.ExtraState, key: c.stateKey(s), facts: writtenFacts(s), pos: s.pos, message: c.say(phrase.StateExtra, c.title(s))}
	if cause == nil {
		d.why = c.say(phrase.StateUnreached)
	}
	s.surplus, s.carried = c.record(cause, d), cause != nil
	for i := range s.items {
		s.items[i].verdict = verdict{s.surplus, s.carried}
	}
	c.blame(s, s.surplus)
}

// gotoCause gives the mistake for which a state's own items lead elsewhere on a symbol than the solution's do.
func (c *collection) gotoCause(s *state, x lr.Symbol) *finding {
	for _, l := range s.lacks {
		if c.rules.after(l.Item) == x {
			return l.cause
		}
	}
	for _, it := range s.items {
		if c.rules.after(it.Item) != x {
			continue
		}
		if it.cause != nil {
			return it.cause
		}
		for _, t := range c.grammar.Terminals() {
			if v, ok := it.drifts[t]; ok && c.model.method == lr.LR1 {
				return v.cause
			}
		}
	}
	return nil
}

// judgeSplits carries the states that exist only because they came out different from the one with their role.
func (c *collection) judgeSplits() {
	for _, s := range c.order {
		if s.ghost || s.surplus != nil || c.plays(s) {
			continue
		}
		player := c.players[s.role]
		d := difference{code: code.ExtraState, key: c.stateKey(s), facts: 1, pos: s.pos, message: c.say(phrase.StateSplit, s.name, player.name)}
		cause := firstCause(s.cause, player.cause)
		if cause == nil {
			d.why = c.say(phrase.StateReused)
		}
		s.surplus, s.carried = c.record(cause, d), cause != nil
	}
}

// isUnfinished reports whether an automaton or table was simply left incomplete,
// rather than missing a state or two, so that what lies beyond those that were
// forgotten has no excuse either.
func isUnfinished(forgotten, missing, states int) bool {
	const many = 3
	return forgotten >= many || forgotten > 0 && 2*missing > states
}

// judgeMissingStates charges the states that the student's own items lead to, and carries the rest.
func (c *collection) judgeMissingStates() {
	var missing []int
	forgotten := 0
	for r, player := range c.players {
		if (player == nil || player.ghost) && !c.optional(r) && c.lost[lr.StateID(r)] == nil {
			missing = append(missing, r)
			if from, _, _ := c.demand(r); from != nil {
				forgotten++
			}
		}
	}
	var rest *finding // the one mistake of an unfinished automaton
	for _, r := range missing {
		from, symbol, cause := c.demand(r)
		facts := c.stateFacts(r)
		d := difference{code: code.MissingState, key: c.model.states[r].key, facts: facts, absent: facts}
		if from != nil {
			d.pos, d.why = from.pos, c.say(phrase.StateCalledFor, from.name, c.grammar.Name(symbol))
		} else if cause == nil {
			d.why = c.say(phrase.ItemsStartWith, c.rules.text(lr.Item{}))
		}
		unfinished := isUnfinished(forgotten, len(missing), len(c.players)) && (cause == nil || cause == rest)
		if unfinished {
			d.key, cause = "unfinished", nil
		} else if c.vanished[r] = cause != nil; cause != nil {
			d.key = "vanished"
		}
		cause = c.recordIn(c.naming.name(lr.StateID(r)), cause, d, func(names string, count int) string {
			return c.sayOf(count, phrase.StateMissing, phrase.StatesMissing, names, c.spellKernel(r))
		})
		if unfinished {
			rest = cause
		}
		c.lost[lr.StateID(r)] = cause
		c.first = firstCause(c.first, cause)
	}
}

// demand gives a written state whose own items lead, on a symbol, to a missing
// state. Failing that, it gives the mistake for which none does.
func (c *collection) demand(r int) (from *state, symbol lr.Symbol, cause *finding) {
	if cause = c.earlierLoss(r); cause != nil {
		return nil, 0, cause
	}
	for _, t := range c.model.states[r].into {
		cause = firstCause(cause, c.lost[t.To])
		for _, s := range c.states {
			if s.role != int(t.To) || s.ghost {
				continue
			}
			_, leads := s.edge(t.Symbol)
			own := c.gotoCause(s, t.Symbol)
			if own == nil || !leads && len(c.advance(s, t.Symbol)) > 0 && own.code != code.NoLookaheads {
				return s, t.Symbol, nil
			}
			cause = own
		}
	}
	return nil, 0, cause
}

func (c *collection) spellKernel(r int) string {
	m := &c.model.states[r]
	texts := make([]string, m.kernel)
	for i := range texts {
		texts[i] = c.spellItem(m.items[i])
	}
	return c.list(texts)
}
