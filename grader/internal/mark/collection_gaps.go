package mark

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// A lookaheadGap is wrong lookaheads of one state that make one finding.
type lookaheadGap struct {
	state  *state
	head   lr.Symbol // of closure items; answer.Foreign for the kernel
	cause  *finding
	drifts []drift
}

func (f *lookaheadFlow) judge(drifts []drift) {
	for _, roots := range []bool{true, false} {
		var gaps []*lookaheadGap
		for _, d := range drifts {
			if d.isRoot() == roots {
				gaps = f.gather(gaps, d)
			}
		}
		habit := f.habitOf(gaps)
		for _, gap := range gaps {
			if habit != nil && gap.cause == nil && gap.head != answer.Foreign {
				f.recordHabit(gap, *habit)
			} else {
				f.recordGap(gap)
			}
		}
	}
}

// gather adds a drift to its gap. The closure items of one nonterminal get their
// lookaheads together, so they go wrong together.
func (f *lookaheadFlow) gather(gaps []*lookaheadGap, d drift) []*lookaheadGap {
	at := f.slots[d.node]
	gap := lookaheadGap{state: at.state, head: answer.Foreign, cause: d.cause}
	switch {
	case d.isRoot() && !inKernel(at.item.Item):
		gap.head = f.rules.rule(at.item.Item).Head
	case !d.isRoot() && d.cause == nil:
		gap.cause = f.slots[d.origin].item.drifts[d.symbol].cause
	}
	for i := len(gaps) - 1; i >= 0 && gaps[i].state == gap.state; i-- {
		if gaps[i].head == gap.head && gaps[i].cause == gap.cause {
			gaps[i].drifts = append(gaps[i].drifts, d)
			return gaps
		}
	}
	gap.drifts = []drift{d}
	return append(gaps, &gap)
}

// habitOf gives the wording of a wrong rule that explains several gaps, and that every closure follows.
func (f *lookaheadFlow) habitOf(gaps []*lookaheadGap) *phrase.Phrase {
	if len(gaps) < 2 || gaps[0].cause != nil {
		return nil
	}
	copies, follows := true, true
	for _, at := range f.slots {
		if inKernel(at.item.Item) || at.item.bare || at.item.implicit || f.rules.isInvented(at.item.Item) {
			continue
		}
		head := f.rules.rule(at.item.Item).Head
		var copied lr.Set
		for _, source := range at.items {
			if f.rules.after(source.Item) == head && (inKernel(source.Item) || f.rules.rule(source.Item).Head != head) {
				copied.AddAll(source.Lookaheads)
			}
		}
		copies = copies && at.item.Lookaheads == copied
		follows = follows && at.item.Lookaheads == f.work.follow(head).members
	}
	switch {
	case copies:
		return &phrase.LookaheadsCopied
	case follows:
		return &phrase.LookaheadsFollow
	}
	return nil
}

func (f *lookaheadFlow) recordHabit(gap *lookaheadGap, wording phrase.Phrase) {
	d := difference{
		code: code.WrongLookahead, key: "habit", facts: len(gap.drifts), pos: f.slots[gap.drifts[0].node].item.pos,
		why: sentences(f.say(phrase.LookaheadsOfClosure), f.explain(gap.drifts[0])),
	}
	f.settleGap(gap, f.recordIn(f.title(gap.state), nil, d, func(names string, _ int) string { return f.say(wording, names) }))
}

func (f *lookaheadFlow) recordGap(gap *lookaheadGap) {
	var missing, extra lr.Set
	var items []lr.Item
	lacked := 0
	for _, d := range gap.drifts {
		if d.extra {
			extra.Add(d.symbol)
		} else {
			missing.Add(d.symbol)
			lacked++
		}
		if it := f.slots[d.node].item.Item; !slices.Contains(items, it) {
			items = append(items, it)
		}
	}
	d := difference{code: code.WrongLookahead, facts: max(lacked, len(gap.drifts)-lacked), pos: f.slots[gap.drifts[0].node].item.pos}
	wording := phrase.LookaheadsInstead
	if extra.Len() == 0 {
		d.code, wording = code.MissingLookahead, phrase.LookaheadsLack
	} else if missing.Len() == 0 {
		d.code, wording = code.ExtraLookahead, phrase.LookaheadsHave
	}
	d.key = f.rules.key(items) + "-" + setKey(f.grammar, missing) + "+" + setKey(f.grammar, extra)
	if gap.head == answer.Foreign { // the same wrong closure in several states is one finding
		d.key = f.stateKey(gap.state) + d.key
	}
	if gap.cause == nil {
		d.why = f.explain(gap.drifts[0])
	}
	root := f.recordIn(f.title(gap.state), gap.cause, d, func(names string, _ int) string {
		spell := func(set lr.Set) string { return strings.Join(symbolNames(f.grammar, set), "/") }
		return f.say(wording, names, f.list(f.rules.spell(items)), spell(missing), spell(extra))
	})
	f.settleGap(gap, root)
}

func (f *lookaheadFlow) settleGap(gap *lookaheadGap, root *finding) {
	for _, d := range gap.drifts {
		it := f.slots[d.node].item
		if it.drifts == nil {
			it.drifts = map[lr.Symbol]verdict{}
		}
		it.drifts[d.symbol] = verdict{root, gap.cause != nil}
	}
	f.blame(gap.state, root)
}

// explain says which item brings a lookahead, or that none does.
func (f *lookaheadFlow) explain(d drift) string {
	s, it := f.slots[d.node].state, f.slots[d.node].item
	t := f.grammar.Name(d.symbol)
	switch {
	case it.Item == lr.Item{}:
		return f.say(phrase.LookaheadOfStart)
	case it.Dot > 0:
		for _, source := range f.nodes[d.node].sources {
			if from := f.slots[source]; from.item.Lookaheads.Has(d.symbol) != d.extra {
				return f.say(phrase.LookaheadsKeptFrom, f.title(from.state), f.spellItem(from.item.LookaheadItem))
			}
		}
		return f.say(phrase.LookaheadsKept)
	}
	head := f.rules.rule(it.Item).Head
	for _, source := range s.due {
		if d.extra || f.rules.after(source.Item) != head {
			continue
		}
		switch first, open := f.grammar.FirstOf(f.rest(source.Item)); {
		case first.Has(d.symbol):
			return f.say(phrase.LookaheadFromFirst, f.rules.text(source.Item), f.grammar.Name(head), t, f.grammar.Spell(f.rest(source.Item)))
		case open && source.Lookaheads.Has(d.symbol) && (inKernel(source.Item) || f.rules.rule(source.Item).Head != head):
			return f.say(phrase.LookaheadPassedOn, f.spellItem(source), f.grammar.Name(head), t)
		}
	}
	if !d.extra {
		return f.say(phrase.ItemsKeepGiven)
	}
	return f.say(phrase.LookaheadUnfounded, f.grammar.Name(head), t)
}
