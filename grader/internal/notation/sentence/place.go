package sentence

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// placesIn lists where some symbols begin in a form.
func placesIn(form, symbols []lr.Symbol) (places []int) {
	for at := 0; at+len(symbols) <= len(form); at++ {
		if slices.Equal(form[at:at+len(symbols)], symbols) {
			places = append(places, at)
		}
	}
	return places
}

// A locator narrows down the places that a handle has in its form, by each word that speaks of one.
type locator struct {
	*Passage
	handle       []lr.Symbol
	places, left []int
}

// locate reads which of its several places a handle is said to have: "the second a", "on the left", "position 4".
func (p *Passage) locate(h *answer.Handle, form []lr.Symbol, sentences []span) {
	places := placesIn(form, h.Symbols)
	if len(places) < 2 || h.Start >= 0 || len(h.Symbols) == 0 {
		return
	}
	l := locator{p, h.Symbols, places, slices.Clone(places)}
	for _, s := range sentences {
		all, unplaced := p.words(s), len(l.left) > 1
		for _, pt := range parts(all, cutsHandle) {
			// A reason may well speak of other places.
			if !pt.link.Has(vocab.Reason|vocab.Unlike) && !pt.denies() {
				l.read(s, pt.phrase)
			}
		}
		vague := len(l.left) > 1 && all.some(word.mayPlace)
		if unplaced && (vague || len(l.left) == 0) {
			p.doubt(answer.Ambiguous, s)
		}
	}
	if len(l.left) == 1 {
		h.Start = l.left[0]
	}
}

// mayPlace reports whether a word may tell where a handle is, in a way that was not read.
func (w word) mayPlace() bool {
	points := w.spelled("one", "quella", "quello", "before", "middle", "mezzo", "centrale")
	return points || w.cues(vocab.Position|vocab.Between) || w.is(vocab.Prefix)
}

func (l *locator) read(s span, ph phrase) {
	for i, w := range ph {
		before, next := ph.at(i-1), ph.at(i+1)
		n, isOrdinal := vocab.Ordinal(w.text)
		side, isSide := vocab.Side(w.text)
		number, err := strconv.Atoi(w.text)
		hasSuffix := next.from == w.to && len(next.text) == 2 // "4th"
		if isOrdinal && n >= 0 && ph[i:].countsFromRight() {
			n = -1 - n
		}
		switch {
		case isOrdinal && (l.isHandleAt(next) || isOccurrence(next)):
			l.keepNth(n)
		case (isOrdinal || isSide) && l.isOtherNoun(next): // "the last step", "the right side"
		case isOrdinal && (!next.isSmall() || before.cues(vocab.Definite)):
			l.keepNth(n)
			l.guess(s)
		case isSide && ph[:i].isLocative():
			l.keepNth(side)
		case w.isUnknown() && before.cues(vocab.Definite) && l.isHandleAt(next):
			l.doubt(answer.Ambiguous, s) // "the inner a"
		case err != nil:
		case isOccurrence(ph.at(i + 2)):
			l.keepNth(number - 1) // "the 2nd one"
		case before.cues(vocab.Position), hasSuffix:
			l.keepPosition(s, number)
		}
	}
}

func (l *locator) isOtherNoun(w word) bool {
	isNoun := w.isProse() && !w.cues(small|vocab.Stretch)
	return isNoun && !l.isForm(w.text) && !isOccurrence(w)
}

// countsFromRight reads the end of "the first a from the right".
func (ph phrase) countsFromRight() bool {
	from := ph.find(vocab.From)
	isRight := func(w word) bool {
		side, _ := vocab.Side(w.text)
		return side < 0
	}
	return from >= 0 && ph[from:].head(3).some(isRight)
}

func isOccurrence(w word) bool { return w.spelled("one") || strings.HasPrefix(w.text, "occ") }

// isLocative reports whether the words lead to a side of the form, as "on the" and "più a" do, and not to that of a rule or a derivation.
func (ph phrase) isLocative() bool {
	lead := ph.upTo(len(ph), 3)
	leads := func(w word) bool { return w.spelled("on", "at", "in", "a", "all", "alla", "à", "no", "al", "am") }
	return lead.upTo(len(lead), 2).some(leads) && !lead.has(vocab.Derivation)
}

func (l *locator) isHandleAt(w word) bool {
	c := l.Read(l.text[w.from:max(w.from, min(w.from+longestSentence, len(l.text)))])
	symbols := c.Symbols()
	return w.text != "" && slices.Equal(symbols[:min(len(symbols), len(l.handle))], l.handle)
}

func (l *locator) keep(holds func(place int) bool) {
	l.left = slices.DeleteFunc(l.left, func(place int) bool { return !holds(place) })
}

func (l *locator) keepNth(n int) {
	if n < 0 {
		n += len(l.places)
	}
	l.keep(func(place int) bool { return slices.Index(l.places, place) == n })
}

// keepPosition counts from 1 or, where that finds no place, from 0.
func (l *locator) keepPosition(s span, position int) {
	fromOne := slices.Contains(l.left, position-1)
	if !fromOne || slices.Contains(l.left, position) {
		l.guess(s)
	}
	l.keep(func(place int) bool { return place == position-1 || !fromOne && place == position })
}
