package tables

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/sets"
	"lrgrade/grader/internal/notation/vocab"
)

// Typed reads a table typed as text, whose titles are on the first line.
// Of the ways to cut it into cells, it takes the first that leaves no doubt.
func Typed(page *ink.Page, lines []layout.Line) (ink.Block, bool) {
	if block, ok := stateByState(page, lines); ok {
		return block, true
	}
	if plain := layout.Unlined(lines); len(plain) > 1 {
		return anyTyped(page, plain)
	}
	if inner := layout.Unframed(lines); inner != nil {
		if block, ok := anyTyped(page, inner); ok && block.Whole.Doubts == nil {
			return block, true
		}
	}
	return anyTyped(page, lines)
}

// anyTyped prefers the usual ways to part cells, unless another reads further or with fewer doubts.
func anyTyped(page *ink.Page, lines []layout.Line) (best ink.Block, found bool) {
	if best, found = plainlyTyped(page, lines); found && best.Whole.Doubts == nil && !strings.ContainsAny(lines[0].Text, `"'[`) {
		return best, true
	}
	for _, cut := range decoratedCuts(page, lines) {
		block, ok := readCut(page, cut)
		if !ok {
			continue
		}
		block = block.In(cut, lines)
		if !found || cmp.Or(block.Bottom-best.Bottom, len(best.Whole.Doubts)-len(block.Whole.Doubts)) > 0 {
			return block, true
		}
	}
	return best, found
}

func plainlyTyped(page *ink.Page, lines []layout.Line) (best ink.Block, found bool) {
	turned := countsStates(page, &lines[0])
	if turned {
		if block, ok := withKey(page, lines); ok {
			return block, true
		}
	}
	turned = turned || namesStates(page, lines)
	if !turned && !mayBeTitles(page, lines[0].Text) {
		return best, false
	}
	settles := func(cut layout.Cut) bool {
		block, ok := readCut(page, cut)
		isDelimited := cut.Beside == nil // and so a guess is about a cell, and not about the cut
		isSure := ok && !slices.ContainsFunc(block.Whole.Doubts, func(d answer.Doubt) bool { return !d.IfWrong || !isDelimited })
		if isSure || ok && !found {
			best, found = block.In(cut, lines), true
		}
		return isSure
	}
	for _, delimiter := range [...]string{"|", "\t", "&", ";", ",", ":"} {
		if isDelimiter(page, lines[0].Text, delimiter) && settles(layout.Delimited(lines, delimiter)) {
			return best, true
		}
	}
	for _, width := range layout.TabWidths(lines) {
		if a := (aligner{Page: page, tabWidth: width, turned: turned}); settles(a.cut(lines)) {
			break
		}
	}
	return best, found
}

func readCut(page *ink.Page, cut layout.Cut) (block ink.Block, ok bool) {
	if len(cut.Grid) < 2 {
		return block, false
	}
	// The rows of sets have no numbers to show that they go on after a break.
	if block, ok = sets.Grid(page, cut.Unbroken(), 0); !ok {
		block, ok = Grid(page, cut.Grid, 0)
	}
	if !ok {
		turned := cut.Unbroken().Transposed()
		if block, ok = Grid(page, turned, 0); !ok && namesNonterminals(page, cut.Grid[0]) {
			block, ok = sets.Grid(page, turned, 0)
		}
		block.Region = layout.Region{Bottom: block.Right, Right: block.Bottom}
		ok = ok && block.Bottom < len(cut.Unbroken()) // or the titles were shifted past the last line
	}
	for _, row := range cut.Unsure {
		if ok && row <= block.Bottom {
			block.Whole.Guess(cut.Grid[row][0].Pos, layout.RowText(cut.Grid[row]))
		}
	}
	return block, ok
}

// namesNonterminals reports whether the titles after the corner are nonterminals.
func namesNonterminals(page *ink.Page, titles []document.Cell) bool {
	return len(titles) > 2 && !slices.ContainsFunc(titles[1:], func(title document.Cell) bool {
		symbol, _ := page.Lone(title.Text)
		return title.Text != "" && !page.IsNonterminal(symbol)
	})
}

