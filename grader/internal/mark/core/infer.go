package core

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// Inferences work out what the student never handed in for marking. Each takes
// the whole machinery of one family, and the others reach it only through the work.
type Inferences struct {
	// Follow adds to the work the FOLLOW sets that faulty FIRST sets give.
	Follow func(*Work)
	// Collection gives the LR(1) collection that faulty FIRST sets give, or nil.
	Collection func(*Work) *OwnAutomaton
	// Tables lists the tables that faulty collections and FOLLOW sets give, the likeliest first.
	Tables func(*Work, lr.Method) []*OwnTable
	// ReadTable and NameStates align an answer with the solution, and judge nothing. They may give nil.
	ReadTable  func(*Sheet, *answer.Table) *OwnTable
	NameStates func(*Sheet, *answer.Collection) *Naming
}

// FirstIsFaulty reports whether a mistake in FIRST sets or nullable symbols can be followed through.
func (w *Work) FirstIsFaulty() bool {
	return slices.ContainsFunc(w.Grammar.Nonterminals(), func(x lr.Symbol) bool {
		_, cause := w.Nullable(x)
		return cause != nil || len(w.First(x).Blame) > 0
	})
}

// Scratch gives a sheet for an answer that no question asks for.
func (w *Work) Scratch(kind rubric.Kind, method lr.Method, value answer.Value) *Sheet {
	q := &rubric.Question{Kind: kind, Method: method, Grammar: w.Grammar, Symbols: w.Grammar.Nonterminals()}
	return NewSheet(&answer.Answer{Question: q, Value: value}, w)
}

// Disown makes sure that nothing follows from a scratch sheet with a mistake of its own.
func (s *Sheet) Disown() {
	if s.Roots() > 0 {
		s.Facts = 0
	}
}

// BorrowTables lends an answer the state names and production numbers of the
// tables that are marked after it. Nothing follows through from them.
func (w *Work) BorrowTables() (giveBack func()) {
	marked := len(w.Tables)
	for _, s := range w.Waiting {
		if written, ok := s.Value.(*answer.Table); ok && s.Question.Kind == rubric.Table && !s.Question.HasPath {
			if t := w.Infer.ReadTable(s.Draft(), written); t != nil {
				w.Tables = append(w.Tables, t)
			}
		}
	}
	return func() { w.Tables = w.Tables[:marked] }
}
