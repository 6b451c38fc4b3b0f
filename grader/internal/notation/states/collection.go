package states

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/lr"
)

// A Collection is a run of named item sets with their transitions.
type Collection struct {
	ink.Piece
	answer.Collection
	// Merged says that it has states named after the states of an earlier collection that they merge.
	Merged   bool
	parts    map[answer.Label]answer.Label // the merged state that each of those went into
	groups   []*Group
	links    []link
	remnants []remnant
	over     bool // a table or a heading has come since, so later transitions are not its own
	broken   bool // it was a table
}

// madeUp names a state that the student did not.
func madeUp(index int) lex.Label {
	name := "#" + strconv.Itoa(index)
	return lex.Label{Key: answer.Label(name), Name: name}
}

func isMadeUp(label answer.Label) bool { return strings.HasPrefix(string(label), "#") }

// AddTransitions takes transitions that were written apart, as a table.
func (c *Collection) AddTransitions(transitions []answer.Transition, table *ink.Piece) {
	c.Transitions = append(c.Transitions, transitions...)
	c.tidy()
	c.Absorb(table)
}

// tidy gives each state one name, and each transition once. A set that was shown before it had a name takes that name.
func (c *Collection) tidy() {
	var labels []answer.Label
	named := map[answer.Label]answer.Label{}
	for _, state := range c.States {
		at := slices.IndexFunc(c.States, func(other answer.State) bool {
			return isMadeUp(state.Label) && !isMadeUp(other.Label) && isState(state.Items, &other)
		})
		if at >= 0 {
			named[state.Label] = c.States[at].Label
		} else {
			labels = append(labels, state.Label)
		}
	}
	c.States = slices.DeleteFunc(c.States, func(state answer.State) bool { return named[state.Label] != "" })
	rename := func(label answer.Label) answer.Label {
		return cmp.Or(named[label], c.parts[label], lex.Meant(label, labels))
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

// Repeats reports whether a group says nothing that some state does not. One that stands among
// the states with nothing to introduce it may be the rest of the state above, unless it repeats a neighbour.
func (c *Collection) Repeats(g *Group) bool {
	holds := func(state *answer.State) bool { return state != nil && Within(g.Items, state.Items) }
	next := slices.IndexFunc(c.groups, func(own *Group) bool { return own.From > g.From })
	if isIntroduced := g.says() || g.braced; next > 0 && !isIntroduced {
		return holds(c.State(c.groups[next-1].label.Key)) || holds(c.State(c.groups[next].label.Key))
	}
	return slices.ContainsFunc(c.States, func(state answer.State) bool { return holds(&state) })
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
	whole.tidy()
	if earlier.Section == c.Section {
		whole.Absorb(&earlier.Piece)
	}
	return whole
}

// Unnamed makes a collection of item sets that have no names. Unless braces
// part them, where one ends and the next begins is in doubt.
func Unnamed(page *ink.Page, groups []*Group) *Collection {
	groups = slices.DeleteFunc(slices.Clone(groups), func(g *Group) bool { return g.Quoted || g.named() })
	if len(groups) == 0 {
		return nil
	}
	c := &Collection{Piece: ink.Piece{From: groups[0].From, To: groups[len(groups)-1].To, Section: groups[0].Section, Pos: groups[0].Pos}}
	for _, g := range groups[:min(len(groups), MostStates)] {
		if !g.pastEnd && !slices.ContainsFunc(c.States, func(state answer.State) bool { return Within(g.Items, state.Items) && Within(state.Items, g.Items) }) {
			label := madeUp(len(c.States))
			c.States = append(c.States, answer.State{Pos: g.Pos, Label: label.Key, Name: label.Name, Items: g.Items})
		}
		c.Claims = append(c.Claims, g.Claims...)
		if !g.braced && len(c.Doubts) == 0 {
			c.Guess(g.Pos, page.Lines[g.From].Text)
		}
	}
	return c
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
