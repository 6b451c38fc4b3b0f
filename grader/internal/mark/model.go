package mark

import (
	"slices"

	"lrgrade/grader/internal/mark/align"
	"lrgrade/lr"
)

// none stands for no state, of the student's or of the solution.
const none = align.None

// A model is the solution's item sets. It is shared, and never changed.
type model struct {
	method lr.Method
	states []modelState
	target *align.Target
}

// A modelState is one item set of the solution.
type modelState struct {
	items   lr.ItemSet // the kernel first
	kernel  int        // the number of kernel items
	out     []lr.Transition
	into    []lr.Transition // with To as their source
	core    lr.StateID      // the LR(0) state with these items, or none
	key     string          // names the state in a finding's key
	prefix  string          // a shortest one that leads here
	accepts bool            // it holds S' → S • alone
}

type modelKey struct{ method lr.Method }

// model gives the solution's automaton for a method.
func (w *work) model(method lr.Method) (*model, error) {
	if method == lr.SLR {
		method = lr.LR0
	}
	g := w.grammar
	automaton, err := g.Automaton(method)
	if err != nil {
		return nil, err
	}
	cores, err := g.Automaton(lr.LR0)
	if err != nil {
		return nil, err
	}
	return remember(w, modelKey{method}, func() *model { return newModel(g, method, automaton, cores) }), nil
}

func newModel(g *lr.Grammar, method lr.Method, automaton, cores *lr.Automaton) *model {
	m := &model{method: method, states: make([]modelState, len(automaton.States))}
	nodes := make([]align.Node, len(m.states))
	for id, state := range automaton.States {
		prefix := automaton.Prefix(lr.StateID(id))
		r := &m.states[id]
		r.items, r.kernel, r.out = state.Items(), len(state.Kernel()), state.Transitions()
		r.core, _ = cores.Walk(prefix)
		r.prefix = g.Spell(prefix)
		r.key = "[" + r.prefix + "]"
		r.accepts = len(r.items) == 1 && r.items[0].Item == lr.Item{Dot: 1}
		for _, item := range r.items {
			nodes[id].Facts = appendItemFacts(nodes[id].Facts, item.Item, item.Lookaheads)
		}
		nodes[id].Facts = distinct(nodes[id].Facts)
		for _, t := range r.out {
			nodes[id].Edges = append(nodes[id].Edges, align.Edge{Label: int(t.Symbol), To: int(t.To)})
			m.states[t.To].into = append(m.states[t.To].into, lr.Transition{Symbol: t.Symbol, To: lr.StateID(id)})
		}
	}
	m.target = align.NewTarget(nodes)
	return m
}

// next gives the state that a symbol leads to from a state, either of which may be none.
func (m *model) next(r int, x lr.Symbol) int {
	if r != none {
		for _, t := range m.states[r].out {
			if t.Symbol == x {
				return int(t.To)
			}
		}
	}
	return none
}

func (m *model) hasLookaheads() bool { return m.method == lr.LR1 || m.method == lr.LALR }

// fact packs the parts of something that holds of a state, for alignment.
func fact(sort, a, b, c int) align.Fact {
	return align.Fact(sort)<<60 | align.Fact(uint16(a))<<40 | align.Fact(uint16(b))<<20 | align.Fact(uint16(c))
}

// appendItemFacts weighs an item for alignment. A state is known by its kernel,
// so a kernel item counts several times, and once even with its dot misplaced.
func appendItemFacts(facts []align.Fact, item lr.Item, lookaheads lr.Set) []align.Fact {
	const ofItem, ofProduction, ofLookahead, kernelWeight = 0, 1, 2, 4
	p := int(item.Prod)
	if item.Dot == 0 && p != 0 {
		return append(facts, fact(ofItem, p, 0, 0))
	}
	for i := range kernelWeight {
		facts = append(facts, fact(ofItem, p, item.Dot, i))
	}
	for t := range lookaheads.All() {
		facts = append(facts, fact(ofLookahead, p, item.Dot, int(t)))
	}
	return append(facts, fact(ofProduction, p, 0, 0))
}

func distinct(facts []align.Fact) []align.Fact {
	slices.Sort(facts)
	return slices.Compact(facts)
}
