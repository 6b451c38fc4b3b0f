package mark

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// itemsKind marks the list of all the LR(0) items of a grammar.
type itemsKind struct{}

// An itemList is the marking of such a list.
type itemList struct {
	*sheet
	rules    *ruleBook
	due      []lr.Item
	missing  []lr.Item
	invented []lr.Item
	places   map[lr.Item]document.Pos // of those written
}

func (itemsKind) solve(s *sheet) {
	rules := newRuleBook(s.work)
	(&itemList{sheet: s, rules: rules, due: rules.allItems()}).show(nil)
}

func (itemsKind) compare(s *sheet) {
	l := &itemList{sheet: s, rules: newRuleBook(s.work), places: map[lr.Item]document.Pos{}}
	augmented := false // the items of S' → S are due only from a student who gives them
	items := s.value.(*answer.ItemSet).Items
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
	s.facts = len(l.due)
	l.judgeInvented()
	l.judgeMissing()
	l.show(&s.detail.Written)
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
		d := difference{code: code.NotAProduction, key: rule, facts: 1, pos: l.places[it], why: l.say(phrase.ItemsNoSuchRule, rule)}
		l.recordIn(l.rules.text(it), nil, d, func(items string, _ int) string { return l.say(phrase.ItemsListHas, items) })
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
		rule, length := l.grammar.ProductionString(it.Prod), len(l.rules.rule(it).Body)
		d := difference{code: code.MissingItem, key: rule, facts: 1, why: l.say(phrase.ItemsEveryDot, rule)}
		switch {
		case complete(it) && never(complete):
			d.key = "complete"
		case initial(it) && never(initial):
			d.key = "initial"
		case length > 0 && never(func(other lr.Item) bool { return other.Prod == it.Prod }):
			d.key, d.absent = "productions", 1
		}
		l.recordIn(l.rules.text(it), nil, d, func(items string, _ int) string { return l.say(phrase.ItemsListLacks, items) })
	}
}

// show gives each production a box. The written panel is nil when there is no answer.
func (l *itemList) show(written *result.Panel) {
	l.detail.Layout = result.Boxes
	items := slices.Concat(l.due, l.invented)
	slices.SortStableFunc(items, compareItems)
	var b box
	for i, it := range items {
		name := result.Span{Sign: result.Stray}
		if l.rules.isInvented(it) {
			name.Text = l.rules.invention(it).text
			b.stray(0, l.rules.text(it), false)
		} else {
			name = result.Span{Text: l.grammar.ProductionString(it.Prod)}
			b.due(0, l.rules.text(it), l.has(it), false)
		}
		if i+1 < len(items) && items[i+1].Prod == it.Prod {
			continue
		}
		if written != nil {
			written.Rows = append(written.Rows, boxRow(name, b.written))
		}
		if name.Sign == result.Agrees {
			l.detail.Expected.Rows = append(l.detail.Expected.Rows, boxRow(name, b.expected))
		}
		b = box{}
	}
}
