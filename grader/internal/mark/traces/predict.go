package traces

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// predictKind marks a run of the LL(1) parser. Its facts are the expansions and
// the end, so that it weighs the same with or without rows for the matches.
type predictKind struct{}

// A predictReading is one way to understand the rows: each has its top first, and the action that leads from it.
type predictReading struct {
	rows    []answer.PredictStep
	top     answer.StackEnd
	peeks   bool // the rows show only the next symbol of the input
	numbers core.Numbering
}

// A predictRun is the solution's run. It is shared, and never changed.
type predictRun struct {
	steps   []lr.PredictStep
	outcome lr.Outcome
}

type predictKey struct{ question *rubric.Question }

func solvePredictions(s *core.Sheet) predictRun {
	return core.Remember(s.Work, predictKey{s.Question}, func() predictRun {
		steps, outcome := s.Grammar.PredictTable().Parse(s.Question.Input)
		if outcome == lr.OutOfSteps {
			steps = nil
		}
		return predictRun{steps, outcome}
	})
}

func (predictKind) Solve(s *core.Sheet) {
	(&predictTrace{course: course{Sheet: s}, solved: solvePredictions(s)}).show()
}

func (k predictKind) Compare(s *core.Sheet) {
	const mostRows = 2000
	solved, written := solvePredictions(s), s.Value.(*answer.PredictTrace)
	switch {
	case solved.outcome == lr.OutOfSteps:
		s.Doubt(code.OwnGrammar, s.Answer.Pos, s.Say(phrase.TraceUndecided))
		return
	case len(written.Steps) > mostRows:
		s.Doubt(code.Oversized, s.Answer.Pos, s.Say(phrase.MarkOversized, strconv.Itoa(len(written.Steps))))
		k.Solve(s)
		return
	}
	best := core.Kindest(s, k.readings(s, written), func(draft *core.Sheet, reading predictReading) *predictTrace {
		t := &predictTrace{course: course{Sheet: draft}, predictReading: reading, solved: solved}
		t.judge()
		return t
	})
	best.show()
	*s = *best.Sheet
}

// readings lists the conventions that the whole trace may follow.
func (predictKind) readings(s *core.Sheet, written *answer.PredictTrace) []predictReading {
	tops := []answer.StackEnd{written.Top}
	if written.Top == answer.UnsaidEnd {
		tops = []answer.StackEnd{answer.LeftEnd, answer.RightEnd}
	}
	numberings := s.Work.Numberings()
	if !slices.ContainsFunc(written.Steps, func(row answer.PredictStep) bool { return row.Action.HasNumber && row.Action.Rule == nil }) {
		numberings = numberings[:1]
	}
	peeks := len(s.Question.Input) > 1 && !slices.ContainsFunc(written.Steps, func(row answer.PredictStep) bool { return len(row.Input) > 1 })
	var readings []predictReading
	for _, top := range tops {
		layouts := [][]answer.PredictStep{topFirst(written.Steps, top)}
		if slices.ContainsFunc(written.Steps, func(row answer.PredictStep) bool { return row.HasStack }) {
			layouts = append(layouts, withActionsBefore(layouts[0]))
		}
		for _, rows := range layouts {
			for _, numbers := range numberings {
				readings = append(readings, predictReading{withoutAdded(s.Grammar, rows, numbers), top, peeks, numbers})
			}
		}
	}
	return readings
}

func topFirst(rows []answer.PredictStep, top answer.StackEnd) []answer.PredictStep {
	rows = slices.Clone(rows)
	for i := 0; i < len(rows) && top == answer.RightEnd; i++ {
		rows[i].Stack = slices.Clone(rows[i].Stack)
		slices.Reverse(rows[i].Stack)
	}
	return rows
}

// withActionsBefore reads a trace in which each row has the action that led to it, as the Dragon book's does.
func withActionsBefore(rows []answer.PredictStep) []answer.PredictStep {
	if rows = slices.Clone(rows); len(rows) > 0 && rows[0].Action.Kind != answer.NoAction {
		rows = slices.Insert(rows, 0, answer.PredictStep{Pos: rows[0].Pos})
	}
	for i := 1; i < len(rows); i++ {
		if !(core.Move{Kind: rows[i].Action.Kind}).Ends() {
			rows[i-1].Action, rows[i].Action = rows[i].Action, answer.Action{}
		}
	}
	return rows
}

// withoutAdded drops a first row that expands the added start symbol.
func withoutAdded(g *lr.Grammar, rows []answer.PredictStep, numbers core.Numbering) []answer.PredictStep {
	if len(rows) < 2 {
		return rows
	}
	expandsIt := !rows[0].HasStack && rows[0].Action.Kind == answer.Reduce && numbers.Production(rows[0].Action) == 0
	if expandsIt || slices.Equal(rows[0].Stack, []lr.Symbol{g.AddedStart()}) {
		return rows[1:]
	}
	return rows
}
