package core

import "lrgrade/lr"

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
