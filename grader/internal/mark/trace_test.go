package mark_test

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/grader/internal/simulate"
	"lrgrade/lr"
)

// markValue marks an answer that is given as read.
func markValue(q rubric.Question, value answer.Value) result.Question {
	q.ID, q.Points, q.Marking.Carry = "1a", 1000, 1
	variant := &rubric.Variant{Grammar: q.Grammar, Questions: []*rubric.Question{&q}}
	exam := &rubric.Exam{Language: phrase.English, Exercises: []*rubric.Exercise{{Variants: []*rubric.Variant{variant}}}}
	script := &answer.Script{Exercises: []answer.Exercise{{Variant: variant, Answers: []answer.Answer{{Question: &q, Value: value}}}}}
	return mark.New(exam).Mark(script, nil)[0]
}

// randomSentence gives the sentence of a random rightmost derivation, with its forms, or false if that runs long.
func randomSentence(rng *rand.Rand, g *lr.Grammar) ([]lr.Symbol, []answer.Form, bool) {
	form := []lr.Symbol{g.Start()}
	forms := []answer.Form{{Symbols: form}}
	for at := 0; at >= 0 && len(forms) < 16; {
		for at = len(form) - 1; at >= 0 && g.IsTerminal(form[at]); {
			at--
		}
		if at < 0 {
			return form, forms, len(form) >= 3
		}
		choices := g.ProductionsOf(form[at])
		form = slices.Concat(form[:at], g.Productions()[choices[rng.IntN(len(choices))]].Body, form[at+1:])
		forms = append(forms, answer.Form{Symbols: form})
	}
	return nil, nil, false
}

// A traceStyle says which columns a trace has.
type traceStyle struct{ states, topOnly, symbols, input, actions, targets, rules bool }

func randomTraceStyle(rng *rand.Rand) traceStyle {
	flip := func() bool { return rng.IntN(2) == 0 }
	for {
		s := traceStyle{flip(), rng.IntN(4) == 0, flip(), flip(), flip(), flip(), flip()}
		if s.actions || s.input && (s.symbols || s.states && !s.topOnly) {
			return s
		}
	}
}

// randomTrace writes a run on a sentence or a near miss, under random state numbers.
func randomTrace(rng *rand.Rand) (rubric.Question, []answer.Step, traceStyle) {
	for {
		exam := simulate.RandomExam(rng)
		input, _, ok := randomSentence(rng, exam.Grammar)
		table, err := exam.Grammar.Table(exam.Method)
		if !ok || err != nil {
			continue
		}
		if rng.IntN(4) == 0 {
			input = input[:len(input)-1]
		}
		run, outcome := table.Parse(input)
		if outcome != lr.Accepted && outcome != lr.Rejected || len(run) < 5 {
			continue
		}
		style, numbers := randomTraceStyle(rng), rng.Perm(len(table.Automaton().States))
		steps := make([]answer.Step, len(run))
		for i, step := range run {
			steps[i] = style.write(step, input, numbers)
		}
		return rubric.Question{Kind: rubric.Trace, Grammar: exam.Grammar, Method: exam.Method, Input: input}, steps, style
	}
}

func (s traceStyle) write(step lr.Step, input []lr.Symbol, numbers []int) answer.Step {
	label := func(id lr.StateID) answer.Label { return answer.Label(strconv.Itoa(numbers[id])) }
	row := answer.Step{HasSymbols: s.symbols, HasInput: s.input, TopOnly: s.states && s.topOnly}
	for i, id := range step.States {
		if s.states && (!s.topOnly || i == len(step.States)-1) {
			row.States = append(row.States, label(id))
		}
	}
	if s.symbols {
		row.Symbols = step.Symbols
	}
	if s.input {
		row.Input = input[step.Pos:]
	}
	switch a := step.Action; {
	case !s.actions:
	case a.Kind == lr.Shift && s.targets:
		row.Action = answer.Action{Kind: answer.Move, Target: label(a.State)}
	case a.Kind == lr.Shift:
		row.Action.Kind = answer.Move
	case a.Kind == lr.Reduce && s.rules:
		row.Action = answer.Action{Kind: answer.Reduce, Rule: &answer.Rule{Prod: a.Prod}}
	case a.Kind == lr.Reduce:
		row.Action = answer.Action{Kind: answer.Reduce, Number: int(a.Prod), HasNumber: true}
	case a.Kind == lr.Accept:
		row.Action.Kind = answer.Accept
	default:
		row.Action.Kind = answer.Reject
	}
	return row
}

