// Package align pairs the states of a written automaton with those of the right
// one, so that as much as possible agrees. It knows nothing of grammars: a state
// is some numbered facts and some labelled edges.
//
// Finding the best pairing is as hard as finding a largest common subgraph, so
// the search is a heuristic, bounded by steps. States are scored by their own
// facts and by those of their successors, paired surest first, and then
// exchanged for as long as that makes more agree.
package align

import (
	"slices"

	"lrgrade/grader/internal/slab"
)

// None stands for no node.
const None = -1

// maxPairs is the most pairs of nodes that are scored.
const maxPairs = 1 << 21

// A Fact is something that can hold of a state. Its number means nothing here.
type Fact uint64

// A Node is a state. Its facts are distinct.
type Node struct {
	Facts []Fact
	Edges []Edge
}

// An Edge leads to the node with index To.
type Edge struct{ Label, To int }

// A Target is the right automaton, whose node 0 is the start and whose nodes
// have one edge a label. It is safe for concurrent use.
type Target struct {
	nodes   []Node
	holders map[Fact][]int32 // the nodes of which each fact holds
	into    [][]Edge         // by node: its incoming edges, with To as their source
}

// NewTarget prepares an automaton for any number of matches.
func NewTarget(nodes []Node) *Target {
	t := &Target{nodes: nodes, holders: make(map[Fact][]int32, 4*len(nodes)), into: reversed(nodes)}
	var lists slab.Slab[int32]
	for r, node := range nodes {
		for _, fact := range node.Facts {
			t.holders[fact] = lists.Append(t.holders[fact], int32(r))
		}
	}
	return t
}

// reversed gives each node's incoming edges, with To as their source.
func reversed(nodes []Node) [][]Edge {
	into := make([][]Edge, len(nodes))
	var lists slab.Slab[Edge]
	for from, node := range nodes {
		for _, e := range node.Edges {
			into[e.To] = lists.Append(into[e.To], Edge{e.Label, from})
		}
	}
	return into
}

func (t *Target) next(r, label int) int {
	for _, e := range t.nodes[r].Edges {
		if e.Label == label {
			return e.To
		}
	}
	return None
}

// A Pairing says which written node stands for which node of the target.
type Pairing struct {
	// Role gives each written node's node in the target, or None. Several written
	// nodes have one role where a state was written twice or split.
	Role []int
	// Player gives, for each node of the target, the written node that stands best for it, or None.
	Player []int
	// Exact says that the two automata are the same but for the order of their nodes.
	Exact bool
}

func newPairing(written, target int) Pairing {
	return Pairing{Role: slices.Repeat([]int{None}, written), Player: slices.Repeat([]int{None}, target)}
}

// Match pairs written nodes with the target's. The hint, which may be nil, gives
// a likely role for each written node; it wins wherever nothing fits better.
// Match fails when the automata differ and are too large to search.
func (t *Target) Match(written []Node, hint []int) (Pairing, bool) {
	if p, ok := t.Same(written); ok {
		return p, true
	}
	if len(written)*len(t.nodes) > maxPairs {
		return Pairing{}, false
	}
	return newSearch(t, written).run(hint), true
}

// Same gives the pairing under which the written automaton is the target, if there is one.
func (t *Target) Same(written []Node) (Pairing, bool) {
	if len(written) != len(t.nodes) {
		return Pairing{}, false
	}
	// Nothing leads to the start, so it is the one node without a way in.
	entered := make([]bool, len(written))
	for _, node := range written {
		for _, e := range node.Edges {
			entered[e.To] = true
		}
	}
	start := slices.Index(entered, false)
	if start < 0 {
		return Pairing{}, false
	}
	p := newPairing(len(written), len(t.nodes))
	p.Role[start], p.Player[0], p.Exact = 0, start, true
	queue := append(make([]int, 0, len(written)), start)
	for i := 0; i < len(queue); i++ {
		node, r := written[queue[i]], p.Role[queue[i]]
		if !t.sameShape(node, r) {
			return Pairing{}, false
		}
		for _, e := range node.Edges {
			switch to := t.next(r, e.Label); {
			case to == None:
				return Pairing{}, false
			case p.Role[e.To] == None && p.Player[to] == None:
				p.Role[e.To], p.Player[to] = to, e.To
				queue = append(queue, e.To)
			case p.Role[e.To] != to:
				return Pairing{}, false
			}
		}
	}
	return p, len(queue) == len(written)
}

func (t *Target) sameShape(node Node, r int) bool {
	want := t.nodes[r]
	if len(node.Facts) != len(want.Facts) || len(node.Edges) != len(want.Edges) {
		return false
	}
	return slices.Equal(node.Facts, want.Facts) ||
		slices.Equal(slices.Sorted(slices.Values(node.Facts)), slices.Sorted(slices.Values(want.Facts)))
}
