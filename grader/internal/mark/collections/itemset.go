package collections

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// itemSetKind marks a closure, a goto, or the state that a prefix leads to, as a collection of one state.
type itemSetKind struct{}

func (itemSetKind) Solve(s *core.Sheet) {
	if c, err := singleState(s); err == nil {
		c.showSingle(c.missingBox(0, false, false), false)
	}
}

func (itemSetKind) Compare(s *core.Sheet) {
	c, err := singleState(s)
	if err != nil {
		s.Fail(err)
		return
	}
	written := s.Value.(*answer.ItemSet)
	only := c.addState("", c.singleName(), s.Answer.Pos, written.Items)
	c.cast(only, 0)
	c.order, c.players[0] = c.states, only
	if s.Question.Kind == rubric.State && len(s.Question.Path) == 0 {
		c.supplyAddedProduction()
	}
	s.Facts = max(c.stateFacts(0), 1)
	if len(written.Items) == 0 || len(only.due) == 0 {
		c.judgeViability(only)
	} else {
		c.judgeItems(only)
		c.judgeLookaheads()
		c.chargeGiven(only)
		s.Everything = c.listsEverything()
	}
	c.showSingle(c.itemsBox(only), true)
}

// chargeGiven takes back the excuse of what follows from changing the items that a closure question gives.
func (c *collection) chargeGiven(only *state) {
	if c.Question.Kind != rubric.Closure {
		return
	}
	var slips []*core.Finding
	for _, given := range c.Question.Items {
		slips = append(slips, only.lack(given.Item).Cause)
		if it := only.find(given.Item); it != nil {
			for _, t := range c.Grammar.Terminals() {
				slips = append(slips, it.drifts[t].Cause)
			}
		}
	}
	slips = slices.DeleteFunc(slips, func(f *core.Finding) bool { return !slices.Contains(c.Findings, f) })
	for _, slip := range slips {
		c.Absorb(slip)
	}
	own := func(v core.Verdict) core.Verdict {
		v.Carried = v.Carried && !slices.Contains(slips, v.Cause)
		return v
	}
	for i := range only.lacks {
		only.lacks[i].Verdict = own(only.lacks[i].Verdict)
	}
	for i := range only.items {
		it := &only.items[i]
		it.Verdict = own(it.Verdict)
		for t, v := range it.drifts {
			it.drifts[t] = own(v)
		}
	}
}

type singleKey struct{ question *rubric.Question }

// singleState starts the marking of the one set that a question asks for.
func singleState(s *core.Sheet) (*collection, error) {
	q, g := s.Question, s.Grammar
	if q.Kind != rubric.State {
		return newCollection(s, core.Remember(s.Work, singleKey{q}, func() *core.Model {
			only := core.ModelState{Items: g.Closure(q.Items), Core: core.None}
			inKernel := func(it lr.Item) bool { return core.IndexOfItem(q.Items, it) >= 0 }
			if q.Kind == rubric.Goto {
				only.Items, inKernel = g.Goto(q.Items, q.Symbol), func(it lr.Item) bool { return it.Dot > 0 }
			}
			for only.Kernel < len(only.Items) && inKernel(only.Items[only.Kernel].Item) {
				only.Kernel++
			}
			return &core.Model{Method: q.Method, States: []core.ModelState{only}}
		})), nil
	}
	whole, err := s.Work.Model(q.Method)
	if err != nil {
		return nil, err
	}
	only := core.ModelState{Core: core.None}
	if r := whole.Walk(q.Path); r != core.None {
		only = whole.States[r]
		only.Out, only.Into = nil, nil
	}
	return newCollection(s, &core.Model{Method: whole.Method, States: []core.ModelState{only}}), nil
}

func (c *collection) singleName() string {
	switch q := c.Question; q.Kind {
	case rubric.Closure:
		return "closure(I)"
	case rubric.Goto:
		return "goto(I, " + c.Grammar.Name(q.Symbol) + ")"
	default:
		return "goto(I0, " + c.Grammar.Spell(q.Path) + ")"
	}
}

// judgeViability judges an answer in which the written set, the right set or both are empty.
func (c *collection) judgeViability(only *state) {
	if len(only.items) == len(only.due) {
		return
	}
	d := core.Difference{Code: code.WrongViability, Facts: c.Facts, Message: c.Say(phrase.ItemsNotEmpty, only.name)}
	if len(only.due) == 0 {
		d.Message, d.Why = c.Say(phrase.ItemsEmpty, only.name), c.explainDeadEnd()
	} else {
		d.Why = c.Say(phrase.ItemsKernelIs, c.spellKernel(0))
	}
	cause := c.ownPathCause(len(only.items) > 0)
	v := c.Record(cause, d)
	for i := range only.items {
		only.items[i].Verdict = v
	}
	for _, due := range only.due {
		only.lacks = append(only.lacks, lack{due.Item, v})
	}
}

// explainDeadEnd says where a prefix stops being viable.
func (c *collection) explainDeadEnd() string {
	path := c.Question.Path
	whole, err := c.Work.Model(c.Question.Method)
	for i, r := 0, 0; err == nil && i < len(path); i++ {
		if r = whole.Next(r, path[i]); r == core.None {
			return c.Say(phrase.ItemsDeadEnd, c.Grammar.Spell(path[:i]), c.Grammar.Name(path[i]))
		}
	}
	return ""
}

// ownPathCause gives the mistake for which the prefix is, or is not, viable in the student's own automaton.
func (c *collection) ownPathCause(viable bool) *core.Finding {
	a := c.Work.Automaton(c.Question.Method)
	if a == nil || c.Question.Kind != rubric.State {
		return nil
	}
	var cause *core.Finding
	label, leads := a.Start, true
	for _, x := range c.Question.Path {
		at := slices.IndexFunc(a.States, func(s core.OwnState) bool { return s.Label == label })
		if leads = at >= 0; leads {
			cause = core.FirstCause(cause, a.States[at].Detours[x])
			label, leads = a.States[at].Next[x]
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
	c.Detail.Layout = result.Boxes
	name := result.Span{Text: c.singleName()}
	if len(c.model.States[0].Items) == 0 {
		b.due(0, "∅", len(b.written[0])+len(b.written[1]) == 0, false)
	}
	c.Detail.Expected.Rows = []result.Row{boxRow(name, b.expected)}
	if written {
		c.Detail.Written.Rows = []result.Row{boxRow(name, b.written)}
	}
}
