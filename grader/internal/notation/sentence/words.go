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
func (w word) spelled(text string) bool  { return strings.EqualFold(w.text, text) }
func (w word) isMethod() bool            { return w.method != 0 }
func (w word) denies() bool {
	return w.cues(vocab.Negation|vocab.Nor) || w.is(vocab.None) || w.sign("∅")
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

func (ph phrase) find(sense vocab.Sense) int {
	return slices.IndexFunc(ph, func(w word) bool { return w.is(sense) })
}

func (ph phrase) findCue(cue vocab.Cue) int {
	return slices.IndexFunc(ph, func(w word) bool { return w.cues(cue) })
}

func (ph phrase) has(sense vocab.Sense) bool { return ph.find(sense) >= 0 }
func (ph phrase) cue(cue vocab.Cue) bool     { return ph.findCue(cue) >= 0 }
func (ph phrase) denies() bool               { return slices.ContainsFunc(ph, word.denies) }

func (ph phrase) any(holds func(word) bool) bool { return slices.ContainsFunc(ph, holds) }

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

// words cuts a sentence into words, without what leads it. Quotation marks go with the word that they touch.
func (p *Passage) words(s span) phrase {
	var all phrase
	c := p.Read(s.text)
	skipLead(&c)
	for opened := -1; !c.Done(); {
		c.Space()
		from, before := s.at+c.At, all.at(len(all)-1)
		w := readWord(&c, before)
		w.from, w.to = from, s.at+c.At
		w.formula = w.formula || w.text == ";" && p.joinsSymbols(before, c)
		switch quote := w.sign(`'"*¿¡`) && !p.Names(w.text); {
		case quote && len(all) > 0 && before.to == from:
			all[len(all)-1].to = w.to
		case quote:
			opened = from
		default:
			if opened >= 0 {
				w.from, opened = opened, -1
			}
			all = append(all, w)
		}
	}
	all.disambiguate()
	return all
}

// joinsSymbols reports whether a semicolon is the terminal of "L ; x", and no end of a part.
func (p *Passage) joinsSymbols(before word, after lex.Cursor) bool {
	spaced := strings.HasSuffix(after.Text[:after.At], " ;") || after.Space() == 0
	return p.Names(";") && spaced && p.isForm(before.text) && after.SeesSymbol()
}

func readWord(c *lex.Cursor, before word) word {
	start := c.At
	if method, ok := c.Method(); ok {
		return word{method: method}
	}
	if skipFormula(c, before) {
		return word{text: c.Text[start:c.At], formula: true}
	}
	if c.AnyArrow() {
		return word{text: "→"}
	}
	// Neither the "aS" of a form nor the "if" of "if E then S" is a word.
	text := skipToken(c)
	next := *c
	symbol, _ := next.WholeSymbol()
	made := len(text) > 1 && c.Splits(text)
	if made && (text[1:] != strings.ToLower(text[1:]) || c.IsNonterminal(symbol)) {
		return word{text: text, formula: true}
	}
	return newWord(text)
}

// skipToken moves past a word, a number or a sign. "isn't", "it's" and "e'" are one word; "l'état" and "n'est" are two.
func skipToken(c *lex.Cursor) string {
	c.Space()
	start := c.At
	if !c.Eat("peut-être", "是否", "<=>", "<->", "!=") {
		if stem, rest, _ := strings.Cut(c.Skip(), "'"); rest != "" && rest != "t" && rest != "s" {
			c.At = start + len(stem) + 1
			return stem
		}
	}
	return c.Text[start:c.At]
}

// skipFormula moves past a production, a set, or the terminal after "on", whose signs and keywords are not the sentence's.
func skipFormula(c *lex.Cursor, before word) bool {
	ahead := *c
	if ahead.StartsRule() {
		w, ok := ahead.Rule()
		if known := !w.Strange && c.IsNonterminal(w.Head); ok && (w.Dotted || known) {
			*c = ahead
			return true
		}
		return false
	}
	if rest := c.Rest(); c.Sees("{") {
		end := strings.IndexByte(rest[:min(len(rest), longestSentence)], '}')
		c.At += end + 1
		return end > 0
	}
	if symbol, ok := ahead.WholeSymbol(); ok && before.is(vocab.On) && !c.IsNonterminal(symbol) {
		*c = ahead
		return true
	}
	return false
}

// disambiguate settles, by their neighbours and the sentence's language, the small words that have several meanings.
func (ph phrase) disambiguate() {
	ifIsSi, portuguese := ph.cue(vocab.FrenchOrSpanish), ph.cue(vocab.Portuguese)
	for i := range ph {
		w, before, after := &ph[i], ph.at(i-1), ph.at(i+1)
		inThe := portuguese || after.spelled("estado")
		goesOn := firstWord(after.text) != "" || after.method != 0
		switch {
		case w.spelled("si") && ifIsSi && goesOn, w.text == "是否":
			w.sense, w.cue = 0, vocab.If
		case w.spelled("se") && (ifIsSi || before.sign("-")):
			w.cue = vocab.Padding
		case w.cues(vocab.If) && (before.spelled("anche") || before.spelled("even")), w.text == "cui" && before.spelled("per"):
			w.cue = vocab.But
		case w.spelled("no") && goesOn && inThe:
			w.sense, w.cue = 0, vocab.Preposition
		case w.spelled("e") && (before.cues(vocab.Grammar) || before.spelled("non")):
			w.sense, w.cue = vocab.Is, vocab.Copula
		case len(w.text) > 1 && strings.TrimRight(w.text, "0123456789'_") == "G":
			w.cue = vocab.Grammar
		case after.cues(vocab.Entry) && (w.spelled("one") || w.cues(vocab.Indefinite)):
			ph[max(i-2, 0) : i+1].countEntries()
		case ph.admitsDoubt(i):
			w.cue = vocab.Maybe
		case w.cues(vocab.Without) && after.cues(vocab.Infinitive): // "without being" is "but is not"
			w.sense, w.cue, ph[i+1].cue = 0, vocab.But, vocab.Copula|vocab.Negation
		case (w.spelled("could") || w.spelled("potrebbe")) && (ph.around(i, 2).any(word.isAction) || after.cues(vocab.Negation)):
			w.cue = vocab.Can
		case w.sign("!~") && after.method != 0 && w.to == after.from:
			w.text, w.cue = "¬", vocab.Negation
		case w.text == "si'":
			*w = word{text: "sì", from: w.from, to: w.to, sense: vocab.Yes}
		case w.sign("[") && after.method != 0:
			w.text, w.cue = "", vocab.Padding
		case w.spelled("ne") && after.method != 0:
			w.cue = vocab.Nor
		case w.cues(vocab.Granted) && after.cues(vocab.That):
			w.cue = vocab.Reason
		case w.cues(vocab.Negation) && after.cues(vocab.Only), w.spelled("due") && !after.spelled("to"), w.spelled("ne"),
			after.spelled("embargo"), after.spelled("entanto"),
			w.spelled("as") && (after.spelled("above") || ph[max(i-3, 0):i].cue(vocab.Same) || after.spelled("well")):
			w.sense, w.cue = 0, vocab.Padding
		}
	}
}

// countEntries reads the three words before "action": "more than one" is a conflict, and "at most one" is none.
func (ph phrase) countEntries() {
	isAny := func(w word, words string) bool { return slices.ContainsFunc(strings.Fields(words), w.spelled) }
	most := isAny(ph[0], "at al au") && isAny(ph.at(1), "most più massimo plus")
	if len(ph) < 3 || !most && !isAny(ph[0], "more più plus más mais mehr") {
		return
	}
	ph[0].sense, ph[0].cue, ph[1].cue, ph[2].sense = 0, vocab.Padding, vocab.Padding, vocab.Conflict
	if most {
		ph[1].sense = vocab.None
	}
}

// mayName is a quick test of whether a text has a word of some sense.
func mayName(text string, sense vocab.Sense) bool {
	return lex.Senses(text).Has(sense) || sense.Has(vocab.Reduce) && strings.Contains(text, "/")
}
