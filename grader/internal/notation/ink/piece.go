// Package ink holds what the stages of reading share: the tokens of a line, what
// they look like, and the claims with which a recogniser says what it has read.
package ink

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/ledger"
)

// A Claim says that some bytes of a line were read, as part of an answer or as working.
type Claim struct {
	Line     int
	From, To int
	Role     ledger.Role
}

// A Piece is something recognised: where it stands, the ink that it accounts for, and the doubts about it.
type Piece struct {
	From, To int // its first and last line
	Section  string
	Pos      document.Pos
	Claims   []Claim
	Doubts   []answer.Doubt
	Habits   []answer.Habit
}

// Place gives the piece itself, for code that handles pieces of any kind.
func (p *Piece) Place() *Piece { return p }

// Claim accounts for some bytes of a line as facts, or as the notation around them.
func (p *Piece) Claim(line, from, to int) {
	p.Claims = append(p.Claims, Claim{line, from, to, ledger.Answer})
}

// ClaimWorking accounts for some bytes of a line as a step or a reason, which says nothing that the facts do not.
func (p *Piece) ClaimWorking(line, from, to int) {
	p.Claims = append(p.Claims, Claim{line, from, to, ledger.Working})
}

// Doubt records text of the piece that could not be read, or has two readings.
func (p *Piece) Doubt(reason answer.Reason, pos document.Pos, text string) {
	p.Doubts = append(p.Doubts, answer.Doubt{Reason: reason, Pos: pos, Text: strings.TrimSpace(text)})
}

// Refuse records that the piece passes a limit.
func (p *Piece) Refuse(pos document.Pos, limit int, counted answer.Measure) {
	p.Doubts = append(p.Doubts, answer.Doubt{Reason: answer.Oversized, Pos: pos, Text: strconv.Itoa(limit), Counted: counted})
}

// Guess records that a reading was only the likeliest one. It can prove an answer right, but not wrong.
func (p *Piece) Guess(pos document.Pos, text string) {
	p.Doubts = append(p.Doubts, answer.Doubt{Reason: answer.Ambiguous, Pos: pos, Text: strings.TrimSpace(text), IfWrong: true})
}

// Note records, by an example, an unusual convention that the piece was read by.
func (p *Piece) Note(written, meant string) {
	p.Habits = append(p.Habits, answer.Habit{Written: written, Meant: meant})
}

// Absorb adds the ink and the doubts of another part of the same thing.
func (p *Piece) Absorb(other *Piece) {
	p.From, p.To = min(p.From, other.From), max(p.To, other.To)
	p.Claims, p.Doubts = slices.Concat(p.Claims, other.Claims), slices.Concat(p.Doubts, other.Doubts)
	p.Habits = slices.Concat(p.Habits, other.Habits)
}

// Within gives a piece the place, the ink and the doubts of the table that it is part of.
func (p *Piece) Within(whole *Piece) {
	if p != whole {
		doubts := slices.Concat(p.Doubts, whole.Doubts)
		*p = *whole
		p.Doubts = doubts
	}
}
