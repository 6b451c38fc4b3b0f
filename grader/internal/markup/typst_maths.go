package markup

import (
	"strings"
	"unicode/utf8"
)

// typstSymbols has the names that differ from LaTeX's. Where a name with
// modifiers is not listed, its last modifier is dropped until it is.
var typstSymbols = []struct{ text, names string }{
	{"⇒", "arrow.double arrow.r.double arrow.r.long.double arrow.r.double.long arrow.long.double"}, {"↦", "arrow.r.bar arrow.bar arrow.r.long.bar"},
	{"→", "arrow"}, {"←", "arrow.l"}, {"↓", "arrow.b"}, {"↑", "arrow.t"}, {"⊢", "tack tack.r"}, {"⊣", "tack.l"},
	{"•", "dot bullet circle compose square.filled"}, {"...", "dots"}, {"∅", "nothing emptyset"}, {"∪", "union"}, {"∩", "sect inter"},
	{"∉", "in.not"}, {"⊆", "subset.eq"}, {`\`, "without"}, {"¬", "not"}, {"∧", "and"}, {"∨", "or"}, {"≠", "eq.not"},
	{"|", "bar divides"}, {"⟨", "angle.l chevron.l"}, {"⟩", "angle.r chevron.r"}, {"{", "brace.l"}, {"}", "brace.r"},
	{"(", "paren.l"}, {")", "paren.r"}, {"[", "bracket.l"}, {"]", "bracket.r"}, {"#", "hash"}, {"+", "plus"}, {"-", "minus dash hyph"},
	{"=", "eq"}, {"::=", "colon.double.eq"}, {":=", "colon.eq"}, {",", "comma"}, {";", "semi"}, {"'", "quote.single"}, {"&", "amp"},
	{" ", "space thin med thick"}, {wideSpace, "quad wide"},
}

func typstSymbol(name string) (string, bool) {
	name = strings.TrimPrefix(strings.TrimPrefix(name, "sym."), "math.")
	for {
		for _, row := range typstSymbols {
			if isListed(name, row.names) {
				return row.text, true
			}
		}
		dot := strings.LastIndexByte(name, '.')
		if dot < 0 {
			text := texCommands()[name].text
			return text, text != "" && len(name) > 1
		}
		name = name[:dot]
	}
}

var typstShorthands = [][2]string{{"-->", "→"}, {"|->", "↦"}, {"==>", "⇒"}, {"->", "→"}, {"=>", "⇒"}, {"~>", "→"}, {"!=", "≠"}}

func (t *typst) maths(source span) {
	display := isSpace(byteAt(source.text, 0)) && isSpace(byteAt(source.text, len(source.text)-1)) && strings.Contains(source.text, "\n")
	if display {
		t.endLine()
	}
	t.mathsPart(source.trim())
	if display {
		t.endLine()
	}
}

func (t *typst) mathsPart(source span) {
	if !t.enter() {
		return
	}
	defer t.leave()
	text, line := source.text, source.line
	for at := 0; at < len(text) && t.spend(1); {
		end := at + t.mathsUnit(span{text[at:], line})
		line += strings.Count(text[at:end], "\n")
		at = end
	}
}

// mathsUnit writes what starts rest, and gives its length.
func (t *typst) mathsUnit(rest span) int {
	text := rest.text
	switch c := text[0]; {
	case isSpace(c):
		t.space()
		return 1
	case c == '&':
		t.alignmentTab()
		return 1
	case c == '\\':
		return t.escape(text, 0, rest.line)
	case isLetter(c):
		return t.mathsName(rest)
	case (c == '_' || c == '^') && len(text) > 1 && !isSpace(text[1]):
		return 1 + t.mathsScript(rest.from(1))
	case c == '"' || c == '#' || c == '/':
		end := t.unitEnd(text, 0, typstMaths)
		if c == '"' && end > 1 {
			t.evaluate(rest.slice(0, end))
		} else {
			t.embedded(rest.slice(0, end))
		}
		return end
	}
	for _, shorthand := range typstShorthands {
		if strings.HasPrefix(text, shorthand[0]) {
			t.write(shorthand[1], rest.line)
			return len(shorthand[0])
		}
	}
	_, size := utf8.DecodeRuneInString(text)
	t.write(text[:size], rest.line)
	return size
}

func (t *typst) mathsScript(rest span) int {
	end := skip(rest.text, 0, isAlnum)
	script := rest.slice(0, end)
	switch c := rest.text[0]; {
	case c == '(':
		if end = t.parenthesisEnd(rest.text, 0); end == 0 {
			return 0
		}
		script = rest.slice(1, end-1)
	case end == 0 && isOneOf(c, `"*+#`):
		end = t.unitEnd(rest.text, 0, typstMaths)
		script = rest.slice(0, end)
	}
	text := t.textOf(func() { t.mathsPart(script) })
	if before, ok := strings.CutSuffix(string(t.open[max(len(t.open)-len("→"), 0):]), "→"); ok && before == "" && text != "" {
		t.open = t.open[:len(t.open)-len("→")]
		t.labelledArrow(text, rest.line)
	} else {
		t.subscript(text, rest.line)
	}
	return end
}

