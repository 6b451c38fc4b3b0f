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
	case name == "tikzpicture":
		t.tikz(body, begin.line)
	case isListed(name, drawingEnvironments):
		t.picture(name, begin.line)
	case name == "comment":
	default:
		t.otherEnvironment(name, begin.line, body)
	}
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
	lines := t.capture(func() { t.renderIn(displayMode, body) })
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

func (t *tex) table(body tokens, maths bool) {
	outer := t.texMode
	t.maths = maths
	g := grid{page: t.page}
	for _, row := range body.split(isRowEnd) {
		skipLineSpacing(&row)
		t.tableRow(&g, row)
	}
	t.texMode = outer
	if len(g.covered) == 1 {
		t.stack(g.contents)
	} else {
		g.finish()
	}
}

func isRowEnd(t token) bool {
	return t.kind == commandToken && (t.text == `\` || t.text == "tabularnewline" || t.text == "cr")
}

func (t *tex) tableRow(g *grid, row tokens) {
	if at := row.find(func(t token) bool { return t.isCommand("caption") }); at >= 0 {
		t.renderIn(texMode{joined: true}, row)
		return
	}
	cells := row.split(func(t token) bool { return t.is("&") })
	line := 0
	if len(row) > 0 {
		line = row[len(row)-1].line
	}
	if at := row.find(func(t token) bool { return t.is("&") }); at >= 0 {
		line = row[at].line
	}
	for _, cell := range cells {
		columns := columnSpan(&cell)
		content := t.blocksOf(cell)
		if len(content) > 0 {
			line = content[0].Pos.Line
		} else if len(cells) == 1 {
			return // only rules
		}
		g.add(content, line, columns, 1)
	}
	g.endRow()
}

// columnSpan gives the columns that a cell adds. The cells under \SetCell and
// \Block are written out by the author, so those two are only dropped.
func columnSpan(cell *tokens) int {
	at := cell.find(func(t token) bool {
		return t.isCommand("multicolumn") || t.isCommand("SetCell") || t.isCommand("Block")
	})
	if at < 0 {
		return 1
	}
	rest := (*cell)[at+1:]
	if (*cell)[at].text == "multicolumn" {
		columns := number(rest.argument().String(), 1)
		rest.argument()
		*cell = rest
		return columns
	}
	rest.option()
	rest.argument()
	*cell = rest
	return 1
}

// A texList is an open list environment.
type texList struct {
	counter
	name string
}

func (t *tex) list(name string, body tokens) {
	list := texList{name: name}
	settings := body.setting()
	switch {
	case isListed(name, enumEnvironments):
		list.counter = t.enumeration(settings)
	case name == "parts":
		list.counter = counterLike("(a)")
	case name == "subparts":
		list.counter = counterLike("i.")
	}
	t.lists = append(t.lists, list)
	t.endLine()
	t.render(body)
	t.endLine()
	t.resumeAt = t.lists[len(t.lists)-1].last
	t.lists = t.lists[:len(t.lists)-1]
}

// enumeration reads the settings of the enumerate and enumitem packages.
func (t *tex) enumeration(settings tokens) counter {
	depth := 0
	for _, list := range t.lists {
		if isListed(list.name, enumEnvironments) {
			depth++
		}
	}
	c := counterLike([...]string{"1.", "(a)", "i.", "A."}[depth%4])
	if label, ok := settings.value("label"); ok {
		c = counterLike(t.text(sampleLabel(label)))
	} else if sample := settings.String(); sample != "" && len(sample) < 16 && !strings.Contains(sample, "=") && !isListed(sample, "resume nosep noitemsep") {
		c = counterLike(t.text(settings))
	}
	if start, ok := settings.value("start"); ok {
		c.last = number(start.String(), 1) - 1
	} else if strings.Contains(settings.String(), "resume") {
		c.last = t.resumeAt
	}
	return c
}

// sampleLabel turns a pattern such as (\alph*) into its first label, (a).
func sampleLabel(pattern tokens) tokens {
	sample := slices.Clone(pattern)
	for i, t := range sample {
		if style := slices.Index([]string{"arabic", "alph", "Alph", "roman", "Roman"}, t.text); style >= 0 && t.kind == commandToken {
			sample[i] = token{text: counterStyles[style : style+1]}
		} else if t.is("*") {
			sample[i] = token{kind: closeToken}
		}
	}
	return sample
}

func (t *tex) item(use token, rest *tokens) {
	indent := t.indent
	t.endLine()
	t.indent = indent
	if use.text == "alt" {
		t.write("|", use.line)
	} else if label, ok := rest.option(); ok {
		t.itemLabel(t.text(label), use.line)
	} else if len(t.lists) > 0 {
		t.write(t.lists[len(t.lists)-1].next(), use.line)
	}
	t.space()
	*rest = rest.trimmed()
}

func (t *tex) itemLabel(label string, line int) {
	switch {
	case hasArrow(label) && label != "→" && label != "⇒": // an item that LaTeX takes for a label
		t.write("["+label+"]", line)
	case !isListed(label, "• - -- * → ⇒"):
		t.write(label, line)
	}
}

func (t *tex) setCounter(use token, name string, value int) {
	var last *int
	switch {
	case name == "question":
		last = &t.questions
	case strings.HasPrefix(name, "enum") && len(t.lists) > 0:
		last = &t.lists[len(t.lists)-1].last
	default:
		return
	}
	if use.text == "addtocounter" {
		value += *last
	}
	*last = value
}
