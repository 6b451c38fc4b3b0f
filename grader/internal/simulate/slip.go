package simulate

import (
	"math/rand/v2"
	"slices"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A slipSort is a way to go wrong.
type slipSort int

const (
	dropFirst slipSort = iota
	addFirst
	dropEpsilon
	firstStops
	dropFollow
	addFollow
	epsilonInFollow
	noEndMarker
	followStops
	neverInherit
	dropClosureItem
	addClosureItem
	dropKernelItem
	miscopyRule
	dropLookahead
	addLookahead
	forgetState
	repeatState
	misdirectEdge
	leaveUnmerged
	reduceEverywhere
	reduceOnFollow
	hideConflicts
	dropAccept
	dropReduction
	dropEmptyReduction
	addReduction
	confuseProduction
	dropMove
	misdirectMove
	misplaceEntry
	swapEntries
	dropRow
	slipSorts
)

// codes gives the code that an examiner would give each sort of slip.
var codes = [slipSorts]code.Code{
	dropFirst: code.MissingMember, addFirst: code.ExtraMember, dropEpsilon: code.MissingEpsilon, firstStops: code.StopsAtNullable,
	dropFollow: code.MissingMember, addFollow: code.ExtraMember, epsilonInFollow: code.EpsilonInFollow,
	noEndMarker: code.MissingEndMarker, followStops: code.StopsAtNullable, neverInherit: code.FollowNotPassed,
	dropClosureItem: code.IncompleteClosure, addClosureItem: code.ExtraItem, dropKernelItem: code.MissingItem,
	miscopyRule: code.NotAProduction, dropLookahead: code.MissingLookahead, addLookahead: code.ExtraLookahead,
	forgetState: code.MissingState, repeatState: code.DuplicateState, misdirectEdge: code.WrongTarget, leaveUnmerged: code.UnmergedStates,
	reduceEverywhere: code.LR0Reduces, reduceOnFollow: code.SLRReduces, hideConflicts: code.HiddenConflict,
	dropAccept: code.MissingAccept, dropReduction: code.MissingReduction, dropEmptyReduction: code.MissingEpsilonReduction,
	addReduction: code.ExtraReduction, confuseProduction: code.WrongProduction, dropMove: code.MissingTransition,
	misdirectMove: code.WrongTarget, misplaceEntry: code.MisplacedEntry, swapEntries: code.SwappedEntries, dropRow: code.MissingState,
}

func (sort slipSort) kind() rubric.Kind {
	switch {
	case sort < dropFollow:
		return rubric.First
	case sort < dropClosureItem:
		return rubric.Follow
	case sort < reduceEverywhere:
		return rubric.Collection
	}
	return rubric.Table
}

// misconceptions are the slips that are made wherever they can be, in the order in which one is preferred to another.
var misconceptions = []slipSort{
	firstStops, epsilonInFollow, noEndMarker, followStops, neverInherit, leaveUnmerged, reduceOnFollow, reduceEverywhere, hideConflicts,
}

// A slip is one mistake, with the place where it is made. Each sort uses a few of the fields.
type slip struct {
	sort        slipSort
	site, other string    // states
	of, symbol  lr.Symbol // a set or column, and a member or column
	item        lr.Item
	instead     lr.ProdID
	lookaheads  lr.Set
	copied      lr.Production
}

// draw picks a place for a slip in the right solution, or gives nil if the one picked will not do.
func (s *solution) draw(rng *rand.Rand, sort slipSort) *slip {
	slip := &slip{sort: sort}
	var ok bool
	switch kind := sort.kind(); {
	case !s.asks(kind):
	case slices.Contains(misconceptions, sort):
		ok = true
	case kind == rubric.Collection:
		ok = s.placeInState(rng, slip)
	case kind == rubric.Table:
		ok = s.placeInRow(rng, slip)
	default:
		slip.of, slip.symbol = pick(rng, s.Grammar.Nonterminals()), pick(rng, s.Grammar.Terminals())
		ok = slip.symbol != lr.End || sort != addFirst && slip.of != s.Grammar.Start()
	}
	if !ok {
		return nil
	}
	return slip
}

func (s *solution) placeInState(rng *rand.Rand, slip *slip) bool {
	g, st := s.Grammar, pick(rng, s.states)
	it := pick(rng, st.items)
	next, moves := s.after(it.Item)
	slip.site, slip.item, slip.symbol, slip.of = st.site, it.Item, next, s.rules[it.Prod].Head
	added := it.Dot == 0 && it.Prod != 0
	switch slip.sort {
	case dropClosureItem:
		return added
	case addClosureItem:
		slip.item, slip.lookaheads = lr.Item{Prod: s.anyProduction(rng)}, it.Lookaheads
		return !slices.ContainsFunc(st.items, func(it lr.LookaheadItem) bool { return it.Item == slip.item })
	case dropKernelItem:
		// To be left with the kernel of another state is the same as to take a wrong target.
		rest := slices.DeleteFunc(s.advance(st, next), func(o lr.LookaheadItem) bool { return o.Prod == it.Prod && o.Dot == it.Dot+1 })
		return moves && len(rest) > 0 && s.stateAt(kernelKey(rest, s.Method == lr.LR1)) == nil
	case miscopyRule:
		return added && s.miscopy(rng, slip)
	case dropLookahead, addLookahead:
		slip.symbol = pick(rng, g.Terminals())
		return added && s.hasLookaheads() && it.Lookaheads.Len() > 1 || added && slip.sort == addLookahead
	case forgetState:
		return st != s.states[0]
	case repeatState:
		return moves && s.entries(st.edges[slices.IndexFunc(st.edges, func(e edge) bool { return e.symbol == next })].to, st) > 0
	}
	slip.other = pick(rng, s.states).site
	return moves
}

// entries counts the edges into a state, from states other than itself and one more.
func (s *solution) entries(to, except *state) int {
	count := 0
	for _, st := range s.states {
		for _, e := range st.edges {
			if e.to == to && st != to && st != except {
				count++
			}
		}
	}
	return count
}

func (s *solution) anyProduction(rng *rand.Rand) lr.ProdID {
	return lr.ProdID(1 + rng.IntN(len(s.Grammar.Productions())-1))
}

// miscopy changes the left side of a production, or one terminal of it.
func (s *solution) miscopy(rng *rand.Rand, slip *slip) bool {
	g := s.Grammar
	p := g.Productions()[slip.item.Prod]
	p.Body = slices.Clone(p.Body)
	if at := rng.IntN(len(p.Body) + 1); at < len(p.Body) && g.IsTerminal(p.Body[at]) {
		p.Body[at] = pick(rng, g.Terminals()[:len(g.Terminals())-1])
	} else {
		p.Head = pick(rng, g.Nonterminals())
	}
	slip.copied = p
	return !slices.ContainsFunc(s.rules, func(r rule) bool { return r.Head == p.Head && slices.Equal(r.Body, p.Body) })
}

// placeInRow picks a cell with one entry.
func (s *solution) placeInRow(rng *rand.Rand, slip *slip) bool {
	g, r := s.Grammar, pick(rng, s.rows)
	columns := pick(rng, [][]lr.Symbol{g.Terminals(), g.Terminals(), g.Nonterminals()})
	slip.site, slip.symbol, slip.of = r.state.site, pick(rng, columns), pick(rng, columns)
	if len(r.cells[slip.symbol]) != 1 {
		return false
	}
	a, beside := r.cells[slip.symbol][0], r.cells[slip.of]
	moves, reduces := a.to != nil, a.to == nil && a.prod != 0
	empty := reduces && len(s.rules[a.prod].Body) == 0
	slip.item.Prod = a.prod
	switch slip.sort {
	case dropAccept:
		return !moves && !reduces
	case dropReduction, dropEmptyReduction:
		return reduces && empty == (slip.sort == dropEmptyReduction)
	case addReduction:
		slip.symbol = slip.of
		return reduces && len(beside) == 0
	case confuseProduction:
		slip.instead = s.anyProduction(rng)
		return reduces && !slices.ContainsFunc(r.state.items, func(it lr.LookaheadItem) bool { return it.Prod == slip.instead })
	case dropMove, misdirectMove:
		slip.other = pick(rng, s.states).site
		return moves
	case misplaceEntry:
		return len(beside) == 0
	case swapEntries:
		return moves && len(beside) == 1 && beside[0].to != nil
	}
	return r != s.rows[0]
}
