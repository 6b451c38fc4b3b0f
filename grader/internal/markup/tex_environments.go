package markup

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/document"
)

// environment renders the environment that starts source. One that is never
// closed runs to the end.
func (t *tex) environment(source *tokens) {
	begin, n := (*source)[0], source.extent(0)
	var body tokens
	if n > 1 {
		body, *source = (*source)[1:n-1], (*source)[n:]
	} else {
		body, *source = (*source)[1:], nil
	}
	name := strings.TrimSuffix(begin.text, "*")
	t.arguments(environmentArguments(name), &body)
	switch {
	case isListed(name, alignEnvironments):
		t.aligned(begin, body)
	case isListed(name, matrixEnvironments):
		t.table(body, true)
	case isListed(name, widthEnvironments) || begin.text == "tabular*":
		t.arguments("odod", &body)
		t.table(body, false)
	case isListed(name, arrayEnvironments), isListed(name, tableEnvironments):
		t.arguments("odo", &body)
		t.table(body, isListed(name, arrayEnvironments))
	case isListed(name, enumEnvironments), isListed(name, listEnvironments):
		t.list(name, body)
	case isListed(name, floatEnvironments):
		t.float(body)
	case name == "tabbing":
		t.tabbing(body)
	case name == "tikzpicture":
		t.tikz(body, begin.line)
	case isListed(name, drawingEnvironments):
		t.picture(name, begin.line)
	case name == "comment":
	case holdsCells(body):
		t.table(body, false)
	default:
		t.otherEnvironment(name, begin.line, body)
	}
}

// holdsCells reports whether an environment has cells of its own, as adjustbox and a student's own wrapper can.
func holdsCells(body tokens) bool {
	return len(body.split(func(t token) bool { return t.is("&") })) > 2 && len(body.split(isRowEnd)) > 1
}

func (t *tex) otherEnvironment(name string, line int, body tokens) {
	t.endLine()
	if isListed(name, taskEnvironments) {
		t.questions++
		title := strconv.Itoa(t.questions)
		if option, ok := body.option(); ok {
			title = t.text(option)
		} else if body.startsGroup() {
			title = t.text(body.argument())
		}
		if isDigit(byteAt(title, 0)) {
			title = "Question " + title
		}
		t.heading(title, line)
	}
	t.render(body)
	t.endLine()
}

func (t *tex) float(body tokens) {
	t.endLine()
	outer := t.captionAt
	t.captionAt = len(t.blocks) + 1
	t.render(body)
	t.endLine()
	t.captionAt = outer
}

// aligned renders lines of maths, with their numbers if those number a grammar's rules.
func (t *tex) aligned(begin token, body tokens) {
	outer := t.texMode
	t.texMode = displayMode
	lines := t.sideBySide(body)
	if lines == nil {
		lines = t.blocksOf(body)
	}
	t.texMode = outer
	isUnnumbered := func(t token) bool { return t.isCommand("tag") || t.isCommand("nonumber") || t.isCommand("notag") }
	isNoRule := func(b document.Block) bool { return !hasArrow(b.Text) || hasDot(b.Text) }
	if isListed(begin.text, numberedEnvironments) && !slices.ContainsFunc(body, isUnnumbered) && !slices.ContainsFunc(lines, isNoRule) {
		for i := range lines {
			if text := lines[i].Text; !isDigit(byteAt(strings.TrimPrefix(text, "("), 0)) {
				lines[i].Text = "(" + strconv.Itoa(i+1) + ") " + text
			}
		}
	}
	if t.maths {
		t.stack(lines)
	} else {
		t.addAll(lines)
	}
}
