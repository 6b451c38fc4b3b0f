package lex

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// lookaheads reads what follows an item's core: ", a/b", ", {a, b}", " [a b]", "; a|b".
func (c *Cursor) lookaheads(w *Written, closer string) {
	ahead := *c
	gap := ahead.Space()
	if ended := ahead.Done() || ahead.closes(closer); ended || c.startsEdge() || c.FurtherItem(w.Head) {
		return
	}
	parted := ahead.EatOne(",;:") || !ahead.nextAlternative() && ahead.EatOne("|/")
	parted = ahead.lookaheadTitle() || parted
	if bracketed := ahead; ahead.StartsRule() || bracketed.EatOne("[(⟨<{") && bracketed.StartsRule() {
		return
	}
	if !parted && ahead.startsExit(w) {
		return
	}
	members, bracketed := ahead.Bracketed()
	if !bracketed || len(members.Foreign) > 0 {
		if !parted && gap == 0 {
			return
		}
		members = ahead.List(closer)
	}
	if and := ahead; members.Symbols.Len() > 0 && and.Keyword(vocab.And) {
		if symbol, ok := and.WholeSymbol(); ok && !c.IsNonterminal(symbol) && and.endsCell() {
			members.Symbols.Add(symbol)
			ahead = and
		}
	}
	if members.Epsilon && !joinsItems(c.Text[c.At:ahead.At]) {
		members.Symbols.Add(lr.End)
	}
	setOff := parted || bracketed || ahead.endsCell()
	if members.Symbols.Len() == 0 || len(members.Foreign) > 0 || !setOff {
		w.Murky = !ahead.Done() && !ahead.Sees("}") || len(members.Foreign) > 0
		return
	}
	if arrow := ahead; arrow.AnyArrow() && slices.ContainsFunc(slices.Collect(members.Symbols.All()), c.IsNonterminal) {
		w.Strange = true // the last may be the symbol of a transition
	}
	w.Lookaheads, w.HasLookaheads, w.FullStop = members.Symbols, true, false
	*c = ahead
}

// joinsItems reports whether what passed for ε among some lookaheads is the "and" before the next item.
func joinsItems(list string) bool {
	words := strings.Fields(strings.TrimLeft(list, " ,;"))
	return len(words) > 1 && slices.ContainsFunc(words[1:], func(word string) bool { return word == "e" || word == "&" })
}

// lookaheadTitle reads "with lookahead", "lookahead:" or "LA =".
func (c *Cursor) lookaheadTitle() bool {
	ahead, titled := *c, false
	if ahead.Keyword(vocab.On) {
		titled = ahead.longKeyword(vocab.On)
	} else if !ahead.Eat("LA") {
		return false
	}
	if titled = ahead.EatOne(":=") || titled; titled {
		*c = ahead
	}
	return titled
}

// startsExit reports whether "a  2" ends the line of an item whose next symbol is a. It is a transition.
func (c *Cursor) startsExit(w *Written) bool {
	ahead := *c
	symbol, ok := ahead.WholeSymbol()
	isNext := ok && w.Dot < len(w.Body) && symbol == w.Body[w.Dot]
	return isNext && ahead.Digits() != "" && ahead.Done()
}

func (c *Cursor) endsCell() bool {
	ahead := *c
	return ahead.Space() > 2 || ahead.Done() || ahead.Sees(",;}]")
}

// nextAlternative reports whether a bar and another dotted right side come next.
func (c *Cursor) nextAlternative() bool {
	ahead := *c
	if !ahead.Eat("|") {
		return false
	}
	tokens, _ := ahead.tokens(nil)
	return slices.ContainsFunc(tokens, func(t token) bool { return t.dot })
}

// FurtherItem reports whether a comma and another dotted right side of a nonterminal come next, as in "S → •aS, a•S".
// Terminals with a full stop after them are lookaheads.
func (c *Cursor) FurtherItem(head lr.Symbol) bool {
	ahead := *c
	if !ahead.EatOne(",;/") || ahead.StartsRule() {
		return false
	}
	b, ok := ahead.body(head)
	if !ok || b.dot < 0 || b.prod == answer.NoProduction {
		return false
	}
	return b.dot < len(b.symbols) || c.Text[b.end-1] != '.' || slices.ContainsFunc(b.symbols, c.IsNonterminal)
}

// closes reports whether the bracket comes next as a bracket, and not as a terminal before one.
func (c *Cursor) closes(closer string) bool {
	ahead := *c
	if closer == "" || !ahead.Eat(closer) {
		return false
	}
	if !c.Names(closer) {
		return true
	}
	for ahead.At < c.At+longestAside && !ahead.Done() && !ahead.StartsRule() {
		if opener := ahead; opener.EatOne("[({") && opener.StartsRule() {
			break
		}
		if ahead.Eat(closer) {
			return false
		}
		if _, ok := ahead.Symbol(); !ok && !ahead.EatOne(separators) {
			break
		}
	}
	return true
}
