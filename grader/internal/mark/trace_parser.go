package mark

import (
	"slices"

	"lrgrade/grader/internal/answer"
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
	state  int          // where the symbols up to here lead, or none
	taken  int          // the state that the student takes it for, or none
	row    answer.Label // its row in the student's own table
	label  answer.Label // as last written, if it was
	cause  *finding     // the mistake for which the three disagree, or the label is wrong
}

// A licence is a move that is no new mistake.
type licence struct {
	move
	cause *finding // the mistake that leads to it; nil if the solution's table has it
}

func (c configuration) top() stackEntry { return c.stack[len(c.stack)-1] }

func (c configuration) lookahead() lr.Symbol {
	if len(c.input) == 0 {
		return lr.End
	}
	return c.input[0]
}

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
		bottom.row = t.own.start
	}
	return configuration{[]stackEntry{bottom}, t.question.Input}
}

func (t *trace) push(stack []stackEntry, x lr.Symbol) []stackEntry {
	below := stack[len(stack)-1]
	e := stackEntry{symbol: x, state: t.solved.states.next(below.state, x), taken: t.solved.states.next(below.taken, x)}
	if e.taken != e.state {
		e.cause = below.cause
	}
	if t.own != nil {
		actions, cause := t.own.cell(below.row, x)
		at := slices.IndexFunc(actions, func(a ownAction) bool { return a.kind == answer.Move })
		if at >= 0 {
			e.row = actions[at].target
		}
		if e.state == none || t.own.role(e.row) != e.state {
			e.cause = firstCause(e.cause, cause, below.cause)
		}
	}
	return append(slices.Clip(stack), e)
}

// apply makes a move, if it can be made at all.
func (t *trace) apply(c configuration, m move) (configuration, bool) {
	switch {
	case m.kind == answer.Move && len(c.input) > 0:
		return configuration{t.push(c.stack, c.input[0]), c.input[1:]}, true
	case m.kind == answer.Reduce && m.prod > 0:
		if p := t.grammar.Productions()[m.prod]; len(p.Body) < len(c.stack) {
			return configuration{t.push(c.stack[:len(c.stack)-len(p.Body)], p.Head), c.input}, true
		}
	}
	return c, false
}

// rightMoves gives the moves of a state of the solution, which may be none.
func (t *trace) rightMoves(state int, x lr.Symbol) []move {
	switch {
	case state == none:
		return nil
	case x == answer.Foreign:
		return movesOf(nil)
	}
	return movesOf(t.solved.table.Actions(lr.StateID(state), x))
}

// licences lists the right moves, and then those that the student's mistakes lead to.
func (t *trace) licences(c configuration) []licence {
	top, x := c.top(), c.lookahead()
	var all []licence
	add := func(moves []move, cause *finding) {
		for _, m := range moves {
			all = append(all, licence{m, cause})
		}
	}
	add(t.rightMoves(top.state, x), nil)
	if top.cause != nil {
		add(t.rightMoves(top.taken, x), top.cause)
	}
	if t.own != nil {
		if actions, cause := t.own.cell(top.row, x); cause != nil || top.cause != nil && (top.taken != none || top.row != "") {
			add(ownMoves(actions), firstCause(top.cause, cause))
		}
	}
	add(t.ruled(top.taken, x))
	return all
}

// written gives the move of a row. A shift of the end marker is a way to accept.
// In a grammar that needs no added production, a student may accept in place of
// the last reduction, if the stack shows that they did not just skip it.
func (t *trace) written(c configuration, i int) move {
	m := writtenMove(t.rows[i].Action, t.numbers)
	due := t.rightMoves(c.top().state, c.lookahead())
	if len(due) == 0 || len(c.input) > 0 {
		return m
	}
	p := t.grammar.Productions()[due[0].prod]
	switch last := due[0].kind == answer.Reduce && p.Head == t.grammar.Start(); {
	case m.kind == answer.Move && due[0].kind == answer.Accept:
		return due[0]
	case t.rows[i].Action.Kind == answer.Accept && last && (t.rows[i].HasSymbols || len(t.rows[i].States) > 1) && mayGoUnaugmented(t.grammar):
		return move{answer.Accept, due[0].prod}
	}
	return m
}

// licensed gives the move of a row if it is no new mistake. Where the row leaves
// the move open, it takes the one that leads to the next row.
func (t *trace) licensed(c configuration, i int) (licence, bool) {
	m := t.written(c, i)
	if m.kind == answer.Accept && m.prod != 0 {
		return licence{move: m}, true
	}
	all := slices.DeleteFunc(t.licences(c), func(l licence) bool { return m.kind != answer.NoAction && !m.means(l.move) })
	if len(all) == 0 {
		return licence{}, false
	}
	goesOn := i+1 < len(t.rows)
	at := slices.IndexFunc(all, func(l licence) bool {
		if !goesOn {
			return l.ends()
		}
		return len(all) > 1 && t.leadsTo(c, l.move, i+1)
	})
	l := all[max(at, 0)]
	return l, m.kind != answer.NoAction || l.kind != answer.Reject || !goesOn
}

func (t *trace) leadsTo(c configuration, m move, i int) bool {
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
	shown := c.input
	if t.peeks {
		shown = shown[:min(len(shown), 1)]
	}
	return !t.rows[i].HasInput || slices.Equal(t.rows[i].Input, shown)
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
		if v.label == label && int(v.state) == state {
			return true
		}
		agrees = agrees && v.label != label && int(v.state) != state
	}
	return agrees
}

func (t *trace) mayLabel(e stackEntry, label answer.Label) bool {
	switch role := t.names.role(label); {
	case label == "" || label == e.label, e.state == none && (e.taken == none || role == none):
		return true
	case t.names == nil:
		return t.agreesWithVotes(label, e.state)
	case role != none && (role == e.state || role == e.taken):
		return true
	}
	return t.usesOwnLabels() && label == e.row && e.cause != nil
}

func (t *trace) usesOwnLabels() bool {
	return t.own != nil && t.base != nil && t.base.role(t.own.start) == 0
}

// relabel gives an entry the label that the student wrote, and with it their idea of its state.
func (t *trace) relabel(e stackEntry, label answer.Label) stackEntry {
	if label == "" {
		return e
	}
	if e.label = label; t.names == nil {
		return e
	}
	if role := t.names.role(label); role != none {
		e.taken = role
	}
	if t.usesOwnLabels() && t.own.row(label) != nil {
		e.row = label
	} else if t.own != nil {
		e.row, _ = t.own.label(lr.StateID(e.taken))
	}
	return e
}

// horizon is how many rows ahead an explanation is tested.
const horizon = 12

// reach gives the first row, from row i on, that would be a new mistake. A
// trace that comes to a proper end reaches further than one that just stops.
func (t *trace) reach(c configuration, i, limit int) int {
	for ; i < min(len(t.rows), limit); i++ {
		l, ok := t.licensed(c, i)
		if !ok || !t.shows(c, i) {
			break
		}
		if l.ends() {
			return i + 1 + oneIf(i+1 == len(t.rows))
		}
		c, _ = t.apply(c, l.move)
	}
	return i
}

// stepIndex gives the step of the solution that has a configuration, or -1.
func (t *trace) stepIndex(c configuration) int {
	input := t.question.Input
	return slices.IndexFunc(t.solved.steps, func(step lr.Step) bool {
		return len(input)-step.Pos == len(c.input) && len(step.Symbols) == len(c.stack)-1 && c.endsWith(step.Symbols) && slices.Equal(input[step.Pos:], c.input)
	})
}
