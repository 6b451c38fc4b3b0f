package states

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// A Collection is a run of named item sets with their transitions.
type Collection struct {
	ink.Piece
	answer.Collection
	// Merged says that it has states named after the states of an earlier collection that they merge.
	Merged bool
	parts  map[answer.Label]answer.Label // the merged state that each of those went into
	groups []*Group
	spoken []link
	over   bool // a table has come since, so later transitions are not its own
}

// An assembler builds collections from groups and transitions, in the order written.
type assembler struct {
	*reader
	current *Collection
	early   []link // written before any state
}

func (f *reader) assemble(links []link) {
	a := assembler{reader: f}
	groups := f.Groups
	slices.SortStableFunc(links, func(a, b link) int { return a.line - b.line })
	for i := range f.Lines {
		if a.current != nil && (f.Lines[i].Section != a.current.Section || slices.Contains(f.breaks, i)) {
			a.current.over = true
		}
		for ; len(groups) > 0 && groups[0].From <= i; groups = groups[1:] {
			a.addGroup(groups[0])
		}
		for ; len(links) > 0 && links[0].line <= i; links = links[1:] {
			a.addLink(links[0])
		}
	}
	f.Collections = slices.DeleteFunc(f.Collections, (*Collection).isListOfItems)
	for _, c := range f.Collections {
		f.finish(c)
	}
}

func (a *assembler) addLink(l link) {
	switch c := a.current; {
	case c != nil && !c.over:
		c.Transitions, c.Claims = append(c.Transitions, l.Transition), append(c.Claims, l.claims...)
		if l.spoken {
			c.spoken = append(c.spoken, l)
		} else {
			c.To = max(c.To, l.line)
		}
	case !l.spoken:
		a.early = append(a.early, l)
	}
}

func (a *assembler) addGroup(g *Group) {
	if !g.named() && len(g.calls) == 0 {
		return
	}
	if !g.named() && !a.nameByContent(g) {
		return
	}
	c := a.current
	var earlier *answer.State
	if c != nil {
		earlier = c.State(g.label.Key)
	}
	if c != nil && !g.firm && (earlier != nil || c.over && c.HasStart() && g.Section == c.Section) && (!hasStart(g.Items) || g.Section == c.Section && HasLookaheads(g.Items) == c.Lookaheads()) {
		return // a state that a sentence speaks of again
	}
	parts := a.mergedParts(g)
	if c == nil || c.over || parts != nil && !c.Merged && c.State(parts[0]) != nil || c.endsBefore(g, earlier) {
		c, earlier = a.begin(g), nil
	}
	for _, part := range parts {
		c.Merged, c.parts[part] = true, g.label.Key
	}
	c.To, c.groups = max(c.To, g.To), append(c.groups, g)
	c.Claims, c.Doubts = append(c.Claims, g.Claims...), append(c.Doubts, g.Doubts...)
	state := answer.State{Pos: g.Pos, Label: g.label.Key, Name: g.label.Name, Items: g.items()}
	switch {
	case earlier == nil && len(c.States) == MostStates:
		c.Doubts = []answer.Doubt{{Reason: answer.Oversized, Pos: g.Pos, Text: strconv.Itoa(MostStates), Counted: answer.StatesOfAnswer}}
	case earlier == nil:
		c.States = append(c.States, state)
	case Within(state.Items, earlier.Items):
	case Within(earlier.Items, state.Items):
		*earlier = state
	case !slices.ContainsFunc(state.Items, func(item answer.Item) bool { return !isAdded(&item) }):
		for _, item := range state.Items { // the closure, given apart from the kernel
			earlier.Items = withItem(earlier.Items, item)
		}
	default:
		c.Doubt(answer.Rival, g.Pos, a.Lines[g.From].Text)
		*earlier = state
	}
}

// items gives a state's items. The kernel may be written only as the argument of its closure.
func (g *Group) items() []answer.Item {
	if g.function == vocab.Goto && len(g.argument) > 0 && g.argument[0].Dot == 0 || slices.ContainsFunc(g.Items, func(item answer.Item) bool { return !isAdded(&item) }) {
		return g.Items
	}
	items := slices.Clone(g.argument)
	for _, item := range g.Items {
		items = withItem(items, item)
	}
	return items
}

