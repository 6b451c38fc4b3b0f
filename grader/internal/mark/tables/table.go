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
	if t, err := newLRTable(s, s.Question.Method, &answer.Table{}); err == nil {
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

func newLRTable(s *core.Sheet, method lr.Method, written *answer.Table) (*lrTable, error) {
	return newTableAgainst(s, tableKey{method: method}, written)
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

// read takes in the written rows under a numbering of the productions.
func (t *lrTable) read(numbers core.Numbering) {
	t.numbers, t.rows = numbers, make([]*tableRow, 0, len(t.written.Rows))
	index := make(map[answer.Label]int, len(t.written.Rows))
	add := func(label answer.Label, name string, written *answer.Row) {
		index[label] = len(t.rows)
		t.rows = append(t.rows, &tableRow{index: len(t.rows), label: label, name: name, written: written, role: core.None})
	}
	for i := range t.written.Rows {
		row := &t.written.Rows[i]
		add(row.Label, row.Name, row)
	}
	t.eachAction(func(_ int, _ lr.Symbol, a *answer.Action) {
		if _, ok := index[a.Target]; a.Kind == answer.Move && !ok {
			add(a.Target, string(a.Target), nil)
		}
	})
	t.cells = newGrid(len(t.rows), t.Grammar.NumSymbols())
	var entries slab.Slab[entry]
	t.eachAction(func(row int, x lr.Symbol, a *answer.Action) {
		e := entry{kind: a.Kind}
		switch a.Kind {
		case answer.Move:
			e.to = index[a.Target]
		case answer.Reduce:
			e = t.reduction(a)
		}
		if cell := &t.cells[row][x]; e.kind != answer.NoAction && e.kind != answer.Reject && !slices.Contains(*cell, e) {
			*cell = entries.Append(*cell, e)
		}
	})
	if t.model.method == lr.LR0 || t.model.unaugmented {
		for _, row := range t.cells {
			t.dropNotation(row)
		}
	}
}

func (t *lrTable) eachAction(visit func(row int, x lr.Symbol, a *answer.Action)) {
	for i, row := range t.written.Rows {
		for _, cell := range row.Cells {
			for j := range cell.Actions {
				if cell.Symbol != answer.Foreign {
					visit(i, cell.Symbol, &cell.Actions[j])
				}
			}
		}
	}
}

func (t *lrTable) reduction(a *answer.Action) entry {
	t.byRule = t.byRule || a.Rule != nil && !a.HasNumber
	switch p := t.numbers.Production(*a); p {
	case 0:
		return entry{kind: answer.Accept}
	case answer.NoProduction:
		return entry{kind: answer.Reduce, prod: p, text: a.Text}
	default:
		return entry{kind: answer.Reduce, prod: p}
	}
}

// dropNotation takes out of a row the entries that only repeat others: in an
// LR(0) table, accept and reductions may fill the whole row; without S' → S, a
// reduction to the start symbol may stand beside accept.
func (t *lrTable) dropNotation(row [][]entry) {
	accepts := slices.Contains(row[lr.End], entry{kind: answer.Accept})
	lr0 := t.model.method == lr.LR0
	for i := range row {
		x := lr.Symbol(i)
		row[x] = slices.DeleteFunc(row[x], func(e entry) bool {
			mayEnd := t.model.unaugmented && accepts
			switch {
			case e.kind == answer.Move:
				return false
			case e.kind == answer.Accept:
				return lr0 && accepts && x != lr.End
			case mayEnd && e.prod > 0 && t.Grammar.Productions()[e.prod].Head == t.Grammar.Start():
				return lr0 || x == lr.End
			}
			return lr0 && !t.Grammar.IsTerminal(x) && slices.Contains(row[lr.End], e)
		})
	}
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

// judge goes from the explanations that cover the most to those that cover one cell.
func (t *lrTable) judge() {
	for _, facts := range t.model.facts {
		t.Facts += facts
	}
	t.carryImplied()
	t.carryRulings()
	t.judgeHead()
	t.judgeUnmerged()
	t.judgeMerged()
	t.judgeReducingHabits()
	t.judgePrecedence()
	t.judgeHiddenConflicts()
	t.judgeProductions()
	t.judgeDisplaced()
	t.judgeBlankParts()
	t.judgeClosures()
	t.judgeMissingRows()
	t.judgeSpareRows()
	t.judgeReplaced()
	t.judgeReductions()
	t.judgeMoves()
	t.judgeWhole()
	t.showFailingInput()
}

// judgeWhole notices a table that is filled without thought, or that is not an answer to this question.
func (t *lrTable) judgeWhole() {
	rows, written, agreed, filled := 0, 0, 0, 0
	for _, row := range t.rows {
		entries := t.size(row)
		if entries > 0 {
			rows++
		}
		written += entries
		if row.role != core.None {
			agreed += entries
		}
		if entries >= 2*len(t.Grammar.Terminals()) && row.role != core.None && entries >= 2*t.model.facts[row.role] {
			filled++
		}
	}
	for _, f := range t.faults {
		if f.extra && !f.Carried && f.Cause.Code != code.LR0Reduces {
			agreed--
		}
	}
	t.Everything = rows > 0 && filled == rows
	if !t.Everything && core.IsUnrelated(rows, written, agreed) {
		t.Doubt(code.Unrelated, t.Answer.Pos, t.Say(phrase.MarkUnrelated))
	}
}

// size counts the entries written in a row.
func (t *lrTable) size(row *tableRow) int {
	entries := 0
	for _, cell := range t.cells[row.index] {
		entries += len(cell)
	}
	return entries
}
