package find

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A Collection is a run of named item sets with their transitions.
type Collection struct {
	Piece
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
	*Found
	current *Collection
	early   []link // written before any state
}

func (f *Found) assemble(links []link) {
	a := assembler{Found: f}
	groups := f.Groups
	slices.SortStableFunc(links, func(a, b link) int { return a.line - b.line })
	for i := range f.Lines {
		if a.current != nil && (f.Lines[i].Section != a.current.Section || f.startsActions(i)) {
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

func (f *Found) startsActions(line int) bool {
	return slices.ContainsFunc(f.Tables, func(t *Table) bool { return t.From == line && !t.Plain }) ||
		slices.ContainsFunc(f.Traces, func(t *Trace) bool { return t.From == line })
}

func (a *assembler) addLink(l link) {
	switch c := a.current; {
	case c != nil && !c.over:
		c.Transitions = append(c.Transitions, l.Transition)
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
	if c == nil || c.over || parts != nil && !c.Merged || c.endsBefore(g, earlier) {
		c, earlier = a.begin(g), nil
	}
	for _, part := range parts {
		c.Merged, c.parts[part] = true, g.label.Key
	}
	c.To, c.groups = max(c.To, g.To), append(c.groups, g)
	c.Doubts = append(c.Doubts, g.Doubts...)
	state := answer.State{Pos: g.Pos, Label: g.label.Key, Name: g.label.Name, Items: g.items()}
	switch {
	case earlier == nil && len(c.States) == MostStates:
		c.Doubts = []answer.Doubt{{Reason: answer.Oversized, Pos: g.Pos, Text: strconv.Itoa(MostStates)}}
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
		c.doubt(answer.Rival, g.Pos, a.Lines[g.From].Text)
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
	c := &Collection{Piece: Piece{From: g.From, To: g.To, Section: g.Section, Pos: g.Pos}, parts: map[answer.Label]answer.Label{}}
	for _, l := range a.early {
		if a.Lines[l.line].Section == g.Section && (len(a.Collections) == 0 || a.current.Section != g.Section) {
			c.Transitions, c.From = append(c.Transitions, l.Transition), min(c.From, l.line)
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
		rest := digitsOf(g.label.Key)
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
		if c.From > t.To || c.State(t.Rows[0].Label) == nil {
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
