package align

import "slices"

// Likeness is in whole numbers, so that every machine makes the same choices.
const (
	alike     = 1 << 12 // the likeness of two nodes with the same facts
	lookDepth = 3       // how many edges ahead likeness looks
	maxSteps  = 1 << 25 // for looking ahead, and for each improvement of a pairing
)

// A search holds the scores of every pair of a written node s and a target node r, at s*width+r.
type search struct {
	*Target
	written []Node
	entries [][]Edge // by written node: its incoming edges, with To as their source
	width   int
	common  []int32 // the facts that a pair shares
	own     []int32 // the share of their facts that a pair have in common
	like    []int32 // the likeness of a pair and its successors
}

func newSearch(t *Target, written []Node) *search {
	x := &search{Target: t, written: written, entries: reversed(written), width: len(t.nodes)}
	x.common = make([]int32, len(written)*x.width)
	edges := 0
	for s, node := range written {
		edges += len(node.Edges)
		for _, fact := range node.Facts {
			for _, r := range t.holders[fact] {
				x.common[s*x.width+int(r)]++
			}
		}
	}
	x.own = make([]int32, len(x.common))
	for i, common := range x.common {
		if common > 0 {
			x.own[i] = 2 * alike * common / int32(len(written[i/x.width].Facts)+len(t.nodes[i%x.width].Facts))
		}
	}
	x.like = x.own
	for range min(lookDepth, maxSteps/max(edges*x.width, 1)) {
		x.lookAhead()
	}
	return x
}

func (x *search) ownLikeness(s, r int) int32 { return x.own[s*x.width+r] }

// lookAhead mixes the likeness of their successors into that of each pair,
// which tells apart the LR(1) states that differ only further on.
func (x *search) lookAhead() {
	next := slices.Clone(x.like)
	for i, like := range x.like {
		if like == 0 {
			continue
		}
		s, r := i/x.width, i%x.width
		ways := max(len(x.written[s].Edges), len(x.nodes[r].Edges))
		if ways == 0 {
			continue
		}
		var ahead int32
		for _, e := range x.written[s].Edges {
			if to := x.next(r, e.Label); to != None {
				ahead += x.like[e.To*x.width+to]
			}
		}
		next[i] = (x.own[i] + ahead/int32(ways)) / 2
	}
	x.like = next
}

// run improves a few first pairings, and keeps the best.
func (x *search) run(hint []int) Pairing {
	var starts []Pairing
	if hint != nil {
		starts = append(starts, x.hinted(hint))
	}
	// One start trusts what states hold, the other how they are connected.
	starts = append(starts, x.greedy(alike/32), x.greedy(alike))
	starts = slices.CompactFunc(starts, func(p, q Pairing) bool { return slices.Equal(p.Role, q.Role) })
	var best Pairing
	most := -1
	for _, p := range starts {
		x.improve(p)
		if agreed := x.agreement(p); agreed > most {
			best, most = p, agreed
		}
	}
	x.dropChancePairs(best)
	x.findTwins(best)
	return best
}

func (x *search) hinted(hint []int) Pairing {
	p := newPairing(len(x.written), x.width)
	for s, r := range hint {
		if r != None && p.Player[r] == None {
			p.join(s, r)
		}
	}
	return p
}

func (p Pairing) join(s, r int) {
	if s != None && r != None {
		p.Role[s], p.Player[r] = r, s
	}
}

func (p Pairing) part(s int) {
	if s != None && p.Role[s] != None {
		p.Player[p.Role[s]], p.Role[s] = None, None
	}
}

// greedy pairs the likest nodes first. Each pair votes for the pairs that its edges lead to and come from.
func (x *search) greedy(vote int32) Pairing {
	p := newPairing(len(x.written), x.width)
	score := slices.Clone(x.like)
	best := make([]int, len(x.written)) // each written node's favourite among the free ones
	choose := func(s int) {
		best[s] = None
		for r, top := 0, int32(0); r < x.width; r++ {
			if v := score[s*x.width+r]; v > top && p.Player[r] == None {
				best[s], top = r, v
			}
		}
	}
	raise := func(s, r int) {
		if r != None && p.Role[s] == None && p.Player[r] == None {
			score[s*x.width+r] += vote
			if best[s] == None || score[s*x.width+r] > score[s*x.width+best[s]] {
				best[s] = r
			}
		}
	}
	for s := range best {
		choose(s)
	}
	if start := x.start(); start != None { // what follows from the start is surer than any likeness
		p.join(start, 0)
		x.neighbours(start, 0, raise)
	}
	for {
		s := x.surest(p, score, best)
		switch {
		case s == None:
			return p
		case p.Player[best[s]] != None:
			choose(s)
		default:
			p.join(s, best[s])
			x.neighbours(s, best[s], raise)
		}
	}
}

// start gives the written node that is most like the start, of those that no edge leads to.
func (x *search) start() int {
	start, top := None, int32(alike/3)
	for s := range x.written {
		if like := x.like[s*x.width]; like > top && len(x.entries[s]) == 0 {
			start, top = s, like
		}
	}
	return start
}

// surest gives the free written node with the best score for its favourite.
func (x *search) surest(p Pairing, score []int32, best []int) int {
	surest, top := None, int32(0)
	for s, r := range best {
		if r != None && p.Role[s] == None && score[s*x.width+r] > top {
			surest, top = s, score[s*x.width+r]
		}
	}
	return surest
}

// neighbours visits the pairs that an edge with one label links to a pair.
func (x *search) neighbours(s, r int, visit func(s, r int)) {
	for _, e := range x.written[s].Edges {
		visit(e.To, x.next(r, e.Label))
	}
	for _, e := range x.entries[s] {
		for _, f := range x.into[r] {
			if f.Label == e.Label {
				visit(e.To, f.To)
			}
		}
	}
}
