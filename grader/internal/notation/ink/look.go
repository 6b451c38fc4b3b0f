package ink

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/lex"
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
	isEmptyItem := l.Has(Arrow) && (l.Has(Dot) || l.Prose == 0 && l.hasSign("."))
	return l.Has(Symbols, End, State, Action, Garbled) || l.Count(Number, Stranger) > 1 || isEmptyItem
}

// IsTitle reports whether the tokens only name what follows, as "Tabella SLR(1)" and "FOLLOW:" do.
func (l *Look) IsTitle() bool {
	const longest = 5
	asserts := l.Senses.Has(vocab.Is|vocab.Not|vocab.None|vocab.Yes|vocab.Attached|vocab.Keep) || l.Has(End, State, Action, Arrow, Derives, Brace, Number)
	return !asserts && l.Count(Symbols) <= 1 && l.Count(Word) <= longest && l.Topic() != 0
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

// tests gives the signs by which each shape is known. They err on the side of finding it.
var tests = []struct {
	shape ledger.Shape
	holds func(*Look) bool
}{
	{ledger.Sets, (*Look).isBareSet},
	{ledger.Items, (*Look).isItem},
	{ledger.Lookaheads, (*Look).hasLookahead},
	{ledger.Transitions, (*Look).isTransition},
	{ledger.Rules, (*Look).isRule},
	{ledger.Cells, (*Look).isRow},
	{ledger.Steps, (*Look).isStep},
	{ledger.Forms, func(l *Look) bool { return l.Has(Symbols) && (l.Has(Derives) || l.Count(Arrow) > 1 && !l.isItem()) }},
	{ledger.Forms, (*Look).isTree},
	{ledger.Verdict, (*Look).isVerdict},
	{ledger.Conflict, func(l *Look) bool { return l.Senses.Has(vocab.Shift) && l.Senses.Has(vocab.Reduce) }},
	{ledger.Merge, func(l *Look) bool { return l.Count(State) > 1 && !l.Has(Symbols, Arrow) }},
	{ledger.Option, (*Look).isOption},
	{ledger.Fragment, (*Look).IsTechnical},
	{ledger.Words, func(l *Look) bool { return l.Prose > 2 }},
	{ledger.Retraction, (*Look).retracts},
	{ledger.Alternative, (*Look).isAlternative},
	{ledger.Opaque, (*Look).pointsElsewhere},
}

// Shape gives all that the tokens could be.
func (l *Look) Shape() ledger.Shape {
	const saidInWords = ledger.Nullability | ledger.Conflict | ledger.Merge | ledger.Handle
	topic := l.Topic()
	shape := topic & saidInWords
	if l.IsTechnical() {
		shape |= topic & ledger.Sets
	}
	for _, test := range tests {
		if test.holds(l) {
			shape |= test.shape
		}
	}
	return shape
}

func (l *Look) hasSign(signs string) bool {
	return slices.ContainsFunc(l.tokens, func(t Token) bool { return t.Kind == Sign && strings.Contains(signs, t.Text) })
}

// isTree looks for symbols in brackets three deep.
func (l *Look) isTree() bool {
	depth := 0
	for _, t := range l.tokens {
		switch t.Text {
		case "[", "(":
			if depth++; depth == 3 {
				return l.Has(Symbols) && !l.Has(State, Arrow)
			}
		case "]", ")":
			depth = max(depth-1, 0)
		}
	}
	return false
}

func (l *Look) isBareSet() bool {
	if l.Senses.Has(vocab.First|vocab.Follow) || l.Has(State, Action, Number, Dot) || l.Count(Symbols, End) < 2 {
		return false
	}
	return l.Prose <= 1 && !l.isItem() && (l.Has(Brace) || !l.Has(Arrow, Derives) && l.hasSign("=:,|"))
}

// isItem looks for an arrow with a dot after it. A dot that ends a sentence is none.
func (l *Look) isItem() bool {
	arrow := slices.IndexFunc(l.tokens, func(t Token) bool { return t.Kind == Arrow })
	if arrow < 0 {
		return l.Has(Symbols) && l.Prose == 0 && slices.ContainsFunc(l.tokens[1:], func(t Token) bool { return t.Kind == Dot })
	}
	if arrow == 2 && l.tokens[0].Text == "{" && l.Prose == 0 {
		return true // whatever its dot is
	}
	after := l.tokens[arrow:]
	if l.Prose > 1 {
		after = after[:len(after)-1]
	}
	return l.Has(Dot) || slices.ContainsFunc(after, func(t Token) bool { return t.Text == "." })
}

// hasLookahead looks for an item with an end marker after a comma, as every LR(1) collection has.
func (l *Look) hasLookahead() bool {
	comma := slices.IndexFunc(l.tokens, func(t Token) bool { return t.Text == "," })
	return comma >= 0 && l.Has(End) && l.isItem() && slices.ContainsFunc(l.tokens[comma:], func(t Token) bool { return t.Kind == End })
}

func (l *Look) isTransition() bool {
	states := l.Count(State, Action, Number)
	moves := l.Has(Arrow, Derives) || l.Senses.Has(vocab.Goto|vocab.On|vocab.To)
	hasSymbol := l.Has(Symbols) || l.Count(State) > 1 && l.hasSign("()=,;")
	hasTargetAlone := states == 1 && moves && !l.isRule()
	return hasSymbol && (states > 1 || hasTargetAlone)
}

func (l *Look) isRule() bool {
	hasEmptyBody := l.Has(Symbols) && !l.Has(State, Action) && l.Prose == 0
	return l.Has(Arrow) && !l.isItem() && (l.Count(Symbols, Stranger) > 1 || hasEmptyBody)
}

func (l *Look) acts() bool {
	return l.Has(Action) || l.Senses.Has(vocab.Shift|vocab.Reduce|vocab.Accept)
}

func (l *Look) isRow() bool {
	cells := l.Count(Number, State, Action)
	return l.acts() && cells > max(1, l.Prose) || cells > 2 && l.Prose == 0 && !l.Has(Symbols)
}

func (l *Look) isStep() bool {
	configuration := l.Has(End) && l.Has(Symbols) && !l.Has(Brace) && !l.isItem()
	return configuration && (l.acts() || l.Has(Number)) || l.Senses.Has(vocab.Trace) && l.acts()
}

func (l *Look) isVerdict() bool {
	if l.Has(Method) {
		return l.Senses.Has(vocab.Is|vocab.Not|vocab.Yes|vocab.No|vocab.Conflict) || !l.Senses.Has(vocab.Artefact)
	}
	first := slices.IndexFunc(l.tokens, func(t Token) bool { return t.Kind == Word })
	return first >= 0 && l.tokens[first].Sense.Has(vocab.Yes|vocab.No)
}

func (l *Look) pointsElsewhere() bool {
	return l.Senses.Has(vocab.Attached) || slices.ContainsFunc(l.tokens, func(t Token) bool { return t.Text == "http" || t.Text == "https" })
}

// opening gives the first token that is not punctuation.
func (l *Look) opening() Token {
	if first := slices.IndexFunc(l.tokens, func(t Token) bool { return t.Kind != Sign }); first >= 0 {
		return l.tokens[first]
	}
	return Token{}
}

func (l *Look) isAlternative() bool {
	first := l.opening()
	isFormula := l.IsTechnical() && l.Prose < 2
	isVerdict := l.Has(Method) || l.Senses.Has(vocab.Yes|vocab.No|vocab.Not)
	return first.Kind != Symbols && first.Sense.Has(vocab.Or) && (isFormula || isVerdict)
}

// retracts reports whether the tokens open by taking something back.
func (l *Look) retracts() bool {
	const opening = 5
	return slices.ContainsFunc(l.tokens[:min(len(l.tokens), opening)], func(t Token) bool { return t.Sense.Has(vocab.Retract) })
}

// isOption looks for a lone letter: by itself, chosen in words, or before its bracket.
func (l *Look) isOption() bool {
	for i, t := range l.tokens {
		isLetter := len(t.Text) == 1 && (t.Kind == Stranger || t.Kind == Symbols)
		closed := i+1 < len(l.tokens) && lex.OneOf(l.tokens[i+1].Text, ")]") && !l.Has(Arrow, Brace, State, End)
		if isLetter && (closed || len(l.tokens) <= 4 || l.Senses.Has(vocab.Keep|vocab.Question)) {
			return true
		}
	}
	return false
}
