package exact

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

func join[T any](values []T, text func(T) string) string {
	words := make([]string, len(values))
	for i, value := range values {
		words[i] = text(value)
	}
	return strings.Join(words, " ")
}

// states also quotes a name that the editor would take for several.
func states(labels ...answer.Label) string {
	return join(labels, func(label answer.Label) string {
		if strings.ContainsAny(string(label), ",{}/;:$") {
			return quote(string(label))
		}
		return spell(string(label))
	})
}

func (w *writer) symbol(x lr.Symbol, signs ...string) string {
	if x == answer.Foreign {
		return quote(illegible)
	}
	return spell(w.Name(x), signs...)
}

func (w *writer) symbols(symbols []lr.Symbol, signs ...string) string {
	return join(symbols, func(x lr.Symbol) string { return w.symbol(x, signs...) })
}

func (w *writer) input(symbols []lr.Symbol, given bool) string {
	if !given {
		return ""
	}
	return w.symbols(symbols) + " $"
}

// members puts the end marker after the other symbols.
func (w *writer) members(set answer.Set) string {
	symbols := slices.Collect(set.Members.All())
	if set.Members.Has(lr.End) {
		symbols = append(symbols[1:], lr.End)
	}
	text := w.symbols(symbols) + " " + join(set.Foreign, quote)
	if set.Epsilon {
		text += " " + epsilon
	}
	return cmp.Or(strings.TrimSpace(text), emptySet)
}

func (w *writer) production(id lr.ProdID, signs ...string) string {
	p := w.Productions()[id]
	return w.symbol(p.Head, signs...) + " " + arrow + " " + cmp.Or(w.symbols(p.Body, signs...), epsilon)
}

func (w *writer) rule(rule answer.Rule, signs ...string) string {
	if rule.Prod != answer.NoProduction {
		return w.production(rule.Prod, signs...)
	}
	return w.words(rule.Text, signs...)
}

// words spells the text of a rule or an item that the grammar does not have.
func (w *writer) words(text string, signs ...string) string {
	return join(strings.Fields(text), func(word string) string {
		if _, known := w.Lookup(word); known {
			return spell(word, signs...)
		}
		if word == arrow || word == dot || word == epsilon {
			return word
		}
		return quote(word)
	})
}

// action spells an action that stands under a symbol.
func (w *writer) action(a answer.Action, under lr.Symbol) string {
	predicts := w.question.Method == lr.LL1
	target := states(a.Target)
	switch {
	case a.Kind == answer.NoAction:
		return ""
	case a.Kind == answer.Accept:
		return accept
	case a.Kind == answer.Reject:
		return reject
	case a.Kind == answer.Reduce:
		return w.reduction(a, predicts)
	case predicts:
		return match
	case w.IsTerminal(under):
		return "s" + target
	case isDigits(target):
		return target
	}
	return "g" + target
}

func (w *writer) reduction(a answer.Action, predicts bool) string {
	switch {
	case a.Rule != nil:
		return w.rule(*a.Rule, or)
	case !a.HasNumber:
		return "r"
	case predicts:
		return strconv.Itoa(a.Number)
	}
	return "r" + strconv.Itoa(a.Number)
}

func (w *writer) tree(t answer.Tree) string {
	symbol := w.symbol(t.Symbol, openNode, closeNode)
	if !t.Expanded {
		return symbol
	}
	return strings.Join([]string{openNode, symbol, cmp.Or(join(t.Children, w.tree), epsilon), closeNode}, " ")
}
