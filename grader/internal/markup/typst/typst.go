// Package typst reads Typst. It follows names and calls, but computes nothing.
package typst

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"lrgrade/grader/internal/glyph"
	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

// A typst renders a Typst file.
type typst struct {
	*page.Page
	inBlock   bool         // markup is being read within other markup
	bindings  []binding    // the latest last
	computed  bool         // the table being read has cells that only running the code would give
	numbering page.Counter // the style and start of the next numbered list
}

// A binding is a name given by #let, or a parameter of a function that is being called.
type binding struct {
	name       string
	parameters *invocation // nil unless it is a function
	value      scan.Span
	mode       syntax
	scope      int // how many bindings its value can see
}

// A listLevel is a numbered list that is open at some indentation.
type listLevel struct {
	indent int
	page.Counter
}

// Read reads a whole file.
func Read(p *page.Page, source scan.Span) {
	t := typst{Page: p, numbering: page.CounterLike("1.")}
	t.markup(source)
}

func (t *typst) markup(source scan.Span) {
	if !t.Enter() {
		return
	}
	defer t.Leave()
	isOutermost, look := !t.inBlock, t.Look
	t.inBlock = true
	defer func() { t.Look = look }() // a set rule ends with its block
	var levels []listLevel
	text, line := source.Text, source.Line
	for at := 0; at < len(text) && !t.Exhausted(); {
		end := at
		for end < len(text) && text[end] != '\n' {
			if text[end] == '[' || text[end] == '\\' && scan.ByteAt(text, end+1) == '\n' {
				end++
			} else {
				end = t.unitEnd(text, end, inMarkup)
			}
		}
		if scan.IsBlank(text[at:end]) && at > 0 && end < len(text) {
			t.AddLine("", line)
		}
		t.markupLine(scan.At(text[at:end], line), &levels, at > 0 || isOutermost)
		if end < len(text) {
			t.EndLine()
		}
		line += strings.Count(text[at:end], "\n") + 1
		at = end + 1
	}
}

// markupLine reads a heading, a list entry or running text. The first line of
// a [block] is not taken for a list entry, as [+] and [- a] are symbols.
func (t *typst) markupLine(line scan.Span, levels *[]listLevel, startsLine bool) {
	indent := scan.Indentation(line.Text)
	body := line.From(len(indent))
	if body.Text == "" {
		if indent != "" {
			t.Space()
		}
		return
	}
	marker := body.Text[:scan.RunLength(body.Text, 0)]
	if !startsLine || !scan.IsOneOf(scan.ByteAt(body.Text, len(marker)), " \t") {
		marker = ""
	}
	isClosed := func(l listLevel) bool { return l.indent > len(indent) || l.indent == len(indent) && marker != "+" }
	for n := len(*levels); n > 0 && isClosed((*levels)[n-1]); n-- {
		*levels = (*levels)[:n-1]
	}
	if strings.HasPrefix(marker, "=") {
		t.Heading(t.TextOf(func() { t.running(body.From(len(marker))) }), line.Line)
		return
	}
	if marker == "+" || marker == "-" || marker == "/" {
		t.EndLine()
		body = body.From(1).Trim()
	}
	if t.AtLineStart() && startsLine {
		t.Indent = indent
	} else if indent != "" {
		t.Space()
	}
	if marker == "+" {
		if n := len(*levels); n == 0 || (*levels)[n-1].indent < len(indent) {
			*levels = append(*levels, listLevel{len(indent), t.numbering})
		}
		t.Write((*levels)[len(*levels)-1].Next(), line.Line)
		t.Space()
	}
	t.running(body)
}

