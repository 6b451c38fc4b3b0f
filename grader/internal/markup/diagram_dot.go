package markup

import "strings"

// A dotWord is a name, a quoted or HTML string, or a punctuation mark of Graphviz source.
type dotWord struct {
	span
	quote byte // " or <, for a string
}

func (w dotWord) is(mark string) bool { return w.quote == 0 && w.text == mark }

func dotWords(source span) []dotWord {
	var words []dotWord
	text, line := source.text, source.line
	for i := 0; i < len(text); {
		end := i + 1
		switch c := text[i]; {
		case isSpace(c):
		case c == '#' || strings.HasPrefix(text[i:], "//"):
			end = skip(text, i, func(c byte) bool { return c != '\n' })
		case strings.HasPrefix(text[i:], "/*"):
			comment, _, _ := strings.Cut(text[i:], "*/")
			end = min(i+len(comment)+2, len(text))
		case c == '"' || c == '<':
			closer := dotStringEnd(text, i)
			words, end = append(words, dotWord{span{text[i+1 : closer], line}, c}), min(closer+1, len(text))
		case c == '-' && isOneOf(byteAt(text, i+1), ">-"):
			words, end = append(words, dotWord{span: span{"->", line}}), i+2
		default:
			end = max(end, skip(text, i, func(c byte) bool { return isAlnum(c) || c == '_' || c == '.' || c >= 0x80 }))
			words = append(words, dotWord{span: span{text[i:end], line}})
		}
		line += strings.Count(text[i:end], "\n")
		i = end
	}
	return words
}

func dotStringEnd(text string, open int) int {
	depth := 1
	for i := open + 1; i < len(text); i++ {
		switch c, quoted := text[i], text[open] == '"'; {
		case quoted && c == '\\':
			i++
		case !quoted && c == '<':
			depth++
		case quoted && c == '"' || !quoted && c == '>':
			if depth--; depth == 0 {
				return i
			}
		}
	}
	return len(text)
}

func (p *page) graphviz(source span) {
	var d diagram
	var chain []dotWord
	words := dotWords(source)
	records := strings.Contains(source.text, "record")
	for i := 0; i < len(words); i++ {
		word := words[i]
		switch {
		case word.is("["):
			var label string
			label, i = p.dotLabel(words, i, records && len(chain) == 1)
			p.dotStatement(&d, chain, label)
			chain = nil
		case word.is(":") || word.is("="): // a port, or a setting of the graph
			i++
		case word.is("->"):
		case i > 0 && words[i-1].is("->"):
			chain = append(chain, word)
		default:
			p.dotStatement(&d, chain, "")
			chain = []dotWord{word}
		}
	}
	p.draw(d, "dot", source.line)
}

func (p *page) dotStatement(d *diagram, chain []dotWord, label string) {
	if len(chain) == 1 && label != "" && !isListed(chain[0].text, "node edge graph") {
		d.name(p, chain[0].text, label, chain[0].line)
	}
	for i := 1; i < len(chain); i++ {
		d.edges = append(d.edges, edge{chain[i-1].text, chain[i].text, label, chain[i].line})
	}
}

// dotLabel gives the label in the attributes that open at words[at], and where they close.
func (p *page) dotLabel(words []dotWord, at int, record bool) (label string, end int) {
	for end = at; end < len(words) && !words[end].is("]"); end++ {
		if end+2 >= len(words) || !words[end+1].is("=") {
			continue
		}
		if words[end].is("xlabel") {
			label = p.dotText(words[end+2], false) + "\n" + label
		} else if words[end].is("label") {
			label += p.dotText(words[end+2], record)
		}
	}
	return strings.TrimSpace(label), end
}

func (p *page) dotText(word dotWord, record bool) string {
	if word.quote == '<' {
		return flatten(p.capture(func() { p.html(word.span, plain) }), "\n")
	}
	var text strings.Builder
	for i := 0; i < len(word.text); i++ {
		switch c, next := word.text[i], byteAt(word.text, i+1); {
		case c == '\\' && isOneOf(next, "nlr"):
			text.WriteByte('\n')
			i++
		case c == '\\':
			if i++; next != '\n' {
				text.WriteByte(next)
			}
		case record && isOneOf(c, "{|}"):
			text.WriteByte('\n')
		default:
			text.WriteByte(c)
		}
	}
	return p.label(text.String(), word.line)
}
