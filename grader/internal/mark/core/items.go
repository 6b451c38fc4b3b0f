package core

import (
	"cmp"
	"slices"

	"lrgrade/lr"
)

// InKernel reports whether an item is one that no closure adds.
func InKernel(it lr.Item) bool { return it.Dot > 0 || it.Prod == 0 }

// MayGoUnaugmented reports whether the start symbol is on no right side, so that S' → S adds nothing.
func MayGoUnaugmented(g *lr.Grammar) bool {
	return !slices.ContainsFunc(g.Productions()[1:], func(p lr.Production) bool { return slices.Contains(p.Body, g.Start()) })
}

// Moved gives an item with its dot some places further on.
func Moved(item lr.Item, by int) lr.Item { return lr.Item{Prod: item.Prod, Dot: item.Dot + by} }

// CompareItems orders items by production and dot.
func CompareItems(a, b lr.Item) int {
	return cmp.Or(cmp.Compare(a.Prod, b.Prod), cmp.Compare(a.Dot, b.Dot))
}

// IndexOfItem gives the place of an item in a set, or -1.
func IndexOfItem(items lr.ItemSet, item lr.Item) int {
	for i := range items {
		if items[i].Item == item {
			return i
		}
	}
	return -1
}
