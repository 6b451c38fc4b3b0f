package tables

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/sets"
	"lrgrade/grader/internal/notation/vocab"
)

// longestName is the bytes of a word that may name a row.
const longestName = 5

// An aligner cuts into cells a table that only spaces hold together.
type aligner struct {
	*ink.Page
	tabWidth    int
	turned      bool // the titles are states
	nameless    bool // each title is a set, and the rows need no names
	titles      []document.Word
	corner      document.Word // the title of the states' names, if they have one
	left, right float64       // outside of them, if not 0, text may stand beside the table
}

func (a *aligner) cut(lines []layout.Line) layout.Cut {
	if a.findTitles(a.asTyped(lines[0]).Extents(a.tabWidth)); len(a.titles) == 0 {
		return layout.Cut{}
	}
	var rows []layout.Row
	cut := layout.Body(lines, func(line *layout.Line) bool {
		row, ok := a.row(line)
		if ok {
			rows = append(rows, row)
		}
		return ok
	})
	if len(rows) == 0 {
		return layout.Cut{}
	}
	if standsOverNames := !a.nameless && a.titles[0].Left <= rows[0].Name.Right; standsOverNames && a.opensWithCorner() {
		a.titles = a.titles[1:]
	}
	cut.Align(lines[0].Pos, a.titles, rows)
	return cut
}

// asTyped gives a line its columns back, if a question's label has been taken off its start.
func (a *aligner) asTyped(line layout.Line) *layout.Line {
	for _, above := range slices.Backward(a.Lines) {
		if above.Lead.Text == "" || above.Pos != line.Pos {
			break
		}
		line.Text = strings.Map(asSpace, above.Lead.Text) + line.Text
	}
	return &line
}

func asSpace(r rune) rune {
	if r == '\t' {
		return r
	}
	return ' '
}

// findTitles takes the titles from the first that is a symbol or names a set.
func (a *aligner) findTitles(words []document.Word) {
	const narrowestMargin = 16
	for _, word := range words {
		isSymbol := isSymbolTitle(a.Page, word.Text)
		opens := isSymbol || sets.Title(word.Text) != 0 || vocab.Of(word.Text).Has(vocab.Action)
		if a.turned {
			opens = NamesRow(a.Page, word.Text) || isWord(word.Text) && !vocab.Of(word.Text).Has(vocab.State|vocab.Symbols)
		}
		n := len(a.titles)
		isArgument := n > 0 && strings.HasPrefix(word.Text, "(") && sets.Title(a.titles[n-1].Text) != 0
		if !isArgument && (n > 0 || opens) {
			a.titles = append(a.titles, word)
		} else if n == 0 && vocab.Of(word.Text).Has(vocab.State) {
			a.corner = word
		}
		if isSymbol && !a.turned {
			a.right = word.Right + 1
		}
	}
	if slices.ContainsFunc(a.titles, func(title document.Word) bool { return sets.Title(title.Text) != 0 }) {
		a.right = 0
	}
	a.nameless = len(words) > 1 && !slices.ContainsFunc(words, func(word document.Word) bool { return !sets.IsName(a.Page, word.Text) })
	if len(words) > 0 && words[0].Left >= narrowestMargin {
		a.left = words[0].Left
	}
}

// opensWithCorner reports whether the first title, which stands over the names, is their title.
func (a *aligner) opensWithCorner() bool {
	if len(a.titles) == 1 {
		return false
	}
	first, isSymbol := a.ColumnTitle(a.titles[0].Text)
	return !a.turned && !isSymbol || slices.ContainsFunc(a.titles[1:], func(title document.Word) bool {
		symbol, ok := a.ColumnTitle(title.Text)
		return ok && symbol == first
	})
}

func (a *aligner) row(line *layout.Line) (layout.Row, bool) {
	row := layout.Row{Pos: line.Pos}
	words := line.Extents(a.tabWidth)
	from, to := a.extent(words)
	if from == to || a.nameless && sets.Opens(a.Page, line.Text) {
		return row, false
	}
	row.Beside, words = slices.Concat(words[:from], words[to:]), words[from:to]
	if a.countsRow(words) {
		words = words[1:]
	}
	if vocab.Of(words[0].Text).Has(vocab.State) {
		if words = words[1:]; len(words) == 0 {
			return row, true // the title of the names, on a line of its own
		}
	}
	// A line that begins under the titles goes on from the row above, as for the other action of a conflict.
	if words[0].Left < a.titles[0].Left || a.titles[0].Left <= 1 && !a.nameless {
		row.Name, words = words[0], words[1:]
	}
	if len(words) > 0 && words[0].Text == ":" {
		words = words[1:]
	}
	chunks := layout.Chunks(words)
	for _, chunk := range chunks {
		if len(chunk) == 2 && len(chunks) > 1 && a.isConflictCell(layout.Join(chunk)) {
			row.Cells = append(row.Cells, layout.Join(chunk))
		} else {
			row.Cells = append(row.Cells, a.cellsOf(chunk)...)
		}
	}
	row.Words = words
	isNumbered := strings.ContainsAny(row.Name.Text, ".)") && !a.Names(row.Name.Text)
	isNumberedRule := isNumbered && len(row.Cells) == 1 && a.startsRule(row.Cells[0].Text)
	isNamed := len(row.Name.Text) <= longestName || a.isLongName(row.Name.Text)
	namesColumns := strings.Contains(line.Text, "(under ") || strings.Contains(line.Text, "(sotto ") // and so is a list of entries
	isRow := isNamed && !isNumberedRule && !namesColumns
	return row, isRow && !slices.ContainsFunc(row.Cells, a.isProse)
}

