package states

import (
	"slices"

	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// A clause is the part of a line that is about one state or one transition.
type clause struct {
	heading
	atoms       []atom
	words       int  // of prose, so far
	afterItems  bool // an item or a closing brace has come
	isAnnounced bool // a verb such as "are" leads to its items, and no state is open
	denies      bool // the last words deny what follows them
}

func (s *scanner) scanClause(atoms []atom) {
	c := clause{heading: s.readHeading(atoms), atoms: atoms, afterItems: s.open != nil && kindAt(atoms, 0) == closeAtom}
	s.introduce(c.heading, atoms)
	for n := range atoms {
		a, before := &atoms[n], kindAt(atoms, n-1)
		follows := c.afterItems && s.open != nil
		switch a.kind {
		case itemAtom:
			if len(c.argument) == 0 || !a.inArgument && !s.openArgument {
				c.isAnnounced = s.open == nil && before == wordAtom && atoms[n-1].sense.Has(vocab.Is)
				s.addItem(&c, a.written, before)
			}
		case closeAtom:
			if follows {
				s.open.closed, s.open.To, s.read[s.line] = true, s.line, true
			}
		case linkAtom:
			if closed := follows && s.open.closed && before == closeAtom; closed && slices.ContainsFunc(atoms[n:], isItem) {
				// "{kernel} = {closure}": the second set says it all.
				s.open.argument, s.open.Items, s.open.closed = s.open.Items, nil, false
			}
		case labelAtom:
			isValue := before == linkAtom && n > 1 && lex.OneOf(atoms[n-2].text, `"'`) // of a key in quotes
			if follows && !isValue && s.nameAfterwards(a.label, before == linkAtom) {
				a.read = true
			}
		case edgeAtom:
			a.read = s.scanEdge(&c, n)
		case nothingAtom:
			s.links = append(s.links, link{line: s.line, nowhere: true})
		case wordAtom:
			joins := a.sense&(vocab.And|vocab.Or|vocab.Not) == vocab.And
			goesOn := n == 0 && s.open != nil && s.prose == 0
			standsBetween := (before == itemAtom || goesOn) && kindAt(atoms, n+1) == itemAtom
			a.read = joins && standsBetween
			if s.extends = s.extends || a.sense.Has(vocab.Part); !a.sense.Has(vocab.Part) && !a.read {
				c.words++
			}
			if c.afterItems && a.sense.Has(vocab.Not) && kindAt(atoms, n+1) == itemAtom {
				c.denies = true
			}
		case markAtom:
			followsSet := n == 0 || before == closeAtom
			adds := a.text == "∪" || a.text == "+" && followsSet
			s.extends, a.read = s.extends || adds, adds && kindAt(atoms, n+1) == itemAtom
		}
	}
}

// clauses cuts a line's atoms where a second state or transition begins.
func clauses(atoms []atom, visit func([]atom)) {
	start, hasCall, complete := 0, false, false
	for i, a := range atoms {
		defines := a.kind == labelAtom && kindAt(atoms, i+1) == linkAtom && kindAt(atoms, i+2) == callAtom
		follows := complete || hasCall && defines // "I2 = goto(I2, a)   I3 = goto(I2, b)"
		if begins := a.kind == callAtom || headsItems(atoms, i); follows && begins && kindAt(atoms, i-1) != linkAtom {
			visit(atoms[start:i])
			start, hasCall, complete = i, false, false
		}
		switch a.kind {
		case callAtom:
			hasCall = true
		case itemAtom:
			complete = complete || !a.inArgument
		case labelAtom:
			complete = complete || hasCall
		case edgeAtom:
			complete = true
		}
	}
	visit(atoms[start:])
}

// headsItems reports whether an atom is a name with a colon, a brace or an item after it.
func headsItems(atoms []atom, i int) bool {
	if atoms[i].kind != labelAtom {
		return false
	}
	next := kindAt(atoms, i+1)
	if next == itemAtom {
		return !atoms[i].label.Bare()
	}
	return next == linkAtom || next == openAtom
}
