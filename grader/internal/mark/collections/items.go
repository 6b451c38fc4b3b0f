package collections

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// An itemGap is the differences of one state's items that are still to be explained.
type itemGap struct {
	*collection
	state          *state
	missing, extra []lr.Item
}

// judgeItems judges the items of a state, without their lookaheads.
func (c *collection) judgeItems(s *state) {
	switch {
	case s.ghost:
		return
	case s.role == core.None:
		c.judgeStranger(s)
		return
	case s.surplus != nil && c.repeatsExactly(s):
		s.cause = c.players[s.role].cause
		return
	}
	g := itemGap{collection: c, state: s}
	for _, due := range s.due {
		if s.find(due.Item) == nil && c.weight(due) > 0 {
			g.missing = append(g.missing, due.Item)
		}
	}
	for i := range s.items {
		if core.IndexOfItem(s.due, s.items[i].Item) < 0 {
			g.extra = append(g.extra, s.items[i].Item)
		}
	}
	if len(g.missing)+len(g.extra) == 0 {
		return
	}
	g.judgeInventions()
	g.carry(g.inherited)
	g.judgeAddedDots()
	g.judgeKernel()
	g.judgeClosure()
}

// inKernel also holds of the given items of a closure question, wherever their dot is.
func (g *itemGap) inKernel(it lr.Item) bool {
	at := core.IndexOfItem(g.state.due, it)
	return core.InKernel(it) || at >= 0 && at < g.model.States[g.state.role].Kernel
}

// settle records some of the differences as one finding, and strikes them off.
func (g *itemGap) settle(cause *core.Finding, d core.Difference, missing, extra []lr.Item) *core.Finding {
	s := g.state
	lacked, invented := 0, 0
	for _, it := range missing {
		lacked += g.weight(s.due[core.IndexOfItem(s.due, it)])
	}
	d.Pos = s.pos
	for i, it := range extra {
		invented += 1 + s.find(it).Lookaheads.Len()
		if i == 0 {
			d.Pos = s.find(it).pos
		}
	}
	d.Facts = max(lacked, invented)
	if d.Key == "" {
		d.Key = g.stateKey(s) + "-" + g.rules.key(missing) + "+" + g.rules.key(extra)
	}
	v := core.Verdict{Cause: g.RecordIn(g.title(s), cause, d, func(names string, count int) string {
		return g.describeItems(names, count, missing, extra)
	}), Carried: cause != nil}
	for _, it := range missing {
		s.lacks = append(s.lacks, lack{it, v})
	}
	for _, it := range extra {
		s.find(it).Verdict = v
	}
	g.missing = slices.DeleteFunc(slices.Clone(g.missing), func(it lr.Item) bool { return slices.Contains(missing, it) })
	g.extra = slices.DeleteFunc(slices.Clone(g.extra), func(it lr.Item) bool { return slices.Contains(extra, it) })
	g.blame(s, v.Cause)
	return v.Cause
}

// blame notes a root mistake for which a state differs.
func (c *collection) blame(s *state, cause *core.Finding) {
	if s.cause == nil {
		s.cause = cause
	}
	if c.first == nil {
		c.first = cause
	}
}

// title names a state in a sentence, where a bare number would not be understood.
func (c *collection) title(s *state) string {
	if strings.Trim(s.name, "0123456789") == "" {
		return c.Say(phrase.StateNumber, s.name)
	}
	return s.name
}

func (c *collection) stateKey(s *state) string {
	if s.role != core.None {
		return c.model.States[s.role].Key
	}
	return "{" + c.rules.key(writtenItems(s)) + "}"
}

func writtenItems(s *state) []lr.Item {
	var items []lr.Item
	for _, it := range s.items {
		if !it.implicit {
			items = append(items, it.Item)
		}
	}
	return items
}

func (c *collection) describeItems(names string, count int, missing, extra []lr.Item) string {
	lacks, has := c.List(c.rules.spell(missing)), c.List(c.rules.spell(extra))
	switch {
	case len(extra) == 0:
		return c.SayOf(count, phrase.ItemsLacks, phrase.ItemsLack, names, lacks)
	case len(missing) == 0:
		return c.SayOf(count, phrase.ItemsHas, phrase.ItemsHave, names, has)
	}
	return c.SayOf(count, phrase.ItemsHasInstead, phrase.ItemsHaveInstead, names, has, lacks)
}

func itemCode(missing, extra []lr.Item) code.Code {
	switch {
	case len(extra) == 0:
		return code.MissingItem
	case len(missing) == 0:
		return code.ExtraItem
	}
	return code.WrongItem
}

// carry settles the differences for which causeOf finds an earlier mistake, one finding a cause.
func (g *itemGap) carry(causeOf func(it lr.Item, written bool) *core.Finding) {
	type group struct {
		cause          *core.Finding
		missing, extra []lr.Item
	}
	var groups []*group
	for i, it := range slices.Concat(g.missing, g.extra) {
		written := i >= len(g.missing)
		cause := causeOf(it, written)
		if cause == nil {
			continue
		}
		at := slices.IndexFunc(groups, func(g *group) bool { return g.cause == cause })
		if at < 0 {
			at, groups = len(groups), append(groups, &group{cause: cause})
		}
		if written {
			groups[at].extra = append(groups[at].extra, it)
		} else {
			groups[at].missing = append(groups[at].missing, it)
		}
	}
	for _, group := range groups {
		g.settle(group.cause, core.Difference{Code: itemCode(group.missing, group.extra)}, group.missing, group.extra)
	}
}

