package traces

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// A predictTrace is the marking of one reading of an LL(1) trace. It runs the parser beside the
// student, who after a mistake may go on from what they wrote or from what they should have.
type predictTrace struct {
	*core.Sheet
	predictReading
	solved  predictRun
	lines   []predictLine
	done    int           // the facts so far, those left out included
	astray  *core.Finding // the latest mistake to take the parser off its course
	excused *core.Finding // that of the row before, after which any configuration will do
	baffled int           // the rows that are wrong
}

func (t *predictTrace) judge() {
	t.Facts = 1
	for _, step := range t.solved.steps {
		t.Facts += core.OneIf(step.Prod != 0)
	}
	ways, last := []standing{t.start()}, t.Answer.Pos
	for i := 0; i < len(t.rows) && ways != nil; i++ {
		if last = t.rows[i].Pos; t.repeats(ways, i) {
			t.recordExtra(ways[0], i)
			continue
		}
		line := predictLine{row: i}
		ways = t.judgeAction(&line, t.judgeConfiguration(&line, ways))
		t.lines = append(t.lines, line)
	}
	if ways != nil {
		t.judgeUnfinished(ways[0], last)
	}
	if left := t.Facts - t.done; left > 0 && t.astray != nil {
		t.Record(t.astray, core.Difference{
			Code: code.OffCourse, Key: "end", Facts: left, Absent: left, Pos: last,
			Message: t.Say(phrase.TraceCutShort, strconv.Itoa(len(t.solved.steps)), t.step(-1)),
		})
	}
	switch {
	case t.solved.outcome == lr.Conflicted && len(t.Findings) > 0:
		t.Doubt(code.OwnGrammar, t.Answer.Pos, t.Say(phrase.TraceUndecided))
	case t.baffled >= core.Substantial && 2*t.baffled > len(t.rows):
		t.Doubt(code.Unrelated, t.Answer.Pos, t.Say(phrase.MarkUnrelated))
	}
}

// step gives the number of the row in hand, or of one before or after it.
func (t *predictTrace) step(offset int) string { return strconv.Itoa(len(t.lines) + 1 + offset) }

func (t *predictTrace) placeKey(c standing) string {
	return core.SpellForm(t.Grammar, c.stack) + "|" + strconv.Itoa(len(c.input))
}

// repeats reports whether a row is the one before it again, and the parser cannot be there twice.
func (t *predictTrace) repeats(ways []standing, i int) bool {
	if i == 0 || !t.rows[i].HasStack {
		return false
	}
	a, b := t.rows[i-1], t.rows[i]
	_, fits := t.reach(ways[0], i)
	isSame := standing{a.Stack, a.Input}.equals(standing{b.Stack, b.Input})
	return isSame && !fits && core.WrittenMove(a.Action, t.numbers) == core.WrittenMove(b.Action, t.numbers)
}

func (t *predictTrace) recordExtra(at standing, i int) {
	t.Charge(core.Difference{Code: code.ExtraStep, Key: t.placeKey(at), Facts: 1, Pos: t.rows[i].Pos, Message: t.Say(phrase.TraceExtra, t.step(1))})
	extra := t.lines[len(t.lines)-1]
	extra.presence = extraLine
	t.lines = append(t.lines, extra)
}

// judgeConfiguration gives the configurations that a row stands for, the one that it shows first.
func (t *predictTrace) judgeConfiguration(line *predictLine, ways []standing) []standing {
	i := line.row
	var fitting []standing
	for _, way := range ways {
		if at, ok := t.reach(way, i); ok {
			fitting = append(fitting, at)
		}
	}
	if fitting == nil {
		fitting = t.skipTo(ways[0], i)
	}
	if fitting != nil {
		line.at, line.due = fitting[0], fitting[0]
		return fitting
	}
	line.due = t.nearest(ways[0], i)
	line.at, line.carried = t.adopt(line.due, i), t.excused != nil
	t.astray = t.Record(t.excused, t.misfit(line))
	t.baffled += core.OneIf(t.excused == nil)
	if i == 0 && t.fitsStack(line.due, i) {
		t.Doubt(code.Unrelated, t.rows[i].Pos, t.Say(phrase.TraceOtherInput, core.SpellForm(t.Grammar, t.rows[i].Input)))
	}
	return []standing{line.at, line.due}
}

