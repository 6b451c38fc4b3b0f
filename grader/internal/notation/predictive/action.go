package predictive

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A saying is what the text of an action holds.
type saying struct {
	rules                   []answer.Rule
	numbers                 []int
	senses                  vocab.Sense
	terminals, nonterminals int // outside rules and cells
	pops, ends, hedged      bool
	approves                bool // with an "ok" or a tick, which alone is to accept
	marker                  bool // it has the end marker
}

// readAction reads "E → T E'", "output (3)", "match id", "accept" or "error: M[T, +] is empty".
// An expansion outweighs a match beside it, since matches need not be written.
func readAction(lexicon *lex.Lexicon, text string) (answer.Action, bool) {
	if affirmed := lexicon.Affirmed(text); affirmed != text {
		if action, ok := readAction(lexicon, affirmed); ok {
			return action, true
		}
	}
	s, action := hear(lexicon, text), answer.Action{Text: strings.TrimSpace(text)}
	saysMore := len(s.rules)+s.terminals > 0 || s.senses.Has(vocab.Match)
	approvesEnd := s.approves && (!saysMore || s.marker)
	stops := s.senses.Has(vocab.Accept|vocab.Reject) || s.ends || approvesEnd
	isTwofold := len(s.rules) > 1 || len(s.rules) == 1 && stops
	switch {
	case s.hedged || isTwofold:
		return action, false
	case len(s.rules) == 1:
		action.Kind, action.Rule = answer.Reduce, &s.rules[0]
	case s.senses.Has(vocab.Reject), s.senses.Has(vocab.Not) && s.senses.Has(vocab.Accept|vocab.Match):
		action.Kind = answer.Reject
	case stops:
		action.Kind = answer.Accept
	case s.senses.Has(vocab.Match | vocab.Shift):
		action.Kind = answer.Move
	case len(s.numbers) == 1 && s.terminals+s.nonterminals == 0:
		action.Kind, action.Number, action.HasNumber = answer.Reduce, s.numbers[0], true
	case s.senses.Has(vocab.Expand) && len(s.numbers) == 0, s.pops && s.nonterminals > 0:
		action.Kind = answer.Reduce
	case s.pops && s.terminals == 1, s.approves:
		action.Kind = answer.Move
	}
	return action, action.Kind != answer.NoAction
}

func hear(lexicon *lex.Lexicon, text string) saying {
	s := saying{hedged: strings.Contains(text, "?") && !lexicon.Names("?")}
	for c := lexicon.Read(text); !c.Done(); {
		if _, _, ok := c.PredictCell(); ok {
			continue
		}
		if w, ok := c.Rule(); ok {
			if !slices.ContainsFunc(s.rules, func(rule answer.Rule) bool { return rule.Text == w.Text }) {
				s.rules = append(s.rules, w.Rule)
			}
			offersMore := c.Sees("|/") && !strings.HasPrefix(c.Rest(), "//")
			s.hedged = s.hedged || w.Strange || offersMore
			continue
		}
		s.hearWord(&c)
	}
	return s
}

func (s *saying) hearWord(c *lex.Cursor) {
	ahead := *c
	word := strings.ToLower(ahead.Letters())
	if word == "ok" || word == "" && ahead.EatOne("✓✔") {
		*c, s.approves = ahead, true
		return
	}
	if sense := vocab.Of(word); len(word) > 2 || word == "or" || word == "no" {
		isVerb := sense.Has(vocab.Match|vocab.Expand|vocab.Accept|vocab.Reject) || word == "pop"
		if isVerb || !c.Splits(word) {
			*c, s.senses, s.hedged = ahead, s.senses|sense, s.hedged || sense.Has(vocab.Or|vocab.Retract)
			s.pops = s.pops || word == "pop"
			s.ends = s.ends || word == "fine" || word == "done"
			return
		}
	}
	if number, ok := c.ProductionNumber(); ok {
		c.EatOne(")]")
		s.numbers = append(s.numbers, number)
		return
	}
	switch symbol, ok := c.Symbol(); {
	case ok && c.IsNonterminal(symbol):
		s.nonterminals++
	case ok:
		s.terminals, s.marker = s.terminals+1, s.marker || symbol == lr.End
	default:
		c.Skip()
	}
}

// isNoAction reports whether an action is left for the next row to show. "pop" may be a match or an ε-production.
func isNoAction(text string) bool {
	word := strings.ToLower(strings.Trim(text, "-_ "))
	opens := strings.HasPrefix(word, "ini") || strings.HasPrefix(word, "start")
	return word == "" || word == "pop" || opens
}
