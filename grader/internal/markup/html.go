package markup

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"lrgrade/grader/internal/document"
)

// An htmlReader follows the tags of a page as they come, which keeps the source lines.
type htmlReader struct {
	*page
	dialect  dialect // of the text in table cells
	at       int     // the source line
	elements []element
	tables   []*htmlTable
	lists    []counter
	label    string // of a list entry whose text has not begun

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
		if kind == html.ErrorToken {
			h.text(raw) // a tag that never ends
			break
		}
		line := h.at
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
		h.at = line + strings.Count(raw, "\n")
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
		switch {
		case h.preformatted > 0:
			if i > 1 || i == 1 && (len(h.open) > 0 || !h.startsPre) {
				h.lineBreak(line.line - 1)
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

// begin opens an element, and gives what its end must do.
func (h *htmlReader) begin(t html.Token) func() {
	name := t.Data
	style := strings.ToLower(strings.ReplaceAll(attribute(t, "style"), " ", ""))
	switch {
	case h.hidden > 0:
		return func() {}
	case name == "table":
		return h.beginTable()
	case (name == "td" || name == "th") && len(h.tables) > 0:
		return h.beginCell(t)
	case name == "tr" && len(h.tables) > 0:
		table := h.tables[len(h.tables)-1]
		table.endRow()
		return table.endRow
	case name == "svg":
		h.picture("svg", h.at)
		return count(&h.hidden)
	case isListed(name, hiddenTags) || isListed(name, struckTags) || strings.Contains(style, "line-through") ||
		strings.Contains(style, "display:none") || attribute(t, "class") == "katex-html":
		h.separateWords()
		return count(&h.hidden)
	case isListed(name, blockTags):
		return h.beginBlock(t, style)
	case name == "u" || strings.Contains(style, "text-decoration:underline"):
		return h.beginUnderline()
	case strings.Contains(style, "mso-tab-count"):
		h.write("\t", h.at)
		return count(&h.hidden)
	case strings.Contains(style, "font-family:symbol") || strings.Contains(style, "font-family:wingdings") || strings.EqualFold(attribute(t, "face"), "symbol"):
		return count(&h.symbolFont)
	case strings.Contains(style, "white-space:pre"):
		return count(&h.preformatted)
	case name == "mspace" || name == "mtd":
		h.space()
	}
	return func() {}
}

func count(open *int) func() {
	*open++
	return func() { *open-- }
}

// divert sends what follows to a sheet of its own, until the function that it gives is called.
func (h *htmlReader) divert() func() []document.Block {
	outer := h.sheet
	h.sheet = sheet{}
	return func() []document.Block {
		h.endLine()
		blocks := h.blocks
		h.sheet = outer
		h.spend(len(blocks))
		return blocks
	}
}

func (h *htmlReader) beginUnderline() func() {
	line, collect := h.at, h.divert()
	return func() {
		if blocks := collect(); len(blocks) == 1 && blocks[0].Kind == document.Line {
			h.write(underlineOpen+strings.TrimSpace(blocks[0].Text)+underlineClose, line)
		} else {
			h.stack(blocks)
		}
	}
}

func (h *htmlReader) beginBlock(t html.Token, style string) func() {
	h.endLine()
	line, before := h.at, len(h.blocks)
	switch name := t.Data; {
	case len(name) == 2 && name[0] == 'h':
		collect := h.divert()
		return func() {
			blocks := collect()
			h.heading(flatten(blocks, " "), line)
			h.keepPictures(blocks)
		}
	case name == "pre" || strings.Contains(style, "white-space:pre"):
		h.preformatted++
		return func() { h.preformatted--; h.endLine() }
	case name == "ol" || name == "ul":
		h.lists = append(h.lists, listCounter(t))
		return func() { h.lists = h.lists[:len(h.lists)-1]; h.endLine() }
	case name == "li" && len(h.lists) > 0:
		list := &h.lists[len(h.lists)-1]
		list.last = number(attribute(t, "value"), list.last+1) - 1
		h.label = list.next()
	case name == "p":
		return func() {
			if h.endLine(); len(h.blocks) == before {
				h.addLine("", line)
			}
		}
	}
	return h.endLine
}

func listCounter(t html.Token) counter {
	if t.Data == "ul" {
		return counter{}
	}
	c := counterLike(attribute(t, "type") + ".")
	c.last = number(attribute(t, "start"), 1) - 1
	return c
}

func (h *htmlReader) beginTable() func() {
	h.endLine()
	table := &htmlTable{grid{page: h.page}, len(h.elements)}
	h.tables = append(h.tables, table)
	return func() {
		h.tables = h.tables[:len(h.tables)-1]
		table.finish()
	}
}

func (h *htmlReader) beginCell(t html.Token) func() {
	table, line, collect := h.tables[len(h.tables)-1], h.at, h.divert()
	return func() {
		content := h.restripped(collect())
		table.add(content, line, number(attribute(t, "colspan"), 1), number(attribute(t, "rowspan"), 1))
	}
}

// restripped reads the markup that was typed into a cell.
func (h *htmlReader) restripped(content []document.Block) []document.Block {
	return h.capture(func() {
		for _, block := range content {
			if block.Kind == document.Line {
				h.inlineLine(span{block.Text, block.Pos.Line}, h.dialect)
			} else {
				h.add(block)
			}
		}
	})
}
