package states

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
)

// An assembler builds collections from groups and transitions, in the order written.
type assembler struct {
	*scanner
	collections []*Collection
	current     *Collection
	early       []link       // written before any state
	pointing    map[int]bool // the lines with a state beside an item
	repeats     bool         // the last group only repeated a part of an earlier state
}

func assemble(s *scanner, breaks []int) []*Collection {
	a := assembler{scanner: s, pointing: map[int]bool{}}
	for _, l := range s.links {
		a.pointing[l.line] = l.implied
	}
	groups, links, remnants := s.groups, s.links, s.remnants
	slices.SortStableFunc(links, func(a, b link) int { return a.line - b.line })
	for i := range s.Lines {
		if c := a.current; c != nil {
			c.broken = c.broken || slices.Contains(breaks, i)
			c.over = c.over || c.broken || s.Lines[i].Section != c.Section
		}
		for ; len(groups) > 0 && groups[0].From <= i; groups = groups[1:] {
			a.addGroup(groups[0])
		}
		for ; len(links) > 0 && links[0].line <= i; links = links[1:] {
			a.addLink(links[0])
		}
		for ; len(remnants) > 0 && remnants[0].line <= i; remnants = remnants[1:] {
			if c := a.going(); c != nil {
				r := remnants[0]
				if last := c.groups[len(c.groups)-1]; last.From == i {
					r.heads = last.label.Key
				}
				c.remnants = append(c.remnants, r)
			}
		}
	}
	a.giveLate(a.early)
	a.collections = slices.DeleteFunc(a.collections, (*Collection).isListOfItems)
	for _, c := range a.collections {
		a.finish(c)
	}
	return a.collections
}

// going gives the collection that is still being written, or nil.
func (a *assembler) going() *Collection {
	if a.current == nil || a.current.over {
		return nil
	}
	return a.current
}

func (a *assembler) addLink(l link) {
	switch c := a.going(); {
	case c != nil:
		a.give(c, l)
	case !l.spoken:
		a.early = append(a.early, l)
	}
}

func (a *assembler) give(c *Collection, l link) {
	if n := len(c.Claims); n == 0 || c.Claims[n-1].Line != l.line {
		c.Claims = append(c.Claims, a.claims[l.line]...)
	}
	// In a table of where lookaheads propagate, the states beside an item are not its transitions.
	propagates := l.implied && a.repeats && c.leaves(l.From, l.Symbol, l.line)
	if l.nowhere || propagates {
		return
	}
	if c.links = append(c.links, l); !l.spoken {
		c.From, c.To = min(c.From, l.line), max(c.To, l.line)
	}
}

// giveLate gives a collection without transitions those under a later heading, if they are enough to reach all its states.
func (a *assembler) giveLate(links []link) {
	c := a.current
	if c == nil || len(c.links) > 0 {
		return
	}
	links = slices.DeleteFunc(slices.Clone(links), func(l link) bool { return c.State(l.From) == nil })
	if len(links) >= max(len(c.States)-1, 3) {
		for _, l := range links {
			a.give(c, l)
		}
	}
}

// goesOn reports whether a group is the next state of a collection that began above the heading.
func (c *Collection) goesOn(g *Group) bool {
	unheaded := c.Section == "" && c.over && !c.broken
	isNext := g.label.Key == answer.Label(strconv.Itoa(len(c.States))) && c.State(g.label.Key) == nil
	startsOnce := c.HasStart() && !hasStart(g.Items)
	return unheaded && isNext && startsOnce
}

