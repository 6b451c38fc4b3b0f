package traces

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/vocab"
)

// underTitles cuts a line into a cell for each title. No phrase may run into the next column.
func underTitles(line *layout.Line, titles []document.Word) (row []document.Cell, ok bool) {
	row = make([]document.Cell, len(titles))
	for i := range row {
		row[i].Pos = line.Pos
	}
	for _, phrase := range line.Phrases(layout.UsualTab) {
		next := slices.IndexFunc(titles, func(title document.Word) bool { return title.Left > phrase.Left })
		if next < 0 {
			next = len(titles)
		} else if next == 0 || phrase.Right > titles[next].Left {
			return nil, false
		}
		row[next-1].Text = strings.TrimSpace(row[next-1].Text + " " + phrase.Text)
	}
	return row, true
}

func (f *reader) hasRule(text string) bool {
	act, _ := f.stepAction(text)
	return act.Rule != nil
}

func (f *reader) endsRun(text string) bool {
	act, _ := f.stepAction(text)
	return ends(answer.Step{Action: act.Action})
}

// alignedTrace reads a trace whose rows keep strictly to the columns of its titles,
// which may then come in any order and have empty cells.
func (f *reader) alignedTrace(lines []layout.Line) (ink.Block, bool) {
	if strings.ContainsAny(lines[0].Text, "|\t") || !f.isTraceTitles(lines[0].Text) {
		return ink.Block{}, false
	}
	titles := lines[0].Phrases(layout.UsualTab)
	action := slices.IndexFunc(titles, func(title document.Word) bool { return fieldOf(title.Text) == vocab.Action })
	if action < 0 || slices.ContainsFunc(titles, func(title document.Word) bool { return columnOf(title.Text) == 0 }) {
		return ink.Block{}, false
	}
	header, _ := underTitles(&lines[0], titles)
	grid := layout.Grid{header}
	body := layout.BodyLines(lines, func(line *layout.Line) bool {
		row, ok := underTitles(line, titles)
		above := grid[len(grid)-1]
		switch {
		case !ok || row[action].Text == "":
			return false
		case strings.TrimSpace(line.Text) != row[action].Text:
			for i := range row {
				if row[i].Text == `"` {
					row[i].Text = above[i].Text
				}
			}
			grid = append(grid, row)
		case f.hasRule(row[action].Text) && !f.hasRule(above[action].Text):
			above[action].Text += " " + row[action].Text // wrapped
		default:
			return false
		}
		return true
	})
	reading, ok := f.traceGrid(grid, 0)
	if !ok || slices.ContainsFunc(reading.Whole.Doubts, func(d answer.Doubt) bool { return d.Reason == answer.Unread }) || reading.Bottom != len(grid)-1 || !f.endsRun(grid[len(grid)-1][action].Text) {
		return ink.Block{}, false
	}
	reading.Bottom = body[len(body)-1]
	return reading, true
}
