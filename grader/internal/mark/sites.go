package mark

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// A siteMap tells which cells of the question's table the student speaks of.
type siteMap struct {
	*sheet
	table *lr.Table // before precedence
	names *naming   // may be nil
	own   *ownTable // nil if there is none to follow through from
}

// withSites judges an answer under each meaning that its labels can have, and
// gives the kindest result. Labels that no table or collection explains cannot
// be checked: each is tied to the conflicting state that fit scores highest.
func withSites[T any](s *sheet, table *lr.Table, namings []*naming, sites []answer.Site, fit func(site int, c lr.Conflict) int, judge func(*siteMap) T) T {
	var best T
	var kindest *siteMap
	own := s.work.table(s.question.Method)
	for _, names := range namings {
		m := &siteMap{sheet: s.draft(), table: table, names: names, own: own}
		if votes := m.votes(sites, fit); len(votes) > 0 {
			m.names = names.extended(votes)
		}
		if judged := judge(m); kindest == nil || m.isKinderThan(kindest.sheet) {
			best, kindest = judged, m
		}
	}
	*s = *kindest.sheet
	kindest.sheet = s
	return best
}

func (m *siteMap) votes(sites []answer.Site, fit func(site int, c lr.Conflict) int) []labelVote {
	const tieBreak = 2 // a label that is the solution's own number wins among equals
	var votes []labelVote
	for i, site := range sites {
		evidence := m.described(site)
		for _, c := range m.conflicts() {
			if site.State != "" && (evidence == nil || slices.Contains(evidence, c.State)) {
				votes = castVote(votes, labelVote{site.State, c.State, tieBreak * fit(i, c)})
			}
		}
	}
	for i, v := range votes {
		votes[i].weight += oneIf(string(v.label) == strconv.Itoa(int(v.state)))
	}
	return votes
}

// conflicts lists those that the question is about.
func (m *siteMap) conflicts() []lr.Conflict {
	if !m.question.HasPath {
		return m.table.Conflicts()
	}
	state, viable := m.table.Automaton().Walk(m.question.Path)
	return slices.DeleteFunc(slices.Clone(m.table.Conflicts()), func(c lr.Conflict) bool { return !viable || c.State != state })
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
			held += oneIf(indexOfItem(automaton.States[id].Items(), lr.Item{Prod: it.Prod, Dot: it.Dot}) >= 0)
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
	labelled, known := m.names.state(site.State)
	switch {
	case known && (described == nil || slices.Contains(described, labelled)):
		return []lr.StateID{labelled}, true
	case described != nil:
		return described, true
	case m.question.HasPath:
		state, _ := m.table.Automaton().Walk(m.question.Path)
		return []lr.StateID{state}, true
	}
	return nil, site.State != "" || len(site.Path)+len(site.Items) > 0
}

// falseConflictCause gives the mistake for which the student's own table has a conflict at a site.
func (m *siteMap) falseConflictCause(site answer.Site, symbols []lr.Symbol) *finding {
	if m.own == nil {
		return nil
	}
	if len(symbols) == 0 {
		symbols = m.grammar.Terminals()
	}
	states, said := m.states(site)
	for _, row := range m.own.rows {
		if id, ok := m.own.state(row.label); said && row.label != site.State && (!ok || !slices.Contains(states, id)) {
			continue
		}
		for _, x := range symbols {
			if actions, cause := m.own.cell(row.label, x); len(actions) > 1 && cause != nil {
				return cause
			}
		}
	}
	return nil
}

// ownCell gives what the student's own table has for a conflict, and the mistake behind any difference.
func (m *siteMap) ownCell(c lr.Conflict) ([]move, *finding) {
	if m.own == nil {
		return nil, nil
	}
	actions, cause := m.own.cellOfState(c.State, c.Symbol)
	return ownMoves(actions), cause
}

// stateName gives the student's name for a state or, if they have none, a prefix that reaches it.
func (m *siteMap) stateName(id lr.StateID) string {
	if label, ok := m.names.label(id); ok {
		return m.names.written(label)
	}
	return m.sayPrefix(m.grammar, m.table.Automaton().Prefix(id))
}

func (m *siteMap) stateKey(id lr.StateID) string {
	return "[" + m.grammar.Spell(m.table.Automaton().Prefix(id)) + "]"
}

// sayState words the place of a state, as "in state 3" or "after a A".
func (m *siteMap) sayState(id lr.StateID) string {
	if _, ok := m.names.label(id); ok {
		return m.say(phrase.ClashInState, m.stateName(id))
	}
	return m.stateName(id)
}

// describeSite gives the name, the wording and the key of a place where the solution has no conflict.
func (m *siteMap) describeSite(site answer.Site) (name, place, key string) {
	name, place, key = "?", m.say(phrase.ClashThere), "?"
	if states, _ := m.states(site); len(states) > 0 {
		name, place, key = m.stateName(states[0]), m.sayState(states[0]), m.stateKey(states[0])
	}
	if site.State != "" {
		name = m.names.written(site.State)
		place = m.say(phrase.ClashInState, name)
	}
	return name, place, key
}

// whyNoConflict says what the solution has at a site instead.
func (m *siteMap) whyNoConflict(site answer.Site, symbols []lr.Symbol) string {
	states, _ := m.states(site)
	switch {
	case len(m.table.Conflicts()) == 0 && (len(states) != 1 || len(symbols) == 0):
		return m.say(phrase.VerdictClean, m.question.Method.String())
	case len(states) != 1:
		var places []string
		for _, c := range m.table.Conflicts() {
			places = append(places, m.sayState(c.State))
		}
		return m.say(phrase.ClashOnlyIn, m.list(slices.Compact(places)))
	case len(symbols) == 0:
		return m.say(phrase.ClashCleanState)
	}
	x, only := symbols[0], move{kind: answer.Reject}
	if x != answer.Foreign {
		only = movesOf(m.table.Actions(states[0], x))[0]
	}
	return sentences(m.say(phrase.ClashOnly, m.spellMove(only)), m.whyMove(m.table.Automaton().States[states[0]], x, only))
}

func (m *siteMap) sayOn(place string, symbols []lr.Symbol) string {
	if len(symbols) == 0 {
		return place
	}
	return m.say(phrase.ClashOn, place, m.listSymbols(symbols))
}

func (s *sheet) listSymbols(symbols []lr.Symbol) string {
	names := make([]string, len(symbols))
	for i, x := range symbols {
		names[i] = symbolName(s.grammar, x)
	}
	return s.list(names)
}
