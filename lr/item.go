package lr

import (
	"cmp"
	"slices"
	"strings"
)

// An Item is a production with a dot before its Dot'th symbol, counting from 0.
type Item struct {
	Prod ProdID
	Dot  int
}

// A LookaheadItem stands for the LR(1) items that share one core.
// Without lookaheads it is an LR(0) item.
type LookaheadItem struct {
	Item
	Lookaheads Set
}

// An ItemSet lists items. In those that this package returns, each core comes once.
type ItemSet []LookaheadItem

// Next gives the symbol after an item's dot, or false if the item is complete.
func (g *Grammar) Next(item Item) (Symbol, bool) {
	body := g.productions[item.Prod].Body
	if item.Dot >= len(body) {
		return 0, false
	}
	return body[item.Dot], true
}

// ItemString spells an item as "A → b • c", or "A → •" for an empty body.
func (g *Grammar) ItemString(item Item) string {
	p := g.productions[item.Prod]
	var out strings.Builder
	out.Grow(32)
	out.WriteString(g.names[p.Head])
	out.WriteString(" →")
	g.writeSpaced(&out, p.Body[:item.Dot])
	out.WriteString(" •")
	g.writeSpaced(&out, p.Body[item.Dot:])
	return out.String()
}

func (i Item) advanced() Item { return Item{i.Prod, i.Dot + 1} }

func (set ItemSet) sort() {
	if len(set) > 1 {
		slices.SortFunc(set, func(a, b LookaheadItem) int {
			return cmp.Or(cmp.Compare(a.Prod, b.Prod), cmp.Compare(a.Dot, b.Dot))
		})
	}
}

func (set ItemSet) index(item Item) int {
	for i := range set {
		if set[i].Item == item {
			return i
		}
	}
	return -1
}

func (set ItemSet) hasLookaheads() bool {
	return slices.ContainsFunc(set, func(item LookaheadItem) bool { return item.Lookaheads != Set{} })
}
