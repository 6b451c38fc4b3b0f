package typst

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

// evaluate writes the content that a piece of code stands for. It follows names
// and calls, but computes nothing: a loop or a condition is a picture.
func (t *typst) evaluate(source scan.Span) {
	text := source.Text
	if text == "" || !t.Spend(len(text)/4) || !t.Enter() {
		return
	}
	defer t.Leave()
	switch c := text[0]; {
	case scan.IsOneOf(c, "[$`\"{"):
		end := t.unitEnd(text, 0, inCode)
		t.literal(source.Slice(0, end))
		t.operand(source.From(end))
	case scan.IsLetter(c) || c == '(':
		t.statement(source)
	case strings.Trim(text, "0123456789") == "":
		t.Write(text, source.Line)
	}
}

// runningHeads notes the content that is given to the page or to a template. Page numbers are computed, and are left out.
func (t *typst) runningHeads(rule invocation) {
	for _, s := range rule.named {
		isHead := rule.name == "page" && scan.IsListed(s.key, "header footer")
		if isHead || strings.HasSuffix(rule.name, ".with") && s.isContent() {
			t.RunningHead(func() { t.evaluate(s.value) })
		}
	}
}

// operand writes what is added to a value with +.
func (t *typst) operand(rest scan.Span) {
	if rest = rest.Trim(); strings.HasPrefix(rest.Text, "+") {
		t.evaluate(rest.From(1).Trim())
	}
}

func (t *typst) literal(unit scan.Span) {
	if len(unit.Text) < 2 {
		return
	}
	inner := unit.Slice(1, len(unit.Text)-1)
	switch unit.Text[0] {
	case '[':
		t.markup(inner)
	case '"':
		for i, line := range strings.Split(unquote(unit.Text), "\n") {
			if i > 0 {
				t.EndLine()
			}
			t.Write(line, unit.Line)
		}
	case '{':
		for _, statement := range t.cutAll(inner, "\n;", inCode) {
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

func (t *typst) statement(source scan.Span) {
	call, rest := t.parseCall(source)
	switch call.name {
	case "let":
		t.let(rest.Trim())
	case "set":
		if rule, _ := t.parseCall(rest.Trim()); rule.name == "enum" {
			t.numbering = t.enumCounter(rule)
		} else {
			t.runningHeads(rule)
			t.restyle(rule)
		}
	case "show":
		if template, isWhole := strings.CutPrefix(rest.Text, ":"); isWhole {
			rule, _ := t.parseCall(scan.At(template, rest.Line).Trim())
			t.runningHeads(rule)
		}
		if strings.Contains(rest.Text, "fill") {
			t.Look.Ground = colour.Unknown
		}
	case "import", "none", "auto", "true", "false":
	case "include":
		t.Picture(unquote(rest.Trim().Text), source.Line)
	case "context":
		t.evaluate(rest.Trim())
	case "if", "for", "while":
		t.Picture(call.name, source.Line)
	default:
		t.call(call)
		t.operand(rest)
	}
}

func (t *typst) enumCounter(call invocation) page.Counter {
	c := t.numbering
	if style := unquote(call.setting("numbering").Text); strings.Count(style, ".") < 2 && style != "" && len(style) < 12 {
		c = page.CounterLike(style)
	}
	c.Last = scan.Number(call.setting("start").Text, c.Last+1) - 1
	return c
}

func (t *typst) let(source scan.Span) {
	head, rest := t.parseCall(source)
	b := binding{name: head.name, mode: inCode, scope: len(t.bindings)}
	if scan.ByteAt(source.Text, len(head.name)) == '(' {
		b.parameters = &head
	}
	if rest = rest.Trim(); strings.HasPrefix(rest.Text, "=") {
		b.value = rest.From(1).Trim()
		t.bindings = append(t.bindings, b)
	}
}

func (t *typst) lookUp(name string) *binding {
	t.Spend(len(t.bindings) / 8)
	for i := len(t.bindings) - 1; i >= 0; i-- {
		if t.bindings[i].name == name {
			return &t.bindings[i]
		}
	}
	return nil
}

// apply writes the value of a binding, as if it stood where it is used.
func (t *typst) apply(b binding, call invocation) {
	outer := t.bindings
	t.Spend(len(outer))
	inner := slices.Clone(outer[:min(b.scope, len(outer))])
	if b.parameters != nil {
		inner = t.withArguments(*b.parameters, call)
	}
	t.bindings = inner
	value := b.value
	if !strings.Contains(value.Text, "\n") {
		value.Line = call.line
	}
	t.show(value, b.mode)
	t.bindings = outer
}

// withArguments gives the bindings of a call: the caller's, and then the parameters.
func (t *typst) withArguments(parameters, call invocation) []binding {
	scope := len(t.bindings)
	bindings := slices.Clone(t.bindings)
	for _, parameter := range parameters.named {
		b := binding{name: parameter.key, value: parameter.value, mode: inCode, scope: scope}
		if given := call.setting(parameter.key); given.Text != "" {
			b.value, b.mode = given, call.mode
		}
		bindings = append(bindings, b)
	}
	for i, parameter := range parameters.positional {
		b := binding{name: parameter.Text, value: call.argument(i), mode: call.mode, scope: scope}
		if name, isRest := strings.CutPrefix(parameter.Text, ".."); isRest {
			var texts []string
			for _, argument := range call.positional[min(i, len(call.positional)):] {
				if call.mode == inMaths {
					argument.Text = "$" + argument.Text + "$"
				}
				texts = append(texts, argument.Text)
			}
			b.name, b.value.Text, b.mode = name, "("+strings.Join(texts, ",")+",)", inCode
		}
		bindings = append(bindings, b)
	}
	return bindings
}

func (t *typst) show(source scan.Span, mode syntax) {
	if mode == inMaths {
		t.mathsPart(source)
	} else {
		t.evaluate(source)
	}
}

// content gives the blocks of a cell or a node.
func (t *typst) content(source scan.Span) []document.Block {
	return t.Capture(func() { t.evaluate(source) })
}

func (t *typst) text(source scan.Span) string { return t.TextOf(func() { t.evaluate(source) }) }
