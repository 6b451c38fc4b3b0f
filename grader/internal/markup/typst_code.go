package markup

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
)

// evaluate writes the content that a piece of code stands for. It follows names
// and calls, but computes nothing: a loop or a condition is a picture.
func (t *typst) evaluate(source span) {
	text := source.text
	if text == "" || !t.spend(len(text)/4) || !t.enter() {
		return
	}
	defer t.leave()
	switch c := text[0]; {
	case isOneOf(c, "[$`\"{"):
		end := t.unitEnd(text, 0, typstCode)
		t.literal(source.slice(0, end))
		t.operand(source.from(end))
	case isLetter(c) || c == '(':
		t.statement(source)
	case strings.Trim(text, "0123456789") == "":
		t.write(text, source.line)
	}
}

// operand writes what is added to a value with +.
func (t *typst) operand(rest span) {
	if rest = rest.trim(); strings.HasPrefix(rest.text, "+") {
		t.evaluate(rest.from(1).trim())
	}
}

func (t *typst) literal(unit span) {
	if len(unit.text) < 2 {
		return
	}
	inner := unit.slice(1, len(unit.text)-1)
	switch unit.text[0] {
	case '[':
		t.markup(inner)
	case '"':
		for i, line := range strings.Split(unquote(unit.text), "\n") {
			if i > 0 {
				t.endLine()
			}
			t.write(line, unit.line)
		}
	case '{':
		for _, statement := range t.cutAll(inner, "\n;", typstCode) {
			t.evaluate(statement)
		}
	default:
		t.embedded(unit)
	}
}

