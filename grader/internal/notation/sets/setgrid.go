package sets

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// Title reads a title such as "FOLLOW", "First(X)" or "Nullable?".
func Title(text string) vocab.Sense {
	if len(text) < 3 || len(text) > 28 || strings.ContainsAny(text, "={") {
		return 0
	}
	switch sense := lex.Senses(text) & (setFunctions | vocab.Nullable); sense {
	case vocab.First, vocab.Follow, vocab.Nullable:
		return sense
	}
	return 0
}

// setGrid reads a table with a row for each nonterminal and columns for FIRST,
// FOLLOW or nullability. Of several columns for one function, the last counts.
func (f *reader) setGrid(grid layout.Grid, top int) (ink.Block, bool) {
	if top+1 >= len(grid) {
		return ink.Block{}, false
	}
	titles := map[vocab.Sense][]int{}
	area := layout.Region{Top: top, Bottom: top, Left: -1}
	for index, cell := range grid[top] {
		if sense := Title(cell.Text); sense != 0 {
			if area.Left < 0 {
				area.Left = index - 1
			}
			titles[sense], area.Right = append(titles[sense], index), index
		}
	}
	shift := 0
	switch {
	case len(titles) == 0:
		return ink.Block{}, false
	case area.Left < 0 && len(titles) == 1 && len(grid[top]) > 1 && len(grid[top]) == len(grid[top+1]):
		// The function is named in the corner, and the columns are the rounds of its calculation.
		function := Title(grid[top][0].Text)
		for area.Left, area.Right = 0, 0; grid.Text(top, area.Right+1) != ""; area.Right++ {
			titles[function] = append(titles[function], area.Right+1)
		}
		titles[function] = titles[function][1:]
	case area.Left < 0:
		area.Left, shift = 0, 1 // the titles lack their corner
		area.Right++
	}
	for area.Left > 0 && !f.Names(strings.TrimSuffix(grid.Text(top+1, area.Left), ":")) && (grid.Text(top+1, area.Left) == "" || f.Names(grid.Text(top+1, area.Left-1))) {
		area.Left--
	}
	piece := &ink.Piece{}
	var sets []*Set
	nullable := &Nullable{}
	for row := top + 1; row < len(grid); row++ {
		of, ok := f.Lone(strings.TrimSuffix(grid.Text(row, area.Left), ":"))
		if !ok {
			if grid.Text(row, area.Left) == "" || f.isAddedStart(grid.Text(row, area.Left)) {
				continue
			}
			break
		}
		area.Bottom = row
		for _, function := range [...]vocab.Sense{vocab.First, vocab.Follow} {
			if cell, ok := lastFilled(grid[row], titles[function], shift); ok && f.IsNonterminal(of) {
				sets = append(sets, f.cellSet(cell, function, of))
			} else if at := slices.IndexFunc(sets, func(set *Set) bool { return set.Function == function }); at >= 0 && f.IsNonterminal(of) {
				sets[at].Guess(grid[row][0].Pos, layout.RowText(grid[row])) // the cell above may span this row
			}
		}
		if cell, ok := lastFilled(grid[row], titles[vocab.Nullable], shift); ok {
			nullable.readCell(cell, of)
		}
	}
	block := ink.Block{Region: area, Whole: piece, Parts: ink.Parts(sets)}
	if titles[vocab.Nullable] != nil {
		block.Parts = append(block.Parts, nullable)
	}
	return block, area.Bottom > top
}

// isAddedStart reports whether a name is one that a student might give the added start symbol.
func (f *reader) isAddedStart(name string) bool {
	c := f.Read(name)
	return len(name) <= 3 && c.Word() != "" && c.Done()
}

func lastFilled(row []document.Cell, columns []int, shift int) (document.Cell, bool) {
	for i := len(columns) - 1; i >= 0; i-- {
		if index := columns[i] + shift; index < len(row) && row[index].Text != "" {
			return row[index], true
		}
	}
	return document.Cell{}, false
}

func (f *reader) cellSet(cell document.Cell, function vocab.Sense, of lr.Symbol) *Set {
	set := &Set{Function: function, Set: answer.Set{Pos: cell.Pos, Of: of}}
	c := f.Read(strings.ReplaceAll(cell.Text, "\n", " "))
	if call := c; f.startsWithSetCall(&call) {
		c = call
	}
	if f.chain(&c, set); !c.Done() && !c.Sees("(.") {
		set.Standing = Unreadable
	}
	return set
}

// startsWithSetCall reads the "FOLLOW(A) =" that a cell may repeat.
func (f *reader) startsWithSetCall(c *lex.Cursor) bool {
	_, _, ok := f.setCall(c)
	return ok && relation(c)
}
