package states

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/lr"
)

// finish rids a collection of notation.
func (f *reader) finish(c *Collection) {
	f.adoptStart(c)
	c.States = slices.DeleteFunc(c.States, func(state answer.State) bool {
		return c.parts[state.Label] != "" || slices.ContainsFunc(c.groups, func(g *Group) bool { return g.label.Key == state.Label && g.pastEnd && len(g.Items) == 1 })
	})
	c.tidyTransitions()
	lookaheads := c.Lookaheads()
	for _, state := range c.States {
		for i := range state.Items {
			item := &state.Items[i]
			switch {
			case !lookaheads:
				item.Lookaheads, item.HasLookaheads = lr.Set{}, false
			case item.Prod == 0 && !item.HasLookaheads:
				item.Lookaheads, item.HasLookaheads = lr.SetOf(lr.End), true
			}
		}
	}
	for _, g := range c.groups {
		for _, line := range g.murky {
			if state := c.State(g.label.Key); lookaheads && state != nil && slices.ContainsFunc(state.Items, func(item answer.Item) bool { return !item.HasLookaheads }) {
				c.Doubt(answer.Unread, f.Lines[line].Pos, f.Lines[line].Text)
			}
		}
	}
	f.doubtSpoken(c)
}

// doubtSpoken doubts a transition that was picked out of a sentence and does
// not go with the student's own items: the sentence may have meant something else.
func (f *reader) doubtSpoken(c *Collection) {
	for _, l := range c.spoken {
		from, to := c.State(l.From), c.State(l.To)
		if from == nil || to == nil || l.Symbol == lr.End {
			continue
		}
		if !slices.ContainsFunc(from.Items, func(item answer.Item) bool {
			return item.Dot < len(item.Body) && item.Body[item.Dot] == l.Symbol && slices.ContainsFunc(to.Items, func(moved answer.Item) bool {
				return moved.Dot == item.Dot+1 && (moved.Prod == item.Prod || moved.Prod == answer.NoProduction)
			})
		}) {
			c.Doubt(answer.Ambiguous, l.Pos, f.Lines[l.line].Text)
		}
	}
}

// adoptStart takes an unnamed set with the start item, just above a collection that lacks one, as its state 0.
func (f *reader) adoptStart(c *Collection) {
	at := slices.Index(f.Groups, c.groups[0]) - 1
	if c.HasStart() || at < 0 || c.State("0") != nil {
		return
	}
	if g := f.Groups[at]; !g.named() && g.Section == c.Section && hasStart(g.Items) && len(kernel(g.Items)) == 1 {
		g.label = lex.Label{Key: "0", Name: c.groups[0].label.Prefix + "0"}
		c.States = slices.Insert(c.States, 0, answer.State{Pos: g.Pos, Label: g.label.Key, Name: g.label.Name, Items: g.Items})
		c.Absorb(&g.Piece)
		c.Pos = g.Pos
	}
}

func (c *Collection) tidyTransitions() {
	labels := make([]answer.Label, len(c.States))
	for i, state := range c.States {
		labels[i] = state.Label
	}
	rename := func(label answer.Label) answer.Label {
		if merged := c.parts[label]; merged != "" {
			return merged
		}
		return lex.Meant(label, labels)
	}
	seen := map[answer.Transition]bool{}
	kept := c.Transitions[:0]
	for _, t := range c.Transitions {
		t.From, t.To = rename(t.From), rename(t.To)
		if key := (answer.Transition{From: t.From, To: t.To, Symbol: t.Symbol}); t.Symbol != lr.End && !seen[key] {
			seen[key], kept = true, append(kept, t)
		}
	}
	c.Transitions = kept
}

// AddTransitions takes transitions that were written apart, as a table.
func (c *Collection) AddTransitions(transitions []answer.Transition, table *ink.Piece) {
	c.Transitions = append(c.Transitions, transitions...)
	c.tidyTransitions()
	c.Absorb(table)
}
