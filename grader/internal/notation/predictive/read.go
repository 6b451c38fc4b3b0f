// Package predictive recognises runs of an LL(1) parser, which are known by the start symbol alone on their first stack.
package predictive

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// mostSteps is far above the steps of any exam's trace. Past it the answer goes to a person.
const mostSteps = 2000

// A Trace is a run of the LL(1) parser.
type Trace struct {
	ink.Piece
	answer.PredictTrace
}

// A row is a step whose fields are known, and not yet read.
type row struct {
	pos          document.Pos
	stack, input *string // nil where the trace has no such column
	action       string
}

// Reads reports whether the trace may be of an input: it starts with it, or shows none.
func (t *Trace) Reads(input []lr.Symbol) bool {
	return !t.Steps[0].HasInput || slices.Equal(t.Steps[0].Input, input)
}

// Actions reads some lines that each hold one action and nothing else, or gives nil.
func Actions(page *ink.Page, lines []int) *Trace {
	t := &Trace{}
	for _, i := range lines {
		text := withoutNumber(page.Lines[i].Text)
		c := page.Read(text)
		action, ok := readAction(page.Lexicon, text)
		isTerse := c.StartsRule() || len(strings.Fields(text)) <= 2 || vocab.Of(c.Letters()).Has(vocab.Match|vocab.Expand)
		if !ok || !isTerse {
			continue
		}
		if len(t.Steps) == 0 {
			t.Piece = page.PieceAt(i)
		}
		t.To, t.Steps = i, append(t.Steps, answer.PredictStep{Pos: page.Lines[i].Pos, Action: action})
		page.ClaimLine(&t.Piece, i)
	}
	if len(t.Steps) < 2 || 2*len(t.Steps) <= len(lines) {
		return nil
	}
	t.Guess(t.Pos, page.Lines[t.From].Text)
	return t
}

// build reads some rows as a block. What cannot be read is doubted.
func build(lexicon *lex.Lexicon, rows []row, region layout.Region) (ink.Block, bool) {
	t := &Trace{}
	if len(rows) > mostSteps {
		t.Refuse(rows[0].pos, mostSteps, answer.StepsOfTrace)
		rows = rows[:mostSteps]
	}
	for _, r := range rows {
		t.Steps = append(t.Steps, t.step(lexicon, r))
	}
	return ink.Block{Region: region, Whole: &t.Piece, Parts: []ink.Placed{t}}, len(rows) > 1 && len(t.Doubts) <= len(rows)
}

func (t *Trace) step(lexicon *lex.Lexicon, r row) answer.PredictStep {
	step := answer.PredictStep{Pos: r.pos}
	read := func(text *string, fits func(field) bool) (field, bool) {
		if text == nil {
			return field{}, false
		}
		f, ok := readField(lexicon, *text)
		if ok = ok && fits(f); !ok {
			t.Doubt(answer.Unread, r.pos, *text)
		}
		return f, ok
	}
	stack, hasStack := read(r.stack, func(f field) bool { return t.Top == answer.UnsaidEnd || f.top == answer.UnsaidEnd || f.top == t.Top })
	input, hasInput := read(r.input, field.isInput)
	step.Stack, step.HasStack, step.Input, step.HasInput = stack.symbols, hasStack, input.symbols, hasInput
	t.Top = cmp.Or(t.Top, stack.top)
	if action, ok := readAction(lexicon, r.action); ok {
		step.Action = action
		if action.Kind == answer.Accept && len(step.Input) > 0 && strings.Contains(action.Text, " ") {
			t.Guess(r.pos, r.action) // "accept a" may be said of one terminal
		}
	} else if kind := shownBy(lexicon, r.action, step); kind != answer.NoAction {
		step.Action = answer.Action{Kind: kind, Text: r.action}
	} else if !isNoAction(r.action) {
		t.Doubt(answer.Unread, r.pos, r.action)
	}
	return step
}

// shownBy gives what a verb that is not known must mean: to match, if the next terminal follows it, or to accept, if nothing is left.
func shownBy(lexicon *lex.Lexicon, text string, step answer.PredictStep) answer.ActionKind {
	c := lexicon.Read(text)
	verb := c.Letters()
	isUnknown := len(verb) > 2 && vocab.Of(verb)&^(vocab.On|vocab.Is) == 0 && !isNoAction(verb)
	if !isUnknown || !step.HasInput {
		return answer.NoAction
	}
	symbols := c.Symbols()
	switch {
	case !c.Done(), !slices.Equal(symbols, step.Input[:min(len(step.Input), 1)]):
		return answer.NoAction
	case len(symbols) == 1:
		return answer.Move
	case step.HasStack && len(step.Stack) == 0:
		return answer.Accept
	}
	return answer.NoAction
}

// withoutNumber takes off the "3." or "(3)" that counts a row.
func withoutNumber(text string) string {
	text = strings.TrimSpace(text)
	if number, rest, ok := strings.Cut(text, " "); ok && isNumber(number) && strings.ContainsAny(number, ".):") {
		return strings.TrimSpace(rest)
	}
	return text
}

func isNumber(text string) bool {
	_, err := strconv.Atoi(strings.Trim(text, "().:"))
	return err == nil
}
