package find

import (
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
	calls    []edge
	function vocab.Sense   // vocab.Closure, vocab.Goto or neither
	argument []answer.Item // what the closure or the goto is taken of
}

func (h *heading) named() bool { return h.label.Key != "" }

func (h *heading) says() bool { return h.named() || len(h.calls) > 0 || h.function != 0 }

// readHeading reads what a clause says before its first item.
func (s *scanner) readHeading(atoms []atom, line int) heading {
	h := heading{line: line}
	words := 0
	for i, a := range atoms {
		switch a.kind {
		case itemAtom:
			if !inArgument(atoms[:i]) && !s.openArgument {
				h.firm = h.firm && words < 2
				return h
			}
			h.argument = append(h.argument, s.item(a.written, line))
		case callAtom:
			h.calls, h.function = append(h.calls, *a.edge), vocab.Goto
		case functionAtom:
			if h.function == 0 {
				h.function = a.sense
			}
		case wordAtom:
			if !a.sense.Has(vocab.Part) {
				words++
			}
		case edgeAtom:
			if a.edge.from.Key != "" {
				h.label, h.firm = a.edge.to, false
			}
		case labelAtom:
			if !inArgument(atoms[:i]) {
				s.considerName(&h, atoms, i, words == 0)
			}
		}
	}
	return h
}

// considerName decides whether the label at i is the name of the state that the clause is about.
func (s *scanner) considerName(h *heading, atoms []atom, i int, leading bool) {
	label := atoms[i].label
	before, after := kindAt(atoms, i-1), kindAt(atoms, i+1)
	if len(h.calls) > 0 {
		// After a goto comes its target: "goto(I0, a) = I2", "τ(0, a) leads to state 2".
		if before == linkAtom && !h.namedByLink(atoms, i) || !h.named() && (!label.Bare() || before == wordAtom) || !h.firm && !label.Bare() && h.label.Key == h.calls[0].from.Key {
			h.label, h.firm = label, leading
		}
		return
	}
	if after == markAtom && strings.Contains(".)]-", atoms[i+1].text) {
		if label.Bare() && s.numbersItems() {
			return
		}
		after = kindAt(atoms, i+2)
	}
	heads := after != wordAtom && after != labelAtom && after != ruleAtom || after == wordAtom && atoms[i+1].sense.Has(vocab.Part)
	switch {
	case leading && heads && (!h.named() || after == linkAtom && kindAt(atoms, i+2) == callAtom):
		h.label, h.firm = label, true
	case h.firm, label.Bare(), !label.Worded && !s.isStatePrefix(label.Prefix):
	case !h.named() || !s.defined[label.Key]:
		h.label = label
	}
}

// namedByLink reports whether a label before i already follows a goto's equals sign.
func (h *heading) namedByLink(atoms []atom, i int) bool {
	first := slices.IndexFunc(atoms, func(a atom) bool { return a.kind == callAtom })
	return slices.ContainsFunc(atoms[first:i], func(a atom) bool { return a.kind == labelAtom })
}

// numbersItems reports whether a bare "1." or "1)" numbers the items of a state that has a name of its own.
func (s *scanner) numbersItems() bool {
	if s.pending != nil && s.pending.named() {
		return !s.pending.label.Bare()
	}
	return s.open != nil && s.open.named() && !s.open.label.Bare()
}

func (s *scanner) isStatePrefix(prefix string) bool {
	return strings.Contains("I q Q s S", prefix) || s.prefix == prefix || s.stateNames != nil
}

func kindAt(atoms []atom, i int) atomKind {
	if i < 0 || i >= len(atoms) {
		return noAtom
	}
	return atoms[i].kind
}

// findStateNames looks for states that are named by words, such as A, B and C.
// It takes them where they head more item sets than numbers do.
func (f *Found) findStateNames() {
	names, numbered := map[string]bool{}, 0
	for i := range f.Lines {
		text := f.Lines[i].Text
		c := f.Read(text)
		if f.Lines[i].tabular || c.Done() || c.StartsRule() {
			continue
		}
		if f.headsState(text) {
			numbered++
			continue
		}
		name := c.Word()
		worded := len(name) > 2 && vocab.Of(name).Has(vocab.State)
		if worded {
			name = c.Word()
		}
		if name == "" || len(name) > 2 && vocab.Of(name) != 0 && !worded || !c.EatOne(":=(") && !(worded && c.Done()) {
			continue
		}
		if f.hasItem(c.Rest()) || f.itemsFollow(i) {
			names[name] = true
		}
	}
	if len(names) > max(1, numbered) {
		f.stateNames = names
	}
}

func (f *Found) itemsFollow(i int) bool {
	for _, line := range f.Lines[i+1 : min(i+3, len(f.Lines))] {
		if !line.Blank() {
			return f.hasItem(line.Text)
		}
	}
	return false
}
