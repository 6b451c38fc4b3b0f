package ink

import (
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
)

// A Page is what each stage of recognition is given. No stage changes it: each
// returns pieces, and package find makes the next page from their claims.
type Page struct {
	*lex.Lexicon
	// Lines are the lines that were written, with grids and blocks laid out one line after another.
	Lines []Line
	// StateNames holds the student's names for states, where they are words and not numbers.
	StateNames map[string]bool
	// RowNames holds the names of the rows of the tables read so far.
	RowNames map[answer.Label]bool
	// OneRow says that a question asks for one row of an LR table, so that a table may have no more.
	OneRow bool
}

// A Line is a line of a page, with the hold that earlier stages have on it.
type Line struct {
	layout.Line
	Hold Hold
}

// A Hold is how much of a line the pieces found so far keep from later stages.
type Hold uint8

// The holds, weakest first.
const (
	Free    Hold = iota
	Claimed      // some piece accounts for part of it
	Owned        // it belongs to a table or a trace, so no statement is looked for in it
)

// IsClaimed reports whether some piece accounts for any of the line.
func (l *Line) IsClaimed() bool { return l.Hold >= Claimed }

// IsOwned reports whether the line belongs to a table or a trace.
func (l *Line) IsOwned() bool { return l.Hold == Owned }

// Placed is a piece of any kind.
type Placed interface{ Place() *Piece }

// A Block is a table or a trace found in a grid, or in the lines down to Bottom, before it has a place on the page.
type Block struct {
	layout.Region
	Whole *Piece   // takes the place and the claims, and holds the doubts about all of it
	Parts []Placed // what it says
	// Own and Beside part the lines of a typed block into what it reads, and what only stands among or next to them.
	Own, Beside []layout.Line
}

// In gives a block of a cut's grid its place among the lines that were cut.
func (b Block) In(cut layout.Cut, lines []layout.Line) Block {
	b.Own, b.Beside = cut.Part(lines, b.Region)
	b.Bottom = cut.Lines[b.Bottom]
	return b
}

// Parts gives pieces of one kind as the parts of a block.
func Parts[P Placed](pieces []P) []Placed {
	parts := make([]Placed, len(pieces))
	for i, piece := range pieces {
		parts[i] = piece
	}
	return parts
}

// PieceAt begins a piece at a line.
func (p *Page) PieceAt(line int) Piece {
	return Piece{From: line, To: line, Section: p.Lines[line].Section, Pos: p.Lines[line].Pos}
}

// ClaimLine has a piece account for the whole of a line.
func (p *Page) ClaimLine(piece *Piece, line int) { piece.Claim(line, 0, len(p.Lines[line].Text)) }

// Cursor reads a text with what is known of the student's names for states.
func (p *Page) Cursor(text string) lex.Cursor {
	c := p.Read(text)
	c.StateNames = p.StateNames
	return c
}

// Text gives the lines of a piece.
func (p *Page) Text(piece *Piece) string {
	var text strings.Builder
	for _, line := range p.Lines[piece.From : piece.To+1] {
		if !line.Blank() {
			text.WriteString(line.Text)
			text.WriteByte('\n')
		}
	}
	return text.String()
}