func rootCodes(q result.Question) []code.Code {
	var codes []code.Code
	for _, f := range q.Findings {
		if f.Role == result.Mistake {
			codes = append(codes, f.Code)
		}
	}
	return codes
}

func TestRightTracesEarnFullPointsInAnyLayout(t *testing.T) {
	for seed := range uint64(300) {
		q, steps, style := randomTrace(rand.New(rand.NewPCG(seed, 1)))
		got := markValue(q, &answer.Trace{Steps: steps})
		if got.Status != result.Correct || len(got.Findings) > 0 {
			t.Errorf("seed %d, %+v: %s%s", seed, style, got.Status, findingTexts(got))
		}
		checkMarkShape(t, got)
	}
}

// A traceSlip spoils a row that is neither the first nor the last. It gives nil if the trace has no room for it.
type traceSlip func(q rubric.Question, steps []answer.Step, i int) []answer.Step

var traceSlips = map[string]traceSlip{
	"skipped": func(_ rubric.Question, steps []answer.Step, i int) []answer.Step { return slices.Delete(steps, i, i+1) },
	"repeated": func(_ rubric.Question, steps []answer.Step, i int) []answer.Step {
		return slices.Insert(steps, i, steps[i])
	},
	"unfinished": func(_ rubric.Question, steps []answer.Step, i int) []answer.Step { return steps[:i] },
	"production": func(q rubric.Question, steps []answer.Step, i int) []answer.Step {
		rule := steps[i].Action.Rule
		if rule == nil {
			return nil
		}
		steps[i].Action.Rule = &answer.Rule{Prod: 1 + rule.Prod%lr.ProdID(len(q.Grammar.Productions())-1)}
		return steps
	},
	"symbol": func(_ rubric.Question, steps []answer.Step, i int) []answer.Step {
		if len(steps[i].Symbols) == 0 {
			return nil
		}
		steps[i].Symbols = slices.Concat([]lr.Symbol{answer.Foreign}, steps[i].Symbols[1:])
		return steps
	},
	"state": func(_ rubric.Question, steps []answer.Step, i int) []answer.Step {
		if len(steps[i].States) == 0 {
			return nil
		}
		steps[i].States = slices.Concat(steps[i].States[:len(steps[i].States)-1], steps[0].States)
		return steps
	},
}

func TestOneSlipInATraceIsOneMistake(t *testing.T) {
	tried, miscounted := 0, 0
	for seed := range uint64(400) {
		rng := rand.New(rand.NewPCG(seed, 2))
		q, right, style := randomTrace(rng)
		at := 1 + rng.IntN(len(right)-2)
		for name, slip := range traceSlips {
			steps := slip(q, slices.Clone(right), at)
			if steps == nil {
				continue
			}
			tried++
			got := markValue(q, &answer.Trace{Steps: steps})
			if got.Points == got.Max {
				t.Errorf("%s, seed %d, %+v: full points%s", name, seed, style, findingTexts(got))
			}
			if checkMarkShape(t, got); len(rootCodes(got)) != 1 || got.Status == result.Review {
				miscounted++
				t.Logf("%s, seed %d, %+v: %v", name, seed, style, rootCodes(got))
			}
		}
	}
	// A trace with few columns can hide where its slip is.
	if t.Logf("%d of %d traces do not get exactly one mistake", miscounted, tried); miscounted > tried/100 {
		t.Fail()
	}
}

