package align

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// randomAutomaton has few distinct facts, so that many nodes look alike and only their edges tell them apart.
func randomAutomaton(rng *rand.Rand, size int) []Node {
	nodes := make([]Node, size)
	link := func(from, to int) {
		nodes[from].Edges = append(nodes[from].Edges, Edge{Label: len(nodes[from].Edges), To: to})
	}
	for i := range nodes {
		nodes[i].Facts = []Fact{Fact(rng.IntN(6)), Fact(6 + rng.IntN(3))}
		if i > 0 {
			link(rng.IntN(i), i)
		}
	}
	for range size {
		link(rng.IntN(size), 1+rng.IntN(size-1))
	}
	return nodes
}

// renumbered gives the nodes in another order, with the role of each.
func renumbered(rng *rand.Rand, nodes []Node) ([]Node, []int) {
	roles := rng.Perm(len(nodes))
	written := make([]Node, len(nodes))
	for s, r := range roles {
		written[s].Facts = nodes[r].Facts
		for _, e := range nodes[r].Edges {
			written[s].Edges = append(written[s].Edges, Edge{e.Label, slices.Index(roles, e.To)})
		}
	}
	return written, roles
}

func TestRenumberingIsUndone(t *testing.T) {
	for seed := range uint64(200) {
		rng := rand.New(rand.NewPCG(seed, 0))
		nodes := randomAutomaton(rng, 2+rng.IntN(100))
		written, roles := renumbered(rng, nodes)
		if p, _ := NewTarget(nodes).Match(written, nil); !p.Exact || !slices.Equal(p.Role, roles) {
			t.Fatalf("seed %d: got %v, want %v", seed, p, roles)
		}
	}
}

// The true roles leave as many edges wrong as were redirected, so no pairing may leave more.
func TestWrongTargetsDoNotCascade(t *testing.T) {
	for seed := range uint64(200) {
		rng := rand.New(rand.NewPCG(seed, 0))
		nodes := randomAutomaton(rng, 20+rng.IntN(80))
		written, roles := renumbered(rng, nodes)
		for range 3 {
			if edges := written[rng.IntN(len(written))].Edges; len(edges) > 0 {
				edges[rng.IntN(len(edges))].To = slices.Index(roles, 1+rng.IntN(len(roles)-1))
			}
		}
		target := NewTarget(nodes)
		p, _ := target.Match(written, nil)
		x := newSearch(target, written)
		if got, want := x.agreement(p), x.agreement(x.hinted(roles)); got < want {
			t.Errorf("seed %d: %d agree, and under the true roles %d", seed, got, want)
		}
	}
}

func TestDuplicateSharesARole(t *testing.T) {
	target := NewTarget([]Node{{[]Fact{1}, []Edge{{0, 1}, {1, 2}}}, {[]Fact{2}, []Edge{{1, 2}}}, {Facts: []Fact{3}}})
	p, _ := target.Match([]Node{{[]Fact{1}, []Edge{{0, 1}, {1, 2}}}, {[]Fact{2}, []Edge{{1, 3}}}, {Facts: []Fact{3}}, {Facts: []Fact{3}}, {Facts: []Fact{9}}}, nil)
	if want := []int{0, 1, 2, 2, None}; p.Exact || !slices.Equal(p.Role, want) {
		t.Errorf("got %v, want the roles %v", p, want)
	}
}

func TestHugeDifferentAutomataAreRefused(t *testing.T) {
	nodes := randomAutomaton(rand.New(rand.NewPCG(1, 0)), 2000)
	if _, ok := NewTarget(nodes).Match(make([]Node, 1999), nil); ok {
		t.Error("the search was made")
	}
}
