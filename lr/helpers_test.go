package lr_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"lrgrade/lr"
)

const expressions = "E -> E + T | T ; T -> T * F | F ; F -> ( E ) | id"

// parse reads rules separated by " ; ".
func parse(tb testing.TB, text string) *lr.Grammar {
	tb.Helper()
	g, err := lr.ParseGrammar(strings.ReplaceAll(text, " ; ", "\n"))
	if err != nil {
		tb.Fatal(err)
	}
	return g
}

func table(tb testing.TB, g *lr.Grammar, m lr.Method) *lr.Table {
	tb.Helper()
	t, err := g.Table(m)
	if err != nil {
		tb.Fatal(err)
	}
	return t
}

func symbols(tb testing.TB, g *lr.Grammar, names string) []lr.Symbol {
	tb.Helper()
	var all []lr.Symbol
	for _, name := range strings.Fields(names) {
		s, ok := g.Lookup(name)
		if !ok {
			tb.Fatalf("no symbol %s", name)
		}
		all = append(all, s)
	}
	return all
}

func dump(g *lr.Grammar) string {
	var rules []string
	for id := 1; id < len(g.Productions()); id++ {
		rules = append(rules, g.ProductionString(lr.ProdID(id)))
	}
	return strings.Join(rules, " ; ")
}

// randomGrammar may have cycles and useless symbols.
func randomGrammar(tb testing.TB, seed uint64) *lr.Grammar {
	tb.Helper()
	random := rand.New(rand.NewPCG(seed, 1))
	heads := []string{"S", "A", "B", "C", "D"}[:1+random.IntN(5)]
	names := slices.Concat(heads, []string{"a", "b", "c", "d"}[:2+random.IntN(3)])
	var rules []lr.Rule
	for _, head := range heads {
		for range 1 + random.IntN(3) {
			body := make([]string, random.IntN(5))
			for i := range body {
				body[i] = names[random.IntN(len(names))]
			}
			rules = append(rules, lr.Rule{Head: head, Body: body})
		}
	}
	g, err := lr.NewGrammar(rules)
	if err != nil {
		tb.Fatal(err)
	}
	return g
}

func hasUselessSymbols(g *lr.Grammar) bool {
	warnings := strings.Join(g.Warnings(), "\n")
	return strings.Contains(warnings, "useless") || strings.Contains(warnings, "generates nothing")
}
