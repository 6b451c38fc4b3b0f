package traces

import (
	"slices"
	"strings"
	"unicode"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/lr"
)

// A stackReader reads the stacks of one trace, which are all written in one way.
type stackReader struct {
	*reader
	prefix                       string // the letter before each state's number, if any
	statesApart, digitsAreStates bool   // some row has two stacks; the one being read is of states
	opener                       string // the bracket that each stack of states begins with, if any
}

// learn takes the way of writing from the first row, whose stack is just the start state.
func (s *stackReader) learn(rows []traceRow) {
	s.statesApart = slices.ContainsFunc(rows, func(row traceRow) bool { return len(row.stacks) > 1 })
	if len(rows) > 1 && len(rows[0].stacks) == 1 && len(rows[1].stacks) == 1 {
		// One number more after the first step is a state, even where digits are terminals.
		s.statesApart = s.statesApart || strings.ContainsAny(rows[0].stacks[0], "0123456789") && len(strings.Fields(rows[1].stacks[0])) == 2
	}
	for _, text := range rows[0].stacks {
		c := s.Cursor(text)
		c.EatAll("$#⊢⊥|")
		opener := ""
		if c.Sees("([{⟨<") {
			opener = string(c.Rune())
		}
		c.EatAll("$#,")
		if label, ok := c.SingleLabel(); ok {
			s.prefix, s.opener = label.Prefix, opener
		}
	}
}

// read adds the states and the symbols of a field to a step.
func (s *stackReader) read(text string, step *answer.Step) bool {
	text = strings.TrimSpace(text)
	if inner, ok := strings.CutPrefix(text, s.opener); ok && s.opener != "" && strings.ContainsAny(text, "0123456789") {
		text = inner
		if closer := lex.LastRune(" " + text); lex.OneOf(closer, ")]}⟩>") {
			text = strings.TrimSuffix(text, closer)
		}
	}
	states, groups, ok := s.tokens(text)
	if !ok {
		return false
	}
	comma, hasComma := s.Lone(",")
	listed := hasComma && len(states) > 1 && len(groups[1]) > 0 && groups[1][0] == comma
	for _, group := range groups {
		if listed && len(group) > 0 && group[0] == comma {
			group = group[1:]
		}
		if listed && len(group) > 1 {
			group = group[:len(group)-1]
		}
		step.Symbols = append(step.Symbols, group...)
	}
	step.States = append(step.States, states...)
	return true
}

// tokens gives the states of a stack, and the symbols before, between and after them.
func (s *stackReader) tokens(text string) (states []answer.Label, groups [][]lr.Symbol, ok bool) {
	groups = [][]lr.Symbol{nil}
	for c := s.Cursor(text); !c.Done(); {
		if label, ok := s.state(&c); ok {
			states, groups = append(states, label), append(groups, nil)
		} else if symbol, ok := c.StackSymbol(); ok {
			if symbol != lr.End {
				groups[len(groups)-1] = append(groups[len(groups)-1], symbol)
			}
		} else if !c.Epsilon() && !c.EatOne(`,;:.|-_()[]{}⟨⟩<>⟦⟧"⊢∅/`) {
			return nil, nil, false
		}
	}
	return states, groups, true
}

func (s *stackReader) state(c *lex.Cursor) (answer.Label, bool) {
	ahead := *c
	if s.prefix != "" && ahead.Eat(s.prefix) {
		ahead.Eat("_")
	}
	if digits := ahead.Digits(); digits != "" && (s.prefix != "" && !c.Sees("0123456789") || s.digitsAreStates || !s.Names(digits[:1])) {
		if joined := ahead; strings.HasPrefix(joined.Text[joined.At:], "-") && !s.Names("-") && strings.Contains(c.Text, " ") {
			joined.At++
			if more := joined.Digits(); more != "" {
				digits, ahead = digits+"-"+more, joined
			}
		}
		*c = ahead
		return answer.Label(digits), true
	}
	ahead = *c
	word := ahead.Word()
	if !s.StateNames[word] && word != "" {
		// Names of one letter may be run together.
		word, ahead.At = word[:1], ahead.At-len(word)+1
	}
	if !s.StateNames[word] || s.Names(word) && strings.ContainsFunc(c.Text, unicode.IsLower) {
		return "", false
	}
	*c = ahead
	return answer.Label(word), true
}

// partStates splits stacks such as 0169108 into states. Each is the stack
// above it, less what was popped, and one state more.
func partStates(steps []rawStep) {
	turnStacks(steps)
	first := steps[0].States
	if len(first) != 1 || len(steps) < 2 {
		return
	}
	if second := steps[1].States; len(second) != 1 || len(second[0]) < 2 || !strings.HasPrefix(string(second[0]), string(first[0])) {
		return
	}
	above := first
	for i := 1; i < len(steps); i++ {
		// A number of two digits may be set off, as in 038(11).
		var digits strings.Builder
		for _, state := range steps[i].States {
			digits.WriteString(string(state))
		}
		if digits.Len() > 0 {
			above = partDigits(digits.String(), above, len(steps[i].Symbols), steps[i-1].Action.Kind == answer.Move || len(steps[i].Input) < len(steps[i-1].Input))
			steps[i].States = above
		}
	}
}

// partDigits splits one stack, given the one above it and, if known, the number of its symbols.
func partDigits(digits string, above []answer.Label, symbols int, shifted bool) []answer.Label {
	var states []answer.Label
	for _, state := range above {
		rest, ok := strings.CutPrefix(digits, string(state))
		if !ok || rest == "" && (shifted || symbols != len(states)+1) || symbols > 0 && len(states) == symbols || strings.HasPrefix(rest, "0") && len(states) > 0 {
			break
		}
		states, digits = append(states, state), rest
	}
	// What is left is one state, unless the student lost their way.
	for len(digits) > 2 || len(digits) == 2 && symbols > len(states) {
		states, digits = append(states, answer.Label(digits[:1])), digits[1:]
	}
	if digits != "" {
		states = append(states, answer.Label(digits))
	}
	return states
}

// turnStacks reverses stacks that are written with their top on the left.
func turnStacks(steps []rawStep) {
	if len(steps) < 2 || len(steps[0].States) != 1 || len(steps[1].States) != 2 {
		return
	}
	if bottom := steps[0].States[0]; steps[1].States[1] == bottom && steps[1].States[0] != bottom {
		for _, step := range steps {
			slices.Reverse(step.States)
			slices.Reverse(step.Symbols)
		}
	}
}
