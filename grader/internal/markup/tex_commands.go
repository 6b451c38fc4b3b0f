package markup

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"lrgrade/grader/internal/document"
)

func (t *tex) command(use token, rest *tokens) {
	command, known := texCommands()[use.text]
	if !known || command.action != texShow || command.arguments != "" {
		rest.skipOverlay()
	}
	switch {
	case use.text == "(":
		t.bracketMaths(")", rest)
	case use.text == "[":
		t.bracketMaths("]", rest)
	case !known:
		t.unknown(use, rest)
	case command.action == texShow && command.arguments == "":
		t.separateIf(command.text == "" && isLetter(use.text[0]))
		t.symbol(command.text, use.line)
	default:
		if command.arguments != "" || command.action == texTag {
			rest.accept("*")
		}
		t.arguments(command.arguments, rest)
		t.symbol(command.text, use.line)
		t.act(command.action, use, rest)
	}
}

func (t *tex) separateIf(needed bool) {
	if needed {
		t.separateWords()
	}
}

// unknown keeps the arguments of a command, and its name if that is a word of the subject.
func (t *tex) unknown(use token, rest *tokens) {
	name := use.text
	if name == ")" || name == "]" {
		return
	}
	hasArgument := rest.startsGroup() && rest.extent(0) > 2
	if symbol := t.misspeltSymbol(name); symbol != "" && !hasArgument {
		t.write(symbol, use.line)
		return
	}
	isFunction := isListed(strings.ToLower(name), texNames)
	t.separateWords()
	if isFunction || t.isSymbol(name) || !isLetter(name[0]) || len(*rest) > 0 && (*rest)[0].is("(") {
		t.write(name, use.line)
		t.separateWords()
	} else if t.maths && !hasArgument { // it stands for some symbol, without which the answer is another
		t.write(`\`+name, use.line)
		t.separateWords()
	}
	if isFunction && hasArgument {
		var arguments []string
		for rest.startsGroup() && rest.extent(0) > 1 {
			arguments = append(arguments, t.text(rest.argument()))
		}
		t.write("("+strings.Join(arguments, ", ")+")", use.line)
	}
	for first := true; rest.startsGroup() && rest.extent(0) > 1; first = false {
		if !first {
			t.space()
		}
		t.render(rest.argument())
		t.separateWords()
	}
}

// misspeltSymbol reads a command that ran into the next word, as \cdotS did, or that is named after a symbol.
func (t *tex) misspeltSymbol(name string) string {
	for command := range strings.FieldsSeq("rightarrow to cdot bullet epsilon varepsilon mid") {
		if rest, ok := strings.CutPrefix(name, command); ok {
			if t.isFormOfSymbols(rest) {
				return texCommands()[command].text + " " + rest
			}
			return ""
		}
	}
	return guessSymbol(name)
}

// arguments takes the arguments that a signature lists, and renders those that it keeps.
func (t *tex) arguments(signature string, rest *tokens) {
	for _, kind := range []byte(signature) {
		switch kind {
		case 'o':
			rest.setting()
		case 'p':
			rest.enclosed("(", ")")
		case 'd':
			rest.argument()
		case 'k':
			t.render(rest.argument())
		case 't':
			t.renderIn(texMode{joined: t.joined}, rest.argument())
		}
	}
	t.separateIf(strings.HasSuffix(signature, "d"))
}

func (t *tex) act(action texAction, use token, rest *tokens) {
	switch action {
	case texSpace:
		t.space()
	case texWideSpace:
		t.widen()
	case texLineBreak:
		skipLineSpacing(rest)
		t.endLine()
	case texStack:
		lines, outer := rest.argument(), t.maths
		t.maths = outer && lines.find(func(t token) bool { return t.is("$") }) < 0
		t.stack(t.blocksOf(lines))
		t.maths = outer
	case texDelimiter:
		if after := rest.trimmed(); after.accept(".") {
			*rest = after
		}
	case texDimension:
		skipDimension(rest)
		t.space()
	case texAccent:
		t.accent(use, t.text(rest.argument()))
	case texNot:
		t.write(negated(t.text(rest.argument())), use.line)
	case texUnderline:
		t.underline(use.line, func() { t.render(rest.argument()) })
	case texArrow:
		below, _ := rest.option()
		t.labelledArrow(strings.TrimSpace(t.text(rest.argument())+" "+t.text(below)), use.line)
	case texOver, texUnder:
		label := t.text(rest.argument())
		t.annotated(t.text(rest.argument()), label, use.line)
	case texFraction:
		t.write(t.text(rest.argument())+"/"+t.text(rest.argument()), use.line)
	case texRule:
		if width, height := rest.argument().String(), rest.argument().String(); width == height {
			t.write("•", use.line)
		}
	case texSet:
		t.write("{"+t.text(rest.argument())+"}", use.line)
	case texCharacter:
		t.write(codedCharacter(use.text, rest), use.line)
	case texTag, texFootnote:
		t.space()
		t.write("("+t.text(rest.argument())+")", use.line)
	default:
		t.structure(action, use, rest)
	}
}

// structure carries out the commands that make blocks or number them.
func (t *tex) structure(action texAction, use token, rest *tokens) {
	switch action {
	case texHeading:
		t.heading(t.text(rest.argument()), use.line)
	case texQuestion:
		t.question(use, rest)
	case texItem:
		t.item(use, rest)
	case texCounter:
		t.setCounter(use, rest.argument().String(), number(rest.argument().String(), 0))
	case texCaption:
		t.caption(t.text(rest.argument()), use.line)
	case texPicture:
		t.picture(rest.argument().String(), use.line)
	case texInlinePicture:
		t.inlineTikZ(use, rest)
	case texIfFalse:
		if end := rest.find(func(t token) bool { return t.isCommand("fi") || t.isCommand("else") }); end >= 0 {
			*rest = (*rest)[end+1:]
		} else {
			t.spend(len(*rest))
		}
	}
}

// stack adds lines that stand over one another. A single one stays in the open line.
func (p *page) stack(blocks []document.Block) {
	if len(blocks) == 1 && blocks[0].Kind == document.Line {
		p.separateWords()
		p.write(blocks[0].Text, blocks[0].Pos.Line)
		p.separateWords()
	} else if len(blocks) > 0 {
		p.addAll(blocks)
	}
}

// annotated writes base with a label over or under it.
func (p *page) annotated(base, label string, line int) {
	switch base {
	case "→", "⟶", "↦", "->":
		p.labelledArrow(label, line)
	case "⇒", "=":
		p.write(base, line)
	case "":
		p.write(label, line)
	default:
		p.write(base+" ("+label+") ", line)
	}
}

func (t *tex) accent(use token, base string) {
	marks := [...]string{"\u0301", "\u0300", "\u0302", "\u0308", "\u0303", "\u0327"}
	switch {
	case use.text == "dot":
		t.write("•"+base, use.line)
	case base != "" && isLetter(base[0]):
		t.write(norm.NFC.String(base[:1]+marks[strings.Index("'`^\"~c", use.text)])+base[1:], use.line)
	default:
		t.write(use.text+base, use.line)
	}
}

