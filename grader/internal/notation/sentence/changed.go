package sentence

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/vocab"
)

// changeIn gives the place in the passage from which a sentence speaks of a changed grammar, or -1:
// "removing S → a", "with precedences", or a line with a production that the grammar lacks.
func (p *Passage) changeIn(s span, all phrase) int {
	if p.Rewritten {
		return -1
	}
	c := p.Read(s.text)
	w, isRule := c.Rule()
	isNew := w.Prod == answer.NoProduction && !w.Dotted && len(w.Body) > 0
	if isRule && isNew {
		return s.at
	}
	for i, w := range all {
		if all.changesAt(i) {
			return w.from
		}
	}
	return -1
}

// changesAt reports whether a word changes the grammar. It does not if it is denied, or if what it removes is a conflict or an action.
func (ph phrase) changesAt(i int) bool {
	if ph[i].cues(vocab.Without) {
		next := ph[i+1 : min(i+5, len(ph))]
		rule := slices.IndexFunc(next, word.isProduction)
		return rule >= 0 && !next[:rule].has(vocab.Conflict)
	}
	ofTable := func(w word) bool {
		settles := w.isSetName() || w.spelled("lookahead")
		return w.is(vocab.Conflict) || w.isAction() || settles
	}
	changes := ph[i].cues(vocab.Changes|vocab.Precedence) || ph[i].spelled("made") && ph.at(i-1).cues(vocab.Infinitive)
	return changes && !ph.upTo(i, 3).denies() && !ph.around(i, 3).some(ofTable)
}

// namesOtherGrammar reports whether the words that qualify "grammar" may make it another: "the new grammar", "la grammatica vista ieri".
func namesOtherGrammar(subject phrase) bool {
	at := slices.IndexFunc(subject, word.isGrammar)
	if at < 0 {
		return false
	}
	isPlain := func(w word) bool {
		isName := len(w.text) == 1 && !w.hasDigit() || w.formula
		return w.isSmall() || w.cues(vocab.Original) || isName
	}
	start := at
	for start > 0 && !subject[start-1].cues(small|vocab.That) {
		start--
	}
	if !subject.at(start - 1).cues(vocab.Definite) {
		start = at // with no article, the words before it are not its own
	}
	return subject[start:].count(isPlain) < len(subject)-start
}

// isAfterChange reports whether a part tells of the conflicts that a changed grammar has, or has not.
func (pt part) isAfterChange(change int) bool {
	at := pt.find(vocab.Conflict)
	if change < 0 || at < 0 {
		return false
	}
	return change < pt.phrase[at].from || pt.deniesConflict() && change < pt.last().to
}

// passOver accounts for what is said of another grammar. With nothing said of this one before, it may be the answer.
func (r *conflictReader) passOver(s span) {
	if len(r.firm.all) == 0 && r.denial == nil {
		r.doubt(answer.Ambiguous, s)
	}
	r.guess(s)
	r.claim(s, ledger.Working)
}
