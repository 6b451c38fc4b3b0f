package solution

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

func (s *solver) predictTable(q *rubric.Question) {
	g := q.Grammar
	rows := [][]string{header(g, "", g.Terminals())}
	for _, nonterminal := range q.Rows() {
		row := []string{g.Name(nonterminal)}
		for _, terminal := range g.Terminals() {
			row = append(row, strings.Join(spellProductions(g, g.PredictTable().Productions(nonterminal, terminal)), " / "))
		}
		rows = append(rows, row)
	}
	if s.addGrid(rows); len(q.Symbols) == 0 {
		s.add(quote, s.predictClashes(g)...)
	}
}

func spellProductions(g *lr.Grammar, ids []lr.ProdID) []string {
	texts := make([]string, len(ids))
	for i, id := range ids {
		texts[i] = g.ProductionString(id)
	}
	return texts
}

func (s *solver) predictClashes(g *lr.Grammar) []string {
	var reasons []string
	for _, c := range g.PredictTable().Conflicts() {
		reasons = append(reasons, s.say(phrase.SolutionPredictClash, g.Name(c.Nonterminal), g.Name(c.Terminal), strings.Join(spellProductions(g, c.Prods), "; ")))
	}
	return reasons
}

func (s *solver) predictConflicts(g *lr.Grammar) {
	var lines []string
	for _, c := range g.PredictTable().Conflicts() {
		lines = append(lines, "M["+g.Name(c.Nonterminal)+", "+g.Name(c.Terminal)+"]: "+strings.Join(spellProductions(g, c.Prods), " / "))
	}
	if s.add(formulas, lines...); lines == nil {
		s.add(sentence, s.say(phrase.SolutionNoConflict))
	}
}

// predictTrace writes the top of the stack on the left.
func (s *solver) predictTrace(q *rubric.Question) {
	g := q.Grammar
	rows := [][]string{{s.say(phrase.SolutionStack), s.say(phrase.SolutionInput), s.say(phrase.SolutionAction)}}
	steps, outcome := g.PredictTable().Parse(q.Input)
	end := []lr.Symbol{lr.End}
	for i, step := range steps {
		var action string
		switch {
		case step.Prod != 0:
			action = g.ProductionString(step.Prod)
		case i+1 < len(steps):
			action = s.say(phrase.PredictMatch) + " " + g.Name(step.Stack[0])
		case outcome == lr.Accepted:
			action = s.say(phrase.SolutionAccept)
		default:
			action = s.say(phrase.SolutionError)
		}
		rows = append(rows, []string{g.Spell(slices.Concat(step.Stack, end)), g.Spell(slices.Concat(q.Input[step.Pos:], end)), action})
	}
	s.addGrid(rows)
}
