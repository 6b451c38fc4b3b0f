package lex

import (
	"maps"
	"slices"

	"lrgrade/lr"
)

// With gives a lexicon that also knows one student's names for some symbols. A name that has a meaning keeps it.
func (l *Lexicon) With(names map[string]lr.Symbol) *Lexicon {
	wider := *l
	for first, spellings := range wider.byFirst {
		wider.byFirst[first] = slices.Clone(spellings)
	}
	for _, name := range slices.Sorted(maps.Keys(names)) {
		wider.add(name, names[name])
	}
	return &wider
}
