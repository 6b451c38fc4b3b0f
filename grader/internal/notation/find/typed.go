package find

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/vocab"
)

const usualTab = 8

// A typedGrid is one way of reading some lines as a grid.
type typedGrid struct {
	grid   layout.Grid
	lines  []int // the line of each row
	unsure []int // the rows whose cells may be under the wrong title
}

// typedTable reads a table typed as text, whose titles are on the first line.
// Of the ways to cut it into cells, it takes the first that leaves no doubt.
func (f *Found) typedTable(lines []layout.Line) (taken int) {
	if !f.mayBeTitles(lines[0].Text) {
		return 0
	}
	var best gridReading
	try := func(typed typedGrid) bool {
		reading, ok := f.setGrid(typed.grid, 0)
		if !ok {
			if reading, ok = f.tableGrid(typed.grid, 0); !ok {
				return false
			}
		}
		for _, row := range typed.unsure {
			if row < reading.bottom {
				line := lines[typed.lines[row+1]]
				reading.piece.reserve(line.Pos, line.Text)
			}
		}
		if taken == 0 || len(reading.piece.Doubts) == 0 {
			best, taken = reading, typed.lines[reading.bottom]+1
		}
		return len(reading.piece.Doubts) == 0
	}
	delimiters := []string{"|", "\t", "&", ";", ","}
	_ = slices.ContainsFunc(delimiters, func(delimiter string) bool { return try(f.delimited(lines, delimiter)) }) ||
		slices.ContainsFunc(f.tabWidths(lines), func(width int) bool { return try(f.aligned(lines, width)) })
	if taken > 0 {
		f.keepTabular(best.piece, lines[:taken])
		best.keep()
	}
	return taken
}

// mayBeTitles is a quick test that most lines fail: a line of titles is mostly symbols or the names of sets.
func (f *Found) mayBeTitles(text string) bool {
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
	return titles > others && !f.hasItem(text)
}

// bodyLines gives the lines under the titles that may be rows, passing over rules and a few blank lines.
func bodyLines(lines []layout.Line, isRow func(*layout.Line) bool) []int {
	var rows []int
	for i, blanks := 1, 0; i < len(lines) && blanks <= 2 && len(rows) <= MostSteps; i++ {
		switch line := &lines[i]; {
		case line.Section != lines[0].Section || line.Grid != nil || line.Picture != nil:
			return rows
		case line.Blank():
			blanks++
		case layout.IsRule(line.Text):
		case isRow(line):
			rows, blanks = append(rows, i), 0
		default:
			return rows
		}
	}
	return rows
}

// tabWidths lists the usual widths of a tab, first the one that puts more words right under a title.
func (f *Found) tabWidths(lines []layout.Line) []int {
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
	if slices.ContainsFunc(lines, func(line layout.Line) bool { return strings.Contains(line.Text, "\t") }) && under(usualTab/2) > under(usualTab) {
		return []int{usualTab / 2, usualTab}
	}
	return []int{usualTab, usualTab / 2}
}

// holdsTitles reports whether a cell has several titles, as when bars part only ACTION from GOTO.
func (f *Found) holdsTitles(cell string) bool {
	titles := strings.Fields(cell)
	return len(titles) > 1 && !slices.ContainsFunc(titles, func(title string) bool { _, ok := f.title(title); return !ok })
}

