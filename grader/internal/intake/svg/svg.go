// Package svg reads the shapes and text of an SVG picture, for package drawing to make sense of.
package svg

import (
	"slices"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/drawing"
	"lrgrade/grader/internal/intake/office"
	"lrgrade/grader/internal/intake/plane"
)

// A canvas gathers what a picture paints.
type canvas struct {
	sheet   sheet
	paths   []plane.Path
	covers  []plane.Path // filled, even with white
	words   []drawing.Label
	pale    []bool // by word: it is white
	heads   []head
	unseen  []string
	unknown int // images, references and Inkscape's flowed text, which are not followed
	painted int
	points  int
}

// A head is a marker at the end of a line, which is taken for an arrowhead.
type head struct {
	shaft plane.Line // from that end
	after int        // the index of the path
}

// Read gives the blocks of a picture that shows an automaton, and none for any other.
func Read(picture *document.Media) []document.Block {
	tree, err := office.Parse(picture.Data)
	if err != nil {
		return nil
	}
	root := tree.Child("svg")
	c := canvas{sheet: sheetOf(root)}
	c.element(root, plain)
	if c.isOverfull() {
		return nil
	}
	c.dropUnseen(numbers(root.Attr("viewBox")))
	sketch := drawing.Trace(c.withHeads(), c.words)
	sketch.Stray += c.unknown
	return sketch.Whole(picture, c.unseen)
}

func (c *canvas) isOverfull() bool {
	const mostPoints, mostElements = 100_000, 20_000
	return max(len(c.paths), len(c.covers), len(c.words)) > drawing.MostParts || c.points > mostPoints || c.painted > mostElements
}

func (c *canvas) element(n *office.Node, outer style) {
	if n == nil || n.Name == "" || c.isOverfull() {
		return
	}
	s := outer.of(n, c.sheet)
	c.painted++
	switch n.Name {
	case "svg", "g", "a":
		for _, child := range n.Children {
			c.element(child, s)
		}
	case "switch": // viewers show the first choice
		if at := slices.IndexFunc(n.Children, func(child *office.Node) bool { return child.Name != "" }); at >= 0 {
			c.element(n.Children[at], s)
		}
	case "text":
		c.text(n, s)
	case "foreignObject":
		c.foreign(n, s)
	case "image", "use", "flowRoot":
		c.unknown++
	default:
		for _, line := range linesOf(n) {
			c.paint(line, s)
		}
	}
}

func (c *canvas) paint(line plane.Line, s style) {
	if c.points += len(line); s.hidden || len(line) < 2 {
		return
	}
	for i, p := range line {
		line[i] = s.place.Apply(p)
	}
	isMarked := s.startMarked || s.endMarked
	path := plane.Path{Line: line, Order: c.painted, Stroked: isMarked || shows(s.stroke), Filled: !isMarked && shows(s.fill)}
	if s.fill != "none" && !s.translucent && line.IsClosed() {
		c.covers = append(c.covers, path)
	}
	if s.startMarked && !line.IsClosed() {
		c.heads = append(c.heads, head{line, len(c.paths)})
	}
	if s.endMarked && !line.IsClosed() {
		c.heads = append(c.heads, head{line.Reversed(), len(c.paths)})
	}
	c.paths = append(c.paths, path)
}

func shows(paint string) bool {
	return paint != "none" && paint != "transparent" && !drawing.IsWhite(paint)
}

// withHeads puts a small triangle after each path that has a marker.
func (c *canvas) withHeads() []plane.Path {
	if len(c.words) == 0 {
		return nil
	}
	paths, size := slices.Clone(c.paths), 0.3*c.words[len(c.words)/2].Size
	for _, h := range slices.Backward(c.heads) {
		tip, base := h.shaft[0], h.shaft.At(size)
		dx, dy := (tip.X-base.X)/2, (tip.Y-base.Y)/2
		triangle := plane.Line{tip, {X: base.X - dy, Y: base.Y + dx}, {X: base.X + dy, Y: base.Y - dx}, tip}
		paths = slices.Insert(paths, h.after+1, plane.Path{Line: triangle, Filled: true, Order: paths[h.after].Order})
	}
	return paths
}

// dropUnseen sets aside the words that are outside the picture, painted over, or white on white.
func (c *canvas) dropUnseen(view []float64) {
	var seen []drawing.Label
	for i, word := range c.words {
		at, hidden := word.Centre(), c.pale[i]
		for _, cover := range c.covers {
			if !cover.Line.Encloses(at) {
				continue
			}
			if cover.Order < word.Order {
				hidden = c.pale[i] && !cover.Filled
			} else if plane.Around(cover.Line...).Contains(word.Box) {
				hidden = true
			}
		}
		isOutside := len(view) == 4 && !plane.Box{Left: view[0], Top: view[1], Right: view[0] + view[2], Bottom: view[1] + view[3]}.Holds(at)
		if isOutside || hidden && !c.pale[i] {
			c.unknown++ // it may be cropped or covered by mistake
		}
		if hidden || isOutside {
			c.unseen = append(c.unseen, word.Text)
		} else {
			seen = append(seen, word)
		}
	}
	c.words = seen
}