func (a *assembler) addGroup(g *Group) {
	if !g.named() && (len(g.calls) == 0 || !a.nameByContent(g)) {
		return
	}
	c := a.current
	var earlier *answer.State
	if c != nil {
		earlier = c.State(g.label.Key)
		if c.goesOn(g) {
			c.Section, c.over = g.Section, false
		}
	}
	if g.addsTo && earlier != nil && g.Section == c.Section {
		earlier.Items = withItems(earlier.Items, g.Items...)
		c.To, c.Claims = max(c.To, g.To), append(c.Claims, g.Claims...)
		if !isCoherent(a.Grammar, earlier.Items) {
			c.Guess(g.Pos, a.Lines[g.From].Text)
		}
		return
	}
	a.repeats = earlier != nil && len(g.Items) == 1 && Within(g.Items, earlier.Items)
	propagates := a.repeats && a.pointing[g.To] && len(earlier.Items) > 1
	if spokenOf := c != nil && c.isSpokenOf(g, earlier); spokenOf || propagates && len(c.links) > 0 {
		return
	}
	parts := a.mergedParts(g)
	if a.going() == nil || c.isMergedBy(parts) || c.endsBefore(g, earlier) {
		c, earlier, a.repeats = a.begin(g), nil, false
	}
	for _, part := range parts {
		c.Merged, c.parts[part] = true, g.label.Key
	}
	c.To, c.groups = max(c.To, g.To), append(c.groups, g)
	c.Claims, c.Doubts = append(c.Claims, g.Claims...), append(c.Doubts, g.Doubts...)
	state := answer.State{Pos: g.Pos, Label: g.label.Key, Name: g.label.Name, Items: g.items()}
	switch {
	case earlier == nil && len(c.States) == MostStates:
		c.Doubts = nil
		c.Refuse(g.Pos, MostStates, answer.StatesOfAnswer)
	case earlier == nil:
		c.States = append(c.States, state)
	case Within(state.Items, earlier.Items):
	case Within(earlier.Items, state.Items):
		*earlier = state
	case !hasKernel(state.Items):
		earlier.Items = withItems(earlier.Items, state.Items...) // the closure, given apart from the kernel
	default:
		c.Doubt(answer.Rival, g.Pos, a.Lines[g.From].Text)
		*earlier = state
	}
}

// isSpokenOf reports whether a group is only a state of the collection that a sentence speaks of again.
func (c *Collection) isSpokenOf(g *Group, earlier *answer.State) bool {
	sameSection := g.Section == c.Section
	afterwards := sameSection && c.over && c.HasStart()
	if g.firm || earlier == nil && !afterwards {
		return false
	}
	return !hasStart(g.Items) || sameSection && HasLookaheads(g.Items) == c.Lookaheads()
}

// nameByContent names a set that only a goto introduces: it is an earlier state if it has that state's items.
func (a *assembler) nameByContent(g *Group) bool {
	c := a.going()
	if c == nil {
		return false
	}
	g.label = madeUp(len(c.States))
	for _, state := range c.States {
		if isState(g.Items, &state) {
			g.label.Key = state.Label
		}
	}
	for _, call := range g.calls {
		for _, from := range append([]lex.Label{call.from}, call.alsoFrom...) {
			c.links = append(c.links, link{Transition: answer.Transition{Pos: g.Pos, From: from.Key, Symbol: call.symbol, To: g.label.Key}, line: g.From})
		}
	}
	return true
}

// isState reports whether some items are all of a state, or its kernel.
func isState(items []answer.Item, state *answer.State) bool {
	return Within(items, state.Items) && (Within(state.Items, items) || !slices.ContainsFunc(items, isAdded))
}

func (a *assembler) begin(g *Group) *Collection {
	c := &Collection{Piece: ink.Piece{From: g.From, To: g.To, Section: g.Section, Pos: g.Pos}, parts: map[answer.Label]answer.Label{}}
	isFirst := a.current == nil || a.current.Section != g.Section
	var others []link
	for _, l := range a.early {
		if isFirst && a.Lines[l.line].Section == g.Section {
			a.give(c, l)
		} else {
			others = append(others, l)
		}
	}
	a.giveLate(others)
	a.current, a.early, a.collections = c, nil, append(a.collections, c)
	return c
}

// endsBefore reports whether a group begins a new collection: it starts again, or gives a state in another method's form.
func (c *Collection) endsBefore(g *Group, earlier *answer.State) bool {
	starts, begun := hasStart(g.Items), len(c.States) > 1
	before := c.groups[0].label.Prefix
	renames := before != "" && g.label.Prefix != "" && !strings.EqualFold(before, g.label.Prefix)
	switch {
	case starts && renames && !c.HasStart():
		return true // the sets before it were examples, with names of their own
	case earlier == nil && (!starts || !begun):
		return false
	case earlier == nil:
		return c.HasStart() || c.Merged
	case starts && (begun || !c.FitsGrammar()):
		return true
	case c.States[len(c.States)-1].Label == g.label.Key, Within(g.Items, earlier.Items):
		return false
	}
	return HasLookaheads(g.Items) != c.Lookaheads() || SameCores(g.Items, earlier.Items)
}

