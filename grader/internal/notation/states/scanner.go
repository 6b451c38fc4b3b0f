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
)

// A Group is a run of items: a state, the result of a closure, or items quoted in a sentence.
type Group struct {
	ink.Piece
	heading
	Items   []answer.Item
	Quoted  bool // it stands inside a sentence
	braced  bool
	closed  bool
	pastEnd bool  // it is the extra state of the S' → S $ convention
	murky   []int // lines whose lookaheads could not be read
}

// Function gives vocab.Closure or vocab.Goto, if the group is said to be the result of one.
func (g *Group) Function() vocab.Sense { return g.function }

// Braced reports whether the group is written as a set, in braces.
func (g *Group) Braced() bool { return g.braced }

// Named reports whether the group has a state's name.
func (g *Group) Named() bool { return g.named() }

// A link is a transition with both its ends, and the line that it was read from.
type link struct {
	answer.Transition
	line   int
	claims []ink.Claim
	spoken bool // it stands inside a sentence
}

// A scanner goes down the lines and gathers items into groups.
type scanner struct {
	*reader
	pending      *heading // waits for its items
	open         *Group   // more items may join it
	openArgument bool     // the argument of a closure runs on from the line above
	prose        int      // lines of prose since the last item or heading
	extends      bool     // the words since the last item announce more of the same state
	gap          bool     // a blank line since the last item
	prefix       string   // of the states' names so far
	defined      map[answer.Label]bool
	links        []link
	claims       map[int][]ink.Claim // by line
	rules        ruleReader
}

func (f *reader) findStates() {
	s := scanner{reader: f, defined: map[answer.Label]bool{}, claims: map[int][]ink.Claim{}, rules: ruleReader{reader: f}}
	var atoms []atom
	for i := range f.Lines {
		line := &f.Lines[i]
		if line.IsOwned() || line.Heading || line.Picture != nil || i > 0 && line.Section != f.Lines[i-1].Section {
			s.settle()
			s.open, s.rules.run = nil, nil
		}
		switch {
		case line.IsOwned():
		case line.Blank():
			s.gap = true
		case layout.IsRule(line.Text):
			s.used[i] = true
		case s.used[i]:
			s.prose++
		default:
			var above *lex.Written
			if at := slices.IndexFunc(atoms, isItem); at >= 0 {
				above = atoms[at].written
			}
			atoms = f.atoms(line.Text, above, atoms)
			s.scanLine(atoms, i)
		}
	}
	s.settle()
	for _, g := range f.Groups {
		for i := g.From; i <= g.To; i++ {
			if f.used[i] {
				g.Claims = append(g.Claims, s.claims[i]...)
			}
		}
	}
	for i := range s.links {
		s.links[i].claims = s.claims[s.links[i].line]
	}
	f.assemble(s.links)
}

func (s *scanner) scanLine(atoms []atom, i int) {
	if s.ruleLine(atoms, i) {
		return
	}
	before := len(s.links)
	clauses(atoms, func(clause []atom) { s.scanClause(clause, i) })
	line := &s.Lines[i]
	words := count(atoms, func(a atom) bool { return a.kind == wordAtom && !a.sense.Has(vocab.Part|vocab.Goto) })
	if slices.ContainsFunc(atoms, func(a atom) bool { return a.sense.Has(vocab.Conflict) }) && words > 2 && !slices.ContainsFunc(atoms, isItem) {
		s.links = s.links[:before] // "a conflict in state 4 on =" is no transition
	}
	for n := before; n < len(s.links); n++ {
		s.links[n].spoken = words > 1
	}
	if s.open != nil && s.open.To == i && count(atoms, isClutter) > 2 {
		s.open.Guess(line.Pos, line.Text)
	}
	read := len(s.links) > before || slices.ContainsFunc(atoms, func(a atom) bool { return isItem(a) || a.kind == nothingAtom })
	s.used[i] = s.used[i] || read
	for _, a := range atoms {
		if a.kind != ruleAtom && a.kind != markAtom && (a.kind != wordAtom || a.sense.Has(vocab.Part)) {
			s.claims[i] = append(s.claims[i], ink.Claim{Line: i, From: a.at, To: a.at + len(a.text), Role: ledger.Answer})
		}
	}
	if words > 0 && (s.open == nil || s.open.To != i) && (s.pending == nil || s.pending.line != i) && (len(s.links) == before || words > 1) {
		if s.prose++; s.prose > 3 {
			s.settle()
		}
	}
	s.openArgument = s.pending != nil && (inArgument(atoms) && !slices.ContainsFunc(atoms, isItem) ||
		s.openArgument && !slices.ContainsFunc(atoms, func(a atom) bool { return a.kind == linkAtom || a.text == ")" }))
}

// isClutter reports whether an atom is a sign that no list of items needs, as in a drawing made of characters.
func isClutter(a atom) bool { return a.kind == markAtom && lex.OneOf(a.text, `-_/\^<>+~`) }

func isItem(a atom) bool { return a.kind == itemAtom }

func count(atoms []atom, matches func(atom) bool) int {
	n := 0
	for _, a := range atoms {
		if matches(a) {
			n++
		}
	}
	return n
}

