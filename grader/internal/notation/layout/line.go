// Package layout recovers the shape of a page: tables typed as lines of text,
// and blocks that stand side by side. It knows nothing of what they mean.
package layout

import (
	"slices"
	"strings"
	"unicode/utf8"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/ledger"
)

// A Line is a block of a submission, folded, with the question whose heading it stands under.
type Line struct {
	Pos     document.Pos
	Text    string
	Heading bool
	Section string
	Lead    Lead
	// OnlyItems says that the line is items, with at most their state's name and origin. It spares other recognisers the search.
	OnlyItems bool

	Words   []document.Word // where the words stand, in a PDF
	Grid    Grid
	Picture *document.Block
}

// A Lead is a heading's number or the exam's own words, which the outline has taken off a line.
type Lead struct {
	Text string
	Role ledger.Role
}

// Blank reports whether the line holds nothing.
func (l *Line) Blank() bool {
	return l.Grid == nil && l.Picture == nil && strings.TrimSpace(l.Text) == ""
}

// A Grid is rows of cells. Rows may differ in length.
type Grid [][]document.Cell

// Cell gives a cell, or an empty one where the grid has none.
func (g Grid) Cell(row, column int) document.Cell {
	inside := row >= 0 && row < len(g) && column >= 0
	if !inside || column >= len(g[row]) {
		return document.Cell{}
	}
	return g[row][column]
}

// Text gives the text of a cell.
func (g Grid) Text(row, column int) string { return g.Cell(row, column).Text }

// IsEmpty reports whether no cell of a row has any text.
func IsEmpty(row []document.Cell) bool {
	return !slices.ContainsFunc(row, func(cell document.Cell) bool { return cell.Text != "" })
}

// Width gives the length of the longest row.
func (g Grid) Width() int {
	width := 0
	for _, row := range g {
		width = max(width, len(row))
	}
	return width
}

// Transposed gives the grid with its rows as columns.
func (g Grid) Transposed() Grid {
	turned := make(Grid, g.Width())
	for column := range turned {
		turned[column] = make([]document.Cell, len(g))
		for row := range g {
			if column < len(g[row]) {
				turned[column][row] = document.Cell{Text: g[row][column].Text, Pos: g[row][column].Pos}
			}
		}
	}
	return turned
}

// IsRule reports whether text is only a horizontal rule of a typed table.
func IsRule(text string) bool {
	marks := 0
	for _, r := range text {
		switch {
		case r == '-', r == '=', r == '_', r >= '─' && r <= '╿':
			marks++
		case !strings.ContainsRune(" \t|+:", r):
			return false
		}
	}
	return marks >= 3 || text == "|-" // as in a wiki's source
}

// Extents gives the words of a line with their columns. Bars count as space.
func (l *Line) Extents(tabWidth int) []document.Word {
	if l.Words != nil {
		return l.Words
	}
	var words []document.Word
	column, start := 0, -1
	for at, r := range l.Text + " " {
		if blank := strings.ContainsRune(" \t|", r); !blank && start < 0 {
			start = at
		} else if blank && start >= 0 {
			text := l.Text[start:at]
			words = append(words, document.Word{Text: text, Left: float64(column - utf8.RuneCountInString(text)), Right: float64(column)})
			start = -1
		}
		if column++; r == '\t' {
			column += (tabWidth - column%tabWidth) % tabWidth
		}
	}
	return words
}

// wideGap is the space, in characters, that parts columns and not words.
const wideGap = 1.6

// Chunks groups words into the runs that wide gaps part.
func Chunks(words []document.Word) [][]document.Word {
	var chunks [][]document.Word
	start := 0
	for i := range words {
		if i+1 == len(words) || words[i+1].Left-words[i].Right >= wideGap {
			chunks = append(chunks, words[start:i+1])
			start = i + 1
		}
	}
	return chunks
}

// Join makes one word of several.
func Join(words []document.Word) document.Word {
	joined := words[0]
	for _, word := range words[1:] {
		joined.Text += " " + word.Text
		joined.Right = word.Right
	}
	return joined
}

// Phrases gives the runs of a line that wide gaps part.
func (l *Line) Phrases(tabWidth int) []document.Word {
	chunks := Chunks(l.Extents(tabWidth))
	phrases := make([]document.Word, len(chunks))
	for i, chunk := range chunks {
		phrases[i] = Join(chunk)
	}
	return phrases
}

// Split cuts a line into cells at a delimiter.
func (l *Line) Split(delimiter string) []document.Cell {
	cells := make([]document.Cell, 0, strings.Count(l.Text, delimiter)+1)
	for text := range strings.SplitSeq(l.Text, delimiter) {
		cells = append(cells, document.Cell{Text: strings.TrimSpace(text), Pos: l.Pos})
	}
	return cells
}

// RowText gives a row of a grid as one line.
func RowText(cells []document.Cell) string {
	texts := make([]string, len(cells))
	for i, cell := range cells {
		texts[i] = strings.ReplaceAll(cell.Text, "\n", " ")
	}
	return strings.Join(texts, " | ")
}

// UsualTab is the width of a tab where nothing suggests another.
const UsualTab = 8

// A Region is the part of a grid that one table takes up.
type Region struct{ Top, Bottom, Left, Right int }