// isListOfItems tells a numbered list of all the items from a collection.
func (c *Collection) isListOfItems() bool {
	return !slices.ContainsFunc(c.groups, func(g *Group) bool { return !g.label.Bare() || len(g.Items) > 2 }) &&
		slices.ContainsFunc(c.groups, func(g *Group) bool { return len(g.Items) == 1 && isAdded(g.Items[0]) })
}

// finish gives a collection its transitions, and rids it of notation.
func (a *assembler) finish(c *Collection) {
	a.adoptStart(c)
	c.settleSources(a.Page)
	c.borrowClosures(a.Page)
	ofGroups := len(c.Doubts)
	c.readTold(a.Page)
	if end := a.endOf(c); a.leavesUnread(c, end) {
		c.readPairs(a.Page, end, ofGroups)
	}
	for _, l := range c.links {
		c.Transitions = append(c.Transitions, l.Transition)
	}
	for _, g := range c.groups {
		if g.IsState = true; g.pastEnd && len(g.Items) == 1 {
			c.States = slices.DeleteFunc(c.States, func(state answer.State) bool { return state.Label == g.label.Key })
		}
	}
	c.States = slices.DeleteFunc(c.States, func(state answer.State) bool { return c.parts[state.Label] != "" })
	c.tidy()
	lookaheads := c.Lookaheads()
	for _, state := range c.States {
		settleLookaheads(state.Items, lookaheads)
	}
	lacksThem := func(item answer.Item) bool { return lookaheads && !item.HasLookaheads }
	for _, g := range c.groups {
		for _, line := range slices.Compact(g.murky) {
			if state := c.State(g.label.Key); state != nil && slices.ContainsFunc(state.Items, lacksThem) {
				c.Doubt(answer.Unread, a.Lines[line].Pos, a.Lines[line].Text)
			}
		}
	}
	c.doubtSpoken(a.Page)
	c.doubtLastState(a.Page)
}

// endOf gives the line after the last that may hold a collection's transitions.
func (a *assembler) endOf(c *Collection) int {
	end := c.To + 1
	for ; end < len(a.Lines) && a.Lines[end].Section == c.Section && !a.Lines[end].IsOwned(); end++ {
		if slices.ContainsFunc(a.collections, func(other *Collection) bool { return other.From == end }) {
			break
		}
	}
	return end
}

// leavesUnread reports whether several of a collection's lines have more than was understood, or transitions that go against its items.
func (a *assembler) leavesUnread(c *Collection, end int) bool {
	troubles := 0
	for i := c.From; i < end; i++ {
		if a.unread[i] {
			troubles++
		}
	}
	for _, l := range c.links {
		if !c.fits(l.Transition) {
			troubles++
		}
	}
	return troubles >= recurs || len(c.remnants) >= recurs && len(c.links) < len(c.States)-1
}

// adoptStart takes an unnamed set with the start item, just above a collection that lacks one, as its first state.
// It is 0, unless the transitions leave a state 1 that is not written.
func (a *assembler) adoptStart(c *Collection) {
	at := slices.Index(a.groups, c.groups[0]) - 1
	label := answer.Label("0")
	if leaves := slices.IndexFunc(c.links, func(l link) bool { return c.State(l.From) == nil }); leaves >= 0 && c.links[leaves].From == "1" {
		label = "1"
	}
	if c.HasStart() || at < 0 || c.State(label) != nil {
		return
	}
	g := a.groups[at]
	if isStart := hasStart(g.Items) && len(kernel(g.Items)) == 1; isStart && !g.named() && g.Section == c.Section {
		g.label = lex.Label{Key: label, Name: c.groups[0].label.Prefix + string(label)}
		c.States = slices.Insert(c.States, 0, answer.State{Pos: g.Pos, Label: g.label.Key, Name: g.label.Name, Items: g.Items})
		c.Absorb(&g.Piece)
		c.Pos = g.Pos
	}
}