// countsStates reports whether a line ends with states counted up from the first, as over a table on its side.
func countsStates(page *ink.Page, line *layout.Line) bool {
	const fewest = 4
	if !strings.Contains(line.Text, "3") || strings.ContainsAny(line.Text, "→>{=") {
		return false
	}
	count, next := 0, 0
	for _, word := range strings.FieldsFunc(line.Text, func(r rune) bool { return strings.ContainsRune(" \t|;,&", r) }) {
		label, ok := rowLabel(page.Read(word))
		number, _ := strconv.Atoi(string(label.Key))
		isNext := number == next || count == 0 && number == 1
		switch {
		case ok && isNext:
			count, next = count+1, number+1
		case ok || count > 0:
			return false
		}
	}
	return count >= fewest
}

// namesStates reports whether a line is a few short names in columns, over lines that each open with a symbol.
func namesStates(page *ink.Page, lines []layout.Line) bool {
	const fewest, sample = 4, 4
	if len(lines) <= sample || !hasColumns(lines[0].Text) {
		return false
	}
	for _, line := range lines[1:sample] {
		c := page.Read(strings.TrimLeft(line.Text, " |"))
		if _, isSymbol := c.WholeSymbol(); !isSymbol && !layout.IsRule(line.Text) || c.AnyArrow() {
			return false
		}
	}
	words := lines[0].Extents(layout.UsualTab)
	isOther := func(word document.Word) bool {
		return len(word.Text) > longestName || !isWord(word.Text) && !isNumber(page, word.Text)
	}
	return len(words) >= fewest && !slices.ContainsFunc(words[1:], isOther) && !mayBeTitles(page, lines[0].Text)
}

func hasColumns(text string) bool {
	return strings.Contains(text, "  ") || strings.ContainsAny(text, "|\t")
}

// mayBeTitles is a quick test that most lines fail: a line of titles is mostly symbols or the names of sets.
func mayBeTitles(page *ink.Page, text string) bool {
	if first, _, _ := strings.Cut(strings.TrimSpace(text), " "); isNumber(page, first) {
		return false
	}
	titles, others, ofSets := 0, 0, false
	for c := page.Read(text); !c.Done() && others <= titles+4; {
		states := c.Sees("={") && !page.Names(c.Rest()[:1])
		if arrow := c; states || arrow.AnyArrow() {
			return false
		}
		if _, ok := c.WholeSymbol(); ok {
			titles++
			continue
		}
		isDigits := c.Sees("0123456789")
		word := c.Skip()
		switch sense := vocab.Of(word); {
		case len(word) > 2 && sense.Has(vocab.First|vocab.Follow|vocab.Nullable):
			titles, ofSets = titles+2, true
		case ofSets && len(word) > 1 && sense.Has(vocab.And|vocab.Artefact):
			return false // "First and follow sets"
		case len(word) > 3 && sense.Has(vocab.Shift|vocab.Reduce) && c.Sees("0123456789"):
			return false // an entry, where digits are terminals
		case len(word) <= 3 && strings.ContainsAny(word, "0123456789"):
			others += 2
		case leadsToSymbol(word) && strings.ContainsAny(text, "|\t"):
		case isDigits, word != "" && !sense.Has(vocab.Action|vocab.Goto|vocab.State):
			others++
		}
	}
	isParted := hasColumns(text) || strings.ContainsAny(text, "&;,")
	isSentence := ofSets && others > 1 && !isParted
	return titles > others && !isSentence && !page.HasItem(text)
}

// isDelimiter reports whether a sign parts the titles. Bars may part only ACTION from GOTO.
func isDelimiter(page *ink.Page, titles, sign string) bool {
	holdsSeveral := func(cell string) bool {
		words := strings.Fields(cell)
		return len(words) > 1 && !slices.ContainsFunc(words, func(word string) bool { return !isSymbolTitle(page, word) })
	}
	if sign == ":" {
		return strings.Count(titles, " : ") > 2
	}
	return strings.Contains(titles, sign) && (sign != "|" || !slices.ContainsFunc(strings.Split(titles, "|"), holdsSeveral))
}

func isSymbolTitle(page *ink.Page, text string) bool {
	_, ok := page.ColumnTitle(text)
	return ok
}