func (f *Found) delimited(lines []layout.Line, delimiter string) typedGrid {
	if !strings.Contains(lines[0].Text, delimiter) || delimiter == "|" && slices.ContainsFunc(strings.Split(lines[0].Text, "|"), f.holdsTitles) {
		return typedGrid{}
	}
	typed := typedGrid{lines: append([]int{0}, bodyLines(lines, func(line *layout.Line) bool {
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

// aligned reads a table that only spaces hold together.
func (f *Found) aligned(lines []layout.Line, tabWidth int) typedGrid {
	titles := f.alignedTitles(&lines[0], tabWidth)
	if len(titles) == 0 {
		return typedGrid{}
	}
	var rows []layout.Row
	typed := typedGrid{lines: append([]int{0}, bodyLines(lines, func(line *layout.Line) bool {
		row, ok := f.alignedRow(line, titles, tabWidth)
		if ok {
			rows = append(rows, row)
		}
		return ok
	})...)}
	if len(rows) == 0 {
		return typedGrid{}
	}
	if len(titles) > 1 && titles[0].Left <= rows[0].Name.Right && f.isCorner(titles) {
		titles = titles[1:]
	}
	typed.grid, typed.unsure = layout.Align(lines[0].Pos, titles, rows)
	return typed
}

// alignedTitles gives the titles from the first that is a symbol or names a set.
func (f *Found) alignedTitles(line *layout.Line, tabWidth int) []document.Word {
	var titles []document.Word
	for _, word := range line.Extents(tabWidth) {
		_, isSymbol := f.title(word.Text)
		switch {
		case len(titles) > 0 && strings.HasPrefix(word.Text, "(") && setTitle(titles[len(titles)-1].Text) != 0:
		case len(titles) > 0 || isSymbol || setTitle(word.Text) != 0 || vocab.Of(word.Text).Has(vocab.Action):
			titles = append(titles, word)
		}
	}
	return titles
}

// isCorner reports whether the first title, which stands over the names, is their title.
func (f *Found) isCorner(titles []document.Word) bool {
	first, isSymbol := f.title(titles[0].Text)
	return !isSymbol || slices.ContainsFunc(titles[1:], func(title document.Word) bool {
		symbol, ok := f.title(title.Text)
		return ok && symbol == first
	})
}

func (f *Found) alignedRow(line *layout.Line, titles []document.Word, tabWidth int) (layout.Row, bool) {
	words := line.Extents(tabWidth)
	if len(words) > 1 && vocab.Of(words[0].Text).Has(vocab.State) {
		words = words[1:]
	}
	if len(words) == 0 {
		return layout.Row{}, false
	}
	row := layout.Row{Pos: line.Pos, Name: words[0]}
	if words[0].Left >= titles[0].Left && titles[0].Left > 1 {
		// A second line of the row above, as for the other action of a conflict.
		row.Name = document.Word{}
	} else {
		words = words[1:]
	}
	if remark := slices.IndexFunc(words, func(w document.Word) bool {
		return w.Text == "<-" || w.Text == "←" || w.Text == "<--" || w.Text == "//"
	}); remark > 0 {
		words = words[:remark]
	}
	chunks := layout.Chunks(words)
	for _, chunk := range chunks {
		if whole := layout.Join(chunk); len(chunk) == 2 && len(chunks) > 1 && f.isConflictCell(whole, titles) {
			row.Cells = append(row.Cells, whole)
		} else {
			row.Cells = append(row.Cells, f.cellsOf(chunk)...)
		}
	}
	if len(row.Cells) == 1 && strings.ContainsAny(row.Name.Text, ".)") && f.hasRule(row.Cells[0].Text) {
		return row, false // a numbered production
	}
	if len(row.Cells) > 0 && row.Cells[0].Text == ":" {
		row.Cells = row.Cells[1:]
	}
	prose := slices.ContainsFunc(row.Cells, func(cell document.Word) bool {
		return strings.Count(cell.Text, " ") > 1 && !LooksTechnical(cell.Text) && !f.isEntry(cell.Text)
	})
	return row, !prose && (len(row.Name.Text) < 6 || f.Names(row.Name.Text) || f.headsState(row.Name.Text))
}

// isConflictCell reports whether two actions such as "s3 r1" both stand under one title.
func (f *Found) isConflictCell(text document.Word, titles []document.Word) bool {
	c := f.Read(text.Text)
	acts, _ := c.Cell()
	return len(acts) == 2 && acts[0].Text != acts[1].Text && !acts[0].Bare && !acts[1].Bare && (acts[0].Kind == answer.Reduce || acts[1].Kind == answer.Reduce) &&
		len(slices.DeleteFunc(slices.Clone(titles), func(title document.Word) bool { return title.Left < text.Left-1 || title.Left > text.Right+1 })) == 1
}

func (f *Found) isEntry(text string) bool {
	actions, members := f.Read(text), f.Read(text)
	if _, ok := actions.Cell(); ok {
		return true
	}
	if _, ok := members.Bracketed(); !ok {
		members.List("")
	}
	return members.Done()
}

// cellsOf cuts words that single spaces part into cells, where each is an entry of its own.
func (f *Found) cellsOf(chunk []document.Word) []document.Word {
	whole := layout.Join(chunk)
	if len(chunk) == 1 {
		return chunk
	}
	var cells []document.Word
	c := f.Read(whole.Text)
	start, offset := 0, 0
	for next := 0; next < len(chunk); {
		if _, ok := c.Action(); !ok && !c.EatOne("-_.∅•") {
			return []document.Word{whole}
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
	}
	return cells
}
