package sentence

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

type handleReader struct {
	*Passage
	form   []lr.Symbol
	found  answer.Handle
	called bool // what was found was called the handle
}

// Handle reads the handle of a form: named, marked inside the form, or given by its production.
func (p *Passage) Handle(form []lr.Symbol) answer.Value {
	r := handleReader{Passage: p, form: form, found: answer.Handle{Start: -1}}
	found := &r.found
	sentences := p.sentences()
	announced := mayName(p.text, vocab.Handle)
	var told []span
	for _, s := range sentences {
		named := mayName(s.text, vocab.Handle)
		working := hasStep(s.text) && (found.Symbols != nil || announced)
		if !named && (!p.Own || working) {
			p.explain(s, ledger.Forms)
			continue
		}
		p.readParts(s, p.words(s), ledger.Handle, cutsHandle, func(pt part) { r.read(s, pt) })
		if found.Symbols != nil {
			told = append(told, s)
		}
	}
	if found.Symbols == nil && !found.None {
		return nil
	}
	p.locate(found, form, told)
	return found
}

// cutsHandle parts the handle from what it is not, and from what leads up to it.
func cutsHandle(_ part, joint word, after phrase) bool {
	return joint.sign(",") && (after.at(0).denies() || after.callsHandle())
}

// callsHandle reports whether the words open with "the handle is" or "handle:".
func (ph phrase) callsHandle() bool {
	at := ph.find(vocab.Handle)
	equates := ph.at(at+1).cues(vocab.Copula) || ph.at(at+1).sign(":=")
	return at >= 0 && ph[:at].allSmall() && equates
}

func (r *handleReader) read(s span, pt part) {
	p, form, found := r.Passage, r.form, &r.found
	text, named := p.textOf(pt.phrase), pt.has(vocab.Handle)
	h, hedged := p.handle(text, s, form)
	known := found.Symbols != nil
	differs := !slices.Equal(found.Symbols, h.Symbols)
	reason := pt.explains() && !named && differs
	working := !named && hasStep(text) && mayName(s.text, vocab.Handle)
	overrules := !r.called && pt.callsHandle() && !hedged
	switch {
	case pt.cue(vocab.Unreal|vocab.If) && known, pt.isTask(), s.Heading, working:
		return
	case h.Symbols == nil:
		none := pt.deniesA(vocab.Handle) || p.Own && pt.isNone()
		if none && !known && !pt.explains() {
			found.None = true
			p.take(pt.phrase)
		}
		return
	case pt.cue(vocab.Negation) && h.Start < 0, reason:
		return // what is not the handle, or why
	case known && differs && overrules:
		*found = h // the other was only on the way to it
		p.guess(s)
	case known && differs:
		if named || len(pt.phrase) < 8 {
			p.doubt(answer.Rival, s)
		}
		return
	case hedged || found.None:
		p.doubt(answer.Ambiguous, s)
	case !known && !named && pt.count(word.isProse) > 2:
		p.guess(s)
	}
	if found.Symbols, found.Start = h.Symbols, max(found.Start, h.Start); h.Rule != nil {
		found.Rule = h.Rule
	}
	r.called = r.called || named
	p.take(pt.phrase)
	if found.Symbols != nil && len(placesIn(form, found.Symbols)) == 0 && p.headsOf(found.Symbols) == nil {
		p.guess(s) // what is nowhere in the form may have been misread
	}
	if p.namesOtherHead(text, found) {
		p.doubt(answer.Ambiguous, s)
	}
}

// namesOtherHead reports whether a sentence ends by reducing the handle to a symbol that has no such production.
func (p *Passage) namesOtherHead(text string, h *answer.Handle) bool {
	fields := strings.Fields(strings.TrimRight(text, ".)"))
	if h.Rule != nil || len(fields) < 3 || !lex.Senses(text).Has(vocab.Reduce) {
		return false
	}
	head, ok := p.Lone(fields[len(fields)-1])
	heads := p.headsOf(h.Symbols)
	other := heads != nil && !slices.Contains(heads, head)
	return ok && p.IsNonterminal(head) && other
}

func (p *Passage) headsOf(body []lr.Symbol) (heads []lr.Symbol) {
	for _, production := range p.Grammar.Productions() {
		if slices.Equal(production.Body, body) {
			heads = append(heads, production.Head)
		}
	}
	return heads
}

