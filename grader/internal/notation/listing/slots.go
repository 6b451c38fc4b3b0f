package listing

import (
	"slices"

	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// usualSigns are those that notations use so freely that they are a symbol only where others are.
const usualSigns = openers + closers + Quotes + `,.;:-=/|\_#!?&~^@%↓§□`

// reach is how many tokens from a sign its statement is looked at.
const reach = 32

// A side is what a token has next to it, on the left or on the right.
type side struct {
	right, spaced, opens bool
	kind                 Kind
	text                 string
}

// ofNonterminal is the text of a side that has any nonterminal.
const ofNonterminal = "nonterminal"

// Evidence is what the tokens beside the same neighbour say of one of them.
type evidence int

const (
	rare   evidence = iota
	fixed           // it is there time after time, and no symbol ever is
	varied          // some other symbol is there too
)

// A census counts the tokens at each side.
type census struct {
	*Text
	symbols map[side][]string
	counts  map[placement]int
	often   int // as many as there must be statements
}

type placement struct {
	side
	token string
}

// Readings gives the ways to tell symbols from decoration, as far as they differ. In the first, every letter
// that can be a symbol is one, and a sign only if it stands as they do. In the second, a sign that stands partly so is one too.
func (t *Text) Readings() []*Text {
	plain := t.withSymbols(false)
	all := []*Text{plain}
	if liberal := plain.census().withLikelySigns(); liberal != nil {
		all = append(all, liberal)
	}
	return all
}

// WithoutConstants gives the reading in which a letter that stands where no other symbol does is decoration, or nil if there is none.
func (t *Text) WithoutConstants() *Text {
	if strict := t.withSymbols(true); strict.hasConstants {
		return strict
	}
	return nil
}

func (t *Text) clone() *Text {
	other := *t
	other.Tokens = slices.Clone(t.Tokens)
	return &other
}

func (t *Text) withSymbols(dropsConstants bool) *Text {
	t = t.clone()
	for i := range t.Tokens {
		token := &t.Tokens[i]
		if t.maySpell(i) && (!isUsualSign(token) || t.standsAlone(i)) {
			token.Kind = Symbol
		}
	}
	t.census().dropConstants(dropsConstants)
	const rounds = 3 // a sign may be known only by the one beside it
	for range rounds {
		if !t.census().addSigns() {
			break
		}
	}
	t.balance()
	c := t.census()
	for i := range t.Tokens {
		token := &t.Tokens[i]
		if token.Kind == Symbol || token.Kind == Break {
			continue
		}
		token.InSlot = min(c.evidence(i, false), c.evidence(i, true)) == varied
		if token.Kind == Sign && t.maySpell(i) && !c.isExplained(i) {
			t.Unsure = token
		}
	}
	return t
}

func isUsualSign(token *Token) bool {
	return token.Kind == Number || token.Kind == Arrow || lex.OneOf(token.Text, usualSigns)
}

// maySpell reports whether a token is spelled as a symbol is, and is not the sign of "+3" or of "$A".
func (t *Text) maySpell(i int) bool {
	token := &t.Tokens[i]
	if !token.SpellsSymbol || t.Tokens[i+1].Spaced {
		return token.SpellsSymbol
	}
	next := &t.Tokens[i+1]
	isSigil := token.Is("$") && next.SpellsSymbol && t.IsNonterminal(next.Symbol)
	isSign := token.Is("+-#") && next.Kind == Number
	return !isSigil && !isSign
}

// standsAlone reports whether a token is all that a pair of quotes, brackets or tags holds, or a whole element of a list.
func (t *Text) standsAlone(i int) bool {
	left, token, right := t.before(i), &t.Tokens[i], &t.Tokens[i+1]
	startsList := right.Is(",") && !token.Is(closers[1:])
	switch {
	case token.Kind == Number:
		return false
	case left.opens:
		return right.Text == left.Text || startsList && token.Text != ")"
	case left.Is("{[") && right.Is("}]"), left.Is(">") && right.Is("<"):
		return true
	case left.Is(","):
		return right.Is(",]}") || right.Kind == Break
	case left.Is(":="):
		return startsList && token.Spaced
	}
	return startsList && (left.Is("[{") || left.Kind == Break)
}

func (t *Text) before(i int) *Token {
	if i == 0 {
		return &t.Tokens[len(t.Tokens)-1] // the end of a line
	}
	return &t.Tokens[i-1]
}

func (t *Text) sideOf(i int, right bool) side {
	neighbour, spaced := t.before(i), t.Tokens[i].Spaced
	if right {
		neighbour, spaced = &t.Tokens[i+1], t.Tokens[i+1].Spaced
	}
	s := side{right: right, spaced: spaced, opens: neighbour.opens, kind: neighbour.Kind}
	switch neighbour.Kind {
	case Sign, Word:
		s.text = neighbour.Text
	case Epsilon:
		s.kind = Symbol
	case Symbol:
		if t.IsNonterminal(neighbour.Symbol) {
			s.text = ofNonterminal
		}
	}
	return s
}

func (t *Text) census() *census {
	c := &census{Text: t, symbols: map[side][]string{}, counts: map[placement]int{}}
	var nonterminals lr.Set
	for i := range c.Tokens {
		token := &c.Tokens[i]
		if !token.SpellsSymbol && token.Kind != Epsilon {
			continue
		}
		if token.Kind == Symbol && t.IsNonterminal(token.Symbol) {
			nonterminals.Add(token.Symbol)
		}
		for _, s := range [...]side{c.sideOf(i, false), c.sideOf(i, true)} {
			c.counts[placement{s, token.Text}]++
			if isSymbol := token.Kind == Symbol || token.Kind == Epsilon; isSymbol && !slices.Contains(c.symbols[s], token.Text) {
				c.symbols[s] = append(c.symbols[s], token.Text)
			}
		}
	}
	c.often = max(nonterminals.Len(), 2)
	return c
}

func (c *census) evidence(i int, right bool) evidence {
	s, text := c.sideOf(i, right), c.Tokens[i].Text
	switch {
	case slices.ContainsFunc(c.symbols[s], func(symbol string) bool { return symbol != text || c.Tokens[i].Kind != Symbol }):
		return varied
	case c.counts[placement{s, text}] >= c.often:
		return fixed
	}
	return rare
}

// dropConstants takes for decoration the letters that stand where no other symbol does: all, or those that name a function, as in "c(a, b)".
func (c *census) dropConstants(all bool) {
	var found []*Token
	for i := range c.Tokens {
		token := &c.Tokens[i]
		if token.Kind != Symbol || token.Symbol == lr.End || c.standsAlone(i) {
			continue
		}
		isCall := c.Tokens[i+1].Text == "(" && !c.Tokens[i+1].Spaced && c.evidence(i, true) == fixed
		if (all || isCall) && max(c.evidence(i, false), c.evidence(i, true)) == fixed {
			found = append(found, token)
			if c.hasConstants = c.hasConstants || !isCall; !isCall && !c.IsNonterminal(token.Symbol) {
				c.Unsure = token
			}
		}
	}
	for _, token := range found {
		token.Kind = Word
	}
}

// signs gives the places of the signs that pass a test, and are not yet symbols.
func (c *census) signs(test func(at int) bool) (found []int) {
	for i := range c.Tokens {
		token := &c.Tokens[i]
		if isOpen := token.Kind != Symbol && c.maySpell(i); isOpen && isUsualSign(token) && test(i) {
			found = append(found, i)
		}
	}
	return found
}

// isAlone reports whether a sign stands among words alone, where no symbol is seen, as in "let goto = function".
func (c *census) isAlone(i int) bool {
	isField := func(token *Token) bool { return token.Kind == Symbol || token.Kind == Number }
	for _, step := range [...]int{-1, 1} {
		for at := i + step; at >= max(i-reach, 0) && at < i+reach && c.Tokens[at].Kind != Break; at += step {
			if isField(&c.Tokens[at]) {
				return false
			}
		}
	}
	return max(c.evidence(i, false), c.evidence(i, true)) != varied
}

// endsClause reports whether a sign that could link two things has no symbol or number after it in its clause.
func (t *Text) endsClause(i int) bool {
	if t.Tokens[i].IsPunctuation() || t.Tokens[i].Symbol == lr.End {
		return false
	}
	for _, token := range t.Tokens[i+1 : min(i+reach, len(t.Tokens))] {
		isFact := token.Kind > Word && token.Kind != Break
		isField := isFact || token.Sense.Has(vocab.Accept) || token.Is("∅{[")
		if isField || token.Kind == Break || token.Is(";") {
			return !isField
		}
	}
	return true
}

// addSigns takes for symbols the signs that stand as others do, and reports whether there was one.
func (c *census) addSigns() bool {
	fits := func(i int, right bool) bool {
		e := c.evidence(i, right)
		return e == varied || e == rare && c.sideOf(i, right).spaced
	}
	found := c.signs(func(i int) bool { return fits(i, false) && fits(i, true) && !c.isAlone(i) })
	for _, i := range found {
		c.Tokens[i].Kind = Symbol
	}
	return found != nil
}

// withLikelySigns gives the text with the signs for symbols that stand as one does on one side, and free on the other, or nil.
// The sign that follows a nonterminal is left to link it to the rest.
func (c *census) withLikelySigns() *Text {
	found := c.signs(func(i int) bool {
		left, right := c.sideOf(i, false), c.sideOf(i, true)
		if isLink := left.text == ofNonterminal || lex.OneOf(left.text, closers); isLink || c.Tokens[i].Symbol == lr.End {
			return false
		}
		isLast := c.endsClause(i) && !c.isAlone(i)
		fitsLeft := c.evidence(i, false) == varied && right.spaced
		fitsRight := c.evidence(i, true) == varied && left.spaced
		return isLast || fitsLeft || fitsRight
	})
	if found == nil {
		return nil
	}
	liberal := c.clone()
	for _, i := range found {
		liberal.Tokens[i].Kind = Symbol
	}
	return liberal
}

// balance takes for symbols the round brackets that stand free and have no partner. Any other without one is in doubt.
func (t *Text) balance() {
	var open, single []int
	for i := range t.Tokens {
		switch token := &t.Tokens[i]; {
		case !token.SpellsSymbol:
		case token.Is("("):
			open = append(open, i)
		case token.Is(")") && len(open) > 0:
			open = open[:len(open)-1]
		case token.Is(")") && (t.before(i).Kind != Number || token.Spaced):
			single = append(single, i)
		}
	}
	for _, i := range append(open, single...) {
		if token := &t.Tokens[i]; t.StandsFree(i) {
			token.Kind = Symbol
		} else {
			t.Unsure = token
		}
	}
}

// isExplained reports whether it is plain that a sign is decoration.
func (c *census) isExplained(i int) bool {
	token := &c.Tokens[i]
	isFixed := c.evidence(i, false) == fixed || c.evidence(i, true) == fixed
	isRegular := isFixed || token.Is("()[]{}") || token.Symbol == lr.End
	return isRegular && !c.endsClause(i) || c.isAlone(i)
}

// StandsFree reports whether a token has space on both sides.
func (t *Text) StandsFree(i int) bool { return t.Tokens[i].Spaced && t.Tokens[i+1].Spaced }
