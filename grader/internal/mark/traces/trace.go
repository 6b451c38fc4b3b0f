package traces

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// traceKind marks a run of the parser.
type traceKind struct{}

// A solvedTrace is the solution's run. It is shared, and never changed.
type solvedTrace struct {
	plain, table *lr.Table // before and after precedence
	states       *core.Model
	steps        []lr.Step
	outcome      lr.Outcome
}

type traceKey struct{ question *rubric.Question }

func solveTrace(s *core.Sheet) (*solvedTrace, error) {
	plain, states, err := s.Work.Solution(s.Question.Method)
	if err != nil {
		return nil, err
	}
	return core.Remember(s.Work, traceKey{s.Question}, func() *solvedTrace {
		run := &solvedTrace{plain: plain, table: plain.Resolve(s.Question.Precedence), states: states}
		if run.steps, run.outcome = run.table.Parse(s.Question.Input); run.outcome == lr.OutOfSteps {
			run.steps = nil
		}
		return run
	}), nil
}

// A traceReading is one way to understand what the student wrote.
type traceReading struct {
	rows    []answer.Step
	peeks   bool // the rows show only the next symbol of the input
	gap     int  // if not 0, the row before which a step is taken to be left out
	numbers core.Numbering
	names   *core.Naming // if nil, labels are not checked but gathered as votes
	base    *core.Naming // that of the table or collection from which names is extended, if any
}

func (traceKind) Solve(s *core.Sheet) {
	if solved, err := solveTrace(s); err == nil {
		t := &trace{course: course{Sheet: s}, solved: solved, traceReading: traceReading{names: s.Work.Names(s.Question.Method)}}
		t.show()
	}
}

// Compare settles in turn the layout and the production numbers, and then the
// meaning of the state labels, each time by the reading that is kindest.
func (k traceKind) Compare(s *core.Sheet) {
	solved, err := solveTrace(s)
	if err != nil {
		s.Fail(err)
		return
	}
	if solved.outcome == lr.OutOfSteps {
		s.Doubt(code.OwnGrammar, s.Answer.Pos, s.Say(phrase.TraceUndecided))
		return
	}
	own := s.Work.Table(s.Question.Method)
	judge := func(draft *core.Sheet, reading traceReading) *trace {
		t := &trace{course: course{Sheet: draft}, traceReading: reading, solved: solved, own: own}
		t.judge()
		return t
	}
	settle := func(readings []traceReading) *trace {
		t := core.Kindest(s, readings, judge)
		if len(t.votes) > 0 {
			t = core.Kindest(s, t.labellings(), judge)
		}
		return t
	}
	layouts := k.layouts(s, own)
	t := settle(layouts)
	for gap := 1; gap < min(len(t.rows), mostGaps) && t.mayHideGap(); gap++ {
		for i := range layouts {
			layouts[i].gap = gap
		}
		if other := settle(layouts); other.Roots() < t.Roots() {
			t = other
		}
	}
	t.show()
	*s = *t.Sheet
}

// mostGaps bounds the rows before which a step left out is tried.
const mostGaps = 40

// mayHideGap reports whether several mistakes could be one step left out. Without
// symbols the rows after a gap can pass for those due, and so give their labels a wrong meaning.
func (t *trace) mayHideGap() bool {
	return t.Roots() > 1 && !slices.ContainsFunc(t.rows, func(row answer.Step) bool { return row.HasSymbols })
}

// layouts lists the readings that leave the labels open.
func (traceKind) layouts(s *core.Sheet, own *core.OwnTable) []traceReading {
	rows := withBottomStates(s.Value.(*answer.Trace).Steps)
	numberings := s.Work.Numberings()
	if own != nil {
		numberings = slices.Concat([]core.Numbering{own.Numbering}, numberings)
	}
	if !slices.ContainsFunc(rows, func(row answer.Step) bool { return row.Action.HasNumber && row.Action.Rule == nil }) {
		numberings = numberings[:1]
	}
	peeks := len(s.Question.Input) > 1 && !slices.ContainsFunc(rows, func(row answer.Step) bool { return len(row.Input) > 1 })
	layouts := [][]answer.Step{rows}
	if len(rows) > 1 && (len(rows[0].Symbols) == 1 || len(rows[0].States) == 2) {
		layouts = append(layouts, withFirstRow(rows))
	}
	var readings []traceReading
	for _, rows := range layouts {
		for _, numbers := range numberings {
			readings = append(readings, traceReading{rows: rows, peeks: peeks, numbers: numbers})
		}
	}
	return readings
}

// labellings lists the readings in which labels mean what the student's table or
// collection says, and last the one in which the trace has its own numbering.
func (t *trace) labellings() []traceReading {
	bases := t.Work.Namings(t.Question.Method)
	if bases[0] != nil {
		bases = append(bases, nil)
	}
	readings := make([]traceReading, len(bases))
	for i, base := range bases {
		readings[i] = t.traceReading
		readings[i].base, readings[i].names = base, base.Extended(t.votes)
	}
	return readings
}

// withBottomStates makes room for the start state in stacks that have just one state for each symbol.
func withBottomStates(rows []answer.Step) []answer.Step {
	if slices.ContainsFunc(rows, func(row answer.Step) bool {
		return row.TopOnly || !row.HasSymbols || len(row.States) != len(row.Symbols)
	}) {
		return rows
	}
	rows = slices.Clone(rows)
	for i := range rows {
		rows[i].States = slices.Concat([]answer.Label{""}, rows[i].States)
	}
	return rows
}

// withFirstRow reads a trace that leaves out the initial configuration, so that each row has the action that led to it.
func withFirstRow(rows []answer.Step) []answer.Step {
	rows = slices.Concat([]answer.Step{{Pos: rows[0].Pos}}, rows)
	for i := range rows[1:] {
		rows[i].Action, rows[i+1].Action = rows[i+1].Action, answer.Action{}
	}
	return rows
}
