package convention

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/notation/lex"
	"lrgrade/lr"
)

// A token is a symbol, a word, a number, a sign, or the tab between two cells.
type token struct {
	span
	text     string
	symbol   lr.Symbol
	isSymbol bool
}

// tokensOf cuts a text into tokens. Quotes and ε are none: they show an empty part of an item in another way than a full one.
func tokensOf(lexicon *lex.Lexicon, text string) (tokens []token) {
	for c := lexicon.Read(text); !c.Done(); {
		before := c.At
		c.Space()
		for at := before; at < c.At && before > 0; at++ {
			if text[at] == '\t' {
				tokens = append(tokens, token{span: span{at, at + 1}, text: "\t"})
			}
		}
		t := token{span: span{from: c.At}}
		if t.symbol, t.isSymbol = c.Symbol(); !t.isSymbol {
			c.Skip()
		}
		if t.to, t.text = c.At, text[t.from:c.At]; t.text != "ε" && t.text != `"` {
			tokens = append(tokens, t)
		}
	}
	return tokens
}

// A slot is the part of an item that stands at some place of a pattern.
type slot int

const (
	literal   slot = iota // the same text in every item
	head                  // the left side
	passed                // the symbols before the dot
	ahead                 // those after it
	wholeBody             // both, where a number gives the dot
	position              // that number
	lookaheads
)

type part struct {
	slot slot
	text string
}

// A pattern is one student's way to write an item.
type pattern struct {
	parts []part
	added string // the name of the added start symbol
	first int    // the position of a dot at the very beginning
}

// A match is an item that was found by a pattern.
type match struct {
	span
	item       lr.Item
	lookaheads span
}

func (m match) usual(g *lr.Grammar, text string) string {
	if m.lookaheads == (span{}) {
		return g.ItemString(m.item)
	}
	return g.ItemString(m.item) + ", " + strings.ReplaceAll(text[m.lookaheads.from:m.lookaheads.to], "\t", " ")
}

// find gives the items among some tokens: at each place, the longest.
func (p *pattern) find(g *lr.Grammar, tokens []token) (matches []match) {
	items := p.candidates(g, tokens)
	for len(tokens) > 0 && len(items) > 0 {
		best, taken := match{}, 0
		for _, item := range items {
			m := matcher{pattern: p, g: g, match: match{item: item}}
			if rest, ok := m.read(p.parts, tokens); ok && len(tokens)-len(rest) > taken {
				best, taken = m.match, len(tokens)-len(rest)
			}
		}
		if taken > 0 {
			best.span = span{tokens[0].from, tokens[taken-1].to}
			matches = append(matches, best)
		}
		tokens = tokens[max(taken, 1):]
	}
	return matches
}

// candidates gives the items whose left side is among some tokens.
func (p *pattern) candidates(g *lr.Grammar, tokens []token) (items []lr.Item) {
	for prod, production := range g.Productions() {
		if slices.ContainsFunc(tokens, func(t token) bool { return p.isHead(t, g, lr.ProdID(prod)) }) {
			for dot := range len(production.Body) + 1 {
				items = append(items, lr.Item{Prod: lr.ProdID(prod), Dot: dot})
			}
		}
	}
	return items
}

func (p *pattern) isHead(t token, g *lr.Grammar, prod lr.ProdID) bool {
	if prod == 0 {
		return t.text == p.added
	}
	return t.isSymbol && t.symbol == g.Productions()[prod].Head
}

// A matcher tries whether some tokens begin with one item.
type matcher struct {
	*pattern
	match
	g *lr.Grammar
}

func (m *matcher) read(parts []part, tokens []token) (rest []token, ok bool) {
	body := m.g.Productions()[m.item.Prod].Body
	for n, part := range parts {
		switch part.slot {
		case passed:
			tokens, ok = pastSymbols(tokens, body[:m.item.Dot])
			if isListed := m.item.Dot > 0 && isComma(tokens); isListed && parts[n+1].text != "," {
				tokens = tokens[1:] // the dot is an element of a list
			}
		case ahead:
			tokens, ok = pastSymbols(tokens, body[m.item.Dot:])
		case wholeBody:
			tokens, ok = pastSymbols(tokens, body)
		case lookaheads:
			return m.readLookaheads(parts[n+1:], tokens)
		default:
			partsNothing := n+1 < len(parts) && parts[n+1].slot == ahead && m.item.Dot == len(body)
			if partsNothing && part.text == "," && !isComma(tokens) {
				continue
			}
			if ok = len(tokens) > 0 && m.fills(part, tokens[0]); ok {
				tokens = tokens[1:]
			}
		}
		if !ok {
			return nil, false
		}
	}
	return tokens, true
}

func (m *matcher) fills(part part, t token) bool {
	switch part.slot {
	case head:
		return m.isHead(t, m.g, m.item.Prod)
	case position:
		return t.text == strconv.Itoa(m.first+m.item.Dot)
	}
	isCount := func(text string) bool { return strings.Trim(text, "0123456789") == "" }
	areCounts := !t.isSymbol && isCount(t.text) && isCount(part.text)
	return t.text == part.text || areCounts
}

func isComma(tokens []token) bool { return len(tokens) > 0 && tokens[0].text == "," }

// pastSymbols moves past some symbols, which commas may part.
func pastSymbols(tokens []token, symbols []lr.Symbol) ([]token, bool) {
	isNext := func(symbol lr.Symbol) bool {
		return len(tokens) > 0 && tokens[0].isSymbol && tokens[0].symbol == symbol
	}
	for n, symbol := range symbols {
		if n > 0 && isComma(tokens) && !isNext(symbol) {
			tokens = tokens[1:]
		}
		if !isNext(symbol) {
			return nil, false
		}
		tokens = tokens[1:]
	}
	return tokens, true
}

// readLookaheads takes the longest list of terminals after which the rest of the pattern follows.
func (m *matcher) readLookaheads(parts []part, tokens []token) ([]token, bool) {
	isTerminal := func(t token) bool { return t.isSymbol && m.g.IsTerminal(t.symbol) }
	if len(tokens) == 0 || !isTerminal(tokens[0]) {
		return nil, false
	}
	end := 1
	for end < len(tokens) && (isTerminal(tokens[end]) || lex.OneOf(tokens[end].text, ",/|;")) {
		end++
	}
	for ; end > 0; end-- {
		if rest, ok := m.read(parts, tokens[end:]); ok && isTerminal(tokens[end-1]) {
			m.lookaheads = span{tokens[0].from, tokens[end-1].to}
			return rest, true
		}
	}
	return nil, false
}
