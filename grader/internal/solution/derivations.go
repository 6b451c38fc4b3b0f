package solution

import (
	"lrgrade/grader/internal/derive"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
)

func (s *solver) derivation(q *rubric.Question) {
	g := q.Grammar
	d, err := derive.Rightmost(g, q.Input)
	if !s.ok(err) {
		return
	}
	lines := make([]string, len(d.Steps))
	for i, step := range d.Steps {
		lines[i] = "  ⇒ " + g.Spell(step.Form)
	}
	lines[0] = g.Name(g.Start()) + lines[0][1:]
	s.add(formulas, lines...)
	s.noteAmbiguity(d)
}

func (s *solver) handle(q *rubric.Question) {
	g := q.Grammar
	d, err := derive.Rightmost(g, q.Form)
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
