package mark

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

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
		if due := t.stateName(next[0].top(), true); target != "" && due != string(target) {
			line.target, line.dueTarget = " "+string(target), " "+due
		}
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
	if t.rows[i].Action.Kind != answer.NoAction || i+1 == len(t.rows) || t.repeats(i+1) {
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
