// Package html reads HTML: whole pages, and the tags that stand in other text.
package html

import (
	"strings"

	"golang.org/x/net/html"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/glyph"
	"lrgrade/grader/internal/markup/latex"
	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

// A Reader reads the HTML of one file.
type Reader struct {
	*page.Page
	tex    *latex.Reader
	closed map[string]bool // see closes
	sheet  styleSheet
	paper  colour.Colour
	open   []openTag
}

// New makes a reader that writes on the page of tex, and leaves formulas to it.
func New(tex *latex.Reader) *Reader { return &Reader{Page: tex.Page, tex: tex} }

// A walker follows the tags of a page as they come, which keeps the source lines.
type walker struct {
	*Reader
	cellLine  func(scan.Span) // reads the markup that was typed into a line of a cell
	at, until int             // the source lines on which the token starts and ends
	elements  []element
	tables    []*table
	lists     []page.Counter
	label     string // of a list entry whose text has not begun

	startsPre bool // the last tag was <pre>, after which a line end is not shown

	silent, absent, preformatted int // how many open elements make text so
}

// An element is an open tag, with what its end must do.
type element struct {
	name  string
	outer colour.Look
	end   func()
}

type table struct {
	*page.Grid
	depth int // of the table among the open elements
}

// Label reads a piece of HTML whose cells hold nothing else.
func (r *Reader) Label(source scan.Span) {
	r.Read(source, func(line scan.Span) { r.AddLine(line.Text, line.Line) })
}

// Read reads a page or a part of one. Each line of a table's cell is passed to cellLine to write.
func (r *Reader) Read(source scan.Span, cellLine func(scan.Span)) {
	h := walker{Reader: r, cellLine: cellLine, at: source.Line}
	z := html.NewTokenizer(strings.NewReader(source.Text))
	for kind := z.Next(); !r.Exhausted(); kind = z.Next() {
		raw := string(z.Raw())
		h.until = h.at + strings.Count(raw, "\n")
		if kind == html.ErrorToken {
			h.text(raw) // a tag that never ends
			break
		}
		switch t := z.Token(); {
		case kind == html.TextToken:
			h.text(t.Data)
		case kind == html.CommentToken && isRemark(raw):
			h.Unseen(scan.At(strings.TrimSuffix(raw[len("<!--"):], "-->"), h.at))
		case kind == html.CommentToken || kind == html.DoctypeToken:
		case !h.isMarkup(t, raw):
			z.NextIsNotRawText()
			h.text(raw)
		case kind == html.EndTagToken:
			h.end(t.Data)
		default:
			h.start(t)
			if kind == html.SelfClosingTagToken && !scan.IsListed(t.Data, voidTags) {
				h.end(t.Data)
			}
		}
		h.startsPre = kind == html.StartTagToken && strings.HasPrefix(raw, "<pre")
		h.at = h.until
	}
	h.closeTo(0)
	r.EndLine()
}

// isRemark tells a comment that a person wrote from those of Word and of the clipboard.
func isRemark(raw string) bool {
	text, ok := strings.CutPrefix(raw, "<!--")
	return ok && !strings.HasPrefix(text, "[") && !strings.HasSuffix(text, "Fragment-->")
}

// isMarkup tells a tag from a nonterminal whose angle brackets were not escaped.
func (h *walker) isMarkup(t html.Token, raw string) bool {
	if t.Type != html.StartTagToken || strings.Contains(raw, "=") || strings.Contains(t.Data, ":") {
		return true
	}
	written := raw[1:min(1+len(t.Data), len(raw))]
	if !scan.IsListed(t.Data, allTags) {
		return h.closes(written)
	}
	return h.isElement(t, written) || h.closes(written) || scan.IsListed(t.Data, "table html body")
}

// isIn reports whether the innermost open element has this name.
func (h *walker) isIn(name string) bool {
	return len(h.elements) > 0 && h.elements[len(h.elements)-1].name == name
}

func (h *walker) text(text string) {
	if h.isIn("style") {
		h.sheet.read(text)
	}
	if h.silent > 0 {
		return
	}
	for i, line := range scan.At(glyph.InFont(h.Look.Font, text), h.at).Lines() {
		line.Line = min(line.Line, h.until) // &#10; is a line end that the source does not have
		switch {
		case h.preformatted > 0:
			followsTag := i == 1 && h.AtLineStart() && h.startsPre
			if i > 0 && !followsTag {
				h.lineBreak(max(line.Line-1, h.at))
			}
			h.Write(scan.PlainSpaces(line.Text), line.Line)
		default:
			if i > 0 {
				h.Space()
			}
			h.flowing(line)
		}
	}
}

// flowing writes text with its runs of spaces collapsed. Non-breaking spaces and
// tabs between words are how people line up columns in an editor, so they stay.
func (h *walker) flowing(line scan.Span) {
	text := line.Text
	isLayout := scan.IsBlank(text) && !strings.Contains(text, "\u00a0")
	if h.AtLineStart() || h.OwesSpace() || isLayout {
		if text = strings.TrimLeft(text, " \t"); text != line.Text {
			h.Space()
		}
	}
	for i, word := range strings.Split(text, " ") {
		if i > 0 {
			h.Space()
		}
		if word == "" {
			continue
		}
		if h.label != "" {
			h.Write(h.label+" ", line.Line)
			h.label = ""
		}
		if h.OwesSpace() && !h.AtLineStart() {
			h.Write(" ", line.Line)
		}
		h.Write(scan.PlainSpaces(word), line.Line)
	}
}

func (h *walker) lineBreak(line int) {
	if scan.IsBlank(h.Tail(maxTag)) && !h.Look.Hidden {
		h.AddLine("", line)
	}
	h.EndLine()
}

func (h *walker) start(t html.Token) {
	h.closeImplied(t.Data)
	switch name := t.Data; {
	case name == "link":
		h.object(t, h.at)
	case h.silent+h.absent > 0 && scan.IsListed(name, voidTags):
	case name == "br":
		h.lineBreak(h.at)
	case name == "hr":
		h.AddLine("", h.at)
	case scan.IsListed(name, voidTags):
		h.object(t, h.at)
	case len(h.elements) >= 4*page.MaxDepth:
		h.GiveUp()
	default:
		outer := h.Look
		h.elements = append(h.elements, element{name, outer, h.begin(t)})
	}
}

// closeImplied ends the elements whose end tags may be left out.
func (h *walker) closeImplied(name string) {
	switch {
	case name == "body":
		h.end("head")
	case name == "td" || name == "th":
		h.end("td")
	case name == "tr":
		h.end("td")
		h.end("tr")
	case (name == "li" || name == "p") && h.isIn(name):
		h.end(name)
	}
}

// end closes an element and all that are open inside it, but never leaves a table to do so.
func (h *walker) end(name string) {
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
		h.EndLine()
	case name == "tr" && len(h.tables) > 0:
		h.end("td")
		h.tables[len(h.tables)-1].EndRow()
	}
}

func (h *walker) closeTo(depth int) {
	for len(h.elements) > depth {
		last := h.elements[len(h.elements)-1]
		h.elements = h.elements[:len(h.elements)-1]
		last.end()
		h.Look = last.outer
		h.Look.Ground = h.Look.Ground.Over(h.paper)
	}
}
