package collections

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/mark/flow"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// A lookaheadGap is wrong lookaheads of one state that make one finding.
type lookaheadGap struct {
	state  *state
	head   lr.Symbol // of closure items; answer.Foreign for the kernel
	cause  *core.Finding
	drifts []flow.Drift
}

func (f *lookaheadFlow) judge(drifts []flow.Drift) {
	for _, roots := range []bool{true, false} {
		var gaps []*lookaheadGap
		for _, d := range drifts {
			if d.IsRoot() == roots {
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
func (f *lookaheadFlow) gather(gaps []*lookaheadGap, d flow.Drift) []*lookaheadGap {
	at := f.slots[d.Node]
	gap := lookaheadGap{state: at.state, head: answer.Foreign, cause: d.Cause}
	switch {
	case d.IsRoot() && !core.InKernel(at.item.Item):
		gap.head = f.rules.rule(at.item.Item).Head
	case !d.IsRoot() && d.Cause == nil:
		gap.cause = f.slots[d.Origin].item.drifts[d.Symbol].Cause
	}
	for i := len(gaps) - 1; i >= 0 && gaps[i].state == gap.state; i-- {
		if gaps[i].head == gap.head && gaps[i].cause == gap.cause {
			gaps[i].drifts = append(gaps[i].drifts, d)
			return gaps
		}
	}
	gap.drifts = []flow.Drift{d}
	return append(gaps, &gap)
}

// habitOf gives the wording of a wrong rule that explains several gaps, and that every closure follows.
func (f *lookaheadFlow) habitOf(gaps []*lookaheadGap) *phrase.Phrase {
	if len(gaps) < 2 || gaps[0].cause != nil {
		return nil
	}
	copies, follows := true, true
	for _, at := range f.slots {
		isUnstated := at.item.bare || at.item.implicit
		if core.InKernel(at.item.Item) || isUnstated || f.rules.isInvented(at.item.Item) {
			continue
		}
		head := f.rules.rule(at.item.Item).Head
		var copied lr.Set
		for _, source := range at.items {
			if f.rules.after(source.Item) == head && (core.InKernel(source.Item) || f.rules.rule(source.Item).Head != head) {
				copied.AddAll(source.Lookaheads)
			}
		}
		copies = copies && at.item.Lookaheads == copied
		follows = follows && at.item.Lookaheads == f.Work.Follow(head).Members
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
	d := core.Difference{
		Code: code.WrongLookahead, Key: "habit", Facts: f.within(gap.state, nil, len(gap.drifts)), Pos: f.slots[gap.drifts[0].Node].item.pos,
		Why: core.Sentences(f.Say(phrase.LookaheadsOfClosure), f.explain(gap.drifts[0])),
	}
	f.settleGap(gap, f.RecordIn(f.title(gap.state), nil, d, func(names string, _ int) string { return f.Say(wording, names) }))
}

func (f *lookaheadFlow) recordGap(gap *lookaheadGap) {
	var missing, extra lr.Set
	var items []lr.Item
	lacked := 0
	for _, d := range gap.drifts {
		if d.Extra {
			extra.Add(d.Symbol)
		} else {
			missing.Add(d.Symbol)
			lacked++
		}
		if it := f.slots[d.Node].item.Item; !slices.Contains(items, it) {
			items = append(items, it)
		}
	}
	facts := f.within(gap.state, gap.cause, max(lacked, len(gap.drifts)-lacked))
	d := core.Difference{Code: code.WrongLookahead, Facts: facts, Pos: f.slots[gap.drifts[0].Node].item.pos}
	wording := phrase.LookaheadsInstead
	if extra.Len() == 0 {
		d.Code, wording = code.MissingLookahead, phrase.LookaheadsLack
	} else if missing.Len() == 0 {
		d.Code, wording = code.ExtraLookahead, phrase.LookaheadsHave
	}
	d.Key = f.rules.key(items) + "-" + core.SetKey(f.Grammar, missing) + "+" + core.SetKey(f.Grammar, extra)
	if gap.head == answer.Foreign { // the same wrong closure in several states is one finding
		d.Key = f.stateKey(gap.state) + d.Key
	}
	if gap.cause == nil {
		d.Why = f.explain(gap.drifts[0])
	}
	v := f.RecordIn(f.title(gap.state), gap.cause, d, func(names string, _ int) string {
		spell := func(set lr.Set) string { return strings.Join(core.SymbolNames(f.Grammar, set), "/") }
		return f.Say(wording, names, f.List(f.rules.spell(items)), spell(missing), spell(extra))
	})
	f.settleGap(gap, v)
}

func (f *lookaheadFlow) settleGap(gap *lookaheadGap, v core.Verdict) {
	for _, d := range gap.drifts {
		it := f.slots[d.Node].item
		if it.drifts == nil {
			it.drifts = map[lr.Symbol]core.Verdict{}
		}
		it.drifts[d.Symbol] = v
	}
	f.blame(gap.state, v.Cause)
}

// explain says which item brings a lookahead, or that none does.
func (f *lookaheadFlow) explain(d flow.Drift) string {
	s, it := f.slots[d.Node].state, f.slots[d.Node].item
	t := f.Grammar.Name(d.Symbol)
	switch {
	case it.Item == lr.Item{}:
		return f.Say(phrase.LookaheadOfStart)
	case it.Dot > 0:
		for _, source := range f.Nodes[d.Node].Sources {
			if from := f.slots[source]; from.item.Lookaheads.Has(d.Symbol) != d.Extra {
				return f.Say(phrase.LookaheadsKeptFrom, f.title(from.state), f.spellItem(from.item.LookaheadItem))
			}
		}
		return f.Say(phrase.LookaheadsKept)
	}
	head := f.rules.rule(it.Item).Head
	for _, source := range s.due {
		if d.Extra || f.rules.after(source.Item) != head {
			continue
		}
		isOuter := core.InKernel(source.Item) || f.rules.rule(source.Item).Head != head
		switch first, open := f.Grammar.FirstOf(f.rest(source.Item)); {
		case first.Has(d.Symbol):
			return f.Say(phrase.LookaheadFromFirst, f.rules.text(source.Item), f.Grammar.Name(head), t, f.Grammar.Spell(f.rest(source.Item)))
		case open && source.Lookaheads.Has(d.Symbol) && isOuter:
			return f.Say(phrase.LookaheadPassedOn, f.spellItem(source), f.Grammar.Name(head), t)
		}
	}
	if !d.Extra {
		return f.Say(phrase.ItemsKeepGiven)
	}
	return f.Say(phrase.LookaheadUnfounded, f.Grammar.Name(head), t)
}
