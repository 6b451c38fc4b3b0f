package traces

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// A predictLine is a step as it is shown.
type predictLine struct {
	row           int // in the answer, if it is written
	presence      linePresence
	at, due       standing
	move, dueMove core.Move
	offCourse     bool // the solution has no such step
	carried       bool
}

// spellStack puts the top on the side where the student has it.
func (t *predictTrace) spellStack(c standing) string {
	stack := slices.Concat(c.stack, []lr.Symbol{lr.End})
	if t.top == answer.RightEnd {
		slices.Reverse(stack)
	}
	return core.SpellForm(t.Grammar, stack)
}

func (t *predictTrace) spellMove(m core.Move) string {
	switch {
	case m == matching:
		return t.Say(phrase.PredictMatch)
	case m.Kind != answer.Reduce:
		return t.SpellMove(m)
	case m.Prod < 0:
		return t.Say(phrase.PredictExpand)
	}
	return t.Grammar.ProductionString(m.Prod)
}

func (t *predictTrace) spellWritten(line *predictLine) string {
	if line.move.Prod == answer.NoProduction && t.rows[line.row].Action.Text != "" {
		return t.rows[line.row].Action.Text
	}
	return t.spellMove(line.move)
}

func (t *predictTrace) texts(c standing, action string) []string {
	return []string{t.spellStack(c), t.spellInput(c.input), action}
}

func (t *predictTrace) show() {
	header := []string{t.Say(phrase.TraceStepTitle), t.Say(phrase.PredictStackTitle), t.Say(phrase.TraceInputTitle), t.Say(phrase.TraceActionTitle)}
	t.showRuns(header, t.writtenRows, t.solutionRows)
}

func (t *predictTrace) solutionRows() []result.Row {
	rows := make([]result.Row, len(t.solved.steps))
	for i, step := range t.solved.steps {
		at := standing{step.Stack, t.Question.Input[step.Pos:]}
		texts := t.texts(at, t.spellMove(t.licences(at)[0].Move))
		rows[i] = core.GridRow(result.Span{Text: strconv.Itoa(i + 1)}, texts, texts, false)
	}
	return rows
}

func (t *predictTrace) writtenRows() []result.Row {
	rows := make([]result.Row, len(t.lines))
	for i := range t.lines {
		line, blank := &t.lines[i], make([]string, 3)
		written, due := blank, t.texts(line.due, t.spellMove(line.dueMove))
		if line.presence != omittedLine {
			written = t.texts(line.at, t.spellWritten(line))
		}
		isSpare := line.presence == extraLine || line.offCourse && line.at.equals(line.due)
		if isSpare {
			due = blank
		}
		carried := line.carried || isSpare && line.presence != extraLine
		rows[i] = core.GridRow(core.SpanOf(strconv.Itoa(i+1), line.presence != omittedLine, !isSpare, carried), written, due, carried)
	}
	return rows
}
