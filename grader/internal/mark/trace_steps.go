package mark

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// A trace is the marking of one reading of a trace. It runs the parser beside
// the student, and after each mistake goes on from where they were.
type trace struct {
	*sheet
	traceReading
	solved *solvedTrace
	own    *ownTable // nil if there is none to follow through from

	votes   []labelVote
	lines   []traceLine
	steps   int      // so far, those left out included
	last    move     // the one that led to this row
	astray  *finding // the latest mistake to take the parser off its course
	excused *finding // that of the row before, after which any configuration will do
	baffled int      // the rows that are wrong, or in a state that does not exist
}

func (t *trace) judge() {
	t.facts = len(t.solved.steps)
	// After a mistake the student may go on from what they wrote, or from what they should have.
	ways := []configuration{t.start()}
	for i := 0; i < len(t.rows) && ways != nil; i++ {
		ways = t.judgeRow(ways, i)
	}
	if ways != nil {
		t.judgeUnfinished(ways[0], t.rows[len(t.rows)-1].Pos)
	}
	if left := t.facts - t.steps; left > 0 && t.astray != nil {
		t.record(t.astray, difference{
			code: code.OffCourse, key: "end", facts: left, absent: left, pos: t.rows[len(t.rows)-1].Pos,
			message: t.say(phrase.TraceCutShort, strconv.Itoa(t.facts), strconv.Itoa(t.steps)),
		})
	}
	const substantial = 4
	switch {
	case t.solved.outcome == lr.Conflicted && len(t.findings) > 0:
		t.doubt(code.OwnGrammar, t.answer.Pos, t.say(phrase.TraceUndecided))
	case t.baffled >= substantial && 2*t.baffled > len(t.rows):
		t.doubt(code.Unrelated, t.answer.Pos, t.say(phrase.MarkUnrelated))
	}
}

// judgeRow gives the configurations that may come next, or nil if the parser has stopped.
func (t *trace) judgeRow(ways []configuration, i int) []configuration {
	at := ways[0]
	if len(ways) > 1 {
		merit := func(c configuration) int { return 2*t.reach(c, i, i+horizon) + oneIf(t.fits(c, i)) }
		at = slices.MaxFunc(ways, func(a, b configuration) int { return merit(a) - merit(b) })
	}
	if t.repeats(i) {
		t.recordExtra(at, i)
		return ways
	}
	if _, goesOn := t.advance(at); i > 0 && i == t.gap && goesOn {
		at = t.recordSkipped(at, 1, t.rows[i].Pos)
	} else if t.reach(at, i, i+1) == i && t.excused == nil {
		skipped, extra := t.realign(at, i)
		if extra {
			t.recordExtra(at, i)
			return ways
		}
		at = t.recordSkipped(at, skipped, t.rows[i].Pos)
	}
	t.steps++
	line := traceLine{number: t.steps, row: i, due: at}
	ways = t.judgeConfiguration(&line)
	ways = t.judgeAction(&line, ways)
	t.lines = append(t.lines, line)
	return ways
}

// mostSkipped bounds the search for rows that were left out.
const mostSkipped = 100

// realign tells whether a row that is not the due one comes after some steps left
// out, or is one too many. It says so only if that explains more than a slip in the row does.
func (t *trace) realign(at configuration, i int) (skipped int, extra bool) {
	limit, best := i+horizon, i
	for _, c := range []configuration{t.adopt(at, i), at} {
		if labels := t.rows[i].States; len(labels) > 0 {
			c.stack = slices.Concat(c.stack[:len(c.stack)-1], []stackEntry{t.relabel(c.top(), labels[len(labels)-1])})
			c.stack[len(c.stack)-1].cause = new(finding) // as if the label were charged already
		}
		for _, next := range t.successors(c, t.written(c, i), true) {
			best = max(best, t.reach(next, i+1, limit))
		}
	}
	if !t.fits(at, i) {
		best-- // a row that shows another configuration of the run is no slip of the pen
	}
	if reach := t.reach(at, i+1, limit); reach > max(best, i+1) || i > 0 && reach >= best && isSameRow(t.rows[i-1], t.rows[i]) && reach > i+1 {
		best, extra = reach, true
	}
	// With a wrong state and a wrong action the row is two slips, and steps left out are one mistake.
	if !extra && t.isWrongTwice(at, i) {
		best--
	}
	for k := 1; k <= mostSkipped; k++ {
		var ok bool
		if at, ok = t.advance(at); !ok {
			break
		}
		if reach := t.reach(at, i, limit); reach > max(best, i) {
			best, skipped, extra = reach, k, false
		}
	}
	return skipped, extra
}

