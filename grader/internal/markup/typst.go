package markup

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// A typst renders a Typst file.
type typst struct {
	*page
	bindings  []binding // the latest last
	computed  bool      // the table being read has cells that only running the code would give
	numbering counter   // the style and start of the next numbered list
}

// A binding is a name given by #let, or a parameter of a function that is being called.
type binding struct {
	name       string
	parameters *typstCall // nil unless it is a function
	value      span
	mode       typstMode
	scope      int // how many bindings its value can see
}

// A typstLevel is a numbered list that is open at some indentation.
type typstLevel struct {
	indent int
	counter
}

func (p *page) typst(source span) {
	t := typst{page: p, numbering: counterLike("1.")}
	t.markup(source)
}

func (t *typst) markup(source span) {
	if !t.enter() {
		return
	}
	defer t.leave()
	var levels []typstLevel
	text, line := source.text, source.line
	for at := 0; at < len(text) && !t.exhausted(); {
		end := at
		for end < len(text) && text[end] != '\n' {
			if text[end] == '[' || text[end] == '\\' && byteAt(text, end+1) == '\n' {
				end++
			} else {
				end = t.unitEnd(text, end, typstMarkup)
			}
		}
		if isBlank(text[at:end]) && at > 0 && end < len(text) {
			t.addLine("", line)
		}
		t.markupLine(span{text[at:end], line}, &levels, at > 0 || t.depth == 1)
		if end < len(text) {
			t.endLine()
		}
		line += strings.Count(text[at:end], "\n") + 1
		at = end + 1
	}
}

// markupLine reads a heading, a list entry or running text. The first line of
// a [block] is not taken for a list entry, as [+] and [- a] are symbols.
func (t *typst) markupLine(line span, levels *[]typstLevel, startsLine bool) {
	indent := indentation(line.text)
	body := line.from(len(indent))
	if body.text == "" {
		if indent != "" {
			t.space()
		}
		return
	}
	marker := body.text[:runLength(body.text, 0)]
	if !startsLine || !isOneOf(byteAt(body.text, len(marker)), " \t") {
		marker = ""
	}
	for n := len(*levels); n > 0 && ((*levels)[n-1].indent > len(indent) || (*levels)[n-1].indent == len(indent) && marker != "+"); n-- {
		*levels = (*levels)[:n-1]
	}
	if strings.HasPrefix(marker, "=") {
		t.heading(t.textOf(func() { t.running(body.from(len(marker))) }), line.line)
		return
	}
	if marker == "+" || marker == "-" || marker == "/" {
		t.endLine()
		body = body.from(1).trim()
	}
	if len(t.open) == 0 && startsLine {
		t.indent = indent
	} else if indent != "" {
		t.space()
	}
	if marker == "+" {
		if n := len(*levels); n == 0 || (*levels)[n-1].indent < len(indent) {
			*levels = append(*levels, typstLevel{len(indent), t.numbering})
		}
		t.write((*levels)[len(*levels)-1].next(), line.line)
		t.space()
	}
	t.running(body)
}

// running writes text with its emphasis, escapes, formulas and code.
func (t *typst) running(source span) {
	text, line := source.text, source.line
	open := "" // the emphasis marks that await their partners
	for at := 0; at < len(text) && t.spend(1); {
		end := at + 1
		switch c := text[at]; {
		case isSpace(c) || c == '~':
			t.space()
		case c == '\\':
			end = t.escape(text, at, line)
		case c == '*' || c == '_':
			open = t.emphasis(text, at, open, line)
		case c == '<' && t.isLabel(text[at:]):
			end = at + strings.IndexByte(text[at:], '>') + 1
		case isOneOf(c, "$#`/"):
			end = t.unitEnd(text, at, typstMarkup)
			t.embedded(span{text[at:end], line})
			line += strings.Count(text[at:end], "\n")
			if c == '#' && end > at+1 && byteAt(text, end) == ';' {
				end++
			}
		default:
			end = skip(text, end, func(c byte) bool { return isAlnum(c) || c >= utf8.RuneSelf })
			t.write(text[at:end], line)
		}
		at = end
	}
}

// escape reads what starts with the backslash at text[at], and gives its end.
func (t *typst) escape(text string, at, line int) int {
	if isSpace(byteAt(text, at+1)) {
		t.endLine()
		return at + 1
	}
	if digits, ok := strings.CutPrefix(text[at:], `\u{`); ok {
		n := skip(digits, 0, isAlnum)
		if r, err := strconv.ParseInt(digits[:n], 16, 32); err == nil && byteAt(digits, n) == '}' {
			t.write(plainSpaces(string(rune(r))), line)
			return at + len(`\u{`) + n + 1
		}
	}
	_, size := utf8.DecodeRuneInString(text[at+1:])
	t.write(text[at+1:at+1+size], line)
	return at + 1 + size
}

// emphasis drops a star or underscore that has a partner on its line, and gives the marks still open.
func (t *typst) emphasis(text string, at int, open string, line int) string {
	mark := text[at : at+1]
	switch {
	case isAlnum(byteAt(text, at-1)) && isAlnum(byteAt(text, at+1)):
	case strings.Contains(open, mark):
		return strings.Replace(open, mark, "", 1)
	case isSpace(byteAt(text, at+1)) && t.isSymbol(mark):
	case t.index(text[at+1:], mark) >= 0:
		return open + mark
	}
	t.write(mark, line)
	return open
}

// isLabel tells the <label> of a heading or figure from a nonterminal.
func (t *typst) isLabel(text string) bool {
	end := skip(text, 1, func(c byte) bool { return isNameByte(c) || c == ':' })
	if end == 1 || byteAt(text, end) != '>' || t.isSymbol(text[:end+1]) || t.isSymbol(text[1:end]) {
		return false
	}
	return isBlank(text[end+1:]) && !hasArrow(string(t.open[max(len(t.open)-200, 0):]))
}

// embedded renders a formula, raw text, a comment or code, with its delimiters.
func (t *typst) embedded(unit span) {
	text := unit.text
	switch {
	case len(text) == 1:
		t.write(text, unit.line)
	case text[0] == '$':
		t.maths(unit.slice(1, len(text)-1))
	case text[0] == '#':
		t.evaluate(unit.from(1))
	case text[0] == '`':
		t.raw(unit)
	}
}

func (t *typst) raw(unit span) {
	ticks := runLength(unit.text, 0)
	if 2*ticks > len(unit.text) {
		return
	}
	lines := unit.slice(ticks, len(unit.text)-ticks).lines()
	if len(lines) == 1 {
		t.write(lines[0].text, unit.line)
		return
	}
	language := strings.TrimSpace(lines[0].text)
	if ticks >= 3 && !strings.Contains(language, " ") {
		lines = lines[1:]
	}
	if isBlank(lines[len(lines)-1].text) {
		lines = lines[:len(lines)-1]
	}
	t.code(lines, language)
}
