package lr

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Other notations for grammars read here as plain symbols. That is legal, and
// may be meant, so each gets a warning that says how to write either meaning.

// warnOfForeignWords looks at the words as written, before an unspaced grammar is split.
func (r *reader) warnOfForeignWords() {
	r.warnOfClosingSigns()
	r.warnOfEmptySigns()
	for _, a := range r.alternatives {
		if a.opens && hasGluedNumber(a.head) {
			r.warn("%s is read as the name of a nonterminal: if it starts with the rule's number, put a space after that", a.head)
		}
		for i, w := range a.words {
			switch {
			case !r.isBare(w):
			case isRange(w.text):
				r.warn("%s is read as written, not as a range: list each alternative, or use one terminal for them all; if it is a terminal, quote it", w.text)
			case strings.HasPrefix(w.text, "/*") || w.text == "//":
				r.warn("%s and what follows are read as symbols: put a comment on a line of its own, after #; if it is a terminal, quote it", w.text)
			case i > 0 && i == len(a.words)-1 && isBracketedNumber(w.text):
				r.warn("%s is read as a terminal: if it is the rule's number, put it before the rule; if not, quote it", w.text)
			}
		}
	}
}

// warnOfClosingSigns notices the ; of yacc or the . of some tools after every rule.
func (r *reader) warnOfClosingSigns() {
	for _, sign := range []string{";", "."} {
		always := len(r.alternatives) > 0 && !r.known(sign)
		for i, a := range r.alternatives {
			if closes := i+1 == len(r.alternatives) || r.alternatives[i+1].opens; closes && always {
				always = len(a.words) > 0 && a.words[len(a.words)-1].hasBareSuffix(sign)
			}
		}
		if always {
			r.warn("every rule ends in %q, which is read as part of it: if it only closes the rules, remove it; if it is a terminal, quote it", sign)
		}
	}
}

func (w word) hasBareSuffix(sign string) bool { return !w.quoted && strings.HasSuffix(w.text, sign) }

// warnOfEmptySigns notices a sign that some use for ε, where it only ever stands alone.
func (r *reader) warnOfEmptySigns() {
	for _, sign := range []string{"^", "@", "&", "€", "∈", "є", "∅", "empty", "<empty>", "lambda", "vuoto"} {
		alone, among := false, false
		for _, a := range r.alternatives {
			if slices.Contains(a.words, word{text: sign}) {
				alone, among = alone || len(a.words) == 1, among || len(a.words) > 1
			}
		}
		if alone && !among && !r.known(sign) {
			r.warn("%s alone is read as a terminal: for the empty string, write ε or eps; if it is a terminal, quote it", sign)
		}
	}
}

func isRange(text string) bool {
	bare := strings.Trim(text, "[]+*")
	opensRange := len(bare) >= 3 && bare[1] == '-' && isSameSort(rune(bare[0]), rune(bare[2]))
	isDashed := opensRange && (len(bare) == 3 || text[0] == '[')
	return isDashed || strings.Contains(text, "..") || strings.Contains(text, "…")
}

// isSameSort reports whether two characters can be the ends of a range, as in 0-9 and a-z.
func isSameSort(from, to rune) bool {
	areDigits := unicode.IsDigit(from) && unicode.IsDigit(to)
	isAlphabet := strings.ContainsRune("aA", from) && to-from == 'z'-'a'
	return from < to && (areDigits || isAlphabet)
}

func isBracketedNumber(text string) bool {
	return len(text) > 2 && strings.ContainsAny(text[:1], "([") && isDigits(strings.Trim(text, "()[]"))
}

func hasGluedNumber(head string) bool {
	end := strings.IndexAny(head, ".):]")
	return end > 0 && isDigits(strings.TrimLeft(head[:end], "(["))
}

func isDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// warnOfEBNF looks at the symbols for groups, options and repetitions.
func (r *reader) warnOfEBNF(g *Grammar) {
	for i, a := range r.alternatives {
		sign := cmp.Or(r.repetition(a), r.group(g, a))
		if next := r.alternatives[i+1:]; sign == "" && len(next) > 0 && !next[0].opens {
			sign = r.brokenGroup(a, next)
		}
		if sign != "" {
			r.warn("%s in a rule of %s is read as terminals, not as EBNF: write a group, option or repetition as a nonterminal with rules of its own; if they are terminals, quote them", sign, a.head)
		}
	}
}

