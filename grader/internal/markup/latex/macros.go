package latex

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

// A macro is a command or one end of an environment that the author defined.
type macro struct {
	parameters int
	optional   bool // the first parameter is, with fallback as its default
	fallback   tokens
	body       tokens
}

// An expander replaces macros by their bodies. Its input is a stack, next token last.
type expander struct {
	*Reader
	input tokens
}

func isDefinition(t token) bool {
	if t.kind != commandToken {
		return false
	}
	switch t.text {
	case "newcommand", "renewcommand", "providecommand", "DeclareRobustCommand", "DeclareMathOperator", "def", "gdef", "edef", "let",
		"NewDocumentCommand", "RenewDocumentCommand", "newenvironment", "renewenvironment":
		return true
	}
	return false
}

// expand gives source with its definitions taken out and applied.
func (r *Reader) expand(source tokens) tokens {
	if r.macros == nil {
		if !slices.ContainsFunc(source, isDefinition) {
			return source
		}
		r.macros = map[string]macro{}
	}
	slices.Reverse(source)
	e := expander{r, source}
	out := make(tokens, 0, len(source))
	for len(e.input) > 0 && !r.Exhausted() {
		t := e.pop()
		if isDefinition(t) {
			e.define(t.text)
		} else if m, ok := r.macros[macroKey(t)]; ok {
			e.call(m, t)
		} else {
			out = append(out, t)
		}
	}
	return out
}

func macroKey(t token) string {
	switch t.kind {
	case commandToken:
		return t.text
	case beginToken:
		return "begin " + t.text
	case endToken:
		return "end " + t.text
	}
	return ""
}

func (e *expander) pop() token {
	t := e.peek()
	e.input = e.input[:max(len(e.input)-1, 0)]
	return t
}

func (e *expander) peek() token {
	if len(e.input) == 0 {
		return token{kind: closeToken}
	}
	return e.input[len(e.input)-1]
}

func (e *expander) skipWhite() {
	for e.peek().isWhite() {
		e.pop()
	}
}

// until takes the tokens up to a closing one outside braces, and drops that one.
func (e *expander) until(closes func(token) bool) tokens {
	var taken tokens
	for depth := 0; len(e.input) > 0; {
		t := e.pop()
		switch {
		case depth == 0 && closes(t):
			return taken
		case t.kind == openToken:
			depth++
		case t.kind == closeToken:
			depth--
		}
		taken = append(taken, t)
	}
	e.GiveUp() // the rest of the file would vanish into this argument
	return nil
}

func (e *expander) argument() tokens {
	e.skipWhite()
	switch e.peek().kind {
	case closeToken:
		return nil
	case openToken:
		e.pop()
		return e.until(func(t token) bool { return t.kind == closeToken })
	}
	return tokens{e.pop()}
}

func (e *expander) option() (tokens, bool) {
	if !e.peek().is("[") {
		return nil, false
	}
	e.pop()
	return e.until(character("]")), true
}

func (e *expander) define(how string) {
	if e.peek().is("*") {
		e.pop()
	}
	name := strings.TrimPrefix(e.argument().String(), `\`)
	m := e.signature(how)
	m.body = e.argument()
	switch {
	case strings.HasSuffix(how, "environment"):
		end := macro{body: e.argument()}
		if !scan.IsListed(name, taskEnvironments) {
			e.macros["begin "+name], e.macros["end "+name] = m, end
		}
	case name == "" || scan.IsListed(name, protectedCommands):
	case guessSymbol(name) == "•" && m.parameters == 0 && slices.ContainsFunc(m.body, isDrawing):
	case how == "let" && len(m.body) == 1:
		e.alias(name, m.body[0])
	default:
		e.macros[name] = m
	}
}

func isDrawing(t token) bool {
	return t.isAnyCommand("tikz rule mathpalette") || t.kind == beginToken
}

// alias gives name the present meaning of target, which may be redefined later.
func (e *expander) alias(name string, target token) {
	if m, ok := e.macros[macroKey(target)]; ok {
		e.macros[name] = m
		return
	}
	if target.kind == commandToken {
		target.text = builtIn + target.text
	}
	e.macros[name] = macro{body: tokens{target}}
}

// builtIn starts the name of a command that no macro may replace.
const builtIn = "built-in "

// signature reads what a definition says of the parameters.
func (e *expander) signature(how string) (m macro) {
	e.skipWhite()
	switch {
	case how == "let":
		if e.peek().is("=") {
			e.pop()
		}
	case strings.HasSuffix(how, "def"):
		for len(e.input) > 0 && e.peek().kind != openToken && e.peek().kind != newlineToken {
			if e.pop().is("#") {
				m.parameters++
			}
		}
	case strings.HasSuffix(how, "DocumentCommand"):
		letters := e.argument().String()
		m.optional = strings.HasPrefix(strings.ToLower(letters), "o")
		if m.parameters = strings.Count(letters, "m"); m.optional {
			m.parameters++
		}
	default:
		count, _ := e.option()
		m.parameters = scan.Number(count.String(), 0)
		m.fallback, m.optional = e.option()
	}
	m.parameters = min(max(m.parameters, 0), 9)
	return m
}

// call puts the body of a macro in front of the input, as if written where it is used.
func (e *expander) call(m macro, use token) {
	arguments := make([]tokens, m.parameters)
	for i := range arguments {
		if i > 0 || !m.optional {
			arguments[i] = e.argument()
		} else if given, ok := e.option(); ok {
			arguments[i] = given
		} else {
			arguments[i] = m.fallback
		}
	}
	start := len(e.input)
	for i := 0; i < len(m.body) && e.Spend(page.StepsPerCell); i++ {
		t := m.body[i]
		if t.is("#") && i+1 < len(m.body) {
			if n := scan.Number(m.body[i+1].text, 0); n >= 1 && n <= len(arguments) {
				e.input = append(e.input, arguments[n-1]...)
				e.Spend(page.StepsPerCell * len(arguments[n-1]))
				i++
				continue
			}
		}
		if t.line = use.line; t.kind == newlineToken {
			t.kind, t.text = spaceToken, " "
		}
		e.input = append(e.input, t)
	}
	slices.Reverse(e.input[start:])
}
