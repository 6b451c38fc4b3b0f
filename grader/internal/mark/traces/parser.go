package traces

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/lr"
)

// A configuration is where the student's parser stands. Its stack is never changed in place.
type configuration struct {
	stack []stackEntry // the bottom one has no symbol
	input []lr.Symbol
}

// A stackEntry is a symbol on the stack, with three opinions of the state above it.
type stackEntry struct {
	symbol lr.Symbol
	state  int           // where the symbols up to here lead, or none
	taken  int           // the state that the student takes it for, or none
	row    answer.Label  // its row in the student's own table
	label  answer.Label  // as last written, if it was
	cause  *core.Finding // the mistake for which the three disagree, or the label is wrong
}

// A licence is a move that is no new mistake.
type licence struct {
	core.Move
	cause *core.Finding // the mistake that leads to it; nil if the solution's table has it
}

func (c configuration) top() stackEntry { return c.stack[len(c.stack)-1] }

func (c configuration) lookahead() lr.Symbol { return core.FirstOrEnd(c.input) }

func (c configuration) symbols() []lr.Symbol {
	symbols := make([]lr.Symbol, len(c.stack)-1)
	for i := range symbols {
		symbols[i] = c.stack[i+1].symbol
	}
	return symbols
}

func (c configuration) endsWith(symbols []lr.Symbol) bool {
	from := len(c.stack) - len(symbols)
	return from > 0 && slices.EqualFunc(c.stack[from:], symbols, func(e stackEntry, x lr.Symbol) bool { return e.symbol == x })
}

func (t *trace) start() configuration {
	var bottom stackEntry
	if t.own != nil {
		bottom.row = t.own.Start
	}
	return configuration{[]stackEntry{bottom}, t.Question.Input}
}

func (t *trace) push(stack []stackEntry, x lr.Symbol) []stackEntry {
	below := stack[len(stack)-1]
	e := stackEntry{symbol: x, state: t.solved.states.Next(below.state, x), taken: t.solved.states.Next(below.taken, x)}
	if e.taken != e.state {
		e.cause = below.cause
	}
	if t.own != nil {
		e.row, _ = t.own.Target(below.row, x)
		_, cause := t.own.Cell(below.row, x)
		if e.state == core.None || t.own.Role(e.row) != e.state {
			e.cause = core.FirstCause(e.cause, cause, below.cause)
		}
	}
	return append(slices.Clip(stack), e)
}

// apply makes a move, if it can be made at all.
func (t *trace) apply(c configuration, m core.Move) (configuration, bool) {
	switch {
	case m.Kind == answer.Move && len(c.input) > 0:
		return configuration{t.push(c.stack, c.input[0]), c.input[1:]}, true
	case m.Kind == answer.Reduce && m.Prod > 0:
		if p := t.Grammar.Productions()[m.Prod]; len(p.Body) < len(c.stack) {
			return configuration{t.push(c.stack[:len(c.stack)-len(p.Body)], p.Head), c.input}, true
		}
	}
	return c, false
}

// rightMoves gives the moves of a state of the solution, which may be none.
func (t *trace) rightMoves(state int, x lr.Symbol) []core.Move {
	switch {
	case state == core.None:
		return nil
	case x == answer.Foreign:
		return core.MovesOf(nil)
	}
	return core.MovesOf(t.solved.table.Actions(lr.StateID(state), x))
}

// licences lists the right moves, and then those that the student's mistakes lead to.
func (t *trace) licences(c configuration) []licence {
	top, x := c.top(), c.lookahead()
	var all []licence
	add := func(moves []core.Move, cause *core.Finding) {
		for _, m := range moves {
			all = append(all, licence{m, cause})
		}
	}
	add(t.rightMoves(top.state, x), nil)
	if top.cause != nil {
		add(t.rightMoves(top.taken, x), top.cause)
	}
	if t.own != nil {
		isDiverted := top.cause != nil && (top.taken != core.None || top.row != "")
		if actions, cause := t.own.Cell(top.row, x); cause != nil || isDiverted {
			add(core.OwnMoves(actions), core.FirstCause(top.cause, cause))
		}
	}
	add(t.ruled(top.taken, x))
	return all
}

// written gives the move of a row. A shift of the end marker is a way to accept.
// In a grammar that needs no added production, a student may accept in place of
// the last reduction, if the stack shows that they did not just skip it, and their own table does not have it.
func (t *trace) written(c configuration, i int) core.Move {
	m := core.WrittenMove(t.rows[i].Action, t.numbers)
	due := t.rightMoves(c.top().state, c.lookahead())
	if len(due) == 0 || len(c.input) > 0 {
		return m
	}
	p := t.Grammar.Productions()[due[0].Prod]
	acceptsOnStack := t.rows[i].Action.Kind == answer.Accept && (t.rows[i].HasSymbols || len(t.rows[i].States) > 1)
	switch last := due[0].Kind == answer.Reduce && p.Head == t.Grammar.Start(); {
	case m.Kind == answer.Move && due[0].Kind == answer.Accept:
		return due[0]
	case acceptsOnStack && last && core.MayGoUnaugmented(t.Grammar) && !t.ownTableReduces(c):
		return core.Move{Kind: answer.Accept, Prod: due[0].Prod}
	}
	return m
}

