package plane

import (
	"math"
	"slices"
)

// A Line runs straight from each of its points to the next.
type Line []Point

// A Path is one connected line or outline, as it is painted. One that is neither stroked nor
// filled only says that there is an arc somewhere near.
type Path struct {
	Line    Line
	Stroked bool
	Filled  bool // with something other than white
	Order   int  // of painting, counted together with the text
}

// Curve goes on to end along a cubic Bézier curve, in short straight steps.
func (l Line) Curve(first, second, end Point) Line {
	const steps = 8
	start := l[len(l)-1]
	for i := 1; i <= steps; i++ {
		t := float64(i) / steps
		a, b, c := start.Toward(first, t), first.Toward(second, t), second.Toward(end, t)
		l = append(l, a.Toward(b, t).Toward(b.Toward(c, t), t))
	}
	return l
}

// Reversed is the line from its other end.
func (l Line) Reversed() Line {
	l = slices.Clone(l)
	slices.Reverse(l)
	return l
}

// Length is the distance along the line.
func (l Line) Length() (length float64) {
	for i := 1; i < len(l); i++ {
		length += Distance(l[i-1], l[i])
	}
	return length
}

// At is the point at a distance along the line, or its end.
func (l Line) At(distance float64) Point {
	for i := 1; i < len(l); i++ {
		step := Distance(l[i-1], l[i])
		if distance < step {
			return l[i-1].Toward(l[i], distance/step)
		}
		distance -= step
	}
	return l[len(l)-1]
}

// IsClosed reports whether the line ends where it began.
func (l Line) IsClosed() bool {
	return len(l) > 3 && Distance(l[0], l[len(l)-1]) <= 0.002*l.Length()
}

// IsRound reports whether the line is about a circle.
func (l Line) IsRound() bool {
	box := Around(l...)
	radius := box.Span() / 2
	return len(l) > 12 && !slices.ContainsFunc(l, func(p Point) bool { return math.Abs(Distance(p, box.Centre())-radius) > radius/8 })
}

// Nearest is the point of the line that is nearest to p.
func (l Line) Nearest(p Point) Point {
	best, least := l[0], math.Inf(1)
	for i := 1; i < len(l); i++ {
		a, b := l[i-1], l[i]
		dx, dy := b.X-a.X, b.Y-a.Y
		share := ((p.X-a.X)*dx + (p.Y-a.Y)*dy) / max(dx*dx+dy*dy, 1e-12)
		q := a.Toward(b, min(max(share, 0), 1))
		if square := (q.X-p.X)*(q.X-p.X) + (q.Y-p.Y)*(q.Y-p.Y); square < least {
			best, least = q, square
		}
	}
	return best
}

// Gap is about the distance from the line to a small box.
func (l Line) Gap(b Box) float64 {
	gap := b.Gap(Around(l.Nearest(b.Centre())))
	for _, corner := range b.Outline()[:4] {
		gap = min(gap, b.Gap(Around(l.Nearest(corner))))
	}
	return gap
}

// Encloses reports whether a point is within the line, taken as closed.
func (l Line) Encloses(p Point) (inside bool) {
	for i, a := range l {
		if b := l[(i+1)%len(l)]; a.Y > p.Y != (b.Y > p.Y) && p.X < a.X+(p.Y-a.Y)*(b.X-a.X)/(b.Y-a.Y) {
			inside = !inside
		}
	}
	return inside
}

// Turned is where a line lies once the page is turned clockwise by quarters.
func (l Line) Turned(quarters int) Line {
	if quarters&3 == 0 {
		return l
	}
	turned := make(Line, len(l))
	for i, p := range l {
		turned[i] = p.Turned(quarters)
	}
	return turned
}

// Ellipse is the outline of the ellipse that fits a box.
func Ellipse(b Box) Line {
	const steps = 32
	line, c := make(Line, steps+1), b.Centre()
	for i := range line {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / steps)
		line[i] = Point{c.X + cos*b.Width()/2, c.Y + sin*b.Height()/2}
	}
	return line
}
