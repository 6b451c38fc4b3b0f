package typst

import (
	"strings"
	"unicode/utf8"

	"lrgrade/grader/internal/markup/latex"
	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

// symbols has the names that differ from LaTeX's. Where a name with
// modifiers is not listed, its last modifier is dropped until it is.
var symbols = []struct{ text, names string }{
	{"⇒", "arrow.double arrow.r.double arrow.r.long.double arrow.r.double.long arrow.long.double"}, {"↦", "arrow.r.bar arrow.bar arrow.r.long.bar"},
	{"→", "arrow"}, {"←", "arrow.l"}, {"↓", "arrow.b"}, {"↑", "arrow.t"}, {"⊢", "tack tack.r"}, {"⊣", "tack.l"},
	{"•", "dot bullet circle compose square.filled"}, {"...", "dots"}, {"∅", "nothing emptyset"}, {"∪", "union"}, {"∩", "sect inter"},
	{"∉", "in.not"}, {"⊆", "subset.eq"}, {`\`, "without"}, {"¬", "not"}, {"∧", "and"}, {"∨", "or"}, {"≠", "eq.not"},
	{"|", "bar divides"}, {"⟨", "angle.l chevron.l"}, {"⟩", "angle.r chevron.r"}, {"{", "brace.l"}, {"}", "brace.r"},
	{"(", "paren.l"}, {")", "paren.r"}, {"[", "bracket.l"}, {"]", "bracket.r"}, {"#", "hash"}, {"+", "plus"}, {"-", "minus dash hyph"},
	{"=", "eq"}, {"::=", "colon.double.eq"}, {":=", "colon.eq"}, {",", "comma"}, {";", "semi"}, {"'", "quote.single"}, {"&", "amp"},
	{" ", "space thin med thick"}, {page.WideSpace, "quad wide"},
}

func symbolNamed(name string) (string, bool) {
	name = strings.TrimPrefix(strings.TrimPrefix(name, "sym."), "math.")
	for {
		for _, row := range symbols {
			if scan.IsListed(name, row.names) {
				return row.text, true
			}
		}
		dot := strings.LastIndexByte(name, '.')
		if dot < 0 {
			text := latex.Symbol(name)
			return text, text != "" && len(name) > 1
		}
		name = name[:dot]
	}
}

var shorthands = [][2]string{{"-->", "→"}, {"|->", "↦"}, {"==>", "⇒"}, {"->", "→"}, {"=>", "⇒"}, {"~>", "→"}, {"!=", "≠"}}

func (t *typst) maths(source scan.Span) {
	display := scan.IsSpace(scan.ByteAt(source.Text, 0)) && scan.IsSpace(scan.ByteAt(source.Text, len(source.Text)-1)) && strings.Contains(source.Text, "\n")
	if display {
		t.EndLine()
	}
	t.mathsPart(source.Trim())
	if display {
		t.EndLine()
	}
}

func (t *typst) mathsPart(source scan.Span) {
	if !t.Enter() {
		return
	}
	defer t.Leave()
	text, line := source.Text, source.Line
	for at := 0; at < len(text) && t.Spend(1); {
		end := at + t.mathsUnit(scan.At(text[at:], line))
		line += strings.Count(text[at:end], "\n")
		at = end
	}
}

// mathsUnit writes what starts rest, and gives its length.
func (t *typst) mathsUnit(rest scan.Span) int {
	text := rest.Text
	switch c := text[0]; {
	case scan.IsSpace(c):
		t.Space()
		return 1
	case c == '&':
		t.AlignmentTab()
		return 1
	case c == '\\':
		return t.escape(text, 0, rest.Line)
	case scan.IsLetter(c):
		return t.mathsName(rest)
	case scan.IsOneOf(c, "_^") && !scan.IsSpace(scan.ByteAt(text, 1)):
		return 1 + t.mathsScript(rest.From(1))
	case c == '"' || c == '#' || c == '/':
		end := t.unitEnd(text, 0, inMaths)
		if c == '"' && end > 1 {
			t.evaluate(rest.Slice(0, end))
		} else {
			t.embedded(rest.Slice(0, end))
		}
		return end
	}
	for _, shorthand := range shorthands {
		if strings.HasPrefix(text, shorthand[0]) {
			t.Write(shorthand[1], rest.Line)
			return len(shorthand[0])
		}
	}
	_, size := utf8.DecodeRuneInString(text)
	t.Write(text[:size], rest.Line)
	return size
}

func (t *typst) mathsScript(rest scan.Span) int {
	end := scan.Skip(rest.Text, 0, scan.IsAlnum)
	script := rest.Slice(0, end)
	switch c := rest.Text[0]; {
	case c == '(':
		if end = t.parenthesisEnd(rest.Text, 0); end == 0 {
			return 0
		}
		script = rest.Slice(1, end-1)
	case end == 0 && scan.IsOneOf(c, `"*+#`):
		end = t.unitEnd(rest.Text, 0, inMaths)
		script = rest.Slice(0, end)
	}
	text := t.TextOf(func() { t.mathsPart(script) })
	if text != "" && t.Retract("→") {
		t.LabelledArrow(text, rest.Line)
	} else {
		t.Subscript(text, rest.Line)
	}
	return end
}

// parenthesisEnd gives the end of the parenthesis that opens at text[open], or 0.
func (t *typst) parenthesisEnd(text string, open int) int {
	depth := 0
	for at := open; at < len(text) && t.Spend(1); at = t.unitEnd(text, at, inMaths) {
		switch text[at] {
		case '(':
			depth++
		case ')':
			if depth--; depth == 0 {
				return at + 1
			}
		}
	}
	return 0
}

const mathsFunctions = "bold italic upright mono sans serif cal bb frak op text lr mid display inline script limits scripts stretch " +
	"overline underline underbrace overbrace cancel cases mat vec frac attach class box rect hat tilde"

// mathsName writes a letter, a symbol, a defined name or a function call.
func (t *typst) mathsName(rest scan.Span) int {
	text := rest.Text
	end := scan.Skip(text, 0, scan.IsAlnum)
	name := text[:end]
	if end == 1 {
		t.Write(name, rest.Line)
		return 1
	}
	bound := t.lookUp(name)
	isFunction := scan.IsListed(name, mathsFunctions)
	if bound != nil {
		isFunction = bound.parameters != nil
	}
	if isFunction && scan.ByteAt(text, end) == '(' {
		if closer := t.parenthesisEnd(text, end); closer > 0 {
			t.mathsCall(name, rest.Slice(end+1, closer-1))
			return closer
		}
	}
	if bound != nil {
		t.apply(*bound, invocation{line: rest.Line})
		return end
	}
	long := nameEnd(text, 0, scan.IsLetter)
	symbol, ok := symbolNamed(text[:long])
	if !ok || long < end || t.IsSymbol(name) {
		t.Write(name, rest.Line)
		return end
	}
	t.named(symbol, rest.Line)
	return long
}

func (t *typst) named(symbol string, line int) {
	switch symbol {
	case " ":
		t.Space()
	case page.WideSpace:
		t.Widen()
	default:
		t.Symbol(symbol, line)
	}
}

func (t *typst) mathsCall(name string, arguments scan.Span) {
	call := invocation{name: name, line: arguments.Line, mode: inMaths}
	call.addArguments(t.cutAll(arguments, ",", inMaths))
	text := func(source scan.Span) string { return t.TextOf(func() { t.mathsPart(source) }) }
	switch bound := t.lookUp(name); {
	case bound != nil:
		t.apply(*bound, call)
	case name == "mat":
		t.matrix(arguments)
	case name == "cases" || name == "vec":
		t.Stack(t.Capture(func() {
			for _, line := range call.positional {
				t.mathsPart(line)
				t.EndLine()
			}
		}))
	case name == "frac":
		t.Write(text(call.argument(0))+"/"+text(call.argument(1)), call.line)
	case name == "attach":
		t.Annotated(text(call.argument(0)), text(call.setting("t"))+text(call.setting("b")), call.line)
	case name == "underline" || name == "underbrace":
		t.Underline(call.line, func() { t.mathsPart(call.argument(0)) })
	case name == "class":
		t.mathsPart(call.argument(-1))
	case name == "cancel":
		t.Hide(func() { t.mathsPart(call.argument(0)) })
	default:
		for i, argument := range call.positional {
			if i > 0 {
				t.Write(", ", argument.Line)
			}
			t.mathsPart(argument)
		}
	}
}

func (t *typst) matrix(arguments scan.Span) {
	g := t.NewGrid()
	for _, row := range t.cutAll(arguments, ";", inMaths) {
		cells := invocation{mode: inMaths}
		cells.addArguments(t.cutAll(row, ",", inMaths))
		for _, cell := range cells.positional {
			g.Add(t.Capture(func() { t.mathsPart(cell) }), cell.Line, 1, 1)
		}
		g.EndRow()
	}
	g.Finish()
}
