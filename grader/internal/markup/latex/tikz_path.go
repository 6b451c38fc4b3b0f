package latex

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/diagram"
	"lrgrade/grader/internal/glyph"
	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

// A path follows one statement of a TikZ picture.
type path struct {
	*picture
	whole   stroke // the options of the statement
	from    string // the node at which the path stands, or "" at a mere point
	open    *leg   // an arrow that has not reached a node yet
	arrived bool   // the last edge has just ended, and its label may still follow
}

// A leg is an arrow that is being drawn, perhaps by way of several points.
type leg struct {
	stroke
	from    string
	line    int
	isEdge  bool // an edge operation, which does not move the path
	awaited bool // an operation is waiting for its coordinate
}

func (p *path) read(source tokens) {
	for len(source) > 0 && p.Spend(1) {
		switch first := source[0]; {
		case first.isCommand("node") || first.is("node"):
			p.node(source.next(), &source)
		case first.isCommand("foreach") || first.is("foreach"):
			p.loose(source)
			return
		case first.is("coordinate"):
			source.next()
			source.option()
			source.point()
		case first.is("edge") || first.is("to"):
			p.begin(source.next())
		case source.startsLine():
			source.next()
			p.begin(source.next())
		case first.is("controls"):
			p.begin(source.next())
			for source.trimmed().startsControl() {
				if _, ok := source.point(); !ok {
					source = source.trimmed()[1:]
				}
			}
		case first.is("["):
			p.options(&source)
		case first.is("("):
			p.coordinate(&source)
		default:
			source = source[source.extent(0):]
		}
	}
	p.reach("")
}

// startsLine reports whether --, -| or |- comes next.
func (ts tokens) startsLine() bool {
	return len(ts) > 1 && scan.IsListed(ts[0].text+ts[1].text, "-- -| |-")
}

// startsControl reports whether a curve's control points go on.
func (ts tokens) startsControl() bool {
	return len(ts) > 0 && scan.IsListed(ts[0].text, "( + and")
}

// point takes a coordinate, which may have others nested in it.
func (ts *tokens) point() (tokens, bool) {
	rest, depth := ts.trimmed(), 0
	for i := 0; i < min(len(rest), maxOption) && rest[0].is("("); i++ {
		if rest[i].is("(") {
			depth++
		} else if rest[i].is(")") {
			if depth--; depth == 0 {
				*ts = rest[i+1:]
				return rest[1:i], true
			}
		}
	}
	return nil, false
}

func (p *path) options(source *tokens) {
	options, ok := source.option()
	switch {
	case !ok:
		p.Spend(maxOption / 8)
		source.next()
	case p.open != nil:
		p.open.stroke = p.styled(p.open.stroke, options)
	default:
		p.whole = p.styled(p.whole, options)
	}
}

func (p *path) begin(operation token) {
	if p.open != nil && (p.open.isLoop || operation.is("edge")) {
		p.reach("")
	}
	if p.open == nil {
		p.open = &leg{stroke: p.whole, from: p.from, line: operation.line, isEdge: operation.is("edge")}
	}
	p.open.awaited, p.arrived = true, false
}

// coordinate moves the path, or takes the open arrow to a node or by way of a point.
func (p *path) coordinate(source *tokens) {
	inside, ok := source.point()
	if !ok {
		source.next()
		return
	}
	id, isExact := p.nodeAt(inside.String())
	goesOn := source.trimmed().startsLine() || len(source.trimmed()) > 0 && source.trimmed()[0].is("to")
	switch {
	case p.open == nil || !p.open.awaited:
		p.reach("")
		p.from, p.arrived = id, false
	case p.open.isEdge && len(inside) == 0:
		p.reach(p.from)
	case p.open.isEdge, id != "" && (isExact || !goesOn):
		p.reach(id)
	default:
		p.open.awaited = false
	}
}

// nodeAt gives the node that a coordinate is on, if any. One that is shifted from its
// anchor, or level with it, may also be a mere bend of the arrow.
func (p *picture) nodeAt(coordinate string) (id string, isExact bool) {
	if _, after, isShifted := strings.Cut(coordinate, "]"); isShifted {
		id, _ = p.nodeAt(strings.ReplaceAll(after, "]", ""))
		return id, false
	}
	x, y, isLevel := strings.Cut(coordinate, "|-")
	if !isLevel {
		y, x, isLevel = strings.Cut(coordinate, "-|")
	}
	if isLevel {
		_, side, _ := strings.Cut(strings.TrimSpace(x), ".")
		_, edge, _ := strings.Cut(strings.TrimSpace(y), ".")
		if onSide, onEdge := scan.IsListed(side, "east west"), scan.IsListed(edge, "north south"); onSide != onEdge {
			return p.named(map[bool]string{true: x, false: y}[onSide]), false
		}
		return "", false
	}
	return p.named(coordinate), true
}

