package verdicts

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// predictConflictsKind marks the list of an LL(1) table's conflicts.
type predictConflictsKind struct{}

// cellFacts are the nonterminal and the terminal. A kind or productions are checked only if they are given.
const cellFacts = 2

// A cellList is the marking of such a list.
type cellList struct {
	*core.Sheet
	due    []*dueCell
	strays []*strayCell
}

// A dueCell is a conflicting cell.
type dueCell struct {
	lr.PredictConflict
	said    []*answer.PredictConflict // the statements that name it
	vague   *answer.PredictConflict   // one that names only its row
	instead *strayCell                // another cell of its row that is named in its place
	core.Verdict
}

// A strayCell is named, and has no conflict. Its symbol is answer.Foreign if the statement names a whole row.
type strayCell struct {
	*answer.PredictConflict
	symbol   lr.Symbol
	replaces bool
	core.Verdict
}

func newCellList(s *core.Sheet) *cellList {
	l := &cellList{Sheet: s}
	for _, c := range s.Grammar.PredictTable().Conflicts() {
		l.due = append(l.due, &dueCell{PredictConflict: c})
	}
	return l
}

func (predictConflictsKind) Solve(s *core.Sheet) { newCellList(s).show() }

func (predictConflictsKind) Compare(s *core.Sheet) {
	l, written := newCellList(s), s.Value.(*answer.PredictConflicts).List
	s.Facts = max(cellFacts*len(l.due), 1)
	for i := range written {
		l.match(&written[i])
	}
	own := &core.OwnConflicts{Sheet: s}
	for _, stray := range l.strays {
		l.judgeStray(stray)
		own.Invented = core.FirstCause(own.Invented, stray.Cause)
	}
	for _, due := range l.due {
		if l.judgeDue(due); len(written) == 0 {
			own.Denied = core.FirstCause(own.Denied, due.Cause)
		}
	}
	g := s.Grammar
	s.Everything = len(l.strays) > 0 && len(l.strays)+len(l.due) >= len(g.Nonterminals())*(len(g.Terminals())-1)
	s.Work.Conflicts = append(s.Work.Conflicts, own)
	l.show()
}

func (l *cellList) match(c *answer.PredictConflict) {
	row := core.Where(l.due, func(due *dueCell) bool { return due.Nonterminal == c.Head })
	if len(c.Symbols) == 0 {
		for _, due := range row {
			due.vague = c
		}
		if len(row) == 0 {
			l.addStray(c, answer.Foreign)
		}
	}
	for _, x := range c.Symbols {
		if at := slices.IndexFunc(row, func(due *dueCell) bool { return due.Terminal == x }); at >= 0 {
			row[at].said = append(row[at].said, c)
		} else {
			l.addStray(c, x)
		}
	}
}

func (l *cellList) addStray(c *answer.PredictConflict, x lr.Symbol) {
	repeats := func(other *strayCell) bool { return other.Head == c.Head && (other.symbol == x || x == answer.Foreign) }
	if !slices.ContainsFunc(l.strays, repeats) {
		l.strays = append(l.strays, &strayCell{PredictConflict: c, symbol: x})
	}
}

func (l *cellList) place(head, x lr.Symbol) string {
	if x == answer.Foreign {
		return l.Say(phrase.PredictInRow, core.SymbolName(l.Grammar, head))
	}
	return l.Say(phrase.PredictInCell, core.CellName(l.Grammar, head, x))
}

func (l *cellList) judgeStray(stray *strayCell) {
	var cause *core.Finding
	for _, x := range l.Grammar.Terminals() {
		if prods, blame := l.Work.Predicts(stray.Head, x); len(prods) > 1 && (stray.symbol == x || stray.symbol == answer.Foreign) {
			cause = core.FirstCause(cause, blame)
		}
	}
	isMeant := func(due *dueCell) bool { return due.Nonterminal == stray.Head && due.said == nil && due.instead == nil }
	if at := slices.IndexFunc(l.due, isMeant); cause == nil && at >= 0 {
		l.due[at].instead, stray.replaces = stray, true
		return
	}
	d := core.Difference{
		Code: code.FalseConflict, Key: core.CellName(l.Grammar, stray.Head, stray.symbol), Facts: min(cellFacts, l.Facts), Pos: stray.Pos,
		Message: l.Say(phrase.ClashFalse, l.place(stray.Head, stray.symbol)),
	}
	if stray.symbol != answer.Foreign {
		d.Why = l.WhyPredicted(stray.Head, stray.symbol)
	}
	stray.Verdict = l.Record(cause, d)
}

