package outline

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/grader/internal/rubric"
)

func changesGrammar(q *rubric.Question) bool {
	return q.Kind != rubric.Augment && q.Kind != rubric.Table && ledger.ShapeOf(q).Has(ledger.Rules)
}

// fileCue reads a column's title, or an id among the words of a file's name: "1b.png", "s001_es2.txt".
func (o *Outliner) fileCue(file File, files int) *cue {
	c := &cue{isFile: true, isTitle: true, isColumn: file.Title != "" && files > 1}
	title := lex.Fold(file.Title)
	if title == "" && files > 1 {
		title = o.idInName(file.Name)
	}
	c.labels = readLabels(title, true, o.ids)
	if len(c.labels) > 0 {
		title = c.labels[0].rest
	}
	for i := range c.labels {
		c.labels[i].end = 0 // the title is no line of the file
	}
	c.quoted = o.given.prefix(title).places
	c.readTitle(ink.Tokens(nil, o.grammars.all, title))
	return c
}

func (o *Outliner) idInName(name string) string {
	base := path.Base(name)
	words := strings.FieldsFunc(strings.TrimSuffix(base, path.Ext(base)), func(r rune) bool { return strings.ContainsRune("_ -", r) })
	for _, word := range slices.Backward(words) {
		if l, ok := o.firmID(word); ok && l.rest == "" {
			return word
		}
	}
	return ""
}

// firmID reads a label that can hardly be anything but the id of an exercise or a question.
func (o *Outliner) firmID(text string) (label, bool) {
	for _, l := range readLabels(text, false, o.ids) {
		if l.firmness() == firm && slices.ContainsFunc(o.places, func(at place) bool { return at.isNamedBy(l) }) {
			return l, true
		}
	}
	return label{}, false
}

// IsLabelled reports whether a line opens with the id of an exercise or a question.
func (o *Outliner) IsLabelled(text string) bool {
	_, ok := o.firmID(lex.Fold(text))
	return ok
}

// IsWholeID reports whether a text is a question's id of several parts, which nothing else looks like.
func (o *Outliner) IsWholeID(text string) bool {
	l, ok := o.firmID(text)
	return ok && len(l.parts) > 1 && l.rest == ""
}

// questionInName gives the id of the question that a file's name has in it, if any.
func (o *Outliner) questionInName(name string) string {
	l, ok := o.firmID(o.idInName(name))
	at := slices.IndexFunc(o.places, func(at place) bool { return ok && at.isCalled(l) })
	if at < 0 {
		return ""
	}
	return o.places[at].section
}

var innerLabel = regexp.MustCompile(` \d+\.?[a-z]\)`)

// mayHoldInnerLabel is a quick test that most lines fail: a bracket closes a letter that follows a number.
func mayHoldInnerLabel(text string) bool {
	for i := 2; i < len(text); i++ {
		if text[i] == ')' && strings.IndexByte("0123456789.", text[i-2]) >= 0 {
			return true
		}
	}
	return false
}

// cutAtLabels appends a line for each answer of "1a) yes 1b) no", and parts a spreadsheet at the rows that begin with an id.
func (o *Outliner) cutAtLabels(lines []layout.Line, l layout.Line) []layout.Line {
	if l.Grid != nil {
		return append(lines, o.cutGrid(l)...)
	}
	if !mayHoldInnerLabel(l.Text) {
		return append(lines, l)
	}
	if _, labelled := o.firmID(l.Text); !labelled {
		return append(lines, l)
	}
	whole, start := l.Text, 0
	for _, found := range innerLabel.FindAllStringIndex(whole, len(o.places)) {
		before := whole[start:found[0]]
		_, isID := o.firmID(whole[found[0]:])
		if isID && strings.Count(before, "(") <= strings.Count(before, ")") {
			lines = append(lines, layout.Line{Pos: l.Pos, Text: before, Heading: l.Heading})
			start, l.Words = found[0]+1, nil
		}
	}
	l.Text = whole[start:]
	return append(lines, l)
}