// goesOn reports whether what seemed the handle is no right side, but the beginning of one that ends with more symbols.
func (p *Passage) goesOn(handle, more []lr.Symbol) bool {
	return handle != nil && p.headsOf(handle) == nil && p.headsOf(slices.Concat(handle, more)) != nil
}

// isArticle reports whether what seem some symbols are the "a" of "a substring" or the "La" of "La maniglia".
func isArticle(c, after lex.Cursor, symbols int) bool {
	text, noun := firstWord(c.Rest()), newWord(firstWord(after.Rest()))
	indefinite := symbols == 1 && vocab.CueOf(text).Has(vocab.Indefinite)
	definite := vocab.CueOf(text).Has(vocab.Definite) && !c.Names(text)
	isNoun := len(noun.text) > 3 && noun.cue&^vocab.Stretch == 0
	return (indefinite || definite) && isNoun
}

// withoutPunctuation takes off the comma of "a, by the rule", where the comma is a terminal too.
func (p *Passage) withoutPunctuation(symbols []lr.Symbol, text string) []lr.Symbol {
	n := len(symbols) - 1
	if n < 1 || !lex.OneOf(p.Grammar.Name(symbols[n]), ",;:.") || p.headsOf(symbols) != nil {
		return symbols
	}
	if spaced := strings.HasSuffix(strings.TrimSpace(text), " "+p.Grammar.Name(symbols[n])); spaced && p.headsOf(symbols[:n]) == nil {
		return symbols
	}
	return symbols[:n]
}

// handle reads a handle from a text, and reports whether it offers a second one.
func (p *Passage) handle(text string, s span, form []lr.Symbol) (h answer.Handle, hedged bool) {
	h.Start = -1
	offered := false    // an "and" or an "or" has come since the handle
	determined := false // an article or an ordinal has just come, so that an "a" is none
	for c, due := p.Read(text), true; !c.Done(); {
		if inner := c; h.Symbols != nil && inner.Eat("(") && inner.StartsRule() {
			c = p.Read(strings.TrimSuffix(strings.TrimSuffix(inner.Rest(), "."), ")"))
		}
		if w, ok := c.Rule(); ok {
			hedged = hedged || offered && !slices.Equal(h.Symbols, w.Body)
			if w.Pos = s.Pos; h.Rule == nil && (h.Symbols == nil || slices.Equal(h.Symbols, w.Body)) {
				h.Rule, h.Symbols = &w.Rule, append([]lr.Symbol{}, w.Body...)
			}
			continue
		}
		ahead := c
		symbols, start, length := p.form(&ahead)
		symbols = p.withoutPunctuation(symbols, c.Text[:ahead.At])
		written := len(symbols) > 0 || strings.Contains(c.Text[c.At:ahead.At], "ε")
		article := !determined && len(symbols) > 0 && isArticle(c, ahead, len(symbols))
		restated := slices.Equal(symbols, form) && (strings.Trim(ahead.Rest(), ".") != "" || c.At == 0)
		switch {
		case start >= 0 && slices.Equal(symbols, form):
			h.Symbols, h.Start = append([]lr.Symbol{}, symbols[start:start+length]...), start
		case !written, restated, derivesNext(ahead), article:
		case due && h.Symbols == nil:
			h.Symbols = append([]lr.Symbol{}, symbols...)
		default:
			rival := offered && p.headsOf(symbols) != nil
			hedged = hedged || rival || p.goesOn(h.Symbols, symbols)
		}
		switch {
		case ahead.At > c.At:
			c, due = ahead, false
		case c.EatOne(":="):
			due = true
		default:
			before := newWord(skipToken(&c))
			offered = before.is(vocab.And|vocab.Or) || offered && !before.is(vocab.Reduce)
			offered = offered && h.Symbols != nil
			_, counts := vocab.Ordinal(before.text)
			determined = counts || before.cues(vocab.Definite)
			waits := due && c.At > len(before.text) && before.cues(vocab.Definite|vocab.Stretch) // "is the substring"
			introduces := before.is(vocab.Is|vocab.Handle) || before.cues(vocab.Copula)
			due = counts || waits || introduces
		}
	}
	return h, hedged
}
