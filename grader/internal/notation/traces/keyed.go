package traces

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// A keyed field is a part of a configuration that says what it is, as in "stack: 0 2".
type keyed struct {
	key, value string
	field      vocab.Sense
}

// findKeyedTraces reads traces told a configuration at a time, with or without prose between.
func (f *reader) findKeyedTraces() {
	var rows []traceRow
	var lines []int
	var seen []string
	for i := range f.Lines {
		line := &f.Lines[i]
		if len(lines) > 0 && (line.IsOwned() || line.Section != f.Lines[lines[0]].Section) {
			f.keepKeyed(rows, lines)
			rows, lines, seen = nil, nil, nil
		}
		if line.IsOwned() {
			continue
		}
		for _, k := range f.keyedFields(line.Text) {
			if len(rows) == 0 || slices.Contains(seen, k.key) {
				rows, seen = append(rows, traceRow{pos: line.Pos}), nil
			}
			seen, lines = append(seen, k.key), append(lines, i)
			f.fill(&rows[len(rows)-1], k)
		}
	}
	f.keepKeyed(rows, lines)
}

func (f *reader) fill(row *traceRow, k keyed) {
	switch k.field {
	case vocab.Input:
		row.input, row.hasInput = k.value, true
		if end := strings.IndexAny(k.value, "$#") + 1; end > 0 && len(k.value) > end+2 {
			row.input, row.actions = k.value[:end], append(row.actions, k.value[end:])
		}
	case vocab.Action:
		row.actions = append(row.actions, k.value)
	default:
		stack, input, parted := k.value, "", false
		if !f.Names("|") {
			stack, input, parted = strings.Cut(k.value, "|")
		}
		if row.stacks = append(row.stacks, stack); parted && strings.TrimSpace(input) != "" {
			row.input, row.hasInput = input, true
		}
	}
}

func (f *reader) keepKeyed(rows []traceRow, lines []int) {
	rows = slices.DeleteFunc(rows, func(row traceRow) bool { return len(row.stacks) == 0 })
	if len(rows) < 3 {
		return
	}
	piece := f.PieceAt(lines[0])
	piece.To = lines[len(lines)-1]
	traces := f.buildTraces(rows, &piece)
	if len(traces) == 0 || len(piece.Doubts) > len(rows)/2 {
		return
	}
	for _, i := range lines {
		f.ClaimLine(&piece, i)
	}
	steps := traces[len(traces)-1].Steps
	if first := traces[0].Steps[0]; len(first.States) > 1 || len(first.Symbols) > 0 {
		// The first configuration may be told in the prose above.
		piece.Guess(first.Pos, f.Lines[lines[0]].Text)
	}
	f.endInProse(&steps[len(steps)-1], &piece)
	for _, trace := range traces {
		trace.Piece = piece
	}
	f.traces = append(f.traces, traces...)
}

// endInProse takes the last action from a sentence just after the trace, such as "so the string is accepted".
func (f *reader) endInProse(last *answer.Step, piece *ink.Piece) {
	for _, line := range f.Lines[piece.To+1 : min(piece.To+4, len(f.Lines))] {
		senses := lex.Senses(line.Text)
		if last.Action.Kind != answer.NoAction || line.Section != piece.Section || !senses.Has(vocab.Accept|vocab.Reject) {
			continue
		}
		if last.Action = (answer.Action{Kind: answer.Accept, Text: line.Text}); senses.Has(vocab.Reject | vocab.Not) {
			last.Action.Kind = answer.Reject
		}
	}
}

// keyedFields reads a line that begins with a key, after the step's number if it has one.
func (f *reader) keyedFields(text string) []keyed {
	if !strings.ContainsAny(text, ":=$#") {
		return nil
	}
	c := f.Read(text)
	c.Keyword(vocab.Step)
	if c.EatAll("(0123456789") {
		c.EatAll(").:-")
	}
	if first := c; fieldOf(first.Letters()) == 0 {
		return nil
	}
	// With both the stack and the input named on the line, their colons may be left out.
	both := lex.Senses(text).Has(vocab.Input) && lex.Senses(text).Has(vocab.Stack) && strings.ContainsAny(text, "$#")
	var fields []keyed
	start := 0
	finish := func(end int) {
		if n := len(fields) - 1; n >= 0 {
			fields[n].value = strings.TrimRight(strings.TrimSpace(text[start:end]), ",;")
			if fields[n].field != vocab.Stack || strings.HasSuffix(fields[n].value, " |") && end < len(text) {
				fields[n].value = strings.TrimRight(fields[n].value, "| ")
			}
		}
	}
	for !c.Done() {
		ahead := c
		key := ahead.Letters()
		if more := ahead; fieldOf(key) != 0 && len(more.Letters()) > 3 && more.Sees(":=") {
			key, ahead = text[c.At:more.At], more
		}
		if field := fieldOf(key); field != 0 && len(key) > 3 && (ahead.Eat("::", ":", "=") || both && field != vocab.Action) {
			finish(c.At)
			fields, start, c = append(fields, keyed{key: strings.ToLower(key), field: field}), ahead.At, ahead
		} else if len(fields) == 0 {
			return nil
		} else {
			c.Skip()
		}
	}
	finish(len(text))
	return fields
}

// Actions reads lines that are a parser's actions and nothing else.
func Actions(page *ink.Page, lines []int) *Trace {
	f := reader{Page: page}
	trace := &Trace{}
	for _, i := range lines {
		c := f.Cursor(f.Lines[i].Text)
		if number := c; number.EatAll("(0123456789") && number.EatAll(").:") {
			c = number
		}
		if lead, _, ok := strings.Cut(c.Rest(), ": "); ok && len(trace.Steps) == 0 && !lex.Senses(lead).Has(vocab.Shift|vocab.Reduce) {
			c.At = len(c.Text) - len(c.Rest()) + len(lead) + 1
		}
		for !c.Done() {
			act, ok := c.Action()
			if !ok || act.Bare {
				return nil
			}
			if act.Kind == answer.Move && act.Target == "" {
				c.WholeSymbol()
			}
			if !act.Goto {
				trace.Steps = append(trace.Steps, answer.Step{Pos: f.Lines[i].Pos, Action: act.Action})
			}
			c.EatAll(",;.)")
			c.AnyArrow()
		}
	}
	if len(trace.Steps) < 2 {
		return nil
	}
	trace.Piece = f.PieceAt(lines[0])
	trace.To = lines[len(lines)-1]
	for _, i := range lines {
		f.ClaimLine(&trace.Piece, i)
	}
	return trace
}
