package traces

import (
	"slices"
	"strings"
	"unicode"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/lr"
)

const digits = "0123456789"

// A stackReader reads the stacks of one trace, which are all written in one way.
type stackReader struct {
	*ink.Page
	prefix string // the letter before each state's number, if any
	opener string // the bracket that each stack of states begins with, if any

	// Where digits are terminals too, only its place tells a state.
	statesAt   int  // which of a row's stacks has the states, or -1
	alternates bool // a symbol stands between each two
	hasStates  bool // the stack being read has them
}

// newStackReader takes the way of writing from the first rows: the start state alone, and then one state more.
func newStackReader(page *ink.Page, rows []row) *stackReader {
	s := &stackReader{Page: page, statesAt: -1}
	if len(rows) > 1 && strings.ContainsAny(strings.Join(rows[0].stacks, ""), digits) {
		most := 1
		for i, text := range rows[1].stacks {
			if numbers := strings.FieldsFunc(text, isNoDigit); len(strings.Join(numbers, "")) > most {
				most, s.statesAt, s.alternates = len(strings.Join(numbers, "")), i, len(numbers) == 3
			}
		}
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
	return s
}

func isNoDigit(r rune) bool { return r < '0' || r > '9' }

// laxStackReader reads stacks before the first row is known. The letter of the states is that of any "s0" among some texts.
func laxStackReader(page *ink.Page, texts ...string) *stackReader {
	for _, text := range texts {
		if name := strings.Replace(strings.TrimLeft(text, "([{$# "), "_", "", 1); len(name) > 1 && name[1] == '0' && name[0] > '9' {
			return &stackReader{Page: page, prefix: name[:1]}
		}
	}
	return &stackReader{Page: page}
}

// read adds the states and the symbols of a field to a step.
func (s *stackReader) read(text string, into *answer.Step) bool {
	text = strings.TrimSpace(text)
	// A bracket that opens each pair of a stack is left to be passed over, or it would go for a terminal.
	if inner, ok := strings.CutPrefix(text, s.opener); ok && s.opener != "" && strings.ContainsAny(text, digits) {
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
	opensWithComma := func(group []lr.Symbol) bool { return hasComma && len(group) > 0 && group[0] == comma }
	listed := len(states) > 1 && opensWithComma(groups[1])
	for _, group := range groups {
		if listed && opensWithComma(group) {
			group = group[1:]
		}
		if listed && len(group) > 1 {
			group = group[:len(group)-1]
		}
		into.Symbols = append(into.Symbols, group...)
	}
	into.States = append(into.States, states...)
	return true
}

func (s *stackReader) isStack(text string) bool {
	_, _, ok := s.tokens(text)
	return ok
}

// tokens gives the states of a stack, and the symbols before, between and after them.
func (s *stackReader) tokens(text string) (states []answer.Label, groups [][]lr.Symbol, ok bool) {
	groups = [][]lr.Symbol{nil}
	for c := s.Cursor(text); !c.Done(); {
		symbolIsDue := s.alternates && len(states) > 0 && len(groups[len(states)]) == 0
		if label, ok := s.state(&c, s.hasStates && !symbolIsDue); ok {
			states, groups = append(states, label), append(groups, nil)
		} else if symbol, ok := c.StackSymbol(); ok {
			if symbol != lr.End {
				groups[len(groups)-1] = append(groups[len(groups)-1], symbol)
			}
		} else if !c.Epsilon() && !c.EatOne(`,;:.|-_()[]{}⟨⟩<>⟦⟧"⊢∅/•`) {
			return nil, nil, false
		}
	}
	return states, groups, true
}

func (s *stackReader) state(c *lex.Cursor, isDue bool) (answer.Label, bool) {
	ahead := *c
	prefixed := s.prefix != "" && ahead.Eat(s.prefix)
	if prefixed {
		ahead.Eat("_")
	}
	touches := !prefixed || ahead.Space() == 0 || !s.Names(s.prefix)
	number := ahead.Digits()
	isState := prefixed || isDue || !s.Names(number[:min(len(number), 1)])
	if number != "" && touches && isState {
		*c = ahead
		return s.merged(c, number), true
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

// merged reads the rest of a name such as "5&10" or "3'": one that a table has, or that spaces set off and no terminal parts.
func (s *stackReader) merged(c *lex.Cursor, number string) answer.Label {
	whole := *c
	whole.At -= len(number)
	label, ok := whole.Label()
	if !ok || whole.At <= c.At {
		return answer.Label(number)
	}
	sign := c.Text[c.At : c.At+1]
	isSetOff := strings.Contains(c.Text, " ") && lex.OneOf(sign, "-&'") && !s.Names(sign)
	if !isSetOff && !s.RowNames[label.Key] {
		return answer.Label(number)
	}
	*c = whole
	return label.Key
}

// partStates splits stacks such as 0169108 into states. Each is the stack above it, less what was popped, and one state more.
func partStates(run []step, names map[answer.Label]bool) {
	if len(run) < 2 || len(run[0].States) != 1 || len(run[1].States) != 1 {
		return
	}
	above := run[0].States
	if rest, isGlued := strings.CutPrefix(string(run[1].States[0]), string(above[0])); !isGlued || rest == "" {
		return
	}
	for i := 1; i < len(run); i++ {
		// A number of two digits may be set off, as in 038(11).
		var glued strings.Builder
		for _, state := range run[i].States {
			glued.WriteString(string(state))
		}
		if glued.Len() > 0 {
			shifted := shifts(run, i-1) || !run[i].HasInput && run[i-1].Action.Kind == answer.Move
			above = partDigits(glued.String(), above, len(run[i].Symbols), shifted, names)
			run[i].States = above
		}
	}
}

// partDigits splits one stack, given the one above it and, if known, the number of its symbols.
func partDigits(glued string, above []answer.Label, symbols int, shifted bool, names map[answer.Label]bool) (states []answer.Label) {
	for _, state := range above {
		rest, ok := strings.CutPrefix(glued, string(state))
		leavesNoTop := rest == "" && (shifted || symbols != len(states)+1)
		isTop := symbols > 0 && len(states) == symbols
		isOneName := names[answer.Label(glued)] && !names[answer.Label(rest)] && rest != ""
		cutsName := len(states) > 0 && (isOneName || strings.HasPrefix(rest, "0"))
		isKept := ok && !leavesNoTop && !isTop
		if !isKept || cutsName {
			break
		}
		states, glued = append(states, state), rest
	}
	// What is left is one state, unless the student lost their way.
	for glued != "" {
		size := len(glued)
		for len(glued) > 2 && size > 1 && !names[answer.Label(glued[:size])] {
			size--
		}
		if size == 2 && len(glued) == 2 && symbols > len(states) {
			size = 1
		}
		states, glued = append(states, answer.Label(glued[:size])), glued[size:]
	}
	return states
}

// turnStacks reverses stacks that are written with their top on the left: those in which the second row's bottom is on the right.
func turnStacks(run []step) {
	if len(run) < 2 {
		return
	}
	first, second := run[0].States, run[1].States
	turned := len(first) == 1 && len(second) == 2 && slices.Index(second, first[0]) == 1
	if len(first) == 0 {
		turned = pushesOnLeft(run)
	}
	for i := range run {
		if turned {
			slices.Reverse(run[i].States)
			slices.Reverse(run[i].Symbols)
		}
	}
}

// pushesOnLeft reports whether shifts put their terminal before the other symbols, and never after them.
func pushesOnLeft(run []step) bool {
	left := false
	for i := range run {
		if !shifts(run, i) {
			continue
		}
		before, after := run[i].Symbols, run[i+1].Symbols
		onLeft := slices.Equal(after, slices.Concat(run[i].Input[:1], before))
		onRight := slices.Equal(after, slices.Concat(before, run[i].Input[:1]))
		if onRight && !onLeft {
			return false
		}
		left = left || onLeft && !onRight
	}
	return left
}
