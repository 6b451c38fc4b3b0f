package traces

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/vocab"
)

// fields tells what each column holds, by what changes in it from row to row, and then by its title.
func (s *sheet) fields() []field {
	fields := make([]field, max(s.Right, s.input)+1)
	hasStates, untitled := false, -1
	for i := s.Left; i <= s.Right; i++ {
		texts, titled := columnOf(s.body, i), fieldOf(s.title(i))
		switch c := s.profile(texts); {
		case i != s.input && strings.Join(texts, "") == "":
		case i == s.input:
			fields[i] = remaining
		case titled == action, titled == nextState:
			fields[i] = titled
		case i == s.output, s.holdsRules(i, texts):
			fields[i] = action
		case counts(texts) && (titled != stack || !c.isSingle):
		case c.isConsumed:
		case c.grows && c.isStack, titled == stack && !c.isSingle:
			fields[i], hasStates = stack, hasStates || c.hasStates
		case titled == stack && c.hasStates:
			fields[i] = topState
		case titled == stack && len(texts) < 4 && !c.isLookahead:
			fields[i] = stack
		case c.mayAct && !c.isLookahead && untitled < 0:
			untitled = i
		}
	}
	if at := slices.Index(fields, topState); at >= 0 && !hasStates {
		fields[at] = stack
	}
	if untitled >= 0 && !s.hasTitle(action) {
		fields[untitled] = action
	}
	return fields
}

// holdsRules reports whether a column gives the production of each reduction, or its number.
func (s *sheet) holdsRules(column int, texts []string) bool {
	isNumbered := vocab.Of(s.title(column))&(vocab.By|vocab.State|vocab.Step) == vocab.By
	return isNumbered && !counts(texts) || slices.ContainsFunc(texts, func(text string) bool {
		c := s.Read(text)
		return c.StartsRule()
	})
}

// A profile is what the cells of a column have in common.
type profile struct {
	isStack     bool // most are states and symbols
	hasStates   bool
	isSingle    bool // none has more than one of them
	grows       bool // at most shifts
	isLookahead bool // most are the first symbol of the input
	isConsumed  bool // they are the input that has been read: no reduction changes them
	mayAct      bool // most are filled, and are no stacks or are actions
}

func (s *sheet) profile(texts []string) profile {
	p := profile{isSingle: true}
	reader := laxStackReader(s.Page, texts[0])
	var stacks, peeks, shifted, grown, reduced, changed, acts int
	var above input
	for i, text := range texts {
		here, _ := readInput(s.Page, s.body[i][s.input].Text)
		states, groups, ok := reader.tokens(text)
		symbols := slices.Concat(groups...)
		p.hasStates = p.hasStates || len(states) > 0
		mayBeGlued := len(states) > 0 && len(states[0]) > 2 && !s.RowNames[states[0]]
		isSingle := ok && len(states)+len(symbols) <= 1 && !mayBeGlued
		p.isSingle = p.isSingle && isSingle
		stacks += oneIf(ok)
		peeks += oneIf(ok && len(states) == 0 && slices.Equal(symbols, here.symbols[:min(len(here.symbols), 1)]))
		isTerse := len(states) == 1 && len(symbols) <= 1 // "e3"
		mayAct := !ok || isTerse || readDeed(s.Page, text).Kind != answer.NoAction
		acts += oneIf(text != "" && mayAct)
		if i > 0 && len(here.symbols) < len(above.symbols) {
			shifted, grown = shifted+1, grown+oneIf(len(text) > len(texts[i-1]))
		} else if i > 0 {
			reduced, changed = reduced+1, changed+oneIf(text != texts[i-1])
		}
		above = here
	}
	most := func(count int) bool { return 3*count > 2*len(texts) }
	p.isStack, p.isLookahead, p.mayAct = most(stacks), most(peeks), 2*acts > len(texts)
	p.grows, p.isConsumed = 3*grown > 2*shifted, reduced > 1 && changed == 0 && !p.hasStates
	return p
}
