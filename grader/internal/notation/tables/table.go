package tables

import (
	"maps"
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

// A Table is an LR table, or a part of one.
type Table struct {
	ink.Piece
	answer.Table
	// Plain tables hold nothing but states' names: the GOTO part, or the automaton's transitions.
	Plain bool
	// Listed tables were written entry by entry.
	Listed bool
	// StateNames holds the names of its rows, where they are words and not numbers.
	StateNames map[string]bool
	// MovesWithE says that its shifts are written "e3".
	MovesWithE bool
	shared     map[int]ink.Hold // the lines that it does not keep to itself
	headed     bool             // its entries stand under the headings of states
}

// A column is a column of a grid that a table's entries stand in.
type column struct {
	index  int
	symbol lr.Symbol // answer.Foreign if its title is no symbol
	title  string
}

// titles finds the run of symbols in a row, with the few other titles among them.
func (f *reader) titles(grid layout.Grid, row int) (columns []column, symbols int) {
	gap := 0
	for index, cell := range grid[row] {
		symbol, ok := f.ColumnTitle(cell.Text)
		switch {
		case ok:
			if gap = 0; !slices.ContainsFunc(columns, func(c column) bool { return c.symbol == symbol }) {
				symbols++
			}
		case len(columns) == 0:
			continue
		default:
			if symbol, gap = answer.Foreign, gap+1; gap > 2 {
				return columns[:len(columns)-2], symbols
			}
		}
		columns = append(columns, column{index, symbol, cell.Text})
	}
	// What lies just past the last symbol is looked at too, so that no entry there goes unseen.
	return append(columns, column{index: len(grid[row]), symbol: answer.Foreign}), symbols
}

// tableGrid reads the LR or LL(1) table whose titles are in a row.
func (f *reader) tableGrid(grid layout.Grid, top int) (ink.Block, bool) {
	if top+1 >= len(grid) {
		return ink.Block{}, false
	}
	columns, symbols := f.titles(grid, top)
	if symbols == 0 || symbols == 1 && !f.IsNonterminal(columns[0].symbol) || lastTitled(columns)-columns[0].index >= 2*symbols {
		return ink.Block{}, false
	}
	columns = f.partTitles(grid, top, columns)
	names, columns := f.nameColumn(grid, top, columns)
	if names < 0 {
		return ink.Block{}, false
	}
	if reading, ok := f.predictionGrid(grid, top, names, columns); ok {
		return reading, true
	}
	for index := columns[0].index - 1; index > names && isActionTitle(grid, top, index); index-- {
		columns = append([]column{{index, answer.Foreign, grid.Text(top, index)}}, columns...)
	}
	return f.lrGrid(grid, top, names, columns, symbols)
}

func isActionTitle(grid layout.Grid, top, index int) bool {
	return lex.Senses(grid.Text(top, index)+" "+grid.Text(top-1, index)).Has(vocab.Action) || vocab.Of(grid.Text(top, index))&(vocab.By|vocab.State) == vocab.By
}

// partTitles parts titles that ran together, such as "()", where the rows have a cell for each.
func (f *reader) partTitles(grid layout.Grid, top int, columns []column) []column {
	for i, c := range columns {
		symbols, ok := f.Split(c.title)
		if c.symbol != answer.Foreign || !ok || len(symbols) < 2 || grid[top+1:].Width() != len(grid[top])+len(symbols)-1 {
			continue
		}
		parted := slices.Clone(columns[:i])
		for n, symbol := range symbols {
			parted = append(parted, column{c.index + n, symbol, c.title})
		}
		return append(parted, shifted(columns[i+1:], len(symbols)-1)...)
	}
	return columns
}

func shifted(columns []column, by int) []column {
	columns = slices.Clone(columns)
	for i := range columns {
		columns[i].index += by
	}
	return columns
}

// nameColumn finds the column of the rows' names. Where the titles begin over
// it, the first is its own title, or else they all lack the corner cell.
func (f *reader) nameColumn(grid layout.Grid, top int, columns []column) (int, []column) {
	first := top + 1
	if first+1 < len(grid) && !slices.ContainsFunc(grid[first], func(cell document.Cell) bool { return cell.Text != "" }) {
		first++
	}
	found := -1
	for index := columns[0].index - 1; index >= 0; index-- {
		text := grid.Text(first, index)
		if _, ok := f.rowLabel(text, nil); ok {
			return index, columns
		}
		if c := f.Read(text); found < 0 && c.Word() != "" && c.Done() && !isActionTitle(grid, top, index) || found < 0 && f.Names(text) {
			found = index
		}
	}
	if found >= 0 || len(columns) < 3 || grid.Text(first, columns[0].index) == "" {
		return found, columns
	}
	repeated := slices.ContainsFunc(columns[1:], func(c column) bool { return c.symbol == columns[0].symbol })
	if repeated || f.IsNonterminal(columns[0].symbol) && grid[top+1:].Width() <= len(grid[top]) {
		return columns[0].index, columns[1:]
	}
	return columns[0].index, shifted(columns, 1)
}

// rowLabel reads a cell that names a state.
func (f *reader) rowLabel(text string, names map[string]bool) (lex.Label, bool) {
	if strings.ContainsAny(text, ",+-/") {
		text = strings.ReplaceAll(text, " ", "")
	}
	c := f.Read(text)
	c.StateNames = names
	c.AnyArrow()
	c.EatAll("*>[({")
	label, ok := c.Label()
	c.EatAll(":.*)]}")
	return label, ok && (c.Done() || c.Sees("(="))
}

// wordNames gives the names of the rows where they are words and not numbers.
func (f *reader) wordNames(grid layout.Grid, top, names int) map[string]bool {
	var words map[string]bool
	for row := top + 1; row < len(grid); row++ {
		text := grid.Text(row, names)
		if _, numbered := f.rowLabel(text, nil); numbered {
			return words
		}
		c := f.Read(strings.TrimSuffix(text, ":"))
		if len(text) > 3 {
			c.Keyword(vocab.State)
		}
		if word := c.Word(); word != "" && c.Done() {
			if words == nil {
				words = map[string]bool{}
			}
			words[word] = true
		} else if text != "" {
			break
		}
	}
	return words
}

// withAlphabet adds the other capitals to names that begin A, B, as a state may have no row.
func withAlphabet(names map[string]bool) map[string]bool {
	names = maps.Clone(names)
	for letter := 'C'; names["A"] && names["B"] && letter <= 'Z'; letter++ {
		names[string(letter)] = true
	}
	return names
}
