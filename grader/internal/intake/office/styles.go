package office

import (
	"cmp"
	"strconv"
	"strings"

	"lrgrade/grader/internal/colour"
)

// Styles are the named and automatic styles of an OpenDocument file.
type Styles map[string]*Node

// Add takes in the styles that a part defines.
func (s Styles) Add(tree *Node) {
	for style := range tree.All("style") {
		if name := style.Attr("name"); name != "" {
			s[name] = style
		}
	}
}

// Inherited is the first value that get finds in a style or its ancestors.
func (s Styles) Inherited(name string, get func(style *Node) string) string {
	const ancestors = 12 // styles can form a cycle
	for i := 0; s[name] != nil && i < ancestors; i++ {
		if value := get(s[name]); value != "" {
			return value
		}
		name = s[name].Attr("parent-style-name")
	}
	return ""
}

// Apply is the look of text in a style, within text of the outer look.
func (s Styles) Apply(name string, outer colour.Look) colour.Look {
	property := func(attr string) string {
		return s.Inherited(name, func(style *Node) string { return style.Child("text-properties").Attr(attr) })
	}
	if font := property("font-name"); font != "" {
		outer.Font = font
	}
	if line := property("text-line-through-style"); line != "" {
		outer.Struck = line != "none"
	}
	if points, err := strconv.ParseFloat(strings.TrimSuffix(property("font-size"), "pt"), 64); err == nil {
		outer.Tiny = colour.IsTiny(points)
	}
	outer.Hidden = outer.Hidden || property("display") == "none"
	outer.Ink = cmp.Or(colour.Parse(property("color")), outer.Ink)
	if property("use-window-font-color") == "true" {
		outer.Ink = colour.Colour{}
	}
	outer.Ground = colour.Parse(s.Inherited(name, Background)).Over(outer.Ground)
	return outer
}

// Background is the colour that a style or a page layout paints behind its text, or "".
func Background(style *Node) string {
	painted := ""
	for _, properties := range style.Nodes() {
		if own := properties.Attr("background-color"); own != "" && own != "transparent" {
			painted = own
		} else if fill := properties.Attr("fill"); fill != "" && fill != "none" {
			painted = cmp.Or(properties.Attr("fill-color"), fill)
		}
	}
	return painted
}
