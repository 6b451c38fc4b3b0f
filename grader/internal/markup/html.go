package markup

import (
	"slices"
	"strings"

	"golang.org/x/net/html"
)

// An htmlReader follows the tags of a page as they come, which keeps the source lines.
type htmlReader struct {
	*page
	dialect   dialect // of the text in table cells
	at, until int     // the source lines on which the token starts and ends
	elements  []element
	tables    []*htmlTable
	lists     []counter
	label     string // of a list entry whose text has not begun

	startsPre bool // the last tag was <pre>, after which a line end is not shown

	hidden, preformatted, symbolFont int // how many open elements make text so
}

// An element is an open tag, with what its end must do.
type element struct {
	name string
	end  func()
}

type htmlTable struct {
	grid
	depth int // of the table among the open elements
}

// htmlDocument reads a page, and then the formulas that were typed into its text.
func (p *page) htmlDocument(source span) {
	p.html(source, plain)
	p.blocks = stripBlocks(p.blocks, p.symbols)
}

func (p *page) html(source span, d dialect) {
	h := htmlReader{page: p, dialect: d, at: source.line}
	z := html.NewTokenizer(strings.NewReader(source.text))
	for kind := z.Next(); !p.exhausted(); kind = z.Next() {
		raw := string(z.Raw())
		h.until = h.at + strings.Count(raw, "\n")
		if kind == html.ErrorToken {
			h.text(raw) // a tag that never ends
			break
		}
		switch t := z.Token(); {
		case kind == html.TextToken:
			h.text(t.Data)
		case kind == html.CommentToken || kind == html.DoctypeToken:
		case !h.isMarkup(t, raw):
			z.NextIsNotRawText()
			h.text(raw)
		case kind == html.EndTagToken:
			h.end(t.Data)
		default:
			h.start(t)
			if kind == html.SelfClosingTagToken && !isListed(t.Data, voidTags) {
				h.end(t.Data)
			}
		}
		h.startsPre = kind == html.StartTagToken && strings.HasPrefix(raw, "<pre")
		h.at = h.until
	}
	h.closeTo(0)
	p.endLine()
}

// isMarkup tells a tag from a nonterminal whose angle brackets were not escaped.
func (h *htmlReader) isMarkup(t html.Token, raw string) bool {
	if t.Type != html.StartTagToken || strings.Contains(raw, "=") || strings.Contains(t.Data, ":") {
		return true
	}
	written := raw[1:min(1+len(t.Data), len(raw))]
	return len(t.Attr) == 0 && (h.isElement(written, false) || h.closes(written)) || isListed(t.Data, "table html body")
}

func (h *htmlReader) text(text string) {
	if h.hidden > 0 {
		return
	}
	if h.symbolFont > 0 {
		text = strings.Map(fromSymbolFont, text)
	}
	for i, line := range (span{text, h.at}).lines() {
		line.line = min(line.line, h.until) // &#10; is a line end that the source does not have
		switch {
		case h.preformatted > 0:
			if i > 1 || i == 1 && (len(h.open) > 0 || !h.startsPre) {
				h.lineBreak(max(line.line-1, h.at))
			}
			h.write(plainSpaces(line.text), line.line)
		default:
			if i > 0 {
				h.space()
			}
			h.flowing(line)
		}
	}
}

// flowing writes text with its runs of spaces collapsed. Non-breaking spaces and
// tabs between words are how people line up columns in an editor, so they stay.
func (h *htmlReader) flowing(line span) {
	text := line.text
	if len(h.open) == 0 || h.gap == spaceGap || isBlank(text) && !strings.Contains(text, "\u00a0") {
		if text = strings.TrimLeft(text, " \t"); text != line.text {
			h.space()
		}
	}
	for i, word := range strings.Split(text, " ") {
		if i > 0 {
			h.space()
		}
		if word == "" {
			continue
		}
		if h.label != "" {
			h.write(h.label+" ", line.line)
			h.label = ""
		}
		if h.gap == spaceGap && len(h.open) > 0 {
			h.write(" ", line.line)
		}
		h.write(plainSpaces(word), line.line)
	}
}

func (h *htmlReader) lineBreak(line int) {
	if isBlank(string(h.open)) {
		h.addLine("", line)
	}
	h.endLine()
}

// fromSymbolFont gives the character that Word's Symbol and Wingdings fonts draw for r.
func fromSymbolFont(r rune) rune {
	const written, drawn = "®·×elÆÈÎÞ¢àè", "→••ελ∅∪∈⇒'→→"
	if at := slices.Index([]rune(written), r); at >= 0 {
		return []rune(drawn)[at]
	}
	return r
}

func (h *htmlReader) start(t html.Token) {
	h.closeImplied(t.Data)
	switch name := t.Data; {
	case h.hidden > 0 && isListed(name, voidTags):
	case name == "br":
		h.lineBreak(h.at)
	case name == "hr":
		h.addLine("", h.at)
	case name == "img":
		h.image(t)
	case isListed(name, voidTags):
	case len(h.elements) >= 4*maxDepth:
		h.steps = -1
	default:
		h.elements = append(h.elements, element{name, h.begin(t)})
	}
}

// image adds a picture, or the formula of which Moodle or Canvas made one.
func (h *htmlReader) image(t html.Token) {
	if class := attribute(t, "class"); strings.Contains(class, "texrender") || strings.Contains(class, "equation_image") {
		h.formula(span{plainSpaces(strings.TrimPrefix(attribute(t, "alt"), "LaTeX: ")), h.at})
		return
	}
	h.picture(attribute(t, "src"), h.at)
}

// closeImplied ends the elements whose end tags may be left out.
func (h *htmlReader) closeImplied(name string) {
	switch {
	case name == "body":
		h.end("head")
	case name == "td" || name == "th":
		h.end("td")
	case name == "tr":
		h.end("td")
		h.end("tr")
	case (name == "li" || name == "p") && len(h.elements) > 0 && h.elements[len(h.elements)-1].name == name:
		h.end(name)
	}
}

// end closes an element and all that are open inside it, but never leaves a table to do so.
func (h *htmlReader) end(name string) {
	floor := 0
	if len(h.tables) > 0 {
		floor = h.tables[len(h.tables)-1].depth
	}
	isCell := func(name string) bool { return name == "td" || name == "th" }
	for i := len(h.elements) - 1; i >= floor; i-- {
		if open := h.elements[i].name; open == name || isCell(open) && isCell(name) {
			h.closeTo(i)
			return
		}
	}
	switch {
	case name == "br":
		h.endLine()
	case name == "tr" && len(h.tables) > 0:
		h.end("td")
		h.tables[len(h.tables)-1].endRow()
	}
}

func (h *htmlReader) closeTo(depth int) {
	for len(h.elements) > depth {
		last := h.elements[len(h.elements)-1]
		h.elements = h.elements[:len(h.elements)-1]
		last.end()
	}
}
