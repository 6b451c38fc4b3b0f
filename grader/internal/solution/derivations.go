package solution

import (
	"strconv"

	"lrgrade/grader/internal/derive"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

func (s *solver) derivation(q *rubric.Question) {
	if d, err := q.Order.Derive(q.Grammar, q.Input); s.ok(err) {
		s.steps(q.Grammar, d.Steps)
		s.noteAmbiguity(d)
	}
}

func (s *solver) steps(g *lr.Grammar, steps []derive.Step) {
	lines := make([]string, len(steps))
	for i, step := range steps {
		lines[i] = "  ⇒ " + g.Spell(step.Form)
	}
	lines[0] = g.Name(g.Start()) + lines[0][1:]
	s.add(formulas, lines...)
}

func (s *solver) ambiguity(q *rubric.Question) {
	if q.Trees == nil {
		s.add(quote, s.say(phrase.SolutionNoWitness, strconv.Itoa(q.Bound)))
		return
	}
	g := q.Grammar
	s.add(sentence, s.say(phrase.SolutionTwoTrees, g.Spell(q.Trees[0].Yield())))
	s.add(formulas, q.Trees[0].Brackets(g.Name), q.Trees[1].Brackets(g.Name))
	s.add(sentence, s.say(phrase.SolutionTwoDerivations))
	for _, tree := range q.Trees {
		s.steps(g, tree.Steps(derive.Leftmost))
	}
}

func (s *solver) handle(q *rubric.Question) {
	g := q.Grammar
	d, err := derive.Rightmost.Derive(g, q.Form)
	if !s.ok(err) {
		return
	}
	last, before := d.Steps[len(d.Steps)-1], g.Name(g.Start())
	if len(d.Steps) > 1 {
		before = g.Spell(d.Steps[len(d.Steps)-2].Form)
	}
	s.add(formulas, s.say(phrase.SolutionHandle, g.Spell(g.Productions()[last.Prod].Body), g.ProductionString(last.Prod)))
	s.add(quote, s.say(phrase.SolutionHandleStep, before, g.Spell(last.Form)))
	s.noteAmbiguity(d)
}

func (s *solver) noteAmbiguity(d derive.Derivation) {
	if d.Ambiguous {
		s.add(quote, s.say(phrase.SolutionAmbiguous))
	}
}
