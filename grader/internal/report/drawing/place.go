package drawing

import "math"

// relaxations is the number of passes that straighten the lines.
const relaxations = 16

// placeAcross makes each column as wide as its widest state or label, and spreads the columns over a page.
func (l *layout) placeAcross() {
	x := float64(margin + startArrow)
	halves, spare := make([]float64, len(l.columns)), pageWidth-x-margin
	for c, column := range l.columns {
		for _, i := range column {
			halves[c] = max(halves[c], l.vertices[i].halfWidth)
		}
		spare -= 2 * halves[c]
	}
	gap := max(narrowGap, min(wideGap, spare/float64(len(l.columns))))
	for c, column := range l.columns {
		for _, i := range column {
			v := &l.vertices[i]
			v.x = x + halves[c]
			if !v.isState {
				v.halfWidth = halves[c]
			}
		}
		x += 2*halves[c] + gap
	}
	l.width = x - gap + 2*margin
}

// tilt lets a line that climbs or falls keep doing so across a column, as far
// as the room there allows, so that it does not look like a staircase.
func (l *layout) tilt() {
	for i := range l.vertices {
		v := &l.vertices[i]
		if v.isState {
			continue
		}
		var slopes [2]float64
		for side, neighbours := range v.neighbours {
			for _, n := range neighbours {
				slopes[side] += (l.vertices[n].y - v.y) / (l.vertices[n].x - v.x) / float64(len(neighbours))
			}
		}
		if slopes[0]*slopes[1] > 0 {
			steepest := min(0.6, 6/max(v.halfWidth, 1))
			v.slope = max(-steepest, min(steepest, 2*slopes[0]*slopes[1]/(slopes[0]+slopes[1])))
		}
	}
}

// placeDown draws each vertex towards its neighbours, keeping the order and spacing of its column.
func (l *layout) placeDown() {
	var s settler
	for pass := range relaxations {
		for i := range l.columns {
			if pass%2 == 1 {
				i = len(l.columns) - 1 - i
			}
			s.settle(l, l.columns[i])
		}
	}
	top, bottom := math.Inf(1), math.Inf(-1)
	for i := range l.vertices {
		v := &l.vertices[i]
		top, bottom = min(top, v.y-v.above), max(bottom, v.y+v.below)
	}
	for i := range l.vertices {
		l.vertices[i].y += margin - top
	}
	l.height = bottom - top + 2*margin
}

// A block is a run of vertices that press on each other and so move as one.
type block struct {
	count       int
	sum, weight float64
}

// A settler places a column by pooling adjacent violators, which gives the
// least squared distance from where the vertices would like to be.
type settler struct {
	blocks  []block
	offsets []float64
}

func (s *settler) settle(l *layout, column []int) {
	s.blocks, s.offsets = s.blocks[:0], s.offsets[:0]
	offset := 0.0
	for _, i := range column {
		v := &l.vertices[i]
		offset += v.above
		s.offsets = append(s.offsets, offset)
		wish, weight := l.wish(v)
		b := block{1, (wish - offset) * weight, weight}
		for n := len(s.blocks); n > 0 && s.blocks[n-1].sum*b.weight > b.sum*s.blocks[n-1].weight; n-- {
			last := s.blocks[n-1]
			b, s.blocks = block{b.count + last.count, b.sum + last.sum, b.weight + last.weight}, s.blocks[:n-1]
		}
		s.blocks = append(s.blocks, b)
		offset += v.below
	}
	rank := 0
	for _, b := range s.blocks {
		for range b.count {
			l.vertices[column[rank]].y = b.sum/b.weight + s.offsets[rank]
			rank++
		}
	}
}

// wish gives the height that a vertex is pulled to, and how hard. Long lines pull hardest, to stay straight.
func (l *layout) wish(v *vertex) (y, weight float64) {
	sum, weight := 0.01*v.y, 0.01
	for _, side := range v.neighbours {
		for _, i := range side {
			pull := 1.0
			if !v.isState && !l.vertices[i].isState {
				pull = 4
			}
			sum, weight = sum+pull*l.vertices[i].y, weight+pull
		}
	}
	return sum / weight, weight
}