func (p *picture) named(coordinate string) string {
	name, _, _ := strings.Cut(strings.TrimSpace(coordinate), ".")
	if _, known := p.nodes[name]; !known || strings.ContainsAny(coordinate, ",:") {
		return ""
	}
	return name
}

// reach ends the open arrow at a node, or with no id nowhere.
func (p *path) reach(id string) {
	l := p.open
	if l == nil {
		return
	}
	e := diagram.Edge{From: l.from, To: id, Label: l.label, Pos: p.Pos(l.line)}
	p.Spend(len(e.Label))
	if l.isLoop && id == "" {
		e.To = l.from
	}
	switch isShown := !l.isInvisible && (l.isDrawn || l.isEdge); {
	case !isShown, l.tipAtStart && l.tipAtEnd:
		e.To = ""
	case l.tipAtStart:
		e.From, e.To = e.To, e.From
	}
	p.diagram.Edges = append(p.diagram.Edges, e)
	if p.open, p.arrived = nil, !l.isEdge; !l.isEdge {
		p.from = id
	}
}

// node reads a state, a state's name, or the label of the arrow on which it stands.
func (p *path) node(keyword token, source *tokens) {
	head := p.nodeHead(source)
	lines := page.Lines(p.blocksOf(source.argument()))
	text := diagram.Label(lines)
	if keyword.kind == textToken && !glyph.HasArrow(text) && p.label(text) {
		return
	}
	isBareName := !head.isBoxed && diagram.IsStateName(text)
	if at, ok := p.nodes[head.beside]; ok && isBareName && p.lacksName(at) {
		p.diagram.Nodes[at].Lines = append(lines, p.diagram.Nodes[at].Lines...)
		return
	}
	if head.outerLabel != "" {
		lines = slices.Insert(lines, 0, diagram.Text{Text: head.outerLabel, Pos: p.Pos(keyword.line)})
	}
	if len(lines) == 0 {
		p.from = ""
		return
	}
	id := cmp.Or(head.name, "node"+strconv.Itoa(len(p.diagram.Nodes)))
	if _, taken := p.nodes[id]; taken {
		p.diagram.Loose = append(p.diagram.Loose, lines...)
		return
	}
	p.nodes[id] = len(p.diagram.Nodes)
	p.diagram.Nodes = append(p.diagram.Nodes, diagram.Node{ID: id, Pos: p.Pos(keyword.line), Lines: lines})
	p.from, p.arrived = id, false
}

// label puts text on the arrow that is being drawn or has just arrived, if there is one.
func (p *path) label(text string) bool {
	edges := p.diagram.Edges
	switch {
	case text == "":
	case p.open != nil:
		p.addLabel(&p.open.stroke, text)
	case p.arrived && edges[len(edges)-1].Label == "":
		edges[len(edges)-1].Label = text
	default:
		return false
	}
	return true
}

// lacksName reports whether a node holds only items.
func (p *picture) lacksName(at int) bool {
	lines := p.diagram.Nodes[at].Lines
	name, _, _ := strings.Cut(lines[0].Text, ":")
	return glyph.HasArrow(name) && glyph.HasArrow(lines[len(lines)-1].Text)
}

// A nodeHead is what stands between the word node and its text.
type nodeHead struct {
	name, outerLabel string
	beside           string // the node by which it is placed
	isBoxed          bool
}

func (p *picture) nodeHead(source *tokens) (head nodeHead) {
	for *source = source.trimmed(); len(*source) > 0 && !source.startsGroup(); *source = source.trimmed() {
		if options, ok := source.option(); ok {
			head.outerLabel += p.outerLabel(options)
			head.beside = cmp.Or(neighbour(options), head.beside)
			head.isBoxed = head.isBoxed || p.styled(stroke{}, options).isDrawn
		} else if source.accept("at") {
			place, _ := source.point()
			head.beside, _ = p.nodeAt(place.String())
		} else if name, ok := source.point(); ok {
			head.name = name.String()
		} else {
			p.Spend(maxOption / 8)
			source.next()
		}
	}
	return head
}

// neighbour gives the node that a setting such as "above=1mm of I0" names.
func neighbour(options tokens) string {
	at := options.find(character("of"))
	if at < 0 {
		return ""
	}
	rest := strings.TrimLeft(options[at+1:].String(), "= ")
	return strings.TrimSpace(rest[:scan.Skip(rest, 0, func(c byte) bool { return c != ',' && c != '.' })])
}

// outerLabel gives the name that label=above:$I_0$ sets beside a node.
func (p *picture) outerLabel(options tokens) string {
	label, ok := options.value("label")
	if !ok {
		return ""
	}
	if label = label.trimmed(); label.startsGroup() {
		label = label.argument()
	}
	label.option()
	if colon := label.find(character(":")); colon >= 0 {
		label = label[colon+1:]
	}
	return p.text(label)
}
