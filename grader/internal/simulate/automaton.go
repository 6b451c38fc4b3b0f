package simulate

import (
	"cmp"
	"slices"
	"strconv"

	"lrgrade/lr"
)

// mostStates stops a construction that a slip has made run wild.
const mostStates = 400

// A state is an item set. The Prod of an item is an index into the solution's rules.
type state struct {
	site  string // its kernel, which is how a slip names it
	items lr.ItemSet
	edges []edge
}

type edge struct {
	symbol lr.Symbol
	to     *state
}

func (s *solution) after(it lr.Item) (lr.Symbol, bool) {
	if body := s.rules[it.Prod].Body; it.Dot < len(body) {
		return body[it.Dot], true
	}
	return 0, false
}

func kernelKey(kernel lr.ItemSet, lookaheads bool) string {
	var key []byte
	for _, it := range kernel {
		key = append(strconv.AppendInt(key, int64(it.Prod), 10), '.')
		key = strconv.AppendInt(key, int64(it.Dot), 10)
		for t := range it.Lookaheads.All() {
			if lookaheads {
				key = strconv.AppendInt(append(key, ','), int64(t), 10)
			}
		}
		key = append(key, ' ')
	}
	return string(key)
}

// solveCollection builds the canonical collection, and for LALR then merges it.
func (s *solution) solveCollection() {
	known := map[string]*state{}
	reach := func(kernel lr.ItemSet) *state {
		key := kernelKey(kernel, true)
		if known[key] == nil {
			known[key] = s.closure(kernel)
			s.states = append(s.states, known[key])
		}
		return known[key]
	}
	start := lr.LookaheadItem{}
	if s.hasLookaheads() {
		start.Lookaheads.Add(lr.End)
	}
	reach(lr.ItemSet{start})
	for i := 0; i < len(s.states) && i < mostStates; i++ {
		from := s.states[i]
		var done lr.Set
		for _, it := range from.items {
			if x, ok := s.after(it.Item); ok && done.Add(x) {
				from.edges = append(from.edges, edge{x, reach(s.advance(from, x))})
			}
		}
	}
	if s.Method == lr.LALR && !s.makes(leaveUnmerged) {
		s.merge()
	}
	s.rewire()
}

// at lists the slips of one sort that are made in a state.
func (s *solution) at(site string, sort slipSort) []*slip {
	return slices.DeleteFunc(s.made(sort), func(slip *slip) bool { return slip.site != site })
}

func (s *solution) advance(from *state, x lr.Symbol) lr.ItemSet {
	var kernel lr.ItemSet
	for _, it := range from.items {
		overlooked := slices.ContainsFunc(s.at(from.site, dropKernelItem), func(slip *slip) bool { return slip.item == it.Item })
		if next, ok := s.after(it.Item); ok && next == x && !overlooked {
			it.Dot++
			kernel = append(kernel, it)
		}
	}
	slices.SortFunc(kernel, func(a, b lr.LookaheadItem) int { return cmp.Or(int(a.Prod-b.Prod), a.Dot-b.Dot) })
	return kernel
}

func (s *solution) closure(kernel lr.ItemSet) *state {
	st := &state{site: kernelKey(kernel, s.Method == lr.LR1), items: slices.Clone(kernel)}
	for _, slip := range s.at(st.site, addClosureItem) {
		s.include(st, slip.item.Prod, slip.lookaheads)
	}
	for changed := true; changed; {
		changed = false
		for i := 0; i < len(st.items); i++ {
			it := st.items[i]
			x, ok := s.after(it.Item)
			if !ok || s.Grammar.IsTerminal(x) {
				continue
			}
			lookaheads := s.lookaheadsFor(st, x, it)
			for _, p := range s.Grammar.ProductionsOf(x) {
				changed = s.include(st, p, lookaheads) || changed
			}
		}
	}
	return st
}

