package states

import (
	"maps"
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/lr"
)

// Within reports whether every item of a set is in another, with no lookahead more.
func Within(items, others []answer.Item) bool {
	for i := range items {
		if !slices.ContainsFunc(others, func(other answer.Item) bool {
			return sameCore(&items[i], &other) && items[i].Lookaheads.Minus(other.Lookaheads).Len() == 0
		}) {
			return false
		}
	}
	return true
}

// SameCores reports whether two sets have the same items, lookaheads aside.
func SameCores(items, others []answer.Item) bool {
	return len(items) == len(others) && !slices.ContainsFunc(items, func(item answer.Item) bool {
		return !slices.ContainsFunc(others, func(other answer.Item) bool { return sameCore(&item, &other) })
	})
}

// HasLookaheads reports whether most of the items have lookaheads.
func HasLookaheads(items []answer.Item) bool { return lookaheadVotes(items) > 0 }

func lookaheadVotes(items []answer.Item) int {
	votes := 0
	for i := range items {
		if items[i].HasLookaheads {
			votes++
		} else if items[i].Prod != 0 {
			votes--
		}
	}
	return votes
}

// Union gives the items of several groups as one set.
func Union(groups []*Group) []answer.Item {
	var items []answer.Item
	for _, g := range groups {
		for _, item := range g.items() {
			items = withItem(items, item)
		}
	}
	for i := range items {
		if items[i].Prod == 0 && !items[i].HasLookaheads && HasLookaheads(items) {
			// Its lookahead was taken for the end marker of S' → S $.
			items[i].Lookaheads, items[i].HasLookaheads = lr.SetOf(lr.End), true
		}
	}
	return items
}

func kernel(items []answer.Item) []answer.Item {
	return slices.DeleteFunc(slices.Clone(items), func(item answer.Item) bool { return isAdded(&item) })
}

func hasStart(items []answer.Item) bool {
	return slices.ContainsFunc(items, func(item answer.Item) bool { return item.Prod == 0 && item.Dot == 0 })
}

// State gives the state with a label, or nil.
func (c *Collection) State(label answer.Label) *answer.State {
	for i := range c.States {
		if c.States[i].Label == label {
			return &c.States[i]
		}
	}
	return nil
}

// HasStart reports whether the collection has a start state, whose dots are all at the beginning.
func (c *Collection) HasStart() bool {
	return slices.ContainsFunc(c.States, func(state answer.State) bool {
		return hasStart(state.Items) || !slices.ContainsFunc(state.Items, func(item answer.Item) bool { return item.Dot > 0 })
	})
}

// Lookaheads reports whether the collection is one of LR(1) items.
func (c *Collection) Lookaheads() bool {
	votes := 0
	for _, state := range c.States {
		votes += lookaheadVotes(state.Items)
	}
	return votes > 0
}

// RepeatsCores reports whether two of its states differ in their lookaheads alone.
func (c *Collection) RepeatsCores() bool {
	for i, state := range c.States {
		if slices.ContainsFunc(c.States[:i], func(other answer.State) bool { return SameCores(state.Items, other.Items) }) {
			return true
		}
	}
	return false
}

// Agrees reports whether each state that two collections share is in one a part of what it is in the other.
func (c *Collection) Agrees(other *Collection) bool {
	return !slices.ContainsFunc(c.States, func(state answer.State) bool {
		theirs := other.State(state.Label)
		return theirs != nil && !Within(state.Items, theirs.Items) && !Within(theirs.Items, state.Items)
	})
}

// Completed gives the collection with the states and transitions of an earlier
// one that it leaves out. States that it has merged are not brought back.
func (c *Collection) Completed(earlier *Collection) *Collection {
	whole := &Collection{Piece: c.Piece, Merged: c.Merged, parts: c.parts}
	whole.States = slices.Clone(c.States)
	for _, state := range earlier.States {
		own := whole.State(state.Label)
		twin := slices.IndexFunc(c.States, func(other answer.State) bool { return SameCores(state.Items, other.Items) })
		switch {
		case own != nil && !Within(state.Items, own.Items) && Within(own.Items, state.Items):
			own.Items = state.Items
		case own == nil && c.Merged && twin >= 0:
			whole.parts[state.Label] = c.States[twin].Label
		case own == nil && c.parts[state.Label] == "":
			whole.States = append(whole.States, state)
		}
	}
	whole.Transitions = slices.Clone(c.Transitions)
	for _, t := range earlier.Transitions {
		if !slices.ContainsFunc(c.Transitions, func(own answer.Transition) bool { return own.From == t.From && own.Symbol == t.Symbol }) {
			whole.Transitions = append(whole.Transitions, t)
		}
	}
	whole.tidyTransitions()
	if earlier.Section == c.Section {
		whole.Absorb(&earlier.Piece)
	}
	return whole
}

// Unnamed makes a collection of item sets that have no names. Unless braces
// part them, where one ends and the next begins is in doubt.
func Unnamed(f *ink.Page, groups []*Group) *Collection {
	groups = slices.DeleteFunc(slices.Clone(groups), func(g *Group) bool { return g.Quoted || g.named() })
	if len(groups) == 0 {
		return nil
	}
	c := &Collection{Piece: ink.Piece{From: groups[0].From, To: groups[len(groups)-1].To, Section: groups[0].Section, Pos: groups[0].Pos}}
	for _, g := range groups[:min(len(groups), MostStates)] {
		if !g.pastEnd && !slices.ContainsFunc(c.States, func(state answer.State) bool { return Within(g.Items, state.Items) && Within(state.Items, g.Items) }) {
			name := "#" + strconv.Itoa(len(c.States))
			c.States = append(c.States, answer.State{Pos: g.Pos, Label: answer.Label(name), Name: name, Items: g.Items})
		}
		c.Claims = append(c.Claims, g.Claims...)
		if !g.braced && len(c.Doubts) == 0 {
			c.Guess(g.Pos, f.Lines[g.From].Text)
		}
	}
	return c
}

// Merges gives the groups of earlier states that the names of its merged states are made of.
func (c *Collection) Merges() []answer.Group {
	var groups []answer.Group
	for _, state := range c.States {
		group := answer.Group{Pos: state.Pos}
		for _, part := range slices.Sorted(maps.Keys(c.parts)) {
			if c.parts[part] == state.Label {
				group.Labels = append(group.Labels, part)
			}
		}
		if len(group.Labels) > 1 {
			groups = append(groups, group)
		}
	}
	return groups
}

// FitsGrammar reports whether nearly all the items are of the grammar, as those of an example on another are not.
func (c *Collection) FitsGrammar() bool {
	fit := 0
	for _, state := range c.States {
		for _, item := range state.Items {
			if fit++; item.Prod == answer.NoProduction {
				fit -= 4
			}
		}
	}
	return fit > len(c.Doubts)*2
}
