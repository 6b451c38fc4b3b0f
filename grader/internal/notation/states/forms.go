package states

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// Item sets may be wrapped in anything: JSON, Prolog, a sentence for each. What is the same on line after line says nothing,
// and the number that parts the items into coherent sets is their name. A plan says so to the scanner.

// A plan tells the scanner how to read the lines that it could not by itself.
type plan map[int]plannedLine

// A plannedLine is a line without what only wraps its facts.
type plannedLine struct {
	text     string      // with spaces in place of the wrapping
	claims   []ink.Claim // on the wrapping
	opens    lex.Label   // the state that begins here, if any
	brackets int         // how many more the wrapping opens than it closes
	isEmpty  bool        // it is wrapping alone, which parts nothing
}

// A formLine is a line as items, names, symbols and whatever else.
type formLine struct {
	index     int
	paragraph int
	atoms     []atom
	form      string
}

// A form is the lines that differ only in their items, names and symbols.
type form struct {
	lines       int
	first       []atom
	namesVary   bool
	symbolsVary bool
}

// A survey is the lines of a stretch, with how often each thing recurs.
type survey struct {
	*ink.Page
	lines     []formLine
	forms     map[string]*form
	besides   map[string]int // the words and signs on lines with items
	itemLines int
}

// recurs is how often something must be written to be a habit.
const recurs = 3

func newSurvey(page *ink.Page, st stretch) *survey {
	v := &survey{Page: page, forms: map[string]*form{}, besides: map[string]int{}}
	paragraph := 0
	for i := st.from; i < st.to; i++ {
		if page.Lines[i].Blank() {
			paragraph++
			continue
		}
		atoms := itemsAndTokens(page, page.Lines[i].Text)
		v.add(formLine{i, paragraph, atoms, v.formOf(atoms)})
	}
	return v
}

func (v *survey) add(line formLine) {
	v.lines = append(v.lines, line)
	f := v.forms[line.form]
	if f == nil {
		f = &form{first: line.atoms}
		v.forms[line.form] = f
	}
	f.lines++
	for n, a := range line.atoms[:min(len(line.atoms), len(f.first))] {
		switch {
		case a.text == f.first[n].text, a.kind == itemAtom:
		case a.kind == labelAtom:
			f.namesVary = true
		default:
			f.symbolsVary = true
		}
	}
	if first := slices.IndexFunc(line.atoms, isItem); first >= 0 {
		v.itemLines++
		for n, a := range line.atoms {
			v.besides[setting(a, n < first)]++
		}
	}
}

// itemsAndTokens cuts a line into its items and, between them, single names, words and signs.
func itemsAndTokens(page *ink.Page, text string) (atoms []atom) {
	at := 0
	for _, a := range appendAtoms(nil, page, text, "", nil) {
		if isItem(a) {
			atoms = append(appendTokens(atoms, page, text[:a.at], at, ""), a)
			at = a.at + len(a.text)
		}
	}
	return appendTokens(atoms, page, text, at, "")
}

func (v *survey) isSymbols(a atom) bool {
	_, isSymbol := v.Spelled(a.text)
	return isSymbol || a.kind == wordAtom && v.Splits(strings.TrimRight(a.text, "'"))
}

func (v *survey) isWordOfSymbols(a atom) bool { return a.kind == wordAtom && v.Names(a.text) }

func (v *survey) formOf(atoms []atom) string {
	var form strings.Builder
	for _, a := range atoms {
		switch {
		case a.kind == itemAtom:
			form.WriteByte(0)
		case a.kind == labelAtom:
			form.WriteString("\x01" + a.label.Prefix)
		case v.isSymbols(a):
			form.WriteByte(2)
		default:
			form.WriteString(a.text + " ")
		}
	}
	return form.String()
}

// setting gives an atom's text with the side of the first item that it is on.
func setting(a atom, before bool) string {
	if before {
		return "<" + a.text
	}
	return ">" + a.text
}