// lookaheadsFor gives the lookaheads that an item hands to the productions of the nonterminal after its dot.
func (s *solution) lookaheadsFor(st *state, x lr.Symbol, it lr.LookaheadItem) lr.Set {
	if !s.hasLookaheads() {
		return lr.Set{}
	}
	lookaheads, open := s.firstOf(s.rules[it.Prod].Body[it.Dot+1:])
	if open {
		lookaheads.AddAll(it.Lookaheads)
	}
	for _, slip := range s.slips {
		switch {
		case slip.site != st.site || slip.of != x:
		case slip.sort == dropLookahead:
			lookaheads.Remove(slip.symbol)
		case slip.sort == addLookahead:
			lookaheads.Add(slip.symbol)
		}
	}
	return lookaheads
}

// include adds the first item of a production to a state, and reports whether that changes it.
func (s *solution) include(st *state, p lr.ProdID, lookaheads lr.Set) bool {
	for _, slip := range s.slips {
		switch {
		case slip.site != st.site || slip.item != lr.Item{Prod: p}:
		case slip.sort == dropClosureItem:
			return false
		case slip.sort == miscopyRule:
			p = s.miscopied(p, slip.copied)
		}
	}
	at := slices.IndexFunc(st.items, func(it lr.LookaheadItem) bool { return it.Item == lr.Item{Prod: p} })
	if at >= 0 {
		return st.items[at].Lookaheads.AddAll(lookaheads)
	}
	st.items = append(st.items, lr.LookaheadItem{Item: lr.Item{Prod: p}, Lookaheads: lookaheads})
	return true
}

func (s *solution) miscopied(meant lr.ProdID, copied lr.Production) lr.ProdID {
	at := slices.IndexFunc(s.rules, func(r rule) bool { return r.Head == copied.Head && slices.Equal(r.Body, copied.Body) })
	if at < 0 {
		at, s.rules = len(s.rules), append(s.rules, rule{copied, meant})
	}
	return lr.ProdID(at)
}

// merge joins the states that have one core.
func (s *solution) merge() {
	hosts := map[string]*state{}
	s.states = slices.DeleteFunc(s.states, func(st *state) bool {
		host := hosts[st.site]
		if host == nil {
			hosts[st.site] = st
			return false
		}
		for i, it := range st.items {
			host.items[i].Lookaheads.AddAll(it.Lookaheads)
		}
		return true
	})
	for _, st := range s.states {
		for i, e := range st.edges {
			st.edges[i].to = hosts[e.to.site]
		}
	}
}

func (s *solution) stateAt(site string) *state {
	if at := slices.IndexFunc(s.states, func(st *state) bool { return st.site == site }); at >= 0 {
		return s.states[at]
	}
	return nil
}

// rewire makes the slips in states and transitions.
func (s *solution) rewire() {
	for _, slip := range s.made(forgetState) {
		for _, st := range s.states {
			st.edges = slices.DeleteFunc(st.edges, func(e edge) bool { return e.to.site == slip.site })
		}
		s.dropUnreached()
	}
	for _, slip := range s.slips {
		from := s.stateAt(slip.site)
		if from == nil {
			continue
		}
		for i := range from.edges {
			switch e := &from.edges[i]; {
			case e.symbol != slip.symbol:
			case slip.sort == repeatState:
				e.to = &state{site: e.to.site + "again", items: e.to.items, edges: slices.Clone(e.to.edges)}
				s.states = append(s.states, e.to)
			case slip.sort == misdirectEdge && s.stateAt(slip.other) != nil:
				e.to = s.stateAt(slip.other)
			}
		}
	}
}

func (s *solution) dropUnreached() {
	reached := []*state{s.states[0]}
	for i := 0; i < len(reached); i++ {
		for _, e := range reached[i].edges {
			if !slices.Contains(reached, e.to) {
				reached = append(reached, e.to)
			}
		}
	}
	s.states = slices.DeleteFunc(s.states, func(st *state) bool { return !slices.Contains(reached, st) })
}
