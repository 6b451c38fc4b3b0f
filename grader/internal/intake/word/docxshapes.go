package word

import (
	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/office"
)

// object reads what a run holds besides text.
func (d *docx) object(p *paragraph, n *office.Node, look colour.Look) {
	switch {
	case look.Hidden:
		var gone paragraph
		d.graphic(&gone, n)
		p.anchored = append(p.anchored, office.Hide(gone.anchored)...)
	case n.Name == "AlternateContent":
		d.alternative(p, n)
	default:
		d.graphic(p, n)
	}
}

// alternative reads one of the forms that a run offers to programs of different ages.
func (d *docx) alternative(p *paragraph, n *office.Node) {
	choice, fallback := n.Child("Choice"), n.Child("Fallback")
	switch {
	case choice.Child("symEx") != nil:
		p.text.WriteString(fallback.Content())
	case choice.Find("contentPart") != nil && fallback != nil:
		d.graphic(p, fallback) // a picture of what was written with a pen
	default:
		d.graphic(p, choice)
	}
}

// graphic reads a picture, a shape, a text box or a group of them.
func (d *docx) graphic(p *paragraph, n *office.Node) {
	const lineHeight = 300_000 // 8 mm, in EMU
	before := len(p.anchored) + p.strokes
	d.shapes(p, n)
	if len(p.anchored)+p.strokes == before {
		p.drawing = true
	}
	small := n.Child("inline", "extent").Int("cy", lineHeight) < lineHeight
	if n.Name == "object" || small && n.Find("blip") != nil {
		p.text.WriteString(placeholder)
	}
}

func (d *docx) shapes(p *paragraph, parent *office.Node) {
	for _, n := range parent.Nodes() {
		switch {
		case n.Name == "txbxContent":
			p.anchored = append(append(p.anchored, d.flow(n, setting{ground: colour.Unknown})...), document.Block{})
		case n.Name == "blip":
			p.anchored = append(p.anchored, d.Picture(d.relations.Part(n.Attr("embed")+n.Attr("link"))))
		case n.Name == "imagedata" && n.Attr("id") != "":
			p.anchored = append(p.anchored, d.Picture(d.relations.Part(n.Attr("id"))))
		case n.Name == "wsp" && isLevelLine(n), n.Name == "line":
			p.strokes++
		case isBareShape(n):
			p.drawing = true
		default:
			d.shapes(p, n)
		}
	}
}

func isLevelLine(shape *office.Node) bool {
	size := shape.Child("spPr", "xfrm", "ext")
	switch shape.Child("spPr", "prstGeom").Attr("prst") {
	case "line", "straightConnector1", "rightArrow":
		return size.Int("cx", 0) >= 2*size.Int("cy", 0)
	}
	return false
}

// isBareShape reports whether an element is drawn, and holds neither text nor a picture.
func isBareShape(n *office.Node) bool {
	switch n.Name {
	case "wsp", "shape", "oval", "roundrect", "polyline", "curve", "arc", "graphicFrame":
		return n.Find("txbxContent") == nil && n.Find("imagedata") == nil
	}
	return false
}
