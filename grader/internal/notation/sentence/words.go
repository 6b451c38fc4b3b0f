package sentence

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A word is a word, a sign, a method's name, or a formula that is not looked into.
type word struct {
	text     string
	from, to int // in the passage's text
	sense    vocab.Sense
	cue      vocab.Cue
	method   lr.Method
	formula  bool
}

func newWord(text string) word {
	return word{text: text, sense: vocab.Of(text), cue: vocab.CueOf(text)}
}

func (w word) is(sense vocab.Sense) bool { return w.sense.Has(sense) }
func (w word) cues(cue vocab.Cue) bool   { return w.cue.Has(cue) }
func (w word) sign(signs string) bool    { return !w.formula && lex.OneOf(w.text, signs) }
func (w word) isMethod() bool            { return w.method != 0 }
func (w word) denies() bool {
	return w.cues(vocab.Negation|vocab.Nor) || w.is(vocab.None) || w.sign("∅")
}

// spelled reports whether the word is one of some, in whatever case.
func (w word) spelled(texts ...string) bool {
	return slices.ContainsFunc(texts, func(text string) bool { return strings.EqualFold(w.text, text) })
}

// isGrammar reports whether the word is the noun, and not "it" or "class".
func (w word) isGrammar() bool { return w.cues(vocab.Grammar) && len(w.text) > 6 }

// isUnknown reports whether the word is prose that the vocabulary does not have. It may mean anything, even "not".
func (w word) isUnknown() bool {
	plain := w.sense == 0 && w.cue == 0 && !w.formula
	return plain && len(firstWord(w.text)) > 1 && !w.hasDigit()
}

func (w word) hasDigit() bool { return strings.ContainsAny(w.text, "0123456789") }

func (w word) isSetName() bool { return len(w.text) > 2 && w.is(vocab.First|vocab.Follow) }

// isProduction reports whether the word is a rule without a dot.
func (w word) isProduction() bool {
	return w.formula && strings.ContainsAny(w.text, "→>") && !strings.ContainsAny(strings.TrimSuffix(w.text, "."), ".•")
}

// excludes reports whether the word says that something is not so, or is not taken.
func (w word) excludes() bool { return w.denies() || w.cues(vocab.Excludes) }

// awaitsMore reports whether no statement ends with the word.
func (w word) awaitsMore() bool {
	const leads = vocab.Negation | vocab.Nor | vocab.Copula | vocab.Infinitive | vocab.Definite | vocab.Indefinite | vocab.Preposition | vocab.That | vocab.If | links
	awaits := w.cues(leads) || w.is(vocab.On|vocab.State|vocab.And) || w.isGrammar()
	return awaits && !w.spelled("no")
}

// technical is the senses of the words that a terse answer is made of.
const technical = vocab.State | vocab.On | vocab.Shift | vocab.Reduce | vocab.Conflict | vocab.None | vocab.Merge | vocab.Handle |
	vocab.Keep | vocab.Nullable | vocab.Is | vocab.And | vocab.Prefix | vocab.By

func (w word) isProse() bool {
	return !w.formula && isWordy(w.text)
}

func isWordy(text string) bool {
	return len(firstWord(text)) > 2 && !vocab.Of(text).Has(technical)
}

// A phrase is some words in a row.
type phrase []word

// find and findCue are the inner loops of every reader, so they copy no word.
func (ph phrase) find(sense vocab.Sense) int {
	for i := range ph {
		if ph[i].sense.Has(sense) {
			return i
		}
	}
	return -1
}

func (ph phrase) findCue(cue vocab.Cue) int {
	for i := range ph {
		if ph[i].cue.Has(cue) {
			return i
		}
	}
	return -1
}

func (ph phrase) has(sense vocab.Sense) bool { return ph.find(sense) >= 0 }
func (ph phrase) cue(cue vocab.Cue) bool     { return ph.findCue(cue) >= 0 }
func (ph phrase) denies() bool               { return ph.some(word.denies) }

func (ph phrase) some(holds func(word) bool) bool { return slices.ContainsFunc(ph, holds) }

// head gives the first few words, and upTo the few before one.
func (ph phrase) head(n int) phrase    { return ph[:min(len(ph), n)] }
func (ph phrase) upTo(i, n int) phrase { return ph[max(i-n, 0):i] }
func (ph phrase) last() word           { return ph.at(len(ph) - 1) }

// around gives the words up to some distance from one.
func (ph phrase) around(i, distance int) phrase {
	return ph[max(i-distance, 0):min(i+distance+1, len(ph))]
}

// at gives a word, or none beyond either end.
func (ph phrase) at(i int) word {
	if i < 0 || i >= len(ph) {
		return word{}
	}
	return ph[i]
}

func (ph phrase) count(holds func(word) bool) (n int) {
	for _, w := range ph {
		if holds(w) {
			n++
		}
	}
	return n
}

// Methods lists the methods that a text names.
func Methods(text string) (methods []lr.Method) {
	for c := lex.Plain(text); strings.ContainsAny(text, "Ll") && !c.Done(); {
		if method, ok := c.Method(); ok {
			methods = append(methods, method)
		} else if c.Letters() == "" {
			c.Rune()
		}
	}
	return methods
}

// Chatty reports whether a text has several words that a terse answer would not.
func Chatty(text string) bool {
	unknown := 0
	for line := range strings.Lines(text) {
		for c := lex.Plain(line); !c.Done(); {
			word := c.Skip()
			if vocab.Of(word).Has(vocab.Because) {
				break
			}
			if len(word) > 3 && isWordy(word) {
				unknown++
			}
		}
	}
	return unknown > 2
}

// mayName is a quick test of whether a text has a word of some sense.
func mayName(text string, sense vocab.Sense) bool {
	return lex.Senses(text).Has(sense) || sense.Has(vocab.Reduce) && strings.Contains(text, "/")
}
