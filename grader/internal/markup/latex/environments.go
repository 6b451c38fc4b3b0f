package latex

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/glyph"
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
	t.boxTitle(name, body, begin.line)
	t.arguments(environmentArguments(name), &body)
	defer func(outer colour.Look) { t.Look = outer }(t.Look)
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

// boxTitle adds the title that stands among the settings of a framed box.
func (t *tex) boxTitle(name string, body tokens, line int) {
	if key, ok := titleKeys[name]; ok {
		title, _ := body.setting().value(key)
		t.Heading(t.text(title), line)
	}
}

var titleKeys = map[string]string{"tcolorbox": "title", "mdframed": "frametitle"}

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
	isNoRule := func(b document.Block) bool { return !glyph.HasArrow(b.Text) || scan.HasDot(b.Text) }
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

// The environments, by what becomes of them. Stars are left out.
const (
	verbatimEnvironments = "verbatim verbatim* Verbatim BVerbatim lstlisting minted alltt"
	alignEnvironments    = "align aligned alignat alignedat flalign eqnarray gather gathered multline split cases dcases rcases " +
		"equation displaymath math dmath IEEEeqnarray"
	numberedEnvironments = "align alignat flalign eqnarray gather"
	matrixEnvironments   = "matrix pmatrix bmatrix Bmatrix vmatrix Vmatrix smallmatrix NiceMatrix pNiceMatrix bNiceMatrix"
	arrayEnvironments    = "array subarray NiceArray"
	tableEnvironments    = "tabular longtable supertabular xtabular tabu longtabu NiceTabular tblr longtblr talltblr"
	widthEnvironments    = "tabularx tabulary xltabular NiceTabularX" // tables whose width comes first
	enumEnvironments     = "enumerate compactenum inparaenum tasks"
	listEnvironments     = "itemize description compactitem questions parts subparts"
	floatEnvironments    = "table figure sidewaystable sidewaysfigure subfigure subtable minipage wraptable wrapfigure"
	drawingEnvironments  = "picture pspicture tikzcd xy"
	taskEnvironments     = "problem exercise question esercizio domanda task homeworkProblem aufgabe exercice ejercicio"
)

// environmentArguments gives the arguments that an environment drops, as in texCommand.
func environmentArguments(name string) string {
	switch {
	case scan.IsListed(name, "minipage subfigure subtable adjustbox multicols varwidth spacing alignat alignedat IEEEeqnarray otherlanguage column"):
		return "oood"
	case scan.IsListed(name, "wraptable wrapfigure adjustwidth"):
		return "odd"
	case scan.IsListed(name, "table figure sidewaystable sidewaysfigure tcolorbox mdframed aligned gathered frame columns algorithm"):
		return "o"
	}
	return ""
}
