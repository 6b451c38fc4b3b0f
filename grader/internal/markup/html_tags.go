package markup

import (
	"strings"

	"golang.org/x/net/html"
)

// The HTML elements, by what becomes of them.
const (
	voidTags   = "br hr img wbr meta link col input base source"
	struckTags = "s del strike"
	hiddenTags = "head style script title xml template annotation annotation-xml noscript"
	blockTags  = "p div li ul ol dl dt dd blockquote section article header footer main nav aside figure figcaption center " +
		"details summary address caption h1 h2 h3 h4 h5 h6 pre table thead tbody tfoot tr td th html body mtr"
	inlineTags = "a b i u em strong span font sub sup code tt kbd samp var small big mark ins abbr cite q label nobr colgroup svg " +
		"math mi mo mn ms mtext mrow msub msup msubsup mspace mstyle mtable mtd mover munder semantics"
)

// A tag is an HTML tag in text where angle brackets may also enclose a nonterminal.
type tag struct {
	name    string
	closing bool
	length  int
}

// maxTag bounds the length of a tag without a picture in it.
const maxTag = 2000

// tagAt reads the tag that starts text, if it is surely one.
func (p *page) tagAt(text string) (tag, bool) {
	if byteAt(text, 0) != '<' {
		return tag{}, false
	}
	t := tag{closing: byteAt(text, 1) == '/'}
	start := 1
	if t.closing {
		start++
	}
	end := skip(text, start, isAlnum)
	if end == start || !isOneOf(byteAt(text, end), " />") {
		return tag{}, false
	}
	t.name = strings.ToLower(text[start:end])
	limit := len(text)
	if t.name != "img" {
		limit = min(limit, maxTag)
	}
	t.length = p.index(text[:limit], ">") + 1
	if t.length == 0 {
		return tag{}, false
	}
	attributes := strings.Trim(text[end:t.length-1], " /")
	if attributes != "" && !strings.Contains(attributes, "=") && attributes != "open" || !p.isElement(text[start:end], t.closing || attributes != "") {
		return tag{}, false
	}
	return t, true
}

// isElement tells <b> that starts bold text from <b> or <B> the nonterminal.
// Sure says that the tag is a closing one or has attributes.
func (p *page) isElement(written string, sure bool) bool {
	name := strings.ToLower(written)
	switch {
	case !isListed(name, inlineTags) && !isListed(name, blockTags) && !isListed(name, voidTags) && !isListed(name, struckTags) && !isListed(name, hiddenTags):
		return false
	case sure:
		return true
	case p.isSymbol("<" + written + ">"):
		return false
	}
	return p.closes(written) || !p.isSymbol(written) && (isListed(name, "br hr wbr tr td th li") || written == "p")
}

// closes reports whether the file has a closing tag of this name.
func (p *page) closes(name string) bool {
	closed, known := p.closedTag[name]
	if !known {
		if p.closedTag == nil {
			p.closedTag = map[string]bool{}
		}
		closed = p.index(p.source, "</"+name+">") >= 0
		p.closedTag[name] = closed
	}
	return closed
}

// inlineTag carries out a tag that stands in a line of Markdown or plain text.
func (p *page) inlineTag(source span) {
	switch t, _ := p.tagAt(source.text); {
	case t.name == "img":
		z := html.NewTokenizer(strings.NewReader(source.text))
		z.Next()
		p.picture(attribute(z.Token(), "src"), source.line)
	case t.name == "u" && t.closing:
		p.write(underlineClose, source.line)
	case t.name == "u":
		p.write(underlineOpen, source.line)
	case t.name == "br" || t.name == "hr" || isListed(t.name, blockTags):
		p.endLine()
	}
}

func attribute(t html.Token, name string) string {
	for _, a := range t.Attr {
		if a.Key == name {
			return a.Val
		}
	}
	return ""
}
