package derive

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/language"
	"lrgrade/lr"
)

// A Tree is a parse tree. Its leaves may be nonterminals.
type Tree struct {
	Symbol   lr.Symbol
	Expanded bool // it is no leaf, though with an empty production it has no children
	Prod     lr.ProdID
	Children []*Tree
}

// Yield gives the leaves, from left to right.
func (t *Tree) Yield() []lr.Symbol {
	if !t.Expanded {
		return []lr.Symbol{t.Symbol}
	}
	var leaves []lr.Symbol
	for _, child := range t.Children {
		leaves = append(leaves, child.Yield()...)
	}
	return leaves
}

// Equal reports whether two trees have the same shape and symbols.
func (t *Tree) Equal(other *Tree) bool {
	return t.Symbol == other.Symbol && t.Expanded == other.Expanded && slices.EqualFunc(t.Children, other.Children, (*Tree).Equal)
}

// Steps gives the tree's derivation in an order.
func (t *Tree) Steps(order Order) []Step {
	var steps []Step
	for fringe := []*Tree{t}; ; {
		at := -1
		for i, node := range fringe {
			if node.Expanded && (at < 0 || order == Rightmost) {
				at = i
			}
		}
		if at < 0 {
			return steps
		}
		step := Step{Prod: fringe[at].Prod}
		fringe = slices.Concat(fringe[:at], fringe[at].Children, fringe[at+1:])
		for _, node := range fringe {
			step.Form = append(step.Form, node.Symbol)
		}
		steps = append(steps, step)
	}
}

// Brackets spells the tree as "[S a [A ε]]", with quotes around a terminal that is a bracket.
func (t *Tree) Brackets(name func(lr.Symbol) string) string {
	text := name(t.Symbol)
	switch {
	case !t.Expanded && strings.ContainsAny(text, "[]"):
		return "'" + text + "'"
	case !t.Expanded:
		return text
	case len(t.Children) == 0:
		text += " ε"
	}
	for _, child := range t.Children {
		text += " " + child.Brackets(name)
	}
	return "[" + text + "]"
}

// mostSentences bounds the search for an ambiguous one.
const mostSentences = 20_000

// Ambiguity gives two trees of a shortest sentence that has two, or nil if none is found within bound symbols.
func Ambiguity(g *lr.Grammar, bound int) []*Tree {
	tried := 0
	for sentence := range language.Sentences(g, bound) {
		if trees, _ := Parse(g, sentence); len(trees) > 1 {
			return trees
		}
		if tried++; tried == mostSentences {
			break
		}
	}
	return nil
}
