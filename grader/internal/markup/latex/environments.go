package latex

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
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
	defer func(outer page.Look) { t.Look = outer }(t.Look)
	if mayPaint(name) {
		t.Look.Ground = colour.Unknown
	}
	switch {
	case scan.IsListed(name, alignEnvironments):
		t.aligned(begin, body)
	case scan.IsListed(name, matrixEnvironments):
		t.table(body, true)
	case scan.IsListed(name, widthEnvironments) || begin.text == "tabular*":
		t.arguments("odod", &body)
		t.table(body, false)
	case scan.IsListed(name, arrayEnvironments), scan.IsListed(name, tableEnvironments):
		t.arguments("odo", &body)
		t.table(body, scan.IsListed(name, arrayEnvironments))
	case scan.IsListed(name, enumEnvironments), scan.IsListed(name, listEnvironments):
		t.list(name, body)
	case scan.IsListed(name, floatEnvironments):
		t.Float(func() { t.render(body) })
	case name == "tabbing":
		t.tabbing(body)
	case name == "tikzpicture":
		t.tikz(body, begin.line)
	case scan.IsListed(name, drawingEnvironments):
		t.Picture(name, begin.line)
	case name == "forest":
		t.forest(body, begin.line)
	case name == "comment":
		t.unseen(body)
	case holdsCells(body):
		t.table(body, false)
	default:
		t.otherEnvironment(name, begin.line, body)
	}
}

// mayPaint reports whether an environment may have a ground of its own, as a coloured box or a slide does.
func mayPaint(name string) bool {
	name = strings.ToLower(name)
	isBox := strings.Contains(name, "box") || strings.Contains(name, "frame")
	return isBox || strings.HasSuffix(name, "tblr") || scan.IsListed(name, "shaded block")
}

// holdsCells reports whether an environment has cells of its own, as adjustbox and a student's own wrapper can.
func holdsCells(body tokens) bool {
	return len(body.split(character("&"))) > 2 && len(body.split(isRowEnd)) > 1
}

func (t *tex) otherEnvironment(name string, line int, body tokens) {
	t.EndLine()
	if scan.IsListed(name, taskEnvironments) {
		t.questions++
		title := strconv.Itoa(t.questions)
		if option, ok := body.option(); ok {
			title = t.text(option)
		} else if body.startsGroup() {
			title = t.text(body.argument())
		}
		if scan.IsDigit(scan.ByteAt(title, 0)) {
			title = "Question " + title
		}
		t.Heading(title, line)
	}
	t.render(body)
	t.EndLine()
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
	isUnnumbered := commands("tag nonumber notag")
	isNoRule := func(b document.Block) bool { return !scan.HasArrow(b.Text) || scan.HasDot(b.Text) }
	if scan.IsListed(begin.text, numberedEnvironments) && !slices.ContainsFunc(body, isUnnumbered) && !slices.ContainsFunc(lines, isNoRule) {
		for i := range lines {
			if text := lines[i].Text; !scan.IsDigit(scan.ByteAt(strings.TrimPrefix(text, "("), 0)) {
				lines[i].Text = "(" + strconv.Itoa(i+1) + ") " + text
			}
		}
	}
	if t.maths {
		t.Stack(lines)
	} else {
		t.AddAll(lines)
	}
}
