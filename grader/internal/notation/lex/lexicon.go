// Package lex reads the small things of an answer (symbols, state names, items,
// sets and actions) from folded text, with the grammar in hand.
package lex

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lrgrade/grader/internal/glyph"
	"lrgrade/lr"
)

// endMarkers are the usual spellings of the end of input. A grammar's own symbols take precedence.
var endMarkers = []string{"$", "$$", "$end", "#", "EOF", "eof", "Eof", "<EOF>", "<eof>", "EOI", "EOS", "⊣", "-|", "↓", "§§", "§", "⊥", "□", "◁"}

// A Lexicon knows how the symbols of one grammar are spelled. It is safe for concurrent use.
type Lexicon struct {
	Grammar *lr.Grammar
	byFirst [256][]spelling // longest first
}

type spelling struct {
	text   string
	symbol lr.Symbol
}

// New makes the lexicon of a grammar. Without one, it knows no symbol that anyone would write.
func New(g *lr.Grammar) *Lexicon {
	if g == nil {
		g, _ = lr.NewGrammar([]lr.Rule{{Head: "\x00"}})
	}
	l := &Lexicon{Grammar: g}
	for symbol := range lr.Symbol(g.NumSymbols()) {
		if symbol != lr.End {
			l.add(Fold(g.Name(symbol)), symbol)
		}
	}
	for symbol := range lr.Symbol(g.NumSymbols()) {
		for _, alias := range aliases(Fold(g.Name(symbol))) {
			if _, taken := l.Split(alias); !taken {
				l.add(alias, symbol)
			}
		}
	}
	for _, marker := range endMarkers {
		l.add(marker, lr.End)
	}
	return l
}

// aliases gives the other ways in which a long name gets typed.
func aliases(name string) []string {
	if len(name) > 2 && OneOf(name[:1], `<'"`) && OneOf(name[len(name)-1:], `>'"`) {
		return []string{name[1 : len(name)-1]}
	}
	if utf8.RuneCountInString(strings.TrimRight(name, "'")) < 2 || name[0] >= utf8.RuneSelf {
		return nil
	}
	return []string{strings.ToLower(name), strings.ToUpper(name), strings.ToUpper(name[:1]) + name[1:]}
}

func (l *Lexicon) add(text string, symbol lr.Symbol) {
	if _, taken := l.Spelled(text); taken || text == "" {
		return
	}
	list := &l.byFirst[text[0]]
	*list = append(*list, spelling{text, symbol})
	slices.SortStableFunc(*list, func(a, b spelling) int { return len(b.text) - len(a.text) })
}

// Names reports whether text is exactly one symbol of the grammar, not counting end markers.
func (l *Lexicon) Names(text string) bool {
	symbol, _ := l.Spelled(text)
	return symbol != lr.End
}

// Spelled gives the symbol or end marker that is spelled exactly so.
func (l *Lexicon) Spelled(text string) (lr.Symbol, bool) {
	if text == "" {
		return 0, false
	}
	for _, s := range l.byFirst[text[0]] {
		if s.text == text {
			return s.symbol, true
		}
	}
	return 0, false
}

// Splits reports whether a word is made of symbols alone.
func (l *Lexicon) Splits(word string) bool {
	c := l.Read(word)
	_, ok := c.Symbol() // which looks to the end of the word
	return ok
}

// Lone reads text that is one symbol and nothing else.
func (l *Lexicon) Lone(text string) (lr.Symbol, bool) {
	c := l.Read(text)
	symbol, ok := c.Symbol()
	return symbol, ok && c.Done()
}

// Split reads text that is symbols and nothing else. ε is no symbol at all.
func (l *Lexicon) Split(text string) ([]lr.Symbol, bool) {
	c := l.Read(text)
	symbols := c.Symbols()
	return symbols, c.Done()
}

// IsNonterminal reports whether a symbol that was read is a nonterminal.
func (l *Lexicon) IsNonterminal(symbol lr.Symbol) bool {
	return symbol > lr.End && !l.Grammar.IsTerminal(symbol)
}

// Fold folds look-alike characters, and the letters of words that only look Latin.
func Fold(text string) string {
	text = glyph.Fold(text)
	if before, _, found := strings.Cut(text, "`"); found && !strings.Contains(text, " `") {
		if last, _ := utf8.DecodeLastRuneInString(before); isLetter(last) {
			text = strings.ReplaceAll(text, "`", "'") // S`, for want of a prime
		}
	}
	if !strings.ContainsFunc(text, func(r rune) bool { return glyph.Latin(r) != r }) {
		return text
	}
	runes := []rune(text)
	for start := 0; start < len(runes); start++ {
		end, latin := start, true
		for ; end < len(runes) && isLetter(runes[end]); end++ {
			latin = latin && unicode.Is(unicode.Latin, glyph.Latin(runes[end]))
		}
		for ; latin && start < end; start++ {
			runes[start] = glyph.Latin(runes[start])
		}
		start = end
	}
	return string(runes)
}

// isLetter reports whether r can be part of a word. ε and Chinese characters stand alone.
func isLetter(r rune) bool {
	if r < utf8.RuneSelf {
		return isPlainLetter(byte(r))
	}
	switch r {
	case 'ε', 'λ', '→', '•': // the signs are here only to spare a search
		return false
	}
	return unicode.IsLetter(r) && !unicode.Is(unicode.Han, r)
}

func isPlainLetter(b byte) bool { return (b|0x20)-'a' < 26 }

func isDigit(r rune) bool { return r >= '0' && r <= '9' }
