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

// An actionReader reads a frame as an LR table.
type actionReader struct {
	frame
	spelling
	table        *Table
	read, unread int // actions, and cells
}

func (f *frame) actions() (ink.Block, bool) {
	words, ok := f.wordNames()
	if !ok {
		return ink.Block{}, false
	}
	written := spelling{lexicon: f.Lexicon, stateNames: withAlphabet(words), readable: map[string][]lex.Act{}}
	r := actionReader{frame: *f, spelling: written, table: &Table{Plain: true}}
	for index := f.columns[0].index - 1; index > f.names && f.isActionTitle(index); index-- {
		r.columns = slices.Insert(r.columns, 0, column{index, answer.Foreign, f.grid.Text(f.top, index)})
	}
	r.caption = r.captionKind()
	rows, bottom := r.rows(r.key, r.isEntry)
	if len(rows) < f.fewestRows(words != nil) {
		return ink.Block{}, false
	}
	r.fillDittos(rows)
	r.infer(r.columns, rows, &r.table.Piece)
	r.followCaption(rows)
	r.dropRemarks(rows)
	r.nameLeftOver(rows)
	r.doubtLostColumns(rows)
	for _, row := range rows {
		r.readRow(row)
	}
	if len(rows) > mostRows {
		bottom = len(f.grid) - 1 // the whole is refused
	} else if next := r.rowAt(bottom + 1); r.holds(next, r.isAction) && !r.hasTitles(next) {
		r.table.Doubt(answer.Unread, next.name.Pos, layout.RowText(f.grid[next.at]))
	}
	if r.table.Columns = r.symbols(); len(words) > 1 {
		r.table.StateNames = words
	}
	return r.block(r.table, bottom), r.convinces(words != nil)
}

// captionKind gives the one kind of action that the line above the table names, as "Reduce by rule:" does.
func (f *frame) captionKind() answer.ActionKind {
	caption := f.grid.Text(f.top-1, f.names)
	for i := len(f.Lines) - 1; i >= max(len(f.Lines)-2, 0) && caption == "" && !f.Lines[i].IsClaimed(); i-- {
		caption = f.Lines[i].Text
	}
	if digitsIn(caption) > 0 {
		return answer.NoAction
	}
	return verbIn(form(caption))
}

// followCaption gives the numbers the caption's meaning, if no cell has a word or a sign of its own.
func (r *actionReader) followCaption(rows []row) {
	isWorded := func(text string) bool {
		written, _ := r.formOf(text)
		return strings.Contains(string(written), "#") && written[0] != '#'
	}
	if r.caption == answer.NoAction || slices.ContainsFunc(rows, func(row row) bool { return r.holds(row, isWorded) }) {
		return
	}
	r.meanings["#"], r.table.only = r.caption, r.caption
	delete(r.strays, "#")
}

// convinces reports whether enough was read for the grid to be a table. The less the frame shows, the more it takes.
func (r *actionReader) convinces(wordNames bool) bool {
	switch {
	case r.read == 0, len(r.table.Rows) < r.fewestRows(wordNames), r.unread > r.read*2/3:
		return false
	case wordNames && (!r.table.does(answer.Move) || r.unread > 2):
		return false
	}
	return len(r.table.Columns) > 1 || r.unread == 0
}

// NamesRow reports whether text is the numbered name of a state.
func NamesRow(page *ink.Page, text string) bool {
	_, ok := rowLabel(page.Read(text))
	return ok
}

// rowLabel reads the name of a row, with the marks that may set off the first state or the last.
func rowLabel(c lex.Cursor) (lex.Label, bool) {
	if act, ok := lex.UsualAction(c.Text); ok && act.Bare {
		return lex.Label{Key: act.Target, Name: c.Text}, true
	}
	if strings.ContainsAny(c.Text, ",+-/&") {
		c.Text = strings.ReplaceAll(c.Text, " ", "")
		if strings.Trim(c.Text, "0123456789,") == "" {
			c.Text = strings.ReplaceAll(strings.TrimSuffix(c.Text, ","), ",", "-")
		}
	}
	c.AnyArrow()
	c.Eat("in ", "In ", "nello ")
	c.EatAll("*>[({#")
	label, ok := c.Label()
	c.EatAll(":.*)]}†")
	return label, ok && (c.Done() || c.Sees("(="))
}

func (r *actionReader) key(name string) (string, bool) {
	label, ok := rowLabel(r.cursor(name))
	return string(label.Key), ok
}

