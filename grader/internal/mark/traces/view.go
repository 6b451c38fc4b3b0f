package traces

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// A traceLine is a step as it is shown.
type traceLine struct {
	number   int
	row      int // in the answer, if it is written
	presence linePresence
	at, due  configuration
	move     core.Move
	dueMove  core.Move // if move is wrong

	target, dueTarget string // what follows the word for a shift that names a wrong state

	misread     bool // at is not due
	mislabelled bool // it has a state that is a root mistake
	offCourse   bool // the solution has no such step
	carried     bool // the difference in its configuration or move follows from an earlier mistake
}

type linePresence int

const (
	writtenLine linePresence = iota
	omittedLine
	extraLine
	unfinishedLine // its action is not written, and the next line has it
)

// stateName names the state of an entry as it is written or, if right is set, as it should be.
func (t *trace) stateName(e stackEntry, right bool) string {
	isFitting := e.state == core.None || t.names == nil || t.names.Role(e.label) == e.state
	switch {
	case e.label != "" && (!right || isFitting):
		return string(e.label)
	case e.state == core.None:
		return "?"
	}
	if label, ok := t.names.Label(lr.StateID(e.state)); ok {
		return string(label)
	}
	return t.names.Name(lr.StateID(e.state))
}

func (t *trace) spellStates(c configuration, right bool) string {
	names := make([]string, len(c.stack))
	for i, e := range c.stack {
		names[i] = t.stateName(e, right)
	}
	return strings.Join(names, " ")
}

func spellLabels(labels []answer.Label) string {
	names := make([]string, len(labels))
	for i, label := range labels {
		names[i] = string(label)
	}
	return strings.Join(names, " ")
}

// showsStates reports whether the panels have a column of states: a student who did without them is not shown any.
func (t *trace) showsStates() bool { return t.names != nil || t.Value == nil }

// texts spells a step, column by column.
func (t *trace) texts(c configuration, action string, right bool) []string {
	texts := []string{core.SpellForm(t.Grammar, c.symbols()), t.spellInput(c.input), action}
	if t.showsStates() {
		return slices.Insert(texts, 0, t.spellStates(c, right))
	}
	return texts
}

func (t *trace) show() {
	header := []string{t.Say(phrase.TraceStepTitle), t.Say(phrase.TraceStackTitle), t.Say(phrase.TraceInputTitle), t.Say(phrase.TraceActionTitle)}
	if t.showsStates() {
		header = slices.Insert(header, 1, t.Say(phrase.TraceStatesTitle))
	}
	t.showRuns(header, t.writtenRows, t.solutionRows)
}

func (t *trace) solutionRows() []result.Row {
	rows := make([]result.Row, len(t.solved.steps))
	at := t.start()
	for i := range rows {
		shown := at // with the student's own label where they have two for a state
		if j := slices.IndexFunc(t.lines, func(line traceLine) bool { return t.stepIndex(line.at) == i }); j >= 0 {
			shown = t.lines[j].at
		}
		moves := t.rightMoves(at.top().state, at.lookahead())
		texts := t.texts(shown, t.SpellMoves(moves), true)
		rows[i] = core.GridRow(result.Span{Text: strconv.Itoa(i + 1)}, texts, texts, false)
		at, _ = t.apply(at, moves[0])
	}
	return rows
}

func (t *trace) writtenRows() []result.Row {
	var rows []result.Row
	for i, line := range t.lines {
		number := strconv.Itoa(line.number)
		blank := make([]string, len(t.texts(line.at, "", false)))
		switch {
		case line.presence == unfinishedLine:
		case line.presence == omittedLine && i > 0 && t.lines[i-1].presence == unfinishedLine:
			rows = append(rows, core.GridRow(result.Span{Text: number}, t.texts(line.at, "", false), t.texts(line.at, t.SpellMove(line.move), true), line.carried))
		case line.presence == omittedLine:
			rows = append(rows, core.GridRow(core.SpanOf(number, false, true, line.carried), blank, t.texts(line.at, t.SpellMove(line.move), true), line.carried))
		case line.presence == extraLine:
			rows = append(rows, core.GridRow(core.SpanOf("+", true, false, false), t.writtenTexts(line), blank, false))
		case line.offCourse && !line.misread && !line.mislabelled:
			rows = append(rows, core.GridRow(core.SpanOf(number, true, false, true), t.writtenTexts(line), blank, true))
		default:
			rows = append(rows, t.writtenRow(line))
		}
	}
	return rows
}

func (t *trace) writtenTexts(line traceLine) []string {
	return t.texts(line.at, t.SpellWritten(line.move, t.rows[line.row].Action)+line.target, false)
}

func (t *trace) writtenRow(line traceLine) result.Row {
	written := t.writtenTexts(line)
	due, action := line.at, strings.TrimSuffix(written[len(written)-1], line.target)+line.dueTarget
	if line.misread {
		due = line.due
	}
	if line.dueMove.Kind != answer.NoAction {
		action = t.SpellMove(line.dueMove)
	}
	row := core.GridRow(result.Span{Text: strconv.Itoa(line.number)}, written, t.texts(due, action, true), line.carried)
	if t.showsStates() && !line.misread {
		for i := range row.Cells[0] {
			row.Cells[0][i].Carried = row.Cells[0][i].Sign != result.Agrees && !line.mislabelled
		}
	}
	return row
}
