package lex

import (
	"strings"

	"lrgrade/grader/internal/notation/vocab"
)

// denies reports whether a word is a "not", a "no" or a "without".
func denies(word string) bool {
	return vocab.CueOf(word).Has(vocab.Negation|vocab.Nor|vocab.Without) || vocab.Of(word).Has(vocab.None)
}

// Excludes reports whether the words that open a text deny what follows them, as in "no S → ε".
func Excludes(text string) bool {
	c := Plain(text)
	c.EatAll("([")
	for word := c.Letters(); len(word) > 1 && !c.Arrow(); word = c.Letters() {
		if denies(word) {
			return true
		}
	}
	return false
}

// Affirmed gives an action without what it says is not done: "cannot shift, so reduce", "accepted with no errors".
// That the input is not accepted, or not matched, is an action in itself and stays.
func (x *Lexicon) Affirmed(text string) string {
	const longest = 600
	for c := x.Read(text); !c.Done() && len(text) <= longest; {
		c.Space()
		from := c.At
		if word := c.Skip(); len(word) < 2 || !denies(word) || x.Splits(word) {
			continue
		}
		end := clauseEnd(c)
		denied, rest := text[from:end], text[:from]+text[end:]
		isAction := Senses(denied).Has(vocab.Match) || namesAccepting(denied)
		isNumbered := strings.EqualFold(text[from:c.At], "no") && strings.ContainsAny(denied, "0123456789") // "rule no. 3", "no estado 3"
		isAside := end > c.At && strings.Trim(rest, " ,;:()") != ""
		if isAside && !isAction && !isNumbered {
			if strings.HasSuffix(text[:from], "(") && strings.HasPrefix(text[end:], ")") {
				from, end = from-1, end+1
			}
			return strings.TrimLeft(text[:from]+x.Affirmed(text[end:]), " ,;:")
		}
	}
	return text
}

// clauseEnd gives the place of the next comma, bracket or word such as "so".
func clauseEnd(c Cursor) int {
	for !c.Done() && !c.Sees(",;:()") {
		if ahead := c; vocab.Of(ahead.Skip()).Has(vocab.So) {
			break
		}
		c.Skip()
	}
	return c.At
}

func namesAccepting(text string) bool {
	for c := Plain(text); !c.Done(); {
		if word := c.Skip(); len(word) > 1 && vocab.Of(word).Has(vocab.Accept) {
			return true
		}
	}
	return false
}