func (l *cellList) judgeDue(due *dueCell) {
	own, cause := l.Work.Predicts(due.Nonterminal, due.Terminal)
	switch {
	case due.said != nil:
		l.judgeParticulars(due, own, cause)
	case due.instead != nil:
		l.recordDue(due, nil, core.Difference{Code: code.WrongConflictSymbol, Facts: 1, Pos: due.instead.Pos}, phrase.ClashWrongSymbol, core.SymbolName(l.Grammar, due.instead.symbol))
	case len(own) < 2 && cause != nil:
		l.recordDue(due, cause, core.Difference{Code: code.MissingConflict, Facts: cellFacts}, phrase.ClashMissing)
	case due.vague != nil:
		l.recordDue(due, nil, core.Difference{Code: code.IncompleteConflict, Facts: 1, Pos: due.vague.Pos}, phrase.ClashNoSymbol)
	default:
		l.recordDue(due, nil, core.Difference{Code: code.MissingConflict, Facts: cellFacts, Absent: cellFacts}, phrase.ClashMissing)
	}
}

// judgeParticulars checks the kind and the productions, given the student's own cell and the mistake in it.
func (l *cellList) judgeParticulars(due *dueCell, own []lr.ProdID, cause *core.Finding) {
	for _, c := range due.said {
		if kinds := l.clashes(due); c.Clash != answer.UnsaidPredictClash && !slices.Contains(kinds, c.Clash) {
			names := [...]string{answer.FirstFirst: "FIRST/FIRST", answer.FirstFollow: "FIRST/FOLLOW"}
			l.recordDue(due, cause, core.Difference{Code: code.WrongConflictKind, Facts: 1, Pos: c.Pos}, phrase.ClashWrongKind, names[kinds[0]], names[c.Clash])
			return
		}
		for _, rule := range c.Rules {
			if l.isRival(c, rule.Prod) {
				continue
			}
			if !slices.Contains(own, rule.Prod) {
				cause = nil
			}
			l.recordDue(due, cause, core.Difference{Code: code.WrongProduction, Facts: 1, Pos: c.Pos}, phrase.PredictNotRival, rule.Text)
			return
		}
	}
}

// isRival reports whether a production is in one of the cells that a statement names.
func (l *cellList) isRival(c *answer.PredictConflict, p lr.ProdID) bool {
	return slices.ContainsFunc(c.Symbols, func(x lr.Symbol) bool { return slices.Contains(l.Grammar.PredictTable().Productions(c.Head, x), p) })
}

// clashes lists what a conflict may be called. Two nullable right sides share ε, and meet under FOLLOW.
func (l *cellList) clashes(due *dueCell) []answer.PredictClash {
	begin, vanish := 0, 0
	for _, p := range due.Prods {
		first, nullable := l.Grammar.FirstOf(l.Grammar.Productions()[p].Body)
		begin += core.OneIf(first.Has(due.Terminal))
		vanish += core.OneIf(nullable && l.Grammar.Follow(due.Nonterminal).Has(due.Terminal))
	}
	var kinds []answer.PredictClash
	if begin > 1 || vanish > 1 {
		kinds = append(kinds, answer.FirstFirst)
	}
	if vanish > 0 {
		kinds = append(kinds, answer.FirstFollow)
	}
	return kinds
}

// recordDue makes one finding of the cells of a row that have one fault.
func (l *cellList) recordDue(due *dueCell, cause *core.Finding, d core.Difference, wording phrase.Phrase, args ...string) {
	d.Key, d.Why = l.Grammar.Name(due.Nonterminal), l.WhyPredicted(due.Nonterminal, due.Terminal)
	due.Verdict = l.RecordIn(core.CellName(l.Grammar, due.Nonterminal, due.Terminal), cause, d, func(cells string, _ int) string {
		return l.Say(wording, slices.Concat([]string{l.Say(phrase.PredictInCell, cells)}, args)...)
	})
}

func (l *cellList) show() {
	g := l.Grammar
	header := []string{l.Say(phrase.PredictHeadTitle), l.Say(phrase.ClashSymbolTitle), l.Say(phrase.PredictRulesTitle)}
	written, expected := result.Panel{Header: header}, result.Panel{Header: header}
	for _, due := range l.due {
		name, texts := g.Name(due.Nonterminal), []string{g.Name(due.Terminal), l.ListProductions(g, due.Prods)}
		expected.Rows = append(expected.Rows, core.GridRow(result.Span{Text: name}, texts, texts, false))
		said := slices.Clone(texts)
		switch {
		case due.Cause == nil:
		case due.said != nil:
			said[1] = ""
		case due.instead != nil:
			said[0] = core.SymbolName(g, due.instead.symbol)
		default:
			said = []string{"", ""}
		}
		isNamed := due.said != nil || due.instead != nil || due.vague != nil
		written.Rows = append(written.Rows, core.GridRow(core.SpanOf(name, isNamed, true, due.Carried), said, texts, due.Carried))
	}
	for _, stray := range l.strays {
		if !stray.replaces {
			written.Rows = append(written.Rows, strayRow(g.Name(stray.Head), stray.Verdict, core.SymbolName(g, stray.symbol), ""))
		}
	}
	showList(l.Sheet, written, expected)
}
