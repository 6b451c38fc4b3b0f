package layout

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
)

// Flatten gives the text of a grid as lines in reading order. starts lists the
// columns at which blocks that stand side by side begin; each is read top down.
func Flatten(grid Grid, starts []int, section string) []Line {
	if len(starts) == 0 || starts[0] > 0 {
		starts = append([]int{0}, starts...)
	}
	var lines []Line
	for i, from := range starts {
		to := grid.Width()
		if i+1 < len(starts) {
			to = starts[i+1]
		}
		for _, row := range grid {
			lines = flattenRow(lines, row[min(from, len(row)):min(to, len(row))], section)
		}
	}
	return lines
}

// flattenRow keeps a row on one line, but for the cells that have lines of their own.
func flattenRow(lines []Line, cells []document.Cell, section string) []Line {
	open := false
	for _, cell := range cells {
		if cell.Text == "" {
			continue
		}
		for i, text := range strings.Split(cell.Text, "\n") {
			if i == 0 && open {
				lines[len(lines)-1].Text += "\t" + text
			} else {
				lines = append(lines, Line{Pos: cell.Pos, Text: text, Section: section})
			}
			open = i == 0
		}
	}
	if IsEmpty(cells) && len(lines) > 0 && !lines[len(lines)-1].Blank() {
		lines = append(lines, Line{Pos: lines[len(lines)-1].Pos, Section: section})
	}
	return lines
}

// Unweave reads lines whose blocks stand side by side, one block after the other.
// lefts are the columns at which the blocks begin.
func Unweave(lines []Line, lefts []float64, tabWidth int) []Line {
	blocks := make([][]Line, len(lefts))
	for _, line := range lines {
		last := -1
		for _, phrase := range line.Phrases(tabWidth) {
			block := 0
			for block+1 < len(lefts) && phrase.Left >= lefts[block+1]-(lefts[block+1]-lefts[block])/4 {
				block++
			}
			if block == last {
				blocks[block][len(blocks[block])-1].Text += "\t" + phrase.Text
			} else {
				blocks[block] = append(blocks[block], Line{Pos: line.Pos, Text: phrase.Text, Section: line.Section})
			}
			last = block
		}
	}
	return slices.Concat(blocks...)
}
