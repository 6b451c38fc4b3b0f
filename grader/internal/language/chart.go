// Package language answers questions on what a grammar derives, for any
// grammar, with its work bounded by steps.
package language

import "lrgrade/lr"

// MaxForm is the length of the longest form that a chart is made for.
const MaxForm = 80

// never is more steps than any derivation has.
const never = 1 << 24

// A Chart tells in how few steps any form derives one target form.
type Chart struct {
	target []lr.Symbol
	steps  [][]int // by symbol and span
}

// NewChart makes the chart of a form of at most MaxForm symbols, by the method
// of Cocke, Younger and Kasami. Each span is worked until nothing improves,
// since unit and empty productions make it depend on itself.
func NewChart(g *lr.Grammar, target []lr.Symbol) *Chart {
	c := &Chart{target: target, steps: make([][]int, g.NumSymbols())}
	for x := range c.steps {
		c.steps[x] = make([]int, c.span(len(target), len(target))+1)
		for i := range c.steps[x] {
			c.steps[x][i] = never
		}
	}
	for i, x := range target {
		if x >= 0 {
			c.steps[x][c.span(i, i+1)] = 0
		}
	}
	for length := range len(target) + 1 {
		for from := 0; from+length <= len(target); from++ {
			for improved := true; improved; {
				improved = c.improve(g, from, from+length)
			}
		}
	}
	return c
}

// Steps gives the length of a shortest derivation of the target from a form, or false if there is none.
func (c *Chart) Steps(form []lr.Symbol) (int, bool) {
	steps := c.cover(form, 0, len(c.target))
	return steps, steps < never
}

func (c *Chart) span(from, to int) int { return from*(len(c.target)+1) + to }

func (c *Chart) improve(g *lr.Grammar, from, to int) (improved bool) {
	for _, p := range g.Productions() {
		best := &c.steps[p.Head][c.span(from, to)]
		if steps := 1 + c.cover(p.Body, from, to); steps < *best {
			*best, improved = steps, true
		}
	}
	return improved
}

// cover gives the fewest steps in which some symbols derive a span.
func (c *Chart) cover(symbols []lr.Symbol, from, to int) int {
	var reach [MaxForm + 1]int // by position: the steps in which the symbols so far derive up to there
	for i := from + 1; i <= to; i++ {
		reach[i] = never
	}
	for _, x := range symbols {
		if x < 0 {
			return never
		}
		for end := to; end >= from; end-- {
			best := never
			for mid := from; mid <= end; mid++ {
				best = min(best, reach[mid]+c.steps[x][c.span(mid, end)])
			}
			reach[end] = best
		}
	}
	return reach[to]
}
