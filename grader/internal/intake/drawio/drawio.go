// Package drawio reads the files of draw.io, alone or inside its exports, for package drawing to make sense of.
package drawio

import (
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/drawing"
	"lrgrade/grader/internal/intake/office"
	"lrgrade/grader/internal/intake/plane"
)

// A Page is one page of a file.
type Page struct {
	cells  map[string]*cell
	paths  []plane.Path
	words  []drawing.Label
	arrows []drawing.Arrow
	unseen []string
	images int
	large  bool // it has too many cells to read
}

// Pages gives the pages of a file that have something on them.
func Pages(source []byte) ([]*Page, error) {
	models, err := modelsOf(source)
	if err != nil {
		return nil, err
	}
	var pages []*Page
	for _, model := range models {
		if p := pageOf(model); p.large || len(p.paths)+len(p.words)+len(p.arrows)+len(p.unseen)+p.images > 0 {
			pages = append(pages, p)
		}
	}
	return pages, nil
}

// Automaton gives the blocks of a page that shows an automaton, and none for any other.
func (p *Page) Automaton(picture *document.Media) []document.Block {
	sketch := drawing.Trace(p.paths, p.words, p.arrows...)
	sketch.Stray += p.images
	return sketch.Whole(picture, p.unseen)
}

// Text is all the text that shows on the page, in no useful order.
func (p *Page) Text() string {
	var text strings.Builder
	for _, word := range p.words {
		text.WriteString(word.Text + "\n")
	}
	for _, arrow := range p.arrows {
		text.WriteString(arrow.Label + "\n")
	}
	return text.String()
}

func pageOf(model *office.Node) *Page {
	p := &Page{cells: map[string]*cell{}}
	var cells []*cell
	for _, n := range model.Child("root").Nodes() {
		if c := cellOf(n); c != nil {
			p.cells[c.id], cells = c, append(cells, c)
		}
	}
	if p.large = len(cells) > drawing.MostParts; p.large {
		return p
	}
	for _, c := range cells {
		p.settle(c)
	}
	for _, c := range cells {
		if c.isVertex && !c.hidden && !p.isOnEdge(c) {
			p.addVertex(c)
		}
	}
	for _, c := range cells {
		if c.isEdge && !c.hidden {
			p.addEdge(c)
		}
	}
	return p
}

func (p *Page) addVertex(c *cell) {
	const padding = 3
	if c.has("image") {
		p.images++
	}
	if c.isFramed() || c.isEnd {
		outline := c.box.Outline()
		if c.has("ellipse") && len(c.lines) == 1 {
			outline = plane.Ellipse(c.box)
		}
		p.paths = append(p.paths, plane.Path{Line: outline, Stroked: true})
	}
	share := plane.Point{X: c.share("align", "left", "right"), Y: c.share("verticalAlign", "top", "bottom")}
	// Text that overflows its box still belongs to it, so it is set small enough to fit.
	room, size := c.box.Grown(-min(padding, c.box.Width()/4, c.box.Height()/4)), c.size()
	anchor := plane.Point{X: room.Left + share.X*room.Width(), Y: room.Top + share.Y*room.Height()}
	labels := drawing.Set(c.lines, size, anchor, share)
	if len(labels) > 0 && (c.isFramed() || c.isEnd) {
		labels = fitted(labels, room)
	}
	p.words = append(p.words, labels...)
}

// fitted squeezes lines into a box, if they do not fit.
func fitted(labels []drawing.Label, room plane.Box) []drawing.Label {
	height := labels[len(labels)-1].Bottom - labels[0].Top
	for i := range labels {
		l := &labels[i]
		if l.Left, l.Right = max(l.Left, room.Left), min(l.Right, room.Right); height > room.Height() {
			step := room.Height() / float64(len(labels))
			l.Top, l.Bottom, l.Size = room.Top+step*float64(i), room.Top+step*float64(i+1), step
		}
	}
	return labels
}

func (p *Page) addEdge(c *cell) {
	line := p.route(c)
	isHead := func(kind string) bool { return kind != "" && kind != "none" }
	atStart, atEnd := isHead(c.style["startArrow"]), c.style["endArrow"] != "none"
	if atStart && !atEnd {
		line = line.Reversed()
	}
	p.arrows = append(p.arrows, drawing.Arrow{Line: line, Directed: atStart != atEnd, Label: strings.Join(c.lines, "\n")})
}
