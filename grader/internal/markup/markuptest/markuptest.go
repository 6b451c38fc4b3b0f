// Package markuptest helps to test the readers of markup by what they make of a whole file.
package markuptest

import (
	"cmp"
	"strings"
	"testing"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/markup"
)

// Symbols are those of the grammar in all tests.
func Symbols() []string { return strings.Fields("S A B E T a b * + ( ) id stmt_list <expr> <p>") }

// Dump gives a line for each block and each row. "H:" starts a heading, "P:" a picture, "U:" unseen
// text, "R:" a running head and "?:" undecoded ink; "¦" ends a cell, and "⏎" is a line break in one.
func Dump(blocks []document.Block) string {
	prefixes := map[document.BlockKind]string{document.Heading: "H:", document.Picture: "P:", document.Unseen: "U:", document.Undecoded: "?:", document.RunningHead: "R:"}
	var lines []string
	for _, block := range blocks {
		if block.Kind != document.Grid {
			lines = append(lines, prefixes[block.Kind]+block.Text)
		}
		for _, row := range block.Rows {
			line := ""
			for _, cell := range row {
				line += strings.ReplaceAll(cell.Text, "\n", "⏎") + "¦"
			}
			lines = append(lines, line)
		}
	}
	return strings.Join(lines, "\n")
}

// Strip reads a file of this text.
func Strip(format document.Format, text string) []document.Block {
	return markup.Strip(document.File{Name: "f", Format: format, Text: text}, Symbols())
}

// Habits are each a name, source and its dump. With no dump, the source must come out unchanged.
type Habits [][3]string

// Check reads each habit as a file of a format.
func (habits Habits) Check(t *testing.T, format document.Format) {
	t.Helper()
	for _, habit := range habits {
		name, source, want := habit[0], habit[1], cmp.Or(habit[2], habit[1])
		if got := Dump(Strip(format, source)); got != want {
			t.Errorf("%s: %q\n got %q\nwant %q", name, source, got, want)
		}
	}
}

// Fuzz checks, from habits on, that each block is one line with a place in the file, and each grid a rectangle.
func (habits Habits) Fuzz(f *testing.F, format document.Format) {
	for _, habit := range habits {
		f.Add(habit[1])
	}
	f.Fuzz(func(t *testing.T, source string) {
		last := strings.Count(source, "\n") + 1
		for _, block := range Strip(format, source) {
			if strings.Contains(block.Text, "\n") || block.Pos.Line < 1 || block.Pos.Line > last {
				t.Errorf("block %q at line %d of %d", block.Text, block.Pos.Line, last)
			}
			for _, row := range block.Rows {
				if len(row) != len(block.Rows[0]) {
					t.Errorf("ragged grid %v", block.Rows)
				}
			}
		}
	})
}
