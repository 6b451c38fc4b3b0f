package sentence

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/notation/vocab"
)

// isNone reports whether the words are "none", "non ce ne sono" or "in SLR(1) none".
func (ph phrase) isNone() bool {
	const longest = 6
	ph = slices.DeleteFunc(slices.Clone(ph[:min(len(ph), 2*longest)]), func(w word) bool { return w.sign(".!") })
	plain := func(w word) bool {
		brief := len(w.text) < 4 && !w.formula && !w.hasDigit()
		return brief || w.cues(small|vocab.Occurs) || w.denies()
	}
	verdict := ph.class() >= 0 && !ph.at(ph.class()-1).cues(vocab.Preposition) && ph[:ph.class()].denies() // "not SLR(1)"
	zero := len(ph) == 1 && ph[0].text == "0"
	terse := len(ph) <= longest && ph.count(plain) == len(ph) && !verdict
	last := ph.last()
	whole := ph.at(0).denies() || last.denies() || last.cues(vocab.Occurs|vocab.Copula) // "is not C" goes on to something else
	none := terse && whole && ph.denies()
	return zero || none
}

func (ph phrase) deniesConflict() bool { return ph.deniesA(vocab.Conflict) }

// deniesA reads that there is none of a thing: "no conflicts", "non ci sono conflitti", "conflicts: none".
func (ph phrase) deniesA(thing vocab.Sense) bool {
	at := ph.find(thing)
	if at < 0 {
		return false
	}
	for i := at - 1; i >= 0; i-- {
		w := ph[i]
		reaches := w.denies() && (!w.cues(vocab.Without) || at-i <= 2)
		zero := w.text == "0" && (i == 0 || ph[i-1].cues(vocab.Copula|vocab.Occurs))
		if reaches || zero {
			return !ph[i:at].cue(vocab.Vanishes) && ph[i:at].class() < 0 || ph.at(at-1).method != 0
		}
		if w.sign(",:") {
			break
		}
	}
	after := ph[at+1:]
	after = after[min(after.count(func(w word) bool { return w.sign(":-=") }), 1, len(after)):]
	return after.isNone() || after.at(0).spelled("free") || strings.HasSuffix(ph[at].text, "frei")
}

// qualifiesDenial reports whether a denial of conflicts is turned round or narrowed: "not free of conflicts",
// "no way to avoid conflicts", "not only one conflict", "I cannot list the conflicts".
func (ph phrase) qualifiesDenial() bool {
	at := ph.find(vocab.Conflict)
	from := at
	for from > 0 && !ph[from-1].sign(",:") {
		from--
	}
	lead := ph[max(from, 0):max(at, 0)]
	first := slices.IndexFunc(lead, func(w word) bool { return w.cues(vocab.Negation) })
	if first < 0 {
		return false
	}
	between := lead[first+1:]
	lacks := func(w word) bool {
		return w.cues(vocab.Excludes|vocab.Without) || w.spelled(lacking...)
	}
	unable := between.last().cues(vocab.Definite) && !between.cue(vocab.Occurs|vocab.Copula)
	undone := between.some(lacks) || ph.at(at+1).sign("-") && lacks(ph.at(at+2))
	return undone || between.cue(vocab.Only) || unable
}

// lacking is the adjectives that deny a thing. Unlike "nessun", they do not go with a "non" in one denial.
var lacking = strings.Fields("free priva privo esente libre livre")

// isSound reports whether the words end by saying that all is well: "state 4 is fine", "I4 va bene".
func (ph phrase) isSound() bool {
	ph = slices.DeleteFunc(slices.Clone(ph), func(w word) bool { return w.sign(".,!") })
	return ph.last().cues(vocab.Sound) && !ph.has(vocab.Conflict) && !ph.denies()
}
