package mark

import (
	"slices"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

func (l *conflictList) show() {
	header := []string{l.say(phrase.ClashStateTitle), l.say(phrase.ClashSymbolTitle), l.say(phrase.ClashKindTitle)}
	written, expected := result.Panel{Header: header}, result.Panel{Header: header}
	for _, d := range l.due {
		var symbols []lr.Symbol
		for _, c := range d.cells {
			symbols = append(symbols, c.Symbol)
		}
		name, due := l.stateName(d.state()), []string{spellForm(l.grammar, symbols), spellClashes(d.clashes()...)}
		expected.Rows = append(expected.Rows, gridRow(result.Span{Text: name}, due, due, false))
		written.Rows = append(written.Rows, gridRow(spanOf(name, d.placed, true, d.carried), l.writtenTexts(d, due), due, d.carried))
	}
	for _, stray := range l.strays {
		if name, _, _ := l.describeSite(stray.Site); stray.cause != nil {
			texts := []string{l.listSymbols(stray.symbols), spellClashes(stray.Clash)}
			written.Rows = append(written.Rows, gridRow(spanOf(name, true, false, stray.carried), texts, []string{"", ""}, stray.carried))
		}
	}
	for _, panel := range []*result.Panel{&written, &expected} {
		if len(panel.Rows) == 0 {
			panel.Rows = []result.Row{{Name: result.Span{Text: l.say(phrase.ClashNone)}, Cells: make([][]result.Span, len(header)-1)}}
		}
	}
	if l.detail.Layout, l.detail.Expected = result.Grid, expected; l.value != nil {
		l.detail.Written = written
	}
}

// writtenTexts spells the symbol and the kind that the student gave for a conflict.
func (l *conflictList) writtenTexts(d *dueConflict, due []string) []string {
	if d.found != nil && d.cause == nil {
		return due
	}
	texts := []string{l.listSymbols(d.wrongSymbol), spellClashes(d.kind)}
	if d.wrongSymbol == nil && d.found != nil && (d.symbol || l.byState()) {
		texts[0] = due[0]
	}
	if slices.Contains(d.clashes(), d.kind) {
		texts[1] = due[1]
	}
	return texts
}
