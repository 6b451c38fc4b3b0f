package lr_test

import (
	"fmt"
	"log"

	"lrgrade/lr"
)

func Example() {
	g, err := lr.ParseGrammar(`
		S -> L = R | R
		L -> * R | id
		R -> L`)
	if err != nil {
		log.Fatal(err)
	}
	for _, method := range []lr.Method{lr.SLR, lr.LALR, lr.LR1} {
		table, err := g.Table(method)
		if err != nil {
			log.Fatal(err)
		}
		automaton := table.Automaton()
		fmt.Println(method, "has", len(automaton.States), "states")
		for _, c := range table.Conflicts() {
			fmt.Printf("  after %s, on %s: %v\n", g.Spell(automaton.Prefix(c.State)), g.Name(c.Symbol), c.Actions)
		}
	}
	// Output:
	// SLR(1) has 10 states
	//   after L, on =: [s6 r5]
	// LALR(1) has 10 states
	// LR(1) has 14 states
}

func ExampleGrammar_Closure() {
	g, err := lr.ParseGrammar("S -> CC\nC -> cC | d")
	if err != nil {
		log.Fatal(err)
	}
	for _, item := range g.Closure(lr.ItemSet{{Item: lr.Item{Prod: 0, Dot: 0}, Lookaheads: lr.SetOf(lr.End)}}) {
		fmt.Print(g.ItemString(item.Item), " ,")
		for lookahead := range item.Lookaheads.All() {
			fmt.Print(" ", g.Name(lookahead))
		}
		fmt.Println()
	}
	// Output:
	// S' → • S , $
	// S → • C C , $
	// C → • c C , c d
	// C → • d , c d
}

func ExampleTable_Parse() {
	g, err := lr.ParseGrammar("E -> E - E | n")
	if err != nil {
		log.Fatal(err)
	}
	table, err := g.Table(lr.SLR)
	if err != nil {
		log.Fatal(err)
	}
	n, _ := g.Lookup("n")
	minus, _ := g.Lookup("-")
	table = table.Resolve(lr.Precedence{{Assoc: lr.Left, Symbols: []lr.Symbol{minus}}})
	steps, outcome := table.Parse([]lr.Symbol{n, minus, n})
	for _, step := range steps {
		fmt.Println(step.States, g.Spell(step.Symbols), step.Action)
	}
	fmt.Println(outcome == lr.Accepted)
	// Output:
	// [0] ε s2
	// [0 2] n r2
	// [0 1] E s3
	// [0 1 3] E - s2
	// [0 1 3 2] E - n r2
	// [0 1 3 4] E - E r1
	// [0 1] E acc
	// true
}
