package graph

import (
	"cmp"
	"regexp"
	"strings"
	"sync"

	"lrgrade/grader/internal/diagram"
	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

type mermaid struct {
	*builder
	open []group // the subgraphs that have not ended
}

// StartsMermaid reports whether a line is the first of a flowchart or a state diagram.
func StartsMermaid(line string) bool {
	line, _, _ = strings.Cut(line, ";")
	kind, direction, _ := strings.Cut(strings.TrimSpace(line), " ")
	return scan.IsListed(kind, "stateDiagram stateDiagram-v2") || scan.IsListed(kind, "graph flowchart") && scan.IsListed(direction, "TB TD BT LR RL")
}

// Mermaid reads a flowchart or a state diagram. Any other kind stays a picture.
func Mermaid(p *page.Page, source scan.Span) {
	m := mermaid{builder: newBuilder(p, "mermaid", source.Line)}
	var read func(scan.Span)
	inSettings := false
	for _, statement := range statements(source) {
		keyword, rest, _ := strings.Cut(statement.Text, " ")
		switch {
		case statement.Text == "---":
			inSettings = !inSettings
		case statement.Text == "" || inSettings || strings.HasPrefix(keyword, "%%{"):
		case strings.HasPrefix(keyword, "%%"):
			p.Unseen(statement.From(len("%%")))
		case strings.HasPrefix(keyword, "stateDiagram"):
			read = m.state
		case keyword == "graph" || keyword == "flowchart":
			_, after, _ := strings.Cut(rest, ";")
			read = m.chain
			read(scan.At(strings.TrimSpace(after), statement.Line))
		case read == nil:
			p.Picture("mermaid", source.Line)
			return
		case scan.IsListed(keyword, "direction style classDef class linkStyle click accTitle: accDescr:"):
		case keyword == "subgraph":
			m.beginGroup(scan.At(rest, statement.Line))
		case strings.TrimSuffix(keyword, ";") == "end" && len(m.open) > 0:
			m.groups, m.open = append(m.groups, m.open[len(m.open)-1]), m.open[:len(m.open)-1]
		default:
			read(statement)
		}
	}
	m.draw()
}

// statements cuts at the line ends outside quotes.
func statements(source scan.Span) []scan.Span {
	var out []scan.Span
	start, line, quoted := 0, source.Line, false
	for i := 0; i <= len(source.Text); i++ {
		if c := scan.ByteAt(source.Text, i); c == '"' {
			quoted = !quoted
		} else if c == '\n' && (!quoted || i == len(source.Text)) {
			out = append(out, scan.At(strings.TrimSpace(source.Text[start:i]), line))
			line, start = line+strings.Count(source.Text[start:i], "\n")+1, i+1
		}
	}
	return out
}

// entities gives the pattern of what Mermaid writes for &#36; and &quot;: #36; and #quot;.
var entities = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`&?(#[0-9]{2,};)|&?#([a-zA-Z]{2,};)`) })

func (m *mermaid) text(text string, line int) []diagram.Text {
	text = entities().ReplaceAllString(strings.Trim(strings.TrimSpace(text), "\"`"), "&$1$2")
	var lines []scan.Span
	for _, written := range scan.At(text, line).Lines() {
		for part := range strings.SplitSeq(written.Text, `\n`) {
			lines = append(lines, scan.At(part, written.Line))
		}
	}
	return m.label(lines)
}

func (m *mermaid) beginGroup(head scan.Span) {
	id, title, _ := strings.Cut(strings.TrimSuffix(head.Text, "]"), "[")
	m.open = append(m.open, group{id: strings.TrimSpace(id), title: m.text(cmp.Or(title, id), head.Line)})
}

// state reads a statement of a state diagram, in which each description adds a line.
func (m *mermaid) state(statement scan.Span) {
	head, text, _ := strings.Cut(statement.Text, ":")
	if rest, ok := strings.CutPrefix(statement.Text, `state "`); ok {
		text, head, _ = strings.Cut(rest, `" as `)
	}
	head = strings.TrimSpace(head)
	from, to, isEdge := strings.Cut(head, "-->")
	switch lines := m.text(text, statement.Line); {
	case strings.Contains(head, "[*]"):
	case isEdge:
		m.link([]string{strings.TrimSpace(from)}, []string{strings.TrimSpace(to)}, lines, statement.Line)
	case strings.Contains(head, " ") || head == "":
		m.loose(statement.Text, statement.Line)
	default:
		node, _ := m.node(head, statement.Line)
		node.Lines = append(node.Lines, lines...)
	}
}