// licensed gives the move of a row if it is no new mistake. Where the row leaves
// the move open, it takes the one that leads to the next row.
func (t *trace) licensed(c configuration, i int) (licence, bool) {
	m := t.written(c, i)
	if m.Kind == answer.Accept && m.Prod != 0 {
		return licence{Move: m}, true
	}
	all := slices.DeleteFunc(t.licences(c), func(l licence) bool { return m.Kind != answer.NoAction && !m.Means(l.Move) })
	if len(all) == 0 {
		return licence{}, false
	}
	goesOn := i+1 < len(t.rows)
	at := slices.IndexFunc(all, func(l licence) bool {
		if !goesOn {
			return l.Ends()
		}
		return len(all) > 1 && t.leadsTo(c, l.Move, i+1)
	})
	l := all[max(at, 0)]
	return l, m.Kind != answer.NoAction || l.Kind != answer.Reject || !goesOn
}

func (t *trace) leadsTo(c configuration, m core.Move, i int) bool {
	next, ok := t.apply(c, m)
	return ok && t.fits(next, i)
}

// fits reports whether a row shows a configuration, labels aside.
func (t *trace) fits(c configuration, i int) bool { return t.fitsStack(c, i) && t.fitsInput(c, i) }

func (t *trace) fitsStack(c configuration, i int) bool {
	row := &t.rows[i]
	if row.HasSymbols && (len(row.Symbols) != len(c.stack)-1 || !c.endsWith(row.Symbols)) {
		return false
	}
	return row.TopOnly || len(row.States) == 0 || len(row.States) == len(c.stack)
}

func (t *trace) fitsInput(c configuration, i int) bool {
	return !t.rows[i].HasInput || slices.Equal(t.rows[i].Input, inputShown(c.input, t.peeks))
}

// shows is fits, with a label on top that is no new mistake.
func (t *trace) shows(c configuration, i int) bool {
	labels := t.rows[i].States
	return t.fits(c, i) && (len(labels) == 0 || t.mayLabel(c.top(), labels[len(labels)-1]))
}

// agreesWithVotes reports whether a label is in keeping with the rows so far.
func (t *trace) agreesWithVotes(label answer.Label, state int) bool {
	agrees := true
	for _, v := range t.votes {
		if v.Label == label && int(v.State) == state {
			return true
		}
		agrees = agrees && v.Label != label && int(v.State) != state
	}
	return agrees
}

func (t *trace) mayLabel(e stackEntry, label answer.Label) bool {
	switch role := t.names.Role(label); {
	case label == "" || label == e.label:
		return true
	case e.state == core.None && (e.taken == core.None || role == core.None):
		return true
	case t.names == nil:
		return t.agreesWithVotes(label, e.state)
	case role != core.None && (role == e.state || role == e.taken):
		return true
	}
	return t.usesOwnLabels() && label == e.row && e.cause != nil
}

func (t *trace) usesOwnLabels() bool {
	return t.own != nil && t.base != nil && t.base.Role(t.own.Start) == 0
}

// relabel gives an entry the label that the student wrote, and with it their idea of its state.
func (t *trace) relabel(e stackEntry, label answer.Label) stackEntry {
	if label == "" {
		return e
	}
	if e.label = label; t.names == nil {
		return e
	}
	if role := t.names.Role(label); role != core.None {
		e.taken = role
	}
	if t.usesOwnLabels() && t.own.Row(label) != nil {
		e.row = label
	} else if t.own != nil {
		e.row, _ = t.own.Label(lr.StateID(e.taken))
	}
	return e
}

// reach gives the first row, from row i on, that would be a new mistake. A
// trace that comes to a proper end reaches further than one that just stops.
func (t *trace) reach(c configuration, i, limit int) int {
	for ; i < min(len(t.rows), limit); i++ {
		l, ok := t.licensed(c, i)
		if !ok || !t.shows(c, i) {
			break
		}
		if l.Ends() {
			return i + 1 + core.OneIf(i+1 == len(t.rows))
		}
		c, _ = t.apply(c, l.Move)
	}
	return i
}

// stepIndex gives the step of the solution that has a configuration, or -1.
func (t *trace) stepIndex(c configuration) int {
	input := t.Question.Input
	return slices.IndexFunc(t.solved.steps, func(step lr.Step) bool {
		sameSizes := len(input)-step.Pos == len(c.input) && len(step.Symbols) == len(c.stack)-1
		return sameSizes && c.endsWith(step.Symbols) && slices.Equal(input[step.Pos:], c.input)
	})
}

// ruled gives the moves that an earlier answer wrongly keeps for a state, which may be none.
func (t *trace) ruled(state int, x lr.Symbol) ([]core.Move, *core.Finding) {
	due := t.rightMoves(state, x)
	if len(due) != 1 || x == answer.Foreign || len(t.solved.plain.Actions(lr.StateID(state), x)) < 2 {
		return nil, nil
	}
	return t.Work.Ruling(t.solved.states, state, x, due[0])
}

// ownTableReduces reports whether the student's own table has just a reduction in a configuration.
func (t *trace) ownTableReduces(c configuration) bool {
	if t.own == nil {
		return false
	}
	actions, _ := t.own.Cell(c.top().row, c.lookahead())
	moves := core.OwnMoves(actions)
	return len(moves) == 1 && moves[0].Kind == answer.Reduce
}

// hasAugmented reports whether the student's own states have the added production, so that accepting in place of the last reduction is not their convention.
func (t *trace) hasAugmented() bool {
	isAdded := func(item answer.Item) bool { return item.Prod == 0 }
	return slices.ContainsFunc(t.Work.Exercise.Answers, func(a answer.Answer) bool {
		c, ok := a.Value.(*answer.Collection)
		return ok && !t.Answer.Exact && slices.ContainsFunc(c.States, func(s answer.State) bool { return slices.ContainsFunc(s.Items, isAdded) })
	})
}
