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

// A witnessReader gathers the trees and derivations of a passage.
type witnessReader struct {
	*Passage
	found   answer.Ambiguity
	doubled bool // steps are written with double arrows, so that a single one is a production's
	columns int  // how many derivations stand side by side
}

// Ambiguity reads any number of trees in brackets, and of derivations one after the other or side by side.
func (p *Passage) Ambiguity() answer.Value {
	lines := p.lines()
	r := witnessReader{Passage: p, doubled: slices.ContainsFunc(lines, func(s span) bool { return hasStep(s.text) })}
	for i := 0; i < len(lines); {
		taken := r.trees(lines[i:])
		if taken == 0 && r.chains(lines[i]) {
			taken = 1
		}
		for _, s := range lines[i : i+taken] {
			p.claim(s, ledger.Answer)
		}
		i += max(taken, 1)
	}
	// A lone production among longer chains is the grammar, restated.
	isRule := func(d answer.Derivation) bool {
		return len(d.Forms) < 2 || len(d.Forms) == 2 && !r.doubled
	}
	if r.found.Derivations = slices.DeleteFunc(r.found.Derivations, isRule); len(r.found.Trees)+len(r.found.Derivations) > 0 {
		return &r.found
	}
	if !p.Own {
		p.Doubts = nil
	}
	return nil
}

// trees reads those that begin on the first line, and gives the number of lines that they take.
func (r *witnessReader) trees(lines []span) int {
	const mostLines = 80
	s, taken := lines[0], 0
	if hasStep(s.text) {
		return 0
	}
	var around, after string
	for c := r.Read(s.text); !c.Done(); {
		reader, ok := treeAt(c)
		if !ok {
			start := c.At
			c.Skip()
			around += " " + c.Text[start:c.At]
			continue
		}
		for taken = max(taken, 1); strings.Count(reader.Text, reader.opener) > strings.Count(reader.Text, reader.closer) && taken < min(len(lines), mostLines); taken++ {
			reader.Text += " " + lines[taken].text
		}
		nodes, ok := reader.nodes(s.Pos, 0)
		if !ok || len(nodes) != 1 {
			r.doubt(answer.Unread, s)
			return taken
		}
		r.found.Trees, c = append(r.found.Trees, nodes[0]), reader.Cursor
		after = c.Rest()
	}
	if len(r.found.Trees) == 1 && hasWord(after) {
		r.guess(s) // "and its mirror image"
	}
	if taken > 0 {
		r.weigh(around, s)
	}
	return taken
}

// weigh doubts the rest of a line that was read, if it is more than a title or a remark.
func (r *witnessReader) weigh(rest string, s span) {
	switch {
	case hasStep(rest) || strings.ContainsAny(rest, "[]") || lex.Senses(rest).Has(vocab.Retract):
		r.doubt(answer.Unread, s)
	case r.Names("[") && len(r.found.Trees) > 0 || Chatty(rest):
		r.guess(s)
	}
}

// chains reads the steps of a line, and reports whether it has any.
func (r *witnessReader) chains(s span) bool {
	isRules := strings.Contains(s.text, "|") && !r.Names("|") && !r.doubled
	isStep := hasStep(s.text) || s.text == r.Grammar.Name(r.Grammar.Start())
	if isRules || r.doubled && !isStep {
		return false
	}
	text := strings.NewReplacer("⇒* ", "⇒ ", "=>* ", "=> ", "⇒^* ", "⇒ ", "⇒+ ", "⇒ ", "=>+ ", "=> ").Replace(s.text)
	if parts := r.sideBySide(text, s); parts != nil {
		for column, part := range parts {
			r.chain(part, s, len(r.found.Derivations)-r.columns+column)
		}
		return true
	}
	return r.chain(text, s, len(r.found.Derivations)-1)
}

