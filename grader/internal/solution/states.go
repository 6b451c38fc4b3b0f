package solution

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

func stateName(id lr.StateID) string { return "I" + strconv.Itoa(int(id)) }

func itemText(g *lr.Grammar, item lr.LookaheadItem) string {
	lookaheads := terminalNames(g, item.Lookaheads)
	switch {
	case len(lookaheads) == 0:
		return g.ItemString(item.Item)
	case slices.Contains(lookaheads, "/") || slices.Contains(lookaheads, ","):
		return g.ItemString(item.Item) + ", " + braced(lookaheads)
	}
	return g.ItemString(item.Item) + ", " + strings.Join(lookaheads, "/")
}

func itemLines(g *lr.Grammar, items lr.ItemSet, indent string) []string {
	lines := make([]string, len(items))
	for i, item := range items {
		if lines[i] = itemText(g, item); item.Lookaheads.Len() > 0 {
			lines[i] = "[" + lines[i] + "]"
		}
		lines[i] = indent + lines[i]
	}
	return lines
}

func (s *solver) itemSet(g *lr.Grammar, items lr.ItemSet) {
	if len(items) == 0 {
		s.add(formulas, "∅")
	}
	s.add(formulas, itemLines(g, items, "")...)
}

func (s *solver) allItems(g *lr.Grammar) {
	var items lr.ItemSet
	for id, p := range g.Productions() {
		for dot := range len(p.Body) + 1 {
			items = append(items, lr.LookaheadItem{Item: lr.Item{Prod: lr.ProdID(id), Dot: dot}})
		}
	}
	s.itemSet(g, items)
}

func (s *solver) state(q *rubric.Question) {
	automaton, err := q.Grammar.Automaton(q.Method)
	if !s.ok(err) {
		return
	}
	if id, viable := automaton.Walk(q.Path); viable {
		s.itemSet(q.Grammar, automaton.States[id].Items())
	} else {
		s.add(sentence, s.say(phrase.SolutionNotViable, q.Grammar.Spell(q.Path)))
	}
}

func (s *solver) collection(g *lr.Grammar, method lr.Method) {
	automaton, err := g.Automaton(method)
	if !s.ok(err) {
		return
	}
	for id, state := range automaton.States {
		name := stateName(lr.StateID(id))
		lines := append([]string{name + ":"}, itemLines(g, state.Items(), "  ")...)
		for _, t := range state.Transitions() {
			lines = append(lines, "  goto("+name+", "+g.Name(t.Symbol)+") = "+stateName(t.To))
		}
		s.add(stateBox, lines...)
	}
	if s.shown == nil {
		s.shown = map[*lr.Automaton]bool{}
	}
	s.shown[automaton] = true
}

// groundwork gives a method's table, after printing the states that an answer
// is about to name if no earlier answer did.
func (s *solver) groundwork(g *lr.Grammar, method lr.Method) (*lr.Table, bool) {
	table, err := g.Table(method)
	if s.ok(err) && !s.shown[table.Automaton()] {
		s.collection(g, method)
	}
	return table, err == nil
}

func (s *solver) merge(g *lr.Grammar) {
	table, ok := s.groundwork(g, lr.LR1)
	cores, err := g.Automaton(lr.LR0)
	if !ok || !s.ok(err) {
		return
	}
	groups := make([][]string, len(cores.States))
	for id := range lr.StateID(len(table.Automaton().States)) {
		core, _ := cores.Walk(table.Automaton().Prefix(id))
		groups[core] = append(groups[core], stateName(id))
	}
	var lines []string
	for _, group := range groups {
		if len(group) > 1 {
			lines = append(lines, strings.Join(group, " + "))
		}
	}
	if lines == nil {
		s.add(sentence, s.say(phrase.SolutionNoMerge))
	}
	s.add(formulas, lines...)
}
