package markup

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
)

// A diagram is an automaton that was drawn by source code.
type diagram struct {
	nodes []node
	edges []edge

	partial bool // a part of it could not be followed, such as a loop
}

type node struct {
	id, text string // text has a line for each item
	line     int
	content  []document.Block // what text was flattened from, if that spans source lines
}

func (n node) lineOf(item string) int {
	for _, block := range n.content[:min(len(n.content), maxSpan)] {
		if strings.HasSuffix(block.Text, item) {
			return block.Pos.Line
		}
	}
	return n.line
}

type edge struct {
	from, to, label string // from and to are ids
	line            int
}

// draw adds each state with its items, and then the transitions. A diagram that
// says less than it shows, such as a tree, is a picture.
func (p *page) draw(d diagram, name string, line int) {
	p.endLine()
	names := make(map[string]string, len(d.nodes))
	states := 0
	for _, n := range d.nodes {
		label, items := n.split()
		label = plainSpaces(label)
		names[n.id] = label
		if len(items) > 0 {
			states++
			p.addLine(label+":", n.line)
		}
		for _, item := range items {
			p.addLine(item, n.lineOf(item))
		}
	}
	nameOf := func(id string) string {
		if name, ok := names[id]; ok {
			return name
		}
		return plainSpaces(id)
	}
	labelled, unread := 0, 0
	for _, e := range d.edges {
		from, fromKnown := names[e.from]
		switch {
		case e.label != "" && e.from != "" && e.to != "":
			labelled++
			for _, symbol := range p.edgeSymbols(e.label) {
				p.addLine("goto("+nameOf(e.from)+", "+symbol+") = "+nameOf(e.to), e.line)
			}
		case e.label != "" && !isListed(strings.ToLower(e.label), "$ start accept acc"):
			d.partial = true
		case fromKnown && from != "" && !isListed(strings.ToLower(from), "start init") && e.to != "":
			unread++
		}
	}
	if states+labelled == 0 || unread > 1 || d.partial {
		p.picture(name, line)
	}
}

// edgeSymbols splits the label of an edge that stands for several.
func (p *page) edgeSymbols(label string) []string {
	symbols := strings.FieldsFunc(label, func(r rune) bool { return r == ',' || r == ' ' || r == '\n' })
	if len(symbols) < 2 || slices.ContainsFunc(symbols, func(s string) bool { return !p.isSymbol(s) }) {
		return []string{strings.ReplaceAll(label, "\n", " ")}
	}
	return symbols
}

// split gives the name of a state and its items. The name is a line of its text
// that stands before or after them, or else its id.
func (n node) split() (label string, items []string) {
	for line := range strings.SplitSeq(n.text, "\n") {
		line = strings.TrimSpace(line)
		before, after, hasColon := strings.Cut(line, ":")
		switch {
		case strings.Trim(line, "-—_=─ ") == "":
		case !hasArrow(line) && label == "" && (len(items) == 0 || isStateName(line)):
			label = strings.TrimSpace(strings.TrimRight(line, ":={ "))
		case hasColon && label == "" && len(items) == 0 && isStateName(before) && hasArrow(after):
			label, items = strings.TrimSpace(before), append(items, strings.TrimSpace(after))
		default:
			items = append(items, line)
		}
	}
	if !slices.ContainsFunc(items, hasArrow) {
		items = nil
	}
	if label == "" && (items != nil || n.text != "") {
		label = n.id
	}
	return label, items
}

func isStateName(text string) bool {
	return len(text) <= 12 && strings.ContainsAny(text, "0123456789₀₁₂₃₄₅₆₇₈₉") && !hasArrow(text)
}

// label gives the text of a node or edge in dot or Mermaid, which may hold HTML and maths.
func (p *page) label(text string, line int) string {
	return flatten(p.capture(func() {
		for part := range strings.SplitSeq(text, "\n") {
			p.inlineLine(span{part, line}, plain)
		}
	}), "\n")
}

// name records the text of a node, which dot and Mermaid may give at any mention of it.
func (d *diagram) name(p *page, id, text string, line int) {
	p.spend(len(d.nodes) / 4)
	if at := slices.IndexFunc(d.nodes, func(n node) bool { return n.id == id }); at >= 0 {
		d.nodes[at].text += "\n" + text
	} else {
		d.nodes = append(d.nodes, node{id: id, text: text, line: line})
	}
}
