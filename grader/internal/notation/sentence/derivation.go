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
		if remark := ahead; remark.EatOne("([") && (remark.StartsRule() || remark.Sees("0123456789") && len(remark.Symbols()) == 0 || p.isWord(remark.Letters())) {
			return symbols, start, length
		}
		if arrow := ahead; derives(&arrow) {
			return symbols, start, length
		}
		if little := ahead; len(symbols) > 0 && ahead.At > c.At && vocab.Of(little.Letters()).Has(vocab.And|vocab.Filler) && p.isWord(little.Letters()) {
			return symbols, start, length // "Abc e si riduce"
		}
		symbol, ok := ahead.Symbol()
		switch {
		case ok && symbol != lr.End:
			symbols = append(symbols, symbol)
		case ok, ahead.Epsilon(), ahead.EatOne(`"'`):
		case ahead.EatOne("⟦[<_(") && start < 0:
			start = len(symbols)
		case ahead.At > c.At && start >= 0 && strings.HasSuffix(ahead.Text[:ahead.At], "_"), ahead.EatOne("⟧]>"), start >= 0 && ahead.Eat(")"):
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
			if chained && !hasStep(after) && strings.TrimSpace(after) != p.Grammar.Name(p.Grammar.Start()) {
				continue // "Input: abc"
			}
			c = p.Read(after)
		} else if at := strings.Index(c.Rest(), " "+p.Grammar.Name(p.Grammar.Start())+" "); at > 0 && hasStep(c.Rest()[at:]) && !hasStep(c.Rest()[:at]) && !p.isForm(c.Rest()[:at]) {
			c = p.Read(c.Rest()[at:])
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
	if len(found.Forms) == 0 && p.restartsEachLine(found.Rules) {
		found.Forms = []answer.Form{{Pos: found.Rules[0].Pos, Symbols: []lr.Symbol{p.Grammar.Start()}}}
		for _, rule := range found.Rules {
			found.Forms = append(found.Forms, answer.Form{Pos: rule.Pos, Symbols: rule.Body})
		}
	}
	if len(found.Forms) > 1 {
		found.Rules = nil
	}
	if len(found.Forms) > 1 || len(found.Rules) > 0 {
		r.Value = found
	}
	return r
}

// restartsEachLine tells "S → aA", "S → ab", which are forms, from a list of productions.
func (p *Passage) restartsEachLine(rules []answer.Rule) bool {
	return len(rules) > 1 && slices.ContainsFunc(rules, func(rule answer.Rule) bool { return rule.Prod == answer.NoProduction }) &&
		!slices.ContainsFunc(rules, func(rule answer.Rule) bool {
			return rule.Head != p.Grammar.Start() || slices.Contains(rule.Body, answer.Foreign)
		})
}

func (p *Passage) isForm(text string) bool {
	_, ok := p.Split(text)
	return ok
}

// isWord reports whether some letters are prose, and not symbols.
func (p *Passage) isWord(letters string) bool { return len(letters) > 1 && !p.isForm(letters) }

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
	ended := c.Done() || c.Sees(".,;([/✓✔") || c.Space() > 1
	switch {
	case len(forms) == 0 || steps == 0 && !ended || !p.Own && steps == 0:
		if p.Own && hasStep(s.text) {
			r.doubt(answer.Unread, s)
		}
		return
	case !ended && !c.Keyword(vocab.By|vocab.On):
		r.doubt(answer.Unread, s)
	}
	if len(found.Forms) > 1 && len(forms) > 1 && slices.Equal(forms[0].Symbols, found.Forms[0].Symbols) {
		// The line begins at the start again: with one more step, or with another derivation.
		if forms = forms[1:]; len(forms) > 1 {
			r.doubt(answer.Rival, s)
			return
		}
	}
	for _, form := range forms {
		if n := len(found.Forms) - 1; n < 0 || !slices.Equal(found.Forms[n].Symbols, form.Symbols) {
			found.Forms = append(found.Forms, form)
		}
	}
	r.use(s)
}
