package states

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
)

// A rule without a dot is a production, or an item that has lost it. Where it stands tells which.

// expectsItem reports whether a rule would stand where an item of a state should.
func (s *scanner) expectsItem(opensLine bool) bool {
	if s.prose > 0 {
		return false
	}
	headed := s.pending != nil && s.pending.firm && !s.pending.label.Bare()
	goesOn := s.open != nil && s.open.named() && !s.open.closed
	adjoins := opensLine && !s.gap
	return headed || goesOn && adjoins
}

// ruleLine passes a line of productions to the rule reader. Inside a state, a rule is an item that lacks its dot.
func (s *scanner) ruleLine(atoms []atom) bool {
	inState := s.expectsItem(len(atoms) > 0 && atoms[0].written != nil)
	if !inState && s.rules.read(atoms, s.line) {
		s.prose, s.chatter = s.prose+1, true
		return !slices.ContainsFunc(atoms, func(a atom) bool { return a.kind == itemAtom && !a.written.FullStop })
	}
	hasItems := slices.ContainsFunc(atoms, isItem)
	for n := range atoms {
		a := &atoms[n]
		if a.kind != ruleAtom {
			continue
		}
		beside := s.standsBeside(atoms, n)
		isEmpty := len(a.written.Body) == 0 && kindAt(atoms, n-1) != wordAtom && !beside
		lacksDot := n == 0 && inState && !beside
		afterItem := kindAt(atoms, n-2) == itemAtom && atoms[n-1].text == ","
		switch {
		case isEmpty && (inState || hasItems):
			a.kind, a.written.Text = itemAtom, strings.TrimSuffix(a.written.Text, "ε")+"•"
		case lacksDot || afterItem:
			if s.open != nil && s.pending == nil {
				s.open.Doubt(answer.Unread, s.Lines[s.line].Pos, a.text)
			}
		default:
			// One of the grammar's productions is the reason for the items beside it, unless it is listed as one of them.
			listed := a.written.FullStop || n+1 < len(atoms) && atoms[n+1].text == ","
			a.read = hasItems && !listed && a.written.Prod != answer.NoProduction
		}
	}
	return false
}

// standsBeside reports whether a rule that opens a line is in a column of its own, or is the title of the items after it.
func (s *scanner) standsBeside(atoms []atom, n int) bool {
	if n > 0 || len(atoms) < 2 {
		return false
	}
	c := s.Read(s.text()[atoms[0].at+len(atoms[0].text):])
	gap := c.Space()
	return c.Sees(":|") || gap > 4 && slices.ContainsFunc(atoms, isItem)
}
