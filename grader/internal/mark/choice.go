package mark

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
)

// choiceKind marks the options chosen.
type choiceKind struct{}

func (choiceKind) solve(s *sheet) {
	var spans []result.Span
	for _, option := range s.question.Answer {
		spans = append(spans, result.Span{Text: option})
	}
	s.detail.Layout = result.Sets
	s.detail.Expected.Rows = []result.Row{lineOf(s.say(phrase.ChoiceTitle), spans...)}
}

func (k choiceKind) compare(s *sheet) {
	chosen, due := s.value.(*answer.Choice).Options, s.question.Answer
	missing, extra := optionsOutside(due, chosen), optionsOutside(chosen, due)
	s.facts = len(due)
	s.everything = len(extra) > 0 && len(s.question.Options) > 0 && len(optionsOutside(s.question.Options, chosen)) == 0
	// A wrong option in place of a right one is one slip.
	if wrong := max(len(missing), len(extra)); wrong > 0 {
		s.charge(difference{
			code: code.WrongChoice, key: strings.ToLower(strings.Join(missing, " ") + "/" + strings.Join(extra, " ")),
			facts: wrong, absent: len(missing), message: s.say(phrase.ChoiceWrong, s.list(due), s.list(chosen)),
		})
	}
	var spans []result.Span
	for _, option := range slices.Concat(due, extra) {
		spans = append(spans, spanOf(option, !slices.Contains(missing, option), !slices.Contains(extra, option), false))
	}
	s.detail.Written.Rows = []result.Row{lineOf(s.say(phrase.ChoiceTitle), spans...)}
	k.solve(s)
}

// optionsOutside lists, in order, the options that are not among some others.
func optionsOutside(options, others []string) []string {
	outside := slices.DeleteFunc(slices.Clone(options), func(option string) bool {
		return slices.ContainsFunc(others, func(other string) bool { return strings.EqualFold(option, other) })
	})
	slices.Sort(outside)
	return slices.Compact(outside)
}

// manualKind hands whatever was written to a person.
type manualKind struct{}

func (manualKind) solve(*sheet) {}

func (manualKind) compare(s *sheet) { s.doubt(code.Manual, s.answer.Pos, s.say(phrase.ManualMarking)) }