func TestARowSkippedAnywhereIsNeverTwoMistakes(t *testing.T) {
	for seed := range uint64(300) {
		q, right, style := randomTrace(rand.New(rand.NewPCG(seed, 2)))
		for i := 1; i < len(right)-1; i++ {
			got := markValue(q, &answer.Trace{Steps: slices.Delete(slices.Clone(right), i, i+1)})
			if len(rootCodes(got)) > 1 {
				t.Errorf("seed %d, row %d, %+v:%s", seed, i, style, findingTexts(got))
			}
		}
	}
}

func TestScrambledTracesAreMarkedWithoutFault(t *testing.T) {
	for seed := range uint64(300) {
		rng := rand.New(rand.NewPCG(seed, 3))
		q, steps, style := randomTrace(rng)
		for range 6 {
			a, b := &steps[rng.IntN(len(steps))], &steps[rng.IntN(len(steps))]
			switch rng.IntN(4) {
			case 0:
				a.Action, b.Action = b.Action, a.Action
			case 1:
				a.States, b.States = b.States, a.States
			case 2:
				a.Symbols, b.Symbols = b.Symbols, a.Symbols
			default:
				*a, *b = *b, *a
			}
		}
		got := markValue(q, &answer.Trace{Steps: steps})
		if slices.ContainsFunc(got.Findings, func(f result.Finding) bool { return f.Code == code.NotMarked }) {
			t.Errorf("seed %d, %+v:%s", seed, style, findingTexts(got))
		}
	}
}

func TestAnyRightmostDerivationIsRightAndGivesItsHandles(t *testing.T) {
	for seed := range uint64(300) {
		rng := rand.New(rand.NewPCG(seed, 4))
		g := simulate.RandomExam(rng).Grammar
		input, forms, ok := randomSentence(rng, g)
		if !ok {
			continue
		}
		i := 1 + rng.IntN(len(forms)-1)
		before, form := forms[i-1].Symbols, forms[i].Symbols
		at := len(before) - 1
		for g.IsTerminal(before[at]) {
			at--
		}
		handle := &answer.Handle{Symbols: form[at : at+1+len(form)-len(before)], Start: at}
		if got := markValue(rubric.Question{Kind: rubric.Handle, Grammar: g, Form: form}, handle); got.Status != result.Correct {
			t.Errorf("seed %d, handle: %s%s", seed, got.Status, findingTexts(got))
		}
		if seed%2 == 0 {
			slices.Reverse(forms)
		}
		if got := markValue(rubric.Question{Kind: rubric.Derivation, Grammar: g, Input: input}, &answer.Derivation{Forms: forms}); got.Status != result.Correct {
			t.Errorf("seed %d, derivation: %s%s", seed, got.Status, findingTexts(got))
		}
	}
}

func BenchmarkTrace(b *testing.B) {
	g, err := lr.ParseGrammar("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id")
	if err != nil {
		b.Fatal(err)
	}
	var input []lr.Symbol
	for _, name := range strings.Fields("id * ( id + id )") {
		x, _ := g.Lookup(name)
		input = append(input, x)
	}
	table, err := g.Table(lr.SLR)
	if err != nil {
		b.Fatal(err)
	}
	run, _ := table.Parse(input)
	style, numbers := traceStyle{states: true, symbols: true, input: true, actions: true, targets: true}, rand.New(rand.NewPCG(1, 1)).Perm(12)
	var steps []answer.Step
	for _, step := range run {
		steps = append(steps, style.write(step, input, numbers))
	}
	q := rubric.Question{Kind: rubric.Trace, Grammar: g, Method: lr.SLR, Input: input}
	for i, rows := range [][]answer.Step{steps, slices.Concat(steps[:7], steps[8:])} {
		b.Run([]string{"right", "skipped"}[i], func(b *testing.B) {
			for b.Loop() {
				markValue(q, &answer.Trace{Steps: rows})
			}
		})
	}
}
