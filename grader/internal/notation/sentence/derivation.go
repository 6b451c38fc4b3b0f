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

// sumsUp reports whether a line only says where a derivation leads, as "S ⇒* ab" does, beside others that give its steps.
func (r *derivationReader) sumsUp(s span) bool {
	steps := func(text string) int { return strings.Count(text, "⇒") + strings.Count(text, "=>") }
	starred := !r.Names("*") && (strings.Contains(s.text, "⇒*") || strings.Contains(s.text, "=>*"))
	return starred && steps(s.text) == 1 && len(r.Lines) > 1
}

type derivationReader struct {
	*Passage
	answer.Derivation
	chained bool   // some line has a double arrow
	last    span   // the line of the last form
	end     int    // where that form ends
	listed  []span // the lines of productions
}

// Derivation reads a chain of sentential forms or, under the question's heading, a list of forms or of productions.
func (p *Passage) Derivation() answer.Value {
	lines := p.lines()
	r := derivationReader{Passage: p, chained: hasStep(p.text)}
	for _, s := range lines {
		if r.sumsUp(s) && p.Own {
			p.claim(s, ledger.Working)
		} else if p.Own || hasStep(s.text) {
			r.read(s)
		}
	}
	role := ledger.Answer
	switch start := []lr.Symbol{p.Grammar.Start()}; {
	case len(r.Forms) > 0 && len(r.Rules) == 1 && r.Rules[0].Head != answer.Foreign:
		// The first step was written with a production's arrow, on a line of its own.
		first := r.Rules[0]
		r.Forms = append([]answer.Form{{Pos: first.Pos, Symbols: []lr.Symbol{first.Head}}, {Pos: first.Pos, Symbols: first.Body}}, r.Forms...)
	case len(r.Forms) == 0 && r.restartsEachLine():
		r.Forms = []answer.Form{{Pos: r.Rules[0].Pos, Symbols: start}}
		for _, rule := range r.Rules {
			r.Forms = append(r.Forms, answer.Form{Pos: rule.Pos, Symbols: rule.Body})
		}
	case len(r.Forms) > 1:
		role = ledger.Working
	}
	for _, s := range r.listed {
		p.claim(s, role)
	}
	if len(r.Forms) > 1 {
		r.Rules = nil
		r.checkSequel()
	} else if len(r.Rules) == 0 {
		return nil
	}
	return &r.Derivation
}

// checkSequel makes a guess of a derivation that may go on in words, or in dots: "…, and so aab".
func (r *derivationReader) checkSequel() {
	rest := r.text[r.end:]
	if !r.Own {
		rest = r.text[r.end:r.last.end()]
	}
	for c := r.Read(rest[:min(len(rest), longestSentence)]); !c.Done(); {
		if _, isRule := c.Rule(); isRule {
			continue
		}
		start := c
		symbols, _, _ := r.form(&c)
		isWritten := func(form answer.Form) bool { return slices.Equal(form.Symbols, symbols) }
		further := len(symbols) > 1 && r.headsOf(symbols) == nil && !slices.ContainsFunc(r.Forms, isWritten)
		if further || start.Eat("...", "…") {
			r.guess(r.last)
			return
		}
		if c.At == start.At {
			c.Skip()
		}
	}
}

func (r *derivationReader) read(s span) {
	c := r.Read(s.text)
	skipLead(&c)
	rest, start := c.Rest(), r.Grammar.Name(r.Grammar.Start())
	isWords := func(text string) bool { return !r.isForm(text) && !hasStep(text) }
	label, after, _ := strings.Cut(rest, ":")
	parted := strings.HasPrefix(after, " ") || hasStep(after) && !r.Names(":")
	if parted && isWords(label) {
		given := r.chained || lex.Senses(label).Has(vocab.Input)
		stepless := !hasStep(after) && strings.Count(after, ">") < 2
		if given && stepless && strings.TrimSpace(after) != start {
			r.explain(s, ledger.Fragment) // "Input: abc"
			return
		}
		c.At = len(s.text) - len(after)
	} else if at := strings.Index(rest, " "+start+" "); at > 0 && hasStep(rest[at:]) && isWords(rest[:at]) {
		c.At = len(s.text) - len(rest) + at
	}
	rule := c
	w, isRule := rule.Rule()
	goesOn := !rule.Done() && !rule.Sees(",;(.|")
	if !isRule || hasStep(s.text) || goesOn {
		r.readForms(c, s)
		return
	}
	if !r.Own || r.chained || rule.Sees("|") {
		return // the grammar, or the production of a step
	}
	for ; isRule; w, isRule = rule.Rule() {
		w.Pos = s.Pos
		r.Rules = append(r.Rules, w.Rule)
		rule.EatAll(",;")
	}
	r.listed = append(r.listed, r.span(s.at, s.at+r.remarkEnd(rule)))
}

