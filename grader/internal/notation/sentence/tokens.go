package sentence

import (
	"strings"

	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// words cuts a sentence into words, without what leads it. Quotation marks go with the word that they touch.
func (p *Passage) words(s span) phrase {
	var all phrase
	c := p.Read(s.text)
	skipLead(&c)
	for opened := -1; !c.Done(); {
		c.Space()
		from, before := s.at+c.At, all.last()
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
	between := p.isForm(before.text) && after.SeesSymbol()
	return p.Names(";") && spaced && between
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
		known := !w.Strange && c.IsNonterminal(w.Head)
		if ok && (w.Dotted || known) {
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
		case w.cues(vocab.If) && (before.spelled("anche", "even")), w.text == "cui" && before.spelled("per"):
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
		case (w.spelled("could", "potrebbe")) && (ph.around(i, 2).some(word.isAction) || after.cues(vocab.Negation)):
			w.cue = vocab.Can
		case w.spelled("one") && before.spelled("this"):
			w.cue = vocab.Grammar
		case w.spelled("visto") && ph.upTo(i, 2).cue(vocab.Granted): // "per quanto visto"
			w.cue = vocab.Finds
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
			w.spelled("as") && (after.spelled("above", "well") || before.spelled("well") || ph.upTo(i, 3).cue(vocab.Same)):
			w.sense, w.cue = 0, vocab.Padding
		}
	}
}

// countEntries reads the three words before "action": "more than one" is a conflict, and "at most one" is none.
func (ph phrase) countEntries() {
	most := ph[0].spelled("at", "al", "au") && ph.at(1).spelled("most", "più", "massimo", "plus")
	if len(ph) < 3 || !most && !ph[0].spelled("more", "più", "plus", "más", "mais", "mehr") {
		return
	}
	ph[0].sense, ph[0].cue, ph[1].cue, ph[2].sense = 0, vocab.Padding, vocab.Padding, vocab.Conflict
	if most {
		ph[1].sense = vocab.None
	}
}
