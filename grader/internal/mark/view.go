package mark

import (
	"strings"

	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// epsilon is how messages and panels spell the empty string.
const epsilon = "ε"

// spanOf shows a fact that is written, due or both. If it differs, carried says
// whether that follows from an earlier mistake.
func spanOf(text string, written, due, carried bool) result.Span {
	switch {
	case written && due:
		return result.Span{Text: text}
	case written:
		return result.Span{Text: text, Sign: result.Stray, Carried: carried}
	}
	return result.Span{Text: text, Sign: result.Omitted, Carried: carried}
}

// symbolNames spells the symbols of a set in the grammar's order, with the end marker last.
func symbolNames(g *lr.Grammar, set lr.Set) []string {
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

// setKey spells a set for a finding's key.
func setKey(g *lr.Grammar, set lr.Set) string { return strings.Join(symbolNames(g, set), " ") }

// anyOf gives a member of a set that is not empty, the same each time.
func anyOf(set lr.Set) lr.Symbol {
	for x := range set.All() {
		return x
	}
	return lr.End
}
