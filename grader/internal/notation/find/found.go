// Package find recognises what a student wrote about one grammar (sets, item
// sets, tables, traces and sentences) by its shape. It does not know which
// questions were asked, nor what is right.
package find

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// Limits on one answer, far above any exam's. Past them it goes to a person.
const (
	MostStates = 1000
	MostSteps  = 2000
)

// Found is all that was recognised in some lines, in the order written.
type Found struct {
	*lex.Lexicon
	// Lines are the lines that were given, with grids and blocks laid out one line after another.
	Lines []Line

	Sets        []*Set
	Nullables   []*Nullable
	Collections []*Collection
	Groups      []*Group
	Rules       []*Rules
	Tables      []*Table
	Predictions []*Predictions
	Traces      []*Trace

	stateNames map[string]bool
	namedLate  bool // the names were learnt from the item sets, after the traces had been read without them
	movesWithE bool
}

// A Line is a line, and whether some piece has accounted for it.
type Line struct {
	layout.Line
	Used bool
	// tabular lines belong to a table or a trace, so no statement is looked for in them.
	tabular bool
}

// All recognises everything in the lines that has a shape of its own. Sentences
// mean little without their question, and are read on request.
func All(lexicon *lex.Lexicon, lines []layout.Line) *Found {
	f := findAll(lexicon, lines, nil)
	if f.namedLate {
		return findAll(lexicon, lines, f.stateNames)
	}
	return f
}

func findAll(lexicon *lex.Lexicon, lines []layout.Line, stateNames map[string]bool) *Found {
	f := &Found{Lexicon: lexicon, Lines: make([]Line, 0, len(lines)), stateNames: stateNames}
	f.layOut(lines)
	f.findKeyedTraces()
	f.findEntries()
	f.findHeadedRows()
	f.findSets()
	f.findStates()
	f.joinTables()
	return f
}

func (f *Found) pieceAt(line int) ink.Piece {
	return ink.Piece{From: line, To: line, Section: f.Lines[line].Section, Pos: f.Lines[line].Pos}
}

func (f *Found) cursor(text string) lex.Cursor {
	c := f.Read(text)
	c.StateNames, c.MovesWithE = f.stateNames, f.movesWithE
	return c
}

// Text gives the lines of a piece.
func (f *Found) Text(p *ink.Piece) string {
	var text strings.Builder
	for _, line := range f.Lines[p.From : p.To+1] {
		if !line.Blank() {
			text.WriteString(line.Text)
			text.WriteByte('\n')
		}
	}
	return text.String()
}

// Tabular reports whether the line belongs to a table or a trace.
func (l *Line) Tabular() bool { return l.tabular }

// StateNames gives the student's names for states, where they are words and not numbers.
func (f *Found) StateNames() map[string]bool { return f.stateNames }

// IsOfAutomaton reports whether a line holds items or transitions.
func (f *Found) IsOfAutomaton(line *layout.Line) bool {
	return slices.ContainsFunc(f.atoms(line.Text, nil, nil), func(a atom) bool {
		return a.kind == callAtom || a.kind == edgeAtom && a.edge.from.Key != "" && strings.ContainsAny(a.text, "→>")
	}) ||
		f.hasItem(line.Text) && !strings.ContainsAny(line.Text, "∪") && !lex.Senses(line.Text).Has(vocab.Merge|vocab.And)
}

// within gives a piece the place, the ink and the doubts of the table that it is part of.
func within(p, whole *ink.Piece) {
	doubts := slices.Concat(p.Doubts, whole.Doubts)
	*p = *whole
	p.Doubts = doubts
}

// claimLine has a piece account for the whole of a line.
func (f *Found) claimLine(p *ink.Piece, line int) { p.Claim(line, 0, len(f.Lines[line].Text)) }