func unquote(text string) string {
	text = strings.TrimSuffix(strings.TrimPrefix(text, `"`), `"`)
	if !strings.Contains(text, `\`) {
		return text
	}
	return strings.NewReplacer(`\\`, `\`, `\"`, `"`, `\n`, "\n", `\t`, "\t", `\$`, "$").Replace(text)
}

func (t *typst) statement(source span) {
	call, rest := t.parseCall(source)
	switch call.name {
	case "let":
		t.let(rest.trim())
	case "set":
		if rule, _ := t.parseCall(rest.trim()); rule.name == "enum" {
			t.numbering = t.enumCounter(rule)
		}
	case "import", "show", "none", "auto", "true", "false":
	case "include":
		t.picture(unquote(rest.trim().text), source.line)
	case "context":
		t.evaluate(rest.trim())
	case "if", "for", "while":
		t.picture(call.name, source.line)
	default:
		t.call(call)
		t.operand(rest)
	}
}

func (t *typst) enumCounter(call typstCall) counter {
	c := t.numbering
	if style := unquote(call.setting("numbering").text); strings.Count(style, ".") < 2 && style != "" && len(style) < 12 {
		c = counterLike(style)
	}
	c.last = number(call.setting("start").text, c.last+1) - 1
	return c
}

func (t *typst) let(source span) {
	head, rest := t.parseCall(source)
	b := binding{name: head.name, mode: typstCode, scope: len(t.bindings)}
	if byteAt(source.text, len(head.name)) == '(' {
		b.parameters = &head
	}
	if rest = rest.trim(); strings.HasPrefix(rest.text, "=") {
		b.value = rest.from(1).trim()
		t.bindings = append(t.bindings, b)
	}
}

func (t *typst) lookUp(name string) *binding {
	t.spend(len(t.bindings) / 8)
	for i := len(t.bindings) - 1; i >= 0; i-- {
		if t.bindings[i].name == name {
			return &t.bindings[i]
		}
	}
	return nil
}

// apply writes the value of a binding, as if it stood where it is used.
func (t *typst) apply(b binding, call typstCall) {
	outer := t.bindings
	t.spend(len(outer))
	inner := slices.Clone(outer[:min(b.scope, len(outer))])
	if b.parameters != nil {
		inner = t.withArguments(*b.parameters, call)
	}
	t.bindings = inner
	value := b.value
	if !strings.Contains(value.text, "\n") {
		value.line = call.line
	}
	t.show(value, b.mode)
	t.bindings = outer
}

// withArguments gives the bindings of a call: the caller's, and then the parameters.
func (t *typst) withArguments(parameters, call typstCall) []binding {
	scope := len(t.bindings)
	bindings := slices.Clone(t.bindings)
	for _, parameter := range parameters.named {
		b := binding{name: parameter.key, value: parameter.value, mode: typstCode, scope: scope}
		if given := call.setting(parameter.key); given.text != "" {
			b.value, b.mode = given, call.mode
		}
		bindings = append(bindings, b)
	}
	for i, parameter := range parameters.positional {
		b := binding{name: parameter.text, value: call.argument(i), mode: call.mode, scope: scope}
		if name, isRest := strings.CutPrefix(parameter.text, ".."); isRest {
			var texts []string
			for _, argument := range call.positional[min(i, len(call.positional)):] {
				if call.mode == typstMaths {
					argument.text = "$" + argument.text + "$"
				}
				texts = append(texts, argument.text)
			}
			b.name, b.value.text, b.mode = name, "("+strings.Join(texts, ",")+",)", typstCode
		}
		bindings = append(bindings, b)
	}
	return bindings
}

func (t *typst) show(source span, mode typstMode) {
	if mode == typstMaths {
		t.mathsPart(source)
	} else {
		t.evaluate(source)
	}
}

// content gives the blocks of a cell or a node.
func (t *typst) content(source span) []document.Block {
	return t.capture(func() { t.evaluate(source) })
}

func (t *typst) text(source span) string { return t.textOf(func() { t.evaluate(source) }) }

func (t *typst) call(call typstCall) {
	base, _, _ := strings.Cut(call.name, ".")
	name := call.name[strings.LastIndexByte(call.name, '.')+1:]
	if bound := t.lookUp(base); bound != nil && (bound.parameters != nil || len(call.positional) == 0 || base != call.name) {
		t.apply(*bound, call)
		return
	}
	symbol, isSymbol := typstSymbol(call.name)
	switch {
	case isSymbol && len(call.positional)+len(call.named) == 0:
		t.named(symbol, call.line)
	case isListed(name, "table grid tablex gridx"):
		t.table(call)
	case name == "automaton":
		t.finite(call)
	case isListed(name, "diagram commutative-diagram"):
		t.fletcher(call)
	case name == "image":
		t.picture(unquote(call.argument(0).text), call.line)
	case isListed(name, "canvas tree syntree"):
		t.picture(name, call.line)
	case name == "figure":
		t.figure(call)
	case name == "heading":
		t.heading(t.text(call.argument(-1)), call.line)
	case name == "underline":
		t.underline(call.line, func() { t.evaluate(call.argument(-1)) })
	case name == "sub" || name == "super":
		t.subscript(t.text(call.argument(-1)), call.line)
	case name == "footnote":
		t.write(" ("+t.text(call.argument(-1))+")", call.line)
	case name == "h":
		t.widen()
	case isListed(name, "v linebreak parbreak pagebreak colbreak line"):
		t.endLine()
	case isListed(name, "strike hide label ref cite rgb luma outline bibliography counter lorem"):
		t.separateWords()
	case isListed(name, "enum list stack") || name == "" && len(call.positional) > 1:
		t.entries(call)
	case name == "link" || name == "text":
		t.evaluate(call.argument(-1))
	default:
		t.unknown(call)
	}
}

// unknown keeps the content that a function is given.
func (t *typst) unknown(call typstCall) {
	inline := isListed(call.name, "strong emph box smallcaps highlight raw")
	if title := call.setting("title"); title.text != "" {
		t.heading(t.text(title), call.line)
	}
	for i, argument := range t.spread(call.positional) {
		if i > 0 {
			t.space()
		} else if !inline {
			t.separateWords()
		}
		t.evaluate(argument)
	}
	if isListed(call.name, "block align rect pad columns") {
		t.endLine()
	}
}

func (t *typst) entries(call typstCall) {
	var labels counter
	if call.name == "enum" {
		labels = t.enumCounter(call)
	}
	for _, entry := range t.spread(call.positional) {
		t.endLine()
		t.write(labels.next(), entry.line)
		t.space()
		t.evaluate(entry)
	}
	t.endLine()
}

func (t *typst) figure(call typstCall) {
	if caption := t.text(call.setting("caption")); caption != "" {
		t.addLine(caption, call.line)
	}
	t.evaluate(call.argument(0))
	t.endLine()
}
