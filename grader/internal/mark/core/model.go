package core

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/mark/align"
	"lrgrade/lr"
)

// None stands for no state, of the student's or of the solution.
const None = align.None

// A Model is the solution's item sets. It is shared, and never changed.
type Model struct {
	Method lr.Method
	States []ModelState
	Target *align.Target
}

// A ModelState is one item set of the solution.
type ModelState struct {
	Items   lr.ItemSet // the kernel first
	Kernel  int        // the number of kernel items
	Out     []lr.Transition
	Into    []lr.Transition // with To as their source
	Core    lr.StateID      // the LR(0) state with these items, or none
	Key     string          // names the state in a finding's key
	Prefix  string          // a shortest one that leads here
	Accepts bool            // it holds S' → S • alone
}

type modelKey struct{ method lr.Method }

// Model gives the solution's automaton for a method.
func (w *Work) Model(method lr.Method) (*Model, error) {
	if method == lr.SLR {
		method = lr.LR0
	}
	g := w.Grammar
	automaton, err := g.Automaton(method)
	if err != nil {
		return nil, err
	}
	cores, err := g.Automaton(lr.LR0)
	if err != nil {
		return nil, err
	}
	return Remember(w, modelKey{method}, func() *Model { return newModel(g, method, automaton, cores) }), nil
}

// Solution gives the solution's table for a method, before any precedence, with its automaton.
func (w *Work) Solution(method lr.Method) (*lr.Table, *Model, error) {
	table, err := w.Grammar.Table(method)
	if err != nil {
		return nil, nil, err
	}
	model, err := w.Model(method)
	return table, model, err
}

func newModel(g *lr.Grammar, method lr.Method, automaton, cores *lr.Automaton) *Model {
	m := &Model{Method: method, States: make([]ModelState, len(automaton.States))}
	nodes := make([]align.Node, len(m.States))
	for id, state := range automaton.States {
		prefix := automaton.Prefix(lr.StateID(id))
		r := &m.States[id]
		r.Items, r.Kernel, r.Out = state.Items(), len(state.Kernel()), state.Transitions()
		r.Core, _ = cores.Walk(prefix)
		r.Prefix = g.Spell(prefix)
		r.Key = "[" + r.Prefix + "]"
		r.Accepts = len(r.Items) == 1 && r.Items[0].Item == lr.Item{Dot: 1}
		for _, item := range r.Items {
			nodes[id].Facts = AppendItemFacts(nodes[id].Facts, item.Item, item.Lookaheads)
		}
		nodes[id].Facts = Distinct(nodes[id].Facts)
		for _, t := range r.Out {
			nodes[id].Edges = append(nodes[id].Edges, align.Edge{Label: int(t.Symbol), To: int(t.To)})
			m.States[t.To].Into = append(m.States[t.To].Into, lr.Transition{Symbol: t.Symbol, To: lr.StateID(id)})
		}
	}
	m.Target = align.NewTarget(nodes)
	return m
}

// Next gives the state that a symbol leads to from a state, either of which may be none.
func (m *Model) Next(r int, x lr.Symbol) int {
	if r != None {
		for _, t := range m.States[r].Out {
			if t.Symbol == x {
				return int(t.To)
			}
		}
	}
	return None
}

// Walk gives the state that some symbols lead to from the start, or none.
func (m *Model) Walk(path []lr.Symbol) int {
	r := 0
	for _, x := range path {
		r = m.Next(r, x)
	}
	return r
}

// HasLookaheads reports whether the items have lookaheads.
func (m *Model) HasLookaheads() bool { return m.Method == lr.LR1 || m.Method == lr.LALR }

// Fact packs the parts of something that holds of a state, for alignment.
func Fact(sort, a, b, c int) align.Fact {
	return align.Fact(sort)<<60 | align.Fact(uint16(a))<<40 | align.Fact(uint16(b))<<20 | align.Fact(uint16(c))
}

// AppendItemFacts weighs an item for alignment. A state is known by its kernel,
// so a kernel item counts several times, and once even with its dot misplaced.
func AppendItemFacts(facts []align.Fact, item lr.Item, lookaheads lr.Set) []align.Fact {
	const ofItem, ofProduction, ofLookahead, kernelWeight = 0, 1, 2, 4
	p := int(item.Prod)
	if item.Dot == 0 && p != 0 {
		return append(facts, Fact(ofItem, p, 0, 0))
	}
	for i := range kernelWeight {
		facts = append(facts, Fact(ofItem, p, item.Dot, i))
	}
	for t := range lookaheads.All() {
		facts = append(facts, Fact(ofLookahead, p, item.Dot, int(t)))
	}
	return append(facts, Fact(ofProduction, p, 0, 0))
}

// Distinct sorts some facts and drops the repeats.
func Distinct(facts []align.Fact) []align.Fact {
	slices.Sort(facts)
	return slices.Compact(facts)
}

// SpellKernel spells the kernel of a state of the solution, without lookaheads.
func SpellKernel(s *Sheet, state *ModelState) string {
	texts := make([]string, state.Kernel)
	for i := range texts {
		texts[i] = s.Grammar.ItemString(state.Items[i].Item)
	}
	return "{" + strings.Join(texts, "; ") + "}"
}
