package html

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

// The HTML elements, by what becomes of them.
const (
	voidTags      = "br hr img wbr meta link col input base source embed"
	struckTags    = "s del strike mphantom"
	machineryTags = "head style script title xml annotation annotation-xml"
	absentTags    = "template noscript"
	embeddedTags  = "svg iframe object canvas video audio select"
	blockTags     = "p div li ul ol dl dt dd blockquote section article header footer main nav aside figure figcaption center " +
		"details summary address caption h1 h2 h3 h4 h5 h6 pre table thead tbody tfoot tr td th html body mtr"
	inlineTags = "a b i u em strong span font sub sup code tt kbd samp var small big mark ins abbr cite q label nobr colgroup " +
		"math mi mo mn ms mtext mrow msub msup msubsup mspace mstyle mtable mtd mover munder semantics"

	allTags = voidTags + " " + struckTags + " " + machineryTags + " " + absentTags + " " + embeddedTags + " " + blockTags + " " + inlineTags

	bareAttributes = "hidden nowrap open border noshade compact reversed checked selected disabled readonly controls contenteditable markdown"
)

// A Tag is an HTML tag in other text, where angle brackets may also enclose a nonterminal.
type Tag struct {
	token  html.Token
	Length int // in the source
}

// maxTag bounds the length of a tag without a picture in it.
const maxTag = 2000

// TagAt reads the tag that starts text, if it is surely one.
func (r *Reader) TagAt(text string) (Tag, bool) {
	name := writtenName(text)
	if r.Exhausted() || !scan.IsListed(strings.ToLower(name), allTags) {
		return Tag{}, false
	}
	end := strings.Index(text, name) + len(name)
	if scan.ByteAt(text, end) == '>' { // too plain to be worth a tokenizer's buffer
		t := html.Token{Type: html.StartTagToken, Data: strings.ToLower(name)}
		if text[1] == '/' {
			t.Type = html.EndTagToken
		}
		return Tag{t, end + 1}, r.isElement(t, name)
	}
	if !strings.EqualFold(name, "img") {
		text = text[:min(len(text), maxTag)]
	}
	z := html.NewTokenizer(strings.NewReader(text))
	kind := z.Next()
	tag := Tag{Length: len(z.Raw())}
	r.Spend(min(tag.Length, maxTag)*4 + tag.Length/4)
	tag.token = z.Token()
	return tag, kind != html.ErrorToken && r.isElement(tag.token, name)
}

// writtenName gives the name of the tag that seems to start text, in the author's own case.
func writtenName(text string) string {
	rest, ok := strings.CutPrefix(text, "<")
	rest = strings.TrimPrefix(rest, "/")
	if end := scan.Skip(rest, 0, scan.IsAlnum); ok && scan.IsOneOf(scan.ByteAt(rest, end), " \t\n/>") {
		return rest[:end]
	}
	return ""
}

// isElement tells <b> that starts bold text from <b>, <B> or <b list> the nonterminal.
func (r *Reader) isElement(t html.Token, written string) bool {
	isWord := func(a html.Attribute) bool { return a.Val == "" && !scan.IsListed(a.Key, bareAttributes) }
	switch {
	case t.Type == html.EndTagToken:
		return true
	case len(t.Attr) > 0:
		return slices.ContainsFunc(t.Attr, func(a html.Attribute) bool { return !isWord(a) }) ||
			r.closes(written) && !r.IsSymbol(written)
	case r.IsSymbol("<" + written + ">"):
		return false
	}
	mayStayOpen := scan.IsListed(t.Data, "br hr wbr thead tbody tfoot tr td th li") || written == "p"
	return r.closes(written) || mayStayOpen && !r.IsSymbol(written)
}

