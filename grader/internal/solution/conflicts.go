package solution

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

const (
	shiftReduce  = "shift/reduce"
	reduceReduce = "reduce/reduce"
)

// conflictKind counts accepting as a reduction, by the added production.
func conflictKind(actions []lr.Action) string {
	if actions[0].Kind == lr.Shift {
		return shiftReduce
	}
	return reduceReduce
}

func (s *solver) conflicts(q *rubric.Question) {
	if q.Method == lr.LL1 {
		s.predictConflicts(q.Grammar)
		return
	}
	g := q.Grammar
	table, err := g.Table(q.Method)
	if !s.ok(err) {
		return
	}
	asked, _ := table.Automaton().Walk(q.Path)
	var lines, reasons []string
	for _, c := range table.Conflicts() {
		if !q.HasPath || c.State == asked {
			lines = append(lines, s.cell(g, c, s.say(phrase.SolutionConflict, conflictKind(c.Actions))))
			reasons = append(reasons, s.clash(g, q.Method, table, c))
		}
	}
	if lines == nil {
		s.add(sentence, s.say(phrase.SolutionNoConflict))
		return
	}
	s.add(sentence, lines...)
	s.add(quote, reasons...)
}

func (s *solver) resolve(q *rubric.Question) {
	g := q.Grammar
	table, err := g.Table(q.Method)
	if !s.ok(err) {
		return
	}
	resolved := table.Resolve(q.Precedence)
	var lines []string
	for _, c := range table.Conflicts() {
		var kept []string
		for _, action := range resolved.Actions(c.State, c.Symbol) {
			kept = append(kept, s.actionWords(g, action))
		}
		if kept == nil {
			kept = []string{s.say(phrase.SolutionError)}
		}
		lines = append(lines, s.cell(g, c, strings.Join(kept, " / ")))
	}
	if lines == nil {
		lines = []string{s.say(phrase.SolutionNoConflict)}
	}
	s.add(sentence, lines...)
	s.add(quote, s.clashes(g, q.Method, table)...)
}

func (s *solver) cell(g *lr.Grammar, c lr.Conflict, remark string) string {
	return s.say(phrase.SolutionCell, stateName(c.State), g.Name(c.Symbol), remark)
}

func (s *solver) clashes(g *lr.Grammar, method lr.Method, table *lr.Table) []string {
	var reasons []string
	for _, c := range table.Conflicts() {
		reasons = append(reasons, s.clash(g, method, table, c))
	}
	return reasons
}

// clash explains a conflict by a prefix that reaches its state and the items behind its actions.
func (s *solver) clash(g *lr.Grammar, method lr.Method, table *lr.Table, c lr.Conflict) string {
	var items []string
	for _, item := range table.Automaton().States[c.State].Items() {
		if causes(g, item.Item, c) {
			items = append(items, "["+itemText(g, item)+"]")
		}
	}
	prefix := g.Spell(table.Automaton().Prefix(c.State))
	return s.say(phrase.SolutionClash, method.String(), stateName(c.State), g.Name(c.Symbol), prefix, strings.Join(items, ", "))
}

// causes reports whether an item is behind one of a conflict's actions.
func causes(g *lr.Grammar, item lr.Item, c lr.Conflict) bool {
	if next, incomplete := g.Next(item); incomplete {
		return next == c.Symbol && c.Actions[0].Kind == lr.Shift
	}
	return slices.ContainsFunc(c.Actions, func(a lr.Action) bool { return a.Kind != lr.Shift && a.Prod == item.Prod })
}
