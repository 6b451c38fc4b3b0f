package audit

import (
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
)

// checkWhole looks for ink that could add to the answer, or take from it, however right it is as it was read.
func (p *proof) checkWhole() {
	below := 0 // unread signs, a few from each line, which together may be transitions
	for s := range p.strays() {
		unread := s.isUnreadFor(p.wants)
		if unread && s.follows && s.distance <= under {
			below += min(len(strings.Fields(s.Signs)), fewRepeats)
		}
		mayContinue := s.distance == on || s.Looks.Has(p.wants|ledger.Opaque)
		switch {
		case s.adjoins && unread && mayContinue,
			unread && p.mayBeTransition(s),
			unread && below >= fewFacts && p.lacksTransitions(),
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
		saysMore := p.wants.IsSpoken() && s.Looks.Has(p.wants) && s.Role != ledger.Heading
		switch {
		case s.distance <= within && unread,
			s.distance == under && unread && s.Looks.Has(p.wants|ledger.Opaque),
			s.distance <= under && s.Looks.Has(ledger.Retraction),
			s.isLaterVersion(p.wants) && p.isHeaded(),
			s.distance <= under && saysMore:
			p.object(s.line)
		}
	}
}

// isUnreadFor reports whether the ink is unread and could bear on an answer. Sets and items beside a verdict are its reasons.
func (s stray) isUnreadFor(wants ledger.Shape) bool {
	isReason := wants == ledger.Verdict && !s.Looks.Has(ledger.Verdict|ledger.Opaque)
	return s.Role == ledger.Unread && !s.line.Picture && !isReason
}

// isLaterVersion reports whether the ink is a whole answer of the same shape, further down and under no heading.
func (s stray) isLaterVersion(wants ledger.Shape) bool {
	isVersion := s.Role == ledger.Spare && s.Looks.Has(wants)
	return isVersion && s.follows && s.line.Under == ""
}

func (p *proof) lacksTransitions() bool {
	c, isCollection := p.Value.(*answer.Collection)
	return isCollection && len(c.Transitions) == 0
}

// mayBeTransition reports whether ink below a collection may be one of its transitions. They need not be written, but are checked if they are.
func (p *proof) mayBeTransition(s stray) bool {
	isBelow := s.follows && (s.distance == within || s.distance == under)
	return isBelow && s.Looks.Has(p.wants&ledger.Transitions)
}

// takesBack reports whether the ink retracts something, under the answer's heading and after its start.
func (s stray) takesBack() bool {
	comesAfter := s.follows || s.adjoins
	return s.distance <= under && comesAfter && s.Looks.Has(ledger.Retraction)
}
