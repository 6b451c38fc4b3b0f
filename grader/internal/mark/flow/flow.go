// Package flow tells where a wrong member of a set arises, and where it has only spread to.
package flow

import (
	"slices"

	"lrgrade/grader/internal/mark/core"
	"lrgrade/lr"
)

// A Flow is some sets of terminals that feed each other, as FIRST sets, FOLLOW
// sets and lookaheads do. It tells where each wrong terminal arises, and where
// it has only spread to.
type Flow struct {
	Nodes []Node
	// Excuse gives the earlier mistake for which the rules, as the student can
	// apply them, put a terminal into a set or leave it out. It may give nil.
	Excuse func(node int, t lr.Symbol) *core.Finding
	// Repeats, if set, gives the mistake of an earlier answer with this very difference.
	Repeats func(node int, t lr.Symbol) *core.Finding
}

// A Node is one set, with the rules that fill it according to the student's own work.
type Node struct {
	Written, Due lr.Set
	Hidden       bool   // not written: it is taken to hold what flows into it
	Given        lr.Set // what the rules put here directly
	Sources      []int  // the nodes whose members it takes over
}

// A Drift is a terminal that is wrongly in a set, or wrongly out of it.
type Drift struct {
	Node   int
	Symbol lr.Symbol
	Extra  bool
	Cause  *core.Finding // the earlier mistake that it follows from; if nil,
	Origin int           // the node where it arises, which may be its own
}

// IsRoot reports whether the drift arises here, and follows from nothing.
func (d Drift) IsRoot() bool { return d.Cause == nil && d.Origin == d.Node }

// Drifts lists the differences of the written nodes, by node and terminal.
func (f *Flow) Drifts() []Drift {
	f.FillHidden()
	var missing, extra lr.Set
	for i := range f.Nodes {
		if n := &f.Nodes[i]; !n.Hidden {
			missing.AddAll(n.Due.Minus(n.Written))
			extra.AddAll(n.Written.Minus(n.Due))
		}
	}
	if missing.Len()+extra.Len() == 0 {
		return nil
	}
	readers := make([][]int, len(f.Nodes))
	for i := range f.Nodes {
		for _, source := range f.Nodes[i].Sources {
			readers[source] = append(readers[source], i)
		}
	}
	var all []Drift
	for t := range missing.All() {
		all = append(all, (&spill{Flow: f, readers: readers, symbol: t}).explain()...)
	}
	for t := range extra.All() {
		all = append(all, (&spill{Flow: f, readers: readers, symbol: t, extra: true}).explain()...)
	}
	slices.SortStableFunc(all, func(a, b Drift) int { return a.Node - b.Node })
	return all
}

// FillHidden gives each hidden node what flows into it.
func (f *Flow) FillHidden() {
	for changed := true; changed; {
		changed = false
		for i := range f.Nodes {
			if n := &f.Nodes[i]; n.Hidden {
				changed = n.Written.AddAll(f.inflow(i)) || changed
			}
		}
	}
}

// inflow gives what the rules put into a node, from its sources as they are written.
func (f *Flow) inflow(node int) lr.Set {
	in := f.Nodes[node].Given
	for _, source := range f.Nodes[node].Sources {
		if source != node {
			in.AddAll(f.Nodes[source].Written)
		}
	}
	return in
}

// A spill is the nodes that all lack one terminal, or all have it in excess.
type spill struct {
	*Flow
	readers [][]int
	symbol  lr.Symbol
	extra   bool
	open    []bool // by node: it has the difference, which is not yet explained
	drifts  []Drift
}

func (s *spill) explain() []Drift {
	s.open = make([]bool, len(s.Nodes))
	var wrong []int
	for i := range s.Nodes {
		if n := &s.Nodes[i]; n.Written.Has(s.symbol) == s.extra && n.Due.Has(s.symbol) != s.extra {
			s.open[i] = true
			wrong = append(wrong, i)
		}
	}
	// What breaks the rules is settled before anything spreads, or a slip could
	// hide behind another that happens to lie upstream.
	var settled []Drift
	for _, i := range wrong {
		if cause := s.repeated(i); cause != nil {
			settled = append(settled, s.settle(i, cause, i))
		} else if !s.Nodes[i].Hidden && s.inflow(i).Has(s.symbol) != s.extra {
			settled = append(settled, s.settle(i, nil, i))
		}
	}
	s.spread(settled...)
	for _, i := range wrong {
		if s.open[i] && s.mayBeExcused(i) {
			if cause := s.Excuse(i, s.symbol); cause != nil {
				s.spread(s.settle(i, cause, i))
			}
		}
	}
	for _, i := range wrong { // what is left only supports itself, in a cycle
		for s.open[i] && !s.Nodes[i].Hidden {
			top := s.upstream(i)
			s.spread(s.settle(top, nil, top))
		}
	}
	return s.drifts
}

func (s *spill) repeated(node int) *core.Finding {
	if s.Repeats == nil || s.Nodes[node].Hidden {
		return nil
	}
	return s.Repeats(node, s.symbol)
}

// mayBeExcused reports whether earlier work could explain a node. An extra
// terminal needs a way in other than through the nodes that are in question.
func (s *spill) mayBeExcused(node int) bool {
	n := &s.Nodes[node]
	return !s.extra || n.Given.Has(s.symbol) ||
		slices.ContainsFunc(n.Sources, func(i int) bool { return !s.open[i] && s.Nodes[i].Written.Has(s.symbol) })
}

// upstream gives a written open node from which a node's difference can have spread.
func (s *spill) upstream(node int) int {
	seen := map[int]bool{node: true}
	for top := node; ; {
		sources := s.Nodes[node].Sources
		at := slices.IndexFunc(sources, func(i int) bool { return s.open[i] && !seen[i] })
		if at < 0 {
			return top
		}
		node = sources[at]
		seen[node] = true
		if !s.Nodes[node].Hidden {
			top = node
		}
	}
}

func (s *spill) settle(node int, cause *core.Finding, origin int) Drift {
	d := Drift{Node: node, Symbol: s.symbol, Extra: s.extra, Cause: cause, Origin: origin}
	s.open[node] = false
	if !s.Nodes[node].Hidden {
		s.drifts = append(s.drifts, d)
	}
	return d
}

func (s *spill) spread(queue ...Drift) {
	for i := 0; i < len(queue); i++ {
		for _, reader := range s.readers[queue[i].Node] {
			if s.open[reader] {
				queue = append(queue, s.settle(reader, queue[i].Cause, queue[i].Origin))
			}
		}
	}
}
