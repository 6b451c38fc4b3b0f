package collections

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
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
	case s.surplus.Cause != nil && c.repeatsExactly(s):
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
	d.Facts = g.within(s, cause, max(lacked, invented))
	if d.Key == "" {
		d.Key = g.stateKey(s) + "-" + g.rules.key(missing) + "+" + g.rules.key(extra)
	}
	v := g.RecordIn(g.title(s), cause, d, func(names string, count int) string {
		return g.describeItems(names, count, missing, extra)
	})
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
		isOfSurplus := e.exact && e.state.role == core.None && e.state.surplus.Cause != nil
		switch {
		case written && source != nil && source.Cause != nil:
			return source.Cause
		case !written && source == nil && e.state.lack(before).Cause != nil:
			return e.state.lack(before).Cause
		case !written && source == nil && isOfSurplus:
			return e.state.surplus.Cause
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
		isOwed := slices.Contains(g.missing, meant) && !slices.Contains(missing, meant)
		if !ofKernel && isOwed && closed.Has(g.rules.rule(it).Head) {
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
	missing := core.Where(g.missing, g.inKernel)
	replaces := func(it lr.Item) bool {
		return slices.ContainsFunc(missing, func(m lr.Item) bool { return m.Prod == it.Prod })
	}
	closed := g.closureOfKernel()
	extra := core.Where(g.extra, func(it lr.Item) bool { return g.inKernel(it) || replaces(it) && !closed.Has(g.rules.rule(it).Head) })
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
