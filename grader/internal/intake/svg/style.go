package svg

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"lrgrade/grader/internal/intake/drawing"
	"lrgrade/grader/internal/intake/office"
	"lrgrade/grader/internal/intake/plane"
)

// A style is what an element says, or inherits, of how it is painted.
type style struct {
	place        plane.Matrix
	fill, stroke string
	size         float64
	anchor       float64 // the share of a text that lies before its place

	startMarked, endMarked bool
	hidden, translucent    bool
	shifted                bool // it is a subscript or a superscript
}

var plain = style{place: plane.Identity, fill: "black", stroke: "none", size: 16}

// A sheet has the declarations for the selectors of a style sheet that are one name, class or id.
type sheet map[string]string

func sheetOf(root *office.Node) sheet {
	rules := sheet{}
	for element := range root.All("style") {
		for rule := range strings.SplitSeq(element.Content(), "}") {
			selectors, declarations, _ := strings.Cut(rule, "{")
			for selector := range strings.SplitSeq(selectors, ",") {
				const longest = 2000
				if selector = strings.TrimSpace(selector); len(rules[selector])+len(declarations) < longest {
					rules[selector] += declarations + ";"
				}
			}
		}
	}
	return rules
}

// of is the style of a child.
func (s style) of(n *office.Node, rules sheet) style {
	const mostClasses = 8
	declarations := rules[n.Name]
	for _, class := range strings.SplitN(n.Attr("class"), " ", mostClasses) {
		declarations += rules["."+class]
	}
	declared := drawing.Style(declarations+rules["#"+n.Attr("id")]+n.Attr("style"), ":")
	set := func(name string, apply func(string)) {
		value, ok := declared[name]
		if !ok {
			value = n.Attr(name)
		}
		if value != "" && value != "inherit" {
			apply(value)
		}
	}
	set("fill", func(v string) { s.fill = v })
	set("stroke", func(v string) { s.stroke = v })
	set("font-size", func(v string) { s.size = length(v, s.size) })
	set("text-anchor", func(v string) { s.anchor = shareOf(v) })
	set("marker-start", func(v string) { s.startMarked = v != "none" })
	set("marker-end", func(v string) { s.endMarked = v != "none" })
	set("baseline-shift", func(v string) { s.shifted = v != "baseline" && v != "0" })
	set("display", func(v string) { s.hidden = s.hidden || v == "none" })
	set("visibility", func(v string) { s.hidden = s.hidden || v == "hidden" })
	set("text-decoration", func(v string) { s.hidden = s.hidden || strings.Contains(v, "line-through") })
	set("opacity", func(v string) { s.hidden, s.translucent = s.hidden || length(v, 1) < 0.1, length(v, 1) < 1 })
	set("fill-opacity", func(v string) {
		if s.translucent = length(v, 1) < 1; length(v, 1) < 0.1 {
			s.fill = "none"
		}
	})
	s.place = transform(n.Attr("transform")).Then(s.place)
	return s
}

// shareOf reads an alignment as a share of the way from the start.
func shareOf(alignment string) float64 {
	switch {
	case strings.HasSuffix(alignment, "middle"), strings.HasSuffix(alignment, "center"):
		return 0.5
	case strings.HasSuffix(alignment, "end"):
		return 1
	}
	return 0
}

var number = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?`) })

func numbers(text string) (all []float64) {
	for _, digits := range number().FindAllString(text, -1) {
		x, _ := strconv.ParseFloat(digits, 64) // one out of range is infinite, and is bounded next
		all = append(all, plane.Finite(x))
	}
	return all
}

// length reads the first number of a text, which may be a share of an em.
func length(text string, em float64) float64 {
	all := numbers(text)
	switch {
	case len(all) == 0 && text == "":
		return 0
	case len(all) == 0:
		return em
	case strings.HasSuffix(text, "em"):
		return all[0] * em
	case strings.HasSuffix(text, "%"):
		return all[0] * em / 100
	case strings.HasSuffix(text, "pt"):
		return all[0] * 4 / 3
	}
	return all[0]
}

func transform(list string) plane.Matrix {
	all := plane.Identity
	for step := range strings.SplitSeq(list, ")") {
		name, arguments, _ := strings.Cut(step, "(")
		x := numbers(arguments)
		given := len(x)
		x = append(x, 0, 0, 0, 0, 0, 0)
		switch strings.Trim(name, ", \t\r\n") {
		case "matrix":
			all = plane.Matrix{A: x[0], B: x[1], C: x[2], D: x[3], E: x[4], F: x[5]}.Then(all)
		case "translate":
			all = shift(x[0], x[1]).Then(all)
		case "scale":
			all = plane.Matrix{A: x[0], D: x[min(1, max(0, given-1))]}.Then(all)
		case "rotate":
			all = shift(-x[1], -x[2]).Then(turn(x[0])).Then(shift(x[1], x[2])).Then(all)
		}
	}
	return all
}

func shift(x, y float64) plane.Matrix { return plane.Matrix{A: 1, D: 1, E: x, F: y} }

func turn(degrees float64) plane.Matrix {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return plane.Matrix{A: cos, B: sin, C: -sin, D: cos}
}
