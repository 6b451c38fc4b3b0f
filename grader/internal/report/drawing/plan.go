package drawing

import (
	"encoding/binary"
	"sync"

	"lrgrade/grader/internal/report/web"
	"lrgrade/grader/internal/result"
)

// A plan is a picture without its states. Most of a class have one automaton
// under different names, so a plan is made once and shared, and never changed.
type plan struct {
	*layout
	arrows web.Writer
}

// mostPlans bounds the plans that are kept. The common ones soon come back.
const mostPlans = 64

var plans = struct {
	sync.Mutex
	byShape map[string]*plan
}{byShape: map[string]*plan{}}

func planOf(g *result.Graph) *plan {
	shape := shapeOf(g)
	plans.Lock()
	p := plans.byShape[shape]
	plans.Unlock()
	if p != nil {
		return p
	}
	p = &plan{layout: arrange(g)}
	for i := range p.bundles {
		pen{&p.arrows}.bundle(p.layout, &p.bundles[i])
	}
	plans.Lock()
	defer plans.Unlock()
	if len(plans.byShape) == mostPlans {
		clear(plans.byShape)
	}
	plans.byShape[shape] = p
	return p
}

// shapeOf spells all that arrange takes from a graph.
func shapeOf(g *result.Graph) string {
	shape := make([]byte, 0, 256)
	add := func(numbers ...int) {
		for _, n := range numbers {
			shape = binary.AppendVarint(shape, int64(n))
		}
	}
	add(len(g.Nodes))
	for _, half := range halfWidths(g.Nodes) {
		add(round(4 * half)) // in quarters of a pixel, it is whole
	}
	for _, e := range g.Edges {
		class := classOf(e.Symbol, e.Implied)
		add(e.From, e.To, len(class), len(e.Symbol.Text))
		shape = append(append(shape, class...), e.Symbol.Text...)
	}
	return string(shape)
}
