package verdicts

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
)

// choiceKind marks the options chosen.
type choiceKind struct{}

func (choiceKind) Solve(s *core.Sheet) {
	var spans []result.Span
	for _, option := range s.Question.Answer {
		spans = append(spans, result.Span{Text: option})
	}
	s.Detail.Layout = result.Sets
	s.Detail.Expected.Rows = []result.Row{core.LineOf(s.Say(phrase.ChoiceTitle), spans...)}
}

func (k choiceKind) Compare(s *core.Sheet) {
	chosen, due := s.Value.(*answer.Choice).Options, s.Question.Answer
	missing, extra := optionsOutside(due, chosen), optionsOutside(chosen, due)
	s.Facts = len(due)
	s.Everything = len(extra) > 0 && len(s.Question.Options) > 0 && len(optionsOutside(s.Question.Options, chosen)) == 0
	// A wrong option in place of a right one is one slip.
	if wrong := max(len(missing), len(extra)); wrong > 0 {
		s.Charge(core.Difference{
			Code: code.WrongChoice, Key: strings.ToLower(strings.Join(missing, " ") + "/" + strings.Join(extra, " ")),
			Facts: wrong, Absent: len(missing), Message: s.Say(phrase.ChoiceWrong, s.List(due), s.List(chosen)),
		})
	}
	var spans []result.Span
	for _, option := range slices.Concat(due, extra) {
		spans = append(spans, core.SpanOf(option, !slices.Contains(missing, option), !slices.Contains(extra, option), false))
	}
	s.Detail.Written.Rows = []result.Row{core.LineOf(s.Say(phrase.ChoiceTitle), spans...)}
	k.Solve(s)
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

func (manualKind) Solve(*core.Sheet) {}

func (manualKind) Compare(s *core.Sheet) {
	s.Doubt(code.Manual, s.Answer.Pos, s.Say(phrase.ManualMarking))
}
