package ink

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/vocab"
)

// A Look is what some tokens amount to at a glance, without reading them.
type Look struct {
	Senses vocab.Sense // of the words
	Prose  int         // words that no formula would hold
	tokens []Token
	counts [Garbled + 1]int
}

// terse is the senses of the words that formulas are written with.
const terse = vocab.State | vocab.Goto | vocab.Closure | vocab.First | vocab.Follow | vocab.On | vocab.To |
	vocab.Shift | vocab.Reduce | vocab.Accept | vocab.Epsilon | vocab.And | vocab.Or | vocab.Also

// Glance sums up some tokens.
func Glance(tokens []Token) Look {
	l := Look{tokens: tokens}
	for _, t := range tokens {
		l.counts[t.Kind]++
		if t.Kind == Word {
			if l.Senses |= t.Sense; !t.Sense.Has(terse) {
				l.Prose++
			}
		}
	}
	return l
}

// Count gives the number of tokens of some kinds.
func (l *Look) Count(kinds ...Kind) int {
	total := 0
	for _, kind := range kinds {
		total += l.counts[kind]
	}
	return total
}

// Has reports whether there is a token of any of the kinds.
func (l *Look) Has(kinds ...Kind) bool { return l.Count(kinds...) > 0 }

// IsTechnical reports whether the tokens could be part of an answer that is not in words.
func (l *Look) IsTechnical() bool {
	isEmptyItem := l.Has(Arrow) && l.hasDot()
	return l.Has(Symbols, End, State, Action, Garbled) || l.Count(Number, Stranger) > 1 || isEmptyItem
}

// hasDot counts a full stop as one where there are no words for it to end.
func (l *Look) hasDot() bool { return l.Has(Dot) || l.Prose == 0 && l.hasSign(".") }

// isFormula reports whether the tokens are technical, with a word of prose at most.
func (l *Look) isFormula() bool { return l.IsTechnical() && l.Prose < 2 }

// IsTitle reports whether the tokens only name what follows, as "Tabella SLR(1)" and "FOLLOW:" do.
func (l *Look) IsTitle() bool {
	const longest = 5
	asserts := l.Senses.Has(vocab.Is|vocab.Not|vocab.None|vocab.Yes|vocab.Attached|vocab.Keep) || l.Has(End, State, Action, Arrow, Derives, Brace, Number)
	isShort := l.Count(Symbols) <= 1 && l.Count(Word) <= longest
	if asserts || !isShort {
		return false
	}
	return l.Topic() != 0 && !l.isSentence()
}

// isSentence reports whether several words end in a full stop, and are not all the names of things, as a title's are.
func (l *Look) isSentence() bool {
	const fewest = 3
	if l.Count(Word) < fewest || l.tokens[len(l.tokens)-1].Text != "." {
		return false
	}
	return l.Topic().IsSpoken() && l.Senses.Has(vocab.Skipped|vocab.Every|vocab.Suppose)
}

// topics gives the answers that a word is about.
var topics = []struct {
	words vocab.Sense
	shape ledger.Shape
}{
	{vocab.First, ledger.FirstSet},
	{vocab.Follow, ledger.FollowSet},
	{vocab.Nullable, ledger.Nullability},
	{vocab.Automaton | vocab.Closure, ledger.Items},
	{vocab.Table, ledger.Cells},
	{vocab.Trace, ledger.Steps},
	{vocab.Derivation, ledger.Forms},
	{vocab.Conflict | vocab.Keep, ledger.Conflict},
	{vocab.Merge, ledger.Merge},
	{vocab.Handle, ledger.Handle},
}

// Topic gives the answers that the words speak of.
func (l *Look) Topic() ledger.Shape {
	var topic ledger.Shape
	for _, row := range topics {
		if l.Senses.Has(row.words) {
			topic |= row.shape
		}
	}
	if topic == 0 && l.Has(Method) {
		return ledger.Verdict
	}
	return topic
}

func (l *Look) hasSign(signs string) bool {
	return slices.ContainsFunc(l.tokens, func(t Token) bool { return t.Kind == Sign && strings.Contains(signs, t.Text) })
}

// opening gives the first token that is not punctuation.
func (l *Look) opening() Token {
	if first := slices.IndexFunc(l.tokens, func(t Token) bool { return t.Kind != Sign }); first >= 0 {
		return l.tokens[first]
	}
	return Token{}
}
