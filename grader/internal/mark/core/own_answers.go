package core

import (
	"slices"

	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// An OwnPredictions is the student's LL(1) table.
type OwnPredictions struct {
	Sheet *Sheet
	Cells []OwnCell // those where it or the solution has an entry
}

// An OwnCell is a cell of the student's LL(1) table.
type OwnCell struct {
	Head, Symbol lr.Symbol
	Prods        []lr.ProdID // may hold answer.NoProduction
	Cause        *Finding    // the mistake for which it differs from the solution's, if it does
}

// An OwnConflicts is the student's list of conflicts, as far as it bears on a verdict.
type OwnConflicts struct {
	Sheet    *Sheet
	Denied   *Finding // the mistake for which it is empty, and the solution's is not
	Invented *Finding // the mistake for which it has a conflict that the solution lacks
}

// An OwnDerivation is the student's derivation, from the start symbol.
type OwnDerivation struct {
	Sheet *Sheet
	Forms []OwnForm
}

// An OwnForm is a sentential form of the student's derivation.
type OwnForm struct {
	Symbols []lr.Symbol
	Cause   *Finding // the mistake for which the step to it is wrong, if it is
}

// Predicts gives the productions in a cell of the student's LL(1) table, as written or as their
// FIRST and FOLLOW sets imply it, and the mistake for which they are not the solution's.
func (w *Work) Predicts(head, x lr.Symbol) (prods []lr.ProdID, cause *Finding) {
	for _, own := range w.Predictions {
		if !own.Sheet.Sound() || !slices.Contains(own.Sheet.Question.Rows(), head) {
			continue
		}
		if at := slices.IndexFunc(own.Cells, func(c OwnCell) bool { return c.Head == head && c.Symbol == x }); at >= 0 {
			return own.Cells[at].Prods, own.Cells[at].Cause
		}
		return nil, nil
	}
	due := w.Grammar.PredictTable().Productions(head, x)
	for _, p := range w.Grammar.ProductionsOf(head) {
		implied, blame := w.ImpliesEntry(p, x)
		if implied {
			prods = append(prods, p)
		}
		if implied != slices.Contains(due, p) {
			cause = FirstCause(cause, blame)
		}
	}
	return prods, cause
}

// ImpliesEntry reports whether the student's FIRST and FOLLOW sets put a production
// under a terminal, and gives a mistake in them that bears on that.
func (w *Work) ImpliesEntry(p lr.ProdID, x lr.Symbol) (bool, *Finding) {
	production := w.Grammar.Productions()[p]
	first, nullable := w.FirstOf(production.Body)
	follow := w.Follow(production.Head)
	return first.Has(x) || nullable && follow.Members.Has(x), FirstCause(w.FirstBlame(production.Body, x), follow.Blame[x])
}

// WhyPredicted says what a cell of the solution's LL(1) table holds.
func (s *Sheet) WhyPredicted(head, x lr.Symbol) string {
	g := s.Grammar
	if cell := g.PredictTable().Productions(head, x); len(cell) > 0 {
		return s.Say(phrase.PredictCellHolds, CellName(g, head, x), s.ListProductions(g, cell))
	}
	return s.Say(phrase.PredictCellEmpty, CellName(g, head, x))
}
