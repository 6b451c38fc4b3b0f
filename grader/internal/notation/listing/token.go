// Package listing reads lines that list facts in a notation which no recogniser knows: a program's
// output, data in some format, or sentences of one shape in any language.
//
// What varies from one statement to the next is a field, and all else is decoration. Scan cuts lines into
// tokens, Readings tells the grammar's symbols from decoration that is spelled like them, the caller gives each field a role,
// and Nest puts the fields together into records.
package listing

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A Kind is a class of tokens.
type Kind uint8

// The kinds of token.
const (
	Sign Kind = iota
	Arrow
	Word
	Number // or several that are joined, as in 3-6; or a word that names a state
	Symbol
	Epsilon
	Rule
	Break // the end of a line
)

// A Token is a word, a number, a sign, a symbol or a production.
type Token struct {
	Text       string
	Kind       Kind
	Line, From int
	Spaced     bool        // from the token before it
	Sense      vocab.Sense // of a word
	Symbol     lr.Symbol
	Rule       *answer.Rule
	// InSlot says that a token which is no symbol stands just as symbols do.
	InSlot bool
	// SpellsSymbol says that it is spelled as Symbol is, whether it is that or decoration.
	SpellsSymbol bool

	opens bool // it is the first of a pair of quotes
}

// Is reports whether the token is one of some signs, and no symbol.
func (t *Token) Is(signs string) bool { return t.Kind == Sign && lex.OneOf(t.Text, signs) }

// IsPunctuation reports whether the token only parts or encloses others.
func (t *Token) IsPunctuation() bool { return t.Kind == Break || t.Is(openers+closers+Quotes+",.;:") }

// The signs that enclose things.
const (
	Quotes  = "\"'`"
	openers = "([{<⟨«「"
	closers = ")]}>⟩»」"
)

// A Text is the tokens of the lines that may belong to a listing.
type Text struct {
	*ink.Page
	Tokens []Token
	// Passed holds the lines that were left out as remarks, although they have symbols in them.
	Passed []int
	// Unsure is a token that was taken for decoration, and may be a symbol.
	Unsure *Token

	counts       map[string]int
	hasConstants bool
}

// mostTokens is far above those of any exam's answer. A longer text is left without any.
const mostTokens = 20_000

// Scan cuts some lines into tokens. A line is left out if most of it is words that come once and have none of the senses.
func Scan(page *ink.Page, lines []int, senses vocab.Sense) *Text {
	t := &Text{Page: page, counts: map[string]int{}}
	byLine, total := make([][]Token, len(lines)), 0
	for n, i := range lines {
		byLine[n] = tokensOf(page, i)
		if total += len(byLine[n]); total > mostTokens {
			return t
		}
		for _, token := range byLine[n] {
			t.counts[strings.ToLower(token.Text)]++
		}
	}
	for n, tokens := range byLine {
		if !t.isRemark(tokens, senses) {
			t.Tokens = append(t.Tokens, tokens...)
		} else if slices.ContainsFunc(tokens, func(token Token) bool { return token.SpellsSymbol && page.IsNonterminal(token.Symbol) }) {
			t.Passed = append(t.Passed, lines[n])
		}
	}
	return t
}

// Count gives the number of times that a token is written, in either case.
func (t *Text) Count(token *Token) int { return t.counts[strings.ToLower(token.Text)] }

func (t *Text) isRemark(line []Token, senses vocab.Sense) bool {
	strange, usual, hasSymbol := 0, 0, false
	for i := range line {
		switch token := &line[i]; {
		case token.SpellsSymbol && token.Kind != Word:
			if hasSymbol = true; !token.IsPunctuation() {
				usual++
			}
		case t.isStrange(token, senses):
			strange++
		case token.Kind >= Word && token.Kind != Break:
			usual, hasSymbol = usual+1, hasSymbol || token.SpellsSymbol
		}
	}
	if !hasSymbol && usual > 3 && t.isStrange(&line[0], senses&^vocab.State) {
		return true // a roll of the states
	}
	if hasSymbol {
		return usual > 0 && strange > usual
	}
	return usual > 0 && strange >= usual
}

// isStrange reports whether a token is a word that comes once, and has none of some senses.
func (t *Text) isStrange(token *Token, senses vocab.Sense) bool {
	isWord := token.Kind == Word && !token.SpellsSymbol
	return isWord && t.Count(token) == 1 && !token.Sense.Has(senses)
}

func tokensOf(page *ink.Page, line int) (tokens []Token) {
	text, quote := page.Lines[line].Text, ""
	for c := page.Cursor(text); !c.Done(); {
		t := Token{Line: line, Spaced: c.Space() > 0 || c.At == 0}
		t.From = c.At
		afterReduce := slices.ContainsFunc(tokens[max(len(tokens)-4, 0):], func(t Token) bool { return t.Sense.Has(vocab.Reduce) && !t.SpellsSymbol })
		if !t.readRule(&c, afterReduce) {
			t.read(&c, quote == "'")
		}
		if t.Text = text[t.From:c.At]; t.Is(Quotes) && quote == "" {
			t.opens, quote = true, t.Text
		} else if t.Text == quote {
			quote = ""
		}
		tokens = append(tokens, t)
	}
	return append(tokens, Token{Kind: Break, Text: "\n", Line: line, From: len(text), Spaced: true})
}

