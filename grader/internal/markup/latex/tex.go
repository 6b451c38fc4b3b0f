// Package latex reads LaTeX: whole files, and the formulas and commands that are typed into other text.
package latex

import (
	"strings"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/glyph"
	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

// A Reader reads the LaTeX of one file. Definitions outlive the formula that holds them.
type Reader struct {
	*page.Page
	macros map[string]macro
	preamble
}

// New makes a reader that writes on a page.
func New(p *page.Page) *Reader { return &Reader{Page: p} }

// A tex renders LaTeX: a whole file, or a formula typed into other text.
type tex struct {
	*Reader
	texMode
	typed bool // the source never had to compile

	lists     []texList
	resumeAt  int // the last number of the previous list
	questions int
}

// A texMode says what white space and special characters mean.
type texMode struct {
	maths  bool
	joined bool // a source line break is only a space
}

var displayMode = texMode{maths: true, joined: true}

// Document reads a whole file.
func (r *Reader) Document(source scan.Span) {
	t := tex{Reader: r}
	preamble, body := r.documentParts(r.parseTeX(source, true))
	for len(preamble) > 0 {
		if use := preamble.next(); use.kind == commandToken && texCommands()[use.text].action == texRunningHead {
			t.command(use, &preamble)
		}
	}
	t.render(body)
}

func (r *Reader) parseTeX(source scan.Span, comments bool) tokens {
	parsed := r.expand(r.lexTeX(source, comments))
	for i := range parsed {
		if parsed[i].kind == commandToken {
			parsed[i].text = strings.TrimPrefix(parsed[i].text, builtIn)
		}
	}
	parsed.pair()
	r.learn(parsed)
	return parsed
}

// documentParts cuts a file where its document begins. What follows the end of the document is unseen.
func (r *Reader) documentParts(source tokens) (preamble, body tokens) {
	for i, t := range source {
		if t.kind == beginToken && t.text == "document" {
			if t.length > 0 {
				r.unseen(source[i+int(t.length)+1:])
				return source[:i], source[i+1 : i+int(t.length)]
			}
			return source[:i], source[i+1:]
		}
	}
	return nil, source
}

// unseen notes source that LaTeX skips, line by line.
func (r *Reader) unseen(source tokens) {
	for _, line := range source.split(func(t token) bool { return t.kind == newlineToken || t.kind == blankToken }) {
		if len(line) > 0 {
			r.Unseen(scan.At(scan.PlainSpaces(line.String()), line[0].line))
		}
	}
}

func (t *tex) renderIn(mode texMode, source tokens) {
	outer := t.texMode
	t.texMode = mode
	t.render(source)
	t.texMode = outer
}

// text gives source rendered as one line.
func (t *tex) text(source tokens) string { return t.TextOf(func() { t.render(source) }) }

// blocksOf gives source rendered apart, with only \\ and its like ending lines.
func (t *tex) blocksOf(source tokens) []document.Block {
	return t.Capture(func() { t.renderIn(texMode{maths: t.maths, joined: true}, source) })
}

func (t *tex) render(source tokens) {
	if !t.Enter() {
		return
	}
	defer t.Leave()
	whole := t.Look
	var groups []colour.Look // the look before each open brace, as a colour ends with its group
	for len(source) > 0 && t.Spend(1) {
		switch first := source[0]; first.kind {
		case beginToken:
			t.environment(&source)
		case openToken:
			if before := t.Look; t.group(&source) {
				groups = append(groups, before)
			}
		case closeToken:
			if source.next(); len(groups) > 0 {
				t.Look, groups = groups[len(groups)-1], groups[:len(groups)-1]
			}
		case commandToken:
			t.command(source.next(), &source)
		case textToken:
			t.character(source.next(), &source)
		default:
			t.layout(source.next())
		}
	}
	t.Look = whole
}

func (t *tex) layout(next token) {
	switch {
	case next.kind == literalToken:
		t.Write(next.text, next.line)
	case next.kind == verbatimToken:
		t.listing(scan.At(next.text, next.line))
	case next.kind == blankToken && t.joined && !t.maths:
		t.EndLine()
	case next.kind == spaceToken || t.joined:
		t.Space()
	case next.kind == blankToken:
		t.AddLine("", next.line)
	case next.kind == newlineToken:
		t.EndLine()
		t.Indent = next.text
	}
}

// listing adds the lines of a verbatim environment, whose first line may hold only its settings.
func (t *tex) listing(source scan.Span) {
	lines := source.Lines()
	first := strings.TrimSpace(lines[0].Text)
	isSettings := scan.HasAnyPrefix(first, "[", "{") && !glyph.HasArrow(first)
	if isSettings && len(lines) > 1 {
		lines = lines[1:]
	}
	t.Code(scan.TrimBlank(lines), "")
}

// group skips an opening brace, unless it was plainly meant to be seen: FIRST(S) = {a, b}.
func (t *tex) group(source *tokens) (isOpen bool) {
	n := source.extent(0)
	followsEquals := t.typed && t.Tail(1) == "="
	if !followsEquals || n <= 2 || (*source)[1].isCommand("{") {
		source.next()
		return true
	}
	line := (*source)[0].line
	t.Write("{", line)
	t.render(source.argument())
	t.Write("}", line)
	return false
}

func (t *tex) character(char token, rest *tokens) {
	switch text := char.text; {
	case scan.IsAlnum(text[0]):
		t.Write(text, char.line)
	case text == "$" && !t.maths:
		t.dollarMaths(char, rest)
	case scan.IsOneOf(text[0], "~&") && t.typed && t.IsSymbol(text):
		t.Write(text, char.line)
	case text == "~":
		t.Space()
	case text == "&":
		t.AlignmentTab()
	case (text == "_" || text == "^") && t.isScript(text, *rest):
		t.script(rest)
	case scan.IsOneOf(text[0], "`'") && !t.maths && rest.accept(text):
		t.Write(t.doubleQuote(text), char.line)
	case text == "`" && !t.maths:
		t.Write("'", char.line)
	default:
		t.Write(text, char.line)
	}
}

// doubleQuote tells a closing quotation mark from the two primes of a symbol.
func (t *tex) doubleQuote(half string) string {
	if half == "`" || strings.Count(t.Tail(400), `"`)%2 == 1 {
		return `"`
	}
	return "''"
}

// isScript tells the sign of a subscript or superscript from a part of a symbol's name.
func (t *tex) isScript(sign string, rest tokens) bool {
	if len(rest.trimmed()) == 0 || !t.maths && !rest.startsGroup() {
		return false
	}
	if rest[0].kind != textToken {
		return rest.startsGroup() || !t.IsSymbol(sign)
	}
	if sign == "^" {
		return !t.IsSymbol(sign) || scan.IsDigit(rest[0].text[0])
	}
	return !t.JoinsSymbol(rest[0].text)
}

func (t *tex) script(rest *tokens) {
	line := rest.trimmed()[0].line
	t.Join()
	if first := rest.trimmed(); first[0].kind == commandToken {
		*rest = first // the command takes its own arguments
		return
	}
	t.Subscript(t.text(rest.argument()), line)
}

// dollarMaths renders up to the closing dollar. One that has none is an end marker.
func (t *tex) dollarMaths(dollar token, rest *tokens) {
	source := *rest
	display := source.accept("$")
	end := source.find(func(t token) bool { return t.is("$") || t.kind == blankToken && !display })
	if end < 0 || !source[end].is("$") {
		t.Write("$", dollar.line)
		return
	}
	*rest = source[end+1:]
	if display && rest.accept("$") {
		t.display(source[:end])
	} else {
		t.renderIn(texMode{maths: true, joined: t.joined || !isRulePerLine(source[:end])}, source[:end])
	}
}

// bracketMaths renders up to \) or \].
func (t *tex) bracketMaths(closer string, rest *tokens) {
	end := rest.find(func(t token) bool { return t.isCommand(closer) })
	if end < 0 {
		t.Spend(len(*rest))
		return
	}
	body := (*rest)[:end]
	*rest = (*rest)[end+1:]
	if closer == "]" {
		t.display(body)
	} else {
		t.renderIn(displayMode, body)
	}
}

func (t *tex) display(formula tokens) {
	t.EndLine()
	t.renderIn(displayMode, formula)
	t.EndLine()
}
