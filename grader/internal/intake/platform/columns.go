package platform

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

// Moodle exports each pair of spaces in a plain-text box as a hard space and a
// space, and drops the odd one after them. The columns of a table then drift,
// and an entry can come to stand under its neighbour's title.
const pairOfSpaces = "\u00a0 "

// withColumns puts tabs between the cells of each table that lined up before
// the export, if there is just one way in which it can have.
func withColumns(text string) string {
	if !strings.Contains(text, pairOfSpaces) {
		return text
	}
	lines := strings.Split(text, "\n")
	search := 1 << 18 // the steps left for this answer
	for start := 0; start < len(lines); start++ {
		var rows [][]word
		for _, line := range lines[start:] {
			if !strings.Contains(line, pairOfSpaces) || len(rows) == 0 && isBanner(line) {
				break
			}
			rows = append(rows, wordsOf(line))
		}
		const fewestRows = 3
		if len(rows) >= fewestRows {
			if cells := lineUp(rows, &search); cells != nil {
				copy(lines[start:], strings.Split(tabbed(cells), "\n"))
			}
		}
		start += len(rows)
	}
	return strings.Join(lines, "\n")
}

// isBanner recognises the line over the titles that names the two halves of a table.
func isBanner(line string) bool { return titleOf(line).is("action goto", "azione goto", "azioni goto") }

// A word is the text between two gaps, with where it starts if no space was lost.
type word struct {
	text     string
	start    int
	afterGap bool // so it may have started one further right
}

var gaps = regexp.MustCompile("(\u00a0 )+")

func wordsOf(line string) (words []word) {
	at, widths := 0, gaps.FindAllString(line, -1)
	for i, text := range gaps.Split(line, -1) {
		if text != "" {
			words = append(words, word{text, at, i > 0})
		}
		if at += utf8.RuneCountInString(text); i < len(widths) {
			at += utf8.RuneCountInString(widths[i])
		}
	}
	return words
}

// lineUp tries every way in which the first row can have lost spaces, and gives
// the cells if all those under which the other rows line up agree on them.
func lineUp(rows [][]word, search *int) (cells [][]string) {
	const fewestColumns, mostColumns = 2, 16
	titles := rows[0]
	if len(titles) < fewestColumns || len(titles) > mostColumns {
		return nil
	}
	if titles[0].afterGap {
		titles = append([]word{{}}, titles...) // the corner is empty
	}
	starts := make([]int, len(titles))
	for lost := range 1 << (len(titles) - 1) {
		shift := 0
		for i, title := range titles[1:] {
			shift += lost >> i & 1
			starts[i+1] = title.start + shift
		}
		under := placeAll(rows[1:], starts, search)
		disputed := cells != nil && under != nil && !slices.EqualFunc(cells, under, slices.Equal)
		if disputed || *search < 0 {
			return nil
		}
		if under != nil {
			cells = under
		}
	}
	if cells == nil {
		return nil
	}
	header := make([]string, len(titles))
	for i, title := range titles {
		header[i] = title.text
	}
	return append([][]string{header}, cells...)
}

// placeAll puts each word under the title that starts where it does. It gives nil if one has none.
func placeAll(rows [][]word, starts []int, search *int) (cells [][]string) {
	for _, words := range rows {
		*search--
		row, shift := make([]string, len(starts)), 0
		for _, w := range words {
			column, found := slices.BinarySearch(starts, w.start+shift)
			if !found && w.afterGap {
				shift++
				column, found = slices.BinarySearch(starts, w.start+shift)
			}
			overlaps := column+1 < len(starts) && starts[column]+utf8.RuneCountInString(w.text) > starts[column+1]
			if !found || overlaps {
				return nil
			}
			row[column] = w.text
		}
		cells = append(cells, row)
	}
	return cells
}