// sideBySide cuts a line into the columns of several derivations. The line on which they start opens one for each.
func (r *witnessReader) sideBySide(text string, s span) []string {
	parts := slices.DeleteFunc(strings.Split(strings.NewReplacer("\t", "   ", " | ", "   ").Replace(text), "   "), func(part string) bool { return strings.TrimSpace(part) == "" })
	starts, goOn := 0, 0
	for _, part := range parts {
		c := r.Read(part)
		if derives(&c) && !c.Done() {
			goOn++
		} else if skipLead(&c); r.startsChain(c) {
			starts++
		}
	}
	switch {
	case len(parts) > 1 && starts == len(parts):
		r.columns, r.found.Derivations = starts, append(r.found.Derivations, make([]answer.Derivation, starts)...)
	case r.columns > 1 && goOn == r.columns && goOn == len(parts):
	default:
		if r.columns > 1 && goOn > 0 {
			r.guess(s)
		}
		r.columns = 0
		return nil
	}
	return parts
}

func (r *witnessReader) startsChain(c lex.Cursor) bool {
	symbol, ok := c.WholeSymbol()
	isStart := symbol == r.Grammar.Start() || symbol == r.Grammar.AddedStart()
	return ok && isStart && derives(&c)
}

// chain adds the forms of a text to a derivation, or to new ones where they start again.
func (r *witnessReader) chain(text string, s span, current int) bool {
	c, around := r.Read(text), ""
	if !r.opensWithForm(c) {
		skipLead(&c)
	}
	read := false
	for opening := true; !c.Done(); opening = false {
		if !r.startsChain(c) && (!opening || !r.opensWithForm(c)) {
			start := c.At
			c.Skip()
			around += c.Text[start:c.At]
			continue
		}
		goesOn := derives(&c)
		forms := r.links(&c, s)
		if current < 0 || !goesOn && !r.continues(r.found.Derivations[current], &forms) {
			current, r.found.Derivations = len(r.found.Derivations), append(r.found.Derivations, answer.Derivation{})
		}
		d := &r.found.Derivations[current]
		d.Forms, read = append(d.Forms, forms...), true
		rest := c
		isClosed := rest.Done() || rest.Sees(".,;:([/✓✔") || rest.Space() > 1
		if !isClosed && !r.isWord(rest.Letters()) {
			r.doubt(answer.Unread, s)
		}
	}
	if read {
		r.weigh(around, s)
	} else if hasStep(text) && r.Own {
		r.guess(s)
	}
	return read
}

// opensWithForm reports whether a text begins with an arrow, or with a form that an arrow follows, or is the start symbol alone.
func (r *witnessReader) opensWithForm(c lex.Cursor) bool {
	symbols, _, _ := r.form(&c)
	return derives(&c) || c.Done() && slices.Equal(symbols, []lr.Symbol{r.Grammar.Start()})
}

// links reads forms for as long as arrows join them.
func (r *witnessReader) links(c *lex.Cursor, s span) []answer.Form {
	var forms []answer.Form
	for {
		start := c.At
		if symbols, _, _ := r.form(c); c.At > start {
			forms = append(forms, answer.Form{Pos: s.Pos, Symbols: symbols})
		}
		skipRemark(c)
		if !derives(c) {
			return forms
		}
	}
}

// continues reports whether some forms go on with a derivation, and takes off a first one that only
// repeats: its last form or, with one step to a line, the start symbol.
func (r *witnessReader) continues(d answer.Derivation, forms *[]answer.Form) bool {
	if len(d.Forms) == 0 || len(*forms) == 0 {
		return true
	}
	last, first := d.Forms[len(d.Forms)-1].Symbols, (*forms)[0].Symbols
	isOpen := slices.ContainsFunc(last, r.IsNonterminal)
	isBody := func(p lr.Production) bool { return p.Head == first[0] && slices.Equal(p.Body, (*forms)[1].Symbols) }
	isOneStep := len(*forms) == 2 && len(first) == 1
	restates := isOneStep && isOpen && !slices.ContainsFunc(r.Grammar.Productions(), isBody)
	if !restates && (!isOpen || !slices.Equal(first, last)) {
		return false
	}
	*forms = (*forms)[1:]
	return true
}
