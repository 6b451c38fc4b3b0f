package latex

import (
	"slices"
	"strings"
	"unicode/utf8"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

func (t *tex) table(body tokens, maths bool) {
	outer := t.texMode
	t.maths = maths
	g := t.NewGrid()
	for _, row := range withoutRepeats(body).split(isRowEnd) {
		skipLineSpacing(&row)
		t.tableRow(g, row)
	}
	t.texMode = outer
	if len(g.Covered) == 1 {
		t.Stack(g.Contents)
	} else {
		g.Finish()
	}
}

func isRowEnd(t token) bool {
	return t.isAnyCommand(`\ tabularnewline cr`)
}

func (t *tex) tableRow(g *page.Grid, row tokens) {
	if at := row.find(commands("caption")); at >= 0 {
		t.renderIn(texMode{joined: true}, row)
		return
	}
	defer func(outer colour.Look) { t.Look = outer }(t.Look)
	if t.mayBeShaded(row) {
		t.Look.Ground = colour.Unknown
	}
	cells := row.split(character("&"))
	line := 0
	if len(row) > 0 {
		line = row[len(row)-1].line
	}
	if at := row.find(character("&")); at >= 0 {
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
		g.Add(content, line, columns, 1)
	}
	g.EndRow()
}

// columnSpan gives the columns that a cell adds. The cells under \SetCell and
// \Block are written out by the author, so those two are only dropped.
func columnSpan(cell *tokens) int {
	at := cell.find(commands("multicolumn SetCell Block"))
	if at < 0 {
		return 1
	}
	rest := (*cell)[at+1:]
	if (*cell)[at].text == "multicolumn" {
		columns := scan.Number(rest.argument().String(), 1)
		rest.argument()
		*cell = rest
		return columns
	}
	rest.option()
	rest.argument()
	*cell = rest
	return 1
}

// withoutRepeats drops the head and foot that a long table repeats on each page, and puts its last foot last.
func withoutRepeats(body tokens) tokens {
	isMark := commands("endfirsthead endhead endfoot endlastfoot")
	if body.find(isMark) < 0 {
		return body
	}
	parts := body.split(isMark)
	kept := slices.Concat(parts[0], parts[len(parts)-1])
	if end := body.find(commands("endlastfoot")); end >= 0 {
		if before := body[:end].split(isMark); len(before) > 1 {
			kept = slices.Concat(kept, tokens{{kind: commandToken, text: `\`, line: body[end].line}}, before[len(before)-1])
		}
	}
	return kept
}

// tabbing renders the lines of a tabbing environment as the rows of a table.
func (t *tex) tabbing(body tokens) {
	if kill := body.find(commands("kill")); kill >= 0 { // its row only sets the tabs
		above := body[:kill].split(isRowEnd)
		body = slices.Concat(body[:kill-len(above[len(above)-1])], body[kill+1:])
	}
	body = slices.Clone(body)
	for i, next := range body {
		if next.isCommand(">") || next.isCommand("=") {
			body[i] = token{text: "&", line: next.line}
		}
	}
	t.table(body, false)
}

// sideBySide renders an align environment that has rules or items in several of
// its columns, padded so that each stays under its own heading. For any other it gives nil.
func (t *tex) sideBySide(body tokens) []document.Block {
	var rows [][]tokens
	for _, row := range body.split(isRowEnd) {
		skipLineSpacing(&row)
		rows = append(rows, alignColumns(row))
	}
	if !slices.ContainsFunc(rows, func(row []tokens) bool {
		first := slices.IndexFunc(row, tokens.hasArrow)
		return first >= 0 && slices.ContainsFunc(row[first+1:], tokens.hasArrow)
	}) {
		return nil
	}
	lines := make([]document.Block, len(rows))
	for column, width, more := 0, 0, true; more && t.Spend(len(rows)*(width+1)); column++ {
		start := width
		more = false
		for r, row := range rows {
			if column >= len(row) {
				continue
			}
			more = true
			if content := t.blocksOf(row[column]); len(content) > 0 {
				padding := strings.Repeat(" ", max(start-utf8.RuneCountInString(lines[r].Text), 0))
				lines[r] = document.Block{Pos: content[0].Pos, Text: lines[r].Text + padding + page.Flatten(content, " ")}
				width = max(width, utf8.RuneCountInString(lines[r].Text)+len(page.WideSpace))
			}
		}
	}
	return slices.DeleteFunc(lines, func(b document.Block) bool { return b.Text == "" })
}

// alignColumns cuts a row at every second &, as the others are inside a column.
func alignColumns(row tokens) []tokens {
	tabs := 0
	return row.split(func(t token) bool {
		if t.is("&") {
			tabs++
		}
		return t.is("&") && tabs%2 == 0
	})
}
