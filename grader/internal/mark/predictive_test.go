package mark_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/grader/internal/simulate"
	"lrgrade/lr"
)

// A predictStyle says how an LL(1) trace is laid out.
type predictStyle struct{ stack, input, actions, matches, topRight, saysTop, actionsAfter bool }

func randomPredictStyle(rng *rand.Rand) predictStyle {
	flip := func() bool { return rng.IntN(2) == 0 }
	for {
		s := predictStyle{flip(), flip(), flip(), flip(), flip(), flip(), flip()}
		if s.stack && s.input || s.actions && (s.stack || !s.input) {
			s.actionsAfter = s.actionsAfter && s.stack
			return s
		}
	}
}

// randomPredictTrace writes the run of a random LL(1) grammar on a sentence or a near miss.
func randomPredictTrace(rng *rand.Rand) (rubric.Question, *answer.PredictTrace, predictStyle) {
	for {
		g, err := simulate.RandomExam(rng).Grammar.Transform(lr.NoLeftRecursion, lr.LeftFactored)
		if err != nil || g.PredictTable().HasConflicts() {
			continue
		}
		input, _, ok := randomSentence(rng, g)
		if !ok {
			continue
		}
		if rng.IntN(4) == 0 {
			input = input[:len(input)-1]
		}
		run, outcome := g.PredictTable().Parse(input)
		style := randomPredictStyle(rng)
		if trace := style.write(run, outcome, input); len(trace.Steps) >= 6 {
			return rubric.Question{Kind: rubric.Trace, Grammar: g, Method: lr.LL1, Input: input}, trace, style
		}
	}
}

func (s predictStyle) write(run []lr.PredictStep, outcome lr.Outcome, input []lr.Symbol) *answer.PredictTrace {
	trace := &answer.PredictTrace{}
	var before answer.Action
	for i, step := range run {
		row := answer.PredictStep{Stack: slices.Clone(step.Stack), HasStack: s.stack, Input: input[step.Pos:], HasInput: s.input}
		switch {
		case step.Prod != 0:
			row.Action = answer.Action{Kind: answer.Reduce, Rule: &answer.Rule{Prod: step.Prod}}
		case i+1 < len(run) && !s.matches:
			continue
		case i+1 < len(run):
			row.Action.Kind = answer.Move
		case outcome == lr.Accepted:
			row.Action.Kind = answer.Accept
		default:
			row.Action.Kind = answer.Reject
		}
		if s.actionsAfter && i+1 < len(run) {
			row.Action, before = before, row.Action
		}
		if s.topRight {
			slices.Reverse(row.Stack)
		}
		if !s.actions {
			row.Action = answer.Action{}
		}
		if !s.input {
			row.Input = nil
		}
		trace.Steps = append(trace.Steps, row)
	}
	if s.saysTop {
		trace.Top = map[bool]answer.StackEnd{false: answer.LeftEnd, true: answer.RightEnd}[s.topRight]
	}
	return trace
}

func TestARightPredictiveTraceEarnsFullPointsInAnyLayout(t *testing.T) {
	for seed := range uint64(200) {
		q, trace, style := randomPredictTrace(rand.New(rand.NewPCG(seed, 7)))
		if got := markValue(q, trace); got.Status != result.Correct || len(got.Findings) > 0 {
			t.Errorf("seed %d, %+v:%s", seed, style, findingTexts(got))
		}
	}
}

func TestOneSlipInAPredictiveTraceIsOneMistake(t *testing.T) {
	tried, inexact := 0, 0
	for seed := range uint64(500) {
		rng := rand.New(rand.NewPCG(seed, 8))
		q, trace, style := randomPredictTrace(rng)
		i := 1 + rng.IntN(len(trace.Steps)-2)
		row := &trace.Steps[i]
		switch slip := rng.IntN(4); {
		case slip == 0 && style.stack:
			row.Stack = append(row.Stack, q.Grammar.Terminals()[0], q.Grammar.Start())
		case slip == 1 && style.input:
			row.Input = append(slices.Clone(row.Input), q.Grammar.Terminals()[0], q.Grammar.Terminals()[0])
		case slip == 2 && row.Action.Kind == answer.Reduce:
			row.Action.Rule = &answer.Rule{Prod: 1 + row.Action.Rule.Prod%lr.ProdID(len(q.Grammar.Productions())-1)}
		case slip == 3 && row.Action.Kind == answer.Reduce && !style.actionsAfter:
			trace.Steps = slices.Delete(trace.Steps, i, i+1)
		default:
			continue
		}
		tried++
		got := markValue(q, trace)
		if got.Points == got.Max {
			t.Errorf("seed %d, %+v: full points", seed, style)
		}
		if len(rootCodes(got)) != 1 {
			inexact++
			t.Logf("seed %d, %+v:%s", seed, style, findingTexts(got))
		}
	}
	if t.Logf("%d of %d are not one mistake", inexact, tried); 50*inexact > tried {
		t.Error("that is more than 2%")
	}
}
