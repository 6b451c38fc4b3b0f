package traces

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/lr"
)

// tidy leaves one step for each shift and reduction, with its own action and its states apart.
func tidy(page *ink.Page, run []step, piece *ink.Piece) []answer.Step {
	turnStacks(run)
	partStates(run, page.RowNames)
	inferVerbs(page, run, piece)
	run = moveActionsUp(run)
	guessMixed(page, run, piece)
	implyAccept(page, run)
	dropShiftedDigits(page.Grammar, run)
	doubtRepeated(run, piece)
	hasSymbols := slices.ContainsFunc(run, func(s step) bool { return len(s.Symbols) > 0 })
	topOnly := len(run) > 1 && !slices.ContainsFunc(run, func(s step) bool { return len(s.States) > 1 })
	var steps []answer.Step
	for _, s := range wholeSteps(page.Grammar, run, piece) {
		var last *answer.Step
		if len(steps) > 0 {
			last = &steps[len(steps)-1]
		}
		followsConfiguration := last != nil && (last.HasInput || len(last.States) > 0)
		isActionAlone := followsConfiguration && !s.isConfiguration()
		switch {
		case isActionAlone && last.Action.Kind == answer.NoAction:
			last.Action = s.Action
		case isActionAlone && ends(*last):
		case isActionAlone:
			steps = append(steps, s.Step)
		case last != nil && s.Action.Kind == answer.Accept && onlyConfirms(page.Grammar, *last, s.Step):
			last.Action = s.Action
		default:
			s.HasSymbols, s.TopOnly = hasSymbols, topOnly && len(s.States) == 1
			steps = append(steps, s.Step)
		}
	}
	return steps
}

// guessMixed makes a guess of an action that was picked from several, if the rows show another kind.
func guessMixed(page *ink.Page, run []step, piece *ink.Piece) {
	for i, s := range run {
		if s.mixed && !s.isGoto && shown(page, run, i) != s.Action.Kind {
			piece.Guess(s.Pos, s.Action.Text)
		}
	}
}

// implyAccept ends a run that names only its reductions, if it stops where the parser accepts: it leaves that unsaid as it does its shifts.
func implyAccept(page *ink.Page, run []step) {
	last, reduces := &run[len(run)-1], false
	for _, s := range run {
		if s.Action.Kind != answer.NoAction && s.Action.Kind != answer.Reduce {
			return
		}
		reduces = reduces || s.Action.Kind == answer.Reduce
	}
	isOpen := last.Action.Kind == answer.NoAction && last.HasInput
	if reduces && isOpen && shown(page, run, len(run)-1) == answer.Accept {
		last.Action.Kind = answer.Accept
	}
}

func (s step) isConfiguration() bool { return s.HasInput || len(s.States)+len(s.Symbols) > 0 }

// wholeSteps leaves out the rows that are the second half of a reduction.
func wholeSteps(g *lr.Grammar, run []step, piece *ink.Piece) (whole []step) {
	habitual, peeks := showsHalves(g, run), showsOneSymbol(run)
	for i, s := range run {
		before := answer.Reduce
		if len(whole) > 0 {
			before = whole[len(whole)-1].Action.Kind
		}
		isFull := s.HasInput && len(s.Symbols) > 0 && len(s.States) == len(s.Symbols)+1
		if s.isGoto && before == answer.NoAction && isFull {
			// With no reduction before it, the goto is the tail of an action that was not understood.
			s.Action, s.isGoto = answer.Action{}, false
		}
		mayFollow := before != answer.Move || !s.HasInput
		isGoto := s.isGoto && mayFollow && !shifts(run, i)
		movesInPlace := s.Action.Kind == answer.Move && s.HasInput && !peeks
		mayBeHalf := movesInPlace || s.Action.Kind == answer.NoAction && habitual
		isPopped := mayBeHalf && isHalfWay(run, i)
		if !s.pending && !isGoto && !isPopped {
			whole = append(whole, s)
		} else if i+1 < len(run) && !s.leadsInto(run[i+1]) {
			piece.Doubt(answer.Ambiguous, s.Pos, s.Action.Text) // it will not be marked, so it must say nothing new
		}
	}
	return whole
}

// showsOneSymbol reports whether the rows have just the next symbol of a longer input, so that a shift need not change it.
func showsOneSymbol(run []step) bool {
	first := run[0].Input
	changes := slices.ContainsFunc(run, func(s step) bool { return len(s.Input) == 1 && !slices.Equal(s.Input, first) })
	return changes && !slices.ContainsFunc(run, func(s step) bool { return len(s.Input) > 1 })
}

// leadsInto reports whether half a step agrees with the row after it: in its stack, and in the state that it goes to.
func (s step) leadsInto(next step) bool {
	if len(next.States) < 2 {
		return true
	}
	goesThere := s.Action.Target == "" || s.Action.Target == next.top()
	return goesThere && isUnder(s, next)
}

func (s step) top() answer.Label { return s.States[len(s.States)-1] }

// isUnder reports whether the states of one stack are the bottom of another.
func isUnder(s, other step) bool {
	return len(other.States) >= len(s.States) && slices.Equal(other.States[:len(s.States)], s.States)
}

