package traces

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A Trace is a run of the parser.
type Trace struct {
	ink.Piece
	answer.Trace
}

// A traceRow is a row of a trace, sorted into its fields and not yet read.
type traceRow struct {
	pos      document.Pos
	stacks   []string // of states, of symbols or of both
	input    string
	hasInput bool
	actions  []string
	goesTo   string
}

// A rawStep is a step whose state numbers may still be run together.
type rawStep struct {
	answer.Step
	isGoto bool
	goesTo answer.Label // what a GOTO column gives after a reduction
}

// buildTraces reads rows as steps. A row whose input is longer than the last one's starts another trace.
func (f *reader) buildTraces(rows []traceRow, piece *ink.Piece) []*Trace {
	if len(rows) > MostSteps {
		piece.Refuse(rows[0].pos, MostSteps, answer.StepsOfTrace)
		rows = rows[:MostSteps]
	}
	dropStepNumbers(rows)
	stacks := stackReader{reader: f}
	stacks.learn(rows)
	var runs [][]rawStep
	for _, row := range rows {
		step := f.readStep(row, &stacks, piece)
		if n := len(runs); n == 0 || startsAgain(runs[n-1], step) {
			runs = append(runs, nil)
		}
		runs[len(runs)-1] = append(runs[len(runs)-1], step)
	}
	traces := make([]*Trace, len(runs))
	for i, run := range runs {
		traces[i] = &Trace{Trace: answer.Trace{Steps: f.tidySteps(run)}}
		doubtGotos(run, piece)
	}
	return slices.DeleteFunc(traces, func(t *Trace) bool { return len(t.Steps) == 0 })
}

// doubtGotos doubts a goto that the stack on the next row contradicts. Only the stack is marked.
func doubtGotos(run []rawStep, piece *ink.Piece) {
	for i, step := range run[:len(run)-1] {
		next := run[i+1].States
		if step.goesTo != "" && step.Action.Kind == answer.Reduce && len(next) > 1 && !run[i+1].isGoto && next[len(next)-1] != step.goesTo {
			piece.Doubt(answer.Ambiguous, step.Pos, string(step.goesTo))
		}
	}
}

// goesOnWith reports whether another trace is the rest of this one, under repeated titles.
func (t *Trace) goesOnWith(rest *Trace) bool {
	last, next := t.Steps[len(t.Steps)-1], rest.Steps[0]
	return t.Section == rest.Section && !ends(last) && (len(next.Symbols) > 0 || len(next.States) > 1) && len(next.Input) <= len(last.Input)
}

func startsAgain(run []rawStep, step rawStep) bool {
	last := run[len(run)-1]
	ended := last.Action.Kind == answer.Accept || last.Action.Kind == answer.Reject
	return (ended || len(step.Input) > len(last.Input)+1) && len(step.Symbols) == 0 && len(step.States) <= 1 && step.HasInput
}

// dropStepNumbers removes a first field that only counts the rows.
func dropStepNumbers(rows []traceRow) {
	previous, counted := -1, 0
	for _, row := range rows {
		if len(row.stacks) == 0 {
			continue
		}
		number, err := strconv.Atoi(strings.Trim(row.stacks[0], "().:[] "))
		if err == nil && (number == previous+1 || previous < 0 && number <= 1) {
			counted++
		}
		previous = number
	}
	if counted < 3 || counted < len(rows)*2/3 {
		return
	}
	for i := range rows {
		if len(rows[i].stacks) > 1 || len(rows[i].stacks) == 1 && len(rows[1].stacks) > 1 {
			rows[i].stacks = rows[i].stacks[1:]
		}
	}
}

func (f *reader) readStep(row traceRow, stacks *stackReader, piece *ink.Piece) rawStep {
	step := rawStep{Step: answer.Step{Pos: row.pos}}
	for i, text := range row.stacks {
		// Where digits are terminals, the first of two stacks is of states.
		stacks.digitsAreStates = i == 0 && (len(row.stacks) > 1 || stacks.statesApart)
		if !stacks.read(text, &step.Step) {
			piece.Doubt(answer.Unread, row.pos, text)
		}
	}
	if row.hasInput {
		if step.Input, _, step.HasInput = f.input(row.input); !step.HasInput {
			piece.Doubt(answer.Unread, row.pos, row.input)
		}
	}
	if c := f.Cursor(row.goesTo); !c.Done() {
		if label, ok := c.Label(); ok && c.Done() {
			step.goesTo = label.Key
		}
	}
	for _, text := range row.actions {
		act, ok := f.stepAction(text)
		switch {
		case !ok && step.Action.Kind == answer.NoAction && len(row.actions) == 1 && strings.Trim(text, "-_ ") != "" && !isStart(text):
			piece.Doubt(answer.Unread, row.pos, text)
		case ok && step.Action.Kind == answer.NoAction:
			step.Action, step.isGoto = act.Action, act.Goto
		case ok && step.Action.Kind == answer.Reduce && step.Action.Rule == nil:
			step.Action.Rule = act.Rule
		}
	}
	return step
}

