package lr

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// warnOfJoinedWords looks in a spaced grammar for terminals such as aAb, whose spaces were probably forgotten.
func (r *reader) warnOfJoinedWords() {
	used := map[string]bool{}
	for _, a := range r.alternatives {
		for _, w := range a.words {
			used[w.text] = true
		}
	}
	for _, a := range r.alternatives {
		for _, w := range a.words {
			if r.isPresumedTerminal(w) && r.looksJoined(w.text, used) {
				r.warn("%s is read as one terminal: if it is several symbols, put spaces between them; if not, quote it", w.text)
			}
		}
	}
}

// isPresumedTerminal reports whether a word is a terminal only for want of a rule.
func (r *reader) isPresumedTerminal(w word) bool { return r.isBare(w) && !r.isEmpty(w) }

// looksJoined reports whether a word is made of one-character symbols, or of
// nonterminals with small letters and signs around them.
func (r *reader) looksJoined(text string, used map[string]bool) bool {
	characters := strings.Split(text, "")
	if len(characters) < 2 {
		return false
	}
	if strings.ContainsFunc(text, isAlphanumeric) && !slices.ContainsFunc(characters, func(c string) bool { return !used[c] }) {
		return true
	}
	for _, part := range strings.FieldsFunc(text, func(c rune) bool { return !isAlphanumeric(c) && !strings.ContainsRune("_-'", c) }) {
		if r.heads[part] {
			return true
		}
	}
	capitals := 0
	for _, c := range text {
		if unicode.IsUpper(c) {
			if !r.heads[string(c)] {
				return false
			}
			capitals++
		}
	}
	return capitals > 0
}

func (r *reader) warnOfDoubtfulSymbols(g *Grammar) {
	for _, a := range r.alternatives {
		for _, w := range a.words {
			c, size := utf8.DecodeRuneInString(w.text)
			if isCapital := unicode.IsUpper(c) && strings.Trim(w.text[size:], "'") == ""; isCapital && r.isPresumedTerminal(w) {
				r.warn("%s has no rule, so it is a terminal: add its rule, or quote it", w.text)
			}
		}
	}
	for _, name := range r.terminals {
		if _, ok := g.Lookup(name); !ok {
			r.warn("the terminal %s is listed but no rule uses it", name)
		}
	}
	first := g.productions[1]
	if isSoleUnit := len(first.Body) == 1 && len(g.byHead[first.Head]) == 1; isSoleUnit && g.names[first.Head] == g.names[first.Body[0]]+"'" {
		r.warn("%s looks like the added production, which is added again: leave it out", g.ProductionString(1))
	}
}
