package expect

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

func (s student) items(items lr.ItemSet) []answer.Item {
	return mapped(items, func(it lr.LookaheadItem) answer.Item {
		return answer.Item{Rule: s.rule(it.Prod), Dot: it.Dot, Lookaheads: it.Lookaheads, HasLookaheads: it.Lookaheads.Len() > 0}
	})
}

func (s student) itemSet(items lr.ItemSet) answer.Value {
	return &answer.ItemSet{Items: s.items(items), Empty: len(items) == 0}
}

func (s student) allItems() answer.Value {
	var items lr.ItemSet
	for p, production := range s.Productions() {
		for dot := range len(production.Body) + 1 {
			items = append(items, lr.LookaheadItem{Item: lr.Item{Prod: lr.ProdID(p), Dot: dot}})
		}
	}
	return s.itemSet(items)
}

func (s student) state() answer.Value {
	automaton, err := s.Automaton(s.question.Method)
	if err != nil {
		return nil
	}
	id, viable := automaton.Walk(s.question.Path)
	if !viable {
		return s.itemSet(nil)
	}
	return s.itemSet(automaton.States[id].Items())
}

// naming has a label for every state of the solution: the student's, or else a number that they have not used.
func (s student) naming(method lr.Method, states int) *core.Naming {
	known := s.others.Names(method)
	if earlier := s.earlier.Names(method); earlier != nil {
		known = earlier
	}
	all, next := core.NewNaming(states), 0
	isTaken := func(n int) bool { return known != nil && known.Names[answer.Label(strconv.Itoa(n))] != "" }
	for id := range lr.StateID(states) {
		label, ok := known.Label(id)
		if !ok {
			for isTaken(next) {
				next++
			}
			label = answer.Label(strconv.Itoa(next))
			next++
		}
		all.Add(label, known.Written(label), int(id), true)
	}
	return all
}

// byLabel puts 9 before 10.
func byLabel(a, b answer.Label) int {
	return cmp.Or(cmp.Compare(len(a), len(b)), strings.Compare(string(a), string(b)))
}

// ownAutomaton gives the student's collection for a method, or the one that their faulty FIRST sets lead to.
func (s student) ownAutomaton(method lr.Method) *core.OwnAutomaton {
	own := s.earlier.Automaton(method)
	if own == nil && method == lr.LR1 {
		return s.earlier.Infer.Collection(s.earlier)
	}
	return own
}

func (s student) collection() answer.Value {
	method := s.question.Method
	automaton, err := s.Automaton(method)
	if err != nil {
		return nil
	}
	c := &answer.Collection{}
	if own := s.ownAutomaton(method); own != nil && (own.Method == method || method == lr.SLR) {
		for _, state := range own.States {
			s.addState(c, own.Naming, state.Label, state.Items, state.Next)
		}
	} else {
		names := s.naming(method, len(automaton.States))
		for id, state := range automaton.States {
			next := map[lr.Symbol]answer.Label{}
			for _, t := range state.Transitions() {
				next[t.Symbol] = names.Labels[t.To]
			}
			s.addState(c, names, names.Labels[lr.StateID(id)], state.Items(), next)
		}
	}
	slices.SortStableFunc(c.States, func(a, b answer.State) int { return byLabel(a.Label, b.Label) })
	return c
}

// addState lists the transitions in the order in which their symbols follow a dot.
func (s student) addState(c *answer.Collection, names *core.Naming, label answer.Label, items lr.ItemSet, next map[lr.Symbol]answer.Label) {
	state := answer.State{Label: label, Name: names.Written(label), Items: s.items(items)}
	var seen lr.Set
	for i, it := range items {
		if x, moves := s.Next(it.Item); moves && seen.Add(x) && next[x] != "" {
			c.Transitions = append(c.Transitions, answer.Transition{From: label, To: next[x], Symbol: x})
		}
		state.Items[i].HasLookaheads = state.Items[i].HasLookaheads && s.question.Method >= lr.LALR
	}
	c.States = append(c.States, state)
}

func (s student) merges() answer.Value {
	automaton, err := s.Automaton(lr.LR1)
	if err != nil {
		return nil
	}
	var groups []answer.Group
	places := map[string]int{}
	add := func(label answer.Label, items lr.ItemSet) {
		cores := mapped(items, func(it lr.LookaheadItem) string { return s.ItemString(it.Item) })
		slices.Sort(cores)
		key := strings.Join(cores, "\n")
		if _, known := places[key]; !known {
			places[key], groups = len(groups), append(groups, answer.Group{})
		}
		groups[places[key]].Labels = append(groups[places[key]].Labels, label)
	}
	if own := s.earlier.Automaton(lr.LR1); own != nil {
		for _, state := range own.States {
			add(state.Label, state.Items)
		}
	} else {
		names := s.naming(lr.LR1, len(automaton.States))
		for id, state := range automaton.States {
			add(names.Labels[lr.StateID(id)], state.Items())
		}
	}
	return &answer.Merges{Groups: slices.DeleteFunc(groups, func(g answer.Group) bool { return len(g.Labels) < 2 })}
}

func (s student) asksOneRow() bool { return s.question.Kind == rubric.Table && s.question.HasPath }
