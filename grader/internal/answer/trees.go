package answer

import (
	"lrgrade/grader/internal/document"
	"lrgrade/lr"
)

func (*Ambiguity) value() {}

// An Ambiguity is the trees and derivations with which the student shows that a grammar is ambiguous.
type Ambiguity struct {
	Trees       []Tree
	Derivations []Derivation
}

// A Tree is a parse tree as written, which need not follow the grammar.
type Tree struct {
	Pos      document.Pos
	Symbol   lr.Symbol // may be Foreign
	Expanded bool      // it is no leaf, though over ε it has no children
	Children []Tree
}
