package solution

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

func (s *solver) table(q *rubric.Question) {
	g := q.Grammar
	if q.Method == lr.LL1 {
		s.predictTable(q)
		return
	}
	table, ok := s.groundwork(g, q.Method)
	if !ok {
		return
	}
	table = table.Resolve(q.Precedence)
	columns := slices.Concat(g.Terminals(), g.Nonterminals())
	rows := [][]string{header(g, s.say(phrase.SolutionState), columns)}
	asked, _ := table.Automaton().Walk(q.Path)
	for id := range len(table.Automaton().States) {
		if q.HasPath && lr.StateID(id) != asked {
			continue
		}
		row := []string{strconv.Itoa(id)}
		for _, symbol := range columns {
			// The column already says that an entry is a goto.
			row = append(row, strings.TrimPrefix(strings.Join(actionNames(renumbered(g, table.Actions(lr.StateID(id), symbol))), "/"), "g"))
		}
		rows = append(rows, row)
	}
	s.addGrid(rows)
	if !q.HasPath {
		s.add(quote, s.clashes(g, q.Method, table)...)
	}
}

// renumbered puts the teacher's numbers in place of the productions' ids, for printing.
func renumbered(g *lr.Grammar, actions []lr.Action) []lr.Action {
	actions = slices.Clone(actions)
	for i, action := range actions {
		actions[i].Prod = lr.ProdID(g.Number(action.Prod))
	}
	return actions
}

func header(g *lr.Grammar, corner string, columns []lr.Symbol) []string {
	return append([]string{corner}, g.Names(columns)...)
}

func actionNames(actions []lr.Action) []string {
	names := make([]string, len(actions))
	for i, action := range actions {
		names[i] = action.String()
	}
	return names
}

func (s *solver) trace(q *rubric.Question) {
	if q.Method == lr.LL1 {
		s.predictTrace(q)
		return
	}
	g := q.Grammar
	table, ok := s.groundwork(g, q.Method)
	if !ok {
		return
	}
	rows := [][]string{{s.say(phrase.SolutionStack), s.say(phrase.SolutionSymbols), s.say(phrase.SolutionInput), s.say(phrase.SolutionAction)}}
	steps, _ := table.Resolve(q.Precedence).Parse(q.Input)
	input := append(slices.Clone(q.Input), lr.End)
	for _, step := range steps {
		states := make([]string, len(step.States))
		for i, id := range step.States {
			states[i] = strconv.Itoa(int(id))
		}
		var symbols string
		if len(step.Symbols) > 0 {
			symbols = g.Spell(step.Symbols)
		}
		rows = append(rows, []string{strings.Join(states, " "), symbols, g.Spell(input[step.Pos:]), s.actionWords(g, step.Action)})
	}
	s.addGrid(rows)
}

// actionWords keeps "shift" and "reduce" in English, as Italian courses do.
func (s *solver) actionWords(g *lr.Grammar, action lr.Action) string {
	switch action.Kind {
	case lr.Shift:
		return "shift " + strconv.Itoa(int(action.State))
	case lr.Reduce:
		return "reduce " + g.ProductionString(action.Prod)
	case lr.Accept:
		return s.say(phrase.SolutionAccept)
	}
	return s.say(phrase.SolutionError)
}
