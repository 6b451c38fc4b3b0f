package latex

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/diagram"
	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

// A picture gathers the nodes and edges of a TikZ picture.
type picture struct {
	*tex
	diagram diagram.Diagram
	nodes   map[string]int // by name: the place in diagram.Nodes of each that has text
	hasTree bool
}

func (t *tex) tikz(body tokens, line int) {
	outer := t.Look
	t.Look.Ground = colour.Unknown
	p := picture{tex: t, diagram: diagram.Diagram{Name: "tikzpicture", Pos: t.Pos(line)}, nodes: map[string]int{}}
	p.scope(body, t.styled(t.styled(stroke{}, t.styles["every path"]), t.styles["every edge"]))
	if !p.hasTree || len(p.diagram.Nodes)+len(p.diagram.Edges)+len(p.diagram.Loose) > 0 {
		t.Draw(p.diagram)
	}
	t.Look = outer
}

// scope reads statements, after the options that hold for them all.
func (p *picture) scope(body tokens, outer stroke) {
	if !p.Enter() {
		return
	}
	defer p.Leave()
	options, _ := body.option()
	outer = p.styled(outer, options)
	for len(body) > 0 && p.Spend(1) {
		switch first, n := body[0], body.extent(0); {
		case first.kind == beginToken || first.kind == openToken:
			inner := body[1:max(n-1, 1)]
			if first.text == "pgfonlayer" {
				inner.argument()
			}
			p.scope(inner, outer)
			body = body[n:]
		case first.kind != commandToken && (first.kind != textToken || first.is(";")):
			body.next()
		case first.isCommand("foreach"):
			p.foreach(body.next(), &body, outer)
		case first.isCommand("Tree"):
			p.qtree(body.next(), &body)
			p.hasTree = true
		case first.kind == commandToken && isSetting(first.text):
			p.command(body.next(), &body)
		default:
			p.statement(body.statement(), outer)
		}
	}
}

// isSetting reports whether a command in a picture draws nothing.
func isSetting(name string) bool {
	command, known := texCommands()[name]
	showsNothing := command.action == texShow && command.text == "" && !strings.ContainsAny(command.arguments, "kt")
	return known && showsNothing || name == "tikzstyle"
}

// statement takes the tokens up to a semicolon.
func (ts *tokens) statement() tokens {
	all := *ts
	end := all.find(character(";"))
	if end < 0 {
		*ts = nil
		return all
	}
	*ts = all[end+1:]
	return all[:end]
}

func (p *picture) statement(source tokens, outer stroke) {
	switch first := source[0]; {
	case first.kind != commandToken:
		p.loose(source)
	case scan.IsListed(first.text, "coordinate clip useasboundingbox"):
	case source.find(character("child")) >= 0:
		p.AddTree(p.childTree(source), first.line)
		p.hasTree = true
	case first.text == "matrix":
		p.matrix(source, outer)
	case scan.IsListed(first.text, "node draw path fill filldraw"):
		outer.isDrawn = outer.isDrawn || strings.HasSuffix(first.text, "draw")
		(&path{picture: p, whole: outer}).read(source)
	default:
		p.loose(source)
	}
}

// matrix reads the nodes that are written out in the cells of a matrix.
func (p *picture) matrix(source tokens, outer stroke) {
	cells := source[max(source.find(token.isOpen), 0):]
	for _, cell := range cells.argument().split(func(t token) bool { return t.is("&") || isRowEnd(t) }) {
		p.scope(cell, outer)
	}
}

func (p *picture) loose(source tokens) {
	const longest = 30 // tokens
	p.diagram.Loose = append(p.diagram.Loose, diagram.Text{Text: source[:min(len(source), longest)].String(), Pos: p.Pos(source[0].line)})
}

// foreach repeats a statement for a list that is written out, as in \foreach \a/\b in {0/1, 1/2}.
func (p *picture) foreach(use token, rest *tokens, outer stroke) {
	in := max(rest.find(character("in")), 0)
	names := (*rest)[:in].split(character("/"))
	*rest = (*rest)[in:]
	isPlain := rest.accept("in") && rest.trimmed().startsGroup()
	list := rest.argument()
	var body tokens
	if rest.trimmed().startsGroup() {
		body = rest.argument()
	} else {
		body = rest.statement()
	}
	if !isPlain || strings.Contains(list.String(), "...") {
		p.Spend(len(*rest) / 8)
		p.loose(append(tokens{use}, list...))
		return
	}
	for _, entry := range list.split(character(",")) {
		values := map[string]tokens{}
		for i, value := range entry.split(character("/")) {
			if i < len(names) && len(entry.trimmed()) > 0 {
				values[strings.TrimPrefix(names[i].String(), `\`)] = value.trimmed()
			}
		}
		if len(values) > 0 && !p.Exhausted() {
			p.scope(p.substituted(body, values), outer)
		}
	}
}

func (p *picture) substituted(body tokens, values map[string]tokens) tokens {
	var out tokens
	for _, t := range body {
		value, isVariable := values[t.text]
		if !isVariable || t.kind != commandToken {
			value = tokens{t}
		}
		if p.Spend(len(value) * page.StepsPerCell / 4) {
			out = append(out, value...)
		}
	}
	out.pair()
	return out
}

// inlineTikZ reads \tikz, which in a line of text most often draws the dot of an item.
func (t *tex) inlineTikZ(use token, rest *tokens) {
	var body tokens
	if rest.trimmed().startsGroup() {
		body = rest.argument()
	} else if end := rest.find(character(";")); end >= 0 {
		body, *rest = (*rest)[:end], (*rest)[end+1:]
	} else {
		t.Spend(len(*rest))
	}
	has := func(word string) bool {
		return slices.ContainsFunc(body, func(t token) bool { return t.text == word })
	}
	switch group := body.find(token.isOpen); {
	case has("circle") && !has("node"):
		t.Write("•", use.line)
	case group >= 0 && !has("edge") && len(body) < 80: // a circled or boxed word
		t.render(body[group : group+body.extent(group)])
	default:
		t.tikz(body, use.line)
	}
}
