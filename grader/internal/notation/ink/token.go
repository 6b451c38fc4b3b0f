package ink

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A Kind is what a token is, as far as it shows without its neighbours.
type Kind uint8

// The kinds of token.
const (
	Sign     Kind = iota // punctuation, even where it is also a terminal
	Word                 // of prose
	Symbols              // a word or a sign that is made of the grammar's symbols, or ε
	End                  // an end marker
	Stranger             // a letter or two that are neither a symbol nor a word
	Number
	State  // a letter and a number
	Action // the same, where the letter is that of a shift or a reduction; or "acc"
	Arrow
	Derives // a double arrow
	Dot
	Brace
	Method  // the name of a class, such as LALR(1)
	Garbled // a character that intake could not decode
)

// A Token is a word, a number or a sign.
type Token struct {
	Text   string
	At     int // the byte of the line at which it starts
	Kind   Kind
	Sense  vocab.Sense // of a word
	Method lr.Method
}

// punctuation is the signs that prose and notation use too freely for them to count as symbols.
const punctuation = `()[],.;:-/|=<>"'!?_\`

// Tokens appends the tokens of a text.
func Tokens(tokens []Token, lexicon *lex.Lexicon, text string) []Token {
	for c := lexicon.Read(text); !c.Done(); {
		c.Space()
		t := Token{At: c.At}
		first, _ := utf8.DecodeRuneInString(text[c.At:])
		switch {
		case first >= '0' && first <= '9':
			c.Digits()
			t.Kind = Number
		case unicode.IsLetter(first) && first != 'ε' && first != 'λ':
			t.readWord(&c)
		default:
			t.Kind = readSign(&c, first)
		}
		t.Text = text[t.At:c.At]
		tokens = append(tokens, t)
	}
	return tokens
}

func (t *Token) readWord(c *lex.Cursor) {
	if c.Sees("LSClsc") {
		if method, ok := c.Method(); ok {
			t.Kind, t.Method = Method, method
			return
		}
	}
	word := c.Word()
	letters := strings.TrimRight(word, "0123456789_'")
	numbered := strings.ContainsAny(word[len(letters):], "0123456789")
	t.Sense = vocab.Of(letters)
	symbol, isSymbol := c.Spelled(word)
	switch {
	case isSymbol && symbol == lr.End:
		t.Kind = End
	case isSymbol:
		t.Kind = Symbols
	case numbered && len(letters) <= 2 && t.Sense.Has(vocab.Shift|vocab.Reduce), strings.EqualFold(word, "acc"):
		t.Kind = Action
	case numbered && len(letters) <= 2:
		t.Kind = State
	case c.Splits(word):
		t.Kind = Symbols
	case len(letters) == 1, len(letters) == 2 && t.Sense == 0 && letters != strings.ToLower(letters):
		t.Kind = Stranger
	default:
		t.Kind = Word
	}
}

func readSign(c *lex.Cursor, first rune) Kind {
	switch {
	case c.Arrow():
		return Arrow
	case c.Sees("=⇒⇐<") && c.Eat("⇒", "⇐", "==>", "=>", "<=="):
		return Derives
	}
	start := c.At
	followsDigit := start > 0 && c.Text[start-1]-'0' < 10
	c.Rune()
	symbol, isSymbol := c.Spelled(c.Text[start:c.At])
	switch {
	case first == '\uFFFD' || first == '\uFFFC':
		return Garbled
	case first == '•', first == '°' && !followsDigit:
		return Dot
	case first == '{' || first == '}':
		return Brace
	case isSymbol && symbol == lr.End:
		return End
	case first == 'ε', first == 'λ', isSymbol && !strings.ContainsRune(punctuation, first):
		return Symbols
	}
	return Sign
}
