package audit

import (
	"iter"
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
)

// A distance is how near a line is to an answer.
type distance int

const (
	on     distance = iota // the answer has ink on it
	within                 // it stands between the answer's lines, or goes on from the last
	under                  // it stands under the question's heading
	beside                 // it is elsewhere in the exercise
)

// A stray is ink that is not accounted for as part of any answer.
type stray struct {
	ledger.Run
	line     *ledger.Line
	distance distance
	follows  bool // it comes after the answer's first line
	adjoins  bool // nothing parts it from the answer's ink before it
}

func (p *proof) isOn(line *ledger.Line) bool {
	return slices.ContainsFunc(line.Runs, func(run ledger.Run) bool { return run.Role == ledger.Answer && run.Question == p.Question.ID })
}

// strays yields those among which the answer was read.
func (p *proof) strays() iter.Seq[stray] {
	return func(yield func(stray) bool) {
		last := len(p.Ink) - 1
		for last >= 0 && !p.isOn(&p.Ink[last]) {
			last--
		}
		end := last
		var above *ledger.Line // the answer's last line so far
		for i := range p.Ink {
			line := &p.Ink[i]
			s := stray{line: line, distance: beside, follows: above != nil}
			switch {
			case p.isOn(line):
				s.distance, above = on, line
			case above != nil && line.Under == above.Under && i <= last+1:
				if s.distance = within; i > last && line.Runs[0].Role == ledger.Unread {
					last = i
				}
			case line.Under == p.Question.ID:
				s.distance = under
			}
			s.adjoins = s.distance == within && (i < end || line.Pos.Line <= p.Ink[i-1].Pos.Line+1)
			for _, s.Run = range line.Runs {
				if s.Looks != 0 && s.Role != ledger.Given && !yield(s) {
					return
				}
				if s.distance == on {
					s.adjoins = s.Question == p.Question.ID
				}
			}
		}
	}
}

// checkWhole looks for ink that could add to the answer, or take from it, however right it is as it was read.
func (p *proof) checkWhole() {
	for s := range p.strays() {
		unread := s.isUnreadFor(p.wants)
		switch {
		case s.adjoins && unread && (s.distance == on || s.Looks.Has(p.wants|ledger.Opaque)),
			unread && p.mayBeTransition(s),
			s.adjoins && s.Role == ledger.Spare && s.Looks.Has(p.wants&ledger.Items),
			s.distance <= within && s.Looks.Has(ledger.Alternative),
			s.takesBack() && !p.namesAnother(s.line):
			p.object(s.line)
		}
	}
}

// checkCharges looks for ink that may belong to a statement which is charged, and make it right.
func (p *proof) checkCharges() {
	if at := strings.IndexAny(p.Text, "\uFFFC\uFFFD"); at >= 0 {
		line, _, _ := strings.Cut(p.Text[strings.LastIndex(p.Text[:at], "\n")+1:], "\n")
		p.reasons = append(p.reasons, answer.Doubt{Reason: answer.Unread, Pos: p.Pos, Text: line})
	}
	for s := range p.strays() {
		unread := s.isUnreadFor(p.wants)
		switch {
		case s.distance <= within && unread,
			s.distance == under && unread && s.Looks.Has(p.wants|ledger.Opaque),
			s.distance <= under && s.Looks.Has(ledger.Retraction),
			s.isLaterVersion(p.wants) && p.isHeaded(),
			s.distance <= under && p.wants.IsSpoken() && s.Looks.Has(p.wants) && s.Role != ledger.Heading:
			p.object(s.line)
		}
	}
}

// isUnreadFor reports whether the ink is unread and could bear on an answer. Sets and items beside a verdict are its reasons.
func (s stray) isUnreadFor(wants ledger.Shape) bool {
	return s.Role == ledger.Unread && !s.line.Picture && (wants != ledger.Verdict || s.Looks.Has(ledger.Verdict|ledger.Opaque))
}

// isLaterVersion reports whether the ink is a whole answer of the same shape, further down and under no heading.
func (s stray) isLaterVersion(wants ledger.Shape) bool {
	return s.Role == ledger.Spare && s.follows && s.line.Under == "" && s.Looks.Has(wants)
}

// mayBeTransition reports whether ink below a collection may be one of its transitions. They need not be written, but are checked if they are.
func (p *proof) mayBeTransition(s stray) bool {
	return s.follows && (s.distance == within || s.distance == under) && s.Looks.Has(p.wants&ledger.Transitions)
}

// takesBack reports whether the ink retracts something, under the answer's heading and after its start.
func (s stray) takesBack() bool {
	comesAfter := s.follows || s.adjoins
	return s.distance <= under && comesAfter && s.Looks.Has(ledger.Retraction)
}
