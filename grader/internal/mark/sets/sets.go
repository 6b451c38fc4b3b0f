package sets

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/mark/flow"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// setRules is what tells FIRST from FOLLOW.
type setRules interface {
	title() string
	// due gives the right set.
	due(g *lr.Grammar, x lr.Symbol) core.OwnSet
	// routes lists the ways in which the rules bring terminals into a set.
	routes(g *lr.Grammar, x lr.Symbol) []route
	// whyIn says why a route brings a terminal into a set; whyOut why none does.
	whyIn(s *core.Sheet, x, t lr.Symbol, r route) string
	whyOut(s *core.Sheet, x, t lr.Symbol) string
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
	*core.Sheet
	rules   setRules
	routes  [][]route                 // by symbol
	written map[lr.Symbol]*answer.Set // those asked for
	own     map[lr.Symbol]core.OwnSet
	roots   map[member]bool // the differences that are root mistakes
	// withoutEpsilon says that ε is no part of these sets: the student gave nullability apart.
	withoutEpsilon bool
}

// A member is a terminal of a set, or its ε.
type member struct{ of, symbol lr.Symbol }

const epsilonMember lr.Symbol = -2

func newSetsMarking(s *core.Sheet, rules setRules) *setsMarking {
	m := &setsMarking{
		Sheet: s, rules: rules, routes: routesOf(s.Work, rules),
		written: map[lr.Symbol]*answer.Set{}, own: map[lr.Symbol]core.OwnSet{}, roots: map[member]bool{},
	}
	sets, _ := s.Value.(*answer.Sets)
	if sets == nil {
		return m
	}
	terminals := lr.SetOf(s.Grammar.Terminals()...)
	for i := range sets.Sets {
		if set := &sets.Sets[i]; slices.Contains(s.Question.Symbols, set.Of) {
			m.written[set.Of] = set
			m.own[set.Of] = core.OwnSet{Members: set.Members.Intersect(terminals), Epsilon: set.Epsilon, Blame: map[lr.Symbol]*core.Finding{}}
		}
	}
	return m
}

func (m *setsMarking) name(x lr.Symbol) string {
	return m.rules.title() + "(" + m.Grammar.Name(x) + ")"
}

func (m *setsMarking) due(x lr.Symbol) core.OwnSet {
	due := m.rules.due(m.Grammar, x)
	due.Epsilon = due.Epsilon && !m.withoutEpsilon
	return due
}

// routesOf gives the routes into each symbol's set.
func routesOf(w *core.Work, rules setRules) [][]route {
	return core.Remember(w, routesKey{rules}, func() [][]route {
		routes := make([][]route, w.Grammar.NumSymbols())
		for x := range routes {
			routes[x] = rules.routes(w.Grammar, lr.Symbol(x))
		}
		return routes
	})
}

type routesKey struct{ rules setRules }

// size counts the facts of a set. That a set is empty is a fact too.
func (m *setsMarking) size(x lr.Symbol) int {
	due := m.due(x)
	if due.Epsilon {
		return due.Members.Len() + 1
	}
	return max(due.Members.Len(), 1)
}

// within gives how many of some wrong members count against a set.
func (m *setsMarking) within(x lr.Symbol, cause *core.Finding, members int) int {
	return m.Within(core.Part{ID: int(x), Facts: m.size(x)}, cause, members)
}

// newFlow has a node for each symbol, with no rules yet.
func (m *setsMarking) newFlow() *flow.Flow {
	nodes := make([]flow.Node, m.Grammar.NumSymbols())
	for i := range nodes {
		own, written := m.own[lr.Symbol(i)]
		nodes[i] = flow.Node{Written: own.Members, Due: m.due(lr.Symbol(i)).Members, Hidden: !written}
	}
	return &flow.Flow{Nodes: nodes}
}

// finish judges all but ε, shows the answer, and gives it as the student's own.
func (m *setsMarking) finish(f *flow.Flow) *core.OwnSets {
	for _, x := range m.Question.Symbols {
		m.Facts += m.size(x)
	}
	m.judgeMembers(f.Drifts())
	m.judgeStrangers()
	m.judgeAbsent()
	m.Everything, m.Uniform = m.listsEverything(), m.isUniform()
	m.judgeEffort()
	m.show()
	return &core.OwnSets{Sheet: m.Sheet, Sets: m.own}
}

