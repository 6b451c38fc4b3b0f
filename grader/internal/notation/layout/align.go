package layout

import (
	"math"

	"lrgrade/grader/internal/document"
)

// A Row is a line of a table that is held together by spaces alone.
type Row struct {
	Pos   document.Pos
	Name  document.Word
	Cells []document.Word
}

// edges are the three ways of lining cells up under their titles.
var edges = []func(document.Word) float64{
	func(w document.Word) float64 { return w.Left },
	func(w document.Word) float64 { return (w.Left + w.Right) / 2 },
	func(w document.Word) float64 { return w.Right },
}

// Align puts each cell under its title. The grid has the titles as its first
// row and the names as its first column. unsure lists the rows in which a cell
// could stand under either of two titles.
func Align(pos document.Pos, titles []document.Word, rows []Row) (grid Grid, unsure []int) {
	edge := bestEdge(titles, rows)
	lost := spacingLost(titles, rows)
	grid = Grid{make([]document.Cell, len(titles)+1)}
	grid[0][0].Pos = pos
	for i, title := range titles {
		grid[0][i+1] = document.Cell{Text: title.Text, Pos: pos}
	}
	for r, row := range rows {
		cells := make([]document.Cell, len(titles)+1)
		for i := range cells {
			cells[i].Pos = row.Pos
		}
		cells[0].Text = row.Name.Text
		sure := true
		for i, cell := range row.Cells {
			column := i
			if len(row.Cells) != len(titles) {
				var distance, runnerUp float64
				column, distance, runnerUp = nearest(titles, cell, edge)
				sure = sure && !lost && distance < runnerUp && (distance <= 1 || distance <= runnerUp/2)
			}
			if cells[column+1].Text != "" {
				cells[column+1].Text += " "
			}
			cells[column+1].Text += cell.Text
		}
		if !sure {
			unsure = append(unsure, r)
		}
		grid = append(grid, cells)
	}
	return grid, unsure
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
