package lr

import (
	"iter"
	"math"
)

// A relation lists for each node the nodes that it is related to. The pairs are chained in one array.
type relation struct {
	last  []int32 // by node: its latest pair; 0 is none
	pairs []pair
}

type pair struct{ to, earlier int32 }

func newRelation(nodes int) *relation {
	return &relation{make([]int32, nodes), make([]pair, 1, nodes+1)}
}

func (r *relation) add(from, to int) {
	r.pairs = append(r.pairs, pair{int32(to), r.last[from]})
	r.last[from] = int32(len(r.pairs) - 1)
}

func (r *relation) of(from int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for at := r.last[from]; at != 0 && yield(int(r.pairs[at].to)); {
			at = r.pairs[at].earlier
		}
	}
}

// spread adds to each node's set the sets of all the nodes that it reaches.
func (r *relation) spread(sets []Set) {
	r.spreadBy(func(into, from int) { sets[into] = sets[into].Union(sets[from]) })
}

// spreadBy is the Digraph algorithm of DeRemer and Pennello: one depth-first search,
// in which the nodes of a cycle all take the set of the first one entered.
func (r *relation) spreadBy(absorb func(into, from int)) {
	const done = math.MaxInt
	depth := make([]int, len(r.last))
	var stack []int
	var visit func(x int)
	visit = func(x int) {
		stack = append(stack, x)
		entered := len(stack)
		depth[x] = entered
		for y := range r.of(x) {
			if depth[y] == 0 {
				visit(y)
			}
			depth[x] = min(depth[x], depth[y])
			absorb(x, y)
		}
		if depth[x] == entered {
			for _, member := range stack[entered-1:] {
				depth[member] = done
				absorb(member, x)
			}
			stack = stack[:entered-1]
		}
	}
	for x := range r.last {
		if depth[x] == 0 {
			visit(x)
		}
	}
}

// reach marks the nodes that are one or more steps from a node.
func (r *relation) reach(from int) []bool {
	seen := make([]bool, len(r.last))
	for queue := []int{from}; len(queue) > 0; queue = queue[1:] {
		for to := range r.of(queue[0]) {
			if !seen[to] {
				seen[to] = true
				queue = append(queue, to)
			}
		}
	}
	return seen
}
