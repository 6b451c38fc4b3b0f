package tables

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// judge takes the explanations from the kindest to the plainest.
func (t *predictTable) judge() {
	t.Facts = max(core.Count(t.entries, func(e *prediction) bool { return e.due }), 1)
	if t.judgeHeads(); len(t.open()) == 0 {
		return
	}
	t.judgeEmptyRows()
	for _, e := range t.open() {
		if cause := t.excuse(e); cause != nil {
			t.recordEntry(cause, e)
		}
	}
	t.judgeMoved()
	t.judgeReplaced()
	t.judgeHidden()
	t.judgeFollowUnused()
	for _, e := range t.open() {
		t.recordEntry(nil, e)
	}
	written := core.Where(t.entries, func(e *prediction) bool { return e.written })
	agreed := core.Where(t.entries, func(e *prediction) bool { return e.written && (e.due || e.Carried) })
	t.Everything = len(written) > len(agreed) && len(written) >= t.fullSize()
	if !t.Everything && core.IsUnrelated(len(t.Value.(*answer.Predictions).Rows), len(written), len(agreed)) {
		t.Doubt(code.Unrelated, t.Answer.Pos, t.Say(phrase.MarkUnrelated))
	}
}

// fullSize counts the entries of a table with each production of a row under every terminal but the end marker.
func (t *predictTable) fullSize() int {
	productions := 0
	for _, head := range t.Question.Rows() {
		productions += len(t.Grammar.ProductionsOf(head))
	}
	return productions * (len(t.Grammar.Terminals()) - 1)
}

// isProper reports whether an entry is a production of its row, under a terminal.
func (t *predictTable) isProper(e *prediction) bool {
	inOwnRow := e.prod != answer.NoProduction && t.Grammar.Productions()[e.prod].Head == e.head
	return inOwnRow && e.symbol != answer.Foreign && t.Grammar.IsTerminal(e.symbol)
}

// excuse gives the mistake for which the student's own FIRST and FOLLOW sets lead to a difference.
func (t *predictTable) excuse(e *prediction) *core.Finding {
	if !t.isProper(e) {
		return nil
	}
	if implied, cause := t.Work.ImpliesEntry(e.prod, e.symbol); implied == e.written {
		return cause
	}
	return nil
}

func (t *predictTable) name(x lr.Symbol) string { return core.SymbolName(t.Grammar, x) }

// within gives 1 if one more wrong entry counts against a row, and 0 if the row has nothing left to lose.
func (t *predictTable) within(head lr.Symbol, cause *core.Finding) int {
	due := core.Where(t.entries, func(e *prediction) bool { return e.due && e.head == head })
	return t.Within(core.Part{ID: int(head), Facts: len(due)}, cause, 1)
}

// settle records one difference for some entries, at one more place.
func (t *predictTable) settle(cause *core.Finding, d core.Difference, place string, word func(places string) string, entries ...*prediction) {
	d.Facts, d.Pos, d.Why = t.within(entries[0].head, cause), entries[0].pos, t.why(entries[len(entries)-1])
	v := t.RecordIn(place, cause, d, func(places string, _ int) string { return word(places) })
	for _, e := range entries {
		e.Verdict = v
	}
}

func (t *predictTable) recordEntry(cause *core.Finding, e *prediction) {
	if e.due {
		d := core.Difference{Code: code.MissingPrediction, Key: e.text}
		t.settle(cause, d, t.name(e.symbol), func(symbols string) string { return t.Say(phrase.PredictLacks, e.text, symbols) }, e)
		return
	}
	d := core.Difference{Code: code.ExtraPrediction, Key: t.name(e.head) + " " + e.text}
	t.settle(cause, d, t.name(e.symbol), func(symbols string) string { return t.Say(phrase.PredictHas, e.text, t.name(e.head), symbols) }, e)
}

// judgeEmptyRows charges the rows that were never filled, unless the student's own sets leave them empty.
func (t *predictTable) judgeEmptyRows() {
	for _, head := range t.Question.Rows() {
		row := core.Where(t.entries, func(e *prediction) bool { return e.head == head })
		if slices.ContainsFunc(row, func(e *prediction) bool { return e.written }) {
			continue
		}
		for _, e := range row {
			if t.excuse(e) == nil {
				t.settle(nil, core.Difference{Code: code.MissingRow, Absent: 1}, t.name(head), func(heads string) string { return t.Say(phrase.PredictRowsLack, heads) }, e)
			}
		}
	}
}

