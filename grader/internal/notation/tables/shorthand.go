package tables

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// dittos are the marks and words for "as in the cell before".
var dittos = []string{`"`, "''", "〃", ",,", `-"-`, `-''-`, "-//-", "-ii-", "idem", "id.", "ditto", "dito", "do.", "same", "uguale", "↑", "←", "<-", "^"}

// A step leads from a ditto mark to the cell that it repeats.
type step struct{ up, left int }

// fillDittos writes out the cells that repeat another. All look the same way: that in which each has something to repeat.
func (r *actionReader) fillDittos(rows []row) {
	isDitto := func(at, i int) bool {
		text := rows[at].cells[i].Text
		isMark := text != "" && digitsIn(text) == 0
		return isMark && r.columns[i].isTitled() && slices.Contains(dittos, strings.ToLower(text))
	}
	var places [][2]int
	for at := range rows {
		for i := range r.columns {
			if isDitto(at, i) {
				places = append(places, [2]int{at, i})
			}
		}
	}
	if places == nil {
		return
	}
	first := rows[places[0][0]].cells[places[0][1]]
	ways := slices.DeleteFunc([]step{{up: 1}, {left: 1}}, func(s step) bool {
		return slices.ContainsFunc(places, func(p [2]int) bool {
			at, i := p[0]-s.up, p[1]-s.left
			if at < 0 || i < 0 {
				return true
			}
			return !isDitto(at, i) && !r.isEntry(rows[at].cells[i].Text)
		})
	})
	if len(ways) != 1 {
		r.table.Guess(first.Pos, first.Text)
	}
	if len(ways) == 0 {
		return
	}
	for _, p := range places {
		rows[p[0]].cells[p[1]].Text = rows[p[0]-ways[0].up].cells[p[1]-ways[0].left].Text
	}
}

// copyModel fills a row whose only cell refers to another, and reports whether it is one.
func (r *actionReader) copyModel(to *answer.Row, written row) bool {
	at := slices.IndexFunc(written.cells, r.isWritten)
	if at < 0 || slices.ContainsFunc(written.cells[at+1:], r.isWritten) {
		return false
	}
	model, ok := r.modelOf(written.cells[at].Text)
	if !ok {
		return false
	}
	for _, cell := range model.Cells {
		to.Cells = append(to.Cells, answer.Cell{Pos: written.cells[at].Pos, Symbol: cell.Symbol, Actions: slices.Clone(cell.Actions)})
	}
	return true
}

func (r *actionReader) isWritten(cell document.Cell) bool {
	return cell.Text != "" && cell.Text != r.filler
}

// readSpanning reads a reduction that is written once for every terminal, as "r2 (all)" and "← r2 →" are.
// One that names its further terminals is entered under those, and left to be read in its own column.
func (r *actionReader) readSpanning(to *answer.Row, cell document.Cell) bool {
	if !strings.ContainsAny(cell.Text, "-─←<(∀ ") {
		return false
	}
	text, spans := withoutSpan(cell.Text)
	acts, _ := r.cell(text)
	if !slices.ContainsFunc(acts, reduces) {
		return false
	}
	under := r.Grammar.Terminals()
	if !spans {
		_, note, _ := strings.Cut(text, "(")
		named, extends := r.terminalsIn(strings.TrimSuffix(note, ")"))
		if mayExtend := isUnknownWord(note) || named != nil; !extends && mayExtend && acts[0].Rule == nil {
			r.table.Guess(cell.Pos, cell.Text) // the remark may say that it holds for more of the row
		}
		if under = named; !extends {
			return false
		}
	}
	r.read, r.table.Plain = r.read+len(acts), false
	for _, terminal := range under {
		for _, act := range acts {
			enter(&to.Cells, cell.Pos, terminal, act.Action)
		}
	}
	return spans
}