// ruleLine passes a line of productions to the rule reader. Inside a state, a rule is an item that lacks its dot.
func (s *scanner) ruleLine(atoms []atom, i int) bool {
	first := slices.IndexFunc(atoms, func(a atom) bool { return a.kind == ruleAtom || a.kind == itemAtom })
	inState := s.pending != nil && s.pending.firm && !s.pending.label.Bare() && s.prose == 0 ||
		s.open != nil && s.open.named() && !s.open.closed && s.prose == 0 && !s.gap && first == 0
	if !inState && s.rules.read(atoms, i) {
		s.prose++
		return !slices.ContainsFunc(atoms, func(a atom) bool { return a.kind == itemAtom && !a.written.FullStop })
	}
	for n, a := range atoms {
		if a.kind == ruleAtom && len(a.written.Body) == 0 && (inState || slices.ContainsFunc(atoms, isItem)) && kindAt(atoms, n-1) != wordAtom {
			atoms[n].kind = itemAtom
			atoms[n].written.Text = strings.TrimSuffix(a.written.Text, "ε") + "•"
		} else if a.kind == ruleAtom && s.open != nil && s.pending == nil && (n == 0 && inState || kindAt(atoms, n-2) == itemAtom && atoms[n-1].text == ",") {
			s.open.Doubt(answer.Unread, s.Lines[i].Pos, a.text)
		}
	}
	return false
}

func (s *scanner) scanClause(atoms []atom, i int) {
	h := s.readHeading(atoms, i)
	s.introduce(h, atoms)
	words, afterItems := 0, s.open != nil && kindAt(atoms, 0) == closeAtom
	for n, a := range atoms {
		switch a.kind {
		case itemAtom:
			if len(h.argument) > 0 && (inArgument(atoms[:n]) || s.openArgument) {
				continue
			}
			announced := kindAt(atoms, n-1) == linkAtom || kindAt(atoms, n-1) == openAtom || s.extends && s.pending != nil
			s.addItem(a.written, i, words > 0 && !afterItems && !announced && !h.says(), afterItems, kindAt(atoms, n-1) == openAtom)
			afterItems = true
		case closeAtom:
			if s.open != nil && (afterItems || n == 0) {
				s.open.closed, s.open.To, s.used[i] = true, i, true
			}
		case linkAtom:
			if afterItems && s.open != nil && s.open.closed && kindAt(atoms, n-1) == closeAtom && slices.ContainsFunc(atoms[n:], isItem) {
				// "{kernel} = {closure}": the second set says it all.
				s.open.argument, s.open.Items, s.open.closed = s.open.Items, nil, false
			}
		case labelAtom:
			if afterItems && s.open != nil {
				s.nameAfterwards(a.label, kindAt(atoms, n-1) == linkAtom)
			}
		case edgeAtom:
			e := *a.edge
			if afterItems && s.open != nil && !s.open.named() && len(s.open.calls) > 0 && strings.HasPrefix(a.text, "(") {
				s.nameAfterwards(e.to, false)
				continue
			}
			if e.from.Key == "" && kindAt(atoms, n-1) == edgeAtom && strings.HasPrefix(a.text, "-") && !strings.HasPrefix(atoms[0].text, "-") {
				e.from = atoms[n-1].edge.to // a path: I0 -a→ I2 -b→ I3
			}
			s.addEdge(e, h, i)
		case wordAtom:
			if s.extends = s.extends || a.sense.Has(vocab.Part); !a.sense.Has(vocab.Part) {
				words++
			}
		case markAtom:
			s.extends = s.extends || a.text == "∪" || a.text == "+" && n == 0
		}
	}
}

// introduce makes a heading the one that waits for items, and notes the transitions that it states.
func (s *scanner) introduce(h heading, atoms []atom) {
	if kindAt(atoms, 0) == closeAtom || !h.says() && len(h.argument) == 0 {
		return
	}
	if h.named() {
		for _, call := range h.calls {
			s.addLink(call.from.Key, call, h.label.Key, h.line)
		}
		h.calls = nil
	}
	waiting := s.pending != nil && s.pending.named() && !s.defined[s.pending.label.Key]
	switch {
	case s.pending != nil && !h.named() && len(h.calls) == 0 && (s.prose == 0 || waiting):
		// "= closure({ … })" goes on from the line above.
		s.pending.argument = append(s.pending.argument, h.argument...)
	case waiting && s.pending.firm && !h.named() && len(h.calls) > 0 && h.calls[0].from.Key != s.pending.label.Key:
		for _, call := range h.calls {
			s.addLink(call.from.Key, call, s.pending.label.Key, h.line)
		}
	case waiting && s.pending.firm && (!h.firm || s.leaves(s.pending.label.Key, h.line)) && !slices.ContainsFunc(atoms, isItem):
		// A remark or a transition between a state's name and its items.
	default:
		s.settle()
		s.pending, s.prose, s.extends = &h, 0, false
	}
}

// leaves reports whether a line has given a transition out of a state.
func (s *scanner) leaves(label answer.Label, line int) bool {
	n := len(s.links) - 1
	return n >= 0 && s.links[n].line == line && s.links[n].From == label
}

// settle ends the wait for a heading's items. If it had a closure's argument, that is all there is of the state.
func (s *scanner) settle() {
	if h := s.pending; h != nil && len(h.argument) > 0 {
		g := s.start(h, h.line)
		g.Items, g.Quoted, g.closed = h.argument, true, true
	} else if h != nil && !h.named() && s.open != nil && s.open.named() {
		// Gotos with no target, just after a state, are those that lead to it.
		for _, call := range h.calls {
			if slices.ContainsFunc(s.open.Items, func(item answer.Item) bool { return item.Dot > 0 && item.Body[item.Dot-1] == call.symbol }) {
				s.addLink(call.from.Key, call, s.open.label.Key, h.line)
				s.used[h.line] = true
			}
		}
	}
	s.pending, s.openArgument = nil, false
}
