package sets

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// nullableKind marks the list of nullable symbols.
type nullableKind struct{}

func (nullableKind) Solve(s *core.Sheet) {
	due := nullableSymbols(s.Grammar)
	s.Detail.Layout = result.Sets
	s.Detail.Expected = nullablePanel(s, due, due, lr.Set{})
}

func (k nullableKind) Compare(s *core.Sheet) {
	g := s.Grammar
	own := &core.OwnNullable{Sheet: s, Symbols: s.Value.(*answer.Nullable).Symbols, Blame: map[lr.Symbol]*core.Finding{}}
	own.Symbols.Remove(g.AddedStart())
	due := nullableSymbols(g)
	s.Facts = max(due.Len(), 1)
	s.Everything = own.Symbols.Minus(due).Len() > 0 && lr.SetOf(g.Nonterminals()...).Minus(own.Symbols).Len() == 0

	var carried lr.Set
	for open := slices.Collect(own.Symbols.Minus(due).Union(due.Minus(own.Symbols)).All()); len(open) > 0; {
		at, cause := nextToJudge(own, g, open)
		if cause != nil {
			carried.Add(open[at])
		}
		own.Blame[open[at]] = s.Record(cause, k.difference(s, open[at])).Cause
		open = slices.Delete(open, at, at+1)
	}
	s.Work.Nullables = append(s.Work.Nullables, own)
	s.Detail.Written = nullablePanel(s, own.Symbols, due, carried)
	k.Solve(s)
}

func nullableSymbols(g *lr.Grammar) lr.Set {
	return lr.SetOf(core.Where(g.Nonterminals(), g.Nullable)...)
}

// nextToJudge picks, of the symbols that are wrongly in or out, one that breaks
// the rule by the student's own list, else one that follows from a known mistake, else any.
func nextToJudge(own *core.OwnNullable, g *lr.Grammar, open []lr.Symbol) (int, *core.Finding) {
	vanishes := func(x lr.Symbol, p lr.ProdID) bool {
		return !slices.ContainsFunc(g.Productions()[p].Body, func(y lr.Symbol) bool { return y == x || !own.Symbols.Has(y) })
	}
	for i, x := range open {
		if slices.ContainsFunc(g.ProductionsOf(x), func(p lr.ProdID) bool { return vanishes(x, p) }) != own.Symbols.Has(x) {
			return i, nil
		}
	}
	for i, x := range open {
		for _, p := range g.ProductionsOf(x) {
			body := g.Productions()[p].Body
			_, nullable := g.FirstOf(body)
			if at := slices.IndexFunc(body, func(y lr.Symbol) bool { return own.Blame[y] != nil }); at >= 0 && nullable != vanishes(x, p) {
				return i, own.Blame[body[at]]
			}
		}
	}
	return 0, nil
}

func (nullableKind) difference(s *core.Sheet, x lr.Symbol) core.Difference {
	g, name := s.Grammar, s.Grammar.Name(x)
	d := core.Difference{Code: code.ExtraNullable, Key: name, Facts: 1, Message: s.Say(phrase.NullableIsNot, name), Why: s.Say(phrase.SetNotNullable, name)}
	switch {
	case g.IsTerminal(x):
		d.Why = s.Say(phrase.NullableTerminal)
	case g.Nullable(x):
		d.Code, d.Message = code.MissingNullable, s.Say(phrase.NullableIs, name)
		d.Why = s.Say(phrase.SetNullable, name, g.ProductionString(emptying(g, x)))
	}
	return d
}

func nullablePanel(s *core.Sheet, written, due, carried lr.Set) result.Panel {
	var spans []result.Span
	for x := range written.Union(due).All() {
		spans = append(spans, core.SpanOf(s.Grammar.Name(x), written.Has(x), due.Has(x), carried.Has(x)))
	}
	return result.Panel{Rows: []result.Row{core.LineOf(s.Say(phrase.NullableTitle), spans...)}}
}
