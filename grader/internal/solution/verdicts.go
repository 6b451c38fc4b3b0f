package solution

import (
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

func (s *solver) in(g *lr.Grammar, method lr.Method) bool {
	in, err := g.In(method)
	return s.ok(err) && in
}

func (s *solver) verdict(g *lr.Grammar, method lr.Method) {
	if s.in(g, method) {
		s.add(sentence, s.say(phrase.SolutionIs, method.String()))
	} else {
		s.add(sentence, s.say(phrase.SolutionIsNot, method.String()))
	}
}

func (s *solver) classify(q *rubric.Question) {
	g, method := q.Grammar, q.Method
	if method == 0 {
		for method = lr.LR0; method < lr.LR1 && !s.in(g, method); {
			method++
		}
		if below := method - 1; method > lr.LR0 && s.in(g, method) {
			s.add(sentence, s.say(phrase.SolutionIsButNot, method.String(), below.String()))
			s.add(quote, append(s.grounds(g, below), s.grounds(g, method)...)...)
			return
		}
	}
	s.verdict(g, method)
	s.add(quote, s.grounds(g, method)...)
}

// grounds says why a grammar is or is not in a class.
func (s *solver) grounds(g *lr.Grammar, method lr.Method) []string {
	if s.in(g, method) {
		return []string{s.say(phrase.SolutionTableIsClean, method.String())}
	}
	if method == lr.LL1 {
		return s.predictClashes(g)
	}
	table, err := g.Table(method)
	if !s.ok(err) {
		return nil
	}
	return s.clashes(g, method, table)
}
