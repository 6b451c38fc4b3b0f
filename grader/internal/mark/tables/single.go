package tables

import (
	"cmp"
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/align"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// One row of a table is marked as a table whose other rows are only named. Their names mean what the
// student's collection or table says. Without one, a target only has to be one state's alone.

// askedRow gives the state that the question's path leads to, which in a grammar of the student's own may be none.
func (t *lrTable) askedRow() int { return t.model.Walk(t.Question.Path) }

func solveRow(s *core.Sheet) {
	t, err := newLRTable(s, &answer.Table{})
	if err != nil || t.askedRow() == core.None {
		return
	}
	t.naming = s.Work.Names(s.Question.Method)
	s.Detail.Layout = result.Grid
	s.Detail.Expected = result.Panel{Header: t.header(t.model.columns), Rows: []result.Row{t.solutionRow(t.askedRow(), t.model.columns, result.Span{})}}
}

func compareRow(s *core.Sheet, written *answer.Table) {
	whole, err := newLRTable(s, written)
	if err != nil {
		s.Fail(err)
		return
	}
	r := whole.askedRow()
	if r == core.None {
		s.Doubt(code.OwnGrammar, s.Answer.Pos, s.Say(phrase.RowNotViable, s.Grammar.Spell(s.Question.Path)))
		return
	}
	row, namings, ok := whole.pickRow(r)
	if !ok {
		s.Doubt(code.UnclearAnswer, s.Answer.Pos, s.Say(phrase.RowNotFound))
		solveRow(s)
		return
	}
	best := core.Kindest(s, namings, func(_ *core.Sheet, names *core.Naming) *lrTable {
		return core.Kindest(s, whole.rowNumberings(), func(draft *core.Sheet, numbers core.Numbering) *lrTable {
			t, _ := newLRTable(draft, &answer.Table{Columns: written.Columns, Rows: []answer.Row{row}})
			t.read(numbers)
			t.castAround(r, names)
			t.judgeRow(r)
			return t
		})
	})
	best.show()
	*s = *best.Sheet
}

// pickRow gives the written row for a state, and what its labels can mean.
func (t *lrTable) pickRow(r int) (answer.Row, []*core.Naming, bool) {
	rows, namings := t.written.Rows, t.Work.Namings(t.Question.Method)
	if len(rows) == 1 {
		row := rows[0]
		if label, ok := namings[0].Label(lr.StateID(r)); row.Label == "" && ok {
			row.Label, row.Name = label, namings[0].Written(label)
		}
		row.Name = cmp.Or(row.Name, core.FreshName(lr.StateID(r)))
		return row, namings, true
	}
	if 2*len(rows) > len(t.model.States) && t.align() {
		namings = []*core.Naming{t.naming}
	}
	label, ok := namings[0].Label(lr.StateID(r))
	if at := slices.IndexFunc(rows, func(row answer.Row) bool { return row.Label == label }); ok && at >= 0 {
		return rows[at], namings, true
	}
	return answer.Row{}, nil, false
}

// rowNumberings does not try every usual numbering: with a single row, one of them would fit a wrong number by chance.
func (t *lrTable) rowNumberings() []core.Numbering {
	numberings := t.Work.Numberings()
	if len(t.written.Rows) > 1 {
		return []core.Numbering{t.numbers}
	}
	if len(t.Work.Tables) > 0 {
		return []core.Numbering{numberings[0], t.Work.Tables[0].Numbering}
	}
	return numberings[:1]
}

// castAround gives the written row its role, and the rows that it names theirs.
func (t *lrTable) castAround(r int, names *core.Naming) {
	var votes []core.LabelVote
	for x, cell := range t.cells[0] {
		for _, e := range cell {
			if to := t.model.Next(r, lr.Symbol(x)); e.kind == answer.Move && to != core.None && e.to > 0 {
				votes = core.CastVote(votes, core.LabelVote{Label: t.rows[e.to].label, State: lr.StateID(to), Weight: 1})
			}
		}
	}
	if label := t.rows[0].label; label != "" {
		votes = append(votes, core.LabelVote{Label: label, State: lr.StateID(r), Weight: len(votes) + 1})
	}
	t.naming = names.Extended(votes)
	t.players = make([]*tableRow, len(t.model.States))
	for _, row := range slices.Backward(t.rows) {
		if row.role = t.naming.Role(row.label); row.written != nil {
			row.role = r
		}
		if row.role != core.None {
			t.players[row.role] = row
		}
	}
	t.faults = t.findFaults()
	if implied := Implied(t.Work, t.model.method); len(implied) > 0 {
		t.implied = implied[0]
		t.rows[0].basis = t.implied.RowFor(t.rows[0].label, r)
	}
}

// judgeRow is judge, without what only a whole table can show.
func (t *lrTable) judgeRow(r int) {
	t.Facts = max(t.model.facts[r], 1)
	for _, diagnosis := range diagnoses {
		if !diagnosis.needsWhole {
			diagnosis.run(t)
		}
	}
	isRenumbered := func(f *core.Finding) bool { return f.Code == code.WrongProduction }
	if slices.ContainsFunc(t.Findings, isRenumbered) && t.fitsAnotherNumbering(r) {
		t.Doubt(code.Ambiguous, t.rows[0].written.Pos, t.Say(phrase.NumberingUnknown))
	}
}

func (t *lrTable) fitsAnotherNumbering(r int) bool {
	role := align.Pairing{Role: []int{r}}
	return slices.ContainsFunc(t.Work.Numberings(), func(n core.Numbering) bool { return t.fit(n, role) > t.fit(t.numbers, role) })
}
