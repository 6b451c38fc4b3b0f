package sentence

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/vocab"
)

// Merges reads which states are merged: "I3 + I6", "3 e 6, 4 e 7", "I36 = {I3, I6}", "I3-6", or that none is.
func (p *Passage) Merges() answer.Value {
	var found answer.Merges
	var denial *span
	listing := false // a list goes on below the sentence that announces it
	for _, s := range p.sentences() {
		spoken := mayName(s.text, vocab.Merge) || strings.Contains(s.text, "∪")
		if !p.Own && !spoken && !listing {
			continue
		}
		all, known := p.words(s), len(found.Groups)
		read := p.readParts(s, all, ledger.Merge, cutsMerges, func(pt part) {
			if p.readMerges(s, pt, &found) {
				denial = &s
			}
		})
		if len(found.Groups) > known && all.setsApart() {
			p.doubt(answer.Ambiguous, s)
		}
		announces := spoken && (strings.HasSuffix(s.text, ":") || s.Heading)
		goesOn := listing && (read || spoken)
		listing = announces || goesOn
	}
	if len(found.Groups) == 0 && denial == nil {
		return nil
	}
	if len(found.Groups) > 0 && denial != nil {
		p.doubt(answer.Rival, *denial)
	}
	return &found
}

// setsApart reports whether a sentence says that its states differ, and not in their lookaheads, nor that they merge.
func (ph phrase) setsApart() bool {
	isLookahead := func(w word) bool { return len(w.text) > 4 && w.is(vocab.On) }
	return ph.cue(vocab.Differs) && !ph.has(vocab.Merge|vocab.Part) && !ph.some(isLookahead)
}

// saysWhatIsUnknown reports whether states are said to be something that may as well be "apart": "8 and 9 are left alone".
func (ph phrase) saysWhatIsUnknown() bool {
	verb := ph.findCue(vocab.Copula)
	understood := ph.has(vocab.Merge|vocab.Part) || ph.cue(vocab.Same|vocab.With)
	if verb <= 0 || understood {
		return false
	}
	return ph[verb:].head(3).some(word.isUnknown) && !ph[verb:].some(word.hasDigit)
}

// cutsMerges parts the states that merge from those that stay apart.
func cutsMerges(before part, joint word, after phrase) bool {
	others := joint.sign(",") && after.head(3).cue(vocab.Other)
	return joint.sign(",:") && before.isNone() || others
}

// deniesMerges reports whether a negated part that names no state says that none is merged.
func (p *Passage) deniesMerges(pt part, listed bool) bool {
	onTopic := pt.has(vocab.Merge|vocab.Part) || p.Own && pt.isNone()
	effect := listed && !pt.head(max(pt.find(vocab.Merge), 0)).denies() && pt.count(word.isProse) > 1 // "merging makes no new state"
	return onTopic && !effect && !pt.cue(vocab.If|vocab.Unreal|vocab.Other)
}

// readMerges adds the groups of a part, and reports whether it says that there are none.
func (p *Passage) readMerges(s span, pt part, found *answer.Merges) bool {
	list := p.tiedLabels(p.textWith(pt.phrase, " "+asideMark+" "))
	groups := list.groups()
	left := list.leftOut(groups)
	negated := pt.some(word.excludes) && !pt.has(vocab.Conflict)
	differs := pt.findCue(vocab.Differs)
	otherCore := differs >= 0 && pt.around(differs, 1).has(vocab.Part)
	apart := pt.has(vocab.Except) || pt.link.Has(vocab.Save) || otherCore
	unexplained := len(groups) > 0 && pt.has(vocab.Goto|vocab.Conflict) && !pt.has(vocab.Merge) // they may be named for another reason
	unpaired := left > 1 && pt.cue(vocab.With) && !pt.explains()
	partial := left > 0 && (len(groups) > 0 || p.Own)
	switch {
	case len(list.labels) == 0:
		none := negated && !s.Heading && p.deniesMerges(pt, len(found.Groups) > 0)
		if none {
			p.take(pt.phrase)
		}
		return none
	case apart || negated:
		if p.claim(p.span(pt.phrase[0].from, pt.last().to), ledger.Working); !apart && !pt.has(vocab.Merge|vocab.Part) {
			p.guess(s) // most likely the states that stay apart
		}
		return false
	case len(groups) == 1 && len(groups[0]) > 2 && slices.ContainsFunc(groups[0], func(label answer.Label) bool { return isMerged(found, label) }):
		p.claim(s, ledger.Working) // the states that result
		return false
	case list.hedged, len(groups) > 0 && pt.saysWhatIsUnknown(), unpaired:
		p.doubt(answer.Ambiguous, s)
	case partial && !pt.explains(), unexplained, slices.ContainsFunc(groups, func(g []answer.Label) bool { return len(g) > 3 }):
		p.guess(s)
	}
	for _, labels := range groups {
		recent := found.Groups[max(len(found.Groups)-mostRecalled, 0):]
		if !slices.ContainsFunc(recent, func(g answer.Group) bool { return slices.Equal(g.Labels, labels) }) {
			found.Groups = append(found.Groups, answer.Group{Pos: s.Pos, Labels: labels})
		}
	}
	if len(groups) > 0 {
		p.take(pt.phrase)
	}
	return false
}

func isMerged(found *answer.Merges, label answer.Label) bool {
	return slices.ContainsFunc(found.Groups[max(len(found.Groups)-mostRecalled, 0):], func(g answer.Group) bool { return isNameOf(label, g.Labels) })
}
