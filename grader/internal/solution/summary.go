package solution

import (
	"bytes"
	"fmt"
	"io"

	"lrgrade/lr"
)

// writeSummary prints counts alone, and fills no row of any table.
func writeSummary(w io.Writer, subjects []subject) error {
	var out bytes.Buffer
	for _, s := range subjects {
		g, indent := s.grammar, ""
		if s.title != "" {
			fmt.Fprintln(&out, s.title)
			indent = "  "
		}
		fmt.Fprintf(&out, "%s%s, %s, %s\n", indent,
			count(len(g.Productions())-1, "production"), count(len(g.Terminals())-1, "terminal"), count(len(g.Nonterminals()), "nonterminal"))
		for _, method := range s.methods {
			counts, err := summarise(g, method)
			if err != nil {
				return err
			}
			fmt.Fprintf(&out, "%s%v: %s\n", indent, method, counts)
		}
	}
	_, err := out.WriteTo(w)
	return err
}

func summarise(g *lr.Grammar, method lr.Method) (string, error) {
	if method == lr.LL1 {
		return count(len(g.PredictTable().Conflicts()), "conflict"), nil
	}
	table, err := g.Table(method)
	if err != nil {
		return "", err
	}
	table = table.Resolve(g.Precedence())
	text := count(len(table.Automaton().States), "state") + ", " + count(len(table.Conflicts()), "conflict")
	kinds := map[string]int{}
	for _, c := range table.Conflicts() {
		kinds[conflictKind(c.Actions)]++
	}
	if len(kinds) > 0 {
		text += fmt.Sprintf(" (%d %s, %d %s)", kinds[shiftReduce], shiftReduce, kinds[reduceReduce], reduceReduce)
	}
	return text, nil
}

func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
