package drawing

import (
	"encoding/xml"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"lrgrade/grader/internal/report/web"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

func randomGraph(rng *rand.Rand, states, transitions int) *result.Graph {
	g := &result.Graph{}
	for i := range states {
		g.Nodes = append(g.Nodes, result.Node{Name: result.Span{Text: strings.Repeat("<", rng.IntN(16)) + strconv.Itoa(i)}})
	}
	for range transitions {
		symbol := result.Span{Text: string(rune('a' + rng.IntN(3))), Sign: result.Sign(rng.IntN(3))}
		g.Edges = append(g.Edges, result.Edge{From: rng.IntN(states), To: rng.IntN(states), Symbol: symbol})
	}
	return g
}

// follow gives the state that a bundle's lines lead to from a vertex, or -1.
func follow(l *layout, b bundle, from int) int {
	for {
		at := slices.IndexFunc(b.steps, func(step [2]int) bool { return step[0] == from })
		if at < 0 {
			return -1
		}
		if from = b.steps[at][1]; l.vertices[from].isState {
			return from
		}
	}
}

func TestAnyGraphIsDrawnWholeAndWithoutOverlaps(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		states := 1 + rng.IntN(MaxStates)
		g := randomGraph(rng, states, rng.IntN(2*states+1))
		l := arrange(g)
		for _, column := range l.columns {
			floor := 0.0
			for _, i := range column {
				v := l.vertices[i]
				if !(v.y-v.above >= floor-1e-6 && v.y+v.below <= l.height && v.x+v.halfWidth <= l.width) {
					t.Fatalf("vertex %+v overlaps another or leaves the picture", v)
				}
				floor = v.y + v.below
			}
		}
		for _, e := range g.Edges {
			if !slices.ContainsFunc(l.bundles, func(b bundle) bool {
				joins := follow(l, b, e.From) == e.To || b.direction == 0 && b.target == e.From && e.From == e.To
				return joins && b.class == classOf(e.Symbol, false) && strings.Contains(b.text, e.Symbol.Text)
			}) {
				t.Fatalf("edge %+v is not drawn", e)
			}
		}
		var w web.Writer
		Draw(&w, g, "title")
		var svg struct {
			Ellipses []struct{} `xml:"g>ellipse"`
		}
		if err := xml.Unmarshal(w.Bytes(), &svg); err != nil || len(svg.Ellipses) != states {
			t.Fatalf("%d of %d states drawn: %v", len(svg.Ellipses), states, err)
		}
	}
}

func TestTwentyStatesFitAPage(t *testing.T) {
	grammar, err := lr.ParseGrammar("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id")
	if err != nil {
		t.Fatal(err)
	}
	automaton, err := grammar.Automaton(lr.LR1)
	if err != nil {
		t.Fatal(err)
	}
	g := &result.Graph{}
	for id, state := range automaton.States {
		g.Nodes = append(g.Nodes, result.Node{Name: result.Span{Text: "I" + strconv.Itoa(id)}})
		for _, next := range state.Transitions() {
			g.Edges = append(g.Edges, result.Edge{From: id, To: int(next.To), Symbol: result.Span{Text: grammar.Name(next.Symbol)}})
		}
	}
	if l := arrange(g); l.width > pageWidth || l.height > 500 || l.crossings() > len(g.Nodes) {
		t.Errorf("%d states take %.0f by %.0f pixels, with %d crossings", len(g.Nodes), l.width, l.height, l.crossings())
	}
}

func BenchmarkLargest(b *testing.B) {
	g := randomGraph(rand.New(rand.NewPCG(1, 1)), MaxStates, MaxTransitions)
	var w web.Writer
	for b.Loop() {
		w.Reset()
		Draw(&w, g, "")
	}
}

func TestAPictureDoesNotDependOnThoseBeforeIt(t *testing.T) {
	draw := func(g *result.Graph) string {
		var w web.Writer
		Draw(&w, g, "")
		return string(w.Bytes())
	}
	changes := map[string]func(*result.Graph){
		"another name":   func(g *result.Graph) { g.Nodes[1].Name.Text = strings.Repeat("x", len(g.Nodes[1].Name.Text)) },
		"a longer name":  func(g *result.Graph) { g.Nodes[1].Name.Text = "a long name" },
		"a stray state":  func(g *result.Graph) { g.Nodes[1].Name.Sign = result.Stray },
		"another symbol": func(g *result.Graph) { g.Edges[0].Symbol.Text = "z" },
		"a stray edge":   func(g *result.Graph) { g.Edges[0].Symbol.Sign = result.Stray },
		"implied":        func(g *result.Graph) { g.Edges[0].Implied = true },
		"another target": func(g *result.Graph) { g.Edges[0].To = 0 },
	}
	for name, change := range changes {
		g := &result.Graph{
			Nodes: []result.Node{{Name: result.Span{Text: "I0"}}, {Name: result.Span{Text: "I1"}}},
			Edges: []result.Edge{{To: 1, Symbol: result.Span{Text: "a"}}},
		}
		draw(g)
		change(g)
		after := draw(g)
		clear(plans.byShape)
		if alone := draw(g); after != alone {
			t.Errorf("%s: drawn as\n%s\nand alone as\n%s", name, after, alone)
		}
		clear(plans.byShape)
	}
}
