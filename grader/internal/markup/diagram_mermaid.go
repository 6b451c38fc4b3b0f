package markup

import "strings"

// mermaid reads a flowchart or a state diagram.
func (p *page) mermaid(lines []span) {
	var d diagram
	source := joinLines(lines)
	isStates := strings.Contains(source.text, "stateDiagram")
	for _, statement := range mermaidStatements(source) {
		keyword, _, _ := strings.Cut(statement.text, " ")
		switch {
		case statement.text == "" || strings.HasPrefix(keyword, "%%") ||
			isListed(keyword, "graph flowchart stateDiagram stateDiagram-v2 direction style classDef class linkStyle click subgraph end"):
		case isStates:
			p.mermaidState(&d, statement)
		default:
			p.mermaidChain(&d, statement)
		}
	}
	p.draw(d, "mermaid", source.line)
}

// mermaidStatements cuts at the line ends outside quotes.
func mermaidStatements(source span) []span {
	var statements []span
	start, line, quoted := 0, source.line, false
	for i := 0; i <= len(source.text); i++ {
		if c := byteAt(source.text, i); c == '"' {
			quoted = !quoted
		} else if c == '\n' && (!quoted || i == len(source.text)) {
			statements = append(statements, span{strings.TrimSpace(source.text[start:i]), line})
			line, start = line+strings.Count(source.text[start:i], "\n")+1, i+1
		}
	}
	return statements
}

func (p *page) mermaidText(text string, line int) string {
	text = strings.Trim(strings.TrimSpace(text), "\"`")
	for at := 0; at < len(text); at++ { // Mermaid writes entities as #36; and #quot;
		if end := skip(text, at+1, isAlnum); text[at] == '#' && byteAt(text, at-1) != '&' && end > at+2 && byteAt(text, end) == ';' && p.spend(len(text)/8) {
			if isDigit(text[at+1]) {
				text = text[:at] + "&" + text[at:]
			} else {
				text = text[:at] + "&" + text[at+1:]
			}
		}
	}
	return p.label(strings.ReplaceAll(text, `\n`, "\n"), line)
}

func (p *page) mermaidState(d *diagram, statement span) {
	if rest, ok := strings.CutPrefix(statement.text, `state "`); ok {
		text, id, _ := strings.Cut(rest, `" as `)
		d.name(p, strings.TrimSpace(id), p.mermaidText(text, statement.line), statement.line)
		return
	}
	head, text, _ := strings.Cut(statement.text, ":")
	text = p.mermaidText(text, statement.line)
	if from, to, ok := strings.Cut(head, "-->"); !ok {
		d.name(p, strings.TrimSpace(head), text, statement.line)
	} else if !strings.Contains(head, "[*]") {
		d.edges = append(d.edges, edge{strings.TrimSpace(from), strings.TrimSpace(to), text, statement.line})
	}
}

// mermaidChain reads nodes joined by links, such as A["…"] -->|x| B -- y --> C.
func (p *page) mermaidChain(d *diagram, statement span) {
	text, line := statement.text, statement.line
	from, label := "", ""
	for text != "" && p.spend(len(text)/8+1) {
		end := skip(text, 0, func(c byte) bool { return isAlnum(c) || c == '_' || c >= 0x80 })
		if end == 0 {
			d.edges = append(d.edges, edge{label: text, line: line})
			return
		}
		id := text[:end]
		content, rest := mermaidShape(text[end:])
		if content != "" {
			d.name(p, id, p.mermaidText(content, line), line)
		}
		if from != "" {
			d.edges = append(d.edges, edge{from, id, p.mermaidText(label, line), line})
		}
		if class, ok := strings.CutPrefix(rest, ":::"); ok {
			rest = class[skip(class, 0, isAlnum):]
		}
		if rest = strings.TrimSpace(rest); strings.HasPrefix(rest, ";") {
			from, text = "", strings.TrimSpace(rest[1:])
			continue
		}
		from = id
		label, text = mermaidLink(rest)
	}
}

// mermaidShape reads the text in the brackets of a node, if it has any.
func mermaidShape(text string) (content, rest string) {
	open := skip(text, 0, func(c byte) bool { return isOneOf(c, "[({") })
	if open == 0 {
		return "", text
	}
	isCloser := func(c byte) bool { return isOneOf(c, "])}") }
	if byteAt(text, open) == '"' {
		content, rest, _ = strings.Cut(text[open+1:], `"`)
		return content, rest[skip(rest, 0, isCloser):]
	}
	content, rest, _ = strings.Cut(text[open:], string("])}"[strings.IndexByte("[({", text[open-1])]))
	return content, rest[skip(rest, 0, isCloser):]
}

func mermaidLink(text string) (label, rest string) {
	isStroke := func(c byte) bool { return isOneOf(c, "-=.") }
	end := skip(text, 0, isStroke)
	if end == 2 && byteAt(text, end) != '>' { // the label is inside the arrow
		for _, closer := range []string{"-->", "==>", ".->", "---"} {
			if label, rest, ok := strings.Cut(text[2:], closer); ok {
				return label, strings.TrimSpace(rest)
			}
		}
	}
	rest = strings.TrimSpace(strings.TrimPrefix(text[end:], ">"))
	if strings.HasPrefix(rest, `|"`) {
		label, rest, _ = strings.Cut(rest[2:], `"|`)
	} else if strings.HasPrefix(rest, "|") {
		label, rest, _ = strings.Cut(rest[1:], "|")
	}
	return label, strings.TrimSpace(rest)
}
