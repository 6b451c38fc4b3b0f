package sentence

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// Handle reads the handle of a form: named, marked inside the form, or given by its production.
func (p *Passage) Handle(form []lr.Symbol) (r Reading) {
	defer p.reserveProse(&r)
	found := &answer.Handle{Start: -1}
	for _, s := range p.sentences() {
		senses := lex.Senses(s.text)
		if !p.Own && !senses.Has(vocab.Handle) || hasStep(s.text) && !senses.Has(vocab.Handle) && r.Value != nil {
			continue
		}
		h := p.handle(s, form)
		if h.Symbols == nil && h.Rule == nil {
			if senses.Has(vocab.None) && senses.Has(vocab.Handle) && r.Value == nil {
				r.Value = &answer.Handle{None: true, Start: -1}
				r.use(s)
			}
			continue
		}
		if found.Symbols != nil && !slices.Equal(found.Symbols, h.Symbols) {
			if senses.Has(vocab.Handle) || !senses.Has(vocab.Not) && len(words(s.text)) < 8 {
				r.doubt(answer.Rival, s)
			}
			continue
		}
		if senses.Has(vocab.Not) && h.Start < 0 {
			r.doubt(answer.Ambiguous, s)
		}
		if found.Symbols, found.Start = h.Symbols, max(found.Start, h.Start); h.Rule != nil {
			found.Rule = h.Rule
		}
		r.Value = found
		r.use(s)
		locate(found, form, s, &r)
		if p.namesOtherHead(s, found) {
			r.doubt(answer.Ambiguous, s)
		}
	}
	return r
}

// namesOtherHead reports whether a sentence ends by reducing the handle to a symbol that has no such production.
func (p *Passage) namesOtherHead(s sentence, h *answer.Handle) bool {
	fields := strings.Fields(strings.TrimRight(s.text, ".)"))
	if h.Rule != nil || len(fields) < 3 || !lex.Senses(s.text).Has(vocab.Reduce) {
		return false
	}
	head, ok := p.Lone(fields[len(fields)-1])
	var heads []lr.Symbol
	for _, production := range p.Grammar.Productions() {
		if slices.Equal(production.Body, h.Symbols) {
			heads = append(heads, production.Head)
		}
	}
	return ok && p.IsNonterminal(head) && heads != nil && !slices.Contains(heads, head)
}

// locate reads which of its places in the form a handle is said to have. What is nowhere in the form may have been misread.
func locate(h *answer.Handle, form []lr.Symbol, s sentence, r *Reading) {
	var places []int
	for at := 0; at+len(h.Symbols) <= len(form); at++ {
		if slices.Equal(form[at:at+len(h.Symbols)], h.Symbols) {
			places = append(places, at)
		}
	}
	if len(places) == 0 && (h.Rule == nil || h.Rule.Prod == answer.NoProduction) {
		r.reserve(s)
	}
	if len(places) < 2 || h.Start >= 0 || len(h.Symbols) == 0 {
		return
	}
	all := words(s.text)
	for i, w := range all {
		if n, ok := ordinals[strings.ToLower(w.text)]; ok && n < len(places) {
			h.Start = places[(n+len(places))%len(places)]
			r.reserve(s)
			return
		}
		if i+1 < len(all) && (strings.HasPrefix(w.text, "posi") && !lex.OneOf(all[i+1].text, "01") || w.sense.Has(vocab.Prefix)) {
			r.doubt(answer.Ambiguous, s)
			return
		}
	}
}

// ordinals count from 0, and backwards from -1.
var ordinals = map[string]int{
	"first": 0, "leftmost": 0, "primo": 0, "prima": 0, "second": 1, "secondo": 1, "seconda": 1, "third": 2, "terzo": 2,
	"last": -1, "ultimo": -1, "ultima": -1,
}

func (p *Passage) handle(s sentence, form []lr.Symbol) answer.Handle {
	h := answer.Handle{Start: -1}
	c := p.Read(s.text)
	skipLead(&c)
	for due := true; !c.Done(); {
		if inner := c; h.Symbols != nil && inner.Eat("(") && inner.StartsRule() {
			c = p.Read(strings.TrimSuffix(strings.TrimSuffix(inner.Rest(), "."), ")"))
		}
		if w, ok := c.Rule(); ok {
			if w.Pos = s.pos; h.Rule == nil && (h.Symbols == nil || slices.Equal(h.Symbols, w.Body)) {
				h.Rule, h.Symbols = &w.Rule, append([]lr.Symbol{}, w.Body...)
			}
			continue
		}
		ahead := c
		symbols, start, length := p.form(&ahead)
		switch empty := strings.Contains(c.Text[c.At:ahead.At], "ε"); {
		case start >= 0 && slices.Equal(symbols, form):
			h.Symbols, h.Start = append([]lr.Symbol{}, symbols[start:start+length]...), start
		case due && h.Symbols == nil && (len(symbols) > 0 || empty) && (ahead.Done() || ahead.Sees(".,;([") || len(symbols) > 1 || c.At > 0) && !derivesNext(ahead) && (!slices.Equal(symbols, form) || ahead.Done() && c.At > 0):
			h.Symbols = append([]lr.Symbol{}, symbols...)
		}
		if ahead.At > c.At {
			c, due = ahead, false
		} else {
			if due = c.EatOne(":="); !due {
				word := c.Skip()
				_, counts := ordinals[word]
				due = counts || vocab.Of(word).Has(vocab.Is|vocab.Handle)
			}
		}
	}
	return h
}

func derivesNext(c lex.Cursor) bool { return derives(&c) }
