package markup

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
)

// A tex renders LaTeX: a whole file, or a formula typed into other text.
type tex struct {
	*page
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

func (p *page) latex(source span) {
	t := tex{page: p}
	t.render(documentBody(p.parseTeX(source, true)))
}

// formula renders maths that was typed into Markdown or plain text.
func (p *page) formula(source span) {
	t := tex{page: p, typed: true, texMode: displayMode}
	if strings.Contains(source.text, `\\{`) && strings.Contains(source.text, `\\}`) { // doubled, to get past Markdown
		source.text = strings.NewReplacer(`\\\\`, `\\`, `\\{`, `\{`, `\\}`, `\}`, `\\$`, `\$`).Replace(source.text)
	}
	multiline := strings.Contains(source.text, "\n")
	parsed := p.parseTeX(source, multiline && !p.isSymbol("%"))
	t.joined = !multiline || !isRulePerLine(parsed)
	t.render(parsed)
}

// typedTeX renders commands or an environment that stand in text without dollars.
func (p *page) typedTeX(source span) {
	t := tex{page: p, typed: true}
	t.render(p.parseTeX(source, strings.Contains(source.text, "\n") && !p.isSymbol("%")))
}

func (p *page) parseTeX(source span, comments bool) tokens {
	parsed := p.expand(p.lexTeX(source, comments))
	for i := range parsed {
		if parsed[i].kind == commandToken {
			parsed[i].text = strings.TrimPrefix(parsed[i].text, builtIn)
		}
	}
	parsed.pair()
	return parsed
}

// isRulePerLine reports whether each line of a formula is a rule or an item of
// its own, so that its author only forgot the \\ between them.
func isRulePerLine(formula tokens) bool {
	for _, line := range formula.split(func(t token) bool { return t.kind == newlineToken }) {
		isArrow := func(t token) bool { return t.isArrow() || t.is(">") }
		if line = line.trimmed(); len(line) > 0 && line.find(isArrow) < 1 {
			return false
		}
	}
	return true
}

func documentBody(source tokens) tokens {
	for i, t := range source {
		if t.kind == beginToken && t.text == "document" {
			if t.length > 0 {
				return source[i+1 : i+int(t.length)]
			}
			return source[i+1:]
		}
	}
	return source
}

func (t *tex) renderIn(mode texMode, source tokens) {
	outer := t.texMode
	t.texMode = mode
	t.render(source)
	t.texMode = outer
}

// text gives source rendered as one line.
func (t *tex) text(source tokens) string { return t.textOf(func() { t.render(source) }) }

// blocksOf gives source rendered apart, with only \\ and its like ending lines.
func (t *tex) blocksOf(source tokens) []document.Block {
	return t.capture(func() { t.renderIn(texMode{maths: t.maths, joined: true}, source) })
}

func (t *tex) render(source tokens) {
	if !t.enter() {
		return
	}
	defer t.leave()
	for len(source) > 0 && t.spend(1) {
		switch first := source[0]; first.kind {
		case beginToken:
			t.environment(&source)
		case openToken:
			t.group(&source)
		case commandToken:
			t.command(source.next(), &source)
		case textToken:
			t.character(source.next(), &source)
		default:
			t.layout(source.next())
		}
	}
}

func (t *tex) layout(next token) {
	switch {
	case next.kind == literalToken:
		t.write(next.text, next.line)
	case next.kind == verbatimToken:
		t.listing(span{next.text, next.line})
	case next.kind == closeToken:
	case next.kind == blankToken && t.joined && !t.maths:
		t.endLine()
	case next.kind == spaceToken || t.joined:
		t.space()
	case next.kind == blankToken:
		t.addLine("", next.line)
	case next.kind == newlineToken:
		t.endLine()
		t.indent = next.text
	}
}

// listing adds the lines of a verbatim environment, whose first line may hold only its settings.
func (t *tex) listing(source span) {
	lines := source.lines()
	if first := strings.TrimSpace(lines[0].text); len(lines) > 1 && (first == "" || isOneOf(first[0], "[{") && !hasArrow(first)) {
		lines = lines[1:]
	}
	if isBlank(lines[len(lines)-1].text) {
		lines = lines[:len(lines)-1]
	}
	t.code(lines, "")
}

// group skips an opening brace, unless it was plainly meant to be seen: FIRST(S) = {a, b}.
func (t *tex) group(source *tokens) {
	n := source.extent(0)
	if !t.typed || n <= 2 || len(t.open) == 0 || t.open[len(t.open)-1] != '=' || (*source)[1].isCommand("{") {
		source.next()
		return
	}
	line := (*source)[0].line
	t.write("{", line)
	t.render(source.argument())
	t.write("}", line)
}

func (t *tex) character(char token, rest *tokens) {
	switch text := char.text; {
	case isAlnum(text[0]):
		t.write(text, char.line)
	case text == "$" && !t.maths:
		t.dollarMaths(char, rest)
	case (text == "~" || text == "&") && t.typed && t.isSymbol(text):
		t.write(text, char.line)
	case text == "~":
		t.space()
	case text == "&":
		t.alignmentTab()
	case (text == "_" || text == "^") && t.isScript(text, *rest):
		t.script(rest)
	case (text == "`" || text == "'") && !t.maths && rest.accept(text):
		t.write(t.doubleQuote(text), char.line)
	case text == "`" && !t.maths:
		t.write("'", char.line)
	default:
		t.write(text, char.line)
	}
}

// doubleQuote tells a closing quotation mark from the two primes of a symbol.
func (t *tex) doubleQuote(half string) string {
	if half == "`" || strings.Count(string(t.open[max(len(t.open)-400, 0):]), `"`)%2 == 1 {
		return `"`
	}
	return "''"
}

// alignmentTab is a space within a rule, and a column gap after a whole one.
func (p *page) alignmentTab() {
	line := string(p.open[max(len(p.open)-200, 0):])
	if gap := strings.LastIndex(line, wideSpace); gap >= 0 {
		line = line[gap:]
	}
	if _, body, ok := strings.Cut(line, "→"); ok && !isBlank(body) {
		p.widen()
	}
	p.space()
}

// isScript tells the sign of a subscript or superscript from a part of a symbol's name.
func (t *tex) isScript(sign string, rest tokens) bool {
	if len(rest.trimmed()) == 0 || !t.maths && !rest.startsGroup() {
		return false
	}
	if rest[0].kind != textToken {
		return rest.startsGroup() || !t.isSymbol(sign)
	}
	if sign == "^" {
		return !t.isSymbol(sign) || isDigit(rest[0].text[0])
	}
	return !t.joinsSymbol(rest[0].text)
}

// joinsSymbol reports whether an underscore between the open line and next is inside a grammar symbol.
func (p *page) joinsSymbol(next string) bool {
	return slices.ContainsFunc(p.symbols, func(symbol string) bool {
		for at := range len(symbol) {
			if symbol[at] == '_' && at <= len(p.open) && string(p.open[len(p.open)-at:]) == symbol[:at] {
				if tail, _, _ := strings.Cut(symbol[at+1:], "_"); strings.HasPrefix(next, strings.TrimRight(tail, "'>")) {
					return true
				}
			}
		}
		return false
	})
}

func (t *tex) script(rest *tokens) {
	line := rest.trimmed()[0].line
	t.gap = noGap
	if first := rest.trimmed(); first[0].kind == commandToken {
		*rest = first // the command takes its own arguments
		return
	}
	t.subscript(t.text(rest.argument()), line)
}

// subscript flattens text onto its base, with the underscore if the two spell a grammar symbol.
func (p *page) subscript(text string, line int) {
	p.gap = noGap
	switch last := string(p.open[max(len(p.open)-len("⇒"), 0):]); {
	case text == "":
	case last == "⇒": // rm, lm or * on a derivation arrow is no part of the next form
		p.space()
	case last == underlineClose:
		p.write(" ("+text+") ", line)
	case p.joinsSymbol(text):
		p.write("_"+text, line)
	default:
		p.write(strings.ReplaceAll(text, ", ", ","), line)
	}
}

// dollarMaths renders up to the closing dollar. One that has none is an end marker.
func (t *tex) dollarMaths(dollar token, rest *tokens) {
	source := *rest
	display := source.accept("$")
	end := source.find(func(t token) bool { return t.is("$") || t.kind == blankToken && !display })
	if end < 0 || !source[end].is("$") {
		t.write("$", dollar.line)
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
		t.spend(len(*rest))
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
	t.endLine()
	t.renderIn(displayMode, formula)
	t.endLine()
}
