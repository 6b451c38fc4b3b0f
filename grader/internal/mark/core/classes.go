package core

import (
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// WhyClass says why a grammar is in a class, or shows a conflict that keeps it out.
func (s *Sheet) WhyClass(g *lr.Grammar, method lr.Method, names *Naming) string {
	if method == lr.LL1 {
		return s.whyPredictive(g)
	}
	table, err := g.Table(method)
	if err != nil || len(table.Conflicts()) == 0 {
		return s.Say(phrase.VerdictClean, method.String())
	}
	return s.WhyConflict(g, table.Automaton(), table.Conflicts()[0], names)
}

func (s *Sheet) whyPredictive(g *lr.Grammar) string {
	for _, head := range g.Nonterminals() {
		for _, x := range g.Terminals() {
			var rivals []string
			for _, p := range g.PredictTable().Productions(head, x) {
				rivals = append(rivals, g.ProductionString(p))
			}
			if len(rivals) > 1 {
				return s.Say(phrase.VerdictPredicts, g.Name(head), g.Name(x), s.List(rivals))
			}
		}
	}
	return s.Say(phrase.VerdictClean, lr.LL1.String())
}

// WhyConflict gives the place of a conflict and the items that clash.
func (s *Sheet) WhyConflict(g *lr.Grammar, a *lr.Automaton, c lr.Conflict, names *Naming) string {
	var items []string
	for _, m := range MovesOf(c.Actions) {
		items = append(items, "["+g.ItemString(itemBehind(g, a.States[c.State], c.Symbol, m))+"]")
	}
	place := s.SayPrefix(g, a.Prefix(c.State))
	if label, ok := names.Label(c.State); ok {
		place = s.Say(phrase.ClashInState, names.Written(label)) + " (" + place + ")"
	}
	return s.Say(phrase.ClashBetween, s.Say(phrase.ClashOn, place, g.Name(c.Symbol)), s.List(items))
}

// SayPrefix words the place that a prefix leads to, as in "after a A".
func (s *Sheet) SayPrefix(g *lr.Grammar, prefix []lr.Symbol) string {
	if len(prefix) == 0 {
		return s.Say(phrase.ClashAtStart)
	}
	return s.Say(phrase.ClashAfter, g.Spell(prefix))
}