// running writes text with its emphasis, escapes, formulas and code.
func (t *typst) running(source scan.Span) {
	text, line := source.Text, source.Line
	open := "" // the emphasis marks that await their partners
	for at := 0; at < len(text) && t.Spend(1); {
		end := at + 1
		switch c := text[at]; {
		case scan.IsSpace(c) || c == '~':
			t.Space()
		case c == '\\':
			end = t.escape(text, at, line)
		case c == '*' || c == '_':
			open = t.emphasis(text, at, open, line)
		case c == '<' && t.isLabel(text[at:]):
			end = at + strings.IndexByte(text[at:], '>') + 1
		case scan.IsOneOf(c, "$#`/"):
			end = t.unitEnd(text, at, inMarkup)
			t.embedded(scan.At(text[at:end], line))
			line += strings.Count(text[at:end], "\n")
			if c == '#' && end > at+1 && scan.ByteAt(text, end) == ';' {
				end++
			}
		default:
			end = scan.Skip(text, end, scan.IsWordByte)
			t.Write(text[at:end], line)
		}
		at = end
	}
}

// escape reads what starts with the backslash at text[at], and gives its end.
func (t *typst) escape(text string, at, line int) int {
	if scan.IsSpace(scan.ByteAt(text, at+1)) {
		t.EndLine()
		return at + 1
	}
	if digits, ok := strings.CutPrefix(text[at:], `\u{`); ok {
		n := scan.Skip(digits, 0, scan.IsAlnum)
		if r, err := strconv.ParseInt(digits[:n], 16, 32); err == nil && scan.ByteAt(digits, n) == '}' {
			t.Write(scan.PlainSpaces(string(rune(r))), line)
			return at + len(`\u{`) + n + 1
		}
	}
	_, size := utf8.DecodeRuneInString(text[at+1:])
	t.Write(text[at+1:at+1+size], line)
	return at + 1 + size
}

// emphasis drops a star or underscore that has a partner on its line, and gives the marks still open.
func (t *typst) emphasis(text string, at int, open string, line int) string {
	mark := text[at : at+1]
	switch {
	case scan.IsAlnum(scan.ByteAt(text, at-1)) && scan.IsAlnum(scan.ByteAt(text, at+1)):
	case strings.Contains(open, mark):
		return strings.Replace(open, mark, "", 1)
	case scan.IsSpace(scan.ByteAt(text, at+1)) && t.IsSymbol(mark):
	case t.Index(text[at+1:], mark) >= 0:
		return open + mark
	}
	t.Write(mark, line)
	return open
}

// isLabel tells the <label> of a heading or figure from a nonterminal.
func (t *typst) isLabel(text string) bool {
	end := scan.Skip(text, 1, func(c byte) bool { return isNameByte(c) || c == ':' })
	if end == 1 || scan.ByteAt(text, end) != '>' || t.IsNonterminal(text[:end+1]) {
		return false
	}
	return scan.IsBlank(text[end+1:]) && !glyph.HasArrow(t.Tail(200))
}

// embedded renders a formula, raw text, a comment or code, with its delimiters.
func (t *typst) embedded(unit scan.Span) {
	text := unit.Text
	switch {
	case len(text) == 1:
		t.Write(text, unit.Line)
	case text[0] == '$':
		t.maths(unit.Slice(1, len(text)-1))
	case text[0] == '#':
		t.evaluate(unit.From(1))
	case text[0] == '`':
		t.raw(unit)
	case text[0] == '/':
		t.comment(unit)
	}
}

func (t *typst) comment(unit scan.Span) { t.Unseen(scan.At(strings.Trim(unit.Text, "/*"), unit.Line)) }

func (t *typst) raw(unit scan.Span) {
	ticks := scan.RunLength(unit.Text, 0)
	if 2*ticks > len(unit.Text) {
		return
	}
	lines := unit.Slice(ticks, len(unit.Text)-ticks).Lines()
	if len(lines) == 1 {
		t.Write(lines[0].Text, unit.Line)
		return
	}
	language := strings.TrimSpace(lines[0].Text)
	if ticks >= 3 && !strings.Contains(language, " ") {
		lines = lines[1:]
	}
	t.Code(scan.TrimBlank(lines), language)
}
