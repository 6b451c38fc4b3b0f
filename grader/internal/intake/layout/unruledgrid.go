package layout

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
)

// titled gives the extent of each column with its title, if each has exactly one. The first may have none.
func (t *unruled) titled() (columns []Box, ok bool) {
	for _, title := range t.titles.cells {
		columns = append(columns, title.Box)
	}
	filled := make([]bool, len(columns))
	var stub []Box
	for i, c := range t.columns {
		at := slices.IndexFunc(t.titles.cells, func(title stack) bool { return overlap(title.Box, c.Box) })
		switch {
		case at < 0 && i == 0 && c.Right < columns[0].Left:
			stub = []Box{c.Box}
		case at < 0, filled[at], at+1 < len(columns) && overlap(t.titles.cells[at+1].Box, c.Box):
			return nil, false
		default:
			columns[at], filled[at] = columns[at].Union(c.Box), true
		}
	}
	return append(stub, columns...), true
}

func (t *unruled) grid() (document.Block, bool) {
	const fewestRows, fewestColumns = 2, 3
	columns, ok := t.titled()
	if !ok || len(t.rows) < fewestRows || len(columns) < fewestColumns {
		return document.Block{}, false
	}
	grid := document.Block{Kind: document.Grid, Pos: document.Pos{Page: t.titles.view.page}}
	for _, r := range slices.Insert(slices.Clone(t.rows), 0, tableRow{band: t.titles}) {
		cells := slices.Repeat([]document.Cell{{Pos: document.Pos{Page: r.view.page}}}, len(columns))
		for i, cell := range r.cells {
			at := slices.IndexFunc(columns, func(c Box) bool { return overlap(c, r.box(i)) })
			if at < 0 {
				return document.Block{}, false
			}
			cells[at].Text = cellText(cell.rows, columns[at].Width())
		}
		if grid.Rows == nil || !r.opensColumn {
			grid.Rows = append(grid.Rows, cells)
		} else {
			grid.Rows = joinedRows(grid.Rows, [][]document.Cell{cells})
		}
	}
	return grid, !hasOperatorColumn(grid.Rows)
}

// hasOperatorColumn recognises equations and rules that are lined up at their signs.
func hasOperatorColumn(rows [][]document.Cell) bool {
	for c := range rows[0] {
		isOperator := func(row []document.Cell) bool { return strings.Trim(row[c].Text, "=:→⟶⇒->|∣") == "" }
		if rows[0][c].Text != "" && rows[1][c].Text != "" && !slices.ContainsFunc(rows, func(row []document.Cell) bool { return !isOperator(row) }) {
			return true
		}
	}
	return false
}

func (t *unruled) replaceWith(grid document.Block) {
	first, last := t.titles.view, t.rows[len(t.rows)-1].band
	byView := map[*view][]*piece{first: t.titles.pieces()}
	table := &piece{Box: extent(t.titles.pieces()), blocks: []document.Block{grid}, asides: asidesOf(t.titles.pieces())}
	for _, r := range t.rows {
		pieces := r.pieces()
		byView[r.view], table.asides = append(byView[r.view], pieces...), append(table.asides, asidesOf(pieces)...)
		if r.view == first && r.shift == 0 {
			table.Box = table.Union(extent(pieces))
		}
	}
	for _, b := range t.skipped {
		isAboveLast := b.view == last.view && (b.opensColumn || b.top < last.top)
		if b.view.page < last.view.page || isAboveLast {
			byView[b.view], table.asides = append(byView[b.view], b.pieces()...), append(table.asides, asidesOf(b.pieces())...)
		}
	}
	table.baseline = t.titles.top
	corner := t.titles.pieces()[0]
	first.pieces = slices.Insert(first.pieces, max(0, slices.Index(first.pieces, corner)), table)
	for v, pieces := range byView {
		v.remove(pieces)
	}
}
