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

// A predictTrace is the marking of one reading of an LL(1) trace.
type predictTrace struct {
	course
	predictReading
	solved predictRun
	lines  []predictLine
}

func (t *predictTrace) judge() {
	t.Facts = 1 + core.Count(t.solved.steps, func(step lr.PredictStep) bool { return step.Prod != 0 })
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
	t.judgeCutShort(len(t.solved.steps), len(t.lines), last)
	t.doubtWhole(t.solved.outcome, len(t.rows))
}

// step gives the number of the row in hand.
func (t *predictTrace) step() string { return strconv.Itoa(len(t.lines) + 1) }

func (t *predictTrace) keyOf(c standing) string { return t.placeKey(c.stack, c.input) }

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
	t.Charge(core.Difference{Code: code.ExtraStep, Key: t.keyOf(at), Facts: 1, Pos: t.rows[i].Pos, Message: t.Say(phrase.TraceExtra, strconv.Itoa(len(t.lines)+2))})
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
	t.recordMisfit(t.misfit(line))
	if i == 0 && t.fitsStack(line.due, i) {
		t.doubtInput(t.rows[i].Input, t.rows[i].Pos)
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
	if !t.fitsInput(at, i) {
		at.input = inputMeant(row.Input, at.input, t.peeks)
	}
	if row.HasStack {
		at.stack = row.Stack
	}
	return at
}

func (t *predictTrace) misfit(line *predictLine) core.Difference {
	d := core.Difference{Code: code.WrongStack, Key: t.keyOf(line.due), Facts: 1, Pos: t.rows[line.row].Pos, Why: t.Say(phrase.PredictDoes)}
	d.Message = t.Say(phrase.TraceWrongStack, t.step(), t.spellStack(line.due), t.spellStack(line.at))
	if t.fitsStack(line.due, line.row) {
		d.Code, d.Message = code.WrongInput, t.Say(phrase.TraceWrongInput, t.step(), t.spellInput(line.due.input), t.spellInput(line.at.input))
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
	d := t.skipped(len(t.lines)+1, count, t.spellMove(t.licences(from.matched())[0].Move))
	d.Key, d.Pos = t.keyOf(from), pos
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
	t.recordUnfinished(cause, t.keyOf(at), left, pos, t.spellMove(t.licences(at)[0].Move))
	t.omit(at, left, cause != nil)
}
