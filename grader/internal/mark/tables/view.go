package tables

import (
	"slices"

	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// shownColumns gives the student's columns in their order, and then those that they lack.
func (t *lrTable) shownColumns() []lr.Symbol {
	var columns []lr.Symbol
	for _, x := range slices.Concat(t.written.Columns, t.model.columns) {
		if slices.Contains(t.model.columns, x) && !slices.Contains(columns, x) {
			columns = append(columns, x)
		}
	}
	return columns
}

func (t *lrTable) header(columns []lr.Symbol) []string {
	header := append(make([]string, 0, len(columns)+1), t.Say(phrase.RowsTitle))
	for _, x := range columns {
		header = append(header, t.Grammar.Name(x))
	}
	return header
}

// showSolution shows the solution under its own numbers.
func (t *lrTable) showSolution() {
	t.Detail.Layout = result.Grid
	t.Detail.Expected.Header = t.header(t.model.columns)
	for r := range t.model.cells {
		t.Detail.Expected.Rows = append(t.Detail.Expected.Rows, t.solutionRow(r, t.model.columns, result.Span{}))
	}
}

// solutionRow shows a row of the solution, with the sign of a sample span.
func (t *lrTable) solutionRow(r int, columns []lr.Symbol, sample result.Span) result.Row {
	sample.Text = t.naming.Name(lr.StateID(r))
	row := result.Row{Name: sample, Cells: make([][]result.Span, len(columns))}
	for i, x := range columns {
		for _, e := range t.model.cells[r][x] {
			sample.Text = t.spell(x, e, false)
			row.Cells[i] = t.spans.Append(row.Cells[i], sample)
		}
	}
	return row
}

// show lists the student's rows in their order, and then those that they lack.
func (t *lrTable) show() {
	t.Detail.Layout = result.Grid
	written, expected := &t.Detail.Written, &t.Detail.Expected
	columns := t.shownColumns()
	written.Header = t.header(columns)
	expected.Header = written.Header
	faults := t.faults
	for _, row := range t.rows {
		own := 0
		for own < len(faults) && faults[own].row == row {
			own++
		}
		if row.written != nil && (t.plays(row) || row.surplus.Cause != nil) {
			shown := t.writtenRow(row, columns, faults[:own])
			misheaded := t.reheading != nil && t.reheading.meant == row.label
			if misheaded {
				shown.Name = core.SpanOf(t.reheading.headed.Name, true, false, false)
			}
			written.Rows = append(written.Rows, shown)
			if t.plays(row) && (own > 0 || misheaded) {
				shown = t.solutionRow(row.role, columns, result.Span{})
			}
			if t.plays(row) {
				expected.Rows = append(expected.Rows, shown)
			}
		}
		faults = faults[own:]
	}
	for r := range t.model.cells {
		if t.lost[lr.StateID(r)] != nil {
			written.Rows = append(written.Rows, t.solutionRow(r, columns, core.SpanOf("", false, true, t.vanished[r])))
			expected.Rows = append(expected.Rows, t.solutionRow(r, columns, result.Span{}))
		}
	}
}

func (t *lrTable) writtenRow(row *tableRow, columns []lr.Symbol, faults []*fault) result.Row {
	shown := result.Row{Name: core.SpanOf(row.name, true, t.plays(row), row.surplus.Carried), Cells: make([][]result.Span, len(columns))}
	for i, x := range columns {
		var spans []result.Span
		if row.role == core.None {
			for _, e := range t.cells[row.index][x] {
				spans = t.spans.Append(spans, core.SpanOf(t.spell(x, e, true), true, false, row.surplus.Carried))
			}
			shown.Cells[i] = spans
			continue
		}
		for _, due := range t.model.cells[row.role][x] { // in the solution's order
			if at := slices.IndexFunc(t.cells[row.index][x], func(e entry) bool { return t.matches(e, due) }); at >= 0 {
				spans = t.spans.Append(spans, result.Span{Text: t.spell(x, t.cells[row.index][x][at], true)})
			}
		}
		for _, extra := range []bool{true, false} {
			for _, f := range faults {
				if f.symbol == x && f.extra == extra {
					spans = t.spans.Append(spans, core.SpanOf(t.spell(x, f.entry, extra), extra, !extra, f.Carried))
				}
			}
		}
		shown.Cells[i] = spans
	}
	return shown
}
