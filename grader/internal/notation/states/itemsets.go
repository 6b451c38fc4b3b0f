package states

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

// Within reports whether every item of a set is in another, with no lookahead more.
func Within(items, others []answer.Item) bool {
	for i := range items {
		if !slices.ContainsFunc(others, func(other answer.Item) bool {
			return sameCore(&items[i], &other) && items[i].Lookaheads.Minus(other.Lookaheads).Len() == 0
		}) {
			return false
		}
	}
	return true
}

// SameCores reports whether two sets have the same items, lookaheads aside.
func SameCores(items, others []answer.Item) bool {
	return len(items) == len(others) && !slices.ContainsFunc(items, func(item answer.Item) bool {
		return !slices.ContainsFunc(others, func(other answer.Item) bool { return sameCore(&item, &other) })
	})
}

// HasLookaheads reports whether most of the items have lookaheads.
func HasLookaheads(items []answer.Item) bool { return lookaheadVotes(items) > 0 }

func lookaheadVotes(items []answer.Item) int {
	votes := 0
	for i := range items {
		if items[i].HasLookaheads {
			votes++
		} else if items[i].Prod != 0 {
			votes--
		}
	}
	return votes
}

// Union gives the items of several groups as one set.
func Union(groups []*Group) []answer.Item {
	var items []answer.Item
	for _, g := range groups {
		items = withItems(items, g.items()...)
	}
	if HasLookaheads(items) {
		settleLookaheads(items, true)
	}
	return items
}

// settleLookaheads takes them from items that should have none. Otherwise it gives
// the start item its own, which was taken for the end marker of S' → S $.
func settleLookaheads(items []answer.Item, due bool) {
	for i := range items {
		switch item := &items[i]; {
		case !due:
			item.Lookaheads, item.HasLookaheads = lr.Set{}, false
		case item.Prod == 0 && !item.HasLookaheads:
			item.Lookaheads, item.HasLookaheads = lr.SetOf(lr.End), true
		}
	}
}

// withItems adds items to a set, or their lookaheads to the items of the same core.
func withItems(items []answer.Item, more ...answer.Item) []answer.Item {
	for _, item := range more {
		if at := slices.IndexFunc(items, func(other answer.Item) bool { return sameCore(&item, &other) }); at < 0 {
			items = append(items, item)
		} else {
			items[at].Lookaheads = items[at].Lookaheads.Union(item.Lookaheads)
			items[at].HasLookaheads = items[at].HasLookaheads || item.HasLookaheads
		}
	}
	return items
}

func sameCore(a, b *answer.Item) bool {
	sameRule := a.Prod == b.Prod && (a.Prod != answer.NoProduction || a.Text == b.Text)
	return sameRule && a.Dot == b.Dot
}

// isAdded reports whether an item is of the kind that a closure adds.
func isAdded(item answer.Item) bool { return item.Dot == 0 && item.Prod != 0 }

func hasKernel(items []answer.Item) bool {
	return slices.ContainsFunc(items, func(item answer.Item) bool { return !isAdded(item) })
}

func kernel(items []answer.Item) []answer.Item {
	return slices.DeleteFunc(slices.Clone(items), isAdded)
}

func hasStart(items []answer.Item) bool {
	return slices.ContainsFunc(items, func(item answer.Item) bool { return item.Prod == 0 && item.Dot == 0 })
}

// isCoherent reports whether some items could be a state, or its kernel: they are entered on one symbol, and the closure adds the rest.
func isCoherent(g *lr.Grammar, items []answer.Item) bool {
	var entries, expected, closed lr.Set
	added, due := 0, 0
	for _, item := range items {
		switch {
		case item.Prod == answer.NoProduction:
			return false
		case isAdded(item):
			closed.Add(item.Head)
			added++
		case item.Dot == 0:
			entries.Add(lr.End)
		default:
			entries.Add(item.Body[item.Dot-1])
		}
		if item.Dot < len(item.Body) && !g.IsTerminal(item.Body[item.Dot]) {
			expected.Add(item.Body[item.Dot])
		}
	}
	for symbol := range expected.All() {
		due += len(g.ProductionsOf(symbol))
	}
	isClosed := added == due && closed.Equal(expected)
	return entries.Len() == 1 && (added == 0 || isClosed)
}

func isEnteredOn(items []answer.Item, symbol lr.Symbol) bool {
	return slices.ContainsFunc(items, func(item answer.Item) bool { return item.Dot > 0 && item.Body[item.Dot-1] == symbol })
}

func nextSymbols(items []answer.Item) (next lr.Set) {
	for _, item := range items {
		if item.Dot < len(item.Body) && item.Body[item.Dot] != answer.Foreign {
			next.Add(item.Body[item.Dot])
		}
	}
	return next
}
