// Package derive finds parse trees and derivations in any grammar, ambiguous ones
// included, for checking a rubric and for printing its solution.
package derive

import (
	"errors"

	"lrgrade/lr"
)

// The ways in which a search fails.
var (
	ErrUnderivable = errors.New("it has no rightmost derivation")
	ErrTooLong     = errors.New("its derivation is too long")
)

const maxSteps = 2000

// A Step is one rewriting of a nonterminal.
type Step struct {
	Prod lr.ProdID
	Form []lr.Symbol // the result
}

// A Derivation leads from the start symbol to a sentential form.
type Derivation struct {
	Steps     []Step
	Ambiguous bool // there is another
}

// An edge says that an item's symbols before the dot derive the form from origin to some position.
type edge struct {
	edgeKey
	// How it was first reached: the edge with the dot one symbol earlier, and the
	// complete edge of that symbol, or nil if the symbol stands in the form itself.
	before, child *edge
	again         *edge // another way in which it was reached, if there is one
}

type edgeKey struct {
	lr.Item
	origin int
}

// A column holds the edges that end at one position.
type column struct {
	edges   []*edge
	byKey   map[edgeKey]*edge
	waiting map[lr.Symbol][]*edge // by the symbol after the dot
	empty   map[lr.Symbol][]*edge // complete edges that also start here, by head
}

func newColumn() *column {
	return &column{byKey: map[edgeKey]*edge{}, waiting: map[lr.Symbol][]*edge{}, empty: map[lr.Symbol][]*edge{}}
}

func (c *column) add(e edge) {
	if known := c.byKey[e.edgeKey]; known != nil {
		if known.again == nil && e.Dot > 0 {
			known.again = &e
		}
		return
	}
	c.byKey[e.edgeKey] = &e
	c.edges = append(c.edges, &e)
}

func (c *column) advance(before, child *edge) {
	c.add(edge{edgeKey: edgeKey{lr.Item{Prod: before.Prod, Dot: before.Dot + 1}, before.origin}, before: before, child: child})
}

// An Order says which nonterminal each step of a derivation rewrites.
type Order int

// The orders.
const (
	Rightmost Order = iota
	Leftmost
)

// Next gives the index in a form of the nonterminal to rewrite, or -1. A negative symbol is no nonterminal.
func (o Order) Next(g *lr.Grammar, form []lr.Symbol) int {
	at := -1
	for i, x := range form {
		isNonterminal := x >= 0 && !g.IsTerminal(x)
		if isNonterminal && (at < 0 || o == Rightmost) {
			at = i
		}
	}
	return at
}

// Opposite gives the other order.
func (o Order) Opposite() Order { return Leftmost - o }

// Derive gives a derivation of a sentence or, if it is rightmost, of a right-sentential form.
func (o Order) Derive(g *lr.Grammar, form []lr.Symbol) (Derivation, error) {
	trees, err := Parse(g, form)
	if err != nil {
		return Derivation{}, err
	}
	return Derivation{Steps: trees[0].Steps(o), Ambiguous: len(trees) > 1}, nil
}

// Parse gives a tree of a sentence or right-sentential form, and a second if there is one, by Earley's algorithm.
func Parse(g *lr.Grammar, form []lr.Symbol) ([]*Tree, error) {
	// Nothing to the left of a form's last nonterminal has been rewritten yet.
	settled := len(form)
	for settled > 0 && g.IsTerminal(form[settled-1]) {
		settled--
	}
	chart := []*column{newColumn()}
	chart[0].add(edge{})
	for at, symbol := range form {
		fill(g, chart, at >= settled)
		next := newColumn()
		for _, e := range chart[at].waiting[symbol] {
			next.advance(e, nil)
		}
		chart = append(chart, next)
	}
	fill(g, chart, true)
	root := chart[len(form)].byKey[edgeKey{Item: lr.Item{Dot: 1}}]
	if root == nil {
		return nil, ErrUnderivable
	}
	var trees []*Tree
	for _, swerves := range []bool{false, true} {
		u := unfolder{grammar: g, swerves: swerves}
		tree := u.tree(g.AddedStart(), root).Children[0]
		if u.steps > maxSteps {
			return nil, ErrTooLong
		}
		if !u.swerves {
			trees = append(trees, tree)
		}
	}
	return trees, nil
}

// fill predicts in the last column and, if productions may end there, completes.
// Each waiting edge meets each complete one exactly once, whichever comes first.
func fill(g *lr.Grammar, chart []*column, completes bool) {
	at := len(chart) - 1
	c := chart[at]
	for i := 0; i < len(c.edges); i++ {
		e := c.edges[i]
		if next, ok := g.Next(e.Item); ok {
			c.waiting[next] = append(c.waiting[next], e)
			for _, id := range g.ProductionsOf(next) {
				c.add(edge{edgeKey: edgeKey{lr.Item{Prod: id}, at}})
			}
			for _, child := range c.empty[next] {
				c.advance(e, child)
			}
		} else if head := g.Productions()[e.Prod].Head; completes {
			if e.origin == at {
				c.empty[head] = append(c.empty[head], e)
			}
			for _, parent := range chart[e.origin].waiting[head] {
				c.advance(parent, e)
			}
		}
	}
}

// An unfolder turns edges into a tree.
type unfolder struct {
	grammar *lr.Grammar
	swerves bool // it is to take the other way at the first edge that has one
	steps   int
}

func (u *unfolder) tree(x lr.Symbol, e *edge) *Tree {
	tree := &Tree{Symbol: x}
	if e == nil || u.steps > maxSteps {
		return tree
	}
	u.steps++
	body := u.grammar.Productions()[e.Prod].Body
	tree.Expanded, tree.Prod, tree.Children = true, e.Prod, make([]*Tree, len(body))
	for ; e.Dot > 0; e = e.before {
		if u.swerves && e.again != nil {
			e, u.swerves = e.again, false
		}
		tree.Children[e.Dot-1] = u.tree(body[e.Dot-1], e.child)
	}
	return tree
}
