package collections

import (
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

func (c *collection) listsEverything() bool { return c.listsEveryItem() || c.listsEveryLookahead() }

// listsEveryLookahead reports whether each item has every terminal as a lookahead, and some should not.
func (c *collection) listsEveryLookahead() bool {
	excess := false
	for _, s := range c.states {
		for _, it := range s.items {
			at := core.IndexOfItem(s.due, it.Item)
			if at < 0 || it.implicit || it.Prod == 0 {
				continue
			}
			if !core.HasEveryTerminal(c.Grammar, it.Lookaheads) {
				return false
			}
			excess = excess || it.Lookaheads.Minus(s.due[at].Lookaheads).Len() > 0
		}
	}
	return excess
}

// listsEveryItem reports whether each state has every item of the grammar, and some should not.
func (c *collection) listsEveryItem() bool {
	all := len(c.rules.allItems()) - len(c.rules.texts[0])
	excess := false
	for _, s := range c.states {
		if len(s.items) < all {
			return false
		}
		excess = excess || len(s.items) > len(s.due)
	}
	return excess
}

// doubtWhole asks for a person when an automaton goes wrong in ways that a
// misreading explains better than any student's slips do.
func (c *collection) doubtWhole() {
	const manyInventions = 4
	states, written, agreed := 0, 0, 0
	var jumbled []*state
	for _, s := range c.states {
		if !s.ghost {
			states++
		}
		if c.isJumbled(s) {
			jumbled = append(jumbled, s)
		}
		for _, it := range s.items {
			written++
			if core.IndexOfItem(s.due, it.Item) >= 0 {
				agreed++
			}
		}
	}
	switch {
	case c.Everything:
	case core.IsUnrelated(states, written, agreed) || len(c.rules.invented) >= manyInventions && states >= core.Substantial:
		c.Doubt(code.Unrelated, c.Answer.Pos, c.Say(phrase.MarkUnrelated))
	case len(jumbled) > 1 && len(c.lost) > 1:
		c.Doubt(code.Ambiguous, jumbled[0].pos, c.Say(phrase.StatesJumbled, jumbled[0].name))
	}
}

// isJumbled reports whether a kernel has dots after different symbols, as when two states are read as one.
func (c *collection) isJumbled(s *state) bool {
	var before lr.Set
	for _, it := range s.items {
		if it.Dot > 0 && !c.rules.isInvented(it.Item) {
			before.Add(c.rules.after(core.Moved(it.Item, -1)))
		}
	}
	return before.Len() > 1
}
