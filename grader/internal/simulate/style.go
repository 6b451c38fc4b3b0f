package simulate

import (
	"math/rand/v2"
	"slices"
	"strconv"

	"lrgrade/lr"
)

// A style is a student's notation, order and numbering.
type style struct {
	heading, arrow, dot, epsilon, end, added string
	space                                    string // between symbols
	statePrefix                              string
	itemsOnOneLine, bracketed                bool
	lookaheads                               lookaheadStyle
	edges                                    edgeStyle
	grid                                     gridStyle
	shift, reduce, goTo, accept, conflict    string
	byRule                                   bool // reductions name their production

	labels  map[*state]string
	order   []*state
	columns []lr.Symbol
	numbers []int // by production
	listed  bool  // the numbers are written out
	seed    uint64
}

type lookaheadStyle int

const (
	slashed lookaheadStyle = iota
	braced
	repeated
)

type edgeStyle int

const (
	noEdges     edgeStyle = iota
	firstEdges            // in each state's heading, the edge by which it was found
	listedEdges           // all, after the states
)

type gridStyle int

const (
	piped gridStyle = iota
	tabbed
	aligned
	entries
)

func randomStyle(rng *rand.Rand, s *solution) style {
	g := s.Grammar
	y := style{
		heading: pick(rng, []string{"%s)", "## %s", "Esercizio %s", "Domanda %s:", "Question %s."}),
		arrow:   pick(rng, []string{"->", "→", "::=", "-->"}), dot: pick(rng, []string{".", "•", "·"}),
		epsilon: pick(rng, []string{"ε", "ε", "eps", "λ"}), end: pick(rng, []string{"$", "$", "$", "#"}),
		added: pick(rng, []string{g.Name(g.AddedStart()), g.Name(g.AddedStart()), "Z"}), space: " ",
		statePrefix:    pick(rng, []string{"I", "I", "q", "State ", "Stato "}),
		itemsOnOneLine: rng.IntN(3) == 0, bracketed: rng.IntN(2) == 0,
		lookaheads: lookaheadStyle(rng.IntN(3)), edges: edgeStyle(rng.IntN(3)), grid: gridStyle(rng.IntN(4)),
		goTo: pick(rng, []string{"", "", "g"}), accept: pick(rng, []string{"acc", "accept", "accetta"}),
		conflict: pick(rng, []string{"/", ","}), byRule: rng.IntN(5) == 0, seed: rng.Uint64(),
	}
	words := pick(rng, [][2]string{{"s", "r"}, {"s", "r"}, {"S", "R"}, {"shift ", "reduce "}})
	y.shift, y.reduce = words[0], words[1]
	if rng.IntN(3) == 0 && !slices.ContainsFunc(g.Terminals(), func(t lr.Symbol) bool { return len(g.Name(t)) > 1 }) {
		y.space = ""
	}
	if s.Transitions || s.makes(misdirectEdge) {
		y.edges = listedEdges
	}
	if y.grid == entries && slices.ContainsFunc(s.rows, (*row).isEmpty) {
		y.grid = piped // a list of entries cannot show a row without any
	}
	y.columns = slices.Concat(shuffled(rng, g.Terminals()), shuffled(rng, g.Nonterminals()))
	y.nameStates(rng, s.states)
	y.numberProductions(rng, len(g.Productions()))
	return y
}

// nameStates numbers the states from 0 or 1 in any order, and mostly writes them by number.
func (y *style) nameStates(rng *rand.Rand, states []*state) {
	y.order = slices.Concat(states[:1], shuffled(rng, states[1:]))
	if rng.IntN(4) == 0 {
		y.order = shuffled(rng, states)
	}
	y.labels = map[*state]string{}
	first := rng.IntN(2)
	for i, st := range y.order {
		y.labels[st] = strconv.Itoa(first + i)
	}
	if rng.IntN(4) == 0 {
		y.order = shuffled(rng, states)
	}
}

// numberProductions counts in one of the usual ways, or in any order with the numbers written out.
func (y *style) numberProductions(rng *rand.Rand, count int) {
	y.numbers = make([]int, count)
	offset := pick(rng, []int{0, 0, 1, -1})
	for p := range y.numbers {
		y.numbers[p] = p + offset
	}
	if y.listed = rng.IntN(4) == 0; y.listed {
		for p, n := range rng.Perm(count - 1) {
			y.numbers[p+1] = n + 1
		}
	}
}
