package mark

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// setRules is what tells FIRST from FOLLOW.
type setRules interface {
	title() string
	// due gives the right set.
	due(g *lr.Grammar, x lr.Symbol) ownSet
	// routes lists the ways in which the rules bring terminals into a set.
	routes(g *lr.Grammar, x lr.Symbol) []route
	// whyIn says why a route brings a terminal into a set; whyOut why none does.
	whyIn(s *sheet, x, t lr.Symbol, r route) string
	whyOut(s *sheet, x, t lr.Symbol) string
}

// A route is a rule that passes on the FIRST or FOLLOW of a symbol, provided
// that the symbols before it are nullable.
type route struct {
	prod      lr.ProdID
	skipped   []lr.Symbol
	from      lr.Symbol
	inherited bool // it is the FOLLOW of from that is passed on
}

// members gives what a route brings in the solution.
func (r route) members(g *lr.Grammar) lr.Set {
	if _, open := g.FirstOf(r.skipped); !open {
		return lr.Set{}
	}
	switch {
	case r.inherited && r.from == g.AddedStart():
		return lr.SetOf(lr.End)
	case r.inherited:
		return g.Follow(r.from)
	}
	first, _ := g.FirstOf([]lr.Symbol{r.from})
	return first
}

// A setsMarking is the marking of a FIRST or FOLLOW answer.
type setsMarking struct {
	*sheet
	rules   setRules
	written map[lr.Symbol]*answer.Set // those asked for
	own     map[lr.Symbol]ownSet
	roots   map[member]bool // the differences that are root mistakes
	// withoutEpsilon says that ε is no part of these sets: the student gave nullability apart.
	withoutEpsilon bool
}

// A member is a terminal of a set, or its ε.
type member struct{ of, symbol lr.Symbol }

const epsilonMember lr.Symbol = -2

func newSetsMarking(s *sheet, rules setRules) *setsMarking {
	m := &setsMarking{sheet: s, rules: rules, written: map[lr.Symbol]*answer.Set{}, own: map[lr.Symbol]ownSet{}, roots: map[member]bool{}}
	sets, _ := s.value.(*answer.Sets)
	if sets == nil {
		return m
	}
	terminals := lr.SetOf(s.grammar.Terminals()...)
	for i := range sets.Sets {
		if set := &sets.Sets[i]; slices.Contains(s.question.Symbols, set.Of) {
			m.written[set.Of] = set
			m.own[set.Of] = ownSet{members: set.Members.Intersect(terminals), epsilon: set.Epsilon, blame: map[lr.Symbol]*finding{}}
		}
	}
	return m
}

func (m *setsMarking) name(x lr.Symbol) string {
	return m.rules.title() + "(" + m.grammar.Name(x) + ")"
}

func (m *setsMarking) due(x lr.Symbol) ownSet {
	due := m.rules.due(m.grammar, x)
	due.epsilon = due.epsilon && !m.withoutEpsilon
	return due
}

func (m *setsMarking) routes(x lr.Symbol) []route {
	return remember(m.work, routesKey{m.rules.title(), x}, func() []route { return m.rules.routes(m.grammar, x) })
}

type routesKey struct {
	title string
	of    lr.Symbol
}

// size counts the facts of a set. That a set is empty is a fact too.
func (m *setsMarking) size(x lr.Symbol) int {
	due := m.due(x)
	if due.epsilon {
		return due.members.Len() + 1
	}
	return max(due.members.Len(), 1)
}

// newFlow has a node for each symbol, with no rules yet.
func (m *setsMarking) newFlow() *flow {
	nodes := make([]flowNode, m.grammar.NumSymbols())
	for i := range nodes {
		own, written := m.own[lr.Symbol(i)]
		nodes[i] = flowNode{written: own.members, due: m.due(lr.Symbol(i)).members, hidden: !written}
	}
	return &flow{nodes: nodes}
}

// finish judges all but ε, shows the answer, and gives it as the student's own.
func (m *setsMarking) finish(f *flow) *ownSets {
	for _, x := range m.question.Symbols {
		m.facts += m.size(x)
	}
	m.judgeMembers(f.drifts())
	m.judgeStrangers()
	m.judgeAbsent()
	m.everything, m.uniform = m.listsEverything(), m.isUniform()
	m.judgeEffort()
	m.show()
	return &ownSets{sheet: m.sheet, sets: m.own}
}

