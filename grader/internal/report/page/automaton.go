package page

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report/drawing"
	"lrgrade/grader/internal/report/label"
	"lrgrade/grader/internal/result"
)

func (s *script) automaton(d *result.Detail) {
	graph := d.Graph
	if graph == nil || len(graph.Nodes) == 0 {
		return
	}
	if !drawing.Fits(graph) {
		s.Wrap(`<p class="key">`, phrase.ReportNotDrawn.In(s.lang, strconv.Itoa(drawing.MaxStates), strconv.Itoa(drawing.MaxTransitions)), "</p>")
		return
	}
	title := phrase.ReportAutomaton.In(s.lang)
	s.Wrap("\n<figure class=\"automaton\"><h4>", title, `</h4><div class="scroll">`)
	drawing.Draw(s.Writer, quietened(graph, d.Written), title)
	s.Raw(`</div><p class="key">`)
	if slices.ContainsFunc(graph.Nodes, func(n result.Node) bool { return n.Faulty && n.Name.Sign == result.Agrees }) {
		s.Wrap("<del><b>"+label.FaultySign+"</b>", phrase.ReportKeyFaulty.In(s.lang), "</del> ")
	}
	if slices.ContainsFunc(graph.Edges, func(e result.Edge) bool { return e.Implied }) {
		s.say(phrase.ReportKeyImplied)
	}
	s.Raw("</p></figure>")
}

// quietened greys each faulty state whose box is all grey, so that the picture points at the root mistakes.
func quietened(graph *result.Graph, written result.Panel) *result.Graph {
	nodes := slices.Clone(graph.Nodes)
	for i, node := range nodes {
		if !node.Faulty || node.Name.Sign != result.Agrees {
			continue
		}
		at := slices.IndexFunc(written.Rows, func(row result.Row) bool { return row.Name.Text == node.Name.Text })
		nodes[i].Name.Carried = at >= 0 && onlyCarried(written.Rows[at])
	}
	return &result.Graph{Nodes: nodes, Edges: graph.Edges}
}

func onlyCarried(row result.Row) bool {
	for span := range row.Spans() {
		if span.Sign != result.Agrees && !span.Carried {
			return false
		}
	}
	return true
}
