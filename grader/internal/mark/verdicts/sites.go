package verdicts

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// A siteMap tells which cells of the question's table the student speaks of.
type siteMap struct {
	*core.Sheet
	table *lr.Table      // before precedence
	names *core.Naming   // may be nil
	own   *core.OwnTable // nil if there is none to follow through from
}

// withSites judges an answer under each meaning that its labels can have, and
// gives the kindest result. Labels that no table or collection explains cannot
// be checked: each is tied to the conflicting state that fit scores highest.
func withSites[M core.Marking](s *core.Sheet, table *lr.Table, namings []*core.Naming, sites []answer.Site, fit siteFit, judge func(*siteMap) M) M {
	own := s.Work.Table(s.Question.Method)
	return core.Kindest(s, namings, func(draft *core.Sheet, names *core.Naming) M {
		m := &siteMap{Sheet: draft, table: table, names: names, own: own}
		if votes := m.votes(sites, fit); len(votes) > 0 {
			m.names = names.Extended(votes)
		}
		return judge(m)
	})
}

// A siteFit scores a statement, by its index, against a conflict under one of its symbols.
type siteFit func(site int, c lr.Conflict) int

func (m *siteMap) votes(sites []answer.Site, fit siteFit) []core.LabelVote {
	const tieBreak = 2 // a label that is the solution's own number wins among equals
	var votes []core.LabelVote
	for i, site := range sites {
		evidence := m.described(site)
		for _, c := range m.conflicts() {
			if site.State != "" && (evidence == nil || slices.Contains(evidence, c.State)) {
				weight := tieBreak * fit(i, c) * core.OneIf(mayBeUnder(site, c.Symbol))
				votes = core.CastVote(votes, core.LabelVote{Label: site.State, State: c.State, Weight: weight})
			}
		}
	}
	for i, v := range votes {
		votes[i].Weight += core.OneIf(string(v.Label) == strconv.Itoa(int(v.State)))
	}
	return votes
}

// mayBeUnder reports whether a site names a symbol, or none at all.
func mayBeUnder(site answer.Site, x lr.Symbol) bool {
	return len(site.Symbols) == 0 || slices.Contains(site.Symbols, x)
}

// conflicts lists those that the question is about.
func (m *siteMap) conflicts() []lr.Conflict {
	if !m.Question.HasPath {
		return m.table.Conflicts()
	}
	state, viable := m.table.Automaton().Walk(m.Question.Path)
	return core.Where(m.table.Conflicts(), func(c lr.Conflict) bool { return viable && c.State == state })
}

// described lists the states that a site's path or items can stand for, or nil if they tell nothing.
func (m *siteMap) described(site answer.Site) []lr.StateID {
	automaton := m.table.Automaton()
	if state, ok := automaton.Walk(site.Path); ok && site.Path != nil {
		return []lr.StateID{state}
	}
	var states []lr.StateID
	most := 1
	for id := 0; id < len(automaton.States) && len(site.Items) > 0; id++ {
		held := 0
		for _, it := range site.Items {
			held += core.OneIf(core.IndexOfItem(automaton.States[id].Items(), lr.Item{Prod: it.Prod, Dot: it.Dot}) >= 0)
		}
		if held > most {
			states, most = nil, held
		}
		if held == most {
			states = append(states, lr.StateID(id))
		}
	}
	return states
}

// states lists those that a site can stand for. It reports false if the site does not say.
func (m *siteMap) states(site answer.Site) (states []lr.StateID, said bool) {
	described := m.described(site)
	labelled, known := m.names.State(site.State)
	switch {
	case known && (described == nil || slices.Contains(described, labelled)):
		return []lr.StateID{labelled}, true
	case described != nil:
		return described, true
	case m.Question.HasPath:
		state, _ := m.table.Automaton().Walk(m.Question.Path)
		return []lr.StateID{state}, true
	}
	return nil, site.State != "" || len(site.Path)+len(site.Items) > 0
}

