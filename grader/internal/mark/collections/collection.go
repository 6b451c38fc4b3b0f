package collections

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/slab"
	"lrgrade/lr"
)

// collectionKind marks the canonical collections.
type collectionKind struct{}

func (collectionKind) Solve(s *core.Sheet) {
	if model, err := s.Work.Model(s.Question.Method); err == nil {
		newCollection(s, model).showSolution()
	}
}

func (collectionKind) Compare(s *core.Sheet) {
	model, err := s.Work.Model(s.Question.Method)
	if err != nil {
		s.Fail(err)
		return
	}
	c := newCollection(s, model)
	c.read(s.Value.(*answer.Collection))
	if !c.align() {
		s.Doubt(code.Oversized, s.Answer.Pos, s.Say(phrase.StatesTooMany, strconv.Itoa(len(c.states))))
		c.showSolution()
		return
	}
	c.judge()
	c.show()
	s.Numbering = c.naming.InOrder(len(model.States))
	s.Work.Automata = append(s.Work.Automata, c.own(s))
	s.Work.Splits = append(s.Work.Splits, c.splits...)
}

// A collection is the marking of item sets: a whole automaton, or a single state.
//
// Each fact that differs from the solution is judged by what the student wrote
// around it: a kernel by the state before it, a closure by its own kernel.
type collection struct {
	*core.Sheet
	model *core.Model
	rules *ruleBook

	states      []*state
	transitions []transition // those written
	unaugmented bool         // the student does without S' → S, as the grammar allows
	order       []*state     // the start first, and each state after one that leads to it
	players     []*state     // by state of the solution: the one that stands best for it
	naming      *core.Naming

	lost       map[lr.StateID]*core.Finding // the states of the solution that are missing
	vanished   []bool                       // by state of the solution: it is missing because of an earlier mistake
	inventions map[string]*core.Finding     // by the text of the rule
	first      *core.Finding                // the first root mistake in items or states
	splits     []core.Split

	edges slab.Slab[edge]
	spans slab.Slab[result.Span]
}

// A state is one of the student's item sets, or a label that has none.
type state struct {
	index  int
	label  answer.Label
	name   string
	pos    document.Pos
	items  []item
	ghost  bool   // only transitions name it
	kernel string // a key to its kernel

	role    int        // the state of the solution that it stands for, or none
	due     lr.ItemSet // that state's items
	out     []edge     // by its items and written transitions together
	parents []edge     // with the source as their state
	lacks   []lack
	cause   *core.Finding // the first root mistake for which its items differ
	surplus core.Verdict  // if the solution has no place for it
}

// An item is one of a state's items.
type item struct {
	lr.LookaheadItem
	pos          document.Pos
	bare         bool      // it was written without lookaheads
	implicit     bool      // it was not written and need not be
	core.Verdict           // if it does not belong in the state
	meant        []lr.Item // what an invented item stands for, if that is plain
	drifts       map[lr.Symbol]core.Verdict
}

// A lack is an item that a state should have.
type lack struct {
	lr.Item
	core.Verdict
}

// An edge is where a symbol leads in the student's automaton.
type edge struct {
	symbol lr.Symbol
	state  *state
	exact  bool // the target's kernel is the goto of the source's own items
}

// A transition is a written edge.
type transition struct {
	answer.Transition
	from, to     *state
	core.Verdict // if it is wrong
}

func newCollection(s *core.Sheet, model *core.Model) *collection {
	return &collection{
		Sheet: s, model: model, rules: newRuleBook(s.Work), players: make([]*state, len(model.States)),
		lost: map[lr.StateID]*core.Finding{}, vanished: make([]bool, len(model.States)), inventions: map[string]*core.Finding{},
	}
}

func (s *state) find(wanted lr.Item) *item {
	for i := range s.items {
		if s.items[i].Item == wanted {
			return &s.items[i]
		}
	}
	return nil
}

func (s *state) lack(wanted lr.Item) core.Verdict {
	for _, l := range s.lacks {
		if l.Item == wanted {
			return l.Verdict
		}
	}
	return core.Verdict{}
}

func (s *state) edge(x lr.Symbol) (edge, bool) {
	at := slices.IndexFunc(s.out, func(e edge) bool { return e.symbol == x })
	if at < 0 {
		return edge{}, false
	}
	return s.out[at], true
}

