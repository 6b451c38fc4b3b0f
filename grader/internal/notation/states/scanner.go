package states

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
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
			atoms = newCutter(page, text, s.stateWord).atoms(above, atoms)
			s.scanLine(atoms)
		}
	}
	s.settle()
	s.shareClaims()
	s.joinRecords()
	return s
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

// endsStates reports whether no state goes on into a line from those above.
func (s *scanner) endsStates(i int) bool {
	line := &s.Lines[i]
	newSection := i > 0 && line.Section != s.Lines[i-1].Section
	standsApart := line.IsOwned() || line.Heading || line.Picture != nil
	return newSection || standsApart
}

// unclaimed gives the part of a line that earlier stages have left: all of it, or the item that stands before a set.
func (s *scanner) unclaimed(line *ink.Line) string {
	if !line.IsClaimed() {
		return s.text()
	}
	c := s.Read(line.Text)
	if label := c; s.HeadsState(line.Text) {
		label.Label()
		label.EatOne(":=")
		c = label
	}
	if w, ok := c.Rule(); ok && w.Dotted && lex.Senses(c.Rest()).Has(vocab.First|vocab.Follow) {
		return line.Text[:c.At]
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

// claim accounts for the atoms of a line that were understood.
func (s *scanner) claim(atoms []atom) {
	var symbols lr.Set // of the line's transitions, which its words may repeat
	for _, a := range atoms {
		if a.edge != nil && a.edge.symbol >= lr.End {
			symbols.Add(a.edge.symbol)
		}
	}
	before := ledger.Unread
	inHeading := false // after a state's name, where symbols are the way to it
	for _, a := range atoms {
		role := s.roleOf(&a, symbols)
		switch isAside := a.edge == nil && (inHeading || a.inArgument); {
		case a.kind == labelAtom || a.written != nil:
			inHeading = a.kind == labelAtom && a.read && s.headsLine(a.label)
		case role == ledger.Unread && isAside && s.Splits(a.text):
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

// A clause is the part of a line that is about one state or one transition.
type clause struct {
	heading
	atoms      []atom
	words      int  // of prose, so far
	afterItems bool // an item or a closing brace has come
	denies     bool // the last words deny what follows them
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
			a.read = follows && s.nameAfterwards(a.label, before == linkAtom) || a.read
		case edgeAtom:
			a.read = s.scanEdge(&c, n)
		case nothingAtom:
			s.links = append(s.links, link{line: s.line, nowhere: true})
		case wordAtom:
			joins := a.sense&(vocab.And|vocab.Or|vocab.Not) == vocab.And
			a.read = joins && before == itemAtom && kindAt(atoms, n+1) == itemAtom
			if s.extends = s.extends || a.sense.Has(vocab.Part); !a.sense.Has(vocab.Part) {
				c.words++
			}
			c.denies = c.denies || c.afterItems && a.sense.Has(vocab.Not) && kindAt(atoms, n+1) == itemAtom
		case markAtom:
			adds := a.text == "∪" || a.text == "+" && (n == 0 || before == closeAtom)
			s.extends = s.extends || adds
		}
	}
}
