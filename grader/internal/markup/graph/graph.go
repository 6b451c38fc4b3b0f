// Package graph reads the source of diagrams in Graphviz's dot language and in Mermaid.
package graph

import (
	"lrgrade/grader/internal/diagram"
	"lrgrade/grader/internal/glyph"
	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

// A builder gathers a diagram whose nodes may be given their text at any mention.
type builder struct {
	*page.Page
	diagram diagram.Diagram
	nodes   map[string]int // by id: the place in diagram.Nodes
	groups  []group
}

// A group is a box round other nodes: a cluster or a subgraph.
type group struct {
	id      string
	title   []diagram.Text
	members []string
}

func newBuilder(p *page.Page, name string, line int) *builder {
	return &builder{Page: p, diagram: diagram.Diagram{Name: name, Pos: p.Pos(line)}, nodes: map[string]int{}}
}

// node gives the node with an id, and whether this is its first mention.
func (b *builder) node(id string, line int) (node *diagram.Node, isNew bool) {
	at, known := b.nodes[id]
	if !known {
		at = len(b.diagram.Nodes)
		b.nodes[id] = at
		b.diagram.Nodes = append(b.diagram.Nodes, diagram.Node{ID: id, Pos: b.Pos(line)})
	}
	return &b.diagram.Nodes[at], !known
}

// link adds an arrow from each of some nodes to each of others.
func (b *builder) link(from, to []string, label []diagram.Text, line int) {
	if !b.Spend(len(from) * len(to) * (page.StepsPerCell + len(label))) {
		return
	}
	joined := diagram.Label(label)
	for _, tail := range from {
		for _, head := range to {
			b.Spend(len(joined))
			b.diagram.Edges = append(b.diagram.Edges, diagram.Edge{From: tail, To: head, Label: joined, Pos: b.Pos(line)})
		}
	}
}

func (b *builder) loose(text string, line int) {
	b.diagram.Loose = append(b.diagram.Loose, diagram.Text{Text: text, Pos: b.Pos(line)})
}

// label gives the lines of a node or an edge, which may hold HTML and maths.
func (b *builder) label(lines []scan.Span) []diagram.Text {
	return page.Lines(b.Capture(func() { b.Code(lines, "text") }))
}

func (b *builder) draw() {
	joined := b.diagram.Joined()
	for _, g := range b.groups {
		b.gather(g, joined)
	}
	b.Draw(b.diagram)
}

// gather makes one state of a group that has a node for each item. Where arrows lead to
// such items, nothing tells which box was meant.
func (b *builder) gather(g group, joined map[string]bool) {
	lines := g.title
	for _, id := range g.members {
		member := &b.diagram.Nodes[b.nodes[id]]
		if len(member.Lines) != 1 || !glyph.HasArrow(member.Lines[0].Text) {
			continue
		}
		if joined[id] && len(g.title) > 0 {
			b.diagram.Loose = append(b.diagram.Loose, member.Lines[0])
		} else if !joined[id] {
			lines, member.Lines = append(lines, member.Lines[0]), nil
		}
	}
	if len(lines) > 0 {
		state, _ := b.node(g.id, lines[0].Pos.Line)
		state.Lines = lines
	}
}
