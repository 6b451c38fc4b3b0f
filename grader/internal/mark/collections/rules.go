package collections

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/lr"
)

// A ruleBook holds the grammar's productions and, after them, the rules that the
// student invented, so that an item that is no production can be followed like any other.
type ruleBook struct {
	*lr.Grammar
	texts    [][]string // by production and dot
	invented []inventedRule
}

type inventedRule struct {
	lr.Production
	text  string
	items map[int]string // by dot, as written
}

type itemTextsKey struct{}

func newRuleBook(w *core.Work) *ruleBook {
	g := w.Grammar
	return &ruleBook{Grammar: g, texts: core.Remember(w, itemTextsKey{}, func() [][]string {
		texts := make([][]string, len(g.Productions()))
		for p, production := range g.Productions() {
			for dot := range len(production.Body) + 1 {
				texts[p] = append(texts[p], g.ItemString(lr.Item{Prod: lr.ProdID(p), Dot: dot}))
			}
		}
		return texts
	})}
}

// enter gives the item for what was written, adding its rule if that is new.
func (b *ruleBook) enter(written *answer.Item) lr.Item {
	if written.Prod != answer.NoProduction {
		return lr.Item{Prod: written.Prod, Dot: written.Dot}
	}
	text := strings.Join(strings.Fields(strings.Replace(written.Text, "•", "", 1)), " ")
	if len(written.Body) == 0 {
		text += " " + core.Epsilon
	}
	at := slices.IndexFunc(b.invented, func(r inventedRule) bool { return r.text == text })
	if at < 0 {
		at = len(b.invented)
		b.invented = append(b.invented, inventedRule{lr.Production{Head: written.Head, Body: written.Body}, text, map[int]string{}})
	}
	b.invented[at].items[written.Dot] = written.Text
	return lr.Item{Prod: lr.ProdID(len(b.texts) + at), Dot: written.Dot}
}

func (b *ruleBook) isInvented(item lr.Item) bool { return int(item.Prod) >= len(b.texts) }

func (b *ruleBook) invention(item lr.Item) *inventedRule {
	return &b.invented[int(item.Prod)-len(b.texts)]
}

func (b *ruleBook) rule(item lr.Item) lr.Production {
	if b.isInvented(item) {
		return b.invention(item).Production
	}
	return b.Productions()[item.Prod]
}

// after gives the symbol after an item's dot, or answer.Foreign if there is none.
func (b *ruleBook) after(item lr.Item) lr.Symbol {
	if body := b.rule(item).Body; item.Dot < len(body) {
		return body[item.Dot]
	}
	return answer.Foreign
}

// expands gives the nonterminal after an item's dot, if that is one.
func (b *ruleBook) expands(item lr.Item) (lr.Symbol, bool) {
	x := b.after(item)
	return x, x != answer.Foreign && !b.IsTerminal(x)
}

func (b *ruleBook) text(item lr.Item) string {
	if b.isInvented(item) {
		return b.invention(item).items[item.Dot]
	}
	return b.texts[item.Prod][item.Dot]
}

func (b *ruleBook) spell(items []lr.Item) []string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = b.text(item)
	}
	return texts
}

// key spells some items for a finding's key, whatever their order.
func (b *ruleBook) key(items []lr.Item) string {
	return strings.Join(slices.Sorted(slices.Values(b.spell(items))), "; ")
}

// nearest gives those of the candidates that an invented item is most likely a
// miscopy of, or none if it is like none of them.
func (b *ruleBook) nearest(item lr.Item, candidates []lr.Item) []lr.Item {
	var nearest []lr.Item
	word := b.word(item)
	least := max(2, len(b.rule(item).Body)/2)
	for _, candidate := range candidates {
		distance := core.Distance(word, b.word(candidate))
		if distance < least {
			nearest, least = nil, distance
		}
		if distance == least {
			nearest = append(nearest, candidate)
		}
	}
	return nearest
}

// word gives an item as a string of symbols, to measure how far it is from another.
func (b *ruleBook) word(item lr.Item) []lr.Symbol {
	const arrow, dot lr.Symbol = -2, -3
	rule := b.rule(item)
	return slices.Concat([]lr.Symbol{rule.Head, arrow}, rule.Body[:item.Dot], []lr.Symbol{dot}, rule.Body[item.Dot:])
}

// allItems lists the LR(0) items of the grammar.
func (b *ruleBook) allItems() []lr.Item {
	var all []lr.Item
	for p, texts := range b.texts {
		for dot := range texts {
			all = append(all, lr.Item{Prod: lr.ProdID(p), Dot: dot})
		}
	}
	return all
}