// pair calls a function for each stray entry, with the first omitted one of its row that matches it.
func (t *predictTable) pair(matches func(stray, omitted *prediction) bool, found func(stray, omitted *prediction)) {
	open := t.open()
	for _, stray := range open {
		at := slices.IndexFunc(open, func(e *prediction) bool {
			isOwed := e.due && e.Cause == nil && e.head == stray.head
			return stray.written && isOwed && matches(stray, e)
		})
		if at >= 0 {
			found(stray, open[at])
		}
	}
}

// judgeMoved makes one mistake of the entries of a row that stand in the wrong columns.
func (t *predictTable) judgeMoved() {
	moves := map[lr.Symbol][]string{}
	t.pair(func(stray, omitted *prediction) bool { return stray.prod == omitted.prod }, func(stray, omitted *prediction) {
		move := t.Say(phrase.PredictMoved, stray.text, t.name(stray.symbol), t.name(omitted.symbol))
		moves[stray.head] = append(moves[stray.head], move)
		d := core.Difference{Code: code.MisplacedEntry, Key: t.name(stray.head)}
		t.settle(nil, d, move, func(string) string { return strings.Join(moves[stray.head], "; ") }, stray, omitted)
	})
}

func (t *predictTable) judgeReplaced() {
	t.pair(func(stray, omitted *prediction) bool { return stray.symbol == omitted.symbol }, func(stray, omitted *prediction) {
		d := core.Difference{Code: code.WrongProduction, Key: omitted.text + "/" + stray.text}
		t.settle(nil, d, t.name(stray.symbol), func(symbols string) string {
			return t.Say(phrase.PredictInstead, t.name(stray.head), stray.text, omitted.text, symbols)
		}, stray, omitted)
	})
}

func (t *predictTable) judgeHidden() {
	for _, e := range t.open() {
		if e.due && slices.ContainsFunc(t.cell(e.head, e.symbol), func(rival *prediction) bool { return rival.due && rival.written }) {
			cell := core.CellName(t.Grammar, e.head, e.symbol)
			t.settle(nil, core.Difference{Code: code.HiddenConflict}, cell, func(cells string) string { return t.Say(phrase.PredictHidden, cells) }, e)
		}
	}
}

// judgeFollowUnused makes one mistake of a table that has none of the entries that FOLLOW gives.
func (t *predictTable) judgeFollowUnused() {
	byFollow := core.Where(t.entries, func(e *prediction) bool { return e.due && !t.begins(e) })
	if len(byFollow) < 2 || slices.ContainsFunc(byFollow, func(e *prediction) bool { return e.written }) {
		return
	}
	for _, e := range byFollow {
		if e.Cause == nil {
			entry := t.Say(phrase.PredictUnder, e.text, t.name(e.symbol))
			t.settle(nil, core.Difference{Code: code.FollowNotUsed}, entry, func(entries string) string { return t.Say(phrase.PredictNoFollow, entries) }, e)
		}
	}
}

// begins reports whether an entry's right side can begin with its terminal.
func (t *predictTable) begins(e *prediction) bool {
	first, _ := t.Grammar.FirstOf(t.Grammar.Productions()[e.prod].Body)
	return first.Has(e.symbol)
}

func (t *predictTable) why(e *prediction) string {
	head, x := t.name(e.head), t.name(e.symbol)
	switch {
	case e.prod == answer.NoProduction:
		return t.Say(phrase.ItemsNoSuchRule, e.text)
	case !t.isProper(e):
		return t.Say(phrase.PredictOwnRow, head)
	}
	body := t.Grammar.Productions()[e.prod].Body
	switch _, nullable := t.Grammar.FirstOf(body); {
	case t.begins(e):
		return t.Say(phrase.PredictByFirst, e.text, x, core.SpellForm(t.Grammar, body))
	case e.due:
		return t.Say(phrase.PredictByFollow, e.text, x, head)
	case nullable:
		return t.Say(phrase.PredictNotFollow, x, core.SpellForm(t.Grammar, body), head)
	}
	return t.Say(phrase.PredictNotFirst, x, core.SpellForm(t.Grammar, body))
}
