package tables

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// Predictions is an LL(1) table.
type Predictions struct {
	ink.Piece
	answer.Predictions
}

// predictions reads a frame as a table of nonterminals by terminals.
func (f frame) predictions() (ink.Block, bool) {
	if slices.ContainsFunc(f.columns, func(c column) bool { return f.IsNonterminal(c.symbol) }) {
		return ink.Block{}, false
	}
	rows, bottom := f.rows(func(name string) (string, bool) {
		_, ok := f.head(name)
		return name, ok
	}, isFilled)
	p := &Predictions{}
	f.columns = slices.Clone(f.columns)
	if i, ok := f.leftOver(rows, f.hasProduction); ok && len(f.columns[i].title) < 6 {
		if symbol, ok := f.lacks(f.Grammar.Terminals()); ok {
			f.columns[i].symbol = symbol
			p.Note(f.columns[i].title, f.Grammar.Name(symbol))
		}
	}
	p.Columns = f.symbols()
	read, filler := 0, fillerOf(f.columns, rows, func(text string) bool { _, isSymbols := f.Split(text); return isSymbols || f.hasProduction(text) })
	for _, r := range rows {
		head, _ := f.head(r.name.Text)
		p.Rows = append(p.Rows, answer.PredictionRow{Pos: r.name.Pos, Head: head})
		for i, cell := range r.cells {
			c := f.Read(cell.Text)
			actions := predicted(&c, head)
			switch titled := f.columns[i].isTitled(); {
			case cell.Text == filler:
			case titled && c.Done():
				p.enter(head, r.name.Pos, f.columns[i].symbol, actions)
				read += len(actions)
			case titled, len(actions) > 0, len(f.columns[i].title) < 4 && !c.Done():
				p.Doubt(answer.Unread, cell.Pos, cell.Text)
			}
		}
	}
	p.Rows = slices.DeleteFunc(p.Rows, func(row answer.PredictionRow) bool { return row.Head == f.Grammar.AddedStart() })
	return f.block(p, bottom), read > len(p.Doubts)
}

func (f *frame) head(name string) (lr.Symbol, bool) {
	head, ok := f.Lone(strings.TrimSuffix(name, ":"))
	return head, ok && f.IsNonterminal(head)
}

func (f *frame) hasProduction(text string) bool {
	c := f.Read(text)
	return len(predicted(&c, f.Grammar.Start())) > 0 && c.Done()
}

func (p *Predictions) enter(head lr.Symbol, pos document.Pos, under lr.Symbol, actions []answer.Action) {
	at := len(p.Rows) - 1 // the last row of that name, as a grid may have two
	for at >= 0 && p.Rows[at].Head != head {
		at--
	}
	if at < 0 {
		at, p.Rows = len(p.Rows), append(p.Rows, answer.PredictionRow{Pos: pos, Head: head})
	}
	p.Columns = withColumn(p.Columns, under)
	for _, action := range actions {
		enter(&p.Rows[at].Cells, pos, under, action)
	}
}

// predicted reads the productions of a cell, or the mark of an empty one.
func predicted(c *lex.Cursor, head lr.Symbol) (actions []answer.Action) {
	for ; !c.Done() && c.Rest() != "∅"; c.EatAll(",;/|)") {
		c.Space()
		start := c.At
		action, ok := prediction(c, head)
		if !ok {
			break
		}
		action.Text = c.Text[start:c.At]
		actions = append(actions, action)
	}
	if c.EatAll("-_.∅*†!×•~"); c.Keyword(vocab.Reject|vocab.Conflict) || c.Eat("synch", "sync", "sinc") {
		c.Digits()
	}
	return actions
}

// prediction reads a production in full, by its right side or by its number, or by its number and in full.
func prediction(c *lex.Cursor, head lr.Symbol) (answer.Action, bool) {
	action := answer.Action{Kind: answer.Reduce}
	skipVerb(c)
	w, ok := c.Rule()
	if !ok {
		w, ok = rightSide(c, head)
	}
	ahead := *c
	if ok {
		if action.Rule = &w.Rule; ahead.EatOne("([") && ahead.Digits() != "" && ahead.EatOne(")]") {
			*c = ahead
		}
		return action, true
	}
	ahead.EatOne("([")
	ahead.EatOne("rRpP#")
	if action.Number, action.HasNumber = ahead.Number(); !action.HasNumber {
		return action, false
	}
	*c = ahead
	ahead.EatAll(":.)]")
	if w, ok := ahead.Rule(); ok {
		action.Rule, *c = &w.Rule, ahead
	}
	return action, true
}

// skipVerb reads the "expand" or "use rule" before a production or its number.
func skipVerb(c *lex.Cursor) {
	for ahead := *c; !ahead.StartsRule(); {
		word := ahead.Letters()
		if len(word) < 3 || c.Splits(word) || vocab.Of(word).Has(vocab.Reject|vocab.Epsilon|vocab.Or|vocab.Not) {
			return
		}
		if ahead.StartsRule() || ahead.Sees("123456789") {
			*c = ahead
		}
	}
}

// rightSide reads a right side alone: one of the grammar's, ε, or several symbols.
func rightSide(c *lex.Cursor, head lr.Symbol) (lex.Written, bool) {
	ahead := *c
	ahead.AnyArrow()
	w, ok := ahead.RightSide(head)
	isSymbols := len(w.Body) > 1 && !slices.Contains(w.Body, answer.Foreign)
	isEmpty := ahead.Done() && len(w.Body) == 0 && !w.Dotted
	isLikely := w.Prod != answer.NoProduction || isSymbols || isEmpty
	if ok = ok && isLikely; ok {
		*c = ahead
	}
	return w, ok
}

// Entries counts the cells that are filled.
func (p *Predictions) Entries() int {
	entries := 0
	for _, row := range p.Rows {
		entries += len(row.Cells)
	}
	return entries
}

// Within reports whether every entry of the table is in another too.
func (p *Predictions) Within(other *Predictions) bool {
	return !slices.ContainsFunc(p.Rows, func(row answer.PredictionRow) bool {
		return len(row.Cells) > 0 && !slices.ContainsFunc(other.Rows, func(theirs answer.PredictionRow) bool {
			return theirs.Head == row.Head && cellsWithin(row.Cells, theirs.Cells)
		})
	})
}

// JoinedPredictions puts together the LL(1) tables that were written in parts: those with no cell in common.
func JoinedPredictions(all []*Predictions) (joined []*Predictions) {
	for _, p := range all {
		if len(joined) == 0 || !joined[len(joined)-1].goesOnWith(p) {
			joined = append(joined, p)
			continue
		}
		whole := joined[len(joined)-1]
		whole.Absorb(&p.Piece)
		for _, row := range p.Rows {
			for _, cell := range row.Cells {
				whole.enter(row.Head, row.Pos, cell.Symbol, cell.Actions)
			}
		}
	}
	return joined
}

func (p *Predictions) goesOnWith(rest *Predictions) bool {
	sharesRow := slices.ContainsFunc(rest.Rows, func(row answer.PredictionRow) bool {
		return slices.ContainsFunc(p.Rows, func(own answer.PredictionRow) bool { return own.Head == row.Head })
	})
	return p.Section == rest.Section && (!sharesRow || !sharesColumn(p.Columns, rest.Columns))
}