// chain reads nodes joined by links, such as A["…"] -->|x| B & C -- y --> D.
func (m *mermaid) chain(statement scan.Span) {
	text, line := statement.Text, statement.Line
	var from []string
	var last link
	for text != "" && m.Spend(len(text)/64+1) {
		to, rest := m.ends(text, line)
		if to == nil {
			m.loose(text, line)
			return
		}
		switch label := m.text(last.label, line); {
		case from == nil || strings.HasPrefix(last.stroke, "~"):
		case last.isDirected():
			m.link(from, to, label, line)
		default:
			m.link(from, []string{""}, label, line)
		}
		if after, ended := strings.CutPrefix(rest, ";"); ended {
			from, text = nil, strings.TrimSpace(after)
			continue
		}
		if last, text = linkAt(rest); rest != "" && (last.stroke == "" || text == "") {
			m.loose(rest, line)
			return
		}
		from = to
	}
}

// ends reads a node with its text, or several that are joined by &.
func (m *mermaid) ends(text string, line int) (ids []string, rest string) {
	for more := true; more; text, more = strings.CutPrefix(strings.TrimSpace(rest), "&") {
		text = strings.TrimSpace(text)
		end := scan.Skip(text, 0, func(c byte) bool { return c != '.' && isNameByte(c) })
		if end == 0 {
			return nil, text
		}
		var content string
		content, rest = shapeAt(text[end:])
		node, isNew := m.node(text[:end], line)
		if content != "" || isNew {
			node.Lines, node.Pos = m.text(cmp.Or(content, node.ID), line), m.Pos(line)
		}
		if isNew && len(m.open) > 0 {
			inner := &m.open[len(m.open)-1]
			inner.members = append(inner.members, node.ID)
		}
		if class, ok := strings.CutPrefix(rest, ":::"); ok {
			rest = class[scan.Skip(class, 0, isNameByte):]
		}
		ids = append(ids, node.ID)
	}
	return ids, text
}

// shapeAt reads the text in the brackets of a node, if it has any.
func shapeAt(text string) (content, rest string) {
	const openers, closers = "[({", "])}"
	open := scan.Skip(text, 0, func(c byte) bool { return scan.IsOneOf(c, openers) })
	if open == 0 {
		return "", text
	}
	if quoted, ok := strings.CutPrefix(strings.TrimLeft(text[open:], " "), `"`); ok {
		content, rest, _ = strings.Cut(quoted, `"`)
		rest = strings.TrimLeft(rest, " ")
	} else {
		content, rest, _ = strings.Cut(text[open:], string(closers[strings.IndexByte(openers, text[open-1])]))
	}
	return content, strings.TrimLeft(rest, closers)
}

// A link is an arrow as it is written, such as -->, with its label.
type link struct{ stroke, label string }

func (l link) isDirected() bool { return strings.HasSuffix(l.stroke, ">") && l.stroke[0] != '<' }

func linkAt(text string) (l link, rest string) {
	isStroke := func(c byte) bool { return scan.IsOneOf(c, "<-=.~") }
	end := scan.Skip(text, 0, isStroke)
	if end == 2 && scan.ByteAt(text, end) != '>' { // the label is inside the arrow
		label, _, _ := strings.Cut(text[end:], map[byte]string{'-': "--", '=': "==", '.': ".-"}[text[1]])
		l.label, end = label, scan.Skip(text, end+len(label), isStroke)
	}
	if scan.ByteAt(text, end) == '>' {
		end++
	}
	l.stroke, rest = text[:end], strings.TrimSpace(text[end:])
	if strings.HasPrefix(rest, `|"`) {
		l.label, rest, _ = strings.Cut(rest[2:], `"|`)
	} else if strings.HasPrefix(rest, "|") {
		l.label, rest, _ = strings.Cut(rest[1:], "|")
	}
	return l, strings.TrimSpace(rest)
}
