package layout

import "math"

// A Point is a place on a page, in points, with y growing downwards.
type Point struct{ X, Y float64 }

// A Box is an upright rectangle.
type Box struct{ Left, Top, Right, Bottom float64 }

// Around is the smallest box that holds the points, of which there must be one.
func Around(points ...Point) Box {
	box := Box{points[0].X, points[0].Y, points[0].X, points[0].Y}
	for _, p := range points[1:] {
		box = box.union(Box{p.X, p.Y, p.X, p.Y})
	}
	return box
}

func (b Box) width() float64  { return b.Right - b.Left }
func (b Box) height() float64 { return b.Bottom - b.Top }
func (b Box) centre() Point   { return Point{(b.Left + b.Right) / 2, (b.Top + b.Bottom) / 2} }

func (b Box) union(c Box) Box {
	return Box{min(b.Left, c.Left), min(b.Top, c.Top), max(b.Right, c.Right), max(b.Bottom, c.Bottom)}
}

// near reports whether two boxes overlap or are within a distance on both axes.
func (b Box) near(c Box, distance float64) bool {
	return b.Left-distance <= c.Right && c.Left-distance <= b.Right && b.Top-distance <= c.Bottom && c.Top-distance <= b.Bottom
}

func (b Box) holds(p Point) bool { return b.near(Around(p), 0) }

func distance(p, q Point) float64 { return math.Hypot(p.X-q.X, p.Y-q.Y) }

// turned is where a point lies once the page is turned clockwise by quarters.
func (p Point) turned(quarters int) Point {
	for range quarters & 3 {
		p = Point{-p.Y, p.X}
	}
	return p
}

func (b Box) turned(quarters int) Box {
	return Around(Point{b.Left, b.Top}.turned(quarters), Point{b.Right, b.Bottom}.turned(quarters))
}

// groups sorts the numbers below n into the sets that linked joins.
func groups(n int, linked func(i, j int) bool) [][]int {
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
