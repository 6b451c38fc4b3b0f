package solution

import (
	"cmp"
	"strings"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

func (s *solver) ownGrammar(q *rubric.Question) {
	if q.Model == nil && q.Method != 0 && !s.in(q.Grammar, q.Method) {
		s.add(quote, s.say(phrase.SolutionNoModel, q.Method.String()))
		return
	}
	s.modelGrammar(cmp.Or(q.Model, q.Grammar), q.Model != nil)
}

func (s *solver) transform(q *rubric.Question) {
	if q.Model == nil {
		s.add(quote, s.say(phrase.SolutionNotTransformed))
		return
	}
	s.modelGrammar(q.Model, true)
}

// modelGrammar numbers the rules of a grammar that has not been printed before, since later answers refer to them.
func (s *solver) modelGrammar(g *lr.Grammar, isNew bool) {
	rules := productions(g)[1:]
	if isNew {
		rules = numberedProductions(g)[1:]
	}
	for i, rule := range rules {
		rules[i] = strings.TrimSpace(strings.ReplaceAll(rule+" ", " | ", " '|' "))
	}
	s.add(formulas, rules...)
	s.add(quote, s.say(phrase.SolutionOtherGrammars))
}