// wordNames gives the names of the rows where they are words and not numbers. It fails at a word that names no state.
func (f *frame) wordNames() (words map[string]bool, ok bool) {
	for at := f.top + 1; at < len(f.grid) && !NamesRow(f.Page, f.grid.Text(at, f.names)); at++ {
		text := f.grid.Text(at, f.names)
		c := f.Read(strings.TrimSuffix(text, ":"))
		if len(text) > 3 {
			c.Keyword(vocab.State)
		}
		word := strings.TrimSpace(c.Rest())
		symbol, isSymbol := f.Lone(word)
		beginsForm := isSymbol && len(word) > 1 && !f.IsNonterminal(symbol)
		switch {
		case text == "":
			continue
		case !isWord(word):
			return words, true
		case beginsForm, vocab.Of(word).Has(vocab.Conflict | vocab.Keep):
			return nil, false // sentential forms, or a list of conflicts on its side
		case words == nil:
			words = map[string]bool{}
		}
		words[word] = true
	}
	return words, true
}

// withAlphabet adds the other capitals to names that begin A, B, as a state may have no row.
func withAlphabet(names map[string]bool) map[string]bool {
	names = maps.Clone(names)
	for letter := 'C'; names["A"] && names["B"] && letter <= 'Z'; letter++ {
		names[string(letter)] = true
	}
	return names
}

// dropRemarks leaves out a column of ticks or of "ok", which would pass for accepts.
func (r *actionReader) dropRemarks(rows []row) {
	for i, c := range r.columns {
		if c.isTitled() || c.index < r.right() || !slices.ContainsFunc(rows, func(row row) bool { return row.cells[i].Text != "" }) {
			continue
		}
		ticked := slices.DeleteFunc(slices.Clone(rows), func(row row) bool {
			acts, _ := r.cell(row.cells[i].Text)
			return len(acts) != 1 || acts[0].Kind != answer.Accept
		})
		for _, row := range ticked {
			if len(ticked) > 1 {
				row.cells[i].Text = ""
			}
		}
	}
}

// nameLeftOver gives the one column that has no symbol to the one symbol that has no column.
func (r *actionReader) nameLeftOver(rows []row) {
	i, ok := r.leftOver(rows, r.isAction)
	if !ok {
		return
	}
	onlyMoves := !slices.ContainsFunc(rows, func(row row) bool {
		acts, _ := r.cell(row.cells[i].Text)
		return slices.ContainsFunc(acts, func(act lex.Act) bool { return act.Kind != answer.Move })
	})
	symbol, ok := r.lacks(r.Grammar.Nonterminals())
	if !ok || !onlyMoves {
		symbol, ok = r.lacks(r.Grammar.Terminals())
	}
	if ok && (symbol != lr.End || !onlyMoves) {
		r.columns[i].symbol = symbol
		r.table.Note(r.columns[i].title, r.Grammar.Name(symbol))
	}
}

// doubtLostColumns doubts a column with numbers that was left unread, though its title has in it a symbol that lacks a column.
// It also doubts titles that come again, as over a second table beside the first.
func (r *actionReader) doubtLostColumns(rows []row) {
	const mostRepeated = 2
	titled := slices.DeleteFunc(slices.Clone(r.columns), func(c column) bool { return !c.isTitled() })
	if len(titled) > len(r.symbols())+mostRepeated {
		r.table.Guess(r.grid.Cell(r.top, r.right()).Pos, layout.RowText(r.grid[r.top]))
	}
	for index, title := range r.grid[r.top] {
		isRead := index == r.names || slices.ContainsFunc(titled, func(c column) bool { return c.index == index })
		if isRead || !slices.ContainsFunc(rows, func(row row) bool { return digitsIn(r.grid.Text(row.at, index)) > 0 }) {
			continue
		}
		for c := r.Read(title.Text); !c.Done(); {
			if symbol, ok := c.WholeSymbol(); !ok {
				c.Skip()
			} else if symbol != r.Grammar.AddedStart() && !slices.Contains(r.symbols(), symbol) {
				r.table.Guess(title.Pos, title.Text)
				return
			}
		}
	}
}