// falseConflictCause gives the mistake for which the student's own table has a conflict at a site.
func (m *siteMap) falseConflictCause(site answer.Site, symbols []lr.Symbol) *core.Finding {
	if m.own == nil {
		return nil
	}
	if len(symbols) == 0 {
		symbols = m.Grammar.Terminals()
	}
	states, said := m.states(site)
	for _, row := range m.own.Rows {
		id, ok := m.own.State(row.Label)
		isMeant := row.Label == site.State || ok && slices.Contains(states, id)
		if said && !isMeant {
			continue
		}
		for _, x := range symbols {
			if actions, cause := m.own.Cell(row.Label, x); len(actions) > 1 && cause != nil {
				return cause
			}
		}
	}
	return nil
}

// ownCell gives what the student's own table has for a conflict, and the mistake behind any difference.
func (m *siteMap) ownCell(c lr.Conflict) ([]core.Move, *core.Finding) {
	if m.own == nil {
		return nil, nil
	}
	actions, cause := m.own.CellOfState(c.State, c.Symbol)
	return core.OwnMoves(actions), cause
}

// stateName gives the student's name for a state or, if they have none, a prefix that reaches it.
func (m *siteMap) stateName(id lr.StateID) string {
	if label, ok := m.names.Label(id); ok {
		return m.names.Written(label)
	}
	return m.SayPrefix(m.Grammar, m.table.Automaton().Prefix(id))
}

func (m *siteMap) stateKey(id lr.StateID) string {
	return "[" + m.Grammar.Spell(m.table.Automaton().Prefix(id)) + "]"
}

// sayState words the place of a state, as "in state 3" or "after a A".
func (m *siteMap) sayState(id lr.StateID) string {
	if _, ok := m.names.Label(id); ok {
		return m.Say(phrase.ClashInState, m.stateName(id))
	}
	return m.stateName(id)
}

// describeSite gives the name, the wording and the key of a place where the solution has no conflict.
func (m *siteMap) describeSite(site answer.Site) (name, place, key string) {
	name, place, key = "?", m.Say(phrase.ClashThere), "?"
	if states, _ := m.states(site); len(states) > 0 {
		name, place, key = m.stateName(states[0]), m.sayState(states[0]), m.stateKey(states[0])
	}
	if site.State != "" {
		name = m.names.Written(site.State)
		place = m.Say(phrase.ClashInState, name)
	}
	return name, place, key
}

// recordFalse records a statement about a conflict, under some symbols, that the solution does not have.
func (m *siteMap) recordFalse(cause *core.Finding, site answer.Site, symbols []lr.Symbol, facts int) core.Verdict {
	_, place, key := m.describeSite(site)
	d := core.Difference{Code: code.FalseConflict, Key: key + core.SpellForm(m.Grammar, symbols), Facts: facts, Pos: site.Pos, Why: m.whyNoConflict(site, symbols)}
	// States that cannot be identified share a key, so the finding must name them all.
	return m.RecordIn(place, cause, d, func(places string, _ int) string { return m.Say(phrase.ClashFalse, m.sayOn(places, symbols)) })
}

// whyNoConflict says what the solution has at a site instead.
func (m *siteMap) whyNoConflict(site answer.Site, symbols []lr.Symbol) string {
	states, _ := m.states(site)
	switch {
	case len(m.table.Conflicts()) == 0 && (len(states) != 1 || len(symbols) == 0):
		return m.Say(phrase.VerdictClean, m.Question.Method.String())
	case len(states) != 1:
		var places []string
		for _, c := range m.table.Conflicts() {
			places = append(places, m.sayState(c.State))
		}
		return m.Say(phrase.ClashOnlyIn, m.List(slices.Compact(places)))
	case len(symbols) == 0:
		return m.Say(phrase.ClashCleanState)
	}
	x, only := symbols[0], core.Move{Kind: answer.Reject}
	if x != answer.Foreign {
		only = core.MovesOf(m.table.Actions(states[0], x))[0]
	}
	return core.Sentences(m.Say(phrase.ClashOnly, m.SpellMove(only)), m.WhyMove(m.table.Automaton().States[states[0]], x, only))
}

func (m *siteMap) sayOn(place string, symbols []lr.Symbol) string {
	if len(symbols) == 0 {
		return place
	}
	return m.Say(phrase.ClashOn, place, m.ListSymbols(symbols))
}
