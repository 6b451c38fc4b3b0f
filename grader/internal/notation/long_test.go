package notation_test

import (
	"fmt"
	"strings"
	"testing"
)

// BenchmarkLongTablesAndTraces reads about 200 kB that is, or only looks like, a table or a trace.
func BenchmarkLongTablesAndTraces(b *testing.B) {
	e := exam(b, tiny, "table method='slr'", "trace method='slr'; input='a b'")
	numbered := func(format string) string {
		var text strings.Builder
		for i := range 9000 {
			fmt.Fprintf(&text, format, i)
		}
		return text.String()
	}
	longLines := func(start, part string) string {
		return strings.Repeat(start+strings.Repeat(part, 19000/len(part))+"\n", 10)
	}
	for name, text := range map[string]string{
		"titles":         strings.Repeat("a b $ S\n", 9000),
		"rows":           "\ta\tb\t$\n" + numbered("%d\ts1\ts2\tr1\n"),
		"entries":        numbered("ACTION[%d,a] = s2\n"),
		"configurations": strings.Repeat("0 2   a b $   s2\n", 9000),
		"a grid":         "|x|y|\n|-|-|\n" + strings.Repeat("|a b $|0 2|\n", 9000),
		"long stacks":    longLines("stack: ", "0 "),
		"long keys":      longLines("", "stack 0 "),
		"long lookups":   longLines("", "M[1,x] "),
		"long actions":   "0\tab$\ts2\n" + longLines("0 2\t$\t", "accept "),
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				read(e, text)
			}
		})
	}
}
