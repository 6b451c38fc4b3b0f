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

// resolveKind marks the action that precedence keeps in each conflicting cell.
type resolveKind struct{}

// A resolutionList is the marking of such a list.
type resolutionList struct {
	*siteMap
	model   *core.Model
	numbers core.Numbering
	cells   []*resolvedCell
	strays  []result.Row // the statements about no conflict
}

// A resolvedCell is a conflict that precedence settles.
type resolvedCell struct {
	lr.Conflict
	kept         core.Move
	said         []*answer.Resolution
	wrong        string // the action that the student keeps, if it is another
	core.Verdict        // if it is wrong or not given
}

func (resolveKind) Solve(s *core.Sheet) {
	defer s.Work.BorrowTables()()
	if table, err := s.Grammar.Table(s.Question.Method); err == nil {
		newResolutionList(&siteMap{Sheet: s, table: table, names: s.Work.Names(s.Question.Method)}).show()
	}
}

func (k resolveKind) Compare(s *core.Sheet) {
	table, model, err := s.Work.Solution(s.Question.Method)
	if err != nil {
		s.Fail(err)
		return
	}
	defer s.Work.BorrowTables()()
	written, namings := k.statements(s, table)
	sites := make([]answer.Site, len(written))
	for i, r := range written {
		// The reduction that is kept tells which state is meant.
		if sites[i] = r.Site; r.Kept.Rule != nil && r.State == "" && len(r.Path)+len(r.Items) == 0 {
			sites[i].Items = []answer.Item{{Rule: *r.Kept.Rule, Dot: len(r.Kept.Rule.Body)}}
			written[i].Site = sites[i]
		}
	}
	resolved, numbers := table.Resolve(s.Question.Precedence), k.numbering(s, table, written)
	fit := func(i int, c lr.Conflict) int {
		isAmong := func(actions []lr.Action) bool {
			return slices.ContainsFunc(core.MovesOf(actions), core.WrittenMove(written[i].Kept, numbers).Means)
		}
		return core.OneIf(isAmong(c.Actions)) + core.OneIf(isAmong(resolved.Actions(c.State, c.Symbol)))
	}
	list := withSites(s, table, namings, sites, fit, func(m *siteMap) *resolutionList {
		l := newResolutionList(m)
		l.model, l.numbers = model, numbers
		l.judge(written)
		return l
	})
	*s = *list.Sheet
	list.Sheet = s
	list.show()
	list.addRulings()
}

