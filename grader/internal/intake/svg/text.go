package svg

import (
	"html"
	"math"
	"strings"

	"lrgrade/grader/internal/intake/drawing"
	"lrgrade/grader/internal/intake/office"
	"lrgrade/grader/internal/intake/plane"
)

// A chunk is text that runs on from one place.
type chunk struct {
	text  strings.Builder
	at    plane.Point // on the baseline
	style style
}

func (c *canvas) text(n *office.Node, s style) {
	var current chunk
	c.span(n, s, &current)
	c.end(&current)
}

// span adds the text of an element. A new chunk starts where it moves along the line, or down by more than a subscript.
func (c *canvas) span(n *office.Node, s style, current *chunk) {
	if c.painted++; c.isOverfull() {
		return
	}
	at := current.at
	if x := n.Attr("x"); x != "" {
		at.X = length(x, s.size)
	}
	if y := n.Attr("y"); y != "" {
		at.Y = length(y, s.size)
	}
	at.Y += length(n.Attr("dy"), s.size)
	if at.X != current.at.X || math.Abs(at.Y-current.at.Y) > 0.7*max(s.size, current.style.size) {
		c.end(current)
	}
	if current.text.Len() == 0 {
		current.at = at
	}
	for _, child := range n.Children {
		switch {
		case c.isOverfull():
		case child.Name == "tspan", child.Name == "a", child.Name == "textPath":
			c.span(child, s.of(child, c.sheet), current)
		case child.Name != "":
		case s.hidden, s.fill == "none":
			c.addUnseen(child.Text)
		case current.text.Len() > 0 && drawing.IsWhite(s.fill) != drawing.IsWhite(current.style.fill):
			c.addUnseen(child.Text)
		case current.text.Len() > 0:
			current.text.WriteString(child.Text)
		case strings.TrimSpace(child.Text) != "":
			current.style = s
			current.text.WriteString(child.Text)
		}
	}
}

func (c *canvas) addUnseen(text string) {
	if text = strings.TrimSpace(text); text != "" {
		c.unseen = append(c.unseen, text)
	}
}

func (c *canvas) end(current *chunk) {
	const aboveBaseline = 1 / 1.2 // of a line
	text, s := strings.Join(strings.Fields(current.text.String()), " "), current.style
	current.text.Reset()
	if n := len(c.words) - 1; n >= 0 && s.shifted {
		c.words[n].Text += text
		return
	}
	c.add(drawing.Set([]string{text}, s.size, current.at, plane.Point{X: s.anchor, Y: aboveBaseline}), s, drawing.IsWhite(s.fill))
}

func (c *canvas) add(labels []drawing.Label, s style, pale bool) {
	for _, l := range labels {
		l.Box, l.Size, l.Order = s.place.ApplyBox(l.Box), l.Size*math.Hypot(s.place.C, s.place.D), c.painted
		c.words, c.pale = append(c.words, l), append(c.pale, pale)
	}
}

// foreign adds a label in HTML. Draw.io gives its place in the padding and margin of the outer element;
// other programs centre it in the object's own box.
func (c *canvas) foreign(n *office.Node, s style) {
	var source strings.Builder
	for _, child := range n.Children {
		writeHTML(&source, child)
	}
	lines, unseen := drawing.RichText(source.String(), false)
	if c.addUnseen(unseen); s.hidden {
		c.addUnseen(strings.Join(lines, " "))
		return
	}
	for div := n.Find("div"); div != nil; div = div.Find("div") {
		if size := drawing.Style(div.Attr("style"), ":")["font-size"]; length(size, s.size) > 0 {
			s.size = length(size, s.size)
		}
	}
	attribute := func(name string) float64 { return length(n.Attr(name), 0) }
	share := plane.Point{X: 0.5, Y: 0.5}
	at := plane.Point{X: attribute("x") + attribute("width")/2, Y: attribute("y") + attribute("height")/2}
	if outer := drawing.Style(n.Find("div").Attr("style"), ":"); outer["padding-top"] != "" && outer["margin-left"] != "" {
		share = plane.Point{X: shareOf(outer["justify-content"]), Y: shareOf(outer["align-items"])}
		at = plane.Point{X: length(outer["margin-left"], 0) + share.X*length(outer["width"], 0), Y: length(outer["padding-top"], 0)}
	}
	c.add(drawing.Set(lines, s.size, at, share), s, false)
}

func writeHTML(out *strings.Builder, n *office.Node) {
	if n.Name == "" {
		out.WriteString(html.EscapeString(n.Text))
		return
	}
	out.WriteString("<" + n.Name + ` color="` + html.EscapeString(n.Attr("color")) + `" style="` + html.EscapeString(n.Attr("style")) + `">`)
	for _, child := range n.Children {
		writeHTML(out, child)
	}
	out.WriteString("</" + n.Name + ">")
}
