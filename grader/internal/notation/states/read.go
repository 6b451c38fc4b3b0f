// Package states recognises items, item sets, their transitions, and runs of productions.
package states

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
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

type reader struct {
	*ink.Page
	Found
	breaks []int
	used   []bool
}

// Read recognises the item sets on a page. No collection runs past a break: a line at which a table or a trace begins.
func Read(page *ink.Page, breaks []int) Found {
	f := reader{Page: page, breaks: breaks, used: make([]bool, len(page.Lines))}
	for i := range page.Lines {
		f.used[i] = page.Lines[i].IsClaimed()
	}
	f.findStates()
	return f.Found
}

// Names gives the names of states, where they are words and not numbers.
func Names(page *ink.Page) map[string]bool { return (&reader{Page: page}).findStateNames() }

// Unwrapped joins the lines of a set in braces that break in the middle of an item.
func Unwrapped(page *ink.Page, lines []layout.Line) []layout.Line {
	return (&reader{Page: page}).unwrapItems(lines)
}

// NumbersAfter rewrites "S → (1) a | (2) b" with each number after its right side.
func NumbersAfter(page *ink.Page, text string) (string, bool) {
	return (&reader{Page: page}).numbersAfter(text)
}

// IsOfAutomaton reports whether a line holds items or transitions.
func IsOfAutomaton(page *ink.Page, text string) bool {
	return slices.ContainsFunc((&reader{Page: page}).atoms(text, nil, nil), func(a atom) bool {
		return a.kind == callAtom || a.kind == edgeAtom && a.edge.from.Key != "" && strings.ContainsAny(a.text, "→>")
	}) ||
		page.HasItem(text) && !strings.ContainsAny(text, "∪") && !lex.Senses(text).Has(vocab.Merge|vocab.And)
}
