package tables

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/lr"
)

// decoratedCuts gives the ways to cut a table in some source language into cells, if the first line could be its titles.
// Whatever stands between each title and the next is taken to part the cells.
func decoratedCuts(page *ink.Page, lines []layout.Line) (cuts []layout.Cut) {
	text := lines[0].Text
	if len(lines) < 3 || digitsIn(text) > 0 {
		return nil
	}
	if cut, ok := cellALine(page, lines); ok {
		return []layout.Cut{cut}
	}
	joint, titles := jointOf(page, text)
	if titles == nil {
		return nil
	}
	for _, delimiter := range slices.Compact([]string{joint, strings.Trim(joint, wrapping), "||", "|", ","}) {
		if cut, ok := cutAt(page, lines, titles, delimiter); ok {
			cuts = append(cuts, cut)
		}
	}
	if cuts == nil {
		if cut, ok := cutAt(page, lines, titles, jointOfRows(lines[1:], len(titles))); ok {
			cuts = append(cuts, cut)
		}
	}
	return cuts
}

// jointOfRows gives the longest text without a number that the first rows each have often enough to part their cells.
func jointOfRows(lines []layout.Line, width int) (joint string) {
	const sample = 4
	var rows []string
	for _, line := range lines[:min(len(lines), sample)] {
		if digitsIn(line.Text) > 0 && len(line.Text) < 2*longestJoint*width {
			rows = append(rows, line.Text)
		}
	}
	if len(rows) < 2 {
		return ""
	}
	for from := range len(rows[0]) {
		for to := from + len(joint) + 1; to <= min(from+longestJoint, len(rows[0])); to++ {
			text := rows[0][from:to]
			if digitsIn(text) > 0 || slices.ContainsFunc(rows, func(row string) bool { return strings.Count(row, text) < width }) {
				break
			}
			joint = text
		}
	}
	return strings.TrimSpace(joint)
}

// wrapping is what may stand round a cell's text without being part of it.
const wrapping = " \t\"'`"

// jointOf finds a run of different symbols with the same text between each and the next.
func jointOf(page *ink.Page, text string) (joint string, titles []string) {
	const longest = 400
	if hasCapital := strings.ToLower(text) != text; len(text) > longest || !hasCapital && !hasEndMarker(text) {
		return "", nil
	}
	for c := page.Read(text); !c.Done(); {
		if _, ok := c.WholeSymbol(); !ok {
			c.Skip()
			continue
		}
		// A symbol in quotes is read with them.
		end := len(strings.TrimRight(text[:c.At], `"'`))
		for next := page.Read(text[end:min(len(text), end+longestJoint)]); !next.Done(); next.Rune() {
			between := strings.TrimSpace(next.Text[:next.At])
			if run := titlesAt(page, text, between); len(run) > len(titles) {
				joint, titles = between, run
			}
		}
		if titles != nil {
			break
		}
	}
	return joint, titles
}

const longestJoint = 24

// titlesAt gives the symbols of a line that a joint parts, if there are enough and they run to its end.
func titlesAt(page *ink.Page, text, joint string) (titles []string) {
	const fewest = 3
	parts := strings.Fields(text)
	if joint != "" {
		parts = strings.Split(text, joint)
	}
	for i, part := range parts {
		title := strings.Trim(part, wrapping)
		if i == len(parts)-1 && !isSymbolTitle(page, title) {
			title = leadingSymbol(page, title)
		} else if i == 0 && !isSymbolTitle(page, title) {
			title = title[strings.LastIndexAny(title, wrapping+"[({>")+1:]
		}
		if isSymbolTitle(page, title) && !slices.Contains(titles, title) {
			titles = append(titles, title)
		} else if titles != nil && i < len(parts)-1 {
			return nil
		}
	}
	if len(titles) < fewest || !headWholePart(page, titles) {
		return nil
	}
	return titles
}

// headWholePart reports whether some titles have the end marker, as those of ACTION do, or are all nonterminals.
func headWholePart(page *ink.Page, titles []string) bool {
	ends, terminals := false, false
	for _, title := range titles {
		symbol, _ := page.ColumnTitle(title)
		ends, terminals = ends || symbol == lr.End, terminals || !page.IsNonterminal(symbol)
	}
	return ends || !terminals
}

// leadingSymbol gives the symbol that a text opens with, if the rest could be what closes a row.
func leadingSymbol(page *ink.Page, text string) string {
	c := page.Read(text)
	if _, ok := c.WholeSymbol(); !ok || text == "*/" {
		return ""
	}
	return text[:c.At]
}

