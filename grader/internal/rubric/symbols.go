package rubric

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"lrgrade/grader/internal/glyph"
	"lrgrade/lr"
)

// foldSymbols gives one spelling to look-alike characters. A word that is really
// Greek or Cyrillic keeps its letters.
func foldSymbols(text string) string {
	text = glyph.Fold(text)
	if !strings.ContainsFunc(text, isForeign) {
		return text
	}
	var out strings.Builder
	for text != "" {
		size := len(text) - len(strings.TrimLeftFunc(text, func(c rune) bool { return c > unicode.MaxASCII || unicode.IsLetter(c) }))
		word := text[:max(size, 1)]
		text = text[len(word):]
		if latin := strings.Map(glyph.Latin, word); !strings.ContainsFunc(latin, isForeign) {
			word = latin
		}
		out.WriteString(word)
	}
	return out.String()
}

func isForeign(c rune) bool {
	return c > unicode.MaxASCII && c != 'ε' && unicode.In(c, unicode.Greek, unicode.Cyrillic)
}

func unquote(word string) string {
	if n := len(word); n > 2 && word[0] == word[n-1] && strings.ContainsAny(word[:1], `'"`) {
		return word[1 : n-1]
	}
	return word
}

// A symbolClass says which of a grammar's own symbols a key may name.
type symbolClass string

const (
	anySymbol   symbolClass = "symbols"
	terminal    symbolClass = "terminals"
	nonterminal symbolClass = "nonterminals"
)

func (c symbolClass) of(g *lr.Grammar) []lr.Symbol {
	terminals := g.Terminals()[:len(g.Terminals())-1]
	switch c {
	case terminal:
		return terminals
	case nonterminal:
		return g.Nonterminals()
	}
	return slices.Concat(terminals, g.Nonterminals())
}

// maxSymbols is the length of the longest input, form or path.
const maxSymbols = 200

// splitSymbols reads spaced or unspaced symbols; "ε" and "" are the empty string.
func splitSymbols(g *lr.Grammar, text string, class symbolClass) ([]lr.Symbol, error) {
	allowed := class.of(g)
	var symbols []lr.Symbol
	for _, word := range strings.Fields(foldSymbols(text)) {
		if s, ok := g.Lookup(unquote(word)); ok && slices.Contains(allowed, s) {
			symbols = append(symbols, s)
			continue
		}
		if word == "ε" {
			continue
		}
		switch reading, count := splitWord(g, word, allowed); count {
		case 0:
			return nil, fmt.Errorf("%q is not made of the grammar's %s: use %s", word, class, g.Spell(allowed))
		case 1:
			symbols = append(symbols, reading...)
		default:
			return nil, fmt.Errorf("%q splits into symbols in more than one way: put spaces between them", word)
		}
	}
	if len(symbols) > maxSymbols {
		return nil, fmt.Errorf("there are %d symbols: use at most %d", len(symbols), maxSymbols)
	}
	return symbols, nil
}

// splitWord gives one reading of an unspaced word, and their number up to 2.
func splitWord(g *lr.Grammar, word string, allowed []lr.Symbol) (reading []lr.Symbol, count int) {
	counts, first := make([]int, len(word)+1), make([]lr.Symbol, len(word))
	counts[len(word)] = 1
	for i := len(word) - 1; i >= 0; i-- {
		for _, s := range allowed {
			if name := g.Name(s); strings.HasPrefix(word[i:], name) && counts[i+len(name)] > 0 {
				counts[i], first[i] = min(2, counts[i]+counts[i+len(name)]), s
			}
		}
	}
	for i := 0; counts[0] > 0 && i < len(word); i += len(g.Name(first[i])) {
		reading = append(reading, first[i])
	}
	return reading, counts[0]
}
