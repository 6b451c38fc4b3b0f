package drawing

import (
	"math/bits"

	"lrgrade/grader/internal/result"
)

// layersOf gives each state a layer such that most transitions go to a later
// one, and none stays within a layer except a loop.
func layersOf(count int, edges []result.Edge) []int {
	// before[v] holds the states that must be left of v. MaxStates lets a word hold them.
	before := make([]uint64, count)
	constrain := func(left, right int) {
		if before[left]&(1<<right) != 0 || before[right]&(1<<left) != 0 || left == right {
			return
		}
		for v := range before {
			if v == right || before[v]&(1<<right) != 0 {
				before[v] |= before[left] | 1<<left
			}
		}
	}
	tree, others := spanningTree(count, edges)
	for _, e := range tree {
		constrain(e.From, e.To)
	}
	for v := 1; v < count; v++ {
		constrain(0, v)
	}
	for _, e := range others {
		constrain(e.From, e.To)
	}
	// The sets are transitive, so a state comes after all those with smaller sets that it holds.
	layers := make([]int, count)
	for size := 1; size < count; size++ {
		for v, set := range before {
			if bits.OnesCount64(set) != size {
				continue
			}
			for ; set != 0; set &= set - 1 {
				layers[v] = max(layers[v], layers[bits.TrailingZeros64(set)]+1)
			}
		}
	}
	return layers
}

// spanningTree parts the edges that first reach a state, breadth first from the start, from the others.
func spanningTree(count int, edges []result.Edge) (tree, others []result.Edge) {
	seen := make([]bool, count)
	queue := make([]int, 0, count)
	for root := range count {
		if seen[root] {
			continue
		}
		seen[root] = true
		for queue = append(queue[:0], root); len(queue) > 0; queue = queue[1:] {
			for _, e := range edges {
				switch {
				case e.From != queue[0]:
				case seen[e.To]:
					others = append(others, e)
				default:
					seen[e.To] = true
					tree, queue = append(tree, e), append(queue, e.To)
				}
			}
		}
	}
	return tree, others
}
