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

// An entry is one cell of a table written on its own, as in ACTION[2, a] = s5.
type entry struct {
	state  lex.Label
	symbol lr.Symbol
	acts   []lex.Act
}

// findEntries reads the tables that are written entry by entry. Gotos alone are transitions, not a table.
func (f *reader) findEntries() {
	var run []entryLine
	var predictions *Predictions
	for i := range f.Lines {
		line := &f.Lines[i]
		var entries []entry
		if !line.IsOwned() && strings.ContainsAny(line.Text, "0123456789([") {
			if entries = f.entries(line.Text); entries == nil {
				predictions = f.predictionEntries(predictions, i)
			}
		}
		tabular := line.IsOwned() || predictions != nil && predictions.To == i
		if len(run) > 0 && (line.Section != f.Lines[run[0].line].Section || tabular || len(entries) == 0 && f.HeadsState(line.Text)) {
			f.keepEntries(run)
			run = nil
		}
		if len(entries) > 0 {
			run = append(run, entryLine{i, entries})
		}
	}
	f.keepEntries(run)
}

type entryLine struct {
	line    int
	entries []entry
}

// acts reports whether the line has a shift or a reduction.
func (l entryLine) acts() bool {
	return slices.ContainsFunc(l.entries, func(e entry) bool {
		return slices.ContainsFunc(e.acts, func(act lex.Act) bool {
			return act.Kind == answer.Reduce || act.Kind == answer.Accept && len(act.Text) > 2 || act.Kind == answer.Move && !act.Bare && !act.Goto
		})
	})
}

func (f *reader) keepEntries(run []entryLine) {
	first := slices.IndexFunc(run, entryLine.acts)
	if first < 0 {
		if len(run) > 0 && f.lacksGotosAbove(run[0].line) && !slices.ContainsFunc(run, func(l entryLine) bool { return !f.IsNonterminal(l.entries[0].symbol) }) {
			f.keepListed(run)
			f.Tables[len(f.Tables)-1].Plain = true
		}
		return
	}
	// Gotos just above the first action are the table's if they are written as its cells, or open its question.
	opens := run[0].line == 0 || f.Lines[run[0].line-1].Section != f.Lines[run[0].line].Section
	for first > 0 && run[first-1].line >= run[first].line-2 && (opens || strings.Contains(f.Lines[run[first-1].line].Text, "[")) {
		first--
	}
	f.keepListed(run[first:])
}

// lacksGotosAbove reports whether a table of actions alone ends just above a line.
func (f *reader) lacksGotosAbove(line int) bool {
	return slices.ContainsFunc(f.Tables, func(t *Table) bool {
		return t.To < line && line <= t.To+6 && t.Section == f.Lines[line].Section && !t.Plain && !slices.ContainsFunc(t.Columns, f.IsNonterminal)
	})
}

func (f *reader) keepListed(run []entryLine) {
	table := &Table{Piece: f.PieceAt(run[0].line), Listed: true, shared: map[int]ink.Hold{}}
	table.To = run[len(run)-1].line
	for _, l := range run {
		for _, e := range l.entries {
			table.add(e, f.Lines[l.line].Pos)
		}
	}
	// A few entries may be part of some other answer, such as a list of conflicts.
	whole := table.Accepts()
	for _, l := range run {
		line := &f.Lines[l.line]
		f.ClaimLine(&table.Piece, l.line)
		if !whole || lex.Senses(line.Text).Has(vocab.Follow) {
			table.shared[l.line] = ink.Claimed
		}
	}
	f.Tables = append(f.Tables, table)
}

func (t *Table) add(e entry, pos document.Pos) {
	row := t.row(e.state.Key, e.state.Name, pos)
	for _, act := range e.acts {
		enter(row, pos, e.symbol, act.Action)
	}
	if !slices.Contains(t.Columns, e.symbol) {
		t.Columns = append(t.Columns, e.symbol)
	}
}

// row gives the row of a state, adding it if need be.
func (t *Table) row(label answer.Label, name string, pos document.Pos) *answer.Row {
	at := slices.IndexFunc(t.Rows, func(row answer.Row) bool { return row.Label == label })
	if at < 0 {
		at = len(t.Rows)
		t.Rows = append(t.Rows, answer.Row{Pos: pos, Label: label, Name: name})
	}
	return &t.Rows[at]
}

// entries reads the entries of a line, in either form: ACTION[2, a] = s5, or 2: a → s5, b → r1.
func (f *reader) entries(text string) []entry {
	if c := f.Read(strings.TrimLeft(text, " [")); c.StartsRule() {
		return nil
	}
	if entries := f.rowEntries(text); entries != nil {
		return entries
	}
	if !strings.ContainsAny(text, "([") || !strings.ContainsAny(text, ",;:") && !strings.Contains(text, "][") {
		return nil
	}
	var entries []entry
	valued := 0
	for c := f.Read(text); !c.Done(); {
		ahead := c
		name := ahead.Word()
		state, symbols, ok := ahead.Arguments()
		if !ok {
			state, symbols, ok = f.wildcard(&ahead)
		}
		if !ok || !ahead.AnyArrow() && !ahead.Eat(":=", "=", ":") {
			c.Skip()
			continue
		}
		for _, symbol := range symbols {
			entries = append(entries, entry{state: state, symbol: symbol})
		}
		c = ahead
		if acts := entryActions(&c, vocab.Of(name).Has(vocab.Goto|vocab.To)); acts != nil {
			for ; valued < len(entries); valued++ {
				entries[valued].acts = acts
			}
		}
	}
	if valued == 0 || f.definesState(text) {
		return nil
	}
	return entries[:valued]
}

