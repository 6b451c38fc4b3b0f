// Package find runs the recognisers over what a student wrote about one grammar, in
// order. It does not know which questions were asked, nor what is right.
package find

import (
	"maps"
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/predictive"
	"lrgrade/grader/internal/notation/sets"
	"lrgrade/grader/internal/notation/states"
	"lrgrade/grader/internal/notation/tables"
	"lrgrade/grader/internal/notation/traces"
)

// Found is all that was recognised in some lines, in the order written.
type Found struct {
	*ink.Page
	states.Found
	Sets          []*sets.Set
	Nullables     []*sets.Nullable
	Tables        []*tables.Table
	Predictions   []*tables.Predictions
	Traces        []*traces.Trace
	PredictTraces []*predictive.Trace
}

// All recognises everything in the lines that has a shape of its own. Sentences
// mean little without their question, and are read on request.
func All(lexicon *lex.Lexicon, lines []layout.Line, oneRow bool) *Found {
	f := beforeStates(ink.Page{Lexicon: lexicon, OneRow: oneRow}, lines)
	if names := states.Names(f.Page); names != nil {
		if f.StateNames == nil {
			// The traces were read without the names, which only the item sets give.
			f = beforeStates(ink.Page{Lexicon: lexicon, OneRow: oneRow, StateNames: names}, lines)
		}
		maps.Copy(names, f.StateNames)
		f.StateNames = names
	}
	f.Found = states.Read(f.Page, f.breaks())
	hold(f, f.Groups, ink.Claimed)
	hold(f, f.Collections, ink.Claimed)
	hold(f, f.Rules, ink.Claimed)
	f.Tables = tables.Joined(f.Page, f.Tables, f.giveTransitions)
	return f
}

// beforeStates runs the stages whose lines hold no items.
func beforeStates(blank ink.Page, lines []layout.Line) *Found {
	f := &Found{Page: &blank}
	f.Lines, f.RowNames = make([]ink.Line, 0, len(lines)), map[answer.Label]bool{}
	f.layOut(lines)

	keyed := traces.Keyed(f.Page)
	f.Traces = traces.Joined(append(f.Traces, keyed...))
	hold(f, keyed, ink.Owned)

	listed, predictions := tables.Listed(f.Page, f.Tables)
	f.addTables(listed)
	f.Predictions = tables.JoinedPredictions(append(f.Predictions, predictions...))
	hold(f, predictions, ink.Owned)
	f.addTables(tables.Headed(f.Page))
	f.Tables, listed = tables.Unknown(f.Page, f.Tables)
	f.addTables(listed)

	stated, nullables := sets.Read(f.Page)
	f.Sets, f.Nullables = append(f.Sets, stated...), append(f.Nullables, nullables...)
	hold(f, stated, ink.Claimed)
	hold(f, nullables, ink.Claimed)
	return f
}

// hold keeps the lines that some pieces claim from later stages.
func hold[P ink.Placed](f *Found, pieces []P, firmness ink.Hold) {
	for _, piece := range pieces {
		for _, claim := range piece.Place().Claims {
			f.Lines[claim.Line].Hold = max(f.Lines[claim.Line].Hold, firmness)
		}
	}
}

func (f *Found) addTables(more []*tables.Table) {
	for _, table := range more {
		for _, claim := range table.Claims {
			f.Lines[claim.Line].Hold = table.Holds(claim.Line)
		}
		for _, row := range table.Rows {
			f.RowNames[row.Label] = true
		}
		if table.StateNames != nil {
			f.StateNames = table.StateNames
		}
	}
	f.Tables = append(f.Tables, more...)
}

// breaks gives the lines at which a table of actions or a trace begins.
func (f *Found) breaks() []int {
	var lines []int
	for _, table := range f.Tables {
		if table.EndsAutomaton() {
			lines = append(lines, table.From)
		}
	}
	for _, trace := range f.Traces {
		lines = append(lines, trace.From)
	}
	return lines
}

// giveTransitions hands a table of states' names to the collection above it, whose transitions they are.
func (f *Found) giveTransitions(t *tables.Table) bool {
	for _, c := range slices.Backward(f.Collections) {
		// A table is taken out of a grid before the item sets in the same grid are.
		below := c.From > t.To && (c.From > t.To+2 || len(c.Transitions) > 0)
		if below || c.State(t.Rows[0].Label) == nil {
			continue
		}
		if c.Section == t.Section {
			c.AddTransitions(t.Transitions(), &t.Piece)
		}
		return c.Section == t.Section
	}
	return false
}
