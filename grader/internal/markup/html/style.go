package html

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/net/html"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/markup/scan"
)

// A rule is one of a style sheet, for the elements that the end of its selector names.
type rule struct {
	order        int
	name         string // of the element, if the selector asks for one
	declarations string
	isSure       bool // the selector asks for nothing more, such as a certain parent
}

// A styleSheet holds rules by the class, id or element that they are for, as in ".c1", "#a" or "td".
type styleSheet struct {
	rules map[string][]rule
	count int
}

// read takes in the rules of a style element, but for those of other media.
func (s *styleSheet) read(css string) {
	if s.rules == nil {
		s.rules = map[string][]rule{}
	}
	for css != "" {
		selectors, rest, _ := strings.Cut(css, "{")
		end := 0
		for depth := 1; end < len(rest) && depth > 0; end++ {
			depth += strings.Count(rest[end:end+1], "{") - strings.Count(rest[end:end+1], "}")
		}
		css = rest[end:]
		for _, noise := range []string{"*/", ";", "<!--"} {
			if at := strings.LastIndex(selectors, noise); at >= 0 {
				selectors = selectors[at+len(noise):]
			}
		}
		if !strings.Contains(selectors, "@") {
			declarations := compact(strings.TrimSuffix(rest[:end], "}"))
			for selector := range strings.SplitSeq(selectors, ",") {
				s.add(strings.TrimSpace(selector), declarations)
			}
		}
	}
}

func (s *styleSheet) add(selector, declarations string) {
	last := selector[strings.LastIndexAny(selector, " \t\n>+~")+1:]
	if at := strings.IndexAny(last, ":["); at >= 0 {
		last = last[:at]
	}
	at := max(strings.LastIndexAny(last, ".#"), 0)
	r := rule{s.count, strings.ToLower(last[:at]), declarations, last == selector}
	if strings.ContainsAny(r.name, ".#") {
		r.name, r.isSure = "", false
	}
	s.count++
	s.rules[last[at:]] = append(s.rules[last[at:]], r)
}

func compact(css string) string {
	return strings.ReplaceAll(strings.ToLower(strings.Join(strings.Fields(css), "")), "!important", "")
}

// A style is what an element's attributes and the style sheet say of it.
type style struct {
	look                             colour.Look
	absent                           bool // it takes no room on the page
	struck, underlined, preformatted bool
}

func (r *Reader) styleOf(t html.Token) style {
	_, hidden := lookUp(t, "hidden")
	s := style{look: r.Look, absent: hidden, struck: scan.IsListed(t.Data, struckTags), underlined: t.Data == "u", preformatted: t.Data == "pre"}
	s.look.Ground = colour.Parse(attribute(t, "bgcolor")).Over(s.look.Ground)
	if t.Data == "font" {
		s.look.Ink = cmp.Or(colour.Parse(attribute(t, "color")), s.look.Ink)
		s.look.Font = cmp.Or(attribute(t, "face"), s.look.Font)
	}
	for _, applying := range r.rulesFor(t) {
		if r.Spend(8 + len(applying.declarations)/8) {
			s.apply(applying.declarations, applying.isSure)
		}
	}
	s.apply(compact(attribute(t, "style")), true)
	s.look.Hidden = s.look.Hidden || s.struck
	return s
}

// rulesFor gives the rules for an element, those that count for more last.
func (r *Reader) rulesFor(t html.Token) []rule {
	if r.sheet.count == 0 {
		return nil
	}
	var ofClasses []rule
	for class := range strings.FieldsSeq(attribute(t, "class")) {
		if found := r.sheet.rules["."+class]; r.Spend(len(found)) {
			ofClasses = append(ofClasses, found...)
		}
	}
	slices.SortFunc(ofClasses, func(a, b rule) int { return a.order - b.order })
	all := slices.Concat(r.sheet.rules[t.Data], ofClasses, r.sheet.rules["#"+attribute(t, "id")])
	r.Spend(len(all))
	return slices.DeleteFunc(all, func(other rule) bool { return other.name != "" && other.name != t.Data })
}

// apply carries out declarations. Those that may not be for this element can only make it seen.
func (s *style) apply(declarations string, isSure bool) {
	paint := func(value string) colour.Colour {
		if painted := colour.Parse(value); isSure || painted == (colour.Colour{}) {
			return painted
		}
		return colour.Unknown
	}
	for declaration := range strings.SplitSeq(declarations, ";") {
		switch property, value, _ := strings.Cut(declaration, ":"); property {
		case "color":
			s.look.Ink = cmp.Or(paint(value), s.look.Ink)
		case "background", "background-color", "background-image":
			s.look.Ground = paint(value).Over(s.look.Ground)
		case "display":
			s.absent = value == "none" && (isSure || s.absent)
		case "font-size":
			s.look.Tiny = isSure && isTiny(value)
		default:
			if isSure {
				s.decorate(property, value)
			}
		}
	}
}

func (s *style) decorate(property, value string) {
	switch property {
	case "visibility":
		s.struck = s.struck || value == "hidden" || value == "collapse"
	case "opacity":
		s.struck = s.struck || value != "" && strings.Trim(value, "0.%") == ""
	case "text-decoration", "text-decoration-line":
		s.struck, s.underlined = strings.Contains(value, "line-through"), strings.Contains(value, "underline")
	case "white-space":
		s.preformatted = strings.HasPrefix(value, "pre")
	case "font-family":
		first, _, _ := strings.Cut(value, ",")
		s.look.Font = strings.Trim(first, `"'`)
	}
}

func isTiny(size string) bool {
	number := strings.TrimRightFunc(size, func(r rune) bool { return !unicode.IsDigit(r) })
	value, err := strconv.ParseFloat(number, 64)
	isSpeck := colour.IsTiny(value) && scan.IsListed(size[len(number):], "px pt")
	return err == nil && (value == 0 || isSpeck)
}
