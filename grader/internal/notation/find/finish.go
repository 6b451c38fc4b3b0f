package find

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// finish rids a collection of notation, and doubts what stands among its states and was not read.
func (f *Found) finish(c *Collection) {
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
				c.doubt(answer.Unread, f.Lines[line].Pos, f.Lines[line].Text)
			}
		}
	}
	f.doubtSpoken(c)
	f.doubtStrays(c)
}

// doubtSpoken doubts a transition that was picked out of a sentence and does
// not go with the student's own items: the sentence may have meant something else.
func (f *Found) doubtSpoken(c *Collection) {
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
			c.doubt(answer.Ambiguous, l.Pos, f.Lines[l.line].Text)
		}
	}
}

// adoptStart takes an unnamed set with the start item, just above a collection that lacks one, as its state 0.
func (f *Found) adoptStart(c *Collection) {
	at := slices.Index(f.Groups, c.groups[0]) - 1
	if c.HasStart() || at < 0 || c.State("0") != nil {
		return
	}
	if g := f.Groups[at]; !g.named() && g.Section == c.Section && hasStart(g.Items) && len(kernel(g.Items)) == 1 {
		g.label = lex.Label{Key: "0", Name: c.groups[0].label.Prefix + "0"}
		c.States = slices.Insert(c.States, 0, answer.State{Pos: g.Pos, Label: g.label.Key, Name: g.label.Name, Items: g.Items})
		c.From, c.Pos = min(c.From, g.From), g.Pos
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
		return meant(label, labels)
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

// doubtStrays doubts the items and the would-be transitions, among and just after the states, that belong to none.
func (f *Found) doubtStrays(c *Collection) {
	end := c.To
	for end+1 < len(f.Lines) && f.Lines[end+1].Section == c.Section && !f.Lines[end+1].tabular && !f.Lines[end+1].Heading &&
		!slices.ContainsFunc(f.Collections, func(other *Collection) bool { return other.From == end+1 }) {
		end++
	}
	for _, g := range f.Groups {
		if g.From < c.From || g.From > end || g.Quoted && (g.From > c.To || g.Items[0].Prod == answer.NoProduction) || slices.Contains(c.groups, g) || g.named() {
			continue
		}
		for _, item := range g.Items {
			if !slices.ContainsFunc(c.States, func(state answer.State) bool { return Within([]answer.Item{item}, state.Items) }) {
				c.doubt(answer.Unread, item.Pos, item.Text)
				break
			}
		}
	}
	for i := c.From; i <= end; i++ {
		if line := &f.Lines[i]; line.Used || strings.HasSuffix(line.Text, "∅") || strings.HasSuffix(line.Text, "{}") {
			continue
		} else if f.looksLikeAutomaton(line.Text) {
			c.doubt(answer.Unread, line.Pos, line.Text)
		} else if name := f.cursor(line.Text); i <= c.To+1 {
			// A state may be given in words, as in "I5: like I2".
			if label, ok := name.Label(); ok && !label.Bare() && !name.Done() && c.State(label.Key) == nil {
				c.reserve(line.Pos, line.Text)
			}
		}
	}
}

// looksLikeAutomaton reports whether a line that was not read seems to be an item or a transition.
func (f *Found) looksLikeAutomaton(text string) bool {
	labels, arrows, words, dots, symbols := 0, 0, 0, 0, 0
	for c := f.cursor(text); !c.Done(); {
		if _, ok := c.Label(); ok {
			labels++
		} else if c.AnyArrow() {
			arrows++
		} else if _, ok := c.WholeSymbol(); ok {
			symbols++
		} else if c.EatOne("•.") {
			dots++
		} else if word := c.Skip(); vocab.Of(word).Has(vocab.Goto) {
			arrows++
		} else if len(word) > 2 && !vocab.Of(word).Has(vocab.On|vocab.To|vocab.From) {
			words++
		}
	}
	return words <= 1 && (arrows > 0 && symbols > 0 && labels+dots > 0 || labels > 1 && symbols > 0 && words == 0 || strings.Contains(text, "•") && symbols > 0)
}

// giveTransitions hands a table of states' names to the collection above it, whose transitions they are.
func (f *Found) giveTransitions(t *Table) bool {
	for _, c := range slices.Backward(f.Collections) {
		// A table is taken out of a grid before the item sets in the same grid are.
		if c.From > t.To && (c.From > t.To+2 || len(c.Transitions) > 0) || c.State(t.Rows[0].Label) == nil {
			continue
		}
		if c.Section != t.Section {
			break
		}
		t.eachAction(func(row *answer.Row, symbol lr.Symbol, action *answer.Action) {
			c.Transitions = append(c.Transitions, answer.Transition{Pos: row.Pos, From: row.Label, Symbol: symbol, To: action.Target})
		})
		c.tidyTransitions()
		c.To, c.Doubts = max(c.To, t.To), append(c.Doubts, t.Doubts...)
		return true
	}
	// Otherwise it is working, if a table of actions follows.
	return slices.ContainsFunc(f.Tables, func(later *Table) bool { return later.From > t.To && !later.Plain })
}