// judgeStrangers charges the members that are no terminal.
func (m *setsMarking) judgeStrangers() {
	d := core.Difference{Code: code.NotATerminal, Why: m.Say(phrase.SetOnlyTerminals, m.rules.title())}
	var places []string
	for _, x := range m.Question.Symbols {
		if strangers := m.strangers(x); len(strangers) > 0 {
			if places == nil {
				d.Pos = m.written[x].Pos
			}
			d.Facts += m.within(x, nil, len(strangers))
			places = append(places, m.Say(phrase.SetHas, m.name(x), m.List(strangers)))
		}
	}
	if places != nil {
		d.Message = strings.Join(places, "; ")
		m.Charge(d)
	}
}

func (m *setsMarking) strangers(x lr.Symbol) []string {
	set := m.written[x]
	if set == nil {
		return nil
	}
	return append(core.SymbolNames(m.Grammar, set.Members.Minus(m.own[x].Members)), set.Foreign...)
}

func (m *setsMarking) judgeAbsent() {
	var names []string
	facts := 0
	for _, x := range m.Question.Symbols {
		if m.written[x] == nil {
			names = append(names, m.name(x))
			facts += m.size(x)
		}
	}
	if len(names) > 0 {
		m.Charge(core.Difference{
			Code: code.MissingSet, Key: strings.Join(names, " "), Facts: facts, Absent: facts,
			Message: m.SayOf(len(names), phrase.SetAbsent, phrase.SetsAbsent, m.List(names)),
		})
	}
}

// judgeEffort counts what follows from an omission as work never done, when the
// answer is less than half right: sets left empty agree with each other too.
func (m *setsMarking) judgeEffort() {
	if m.Sound() {
		return
	}
	empty := true
	for _, own := range m.own {
		empty = empty && own.Members.Len() == 0
	}
	for _, f := range m.Findings {
		isInherited := f.Cause != nil && f.Code == code.MissingMember
		if f.Root().Question == f.Question && (empty || isInherited) {
			f.Absent = f.Facts
		}
	}
}

// listsEverything reports whether each set has every terminal, and some should not.
func (m *setsMarking) listsEverything() bool {
	excess := false
	for x, own := range m.own {
		if !core.HasEveryTerminal(m.Grammar, own.Members) {
			return false
		}
		excess = excess || own.Members.Minus(m.due(x).Members).Len() > 0
	}
	return excess
}

// isUniform reports whether all the sets have the same terminals, and should not.
func (m *setsMarking) isUniform() bool {
	written, due := map[lr.Set]bool{}, map[lr.Set]bool{}
	for x, own := range m.own {
		written[own.Members], due[m.due(x).Members] = true, true
	}
	return len(written) == 1 && len(due) > 1
}

func (m *setsMarking) show() {
	m.Detail.Layout = result.Sets
	for _, x := range m.Question.Symbols {
		due := m.due(x)
		m.Detail.Expected.Rows = append(m.Detail.Expected.Rows, m.row(x, due, due, true))
		if m.Value != nil {
			row := m.row(x, m.own[x], due, m.written[x] != nil)
			for _, stranger := range m.strangers(x) {
				row.Cells[0] = append(row.Cells[0], result.Span{Text: stranger, Sign: result.Stray})
			}
			m.Detail.Written.Rows = append(m.Detail.Written.Rows, row)
		}
	}
}

func (m *setsMarking) row(x lr.Symbol, own, due core.OwnSet, written bool) result.Row {
	var spans []result.Span
	add := func(text string, symbol lr.Symbol, has, should bool) {
		if has || should {
			spans = append(spans, core.SpanOf(text, has, should, written && !m.roots[member{x, symbol}]))
		}
	}
	for _, t := range m.Grammar.Terminals() {
		add(m.Grammar.Name(t), t, own.Members.Has(t), due.Members.Has(t))
	}
	add(core.Epsilon, epsilonMember, own.Epsilon, due.Epsilon)
	return result.Row{Name: core.SpanOf(m.name(x), written, true, false), Cells: [][]result.Span{spans}}
}
