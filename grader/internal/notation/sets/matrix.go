package sets

import (
	"slices"
	"strings"
	"unicode/utf8"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// byMember reads a matrix of sets by members, either way round, with a mark where a set has a member.
func (r *reader) byMember(grid layout.Grid, top int) (ink.Block, bool) {
	left := slices.IndexFunc(grid[top], func(cell document.Cell) bool { return r.isMember(cell.Text) || r.isOwner(cell.Text) }) - 1
	if left < 0 {
		return ink.Block{}, false
	}
	isTitle, isName := r.isMember, r.isOwner
	turned := r.isOwner(grid.Text(top, left+1))
	if turned {
		isTitle, isName = isName, isTitle
	}
	area := layout.Region{Top: top, Bottom: top, Left: left, Right: left}
	for isName(grid.Text(area.Bottom+1, left)) {
		area.Bottom++
	}
	for area.Bottom > top && isTitle(grid.Text(top, area.Right+1)) {
		area.Right++
	}
	if area.Right == left || grid.Text(top, area.Right+1) != "" {
		return ink.Block{}, false
	}
	var matrix layout.Grid
	for row := top; row <= area.Bottom; row++ {
		matrix = append(matrix, grid[row][left:min(area.Right+1, len(grid[row]))])
	}
	if turned {
		matrix = matrix.Transposed()
	}
	found := r.ticked(matrix)
	return ink.Block{Region: area, Whole: &ink.Piece{}, Parts: ink.Parts(found)}, len(found) > 1
}

func (r *reader) isMember(text string) bool {
	if symbol, ok := r.Lone(text); ok {
		return !r.IsNonterminal(symbol)
	}
	c := r.Read(text)
	return c.Epsilon() && c.Done()
}

func (r *reader) isOwner(text string) bool {
	_, ok := r.owner(text)
	return ok
}

// owner reads the name of a row: "A" or "FIRST(A)".
func (r *reader) owner(text string) (Reference, bool) {
	if symbol, ok := r.Lone(text); ok {
		return Reference{Of: symbol}, r.IsNonterminal(symbol)
	}
	c := r.Read(text)
	if name, ok := r.call(&c); ok && c.Done() && len(name.sets) == 1 {
		return name.sets[0], name.sets[0].Of != answer.Foreign
	}
	return Reference{}, false
}

// ticked gives the sets of a matrix that has one in each row, or nil unless all its cells but the empty ones have the same mark.
func (r *reader) ticked(matrix layout.Grid) (found []*Set) {
	tick := ""
	for row := 1; row < len(matrix); row++ {
		name, _ := r.owner(matrix.Text(row, 0))
		if function := Title(matrix.Text(0, 0)); name.Function == 0 && function.Has(functions) {
			name.Function = function
		}
		var v value
		for column := 1; column < len(matrix[0]); column++ {
			mark := matrix.Text(row, column)
			if saysNo(mark) {
				continue
			} else if !mayBeTick(mark) || tick != "" && mark != tick {
				return nil
			}
			if symbol, ok := r.Lone(matrix.Text(0, column)); ok {
				v.Symbols.Add(symbol)
			} else {
				v.Epsilon = true
			}
			tick = mark
		}
		found = append(found, v.set(ink.Piece{Pos: matrix[row][0].Pos}, name, Stated, ""))
	}
	if tick == "" {
		return nil
	}
	return found
}

func saysNo(mark string) bool {
	return mark == "" || lex.OneOf(mark, "0-.·_✗✘❌∉") || vocab.Of(strings.TrimSpace(mark)).Has(vocab.No)
}

func mayBeTick(mark string) bool {
	return utf8.RuneCountInString(mark) <= 2 || vocab.Of(mark).Has(vocab.Yes)
}
