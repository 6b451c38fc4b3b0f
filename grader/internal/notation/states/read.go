// Package states recognises items, item sets, their transitions, and runs of productions.
//
// A line is cut into atoms, a scanner gathers the atoms into groups of items and links
// between them, and an assembler makes collections of those.
package states

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// MostStates is far above the states of any exam's answer. Past it the answer goes to a person.
const MostStates = 1000

// Found is what a page says of items and productions, in the order written.
type Found struct {
	Collections []*Collection
	Groups      []*Group
	Rules       []*Rules
}

// Read recognises the item sets on a page. No collection runs past a break: a line at which a table or a trace begins.
func Read(page *ink.Page, breaks []int) Found {
	s := reread(scan(page, nil))
	return Found{Collections: assemble(s, breaks), Groups: s.groups, Rules: s.rules.runs}
}

// IsOfAutomaton reports whether a line holds items or transitions.
func IsOfAutomaton(page *ink.Page, text string) bool {
	moves := slices.ContainsFunc(appendAtoms(nil, page, text, "", nil), func(a atom) bool {
		return a.kind == callAtom || a.hasSource() && strings.ContainsAny(a.text, "→>")
	})
	merges := strings.Contains(text, "∪") || lex.Senses(text).Has(vocab.Merge|vocab.And)
	return moves || page.HasItem(text) && !merges
}
