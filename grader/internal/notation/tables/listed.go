package tables

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// Listed reads the tables that are written entry by entry. They may complete earlier ones.
func Listed(page *ink.Page, earlier []*Table) ([]*Table, []*Predictions) {
	all := slices.Clip(earlier)
	var run []statement
	var predictions []*Predictions
	flush := func() {
		if table := tableOfRun(page, run, all); table != nil {
			all = append(all, table)
		}
		run = nil
	}
	for i := 0; i < len(page.Lines); i++ {
		if len(run) == 0 {
			i = pastTransitions(page, i)
		}
		line := &page.Lines[i]
		var s statement
		isOther := line.IsOwned() || line.OnlyItems || line.Blank()
		mayList := !isOther && !givesItems(page, line.Text)
		if mayList {
			s = statementAt(page, i, run)
		}
		if len(run) > 0 {
			leaves := line.IsOwned() || s.entries == nil && page.HeadsState(line.Text)
			if leaves || line.Section != page.Lines[run[0].line].Section {
				flush()
			}
		}
		if len(s.entries) > 0 {
			run = append(run, s)
		} else if mayList && strings.ContainsAny(line.Text, "=:→>") {
			predictions = listPredictions(page, i, predictions)
		}
	}
	flush()
	return all[len(earlier):], predictions
}

// pastTransitions gives the last of the gotos that follow some items and end their section, or else the line itself.
// With no action among them, they are the automaton's and no table's.
func pastTransitions(page *ink.Page, line int) int {
	if !page.Lines[line].OnlyItems {
		return line
	}
	for i := line + 1; i < len(page.Lines); i++ {
		switch next := &page.Lines[i]; {
		case next.Section != page.Lines[line].Section:
			return i - 1
		case !next.Blank() && !strings.HasPrefix(next.Text, "goto("):
			return line
		}
	}
	return line
}

// givesItems is a quick test for most lines of an automaton: an item, or a state's name with its origin or its items.
// An item in square brackets may be the reason for an entry beside it.
func givesItems(page *ink.Page, text string) bool {
	c := page.Read(text)
	if _, named := c.SingleLabel(); named {
		return c.Eat("=") && opensWithItem(c) && !lex.Senses(text).Has(vocab.Shift|vocab.Reduce|vocab.Accept)
	}
	return opensWithItem(c) && !c.Keyword(vocab.Goto) && strings.Count(text, "[") <= strings.Count(c.Rest()[:1], "[")
}

// statementAt reads the entries of a line. A row's list may go on from the line above.
func statementAt(page *ink.Page, i int, run []statement) statement {
	text := page.Lines[i].Text
	c := page.Read(strings.TrimLeft(text, " ["))
	isRule := c.StartsRule() && !strings.Contains(text, "[")
	if isRule || isRowOfItems(page.Cursor(text)) {
		return statement{}
	}

	s := readRow(page.Cursor(text))
	if s.entries == nil && strings.ContainsAny(text, "([") && !definesState(page, text) {
		s = readCalls(page.Cursor(text))
	}
	if n := len(run) - 1; len(s.entries) == 0 && n >= 0 && goesOn(page, run[n], i) {
		s = readList(page.Cursor(text), run[n].entries[0].state)
		s.loose = true
	}
	s.line = i
	return s
}

// goesOn reports whether a line is the rest of a statement: that one ends with a comma, or this one is indented or leaves the state's cell empty.
func goesOn(page *ink.Page, above statement, i int) bool {
	indent := func(text string) int { return len(text) - len(strings.TrimLeft(text, " \t")) }
	text, next := page.Lines[above.line].Text, page.Lines[i].Text
	inCells := strings.Contains(text, "\t") && strings.Contains(next, "\t")
	isLinked := inCells || strings.ContainsAny(lex.LastRune(text), ",;") || indent(next) > indent(text)
	return above.line == i-1 && isLinked
}