// nameByContent names a set that only a goto introduces: it is an earlier state if it has that state's items.
func (a *assembler) nameByContent(g *Group) bool {
	c := a.current
	if c == nil || c.over {
		return false
	}
	name := "#" + strconv.Itoa(len(c.States))
	g.label = lex.Label{Key: answer.Label(name), Name: name}
	for _, state := range c.States {
		if Within(g.Items, state.Items) && (Within(state.Items, g.Items) || !slices.ContainsFunc(g.Items, func(item answer.Item) bool { return isAdded(&item) })) {
			g.label.Key = state.Label
		}
	}
	for _, call := range g.calls {
		c.Transitions = append(c.Transitions, answer.Transition{Pos: g.Pos, From: call.from.Key, Symbol: call.symbol, To: g.label.Key})
	}
	return true
}

func (a *assembler) begin(g *Group) *Collection {
	c := &Collection{Piece: ink.Piece{From: g.From, To: g.To, Section: g.Section, Pos: g.Pos}, parts: map[answer.Label]answer.Label{}}
	for _, l := range a.early {
		if a.Lines[l.line].Section == g.Section && (len(a.Collections) == 0 || a.current.Section != g.Section) {
			c.Transitions, c.From = append(c.Transitions, l.Transition), min(c.From, l.line)
			c.Claims = append(c.Claims, l.claims...)
		}
	}
	a.current, a.early, a.Collections = c, nil, append(a.Collections, c)
	return c
}

// endsBefore reports whether a group begins a new collection: it starts again, or gives a state in another method's form.
func (c *Collection) endsBefore(g *Group, earlier *answer.State) bool {
	if earlier == nil {
		return hasStart(g.Items) && len(c.States) > 1 && (c.HasStart() || c.Merged)
	}
	last := c.States[len(c.States)-1].Label == g.label.Key
	return HasLookaheads(g.Items) != c.Lookaheads() && !Within(g.Items, earlier.Items) && !last ||
		hasStart(g.Items) && (len(c.States) > 1 || !c.FitsGrammar()) ||
		!last && SameCores(g.Items, earlier.Items) && !Within(g.Items, earlier.Items)
}

// mergedParts gives the earlier states that a group's name is made of, as "36" and "3-6" are of 3 and 6.
func (a *assembler) mergedParts(g *Group) []answer.Label {
	if len(g.label.Key) < 2 || !HasLookaheads(g.Items) {
		return nil
	}
	for _, c := range slices.Backward(a.Collections) {
		var parts []answer.Label
		rest := lex.DigitsOf(g.label.Key)
		for rest != "" {
			at := slices.IndexFunc(c.States, func(state answer.State) bool {
				return state.Label != g.label.Key && !slices.Contains(parts, state.Label) && strings.HasPrefix(rest, string(state.Label)) && SameCores(kernel(state.Items), kernel(g.Items))
			})
			if at < 0 {
				break
			}
			parts, rest = append(parts, c.States[at].Label), rest[len(c.States[at].Label):]
		}
		// 75 is not made of 7 and 5 in a collection that has come as far as 74.
		number, err := strconv.Atoi(string(g.label.Key))
		if rest == "" && len(parts) > 1 && (err != nil || number > len(c.States)+1 && c.State(answer.Label(strconv.Itoa(number-1))) == nil && c.lends(parts, g)) {
			return parts
		}
	}
	return nil
}

// lends reports whether a group has the lookaheads of all of some states.
func (c *Collection) lends(parts []answer.Label, g *Group) bool {
	return !slices.ContainsFunc(parts, func(part answer.Label) bool { return !Within(kernel(c.State(part).Items), g.Items) })
}

// isListOfItems tells a numbered list of all the items from a collection.
func (c *Collection) isListOfItems() bool {
	return !slices.ContainsFunc(c.groups, func(g *Group) bool { return !g.label.Bare() || len(g.Items) > 2 }) &&
		slices.ContainsFunc(c.groups, func(g *Group) bool { return isAdded(&g.Items[0]) && len(g.Items) == 1 })
}
