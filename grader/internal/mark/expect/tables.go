package expect

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/lr"
)

// ownTable gives the table that the student wrote earlier, or that their work implies, or else the solution's under their names.
func (s student) ownTable(method lr.Method) *core.OwnTable {
	if own := s.earlier.Table(method); own != nil {
		return own
	}
	table, err := s.Table(method)
	if err != nil {
		return nil
	}
	states := len(table.Automaton().States)
	own := &core.OwnTable{Naming: s.naming(method, states)}
	own.Start = own.Labels[0]
	for id := range lr.StateID(states) {
		row := core.OwnRow{Label: own.Labels[id], Cells: make([][]core.OwnAction, s.NumSymbols())}
		for x := range lr.Symbol(s.NumSymbols()) {
			for _, a := range table.Actions(id, x) {
				move := core.MoveOf(a)
				action := core.OwnAction{Kind: move.Kind, Prod: move.Prod}
				if move.Kind == answer.Move {
					action.Target = own.Labels[a.State]
				}
				row.Cells[x] = append(row.Cells[x], action)
			}
		}
		own.Rows = append(own.Rows, row)
	}
	return own
}

// A parser is a table of the student's, with the question's precedence applied.
type parser struct {
	*core.OwnTable
	resolved *lr.Table // the solution's; nil if the question has no precedence
}

func (s student) parser() (parser, bool) {
	p := parser{OwnTable: s.ownTable(s.question.Method)}
	if table, err := s.Table(s.question.Method); err == nil && len(s.question.Precedence) > 0 {
		p.resolved = table.Resolve(s.question.Precedence)
	}
	return p, p.OwnTable != nil
}

// actions settles a conflict as the solution does in the same state.
func (p parser) actions(label answer.Label, x lr.Symbol) []core.OwnAction {
	actions, _ := p.Cell(label, x)
	id, known := p.State(label)
	if len(actions) < 2 || p.resolved == nil || !known {
		return actions
	}
	kept := core.MovesOf(p.resolved.Actions(id, x))
	return core.Where(actions, func(a core.OwnAction) bool { return slices.Contains(kept, a.Move()) })
}

// rowAt gives the row that the question's prefix leads to.
func (s student) rowAt(p parser) answer.Label {
	label := p.Start
	for _, x := range s.question.Path {
		label, _ = p.Target(label, x)
	}
	return label
}

func (s student) action(a core.OwnAction) answer.Action {
	action := answer.Action{Kind: a.Kind, Target: a.Target}
	if a.Kind == answer.Reduce {
		action.Number, action.HasNumber = s.numbering().Number(a.Prod)
		if !action.HasNumber { // the student's own number was no production's
			action.Number, action.HasNumber = len(s.Productions())+1, true
		}
	}
	return action
}

func (s student) table() answer.Value {
	if s.question.Method == lr.LL1 {
		return s.predictions()
	}
	p, ok := s.parser()
	if !ok {
		return nil
	}
	t := &answer.Table{Columns: slices.Concat(s.Terminals(), s.Nonterminals())}
	for _, own := range p.Rows {
		if s.asksOneRow() && own.Label != s.rowAt(p) {
			continue
		}
		row := answer.Row{Label: own.Label, Name: string(own.Label)}
		for _, x := range t.Columns {
			if actions := p.actions(own.Label, x); len(actions) > 0 {
				row.Cells = append(row.Cells, answer.Cell{Symbol: x, Actions: mapped(actions, s.action)})
			}
		}
		t.Rows = append(t.Rows, row)
	}
	slices.SortStableFunc(t.Rows, func(a, b answer.Row) int { return byLabel(a.Label, b.Label) })
	return t
}

// clashes lists the conflicting cells of a table.
func (s student) clashes(t *core.OwnTable) []answer.Conflict {
	var all []answer.Conflict
	for _, row := range t.Rows {
		for _, x := range s.Terminals() {
			if len(row.Cells[x]) < 2 {
				continue
			}
			c := answer.Conflict{Site: answer.Site{State: row.Label, Symbols: []lr.Symbol{x}}, Clash: answer.ReduceReduce}
			if slices.ContainsFunc(row.Cells[x], func(a core.OwnAction) bool { return a.Kind == answer.Move }) {
				c.Clash = answer.ShiftReduce
			}
			all = append(all, c)
		}
	}
	return all
}

// placed names a state by a prefix that reaches it, for a student who has no names for the states.
func (s student) placed(site answer.Site, t *core.OwnTable) answer.Site {
	automaton, err := s.Automaton(s.question.Method)
	if id, ok := t.State(site.State); ok && err == nil && s.others.Names(s.question.Method) == nil {
		site.State, site.Path = "", append([]lr.Symbol{}, automaton.Prefix(id)...)
	}
	return site
}

func (s student) conflicts() answer.Value {
	if s.question.Method == lr.LL1 {
		return &answer.PredictConflicts{List: s.predictClashes()}
	}
	p, ok := s.parser()
	if !ok {
		return nil
	}
	list := &answer.Conflicts{}
	for _, c := range s.clashes(p.OwnTable) {
		if !s.question.HasPath || c.State == s.rowAt(p) {
			c.Site = s.placed(c.Site, p.OwnTable)
			list.List = append(list.List, c)
		}
	}
	return list
}

func (s student) resolutions() answer.Value {
	p, ok := s.parser()
	table, err := s.Table(s.question.Method)
	if !ok || err != nil || p.resolved == nil {
		return nil
	}
	list := &answer.Resolutions{}
	for _, c := range table.Conflicts() {
		label, has := p.Label(c.State)
		if kept := p.resolved.Actions(c.State, c.Symbol); has && len(kept) < 2 {
			move := core.MovesOf(kept)[0]
			site := s.placed(answer.Site{State: label, Symbols: []lr.Symbol{c.Symbol}}, p.OwnTable)
			list.List = append(list.List, answer.Resolution{Site: site, Kept: s.action(core.OwnAction{Kind: move.Kind, Prod: move.Prod})})
		}
	}
	return list
}

// holds reports whether the student's own work puts the grammar in a class.
func (s student) holds(method lr.Method) bool {
	for _, own := range s.earlier.Conflicts {
		if own.Sheet.Question.Method == method && own.Sheet.Sound() && own.Invented != nil {
			return false
		}
	}
	if method == lr.LL1 {
		return len(s.predictClashes()) == 0
	}
	if own := s.earlier.Table(method); own != nil && !own.Resolved {
		return len(s.clashes(own)) == 0
	}
	in, _ := s.In(method)
	return in
}

func (s student) verdict() answer.Value {
	method := s.question.Method
	if method == 0 {
		for method = lr.LR0; method < lr.LR1 && !s.holds(method); {
			method++
		}
	}
	return &answer.Verdict{Claims: []answer.Claim{{Method: method, Holds: s.holds(method)}}}
}
