package expect

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/lr"
)

// predicts gives the productions in a cell of the student's LL(1) table.
func (s student) predicts(head, x lr.Symbol) []lr.ProdID {
	prods, _ := s.earlier.Predicts(head, x)
	return slices.DeleteFunc(slices.Clone(prods), func(p lr.ProdID) bool { return p == answer.NoProduction })
}

func (s student) expansion(p lr.ProdID) answer.Action {
	return answer.Action{Kind: answer.Reduce, Rule: new(s.rule(p))}
}

func (s student) predictions() answer.Value {
	t := &answer.Predictions{Columns: s.Terminals()}
	for _, head := range s.question.Rows() {
		row := answer.PredictionRow{Head: head}
		for _, x := range t.Columns {
			if prods := s.predicts(head, x); len(prods) > 0 {
				row.Cells = append(row.Cells, answer.Cell{Symbol: x, Actions: mapped(prods, s.expansion)})
			}
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

// predictClashes leaves their kind unsaid, as an answer may.
func (s student) predictClashes() []answer.PredictConflict {
	var all []answer.PredictConflict
	for _, head := range s.Nonterminals() {
		for _, x := range s.Terminals() {
			if len(s.predicts(head, x)) > 1 {
				all = append(all, answer.PredictConflict{Head: head, Symbols: []lr.Symbol{x}})
			}
		}
	}
	return all
}

func (s student) predictTrace() answer.Value {
	t := &answer.PredictTrace{Top: answer.LeftEnd}
	stack, input := []lr.Symbol{s.Start()}, s.question.Input
	for goesOn := true; goesOn && len(t.Steps) < mostSteps; {
		step := answer.PredictStep{Stack: stack, HasStack: true, Input: input, HasInput: true}
		switch top, next := core.FirstOrEnd(stack), core.FirstOrEnd(input); {
		case top == lr.End && next == lr.End:
			step.Action.Kind, goesOn = answer.Accept, false
		case top == next:
			step.Action.Kind, stack, input = answer.Move, stack[1:], input[1:]
		case s.IsTerminal(top) || len(s.predicts(top, next)) == 0:
			step.Action.Kind, goesOn = answer.Reject, false
		default:
			step.Action = s.expansion(s.predicts(top, next)[0])
			stack = slices.Concat(step.Action.Rule.Body, stack[1:])
		}
		t.Steps = append(t.Steps, step)
	}
	return t
}
