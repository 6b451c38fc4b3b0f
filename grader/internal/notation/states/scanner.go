package states

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// A scanner goes down the lines, and gathers items into groups and transitions into links.
type scanner struct {
	*ink.Page
	plan     plan
	groups   []*Group
	links    []link
	remnants []remnant
	fields   []field
	rules    ruleReader
	claims   [][]ink.Claim // by line; they hold only if a group or a link has the line
	read     []bool        // the lines that have given an item, a heading or a link
	unread   []bool        // the lines with a word or a sign that was not understood

	stateWord string // the student's own, if the vocabulary lacks it

	line         int
	pending      *heading // waits for its items
	open         *Group   // more items may join it
	openArgument bool     // the argument of a closure runs on from the line above
	unclosed     int      // brackets that are no part of an item
	prose        int      // lines of other things since the last item or heading
	chatter      bool     // some of them were not understood
	extends      bool     // the words since the last item announce more of the same state
	gap          bool     // a blank line since the last item
	callsLead    bool     // a goto has stood over the state that it gives
	prefix       string   // of the states' names so far
	defined      map[answer.Label]bool
}

func scan(page *ink.Page, p plan) *scanner {
	n := len(page.Lines)
	s := &scanner{Page: page, plan: p, rules: ruleReader{Page: page}, stateWord: stateWord(page), defined: map[answer.Label]bool{}}
	s.claims, s.read, s.unread = make([][]ink.Claim, n), make([]bool, n), make([]bool, n)
	var atoms []atom
	for s.line = range s.Lines {
		line, planned := &s.Lines[s.line], p[s.line]
		if s.endsStates(s.line) && !planned.isEmpty {
			s.settle()
			s.open, s.rules.run, s.unclosed = nil, nil, 0
		}
		s.unclosed = max(s.unclosed+planned.brackets, 0)
		if s.claims[s.line], s.read[s.line] = planned.claims, planned.isEmpty; planned.opens.Key != "" {
			s.introduce(heading{line: s.line, label: planned.opens, firm: true}, nil)
		}
		switch text := s.unclaimed(line); {
		case planned.isEmpty:
			if s.open != nil && s.pending == nil {
				s.open.To = s.line
			}
		case line.IsOwned(), layout.IsRule(line.Text):
		case line.Blank():
			s.gap = true
		case text == "":
			s.prose++
		default:
			var above *lex.Written
			if at := slices.IndexFunc(atoms, isItem); at >= 0 {
				above = atoms[at].written
			}
			atoms = appendAtoms(atoms[:0], page, text, s.stateWord, above)
			s.scanLine(atoms)
		}
	}
	s.settle()
	s.shareClaims()
	s.joinRecords()
	return s
}

// endsStates reports whether no state goes on into a line from those above.
func (s *scanner) endsStates(i int) bool {
	line := &s.Lines[i]
	newSection := i > 0 && line.Section != s.Lines[i-1].Section
	standsApart := line.IsOwned() || line.Heading || line.Picture != nil
	return newSection || standsApart
}

// unclaimed gives the part of a line that earlier stages have left: all of it, or the items that stand before a set.
func (s *scanner) unclaimed(line *ink.Line) string {
	if !line.IsClaimed() {
		return s.text()
	}
	end := 0
	for c := s.Read(line.Text); !c.Done() && strings.ContainsAny(line.Text, ".•"); {
		if w, isRule := c.Rule(); isRule && w.Dotted {
			end = c.At
		} else if !isRule && vocab.Of(c.Skip()).Has(vocab.First|vocab.Follow) {
			return line.Text[:end]
		}
	}
	return ""
}

func (s *scanner) text() string {
	if planned, ok := s.plan[s.line]; ok {
		return planned.text
	}
	return s.Lines[s.line].Text
}

func (s *scanner) scanLine(atoms []atom) {
	if s.open != nil && isCheck(atoms) {
		s.open.ClaimWorking(s.line, 0, len(s.text()))
		return
	}
	if s.ruleLine(atoms) {
		return
	}
	before, hasItems := len(s.links), slices.ContainsFunc(atoms, isItem)
	clauses(atoms, s.scanClause)
	words := count(atoms, isProse)
	if isRemark := !hasItems && words > 2 && len(s.links) <= before+2; isRemark && mentions(atoms, vocab.Conflict) {
		s.links = s.links[:before] // "a conflict in state 4 on =" is no transition
	}
	links := s.links[before:]
	for n := range links {
		if links[n].spoken = words > 1; links[n].spoken {
			links[n].shape = s.shapeOf(atoms)
		}
	}
	inGroup := s.open != nil && s.open.To == s.line
	if inGroup && count(atoms, isClutter) > 2 {
		s.open.Guess(s.Lines[s.line].Pos, s.text())
	}
	s.countBrackets(atoms, inGroup)
	s.read[s.line] = s.read[s.line] || hasItems || len(links) > 0
	if onlyQuotes := hasItems && !inGroup && len(links) == 0; onlyQuotes && words > 1 {
		s.claim(slices.DeleteFunc(slices.Clone(atoms), func(a atom) bool { return a.written == nil && a.kind != noteAtom }))
	} else {
		s.claim(atoms)
	}
	if s.keepRemnant(atoms, hasItems, len(links) > 0); !hasItems && len(links) == 0 && s.unread[s.line] {
		s.keepField(atoms)
	}

	heads := s.pending != nil && s.pending.line == s.line
	if isSentence := words > 1 || words > 0 && len(links) == 0; isSentence && !inGroup && !heads {
		if s.prose, s.chatter = s.prose+1, true; s.prose > 3 {
			s.settle()
		}
	}
	opens := !hasItems && atoms[len(atoms)-1].leavesArgumentOpen()
	closes := slices.ContainsFunc(atoms, func(a atom) bool { return a.kind == linkAtom || a.text == ")" })
	runsOn := opens || s.openArgument && !closes
	s.openArgument = runsOn && s.pending != nil
}

// countBrackets doubts an item that ends its line with a bracket, if one that was opened before it is still to be closed.
func (s *scanner) countBrackets(atoms []atom, inGroup bool) {
	for _, a := range atoms {
		s.unclosed = max(s.unclosed+a.opensBrackets(), 0)
	}
	last := &atoms[len(atoms)-1]
	endsInBracket := last.kind == itemAtom && !lex.OneOf(last.text[:1], "([") && lex.OneOf(lex.LastRune(last.text), ")]")
	if inGroup && endsInBracket && s.unclosed > 0 {
		s.unclosed--
		s.open.Guess(s.Lines[s.line].Pos, s.text())
	}
}

// isCheck reports whether a line only tests some symbols, as "(bc) = no" does.
func isCheck(atoms []atom) bool {
	n := len(atoms) - 1
	if kindAt(atoms, n-1) != linkAtom || !atoms[n].sense.Has(vocab.Yes|vocab.No) {
		return false
	}
	isFact := func(a atom) bool { return a.written != nil || a.edge != nil || a.kind == labelAtom }
	return atoms[0].text == "(" && !slices.ContainsFunc(atoms, isFact)
}

func mentions(atoms []atom, sense vocab.Sense) bool {
	return slices.ContainsFunc(atoms, func(a atom) bool { return a.sense.Has(sense) })
}

// isClutter reports whether an atom is a sign that no list of items needs, as in a drawing made of characters.
func isClutter(a atom) bool {
	return a.kind == markAtom && strings.Trim(a.text, `-_/\^<>+~`) == ""
}