// readRule reads one of the grammar's productions, or any that is reduced by.
func (t *Token) readRule(c *lex.Cursor, isReduced bool) bool {
	ahead := *c
	if !c.StartsRule() {
		return false
	}
	w, ok := ahead.Rule()
	isComplete := !w.Dotted || w.FullStop
	isCredible := isReduced && c.IsNonterminal(w.Head) || w.Prod != answer.NoProduction
	if ok = ok && isComplete && isCredible; ok {
		w.Text = strings.TrimSuffix(w.Text, " •")
		t.Kind, t.Rule, *c = Rule, &w.Rule, ahead
	}
	return ok
}

func (t *Token) read(c *lex.Cursor, quoted bool) {
	start := *c
	switch first, _ := utf8.DecodeRuneInString(c.Rest()); {
	case c.EatOne("ελ"):
		t.Kind = Epsilon
	case c.Digits() != "":
		t.Kind = Number
		readJoined(c)
	case unicode.IsLetter(first):
		t.readWord(c, quoted)
		return
	case c.AnyArrow() || c.Eat("<-", "←"):
		t.Kind = Arrow
	default:
		if _, ok := c.Symbol(); !ok || !isSpelled(c, start.At) {
			*c = start
			c.Rune()
		}
	}
	t.Symbol, t.SpellsSymbol = c.Spelled(c.Text[start.At:c.At])
}

func isSpelled(c *lex.Cursor, from int) bool {
	_, ok := c.Spelled(c.Text[from:c.At])
	return ok
}

// readJoined reads the rest of a merged name or a range: "3-6", "3..6".
func readJoined(c *lex.Cursor) {
	for {
		rest := strings.TrimPrefix(strings.TrimPrefix(c.Text[c.At:], ".."), "-")
		if len(rest) == len(c.Text)-c.At || rest == "" || !unicode.IsDigit(rune(rest[0])) {
			return
		}
		c.At = len(c.Text) - len(rest)
		c.Digits()
	}
}

// readWord reads a symbol with its primes and digits, or else letters alone. Those that touch a number are no symbol.
func (t *Token) readWord(c *lex.Cursor, quoted bool) {
	t.Kind = Word
	start, whole := c.At, *c
	if _, isMethod := c.Method(); isMethod {
		return
	}
	name := whole.Word()
	if quoted {
		name = strings.TrimSuffix(name, "'")
	}
	letters := c.Letters()
	if letters == "" {
		c.Rune()
	}
	if _, ok := c.Spelled(name); ok {
		c.At = start + len(name)
	}
	before, _ := utf8.DecodeLastRuneInString(c.Text[:start])
	after, _ := utf8.DecodeRuneInString(c.Text[c.At:])
	if !unicode.IsDigit(before) && !unicode.IsDigit(after) {
		t.Symbol, t.SpellsSymbol = c.Spelled(c.Text[start:c.At])
	}
	if t.Sense = vocab.Of(letters); c.StateNames[letters] && !t.SpellsSymbol {
		t.Kind = Number
	}
}

// Claim has a piece account for the lines from the first field to the last, but for titles of their own among them.
func (t *Text) Claim(piece *ink.Piece, fields []Field) {
	next, start, wanted := 0, 0, false
	for i := range t.Tokens {
		token := &t.Tokens[i]
		for next < len(fields) && fields[next].At <= i {
			next, wanted = next+1, true
		}
		if token.Kind != Break {
			continue
		}
		isDecoration := !slices.ContainsFunc(t.Tokens[start:i], func(token Token) bool { return token.Kind == Word && t.Count(&token) == 1 })
		if start < i && (wanted || isDecoration) {
			t.ClaimLine(piece, token.Line)
			piece.From, piece.To = min(piece.From, token.Line), max(piece.To, token.Line)
		}
		start, wanted = i+1, false
	}
}

// Withholds reports whether the token at a place denies what stands beside it, doubts it, or takes it back.
func (t *Text) Withholds(at int) bool {
	token := &t.Tokens[at]
	if token.Kind != Word || len(token.Text) == 1 {
		return token.Is("∉≠¬✗✘❌")
	}
	rest := strings.TrimLeft(t.Lines[token.Line].Text[token.From+len(token.Text):], " -_")
	denies := token.Sense.Has(vocab.Not) && !strings.HasPrefix(strings.ToLower(rest), "term")
	return denies || token.Sense.Has(vocab.Except|vocab.Retract) || lex.Hedges(token.Text)
}