// countsRow reports whether a line opens with a number of its own, to the left of the name that stands under the corner.
func (a *aligner) countsRow(words []document.Word) bool {
	if len(words) < 2 || words[0].Right >= a.corner.Left {
		return false
	}
	isUnderCorner := words[1].Right > a.corner.Left && words[1].Left < a.corner.Right
	return isUnderCorner && isNumber(a.Page, words[0].Text) && NamesRow(a.Page, words[1].Text)
}

func (a *aligner) startsRule(text string) bool {
	c := a.Read(text)
	return c.StartsRule()
}

// extent gives the words of a line that are the table's: not what stands in a wide margin, nor a remark.
func (a *aligner) extent(words []document.Word) (from, to int) {
	for _, chunk := range layout.Chunks(words) {
		phrase := layout.Join(chunk)
		isName := a.Names(phrase.Text) || isWord(phrase.Text) && len(phrase.Text) <= longestName
		isHead := isName && to+len(chunk) < len(words)
		switch {
		case phrase.Right < a.left && (isHead || NamesRow(a.Page, phrase.Text)):
			from = to
		case phrase.Right < a.left:
			from = to + len(chunk)
		case a.right > 0 && phrase.Left > a.right && !a.isEntry(phrase.Text):
			return from, to
		}
		for _, word := range chunk {
			if to > from+1 && slices.Contains([]string{"<-", "←", "<--", "//"}, word.Text) {
				return from, to
			}
			to++
		}
	}
	return from, to
}

func (a *aligner) isProse(cell document.Word) bool {
	if strings.Count(cell.Text, " ") < 2 || a.isEntry(cell.Text) {
		return false
	}
	look := ink.Glance(ink.Tokens(nil, a.Lexicon, cell.Text))
	if numbers := numbersIn(cell.Text); numbers > 1 && look.Count(ink.Word) < 2*numbers {
		return false // a conflict, in whatever words
	}
	return look.Count(ink.Word) >= look.Count(ink.State, ink.Action, ink.Arrow, ink.Brace, ink.End)
}

// isConflictCell reports whether two actions such as "s3 r1" both stand under one title.
func (a *aligner) isConflictCell(text document.Word) bool {
	c := a.Read(text.Text)
	acts, _ := c.Cell()
	if len(acts) != 2 || slices.ContainsFunc(acts, func(act lex.Act) bool { return act.Bare }) {
		return false
	}
	over := slices.DeleteFunc(slices.Clone(a.titles), func(title document.Word) bool { return title.Left < text.Left-1 || title.Left > text.Right+1 })
	clash := acts[0].Text != acts[1].Text && (acts[0].Kind == answer.Reduce || acts[1].Kind == answer.Reduce)
	return clash && len(over) == 1
}

// isEntry reports whether a text is actions, or symbols as a right side or a set has them.
func (a *aligner) isEntry(text string) bool {
	actions, members := a.Read(text), a.Read(text)
	if _, ok := actions.Cell(); ok {
		return true
	}
	if _, ok := members.Bracketed(); !ok {
		members.List("")
	}
	return members.Done()
}

// cellsOf cuts words that single spaces part into cells, where each is an entry of its own.
func (a *aligner) cellsOf(chunk []document.Word) []document.Word {
	isComplete := func(word document.Word) bool {
		return strings.ContainsAny(word.Text, "0123456789") && !strings.ContainsAny(word.Text, "/,;{}(")
	}
	if len(chunk) == 1 || !slices.ContainsFunc(chunk, func(word document.Word) bool { return !isComplete(word) }) {
		return chunk
	}
	isOther := func(word document.Word) bool { c := a.Read(word.Text); _, ok := c.Cell(); return !ok }
	if len(chunk) == len(a.titles) && !slices.ContainsFunc(chunk, isOther) {
		return chunk
	}
	var cells []document.Word
	c := a.Read(layout.Join(chunk).Text)
	start, offset := 0, 0
	for next := 0; next < len(chunk); {
		if _, ok := c.Action(); !ok && !c.EatOne("-_.∅•+") {
			return []document.Word{layout.Join(chunk)}
		}
		if c.EatAll(")]*"); c.EatOne("/,;") {
			continue
		}
		for ; next < len(chunk) && offset < c.At; next++ {
			offset += len(chunk[next].Text) + 1
		}
		if next > start {
			cells, start = append(cells, layout.Join(chunk[start:next])), next
		}
		c.At = max(c.At, min(offset, len(c.Text)))
	}
	return cells
}

// isLongName reports whether a text is a symbol, a state's heading or, under symbols, the title of a row of sets.
func (a *aligner) isLongName(text string) bool {
	isFunction := a.right > 0 && sets.Title(text) != 0
	return isFunction || a.Names(text) || a.HeadsState(text)
}
