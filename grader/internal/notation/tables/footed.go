package tables

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
)

// Footed reads a table whose titles stand below its rows, which are the last lines of the page. It gives the number of those.
func Footed(page *ink.Page, titles layout.Line) (block ink.Block, above int) {
	const fewest = 3
	if digitsIn(titles.Text) > 0 || !hasColumns(titles.Text) {
		return block, 0
	}
	lines := []layout.Line{titles}
	for _, line := range slices.Backward(page.Lines) {
		c := page.Read(strings.TrimLeft(line.Text, " |"))
		_, isRow := c.Label()
		if isFree := !line.IsClaimed() && line.Section == titles.Section; !isFree || !isRow && !layout.IsRule(line.Text) {
			break
		}
		lines = append(lines, line.Line)
	}
	if len(lines) <= fewest {
		return block, 0
	}
	slices.Reverse(lines[1:])
	block, ok := Typed(page, lines)
	if !ok || block.Beside != nil || slices.ContainsFunc(lines[block.Bottom+1:], isText) {
		return block, 0
	}
	block.Own = slices.Concat(lines[1:], lines[:1])
	return block, len(lines) - 1
}

func isText(line layout.Line) bool { return !layout.IsRule(line.Text) }
