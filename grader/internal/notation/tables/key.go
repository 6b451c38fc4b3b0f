package tables

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
)

// withKey reads a table whose columns are numbered, with a key just below that gives each its symbol.
func withKey(page *ink.Page, lines []layout.Line) (ink.Block, bool) {
	at := strings.IndexAny(lines[0].Text, "|\t;")
	if at < 0 {
		return ink.Block{}, false
	}
	cut := layout.Delimited(lines, lines[0].Text[at:at+1])
	cut.Grid = cut.Unbroken()
	titles := map[string]int{}
	for index, title := range cut.Grid[0] {
		if digitsIn(title.Text) > 0 {
			titles[title.Text] = index
		}
	}
	bottom := cut.Lines[len(cut.Grid)-1]
	for idle := 0; len(titles) > 0; {
		const mostIdle = 3 // lines that give no symbol, such as "where"
		if bottom++; bottom == len(lines) || lines[bottom].Section != lines[0].Section || idle > mostIdle {
			return ink.Block{}, false
		}
		meanings := keyIn(page, lines[bottom].Text, titles)
		if len(meanings) == 0 && digitsIn(lines[bottom].Text) > 0 {
			return ink.Block{}, false
		} else if len(meanings) == 0 {
			idle++
		}
		for title, symbol := range meanings {
			cut.Grid[0][titles[title]].Text = symbol
			delete(titles, title)
		}
	}
	block, ok := Grid(page, cut.Grid, 0)
	if !ok || block.Bottom != len(cut.Grid)-1 {
		return ink.Block{}, false
	}
	block.Own, block.Bottom = slices.Clone(lines[:bottom+1]), bottom
	return block, true
}

// keyIn gives for each title in a line the last symbol before the next one.
func keyIn(page *ink.Page, text string, titles map[string]int) map[string]string {
	meanings, title := map[string]string{}, ""
	for word := range strings.FieldsSeq(strings.ReplaceAll(text, "=", " = ")) {
		if !isSymbolTitle(page, word) {
			word = strings.TrimRight(word, ",;:.")
		}
		if _, isTitle := titles[word]; isTitle {
			title = word
		} else if title != "" && isSymbolTitle(page, word) {
			meanings[title] = word
		}
	}
	return meanings
}
