package collections

import (
	"slices"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/slab"
	"lrgrade/lr"
)

// transitionFacts counts the transitions that are marked: all of them if the
// question says so, and otherwise those that the student chose to write.
func (c *collection) transitionFacts() int {
	all := 0
	for _, m := range c.model.States {
		for _, t := range m.Out {
			if !c.optional(int(t.To)) {
				all++
			}
		}
	}
	if c.Question.Transitions {
		return all
	}
	return min(len(c.transitions), all)
}

// A way is a state of the solution and a symbol.
type way struct {
	from   int
	symbol lr.Symbol
}

func (c *collection) judgeTransitions() {
	written := make(map[way]bool, len(c.transitions))
	for _, t := range c.transitions {
		written[way{t.from.role, t.Symbol}] = true
	}
	for i := range c.transitions {
		if t := &c.transitions[i]; t.to.role == core.None || c.model.Next(t.from.role, t.Symbol) != t.to.role {
			c.judgeWrongTransition(t, written)
		}
	}
	if c.Question.Transitions {
		c.judgeMissingTransitions(written)
	}
}

// judgeWrongTransition also marks as written the transition that it was meant to be.
func (c *collection) judgeWrongTransition(t *transition, written map[way]bool) {
	from, symbol := t.from.name, c.Grammar.Name(t.Symbol)
	due := c.model.Next(t.from.role, t.Symbol)
	d := core.Difference{Code: code.ExtraTransition, Key: c.stateKey(t.from) + symbol + c.stateKey(t.to), Facts: 1, Pos: t.Pos}
	d.Message = c.Say(phrase.TransitionExtra, c.title(t.from), symbol, t.to.name)
	if due != core.None {
		d.Code = code.WrongTarget
		d.Message = c.Say(phrase.TransitionWrong, from, symbol, t.to.name, c.naming.Name(lr.StateID(due)))
	}
	cause := c.transitionCause(t, due)
	if cause == nil {
		d.Why = c.Say(phrase.TransitionUnfounded, from, symbol)
		if due != core.None {
			d.Why = c.Say(phrase.TransitionGives, from, symbol, c.spellKernel(due))
		}
		if meant, ok := c.meantWay(t, written); ok {
			written[meant] = true
		}
	}
	t.Verdict = c.Record(cause, d)
}

// transitionCause gives the mistake that a wrong transition follows from, or is part of.
func (c *collection) transitionCause(t *transition, due int) *core.Finding {
	if t.from.role == core.None {
		return t.from.surplus.Cause
	}
	if e, ok := t.from.edge(t.Symbol); ok && e.state == t.to {
		if cause := c.gotoCause(t.from, t.Symbol); cause != nil {
			return cause
		}
	}
	if t.to.role == core.None && t.to.surplus.Cause != nil {
		return t.to.surplus.Cause
	}
	if cause := c.earlierDetour(t); cause != nil || due == core.None {
		return cause
	}
	return c.lost[lr.StateID(due)]
}

// meantWay gives the unwritten transition that a wrong one is but for its symbol or its source.
func (c *collection) meantWay(t *transition, written map[way]bool) (way, bool) {
	if t.to.role != core.None {
		for _, in := range c.model.States[t.to.role].Into {
			if w := (way{int(in.To), in.Symbol}); !written[w] && (w.from == t.from.role || w.symbol == t.Symbol) {
				return w, true
			}
		}
	}
	return way{}, false
}

// judgeMissingTransitions charges those left out, as one mistake when they are many.
func (c *collection) judgeMissingTransitions(written map[way]bool) {
	var forgotten []way
	for r, m := range c.model.States {
		for _, t := range m.Out {
			w := way{r, t.Symbol}
			if written[w] || c.optional(int(t.To)) {
				continue
			}
			if cause := c.missingTransitionCause(w); cause != nil {
				c.recordMissingTransition(cause, w, "all")
			} else {
				forgotten = append(forgotten, w)
			}
		}
	}
	const many = 4
	for _, w := range forgotten {
		key := "many"
		if len(forgotten) < many {
			key = c.model.States[w.from].Key + c.Grammar.Name(w.symbol)
		}
		c.recordMissingTransition(nil, w, key)
	}
}

func (c *collection) missingTransitionCause(w way) *core.Finding {
	cause := c.lost[lr.StateID(w.from)]
	if s := c.players[w.from]; cause == nil && len(c.advance(s, w.symbol)) == 0 {
		cause = c.gotoCause(s, w.symbol)
	}
	return core.FirstCause(cause, c.lost[lr.StateID(c.model.Next(w.from, w.symbol))])
}

func (c *collection) recordMissingTransition(cause *core.Finding, w way, key string) {
	from, symbol := c.naming.Name(lr.StateID(w.from)), c.Grammar.Name(w.symbol)
	to := c.model.Next(w.from, w.symbol)
	d := core.Difference{Code: code.MissingTransition, Key: key, Facts: 1, Absent: 1}
	if s := c.players[w.from]; s != nil {
		d.Pos = s.pos
	}
	if cause == nil {
		d.Why = c.Say(phrase.TransitionGives, from, symbol, c.spellKernel(to))
	}
	place := "goto(" + from + ", " + symbol + ") = " + c.naming.Name(lr.StateID(to))
	c.RecordIn(place, cause, d, func(places string, count int) string {
		return c.SayOf(count, phrase.TransitionMissing, phrase.TransitionsMissing, places)
	})
}

// transitionsFrom lists the transitions written from each state.
func (c *collection) transitionsFrom() [][]*transition {
	from := make([][]*transition, len(c.states))
	var lists slab.Slab[*transition]
	for i := range c.transitions {
		t := &c.transitions[i]
		from[t.from.index] = lists.Append(from[t.from.index], t)
	}
	for _, list := range from {
		slices.SortStableFunc(list, func(a, b *transition) int { return int(a.Symbol - b.Symbol) })
	}
	return from
}
