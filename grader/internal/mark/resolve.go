package mark

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// resolveKind marks the action that precedence keeps in each conflicting cell.
type resolveKind struct{}

// A resolutionList is the marking of such a list.
type resolutionList struct {
	*siteMap
	model   *model
	numbers numbering
	cells   []*resolvedCell
	strays  []result.Row // the statements about no conflict
}

// A resolvedCell is a conflict that precedence settles.
type resolvedCell struct {
	lr.Conflict
	kept    move
	said    []*answer.Resolution
	wrong   string // the action that the student keeps, if it is another
	verdict        // if it is wrong or not given
}

func (resolveKind) solve(s *sheet) {
	defer s.work.borrowTables()()
	if table, err := s.grammar.Table(s.question.Method); err == nil {
		newResolutionList(&siteMap{sheet: s, table: table, names: s.work.names(s.question.Method)}).show()
	}
}

func (k resolveKind) compare(s *sheet) {
	table, err := s.grammar.Table(s.question.Method)
	if err != nil {
		s.fail(err)
		return
	}
	model, err := s.work.model(s.question.Method)
	if err != nil {
		s.fail(err)
		return
	}
	defer s.work.borrowTables()()
	written, namings := k.statements(s, table)
	sites := make([]answer.Site, len(written))
	for i, r := range written {
		// The reduction that is kept tells which state is meant.
		if sites[i] = r.Site; r.Kept.Rule != nil && r.State == "" && len(r.Path)+len(r.Items) == 0 {
			sites[i].Items = []answer.Item{{Rule: *r.Kept.Rule, Dot: len(r.Kept.Rule.Body)}}
			written[i].Site = sites[i]
		}
	}
	resolved, numbers := table.Resolve(s.question.Precedence), k.numbering(s, table, written)
	fit := func(i int, c lr.Conflict) int {
		if len(sites[i].Symbols) > 0 && !slices.Contains(sites[i].Symbols, c.Symbol) {
			return 0
		}
		kept := writtenMove(written[i].Kept, numbers)
		return oneIf(slices.ContainsFunc(movesOf(c.Actions), kept.means)) + oneIf(slices.ContainsFunc(movesOf(resolved.Actions(c.State, c.Symbol)), kept.means))
	}
	list := withSites(s, table, namings, sites, fit, func(m *siteMap) *resolutionList {
		l := newResolutionList(m)
		l.model, l.numbers = model, numbers
		l.judge(written)
		return l
	})
	list.show()
	list.addRulings()
}

// statements lists what is kept of each cell, and what the labels can mean. Of
// a table it takes the conflicting cells alone; a whole one has its own labels.
func (resolveKind) statements(s *sheet, table *lr.Table) ([]answer.Resolution, []*naming) {
	value := s.value.(*answer.Resolutions)
	written, namings := slices.Clone(value.List), s.work.namings(s.question.Method)
	if value.Table == nil {
		return written, namings
	}
	var contested []lr.Symbol
	for _, c := range table.Conflicts() {
		contested = append(contested, c.Symbol)
	}
	slices.Sort(contested)
	var whole *naming
	if t, err := newLRTable(s.draft(), s.question.Method, value.Table); err == nil && 2*len(value.Table.Rows) > len(table.Automaton().States) && t.align() {
		whole, namings = t.naming, []*naming{t.naming}
	}
	for _, row := range value.Table.Rows {
		for _, x := range slices.Compact(slices.Clone(contested)) {
			if id, ok := whole.state(row.Label); whole == nil || ok && len(table.Actions(id, x)) > 1 {
				written = append(written, cellStatements(row, x)...)
			}
		}
	}
	return written, namings
}

func cellStatements(row answer.Row, x lr.Symbol) []answer.Resolution {
	site := answer.Site{Pos: row.Pos, State: row.Label, Symbols: []lr.Symbol{x}}
	at := slices.IndexFunc(row.Cells, func(cell answer.Cell) bool { return cell.Symbol == x })
	if at < 0 {
		return []answer.Resolution{{Site: site, Kept: answer.Action{Kind: answer.Reject}}}
	}
	var statements []answer.Resolution
	for _, action := range row.Cells[at].Actions {
		site.Pos = row.Cells[at].Pos
		statements = append(statements, answer.Resolution{Site: site, Kept: action})
	}
	return statements
}