// terminalsIn gives those that a remark names, and reports whether it only says that an entry holds for them too, as "same for b and $" does.
func (r *actionReader) terminalsIn(note string) (named []lr.Symbol, extends bool) {
	isPlain := true
	for c := r.Read(note); !c.Done(); c.Eat(",") {
		if symbol, ok := c.WholeSymbol(); ok && !r.IsNonterminal(symbol) {
			named = append(named, symbol)
		} else if word := strings.ToLower(c.Skip()); !ok && (vocab.Of(word).Has(vocab.Also) || slices.Contains(dittos, word)) {
			extends = true
		} else if ok || !vocab.Of(word).Has(vocab.On|vocab.And|vocab.Filler) {
			isPlain = false
		}
	}
	return named, extends && isPlain && named != nil
}

// modelOf gives the earlier row that a cell such as "same as 3" or "= I3" refers to.
func (r *actionReader) modelOf(text string) (*answer.Row, bool) {
	if len(text) < len("= 3") {
		return nil, false
	}
	c := r.cursor(strings.ToLower(strings.Trim(text, "()")))
	if !c.Eat("=", "≡", "same", "as ", "like", "see", "idem", "identical", "come ", "uguale", "vedi", "wie ", "comme ", "como ", "igual") {
		return nil, false
	}
	for !c.Done() {
		if label, ok := c.Label(); ok && c.Done() && r.table.has(label.Key) {
			return &r.table.Rows[r.table.rows[label.Key]], true
		} else if ok || vocab.Of(c.Skip()).Has(vocab.Not|vocab.Except) {
			break
		}
	}
	return nil, false
}

// withoutSpan takes off an action the words, or the arrows on both sides, that stretch it over every terminal.
func withoutSpan(text string) (string, bool) {
	if inner := strings.Trim(text, "<>←→-─ "); !strings.HasPrefix(text, inner) && !strings.HasSuffix(text, inner) {
		return inner, true
	}
	end := strings.LastIndexAny(text, "0123456789") + 1
	words := strings.ToLower(text[end:])
	isAlways := slices.ContainsFunc([]string{"always", "everywhere", "sempre", "ovunque", "∀"}, func(word string) bool { return strings.Contains(words, word) })
	senses := lex.Senses(words)
	if isUniversal := isAlways || senses.Has(vocab.Every); end > 0 && isUniversal && !senses.Has(vocab.Not|vocab.Except|vocab.Follow) {
		return text[:end], true
	}
	return text, false
}

// spreadRows gives a row to each state of one that is written for several, as "3, 5" or "3-6".
// They are no merged state if different symbols lead to them.
func (t *Table) spreadRows() {
	if !slices.ContainsFunc(t.Rows, func(row answer.Row) bool { return strings.Contains(string(row.Label), "-") }) {
		return
	}
	entered := map[answer.Label]lr.Symbol{}
	for at, action := range t.actions {
		entered[action.Target] = at.symbol
	}
	written := t.Rows
	isNew := func(name answer.Label) bool {
		_, isEntered := entered[name]
		return isEntered && !slices.ContainsFunc(written, func(row answer.Row) bool { return row.Label == name })
	}
	t.Rows, t.rows = nil, nil
	for _, row := range written {
		names := lex.Parts(row.Label)
		_, isOne := entered[row.Label]
		differ := slices.ContainsFunc(names, func(name answer.Label) bool { return isNew(name) && entered[name] != entered[names[0]] })
		if isOne || !differ {
			*t.row(row.Label, row.Name, row.Pos) = row
			continue
		}
		if between := namesBetween(names); !slices.ContainsFunc(between, func(name answer.Label) bool { return !isNew(name) }) && !strings.Contains(row.Name, ",") {
			names = append(names, between...)
		}
		for _, name := range names {
			for _, cell := range row.Cells {
				for _, action := range cell.Actions {
					enter(&t.row(name, string(name), row.Pos).Cells, cell.Pos, cell.Symbol, action)
				}
			}
		}
	}
}

// namesBetween gives the numbers inside a range.
func namesBetween(ends []answer.Label) (names []answer.Label) {
	from, _ := strconv.Atoi(string(ends[0]))
	to, _ := strconv.Atoi(string(ends[len(ends)-1]))
	for n := from + 1; len(ends) == 2 && n < min(to, from+mostRows); n++ {
		names = append(names, answer.Label(strconv.Itoa(n)))
	}
	return names
}

func isUnknownWord(text string) bool {
	return len(text) > 2 && digitsIn(text) == 0 && lex.Senses(text) == 0
}
