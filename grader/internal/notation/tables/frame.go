package tables

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A column is a column of a grid that a table's entries may stand in.
type column struct {
	index  int
	symbol lr.Symbol // answer.Foreign if its title is no symbol
	title  string
}

func (c column) isTitled() bool { return c.symbol != answer.Foreign }

// A frame is where a table stands in a grid, before any cell is read.
type frame struct {
	*ink.Page
	grid       layout.Grid
	top, names int // the row of the titles, and the column of the rows' names
	columns    []column
	caption    answer.ActionKind // all that the table holds, by the line above it
	hasVerbs   bool              // a column of them follows the names
}

// Grid reads the table whose titles are in a row.
func Grid(page *ink.Page, grid layout.Grid, top int) (ink.Block, bool) {
	f := frame{Page: page, grid: grid, top: top}
	if top+1 >= len(grid) || !f.findColumns() {
		return ink.Block{}, false
	}
	if f.dropLowerCorner(); !f.findNames() {
		return ink.Block{}, false
	}
	if isNumber(page, grid.Text(top, f.names)) || slices.ContainsFunc(grid[top+1:min(top+4, len(grid))], listsClashes) {
		return ink.Block{}, false // a row of some other list
	}
	if block, ok := f.predictions(); ok {
		return block, true
	}
	f.spellKinds()
	return f.actions()
}

// listsClashes reports whether a row has only kinds of conflict after its name, as in a list of conflicts that is turned round.
func listsClashes(row []document.Cell) bool {
	clashes := 0
	for _, cell := range row[min(1, len(row)):] {
		_, second, _ := strings.Cut(strings.ReplaceAll(cell.Text, "-", "/"), "/")
		if !strings.ContainsAny(cell.Text, "0123456789>→") && vocab.Of(strings.TrimSpace(second)).Has(vocab.Reduce) {
			clashes++
		} else if cell.Text != "" {
			return false
		}
	}
	return clashes > 1
}

// findColumns finds the run of symbols among the titles, with the few other titles in it and just after it.
func (f *frame) findColumns() bool {
	const longestGap = 2
	var symbols lr.Set
	gap := 0
	for index, cell := range f.grid[f.top] {
		symbol, ok := f.title(index)
		if ok {
			gap = 0
			symbols.Add(symbol)
		} else if symbol, gap = answer.Foreign, gap+1; len(f.columns) == 0 {
			continue
		} else if gap > longestGap {
			break
		}
		f.columns = append(f.columns, column{index, symbol, cell.Text})
	}
	if len(f.columns) == 0 || symbols.Len() == 1 && !f.IsNonterminal(f.columns[0].symbol) {
		return false
	}
	// What lies just past the last title is looked at too, so that no entry there goes unseen.
	f.columns = append(f.columns, column{index: len(f.grid[f.top]), symbol: answer.Foreign})
	dense := f.right()-f.columns[0].index < 2*symbols.Len()
	f.partTitles()
	return dense
}

// title reads the title of a column: a symbol, or the beginning of just one. Between nonterminals, it begins a nonterminal if it can.
func (f *frame) title(index int) (lr.Symbol, bool) {
	const shortest = 3
	text := f.grid.Text(f.top, index)
	symbol, ok := f.ColumnTitle(text)
	if len(text) < shortest {
		return symbol, ok
	}
	if word, rest, _ := strings.Cut(text, " "); !ok && leadsToSymbol(word) {
		return f.ColumnTitle(rest)
	}
	left, _ := f.Lone(f.grid.Text(f.top, index-1))
	right, _ := f.Lone(f.grid.Text(f.top, index+1))
	amongNonterminals := f.IsNonterminal(left) && f.IsNonterminal(right)
	isAstray := ok && amongNonterminals && !f.IsNonterminal(symbol)
	if ok && !isAstray || vocab.Of(text).Has(vocab.State|vocab.Action|vocab.Goto) {
		return symbol, ok
	}
	begun := slices.DeleteFunc(slices.Concat(f.Grammar.Terminals(), f.Grammar.Nonterminals()), func(other lr.Symbol) bool {
		return ok && other == symbol || !strings.HasPrefix(strings.Trim(f.Grammar.Name(other), "<>"), text)
	})
	if len(begun) != 1 {
		return symbol, ok
	}
	return begun[0], true
}

