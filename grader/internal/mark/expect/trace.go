package expect

import (
	"cmp"
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// Sequel gives an LR trace that has been begun, with the steps that follow from its last one,
// right or wrong. It gives any other answer as it is.
func Sequel(q *rubric.Question, earlier, others *core.Work, begun answer.Value) answer.Value {
	t, isTrace := begun.(*answer.Trace)
	if !isTrace || len(t.Steps) == 0 {
		return begun
	}
	s, last := student{q.Grammar, q, earlier, others}, t.Steps[len(t.Steps)-1]
	p, ok := s.parser()
	if !ok || len(last.States) != len(last.Symbols)+1 {
		return begun
	}
	if last.Action.Kind == answer.NoAction {
		return &answer.Trace{Steps: slices.Concat(t.Steps[:len(t.Steps)-1], s.run(p, last))}
	}
	target, _ := p.Target(last.States[len(last.States)-1], core.FirstOrEnd(last.Input))
	taken := core.OwnAction{Kind: last.Action.Kind, Target: cmp.Or(last.Action.Target, target), Prod: s.numbering().Production(last.Action)}
	if next, goesOn := s.after(p, last, taken); goesOn {
		return &answer.Trace{Steps: slices.Concat(t.Steps, s.run(p, next))}
	}
	return begun
}

// mostSteps ends the run of a faulty table that goes round in circles.
const mostSteps = 300

func (s student) trace() answer.Value {
	if s.question.Method == lr.LL1 {
		return s.predictTrace()
	}
	p, ok := s.parser()
	if !ok {
		return nil
	}
	return &answer.Trace{Steps: s.run(p, answer.Step{States: []answer.Label{p.Start}, HasSymbols: true, Input: s.question.Input, HasInput: true})}
}

// run gives the parser's steps from a configuration on.
func (s student) run(p parser, step answer.Step) (steps []answer.Step) {
	for goesOn := true; goesOn && len(steps) < mostSteps; {
		action := core.OwnAction{Kind: answer.Reject}
		if actions := p.actions(step.States[len(step.States)-1], core.FirstOrEnd(step.Input)); len(actions) > 0 {
			action = actions[0]
		}
		step.Action = s.action(action)
		steps = append(steps, step)
		step, goesOn = s.after(p, step, action)
	}
	return steps
}

// after gives the configuration that an action leads to, if the parser can go on.
func (s student) after(p parser, step answer.Step, a core.OwnAction) (answer.Step, bool) {
	kept, x, to, ok := len(step.Symbols), core.FirstOrEnd(step.Input), a.Target, false
	switch {
	case a.Kind == answer.Move && len(step.Input) > 0:
		step.Input, ok = step.Input[1:], to != ""
	case a.Kind == answer.Reduce && a.Prod > 0:
		production := s.Productions()[a.Prod]
		if x, kept = production.Head, kept-len(production.Body); kept >= 0 {
			to, ok = p.Target(step.States[kept], x)
		}
	}
	if ok {
		step.States, step.Symbols = append(step.States[:kept+1:kept+1], to), append(step.Symbols[:kept:kept], x)
	}
	return step, ok
}
