package svg

import (
	"math"
	"strings"
	"unicode"

	"lrgrade/grader/internal/intake/office"
	"lrgrade/grader/internal/intake/plane"
)

// linesOf gives the connected parts of a shape.
func linesOf(n *office.Node) []plane.Line {
	at := func(name string) float64 { return length(n.Attr(name), 0) }
	switch n.Name {
	case "rect":
		return []plane.Line{plane.Box{Left: at("x"), Top: at("y"), Right: at("x") + at("width"), Bottom: at("y") + at("height")}.Outline()}
	case "circle", "ellipse":
		across, down := max(at("r"), at("rx")), max(at("r"), at("ry"))
		return []plane.Line{plane.Ellipse(plane.Box{Left: at("cx") - across, Top: at("cy") - down, Right: at("cx") + across, Bottom: at("cy") + down})}
	case "line":
		return []plane.Line{{{X: at("x1"), Y: at("y1")}, {X: at("x2"), Y: at("y2")}}}
	case "polyline":
		return trace("M" + n.Attr("points"))
	case "polygon":
		return trace("M" + n.Attr("points") + "Z")
	case "path":
		return trace(n.Attr("d"))
	}
	return nil
}

// A pen follows the commands of a path.
type pen struct {
	lines   []plane.Line
	line    plane.Line
	control plane.Point // the last one, which a smooth curve mirrors
}

func trace(data string) []plane.Line {
	const commands, mostData = "MLHVCSQTAZ", 1 << 18
	counts := [...]int{2, 2, 1, 1, 6, 4, 4, 2, 7, 0}
	isCommand := func(r rune) bool { return r < unicode.MaxASCII && strings.ContainsRune(commands, unicode.ToUpper(r)) }
	p := pen{line: plane.Line{{}}}
	data = data[:min(len(data), mostData)]
	for at := strings.IndexFunc(data, isCommand); at >= 0; {
		command := rune(data[at])
		data = data[at+1:]
		at = strings.IndexFunc(data, isCommand)
		arguments := data
		if at >= 0 {
			arguments = data[:at]
		}
		count := counts[strings.IndexRune(commands, unicode.ToUpper(command))]
		if count == 0 {
			p.line = append(p.line, p.line[0])
			p.lift(p.line[0])
		}
		for x := numbers(arguments); count > 0 && len(x) >= count; x = x[count:] {
			p.step(command, x[:count])
			if unicode.ToUpper(command) == 'M' {
				command-- // further pairs are lines
			}
		}
	}
	p.lift(plane.Point{})
	return p.lines
}

func (p *pen) lift(to plane.Point) {
	if len(p.line) > 1 {
		p.lines = append(p.lines, p.line)
	}
	p.line = plane.Line{to}
}

func (p *pen) step(command rune, x []float64) {
	here, origin := p.line[len(p.line)-1], plane.Point{}
	if unicode.IsLower(command) {
		origin = here
	}
	point := func(i int) plane.Point { return plane.Point{X: origin.X + x[i], Y: origin.Y + x[i+1]} }
	mirrored := p.control.Toward(here, 2)
	quadratic := func(control, end plane.Point) {
		p.line, p.control = p.line.Curve(here.Toward(control, 2.0/3), end.Toward(control, 2.0/3), end), control
	}
	switch unicode.ToUpper(command) {
	case 'C':
		p.line, p.control = p.line.Curve(point(0), point(2), point(4)), point(2)
		return
	case 'S':
		p.line, p.control = p.line.Curve(mirrored, point(0), point(2)), point(0)
		return
	case 'Q':
		quadratic(point(0), point(2))
		return
	case 'T':
		quadratic(mirrored, point(0))
		return
	case 'M':
		p.lift(point(0))
	case 'L':
		p.line = append(p.line, point(0))
	case 'H':
		p.line = append(p.line, plane.Point{X: origin.X + x[0], Y: here.Y})
	case 'V':
		p.line = append(p.line, plane.Point{X: here.X, Y: origin.Y + x[0]})
	case 'A':
		p.line = append(p.line, arc(here, point(5), x)...)
	}
	p.control = p.line[len(p.line)-1]
}

// arc follows an ellipse, given its radii, its tilt and the two flags that choose one of four ways.
func arc(from, to plane.Point, x []float64) plane.Line {
	const steps = 12
	rx, ry, tilt, large, clockwise := math.Abs(x[0]), math.Abs(x[1]), x[2], x[3] != 0, x[4] != 0
	if rx == 0 || ry == 0 || from == to {
		return plane.Line{to}
	}
	// It is worked out where the ellipse is a circle.
	toCircle, back := turn(-tilt).Then(plane.Matrix{A: 1 / rx, D: 1 / ry}), plane.Matrix{A: rx, D: ry}.Then(turn(tilt))
	a, b := toCircle.Apply(from), toCircle.Apply(to)
	chord := max(plane.Distance(a, b), 1e-9)
	radius := max(1, chord/2)
	rise := math.Sqrt(max(0, radius*radius-chord*chord/4)) / chord
	if large == clockwise {
		rise = -rise
	}
	centre := plane.Point{X: (a.X+b.X)/2 - rise*(b.Y-a.Y), Y: (a.Y+b.Y)/2 + rise*(b.X-a.X)}
	start := math.Atan2(a.Y-centre.Y, a.X-centre.X)
	sweep := math.Mod(math.Atan2(b.Y-centre.Y, b.X-centre.X)-start+4*math.Pi, 2*math.Pi)
	if !clockwise {
		sweep -= 2 * math.Pi
	}
	line := make(plane.Line, steps)
	for i := range line {
		sin, cos := math.Sincos(start + sweep*float64(i+1)/steps)
		line[i] = back.Apply(plane.Point{X: centre.X + radius*cos, Y: centre.Y + radius*sin})
	}
	return line
}
