package latex

import (
	"strings"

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
		if command.arguments != "" || command.action == texRemark {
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
	case texAnnotation:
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
	case texRemark:
		t.Remark(use.line, func() { t.render(rest.argument()) })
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
