package sets

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/lr"
)

// columnSets reads a line of nonterminals with their sets below them, in a row for each function. It gives the last line read.
func (r *reader) columnSets(top int) (last int) {
	names := r.columnNames(r.Lines[top].Text)
	last = top
	for i := top + 1; len(names) > 1 && i < len(r.Lines) && r.Lines[i].Section == r.Lines[top].Section; i++ {
		row := r.setsInRow(i, names)
		if row == nil {
			break
		}
		for _, set := range row {
			r.ClaimLine(&set.Piece, top)
			r.ClaimLine(&set.Piece, i)
		}
		r.sets, last = append(r.sets, row...), i
	}
	return last
}

func (r *reader) columnNames(text string) (names []lr.Symbol) {
	for c := r.Read(text); !c.Done(); {
		gap := c.Space()
		name, ok := r.nonterminal(&c)
		if isNear := names != nil && gap < 2; !ok || isNear || slices.Contains(names, name) {
			return nil
		}
		names = append(names, name)
	}
	return names
}

// setsInRow gives a set for each name, if the line has just so many cells after its title.
func (r *reader) setsInRow(i int, names []lr.Symbol) (row []*Set) {
	line := &r.Lines[i]
	cells := strings.Split(strings.ReplaceAll(line.Text, "\t", "  "), "  ")
	cells = slices.DeleteFunc(cells, func(cell string) bool { return strings.TrimSpace(cell) == "" })
	function := r.function
	if len(cells) > 0 && Title(cells[0]).Has(functions) {
		function, cells = Title(cells[0]), cells[1:]
	}
	if line.IsOwned() || function == functions || len(cells) != len(names) {
		return nil
	}
	for n, text := range cells {
		set := r.cellSet(document.Cell{Pos: line.Pos, Text: text}, Reference{Function: function, Of: names[n]})
		if set.Standing != Stated || r.holdsNonterminal(set.Members) {
			return nil
		}
		set.From, set.To, set.Section = i, i, line.Section
		row = append(row, set)
	}
	return row
}
