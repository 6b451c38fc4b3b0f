package word

import (
	"cmp"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/intake/office"
)

// A setting is what a run takes from the elements round it.
type setting struct {
	style   string // of the paragraph
	ground  colour.Colour
	deleted bool
}

func (s setting) on(ground colour.Colour) setting {
	s.ground = ground.Over(s.ground)
	return s
}

func (s setting) inDeletion() setting {
	s.deleted = true
	return s
}

// look is how a run of text or of an equation reads.
func (d *docx) look(run *office.Node, in setting) colour.Look {
	var own *office.Node
	for _, n := range run.Children {
		if n.Name == "rPr" { // a run of an equation has that of maths first
			own = n
		}
	}
	property := func(name string) *office.Node {
		return cmp.Or(own.Child(name), d.property(nil, own.Child("rStyle").Attr("val"), "rPr", name), d.property(nil, in.style, "rPr", name))
	}
	const usualSize = 22 // half-points
	return colour.Look{
		Font:   cmp.Or(property("rFonts").Attr("ascii"), property("rFonts").Attr("hAnsi")),
		Struck: property("strike").IsOn() || property("dstrike").IsOn(),
		Hidden: in.deleted || property("vanish").IsOn(),
		Tiny:   colour.IsTiny(float64(property("sz").Int("val", usualSize)) / 2),
		Ink:    colour.Parse(property("color").Attr("val")),
		Ground: in.on(shading(property("shd"))).on(colour.Parse(property("highlight").Attr("val"))).ground,
	}
}

// shading is the ground that a shd element paints.
func shading(shd *office.Node) colour.Colour {
	switch shd.Attr("val") {
	case "", "clear", "nil":
		return colour.Parse(shd.Attr("fill"))
	}
	return colour.Unknown // a pattern
}

// tableGround is unknown if the table's style shades any of its parts, as it often does the first row.
func (d *docx) tableGround(table *office.Node) colour.Colour {
	style := table.Child("tblPr", "tblStyle").Attr("val")
	if d.property(nil, style, "tblStylePr") != nil || d.styles[style].Find("shd") != nil {
		return colour.Unknown
	}
	return shading(table.Child("tblPr", "shd"))
}

// property finds a setting on an element, or else in a style or its ancestors.
func (d *docx) property(n *office.Node, style string, path ...string) *office.Node {
	const ancestors = 12 // styles can form a cycle
	found := n.Child(path...)
	for i := 0; found == nil && style != "" && i < ancestors; i++ {
		found, style = d.styles[style].Child(path...), d.styles[style].Child("basedOn").Attr("val")
	}
	return found
}
