package markup

import "strings"

// resolve follows a name to the source of its value.
func (t *typst) resolve(source span) span {
	if bound := t.lookUp(source.text); bound != nil && bound.parameters == nil {
		return bound.value
	}
	return source
}

// spread replaces each ..array among arguments by its elements.
func (t *typst) spread(arguments []span) []span {
	var out []span
	for _, argument := range arguments {
		if !strings.HasPrefix(argument.text, "..") {
			out = append(out, argument)
		} else if t.enter() {
			out = append(out, t.elements(argument.from(2))...)
			t.leave()
		}
	}
	t.spend(len(out) * stepsPerCell)
	return out
}

// elements gives the values of an array that is written out, repeated with *, or flattened.
func (t *typst) elements(source span) []span {
	if name := skip(source.text, 0, isNameByte); name > 0 {
		value := t.resolve(source.slice(0, name))
		source = span{value.text + source.text[name:], value.line}
	}
	array, rest := t.parseCall(source)
	if array.name != "" {
		t.picture(array.name, source.line)
		t.computed = true
		return nil
	}
	values := t.spread(array.positional)
	var out []span
	switch rest = rest.trim(); {
	case strings.HasPrefix(rest.text, "*"):
		for range min(number(rest.text[1:], 1), maxSpan) {
			if t.spend(len(values) * stepsPerCell) {
				out = append(out, values...)
			}
		}
	case strings.Contains(rest.text, ".flatten()") && t.enter():
		for _, value := range values {
			if strings.HasPrefix(value.text, "(") {
				out = append(out, t.elements(value)...)
			} else {
				out = append(out, value)
			}
		}
		t.leave()
	default:
		return values
	}
	return out
}

// columnCount reads 5, (auto, 1fr) or (auto,) + (1fr,) * 4. It is 0 if they are computed.
func (t *typst) columnCount(columns span) int {
	if columns.text == "" {
		return 1
	}
	total := 0
	for _, term := range t.cutAll(t.resolve(columns), "+", typstCode) {
		product := 1
		for _, factor := range t.cutAll(term, "*", typstCode) {
			factor = t.resolve(factor)
			switch {
			case factor.text == "":
			case factor.text[0] == '(':
				array, _ := t.parseCall(factor)
				product *= len(t.spread(array.positional))
			case isDigit(factor.text[0]) || factor.text == "auto":
				product *= min(number(factor.text, 1), maxSpan)
			default:
				return 0
			}
			product = min(product, maxSpan)
		}
		total += product
	}
	return min(total, maxSpan)
}

func (t *typst) table(call typstCall) {
	width := t.columnCount(call.setting("columns"))
	if width == 0 {
		t.picture(call.name, call.line)
		width = 1
	}
	g := grid{page: t.page}
	t.computed = false
	t.cells(&g, width, call.positional)
	g.isLayout = g.isLayout || t.computed // the other cells would be out of place
	g.finish()
}

func (t *typst) cells(g *grid, width int, arguments []span) {
	if !t.enter() {
		return
	}
	defer t.leave()
	for _, argument := range t.spread(arguments) {
		var cell typstCall
		if isLetter(byteAt(argument.text, 0)) {
			cell, _ = t.parseCall(argument)
		}
		columns, rows := number(cell.setting("colspan").text, 1), number(cell.setting("rowspan").text, 1)
		switch name := cell.name[strings.LastIndexByte(cell.name, '.')+1:]; name {
		case "hline", "vline", "hlinex", "vlinex":
			continue
		case "header", "footer":
			t.cells(g, width, cell.positional)
			g.endRow()
			continue
		case "colspanx":
			columns, argument = number(cell.argument(0).text, 1), cell.argument(-1)
		case "rowspanx":
			rows, argument = number(cell.argument(0).text, 1), cell.argument(-1)
		}
		if argument.text == "()" { // tablex's mark for a covered cell
			continue
		}
		for g.skipCovered(argument.line); len(g.row) >= width; g.skipCovered(argument.line) {
			g.endRow()
		}
		g.add(t.content(argument), argument.line, columns, rows)
	}
}

