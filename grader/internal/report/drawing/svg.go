// Package drawing draws an automaton as SVG, in layers from left to right.
//
// The layout follows Sugiyama's steps: break cycles, assign layers, order each
// layer, then place it. In an LR automaton all transitions into a state have
// one symbol, so they are bundled into one line with one label, which is what
// keeps twenty states legible.
package drawing

import (
	"math"

	"lrgrade/grader/internal/report/label"
	"lrgrade/grader/internal/report/web"
	"lrgrade/grader/internal/result"
)

// The largest automaton that is drawn. A larger picture would help nobody.
const (
	MaxStates      = 60
	MaxTransitions = 300
)

// maxShrunk is the widest picture that stays legible when it is shrunk to a page; a wider one scrolls.
const maxShrunk = 1500

// Fits reports whether a graph is small enough to draw.
func Fits(g *result.Graph) bool { return len(g.Nodes) <= MaxStates && len(g.Edges) <= MaxTransitions }

// Draw writes a graph that has states and Fits.
func Draw(w *web.Writer, g *result.Graph, title string) {
	l := planOf(g)
	width, height := round(l.width), round(l.height)
	w.Wrap(`<svg role="img" aria-label="`, title, `" width="`).Int(width).Raw(`" height="`).Int(height)
	if width > maxShrunk {
		w.Raw(`" class="wide`)
	}
	w.Raw(`" viewBox="0 0 `).Int(width).Raw(" ").Int(height).Raw(`">`)
	w.Include(&l.arrows)
	for i, node := range g.Nodes {
		pen{w}.state(&l.vertices[i], node, i == 0)
	}
	w.Raw("</svg>")
}

type point struct{ x, y float64 }

func (a point) plus(b point, times float64) point { return point{a.x + times*b.x, a.y + times*b.y} }

func round(value float64) int { return int(math.Round(value)) }

// A pen writes SVG in whole pixels.
type pen struct{ *web.Writer }

func (p pen) points(points ...point) {
	for i, at := range points {
		if i > 0 {
			p.Raw(" ")
		}
		p.Int(round(at.x)).Raw(",").Int(round(at.y))
	}
}

func (p pen) group(class string) {
	if class == "" {
		p.Raw("<g>")
	} else {
		p.Wrap(`<g class="`, class, `">`)
	}
}

// text writes one line centred on a point.
func (p pen) text(at point, text string) {
	p.Raw(`<text x="`).Int(round(at.x)).Raw(`" y="`).Int(round(at.y+5)).Wrap(`">`, text, "</text>")
}

// arrowhead draws a head whose tip is at a point, coming from the unit direction back.
func (p pen) arrowhead(tip, back point) {
	base, across := tip.plus(back, arrowLength), point{-back.y, back.x}
	p.Raw(`<polygon points="`)
	p.points(tip, base.plus(across, 4), base.plus(across, -4))
	p.Raw(`"/>`)
}

func (p pen) state(v *vertex, node result.Node, start bool) {
	if start {
		tip := point{v.x - v.halfWidth, v.y}
		p.Raw(`<path d="M`)
		p.points(point{tip.x - startArrow, tip.y}, point{tip.x - arrowLength, tip.y})
		p.Raw(`"/>`)
		p.arrowhead(tip, point{-1, 0})
	}
	class := classOf(node.Name, false)
	badged := class == "" && node.Faulty
	if badged && node.Name.Carried {
		class = "faulty c"
	} else if badged {
		class = "faulty"
	}
	p.group(class)
	if label.Clip(node.Name.Text, maxName) != node.Name.Text {
		p.Wrap("<title>", node.Name.Text, "</title>")
	}
	p.Raw(`<ellipse cx="`).Int(round(v.x)).Raw(`" cy="`).Int(round(v.y))
	p.Raw(`" rx="`).Int(round(v.halfWidth)).Raw(`" ry="`).Int(stateRadius).Raw(`"/>`)
	p.text(v.point, stateText(node))
	if badged {
		badge := point{v.x + 0.8*v.halfWidth, v.y - stateRadius}
		p.Raw(`<circle cx="`).Int(round(badge.x)).Raw(`" cy="`).Int(round(badge.y)).Raw(`" r="8"/><g class="badge">`)
		p.text(badge, label.FaultySign)
		p.Raw("</g>")
	}
	p.Raw("</g>")
}

func (p pen) bundle(l *layout, b *bundle) {
	p.group(b.class)
	p.Raw(`<path d="`)
	target := &l.vertices[b.target]
	if b.direction == 0 {
		p.loop(target, b)
		return
	}
	var tip, back point
	for _, step := range b.steps {
		from, to := &l.vertices[step[0]], &l.vertices[step[1]]
		start, out := from.port(to, b.direction)
		end, in := to.port(from, -b.direction)
		if to == target {
			tip, back, end = end, in, end.plus(in, arrowLength-1)
		}
		p.Raw("M")
		if !from.isState {
			// A line runs straight through the whole of a column, clear of the states above and below.
			p.points(start.plus(out, -2*from.halfWidth))
			p.Raw(" ")
		}
		reach := 0.42 * math.Abs(end.x-start.x)
		p.points(start)
		p.Raw("C")
		p.points(start.plus(out, reach), end.plus(in, reach), end)
	}
	p.Raw(`"/>`)
	p.arrowhead(tip, back)
	tag := &l.vertices[b.tag]
	p.text(point{tag.x, tag.y - 12}, b.text)
	p.Raw("</g>")
}

// loop draws a state's transitions to itself above it, each further loop higher than the last.
func (p pen) loop(v *vertex, b *bundle) {
	rise := loopHeight * float64(b.tier+1)
	top := v.y - stateRadius + 2
	left, tip := point{v.x - 8, top}, point{v.x + 8, top}
	back := point{0.32, -0.95}
	p.Raw("M")
	p.points(left)
	p.Raw("C")
	p.points(point{v.x - 22, top - rise + 10}, point{v.x + 18, top - rise + 10}, tip.plus(back, arrowLength-1))
	p.Raw(`"/>`)
	p.arrowhead(tip, back)
	p.text(point{v.x, top - 0.75*rise - 2}, b.text)
	p.Raw("</g>")
}

// port gives where a line to another vertex leaves this one, and its direction there.
func (v *vertex) port(other *vertex, side float64) (at, direction point) {
	if !v.isState {
		return v.plus(point{side, side * v.slope}, v.halfWidth), point{side, side * v.slope}
	}
	// Lines fan out round the state, but never so steeply as to meet its loop.
	run := math.Abs(other.x-v.x) - other.halfWidth
	angle := 0.8 * math.Atan2(other.y-v.y, run)
	sin, cos := math.Sincos(max(-0.9, min(0.9, angle)))
	return point{v.x + side*v.halfWidth*cos, v.y + stateRadius*sin}, point{side * cos, sin}
}

func classOf(span result.Span, implied bool) string {
	switch {
	case span.Sign == result.Stray && span.Carried:
		return "stray c"
	case span.Sign == result.Stray:
		return "stray"
	case span.Sign == result.Omitted && span.Carried:
		return "omitted c"
	case span.Sign == result.Omitted:
		return "omitted"
	case implied:
		return "implied"
	}
	return ""
}

// signed gives a name with the sign of its difference, so that colour is not needed to see it.
func signed(text string, sign result.Sign) string {
	switch sign {
	case result.Stray:
		return label.StraySign + " " + text
	case result.Omitted:
		return label.OmittedSign + " " + text
	}
	return text
}