// closes reports whether the file has a closing tag of this name.
func (r *Reader) closes(name string) bool {
	if r.closed == nil {
		r.closed = map[string]bool{}
		for rest, found := r.Source, true; found; {
			_, rest, found = strings.Cut(rest, "</")
			if end := scan.Skip(rest, 0, func(c byte) bool { return scan.IsAlnum(c) || c == '-' }); scan.ByteAt(rest, end) == '>' {
				r.closed[rest[:end]] = true
			}
		}
	}
	return r.closed[name]
}

// OpensBlock reports whether all up to the end of the tag's element is HTML, wherever it stands.
func (t Tag) OpensBlock() bool {
	return t.token.Type == html.StartTagToken && scan.IsListed(t.token.Data, "table pre ol ul style script svg")
}

// An openTag is one in other text that has not been closed, with the look of the text before it.
type openTag struct {
	name  string
	outer colour.Look
}

// Inline carries out a tag that stands in a line of other text.
func (r *Reader) Inline(tag Tag, line int) {
	t := tag.token
	if t.Data == "br" || t.Data == "hr" || scan.IsListed(t.Data, blockTags) {
		r.EndLine()
	}
	switch {
	case t.Type == html.EndTagToken:
		if t.Data == "u" {
			r.Write(page.UnderlineClose, line)
		}
		for i, open := range slices.Backward(r.open) {
			if open.name == t.Data {
				r.Look, r.open = open.outer, r.open[:i]
				break
			}
		}
	case scan.IsListed(t.Data, voidTags), scan.IsListed(t.Data, embeddedTags):
		r.object(t, line)
	case t.Type == html.StartTagToken && len(r.open) < page.MaxDepth:
		r.tooltip(t, line)
		s := r.styleOf(t)
		r.open = append(r.open, openTag{t.Data, r.Look})
		r.Look = s.look
		if r.Look.Hidden = s.look.Hidden || s.absent; t.Data == "u" {
			r.Write(page.UnderlineOpen, line)
		}
	}
}

// EndParagraph closes what Inline left open, but for the elements that may hold paragraphs.
func (r *Reader) EndParagraph() {
	for n := len(r.open); n > 0 && !scan.IsListed(r.open[n-1].name, "div details section center blockquote"); n-- {
		r.Look, r.open = r.open[n-1].outer, r.open[:n-1]
	}
}

// tooltip notes the title of an element as unseen. That of a link or an object only names it.
func (r *Reader) tooltip(t html.Token, line int) {
	if title := attribute(t, "title"); title != "" && t.Data != "a" && !scan.IsListed(t.Data, embeddedTags) {
		r.Unseen(scan.At(scan.PlainSpaces(title), line))
	}
}

// object adds what an element shows that is not among the text of the page.
func (r *Reader) object(t html.Token, line int) {
	_, checked := lookUp(t, "checked")
	switch class, kind := attribute(t, "class"), attribute(t, "type"); {
	case strings.Contains(class, "texrender") || strings.Contains(class, "equation_image"): // Moodle's and Canvas's formulas
		r.tex.Formula(scan.At(scan.PlainSpaces(strings.TrimPrefix(attribute(t, "alt"), "LaTeX: ")), line))
	case t.Data == "img" || t.Data == "embed" || scan.IsListed(t.Data, embeddedTags):
		r.Picture(cmp.Or(attribute(t, "src"), attribute(t, "data"), t.Data), line)
	case t.Data == "link" && attribute(t, "rel") == "stylesheet": // it may paint any ground
		r.paper, r.Look.Ground = colour.Unknown, colour.Unknown
	case t.Data != "input" || kind == "hidden":
	case kind == "checkbox" || kind == "radio":
		r.Write(map[bool]string{true: "☒", false: "☐"}[checked], line)
	default:
		r.Write(scan.PlainSpaces(attribute(t, "value")), line)
	}
}

func lookUp(t html.Token, name string) (value string, present bool) {
	for _, a := range t.Attr {
		if a.Key == name {
			return a.Val, true
		}
	}
	return "", false
}

func attribute(t html.Token, name string) string {
	value, _ := lookUp(t, name)
	return value
}
