package states

import (
	"maps"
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
	target   bool // the name is where a transition leads
	calls    []edge
	function vocab.Sense   // vocab.Closure, vocab.Goto or neither
	argument []answer.Item // what the closure or the goto is taken of
}

func (h *heading) named() bool { return h.label.Key != "" }

func (h *heading) says() bool { return h.named() || len(h.calls) > 0 || h.function != 0 }

// readHeading reads what a clause says before its first item.
func (s *scanner) readHeading(atoms []atom, line int) heading {
	h := heading{line: line}
	words := 0       // before the first item
	attached := true // nothing but signs has come since the name
	for i, a := range atoms {
		switch a.kind {
		case itemAtom:
			if !inArgument(atoms[:i]) && !s.openArgument {
				h.firm = h.named() && (h.firm || h.target) && words < 2
				return h
			}
			h.argument = append(h.argument, s.item(a.written, line))
		case callAtom:
			if !h.firm && !attached {
				h.label = lex.Label{}
			}
			h.calls, h.function = append(h.calls, *a.edge), vocab.Goto
		case functionAtom:
			if h.function == 0 {
				h.function = a.sense
			}
		case wordAtom:
			if !a.sense.Has(vocab.Part) {
				words, attached = words+1, false
			}
		case edgeAtom:
			if a.edge.from.Key != "" && !h.firm && (i+1 == len(atoms) || atoms[i+1].kind != markAtom) {
				h.label, h.target = a.edge.to, true
			}
		case labelAtom:
			if !inArgument(atoms[:i]) && s.considerName(&h, atoms, i, words == 0) {
				h.label, attached = a.label, true
			}
		}
	}
	return h
}

// considerName reports whether the label at i is the name of the state that the clause is about.
func (s *scanner) considerName(h *heading, atoms []atom, i int, leading bool) bool {
	label := atoms[i].label
	before, after := kindAt(atoms, i-1), kindAt(atoms, i+1)
	if len(h.calls) > 0 {
		// After a goto comes its target: "goto(I0, a) = I2", "τ(0, a) leads to state 2".
		if h.target || before != linkAtom && (h.named() && h.label.Key != h.calls[0].from.Key || label.Bare() && before != wordAtom) {
			return false
		}
		h.firm, h.target = h.firm && h.label.Key == label.Key, true
		return true
	}
	if label.Bare() && after == itemAtom && !strings.Contains(s.Lines[h.line].Text, "\t") && s.numbersItems() {
		return false
	}
	if after == markAtom && lex.OneOf(atoms[i+1].text, ".)]-") {
		if label.Bare() && s.numbersItems() {
			return false
		}
		after = kindAt(atoms, i+2)
	}
	heads := after != wordAtom && after != labelAtom && after != ruleAtom || after == wordAtom && atoms[i+1].sense.Has(vocab.Part)
	switch {
	case leading && heads && (!h.named() || after == linkAtom && kindAt(atoms, i+2) == callAtom):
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
	return lex.OneOf(prefix, "IqQsS") || s.prefix == prefix || s.StateNames != nil
}

func kindAt(atoms []atom, i int) atomKind {
	if i < 0 || i >= len(atoms) {
		return noAtom
	}
	return atoms[i].kind
}

// findStateNames looks for states that are named by words, such as A, B and C.
// It takes them where they head more item sets than numbers do.
func (f *reader) findStateNames() map[string]bool {
	names, numbered := map[string]bool{}, 0
	for i := range f.Lines {
		text := f.Lines[i].Text
		c := f.Read(text)
		if f.Lines[i].IsOwned() || c.Done() || c.StartsRule() {
			continue
		}
		if number, label := c, c; f.HeadsState(text) || labelsItems(&label) || number.EatAll("([0123456789") && f.HasItem(number.Rest()) {
			numbered++
			continue
		}
		for _, phrase := range strings.Split(text, "}")[1:] {
			// A second state on the line.
			if next := f.Read(phrase); next.Word() != "" && next.Eat("=") && next.Sees("{") {
				names[strings.Fields(strings.ReplaceAll(phrase, "=", " "))[0]] = true
			}
		}
		name := c.Word()
		worded := len(name) > 2 && vocab.Of(name).Has(vocab.State)
		if worded {
			name = c.Word()
		}
		if name == "" || len(name) > 3 && vocab.Of(name)&^vocab.Initial != 0 && !worded || !c.EatOne(":=().") && c.Space() < 2 && (!worded || !c.Done()) || c.Sees(">") {
			continue
		}
		if f.HasItem(strings.TrimRight(c.Rest(), ".")+" ") || f.HasItem(c.Rest()) && strings.Count(text, ">")+strings.Count(text, "→") == 1 || f.itemsFollow(i) {
			names[name] = true
		}
	}
	if len(names) > max(1, numbered/2) {
		maps.Copy(names, f.StateNames) // those of the table's rows
		return names
	}
	return nil
}

func labelsItems(c *lex.Cursor) bool {
	_, labelled := c.Label()
	w, isRule := c.Rule()
	return labelled && isRule && w.Dotted
}

func (f *reader) itemsFollow(i int) bool {
	for _, line := range f.Lines[i+1 : min(i+3, len(f.Lines))] {
		if !line.Blank() {
			return f.HasItem(line.Text)
		}
	}
	return false
}
