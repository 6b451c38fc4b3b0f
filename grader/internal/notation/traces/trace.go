// Package traces recognises runs of a parser: in grids, typed as lines, or told in sentences.
//
// Each layout only sorts its text into rows. The rows are then read together, since what
// changes from one to the next shows how stacks are written, what the words of the actions
// mean, and which rows are only half a step.
package traces

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/lr"
)

// mostSteps is far above the steps of any exam's trace. Past it the answer goes to a person.
const mostSteps = 2000

// A Trace is a run of the parser.
type Trace struct {
	ink.Piece
	answer.Trace
	peeks bool // its rows show only the next symbol of the input
}

// A row is a row of a trace, sorted into its fields and not yet read.
type row struct {
	pos     document.Pos
	stacks  []string // of states, of symbols or of both
	input   string
	actions []string
	top     string // the state on top of the stack, said again
	goesTo  string // the state after a reduction
}

// A step is a row that has been read by itself.
type step struct {
	answer.Step
	isGoto  bool
	mixed   bool           // its action is one of several that the field speaks of
	pending bool           // the left side of a reduction has been put before the input
	unknown string         // the text of an action that the vocabulary does not explain
	sees    []lr.Symbol    // the terminals that a sentence mentions, one of which should be next
	saidTop answer.Label   // the row's top
	leadsTo []answer.Label // the states that the row mentions, if one of them should be the next on top
}

// build reads rows as traces. The piece takes the doubts.
func build(page *ink.Page, rows []row, piece *ink.Piece) (traces []*Trace) {
	if len(rows) > mostSteps {
		piece.Refuse(rows[0].pos, mostSteps, answer.StepsOfTrace)
		rows = rows[:mostSteps]
	}
	dropStepNumbers(rows)
	dropTapes(rows)
	stacks := newStackReader(page, rows)
	var runs [][]step
	for _, r := range rows {
		s := readStep(r, stacks, piece)
		if n := len(runs); n == 0 || startsAgain(runs[n-1], s) {
			runs = append(runs, nil)
		}
		runs[len(runs)-1] = append(runs[len(runs)-1], s)
	}
	for _, run := range runs {
		if steps := tidy(page, run, piece); len(steps) > 0 {
			traces = append(traces, &Trace{Trace: answer.Trace{Steps: steps}, peeks: showsOneSymbol(run)})
		}
	}
	return traces
}

func isInitial(s answer.Step) bool { return len(s.Symbols) == 0 && len(s.States) <= 1 }

func isEnd(kind answer.ActionKind) bool { return kind == answer.Accept || kind == answer.Reject }

func ends(s answer.Step) bool { return isEnd(s.Action.Kind) }

// startsAgain reports whether a step begins another trace: its stack is empty, and the last has ended or had less input.
func startsAgain(run []step, s step) bool {
	last := run[len(run)-1].Step
	isOver := ends(last) || len(s.Input) > len(last.Input)+1
	return isOver && isInitial(s.Step) && s.HasInput
}

// speaksForItself reports whether rows are a trace without titles to say so: they begin with input to read,
// and a stack that is empty and then is not. The entries of a table, listed by state, begin so too, but do not go on as a run does.
func speaksForItself(rows []row, t *Trace) bool {
	first := t.Steps[0]
	isLong := len(t.Steps) > 2 || len(t.Steps) == 2 && first.Action.Kind != answer.NoAction
	begins := isInitial(first) && len(first.Input) > 0
	hasStacks := slices.ContainsFunc(rows[1:min(len(rows), 3)], func(r row) bool { return r.stacks != nil })
	opens := begins && hasStacks
	return isLong && opens && goesOnAsRun(t.Steps)
}

// goesOnAsRun reports whether the stack grows at once or, where only its top is shown, the first shift takes one symbol off a longer input.
func goesOnAsRun(steps []answer.Step) bool {
	input := steps[0].Input
	at := slices.IndexFunc(steps, func(s answer.Step) bool { return !slices.Equal(s.Input, input) })
	shifts := at > 0 && steps[at-1].Action.Kind != answer.Reduce && slices.Equal(steps[at].Input, input[1:])
	return shifts && len(input) > 1 || slices.ContainsFunc(steps[:min(len(steps), 3)], func(s answer.Step) bool { return !isInitial(s) })
}

