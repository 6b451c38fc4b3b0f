package latex

import (
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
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
		t.separateIf(command.text == "" && scan.IsLetter(use.text[0]))
		t.Symbol(command.text, use.line)
	default:
		if command.arguments != "" || command.action == texTag {
			rest.accept("*")
		}
		t.arguments(command.arguments, rest)
		t.Symbol(command.text, use.line)
		t.act(command.action, use, rest)
	}
}

func (t *tex) separateIf(needed bool) {
	if needed {
		t.SeparateWords()
	}
}

// unknown keeps the arguments of a command, and its name if that is a word of the subject.
// With neither, it may have stood for anything.
func (t *tex) unknown(use token, rest *tokens) {
	name := use.text
	if name == ")" || name == "]" {
		return
	}
	hasArgument := rest.startsGroup() && rest.extent(0) > 2
	if symbol := t.misspeltSymbol(name); symbol != "" && !hasArgument {
		t.Write(symbol, use.line)
		return
	}
	isFunction := scan.IsListed(strings.ToLower(name), texNames)
	t.SeparateWords()
	isCalled := len(*rest) > 0 && (*rest)[0].is("(")
	switch {
	case isFunction, isCalled, t.IsSymbol(name), !scan.IsLetter(name[0]):
		t.Write(name, use.line)
		t.SeparateWords()
	case hasArgument:
	case t.maths: // it stands for some symbol, without which the answer is another
		t.Write(`\`+name, use.line)
		t.SeparateWords()
	case !isLayout(name):
		t.Write(page.Undecodable, use.line)
	}
	if isFunction && hasArgument {
		var arguments []string
		for rest.startsGroup() && rest.extent(0) > 1 {
			arguments = append(arguments, t.text(rest.argument()))
		}
		t.Write("("+strings.Join(arguments, ", ")+")", use.line)
	}
	for first := true; rest.startsGroup() && rest.extent(0) > 1; first = false {
		if !first {
			t.Space()
		}
		t.render(rest.argument())
		t.SeparateWords()
	}
}

// misspeltSymbol reads a command that ran into the next word, as \cdotS did, or that is named after a symbol.
func (t *tex) misspeltSymbol(name string) string {
	for command := range strings.FieldsSeq("rightarrow to cdot bullet epsilon varepsilon mid") {
		if rest, ok := strings.CutPrefix(name, command); ok {
			if t.IsFormOfSymbols(rest) {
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
		t.Space()
	case texWideSpace:
		t.Widen()
	case texLineBreak:
		skipLineSpacing(rest)
		t.EndLine()
	case texStack:
		lines, outer := rest.argument(), t.maths
		t.maths = outer && lines.find(character("$")) < 0
		t.Stack(t.blocksOf(lines))
		t.maths = outer
	case texDelimiter:
		if after := rest.trimmed(); after.accept(".") {
			*rest = after
		}
	case texDimension:
		skipDimension(rest)
		t.Space()
	case texAccent:
		t.accent(use, t.text(rest.argument()))
	case texNot:
		t.Write(negated(t.text(rest.argument())), use.line)
	case texUnderline:
		t.Underline(use.line, func() { t.render(rest.argument()) })
	case texArrow:
		below, _ := rest.option()
		t.LabelledArrow(strings.TrimSpace(t.text(rest.argument())+" "+t.text(below)), use.line)
	case texOver, texUnder:
		label := t.text(rest.argument())
		t.Annotated(t.text(rest.argument()), label, use.line)
	case texFraction:
		t.Write(t.text(rest.argument())+"/"+t.text(rest.argument()), use.line)
	case texRule:
		if width, height := rest.argument().String(), rest.argument().String(); width == height {
			t.Write("•", use.line)
		}
	case texSet:
		t.Write("{"+t.text(rest.argument())+"}", use.line)
	case texCharacter:
		t.Write(codedCharacter(use.text, rest), use.line)
	case texHide, texPhantom:
		if t.Hide(func() { t.render(rest.argument()) }); action == texPhantom {
			t.Space()
		}
	case texRunningHead:
		t.RunningHead(func() { t.render(rest.argument()) })
	case texRestyle:
		t.restyle(use, rest)
	case texTag, texFootnote:
		t.Space()
		t.Write("("+t.text(rest.argument())+")", use.line)
	default:
		t.structure(action, use, rest)
	}
}

// structure carries out the commands that make blocks or number them.
func (t *tex) structure(action texAction, use token, rest *tokens) {
	switch action {
	case texHeading:
		t.Heading(t.text(rest.argument()), use.line)
	case texQuestion:
		t.question(use, rest)
	case texItem:
		t.item(use, rest)
	case texCounter:
		t.setCounter(use, rest.argument().String(), scan.Number(rest.argument().String(), 0))
	case texCaption:
		t.Caption(t.text(rest.argument()), use.line)
	case texPicture:
		t.Picture(rest.argument().String(), use.line)
	case texInlinePicture:
		t.inlineTikZ(use, rest)
	case texTree:
		t.qtree(use, rest)
	case texStyle:
		oldStyle(rest)
	case texIfFalse:
		if end := rest.find(commands("fi else")); end >= 0 {
			t.unseen((*rest)[:end])
			*rest = (*rest)[end+1:]
		} else {
			t.Spend(len(*rest))
		}
	}
}

func (t *tex) accent(use token, base string) {
	marks := [...]string{"\u0301", "\u0300", "\u0302", "\u0308", "\u0303", "\u0327"}
	switch {
	case use.text == "dot":
		t.Write("•"+base, use.line)
	case base != "" && scan.IsLetter(base[0]):
		t.Write(norm.NFC.String(base[:1]+marks[strings.Index("'`^\"~c", use.text)])+base[1:], use.line)
	default:
		t.Write(use.text+base, use.line)
	}
}

// codedCharacter reads what follows \char, \symbol or \ding.
func codedCharacter(command string, rest *tokens) string {
	literal := rest.accept("`")
	code := rest.argument().String()
	switch n := scan.Number(code, 0); {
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
	endsStar := func(t token) bool { return t.kind == newlineToken || t.is("[") }
	if len(*rest) > 1 && (*rest)[0].is("*") && endsStar((*rest)[1]) {
		rest.next()
	}
	after := *rest
	if option, ok := after.option(); ok && isDimension(option.String()) {
		*rest = after
	}
}

func isDimension(text string) bool {
	unit := strings.TrimLeft(text, "+-.0123456789 ")
	isNamed := strings.HasSuffix(unit, "skipamount") || unit == `\jot`
	return isNamed || unit != text && scan.IsListed(unit, `pt em ex mm cm in mu bp px \baselineskip`)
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

// question starts a question or a part of the exam class.
func (t *tex) question(use token, rest *tokens) {
	rest.setting()
	switch {
	case use.text == "question":
		t.questions++
		t.Heading("Question "+strconv.Itoa(t.questions), use.line)
	case len(t.lists) > 0:
		t.Heading(t.lists[len(t.lists)-1].Next(), use.line)
	default:
		rest.accept("*")
		t.Heading(t.text(rest.argument()), use.line)
	}
}
