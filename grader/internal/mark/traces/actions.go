package traces

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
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
	isBelied := func() bool { return !t.leadsTo(at, l.Move, i+1) && !t.isSkipAhead(at, i+1) }
	if m, found := t.inferred(at, i); found && (!ok || isBelied()) {
		l, ok = licence{Move: m}, false
	} else if !ok {
		l = licence{Move: t.written(at, i)}
	}
	if ok && t.stopsShort(l.Move, i) {
		line.move, t.done = core.Move{}, t.done-1
		line.presence = unfinishedLine
		return ways
	}
	if acceptsEarly := l.Kind == answer.Accept && l.Prod != 0; acceptsEarly && t.hasAugmented() {
		t.Doubt(code.UnclearAnswer, t.rows[i].Pos, t.Say(phrase.TraceAcceptsEarly))
	}
	line.move, t.last, t.excused = l.Move, l.Move, nil
	t.recordAction(line, l, ok)
	if l.Ends() && (ok || i+1 == len(t.rows)) {
		t.doubtSequel(i)
		return nil
	}
	var next []configuration
	for _, c := range ways {
		next = append(next, t.successors(c, l.Move, !ok || l.cause != nil)...)
	}
	if len(next) == 0 {
		return ways
	}
	if target := t.rows[i].Action.Target; l.Kind == answer.Move && len(next[0].input) < len(at.input) {
		next[0] = t.judgeLabel(next[0], len(next[0].stack)-1, target, line)
		if due := t.stateName(next[0].top(), true); target != "" && due != string(target) {
			line.target, line.dueTarget = " "+string(target), " "+due
		}
	}
	return next
}

// stopsShort reports whether the last row has no action, where one is due. A
// trace of configurations alone need not spell out how it ends.
func (t *trace) stopsShort(due core.Move, i int) bool {
	hasAction := func(row answer.Step) bool { return row.Action.Kind != answer.NoAction }
	endsUnsaid := i+1 == len(t.rows) && !hasAction(t.rows[i])
	return endsUnsaid && (!due.Ends() || slices.ContainsFunc(t.rows, hasAction))
}

// inferred gives a move that leads from a row without an action to the next row.
func (t *trace) inferred(at configuration, i int) (core.Move, bool) {
	if t.rows[i].Action.Kind != answer.NoAction || i+1 == len(t.rows) || t.repeats(i+1) {
		return core.Move{}, false
	}
	if shift := (core.Move{Kind: answer.Move}); t.leadsTo(at, shift, i+1) {
		return shift, true
	}
	for p, production := range t.Grammar.Productions() {
		if m := (core.Move{Kind: answer.Reduce, Prod: lr.ProdID(p)}); at.endsWith(production.Body) && t.leadsTo(at, m, i+1) {
			return m, true
		}
	}
	return core.Move{}, false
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
		if isSequel(core.WrittenMove(row.Action, t.numbers).Kind, t.last.Kind) {
			t.judgeSequel(row.Pos)
			return
		}
	}
}

func (t *trace) recordAction(line *traceLine, l licence, licensed bool) {
	at, row := line.at, &t.rows[line.row]
	due := t.licences(at)
	isAdrift := l.Kind == answer.NoAction && t.astray != nil
	switch {
	case !licensed && (len(due) == 0 || isAdrift):
		t.baffled++
		t.excused = t.astray
		line.offCourse = true
		t.recordOffCourse(t.done, row.Pos, true)
	case licensed && (l.cause == nil || at.top().state == core.None):
		if t.stepIndex(at) < 0 && t.astray != nil && !line.misread {
			line.offCourse = true
			t.recordOffCourse(t.done, row.Pos, false)
		}
	default:
		line.dueMove, line.carried = due[0].Move, licensed
		state := max(at.top().state, 0)
		if at.top().state == core.None {
			state = max(at.top().taken, 0)
		}
		x := at.lookahead()
		t.astray = t.Record(l.cause, core.Difference{
			Code: code.WrongAction, Key: t.solved.states.States[state].Key + core.SymbolName(t.Grammar, x) + ":" + core.MoveKey(l.Move), Facts: 1, Pos: row.Pos,
			Message: t.Say(phrase.TraceWrongAction, strconv.Itoa(t.done), core.SpellForm(t.Grammar, at.symbols()), core.SymbolName(t.Grammar, x),
				t.SpellMove(due[0].Move), t.SpellWritten(l.Move, row.Action)),
			Why: t.whyDue(lr.StateID(state), x),
		}).Cause
		if t.excused = t.astray; !licensed {
			t.baffled++
		}
	}
}

func (t *trace) whyDue(state lr.StateID, x lr.Symbol) string {
	due := t.rightMoves(int(state), x)
	if x != answer.Foreign {
		if rivals := core.MovesOf(t.solved.plain.Actions(state, x)); len(rivals) > len(due) {
			return t.WhyKept(rivals, x, due[0])
		}
	}
	return t.WhyMove(t.solved.plain.Automaton().States[state], x, due[0])
}