func (o *Outliner) cutGrid(l layout.Line) []layout.Line {
	var lines []layout.Line
	start := 0
	for i, row := range l.Grid {
		first := slices.IndexFunc(row, func(cell document.Cell) bool { return cell.Text != "" })
		if first < 0 {
			continue
		}
		if id, ok := o.firmID(row[first].Text); ok {
			if i > start {
				lines = append(lines, layout.Line{Pos: l.Pos, Grid: l.Grid[start:i:i]})
			}
			lines = append(lines, layout.Line{Pos: row[first].Pos, Text: row[first].Text[:id.end], Heading: true})
			row[first].Text, start = id.rest, i
		}
		for n := range row {
			row[n].Text = o.withoutGiven(row[n].Text)
		}
	}
	return append(lines, layout.Line{Pos: l.Pos, Grid: l.Grid[start:]})
}

func (o *Outliner) withoutGiven(cell string) string {
	if len(cell) < givenKey {
		return cell
	}
	lines := strings.Split(cell, "\n")
	for i, text := range lines {
		lines[i] = text[o.given.prefix(text).end:]
	}
	return strings.TrimSpace(strings.Join(lines, "\n"))
}

// mentionedIn gives the question whose id stands somewhere in a title, as in "Tabella [2a]", if just one does.
func (o *Outliner) mentionedIn(title string) []int {
	var places []int
	for _, word := range strings.Fields(title) {
		l, ok := o.firmID(strings.Trim(word, "([])"))
		if at := slices.IndexFunc(o.places, func(at place) bool { return ok && at.isCalled(l) }); at >= 0 {
			places = append(places, at)
		}
	}
	if len(places) != 1 {
		return nil
	}
	return places
}

// takeFurtherIDs makes the "e 1b" of "1a e 1b" part of the label.
func (o *Outliner) takeFurtherIDs(l *label) {
	for c := lex.Plain(l.rest); c.Keyword(vocab.And) || c.EatOne(",+&/"); c = lex.Plain(l.rest) {
		more, ok := o.firmID(c.Rest())
		if !ok {
			return
		}
		l.end, l.rest, l.usual = l.end+len(l.rest)-len(more.rest), more.rest, true
	}
}

// replyMark gives the length of the "R:" that opens an answer, where R is no symbol, or of the "Sol:" before its first state.
func (o *Outliner) replyMark(text string) int {
	c := lex.Plain(text)
	if c.Eat("R: ") && !o.grammars.all.Names("R") && !c.Done() {
		return c.At
	}
	word := c.Letters()
	if isMark := len(word) > 2 && c.EatAll(":.-") && vocab.Of(word).Has(vocab.Question); isMark && o.grammars.all.HeadsState(c.Rest()) {
		return c.At
	}
	return 0
}

var smallQ = regexp.MustCompile(`\bq\d+\b`)

// withCapitalQs makes headings of "q1", "q2" and so on where each opens a line and is never written again, as a state's name would be.
func (o *Outliner) withCapitalQs(files []File) []File {
	const several = 3
	seen := map[string]bool{}
	for _, file := range files {
		for _, line := range file.Lines {
			if !strings.Contains(line.Text, "q") {
				continue
			}
			for _, at := range smallQ.FindAllStringIndex(line.Text, -1) {
				name := line.Text[at[0]:at[1]]
				if at[0] > 0 || seen[name] || !o.IsLabelled("Q"+name[1:]) {
					return files
				}
				seen[name] = true
			}
		}
	}
	if len(seen) < several {
		return files
	}
	files = slices.Clone(files)
	for i := range files {
		files[i].Lines = slices.Clone(files[i].Lines)
		for n := range files[i].Lines {
			if line := &files[i].Lines[n]; smallQ.MatchString(line.Text) {
				line.Text = "Q" + line.Text[1:]
			}
		}
	}
	return files
}
