package collections

import (
	"slices"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// twins lists the other states with the same role.
func (c *collection) twins(s *state) []*state {
	if len(c.states) == len(c.players) && !slices.Contains(c.players, nil) {
		return nil
	}
	return core.Where(c.states, func(other *state) bool { return other != s && other.role == s.role })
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
		case s.ghost || s.role == core.None || c.plays(s):
		case original == nil:
			originals[s.kernel] = s
		case c.model.Method == lr.LALR && differsInLookaheads(s, original):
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
		return twin != nil && core.InKernel(it.Item) && twin.Lookaheads != it.Lookaheads
	})
}

func (c *collection) chargeDuplicate(s, original *state) {
	var cause *core.Finding // the successors of a duplicate are often repeated with it
	for _, e := range s.parents {
		cause = core.FirstCause(cause, e.state.surplus.Cause)
	}
	s.surplus = c.Record(cause, core.Difference{
		Code: code.DuplicateState, Key: c.stateKey(s), Facts: writtenFacts(s), Pos: s.pos,
		Message: c.Say(phrase.StateRepeats, c.title(s), original.name), Why: c.Say(phrase.StateReused),
	})
}

// recordUnmerged makes one mistake of all the states left apart, but for those that an earlier answer left so.
func (c *collection) recordUnmerged(s, original *state) {
	if slip := c.earlierDivergence(s, original); slip != nil {
		d := core.Difference{Code: code.ExtraState, Key: c.stateKey(s), Facts: writtenFacts(s), Pos: s.pos, Message: c.Say(phrase.StateSplit, s.name, original.name)}
		s.surplus = c.Record(slip, d)
		return
	}
	common, parts := c.model.States[s.role].Core, c.parts(s)
	cause := c.Work.SplitCause(common, parts)
	d := core.Difference{Code: code.UnmergedStates, Facts: writtenFacts(s), Pos: s.pos, Why: c.Say(phrase.StatesMergeInLALR)}
	s.surplus = c.RecordIn(original.name+"/"+s.name, cause, d, func(names string, _ int) string { return c.Say(phrase.StatesUnmerged, names) })
	c.first = core.FirstCause(c.first, s.surplus.Cause)
	c.splits = append(c.splits, core.Split{Sheet: c.Sheet, Core: common, Parts: parts, Cause: s.surplus.Cause})
}