// isWrongTwice reports whether a row has the due stack and input, but neither the due state nor the due action.
func (t *trace) isWrongTwice(at configuration, i int) bool {
	_, licensed := t.licensed(at, i)
	return t.fits(at, i) && !t.shows(at, i) && !licensed
}

func isSameRow(a, b answer.Step) bool {
	return slices.Equal(a.States, b.States) && slices.Equal(a.Symbols, b.Symbols) && slices.Equal(a.Input, b.Input) && a.Action.Kind == b.Action.Kind
}

// repeats reports whether a row has the whole configuration of the row before, which no step can leave as it is.
func (t *trace) repeats(i int) bool {
	row := t.rows[i]
	whole := row.HasInput && !t.peeks && (row.HasSymbols || len(row.States) > 0 && !row.TopOnly)
	return whole && i > 0 && isSameRow(t.rows[i-1], row)
}

// advance makes the move that is due, if the parser goes on.
func (t *trace) advance(at configuration) (configuration, bool) {
	if due := t.licences(at); len(due) > 0 {
		return t.apply(at, due[0].move)
	}
	return at, false
}

// successors gives where a move leads and, if it is wrong, where the others would have.
func (t *trace) successors(at configuration, m move, wrong bool) []configuration {
	var all []configuration
	if next, ok := t.apply(at, m); ok {
		all = append(all, next)
	}
	if wrong {
		for _, l := range t.licences(at) {
			if next, ok := t.apply(at, l.move); ok && l.move != m {
				all = append(all, next)
			}
		}
	}
	return all
}

// placeKey names a configuration in a finding's key.
func (t *trace) placeKey(c configuration) string {
	return spellForm(t.grammar, c.symbols()) + "|" + strconv.Itoa(len(c.input))
}

func (t *trace) recordExtra(at configuration, i int) {
	t.charge(difference{
		code: code.ExtraStep, key: t.placeKey(at), facts: 1, pos: t.rows[i].Pos,
		message: t.say(phrase.TraceExtra, strconv.Itoa(t.steps+1)), why: t.say(phrase.TraceOneAction),
	})
	t.lines = append(t.lines, traceLine{row: i, at: t.adopt(at, i), due: at, move: t.written(at, i), presence: extraLine})
}

func (t *trace) recordSkipped(at configuration, count int, pos document.Pos) configuration {
	if count == 0 {
		return at
	}
	first := strconv.Itoa(t.steps + 1)
	d := difference{code: code.SkippedStep, key: t.placeKey(at), facts: count, absent: count, pos: pos, why: t.say(phrase.TraceOneAction)}
	if d.message = t.say(phrase.TraceSkipped, first, t.spellMove(t.licences(at)[0].move)); count > 1 {
		d.message = t.say(phrase.TraceSkippedMany, first, strconv.Itoa(t.steps+count))
	}
	t.charge(d)
	return t.omit(at, count, false)
}

// omit goes through steps that the student did not write.
func (t *trace) omit(at configuration, count int, carried bool) configuration {
	for ; count > 0 && len(t.licences(at)) > 0; count-- {
		t.steps++
		t.last = t.licences(at)[0].move
		t.lines = append(t.lines, traceLine{number: t.steps, at: at, due: at, move: t.last, presence: omittedLine, carried: carried})
		var ok bool
		if at, ok = t.advance(at); !ok {
			break
		}
	}
	return at
}

// judgeUnfinished charges the steps never done. It is no new mistake to stop at a conflict of one's own table.
func (t *trace) judgeUnfinished(at configuration, pos document.Pos) {
	left := max(t.facts-t.steps, 1)
	if index := t.stepIndex(at); index >= 0 {
		left = t.facts - index
	}
	cause, next := t.excused, move{kind: answer.Reject}
	if due := t.licences(at); len(due) > 0 {
		next = due[0].move
	} else {
		cause = t.astray
	}
	if t.own != nil {
		if actions, blame := t.own.cell(at.top().row, at.lookahead()); len(actions) != 1 {
			cause = firstCause(cause, blame)
		}
	}
	if kept, blame := t.ruled(at.top().taken, at.lookahead()); slices.Contains(kept, move{kind: answer.Reject}) {
		cause = firstCause(cause, blame)
	}
	t.record(cause, difference{
		code: code.UnfinishedTrace, key: t.placeKey(at), facts: left, absent: left, pos: pos,
		message: t.say(phrase.TraceUnfinished, t.spellMove(next)), why: t.say(phrase.TraceRunsToEnd),
	})
	done := t.steps
	t.omit(at, left, cause != nil)
	t.steps = done + left
}