// codedCharacter reads what follows \char, \symbol or \ding.
func codedCharacter(command string, rest *tokens) string {
	literal := rest.accept("`")
	code := rest.argument().String()
	switch n := number(code, 0); {
	case literal || strings.HasPrefix(code, "`"):
		return strings.TrimLeft(code, "`\\")
	case command == "ding" && (n == 51 || n == 52):
		return "✓"
	case command == "ding" && n >= 53 && n <= 56:
		return "✗"
	case command == "ding" && n >= 172 && n <= 211: // four runs of circled numbers
		return "(" + strconv.Itoa((n-172)%10+1) + ")"
	case command != "ding" && n > ' ' && n <= '~':
		return string(rune(n))
	}
	return code
}

func negated(relation string) string {
	switch relation {
	case "∈":
		return "∉"
	case "=":
		return "≠"
	}
	return "¬" + relation
}

// skipLineSpacing drops the [2pt] after \\, but not an item in square brackets.
func skipLineSpacing(rest *tokens) {
	if len(*rest) > 1 && (*rest)[0].is("*") && ((*rest)[1].kind == newlineToken || (*rest)[1].is("[")) {
		rest.next()
	}
	after := *rest
	if option, ok := after.option(); ok && isDimension(option.String()) {
		*rest = after
	}
}

func isDimension(text string) bool {
	unit := strings.TrimLeft(text, "+-.0123456789 ")
	return unit != text && isListed(unit, `pt em ex mm cm in mu bp px \baselineskip`) || strings.HasSuffix(unit, "skipamount") || unit == `\jot`
}

func skipDimension(rest *tokens) {
	after := rest.trimmed()
	after.accept("=")
	for n := 1; n <= min(len(after), 6); n++ {
		if isDimension(after[:n].String()) {
			*rest = after[n:]
			return
		}
	}
}

// caption adds a line before the table or picture that it describes.
func (p *page) caption(text string, line int) {
	p.endLine()
	at := len(p.blocks)
	if p.captionAt > 0 {
		at = p.captionAt - 1
	}
	follows := slices.ContainsFunc(p.blocks[at:], func(b document.Block) bool { return b.Kind != document.Line || b.Text != "" })
	p.blocks = slices.Insert(p.blocks, at, document.Block{Pos: p.pos(line), Text: text})
	p.captionAt = 0
	if follows { // the next caption of this float will come after its table too
		p.captionAt = len(p.blocks) + 1
	}
}

// question starts a question or a part of the exam class.
func (t *tex) question(use token, rest *tokens) {
	rest.setting()
	switch {
	case use.text == "question":
		t.questions++
		t.heading("Question "+strconv.Itoa(t.questions), use.line)
	case len(t.lists) > 0:
		t.heading(t.lists[len(t.lists)-1].next(), use.line)
	default:
		rest.accept("*")
		t.heading(t.text(rest.argument()), use.line)
	}
}