// cutAt cuts the rows under some titles. Each must have its name and as many cells as there are titles.
func cutAt(page *ink.Page, lines []layout.Line, titles []string, delimiter string) (layout.Cut, bool) {
	if delimiter == "" {
		return layout.Cut{}, false
	}
	rows, name := map[*layout.Line][]string{}, ""
	cut := layout.Body(lines, func(line *layout.Line) bool {
		text := line.Text
		if name != "" {
			text = name + strings.TrimPrefix(text, "|")
		}
		if name = ""; NamesRow(page, strings.Trim(line.Text, "|! ")) && !strings.Contains(line.Text, delimiter) {
			name = line.Text + " " + delimiter + " " // its cells are on the next line
			return true
		}
		rows[line] = rowCells(page, text, delimiter, len(titles))
		return rows[line] != nil
	})
	for n, i := range cut.Lines {
		texts := rows[&lines[i]]
		if n == 0 {
			texts = append([]string{""}, titles...)
		}
		cut.Grid = append(cut.Grid, cellsAt(lines[i].Pos, texts))
	}
	return cut, len(cut.Lines) > 2
}

func cellsAt(pos document.Pos, texts []string) (cells []document.Cell) {
	for _, text := range texts {
		cells = append(cells, document.Cell{Pos: pos, Text: text})
	}
	return cells
}

// rowCells gives the name and the cells of a row, or nil. The name may be set off in another way than the cells are.
func rowCells(page *ink.Page, text, delimiter string, width int) []string {
	c := page.Read(text)
	name, ok := c.SingleLabel()
	for ; !ok && !c.Done(); name, ok = c.SingleLabel() {
		if c.Letters() == "" {
			c.Rune()
		}
	}
	if quoted := "'" + name.Name; strings.HasSuffix(c.Text[:c.At], quoted) && strings.HasSuffix(name.Name, "'") {
		name.Name, c.At = strings.TrimSuffix(name.Name, "'"), c.At-1 // a quote, and no prime
	}
	cells := strings.Split(c.Rest(), delimiter)
	if hasOwnCell := digitsIn(cells[0]) == 0 && onlyCloses(cells[0]) && len(cells) > width; hasOwnCell {
		cells = cells[1:]
	} else {
		cells[0] = cells[0][strings.LastIndexAny(cells[0], "{[")+1:]
	}
	if !ok || len(cells) < width || digitsIn(strings.Join(cells[width:], "")) > 0 {
		return nil
	}
	last := &cells[width-1]
	if end := strings.IndexAny(*last, "[]}<;"); end >= 0 && digitsIn((*last)[end:]) == 0 {
		*last = (*last)[:end]
	}
	if end := strings.LastIndex(*last, ")"); strings.Count(*last, ")") > strings.Count(*last, "(") && digitsIn((*last)[end:]) == 0 {
		*last = (*last)[:end]
	}
	for i := range cells {
		cells[i] = strings.Trim(cells[i], wrapping)
	}
	return append([]string{name.Name}, cells[:width]...)
}

// onlyCloses reports whether what follows the name of a row is signs, or a closing tag.
func onlyCloses(text string) bool {
	rest := strings.Trim(text, wrapping+"*]}):")
	return rest == "" || strings.HasPrefix(rest, "[/") || strings.HasPrefix(rest, "</")
}

// cellALine cuts a table that has each cell on a line of its own, after the same mark. It begins at the first title.
func cellALine(page *ink.Page, lines []layout.Line) (cut layout.Cut, ok bool) {
	const fewest, longestTitle = 3, 16
	if len(lines[0].Text) > longestTitle {
		return cut, false
	}
	cellOf := func(line *layout.Line) string { return strings.Trim(strings.TrimLeft(line.Text, "|! "), wrapping) }
	titles := []string{""}
	for i := 0; i < len(lines) && isSymbolTitle(page, cellOf(&lines[i])) && !slices.Contains(titles, cellOf(&lines[i])); i++ {
		titles = append(titles, cellOf(&lines[i]))
	}
	if len(titles) <= fewest || !headWholePart(page, titles[1:]) {
		return cut, false
	}
	cut.Grid, cut.Lines = layout.Grid{cellsAt(lines[0].Pos, titles)}, []int{0}
	var row []document.Cell
	last := 0
	for i := len(titles) - 1; i < len(lines) && lines[i].Section == lines[0].Section && len(cut.Grid) <= mostRows+1; i++ {
		text := cellOf(&lines[i])
		if row == nil && (text == "" || lex.OneOf(text, "-")) {
			continue
		} else if row == nil && !NamesRow(page, text) {
			break
		}
		last = i
		if row = append(row, document.Cell{Pos: lines[i].Pos, Text: text}); len(row) == len(titles) {
			cut.Grid, cut.Lines, row = append(cut.Grid, row), append(cut.Lines, i), nil
		}
	}
	if row != nil {
		cut.Grid, cut.Lines = append(cut.Grid, row), append(cut.Lines, last)
		cut.Unsure = []int{len(cut.Grid) - 1}
	}
	return cut, len(cut.Grid) > 2
}

func hasEndMarker(text string) bool {
	return strings.ContainsAny(text, "$#⊣") || strings.Contains(text, "EOF")
}