// inherited gives the mistake for which a state before this one, or this state
// in an earlier answer, leads to an item's being written or not.
func (g *itemGap) inherited(it lr.Item, written bool) *core.Finding {
	before := core.Moved(it, -1)
	for _, e := range g.state.parents {
		if it.Dot == 0 || g.rules.after(before) != e.symbol {
			continue
		}
		source := e.state.find(before)
		switch {
		case written && source != nil && source.Cause != nil:
			return source.Cause
		case !written && source == nil && e.state.lack(before).Cause != nil:
			return e.state.lack(before).Cause
		case !written && source == nil && e.exact && e.state.role == core.None && e.state.surplus != nil:
			return e.state.surplus
		}
	}
	for _, earlier := range g.precedents(g.state.role) {
		if cause := earlier.Blame[g.rules.text(it)]; cause != nil {
			return cause
		}
	}
	return nil
}

// judgeInventions makes one mistake of each rule that the grammar does not have,
// together with the item that it stands for.
func (g *itemGap) judgeInventions() {
	for _, it := range g.extra {
		if !g.rules.isInvented(it) {
			continue
		}
		meant := g.rules.nearest(it, g.missing)
		meant = meant[:min(len(meant), 1)]
		g.state.find(it).meant = meant
		rule := g.rules.invention(it).text
		d := core.Difference{Code: code.NotAProduction, Key: rule, Why: g.Say(phrase.ItemsNoSuchRule, rule)}
		cause := g.inherited(it, true)
		if cause == nil && it.Dot > 0 {
			cause = g.inventions[rule]
		}
		if cause != nil {
			d.Key, d.Why = "", ""
		}
		g.inventions[rule] = g.settle(cause, d, meant, []lr.Item{it})
	}
}

// judgeAddedDots makes one mistake of the items that the closure adds and whose
// dot is not at the start, though they look like kernel items.
func (g *itemGap) judgeAddedDots() {
	var missing, extra []lr.Item
	closed := g.closureOfKernel()
	for _, it := range g.extra {
		meant := lr.Item{Prod: it.Prod}
		ofKernel := slices.ContainsFunc(g.missing, func(m lr.Item) bool { return m.Prod == it.Prod && g.inKernel(m) })
		if !ofKernel && slices.Contains(g.missing, meant) && !slices.Contains(missing, meant) && closed.Has(g.rules.rule(it).Head) {
			missing, extra = append(missing, meant), append(extra, it)
		}
	}
	if len(missing) > 0 {
		why := g.Say(phrase.ItemsDotAtStart, g.Grammar.Name(g.rules.rule(missing[0]).Head))
		g.settle(nil, core.Difference{Code: code.MisplacedDot, Key: g.rules.key(extra), Why: why}, missing, extra)
	}
}

// judgeKernel makes one mistake of what is wrong with the kernel and does not follow from the state before.
func (g *itemGap) judgeKernel() {
	outside := func(it lr.Item) bool { return !g.inKernel(it) }
	missing := slices.DeleteFunc(slices.Clone(g.missing), outside)
	replaces := func(it lr.Item) bool {
		return slices.ContainsFunc(missing, func(m lr.Item) bool { return m.Prod == it.Prod })
	}
	closed := g.closureOfKernel()
	extra := slices.DeleteFunc(slices.Clone(g.extra), func(it lr.Item) bool {
		return outside(it) && (!replaces(it) || closed.Has(g.rules.rule(it).Head))
	})
	if len(missing)+len(extra) == 0 {
		return
	}
	d := core.Difference{Code: itemCode(missing, extra), Why: g.explainKernel(missing, extra)}
	if len(missing) == len(extra) && !slices.ContainsFunc(extra, func(it lr.Item) bool { return !replaces(it) }) {
		d.Code = code.MisplacedDot
	}
	g.settle(nil, d, missing, extra)
}

func (g *itemGap) explainKernel(missing, extra []lr.Item) string {
	if len(missing) > 0 && missing[0].Dot == 0 {
		if missing[0].Prod == 0 {
			return g.Say(phrase.ItemsStartWith, g.rules.text(missing[0]))
		}
		return g.Say(phrase.ItemsKeepGiven)
	}
	parents := g.state.parents
	switch {
	case len(missing) > 0:
		before := core.Moved(missing[0], -1)
		symbol := g.Grammar.Name(g.rules.after(before))
		if at := slices.IndexFunc(parents, func(e edge) bool { return e.state.find(before) != nil }); at >= 0 {
			return g.Say(phrase.ItemsAdvanceFrom, g.title(parents[at].state), g.rules.text(before), symbol, g.rules.text(missing[0]))
		}
		return g.Say(phrase.ItemsAdvance, g.rules.text(before), symbol, g.rules.text(missing[0]))
	case len(parents) > 0:
		return g.Say(phrase.ItemsNoSourceIn, g.title(parents[0].state), g.Grammar.Name(parents[0].symbol), g.rules.text(extra[0]))
	}
	return g.Say(phrase.ItemsNoSource, g.rules.text(extra[0]))
}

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
	var b box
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
		b = box{}
	}
}