// finite reads the automaton of the finite package: (from: (to: symbols, …), …).
func (t *typst) finite(call typstCall) {
	var d diagram
	states, _ := t.parseCall(t.resolve(call.argument(0)))
	if transitions := states.setting("transitions"); transitions.text != "" {
		states, _ = t.parseCall(transitions)
	}
	labels, _ := t.parseCall(t.resolve(call.setting("labels")))
	for _, state := range states.named {
		if label := labels.setting(state.key); label.text != "" {
			content := t.content(label)
			d.nodes = append(d.nodes, node{state.key, flatten(content, "\n"), label.line, content})
		}
		targets, _ := t.parseCall(state.value)
		for _, target := range targets.named {
			symbols := []span{target.value}
			if strings.HasPrefix(target.value.text, "(") {
				symbols = t.elements(target.value)
			}
			for _, symbol := range symbols {
				d.edges = append(d.edges, edge{state.key, target.key, t.text(symbol), symbol.line})
			}
		}
	}
	t.draw(d, "automaton", call.line)
}

// fletcher reads the nodes and edges of the fletcher package.
func (t *typst) fletcher(call typstCall) {
	var d diagram
	ids := map[string]string{} // by name and by coordinates
	for _, part := range t.fletcherParts(call) {
		switch strings.TrimPrefix(part.name, "fletcher.") {
		case "node":
			place := compact(part.argument(0).text)
			id := strings.Trim(part.setting("name").text, `<>"`)
			if id == "" {
				id = place
			}
			ids[place], ids[id] = id, id
			if n := len(d.edges); n > 0 && d.edges[n-1].to == "" {
				d.edges[n-1].to = id
			}
			content := append(t.content(part.argument(1)), t.content(part.setting("label"))...)
			d.nodes = append(d.nodes, node{id, flatten(content, "\n"), part.line, content})
		case "edge":
			d.edges = append(d.edges, t.fletcherEdge(part, d.nodes))
		}
	}
	for i, e := range d.edges {
		d.edges[i].from, d.edges[i].to = ids[e.from], ids[e.to]
	}
	t.draw(d, "diagram", call.line)
}

func (t *typst) fletcherParts(call typstCall) []typstCall {
	var parts []typstCall
	for _, argument := range t.spread(call.positional) {
		statements := []span{argument}
		if len(argument.text) > 1 && argument.text[0] == '{' {
			statements = t.cutAll(argument.slice(1, len(argument.text)-1), "\n;", typstCode)
		}
		for _, statement := range statements {
			part, _ := t.parseCall(statement)
			parts = append(parts, part)
		}
	}
	return parts
}

// fletcherEdge reads an edge, whose ends default to the nodes before and after it.
func (t *typst) fletcherEdge(call typstCall, before []node) edge {
	e := edge{line: call.line, label: t.text(call.setting("label"))}
	var ends []string
	reverse := false
	for _, argument := range call.positional {
		switch text := unquote(argument.text); {
		case isOneOf(argument.text[0], "(<"):
			ends = append(ends, strings.Trim(compact(text), "<>"))
		case argument.text[0] == '"' && len(text) > 1 && strings.Trim(text, "-<>|=.~") == "":
			reverse = text[0] == '<' && !strings.HasSuffix(text, ">")
		case argument.text[0] == '"' && strings.Trim(text, "udlr,") == "" && !t.isSymbol(text):
			ends = append(ends, text) // a direction, which leads to no known node
		default:
			e.label += t.text(argument)
		}
	}
	if len(ends) < 2 && len(before) > 0 {
		ends = append([]string{before[len(before)-1].id}, ends...)
	}
	if len(ends) > 0 {
		e.from = ends[0]
	}
	if len(ends) > 1 {
		e.to = ends[len(ends)-1]
	}
	if reverse {
		e.from, e.to = e.to, e.from
	}
	return e
}

func compact(text string) string { return strings.Join(strings.Fields(text), "") }
