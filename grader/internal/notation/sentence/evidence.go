package sentence

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/vocab"
)

// gather notes what a sentence says for or against the grammar, besides any verdict.
func (v *verdictReader) gather(s span, all phrase, turns []turn) {
	if at := v.changeIn(s, all); at >= 0 && (v.change < 0 || !v.Own) {
		v.change = at
	}
	for _, t := range turns {
		ofOtherClass := t.any(func(w word) bool { return w.isMethod() && w.method != v.method })
		if t.supposed || ofOtherClass {
			continue
		}
		if t.has(vocab.Conflict) || t.cue(vocab.Flaw) || t.at(0).denies() && t.at(1).cues(vocab.Entry) {
			absent := t.denies() || all.deniesConflict() || t.cue(vocab.Vanishes)
			v.clean, v.flawed = v.clean || absent, v.flawed || !absent
		}
		isStrange := func(w word) bool { return w.isUnknown() || w.sign("X") }
		if v.Own && !s.Heading && t.method != 0 && all.any(isStrange) {
			v.murky = append(v.murky, s)
		}
	}
}

// isOfChanged reports whether a clause may be about the grammar as it would be after a change. Since that is made
// to bring it into a class, a denial in a later sentence is not.
func (v *verdictReader) isOfChanged(s span, t turn) bool {
	changed := v.change >= 0 && v.change < t.at(len(t.phrase)-1).to
	return changed && (v.change >= s.at || v.Own && t.stance != denies)
}

// isDecided reports whether what has been said so far answers the question.
func (v *verdictReader) isDecided() bool {
	return slices.ContainsFunc(v.found, func(said saying) bool { return said.Method == v.method || v.method == 0 && said.Holds }) ||
		v.method == 0 && len(v.alone) > 0
}

// setsAside keeps apart a verdict that cannot be relied on, and reports whether it is one.
func (v *verdictReader) setsAside(said saying, t turn) bool {
	ofOther := v.isOfChanged(said.sentence, t) || t.mayBeOfOther() && !v.Rewritten
	switch {
	case ofOther && v.isOfChanged(said.sentence, t) && v.isDecided():
		v.claim(said.sentence, ledger.Working)
	case ofOther && v.isOfChanged(said.sentence, t):
		v.doubt(answer.Ambiguous, said.sentence)
	case ofOther, said.Holds && t.mayBeTurned():
		v.weak = append(v.weak, said)
	case t.mayBeRule():
		v.guess(said.sentence)
		return false
	default:
		return false
	}
	return true
}

// weigh admits the weak verdicts that another one or the reasons bear out, and doubts the rest.
// It doubts a blank beside a class that was not understood, and a yes that goes against its own reasons.
func (v *verdictReader) weigh() {
	firm := v.found
	for _, said := range v.weak {
		repeats := slices.ContainsFunc(firm, func(other saying) bool { return other.Method == said.Method && other.Holds == said.Holds })
		reasoned := v.clean != v.flawed && said.Holds == v.clean
		switch {
		case repeats, reasoned:
			v.found = append(v.found, said)
		case v.bears(said.sentence, said.Method) || !v.isDecided():
			v.doubt(answer.Ambiguous, said.sentence)
		}
	}
	if len(v.found)+len(v.Doubts) == 0 && len(v.murky) > 0 {
		v.doubt(answer.Unread, v.murky[0])
	}
	for _, said := range v.found {
		if unreasoned := v.flawed && !v.clean && v.Own; unreasoned && said.Holds && said.Method == v.method {
			v.guess(said.sentence)
		}
	}
}