func (r *actionReader) readRow(written row) {
	label, _ := rowLabel(r.cursor(written.name.Text))
	if at, seen := r.table.rows[label.Key]; seen && at != len(r.table.Rows)-1 {
		r.table.Doubt(answer.Rival, written.name.Pos, layout.RowText(r.grid[written.at]))
	}
	row := r.table.row(label.Key, label.Name, written.name.Pos)
	if r.copyModel(row, written) {
		return
	}
	for i, cell := range written.cells {
		if cell.Text == "" || r.columns[i].isTitled() && r.readSpanning(row, cell) {
			continue
		}
		acts, ok := r.cellUnder(r.columns[i].symbol, cell.Text)
		switch c := r.columns[i]; {
		case !ok && r.mayHoldAction(c, cell.Text):
			r.table.Guess(cell.Pos, cell.Text) // before the symbols, it may be the very action that the row lacks
		case !c.isTitled():
			r.readUntitled(row, cell, c, acts)
		case !ok && r.withBareShift(cell.Text) != nil:
			r.enter(row, cell, c, r.withBareShift(cell.Text))
		case !ok:
			r.unread++
			r.table.Doubt(answer.Unread, cell.Pos, cell.Text)
		default:
			r.enter(row, cell, c, acts)
		}
	}
}

// withBareShift reads a cell that opens with a shift to no state. That may be in a table of gotos that has the terminals too.
func (r *actionReader) withBareShift(text string) []lex.Act {
	word, rest, _ := strings.Cut(text, "/")
	word = strings.TrimSpace(word)
	others, ok := r.cell(strings.TrimSpace(rest))
	if !ok || !vocab.Of(word).Has(vocab.Shift) || r.Names(word) {
		return nil
	}
	return append([]lex.Act{{Action: answer.Action{Kind: answer.Move, Text: word}}}, others...)
}

// enter puts the actions of a cell under each symbol that the cell spans.
func (r *actionReader) enter(row *answer.Row, cell document.Cell, c column, acts []lex.Act) {
	if isTwoMoves(acts, cell.Text) || sharesVerb(acts) {
		r.table.Guess(cell.Pos, cell.Text)
	}
	for _, act := range acts {
		r.read++
		isName := act.Bare || act.Text[0] == row.Name[0] // S5, where the rows are S0, S1 …
		isGoto := act.Goto || r.IsNonterminal(c.symbol)
		isTransition := act.Kind == answer.Move && (isName || isGoto)
		r.table.Plain = r.table.Plain && isTransition && r.table.only == answer.NoAction
		if r.isStray(act, cell.Text) {
			r.table.Guess(cell.Pos, cell.Text)
		}
		for _, under := range r.columns {
			if under.index >= c.index && under.index <= c.index+cell.Span && under.isTitled() {
				enter(&row.Cells, cell.Pos, under.symbol, act.Action)
			}
		}
	}
}

// readUntitled reads a cell that stands under no symbol. An LR(0) table may have one action for a whole row.
func (r *actionReader) readUntitled(row *answer.Row, cell document.Cell, c column, acts []lex.Act) {
	opensRow := c.title == "" && len(row.Cells) == 0 && c.index <= 2
	forRow := opensRow || lex.Senses(c.title).Has(vocab.Action|vocab.Reduce|vocab.By)
	countsSomething := len(c.title) > 3 && !vocab.Of(c.title).Has(vocab.State)
	for _, act := range acts {
		repeats := len(c.title) > 3 && slices.ContainsFunc(row.Cells, func(cell answer.Cell) bool { return hasAction(cell.Actions, act.Action) })
		var under []lr.Symbol
		switch {
		case repeats, act.Bare && countsSomething: // a remark
		case act.Kind == answer.Accept && (c.title != "" || forRow):
			under = []lr.Symbol{lr.End}
		case act.Kind == answer.Reduce && forRow:
			under = r.Grammar.Terminals()
		default:
			r.table.Doubt(answer.Unread, cell.Pos, c.title+" "+cell.Text)
		}
		for _, terminal := range under {
			enter(&row.Cells, cell.Pos, terminal, act.Action)
			r.table.Plain = false
		}
	}
}

// mayHoldAction reports whether a cell before the symbols, and under none, speaks of an action.
func (r *actionReader) mayHoldAction(c column, text string) bool {
	return !c.isTitled() && c.index < r.right() && lex.Senses(text).Has(vocab.Accept|vocab.Reduce)
}

// isTwoMoves reports whether a cell such as "g1 4" has two states that only space parts. It is more likely one number, or two cells.
func isTwoMoves(acts []lex.Act, text string) bool {
	return len(acts) == 2 && acts[0].Kind == answer.Move && isOnlySpaced(acts[1], text)
}

// sharesVerb reports whether a cell such as "reduce 5/7" has a number after a reduction. It may be a second one.
func sharesVerb(acts []lex.Act) bool { return len(acts) > 1 && reduces(acts[0]) && acts[1].Bare }

func isOnlySpaced(act lex.Act, text string) bool {
	return act.Bare && !strings.ContainsAny(text, "/,;")
}