// judgeStrangers charges the members that are no terminal.
func (m *setsMarking) judgeStrangers() {
	d := difference{code: code.NotATerminal, why: m.say(phrase.SetOnlyTerminals, m.rules.title())}
	var places []string
	for _, x := range m.question.Symbols {
		if strangers := m.strangers(x); len(strangers) > 0 {
			if d.facts == 0 {
				d.pos = m.written[x].Pos
			}
			d.facts += len(strangers)
			places = append(places, m.say(phrase.SetHas, m.name(x), m.list(strangers)))
		}
	}
	if d.facts > 0 {
		d.message = strings.Join(places, "; ")
		m.charge(d)
	}
}

func (m *setsMarking) strangers(x lr.Symbol) []string {
	set := m.written[x]
	if set == nil {
		return nil
	}
	return append(symbolNames(m.grammar, set.Members.Minus(m.own[x].members)), set.Foreign...)
}

func (m *setsMarking) judgeAbsent() {
	var names []string
	facts := 0
	for _, x := range m.question.Symbols {
		if m.written[x] == nil {
			names = append(names, m.name(x))
			facts += m.size(x)
		}
	}
	if len(names) > 0 {
		m.charge(difference{
			code: code.MissingSet, key: strings.Join(names, " "), facts: facts, absent: facts,
			message: m.sayOf(len(names), phrase.SetAbsent, phrase.SetsAbsent, m.list(names)),
		})
	}
}

// judgeEffort counts what follows from an omission as work never done, when the
// answer is less than half right: sets left empty agree with each other too.
func (m *setsMarking) judgeEffort() {
	if m.sound() {
		return
	}
	empty := true
	for _, own := range m.own {
		empty = empty && own.members.Len() == 0
	}
	for _, f := range m.findings {
		if f.root().question == f.question && (empty || f.cause != nil && f.code == code.MissingMember) {
			f.absent = f.facts
		}
	}
}

// listsEverything reports whether each set has every terminal, and some should not.
func (m *setsMarking) listsEverything() bool {
	all := lr.SetOf(m.grammar.Terminals()...).Minus(lr.SetOf(lr.End))
	excess := false
	for x, own := range m.own {
		if all.Minus(own.members).Len() > 0 {
			return false
		}
		excess = excess || own.members.Minus(m.due(x).members).Len() > 0
	}
	return excess
}

// isUniform reports whether all the sets have the same terminals, and should not.
func (m *setsMarking) isUniform() bool {
	written, due := map[lr.Set]bool{}, map[lr.Set]bool{}
	for x, own := range m.own {
		written[own.members], due[m.due(x).members] = true, true
	}
	return len(written) == 1 && len(due) > 1
}

func (m *setsMarking) show() {
	m.detail.Layout = result.Sets
	for _, x := range m.question.Symbols {
		due := m.due(x)
		m.detail.Expected.Rows = append(m.detail.Expected.Rows, m.row(x, due, due, true))
		if m.value != nil {
			row := m.row(x, m.own[x], due, m.written[x] != nil)
			for _, stranger := range m.strangers(x) {
				row.Cells[0] = append(row.Cells[0], result.Span{Text: stranger, Sign: result.Stray})
			}
			m.detail.Written.Rows = append(m.detail.Written.Rows, row)
		}
	}
}

func (m *setsMarking) row(x lr.Symbol, own, due ownSet, written bool) result.Row {
	var spans []result.Span
	add := func(text string, symbol lr.Symbol, has, should bool) {
		if has || should {
			spans = append(spans, spanOf(text, has, should, written && !m.roots[member{x, symbol}]))
		}
	}
	for _, t := range m.grammar.Terminals() {
		add(m.grammar.Name(t), t, own.members.Has(t), due.members.Has(t))
	}
	add(epsilon, epsilonMember, own.epsilon, due.epsilon)
	return result.Row{Name: spanOf(m.name(x), written, true, false), Cells: [][]result.Span{spans}}
}
