package tables

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/vocab"
)

// spellKinds rewrites a grid that gives each state a row for each kind of action, so that every row has its state's name
// and every cell its verb. The verbs stand between the names and the symbols.
func (f *frame) spellKinds() {
	kinds := f.columns[0].index - 1
	if kinds != f.names+1 {
		return
	}
	spelled, name := slices.Clone(f.grid), ""
	reduces, goesOn := false, false
	for at := f.top + 1; at < len(f.grid); at++ {
		verb := f.grid.Text(at, kinds)
		if own := f.grid.Text(at, f.names); own != "" && own != name {
			name = own
		} else if verb != "" {
			goesOn = true
		}
		if verb == "" {
			continue
		}
		row, ok := f.withVerb(f.grid[at], kinds)
		if !ok {
			return
		}
		row[f.names].Text, spelled[at] = name, row
		reduces = reduces || vocab.Of(verb).Has(vocab.Reduce)
	}
	if reduces && goesOn {
		f.grid, f.hasVerbs = spelled, true
	}
}

// withVerb moves the verb of a row into its cells. It fails unless there is a verb, and some cell that lacks one.
func (f *frame) withVerb(cells []document.Cell, kinds int) ([]document.Cell, bool) {
	cells, verb := slices.Clone(cells), cells[kinds].Text
	sense := vocab.Of(verb)
	if !sense.Has(verbs) || layout.IsEmpty(cells[kinds+1:]) {
		return nil, false
	}
	cells[kinds].Text = ""
	for i := kinds + 1; i < min(len(cells), f.right()+1); i++ {
		text := cells[i].Text
		if sense.Has(vocab.Accept) && (vocab.Of(text).Has(vocab.Yes) || slices.Contains([]string{"x", "X", "✓"}, text)) {
			cells[i].Text = verb
		} else if digitsIn(text) > 0 {
			symbol, _ := f.title(i)
			numbers := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("/,; ", r) })
			isWorded := slices.ContainsFunc(numbers, func(number string) bool { return digitsIn(number) < len(strings.TrimLeft(number, "Iq")) })
			if isWorded || sense.Has(vocab.Reduce) && f.IsNonterminal(symbol) {
				return nil, false
			}
			cells[i].Text = verb + " " + strings.Join(numbers, "; "+verb+" ")
		}
	}
	return cells, true
}