// statements lists what is kept of each cell, and what the labels can mean. Of
// a table it takes the conflicting cells alone; a whole one has its own labels.
func (resolveKind) statements(s *core.Sheet, table *lr.Table) ([]answer.Resolution, []*core.Naming) {
	value := s.Value.(*answer.Resolutions)
	written, namings := slices.Clone(value.List), s.Work.Namings(s.Question.Method)
	if value.Table == nil {
		return written, namings
	}
	var contested []lr.Symbol
	for _, c := range table.Conflicts() {
		contested = append(contested, c.Symbol)
	}
	slices.Sort(contested)
	var whole *core.Naming
	if 2*len(value.Table.Rows) > len(table.Automaton().States) {
		if t := s.Work.Infer.ReadTable(s.Draft(), value.Table); t != nil {
			whole, namings = t.Naming, []*core.Naming{t.Naming}
		}
	}
	for _, row := range value.Table.Rows {
		for _, x := range slices.Compact(slices.Clone(contested)) {
			if id, ok := whole.State(row.Label); whole == nil || ok && len(table.Actions(id, x)) > 1 {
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
func (resolveKind) numbering(s *core.Sheet, table *lr.Table, written []answer.Resolution) core.Numbering {
	numberings := s.Work.Numberings()
	if at := slices.IndexFunc(s.Work.Tables, func(t *core.OwnTable) bool { return t.Method == s.Question.Method }); at >= 0 {
		numberings = slices.Concat([]core.Numbering{s.Work.Tables[at].Numbering}, numberings)
	}
	fit := func(numbers core.Numbering) int {
		return core.Count(written, func(r answer.Resolution) bool {
			return slices.ContainsFunc(table.Conflicts(), func(c lr.Conflict) bool {
				return slices.ContainsFunc(core.MovesOf(c.Actions), core.WrittenMove(r.Kept, numbers).Means)
			})
		})
	}
	return slices.MaxFunc(numberings, func(a, b core.Numbering) int { return fit(a) - fit(b) })
}

func newResolutionList(m *siteMap) *resolutionList {
	l := &resolutionList{siteMap: m}
	resolved := m.table.Resolve(m.Question.Precedence)
	for _, c := range m.conflicts() {
		if kept := core.MovesOf(resolved.Actions(c.State, c.Symbol)); len(kept) == 1 {
			l.cells = append(l.cells, &resolvedCell{Conflict: c, kept: kept[0]})
		}
	}
	return l
}

func (l *resolutionList) judge(written []answer.Resolution) {
	if l.Facts = len(l.cells); l.Facts == 0 {
		l.Doubt(code.UnclearAnswer, l.Answer.Pos, l.Say(phrase.ClashNoneToMark))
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
		_, said := l.states(r.Site)
		isSweeping := !said || len(r.Symbols) == 0 || len(cells) > len(r.Symbols)
		if len(cells) > 0 && isSweeping {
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
	return core.Where(l.cells, func(cell *resolvedCell) bool {
		return (!said || slices.Contains(states, cell.State)) && mayBeUnder(r.Site, cell.Symbol)
	})
}

// sweep applies a statement to those of its cells that nothing else speaks of. If
// it names no state and is wrong of some, it may have been meant for the others.
func (l *resolutionList) sweep(r *answer.Resolution, cells []*resolvedCell) {
	_, said := l.states(r.Site)
	wrong := slices.ContainsFunc(cells, func(cell *resolvedCell) bool { return !core.WrittenMove(r.Kept, l.numbers).Means(cell.kept) })
	isUnplaced := !said && len(cells) > 1
	if isUnplaced && wrong && len(l.Doubts) == 0 {
		l.Doubt(code.UnclearAnswer, r.Pos, l.Say(phrase.ClashUnplaced))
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
	kept := core.WrittenMove(r.Kept, l.numbers)
	for _, state := range states {
		for _, x := range r.Symbols {
			if x != answer.Foreign && slices.ContainsFunc(core.MovesOf(l.table.Actions(state, x)), kept.Means) {
				return
			}
		}
	}
	if len(states) == 0 && l.Value.(*answer.Resolutions).Table != nil {
		return // a row of an excerpt that is not about a conflict
	}
	v := l.recordFalse(l.falseConflictCause(r.Site, r.Symbols), r.Site, r.Symbols, 1)
	name, _, _ := l.describeSite(r.Site)
	l.strays = append(l.strays, strayRow(name, v, l.ListSymbols(r.Symbols), l.SpellWritten(kept, r.Kept)))
}

func (l *resolutionList) judgeCell(cell *resolvedCell) {
	at := slices.IndexFunc(cell.said, func(r *answer.Resolution) bool { return !core.WrittenMove(r.Kept, l.numbers).Means(cell.kept) })
	if at < 0 && len(cell.said) > 0 {
		return
	}
	rivals, place := core.MovesOf(cell.Actions), l.sayOn(l.sayState(cell.State), []lr.Symbol{cell.Symbol})
	own, cause := l.ownCell(cell.Conflict)
	d := core.Difference{Code: code.MissingResolution, Facts: 1, Why: l.WhyKept(rivals, cell.Symbol, cell.kept)}
	if at < 0 {
		if len(own) > 1 || cause == nil || l.own.Resolved {
			cause, d.Absent = nil, 1
		}
		cell.Verdict = l.RecordIn(place, cause, d, func(places string, _ int) string { return l.Say(phrase.ClashUnresolved, places) })
		return
	}
	r := cell.said[at]
	kept := core.WrittenMove(r.Kept, l.numbers)
	// A choice between the right rivals is the student's own, whatever else their table has there.
	if !slices.ContainsFunc(own, kept.Means) || slices.Contains(own, cell.kept) {
		cause = nil
	}
	if ruled, earlier := l.Work.Ruling(l.model, int(cell.State), cell.Symbol, cell.kept); slices.ContainsFunc(ruled, kept.Means) {
		cause = core.FirstCause(cause, earlier)
	}
	cell.wrong = l.SpellWritten(kept, r.Kept)
	d.Code, d.Pos = code.WrongResolution, r.Pos
	d.Key = l.Grammar.ProductionString(rivals[len(rivals)-1].Prod) + "|" + l.Grammar.Name(cell.Symbol) + ":" + core.MoveKey(kept)
	cell.Verdict = l.RecordIn(place, cause, d, func(places string, _ int) string {
		return l.Say(phrase.ClashWrongKept, places, l.SpellMove(cell.kept), cell.wrong)
	})
}

func (l *resolutionList) show() {
	header := []string{l.Say(phrase.ClashStateTitle), l.Say(phrase.ClashSymbolTitle), l.Say(phrase.ClashKeptTitle)}
	written, expected := result.Panel{Header: header}, result.Panel{Header: header}
	for _, cell := range l.cells {
		name, due := l.stateName(cell.State), []string{l.Grammar.Name(cell.Symbol), l.SpellMove(cell.kept)}
		expected.Rows = append(expected.Rows, core.GridRow(result.Span{Text: name}, due, due, false))
		said := due
		if len(cell.said) == 0 {
			said = []string{"", ""}
		} else if cell.Cause != nil {
			said = []string{due[0], cell.wrong}
		}
		written.Rows = append(written.Rows, core.GridRow(core.SpanOf(name, len(cell.said) > 0, true, cell.Carried), said, due, cell.Carried))
	}
	written.Rows = append(written.Rows, l.strays...)
	if l.Detail.Layout, l.Detail.Expected = result.Grid, expected; l.Value != nil {
		l.Detail.Written = written
	}
}

// addRulings notes the conflicts that a list settles wrongly.
func (l *resolutionList) addRulings() {
	for _, cell := range l.cells {
		if cell.Cause == nil || len(cell.said) == 0 {
			continue
		}
		rivals := core.MovesOf(cell.Actions)
		var kept []core.Move
		for _, r := range cell.said {
			m := core.WrittenMove(r.Kept, l.numbers)
			if at := slices.IndexFunc(rivals, m.Means); at >= 0 {
				m = rivals[at]
			}
			kept = append(kept, m)
		}
		l.Work.Rulings = append(l.Work.Rulings, core.Ruling{Sheet: l.Sheet, Method: l.model.Method, State: &l.model.States[cell.State], Symbol: cell.Symbol, Due: cell.kept, Kept: kept, Cause: cell.Cause})
	}
}