// isRowOfItems reports whether a line is a state and its one item, or has cells for a state, the symbols that lead to it, and its items.
func isRowOfItems(c lex.Cursor) bool {
	if _, named := c.Label(); !named {
		return false
	}
	if item := c; item.Eat(":") {
		w, _ := item.Rule()
		return w.Dotted && w.Prod != answer.NoProduction && item.Done()
	}
	if !strings.Contains(c.Text, "\t") || !c.Splits(c.Word()) {
		return false
	}
	w, _ := c.Rule()
	return w.Dotted
}

// definesState tells "I5 = g(I2, a): S → A a •" and "I5 [2, a]: S → A a •" from an entry that reduces.
func definesState(page *ink.Page, text string) bool {
	c := page.Read(text)
	label, named := c.Label()
	hasOrigin := c.Space() > 0 && c.Sees("([")
	heads := c.Eat("=") || label.Prefix == "I" || hasOrigin
	return named && heads && page.HasItem(text)
}

func listPredictions(page *ink.Page, i int, all []*Predictions) []*Predictions {
	if n := len(all) - 1; n >= 0 && all[n].Section == page.Lines[i].Section {
		if all[n].list(page, i) {
			all[n].To = i
		}
	} else if p := (Predictions{Piece: page.PieceAt(i)}); p.list(page, i) {
		return append(all, new(p))
	}
	return all
}

// firm drops the loose statements of a run that is no whole table.
func firm(run []statement) []statement {
	if len(run) > 2 && slices.ContainsFunc(run, func(s statement) bool { return s.does(accepts) }) {
		return run
	}
	return slices.DeleteFunc(run, func(s statement) bool { return s.loose })
}

// tableOfRun makes a table of some statements. Gotos alone are transitions, unless they complete a table.
func tableOfRun(page *ink.Page, run []statement, earlier []*Table) *Table {
	if len(run) == 0 {
		return nil
	}
	onlyGotos := !slices.ContainsFunc(run, func(s statement) bool { return s.does(isAction) || !page.IsNonterminal(s.entries[0].symbols[0]) })
	if onlyGotos && lacksGotosAbove(page, earlier, run[0].line) {
		table := tableOf(page, run)
		table.Plain = true
		return table
	}
	run = firm(run)
	first := slices.IndexFunc(run, func(s statement) bool { return s.does(isAction) })
	if first < 0 {
		return nil
	}
	// Gotos just above the first action are the table's if they are written as its cells, or open its question.
	opens := run[0].line == 0 || page.Lines[run[0].line-1].Section != page.Lines[run[0].line].Section
	for first > 0 && run[first-1].line >= run[first].line-2 {
		if !opens && !strings.Contains(page.Lines[run[first-1].line].Text, "[") {
			break
		}
		first--
	}
	return tableOf(page, run[first:])
}

// lacksGotosAbove reports whether a table of actions alone ends just above a line.
func lacksGotosAbove(page *ink.Page, tables []*Table, line int) bool {
	const near = 6
	return slices.ContainsFunc(tables, func(t *Table) bool {
		justAbove := t.To < line && line <= t.To+near && t.Section == page.Lines[line].Section
		return justAbove && t.lacksGotos(page)
	})
}

func (t *Table) lacksGotos(page *ink.Page) bool {
	return !t.Plain && !slices.ContainsFunc(t.Columns, page.IsNonterminal)
}

