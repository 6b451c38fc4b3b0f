// Package derive finds rightmost derivations in any grammar, ambiguous ones
// included, for checking a rubric and for printing its solution.
package derive

import (
	"errors"
	"slices"

	"lrgrade/lr"
)

// The ways in which a search fails.
var (
	ErrUnderivable = errors.New("it has no rightmost derivation")
	ErrTooLong     = errors.New("its derivation is too long")
)

const maxSteps = 2000

// A Step is one rewriting of the rightmost nonterminal.
type Step struct {
	Prod lr.ProdID
	Form []lr.Symbol // the result
}

// A Derivation leads from the start symbol to a right-sentential form.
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
	again         bool // it was also reached in another way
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
		known.again = known.again || e.Dot > 0
		return
	}
	c.byKey[e.edgeKey] = &e
	c.edges = append(c.edges, &e)
}

func (c *column) advance(before, child *edge) {
	c.add(edge{edgeKey: edgeKey{lr.Item{Prod: before.Prod, Dot: before.Dot + 1}, before.origin}, before: before, child: child})
}

// Rightmost gives a rightmost derivation of a sentence or sentential form, by Earley's algorithm.
func Rightmost(g *lr.Grammar, form []lr.Symbol) (Derivation, error) {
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
		return Derivation{}, ErrUnderivable
	}
	return unfold(g, root)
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

// unfold rewrites the rightmost symbol that has a subtree, until none has.
func unfold(g *lr.Grammar, root *edge) (Derivation, error) {
	d := Derivation{Ambiguous: root.again}
	form, subtrees := []lr.Symbol{g.Start()}, []*edge{root.child}
	for len(subtrees) > 0 {
		at := len(subtrees) - 1
		tree := subtrees[at]
		if subtrees = subtrees[:at]; tree == nil {
			continue
		}
		if len(d.Steps) == maxSteps {
			return Derivation{}, ErrTooLong
		}
		children := make([]*edge, tree.Dot)
		for e := tree; e.Dot > 0; e = e.before {
			children[e.Dot-1] = e.child
			d.Ambiguous = d.Ambiguous || e.again
		}
		subtrees = append(subtrees, children...)
		form = slices.Concat(form[:at], g.Productions()[tree.Prod].Body, form[at+1:])
		d.Steps = append(d.Steps, Step{tree.Prod, form})
	}
	return d, nil
}
