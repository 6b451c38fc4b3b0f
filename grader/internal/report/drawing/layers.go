package drawing

import (
	"math/bits"
	"slices"

	"lrgrade/grader/internal/result"
)

// pageLayers is how many layers fit across a page at full size.
const pageLayers = 10

// layersOf gives each state a layer, such that only a loop stays within one.
// It is clearest when as many transitions as possible go rightwards, but that
// can string the states out, so it also tries keeping them near the start.
func layersOf(count int, edges []result.Edge) []int {
	tree, others, reached := spanningTree(count, edges)
	forwards, near := make(precedence, count), make(precedence, count)
	for _, p := range []precedence{forwards, near} {
		for _, e := range tree {
			p.add(e.From, e.To)
		}
		for v := 1; v < count; v++ {
			p.add(0, v)
		}
	}
	for _, e := range others {
		forwards.add(e.From, e.To)
		if reached[e.From] < reached[e.To] {
			near.add(e.From, e.To)
		} else {
			near.add(e.To, e.From)
		}
	}
	best := forwards.layers()
	if other := near.layers(); clutter(other, edges) < clutter(best, edges) {
		best = other
	}
	return best
}

// clutter estimates how hard a layering is to read: long lines, lines that go back, and too great a width.
func clutter(layers []int, edges []result.Edge) int {
	sum := len(edges) * max(slices.Max(layers)+1-pageLayers, 0)
	for _, e := range edges {
		span := layers[e.To] - layers[e.From]
		sum += max(span, -3*span)
	}
	return sum
}

// A precedence holds for each state all those that must be left of it. MaxStates lets a word hold them.
type precedence []uint64

// add puts one state left of another, unless their order is settled already.
func (p precedence) add(left, right int) {
	if p[left]&(1<<right) != 0 || p[right]&(1<<left) != 0 || left == right {
		return
	}
	for v := range p {
		if v == right || p[v]&(1<<right) != 0 {
			p[v] |= p[left] | 1<<left
		}
	}
}

// layers puts each state as far left as it can go. A set holds only states with smaller sets, so those come first.
func (p precedence) layers() []int {
	layers := make([]int, len(p))
	for size := 1; size < len(p); size++ {
		for v, set := range p {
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

// spanningTree searches breadth first from the start. It parts the edges that
// first reach a state from the others, and numbers the states from 1 as they are reached.
func spanningTree(count int, edges []result.Edge) (tree, others []result.Edge, reached []int) {
	tree, others, reached = make([]result.Edge, 0, count), make([]result.Edge, 0, len(edges)), make([]int, count)
	queue := make([]int, 0, count)
	reach := func(state int) {
		queue = append(queue, state)
		reached[state] = len(queue)
	}
	for next := 0; next < count; next++ {
		if next == len(queue) {
			reach(slices.Index(reached, 0))
		}
		for _, e := range edges {
			switch {
			case e.From != queue[next]:
			case reached[e.To] > 0:
				others = append(others, e)
			default:
				tree = append(tree, e)
				reach(e.To)
			}
		}
	}
	return tree, others, reached
}
