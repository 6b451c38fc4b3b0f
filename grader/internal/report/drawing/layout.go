package drawing

import (
	"slices"
	"unicode/utf8"

	"lrgrade/grader/internal/report/label"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/slab"
)

// Sizes, in pixels unless they count characters.
const (
	stateRadius = 17
	arrowLength = 9
	startArrow  = 24
	loopHeight  = 42
	charWidth   = 8.5
	narrowGap   = 24 // between columns
	wideGap     = 46
	pageWidth   = 1060
	margin      = 8
	maxName     = 12 // characters
	maxLabel    = 16 // characters
)

// A vertex is a state, or a point where a bundle crosses a column.
type vertex struct {
	point
	isState      bool
	column, rank int
	halfWidth    float64
	slope        float64  // of a line across its column
	above, below float64  // the room that it needs
	neighbours   [2][]int // in the columns to the left and to the right
}

// A bundle is the transitions of one look that reach a state from one side, drawn as lines that join.
type bundle struct {
	target      int
	text, class string
	direction   float64  // 1 rightwards, -1 leftwards, 0 for a loop
	tier        int      // of a loop: how many others its state has before it
	tag         int      // the vertex that bears the label, next to the target
	trunk       []int    // the vertices from the target outwards, one a column
	steps       [][2]int // from and to, between neighbouring columns
}

// A layout has states in its even columns and labels in the odd ones. The states are its first vertices.
type layout struct {
	vertices      []vertex
	bundles       []bundle
	columns       [][]int
	width, height float64

	lists slab.Slab[int]
	steps slab.Slab[[2]int]
}

func arrange(g *result.Graph) *layout {
	edges := mergeParallel(g)
	layers := layersOf(len(g.Nodes), edges)
	l := &layout{vertices: make([]vertex, 0, len(layers)+len(edges)*3/2), bundles: make([]bundle, 0, len(layers)*3/2), columns: make([][]int, 2*slices.Max(layers)+1)}
	for i, half := range halfWidths(g.Nodes) {
		l.add(vertex{isState: true, column: 2 * layers[i], halfWidth: half, above: stateRadius + 10, below: stateRadius + 10})
	}
	for _, e := range edges {
		l.route(e)
	}
	l.order()
	l.placeAcross()
	l.placeDown()
	l.tilt()
	return l
}

func stateText(node result.Node) string {
	return signed(label.Clip(node.Name.Text, maxName), node.Name.Sign)
}

// halfWidths makes the states alike, but for those that need more room for a sign.
func halfWidths(nodes []result.Node) []float64 {
	const padding = 8
	usual := float64(stateRadius)
	for _, node := range nodes {
		if node.Name.Sign == result.Agrees {
			usual = max(usual, textWidth(stateText(node))/2+padding)
		}
	}
	halves := make([]float64, len(nodes))
	for i, node := range nodes {
		halves[i] = max(usual, textWidth(stateText(node))/2+padding)
	}
	return halves
}

func textWidth(text string) float64 { return charWidth * float64(utf8.RuneCountInString(text)) }

// mergeParallel joins the labels of edges that have the same ends and look.
func mergeParallel(g *result.Graph) []result.Edge {
	merged := make([]result.Edge, 0, len(g.Edges))
	for _, e := range g.Edges {
		if min(e.From, e.To) < 0 || max(e.From, e.To) >= len(g.Nodes) {
			continue
		}
		at := slices.IndexFunc(merged, func(m result.Edge) bool {
			return m.From == e.From && m.To == e.To && classOf(m.Symbol, m.Implied) == classOf(e.Symbol, e.Implied)
		})
		if at < 0 {
			merged = append(merged, e)
		} else {
			merged[at].Symbol.Text += ", " + e.Symbol.Text
		}
	}
	return merged
}

func (l *layout) add(v vertex) int {
	v.rank = len(l.columns[v.column])
	l.columns[v.column] = l.lists.Append(l.columns[v.column], len(l.vertices))
	l.vertices = append(l.vertices, v)
	return len(l.vertices) - 1
}

// route joins an edge to its bundle, whose trunk grows until it is next to the edge's source.
func (l *layout) route(e result.Edge) {
	text, class := signed(label.Clip(e.Symbol.Text, maxLabel), e.Symbol.Sign), classOf(e.Symbol, e.Implied)
	if e.From == e.To {
		state := &l.vertices[e.To]
		tier := int(state.above-stateRadius) / loopHeight
		state.above += loopHeight
		l.bundles = append(l.bundles, bundle{target: e.To, text: text, class: class, tier: tier})
		return
	}
	home, distance, side := l.vertices[e.To].column, l.vertices[e.From].column-l.vertices[e.To].column, 1
	if distance < 0 {
		distance, side = -distance, -1
	}
	at := slices.IndexFunc(l.bundles, func(b bundle) bool {
		looksAlike := b.text == text && b.class == class
		return b.target == e.To && b.direction == float64(-side) && looksAlike
	})
	if at < 0 {
		at = len(l.bundles)
		tag := l.add(vertex{column: home + side, halfWidth: textWidth(text) / 2, above: 24, below: 6})
		l.bundles = append(l.bundles, bundle{target: e.To, text: text, class: class, direction: float64(-side), tag: tag, trunk: []int{e.To, tag}})
		l.join(&l.bundles[at], tag, e.To)
	}
	b := &l.bundles[at]
	for n := len(b.trunk); n < distance; n++ {
		b.trunk = l.lists.Append(b.trunk, l.add(vertex{column: home + side*n, above: 7, below: 7}))
		l.join(b, b.trunk[n], b.trunk[n-1])
	}
	l.join(b, e.From, b.trunk[distance-1])
}

func (l *layout) join(b *bundle, from, to int) {
	b.steps = l.steps.Append(b.steps, [2]int{from, to})
	left, right := from, to
	if b.direction < 0 {
		left, right = to, from
	}
	l.vertices[left].neighbours[1] = l.lists.Append(l.vertices[left].neighbours[1], right)
	l.vertices[right].neighbours[0] = l.lists.Append(l.vertices[right].neighbours[0], left)
}
