package rubric

import (
	"fmt"
	"strings"

	"lrgrade/lr"
)

// parseItem reads "A -> a . B" or "[A -> a . B, b/$]". As dots and commas can be
// terminals, it tries the spelling of each of the grammar's items against the text.
func parseItem(g *lr.Grammar, text string) (lr.LookaheadItem, error) {
	head, body := cutItem(text)
	dot := "."
	if strings.Contains(body, "•") {
		dot = "•"
	}
	symbol, known := g.Lookup(head)
	if !known {
		symbol = g.AddedStart() // under a name of the teacher's choice
	}
	var bare, withLookaheads lr.ItemSet
	for _, id := range g.ProductionsOf(symbol) {
		spelt := g.Names(g.Productions()[id].Body)
		for at := range len(spelt) + 1 {
			item := lr.LookaheadItem{Item: lr.Item{Prod: id, Dot: at}}
			rest, ok := strings.CutPrefix(body, strings.Join(spelt[:at], "")+dot+strings.Join(spelt[at:], ""))
			if ok && rest == "" {
				bare = append(bare, item)
			} else if item.Lookaheads = parseLookaheads(g, rest); ok && item.Lookaheads.Len() > 0 {
				withLookaheads = append(withLookaheads, item)
			}
		}
	}
	if len(bare) == 0 {
		bare = withLookaheads
	}
	switch len(bare) {
	case 0:
		return lr.LookaheadItem{}, fmt.Errorf(`%q is no item of the grammar: write a production with a dot, as in "%s", and any lookaheads after a comma, as in ", a/$"`,
			text, g.ItemString(lr.Item{Prod: 1}))
	case 1:
		return bare[0], nil
	}
	return lr.LookaheadItem{}, fmt.Errorf("%q can be read as more than one item: write its dot as •", text)
}

// cutItem gives the two sides of an item without brackets, quotes, spaces or ε.
func cutItem(text string) (head, body string) {
	text = foldSymbols(text)
	if strings.HasPrefix(text, "[") {
		text = strings.TrimSuffix(text[1:], "]")
	}
	words := strings.Fields(text)
	for i, word := range words {
		words[i] = unquote(word)
	}
	text = strings.Join(words, "")
	for i := range text {
		for _, arrow := range [...]string{"->", "→", "::=", "-->"} {
			if body, ok := strings.CutPrefix(text[i:], arrow); ok {
				return text[:i], strings.ReplaceAll(body, "ε", "")
			}
		}
	}
	return text, ""
}

// parseLookaheads reads ",a/b", ",a,b" or ",{a,b}", and gives the empty set for anything else.
func parseLookaheads(g *lr.Grammar, text string) lr.Set {
	text, ok := strings.CutPrefix(text, ",")
	if len(text) > 2 && text[0] == '{' && text[len(text)-1] == '}' {
		text = text[1 : len(text)-1]
	}
	var set lr.Set
	for ok && text != "" {
		found, size := lr.End, 0
		for _, t := range g.Terminals() {
			if name := g.Name(t); len(name) > size && strings.HasPrefix(text, name) {
				found, size = t, len(name)
			}
		}
		if size == 0 {
			return lr.Set{}
		}
		set.Add(found)
		if text = text[size:]; len(text) > 1 && strings.ContainsAny(text[:1], "/,|") {
			text = text[1:]
		}
	}
	return set
}
