package drawing

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/net/html"

	"lrgrade/grader/internal/intake/plane"
)

// Set gives lines of text their likely places, for formats that leave that to the viewer. Within the block of
// lines, the anchor lies at a share of the way from the left and from the top.
func Set(lines []string, size float64, anchor, share plane.Point) (labels []Label) {
	const advance, leading = 0.5, 1.2
	top := anchor.Y - share.Y*leading*size*float64(len(lines))
	for i, line := range lines {
		width, bottom := advance*size*float64(utf8.RuneCountInString(line)), top+size*(1+leading*float64(i))
		if left := anchor.X - share.X*width; line != "" {
			labels = append(labels, Label{Box: plane.Box{Left: left, Top: bottom - 0.8*size, Right: left + width, Bottom: bottom}, Text: line, Size: size})
		}
	}
	return labels
}

// IsWhite reports whether a colour, as CSS writes it, is that of the paper.
func IsWhite(colour string) bool { return white().MatchString(colour) }

var white = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)^\s*(light-dark\()?(white|#fff\b|#(f[a-f]){3}|rgb\(\s*25[0-5],\s*25[0-5],\s*25[0-5]\s*\))`)
})

// Style reads declarations such as "fill: none; font-size: 12px", whose names end at a separator.
func Style(declarations, separator string) map[string]string {
	style := map[string]string{}
	for declaration := range strings.SplitSeq(declarations, ";") {
		if name, value, _ := strings.Cut(declaration, separator); strings.TrimSpace(name) != "" {
			style[strings.TrimSpace(name)] = strings.TrimSpace(value)
		}
	}
	return style
}

// RichText gives the lines of a label in HTML, and the text in it that is struck out or does not show.
func RichText(source string, onColour bool) (lines []string, unseen string) {
	root, err := html.Parse(strings.NewReader(source))
	if err != nil {
		return []string{"\uFFFD"}, ""
	}
	text := richText{onColour: onColour}
	text.add(root, false)
	for line := range strings.SplitSeq(text.seen.String(), "\n") {
		if line = strings.Join(strings.Fields(line), " "); line != "" {
			lines = append(lines, line)
		}
	}
	return lines, strings.TrimSpace(text.unseen.String())
}

type richText struct {
	seen, unseen strings.Builder
	onColour     bool
}

func (t *richText) add(n *html.Node, hidden bool) {
	parting := ""
	switch {
	case n.Type == html.TextNode && hidden:
		t.unseen.WriteString(n.Data)
	case n.Type == html.TextNode:
		t.seen.WriteString(n.Data)
	case n.Type != html.ElementNode:
	case n.Data == "style", n.Data == "script":
		return
	case n.Data == "img":
		parting = "\uFFFD"
	case n.Data == "td", n.Data == "th":
		parting = " "
	case slices.Contains([]string{"br", "div", "p", "tr", "li", "hr", "h1", "h2", "h3", "h4", "pre"}, n.Data):
		parting = "\n"
	}
	t.seen.WriteString(parting)
	hidden = hidden || n.Type == html.ElementNode && t.hides(n)
	for child := range n.ChildNodes() {
		t.add(child, hidden)
	}
	t.seen.WriteString(parting)
}

func (t *richText) hides(element *html.Node) bool {
	declarations := ""
	for _, a := range element.Attr {
		switch a.Key {
		case "style":
			declarations += a.Val
		case "color":
			declarations = "color:" + a.Val + ";" + declarations
		}
	}
	style := Style(declarations, ":")
	isStruck := slices.Contains([]string{"s", "strike", "del"}, element.Data) || strings.Contains(style["text-decoration"], "line-through")
	isGone := style["display"] == "none" || style["visibility"] == "hidden" || style["opacity"] == "0"
	isBlank := !t.onColour && IsWhite(style["color"])
	return isStruck || isGone || isBlank
}
