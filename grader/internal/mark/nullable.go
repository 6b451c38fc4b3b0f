package mark

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// nullableKind marks the list of nullable symbols.
type nullableKind struct{}

func (nullableKind) solve(s *sheet) {
	due := nullableSymbols(s.grammar)
	s.detail.Layout = result.Sets
	s.detail.Expected = nullablePanel(s, due, due, lr.Set{})
}

func (k nullableKind) compare(s *sheet) {
	g := s.grammar
	own := &ownNullable{sheet: s, symbols: s.value.(*answer.Nullable).Symbols, blame: map[lr.Symbol]*finding{}}
	own.symbols.Remove(g.AddedStart())
	due := nullableSymbols(g)
	s.facts = max(due.Len(), 1)
	s.everything = own.symbols.Minus(due).Len() > 0 && lr.SetOf(g.Nonterminals()...).Minus(own.symbols).Len() == 0

	var carried lr.Set
	for open := slices.Collect(own.symbols.Minus(due).Union(due.Minus(own.symbols)).All()); len(open) > 0; {
		at, cause := own.nextToJudge(g, open)
		if cause != nil {
			carried.Add(open[at])
		}
		own.blame[open[at]] = s.record(cause, k.difference(s, open[at]))
		open = slices.Delete(open, at, at+1)
	}
	s.work.nullables = append(s.work.nullables, own)
	s.detail.Written = nullablePanel(s, own.symbols, due, carried)
	k.solve(s)
}

func nullableSymbols(g *lr.Grammar) lr.Set {
	return lr.SetOf(slices.DeleteFunc(slices.Clone(g.Nonterminals()), func(x lr.Symbol) bool { return !g.Nullable(x) })...)
}

// nextToJudge picks, of the symbols that are wrongly in or out, one that breaks
// the rule by the student's own list, else one that follows from a known mistake, else any.
func (own *ownNullable) nextToJudge(g *lr.Grammar, open []lr.Symbol) (int, *finding) {
	vanishes := func(x lr.Symbol, p lr.ProdID) bool {
		return !slices.ContainsFunc(g.Productions()[p].Body, func(y lr.Symbol) bool { return y == x || !own.symbols.Has(y) })
	}
	for i, x := range open {
		if slices.ContainsFunc(g.ProductionsOf(x), func(p lr.ProdID) bool { return vanishes(x, p) }) != own.symbols.Has(x) {
			return i, nil
		}
	}
	for i, x := range open {
		for _, p := range g.ProductionsOf(x) {
			body := g.Productions()[p].Body
			_, nullable := g.FirstOf(body)
			if at := slices.IndexFunc(body, func(y lr.Symbol) bool { return own.blame[y] != nil }); at >= 0 && nullable != vanishes(x, p) {
				return i, own.blame[body[at]]
			}
		}
	}
	return 0, nil
}

func (nullableKind) difference(s *sheet, x lr.Symbol) difference {
	g, name := s.grammar, s.grammar.Name(x)
	d := difference{code: code.ExtraNullable, key: name, facts: 1, message: s.say(phrase.NullableIsNot, name), why: s.say(phrase.SetNotNullable, name)}
	switch {
	case g.IsTerminal(x):
		d.why = s.say(phrase.NullableTerminal)
	case g.Nullable(x):
		d.code, d.message = code.MissingNullable, s.say(phrase.NullableIs, name)
		d.why = s.say(phrase.SetNullable, name, g.ProductionString(emptying(g, x)))
	}
	return d
}

func nullablePanel(s *sheet, written, due, carried lr.Set) result.Panel {
	var spans []result.Span
	for x := range written.Union(due).All() {
		spans = append(spans, spanOf(s.grammar.Name(x), written.Has(x), due.Has(x), carried.Has(x)))
	}
	return result.Panel{Rows: []result.Row{lineOf(s.say(phrase.NullableTitle), spans...)}}
}