// shifts reports whether the input shrinks after a row.
func shifts(run []step, i int) bool {
	return i+1 < len(run) && run[i+1].HasInput && len(run[i+1].Input) < len(run[i].Input)
}

// isHalfWay reports whether a row shows the stack in the middle of a reduction: popped, or with the left side and no state for it.
func isHalfWay(run []step, i int) bool {
	if i < 1 || i+1 >= len(run) || len(run[i].States) == 0 {
		return false
	}
	before, here, after := run[i-1], run[i], run[i+1]
	pushesOne := len(after.States) == len(here.States)+1 && slices.Equal(after.Input, here.Input)
	isPopped := isUnder(here, before) && before.Action.Kind != answer.Move
	return isPopped && pushesOne && isUnder(here, after)
}

// showsHalves reports whether rows that look half-way are so. A reduction by an ε-production can look the same, but seldom.
func showsHalves(g *lr.Grammar, run []step) bool {
	halves, others := 0, 0
	for i := range run {
		if isHalfWay(run, i) {
			halves++
		} else if !shifts(run, i) {
			others++
		}
	}
	return 4*halves >= others || !slices.ContainsFunc(g.Productions(), func(p lr.Production) bool { return len(p.Body) == 0 })
}

// doubtRepeated doubts a state that is said twice in two ways: as a goto or a top, and in the stack. Only the stack is marked.
func doubtRepeated(run []step, piece *ink.Piece) {
	for i, s := range run {
		if s.saidTop != "" && len(s.States) > 0 && s.top() != s.saidTop {
			piece.Doubt(answer.Ambiguous, s.Pos, string(s.saidTop))
		}
		if s.leadsTo == nil || i+1 == len(run) || isHalfWay(run, i+1) {
			continue
		}
		if next := run[i+1]; len(next.States) > 1 && !slices.Contains(s.leadsTo, next.top()) {
			piece.Doubt(answer.Ambiguous, s.Pos, string(s.leadsTo[len(s.leadsTo)-1]))
		}
	}
}

// dropShiftedDigits takes the 0 of "shift 0" for no state, where every shift just repeats its terminal.
func dropShiftedDigits(g *lr.Grammar, run []step) {
	if slices.ContainsFunc(run, func(s step) bool {
		repeats := len(s.Input) > 0 && string(s.Action.Target) == g.Name(s.Input[0])
		return s.Action.Kind == answer.Move && !s.isGoto && !repeats
	}) {
		return
	}
	for i := range run {
		run[i].Action.Target = ""
	}
}

// onlyConfirms reports whether a step just leads up to accepting: the shift of the end marker, or the reduction by the added production.
func onlyConfirms(g *lr.Grammar, s, accept answer.Step) bool {
	if s.Action.Kind == answer.Reduce {
		return s.Action.Rule != nil && s.Action.Rule.Prod == 0 || slices.Equal(accept.Symbols, []lr.Symbol{g.AddedStart()})
	}
	isSame := len(s.Symbols) == 1 && slices.Equal(s.Symbols, accept.Symbols)
	isAtEnd := s.HasInput && len(s.Input) == 0
	return isAtEnd && (s.Action.Kind == answer.Move || isSame)
}

// lags reports whether each row has the action that led to it. It shows in the shifts, which then come after the input has shrunk.
func lags(run []step) bool {
	votes := 0
	for i := 1; i < len(run); i++ {
		above, here := run[i-1], run[i]
		shifted := len(here.Input) < len(above.Input)
		if !here.HasInput || !above.HasInput {
			shifted = len(here.States) > len(above.States) || len(here.Symbols) > len(above.Symbols)
		}
		agrees := func(s step) bool {
			return s.Action.Kind != answer.NoAction && shifted == (s.Action.Kind == answer.Move)
		}
		if here.isGoto || above.isGoto || !here.isConfiguration() {
			continue
		}
		if agrees(here) && !ends(here.Step) { // a run closes with its verdict either way
			votes++
		}
		if agrees(above) {
			votes--
		}
	}
	return votes > 0
}

// moveActionsUp gives each row the action that is taken from it, and supplies the first row if that is left out.
func moveActionsUp(run []step) []step {
	first := run[0]
	if !lags(run) || first.Action.Kind != answer.NoAction && len(first.Symbols) != 1 {
		return run
	}
	if first.Action.Kind != answer.NoAction {
		start := answer.Step{Pos: first.Pos, States: first.States[:min(1, len(first.States))], Input: first.Input, HasInput: first.HasInput}
		if first.Action.Kind == answer.Move && first.HasInput {
			start.Input = slices.Concat(first.Symbols, first.Input)
		}
		run = slices.Insert(run, 0, step{Step: start})
	}
	for i, next := range run[1:] {
		run[i].Action, run[i].isGoto, run[i].mixed, run[i].leadsTo = next.Action, next.isGoto, next.mixed, next.leadsTo
	}
	if last := &run[len(run)-1]; !ends(last.Step) {
		last.Action, last.isGoto = answer.Action{}, false
	}
	return run
}
