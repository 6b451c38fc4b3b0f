package lex

import (
	"strings"

	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// wrappers are the pairs that set a symbol off from the text around it.
var wrappers = [][2]string{{"⟨", "⟩"}, {"<", ">"}, {"'", "'"}, {`"`, `"`}, {"`", "`"}, {"`", "'"}}

// splitSteps bounds the search for a way to split one word into symbols.
const splitSteps = 512

// Symbol reads a symbol of the grammar or an end marker. Inside a word it reads
// one only if the rest of the word is symbols too: "aABe" splits, "about" does not.
func (c *Cursor) Symbol() (lr.Symbol, bool) { return c.symbol(false) }

// StackSymbol reads a symbol that a state number may touch, as in "0a2B3".
func (c *Cursor) StackSymbol() (lr.Symbol, bool) { return c.symbol(true) }

func (c *Cursor) symbol(beforeDigits bool) (lr.Symbol, bool) {
	rest := c.Rest()
	if rest == "" {
		return 0, false
	}
	start := len(c.Text) - len(rest)
	if symbol, size := c.wrapped(rest); size > 0 {
		c.At = start + size
		return symbol, true
	}
	steps := splitSteps
	found, ok := c.longest(start, beforeDigits, &steps)
	if ok {
		c.At = start + len(found.text)
	}
	return found.symbol, ok
}

func (c *Cursor) wrapped(text string) (lr.Symbol, int) {
	if first := text[0]; !holds("<'\"`", first) && first != "⟨"[0] {
		return 0, 0
	}
	for _, pair := range wrappers {
		inner, ok := strings.CutPrefix(text, pair[0])
		if !ok || c.Names(pair[0]) {
			continue
		}
		name := strings.TrimLeft(inner, " ")
		if name == "" {
			return 0, 0
		}
		for _, s := range c.byFirst[name[0]] {
			if after, ok := strings.CutPrefix(name, s.text); ok {
				if after, ok = strings.CutPrefix(strings.TrimLeft(after, " "), pair[1]); ok {
					return s.symbol, len(text) - len(after)
				}
			}
		}
	}
	return 0, 0
}

// longest finds the longest spelling at a place after which the word ends or splits further.
func (c *Cursor) longest(at int, beforeDigits bool, steps *int) (spelling, bool) {
	for _, s := range c.byFirst[c.Text[at]] {
		if *steps--; *steps < 0 {
			break
		}
		if !begins(c.Text[at:], s.text) {
			continue
		}
		after := Cursor{Text: c.Text, At: at + len(s.text)}
		next := after.touching()
		if s.symbol == lr.End && isLetter(next) && c.opensName(after) {
			continue // the sign only opens a name, such as Bison's $default
		}
		ends := !endsInWord(s.text) || !continuesWord(next)
		if numbered := isDigit(next) || next == '_'; ends || beforeDigits && numbered {
			return s, true
		}
		if next == '_' && c.marksDot(after.At+1, steps) {
			return s, true
		}
		if _, ok := c.longest(after.At, beforeDigits, steps); ok {
			return s, true
		}
	}
	return spelling{}, false
}

// marksDot reports whether the underscore before a place is an item's dot: the word ends there, or goes on with symbols.
func (c *Cursor) marksDot(at int, steps *int) bool {
	after := Cursor{Text: c.Text, At: at}
	if next := after.touching(); !c.inBody || next == '{' || isDigit(next) {
		return false
	} else if !continuesWord(next) {
		return true
	}
	_, ok := c.longest(at, false, steps)
	return ok
}

func endsInWord(text string) bool {
	last := rune(text[len(text)-1])
	return continuesWord(last) || last >= 0x80 && strings.ContainsFunc(text, isLetter)
}

// Symbols reads as many symbols as there are, passing over any ε.
func (c *Cursor) Symbols() []lr.Symbol {
	var symbols []lr.Symbol
	for {
		if symbol, ok := c.Symbol(); ok {
			symbols = append(symbols, symbol)
		} else if !c.Epsilon() {
			return symbols
		}
	}
}

// SeesSymbol reports whether a symbol comes next, after any ε.
func (c *Cursor) SeesSymbol() bool {
	for ahead := *c; ; {
		if _, ok := ahead.Symbol(); ok || !ahead.Epsilon() {
			return ok
		}
	}
}

// WholeSymbol reads a symbol that is not the beginning of a longer word.
func (c *Cursor) WholeSymbol() (lr.Symbol, bool) {
	ahead := *c
	symbol, ok := ahead.Symbol()
	if !ok || endsInWord(c.Text[:ahead.At]) && !ahead.AtBoundary() {
		return 0, false
	}
	*c = ahead
	return symbol, true
}

// Epsilon reads the empty string. Try Symbol first, as a grammar may use the same spelling.
func (c *Cursor) Epsilon() bool {
	if c.Eat("ε", "λ", "Λ", "€", "ξ", "&", "@", "∧", "%empty", "''", `""`) {
		return true
	}
	ahead := *c
	if word := ahead.Word(); word == "e" || vocab.Of(word).Has(vocab.Epsilon) {
		*c = ahead
		return true
	}
	return false
}

// opensName reports whether a long word comes next that is neither symbols nor an action.
func (c *Cursor) opensName(at Cursor) bool {
	word := at.Letters()
	isName := len(word) > 4 && word == strings.ToLower(word)
	return isName && vocab.Of(word) == 0 && !c.Splits(word)
}