// numbering gives the one by which most of the reductions kept are part of a conflict.
func (resolveKind) numbering(s *sheet, table *lr.Table, written []answer.Resolution) numbering {
	numberings := s.work.numberings()
	if at := slices.IndexFunc(s.work.tables, func(t *ownTable) bool { return t.method == s.question.Method }); at >= 0 {
		numberings = slices.Concat([]numbering{s.work.tables[at].numbering}, numberings)
	}
	fit := func(numbers numbering) int {
		fitting := 0
		for _, r := range written {
			fitting += oneIf(slices.ContainsFunc(table.Conflicts(), func(c lr.Conflict) bool {
				return slices.ContainsFunc(movesOf(c.Actions), writtenMove(r.Kept, numbers).means)
			}))
		}
		return fitting
	}
	return slices.MaxFunc(numberings, func(a, b numbering) int { return fit(a) - fit(b) })
}

func newResolutionList(m *siteMap) *resolutionList {
	l := &resolutionList{siteMap: m}
	resolved := m.table.Resolve(m.question.Precedence)
	for _, c := range m.conflicts() {
		if kept := movesOf(resolved.Actions(c.State, c.Symbol)); len(kept) == 1 {
			l.cells = append(l.cells, &resolvedCell{Conflict: c, kept: kept[0]})
		}
	}
	return l
}

func (l *resolutionList) judge(written []answer.Resolution) {
	if l.facts = len(l.cells); l.facts == 0 {
		l.doubt(code.UnclearAnswer, l.answer.Pos, l.say(phrase.ClashNoneToMark))
		return
	}
	// A statement about one cell goes before one that sweeps over several.
	type target struct {
		*answer.Resolution
		cells []*resolvedCell
	}
	var sweeping []target
	for i := range written {
		r := &written[i]
		cells := l.cellsOf(r)
		if _, said := l.states(r.Site); len(cells) > 0 && (!said || len(r.Symbols) == 0 || len(cells) > len(r.Symbols)) {
			sweeping = append(sweeping, target{r, cells})
			continue
		}
		for _, cell := range cells {
			cell.said = append(cell.said, r)
		}
		if len(cells) == 0 {
			l.judgeStray(r)
		}
	}
	slices.SortStableFunc(sweeping, func(a, b target) int { return len(a.cells) - len(b.cells) })
	for _, t := range sweeping {
		l.sweep(t.Resolution, t.cells)
	}
	for _, cell := range l.cells {
		l.judgeCell(cell)
	}
}

func (l *resolutionList) cellsOf(r *answer.Resolution) []*resolvedCell {
	states, said := l.states(r.Site)
	return slices.DeleteFunc(slices.Clone(l.cells), func(cell *resolvedCell) bool {
		return said && !slices.Contains(states, cell.State) || len(r.Symbols) > 0 && !slices.Contains(r.Symbols, cell.Symbol)
	})
}

// sweep applies a statement to those of its cells that nothing else speaks of. If
// it names no state and is wrong of some, it may have been meant for the others.
func (l *resolutionList) sweep(r *answer.Resolution, cells []*resolvedCell) {
	_, said := l.states(r.Site)
	wrong := slices.ContainsFunc(cells, func(cell *resolvedCell) bool { return !writtenMove(r.Kept, l.numbers).means(cell.kept) })
	if !said && wrong && len(cells) > 1 && len(l.doubts) == 0 {
		l.doubt(code.UnclearAnswer, r.Pos, l.say(phrase.ClashUnplaced))
	}
	for _, cell := range cells {
		if len(cell.said) == 0 {
			cell.said = append(cell.said, r)
		}
	}
}

