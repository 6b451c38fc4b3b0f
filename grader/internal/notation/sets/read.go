// Package sets recognises FIRST and FOLLOW sets, and statements of which symbols are nullable.
package sets

import (
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/lr"
)

type reader struct {
	*ink.Page
	Sets      []*Set
	Nullables []*Nullable
	used      map[int]bool
}

// Read gives the statements on a page.
func Read(page *ink.Page) ([]*Set, []*Nullable) {
	f := reader{Page: page, used: map[int]bool{}}
	f.findSets()
	return f.Sets, f.Nullables
}

// Grid reads the table of sets whose titles are in a row.
func Grid(page *ink.Page, grid layout.Grid, top int) (ink.Block, bool) {
	return (&reader{Page: page}).setGrid(grid, top)
}

// NullableIn gives the nonterminals that a text names and does not deny.
func NullableIn(page *ink.Page, text string) (lr.Set, bool) {
	return (&reader{Page: page}).NullableIn(text)
}
