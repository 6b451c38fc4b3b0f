package mark

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// itemSetKind marks a closure, a goto, or the state that a prefix leads to, as a collection of one state.
type itemSetKind struct{}

func (itemSetKind) solve(s *sheet) {
	if c, err := singleState(s); err == nil {
		c.showSingle(c.missingBox(0, false, false), false)
	}
}

func (itemSetKind) compare(s *sheet) {
	c, err := singleState(s)
	if err != nil {
		s.fail(err)
		return
	}
	written := s.value.(*answer.ItemSet)
	only := c.addState("", c.singleName(), s.answer.Pos, written.Items)
	c.cast(only, 0)
	c.order, c.players[0] = c.states, only
	if s.question.Kind == rubric.State && len(s.question.Path) == 0 {
		c.supplyAddedProduction()
	}
	s.facts = max(c.stateFacts(0), 1)
	if len(written.Items) == 0 || len(only.due) == 0 {
		c.judgeViability(only)
	} else {
		c.judgeItems(only)
		c.judgeLookaheads()
		s.everything = c.listsEverything()
	}
	c.showSingle(c.itemsBox(only), true)
}

type singleKey struct{ question *rubric.Question }

// singleState starts the marking of the one set that a question asks for.
func singleState(s *sheet) (*collection, error) {
	q, g := s.question, s.grammar
	if q.Kind != rubric.State {
		return newCollection(s, remember(s.work, singleKey{q}, func() *model {
			only := modelState{items: g.Closure(q.Items), core: none}
			inKernel := func(it lr.Item) bool { return indexOfItem(q.Items, it) >= 0 }
			if q.Kind == rubric.Goto {
				only.items, inKernel = g.Goto(q.Items, q.Symbol), func(it lr.Item) bool { return it.Dot > 0 }
			}
			for only.kernel < len(only.items) && inKernel(only.items[only.kernel].Item) {
				only.kernel++
			}
			return &model{method: q.Method, states: []modelState{only}}
		})), nil
	}
	whole, err := s.work.model(q.Method)
	if err != nil {
		return nil, err
	}
	r := 0
	for _, x := range q.Path {
		r = whole.next(r, x)
	}
	only := modelState{core: none}
	if r != none {
		only = whole.states[r]
		only.out, only.into = nil, nil
	}
	return newCollection(s, &model{method: whole.method, states: []modelState{only}}), nil
}

func (c *collection) singleName() string {
	switch q := c.question; q.Kind {
	case rubric.Closure:
		return "closure(I)"
	case rubric.Goto:
		return "goto(I, " + c.grammar.Name(q.Symbol) + ")"
	default:
		return "goto(I0, " + c.grammar.Spell(q.Path) + ")"
	}
}

// judgeViability judges an answer in which the written set, the right set or both are empty.
func (c *collection) judgeViability(only *state) {
	if len(only.items) == len(only.due) {
		return
	}
	d := difference{code: code.WrongViability, facts: c.facts, message: c.say(phrase.ItemsNotEmpty, only.name)}
	if len(only.due) == 0 {
		d.message, d.why = c.say(phrase.ItemsEmpty, only.name), c.explainDeadEnd()
	} else {
		d.why = c.say(phrase.ItemsKernelIs, c.spellKernel(0))
	}
	cause := c.ownPathCause(len(only.items) > 0)
	v := verdict{c.record(cause, d), cause != nil}
	for i := range only.items {
		only.items[i].verdict = v
	}
	for _, due := range only.due {
		only.lacks = append(only.lacks, lack{due.Item, v})
	}
}

// explainDeadEnd says where a prefix stops being viable.
func (c *collection) explainDeadEnd() string {
	path := c.question.Path
	whole, err := c.work.model(c.question.Method)
	for i, r := 0, 0; err == nil && i < len(path); i++ {
		if r = whole.next(r, path[i]); r == none {
			return c.say(phrase.ItemsDeadEnd, c.grammar.Spell(path[:i]), c.grammar.Name(path[i]))
		}
	}
	return ""
}

// ownPathCause gives the mistake for which the prefix is, or is not, viable in the student's own automaton.
func (c *collection) ownPathCause(viable bool) *finding {
	a := c.work.automaton(c.question.Method)
	if a == nil || c.question.Kind != rubric.State {
		return nil
	}
	var cause *finding
	label, leads := a.start, true
	for _, x := range c.question.Path {
		at := slices.IndexFunc(a.states, func(s ownState) bool { return s.label == label })
		if leads = at >= 0; leads {
			cause = firstCause(cause, a.states[at].detours[x])
			label, leads = a.states[at].next[x]
		}
		if !leads {
			break
		}
	}
	if leads != viable {
		return nil
	}
	return cause
}

func (c *collection) showSingle(b box, written bool) {
	c.detail.Layout = result.Boxes
	name := result.Span{Text: c.singleName()}
	if len(c.model.states[0].items) == 0 {
		b.due(0, "∅", len(b.written[0])+len(b.written[1]) == 0, false)
	}
	c.detail.Expected.Rows = []result.Row{boxRow(name, b.expected)}
	if written {
		c.detail.Written.Rows = []result.Row{boxRow(name, b.written)}
	}
}
