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

// judgeConfiguration judges a row's stack and input. It gives the configuration
// that the row shows and, if that is wrong, the one that was due.
func (t *trace) judgeConfiguration(line *traceLine) []configuration {
	i, due := line.row, line.due
	if !t.fits(due, i) {
		t.recordMisfit(t.misfit(due, i))
		line.at, line.misread, line.carried = t.adopt(due, i), true, t.excused != nil
		for j := range line.at.stack {
			if e := &line.at.stack[j]; e.state == core.None || e.state != e.taken {
				e.cause = t.astray
			}
		}
		hasOtherInput := i == 0 && !t.fitsInput(due, i) && t.fitsStack(due, i)
		if hasOtherInput && len(t.Doubts) == 0 {
			t.doubtInput(t.rows[i].Input, t.rows[i].Pos)
		}
		return []configuration{line.at, due}
	}
	line.at = due
	labels := t.rows[i].States
	for j, label := range labels {
		line.at = t.judgeLabel(line.at, len(due.stack)-len(labels)+j, label, line)
	}
	// A label on the stack outweighs the target of the shift that put it there.
	mayVote := t.names == nil && len(labels) > 0
	if top := line.at.top(); mayVote && top.label != "" && top.state != core.None {
		t.votes = core.CastVote(t.votes, core.LabelVote{Label: top.label, State: lr.StateID(top.state), Weight: 1})
	}
	return []configuration{line.at}
}

func (t *trace) misfit(due configuration, i int) core.Difference {
	row, step := &t.rows[i], strconv.Itoa(t.done)
	d := core.Difference{Code: code.WrongStack, Key: t.keyOf(due), Facts: 1, Pos: row.Pos, Why: t.Say(phrase.TraceStartsEmpty)}
	switch {
	case t.fitsStack(due, i):
		d.Code, d.Message = code.WrongInput, t.Say(phrase.TraceWrongInput, step, t.spellInput(due.input), t.spellInput(row.Input))
	case row.HasSymbols && !slices.Equal(row.Symbols, due.symbols()):
		d.Message = t.Say(phrase.TraceWrongStack, step, core.SpellForm(t.Grammar, due.symbols()), core.SpellForm(t.Grammar, row.Symbols))
	default:
		d.Message = t.Say(phrase.TraceWrongStack, step, t.spellStates(due, false), spellLabels(row.States))
	}
	if t.last.Kind == answer.Move {
		d.Why = t.Say(phrase.TraceShiftDoes)
	} else if t.last.Prod > 0 {
		d.Why = t.Say(phrase.TraceReduceDoes, t.Grammar.ProductionString(t.last.Prod))
	}
	return d
}

// adopt gives the configuration that a row shows, taking from the due one what it leaves unsaid.
func (t *trace) adopt(due configuration, i int) configuration {
	row := &t.rows[i]
	at := configuration{due.stack[:1], due.input}
	if !t.fitsInput(due, i) {
		at.input = inputMeant(row.Input, due.input, t.peeks)
	}
	for j, x := range t.shownSymbols(due, row) {
		agreesSoFar := len(at.stack) == j+1 && j+1 < len(due.stack) && at.stack[j] == due.stack[j]
		if agreesSoFar && due.stack[j+1].symbol == x {
			at.stack = due.stack[:j+2]
		} else {
			at.stack = t.push(at.stack, x)
		}
	}
	at.stack = slices.Clone(at.stack)
	// What a slip leaves on top is still meant as it would have been.
	for j, k := len(at.stack)-1, len(due.stack)-1; j > 0 && k > 0 && at.stack[j].symbol == due.stack[k].symbol; j, k = j-1, k-1 {
		if at.stack[j].taken == core.None {
			at.stack[j].taken = due.stack[k].taken
		}
	}
	for j := 1; j <= min(len(row.States), len(at.stack)); j++ {
		at.stack[len(at.stack)-j] = t.relabel(at.stack[len(at.stack)-j], row.States[len(row.States)-j])
	}
	return at
}

// shownSymbols gives the symbols of a row's stack: those written, or those that lead to its states.
func (t *trace) shownSymbols(due configuration, row *answer.Step) []lr.Symbol {
	switch {
	case row.HasSymbols:
		return row.Symbols
	case row.TopOnly || len(row.States) == 0 || len(row.States) == len(due.stack):
		return due.symbols()
	}
	symbols := make([]lr.Symbol, len(row.States)-1)
	for j, label := range row.States[1:] {
		switch role := t.names.Role(label); {
		case j+1 < len(due.stack) && due.stack[j+1].label == label:
			symbols[j] = due.stack[j+1].symbol
		case role > 0:
			symbols[j] = t.solved.states.States[role].Into[0].Symbol
		case j+1 == len(symbols) && len(due.stack) > 1:
			symbols[j] = due.top().symbol
		default:
			symbols[j] = answer.Foreign
		}
	}
	return symbols
}

// judgeLabel judges the label written for an entry of the stack, and puts it there.
func (t *trace) judgeLabel(c configuration, j int, label answer.Label, line *traceLine) configuration {
	before := c.stack[j]
	if label == "" || label == before.label {
		return c
	}
	e := t.relabel(before, label)
	switch {
	case t.names == nil:
		if e.state != core.None {
			t.votes = core.CastVote(t.votes, core.LabelVote{Label: label, State: lr.StateID(e.state), Weight: 1})
		}
	case e.state != core.None && t.names.Role(label) == e.state:
		e.cause = nil
	case e.state == core.None && t.mayLabel(before, label):
	case t.mayLabel(before, label):
		e.cause = t.Record(before.cause, t.wrongLabel(c, j, label, line)).Cause
	default:
		e.cause = t.Charge(t.wrongLabel(c, j, label, line))
		t.astray, line.mislabelled = e.cause, true
	}
	c.stack = slices.Clone(c.stack)
	c.stack[j] = e
	return c
}

func (t *trace) wrongLabel(c configuration, j int, label answer.Label, line *traceLine) core.Difference {
	e, states := c.stack[j], t.solved.states.States
	due := e.state
	if due == core.None {
		due = e.taken
	}
	step, name := strconv.Itoa(t.done), t.names.Name(lr.StateID(due))
	d := core.Difference{
		Code: code.WrongState, Key: states[due].Key, Facts: 1, Pos: t.rows[line.row].Pos,
		Message: t.Say(phrase.TraceWrongStart, step, name, t.names.Written(label)),
	}
	if j > 0 {
		d.Message = t.Say(phrase.TraceWrongState, step, t.stateName(c.stack[j-1], false), core.SymbolName(t.Grammar, e.symbol), name, t.names.Written(label))
		d.Why = t.Say(phrase.TransitionGives, t.stateName(c.stack[j-1], false), core.SymbolName(t.Grammar, e.symbol), core.SpellKernel(t.Sheet, &states[due]))
	}
	if role := t.names.Role(label); role > 0 {
		d.Why = core.Sentences(d.Why, t.Say(phrase.TraceNamedElsewhere, t.names.Written(label), states[role].Prefix))
	}
	return d
}
