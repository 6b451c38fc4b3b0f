package lex

import (
	"slices"
	"strings"
	"unicode/utf8"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

// dots are the marks used for an item's dot, where the grammar does not use them itself.
const dots = "•.°*^@_▸►▶∎"

// longestBody bounds the tokens read after one arrow.
const longestBody = 64

// A token is a symbol, a dot or an ε of a right side.
type token struct {
	symbol       lr.Symbol
	dot, epsilon bool
	text         string
	gap          int // the space before it
	end          int
}

// A body is one reading of some tokens as a right side.
type body struct {
	symbols []lr.Symbol
	names   []string // as written, for the foreign ones
	dot     int      // -1 if there is none
	pastEnd bool     // the dot follows an end marker
	prod    lr.ProdID
	end     int
}

// tokens appends all that could belong to a right side, and reports whether prose stopped it.
func (c *Cursor) tokens(tokens []token) (_ []token, prose bool) {
	dotted := false
	for len(tokens) < longestBody && !c.Done() {
		ahead := *c
		t := token{gap: ahead.Space()}
		start := ahead.At
		if dotted && c.startsCell() {
			break
		}
		if arrow := ahead; ahead.StartsRule() || !c.Names("->") && arrow.AnyArrow() {
			break
		}
		var ok bool
		if !dotted && !c.Names("*") && ahead.Eat("(*)") { // CUP's dot
			t.dot, dotted = true, true
		} else if t.symbol, ok = ahead.Symbol(); !ok {
			switch first := len(tokens) == 0 || len(tokens) == 1 && dotted; {
			case !dotted && ahead.dot():
				t.dot, dotted = true, true
			case ahead.Epsilon(), first && ahead.Eat("∅", "∈") && ahead.endsCell():
				t.epsilon = true
			case ahead.Eat(`"`, "⟦", "⟧"), !dotted && ahead.bracketBeforeDot():
				*c = ahead
				continue
			case ahead.foreign(len(tokens) > 0 && t.gap == 0):
				t.symbol = answer.Foreign
			default:
				return tokens, ahead.Letters() != ""
			}
		}
		t.text, t.end = c.Text[start:ahead.At], ahead.At
		tokens = append(tokens, t)
		*c = ahead
	}
	return tokens, false
}

// dot reads an item's dot. Several in a row are an ellipsis, or a blank to fill in.
func (c *Cursor) dot() bool {
	rest := c.Rest()
	return !strings.HasPrefix(rest, "...") && !strings.HasPrefix(rest, "__") && c.EatOne(dots)
}

// bracketBeforeDot reads either bracket of "[a B] • c".
func (c *Cursor) bracketBeforeDot() bool {
	rest := c.Rest()
	inner, after, _ := strings.Cut(rest[:min(len(rest), longestAside)], "]")
	closes := strings.HasPrefix(strings.TrimLeft(after, " "), "•") && !strings.ContainsAny(inner, "→>")
	return closes && c.EatOne("[]")
}

// startsCell reports whether what comes next is set off as a cell of its own: by a tab, or as a transition after a wide gap.
func (c *Cursor) startsCell() bool {
	ahead := *c
	gap := ahead.Space()
	if gap < 2 {
		return false
	}
	isTransition := c.startsEdge() || gap > 2 && ahead.startsSuccessor()
	return isTransition || strings.Contains(c.Text[c.At:ahead.At], "\t")
}

// startsSuccessor reports whether "a: 2" comes next, as in a column of transitions.
func (c *Cursor) startsSuccessor() bool {
	ahead := *c
	if _, ok := ahead.WholeSymbol(); !ok || c.Names(":") || !ahead.Eat(":") {
		return false
	}
	_, isState := ahead.Label()
	return isState
}

// foreign reads something that stands where a symbol should and is none: a
// lone letter, or a word that touches the rest of the right side.
func (c *Cursor) foreign(touches bool) bool {
	ahead := *c
	word := ahead.Word()
	first, _ := utf8.DecodeRuneInString(word)
	switch {
	case word == "" || first >= utf8.RuneSelf || strings.ContainsFunc(word, isDigit):
		return false
	case len(strings.TrimRight(word, "'")) == 1, touches, ahead.touching() == '•', c.mostlySymbols(word):
		*c = ahead
		return true
	}
	return false
}

// mostlySymbols tells a run of symbols with one slip, such as "aXBe", from a word of prose.
func (c *Cursor) mostlySymbols(word string) bool {
	strangers := 0
	for _, r := range word {
		if !c.Names(string(r)) {
			strangers++
		}
	}
	return strangers == 1 && strings.ToLower(word[1:]) != word[1:]
}

// body reads a right side: the longest run of tokens that is a production and
// is followed by nothing that continues it, or else all the tokens.
func (c *Cursor) body(head lr.Symbol) (body, bool) {
	ahead := *c
	ahead.inBody = true
	tokens, prose := ahead.tokens(make([]token, 0, 12))
	for n := len(tokens); n > 0; n-- {
		if n < len(tokens) && !c.mayStopBefore(tokens, n, prose, &ahead) {
			continue
		}
		if b := c.interpret(head, tokens[:n]); b.prod != answer.NoProduction {
			return b, true
		}
	}
	if cut := slices.IndexFunc(tokens, func(t token) bool { return t.symbol == lr.End && !t.dot && !t.epsilon }); cut >= 0 {
		tokens = tokens[:cut]
	}
	for len(tokens) > 0 && OneOf(tokens[len(tokens)-1].text, ",;") {
		tokens = tokens[:len(tokens)-1]
	}
	if len(tokens) == 0 {
		return body{}, false
	}
	return c.interpret(head, tokens), true
}

// mayStopBefore reports whether the tokens from n on can be something other than the right side.
func (c *Cursor) mayStopBefore(tokens []token, n int, prose bool, after *Cursor) bool {
	next, last := tokens[n], n == len(tokens)-1
	switch next.text {
	case ",", ";", "|":
		return true
	case ")", "]", "}":
		if last || OneOf(tokens[n+1].text, ",;") {
			return true
		}
		closesRemark := prose && strings.ContainsAny(c.Text[max(0, c.At-longestAside):c.At], "([{")
		return closesRemark || n+2 == len(tokens) && after.StartsRule()
	case "(", "[", "{", "/", "-", "=":
		// The start of a remark, a production's number or a set of lookaheads.
		goesOn := prose || !after.Done() && !after.Sees(",;}")
		return next.gap > 1 || next.gap > 0 && goesOn
	}
	if next.dot {
		return false
	}
	afterDot := slices.ContainsFunc(tokens[:n], func(t token) bool { return t.dot })
	moreDots := slices.ContainsFunc(tokens[n:], func(t token) bool { return t.dot })
	switch {
	case next.gap == 0 || moreDots:
		return next.symbol == lr.End && !next.epsilon && !moreDots
	case next.symbol == lr.End, prose, afterDot && after.Sees("/"):
		return true
	case next.gap > 1:
		return next.gap > 2 || next.symbol == answer.Foreign
	}
	return last && OneOf(next.text, "eyo") && after.StartsRule()
}

func (c *Cursor) interpret(head lr.Symbol, tokens []token) body {
	b := c.assemble(head, tokens, -1)
	if b.prod != answer.NoProduction || b.dot >= 0 {
		return b
	}
	// Where "." or "*" is a terminal, one of them may still be the dot.
	for i, t := range tokens {
		if t.text == "." {
			if dotted := c.assemble(head, tokens, i); dotted.prod != answer.NoProduction {
				return dotted
			}
		}
	}
	return b
}

func (c *Cursor) assemble(head lr.Symbol, tokens []token, dotAt int) body {
	b := body{dot: -1, end: tokens[len(tokens)-1].end, symbols: make([]lr.Symbol, 0, len(tokens))}
	for i, t := range tokens {
		switch {
		case t.dot || i == dotAt:
			b.dot = len(b.symbols)
		case t.symbol == answer.Foreign:
			b.names = append(b.names, t.text)
			fallthrough
		case !t.epsilon:
			b.symbols = append(b.symbols, t.symbol)
		}
	}
	b.prod = c.production(head, b.symbols)
	if b.prod == 0 {
		b.pastEnd, b.dot, b.symbols = b.dot > 1, min(b.dot, 1), b.symbols[:1]
	}
	return b
}

// production finds a rule in the grammar. Whatever the added start symbol is
// called, and with or without an end marker, its rule is production 0.
func (l *Lexicon) production(head lr.Symbol, symbols []lr.Symbol) lr.ProdID {
	g := l.Grammar
	if l.IsNonterminal(head) {
		for _, prod := range g.ProductionsOf(head) {
			if slices.Equal(g.Productions()[prod].Body, symbols) {
				return prod
			}
		}
	}
	if len(symbols) == 2 && symbols[1] == lr.End {
		symbols = symbols[:1]
	}
	fresh := head == answer.Foreign || head == g.AddedStart() || g.Name(head) == g.Name(g.Start())+"'"
	if fresh && len(symbols) == 1 && symbols[0] == g.Start() {
		return 0
	}
	return answer.NoProduction
}
