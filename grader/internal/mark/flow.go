package mark

import (
	"slices"

	"lrgrade/lr"
)

// A flow is some sets of terminals that feed each other, as FIRST sets, FOLLOW
// sets and lookaheads do. It tells where each wrong terminal arises, and where
// it has only spread to.
type flow struct {
	nodes []flowNode
	// excuse gives the earlier mistake for which the rules, as the student can
	// apply them, put a terminal into a set or leave it out. It may give nil.
	excuse func(node int, t lr.Symbol) *finding
	// repeats, if set, gives the mistake of an earlier answer with this very difference.
	repeats func(node int, t lr.Symbol) *finding
}

// A flowNode is one set, with the rules that fill it according to the student's own work.
type flowNode struct {
	written, due lr.Set
	hidden       bool   // not written: it is taken to hold what flows into it
	given        lr.Set // what the rules put here directly
	sources      []int  // the nodes whose members it takes over
}

// A drift is a terminal that is wrongly in a set, or wrongly out of it.
type drift struct {
	node   int
	symbol lr.Symbol
	extra  bool
	cause  *finding // the earlier mistake that it follows from; if nil,
	origin int      // the node where it arises, which may be its own
}

func (d drift) isRoot() bool { return d.cause == nil && d.origin == d.node }

// drifts lists the differences of the written nodes, by node and terminal.
func (f *flow) drifts() []drift {
	f.fillHidden()
	var missing, extra lr.Set
	for i := range f.nodes {
		if n := &f.nodes[i]; !n.hidden {
			missing.AddAll(n.due.Minus(n.written))
			extra.AddAll(n.written.Minus(n.due))
		}
	}
	if missing.Len()+extra.Len() == 0 {
		return nil
	}
	readers := make([][]int, len(f.nodes))
	for i := range f.nodes {
		for _, source := range f.nodes[i].sources {
			readers[source] = append(readers[source], i)
		}
	}
	var all []drift
	for t := range missing.All() {
		all = append(all, (&spill{flow: f, readers: readers, symbol: t}).explain()...)
	}
	for t := range extra.All() {
		all = append(all, (&spill{flow: f, readers: readers, symbol: t, extra: true}).explain()...)
	}
	slices.SortStableFunc(all, func(a, b drift) int { return a.node - b.node })
	return all
}

func (f *flow) fillHidden() {
	for changed := true; changed; {
		changed = false
		for i := range f.nodes {
			if n := &f.nodes[i]; n.hidden {
				changed = n.written.AddAll(f.inflow(i)) || changed
			}
		}
	}
}

// inflow gives what the rules put into a node, from its sources as they are written.
func (f *flow) inflow(node int) lr.Set {
	in := f.nodes[node].given
	for _, source := range f.nodes[node].sources {
		if source != node {
			in.AddAll(f.nodes[source].written)
		}
	}
	return in
}

// A spill is the nodes that all lack one terminal, or all have it in excess.
type spill struct {
	*flow
	readers [][]int
	symbol  lr.Symbol
	extra   bool
	open    []bool // by node: it has the difference, which is not yet explained
	drifts  []drift
}

func (s *spill) explain() []drift {
	s.open = make([]bool, len(s.nodes))
	var wrong []int
	for i := range s.nodes {
		if n := &s.nodes[i]; n.written.Has(s.symbol) == s.extra && n.due.Has(s.symbol) != s.extra {
			s.open[i] = true
			wrong = append(wrong, i)
		}
	}
	// What breaks the rules is settled before anything spreads, or a slip could
	// hide behind another that happens to lie upstream.
	var settled []drift
	for _, i := range wrong {
		if cause := s.repeated(i); cause != nil {
			settled = append(settled, s.settle(i, cause, i))
		} else if !s.nodes[i].hidden && s.inflow(i).Has(s.symbol) != s.extra {
			settled = append(settled, s.settle(i, nil, i))
		}
	}
	s.spread(settled...)
	for _, i := range wrong {
		if s.open[i] && s.mayBeExcused(i) {
			if cause := s.excuse(i, s.symbol); cause != nil {
				s.spread(s.settle(i, cause, i))
			}
		}
	}
	for _, i := range wrong { // what is left only supports itself, in a cycle
		for s.open[i] && !s.nodes[i].hidden {
			top := s.upstream(i)
			s.spread(s.settle(top, nil, top))
		}
	}
	return s.drifts
}

func (s *spill) repeated(node int) *finding {
	if s.repeats == nil || s.nodes[node].hidden {
		return nil
	}
	return s.repeats(node, s.symbol)
}

// mayBeExcused reports whether earlier work could explain a node. An extra
// terminal needs a way in other than through the nodes that are in question.
func (s *spill) mayBeExcused(node int) bool {
	n := &s.nodes[node]
	return !s.extra || n.given.Has(s.symbol) ||
		slices.ContainsFunc(n.sources, func(i int) bool { return !s.open[i] && s.nodes[i].written.Has(s.symbol) })
}

// upstream gives a written open node from which a node's difference can have spread.
func (s *spill) upstream(node int) int {
	seen := map[int]bool{node: true}
	for top := node; ; {
		sources := s.nodes[node].sources
		at := slices.IndexFunc(sources, func(i int) bool { return s.open[i] && !seen[i] })
		if at < 0 {
			return top
		}
		node = sources[at]
		seen[node] = true
		if !s.nodes[node].hidden {
			top = node
		}
	}
}

func (s *spill) settle(node int, cause *finding, origin int) drift {
	d := drift{node: node, symbol: s.symbol, extra: s.extra, cause: cause, origin: origin}
	s.open[node] = false
	if !s.nodes[node].hidden {
		s.drifts = append(s.drifts, d)
	}
	return d
}

func (s *spill) spread(queue ...drift) {
	for i := 0; i < len(queue); i++ {
		for _, reader := range s.readers[queue[i].node] {
			if s.open[reader] {
				queue = append(queue, s.settle(reader, queue[i].cause, queue[i].origin))
			}
		}
	}
}
