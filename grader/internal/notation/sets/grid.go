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
	senses := lex.Senses(text)
	if senses.Has(vocab.Is) && !senses.Has(vocab.Nullable) {
		return 0 // a statement
	}
	switch sense := senses & (functions | vocab.Nullable); sense {
	case vocab.First, vocab.Follow, vocab.Nullable:
		return sense
	}
	return 0
}

// Grid reads the table of sets whose titles are in a row.
func Grid(page *ink.Page, grid layout.Grid, top int) (ink.Block, bool) {
	if block, ok := (&reader{Page: page}).byMember(grid, top); ok {
		return block, true
	}
	if top+1 >= len(grid) || !slices.ContainsFunc(grid[top], func(cell document.Cell) bool { return Title(cell.Text) != 0 }) {
		return ink.Block{}, false
	}
	r := reader{Page: page}
	if block, ok := r.bySymbol(grid, top); ok {
		return block, true
	}
	return r.byRound(grid, top)
}

// columns finds those of each function. The area's left edge is the column of the nonterminals.
func (r *reader) columns(grid layout.Grid, top int) (columns map[vocab.Sense][]int, area layout.Region) {
	titles := grid[top]
	first := slices.IndexFunc(titles, func(cell document.Cell) bool { return Title(cell.Text) != 0 })
	other := func(cell document.Cell) bool { return Title(cell.Text)&^Title(titles[0].Text) != 0 }
	// The function may be named in the corner, and the columns be the rounds of its calculation.
	rounds := first == 0 && len(titles) == len(grid[top+1]) && !slices.ContainsFunc(titles, other)
	shift := 0
	if first == 0 && (!rounds || len(titles) == 1) {
		rounds, shift = false, 1 // the titles lack their corner
	}
	columns, area = map[vocab.Sense][]int{}, layout.Region{Top: top, Bottom: top, Left: max(first-1, 0)}
	for index, cell := range titles {
		function := Title(cell.Text)
		if rounds && index > 0 && cell.Text != "" {
			function = Title(titles[0].Text)
		}
		if function != 0 && index+shift > 0 {
			columns[function], area.Right = append(columns[function], index+shift), index+shift
		}
	}
	isName := func(column int) bool { return r.Names(strings.TrimSuffix(grid.Text(top+1, column), ":")) }
	for area.Left > 0 && !isName(area.Left) {
		if grid.Text(top+1, area.Left) != "" && !isName(area.Left-1) {
			break
		}
		area.Left--
	}
	return columns, area
}

// bySymbol reads a table with a row for each nonterminal and columns for FIRST,
// FOLLOW or nullability. Of several columns for one function, the last counts.
func (r *reader) bySymbol(grid layout.Grid, top int) (ink.Block, bool) {
	columns, area := r.columns(grid, top)
	var found []*Set
	var named lr.Set
	var strangers []document.Cell // the names of rows that are no symbols
	nullable := &Nullable{}
	last := area.Right
	for row := top + 1; row < len(grid); row++ {
		name := strings.TrimSuffix(grid.Text(row, area.Left), ":")
		of, ok := r.Lone(name)
		if !ok && !r.mayBeAdded(name) {
			if !r.namesRow(grid.Text(row+1, area.Left)) {
				break
			}
			strangers = append(strangers, grid[row][area.Left])
		}
		if !ok {
			continue
		}
		named.Add(of)
		area.Bottom = row
		cells := grid[row]
		if slipsRight(grid, top, row, last) {
			cells, area.Right = slices.Delete(slices.Clone(cells), last, last+1), last+1
		}
		if cell, ok := lastFilled(cells, columns[vocab.Nullable]); ok {
			nullable.readCell(cell, of)
		}
		for _, function := range [...]vocab.Sense{vocab.First, vocab.Follow} {
			cell, filled := lastFilled(cells, columns[function])
			switch at := slices.IndexFunc(found, func(set *Set) bool { return set.Function == function }); {
			case !r.IsNonterminal(of):
			case filled:
				found = append(found, r.cellSet(cell, Reference{Function: function, Of: of}))
			case at >= 0:
				found[at].Guess(grid[row][0].Pos, layout.RowText(grid[row])) // the cell above may span this row
			}
		}
	}
	block := ink.Block{Region: area, Whole: &ink.Piece{}, Parts: ink.Parts(found)}
	if strangers != nil && named.Len() < len(r.Grammar.Nonterminals())-1 {
		block.Whole.Guess(strangers[0].Pos, strangers[0].Text) // it may be the row that is missing
	}
	if columns[vocab.Nullable] != nil {
		block.Parts = append(block.Parts, nullable)
	}
	isRead := slices.ContainsFunc(found, func(set *Set) bool { return set.Standing > Unreadable })
	return block, area.Bottom > top && (isRead || columns[vocab.Nullable] != nil)
}