// definesState tells "I5 = g(I2, a): S → A a •" from an entry that reduces.
func (f *reader) definesState(text string) bool {
	c := f.Read(text)
	_, named := c.Label()
	return named && c.Eat("=") && f.HasItem(text)
}

// wildcard reads the "[2, x]" of an entry that goes on "for x in {a, b}" or "for every x".
func (f *reader) wildcard(c *lex.Cursor) (state lex.Label, symbols []lr.Symbol, ok bool) {
	ahead := *c
	opened := ahead.EatOne("([")
	state, ok = ahead.SingleLabel()
	if !opened || !ok || !ahead.Eat(",") {
		return state, nil, false
	}
	name := ahead.Skip()
	if !ahead.EatOne(")]") {
		return state, nil, false
	}
	if at := strings.Index(ahead.Rest(), "{"); at >= 0 {
		set := f.Read(ahead.Rest()[at:])
		members, _ := set.Bracketed()
		symbols = slices.Collect(members.Symbols.All())
	} else if senses := lex.Senses(ahead.Rest()) | vocab.Of(name); (name == "" || senses.Has(vocab.Every)) && !senses.Has(vocab.Follow) {
		symbols = f.Grammar.Terminals()
	}
	if len(symbols) > 0 {
		*c = ahead
	}
	return state, symbols, len(symbols) > 0
}

// entryActions reads the value of an entry. What a goto gives is a state, even if it is called s5.
func entryActions(c *lex.Cursor, isGoto bool) []lex.Act {
	var acts []lex.Act
	for ahead := *c; ; {
		braced := ahead.EatOne("{")
		if next := ahead; next.Word() != "" {
			if _, _, ok := next.Arguments(); ok {
				return acts
			}
		}
		if len(acts) > 0 && startsEntry(ahead) {
			return acts
		}
		act, ok := ahead.Action()
		if !ok || act.Kind == answer.Move && act.Target == "" || act.Kind == answer.Reduce && act.Rule == nil && !act.HasNumber ||
			len(acts) > 0 && (act.Bare || len(act.Text) == 1 || act.Kind == answer.Move && acts[0].Kind == answer.Move) ||
			isGoto && act.Kind != answer.Move || braced && act.Rule != nil {
			return acts
		}
		if act.Goto = act.Goto || isGoto; act.Kind != answer.Reject {
			acts = append(acts, act)
		}
		*c = ahead
		if ahead.EatAll(")"); !ahead.EatOne("/,|") && !ahead.Keyword(vocab.And) {
			return acts
		}
	}
}

// startsEntry reports whether "S 1" or "d → r3" comes next, whose symbol could pass for a shift.
func startsEntry(c lex.Cursor) bool {
	symbol, ok := c.WholeSymbol()
	return ok && (!c.IsNonterminal(symbol) && c.AnyArrow() || c.Space() > 0 && c.Digits() != "" && (c.Done() || c.Sees(",;")))
}

// rowEntries reads a row written as a list: "2: a → s5, b → r1, A → 3".
func (f *reader) rowEntries(text string) []entry {
	c := f.Read(text)
	state, ok := c.Label()
	if !ok {
		return nil
	}
	if !c.EatOne(":|") {
		// "2 a shift 5"
		spaced := c.Space() > 0 // the bracket of "2) S → a" is no symbol
		symbol, isSymbol := c.WholeSymbol()
		worded := !c.StartsRule() // and "I1 = S' → S •" is a state
		if act, isAction := c.Action(); spaced && worded && isSymbol && isAction && len(act.Text) > 5 && !act.Bare && c.Done() && (act.Target != "" || act.Kind != answer.Move) {
			return []entry{{state, symbol, []lex.Act{act}}}
		}
		return nil
	}
	if c.StartsRule() {
		return nil
	}
	var entries []entry
	for c.EatOne("{"); !c.Done() && !c.Sees("}"); c.EatOne(",;|") {
		c.Keyword(vocab.On)
		if symbol, acts, ok := soleEntry(&c); ok {
			entries = append(entries, entry{state, symbol, acts})
			continue
		}
		members := c.List("=")
		if members.Symbols.Len() == 0 {
			return nil
		}
		if more := c; more.Keyword(vocab.And) {
			members.Symbols.AddAll(more.List("=").Symbols)
			c = more
		}
		_ = c.AnyArrow() || c.EatOne("=:")
		acts := entryActions(&c, false)
		if acts == nil {
			return nil
		}
		for symbol := range members.Symbols.All() {
			entries = append(entries, entry{state, symbol, acts})
		}
	}
	return entries
}

// soleEntry reads "$ acc", whose action could pass for the symbols a c c, and "S → goto 1", which could for a rule.
func soleEntry(c *lex.Cursor) (symbol lr.Symbol, acts []lex.Act, ok bool) {
	ahead := *c
	if symbol, ok = ahead.WholeSymbol(); !ok {
		return 0, nil, false
	}
	arrow := ahead.AnyArrow()
	if acts = entryActions(&ahead, false); acts == nil || !arrow && (acts[0].Kind != answer.Accept && !acts[0].Goto || len(acts[0].Text) < 3) {
		return 0, nil, false
	}
	*c = ahead
	return symbol, acts, true
}