// judgeMerges charges, as one mistake, the LR(1) states that were merged as in LALR.
// Each merged state is then due the lookaheads of all its parts.
func (c *collection) judgeMerges() {
	if c.model.Method != lr.LR1 {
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
			sharesCore := c.plays(s) && c.model.States[s.role].Core == c.model.States[r].Core
			if sharesCore && c.covers(s, r) && c.covers(s, s.role) {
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
		for _, it := range c.model.States[r].Items {
			s.due[core.IndexOfItem(s.due, it.Item)].Lookaheads.AddAll(it.Lookaheads)
		}
		d := core.Difference{Code: code.MergedStates, Facts: c.stateFacts(r), Pos: s.pos, Why: c.Say(phrase.StatesApartInLR1)}
		c.lost[lr.StateID(r)] = c.RecordIn(s.name, nil, d, func(names string, _ int) string { return c.Say(phrase.StatesMerged, names) }).Cause
	}
}

// covers reports whether a state has the whole kernel of a state of the solution, lookaheads included.
func (c *collection) covers(s *state, r int) bool {
	m := &c.model.States[r]
	return !slices.ContainsFunc(m.Items[:m.Kernel], func(due lr.LookaheadItem) bool {
		it := s.find(due.Item)
		return it == nil || due.Lookaheads.Minus(it.Lookaheads).Len() > 0
	})
}

func (c *collection) modelKernel(r int) string {
	m := &c.model.States[r]
	return c.kernelKey(slices.Clone(m.Items[:m.Kernel]))
}

// judgeStranger judges, as a whole, a state that stands for none of the solution's.
func (c *collection) judgeStranger(s *state) {
	var cause *core.Finding
	for _, e := range s.parents {
		cause = core.FirstCause(cause, c.gotoCause(e.state, e.symbol))
	}
	for _, it := range s.items {
		if c.rules.isInvented(it.Item) {
			cause = core.FirstCause(cause, c.inventions[c.rules.invention(it.Item).text])
		}
	}
	if cause == nil {
		cause = c.earlierStranger(s)
	}
	d := core.Difference{Code: code.ExtraState, Key: c.stateKey(s), Facts: writtenFacts(s), Pos: s.pos, Message: c.Say(phrase.StateExtra, c.title(s))}
	if cause == nil {
		d.Why = c.Say(phrase.StateUnreached)
	}
	s.surplus = c.Record(cause, d)
	for i := range s.items {
		s.items[i].Verdict = s.surplus
	}
	c.blame(s, s.surplus.Cause)
}

// gotoCause gives the mistake for which a state's own items lead elsewhere on a symbol than the solution's do.
func (c *collection) gotoCause(s *state, x lr.Symbol) *core.Finding {
	for _, l := range s.lacks {
		if c.rules.after(l.Item) == x {
			return l.Cause
		}
	}
	for _, it := range s.items {
		if c.rules.after(it.Item) != x {
			continue
		}
		if it.Cause != nil {
			return it.Cause
		}
		for _, t := range c.Grammar.Terminals() {
			if v, ok := it.drifts[t]; ok && c.model.Method == lr.LR1 {
				return v.Cause
			}
		}
	}
	return nil
}

// judgeSplits carries the states that exist only because they came out different from the one with their role.
func (c *collection) judgeSplits() {
	for _, s := range c.order {
		if s.ghost || s.surplus.Cause != nil || c.plays(s) {
			continue
		}
		player := c.players[s.role]
		d := core.Difference{Code: code.ExtraState, Key: c.stateKey(s), Facts: 1, Pos: s.pos, Message: c.Say(phrase.StateSplit, s.name, player.name)}
		cause := core.FirstCause(s.cause, player.cause)
		if cause == nil {
			d.Why = c.Say(phrase.StateReused)
		}
		s.surplus = c.Record(cause, d)
	}
}

// judgeMissingStates charges the states that the student's own items lead to, and carries the rest.
func (c *collection) judgeMissingStates() {
	var missing []int
	forgotten := 0
	for r, player := range c.players {
		isAbsent := player == nil || player.ghost
		if isAbsent && !c.optional(r) && c.lost[lr.StateID(r)] == nil {
			missing = append(missing, r)
			if from, _, _ := c.demand(r); from != nil {
				forgotten++
			}
		}
	}
	var rest *core.Finding // the one mistake of an unfinished automaton
	for _, r := range missing {
		from, symbol, cause := c.demand(r)
		name, facts := c.naming.Name(lr.StateID(r)), c.stateFacts(r)
		d := core.Difference{Code: code.MissingState, Key: c.model.States[r].Key, Facts: facts, Absent: facts}
		if from != nil {
			d.Pos, d.Why = from.pos, c.Say(phrase.StateCalledFor, name, from.name, c.Grammar.Name(symbol))
		} else if cause == nil {
			d.Why = c.Say(phrase.ItemsStartWith, c.rules.text(lr.Item{}))
		}
		unfinished := core.IsUnfinished(forgotten, len(missing), len(c.players)) && (cause == nil || cause == rest)
		if unfinished {
			d.Key, cause = "unfinished", nil
		} else if c.vanished[r] = cause != nil; cause != nil {
			d.Key = "vanished"
		}
		cause = c.RecordIn(name, cause, d, func(names string, count int) string {
			return c.SayOf(count, phrase.StateMissing, phrase.StatesMissing, names, c.spellKernel(r))
		}).Cause
		if unfinished {
			rest = cause
		}
		c.lost[lr.StateID(r)] = cause
		c.first = core.FirstCause(c.first, cause)
	}
}

// demand gives a written state whose own items lead, on a symbol, to a missing
// state. Failing that, it gives the mistake for which none does.
func (c *collection) demand(r int) (from *state, symbol lr.Symbol, cause *core.Finding) {
	if cause = c.earlierLoss(r); cause != nil {
		return nil, 0, cause
	}
	for _, t := range c.model.States[r].Into {
		cause = core.FirstCause(cause, c.lost[t.To])
		for _, s := range c.states {
			if s.role != int(t.To) || s.ghost {
				continue
			}
			_, leads := s.edge(t.Symbol)
			own := c.gotoCause(s, t.Symbol)
			isForgotten := !leads && len(c.advance(s, t.Symbol)) > 0
			if own == nil || isForgotten && own.Code != code.NoLookaheads {
				return s, t.Symbol, nil
			}
			cause = own
		}
	}
	return nil, 0, cause
}

func (c *collection) spellKernel(r int) string {
	m := &c.model.States[r]
	texts := make([]string, m.Kernel)
	for i := range texts {
		texts[i] = c.spellItem(m.Items[i])
	}
	return c.List(texts)
}

// parts counts the states with the role and the kernel of one.
func (c *collection) parts(s *state) int {
	return 1 + core.Count(c.twins(s), func(twin *state) bool { return twin.kernel == s.kernel })
}
