package layout

import (
	"math"
	"slices"
	"sort"
	"strings"

	"lrgrade/grader/internal/document"
)

// A Row is a line of a table that is held together by spaces alone.
type Row struct {
	Pos    document.Pos
	Name   document.Word
	Words  []document.Word // after the name
	Cells  []document.Word // the same, joined as far as their own spacing and sense tell
	Beside []document.Word // no part of the table
}

// edges are the three ways of lining cells up under their titles.
var edges = []func(document.Word) float64{
	func(w document.Word) float64 { return w.Left },
	func(w document.Word) float64 { return (w.Left + w.Right) / 2 },
	func(w document.Word) float64 { return w.Right },
}

// Align fills the grid, with each cell under its title: the titles are its first row, and the names its first column.
func (c *Cut) Align(pos document.Pos, titles []document.Word, rows []Row) {
	sample := rows[:c.firstBreak()-1] // what comes after may be no row at all
	edge, lost := bestEdge(titles, sample), spacingLost(titles, sample)
	ragged := slices.DeleteFunc(slices.Clone(sample), func(row Row) bool { return isFlush(titles, row.Words) })
	keepsFlush := !lost && 4*len(ragged) < len(sample)
	c.Grid, c.Beside = Grid{{{Pos: pos}}}, map[int]string{}
	for _, title := range titles {
		c.Grid[0] = append(c.Grid[0], document.Cell{Text: title.Text, Pos: pos})
	}
	for _, row := range rows {
		if c.IsBreak(len(c.Grid)) {
			c.Grid = append(c.Grid, nil)
		}
		cells, sure := Under(titles, row.Words, row.Pos), true
		if !keepsFlush || !isFlush(titles, row.Words) {
			cells, sure = nearestTitles(titles, row, edge)
		}
		isShort := len(row.Cells) > 0 && len(row.Cells) != len(titles)
		if !sure || lost && isShort {
			c.Unsure = append(c.Unsure, len(c.Grid))
		}
		if len(row.Beside) > 0 {
			c.Beside[len(c.Grid)] = Join(row.Beside).Text
		}
		c.Grid = append(c.Grid, slices.Insert(cells, 0, document.Cell{Text: row.Name.Text, Pos: row.Pos}))
	}
}

// columnAt gives the last title that does not begin after a word does, or -1.
func columnAt(titles []document.Word, word document.Word) int {
	return sort.Search(len(titles), func(i int) bool { return titles[i].Left > word.Left+0.5 }) - 1
}

// Under gives each word to the title at or before its left edge.
func Under(titles, words []document.Word, pos document.Pos) []document.Cell {
	cells := slices.Repeat([]document.Cell{{Pos: pos}}, len(titles))
	for _, word := range words {
		cell := &cells[max(columnAt(titles, word), 0)]
		cell.Text = strings.TrimSpace(cell.Text + " " + word.Text)
	}
	return cells
}

// Crosses reports whether a word runs on from its column into the next, or stands before the first.
func Crosses(titles []document.Word, word document.Word) bool {
	column := columnAt(titles, word)
	return column < 0 || column+1 < len(titles) && word.Right > titles[column+1].Left
}

// isFlush reports whether each cell begins exactly under its title and keeps to its column. Then one space is enough between cells.
func isFlush(titles, words []document.Word) bool {
	for i, word := range words {
		column := columnAt(titles, word)
		goesOn := i > 0 && columnAt(titles, words[i-1]) == column && word.Left-words[i-1].Right < wideGap
		if Crosses(titles, word) || !goesOn && word.Left > titles[column].Left+0.5 {
			return false
		}
	}
	return true
}

// nearestTitles puts a full row in order, and the cells of any other under the nearest title, if one is clearly so.
func nearestTitles(titles []document.Word, row Row, edge func(document.Word) float64) (cells []document.Cell, sure bool) {
	cells, sure = Under(titles, nil, row.Pos), true
	for column, cell := range row.Cells {
		if len(row.Cells) != len(titles) {
			var distance, runnerUp float64
			column, distance, runnerUp = nearest(titles, cell, edge)
			sure = sure && distance < runnerUp && distance <= max(1, runnerUp/2)
		}
		cells[column].Text = strings.TrimSpace(cells[column].Text + " " + cell.Text)
	}
	return cells, sure
}

func bestEdge(titles []document.Word, rows []Row) func(document.Word) float64 {
	best, least := edges[0], math.Inf(1)
	for _, edge := range edges {
		total := 0.0
		for _, row := range rows {
			for _, cell := range row.Cells {
				_, distance, _ := nearest(titles, cell, edge)
				total += distance
			}
		}
		if total < least {
			best, least = edge, total
		}
	}
	return best
}

func nearest(titles []document.Word, cell document.Word, edge func(document.Word) float64) (column int, distance, runnerUp float64) {
	distance, runnerUp = math.Inf(1), math.Inf(1)
	for i, title := range titles {
		if d := math.Abs(edge(title) - edge(cell)); d < distance {
			column, distance, runnerUp = i, d, distance
		} else if d < runnerUp {
			runnerUp = d
		}
	}
	return column, distance, runnerUp
}

// spacingLost reports whether places can no longer be trusted: the titles have
// slid over the names, or every row's cells have closed up to the left.
func spacingLost(titles []document.Word, rows []Row) bool {
	closedUp, short := true, 0
	for _, row := range rows {
		if titles[0].Right <= row.Name.Right {
			return true
		}
		if len(row.Cells) > 0 && len(row.Cells) != len(titles) {
			short++
			closedUp = closedUp && len(Chunks(append([]document.Word{row.Name}, row.Cells...))) == 1
		}
	}
	return closedUp && (short > 2 || len(Chunks(titles)) == 1)
}
