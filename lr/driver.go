package lr

import "slices"

// A Step is a parser's configuration and what it does there.
type Step struct {
	States  []StateID // the stack, from state 0 up
	Symbols []Symbol  // the symbols between those states
	Pos     int       // the number of input symbols already shifted
	Action  Action    // zero in a last step that does not accept
}

// An Outcome says why a parser stopped.
type Outcome int

// The outcomes of a parse.
const (
	Accepted   Outcome = iota + 1
	Rejected           // it met an error entry
	Conflicted         // it met a cell with several actions
	OutOfSteps         // it went on too long, as a resolved table of a cyclic grammar can
)

// stepsPerSymbol bounds a parse.
const stepsPerSymbol = 1000

// Parse runs the shift/reduce parser (Dragon book, algorithm 4.44) on an input
// without its end marker, for at most 1,000 steps a symbol. A reduction and its
// goto are one step. The last step is the one at which the parser stopped.
func (t *Table) Parse(input []Symbol) ([]Step, Outcome) {
	var steps []Step
	states, symbols, pos := []StateID{0}, []Symbol(nil), 0
	for {
		action, outcome := t.decide(states[len(states)-1], input[pos:])
		if outcome == 0 && len(steps) >= stepsPerSymbol*(len(input)+1) {
			action, outcome = Action{}, OutOfSteps
		}
		steps = append(steps, Step{slices.Clip(states), slices.Clip(symbols), pos, action})
		if outcome != 0 {
			return steps, outcome
		}
		if action.Kind == Shift {
			states, symbols = append(states, action.State), append(symbols, input[pos])
			pos++
			continue
		}
		p := t.grammar.productions[action.Prod]
		if n := len(p.Body); n > 0 {
			// Earlier steps share the stack's array: clipping makes the next push copy it.
			states, symbols = slices.Clip(states[:len(states)-n]), slices.Clip(symbols[:len(symbols)-n])
		}
		to, _ := t.automaton.States[states[len(states)-1]].Next(p.Head)
		states, symbols = append(states, to), append(symbols, p.Head)
	}
}

// decide gives the next action, and an outcome if the parser stops here.
func (t *Table) decide(state StateID, rest []Symbol) (Action, Outcome) {
	lookahead, ok := t.grammar.lookahead(rest)
	if !ok {
		return Action{}, Rejected
	}
	switch actions := t.Actions(state, lookahead); {
	case len(actions) == 0:
		return Action{}, Rejected
	case len(actions) > 1:
		return Action{}, Conflicted
	case actions[0].Kind == Accept:
		return actions[0], Accepted
	default:
		return actions[0], 0
	}
}

// lookahead gives the next symbol of an input, or false if no input can hold it.
func (g *Grammar) lookahead(rest []Symbol) (Symbol, bool) {
	if len(rest) == 0 {
		return End, true
	}
	return rest[0], rest[0] > End && g.IsTerminal(rest[0])
}