// nearest makes the matches that a wrong row shows, by its input or else by its stack, to have been made.
func (t *predictTrace) nearest(due standing, i int) standing {
	row := t.rows[i]
	for at := due; ; at, _ = t.apply(at, matching) {
		sameInput := row.HasInput && t.fitsInput(at, i)
		if sameInput || row.HasStack && t.fitsStack(at, i) {
			return at
		}
		if !at.canMatch() {
			return due
		}
	}
}

func (t *predictTrace) adopt(at standing, i int) standing {
	row := t.rows[i]
	switch {
	case t.fitsInput(at, i):
	case t.peeks:
		at.input = slices.Concat(row.Input, at.input[min(len(at.input), 1):])
	default:
		at.input = row.Input
	}
	if row.HasStack {
		at.stack = row.Stack
	}
	return at
}

func (t *predictTrace) misfit(line *predictLine) core.Difference {
	d := core.Difference{Code: code.WrongStack, Key: t.placeKey(line.due), Facts: 1, Pos: t.rows[line.row].Pos, Why: t.Say(phrase.PredictDoes)}
	d.Message = t.Say(phrase.TraceWrongStack, t.step(0), t.spellStack(line.due), t.spellStack(line.at))
	if t.fitsStack(line.due, line.row) {
		d.Code, d.Message = code.WrongInput, t.Say(phrase.TraceWrongInput, t.step(0), t.spellInput(line.due), t.spellInput(line.at))
	}
	if line.row == 0 {
		d.Why = t.Say(phrase.PredictStarts, t.Grammar.Name(t.Grammar.Start()))
	}
	return d
}

// skipTo charges the expansions that are left out before a row, if that is a later one of the run.
// A row that shows only a part may look like a much later one by chance.
func (t *predictTrace) skipTo(from standing, i int) []standing {
	most := 1
	if row := t.rows[i]; row.HasStack && row.HasInput && !t.peeks {
		most = mostSkipped
	}
	at, goesOn := t.advance(from)
	for count := 1; count <= most && goesOn; count++ {
		if shown, ok := t.reach(at, i); ok {
			t.recordSkipped(from, count, t.rows[i].Pos)
			return []standing{shown}
		}
		at, goesOn = t.advance(at)
	}
	return nil
}

func (t *predictTrace) recordSkipped(from standing, count int, pos document.Pos) {
	d := core.Difference{Code: code.SkippedStep, Key: t.placeKey(from), Facts: count, Absent: count, Pos: pos}
	if d.Message = t.Say(phrase.TraceSkipped, t.step(0), t.spellMove(t.licences(from.matched())[0].Move)); count > 1 {
		d.Message = t.Say(phrase.TraceSkippedMany, t.step(0), t.step(count-1))
	}
	t.Charge(d)
	t.omit(from, count, false)
}

// omit goes through expansions, and perhaps the end, that the student did not write.
func (t *predictTrace) omit(at standing, count int, carried bool) {
	t.done += count
	for goesOn := true; count > 0 && goesOn; count-- {
		at = at.matched()
		t.lines = append(t.lines, predictLine{presence: omittedLine, at: at, due: at, dueMove: t.licences(at)[0].Move, carried: carried})
		at, goesOn = t.advance(at)
	}
}

// judgeUnfinished charges the steps never done. To accept need not be written, nor an error where no action is.
func (t *predictTrace) judgeUnfinished(at standing, pos document.Pos) {
	has := func(kind answer.ActionKind) bool {
		return slices.ContainsFunc(t.rows, func(row answer.PredictStep) bool { return row.Action.Kind == kind })
	}
	next := t.licences(at.matched())
	isAtEnd := next[0].Ends() && (!at.canMatch() || !has(answer.Move))
	if isAtEnd && (next[0].Move == accepting || !has(answer.Reduce)) {
		t.done++
		return
	}
	left, cause := 1, t.excused
	for c, goesOn := t.advance(at); goesOn && left < t.Facts; c, goesOn = t.advance(c) {
		left++
	}
	if stop := at.matched(); t.expands(stop) {
		if own, blame := t.Work.Predicts(stop.top(), stop.lookahead()); len(own) != 1 {
			cause = core.FirstCause(cause, blame)
		}
	}
	if next[0].Move == rejecting && !t.isOnCourse(at) {
		cause = core.FirstCause(cause, t.astray)
	}
	t.Record(cause, core.Difference{
		Code: code.UnfinishedTrace, Key: t.placeKey(at), Facts: left, Absent: left, Pos: pos,
		Message: t.Say(phrase.TraceUnfinished, t.spellMove(t.licences(at)[0].Move)), Why: t.Say(phrase.TraceRunsToEnd),
	})
	t.omit(at, left, cause != nil)
}
