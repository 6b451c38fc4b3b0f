package mark

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// doubtLetterCase asks for a person when sets or items would be about the grammar
// but for their letter case, which editors and exports change unasked.
func doubtLetterCase(s *core.Sheet) {
	if written, meant, pos := miscased(s); written != "" {
		s.Doubt(code.Ambiguous, pos, s.Say(phrase.MarkLetterCase, written, meant))
	}
}

// miscased gives the first such text, if there is one, and how the grammar spells it.
func miscased(s *core.Sheet) (written, meant string, pos document.Pos) {
	var items []answer.Item
	switch value := s.Value.(type) {
	case *answer.Sets:
		for _, set := range value.Sets {
			for _, member := range set.Foreign {
				if name, ok := terminalLike(s, member); ok && slices.Contains(s.Question.Symbols, set.Of) {
					return member, name, set.Pos
				}
			}
		}
	case *answer.ItemSet:
		items = value.Items
	case *answer.Collection:
		for _, state := range value.States {
			for _, it := range state.Items {
				if it.Prod == answer.NoProduction {
					items = append(items, it)
				}
			}
		}
	}
	for _, it := range items {
		if rule, ok := productionLike(s, it.Rule); ok && !isSlipOfHand(s, it) {
			return it.Text, rule, it.Pos
		}
	}
	return "", "", pos
}

// isSlipOfHand reports whether an item's one unknown letter touches a "•", where no editor
// sees a sentence begin, in an answer that has the right letter in that place too.
func isSlipOfHand(s *core.Sheet, it answer.Item) bool {
	_, after, _ := strings.Cut(it.Text, "• ")
	letter, _, _ := strings.Cut(after, " ")
	name, ok := terminalLike(s, letter)
	hasBoth := strings.Contains(s.Answer.Text, "•"+letter) && strings.Contains(s.Answer.Text, "•"+name)
	return ok && name != letter && hasBoth
}

func terminalLike(s *core.Sheet, text string) (string, bool) {
	for _, t := range s.Grammar.Terminals() {
		if name := s.Grammar.Name(t); strings.EqualFold(name, text) {
			return name, true
		}
	}
	return "", false
}

// productionLike finds the production that a rule with a foreign symbol spells.
// Spaces do not count, since unknown letters are not split into symbols.
func productionLike(s *core.Sheet, rule answer.Rule) (string, bool) {
	if !slices.Contains(rule.Body, answer.Foreign) {
		return "", false
	}
	bare := strings.NewReplacer(" ", "", "•", "")
	written := bare.Replace(rule.Text)
	for p := range s.Grammar.Productions() {
		if text := s.Grammar.ProductionString(lr.ProdID(p)); strings.EqualFold(bare.Replace(text), written) {
			return text, true
		}
	}
	return "", false
}
