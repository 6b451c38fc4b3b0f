package lr_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"lrgrade/lr"
)

// largeGrammar is a synthetic programming language, or the file that LRGRADE_GRAMMAR names.
func largeGrammar(b *testing.B) string {
	if path := os.Getenv("LRGRADE_GRAMMAR"); path != "" {
		text, err := os.ReadFile(path)
		if err != nil {
			b.Fatal(err)
		}
		return string(text)
	}
	const levels, statements = 20, 30
	var text strings.Builder
	text.WriteString("block -> block stmt | ε\nstmt -> { block } | e0 ; | if ( e0 ) stmt | if ( e0 ) stmt else stmt\n")
	for i := range statements {
		fmt.Fprintf(&text, "stmt -> key%d ( args ) stmt | key%[1]d name = e0 ; | key%[1]d ;\n", i)
	}
	for i := range levels {
		fmt.Fprintf(&text, "e%d -> e%[1]d op%[1]d e%d | e%[1]d alt%[1]d e%[2]d | e%[2]d\n", i, i+1)
	}
	fmt.Fprintf(&text, "e%d -> name | number | ( e0 ) | name ( args ) | name [ e0 ] | < e0 : e0 >\nargs -> e0 | args , e0\n", levels)
	return text.String()
}

// BenchmarkConflicts goes from the text of a grammar to the conflicts of its table.
func BenchmarkConflicts(b *testing.B) {
	text := largeGrammar(b)
	for method := lr.LR0; method <= lr.LR1; method++ {
		b.Run(method.String(), func(b *testing.B) {
			b.ReportAllocs()
			var states, conflicts int
			for b.Loop() {
				g, err := lr.ParseGrammar(text)
				if err != nil {
					b.Fatal(err)
				}
				tab := table(b, g, method)
				states, conflicts = len(tab.Automaton().States), len(tab.Conflicts())
			}
			b.ReportMetric(float64(states), "states")
			b.ReportMetric(float64(conflicts), "conflicts")
		})
	}
}
