package layout

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lrgrade/grader/internal/document"
)

// A writer turns lines into blocks, on one scale for the whole document.
type writer struct {
	measures
	blocks  []document.Block
	waiting []document.Block // asides
	tabular bool             // the last line had columns
	columns []float64        // of the latest table
}

func (w *writer) write(l line) {
	defer func() { w.waiting = append(w.waiting, asidesOf(l.row)...) }()
	if l.isBlock() && l.opensColumn && w.continueTable(l.row[0]) {
		return
	}
	pos := document.Pos{Page: l.page}
	blocks := l.row[0].blocks
	if !l.isBlock() {
		blocks = []document.Block{w.line(l, pos)}
	}
	tabular := countColumnGaps(l.row) > 0
	isHeaded := len(w.waiting) > 0 && opensPart(spaced(l.row))
	endsParagraph := l.afterGap || blocks[0].Kind != document.Line || isHeaded
	// Unread ink stays with its line if it can, so that it is under the same heading.
	isUrgent := slices.ContainsFunc(w.waiting, func(b document.Block) bool { return b.Kind == document.Undecoded })
	inTable := tabular && w.tabular
	if endsParagraph || isUrgent && !inTable {
		w.flush()
	}
	if l.afterGap {
		w.blocks = append(w.blocks, document.Block{Pos: pos})
	}
	w.blocks, w.columns, w.tabular = append(w.blocks, blocks...), l.row[0].columns, tabular
}

func (w *writer) flush() { w.blocks, w.waiting = append(w.blocks, w.waiting...), nil }

func (w *writer) line(l line, pos document.Pos) document.Block {
	const widest = 400
	switch {
	case isIllegible(l.row):
		return document.Block{Kind: document.Undecoded, Pos: pos, Text: spaced(l.row)}
	case w.isHeading(l.row):
		return document.Block{Kind: document.Heading, Pos: pos, Text: spaced(l.row)}
	}
	block := document.Block{Pos: pos, Words: make([]document.Word, 0, len(l.row))}
	var text strings.Builder
	column := 0
	for i, p := range l.row {
		spaces := max(0, int(math.Round(min((p.Left-l.origin-w.left)/l.unit, widest)))-column)
		if i > 0 && isColumnGap(l.row[i-1], p) {
			spaces = max(3, spaces)
		} else if i > 0 {
			spaces = 1
		}
		text.WriteString(strings.Repeat(" ", spaces))
		text.WriteString(p.text)
		column += spaces + utf8.RuneCountInString(p.text)
		block.Words = append(block.Words, document.Word{Text: p.text, Left: (p.Left - l.origin) / w.charWidth, Right: (p.Right - l.origin) / w.charWidth})
	}
	block.Text = text.String()
	return block
}

// isIllegible reports whether a row has unknown ink and no letter or digit.
func isIllegible(row []*piece) bool {
	isLegible := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
	return !slices.ContainsFunc(row, func(p *piece) bool { return strings.ContainsFunc(p.text, isLegible) }) && strings.Contains(spaced(row), Unknown)
}