// leadsToSymbol reports whether a word may stand before the symbol in a title, as in "on a".
func leadsToSymbol(word string) bool {
	return len(word) > 1 && vocab.Of(word).Has(vocab.On) || word == "after" || word == "dopo"
}

// right gives the index of the last column that has a symbol.
func (f *frame) right() int {
	last := len(f.columns) - 1
	for last > 0 && !f.columns[last].isTitled() {
		last--
	}
	return f.columns[last].index
}

// partTitles parts titles that ran together, such as "()", where the rows have a cell for each.
func (f *frame) partTitles() {
	for i, c := range f.columns {
		symbols, ok := f.Split(c.title)
		if ranTogether := ok && len(symbols) > 1; !ranTogether || f.grid[f.top+1:].Width() != len(f.grid[f.top])+len(symbols)-1 {
			continue
		}
		parted := make([]column, len(symbols))
		for n, symbol := range symbols {
			parted[n] = column{c.index + n, symbol, c.title}
		}
		shift(f.columns[i+1:], len(symbols)-1)
		f.columns = slices.Replace(f.columns, i, i+1, parted...)
		return
	}
}

func shift(columns []column, by int) {
	for i := range columns {
		columns[i].index += by
	}
}

// dropLowerCorner empties a row under the titles that has only the title of the names, as the second line of a split corner does.
func (f *frame) dropLowerCorner() {
	below := f.grid[f.top+1]
	if len(below) == 0 || f.columns[0].index == 0 || !layout.IsEmpty(below[1:]) {
		return
	}
	if text := below[0].Text; digitsIn(text) == 0 && (strings.HasSuffix(text, `\`) || vocab.Of(text).Has(vocab.State)) {
		f.grid = slices.Clone(f.grid)
		f.grid[f.top+1] = nil
	}
}

// findNames finds the column of the rows' names. Where the titles begin over
// it, the first is its own title, or else they all lack the corner cell.
func (f *frame) findNames() bool {
	first, corner := f.top+1, f.columns[0]
	if first+1 < len(f.grid) && layout.IsEmpty(f.grid[first]) {
		first++
	}
	f.names = -1
	if corner.index == 0 || f.grid.Text(first, corner.index-1) == "" && f.grid.Text(f.top, corner.index-1) == "" {
		at := slices.IndexFunc(f.columns, f.holdsNames)
		if at >= 0 && (vocab.Of(f.columns[at].title).Has(vocab.State) || !f.holdsNames(column{index: corner.index, symbol: answer.Foreign})) {
			f.names = f.columns[at].index
			f.columns = slices.Delete(f.columns, at, at+1)
			return true
		}
	}
	for index := corner.index - 1; index >= 0; index-- {
		text := f.grid.Text(first, index)
		if NamesRow(f.Page, text) {
			f.names = index
			return true
		}
		isName := isWord(text) && !f.isActionTitle(index) || f.Names(text)
		if isName && f.names < 0 {
			f.names = index
		}
	}
	if f.names >= 0 || len(f.columns) < 3 || f.grid.Text(first, corner.index) == "" {
		return f.names >= 0
	}
	f.names = corner.index
	repeated := slices.ContainsFunc(f.columns[1:], func(c column) bool { return c.symbol == corner.symbol })
	if repeated || f.IsNonterminal(corner.symbol) && f.grid[f.top+1:].Width() <= len(f.grid[f.top]) {
		f.columns = f.columns[1:]
	} else {
		shift(f.columns, 1)
	}
	return true
}

// holdsNames reports whether a column without a symbol has a different state's name in each of the first rows.
func (f *frame) holdsNames(c column) bool {
	const sample = 4
	var names []string
	for at := f.top + 1; at <= f.top+sample && !c.isTitled(); at++ {
		name := f.grid.Text(at, c.index)
		if !NamesRow(f.Page, name) || slices.Contains(names, name) {
			return false
		}
		names = append(names, name)
	}
	return names != nil
}

// isNumber reports whether a text is a number and no symbol.
func isNumber(page *ink.Page, text string) bool {
	_, err := strconv.Atoi(text)
	return err == nil && !page.Names(text)
}

func isWord(text string) bool {
	c := lex.Plain(text)
	return c.Word() != "" && c.Done()
}

// isActionTitle reports whether a column is called "Action" or "Rule", as in an LR(0) table with one action to a row.
func (f *frame) isActionTitle(index int) bool {
	title := f.grid.Text(f.top, index)
	return lex.Senses(title+" "+f.grid.Text(f.top-1, index)).Has(vocab.Action) || vocab.Of(title)&(vocab.By|vocab.State) == vocab.By
}

// A row is the cells of one state or nonterminal, by column, with the lines that they wrap onto.
type row struct {
	name  document.Cell
	cells []document.Cell
	at    int // in the grid
}

// rows gathers the rows under the titles, and gives the last line of the grid that they take up.
// Key gives what a row's name stands for, and isEntry tells the cells of the table from a legend.
func (f *frame) rows(key func(name string) (string, bool), isEntry func(string) bool) (rows []row, bottom int) {
	seen, bottom := map[string]bool{}, f.top
	for at := f.top + 1; at < len(f.grid) && at <= bottom+3 && len(rows) <= mostRows; at++ {
		r := f.rowAt(at)
		name, named := key(r.name.Text)
		apart := at > bottom+1 && len(rows) > 0
		startsAgain := apart && seen[name]
		isLegend := (apart || seen[name]) && !f.holds(r, isEntry) && !f.isWrapped(r, isEntry)
		switch {
		case named && (startsAgain || isLegend):
			return rows, bottom
		case named:
			rows, seen[name] = append(rows, r), true
		case r.name.Text == "" && !f.holds(r, isFilled):
			continue
		case f.repeatsTitles(r):
			// On a new page, or over a new table.
			if next, _ := key(f.grid.Text(at+1, f.names)); seen[next] || f.caption != answer.NoAction {
				return rows, bottom
			}
			continue
		case r.name.Text != "", len(rows) == 0, apart, !f.wraps(r, rows[len(rows)-1], isEntry):
			return rows, bottom
		default:
			rows[len(rows)-1].extend(r)
		}
		bottom = at
	}
	return rows, bottom
}

func (f *frame) rowAt(at int) row {
	r := row{name: f.grid.Cell(at, f.names), cells: make([]document.Cell, len(f.columns)), at: at}
	for i, c := range f.columns {
		// A wide table may repeat the name of the row.
		if cell := f.grid.Cell(at, c.index); c.isTitled() || cell.Text != r.name.Text {
			r.cells[i] = cell
		}
	}
	return r
}

func isFilled(text string) bool { return text != "" }

// holds reports whether some cell under a symbol passes a test.
func (f *frame) holds(r row, test func(string) bool) bool {
	for i, c := range f.columns {
		if c.isTitled() && test(r.cells[i].Text) {
			return true
		}
	}
	return false
}

// hasTitles reports whether a row opens as the titles do.
func (f *frame) hasTitles(r row) bool {
	first := slices.IndexFunc(f.columns, column.isTitled)
	return first >= 0 && r.name.Text == f.grid.Text(f.top, f.names) && isSymbolTitle(f.Page, r.cells[first].Text)
}

func (f *frame) repeatsTitles(r row) bool {
	for i, c := range f.columns {
		text, _, _ := strings.Cut(r.cells[i].Text, "  ") // a remark may follow the last
		if c.isTitled() && r.cells[i].Text != c.title && text != c.title && text != "" {
			return false
		}
	}
	return f.hasTitles(r)
}

// isWrapped reports whether the cells of a row are entries once the line below is added.
func (f *frame) isWrapped(r row, isEntry func(string) bool) bool {
	below := f.rowAt(r.at + 1)
	return below.name.Text == "" && f.holds(r, isFilled) && f.wraps(below, r, isEntry)
}

// wraps reports whether a line without a name goes on with the cells above it.
func (f *frame) wraps(r, above row, isEntry func(string) bool) bool {
	for i, cell := range r.cells {
		if cell.Text != "" && isEntry(strings.TrimSpace(above.cells[i].Text+" "+cell.Text)) {
			return true
		}
	}
	return false
}

func (r *row) extend(more row) {
	for i, cell := range more.cells {
		if r.cells[i].Text == "" {
			r.cells[i] = cell
		} else if cell.Text != "" {
			r.cells[i].Text += " " + cell.Text
		}
	}
}

// fillerOf gives the commonest cell, if it has no meaning and is commoner than empty ones, or than any one state could be.
func fillerOf(columns []column, rows []row, hasMeaning func(string) bool) string {
	counts, commonest := map[string]int{}, ""
	for _, r := range rows {
		for i, cell := range r.cells {
			if columns[i].isTitled() {
				counts[cell.Text]++
			}
			if counts[cell.Text] > counts[commonest] {
				commonest = cell.Text
			}
		}
	}
	isFree := !hasMeaning(commonest) && !strings.ContainsAny(commonest, "123456789\uFFFD")
	if counts[commonest] > len(rows) && (isFree || commonest == "-1") {
		return commonest
	}
	if counts["0"] > len(rows) {
		return "0"
	}
	return ""
}

// lacks gives the only one of some symbols that has no column.
func (f *frame) lacks(symbols []lr.Symbol) (lr.Symbol, bool) {
	lacking := slices.DeleteFunc(slices.Clone(symbols), func(symbol lr.Symbol) bool {
		return symbol == f.Grammar.AddedStart() || slices.ContainsFunc(f.columns, func(c column) bool { return c.symbol == symbol })
	})
	if len(lacking) != 1 {
		return 0, false
	}
	return lacking[0], true
}

// leftOver gives the only column that is full of entries under a title that is no symbol.
func (f *frame) leftOver(rows []row, isEntry func(string) bool) (found int, ok bool) {
	count := 0
	for i, c := range f.columns {
		isForRow := c.index < f.right() && f.isActionTitle(c.index)
		if c.isTitled() || c.title == "" || isForRow {
			continue
		}
		entries := slices.ContainsFunc(rows, func(r row) bool { return isEntry(r.cells[i].Text) })
		others := slices.ContainsFunc(rows, func(r row) bool { return len(r.cells[i].Text) > 3 && !isEntry(r.cells[i].Text) })
		if entries && !others {
			found, count = i, count+1
		}
	}
	return found, count == 1
}

// symbols gives the symbols that have a column.
func (f *frame) symbols() (symbols []lr.Symbol) {
	for _, c := range f.columns {
		if c.isTitled() && c.symbol != f.Grammar.AddedStart() {
			symbols = withColumn(symbols, c.symbol)
		}
	}
	return symbols
}

// countsRows reports whether a column only numbers the lines of the table, one after another.
func (f *frame) countsRows(index, bottom int) bool {
	last := 0
	for at := f.top + 1; at <= bottom; at++ {
		number, err := strconv.Atoi(strings.Trim(f.grid.Text(at, index), "[]()#."))
		if err != nil || at > f.top+1 && number != last+1 {
			return false
		}
		last = number
	}
	return true
}

// block gives a table its part of the grid.
func (f *frame) block(table ink.Placed, bottom int) ink.Block {
	area := layout.Region{Top: f.top, Bottom: bottom, Left: f.names, Right: f.right()}
	switch {
	case f.names > f.columns[0].index:
		area.Left, area.Right = f.columns[0].index, max(f.names, area.Right)
	case f.columns[0].index > f.names+1 && !f.hasVerbs:
		area.Left = f.columns[0].index // the names are still needed for what stands between
	case f.countsRows(f.names-1, bottom):
		area.Left--
	}
	return ink.Block{Region: area, Whole: table.Place(), Parts: []ink.Placed{table}}
}
