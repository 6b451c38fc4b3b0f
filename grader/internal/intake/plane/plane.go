// Package plane is the geometry that pages and drawings share. Y grows downwards.
package plane

import "math"

// A Point is a place on a page.
type Point struct{ X, Y float64 }

// Distance is the length of the straight way between two points.
func Distance(p, q Point) float64 { return math.Hypot(p.X-q.X, p.Y-q.Y) }

// Toward is the point a share of the way to q.
func (p Point) Toward(q Point, share float64) Point {
	return Point{p.X + share*(q.X-p.X), p.Y + share*(q.Y-p.Y)}
}

// Turned is where a point lies once the page is turned clockwise by quarters.
func (p Point) Turned(quarters int) Point {
	for range quarters & 3 {
		p = Point{-p.Y, p.X}
	}
	return p
}

// Finite keeps arithmetic safe from what a damaged file can say.
func Finite(x float64) float64 {
	const farthest = 1e6
	switch {
	case x > farthest:
		return farthest
	case x < -farthest:
		return -farthest
	case math.IsNaN(x):
		return 0
	}
	return x
}

// A Box is an upright rectangle.
type Box struct{ Left, Top, Right, Bottom float64 }

// Around is the smallest box that holds the points, of which there must be one.
func Around(points ...Point) Box {
	box := Box{points[0].X, points[0].Y, points[0].X, points[0].Y}
	for _, p := range points[1:] {
		box = box.Union(Box{p.X, p.Y, p.X, p.Y})
	}
	return box
}

// Width is the extent from left to right.
func (b Box) Width() float64 { return b.Right - b.Left }

// Height is the extent from top to bottom.
func (b Box) Height() float64 { return b.Bottom - b.Top }

// Span is the longer side.
func (b Box) Span() float64 { return max(b.Width(), b.Height()) }

// Centre is the middle of the box.
func (b Box) Centre() Point { return Point{(b.Left + b.Right) / 2, (b.Top + b.Bottom) / 2} }

// Union is the smallest box that holds both.
func (b Box) Union(c Box) Box {
	return Box{min(b.Left, c.Left), min(b.Top, c.Top), max(b.Right, c.Right), max(b.Bottom, c.Bottom)}
}

// Grown is the box with a margin on every side.
func (b Box) Grown(margin float64) Box {
	return Box{b.Left - margin, b.Top - margin, b.Right + margin, b.Bottom + margin}
}

// Near reports whether two boxes overlap or are within a distance on both axes.
func (b Box) Near(c Box, distance float64) bool {
	return b.overlapsAcross(c, distance) && b.Top-distance <= c.Bottom && c.Top-distance <= b.Bottom
}

func (b Box) overlapsAcross(c Box, distance float64) bool {
	return b.Left-distance <= c.Right && c.Left-distance <= b.Right
}

// Gap is the distance between two boxes, which is 0 if they overlap.
func (b Box) Gap(c Box) float64 {
	return math.Hypot(max(0, b.Left-c.Right, c.Left-b.Right), max(0, b.Top-c.Bottom, c.Top-b.Bottom))
}

// Holds reports whether a point is within the box.
func (b Box) Holds(p Point) bool { return b.Near(Box{p.X, p.Y, p.X, p.Y}, 0) }

// Contains reports whether all of c is within the box.
func (b Box) Contains(c Box) bool { return b.Union(c) == b }

// Turned is where a box lies once the page is turned clockwise by quarters.
func (b Box) Turned(quarters int) Box {
	if quarters&3 == 0 {
		return b
	}
	return Around(Point{b.Left, b.Top}.Turned(quarters), Point{b.Right, b.Bottom}.Turned(quarters))
}

// Outline is the way round the box, which ends where it began.
func (b Box) Outline() Line {
	return Line{{b.Left, b.Top}, {b.Right, b.Top}, {b.Right, b.Bottom}, {b.Left, b.Bottom}, {b.Left, b.Top}}
}

// A Matrix takes x and y to Ax + Cy + E and Bx + Dy + F.
type Matrix struct{ A, B, C, D, E, F float64 }

// Identity moves nothing.
var Identity = Matrix{A: 1, D: 1}

// Apply moves a point.
func (m Matrix) Apply(p Point) Point {
	return Point{Finite(m.A*p.X + m.C*p.Y + m.E), Finite(m.B*p.X + m.D*p.Y + m.F)}
}

// ApplyBox gives the upright box around a moved one.
func (m Matrix) ApplyBox(b Box) Box {
	first, opposite := m.Apply(Point{b.Left, b.Top}), m.Apply(Point{b.Right, b.Bottom})
	if staysUpright := m.B == 0 && m.C == 0; staysUpright {
		return Around(first, opposite)
	}
	return Around(first, opposite, m.Apply(Point{b.Right, b.Top}), m.Apply(Point{b.Left, b.Bottom}))
}

// Then is the matrix that does m and then n.
func (m Matrix) Then(n Matrix) Matrix {
	return Matrix{
		m.A*n.A + m.B*n.C, m.A*n.B + m.B*n.D,
		m.C*n.A + m.D*n.C, m.C*n.B + m.D*n.D,
		m.E*n.A + m.F*n.C + n.E, m.E*n.B + m.F*n.D + n.F,
	}
}

// Groups sorts the numbers below n into the sets that linked joins.
func Groups(n int, linked func(i, j int) bool) [][]int {
	var all [][]int
	seen := make([]bool, n)
	for first := range n {
		if seen[first] {
			continue
		}
		group := []int{first}
		for next := 0; next < len(group); next++ {
			for j := first + 1; j < n; j++ {
				if !seen[j] && linked(group[next], j) {
					seen[j], group = true, append(group, j)
				}
			}
		}
		all = append(all, group)
	}
	return all
}

// Merged gives one box round each set of those that lie within a distance of each other.
func Merged(boxes []Box, distance float64) (merged []Box) {
	for _, group := range Groups(len(boxes), func(i, j int) bool { return boxes[i].Near(boxes[j], distance) }) {
		area := boxes[group[0]]
		for _, i := range group {
			area = area.Union(boxes[i])
		}
		merged = append(merged, area)
	}
	return merged
}
