package core

import (
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// SymbolName names a symbol that may be foreign to the grammar.
func SymbolName(g *lr.Grammar, x lr.Symbol) string {
	if x == answer.Foreign {
		return "?"
	}
	return g.Name(x)
}

// SpellForm spells a string of symbols, which may be foreign to the grammar.
func SpellForm(g *lr.Grammar, symbols []lr.Symbol) string {
	if len(symbols) == 0 {
		return Epsilon
	}
	names := make([]string, len(symbols))
	for i, x := range symbols {
		names[i] = SymbolName(g, x)
	}
	return strings.Join(names, " ")
}

// Say words a phrase in the exam's language.
func (s *Sheet) Say(p phrase.Phrase, args ...string) string { return p.In(s.Work.language, args...) }

// SayOf words one of two phrases, for one thing or for several.
func (s *Sheet) SayOf(count int, one, several phrase.Phrase, args ...string) string {
	if count == 1 {
		return s.Say(one, args...)
	}
	return s.Say(several, args...)
}

// listed is how many things a message names before it counts the rest.
const listed = 8

// List words some things as "a, b and c".
func (s *Sheet) List(things []string) string {
	switch n := len(things); {
	case n <= 1:
		return strings.Join(things, "")
	case n > listed+1:
		return s.Say(phrase.MarkAndMore, strings.Join(things[:listed], ", "), strconv.Itoa(n-listed))
	default:
		return s.Say(phrase.MarkAnd, strings.Join(things[:n-1], ", "), things[n-1])
	}
}

// Sentences joins those of its arguments that are not empty.
func Sentences(first, second string) string {
	if first == "" || second == "" {
		return first + second
	}
	return first + " " + second
}

// ListSymbols words some symbols as "a, b and c".
func (s *Sheet) ListSymbols(symbols []lr.Symbol) string {
	names := make([]string, len(symbols))
	for i, x := range symbols {
		names[i] = SymbolName(s.Grammar, x)
	}
	return s.List(names)
}

// Epsilon is how messages and panels spell the empty string.
const Epsilon = "ε"

// SymbolNames spells the symbols of a set in the grammar's order, with the end marker last.
func SymbolNames(g *lr.Grammar, set lr.Set) []string {
	names := make([]string, 0, set.Len())
	for x := range set.All() {
		if x != lr.End {
			names = append(names, g.Name(x))
		}
	}
	if set.Has(lr.End) {
		names = append(names, g.Name(lr.End))
	}
	return names
}

// SetKey spells a set for a finding's key.
func SetKey(g *lr.Grammar, set lr.Set) string { return strings.Join(SymbolNames(g, set), " ") }

// ListProductions words some productions of a grammar as "A → a and B → b".
func (s *Sheet) ListProductions(g *lr.Grammar, ids []lr.ProdID) string {
	texts := make([]string, len(ids))
	for i, id := range ids {
		texts[i] = g.ProductionString(id)
	}
	return s.List(texts)
}

// CellName names a cell of an LL(1) table.
func CellName(g *lr.Grammar, head, x lr.Symbol) string {
	return "M[" + SymbolName(g, head) + ", " + SymbolName(g, x) + "]"
}
