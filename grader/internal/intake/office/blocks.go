package office

import (
	"strings"

	"lrgrade/grader/internal/document"
)

// Unseen gives the block of a text that cannot be seen, or none if it is blank.
func Unseen(text string) []document.Block {
	if text = strings.Join(strings.Fields(text), " "); text == "" {
		return nil
	}
	return []document.Block{{Kind: document.Unseen, Text: text}}
}

// Hide gives the text of blocks as unseen, a block for each line or row.
func Hide(blocks []document.Block) []document.Block {
	var hidden []document.Block
	for _, block := range blocks {
		for _, line := range Lines(block) {
			hidden = append(hidden, Unseen(line)...)
		}
	}
	return hidden
}

// Lines gives the text of a block, and that of each of its rows with tabs between the cells.
func Lines(block document.Block) []string {
	lines := []string{block.Text}
	for _, row := range block.Rows {
		texts := make([]string, len(row))
		for i, cell := range row {
			texts[i] = cell.Text
		}
		lines = append(lines, strings.Join(texts, "\t"))
	}
	return lines
}

// Split gives the text of the lines among blocks, and apart from it the others, such as pictures.
func Split(blocks []document.Block) (text string, others []document.Block) {
	var lines []string
	for _, block := range blocks {
		if block.Kind == document.Line || block.Kind == document.Heading {
			lines = append(lines, block.Text)
		} else {
			others = append(others, block)
		}
	}
	return strings.TrimSpace(strings.Join(lines, "\n")), others
}
