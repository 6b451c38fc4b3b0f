package sentence

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// derives reads the arrow of a step, with its "rm", its star or its production's number.
func derives(c *lex.Cursor) bool {
	if numbered := *c; numbered.EatOne("=-") && (numbered.Eat("rm", "dx") || numbered.EatAll("(0123456789)")) && numbered.AnyArrow() { // "=2=>"
		*c = numbered
		return true
	}
	if !c.AnyArrow() && !c.Eat("⇐", "<==", "<=", "←", "<-", "⊢") {
		return false
	}
	c.EatAll("_^")
	for _, note := range []string{"rm", "dx", "{rm}", "(rm)", "[rm]", "r ", "R ", "d ", "D "} {
		if _, splits := c.Split(note); !splits && c.Eat(note) {
			break
		}
	}
	number := *c
	opened := number.EatAll("([{")
	if digits := number.Digits(); digits != "" && !c.Names(digits[:1]) && (!opened || number.EatOne(")]}")) {
		*c = number
	}
	return true
}

// form reads a sentential form. start is where its marked part begins, or -1, and length how long that is.
func (p *Passage) form(c *lex.Cursor) (symbols []lr.Symbol, start, length int) {
	start = -1
	for {
		ahead := *c
		if gap := ahead.Space(); gap > 2 && len(symbols) > 0 {
			return symbols, start, length
		}
		if remark := ahead; remark.EatOne("([") && (remark.StartsRule() || remark.Sees("0123456789") && len(remark.Symbols()) == 0 || len(remark.Letters()) > 4) {
			return symbols, start, length
		}
		if arrow := ahead; derives(&arrow) {
			return symbols, start, length
		}
		symbol, ok := ahead.Symbol()
		switch {
		case ok && symbol != lr.End:
			symbols = append(symbols, symbol)
		case ok, ahead.Epsilon(), ahead.EatOne(`"'`):
		case ahead.EatOne("⟦[<_") && start < 0:
			start = len(symbols)
		case ahead.At > c.At && start >= 0 && strings.HasSuffix(ahead.Text[:ahead.At], "_"), ahead.EatOne("⟧]>"):
			length = len(symbols) - max(start, 0)
		default:
			return symbols, start, length
		}
		*c = ahead
	}
}

// Derivation reads a chain of sentential forms or, under the question's heading, a list of forms or of productions.
func (p *Passage) Derivation() Reading {
	var r Reading
	found := &answer.Derivation{}
	chained := slices.ContainsFunc(p.Lines, func(line *layout.Line) bool { return hasStep(line.Text) })
	for _, s := range p.lines() {
		c := p.Read(s.text)
		skipLead(&c)
		if before, after, ok := strings.Cut(c.Rest(), ": "); ok && !p.isForm(before) && !hasStep(before) {
			c = p.Read(after)
		}
		rule := c
		w, isRule := rule.Rule()
		switch isRule = isRule && !hasStep(s.text) && (rule.Done() || rule.Sees(",;(.")); {
		case isRule && p.Own && !chained:
			for ; isRule; w, isRule = rule.Rule() {
				w.Pos = s.pos
				found.Rules = append(found.Rules, w.Rule)
				rule.EatAll(",;")
			}
			r.use(s)
		case !isRule && (hasStep(s.text) || p.Own):
			p.forms(&c, s, found, &r)
		}
	}
	if len(found.Forms) > 0 && len(found.Rules) == 1 && found.Rules[0].Head != answer.Foreign {
		// The first step was written with a production's arrow, on a line of its own.
		first := found.Rules[0]
		found.Forms = append([]answer.Form{{Pos: first.Pos, Symbols: []lr.Symbol{first.Head}}, {Pos: first.Pos, Symbols: first.Body}}, found.Forms...)
	}
	if len(found.Forms) > 1 {
		found.Rules = nil
	}
	if len(found.Forms) > 1 || len(found.Rules) > 0 {
		r.Value = found
	}
	return r
}

func (p *Passage) isForm(text string) bool {
	_, ok := p.Split(text)
	return ok
}

func hasStep(text string) bool {
	return strings.ContainsAny(text, "⇒⇐") || strings.Contains(text, "=>") || strings.Contains(text, "<=")
}

// forms adds the forms of a line. A line that is prose adds nothing; one that is only partly forms is a doubt.
func (p *Passage) forms(c *lex.Cursor, s sentence, found *answer.Derivation, r *Reading) {
	var forms []answer.Form
	steps := 0
	for {
		symbols, _, _ := p.form(c)
		if len(symbols) > 0 || steps > 0 && c.Done() && strings.HasSuffix(s.text, "ε") {
			forms = append(forms, answer.Form{Pos: s.pos, Symbols: symbols})
		}
		if remark := *c; remark.EatOne("([") {
			remark.Digits()
			remark.Rule()
			if remark.EatOne(")]") {
				*c = remark
			}
		}
		if !derives(c) {
			break
		}
		steps++
	}
	ended := c.Done() || c.Sees(".,;([/") || c.Space() > 1
	switch {
	case len(forms) == 0 || steps == 0 && !ended || !p.Own && steps == 0:
		if p.Own && hasStep(s.text) {
			r.doubt(answer.Unread, s)
		}
		return
	case !ended && !c.Keyword(vocab.By|vocab.On):
		r.doubt(answer.Unread, s)
	}
	for _, form := range forms {
		if n := len(found.Forms) - 1; n < 0 || !slices.Equal(found.Forms[n].Symbols, form.Symbols) {
			found.Forms = append(found.Forms, form)
		}
	}
	r.use(s)
}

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
	}
	return r
}

func (p *Passage) handle(s sentence, form []lr.Symbol) answer.Handle {
	h := answer.Handle{Start: -1}
	c := p.Read(s.text)
	skipLead(&c)
	for due := true; !c.Done(); {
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
			due = c.EatOne(":=") || vocab.Of(c.Skip()).Has(vocab.Is|vocab.Handle)
		}
	}
	return h
}

func derivesNext(c lex.Cursor) bool { return derives(&c) }
