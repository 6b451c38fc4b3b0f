package tables

import (
	"errors"
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/slab"
	"lrgrade/lr"
)

// tableKind marks the LR tables.
type tableKind struct{}

func (tableKind) Solve(s *core.Sheet) {
	if s.Question.HasPath {
		solveRow(s)
		return
	}
	if t, err := newLRTable(s, &answer.Table{}); err == nil {
		t.showSolution()
	}
}

func (k tableKind) Compare(s *core.Sheet) {
	written := s.Value.(*answer.Table)
	if s.Question.HasPath {
		compareRow(s, written)
		return
	}
	t, err := alignTable(s, written)
	switch {
	case errors.Is(err, errTooLarge):
		s.Doubt(code.Oversized, s.Answer.Pos, s.Say(phrase.StatesTooMany, strconv.Itoa(len(written.Rows))))
		k.Solve(s)
		return
	case err != nil:
		s.Fail(err)
		return
	}
	t = t.reheaded()
	t.judge()
	t.show()
	s.Numbering = t.naming.InOrder(len(t.model.States))
	s.Work.Tables = append(s.Work.Tables, t.own(s))
	t.addRulings()
	t.addSplits()
}

// An lrTable is the marking of an LR table. Its differences from the solution
// are listed as faults, which one diagnosis after another then explains.
type lrTable struct {
	*core.Sheet
	model     *tableModel
	written   *answer.Table
	rows      []*tableRow
	cells     grid
	numbers   core.Numbering
	byRule    bool           // reductions are written as productions, not as numbers
	implied   *core.OwnTable // by the student's earlier answers, if those have mistakes
	reheading *reheading     // if the head of a row was mended
	players   []*tableRow
	naming    *core.Naming
	faults    []*fault
	lost      map[lr.StateID]*core.Finding // the rows of the solution that are missing
	vanished  map[int]bool                 // those that are missing because of an earlier mistake
	spans     slab.Slab[result.Span]
}

// A tableRow is one of the student's rows, or a label that has none.
type tableRow struct {
	index   int
	label   answer.Label
	name    string
	written *answer.Row  // nil if only entries name it
	role    int          // the row of the solution that it stands for, or none
	basis   *core.OwnRow // the row that the student's earlier answers give for it
	surplus core.Verdict // if the solution has no place for it

	exchanged bool // its reductions are those of another role
}

// A fault is an entry that is wrongly in a cell, or wrongly out of it.
type fault struct {
	row          *tableRow
	symbol       lr.Symbol
	entry        // a Move leads to a row of the student's if extra, and else of the solution's
	extra        bool
	core.Verdict // once it is explained
}

// errTooLarge says that an answer differs from the solution and has too many states to search.
var errTooLarge = errors.New("too many states to align")

func newLRTable(s *core.Sheet, written *answer.Table) (*lrTable, error) {
	return newTableAgainst(s, tableKey{method: s.Question.Method}, written)
}

func newTableAgainst(s *core.Sheet, key tableKey, written *answer.Table) (*lrTable, error) {
	if len(s.Question.Precedence) > 0 {
		key.resolver = s.Question
	}
	model, err := solvedTable(s.Work, key)
	if err != nil {
		return nil, err
	}
	return &lrTable{
		Sheet: s, model: model, written: written, numbers: s.Work.Numberings()[0],
		lost: map[lr.StateID]*core.Finding{}, vanished: map[int]bool{},
	}, nil
}

// alignTable aligns a table with that of the augmented grammar or, if the
// student may have done without S' → S and it fits better, of the grammar as it is.
func alignTable(s *core.Sheet, written *answer.Table) (*lrTable, error) {
	var best *lrTable
	for _, unaugmented := range []bool{false, true} {
		if unaugmented && !best.mayBeUnaugmented() {
			break
		}
		t, err := newTableAgainst(s, tableKey{method: s.Question.Method, unaugmented: unaugmented}, written)
		if err != nil {
			return nil, err
		}
		if !t.align() {
			return nil, errTooLarge
		}
		if best == nil || t.unexplained() < best.unexplained() {
			best = t
		}
	}
	return best, nil
}

// mayBeUnaugmented reports whether the table accepts, yet has no goto on a start symbol that needs none.
func (t *lrTable) mayBeUnaugmented() bool {
	accepts, enters := false, false
	for _, row := range t.cells {
		accepts = accepts || slices.Contains(row[lr.End], entry{kind: answer.Accept})
		enters = enters || len(row[t.Grammar.Start()]) > 0
	}
	return accepts && !enters && core.MayGoUnaugmented(t.Grammar)
}

// plays reports whether a row is the one that stands best for its role.
func (t *lrTable) plays(row *tableRow) bool {
	return row.role != core.None && t.players[row.role] == row
}

// matches reports whether an entry of the student's is an entry of the solution.
func (t *lrTable) matches(written, due entry) bool {
	if written.kind == answer.Move {
		return due.kind == answer.Move && t.rows[written.to].role == due.to
	}
	return written == due
}

// findFaults lists the differences of the written rows that have a role.
func (t *lrTable) findFaults() []*fault {
	var faults []*fault
	for _, row := range t.rows {
		if row.written == nil || row.role == core.None {
			continue
		}
		for _, x := range t.model.columns {
			written, due := t.cells[row.index][x], t.model.cells[row.role][x]
			for _, d := range due {
				if !slices.ContainsFunc(written, func(w entry) bool { return t.matches(w, d) }) {
					faults = append(faults, &fault{row: row, symbol: x, entry: d})
				}
			}
			for _, w := range written {
				if !slices.ContainsFunc(due, func(d entry) bool { return t.matches(w, d) }) {
					faults = append(faults, &fault{row: row, symbol: x, entry: w, extra: true})
				}
			}
		}
	}
	return faults
}

// place gives the place of a fault's cell or, if that is empty, of its row.
func (f *fault) place() document.Pos {
	for _, cell := range f.row.written.Cells {
		if cell.Symbol == f.symbol && cell.Pos != (document.Pos{}) {
			return cell.Pos
		}
	}
	return f.row.written.Pos
}

// size counts the entries written in a row.
func (t *lrTable) size(row *tableRow) int {
	entries := 0
	for _, cell := range t.cells[row.index] {
		entries += len(cell)
	}
	return entries
}
