package rubric

import (
	"slices"

	"lrgrade/lr"
)

// Rebind puts the same question to another grammar, matching symbols by name.
// It reports false if the question names a symbol or an item that the grammar lacks.
func (q *Question) Rebind(g *lr.Grammar) (*Question, bool) {
	r := rebinder{from: q.Grammar, to: g}
	bound := *q
	bound.Grammar, bound.Unsolved = g, false
	bound.Symbols = g.Nonterminals()
	if len(q.Symbols) == 0 || !q.asksEverySymbol() {
		bound.Symbols = r.symbols(q.Symbols)
	}
	if q.Kind == Goto {
		bound.Symbol = r.symbol(q.Symbol)
	}
	bound.Path, bound.Input, bound.Form = r.symbols(q.Path), r.symbols(q.Input), r.symbols(q.Form)
	bound.Items, bound.Precedence = r.items(q.Items), r.precedence(q.Precedence)
	if r.failed {
		return nil, false
	}
	return &bound, true
}

type rebinder struct {
	from, to *lr.Grammar
	failed   bool
}

func (r *rebinder) find(s lr.Symbol) (lr.Symbol, bool) {
	if s == r.from.AddedStart() {
		return r.to.AddedStart(), true
	}
	found, ok := r.to.Lookup(r.from.Name(s))
	return found, ok && found != r.to.AddedStart() && r.to.IsTerminal(found) == r.from.IsTerminal(s)
}

func (r *rebinder) symbol(s lr.Symbol) lr.Symbol {
	found, ok := r.find(s)
	r.failed = r.failed || !ok
	return found
}

func (r *rebinder) symbols(symbols []lr.Symbol) []lr.Symbol {
	var found []lr.Symbol
	for _, s := range symbols {
		found = append(found, r.symbol(s))
	}
	return found
}

func (r *rebinder) production(id lr.ProdID) lr.ProdID {
	if id == 0 {
		return 0
	}
	p := r.from.Productions()[id]
	body := r.symbols(p.Body)
	for _, candidate := range r.to.ProductionsOf(r.symbol(p.Head)) {
		if slices.Equal(r.to.Productions()[candidate].Body, body) {
			return candidate
		}
	}
	r.failed = true
	return 0
}

func (r *rebinder) items(items lr.ItemSet) lr.ItemSet {
	found := slices.Clone(items)
	for i, item := range items {
		found[i].Prod = r.production(item.Prod)
		found[i].Lookaheads = lr.SetOf(r.symbols(slices.Collect(item.Lookaheads.All()))...)
	}
	return found
}

// precedence leaves out the operators that the other grammar does not use.
func (r *rebinder) precedence(levels lr.Precedence) lr.Precedence {
	var found lr.Precedence
	for _, level := range levels {
		kept := lr.Level{Assoc: level.Assoc}
		for _, s := range level.Symbols {
			if symbol, ok := r.find(s); ok {
				kept.Symbols = append(kept.Symbols, symbol)
			}
		}
		if len(kept.Symbols) > 0 {
			found = append(found, kept)
		}
	}
	return found
}