// plan writes how to read each line, given which names are those of the states.
func (v *survey) plan(p plan, names naming) {
	namesOthers := map[string]bool{} // the forms that do not always name the state beside them
	for n := range v.lines {
		if line := &v.lines[n]; !names.isAbout(n, line) {
			namesOthers[line.form] = true
		}
	}
	for n := range v.lines {
		line := &v.lines[n]
		planned := plannedLine{text: v.Lines[line.index].Text, opens: names.opens[n]}
		slot, isNaming := names.slots[n]
		if !isNaming {
			slot = -1
		}
		var wrapping []int
		switch {
		case len(line.atoms) > longestTelling:
		case !slices.ContainsFunc(line.atoms, isItem):
			wrapping = v.aroundName(line, slot, !namesOthers[line.form])
		case !slices.ContainsFunc(line.atoms, takesBack):
			wrapping = v.aroundItems(line, slot)
		}
		if isNaming && !slices.Contains(wrapping, slot) {
			planned.opens = lex.Label{} // the name stays on its line, for the scanner to find
		}
		text := []byte(planned.text)
		for _, at := range wrapping {
			a := &line.atoms[at]
			planned.claims = append(planned.claims, a.claim(line.index, ledger.Answer))
			planned.brackets += a.opensBrackets()
			copy(text[a.at:], strings.Repeat(" ", len(a.text)))
		}
		planned.text, planned.isEmpty = string(text), len(wrapping) == len(line.atoms)
		p[line.index] = planned
	}
}

// aroundName gives the wrapping of a line without items. That is all of it, if it has no more to say than
// which state it is about, or else what leads up to the state's name. Slot is the atom of that name, or -1.
func (v *survey) aroundName(line *formLine, slot int, isAboutState bool) (wrapping []int) {
	end := 0
	if v.isOnlyWrapping(line, slot >= 0, isAboutState) {
		end = len(line.atoms)
	} else if slot >= 0 && !slices.ContainsFunc(line.atoms[:slot], func(a atom) bool { return isLabel(a) || v.isWordOfSymbols(a) }) {
		end = slot
	}
	for n := range end {
		wrapping = append(wrapping, n)
	}
	return wrapping
}

func (v *survey) isOnlyWrapping(line *formLine, namesState, isAboutState bool) bool {
	f, names := v.forms[line.form], count(line.atoms, isLabel)
	hasSymbol := slices.ContainsFunc(line.atoms, v.isWordOfSymbols)
	switch {
	case namesState && !slices.ContainsFunc(line.atoms, v.isSymbols):
		return true
	case f.lines < recurs || f.symbolsVary:
		return false
	case namesState:
		return names == 1 || !hasSymbol
	case f.namesVary:
		return names == 1 && isAboutState
	}
	// A line that never changes may still name a state, as in "the rest as in I0". The 1 of "LR(1)" is none.
	at := slices.IndexFunc(line.atoms, isLabel)
	isMethod := names == 1 && at > 1 && line.atoms[at-1].text == "("
	return names == 0 || isMethod && !hasSymbol
}

// aroundItems gives the name and the recurring words and signs of a line with items, up to anything else that there is to read.
func (v *survey) aroundItems(line *formLine, slot int) (wrapping []int) {
	atoms, first := line.atoms, slices.IndexFunc(line.atoms, isItem)
	settled := 0 // how much of the wrapping stands before the last item or name
	for n, a := range atoms {
		seen := v.besides[setting(a, n < first)]
		isTag := n < first && a.kind == wordAtom && 4*seen >= v.itemLines
		isConstant := 10*seen >= 9*v.itemLines || !v.forms[line.form].symbolsVary
		isPunctuation := a.kind != wordAtom && a.text != "$" && isConstant
		switch partsItems := lex.OneOf(a.text, ",;") && kindAt(atoms, n-1) == itemAtom && kindAt(atoms, n+1) == itemAtom; {
		case n == slot:
			wrapping = append(wrapping, n)
			fallthrough
		case a.kind == itemAtom:
			settled = len(wrapping)
		case a.kind == labelAtom, v.isSymbols(a) && !isTag && !isPunctuation:
			return wrapping[:settled] // it needs the words around it
		case seen >= recurs && !partsItems:
			wrapping = append(wrapping, n)
		}
	}
	return wrapping
}

// takesBack reports whether a word could change what the items beside it mean, however often it is written.
func takesBack(a atom) bool {
	return a.kind == wordAtom && len(a.text) > 1 && a.sense.Has(vocab.Or|vocab.Not|vocab.Retract)
}
