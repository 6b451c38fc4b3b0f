package traces

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
)

// A trace is the marking of one reading of an LR trace. Each step is a fact.
type trace struct {
	course
	traceReading
	solved *solvedTrace
	own    *core.OwnTable // nil if there is none to follow through from

	votes []core.LabelVote
	lines []traceLine
	last  core.Move // the one that led to this row
}

func (t *trace) judge() {
	t.Facts = len(t.solved.steps)
	// After a mistake the student may go on from what they wrote, or from what they should have.
	ways := []configuration{t.start()}
	for i := 0; i < len(t.rows) && ways != nil; i++ {
		ways = t.judgeRow(ways, i)
	}
	end := t.rows[len(t.rows)-1].Pos
	if ways != nil {
		t.judgeUnfinished(ways[0], end)
	}
	t.judgeCutShort(t.Facts, t.done, end)
	t.doubtWhole(t.solved.outcome, len(t.rows))
}

// judgeRow gives the configurations that may come next, or nil if the parser has stopped.
func (t *trace) judgeRow(ways []configuration, i int) []configuration {
	at := ways[0]
	if len(ways) > 1 {
		merit := func(c configuration) int { return 2*t.reach(c, i, i+horizon) + core.OneIf(t.fits(c, i)) }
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
	t.done++
	line := traceLine{number: t.done, row: i, due: at}
	ways = t.judgeConfiguration(&line)
	ways = t.judgeAction(&line, ways)
	t.lines = append(t.lines, line)
	return ways
}

// realign tells whether a row that is not the due one comes after some steps left
// out, or is one too many. It says so only if that explains more than a slip in the row does.
func (t *trace) realign(at configuration, i int) (skipped int, extra bool) {
	limit, best := i+horizon, i
	for _, c := range []configuration{t.adopt(at, i), at} {
		if labels := t.rows[i].States; len(labels) > 0 {
			c.stack = slices.Concat(c.stack[:len(c.stack)-1], []stackEntry{t.relabel(c.top(), labels[len(labels)-1])})
			c.stack[len(c.stack)-1].cause = new(core.Finding) // as if the label were charged already
		}
		for _, next := range t.successors(c, t.written(c, i), true) {
			best = max(best, t.reach(next, i+1, limit))
		}
	}
	if !t.fits(at, i) {
		best-- // a row that shows another configuration of the run is no slip of the pen
	}
	reach := t.reach(at, i+1, limit)
	winsTie := reach == best && i > 0 && isSameRow(t.rows[i-1], t.rows[i])
	if reach > i+1 && (reach > best || winsTie) {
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
	sameStack := slices.Equal(a.States, b.States) && slices.Equal(a.Symbols, b.Symbols)
	return sameStack && slices.Equal(a.Input, b.Input) && a.Action.Kind == b.Action.Kind
}

// repeats reports whether a row has the whole configuration of the row before, which no step can leave as it is.
func (t *trace) repeats(i int) bool {
	row := t.rows[i]
	hasStack := row.HasSymbols || len(row.States) > 0 && !row.TopOnly
	whole := row.HasInput && !t.peeks && hasStack
	return whole && i > 0 && isSameRow(t.rows[i-1], row)
}

// advance makes the move that is due, if the parser goes on.
func (t *trace) advance(at configuration) (configuration, bool) {
	if due := t.licences(at); len(due) > 0 {
		return t.apply(at, due[0].Move)
	}
	return at, false
}

// successors gives where a move leads and, if it is wrong, where the others would have.
func (t *trace) successors(at configuration, m core.Move, wrong bool) []configuration {
	var all []configuration
	if next, ok := t.apply(at, m); ok {
		all = append(all, next)
	}
	if wrong {
		for _, l := range t.licences(at) {
			if next, ok := t.apply(at, l.Move); ok && l.Move != m {
				all = append(all, next)
			}
		}
	}
	return all
}

func (t *trace) keyOf(c configuration) string { return t.placeKey(c.symbols(), c.input) }

func (t *trace) recordExtra(at configuration, i int) {
	t.Charge(core.Difference{
		Code: code.ExtraStep, Key: t.keyOf(at), Facts: 1, Pos: t.rows[i].Pos,
		Message: t.Say(phrase.TraceExtra, strconv.Itoa(t.done+1)), Why: t.Say(phrase.TraceOneAction),
	})
	t.lines = append(t.lines, traceLine{row: i, at: t.adopt(at, i), due: at, move: t.written(at, i), presence: extraLine})
}

func (t *trace) recordSkipped(at configuration, count int, pos document.Pos) configuration {
	if count == 0 {
		return at
	}
	d := t.skipped(t.done+1, count, t.SpellMove(t.licences(at)[0].Move))
	d.Key, d.Pos, d.Why = t.keyOf(at), pos, t.Say(phrase.TraceOneAction)
	t.Charge(d)
	return t.omit(at, count, false)
}

// omit goes through steps that the student did not write.
func (t *trace) omit(at configuration, count int, carried bool) configuration {
	for ; count > 0 && len(t.licences(at)) > 0; count-- {
		t.done++
		t.last = t.licences(at)[0].Move
		t.lines = append(t.lines, traceLine{number: t.done, at: at, due: at, move: t.last, presence: omittedLine, carried: carried})
		var ok bool
		if at, ok = t.advance(at); !ok {
			break
		}
	}
	return at
}

// judgeUnfinished charges the steps never done. It is no new mistake to stop at a conflict of one's own table.
func (t *trace) judgeUnfinished(at configuration, pos document.Pos) {
	left := max(t.Facts-t.done, 1)
	if index := t.stepIndex(at); index >= 0 {
		left = t.Facts - index
	}
	cause, next := t.excused, core.Move{Kind: answer.Reject}
	if due := t.licences(at); len(due) > 0 {
		next = due[0].Move
	} else {
		cause = t.astray
	}
	if t.own != nil {
		if actions, blame := t.own.Cell(at.top().row, at.lookahead()); len(actions) != 1 {
			cause = core.FirstCause(cause, blame)
		}
	}
	if kept, blame := t.ruled(at.top().taken, at.lookahead()); slices.Contains(kept, core.Move{Kind: answer.Reject}) {
		cause = core.FirstCause(cause, blame)
	}
	t.recordUnfinished(cause, t.keyOf(at), left, pos, t.SpellMove(next))
	done := t.done
	t.omit(at, left, cause != nil)
	t.done = done + left
}
