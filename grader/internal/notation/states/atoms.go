package states

import (
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// An atom is one of the things that a line about item sets is made of.
type atom struct {
	kind    atomKind
	written *lex.Written // item, rule
	label   lex.Label    // label
	edge    *edge        // call, edge
	sense   vocab.Sense  // word, function
	text    string
	at      int // the byte of the line at which it starts

	inArgument bool // of closure or goto
	whole      bool // a function comes with its argument, as "closure(I)" does
	read       bool // a label, an edge, a rule or a word has been put to use
}

type atomKind int

const (
	noAtom atomKind = iota
	itemAtom
	ruleAtom
	labelAtom
	callAtom     // goto(I0, a), or an edge that lacks its target
	edgeAtom     // an edge with its target
	functionAtom // "closure(" or "goto("
	linkAtom     // an equals sign, a colon or an arrow
	openAtom
	closeAtom
	wordAtom
	nothingAtom // a goto that is said to lead nowhere
	noteAtom    // working: an item before its dot is moved, or the prefix that leads to a state
	markAtom    // any other sign
)

func isItem(a atom) bool { return a.kind == itemAtom }

func isLabel(a atom) bool { return a.kind == labelAtom }

func (a *atom) hasSource() bool { return a.kind == edgeAtom && a.edge.from.Key != "" }

// isProse reports whether an atom is a word that no formula about states would hold.
func isProse(a atom) bool { return a.kind == wordAtom && !a.sense.Has(vocab.Part|vocab.Goto) }

// leavesArgumentOpen reports whether what follows the atom is inside the argument of closure or goto.
func (a *atom) leavesArgumentOpen() bool {
	if a.kind == functionAtom {
		return !a.whole
	}
	return a.inArgument && a.kind != linkAtom && a.text != ")"
}

// opensBrackets gives 1 for a round or square bracket that opens, -1 for one that closes, and 0 for any other atom.
func (a *atom) opensBrackets() int {
	switch {
	case a.kind == markAtom && lex.OneOf(a.text, "(["):
		return 1
	case a.kind == markAtom && lex.OneOf(a.text, ")]"):
		return -1
	}
	return 0
}

func (a *atom) claim(line int, role ledger.Role) ink.Claim {
	return ink.Claim{Line: line, From: a.at, To: a.at + len(a.text), Role: role}
}

// kindAt gives the kind of an atom, or noAtom past either end.
func kindAt(atoms []atom, i int) atomKind {
	if i < 0 || i >= len(atoms) {
		return noAtom
	}
	return atoms[i].kind
}

func count(atoms []atom, matches func(atom) bool) int {
	n := 0
	for _, a := range atoms {
		if matches(a) {
			n++
		}
	}
	return n
}
