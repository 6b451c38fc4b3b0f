package states

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/lr"
)

// A link is a transition with both its ends, and the line that it was read from.
type link struct {
	answer.Transition
	line int
	// otherFrom is the other state that it may leave, where its source is not written.
	otherFrom answer.Label
	spoken    bool   // it stands inside a sentence
	shape     string // of that sentence
	implied   bool   // its symbol is that of the item beside it
	nowhere   bool   // it only says that there is no such transition
}

func (s *scanner) addLink(from answer.Label, e edge, to answer.Label, line int) {
	l := link{Transition: answer.Transition{Pos: s.Lines[line].Pos, From: from, Symbol: e.symbol, To: to}, line: line, implied: e.implied}
	s.links = append(s.links, l)
	for _, other := range e.alsoFrom {
		l.From = other.Key
		s.links = append(s.links, l)
	}
}

func (s *scanner) addCalls(calls []edge, to answer.Label, line int) {
	for _, call := range calls {
		s.addLink(call.from.Key, call, to, line)
	}
}

// linkOn gives the last link, if it is on a line.
func (s *scanner) linkOn(line int) *link {
	if n := len(s.links) - 1; n >= 0 && s.links[n].line == line && !s.links[n].nowhere {
		return &s.links[n]
	}
	return nil
}

// nameAfterwards takes the name in "goto(I0, a) = { … } = I2". If it is an earlier state's, the set is that state again.
func (s *scanner) nameAfterwards(label lex.Label, linked bool) bool {
	g := s.open
	isEarlier := linked && s.defined[label.Key] && label.Key != g.label.Key
	namesResult := linked || !label.Bare() && len(g.calls) > 0
	if names := isEarlier || !g.named() && namesResult; !names || label.Prefix == "r" {
		return false
	}
	for n := len(s.links) - 1; n >= 0 && s.links[n].line >= g.From; n-- {
		if s.links[n].To == g.label.Key {
			s.links[n].To = label.Key
		}
	}
	s.addCalls(g.calls, label.Key, g.From)
	g.label, g.firm, g.calls = label, !s.defined[label.Key], nil
	s.defined[label.Key] = true
	return true
}

// scanEdge notes the transition at an atom of a clause, and reports whether it could tell its source.
func (s *scanner) scanEdge(c *clause, n int) bool {
	a := &c.atoms[n]
	e := *a.edge
	awaitsName := s.open != nil && !s.open.named() && len(s.open.calls) > 0
	if c.afterItems && awaitsName && strings.HasPrefix(a.text, "(") {
		return s.nameAfterwards(e.to, false)
	}
	from, otherFrom := e.from.Key, answer.Label("")
	if from == "" {
		from, otherFrom = s.sourcesOf(c, n)
	}
	if from == "" {
		return false
	}
	if a.hasSource() && n+1 == len(c.atoms) && listsNames(c.atoms[:n]) {
		for i := 0; i < n && !itemsFollow(s.Page, s.line); i += 2 {
			s.addLink(c.atoms[i].label.Key, e, e.to.Key, s.line) // I0, I2 -a→ I3
		}
	}
	s.addLink(from, e, e.to.Key, s.line)
	s.links[len(s.links)-1].otherFrom = otherFrom
	leadsToNew := e.from.Key == "" && s.defined[from] && !s.defined[e.to.Key]
	if leadsToNew && strings.ContainsAny(lex.LastRune(strings.TrimSpace(s.text())), ":={") {
		s.pending = &heading{line: s.line, label: e.to}
	}
	return true
}

// sourcesOf gives the likeliest state for a transition to leave when it does not say, and the next likeliest.
func (s *scanner) sourcesOf(c *clause, n int) (from, other answer.Label) {
	from = s.sourceOf(&c.heading)
	if kindAt(c.atoms, n-1) != edgeAtom {
		if s.open != nil && s.open.label.Key != from {
			other = s.open.label.Key
		}
		return from, other
	}
	reached := c.atoms[n-1].edge.to.Key
	isShaft := func(a *atom) bool { return strings.HasPrefix(a.text, "-") || strings.HasPrefix(a.text, "─") }
	if isShaft(&c.atoms[n]) && !isShaft(&c.atoms[0]) {
		return reached, from // I0 -a→ I2 -b→ I3
	}
	return from, reached
}

// settleSources takes the other source for all the transitions that have two, if more of them then go with the student's
// items. One that would go with them by the source that it was not given is in doubt.
func (c *Collection) settleSources(page *ink.Page) {
	turned := func(l link) link {
		l.From, l.otherFrom = l.otherFrom, l.From
		return l
	}
	lead := 0
	for _, l := range c.links {
		if l.otherFrom != "" && c.fits(l.Transition) {
			lead++
		}
		if l.otherFrom != "" && c.fits(turned(l).Transition) {
			lead--
		}
	}
	for n := range c.links {
		l := &c.links[n]
		if l.otherFrom != "" && lead < -1 {
			*l = turned(*l)
		}
		if l.otherFrom != "" && !c.fits(l.Transition) && c.fits(turned(*l).Transition) {
			c.Guess(l.Pos, page.Lines[l.line].Text)
		}
	}
}

// listsNames reports whether some atoms are names, each with a comma after it.
func listsNames(atoms []atom) bool {
	for len(atoms) > 1 && atoms[0].kind == labelAtom && atoms[1].text == "," {
		atoms = atoms[2:]
	}
	return len(atoms) == 0
}

// sourceOf gives the state that a transition leaves when it does not say: the one that the line, or the last heading, is about.
func (s *scanner) sourceOf(h *heading) answer.Label {
	last, above, p := s.linkOn(s.line), s.linkOn(s.line-1), s.pending
	isJustHeaded := p != nil && !p.target && p.line >= s.line-1
	underAnother := above != nil && !h.named() && !isJustHeaded
	headed := p != nil && p.named()
	switch {
	case len(s.groups) == 0 && !strings.ContainsAny(s.text(), "→>"):
		return "" // numbers in some list before the automaton
	case last != nil && !h.firm:
		return last.From
	case underAnother && (s.open == nil || s.open.To < s.line-1):
		return above.From // the source is said once, over several arrows
	case h.named() && !h.target:
		return h.label.Key
	case headed && (p.firm || s.defined[p.label.Key]):
		return p.label.Key
	case s.open != nil:
		return s.open.label.Key
	}
	return ""
}

// leaves reports whether a line other than the given one has a transition from a state on a symbol.
func (c *Collection) leaves(from answer.Label, symbol lr.Symbol, except int) bool {
	return slices.ContainsFunc(c.links, func(l link) bool { return l.From == from && l.Symbol == symbol && l.line != except })
}

// fits reports whether a transition moves the dot of some item of its source to where its target has it.
func (c *Collection) fits(t answer.Transition) bool {
	from, to := c.State(t.From), c.State(t.To)
	if from == nil || to == nil {
		return false
	}
	return slices.ContainsFunc(from.Items, func(item answer.Item) bool {
		moves := item.Dot < len(item.Body) && item.Body[item.Dot] == t.Symbol
		return moves && slices.ContainsFunc(to.Items, func(moved answer.Item) bool {
			return moved.Dot == item.Dot+1 && (moved.Prod == item.Prod || moved.Prod == answer.NoProduction)
		})
	})
}
