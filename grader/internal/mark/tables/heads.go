package tables

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
)

// A mistyped head leaves a state without its row, and a row in the wrong place.
// Each way to mend one head is aligned as a table of its own, and the best is kept.

// A reheading is a table in which some entries are given to a row that the student names and does not have.
type reheading struct {
	table  *answer.Table
	headed answer.Row // those entries, under the head that was written
	meant  answer.Label
}

// mostReheadings bounds the alignments that are tried. With more, no single head is to blame.
const mostReheadings = 8

// reheaded gives the table with one head mended, if that explains more than a wrong target does.
func (t *lrTable) reheaded() *lrTable {
	const wrongTarget = 2 // the entry that is there, and the one that is not
	ways := t.reheadings()
	if len(ways) == 0 || len(ways) > mostReheadings {
		return t
	}
	best, least := t, t.unexplained()
	if !slices.ContainsFunc(t.rows, func(row *tableRow) bool { return row.written == nil && t.plays(row) }) {
		least -= wrongTarget
	}
	for _, way := range ways {
		other, err := alignTable(t.Sheet, way.table)
		if err == nil && other.unexplained() < least && other.isRight(way.meant) {
			best, least, other.reheading = other, other.unexplained(), &way
		}
	}
	return best
}

// isRight reports whether the row with a label stands for a state, with no mistake of its own.
func (t *lrTable) isRight(label answer.Label) bool {
	row := t.rows[slices.IndexFunc(t.rows, func(row *tableRow) bool { return row.label == label })]
	return t.plays(row) && !slices.ContainsFunc(t.faults, func(f *fault) bool { return f.row == row && t.impliedCause(f) == nil })
}

// reheadings offers each label without a row the rows that nothing leads to, and each
// line of a row that was read from two, as two rows with one head are.
func (t *lrTable) reheadings() []reheading {
	var ways []reheading
	for _, named := range t.rows[len(t.written.Rows):] {
		for i, row := range t.written.Rows {
			isEntered := slices.ContainsFunc(t.rows, func(from *tableRow) bool { return t.leads(from, t.rows[i]) })
			if !isEntered && t.rows[i] != t.players[0] {
				ways = append(ways, t.move(i, row.Cells, named.label))
			}
			if lines := core.GroupBy(row.Cells, lineOf); len(lines) == 2 {
				ways = append(ways, t.move(i, lines[0], named.label), t.move(i, lines[1], named.label))
			}
			if len(ways) > mostReheadings {
				return ways
			}
		}
	}
	return ways
}

// lineOf gives the line, or the row of a spreadsheet, that a cell was read from.
func lineOf(cell answer.Cell) document.Pos {
	name := cell.Pos.Cell
	return document.Pos{Line: cell.Pos.Line, Cell: name[len(strings.TrimRight(name, "0123456789")):]}
}

// move gives some cells of a row to a new row after it, and drops a row that is left empty.
func (t *lrTable) move(i int, cells []answer.Cell, to answer.Label) reheading {
	rest, headed := t.written.Rows[i], t.written.Rows[i]
	rest.Cells = slices.DeleteFunc(slices.Clone(rest.Cells), func(cell answer.Cell) bool {
		return slices.ContainsFunc(cells, func(moved answer.Cell) bool { return moved.Symbol == cell.Symbol })
	})
	rows := []answer.Row{{Pos: headed.Pos, Label: to, Name: string(to), Cells: cells}}
	if len(rest.Cells) > 0 {
		rows[0].Pos, headed.Pos = cells[0].Pos, cells[0].Pos
		rows = slices.Insert(rows, 0, rest)
	}
	table := &answer.Table{Columns: t.written.Columns, Rows: slices.Replace(slices.Clone(t.written.Rows), i, i+1, rows...)}
	return reheading{table, headed, to}
}

// judgeHead charges the head that was mended, as one fact.
func (t *lrTable) judgeHead() {
	if way := t.reheading; way != nil {
		meant := string(way.meant)
		t.Charge(core.Difference{
			Code: code.WrongRowHead, Key: t.roleKey(t.naming.Role(way.meant)), Facts: 1, Pos: way.headed.Pos,
			Message: t.Say(phrase.RowMisheaded, meant, way.headed.Name), Why: t.Say(phrase.RowMisheadedWhy, meant),
		})
	}
}