// read takes in the written states and transitions.
func (c *collection) read(written *answer.Collection) {
	byLabel := make(map[answer.Label]*state, len(written.States))
	for i := range written.States {
		w := &written.States[i]
		s := c.addState(w.Label, w.Name, w.Pos, w.Items)
		s.ghost = len(w.Items) == 0
		byLabel[w.Label] = s
	}
	lookup := func(label answer.Label, pos document.Pos) *state {
		if byLabel[label] == nil {
			byLabel[label] = c.addState(label, c.nameLikeOthers(label), pos, nil)
			byLabel[label].ghost = true
		}
		return byLabel[label]
	}
	type ends struct {
		from, to int
		symbol   lr.Symbol
	}
	c.transitions = make([]transition, 0, len(written.Transitions))
	seen := make(map[ends]bool, len(written.Transitions))
	for _, t := range written.Transitions {
		if t.Symbol == answer.Foreign {
			continue
		}
		from, to := lookup(t.From, t.Pos), lookup(t.To, t.Pos)
		if key := (ends{from.index, to.index, t.Symbol}); !seen[key] {
			seen[key] = true
			c.transitions = append(c.transitions, transition{Transition: t, from: from, to: to})
		}
	}
	c.supplyAddedProduction()
	if c.Question.Kernels {
		for _, s := range c.states {
			c.supplyClosure(s)
		}
	}
}

func (c *collection) addState(label answer.Label, name string, pos document.Pos, items []answer.Item) *state {
	s := &state{index: len(c.states), label: label, name: name, pos: pos, role: core.None, items: make([]item, len(items))}
	for i := range items {
		written := &items[i]
		s.items[i] = item{pos: written.Pos, bare: !written.HasLookaheads}
		s.items[i].Item = c.rules.enter(written)
		if c.model.HasLookaheads() {
			s.items[i].Lookaheads = written.Lookaheads
		}
	}
	c.states = append(c.states, s)
	return s
}

// nameLikeOthers names a label that has no state: 7 is I7 where 0 is I0.
func (c *collection) nameLikeOthers(label answer.Label) string {
	if len(c.states) > 0 {
		if prefix, ok := strings.CutSuffix(c.states[0].name, string(c.states[0].label)); ok {
			return prefix + string(label)
		}
	}
	return string(label)
}

// supplyAddedProduction puts S' → • S, unseen, into the start state of a student who does without it.
func (c *collection) supplyAddedProduction() {
	var start *state
	for _, s := range c.states {
		if slices.ContainsFunc(s.items, func(it item) bool { return it.Prod == 0 }) {
			return
		}
		if start == nil && !s.ghost && !slices.ContainsFunc(s.items, func(it item) bool { return it.Dot > 0 }) {
			start = s
		}
	}
	if start != nil && core.MayGoUnaugmented(c.Grammar) {
		c.unaugmented = true
		start.items = append(start.items, item{LookaheadItem: c.model.States[0].Items[0], implicit: true})
	}
}

// supplyClosure closes a state that was given by its kernel. Items of empty
// productions are often listed with a kernel, since they reduce.
func (c *collection) supplyClosure(s *state) {
	var kernel lr.ItemSet
	for _, it := range s.items {
		switch {
		case c.rules.isInvented(it.Item):
		case core.InKernel(it.Item):
			kernel = append(kernel, it.LookaheadItem)
		case len(c.rules.rule(it.Item).Body) > 0:
			return
		}
	}
	for _, added := range c.Grammar.Closure(kernel) {
		if s.find(added.Item) == nil {
			s.items = append(s.items, item{LookaheadItem: added, implicit: true})
		}
	}
}

func (c *collection) judge() {
	for r := range c.model.States {
		c.Facts += c.stateFacts(r)
	}
	c.Facts += c.transitionFacts()
	c.judgeRepeats()
	c.judgeMerges()
	for _, s := range c.order {
		c.judgeItems(s)
	}
	// An LR(1) state can be lost to a wrong lookahead; an LALR lookahead to a lost state.
	if c.model.Method == lr.LALR {
		c.judgeMissingStates()
		c.judgeLookaheads()
	} else {
		c.judgeLookaheads()
		c.judgeMissingStates()
	}
	c.judgeSplits()
	c.judgeTransitions()
	c.Everything = c.listsEverything()
	c.doubtWhole()
}

// weight counts the facts of an item of the solution: itself and its lookaheads.
func (c *collection) weight(it lr.LookaheadItem) int {
	if c.unaugmented && it.Prod == 0 {
		return 0
	}
	return 1 + it.Lookaheads.Len()
}

// stateFacts counts the facts of a state of the solution.
func (c *collection) stateFacts(r int) int {
	facts := 0
	for _, it := range c.required(r) {
		facts += c.weight(it)
	}
	return facts
}

// within gives how many of some wrong items and lookaheads count against a state.
func (c *collection) within(s *state, cause *core.Finding, facts int) int {
	if s.role == core.None {
		return facts
	}
	return c.Within(core.Part{ID: s.role, Facts: c.stateFacts(s.role)}, cause, facts)
}

// required gives the items that must be written of a state of the solution.
func (c *collection) required(r int) lr.ItemSet {
	m := &c.model.States[r]
	if c.Question.Kernels {
		return m.Items[:m.Kernel]
	}
	return m.Items
}

// optional reports whether the student may do without a state of the solution.
func (c *collection) optional(r int) bool { return c.unaugmented && c.model.States[r].Accepts }
