package typst

import (
	"strings"

	"lrgrade/grader/internal/diagram"
	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

// finite reads the automaton of the finite package: (from: (to: symbols, …), …).
func (t *typst) finite(call invocation) {
	d := diagram.Diagram{Name: "automaton", Pos: t.Pos(call.line)}
	states, _ := t.parseCall(t.resolve(call.argument(0)))
	if transitions := states.setting("transitions"); transitions.Text != "" {
		states, _ = t.parseCall(transitions)
	}
	labels, _ := t.parseCall(t.resolve(call.setting("labels")))
	for _, state := range states.named {
		if label := labels.setting(state.key); label.Text != "" {
			content := t.content(label)
			d.Nodes = append(d.Nodes, diagram.Node{ID: state.key, Pos: t.Pos(label.Line), Lines: page.Lines(content)})
		}
		targets, _ := t.parseCall(state.value)
		for _, target := range targets.named {
			symbols := []scan.Span{target.value}
			if strings.HasPrefix(target.value.Text, "(") {
				symbols = t.elements(target.value)
			}
			for _, symbol := range symbols {
				d.Edges = append(d.Edges, diagram.Edge{From: state.key, To: target.key, Label: t.text(symbol), Pos: t.Pos(symbol.Line)})
			}
		}
	}
	t.Draw(d)
}

// fletcher reads the nodes and edges of the fletcher package.
func (t *typst) fletcher(call invocation) {
	d := diagram.Diagram{Name: "diagram", Pos: t.Pos(call.line)}
	ids := map[string]string{} // by name and by coordinates
	for _, part := range t.fletcherParts(call) {
		switch strings.TrimPrefix(part.name, "fletcher.") {
		case "node":
			place := compact(part.argument(0).Text)
			id := strings.Trim(part.setting("name").Text, `<>"`)
			if id == "" {
				id = place
			}
			ids[place], ids[id] = id, id
			if n := len(d.Edges); n > 0 && d.Edges[n-1].To == "" {
				d.Edges[n-1].To = id
			}
			content := append(t.content(part.argument(1)), t.content(part.setting("label"))...)
			d.Nodes = append(d.Nodes, diagram.Node{ID: id, Pos: t.Pos(part.line), Lines: page.Lines(content)})
		case "edge":
			d.Edges = append(d.Edges, t.fletcherEdge(part, d.Nodes))
		case "let":
		default:
			d.Loose = append(d.Loose, diagram.Text{Text: part.name, Pos: t.Pos(part.line)})
		}
	}
	for i, e := range d.Edges {
		d.Edges[i].From, d.Edges[i].To = ids[e.From], ids[e.To]
	}
	t.Draw(d)
}

func (t *typst) fletcherParts(call invocation) []invocation {
	var parts []invocation
	for _, argument := range t.spread(call.positional) {
		statements := []scan.Span{argument}
		if len(argument.Text) > 1 && argument.Text[0] == '{' {
			statements = t.cutAll(argument.Slice(1, len(argument.Text)-1), "\n;", inCode)
		}
		for _, statement := range statements {
			part, _ := t.parseCall(statement)
			parts = append(parts, part)
		}
	}
	return parts
}

// fletcherEdge reads an edge, whose ends default to the nodes before and after it.
func (t *typst) fletcherEdge(call invocation, before []diagram.Node) diagram.Edge {
	e := diagram.Edge{Pos: t.Pos(call.line), Label: t.text(call.setting("label"))}
	var ends []string
	reverse := false
	for _, argument := range call.positional {
		switch text := unquote(argument.Text); {
		case scan.IsOneOf(argument.Text[0], "(<"):
			ends = append(ends, strings.Trim(compact(text), "<>"))
		case argument.Text[0] == '"' && len(text) > 1 && strings.Trim(text, "-<>|=.~") == "":
			reverse = text[0] == '<' && !strings.HasSuffix(text, ">")
		case argument.Text[0] == '"' && strings.Trim(text, "udlr,") == "" && !t.IsSymbol(text):
			ends = append(ends, text) // a direction, which leads to no known node
		default:
			e.Label += t.text(argument)
		}
	}
	if len(ends) < 2 && len(before) > 0 {
		ends = append([]string{before[len(before)-1].ID}, ends...)
	}
	if len(ends) > 0 {
		e.From = ends[0]
	}
	if len(ends) > 1 {
		e.To = ends[len(ends)-1]
	}
	if reverse {
		e.From, e.To = e.To, e.From
	}
	return e
}

func compact(text string) string { return strings.Join(strings.Fields(text), "") }