// parenthesisEnd gives the end of the parenthesis that opens at text[open], or 0.
func (t *typst) parenthesisEnd(text string, open int) int {
	depth := 0
	for at := open; at < len(text) && t.spend(1); at = t.unitEnd(text, at, typstMaths) {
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

const typstMathsFunctions = "bold italic upright mono sans serif cal bb frak op text lr mid display inline script limits scripts stretch " +
	"overline underline underbrace overbrace cancel cases mat vec frac attach class box rect hat tilde"

// mathsName writes a letter, a symbol, a defined name or a function call.
func (t *typst) mathsName(rest span) int {
	text := rest.text
	end := skip(text, 0, isAlnum)
	name := text[:end]
	if end == 1 {
		t.write(name, rest.line)
		return 1
	}
	bound := t.lookUp(name)
	if byteAt(text, end) == '(' && (bound != nil && bound.parameters != nil || bound == nil && isListed(name, typstMathsFunctions)) {
		if closer := t.parenthesisEnd(text, end); closer > 0 {
			t.mathsCall(name, rest.slice(end+1, closer-1))
			return closer
		}
	}
	if bound != nil {
		t.apply(*bound, typstCall{line: rest.line})
		return end
	}
	long := typstName(text, 0, isLetter)
	symbol, ok := typstSymbol(text[:long])
	if !ok || long < end || t.isSymbol(name) {
		t.write(name, rest.line)
		return end
	}
	t.named(symbol, rest.line)
	return long
}

func (t *typst) named(symbol string, line int) {
	switch symbol {
	case " ":
		t.space()
	case wideSpace:
		t.widen()
	default:
		t.symbol(symbol, line)
	}
}

func (t *typst) mathsCall(name string, arguments span) {
	call := typstCall{name: name, line: arguments.line, mode: typstMaths}
	call.addArguments(t.cutAll(arguments, ",", typstMaths))
	text := func(source span) string { return t.textOf(func() { t.mathsPart(source) }) }
	switch bound := t.lookUp(name); {
	case bound != nil:
		t.apply(*bound, call)
	case name == "mat":
		t.matrix(arguments)
	case name == "cases" || name == "vec":
		t.stack(t.capture(func() {
			for _, line := range call.positional {
				t.mathsPart(line)
				t.endLine()
			}
		}))
	case name == "frac":
		t.write(text(call.argument(0))+"/"+text(call.argument(1)), call.line)
	case name == "attach":
		t.annotated(text(call.argument(0)), text(call.setting("t"))+text(call.setting("b")), call.line)
	case name == "underline" || name == "underbrace":
		t.underline(call.line, func() { t.mathsPart(call.argument(0)) })
	case name == "class":
		t.mathsPart(call.argument(-1))
	case name != "cancel":
		for i, argument := range call.positional {
			if i > 0 {
				t.write(", ", argument.line)
			}
			t.mathsPart(argument)
		}
	}
}

func (t *typst) matrix(arguments span) {
	g := grid{page: t.page}
	for _, row := range t.cutAll(arguments, ";", typstMaths) {
		cells := typstCall{mode: typstMaths}
		cells.addArguments(t.cutAll(row, ",", typstMaths))
		for _, cell := range cells.positional {
			g.add(t.capture(func() { t.mathsPart(cell) }), cell.line, 1, 1)
		}
		g.endRow()
	}
	g.finish()
}
