package ink

import (
	"slices"

	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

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
	{ledger.Forms, (*Look).isDerivation},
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

func (l *Look) isDerivation() bool {
	isChain := l.Count(Arrow) > 1 && !l.isItem()
	return l.Has(Symbols) && (l.Has(Derives) || isChain)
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
	isList := l.Has(Brace) || !l.Has(Arrow, Derives) && l.hasSign("=:,|")
	return l.Prose <= 1 && isList && !l.isItem()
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

// IsOnlyItems reports whether the tokens are items, with no word or number that a set, a table or a trace would have.
func (l *Look) IsOnlyItems() bool {
	if !l.Has(Arrow) || l.Has(Action, Method, Derives, Garbled) {
		return false
	}
	dotted := false
	for i, t := range l.tokens {
		isHead := i+1 < len(l.tokens) && l.tokens[i+1].Kind == Arrow
		switch {
		case t.Kind == Word && !t.Sense.Has(vocab.State|vocab.Goto|vocab.Closure), t.Kind == Stranger && !isHead:
			return false
		case t.Kind == Number && i > 1:
			return false
		case t.Kind == Dot:
			dotted = true
		case t.Text == "." && i > 1:
			last := l.tokens[i-1]
			dotted = dotted || last.Kind == Arrow || last.At+len(last.Text) < t.At
		}
	}
	return dotted
}

// ShapeOfItems gives the shape of tokens that are known to be only items, in less time than Shape.
func (l *Look) ShapeOfItems() ledger.Shape {
	shape := ledger.Items | ledger.Fragment
	if l.hasLookahead() {
		shape |= ledger.Lookaheads
	}
	if l.isTransition() {
		shape |= ledger.Transitions
	}
	return shape
}

// hasLookahead looks for an item with an end marker after a comma, as every LR(1) collection has.
func (l *Look) hasLookahead() bool {
	if !l.Has(End) {
		return false
	}
	comma := slices.IndexFunc(l.tokens, func(t Token) bool { return t.Text == "," })
	return comma >= 0 && l.isItem() && slices.ContainsFunc(l.tokens[comma:], func(t Token) bool { return t.Kind == End })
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
	hasSides := l.Count(Symbols, Stranger) > 1 || hasEmptyBody
	return l.Has(Arrow) && hasSides && !l.isItem()
}

func (l *Look) acts() bool {
	return l.Has(Action) || l.Senses.Has(vocab.Shift|vocab.Reduce|vocab.Accept)
}

func (l *Look) isRow() bool {
	cells := l.Count(Number, State, Action)
	onlyNumbers := cells > 2 && l.Prose == 0 && !l.Has(Symbols)
	return onlyNumbers || l.acts() && cells > max(1, l.Prose) || l.isReducingCell()
}

// isReducingCell reports whether the tokens are one entry that no transition could be, as "a => r3" is.
func (l *Look) isReducingCell() bool {
	if l.Count(Action) != 1 || l.Count(Symbols, End) != 1 || l.Prose > 0 {
		return false
	}
	return slices.ContainsFunc(l.tokens, func(t Token) bool { return t.Kind == Action && t.Text[0] == 'r' })
}

func (l *Look) isStep() bool {
	if l.Senses.Has(vocab.Trace) && l.acts() {
		return true
	}
	hasInput := l.Has(End) && l.Has(Symbols) && !l.Has(Brace)
	moves := l.acts() || l.Has(Number)
	return hasInput && moves && !l.isItem()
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

func (l *Look) isAlternative() bool {
	first := l.opening()
	opensWithOr := first.Kind != Symbols && first.Sense.Has(vocab.Or)
	isVerdict := l.Has(Method) || l.Senses.Has(vocab.Yes|vocab.No|vocab.Not)
	return opensWithOr && (l.isFormula() || isVerdict)
}

// retracts reports whether the tokens open by taking something back.
func (l *Look) retracts() bool {
	const opening = 5
	return slices.ContainsFunc(l.tokens[:min(len(l.tokens), opening)], func(t Token) bool { return t.Sense.Has(vocab.Retract) })
}

// isOption looks for a lone letter: by itself, chosen in words, or before its bracket.
func (l *Look) isOption() bool {
	chooses := len(l.tokens) <= 4 || l.Senses.Has(vocab.Keep|vocab.Question)
	for i, t := range l.tokens {
		isLetter := len(t.Text) == 1 && (t.Kind == Stranger || t.Kind == Symbols)
		closed := i+1 < len(l.tokens) && lex.OneOf(l.tokens[i+1].Text, ")]") && !l.Has(Arrow, Brace, State, End)
		if isLetter && (closed || chooses) {
			return true
		}
	}
	return false
}
