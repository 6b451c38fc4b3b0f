package drawing

import (
	"cmp"
	"slices"
)

// The columns are ordered in passes, alternately rightwards and leftwards.
const (
	sweeps     = 8
	vainSweeps = 2 // so many in a row that save no crossing end the search
)

// order sorts each column by the mean rank of its neighbours, and keeps the order with the fewest crossings.
func (l *layout) order() {
	keys := make([]float64, len(l.vertices))
	best := make([]int, len(l.vertices))
	fewest, end := -1, sweeps
	for sweep := 0; sweep < end && fewest != 0; sweep++ {
		side := sweep % 2
		for i := range l.columns {
			if side == 1 {
				i = len(l.columns) - 1 - i
			}
			l.sortColumn(l.columns[i], side, keys)
		}
		for _, column := range l.columns {
			l.swapNeighbours(column)
		}
		if n := l.crossings(); fewest < 0 || n < fewest {
			fewest, end = n, min(sweep+1+vainSweeps, sweeps)
			for i := range l.vertices {
				best[i] = l.vertices[i].rank
			}
		}
	}
	for i := range l.vertices {
		v := &l.vertices[i]
		v.rank = best[i]
		l.columns[v.column][v.rank] = i
	}
}

func (l *layout) sortColumn(column []int, side int, keys []float64) {
	for _, i := range column {
		v := &l.vertices[i]
		if len(v.neighbours[side]) == 0 {
			// With nothing to follow, it keeps its share of the way down the column.
			keys[i] = (float64(v.rank) + 0.5) / float64(len(column))
			continue
		}
		sum := 0
		for _, n := range v.neighbours[side] {
			sum += l.vertices[n].rank
		}
		keys[i] = (float64(sum)/float64(len(v.neighbours[side])) + 0.5) / float64(len(l.columns[v.column+2*side-1]))
	}
	slices.SortStableFunc(column, func(a, b int) int { return cmp.Compare(keys[a], keys[b]) })
	for rank, i := range column {
		l.vertices[i].rank = rank
	}
}

// swapNeighbours exchanges two vertices that are next to each other wherever that saves crossings.
func (l *layout) swapNeighbours(column []int) {
	for rank := 1; rank < len(column); rank++ {
		upper, lower := &l.vertices[column[rank-1]], &l.vertices[column[rank]]
		if l.crossed(lower, upper, 0)+l.crossed(lower, upper, 1) < l.crossed(upper, lower, 0)+l.crossed(upper, lower, 1) {
			column[rank-1], column[rank] = column[rank], column[rank-1]
			upper.rank, lower.rank = rank, rank-1
		}
	}
}

// crossed counts the crossings on one side between the lines of a vertex and those of one below it.
func (l *layout) crossed(upper, lower *vertex, side int) int {
	n := 0
	for _, a := range upper.neighbours[side] {
		for _, b := range lower.neighbours[side] {
			if l.vertices[a].rank > l.vertices[b].rank {
				n++
			}
		}
	}
	return n
}

func (l *layout) crossings() int {
	n := 0
	for _, column := range l.columns {
		for rank, upper := range column {
			for _, lower := range column[rank+1:] {
				n += l.crossed(&l.vertices[upper], &l.vertices[lower], 1)
			}
		}
	}
	return n
}
