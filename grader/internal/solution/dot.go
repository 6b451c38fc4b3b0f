package solution

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"lrgrade/lr"
)

// writeDot prints one Graphviz graph, with a cluster for each automaton. States with a conflict are red and bold.
func writeDot(w io.Writer, subjects []subject) error {
	var out bytes.Buffer
	out.WriteString("digraph automata {\n  rankdir=LR;\n  node [shape=box, style=rounded, fontname=\"monospace\"];\n  edge [fontname=\"monospace\"];\n")
	clusters := 0
	for _, s := range subjects {
		for i, method := range s.methods {
			// LR(0) and SLR share their states, which are drawn once.
			isShared := method == lr.LR0 && i+1 < len(s.methods) && s.methods[i+1] == lr.SLR
			if method == lr.LL1 || isShared {
				continue
			}
			table, err := s.grammar.Table(method)
			if err != nil {
				return err
			}
			writeCluster(&out, clusters, strings.TrimPrefix(s.title+": "+method.String(), ": "), s.grammar, table.Resolve(s.grammar.Precedence()))
			clusters++
		}
	}
	if clusters == 0 {
		return errors.New("there is no automaton to draw: dot needs a grammar and an LR method")
	}
	out.WriteString("}\n")
	_, err := out.WriteTo(w)
	return err
}

func writeCluster(out *bytes.Buffer, cluster int, title string, g *lr.Grammar, table *lr.Table) {
	escape := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;").Replace
	fmt.Fprintf(out, "  subgraph cluster_%d {\n    label=\"%s\";\n", cluster, escape(title))
	styles := map[lr.StateID]string{}
	for _, c := range table.Conflicts() {
		styles[c.State] = ", color=red, penwidth=3"
	}
	for i, state := range table.Automaton().States {
		id := lr.StateID(i)
		items := strings.Join(escapeAll(itemLines(g, state.Items(), ""), escape), `\l`)
		fmt.Fprintf(out, "    a%d_%d [label=\"%s\\n%s\\l\"%s];\n", cluster, id, stateName(id), items, styles[id])
		for _, t := range state.Transitions() {
			fmt.Fprintf(out, "    a%d_%d -> a%[1]d_%[3]d [label=\"%s\"];\n", cluster, id, t.To, escape(g.Name(t.Symbol)))
		}
	}
	out.WriteString("  }\n")
}
