package sentence

import (
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/lr"
)

// deepestTree bounds the nesting that is read.
const deepestTree = 60

// A treeReader reads trees in brackets: "[S a [A b]]", "[S [a] [A [b]]]", "[.S a ]", "(S a (A b))" or "S(a, A(b))".
type treeReader struct {
	lex.Cursor
	opener, closer string
	prefixed       bool // a node's symbol stands before its bracket
}

// treeAt gives a reader for the tree that begins at a cursor, if one may. Round brackets cannot be told from terminals.
func treeAt(c lex.Cursor) (*treeReader, bool) {
	for _, pair := range [...][2]string{{"[", "]"}, {"(", ")"}} {
		if pair[0] == "(" && c.Names("(") {
			break
		}
		inner, outer := c, c
		if inner.Eat(pair[0]) {
			inner.Eat(".")
			symbol, ok := inner.WholeSymbol()
			hasRoot := ok && c.IsNonterminal(symbol)
			return &treeReader{c, pair[0], pair[1], false}, hasRoot && !inner.Arrow() && !inner.Sees(pair[1])
		}
		if symbol, ok := outer.WholeSymbol(); ok && symbol == c.Grammar.Start() && strings.HasPrefix(outer.Text[outer.At:], pair[0]) {
			return &treeReader{c, pair[0], pair[1], true}, true
		}
	}
	return nil, false
}

// nodes reads one node, or none for an ε.
func (r *treeReader) nodes(pos document.Pos, depth int) ([]answer.Tree, bool) {
	if depth > deepestTree {
		return nil, false
	}
	opened := !r.prefixed && r.Eat(r.opener)
	if opened && !r.Names(".") {
		r.Eat(".")
	}
	symbol, ok := r.Symbol()
	if !ok {
		return nil, r.Epsilon() && (!opened || r.Eat(r.closer))
	}
	tree := answer.Tree{Pos: pos, Symbol: symbol}
	if r.prefixed {
		opened = r.IsNonterminal(symbol) && r.Eat(r.opener)
	}
	if !opened {
		return []answer.Tree{tree}, symbol != lr.End
	}
	for !r.Eat(r.closer) {
		children, ok := r.nodes(pos, depth+1)
		if !ok {
			return nil, false
		}
		if tree.Expanded, tree.Children = true, append(tree.Children, children...); !r.Names(",") {
			r.Eat(",")
		}
	}
	tree.Expanded = tree.Expanded || r.prefixed
	return []answer.Tree{tree}, true
}
