package graph

import (
	"cmp"
	"slices"
	"strings"

	"lrgrade/grader/internal/diagram"
	"lrgrade/grader/internal/markup/html"
	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

// attributes are those of a node, an edge or a graph that bear on what it says.
type attributes struct {
	label, outerLabel, headLabel, tailLabel *word
	shape, direction, style                 string
}

// A scope is a graph or a subgraph, with the attributes that it gives by default.
type scope struct {
	node, edge, graph attributes
	mentioned         []string
}

type dot struct {
	*builder
	html  *html.Reader
	words []word
	looks map[string]attributes // of each node
}

// StartsDot reports whether a line opens a directed graph.
func StartsDot(line string) bool {
	rest, ok := strings.CutPrefix(strings.TrimPrefix(strings.TrimSpace(line), "strict "), "digraph")
	if !ok || scan.IsLetter(scan.ByteAt(rest, 0)) {
		return false
	}
	return strings.Contains(rest, "{") || len(strings.Fields(rest)) <= 1
}

// Dot reads the first graph in source, and gives what follows it.
func Dot(h *html.Reader, source scan.Span) scan.Span {
	all, end := words(h.Page, source)
	if len(all) == 0 {
		return source.From(end)
	}
	d := dot{newBuilder(h.Page, "dot", all[0].Line), h, all, map[string]attributes{}}
	if open := slices.IndexFunc(all, func(w word) bool { return w.is("{") }); 0 <= open && open <= len([]string{"strict", "digraph", "name"}) {
		d.words = all[open+1:]
	}
	top := scope{}
	d.statements(&top)
	if top.graph.label != nil {
		d.groups = append(d.groups, group{id: "graph", title: d.text(top.graph.label, "", false)})
	}
	for i := range d.diagram.Nodes {
		d.fill(&d.diagram.Nodes[i])
	}
	d.draw()
	return source.From(end)
}

func (d *dot) peek() word {
	if len(d.words) == 0 {
		return word{}
	}
	return d.words[0]
}

// next takes a word. Quoted strings that are added with + are one.
func (d *dot) next() word {
	w := d.peek()
	d.words = d.words[min(1, len(d.words)):]
	isAddedTo := func() bool { return len(d.words) > 1 && d.words[0].is("+") }
	for w.quote == '"' && isAddedTo() && d.Spend(len(w.Text)/8) {
		w.Text, d.words = w.Text+d.words[1].Text, d.words[2:]
	}
	return w
}

func (d *dot) accept(mark string) bool {
	if !d.peek().is(mark) {
		return false
	}
	d.next()
	return true
}

func (d *dot) statements(s *scope) {
	for len(d.words) > 0 && !d.accept("}") && d.Spend(1) {
		switch first := d.peek(); {
		case d.accept(";"), d.accept(","):
		case d.accept("node"):
			d.attributes(&s.node)
		case d.accept("edge"):
			d.attributes(&s.edge)
		case d.accept("graph"):
			d.attributes(&s.graph)
		case len(d.words) > 1 && d.words[1].is("="):
			d.attribute(&s.graph)
		case first.isName() || first.is("{"):
			d.chain(s)
		default:
			d.loose(d.next().Text, first.Line)
		}
	}
}

func (d *dot) attributes(a *attributes) {
	for d.accept("[") {
		for len(d.words) > 0 && !d.accept("]") {
			if len(d.words) > 1 && d.words[1].is("=") {
				d.attribute(a)
			} else if stray := d.next(); !stray.is(",") && !stray.is(";") {
				d.loose(stray.Text, stray.Line)
			}
		}
	}
}

func (d *dot) attribute(a *attributes) {
	key, _, value := d.next(), d.next(), d.next()
	switch key.Text {
	case "label":
		a.label = &value
	case "xlabel":
		a.outerLabel = &value
	case "headlabel":
		a.headLabel = &value
	case "taillabel":
		a.tailLabel = &value
	case "shape":
		a.shape = strings.ToLower(value.Text)
	case "dir":
		a.direction = value.Text
	case "style":
		a.style = value.Text
	}
}

// chain reads a node with its attributes, or nodes that are joined by edges.
func (d *dot) chain(s *scope) {
	ends := [][]string{d.end(s)}
	var links []word
	for d.peek().is("->") || d.peek().is("--") {
		links = append(links, d.next())
		ends = append(ends, d.end(s))
	}
	if len(links) == 0 && len(ends[0]) == 1 {
		own := d.looks[ends[0][0]]
		d.attributes(&own)
		d.looks[ends[0][0]] = own
		return
	}
	own := s.edge
	d.attributes(&own)
	for i, link := range links {
		d.edge(ends[i], ends[i+1], link, own)
	}
}

func (d *dot) edge(from, to []string, link word, a attributes) {
	var label []diagram.Text
	for _, text := range []*word{a.label, a.outerLabel, a.tailLabel, a.headLabel} {
		label = append(label, d.text(text, "", false)...)
	}
	direction := cmp.Or(a.direction, map[string]string{"->": "forward", "--": "none"}[link.Text])
	switch {
	case strings.Contains(a.style, "invis"):
		d.hide(label)
	case direction == "forward":
		d.link(from, to, label, link.Line)
	case direction == "back":
		d.link(to, from, label, link.Line)
	default:
		d.link(from, []string{""}, label, link.Line)
	}
}

// end reads one end of an edge: a node, or all those of a subgraph.
func (d *dot) end(s *scope) []string {
	if d.peek().is("subgraph") || d.peek().is("{") {
		ids := d.subgraph(s)
		d.Spend(len(ids))
		s.mentioned = append(s.mentioned, ids...)
		return ids
	}
	if !d.peek().isName() {
		return []string{""}
	}
	id := d.next()
	for d.accept(":") { // a port, and a side of it
		d.next()
	}
	if _, isNew := d.node(id.Text, id.Line); isNew {
		own := s.node
		if own.label == nil {
			own.label = &id
		}
		d.looks[id.Text] = own
	}
	s.mentioned = append(s.mentioned, id.Text)
	return []string{id.Text}
}

func (d *dot) subgraph(outer *scope) []string {
	name := ""
	if d.accept("subgraph") && !d.peek().is("{") {
		name = d.next().Text
	}
	if !d.accept("{") || !d.Enter() {
		return nil
	}
	defer d.Leave()
	inner := scope{node: outer.node, edge: outer.edge}
	d.statements(&inner)
	if strings.HasPrefix(name, "cluster") {
		d.groups = append(d.groups, group{name, d.text(inner.graph.label, "", false), inner.mentioned})
	}
	return inner.mentioned
}

// fill gives a node the text that is drawn in it and beside it.
func (d *dot) fill(node *diagram.Node) {
	a := d.looks[node.ID]
	lines := slices.Concat(d.text(a.outerLabel, node.ID, false), d.text(a.label, node.ID, strings.HasSuffix(a.shape, "record")))
	switch {
	case strings.Contains(a.style, "invis"):
		d.hide(lines)
	case a.shape != "point" && len(lines) > 0:
		node.Lines, node.Pos = lines, lines[0].Pos
	}
}

func (d *dot) hide(lines []diagram.Text) {
	for _, line := range lines {
		d.Unseen(scan.At(line.Text, line.Pos.Line))
	}
}

func (d *dot) text(label *word, id string, isRecord bool) []diagram.Text {
	switch {
	case label == nil || !d.Spend(len(label.Text)+len(id)*strings.Count(label.Text, `\N`)):
		return nil
	case label.quote == '<':
		return page.Lines(d.Capture(func() { d.html.Label(label.Span) }))
	}
	return d.label(label.lines(id, isRecord, d.IsNonterminal))
}