// counts reports whether some texts mostly count up from 0 or 1.
func counts(texts []string) bool {
	previous, counted := -1, 0
	for _, text := range texts {
		number, err := strconv.Atoi(strings.Trim(text, "().:[]# "))
		isNext := number == previous+1 || previous < 0 && number <= 1
		if err == nil && isNext {
			counted++
		}
		previous = number
	}
	return counted >= 3 && counted >= len(texts)*2/3
}

// dropStepNumbers removes a first field that only counts the rows.
func dropStepNumbers(rows []row) {
	var firsts []string
	for _, r := range rows {
		firsts = append(firsts, r.stacks[:min(len(r.stacks), 1)]...)
	}
	if !counts(firsts) || len(rows[1].stacks) < 2 {
		return
	}
	for i := range rows {
		rows[i].stacks = rows[i].stacks[min(len(rows[i].stacks), 1):]
	}
}

func readStep(r row, stacks *stackReader, piece *ink.Piece) step {
	s := step{Step: answer.Step{Pos: r.pos}}
	for i, text := range r.stacks {
		stacks.hasStates = i == min(stacks.statesAt, len(r.stacks)-1)
		if !stacks.read(text, &s.Step) {
			piece.Doubt(answer.Unread, r.pos, text)
		}
	}
	if r.input != "" {
		in, ok := readInput(stacks.Page, r.input)
		if s.Input, s.HasInput, s.pending = in.symbols, ok, in.pending; !ok {
			piece.Doubt(answer.Unread, r.pos, r.input)
		} else if r.input == "-" && in.symbols != nil {
			piece.Guess(r.pos, r.input) // a terminal, or the mark of an empty cell
		}
	}
	for _, text := range r.actions {
		s.addAction(stacks.Page, text, piece)
	}
	if top := statesIn(stacks.Page, r.top); len(top) == 1 {
		s.saidTop = top[0]
	}
	if s.Action.Kind != answer.Move {
		s.leadsTo = append(s.leadsTo, statesIn(stacks.Page, r.goesTo)...)
	}
	return s
}

// An input is what remains to be read.
type input struct {
	symbols []lr.Symbol
	ended   bool // by its marker
	pending bool // a nonterminal stands before it
}

// readInput reads the input that remains. A dot or a bar may part it from what has been read.
func readInput(page *ink.Page, text string) (in input, ok bool) {
	for c := page.Read(strings.Trim(text, `" `)); !c.Done(); {
		symbol, isSymbol := c.Symbol()
		switch {
		case !isSymbol && c.EatOne(".•|^↑"):
			if !in.ended {
				in.symbols = nil
			}
		case !isSymbol && (c.Epsilon() || c.EatOne(`,"⟦⟧-[]`)):
		case !isSymbol, in.ended:
			return input{}, false
		case symbol == lr.End:
			in.ended = true
		case !page.IsNonterminal(symbol):
			in.symbols = append(in.symbols, symbol)
		case in.pending || len(in.symbols) > 0:
			return input{}, false
		default:
			in.pending = true
		}
	}
	return in, in.ended || !in.pending
}

// Joined puts together the traces that go on under repeated titles.
func Joined(all []*Trace) (joined []*Trace) {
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

func (t *Trace) goesOnWith(rest *Trace) bool {
	last, next := t.Steps[len(t.Steps)-1], rest.Steps[0]
	isMidway := !ends(last) && !isInitial(next) && len(next.Input) <= len(last.Input)
	isNextStep := len(last.Input)-len(next.Input) <= 1 && len(next.States)+len(next.Symbols) > 3
	return isMidway && (t.Section == rest.Section || isNextStep)
}

// Reads reports whether the trace may be of an input: it starts with it, or shows none.
func (t *Trace) Reads(input []lr.Symbol) bool {
	first := t.Steps[0]
	if t.peeks {
		input = input[:min(len(input), 1)]
	}
	return !first.HasInput || slices.Equal(slices.Concat(first.Symbols, first.Input), input)
}

// Begins reports whether another trace repeats this one, and perhaps goes on.
func (t *Trace) Begins(other *Trace) bool {
	return len(t.Steps) <= len(other.Steps) && slices.EqualFunc(t.Steps, other.Steps[:len(t.Steps)], func(a, b answer.Step) bool {
		return slices.Equal(a.States, b.States) && slices.Equal(a.Symbols, b.Symbols) && a.Action.Kind == b.Action.Kind
	})
}
