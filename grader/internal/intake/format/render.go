package format

import (
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/limit"
)

// render writes the blocks of a file as its text, a line for each block or row
// of a grid, and points every position at its line.
func render(file *document.File) error {
	var text strings.Builder
	line := 1
	place := func(pos *document.Pos) { pos.File, pos.Line = file.Name, line }
	for i := range file.Blocks {
		block := &file.Blocks[i]
		place(&block.Pos)
		block.Text = strings.ReplaceAll(block.Text, "\n", " ")
		switch block.Kind {
		case document.Grid:
			for _, row := range block.Rows {
				for c := range row {
					place(&row[c].Pos)
					if c > 0 {
						text.WriteByte('\t')
					}
					text.WriteString(strings.ReplaceAll(row[c].Text, "\n", " ⏎ "))
					if err := limit.Text.Check(text.Len()); err != nil {
						return err
					}
				}
				text.WriteByte('\n')
				line++
			}
			continue
		case document.Picture:
			text.WriteString(strings.TrimSpace("▣ " + block.Text))
		case document.Undecoded:
			text.WriteString(strings.TrimSpace("\uFFFD " + block.Text))
		case document.Unseen:
			text.WriteString("◌ " + block.Text)
		default:
			text.WriteString(block.Text)
		}
		text.WriteByte('\n')
		line++
		if err := limit.Text.Check(text.Len()); err != nil {
			return err
		}
	}
	file.Text = text.String()
	return nil
}