// slipsRight reports whether a row's last cell is empty, and its text stands beside it in a column that nothing else uses.
func slipsRight(grid layout.Grid, top, row, last int) bool {
	isSpare := func(other int) bool { return other == row || grid.Text(other, last+1) == "" }
	slipped := grid.Text(row, last) == "" && grid.Text(row, last+1) != ""
	isUnused := isSpare(top) && isSpare(row-1) && isSpare(row+1)
	return slipped && isUnused
}

// mayBeAdded reports whether a row's name is blank, or one that a student might give the added start symbol.
func (r *reader) mayBeAdded(name string) bool {
	c := r.Read(name)
	c.Word()
	return len(name) <= 3 && c.Done()
}

func (r *reader) namesRow(name string) bool {
	symbol, ok := r.Lone(name)
	return ok && r.IsNonterminal(symbol)
}

// byRound reads a table with a column for each set. Its rows are the rounds of the calculation, or hold one member each.
func (r *reader) byRound(grid layout.Grid, top int) (ink.Block, bool) {
	names := map[int]Reference{}
	area := layout.Region{Top: top, Bottom: top, Left: len(grid[top])}
	for index, cell := range grid[top] {
		if name, ok := r.owner(cell.Text); ok && name.Function != 0 {
			names[index], area.Left, area.Right = name, min(area.Left, max(index-1, 0)), index
		}
	}
	var found []*Set
	for row := top + 1; row < len(grid) && len(names) > 1; row++ {
		var round []*Set
		for index, cell := range grid[row] {
			if name, ok := names[index]; ok && cell.Text != "" {
				round = append(round, r.cellSet(cell, name))
			}
		}
		if slices.ContainsFunc(round, func(set *Set) bool { return set.Standing == Unreadable }) {
			break
		}
		found, area.Bottom = append(found, round...), row
	}
	return ink.Block{Region: area, Whole: &ink.Piece{}, Parts: ink.Parts(united(found))}, len(found) > 0
}

// united gives one set for each name, if each cell has a single member and none comes twice, as it would in rounds.
func united(cells []*Set) (sets []*Set) {
	for _, cell := range cells {
		at := slices.IndexFunc(sets, func(set *Set) bool { return set.Of == cell.Of && set.Function == cell.Function })
		if at < 0 {
			at, sets = len(sets), append(sets, &Set{Piece: cell.Piece, Function: cell.Function, Standing: Stated, Set: answer.Set{Pos: cell.Set.Pos, Of: cell.Of}})
		}
		set, before := sets[at], sets[at].size()
		set.Members, set.Epsilon = set.Members.Union(cell.Members), set.Epsilon || cell.Epsilon
		if !isCertain(cell) || cell.size() != 1 || set.size() == before {
			return cells
		}
	}
	return sets
}

func (s *Set) size() int {
	if s.Epsilon {
		return s.Members.Len() + 1
	}
	return s.Members.Len()
}

// IsName reports whether a text is the name of a set and nothing else.
func IsName(page *ink.Page, text string) bool { return (&reader{Page: page}).isName(text) }

func lastFilled(row []document.Cell, columns []int) (document.Cell, bool) {
	for _, index := range slices.Backward(columns) {
		if index < len(row) && row[index].Text != "" {
			return row[index], true
		}
	}
	return document.Cell{}, false
}

// cellSet reads a cell, which may repeat its "FOLLOW(A) =".
func (r *reader) cellSet(cell document.Cell, name Reference) *Set {
	c := r.Read(strings.ReplaceAll(cell.Text, "\n", " "))
	r.opensStatement(&c)
	read := r.chain(&c)
	if !c.Done() && !c.Sees("(.") {
		read.standing = Unreadable
	}
	return read.set(ink.Piece{Pos: cell.Pos}, name, read.standing, cell.Text)
}
