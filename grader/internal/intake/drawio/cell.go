package drawio

import (
	"html"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/intake/drawing"
	"lrgrade/grader/internal/intake/limit"
	"lrgrade/grader/internal/intake/office"
	"lrgrade/grader/internal/intake/plane"
)

// A cell is a shape, an edge, a label or a layer.
type cell struct {
	*office.Node
	id, value        string
	style            map[string]string
	geometry         *office.Node
	isVertex, isEdge bool

	origin plane.Point // of its parent
	box    plane.Box
	lines  []string
	hidden bool
	isEnd  bool // of some edge
}

func cellOf(n *office.Node) *cell {
	c := &cell{Node: n, id: n.Attr("id"), value: n.Attr("value")}
	if n.Name != "mxCell" { // a cell with data of its own is wrapped in it
		c.Node, c.value = n.Child("mxCell"), n.Attr("label")
	}
	if c.Node == nil {
		return nil
	}
	c.style, c.geometry = drawing.Style(c.Attr("style"), "="), c.Child("mxGeometry")
	c.isVertex, c.isEdge = c.Attr("vertex") == "1", c.Attr("edge") == "1"
	return c
}

func (c *cell) has(key string) bool {
	_, ok := c.style[key]
	return ok
}

func (c *cell) isFramed() bool {
	isBare := c.has("text") || c.has("edgeLabel") || c.has("group")
	stroke := c.style["strokeColor"]
	isStroked := stroke != "none" && (stroke != "" || !isBare)
	return c.isColoured() || isStroked && !c.has("line")
}

func (c *cell) isColoured() bool {
	fill := c.style["fillColor"]
	return strings.Contains(fill, "#") && !drawing.IsWhite(fill)
}

func (c *cell) size() float64 {
	if size := number(c.style["fontSize"]); size > 0 {
		return size
	}
	return 12
}

// share reads an alignment as a share of the way from the start.
func (c *cell) share(key, start, end string) float64 {
	value := c.style[key]
	startsByDefault := c.has("text") || c.has("swimlane") && key == "verticalAlign"
	if value == "" && startsByDefault {
		value = start
	}
	switch value {
	case start:
		return 0
	case end:
		return 1
	}
	return 0.5
}

func number(text string) float64 {
	x, _ := strconv.ParseFloat(text, 64) // what is missing is 0
	return plane.Finite(x)
}

func (c *cell) point(n *office.Node) plane.Point {
	return plane.Point{X: c.origin.X + number(n.Attr("x")), Y: c.origin.Y + number(n.Attr("y"))}
}

func (p *Page) isOnEdge(c *cell) bool {
	parent := p.cells[c.Attr("parent")]
	return parent != nil && parent.isEdge
}

// settle works out where a cell is and what it shows. A label on an edge becomes a part of the edge's own.
func (p *Page) settle(c *cell) {
	const struck = 8
	onColour := c.isColoured()
	c.hidden = c.Attr("visible") == "0"
	for depth, parent := 0, p.cells[c.Attr("parent")]; parent != nil && depth < limit.Depth.Max; depth, parent = depth+1, p.cells[parent.Attr("parent")] {
		c.origin, c.hidden, onColour = c.point(parent.geometry), c.hidden || parent.Attr("visible") == "0", onColour || parent.isColoured()
	}
	corner := c.point(c.geometry)
	c.box = plane.Around(corner, plane.Point{X: corner.X + number(c.geometry.Attr("width")), Y: corner.Y + number(c.geometry.Attr("height"))})
	value := c.value
	if c.style["html"] != "1" {
		value = html.EscapeString(value)
	}
	lines, unseen := drawing.RichText(value, onColour)
	isWhiteOnWhite := !onColour && drawing.IsWhite(c.style["fontColor"])
	isBlank := c.style["noLabel"] == "1" || c.style["textOpacity"] == "0" || isWhiteOnWhite
	if c.hidden || isBlank || int(number(c.style["fontStyle"]))&struck != 0 {
		lines, unseen = nil, strings.Join(lines, " ")+unseen
	}
	if unseen != "" {
		p.unseen = append(p.unseen, unseen)
	}
	if p.isOnEdge(c) {
		c = p.cells[c.Attr("parent")]
	}
	c.lines = append(c.lines, lines...)
	for _, end := range [...]*cell{p.end(c, "source"), p.end(c, "target")} {
		if end != nil {
			end.isEnd = true
		}
	}
}

// end is the shape to which an end of an edge is glued, or nil.
func (p *Page) end(edge *cell, which string) *cell {
	if end := p.cells[edge.Attr(which)]; edge.isEdge && end != nil && end.isVertex {
		return end
	}
	return nil
}

// route is about the way that an edge takes. An end that is glued to a shape lies just inside it.
func (p *Page) route(edge *cell) plane.Line {
	source, target := p.end(edge, "source"), p.end(edge, "target")
	line := plane.Line{edge.port(source, "exit", "sourcePoint")}
	for point := range edge.geometry.Child("Array").All("mxPoint") {
		line = append(line, edge.point(point))
	}
	if source != nil && source == target && len(line) == 1 {
		line = append(line, plane.Point{X: source.box.Right + 2*edge.size(), Y: source.box.Centre().Y})
	}
	line = append(line, edge.port(target, "entry", "targetPoint"))
	if edge.style["edgeStyle"] == "orthogonalEdgeStyle" && len(line) == 2 {
		line = slices.Insert(line, 1, elbow(line[0], line[1])...)
	}
	return trimmed(trimmed(line, source).Reversed(), target).Reversed()
}

// port is where an edge meets a shape, or else its loose end.
func (c *cell) port(shape *cell, prefix, loose string) plane.Point {
	if shape == nil {
		for _, n := range c.geometry.Nodes() {
			if n.Attr("as") == loose {
				return c.point(n)
			}
		}
		return c.origin
	}
	box := shape.box
	if !c.has(prefix + "X") {
		return box.Centre()
	}
	share := func(axis string) float64 { return min(max(number(c.style[prefix+axis]), 0.02), 0.98) }
	return plane.Point{X: box.Left + share("X")*box.Width(), Y: box.Top + share("Y")*box.Height()}
}

func elbow(from, to plane.Point) []plane.Point {
	middle, box := from.Toward(to, 0.5), plane.Around(from, to)
	if box.Width() > box.Height() {
		return []plane.Point{{X: middle.X, Y: from.Y}, {X: middle.X, Y: to.Y}}
	}
	return []plane.Point{{X: from.X, Y: middle.Y}, {X: to.X, Y: middle.Y}}
}

// trimmed cuts off the start of a line, up to just before it leaves a shape.
func trimmed(line plane.Line, shape *cell) plane.Line {
	if shape == nil {
		return line
	}
	inner := shape.box.Grown(-1)
	for len(line) > 2 && inner.Holds(line[1]) {
		line = line[1:]
	}
	outside := line[1]
	for range 12 {
		if middle := line[0].Toward(outside, 0.5); inner.Holds(middle) {
			line[0] = middle
		} else {
			outside = middle
		}
	}
	return line
}