func isStart(text string) bool {
	word := strings.ToLower(text)
	return strings.HasPrefix(word, "ini") || strings.HasPrefix(word, "start")
}

// input reads the input that remains. A dot or a bar may part it from what has been read.
func (f *reader) input(text string) (symbols []lr.Symbol, ended, ok bool) {
	c := f.Read(strings.Trim(text, `" `))
	for !c.Done() {
		symbol, isSymbol := c.Symbol()
		switch {
		case !isSymbol && c.EatOne(".•|^↑"):
			if !ended {
				symbols = nil
			}
		case !isSymbol && (c.Epsilon() || c.EatOne(`,"⟦⟧-[]`)):
		case !isSymbol, ended, f.IsNonterminal(symbol):
			return nil, false, false
		case symbol == lr.End:
			ended = true
		default:
			symbols = append(symbols, symbol)
		}
	}
	return symbols, ended, true
}

// stepAction finds the action in a field, among whatever else the student says there.
func (f *reader) stepAction(text string) (found lex.Act, ok bool) {
	if word := strings.ToLower(text); word == "fine" || word == "done" {
		return lex.Act{Action: answer.Action{Kind: answer.Accept, Text: text}}, true
	} else if strings.HasPrefix(word, "pop") && !strings.ContainsAny(text, "→>") && !lex.Senses(text).Has(vocab.Reduce) {
		return lex.Act{Action: answer.Action{Kind: answer.Reduce, Text: text}}, true
	}
	consumes := false // "read the next symbol and go to 4" is a shift
	for c := f.Cursor(text); !c.Done(); {
		ahead := c
		act, isAct := ahead.Action()
		abbreviated := isAct && len(act.Text) <= 2 && act.Target == "" && !act.HasNumber
		terminal := isAct && c.At > 0 && len(act.Text) > 3 && act.Text[1] == ' ' && f.Names(act.Text[:1]) // "no entry for d in state 5"
		if !isAct || act.Bare || terminal || abbreviated && (c.At > 0 || !ahead.Done() && !ahead.Sees("(")) {
			consumes = vocab.Of(c.Skip()).Has(vocab.Input|vocab.Shift) || consumes
			continue
		}
		c = ahead
		switch {
		case !ok, found.Goto && act.Kind != answer.Move, found.Kind == answer.Move && found.Target == "" && act.Kind == answer.Move && !found.Goto:
			act.Goto = act.Goto && !consumes && !ok
			found, ok = act, true
		case found.Kind == answer.Reduce && found.Rule == nil:
			found.Rule = act.Rule
		}
		if found.Kind == answer.Accept && lex.Senses(text[:c.At]).Has(vocab.Not) && act.Kind == answer.Accept {
			found.Kind = answer.Reject
		}
	}
	// "shift 1" names a state; "shift a" and "shift (" only the symbol.
	return found, ok
}

// Reads reports whether the trace may be of an input: it starts with it, or shows none.
func (t *Trace) Reads(input []lr.Symbol) bool {
	first := t.Steps[0]
	return !first.HasInput || slices.Equal(slices.Concat(first.Symbols, first.Input), input)
}

// Begins reports whether another trace repeats this one, and perhaps goes on.
func (t *Trace) Begins(other *Trace) bool {
	return len(t.Steps) <= len(other.Steps) && slices.EqualFunc(t.Steps, other.Steps[:len(t.Steps)], func(a, b answer.Step) bool {
		return slices.Equal(a.States, b.States) && slices.Equal(a.Symbols, b.Symbols) && a.Action.Kind == b.Action.Kind
	})
}

// Joined puts together the traces that were written in parts.
func Joined(all []*Trace) []*Trace {
	var joined []*Trace
	for _, trace := range all {
		if n := len(joined) - 1; n >= 0 && joined[n].goesOnWith(trace) {
			joined[n].Steps = append(joined[n].Steps, trace.Steps...)
			joined[n].Absorb(&trace.Piece)
		} else {
			joined = append(joined, trace)
		}
	}
	return joined
}
