package drawing

import "math"

// relaxations is the number of passes that straighten the lines.
const relaxations = 10

// placeAcross makes each column as wide as its widest state or label.
func (l *layout) placeAcross() {
	x := float64(margin + startArrow)
	for _, column := range l.columns {
		half := 0.0
		for _, i := range column {
			half = max(half, l.vertices[i].halfWidth)
		}
		for _, i := range column {
			v := &l.vertices[i]
			v.x = x + half
			if !v.isState {
				v.halfWidth = half
			}
		}
		x += 2*half + columnGap
	}
	l.width = x - columnGap + margin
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