func tableOf(page *ink.Page, run []statement) *Table {
	t := &Table{Piece: page.PieceAt(run[0].line), Listed: true, shared: map[int]ink.Hold{}}
	t.To = run[len(run)-1].line
	for _, s := range run {
		line := &page.Lines[s.line]
		for _, e := range s.entries {
			row := t.row(e.state.Key, e.state.Name, line.Pos)
			for _, symbol := range e.symbols {
				t.Columns = withColumn(t.Columns, symbol)
				for _, act := range e.acts {
					enter(&row.Cells, line.Pos, symbol, act.Action)
				}
			}
		}
		if t.claim(page, s); s.guessed || slices.ContainsFunc(s.entries, entry.sharesMove) {
			t.Guess(line.Pos, line.Text)
		}
	}
	// A few entries may be part of some other answer, such as a list of conflicts.
	whole := t.Accepts()
	for _, s := range run {
		if !whole || lex.Senses(page.Lines[s.line].Text).Has(vocab.Follow|vocab.Conflict) {
			t.shared[s.line] = ink.Claimed
		}
	}
	return t
}

// claim accounts for the entries of a statement, and for the items and sets that are given as their reasons.
func (t *Table) claim(page *ink.Page, s statement) {
	text, at := page.Lines[s.line].Text, 0
	for _, span := range append(s.spans, [2]int{len(text), len(text)}) {
		if at < span[0] && isReason(page, text[at:span[0]]) {
			t.ClaimWorking(s.line, at, span[0])
		}
		t.Claim(s.line, span[0], span[1])
		at = max(at, span[1])
	}
}

func isReason(page *ink.Page, text string) bool {
	if text = strings.TrimSpace(text); len(text) < 3 {
		return false
	}
	looks := ink.Leftover(page.Lexicon, text, true).Looks
	return looks.Has(ledger.Items|ledger.Sets) && !looks.Has(ledger.Cells|ledger.Retraction|ledger.Alternative)
}

// Headed reads the tables that have each row's entries under the state's heading.
func Headed(page *ink.Page) (all []*Table) {
	const longestLine = 160
	var run []statement
	var state lex.Label
	seen := map[string]bool{} // the states of the run
	flush := func() {
		if table := headedTable(page, firm(run)); table != nil {
			all = append(all, table)
		}
		run, state, seen = nil, lex.Label{}, map[string]bool{}
	}
	for i := range page.Lines {
		line := &page.Lines[i]
		if state.Key != "" && (line.Section != page.Lines[i-1].Section || line.IsOwned()) {
			flush()
		}
		if line.IsClaimed() || len(line.Text) > longestLine {
			continue
		}
		if label, ok := heading(page.Cursor(line.Text)); ok {
			if seen[string(label.Key)] {
				flush()
			}
			state = label
		} else if state.Key != "" && !line.OnlyItems {
			if s := readList(page.Cursor(line.Text), state); s.entries != nil {
				s.line, seen[string(state.Key)] = i, true
				run = append(run, s)
			}
		}
	}
	flush()
	return all
}

func heading(c lex.Cursor) (lex.Label, bool) {
	c.Eat("- ", "* ", "• ")
	label, ok := c.SingleLabel()
	isMarked := ok && (c.Eat(":") || !label.Bare())
	return label, isMarked && c.Done()
}

func headedTable(page *ink.Page, run []statement) *Table {
	reducing := slices.ContainsFunc(run, func(s statement) bool { return s.does(reduces) })
	if !reducing || run[0].entries[0].state == run[len(run)-1].entries[0].state {
		return nil
	}
	t := tableOf(page, run)
	t.headed = true
	// The items may stand under the same headings, and then the moves are their transitions too.
	items := slices.ContainsFunc(page.Lines[t.From:t.To], func(l ink.Line) bool {
		return !l.IsClaimed() && page.HasItem(l.Text) && !lex.Senses(l.Text).Has(vocab.Reduce)
	})
	for _, s := range run {
		if t.shared[s.line] = ink.Claimed; items && !s.does(reduces) {
			t.shared[s.line] = ink.Free
		}
	}
	for i := max(t.From-1, 0); i < t.To && !items; i++ {
		if _, ok := heading(page.Cursor(page.Lines[i].Text)); ok {
			page.ClaimLine(&t.Piece, i)
			t.shared[i] = ink.Claimed
		}
	}
	return t
}
