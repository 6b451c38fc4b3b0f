package states

import (
	"cmp"
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// A heading is what introduces an item set: its name, the gotos that give it, or both.
type heading struct {
	line     int
	label    lex.Label
	firm     bool // the name opens its line, so it may give a state anew; a name in a sentence only gives a new state
	addsTo   bool // it says that an earlier state has these items too
	target   bool // the name is where a transition leads
	calls    []edge
	function vocab.Sense   // vocab.Closure, vocab.Goto or neither
	argument []answer.Item // what the closure or the goto is taken of
}

func (h *heading) named() bool { return h.label.Key != "" }

func (h *heading) says() bool { return h.named() || len(h.calls) > 0 || h.function != 0 }

// readHeading reads what a clause says before its first item.
func (s *scanner) readHeading(atoms []atom) heading {
	h := heading{line: s.line}
	words := 0       // before the first item
	attached := true // nothing but signs has come since the name
	for i, a := range atoms {
		switch a.kind {
		case itemAtom:
			if !a.inArgument && !s.openArgument {
				isSubject := h.firm || h.target
				h.firm = isSubject && h.named() && words < 2
				if !h.says() {
					s.nameFromRemark(&h, atoms[i+1:])
				}
				return h
			}
			h.argument = append(h.argument, s.item(a.written))
		case callAtom:
			if !h.firm && !attached {
				h.label = lex.Label{}
			}
			h.calls, h.function = append(h.calls, *a.edge), vocab.Goto
		case functionAtom:
			h.function = cmp.Or(h.function, a.sense)
		case wordAtom:
			if !a.sense.Has(vocab.Part) {
				words, attached = words+1, false
			}
			if a.sense.Has(vocab.Also) && h.named() {
				h.addsTo = !mentions(atoms, vocab.Not|vocab.Conflict|vocab.Suppose)
			}
		case edgeAtom:
			if a.hasSource() && !h.firm && kindAt(atoms, i+1) != markAtom {
				h.label, h.target = a.edge.to, true
			}
		case labelAtom:
			if !a.inArgument && s.considerName(&h, atoms, i, words == 0) {
				h.label, attached, atoms[i].read = a.label, true, true
			}
		}
	}
	return h
}

// nameFromRemark takes the name in "A → a • (this is I4)".
func (s *scanner) nameFromRemark(h *heading, after []atom) {
	at := slices.IndexFunc(after, isLabel)
	if at < 1 || !after[at-1].sense.Has(vocab.Is) || mentions(after, vocab.Goto|vocab.To|vocab.On|vocab.Not) {
		return
	}
	if label := after[at].label; !label.Bare() && !s.defined[label.Key] {
		h.label, h.firm, after[at].read = label, true, true
	}
}

// considerTarget reports whether a label after a goto is its target: "goto(I0, a) = I2", "τ(0, a) leads to state 2".
func (h *heading) considerTarget(label lex.Label, before atomKind) bool {
	hasOwnName := h.named() && h.label.Key != h.calls[0].from.Key
	strayNumber := label.Bare() && before != wordAtom
	if isRemark := before != linkAtom && (hasOwnName || strayNumber); isRemark || h.target {
		return false
	}
	h.firm, h.target = h.firm && h.label.Key == label.Key, true
	return true
}

// considerName reports whether the label at i is the name of the state that the clause is about.
func (s *scanner) considerName(h *heading, atoms []atom, i int, leading bool) bool {
	label, after := atoms[i].label, kindAt(atoms, i+1)
	if len(h.calls) > 0 {
		if len(atoms) == 2 {
			return h.considerTarget(label, linkAtom) // "(0, a) 2" has nothing else that the number could be
		}
		return h.considerTarget(label, kindAt(atoms, i-1))
	}
	enumerates := after == itemAtom && !strings.Contains(s.text(), "\t")
	if after == markAtom && lex.OneOf(atoms[i+1].text, ".)]-") {
		enumerates, after = true, kindAt(atoms, i+2)
	}
	if enumerates && label.Bare() && s.numbersItems() {
		return false
	}
	heads := after != labelAtom && after != ruleAtom
	if after == wordAtom {
		isPrefix := kindAt(atoms, i+2) == itemAtom && s.Splits(atoms[i+1].text)
		heads = isPrefix || atoms[i+1].sense.Has(vocab.Part|vocab.Also)
	}
	isDefined := after == linkAtom && kindAt(atoms, i+2) == callAtom
	switch opens := leading && heads; {
	case opens && (!h.named() || isDefined):
		h.firm = true
		return true
	case h.firm, label.Bare(), !label.Worded && !s.isStatePrefix(label.Prefix):
		return false
	}
	return !h.named() || !s.defined[label.Key]
}

// numbersItems reports whether a bare "1." or "1)" numbers the items of a state that has a name of its own.
func (s *scanner) numbersItems() bool {
	if s.pending != nil && s.pending.named() {
		return !s.pending.label.Bare()
	}
	return s.open != nil && s.open.named() && !s.open.label.Bare()
}

func (s *scanner) isStatePrefix(prefix string) bool {
	isUsual := lex.OneOf(prefix, "IqQ") || lex.OneOf(prefix, "sS") && s.prefix == "" // s3 is also a shift
	return isUsual || strings.EqualFold(s.prefix, prefix) || s.StateNames != nil
}

// introduce makes a heading the one that waits for items, and notes the transitions that it states.
func (s *scanner) introduce(h heading, atoms []atom) {
	if kindAt(atoms, 0) == closeAtom || !h.says() && len(h.argument) == 0 {
		return
	}
	p := s.pending
	if h.named() {
		if h.firm && len(h.calls) == 0 && s.leadsOn(p) {
			s.addCalls(p.calls, h.label.Key, p.line)
			s.read[p.line], s.callsLead, p.calls = true, true, nil
		}
		s.addCalls(h.calls, h.label.Key, h.line)
		h.calls = nil
	}
	waiting := p != nil && p.named() && !s.defined[p.label.Key]
	announced, adjacent := waiting && p.firm, p != nil && s.prose == 0
	onlyFunction, onlyCalls := !h.named() && len(h.calls) == 0, len(h.calls) > 0
	switch {
	case onlyFunction && (waiting || adjacent):
		// "= closure({ … })" goes on from the line above.
		p.argument = append(p.argument, h.argument...)
	case announced && onlyCalls && h.calls[0].from.Key != p.label.Key:
		s.addCalls(h.calls, p.label.Key, h.line)
	case announced && s.interrupts(&h, atoms):
	default:
		s.settle()
		s.pending, s.prose, s.chatter, s.extends = new(h), 0, false, false
	}
}

// leadsOn reports whether a heading is a goto with no target, which stands over the name of the state that it gives.
func (s *scanner) leadsOn(h *heading) bool {
	if h == nil || h.named() || len(h.calls) != 1 {
		return false
	}
	adjoins := h.line == s.line-1 && s.prose == 0
	leadsToOpen := s.open != nil && isEnteredOn(s.open.Items, h.calls[0].symbol)
	return adjoins && (s.callsLead || !leadsToOpen)
}

// interrupts reports whether a clause is only a remark or a transition, between a state's name and its items.
func (s *scanner) interrupts(h *heading, atoms []atom) bool {
	last := s.linkOn(h.line)
	leaves := last != nil && last.From == s.pending.label.Key
	return (!h.firm || leaves) && !slices.ContainsFunc(atoms, isItem)
}

// settle ends the wait for a heading's items. If it had a closure's argument, that is all there is of the state.
func (s *scanner) settle() {
	switch h := s.pending; {
	case h == nil:
	case len(h.argument) > 0:
		g := s.start(h, h.line)
		g.Items, g.Quoted, g.closed = h.argument, true, true
	case !h.named() && s.open != nil && s.open.named():
		// Gotos with no target, just after a state, are those that lead to it.
		for _, call := range h.calls {
			if isEnteredOn(s.open.Items, call.symbol) {
				s.addLink(call.from.Key, call, s.open.label.Key, h.line)
				s.read[h.line] = true
			}
		}
	}
	s.pending, s.openArgument = nil, false
}
