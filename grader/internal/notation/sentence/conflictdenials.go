package sentence

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// readDenial reads a part that denies conflicts, and reports whether it is one.
func (r *conflictReader) readDenial(s span, pt part, said statement) bool {
	first := said.remarks[0]
	bareKind := first.clash != answer.UnsaidClash && !first.placed() && said.prose == 0
	ofKind := bareKind && !pt.has(vocab.Conflict) && pt.denies()                             // "shift/reduce: none"
	concludes := pt.link.Has(vocab.Hence) && pt.cue(vocab.Occurs) || pt.at(0).cues(vocab.If) // "so it is not one", "if not"
	saysNone := pt.isNone() && !pt.explains() && r.expects()
	elliptic := saysNone && (len(r.firm.all) == 0 || concludes)
	if first.states != nil && first.clash == answer.UnsaidClash && pt.isSound() {
		r.claim(s, ledger.Working)
		return true
	}
	if !pt.deniesConflict() && !ofKind && !elliptic {
		return false
	}
	local := first.hasState() && pt.last().text != "0" || first.symbols != nil
	alternative := elliptic && len(r.firm.all) > 0
	supposed := pt.cue(vocab.If|vocab.Unreal) && !alternative
	switch {
	case s.Heading, supposed, pt.isTask(), pt.cue(vocab.Other):
		return true
	case local:
		r.denied = append(r.denied, mention{remark: first, sentence: s})
		return true
	case pt.qualifiesDenial():
		r.doubt(answer.Ambiguous, s)
	case first.clash != answer.UnsaidClash && !said.bothKinds:
		r.denied = append(r.denied, mention{remark: first, sentence: s})
	default:
		r.denial = &s
	}
	r.take(pt.phrase)
	return true
}

func (r *conflictReader) deniesKindIn(s span) bool {
	n := len(r.denied) - 1
	return n >= 0 && r.denied[n].sentence == s && !r.denied[n].placed()
}

// covers reports whether a conflict lies within what the remark speaks of.
func (r *remark) covers(c answer.Conflict) bool {
	sameItems := r.items != nil && c.Items != nil && includes(r.items, c.Items)
	inState := !r.hasState() || slices.Contains(r.states, c.State) || sameItems
	onSymbol := r.symbols == nil || slices.ContainsFunc(r.symbols, func(symbol lr.Symbol) bool { return slices.Contains(c.Symbols, symbol) })
	ofKind := r.clash == answer.UnsaidClash || r.clash == c.Clash
	return inState && onSymbol && ofKind
}

// dismisses reports whether a sentence sets a FOLLOW set against its conflict: "but + is not in FOLLOW(E)".
func dismisses(all phrase, vanishes bool) bool {
	isFollow := func(w word) bool { return w.isSetName() && w.is(vocab.Follow) }
	if but := all.findCue(vocab.But); but >= 0 && all[but:].denies() && !all[but:].cue(vocab.Vanishes) {
		return all[but:].some(isFollow)
	}
	inSpite := all.cue(vocab.Reason) && !all.cue(vocab.But) // "a potential conflict, since + is in FOLLOW(E)"
	return vanishes && !inSpite && all.some(isFollow)
}

// negatesAfter reports whether a negation follows the conflict, and is not of its being resolved.
func (ph phrase) negatesAfter() bool {
	after := ph[ph.find(vocab.Conflict)+1:]
	if after.cue(vocab.Vanishes|vocab.Knows) || after.has(vocab.Keep) {
		return false
	}
	return after.cue(vocab.Excludes) || after.cue(vocab.Negation) && !after.has(vocab.Follow)
}

// checkAgainstRest doubts a list that has a conflict which is also denied, or lacks one which may be named.
func (r *conflictReader) checkAgainstRest(all []answer.Conflict) {
	for _, m := range r.denied[:min(len(r.denied), mostRecalled)] {
		if slices.ContainsFunc(all, m.covers) {
			r.doubt(answer.Rival, m.sentence)
		}
	}
	var sites []answer.Site
	for _, c := range all {
		sites = append(sites, c.Site)
	}
	if r.Own && sites != nil {
		r.checkMentions(r.mentions, sites)
	}
}
