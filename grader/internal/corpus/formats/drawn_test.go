package formats

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"lrgrade/grader/internal/rubric"
	"lrgrade/grader/internal/simulate"
	"lrgrade/lr"
)

// An automaton, right or with one slip, gets the same mark drawn as typed, or a review.
func TestDrawnAutomata(t *testing.T) {
	const usualSeeds, leastExact = 24, 0.9
	var papers []paper
	var automata []automaton
	for seed := *firstSeed; seed < *firstSeed+cmp.Or(*seedCount, usualSeeds); seed++ {
		rng := seeded(seed, 3)
		exam := simulate.RandomExam(rng)
		exam.Method, exam.Kinds, exam.Transitions = pick(rng, lr.LR0, lr.LR0, lr.LALR), []rubric.Kind{rubric.Collection}, true
		a := automatonOf(t, exam, rng)
		isRight := seed%2 != 0
		if !isRight {
			a.slip(rng)
		}
		papers, automata = append(papers, paper{seed, exam.Rubric(), a.text(), isRight}), append(automata, a)
	}
	draw := func(with func(automaton, *rand.Rand) file) (files []file) {
		for i, a := range automata {
			files = append(files, with(a, seeded(papers[i].seed, 4)))
		}
		return files
	}
	t.Run("graphviz-pdf", func(t *testing.T) { compare(t, papers, dotPDF.convert(t, draw(automaton.dot)), leastExact) })
	t.Run("graphviz-svg", func(t *testing.T) { compare(t, papers, dotSVG.convert(t, draw(automaton.dot)), leastExact) })
	t.Run("tikz", func(t *testing.T) { compare(t, papers, pdflatex.convert(t, draw(automaton.tikz)), leastExact) })
	t.Run("drawio", func(t *testing.T) { compare(t, papers, draw(automaton.drawio), leastExact) })
}

type automaton struct {
	prefix string     // of the names of states
	states [][]string // their items
	edges  []edge
}

type edge struct {
	from, to int
	symbol   string
}

func automatonOf(t *testing.T, exam simulate.Exam, rng *rand.Rand) automaton {
	t.Helper()
	g := exam.Grammar
	built, err := g.Automaton(exam.Method)
	check(t, err)
	a, dot := automaton{prefix: pick(rng, "I", "I", "q", "")}, pick(rng, "•", ".", "·")
	for from, state := range built.States {
		var items []string
		for _, it := range state.Items() {
			rule := g.Productions()[it.Prod]
			var body, lookaheads []string
			for _, x := range rule.Body {
				body = append(body, g.Name(x))
			}
			for x := range it.Lookaheads.All() {
				lookaheads = append(lookaheads, g.Name(x))
			}
			item := g.Name(rule.Head) + " → " + strings.Join(slices.Insert(body, it.Dot, dot), " ")
			if len(lookaheads) > 0 {
				item += " , " + strings.Join(lookaheads, "/")
			}
			items = append(items, item)
		}
		a.states = append(a.states, items)
		for _, e := range state.Transitions() {
			a.edges = append(a.edges, edge{from, int(e.To), g.Name(e.Symbol)})
		}
	}
	return a
}

// slip leaves out an item or an arrow, or gives an arrow another end or label.
func (a *automaton) slip(rng *rand.Rand) {
	at := rng.IntN(len(a.edges))
	switch e := &a.edges[at]; rng.IntN(4) {
	case 0:
		a.states[0] = a.states[0][:len(a.states[0])-1]
	case 1:
		a.edges = slices.Delete(a.edges, at, at+1)
	case 2:
		e.to = (e.to + 1 + rng.IntN(len(a.states)-1)) % len(a.states)
	default:
		others := slices.DeleteFunc(slices.Clone(a.edges), func(other edge) bool { return other.symbol == e.symbol })
		e.symbol = pick(rng, others...).symbol
	}
}

func (a automaton) name(state int) string { return fmt.Sprint(a.prefix, state) }

func (a automaton) text() (text string) {
	for i, items := range a.states {
		text += cmp.Or(a.prefix, "State ") + fmt.Sprint(i) + ":\n" + strings.Join(items, "\n") + "\n"
	}
	for _, e := range a.edges {
		text += fmt.Sprintf("goto(%s, %s) = %s\n", a.name(e.from), e.symbol, a.name(e.to))
	}
	return text
}

// places sets the states in columns by their distance from the start, a little out of line as by hand.
func (a automaton) places(rng *rand.Rand) (places [][2]float64) {
	depths, heights := make([]int, len(a.states)), map[int]float64{}
	for _, e := range a.edges {
		if e.to > e.from && depths[e.to] == 0 {
			depths[e.to] = depths[e.from] + 1
		}
	}
	for i, items := range a.states {
		height := 15 * float64(len(items)+1)
		places = append(places, [2]float64{280*float64(depths[i]) + 30*rng.Float64(), heights[depths[i]] + height/2 + 20*rng.Float64()})
		heights[depths[i]] += height + 80
	}
	return places
}
