package traces

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

// tidySteps leaves one step for each shift and reduction, with its own action and its states apart.
func (f *reader) tidySteps(raw []rawStep) []answer.Step {
	raw = moveActionsUp(raw)
	f.dropShiftedDigits(raw)
	partStates(raw)
	hasSymbols := slices.ContainsFunc(raw, func(step rawStep) bool { return len(step.Symbols) > 0 })
	topOnly := !slices.ContainsFunc(raw, func(step rawStep) bool { return len(step.States) > 1 }) && len(raw) > 1
	var steps []answer.Step
	for i, step := range raw {
		if n := len(steps) - 1; step.isGoto && n >= 0 && steps[n].Action.Kind == answer.NoAction && len(step.States) == len(step.Symbols)+1 && step.HasInput {
			// With no reduction before it, the goto is the tail of an action that was not understood.
			step.isGoto, step.Action = false, answer.Action{}
		}
		switch n := len(steps) - 1; {
		case step.isGoto && (n < 0 || steps[n].Action.Kind != answer.Move || !step.HasInput), halfWay(raw, i):
		case len(step.States) == 0 && len(step.Symbols) == 0 && !step.HasInput && n >= 0 && (steps[n].HasInput || len(steps[n].States) > 0):
			if steps[n].Action.Kind == answer.NoAction {
				steps[n].Action = step.Action
			} else if !ends(steps[n]) {
				steps = append(steps, step.Step)
			}
		case n >= 0 && step.Action.Kind == answer.Accept && f.onlyConfirms(steps[n], step.Step):
			steps[n].Action = step.Action
		default:
			step.HasSymbols, step.TopOnly = hasSymbols, topOnly && len(step.States) == 1
			steps = append(steps, step.Step)
		}
	}
	return steps
}

// dropShiftedDigits takes the 0 of "shift 0" for no state, where every shift just repeats its terminal.
func (f *reader) dropShiftedDigits(steps []rawStep) {
	if slices.ContainsFunc(steps, func(step rawStep) bool {
		return step.Action.Kind == answer.Move && !step.isGoto && (len(step.Input) == 0 || string(step.Action.Target) != f.Grammar.Name(step.Input[0]))
	}) {
		return
	}
	for i := range steps {
		steps[i].Action.Target = ""
	}
}

// onlyConfirms reports whether a step just leads up to accepting: the shift of the end marker, or the reduction by the added production.
func (f *reader) onlyConfirms(step, accept answer.Step) bool {
	if step.Action.Kind == answer.Reduce {
		return step.Action.Rule != nil && step.Action.Rule.Prod == 0 || slices.Equal(accept.Symbols, []lr.Symbol{f.Grammar.AddedStart()})
	}
	return step.HasInput && len(step.Input) == 0 && (step.Action.Kind == answer.Move || slices.Equal(step.Symbols, accept.Symbols) && len(step.Symbols) == 1)
}

// moveActionsUp mends the layout in which each row has the action that led to it.
// It shows in the shifts, which then come after the input has shrunk.
func moveActionsUp(steps []rawStep) []rawStep {
	votes := 0
	for i := 1; i < len(steps); i++ {
		above, here := steps[i-1], steps[i]
		shifted := len(here.Input) < len(above.Input)
		if !here.HasInput || !above.HasInput || here.isGoto || above.isGoto {
			continue
		}
		if here.Action.Kind != answer.NoAction && shifted == (here.Action.Kind == answer.Move) {
			votes++
		}
		if above.Action.Kind != answer.NoAction && shifted == (above.Action.Kind == answer.Move) {
			votes--
		}
	}
	if first := steps[0]; votes <= 0 || first.Action.Kind != answer.NoAction && len(first.Symbols) != 1 {
		return steps
	} else if first.Action.Kind != answer.NoAction {
		start := answer.Step{Pos: first.Pos, States: first.States[:min(1, len(first.States))], Input: first.Input, HasInput: true}
		if first.Action.Kind == answer.Move {
			start.Input = slices.Concat(first.Symbols, first.Input)
		}
		steps = append([]rawStep{{Step: start}}, steps...)
	}
	for i := range steps[1:] {
		steps[i].Action, steps[i].isGoto = steps[i+1].Action, steps[i+1].isGoto
	}
	if last := &steps[len(steps)-1]; !ends(last.Step) {
		last.Action, last.isGoto = answer.Action{}, false
	}
	return steps
}

// halfWay reports whether a row shows the stack in the middle of a reduction: popped, or with the left side and no state for it.
func halfWay(steps []rawStep, i int) bool {
	if i == 0 || i+1 == len(steps) || steps[i].Action.Kind != answer.NoAction && !steps[i].isGoto || len(steps[i].States) == 0 {
		return false
	}
	before, here, after := steps[i-1], steps[i], steps[i+1]
	return len(after.States) == len(here.States)+1 && slices.Equal(after.States[:len(here.States)], here.States) &&
		len(here.States) <= len(before.States) && slices.Equal(before.States[:len(here.States)], here.States) && len(after.Input) == len(here.Input)
}
