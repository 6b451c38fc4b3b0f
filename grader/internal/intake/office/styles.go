package office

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

// A Look is what decides how a run of text reads.
type Look struct {
	Font   string
	Struck bool // or hidden
}

// Apply is the look of text in a style, within text of the outer look.
func (s Styles) Apply(name string, outer Look) Look {
	property := func(attr string) string {
		return s.Inherited(name, func(style *Node) string { return style.Child("text-properties").Attr(attr) })
	}
	if font := property("font-name"); font != "" {
		outer.Font = font
	}
	if line := property("text-line-through-style"); line != "" {
		outer.Struck = line != "none"
	}
	outer.Struck = outer.Struck || property("display") == "none"
	return outer
}
