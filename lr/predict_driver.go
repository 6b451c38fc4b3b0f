package lr

import "slices"

// A PredictStep is an LL(1) parser's configuration and what it does there.
type PredictStep struct {
	Stack []Symbol // from the top down, without the end marker at the bottom
	Pos   int      // the number of input symbols already matched
	// Prod replaces the nonterminal on top. It is 0 where a terminal is matched, and in the last step.
	Prod ProdID
}

// Parse runs the predictive parser (Dragon book, algorithm 4.34) on an input without its end
// marker, for at most 1,000 steps a symbol. The last step is the one at which the parser stopped.
func (t *PredictTable) Parse(input []Symbol) ([]PredictStep, Outcome) {
	var steps []PredictStep
	for at := (PredictStep{Stack: []Symbol{t.grammar.Start()}}); ; {
		prod, outcome := t.decide(at.Stack, input[at.Pos:])
		if outcome == 0 && len(steps) >= stepsPerSymbol*(len(input)+1) {
			prod, outcome = 0, OutOfSteps
		}
		at.Prod = prod
		if steps = append(steps, at); outcome != 0 {
			return steps, outcome
		}
		if at.Stack = at.Stack[1:]; prod == 0 {
			at.Pos++
		} else {
			at.Stack = slices.Concat(t.grammar.productions[prod].Body, at.Stack)
		}
	}
}

// decide gives the production to expand by, if any, and an outcome if the parser stops here.
func (t *PredictTable) decide(stack, rest []Symbol) (ProdID, Outcome) {
	lookahead, ok := t.grammar.lookahead(rest)
	if !ok {
		return 0, Rejected
	}
	switch {
	case len(stack) == 0 && len(rest) == 0:
		return 0, Accepted
	case len(stack) == 0:
		return 0, Rejected
	case stack[0] == lookahead:
		return 0, 0
	}
	switch cell := t.Productions(stack[0], lookahead); len(cell) {
	case 0:
		return 0, Rejected
	case 1:
		return cell[0], 0
	}
	return 0, Conflicted
}
