package tables

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/lr"
)

// fewestRows is one where a single row is asked for or has all the gotos, unless what seems its name may be its first entry.
func (f *frame) fewestRows(wordNames bool) int {
	_, underSymbol := f.ColumnTitle(f.grid.Text(f.top, f.names))
	mayBeEntry := underSymbol || strings.IndexAny(f.grid.Text(f.top+1, f.names), "sr") == 0
	label, _ := rowLabel(f.Read(f.grid.Text(f.top+1, f.names)))
	givesGotos := f.RowNames[label.Key] && !slices.ContainsFunc(f.symbols(), f.Grammar.IsTerminal)
	if isAsked := f.OneRow || givesGotos; !isAsked || wordNames || mayBeEntry {
		return 2
	}
	return 1
}

// LoneRow reads a single row, which need not name its state: "a: s3, A: 4" on any number of
// lines, or a line of symbols with a cell under each. It gives nil if there is none.
func LoneRow(page *ink.Page, lines []int) *Table {
	var run []statement
	var state lex.Label
	for n, i := range lines {
		text := page.Lines[i].Text
		s := readList(page.Cursor(withoutFunctions(text)), state)
		if s.entries == nil && run == nil && !page.Lines[i].IsClaimed() {
			if s = readRow(page.Cursor(text)); s.entries != nil {
				state = s.entries[0].state
			}
		}
		if s.entries == nil && n > 0 {
			if s = entriesUnder(page, page.Lines[lines[n-1]].Text, text); s.entries != nil {
				run = append(run, statement{line: lines[n-1], spans: [][2]int{{0, len(page.Lines[lines[n-1]].Text)}}})
			}
		}
		if s.line = i; s.entries != nil {
			run = append(run, s)
		}
	}
	if run == nil {
		return nil
	}
	return tableOf(page, run)
}

var function = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?i)\b(?:action|goto)\s*[\[(]\s*(\S+?)\s*[\])]\s*=`) })

// withoutFunctions turns "ACTION[a] = s3" into "a = s3", and leaves the value in its place.
func withoutFunctions(text string) string {
	return function().ReplaceAllStringFunc(text, func(call string) string {
		bare := function().ReplaceAllString(call, "$1 =")
		return strings.Repeat(" ", len(call)-len(bare)) + bare
	})
}

// entriesUnder pairs two lines field by field. Empty cells leave no trace in a line, so there must be as many of each.
func entriesUnder(page *ink.Page, above, below string) statement {
	cut := func(text string) []string {
		return strings.FieldsFunc(text, func(r rune) bool { return r == '\t' || r == '|' })
	}
	titles, cells := cut(above), cut(below)
	if len(titles) < 2 || len(titles) != len(cells) {
		return statement{}
	}
	s := statement{spans: [][2]int{{0, len(below)}}}
	for i, title := range titles {
		symbol, isSymbol := page.ColumnTitle(strings.TrimSpace(title))
		c := page.Cursor(cells[i])
		acts, isCell := c.Cell()
		if !isSymbol || !isCell {
			return statement{}
		}
		if acts != nil {
			s.entries = append(s.entries, entry{symbols: []lr.Symbol{symbol}, acts: acts})
		}
	}
	return s
}