// judgeStray judges a statement about no conflict that precedence settles. It
// does no harm to repeat what a cell holds anyway.
func (l *resolutionList) judgeStray(r *answer.Resolution) {
	states, _ := l.states(r.Site)
	kept := writtenMove(r.Kept, l.numbers)
	for _, state := range states {
		for _, x := range r.Symbols {
			if x != answer.Foreign && slices.ContainsFunc(movesOf(l.table.Actions(state, x)), kept.means) {
				return
			}
		}
	}
	if len(states) == 0 && l.value.(*answer.Resolutions).Table != nil {
		return // a row of an excerpt that is not about a conflict
	}
	name, place, key := l.describeSite(r.Site)
	cause := l.falseConflictCause(r.Site, r.Symbols)
	texts := []string{l.listSymbols(r.Symbols), l.spellWritten(kept, r.Kept)}
	l.strays = append(l.strays, gridRow(spanOf(name, true, false, cause != nil), texts, []string{"", ""}, cause != nil))
	l.record(cause, difference{
		code: code.FalseConflict, key: key + spellForm(l.grammar, r.Symbols), facts: 1, pos: r.Pos,
		message: l.say(phrase.ClashFalse, l.sayOn(place, r.Symbols)), why: l.whyNoConflict(r.Site, r.Symbols),
	})
}

func (l *resolutionList) judgeCell(cell *resolvedCell) {
	at := slices.IndexFunc(cell.said, func(r *answer.Resolution) bool { return !writtenMove(r.Kept, l.numbers).means(cell.kept) })
	if at < 0 && len(cell.said) > 0 {
		return
	}
	rivals, place := movesOf(cell.Actions), l.sayOn(l.sayState(cell.State), []lr.Symbol{cell.Symbol})
	own, cause := l.ownCell(cell.Conflict)
	d := difference{code: code.MissingResolution, facts: 1, why: l.whyKept(rivals, cell.Symbol, cell.kept)}
	if at < 0 {
		if len(own) > 1 || cause == nil || l.own.resolved {
			cause, d.absent = nil, 1
		}
		cell.verdict = verdict{l.recordIn(place, cause, d, func(places string, _ int) string { return l.say(phrase.ClashUnresolved, places) }), cause != nil}
		return
	}
	r := cell.said[at]
	kept := writtenMove(r.Kept, l.numbers)
	// A choice between the right rivals is the student's own, whatever else their table has there.
	if !slices.ContainsFunc(own, kept.means) || slices.Contains(own, cell.kept) {
		cause = nil
	}
	if ruled, earlier := l.work.ruling(l.model, int(cell.State), cell.Symbol, cell.kept); slices.ContainsFunc(ruled, kept.means) {
		cause = firstCause(cause, earlier)
	}
	cell.wrong = l.spellWritten(kept, r.Kept)
	d.code, d.pos = code.WrongResolution, r.Pos
	d.key = l.grammar.ProductionString(rivals[len(rivals)-1].prod) + "|" + l.grammar.Name(cell.Symbol) + ":" + moveKey(kept)
	cell.carried = cause != nil
	cell.cause = l.recordIn(place, cause, d, func(places string, _ int) string {
		return l.say(phrase.ClashWrongKept, places, l.spellMove(cell.kept), cell.wrong)
	})
}

func (l *resolutionList) show() {
	header := []string{l.say(phrase.ClashStateTitle), l.say(phrase.ClashSymbolTitle), l.say(phrase.ClashKeptTitle)}
	written, expected := result.Panel{Header: header}, result.Panel{Header: header}
	for _, cell := range l.cells {
		name, due := l.stateName(cell.State), []string{l.grammar.Name(cell.Symbol), l.spellMove(cell.kept)}
		expected.Rows = append(expected.Rows, gridRow(result.Span{Text: name}, due, due, false))
		said := due
		if len(cell.said) == 0 {
			said = []string{"", ""}
		} else if cell.cause != nil {
			said = []string{due[0], cell.wrong}
		}
		written.Rows = append(written.Rows, gridRow(spanOf(name, len(cell.said) > 0, true, cell.carried), said, due, cell.carried))
	}
	written.Rows = append(written.Rows, l.strays...)
	if l.detail.Layout, l.detail.Expected = result.Grid, expected; l.value != nil {
		l.detail.Written = written
	}
}
