package drawing

import (
	"math"
	"slices"

	"lrgrade/grader/internal/intake/plane"
)

// largestHead is the span of the largest arrowhead, in ems.
const largestHead = 2

// An end is where a shaft stops, and the way it points there.
type end struct {
	shaft     int
	atStart   bool
	at, ahead plane.Point // ahead is a unit vector
}

// arrowsOf joins each head to its shaft, and gives the marks that are neither.
func arrowsOf(marks []mark, em float64) (arrows []Arrow, rest []mark) {
	var ends []end
	for i, m := range marks {
		if !m.closed && !m.isChevron(em) {
			ends = append(ends, endOf(i, m.Line, true, em), endOf(i, m.Line.Reversed(), false, em))
		}
	}
	used := make([]bool, len(marks))
	heads := map[end][]mark{}
	for i, m := range marks {
		if !m.mayBeHead(em) {
			continue
		}
		if e, ok := m.endFor(i, ends); ok {
			heads[e], used[i], used[e.shaft] = append(heads[e], m), true, true
		}
	}
	for i := 0; i < len(ends); i += 2 {
		if start, finish := ends[i], ends[i+1]; used[start.shaft] {
			arrows = append(arrows, arrowOf(marks[start.shaft], start, finish, heads))
		}
	}
	for i, m := range marks {
		if !used[i] {
			rest = append(rest, m)
		}
	}
	return arrows, rest
}

// endOf is the end at which a line starts.
func endOf(shaft int, line plane.Line, atStart bool, em float64) end {
	at, behind := line[0], line.At(0.15*em)
	length := max(plane.Distance(at, behind), 1e-9)
	return end{shaft, atStart, at, plane.Point{X: (at.X - behind.X) / length, Y: (at.Y - behind.Y) / length}}
}

// offset gives how far a point lies ahead of the end, and how far to one side.
func (e end) offset(p plane.Point) (ahead, aside float64) {
	dx, dy := p.X-e.at.X, p.Y-e.at.Y
	return dx*e.ahead.X + dy*e.ahead.Y, math.Abs(dx*e.ahead.Y - dy*e.ahead.X)
}

// mayBeHead is false for a dot, which marks where an arrow starts.
func (m mark) mayBeHead(em float64) bool {
	isSolid := m.closed && m.Span() <= largestHead*em && !m.Line.IsRound()
	return isSolid || m.isChevron(em)
}

// isChevron recognises an open head: a small line that turns sharply at its middle.
func (m mark) isChevron(em float64) bool {
	if m.closed || m.Span() > largestHead*em {
		return false
	}
	length := m.Line.Length()
	before, middle, after := m.Line.At(0.4*length), m.Line.At(0.5*length), m.Line.At(0.6*length)
	return plane.Distance(before, after) < 0.85*(plane.Distance(before, middle)+plane.Distance(middle, after))
}

// middle is the mean of points at even steps along the mark.
func (m mark) middle() (mean plane.Point) {
	const samples = 24
	line := m.Line
	if m.closed {
		line = append(slices.Clip(line), line[0])
	}
	length := line.Length()
	for i := range samples {
		mean = mean.Toward(line.At((float64(i)+0.5)/samples*length), 1/float64(i+1))
	}
	return mean
}

// endFor finds the end on which a head sits. Where arrows meet, it is that of the shaft painted just before it.
func (m mark) endFor(index int, ends []end) (best end, found bool) {
	const fillAndStroke = 2
	middle, size, least := m.middle(), m.Span(), math.Inf(1)
	for _, e := range ends {
		if !m.Grown(0.35 * size).Holds(e.at) {
			continue
		}
		ahead, aside := e.offset(middle)
		misfit := aside/size + 0.1*math.Abs(ahead)/size
		if misfit > 0.45 {
			continue
		}
		if behind := index - e.shaft; behind < 1 || behind > fillAndStroke {
			misfit++
		}
		if misfit < least {
			best, least, found = e, misfit, true
		}
	}
	return best, found
}

// arrowOf lengthens a shaft to the tips of its heads.
func arrowOf(shaft mark, start, finish end, heads map[end][]mark) Arrow {
	a := Arrow{Line: shaft.Line, first: shaft.Order, last: shaft.Order, Directed: len(heads[start]) == 0 || len(heads[finish]) == 0}
	for _, e := range [...]end{start, finish} {
		if len(heads[e]) == 0 {
			continue
		}
		tip, farthest := e.at, 0.0
		for _, head := range heads[e] {
			a.last = max(a.last, head.Order)
			for _, p := range head.Line {
				if ahead, _ := e.offset(p); ahead > farthest {
					tip, farthest = p, ahead
				}
			}
		}
		switch {
		case e.atStart:
			a.Line = append(a.Line.Reversed(), tip)
		case a.Directed:
			a.Line = append(slices.Clip(a.Line), tip)
		default:
			a.Line = slices.Insert(a.Line, 0, tip)
		}
	}
	return a
}
