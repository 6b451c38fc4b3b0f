package markup

import (
	"slices"
	"strconv"
	"strings"
)

// A tikzPath follows one statement of a TikZ picture.
type tikzPath struct {
	*tex
	diagram *diagram
	from    string // the last node that the path touched
	open    *edge  // an edge that has not reached a node yet
	stays   bool   // open is an edge operation, which does not move the path
	closed  bool   // the last edge has arrived, and a label may still follow
	reverse bool
}

func (t *tex) tikz(body tokens, line int) {
	var d diagram
	body.option()
	for _, statement := range body.split(func(t token) bool { return t.is(";") }) {
		path := tikzPath{tex: t, diagram: &d}
		path.read(statement)
	}
	t.draw(d, "tikzpicture", line)
}

// inlineTikZ reads \tikz, which in a line of text most often draws the dot of an item.
func (t *tex) inlineTikZ(use token, rest *tokens) {
	var body tokens
	if rest.trimmed().startsGroup() {
		body = rest.argument()
	} else if end := rest.find(func(t token) bool { return t.is(";") }); end >= 0 {
		body, *rest = (*rest)[:end], (*rest)[end+1:]
	} else {
		t.spend(len(*rest))
	}
	has := func(word string) bool {
		return slices.ContainsFunc(body, func(t token) bool { return t.text == word })
	}
	switch group := body.find(func(t token) bool { return t.kind == openToken }); {
	case has("circle") && !has("node"):
		t.write("•", use.line)
	case group >= 0 && !has("edge") && len(body) < 80: // a circled or boxed word
		t.render(body[group : group+body.extent(group)])
	default:
		t.tikz(body, use.line)
	}
}

func (p *tikzPath) read(source tokens) {
	for len(source) > 0 && p.spend(1) {
		switch first := source[0]; {
		case first.kind == beginToken || first.kind == endToken:
			p.scope(&source)
		case first.isCommand("node") || first.is("node"):
			p.node(source.next(), &source)
		case first.isCommand("foreach") || first.isCommand("matrix") || first.isCommand("graph") || first.is("child"):
			p.diagram.partial = true
			return
		case first.is("edge") || first.is("to"):
			p.begin(source.next())
		case (first.is("-") || first.is("|")) && len(source) > 1 && (source[1].is("-") || source[1].is("|")):
			source.next()
			p.begin(source.next())
		case first.is("controls"):
			p.begin(source.next())
		case first.is("["):
			p.options(&source)
		case first.is("("):
			if id, ok := coordinate(&source); ok {
				p.reach(id)
			}
		default:
			source = source[source.extent(0):]
		}
	}
	p.reach("")
}

func (p *tikzPath) scope(source *tokens) {
	n := source.extent(0)
	if n > 1 && p.enter() {
		for _, statement := range (*source)[1 : n-1].split(func(t token) bool { return t.is(";") }) {
			inner := tikzPath{tex: p.tex, diagram: p.diagram}
			inner.read(statement)
		}
		p.leave()
	}
	*source = (*source)[n:]
}

// coordinate reads (name), (name.anchor) or (). It is not ok for a mere point.
func coordinate(source *tokens) (id string, ok bool) {
	inside, closed := source.enclosed("(", ")")
	if !closed {
		source.accept("(")
		return "", false
	}
	text := inside.String()
	if _, after, shifted := strings.Cut(text, "]"); shifted {
		text = after
	}
	id, _, _ = strings.Cut(text, ".")
	return strings.TrimSpace(id), !strings.ContainsAny(text, ",:$|")
}

func (p *tikzPath) options(source *tokens) {
	options, ok := source.option()
	if !ok {
		source.next()
		return
	}
	for _, option := range options.split(func(t token) bool { return t.is(",") }) {
		option = option.trimmed()
		p.reverse = p.reverse || option.String() == "<-"
		if label, quoted := option.enclosed(`"`, `"`); quoted && p.open != nil {
			p.open.label = p.text(label)
		}
		if p.open != nil && strings.HasPrefix(option.String(), "loop") {
			p.open.to = p.from
		}
	}
}

func (p *tikzPath) begin(operation token) {
	if p.open == nil {
		p.open = &edge{from: p.from, line: operation.line}
	}
	p.stays, p.closed = operation.is("edge"), false
}

// reach takes the path to a node, or with no id ends it.
func (p *tikzPath) reach(id string) {
	if p.open == nil {
		p.from, p.closed = id, false
		return
	}
	e := *p.open
	if id != "" {
		e.to = id
	}
	if p.reverse {
		e.from, e.to = e.to, e.from
	}
	p.diagram.edges = append(p.diagram.edges, e)
	p.open, p.closed = nil, true
	if !p.stays {
		p.from = id
	}
}

// node reads a state, or the label of the edge on which it stands.
func (p *tikzPath) node(keyword token, source *tokens) {
	id, name, beside := "", "", ""
	for *source = source.trimmed(); len(*source) > 0 && !source.startsGroup(); *source = source.trimmed() {
		if options, ok := source.option(); ok {
			name += p.outerLabel(options)
			beside += neighbour(options)
		} else if source.accept("at") {
			point := *source
			if anchor, ok := coordinate(&point); ok {
				beside = anchor
			}
			skipPoint(source)
		} else if inside, ok := source.enclosed("(", ")"); ok {
			id = inside.String()
		} else {
			source.next()
		}
	}
	content := p.blocksOf(source.argument())
	text := flatten(content, "\n")
	switch edges := p.diagram.edges; {
	case p.open != nil:
		p.open.label += text
	case p.closed && edges[len(edges)-1].label == "":
		edges[len(edges)-1].label = text
	case id == "" && isStateName(text) && !strings.Contains(text, "\n") && beside != "":
		p.diagram.name(p.page, beside, text, keyword.line)
	default:
		if id == "" {
			id = "node" + strconv.Itoa(len(p.diagram.nodes))
		}
		p.diagram.nodes = append(p.diagram.nodes, node{id, strings.TrimSpace(name + "\n" + text), keyword.line, content})
		p.from, p.closed = id, false
	}
}

// neighbour gives the node that a setting such as "above=1mm of I0" names.
func neighbour(options tokens) string {
	at := options.find(func(t token) bool { return t.is("of") })
	if at < 0 {
		return ""
	}
	rest := strings.TrimLeft(options[at+1:].String(), "= ")
	return strings.TrimSpace(rest[:skip(rest, 0, func(c byte) bool { return c != ',' && c != '.' })])
}

// skipPoint drops a coordinate, which may have others nested in it.
func skipPoint(source *tokens) {
	for depth := 0; len(*source) > 0; {
		switch t := source.next(); {
		case t.is("("):
			depth++
		case t.is(")"):
			if depth--; depth <= 0 {
				return
			}
		}
	}
}

// outerLabel gives the name that label=above:$I_0$ sets beside a node.
func (p *tikzPath) outerLabel(options tokens) string {
	label, ok := options.value("label")
	if !ok {
		return ""
	}
	if label = label.trimmed(); label.startsGroup() {
		label = label.argument()
	}
	label.option()
	if colon := label.find(func(t token) bool { return t.is(":") }); colon >= 0 {
		label = label[colon+1:]
	}
	return p.text(label)
}
