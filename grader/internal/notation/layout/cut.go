package layout

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"lrgrade/grader/internal/document"
)

// A Cut is one way of reading some lines as a grid, whose first row is the first line.
type Cut struct {
	Grid   Grid
	Lines  []int          // the line of each row; a break is an empty row, on the first line that it passes over
	Passed []int          // the lines between rows that are none, such as a remark or the head of a page
	Beside map[int]string // by row, what stands on its line and in no cell
	Unsure []int          // the rows whose cells may be under the wrong title
}

const (
	mostRows   = 2000 // far above those of any table or trace in an exam
	mostBlanks = 2    // lines in a row within a table, but at the end of a page
	mostPassed = 2
)

// Body finds the rows under the first line, passing over rules, a few blank lines and a short break. It leaves the grid to fill.
func Body(lines []Line, isRow func(*Line) bool) Cut {
	cut := Cut{Lines: []int{0}}
	var passed []int
	for i, blanks := 1, 0; i < len(lines) && len(passed) <= mostPassed && len(cut.Lines) <= mostRows+1; i++ {
		switch line := &lines[i]; {
		case line.Section != lines[0].Section, line.Grid != nil, line.Picture != nil, blanks > mostBlanks:
			return cut
		case line.Blank():
			blanks++
		case IsRule(line.Text), len(cut.Lines) == 1 && isFurniture(line.Text):
		case !isRow(line):
			isSubtitle := passed == nil && strings.HasSuffix(line.Text, ":") && !strings.ContainsAny(line.Text, "0123456789")
			if passed, blanks = append(passed, i), 0; len(cut.Lines) == 1 && !isSubtitle {
				return cut
			}
		default:
			if passed != nil {
				cut.Lines, cut.Passed = append(cut.Lines, passed[0]), append(cut.Passed, passed...)
			}
			cut.Lines, passed, blanks = append(cut.Lines, i), nil, 0
		}
	}
	return cut
}

// isFurniture reports whether a line under the titles is a typesetter's command, is the lower half of a split corner,
// or gives the columns' types as "<chr> <int> <int>" does.
func isFurniture(text string) bool {
	return strings.ContainsAny(text, `\<`) && furniture().MatchString(text)
}

var furniture = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^\s*(\\[A-Za-z]+|\pL+ ?\\|(<[a-z]{3}>\s*){4,})$`)
})

// IsBreak reports whether a row stands for lines that were passed over.
func (c *Cut) IsBreak(row int) bool {
	_, found := slices.BinarySearch(c.Passed, c.Lines[row])
	return found
}

// Unbroken gives the grid down to its first break.
func (c *Cut) Unbroken() Grid { return c.Grid[:c.firstBreak()] }

func (c *Cut) firstBreak() int {
	if len(c.Passed) == 0 {
		return len(c.Lines)
	}
	return slices.Index(c.Lines, c.Passed[0])
}

// Delimited cuts lines at a sign.
func Delimited(lines []Line, delimiter string) Cut {
	cut := Body(lines, func(line *Line) bool {
		return strings.Contains(line.Text, delimiter) || len(strings.TrimSpace(line.Text)) < 4
	})
	bordered := delimiter == "|" && isBordered(lines, cut.Lines)
	doubled := delimiter == "|" && doublesBars(lines, cut.Lines)
	for n, i := range cut.Lines {
		line := lines[i]
		if doubled && n == 0 {
			line.Text = strings.ReplaceAll(line.Text, "||", "|")
		} else if doubled && strings.HasPrefix(line.Text, "||") {
			line.Text = line.Text[1:]
		}
		row := line.Split(delimiter)
		switch {
		case cut.IsBreak(n):
			row = nil
		case delimiter == "," || delimiter == ";":
			row = joinQuoted(row, delimiter)
		case bordered && row[0].Text != "":
			row = slices.Insert(row, 0, document.Cell{Pos: row[0].Pos})
		}
		cut.Grid = append(cut.Grid, row)
	}
	return cut
}

// doublesBars reports whether the titles have two bars wherever the rows have one.
func doublesBars(lines []Line, rows []int) bool {
	const fewest = 3
	pairs := strings.Count(lines[0].Text, "||")
	if pairs < fewest || strings.Count(lines[0].Text, "|") != 2*pairs {
		return false
	}
	return !slices.ContainsFunc(rows[1:], func(i int) bool { return strings.Count(lines[i].Text, "|") > pairs+1 })
}

// isBordered reports whether the first bar of the titles is a border, and does not stand over the bar that follows the rows' names.
func isBordered(lines []Line, rows []int) bool {
	titles := lines[0].Text
	if !strings.HasPrefix(strings.TrimSpace(titles), "|") {
		return false
	}
	first := lines[rows[min(1, len(rows)-1)]].Text
	return strings.HasPrefix(strings.TrimSpace(first), "|") || strings.Count(first, "|") < strings.Count(titles, "|")
}

// joinQuoted puts together the cells of pasted CSV that were cut inside their quotes.
func joinQuoted(row []document.Cell, delimiter string) []document.Cell {
	var joined []document.Cell
	for _, cell := range row {
		if n := len(joined) - 1; n >= 0 && strings.HasPrefix(joined[n].Text, `"`) && strings.Count(joined[n].Text, `"`) == 1 {
			joined[n].Text += delimiter + cell.Text
		} else {
			joined = append(joined, cell)
		}
	}
	for i := range joined {
		if text := joined[i].Text; isQuoted(text) {
			joined[i].Text = text[1 : len(text)-1]
		}
	}
	return joined
}

func isQuoted(text string) bool {
	return len(text) > 2 && strings.ContainsAny(text[:1], `"'`) && text[len(text)-1] == text[0]
}

// TabWidths lists the widths that a tab may have, first the one that puts more words right under a title.
func TabWidths(lines []Line) []int {
	if !slices.ContainsFunc(lines[:min(len(lines), 24)], func(line Line) bool { return strings.Contains(line.Text, "\t") }) {
		return []int{UsualTab}
	}
	under := func(width int) (count int) {
		titles := lines[0].Extents(width)
		for i := range lines[:min(len(lines), 8)] {
			for _, word := range lines[i].Extents(width) {
				if slices.ContainsFunc(titles, func(title document.Word) bool { return title.Left == word.Left }) {
					count++
				}
			}
		}
		return count
	}
	if under(UsualTab/2) > under(UsualTab) {
		return []int{UsualTab / 2, UsualTab}
	}
	return []int{UsualTab, UsualTab / 2}
}

// Part gives the lines down to the bottom of a region as two lists: what is in the region, and what only stands beside it.
func (c *Cut) Part(lines []Line, area Region) (own, beside []Line) {
	for i, line := range lines[:c.Lines[area.Bottom]+1] {
		row, isRow := slices.BinarySearch(c.Lines, i)
		if _, passed := slices.BinarySearch(c.Passed, i); passed {
			beside = append(beside, line)
			continue
		}
		if isRow && row > 0 {
			cells := c.Grid[row]
			left, right := min(area.Left, len(cells)), min(area.Right+1, len(cells))
			if rest := strings.Trim(c.Beside[row]+" "+RowText(slices.Concat(cells[:left], cells[right:])), " |"); rest != "" {
				beside = append(beside, Line{Pos: line.Pos, Section: line.Section, Text: rest})
				line.Text, line.Words = RowText(cells[left:right]), nil
			}
		}
		own = append(own, line)
	}
	return own, beside
}
