package tables

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A lookup is the "M[A, a] =" of an entry of an LL(1) table that is written on its own.
type lookup struct {
	head      lr.Symbol
	terminals []lr.Symbol
	from, to  int
}

// list adds the entries of a line, such as M[A, a] = M[A, b] = A → α, and reports whether it has any.
func (p *Predictions) list(page *ink.Page, i int) bool {
	line := &page.Lines[i]
	lookups, valued := lookupsIn(page.Read(line.Text)), 0
	for n, l := range lookups {
		end := len(line.Text)
		if n+1 < len(lookups) {
			end = lookups[n+1].from
		}
		c := page.Read(line.Text[:end])
		if c.At = l.to; c.Done() {
			continue
		}
		braced := !page.Names("{") && c.Eat("{")
		actions := predicted(&c, l.head)
		isRead := c.Done() || len(actions) > 0
		if !isRead || braced && !c.Eat("}") {
			p.Doubt(answer.Unread, line.Pos, line.Text)
		}
		p.Claim(i, lookups[valued].from, c.At)
		for ; valued <= n; valued++ {
			for _, terminal := range lookups[valued].terminals {
				p.enter(lookups[valued].head, line.Pos, terminal, actions)
			}
		}
	}
	return valued > 0
}

// lookupsIn finds each "M[A, a] =" or, in a line that opens with the nonterminal, each "on a:" before one of its productions.
func lookupsIn(c lex.Cursor) (lookups []lookup) {
	row := c
	head, isRow := predictionHead(&row)
	if isRow {
		c = row
	} else if !strings.ContainsAny(c.Text, "([") {
		return nil
	}
	for c.Space(); !c.Done(); c.Space() {
		l, ok := bracketedLookup(c)
		opensClause := c.At <= row.At+1 || lex.OneOf(c.Text[c.At-2:c.At-1], ",;")
		if !ok && isRow && opensClause {
			if l, ok = lookupInRow(c, head); lookups == nil {
				l.from = 0
			}
		}
		if ok {
			lookups, c.At = append(lookups, l), l.to
		} else if c.Skip(); isRow && lookups == nil && c.At > row.At+2 {
			return nil
		}
	}
	return lookups
}

// predictionHead reads the nonterminal that opens a row: "A:", "- A on" or "Row A:".
func predictionHead(c *lex.Cursor) (lr.Symbol, bool) {
	c.Eat("- ", "* ", "• ")
	if word := *c; len(word.Letters()) > 2 {
		c.Keyword(vocab.State)
	}
	head, _ := c.WholeSymbol()
	return head, c.IsNonterminal(head) && (c.EatOne(":,") || c.Keyword(vocab.On))
}

func bracketedLookup(c lex.Cursor) (l lookup, ok bool) {
	l.from = c.At
	if c.Word(); !c.Sees("([") {
		return l, false
	}
	closer := closerOf(c.Rune())
	if l.head, ok = c.WholeSymbol(); !ok || !c.IsNonterminal(l.head) || !c.Eat(",", "][") {
		return l, false
	}
	l.terminals = symbolsBefore(&c, closer)
	ok = c.AnyArrow() || c.EatOne("=:")
	l.to = c.At
	return l, ok && areTerminals(c.Lexicon, l.terminals)
}

func lookupInRow(c lex.Cursor, head lr.Symbol) (l lookup, ok bool) {
	l.head, l.from = head, c.At
	skipOn(&c)
	l.terminals = symbolList(&c)
	_ = c.AnyArrow() || c.EatOne("=:")
	l.to = c.At
	skipVerb(&c)
	w, ok := c.Rule()
	return l, ok && !w.Dotted && areTerminals(c.Lexicon, l.terminals)
}

func areTerminals(lexicon *lex.Lexicon, symbols []lr.Symbol) bool {
	return len(symbols) > 0 && !slices.ContainsFunc(symbols, lexicon.IsNonterminal)
}
