package states

import (
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
	"slices"
	"strings"
)

// claim accounts for the atoms of a line that were understood.
func (s *scanner) claim(atoms []atom) {
	var symbols lr.Set // of the line's transitions, which its words may repeat
	for _, a := range atoms {
		if a.edge != nil && a.edge.symbol >= lr.End {
			symbols.Add(a.edge.symbol)
		}
	}
	// The words before an item that a closure adds may say which symbol it expands.
	first := slices.IndexFunc(atoms, isItem)
	expands := func(n int) bool {
		leads := n < first && isAdded(atoms[first].written.Item)
		return leads && s.Names(atoms[n].text) && strings.HasPrefix(atoms[first].text, atoms[n].text)
	}
	atoms = withoutRemark(atoms)
	before := ledger.Unread
	inHeading := false // after a state's name, where symbols are the way to it
	for n, a := range atoms {
		role := s.roleOf(&a, symbols)
		switch isAside := a.edge == nil && (inHeading || a.inArgument); {
		case a.kind == labelAtom || a.written != nil:
			inHeading = a.kind == labelAtom && a.read && s.headsLine(a.label)
		case role == ledger.Unread && isAside && s.Splits(a.text), expands(n):
			role = ledger.Working
		}
		switch claims := s.claims[s.line]; role {
		case ledger.Unread:
			s.unread[s.line] = s.unread[s.line] || !lex.OneOf(a.text, ",;")
		case before:
			claims[len(claims)-1].To = a.at + len(a.text)
		default:
			s.claims[s.line] = append(claims, a.claim(s.line, role))
		}
		before = role
	}
}

// withoutRemark takes off a line's atoms the words in brackets after its last item.
func withoutRemark(atoms []atom) []atom {
	for n := len(atoms) - 1; n > 0 && atoms[n].written == nil && atoms[n].edge == nil; n-- {
		if atoms[n].read && atoms[n].kind == labelAtom {
			break
		}
		if atoms[n].text == "(" && atoms[n-1].kind == itemAtom && count(atoms[n:], isProse) > 2 {
			return atoms[:n]
		}
	}
	return atoms
}

// headsLine reports whether a name is that of a state which begins on this line.
func (s *scanner) headsLine(label lex.Label) bool {
	h := s.pending
	if h == nil && s.open != nil {
		h = &s.open.heading
	}
	return h != nil && h.line == s.line && h.label.Key == label.Key
}

func (s *scanner) roleOf(a *atom, repeated lr.Set) ledger.Role {
	switch a.kind {
	case wordAtom, markAtom:
		if symbol, ok := s.Spelled(a.text); ok && repeated.Has(symbol) {
			return ledger.Working
		}
		if !a.sense.Has(vocab.Part) && !a.read {
			return ledger.Unread
		}
	case edgeAtom:
		if !a.read {
			return ledger.Unread
		}
	case ruleAtom:
		if a.read {
			return ledger.Working
		}
		return ledger.Unread
	case labelAtom:
		if !a.read {
			return ledger.Working // the number of an item or a production, or a state that is only referred to
		}
	case noteAtom, nothingAtom:
		return ledger.Working
	}
	return ledger.Answer
}

// shareClaims gives each group the claims on its lines.
func (s *scanner) shareClaims() {
	// The groups of one line share its claims. Past a few, copying them only costs time.
	const mostSharers = 16
	sharers := make([]int, len(s.Lines))
	for _, g := range s.groups {
		for i := g.From; i <= g.To; i++ {
			if sharers[i]++; s.read[i] && sharers[i] <= mostSharers {
				g.Claims = append(g.Claims, s.claims[i]...)
			}
		}
	}
}
