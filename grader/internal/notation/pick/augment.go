package pick

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/states"
)

func (s *sheet) augmented(a *answer.Answer) {
	runs, own := candidates(s, a.Question, s.Rules)
	if !own {
		at := slices.IndexFunc(runs, func(run *states.Rules) bool {
			return slices.ContainsFunc(run.Rules.Rules, func(rule answer.Rule) bool { return rule.Prod == 0 })
		})
		if at < 0 {
			return
		}
		runs = runs[at : at+1]
	}
	rules := &answer.Rules{}
	for _, run := range runs {
		for _, rule := range run.Rules.Rules {
			if !slices.ContainsFunc(rules.Rules, func(earlier answer.Rule) bool { return earlier.Text == rule.Text }) {
				rules.Rules = append(rules.Rules, rule)
			}
		}
		s.take(a, &run.Piece)
	}
	a.Value = rules
	if len(rules.Rules) > 1 && len(rules.Rules) < len(s.Grammar.Productions()) {
		s.doubtWords(a)
	}
}
