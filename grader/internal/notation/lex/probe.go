package lex

import (
	"strings"
	"unicode/utf8"

	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// HeadsState reports whether text opens with the heading of a state.
func (x *Lexicon) HeadsState(text string) bool {
	c := x.Read(text)
	if boxed := c; boxed.Eat("[") && boxed.Digits() != "" && boxed.Eat("]") {
		return boxed.Done() || boxed.Sees(":=")
	}
	if round := c; round.Eat("(") && round.Digits() != "" && round.Eat(")") {
		w, _ := round.Rule()
		return w.Dotted && !w.FullStop
	}
	label, ok := c.Label()
	if !ok && c.stateWord() {
		// The name may be a letter, before it is known to be one.
		label.Name, label.Worded = c.Word(), true
		ok = len(label.Name) == 1 && !c.Sees("(={")
	}
	endsThere := c.Done() || c.Sees("(") || strings.HasPrefix(c.Text[c.At:], "\n")
	if !ok || c.Sees(":={") {
		return ok
	}
	return endsThere && !label.Bare()
}

// HasItem reports whether text holds a dotted rule.
func (x *Lexicon) HasItem(text string) bool {
	if !strings.ContainsAny(text, "→>=:") {
		return false
	}
	for c := x.Read(text); !c.Done(); {
		if w, ok := c.Rule(); ok && w.Dotted {
			return true
		} else if !ok {
			c.Skip()
		}
	}
	return false
}

// FirstRune gives the first character of a text, or nothing if it is empty.
func FirstRune(text string) string {
	_, size := utf8.DecodeRuneInString(text)
	return text[:size]
}

// LastRune gives the last character of a text that is not empty.
func LastRune(text string) string {
	last, _ := utf8.DecodeLastRuneInString(text)
	return string(last)
}

// ColumnTitle reads the title of a column as a symbol.
func (x *Lexicon) ColumnTitle(text string) (lr.Symbol, bool) {
	if text == "" || len(text) > 64 {
		return 0, false
	}
	if symbol, ok := x.Lone(text); ok {
		return symbol, true
	}
	c := x.Read(text)
	if c.Keyword(vocab.Action|vocab.Goto) && !c.Done() {
		if symbol, ok := x.Lone(c.Rest()); ok {
			return symbol, true
		}
		if to := c; to.Eat("to ", "a ") {
			return x.Lone(to.Rest())
		}
		if c.EatOne(":/([") {
			return x.Lone(strings.TrimRight(c.Rest(), ")]"))
		}
	}
	if word := strings.ToLower(text); word == "fine" || word == "end" || word == "ε" {
		return lr.End, true
	}
	return 0, false
}

// Hedges reports whether a text has a word such as "maybe", with which a student keeps a way out.
func Hedges(text string) bool {
	for c := Plain(text); !c.Done(); {
		if vocab.CueOf(c.Skip()).Has(vocab.Maybe) {
			return true
		}
	}
	return false
}
