package collections

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/slab"
	"lrgrade/lr"
)

// itemsKind marks the list of all the LR(0) items of a grammar.
type itemsKind struct{}

// An itemList is the marking of such a list.
type itemList struct {
	*core.Sheet
	rules    *ruleBook
	due      []lr.Item
	missing  []lr.Item
	invented []lr.Item
	places   map[lr.Item]document.Pos // of those written
}

func (itemsKind) Solve(s *core.Sheet) {
	rules := newRuleBook(s.Work)
	(&itemList{Sheet: s, rules: rules, due: rules.allItems()}).show(nil)
}

func (itemsKind) Compare(s *core.Sheet) {
	l := &itemList{Sheet: s, rules: newRuleBook(s.Work), places: map[lr.Item]document.Pos{}}
	augmented := false // the items of S' → S are due only from a student who gives them
	items := s.Value.(*answer.ItemSet).Items
	for i := range items {
		it := l.rules.enter(&items[i])
		l.places[it] = items[i].Pos
		augmented = augmented || it.Prod == 0
		if l.rules.isInvented(it) {
			l.invented = append(l.invented, it)
		}
	}
	l.due = slices.DeleteFunc(l.rules.allItems(), func(it lr.Item) bool { return it.Prod == 0 && !augmented })
	l.missing = slices.DeleteFunc(slices.Clone(l.due), l.has)
	s.Facts = len(l.due)
	l.judgeInvented()
	l.judgeMissing()
	l.show(&s.Detail.Written)
}

func (l *itemList) has(it lr.Item) bool {
	_, ok := l.places[it]
	return ok
}

// judgeInvented makes one mistake of each rule that the grammar does not have, with the items that it stands for.
func (l *itemList) judgeInvented() {
	for _, it := range l.invented {
		if meant := l.rules.nearest(it, l.missing); len(meant) > 0 {
			l.missing = slices.DeleteFunc(l.missing, func(m lr.Item) bool { return m == meant[0] })
		}
		rule := l.rules.invention(it).text
		d := core.Difference{Code: code.NotAProduction, Key: rule, Facts: 1, Pos: l.places[it], Why: l.Say(phrase.ItemsNoSuchRule, rule)}
		l.RecordIn(l.rules.text(it), nil, d, func(items string, _ int) string { return l.Say(phrase.ItemsListHas, items) })
	}
}

// judgeMissing makes one mistake of the items missing from each production, or of
// all of them when the same position of the dot, or whole productions, are left out.
func (l *itemList) judgeMissing() {
	complete := func(it lr.Item) bool { return l.rules.after(it) == answer.Foreign }
	initial := func(it lr.Item) bool { return it.Dot == 0 }
	never := func(sort func(lr.Item) bool) bool {
		return !slices.ContainsFunc(l.due, func(it lr.Item) bool { return sort(it) && l.has(it) })
	}
	for _, it := range l.missing {
		rule, length := l.Grammar.ProductionString(it.Prod), len(l.rules.rule(it).Body)
		d := core.Difference{Code: code.MissingItem, Key: rule, Facts: 1, Why: l.Say(phrase.ItemsEveryDot, rule)}
		switch {
		case complete(it) && never(complete):
			d.Key = "complete"
		case initial(it) && never(initial):
			d.Key = "initial"
		case length > 0 && never(func(other lr.Item) bool { return other.Prod == it.Prod }):
			d.Key, d.Absent = "productions", 1
		}
		l.RecordIn(l.rules.text(it), nil, d, func(items string, _ int) string { return l.Say(phrase.ItemsListLacks, items) })
	}
}

// show gives each production a box. The written panel is nil when there is no answer.
func (l *itemList) show(written *result.Panel) {
	l.Detail.Layout = result.Boxes
	items := slices.Concat(l.due, l.invented)
	slices.SortStableFunc(items, core.CompareItems)
	b := box{spans: new(slab.Slab[result.Span])}
	for i, it := range items {
		name := result.Span{Sign: result.Stray}
		if l.rules.isInvented(it) {
			name.Text = l.rules.invention(it).text
			b.stray(0, l.rules.text(it), false)
		} else {
			name = result.Span{Text: l.Grammar.ProductionString(it.Prod)}
			b.due(0, l.rules.text(it), l.has(it), false)
		}
		if i+1 < len(items) && items[i+1].Prod == it.Prod {
			continue
		}
		if written != nil {
			written.Rows = append(written.Rows, boxRow(name, b.written))
		}
		if name.Sign == result.Agrees {
			l.Detail.Expected.Rows = append(l.Detail.Expected.Rows, boxRow(name, b.expected))
		}
		b = box{spans: b.spans}
	}
}
