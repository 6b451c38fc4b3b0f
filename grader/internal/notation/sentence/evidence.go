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
		ofOtherClass := t.some(func(w word) bool { return w.isMethod() && w.method != v.method })
		if t.supposed || ofOtherClass {
			continue
		}
		noCell := t.at(0).denies() && t.at(1).cues(vocab.Entry) // "no cell has two"
		if t.has(vocab.Conflict) || t.cue(vocab.Flaw) || noCell {
			absent := t.denies() || all.deniesConflict() || t.cue(vocab.Vanishes)
			v.clean, v.flawed = v.clean || absent, v.flawed || !absent
		}

	}
	namesClass := slices.ContainsFunc(turns, func(t turn) bool { return t.method != 0 && !t.supposed && v.bears(s, t.method) })
	isStrange := all.some(func(w word) bool { return w.isUnknown() || w.sign("X") })
	answers := v.Own && !s.Heading
	if answers && namesClass && isStrange {
		v.murky = append(v.murky, s)
	}
}

// isOfChanged reports whether a clause may be about the grammar as it would be after a change. Since that is made
// to bring it into a class, a denial in a later sentence is not, nor is one that speaks of precedence.
func (v *verdictReader) isOfChanged(s span, t turn) bool {
	changed := v.change >= 0 && v.change < t.last().to
	if t.stance == denies {
		return changed && v.change >= s.at && !vocab.CueOf(firstWord(v.text[v.change:])).Has(vocab.Precedence)
	}
	return changed && (v.change >= s.at || v.Own)
}

// isDecided reports whether what has been said so far answers the question.
func (v *verdictReader) isDecided() bool {
	if v.method == 0 {
		return len(v.alone) > 0 || slices.ContainsFunc(v.found, func(said saying) bool { return said.Holds })
	}
	return slices.ContainsFunc(v.found, func(said saying) bool { return said.Method == v.method })
}

// setsAside keeps apart a verdict that cannot be relied on, and reports whether it is one.
func (v *verdictReader) setsAside(said saying, t turn) bool {
	switch ofChanged := v.isOfChanged(said.sentence, t); {
	case ofChanged && v.isDecided():
		v.claim(said.sentence, ledger.Working)
	case ofChanged:
		v.doubt(answer.Ambiguous, said.sentence)
	case t.mayBeOfOther() && !v.Rewritten, said.Holds && t.mayBeTurned():
		v.weak = append(v.weak, said)
	case t.mayBeRule(), t.isOfAutomaton():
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
	unreasoned := v.flawed && !v.clean && v.Own
	for _, said := range v.found {
		if unreasoned && said.Holds && said.Method == v.method {
			v.guess(said.sentence)
		}
	}
}

// undercuts reports whether a sentence goes on to say what its verdict cannot stand with:
// "no, there are no conflicts", "yes, there is a conflict", "it is, but only if".
func (v *verdictReader) undercuts(s span, turns []turn) bool {
	if len(turns) < 2 || !turns[0].claims() {
		return false
	}
	verdict, next := turns[0], turns[1]
	if next.supposed && next.at(0).cues(vocab.Only) || next.link.Has(vocab.Save) {
		return true
	}
	if verdict.stance == denies {
		return len(turns) == 2 && next.findsNoConflict()
	}
	var rest phrase
	for _, t := range turns[1:] {
		rest = append(rest, t.phrase...)
	}
	lastWord := s.end() == len(v.text)-1 // nothing that follows can resolve it
	return lastWord && verdict.method == v.method && rest.findsConflict()
}

func (ph phrase) findsConflict() bool {
	denied := ph.denies() || ph.deniesConflict()
	qualified := denied || ph.cue(vocab.Vanishes|vocab.Unreal|vocab.If) || ph.has(vocab.Follow|vocab.Automaton)
	return ph.has(vocab.Conflict) && !qualified && ph.count(word.isMethod) == 0
}

func (t turn) findsNoConflict() bool {
	flat := t.count(word.denies) == 1 && t.count(word.isMethod) == 0
	return flat && !t.link.Has(vocab.But) && t.deniesConflict()
}
