package lr

import "math"

// A relation lists for each node the nodes that it is related to.
type relation [][]int

func (r relation) add(from, to int) { r[from] = append(r[from], to) }

// spread adds to each node's set the sets of all the nodes that it reaches.
// It is the Digraph algorithm of DeRemer and Pennello: one depth-first search,
// in which the nodes of a cycle all take the set of the first one entered.
func (r relation) spread(sets []Set) {
	const done = math.MaxInt
	depth := make([]int, len(r))
	var stack []int
	var visit func(x int)
	visit = func(x int) {
		stack = append(stack, x)
		entered := len(stack)
		depth[x] = entered
		for _, y := range r[x] {
			if depth[y] == 0 {
				visit(y)
			}
			depth[x] = min(depth[x], depth[y])
			sets[x] = sets[x].Union(sets[y])
		}
		if depth[x] == entered {
			for _, member := range stack[entered-1:] {
				depth[member], sets[member] = done, sets[x]
			}
			stack = stack[:entered-1]
		}
	}
	for x := range r {
		if depth[x] == 0 {
			visit(x)
		}
	}
}

// reach marks the nodes that are one or more steps from a node.
func (r relation) reach(from int) []bool {
	seen := make([]bool, len(r))
	for queue := []int{from}; len(queue) > 0; queue = queue[1:] {
		for _, to := range r[queue[0]] {
			if !seen[to] {
				seen[to] = true
				queue = append(queue, to)
			}
		}
	}
	return seen
}
