package find

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/layout"
)

// A long table may be folded into two halves that stand side by side. Its titles then come twice.

// fewestTitles is how many a half has, with the end marker's.
const fewestTitles = 4

// unfolded puts the right half of each folded table under the left.
func unfolded(lines []layout.Line) []layout.Line {
	for i := 0; i < len(lines); i++ {
		if grid, ok := unfoldedGrid(lines[i].Grid); ok {
			lines = slices.Clone(lines)
			lines[i].Grid = grid
		} else if column, width := fold(lines[i].Text); column > 0 {
			return unfoldedAt(lines, i, column, width)
		}
	}
	return lines
}

func unfoldedGrid(grid layout.Grid) (layout.Grid, bool) {
	if len(grid) == 0 || len(grid[0]) < 2*fewestTitles {
		return nil, false
	}
	titles, half := grid[0], len(grid[0])/2
	start := len(titles) - half
	isSame := slices.EqualFunc(titles[:half], titles[start:], func(a, b document.Cell) bool { return a.Text == b.Text })
	if !isSame || !strings.Contains(layout.RowText(titles), "$") {
		return nil, false
	}
	var left, right layout.Grid
	for n, row := range grid {
		if left = append(left, row[:min(half, len(row))]); n > 0 && len(row) > start {
			right = append(right, row[start:])
		}
	}
	return append(left, right...), true
}

// fold gives the column at which a line of titles begins again, and the width of each half.
func fold(text string) (column, width int) {
	if strings.Count(text, "$") != 2 || strings.ContainsAny(text, "{→>\t") {
		return 0, 0
	}
	titles := strings.TrimRight(text, " |")
	for at := len(titles) / 2; at < len(titles)-2*fewestTitles; at++ {
		if again := titles[at:]; titles[at-1] == ' ' && strings.HasPrefix(titles, again) && strings.Contains(again, "$") {
			return len([]rune(titles[:at])), len([]rune(again)) + 1
		}
	}
	return 0, 0
}

func unfoldedAt(lines []layout.Line, top, column, width int) []layout.Line {
	var left, right []layout.Line
	end := top
	for ; end < len(lines) && lines[end].Text != "" && lines[end].Section == lines[top].Section; end++ {
		half, runes := lines[end], []rune(lines[end].Text)
		between := string(runes[min(width+2, column, len(runes)):min(column, len(runes))])
		if strings.ContainsAny(between, "0123456789") {
			return lines
		}
		half.Text, half.Words = strings.TrimRight(string(runes[:min(width+2, column, len(runes))]), " ‖"), nil
		if left = append(left, half); end > top && len(runes) > column {
			half.Text = string(runes[column:])
			right = append(right, half)
		}
	}
	return slices.Concat(lines[:top], left, right, lines[end:])
}