// restartsEachLine tells "S → aA", "S → ab", which are forms, from a list of productions.
func (r *derivationReader) restartsEachLine() bool {
	isForm := func(rule answer.Rule) bool { return rule.Prod == answer.NoProduction }
	isOther := func(rule answer.Rule) bool {
		return rule.Head != r.Grammar.Start() || slices.Contains(rule.Body, answer.Foreign)
	}
	return len(r.Rules) > 1 && slices.ContainsFunc(r.Rules, isForm) && !slices.ContainsFunc(r.Rules, isOther)
}

// remarkEnd gives the end of the line if what is left of it only comments on a step, and otherwise the cursor's place.
func (r *derivationReader) remarkEnd(c lex.Cursor) int {
	rest := c.Rest()
	if hasStep(rest) || lex.Senses(rest).Has(vocab.Or|vocab.Retract) {
		return c.At
	}
	return len(c.Text)
}

// readForms adds the forms of a line. A line that is prose adds nothing; one that is only partly forms is a doubt.
func (r *derivationReader) readForms(c lex.Cursor, s span) {
	var forms []answer.Form
	steps, lastStep := 0, strings.LastIndexAny(s.text, "⇒⇐=")
	for more := true; more; steps++ {
		symbols, _, _ := r.form(&c)
		empty := steps > 0 && c.Done() && strings.HasSuffix(s.text, "ε")
		if len(symbols) > 0 || empty {
			forms = append(forms, answer.Form{Pos: s.Pos, Symbols: symbols})
		}
		skipRemark(&c)
		equals := len(forms) > 0 && !r.Names("=")
		more = derives(&c) || equals && c.Eat("=")
		more = more || c.At < lastStep && c.EatOne(",;") // "S ⇒ aS; aS ⇒ ab"
	}
	chain, end := steps > 1, s.at+c.At
	ended := c.Done() || c.Sees(".,;([/✓✔") || c.Space() > 1
	listed := ended && r.Own // a form on a line of its own
	switch {
	case len(forms) == 0 && chain && c.Done():
		r.claim(s, ledger.Working) // an arrow between two lines
		return
	case len(forms) == 0 || !chain && !listed:
		if r.Own && hasStep(s.text) {
			r.doubt(answer.Unread, s)
		}
		return
	case !ended && !vocab.CueOf(firstWord(c.Rest())).Has(links) && !c.Keyword(vocab.By|vocab.On):
		r.doubt(answer.Unread, s)
	}
	r.claim(r.span(s.at, end), ledger.Answer)
	r.claim(r.span(s.at, s.at+r.remarkEnd(c)), ledger.Working)
	r.last, r.end = s, end
	r.add(forms, s)
}

func (r *derivationReader) add(forms []answer.Form, s span) {
	if len(r.Forms) > 1 && len(forms) > 1 && slices.Equal(forms[0].Symbols, r.Forms[0].Symbols) {
		// The line begins at the start again: with one more step, or with another derivation.
		if forms = forms[1:]; len(forms) > 1 {
			r.doubt(answer.Rival, s)
			return
		}
	}
	for _, form := range forms {
		if n := len(r.Forms) - 1; n < 0 || !slices.Equal(r.Forms[n].Symbols, form.Symbols) {
			r.Forms = append(r.Forms, form)
		}
	}
}
