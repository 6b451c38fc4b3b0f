package core

import (
	"github.com/agnivade/levenshtein"

	"lrgrade/lr"
)

// FirstOrEnd gives the first of some symbols, which is the end marker if there are none.
func FirstOrEnd(symbols []lr.Symbol) lr.Symbol {
	if len(symbols) == 0 {
		return lr.End
	}
	return symbols[0]
}

// HasEveryTerminal reports whether a set has all of a grammar's terminals, with or without the end marker.
func HasEveryTerminal(g *lr.Grammar, set lr.Set) bool {
	set.Add(lr.End)
	return lr.SetOf(g.Terminals()...).Minus(set).Len() == 0
}

// Distance counts the symbols to add, drop or replace to turn one string into another. Negative symbols count like any other.
func Distance(a, b []lr.Symbol) int {
	word := func(symbols []lr.Symbol) string {
		const firstLetter = 0x100
		letters := make([]rune, len(symbols))
		for i, x := range symbols {
			letters[i] = firstLetter + rune(x)
		}
		return string(letters)
	}
	return levenshtein.ComputeDistance(word(a), word(b))
}
