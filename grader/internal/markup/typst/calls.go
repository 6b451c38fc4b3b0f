package typst

import (
	"cmp"
	"strconv"
	"strings"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

func (t *typst) call(call invocation) {
	base, _, _ := strings.Cut(call.name, ".")
	name := call.name[strings.LastIndexByte(call.name, '.')+1:]
	callsValue := len(call.positional) > 0 && base == call.name // so the name is not that of the value
	if bound := t.lookUp(base); bound != nil && (bound.parameters != nil || !callsValue) {
		t.apply(*bound, call)
		return
	}
	defer func(outer colour.Look) { t.Look = outer }(t.Look)
	t.restyle(call)
	symbol, isSymbol := symbolNamed(call.name)
	switch {
	case isSymbol && len(call.positional)+len(call.named) == 0:
		t.named(symbol, call.line)
	case scan.IsListed(name, "table grid tablex gridx"):
		t.table(call)
	case name == "automaton":
		t.finite(call)
	case scan.IsListed(name, "diagram commutative-diagram"):
		t.fletcher(call)
	case name == "image":
		t.Picture(unquote(call.argument(0).Text), call.line)
	case scan.IsListed(name, "canvas tree syntree"):
		t.Picture(name, call.line)
	case name == "figure":
		t.figure(call)
	case name == "heading":
		t.Heading(t.text(call.argument(-1)), call.line)
	case name == "underline":
		t.Underline(call.line, func() { t.evaluate(call.argument(-1)) })
	case name == "sub" || name == "super":
		t.Subscript(t.text(call.argument(-1)), call.line)
	case name == "footnote":
		t.Remark(call.line, func() { t.evaluate(call.argument(-1)) })
	case name == "h":
		t.Widen()
	case scan.IsListed(name, "v linebreak parbreak pagebreak colbreak line"):
		t.EndLine()
	case name == "strike" || name == "hide":
		t.Hide(func() { t.evaluate(call.argument(-1)) })
	case scan.IsListed(name, "label ref cite rgb luma outline bibliography counter lorem"):
		t.SeparateWords()
	case scan.IsListed(name, "enum list stack") || name == "" && len(call.positional) > 1:
		t.entries(call)
	case name == "link" || name == "text":
		t.evaluate(call.argument(-1))
	default:
		t.unknown(call)
	}
}

// restyle takes the colours and the size that a function or a set rule gives to its content.
func (t *typst) restyle(call invocation) {
	fill := call.setting("fill").Text
	if call.name != "text" {
		if fill != "" && fill != "none" || call.name == "highlight" {
			t.Look.Ground = colour.Unknown
		}
		return
	}
	size := call.setting("size").Text
	for _, argument := range call.positional {
		if strings.HasSuffix(argument.Text, "pt") {
			size = argument.Text
		} else if scan.IsLetter(argument.Text[0]) {
			fill = cmp.Or(fill, argument.Text)
		}
	}
	if fill != "" {
		t.Look.Ink = colour.Parse(strings.TrimPrefix(strings.TrimSuffix(t.resolve(scan.At(fill, call.line)).Text, `")`), `rgb("`))
	}
	if points, err := strconv.ParseFloat(strings.TrimSuffix(size, "pt"), 64); err == nil {
		t.Look.Tiny = colour.IsTiny(points)
	}
}

// layoutNames are the values and functions that show nothing by themselves.
const layoutNames = "left right center top bottom horizon start end ltr rtl ttb btt box block par page place strong emph " +
	"black gray silver white navy blue aqua teal purple maroon red orange yellow olive green lime"

// unknown keeps the content that a function is given. With none, it may have stood for anything.
func (t *typst) unknown(call invocation) {
	base, _, _ := strings.Cut(call.name, ".")
	isEmpty := len(call.positional) == 0 && call.setting("title").Text == ""
	if isEmpty && base != "" && !scan.IsListed(base, layoutNames) {
		t.Write(page.Undecodable, call.line)
	}
	inline := scan.IsListed(call.name, "strong emph box smallcaps highlight raw")
	if title := call.setting("title"); title.Text != "" {
		t.Heading(t.text(title), call.line)
	}
	for i, argument := range t.spread(call.positional) {
		if i > 0 {
			t.Space()
		} else if !inline {
			t.SeparateWords()
		}
		t.evaluate(argument)
	}
	for _, s := range call.named {
		if s.isContent() && s.key != "title" {
			t.Space()
			t.evaluate(s.value)
		}
	}
	if scan.IsListed(call.name, "block align rect pad columns") {
		t.EndLine()
	}
}

func (t *typst) entries(call invocation) {
	var labels page.Counter
	if call.name == "enum" {
		labels = t.enumCounter(call)
	}
	for _, entry := range t.spread(call.positional) {
		t.EndLine()
		t.Write(labels.Next(), entry.Line)
		t.Space()
		t.evaluate(entry)
	}
	t.EndLine()
}

func (t *typst) figure(call invocation) {
	if caption := t.text(call.setting("caption")); caption != "" {
		t.AddLine(caption, call.line)
	}
	t.evaluate(call.argument(0))
	t.EndLine()
}