// repetition gives a *, + or ? that seems to repeat what is before it, with that.
func (r *reader) repetition(a alternative) string {
	for i, w := range a.words {
		operand := strings.TrimRight(w.text, "*+?")
		if !r.isBare(w) || len(w.text)-len(operand) != 1 {
			continue
		}
		if last, _ := utf8.DecodeLastRuneInString(operand); isAlphanumeric(last) || strings.ContainsRune(")]}>'", last) {
			return w.text
		}
		if operand != "" || i == 0 {
			continue
		}
		// An infix operator has an operand after it, and a postfix one stands after the left side itself.
		before, isLast := a.words[i-1], i+1 == len(a.words)
		isPostfix := isLast && before.text != a.head && !r.isOperand(a.head, before)
		if followsGroup := before == (word{text: ")"}); isPostfix || followsGroup && !r.startsOperand(a.words[i+1:]) {
			return before.text + " " + w.text
		}
	}
	return ""
}

// isOperand reports whether a word is also a whole alternative of a head, as F is in T -> F * | F.
func (r *reader) isOperand(head string, w word) bool {
	return slices.ContainsFunc(r.alternativesOf(head), func(a *alternative) bool { return slices.Equal(a.words, []word{w}) })
}

func (r *reader) startsOperand(words []word) bool {
	return len(words) > 0 && (r.heads[words[0].text] || words[0].text == "(")
}

// group gives brackets that seem to make something optional or repeated. Those of the
// language itself hold an index or something recursive, such as an expression or a list.
func (r *reader) group(g *Grammar, a alternative) string {
	for i, w := range a.words {
		at := strings.IndexByte("[{", w.text[0])
		if at < 0 || !r.isBare(w) {
			continue
		}
		closing := "]}"[at : at+1]
		end := slices.IndexFunc(a.words[i:], func(w word) bool { return w.hasBareSuffix(closing) })
		isGlued := end >= 0 && len(strings.Trim(w.text, "[]{}")) > 0 && !isRange(w.text)
		isPlain := end > 1 && !g.isRecursive(g.symbols[a.words[i+1].text])
		if isGlued || isPlain && !a.isIndexAt(i) {
			return w.text[:1] + " … " + closing
		}
	}
	return ""
}

// isIndexAt reports whether the bracket at a word holds one symbol, and is that of an array. The symbol
// names a number or a variable, or else the rule would be A -> A if the brackets were an option.
func (a *alternative) isIndexAt(open int) bool {
	rest := a.words[open:]
	if len(rest) < 3 || rest[0].text != "[" || rest[2].text != "]" {
		return false
	}
	indexes := []string{"num", "number", "numero", "int", "integer", "intero", "const", "id", "index", "size", "n"}
	onlyRepeatsHead := slices.Equal(slices.Concat(a.words[:open], rest[3:]), []word{{text: a.head}})
	return onlyRepeatsHead || slices.Contains(indexes, strings.ToLower(rest[1].text))
}

func (g *Grammar) isRecursive(s Symbol) bool {
	if g.IsTerminal(s) {
		return false
	}
	uses, _ := g.derivationSteps()
	return uses.reach(int(s))[s]
}

// brokenGroup gives a bracket that an alternative opens, and a later one of the same rule closes.
func (r *reader) brokenGroup(a alternative, rest []alternative) string {
	for _, pair := range []string{"()", "[]", "{}"} {
		if r.depth(a, pair) <= 0 {
			continue
		}
		for i := 0; i < len(rest) && !rest[i].opens; i++ {
			if r.depth(rest[i], pair) < 0 && len(a.words)+len(rest[i].words) > 2 {
				return pair[:1] + " … | … " + pair[1:]
			}
		}
	}
	return ""
}

func (r *reader) depth(a alternative, pair string) int {
	depth := 0
	for _, w := range a.words {
		if r.isBare(w) {
			depth += strings.Count(w.text, pair[:1]) - strings.Count(w.text, pair[1:])
		}
	}
	return depth
}
