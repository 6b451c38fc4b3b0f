package tables

import (
	"regexp"
	"strings"
	"sync"

	"lrgrade/grader/internal/notation/ink"
)

// UnnamedRow reads a single row that does not name its state: "a: s3, A: 4" on any number of
// lines, or a line of symbols with a cell under each. It gives nil if there is none.
func UnnamedRow(page *ink.Page, lines []int) *Table {
	f := reader{Page: page}
	var table *Table
	for n, i := range lines {
		entries, from := f.rowEntries("0: "+withoutFunctions(f.Lines[i].Text)), i
		if entries == nil && n > 0 {
			entries, from = f.entriesUnder(f.Lines[lines[n-1]].Text, f.Lines[i].Text), lines[n-1]
		}
		if entries == nil {
			continue
		}
		if table == nil {
			table = &Table{Piece: f.PieceAt(from), Listed: true}
		}
		table.To = i
		f.ClaimLine(&table.Piece, from)
		f.ClaimLine(&table.Piece, i)
		for _, e := range entries {
			table.add(entry{symbol: e.symbol, acts: e.acts}, f.Lines[i].Pos)
		}
	}
	return table
}

var function = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?i)\b(?:action|goto)\s*[\[(]\s*(\S+?)\s*[\])]\s*=`) })

// withoutFunctions turns "ACTION[a] = s3" into "a = s3".
func withoutFunctions(text string) string { return function().ReplaceAllString(text, "$1 =") }

// entriesUnder pairs two lines field by field. Empty cells leave no trace in a line, so there must be as many of each.
func (f *reader) entriesUnder(above, below string) []entry {
	cut := func(text string) []string {
		return strings.FieldsFunc(text, func(r rune) bool { return r == '\t' || r == '|' })
	}
	titles, cells := cut(above), cut(below)
	if len(titles) < 2 || len(titles) != len(cells) {
		return nil
	}
	var entries []entry
	for i, title := range titles {
		symbol, isSymbol := f.ColumnTitle(strings.TrimSpace(title))
		c := f.Cursor(cells[i])
		acts, isCell := c.Cell()
		if !isSymbol || !isCell {
			return nil
		}
		if acts != nil {
			entries = append(entries, entry{symbol: symbol, acts: acts})
		}
	}
	return entries
}
