package verdicts

import (
	"slices"

	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

func (l *conflictList) show() {
	header := []string{l.Say(phrase.ClashStateTitle), l.Say(phrase.ClashSymbolTitle), l.Say(phrase.ClashKindTitle)}
	written, expected := result.Panel{Header: header}, result.Panel{Header: header}
	for _, d := range l.due {
		name, due := l.stateName(d.state()), []string{core.SpellForm(l.Grammar, d.symbols()), spellClashes(d.clashes()...)}
		expected.Rows = append(expected.Rows, core.GridRow(result.Span{Text: name}, due, due, false))
		written.Rows = append(written.Rows, core.GridRow(core.SpanOf(name, d.placed, true, d.Carried), l.writtenTexts(d, due), due, d.Carried))
	}
	for _, stray := range l.strays {
		if name, _, _ := l.describeSite(stray.Site); stray.Cause != nil {
			written.Rows = append(written.Rows, strayRow(name, stray.Verdict, l.ListSymbols(stray.symbols), spellClashes(stray.Clash)))
		}
	}
	showList(l.Sheet, written, expected)
}

// strayRow shows a statement about a conflict that does not exist.
func strayRow(name string, v core.Verdict, texts ...string) result.Row {
	return core.GridRow(core.SpanOf(name, true, false, v.Carried), texts, make([]string, len(texts)), v.Carried)
}

// showList fills the panels of a list of conflicts, and says of an empty one that there is none.
func showList(s *core.Sheet, written, expected result.Panel) {
	for _, panel := range []*result.Panel{&written, &expected} {
		if len(panel.Rows) == 0 {
			panel.Rows = []result.Row{{Name: result.Span{Text: s.Say(phrase.ClashNone)}, Cells: make([][]result.Span, len(panel.Header)-1)}}
		}
	}
	if s.Detail.Layout, s.Detail.Expected = result.Grid, expected; s.Value != nil {
		s.Detail.Written = written
	}
}

// writtenTexts spells the symbol and the kind that the student gave for a conflict.
func (l *conflictList) writtenTexts(d *dueConflict, due []string) []string {
	if d.found != nil && d.Cause == nil {
		return due
	}
	texts := []string{l.ListSymbols(d.wrongSymbol), spellClashes(d.kind)}
	isFound := d.wrongSymbol == nil && d.found != nil
	if isFound && (d.symbol || l.byState()) {
		texts[0] = core.SpellForm(l.Grammar, core.Where(d.symbols(), func(x lr.Symbol) bool { return !slices.Contains(d.leftOut, x) }))
	}
	if slices.Contains(d.clashes(), d.kind) {
		texts[1] = due[1]
	}
	return texts
}
