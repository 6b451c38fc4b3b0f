package tables

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/sets"
	"lrgrade/grader/internal/notation/vocab"
)

// A typedGrid is one way of reading some lines as a grid.
type typedGrid struct {
	grid   layout.Grid
	lines  []int // the line of each row
	unsure []int // the rows whose cells may be under the wrong title
}

// mayBeTitles is a quick test that most lines fail: a line of titles is mostly symbols or the names of sets.
func (f *reader) mayBeTitles(text string) bool {
	titles, others, sets := 0, 0, false
	for c := f.Read(text); !c.Done() && others <= titles+4; {
		if arrow := c; arrow.AnyArrow() || !f.Names("=") && c.Sees("=") || !f.Names("{") && c.Sees("{") {
			return false
		}
		word := ""
		if _, ok := c.WholeSymbol(); ok {
			titles++
		} else if c.Digits() != "" {
			others++
		} else if word = c.Skip(); len(word) > 2 && vocab.Of(word).Has(vocab.First|vocab.Follow|vocab.Nullable) {
			titles, sets = titles+2, true
		} else if strings.ContainsAny(word, "0123456789") && len(word) <= 3 {
			others += 2
		} else if word != "" && !vocab.Of(word).Has(vocab.Action|vocab.Goto|vocab.State) {
			others++
		}
		if sets && len(word) > 1 && vocab.Of(word).Has(vocab.And|vocab.Artefact) {
			return false // "First and follow sets"
		}
	}
	if sets && others > 1 && !strings.Contains(text, "  ") && !strings.ContainsAny(text, "|\t&;,") {
		return false // a sentence
	}
	return titles > others && !f.HasItem(text)
}

// tabWidths lists the usual widths of a tab, first the one that puts more words right under a title.
func (f *reader) tabWidths(lines []layout.Line) []int {
	lines = lines[:min(len(lines), 8)]
	under := func(width int) (count int) {
		titles := lines[0].Extents(width)
		for i := range lines {
			for _, word := range lines[i].Extents(width) {
				if slices.ContainsFunc(titles, func(title document.Word) bool { return title.Left == word.Left }) {
					count++
				}
			}
		}
		return count
	}
	if slices.ContainsFunc(lines, func(line layout.Line) bool { return strings.Contains(line.Text, "\t") }) && under(layout.UsualTab/2) > under(layout.UsualTab) {
		return []int{layout.UsualTab / 2, layout.UsualTab}
	}
	return []int{layout.UsualTab, layout.UsualTab / 2}
}

// holdsTitles reports whether a cell has several titles, as when bars part only ACTION from GOTO.
func (f *reader) holdsTitles(cell string) bool {
	titles := strings.Fields(cell)
	return len(titles) > 1 && !slices.ContainsFunc(titles, func(title string) bool { _, ok := f.ColumnTitle(title); return !ok })
}

func (f *reader) delimited(lines []layout.Line, delimiter string) typedGrid {
	if !strings.Contains(lines[0].Text, delimiter) || delimiter == "|" && slices.ContainsFunc(strings.Split(lines[0].Text, "|"), f.holdsTitles) {
		return typedGrid{}
	}
	typed := typedGrid{lines: append([]int{0}, layout.BodyLines(lines, func(line *layout.Line) bool {
		return strings.Contains(line.Text, delimiter) || len(strings.TrimSpace(line.Text)) < 4
	})...)}
	for _, i := range typed.lines {
		row := lines[i].Split(delimiter)
		if delimiter == "," || delimiter == ";" {
			row = joinQuoted(row, delimiter)
		}
		if delimiter == "|" && strings.HasPrefix(strings.TrimSpace(lines[0].Text), "|") == (row[0].Text != "") && i > 0 {
			row = matchBorder(row, typed.grid[0])
		}
		typed.grid = append(typed.grid, row)
	}
	return typed
}

// joinQuoted puts together the cells of pasted CSV that were cut inside their quotes.
func joinQuoted(row []document.Cell, delimiter string) []document.Cell {
	var joined []document.Cell
	for _, cell := range row {
		if n := len(joined) - 1; n >= 0 && strings.HasPrefix(joined[n].Text, `"`) && strings.Count(joined[n].Text, `"`) == 1 {
			joined[n].Text += delimiter + cell.Text
		} else {
			joined = append(joined, cell)
		}
	}
	for i := range joined {
		if text := joined[i].Text; len(text) > 2 && text[0] == '"' && text[len(text)-1] == '"' {
			joined[i].Text = text[1 : len(text)-1]
		}
	}
	return joined
}

// matchBorder gives a row the left border that the titles have, when it starts with its name instead.
func matchBorder(row, titles []document.Cell) []document.Cell {
	if row[0].Text != "" && len(titles) > 1 && (titles[1].Text == "" || vocab.Of(titles[1].Text).Has(vocab.State)) {
		return append([]document.Cell{{Pos: row[0].Pos}}, row...)
	}
	return row
}

// typedTable reads a table typed as text, whose titles are on the first line.
// Of the ways to cut it into cells, it takes the first that leaves no doubt.
func (f *reader) typedTable(lines []layout.Line) (ink.Block, bool) {
	if !f.mayBeTitles(lines[0].Text) {
		return ink.Block{}, false
	}
	var best ink.Block
	try := func(typed typedGrid) bool {
		reading, ok := sets.Grid(f.Page, typed.grid, 0)
		if !ok {
			if reading, ok = f.tableGrid(typed.grid, 0); !ok {
				return false
			}
		}
		for _, row := range typed.unsure {
			if row < reading.Bottom {
				line := lines[typed.lines[row+1]]
				reading.Whole.Guess(line.Pos, line.Text)
			}
		}
		if best.Whole == nil || len(reading.Whole.Doubts) == 0 {
			best = reading
			best.Bottom = typed.lines[reading.Bottom]
		}
		return len(reading.Whole.Doubts) == 0
	}
	delimiters := []string{"|", "\t", "&", ";", ","}
	_ = slices.ContainsFunc(delimiters, func(delimiter string) bool { return try(f.delimited(lines, delimiter)) }) ||
		slices.ContainsFunc(f.tabWidths(lines), func(width int) bool { return try(f.aligned(lines, width)) })
	return best, best.Whole != nil
}
