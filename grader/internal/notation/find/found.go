// Package find recognises what a student wrote about one grammar (sets, item
// sets, tables, traces and sentences) by its shape. It does not know which
// questions were asked, nor what is right.
package find

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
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

// A Piece is the place of something recognised, with the doubts about it.
type Piece struct {
	From, To int // in Found.Lines; To is the last line
	Section  string
	Pos      document.Pos
	Doubts   []answer.Doubt
}

// Place gives the piece itself, for code that handles pieces of any kind.
func (p *Piece) Place() *Piece { return p }

func (p *Piece) doubt(reason answer.Reason, pos document.Pos, text string) {
	p.Doubts = append(p.Doubts, answer.Doubt{Reason: reason, Pos: pos, Text: strings.TrimSpace(text)})
}

func (p *Piece) oversized(pos document.Pos, limit int, counted answer.Measure) {
	p.Doubts = append(p.Doubts, answer.Doubt{Reason: answer.Oversized, Pos: pos, Text: strconv.Itoa(limit), Counted: counted})
}

// within gives a piece the place, and the doubts, of the table that it is part of.
func (p *Piece) within(whole *Piece) {
	doubts := slices.Concat(p.Doubts, whole.Doubts)
	*p = *whole
	p.Doubts = doubts
}

// reserve doubts a reading that was only the likeliest, should it turn out wrong.
func (p *Piece) reserve(pos document.Pos, text string) {
	p.doubt(answer.Ambiguous, pos, text)
	p.Doubts[len(p.Doubts)-1].IfWrong = true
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

func (f *Found) pieceAt(line int) Piece {
	return Piece{From: line, To: line, Section: f.Lines[line].Section, Pos: f.Lines[line].Pos}
}

func (f *Found) cursor(text string) lex.Cursor {
	c := f.Read(text)
	c.StateNames, c.MovesWithE = f.stateNames, f.movesWithE
	return c
}

// Text gives the lines of a piece.
func (f *Found) Text(p *Piece) string {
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

// Mentions reports whether a text names a symbol.
func (f *Found) Mentions(text string, symbol lr.Symbol) bool {
	for c := f.Read(text); !c.Done(); {
		if found, ok := c.WholeSymbol(); !ok {
			c.Skip()
		} else if found == symbol {
			return true
		}
	}
	return false
}

// IsOfAutomaton reports whether a line holds items or transitions.
func (f *Found) IsOfAutomaton(line *layout.Line) bool {
	return slices.ContainsFunc(f.atoms(line.Text, nil, nil), func(a atom) bool {
		return a.kind == callAtom || a.kind == edgeAtom && a.edge.from.Key != "" && strings.ContainsAny(a.text, "→>")
	}) ||
		f.hasItem(line.Text) && !strings.ContainsAny(line.Text, "∪") && !lex.Senses(line.Text).Has(vocab.Merge|vocab.And)
}
