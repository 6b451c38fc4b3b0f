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
	if t.reach(at, i, i+1) == i && t.excused == nil {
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
			c.stack[len(c.stack)-1].cause = new(finding)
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

func isSameRow(a, b answer.Step) bool {
	return slices.Equal(a.States, b.States) && slices.Equal(a.Symbols, b.Symbols) && slices.Equal(a.Input, b.Input) && a.Action.Kind == b.Action.Kind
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
	t.record(cause, difference{
		code: code.UnfinishedTrace, key: t.placeKey(at), facts: left, absent: left, pos: pos,
		message: t.say(phrase.TraceUnfinished, t.spellMove(next)), why: t.say(phrase.TraceRunsToEnd),
	})
	done := t.steps
	t.omit(at, left, cause != nil)
	t.steps = done + left
}

// judgeAction judges a row's move from the configurations that it may stand for, the written one first.
func (t *trace) judgeAction(line *traceLine, ways []configuration) []configuration {
	i, at := line.row, ways[0]
	l, ok := t.licensed(at, i)
	for _, other := range ways[1:] {
		if !ok {
			l, ok = t.licensed(other, i)
		}
	}
	if m, found := t.inferred(at, i); found && (!ok || !t.leadsTo(at, l.move, i+1) && !t.isSkipAhead(at, i+1)) {
		l, ok = licence{move: m}, false
	} else if !ok {
		l = licence{move: t.written(at, i)}
	}
	if ok && t.stopsShort(l.move, i) {
		line.move, t.steps = move{}, t.steps-1
		line.presence = unfinishedLine
		return ways
	}
	line.move, t.last, t.excused = l.move, l.move, nil
	t.recordAction(line, l, ok)
	if l.ends() && (ok || i+1 == len(t.rows)) {
		t.doubtSequel(i)
		return nil
	}
	var next []configuration
	for _, c := range ways {
		next = append(next, t.successors(c, l.move, !ok || l.cause != nil)...)
	}
	if len(next) == 0 {
		return ways
	}
	if target := t.rows[i].Action.Target; l.kind == answer.Move && len(next[0].input) < len(at.input) {
		next[0] = t.judgeLabel(next[0], len(next[0].stack)-1, target, line)
	}
	return next
}

// stopsShort reports whether the last row has no action, where one is due. A
// trace of configurations alone need not spell out how it ends.
func (t *trace) stopsShort(due move, i int) bool {
	hasAction := func(row answer.Step) bool { return row.Action.Kind != answer.NoAction }
	return i+1 == len(t.rows) && !hasAction(t.rows[i]) && (!due.ends() || slices.ContainsFunc(t.rows, hasAction))
}

// inferred gives a move that leads from a row without an action to the next row.
func (t *trace) inferred(at configuration, i int) (move, bool) {
	if t.rows[i].Action.Kind != answer.NoAction || i+1 == len(t.rows) {
		return move{}, false
	}
	if shift := (move{kind: answer.Move}); t.leadsTo(at, shift, i+1) {
		return shift, true
	}
	for p, production := range t.grammar.Productions() {
		if m := (move{answer.Reduce, lr.ProdID(p)}); at.endsWith(production.Body) && t.leadsTo(at, m, i+1) {
			return m, true
		}
	}
	return move{}, false
}

// isSkipAhead reports whether a row shows the configuration after the next.
func (t *trace) isSkipAhead(at configuration, i int) bool {
	at, _ = t.advance(at)
	at, _ = t.advance(at)
	return t.shows(at, i)
}

// doubtSequel asks for a person if a trace goes on after its end with anything but the same verdict.
func (t *trace) doubtSequel(i int) {
	for _, row := range t.rows[i+1:] {
		if m := writtenMove(row.Action, t.numbers); m.kind != answer.NoAction && m.kind != t.last.kind {
			t.doubt(code.UnclearAnswer, row.Pos, t.say(phrase.TraceGoesOn))
			return
		}
	}
}

func (t *trace) recordAction(line *traceLine, l licence, licensed bool) {
	at, row := line.at, &t.rows[line.row]
	due := t.licences(at)
	switch {
	case !licensed && (len(due) == 0 || l.kind == answer.NoAction && t.astray != nil):
		t.baffled++
		t.excused = t.astray
		t.recordOffCourse(line, t.astray, 1)
	case licensed && (l.cause == nil || at.top().state == none):
		if t.stepIndex(at) < 0 && t.astray != nil && !line.misread {
			t.recordOffCourse(line, t.astray, 0)
		}
	default:
		line.dueMove, line.carried = due[0].move, licensed
		state := max(at.top().state, 0)
		if at.top().state == none {
			state = max(at.top().taken, 0)
		}
		x := at.lookahead()
		t.astray = t.record(l.cause, difference{
			code: code.WrongAction, key: t.solved.states.states[state].key + symbolName(t.grammar, x) + ":" + moveKey(l.move), facts: 1, pos: row.Pos,
			message: t.say(phrase.TraceWrongAction, strconv.Itoa(t.steps), spellForm(t.grammar, at.symbols()), symbolName(t.grammar, x),
				t.spellMove(due[0].move), t.spellWritten(l.move, row.Action)),
			why: t.whyDue(lr.StateID(state), x),
		})
		if t.excused = t.astray; !licensed {
			t.baffled++
		}
	}
}

func moveKey(m move) string { return strconv.Itoa(int(m.kind)) + "," + strconv.Itoa(int(m.prod)) }

// recordOffCourse records a step that the solution does not have, and that is no
// new mistake. One that cannot be checked at all counts as never done.
func (t *trace) recordOffCourse(line *traceLine, cause *finding, absent int) {
	line.offCourse = true
	d := difference{code: code.OffCourse, facts: 1, absent: absent, pos: t.rows[line.row].Pos}
	t.recordIn(strconv.Itoa(t.steps), cause, d, func(steps string, count int) string {
		return t.sayOf(count, phrase.TraceOffCourse, phrase.TraceOffCourses, steps)
	})
}

func (t *trace) whyDue(state lr.StateID, x lr.Symbol) string {
	due := t.rightMoves(int(state), x)
	if x != answer.Foreign {
		if rivals := movesOf(t.solved.plain.Actions(state, x)); len(rivals) > len(due) {
			return t.whyKept(rivals, x, due[0])
		}
	}
	return t.whyMove(t.solved.plain.Automaton().States[state], x, due[0])
}
