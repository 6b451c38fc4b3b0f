package lex

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"lrgrade/grader/internal/notation/vocab"
)

// A Cursor is a place in a line. Its methods skip leading space, and either
// read one thing and move past it, or report false and read nothing. To try a
// longer reading, copy the cursor.
type Cursor struct {
	*Lexicon
	Text string
	At   int
	// StateNames holds the student's state names that are not numbers.
	StateNames map[string]bool
	inBody     bool // a right side is being read
}

// Read starts a cursor at the beginning of text.
func (l *Lexicon) Read(text string) Cursor { return Cursor{Lexicon: l, Text: text} }

// Plain starts a cursor that knows no grammar.
func Plain(text string) Cursor { return noSymbols.Read(text) }

var noSymbols Lexicon

// Space skips white space and gives its width. A tab is wide.
func (c *Cursor) Space() int {
	width := 0
	for ; c.At < len(c.Text); c.At++ {
		switch c.Text[c.At] {
		case ' ':
			width++
		case '\t', '\n':
			width += 4
		default:
			return width
		}
	}
	return width
}

// Rest gives the text that is left, without moving.
func (c *Cursor) Rest() string {
	at := c.At
	for at < len(c.Text) && isSpace(c.Text[at]) {
		at++
	}
	return c.Text[at:]
}

func isSpace(b byte) bool { return b == ' ' || b == '\t' || b == '\n' }

// Done reports whether only space is left.
func (c *Cursor) Done() bool { return c.Rest() == "" }

// Sees reports whether one of the characters comes next.
func (c *Cursor) Sees(characters string) bool {
	rest := c.Rest()
	if rest == "" || !holds(characters, rest[0]) {
		return false
	}
	_, size := utf8.DecodeRuneInString(rest)
	return size == 1 || strings.Contains(characters, rest[:size])
}

// holds searches a few bytes, in less time than a call of strings.IndexByte takes.
func holds(few string, b byte) bool {
	for i := range len(few) {
		if few[i] == b {
			return true
		}
	}
	return false
}

// Eat reads the first of the literals that comes next.
func (c *Cursor) Eat(literals ...string) bool {
	rest := c.Rest()
	for _, literal := range literals {
		if begins(rest, literal) {
			c.At = len(c.Text) - len(rest) + len(literal)
			return true
		}
	}
	return false
}

// begins is strings.HasPrefix without the call, for prefixes that are short and mostly differ at once.
func begins(text, prefix string) bool {
	if len(text) < len(prefix) {
		return false
	}
	for i := range len(prefix) {
		if text[i] != prefix[i] {
			return false
		}
	}
	return true
}

// EatOne reads one of the characters.
func (c *Cursor) EatOne(characters string) bool {
	if !c.Sees(characters) {
		return false
	}
	c.Rune()
	return true
}

// EatAll reads a run of the characters, and reports whether there was one.
func (c *Cursor) EatAll(characters string) bool {
	start := c.At
	for c.Sees(characters) {
		c.Rune()
	}
	return c.At > start
}

// Rune reads any one character.
func (c *Cursor) Rune() rune {
	c.Space()
	r, size := utf8.DecodeRuneInString(c.Text[c.At:])
	c.At += size
	return r
}

// touching gives the character right at the cursor, space included.
func (c *Cursor) touching() rune {
	r, _ := utf8.DecodeRuneInString(c.Text[c.At:])
	return r
}

// AtBoundary reports whether the cursor is not before a letter or a digit.
func (c *Cursor) AtBoundary() bool {
	r := c.touching()
	return !isLetter(r) && !isDigit(r) || isEastern(r)
}

// isEastern reports whether r is of a script whose words touch the names and symbols beside them.
func isEastern(r rune) bool { return r >= '\u2E80' && r <= '\uD7FF' }

func (c *Cursor) run(part func(rune) bool) string {
	rest := c.Rest()
	end := len(rest)
	for i, r := range rest {
		if !part(r) {
			end = i
			break
		}
	}
	return c.take(rest, end)
}

// take reads the first bytes of the rest. To read none is not to move.
func (c *Cursor) take(rest string, size int) string {
	if size > 0 {
		c.At = len(c.Text) - len(rest) + size
	}
	return rest[:size]
}

// Letters reads a run of letters, or one Chinese character.
func (c *Cursor) Letters() string {
	rest, plain := c.Rest(), 0
	for plain < len(rest) && isPlainLetter(rest[plain]) {
		plain++
	}
	if plain == len(rest) || rest[plain] < utf8.RuneSelf {
		return c.take(rest, plain)
	}
	first, _ := utf8.DecodeRuneInString(rest)
	if letters := c.run(func(r rune) bool { return isLetter(r) && isEastern(r) == isEastern(first) }); letters != "" {
		return letters
	}
	if isEastern(first) && unicode.Is(unicode.Han, first) {
		return string(c.Rune())
	}
	return ""
}

// Word reads letters with any digits, underscores and primes that follow them.
func (c *Cursor) Word() string {
	start := len(c.Text) - len(c.Rest())
	if c.Letters() == "" {
		return ""
	}
	if first, _ := utf8.DecodeRuneInString(c.Text[start:]); !isEastern(first) && continuesWord(c.touching()) {
		c.run(continuesWord)
	}
	return c.Text[start:c.At]
}

func continuesWord(r rune) bool {
	isMark := r == '_' || r == '\''
	if isMark || isDigit(r) {
		return true
	}
	return isLetter(r) && !isEastern(r)
}

// Digits reads a run of digits.
func (c *Cursor) Digits() string {
	rest, size := c.Rest(), 0
	for size < len(rest) && isDigit(rune(rest[size])) {
		size++
	}
	return c.take(rest, size)
}

// Number reads a whole number of a size that a production or a step can have.
func (c *Cursor) Number() (int, bool) {
	ahead := *c
	digits := ahead.Digits()
	if digits == "" || len(digits) > 6 {
		return 0, false
	}
	*c = ahead
	number, err := strconv.Atoi(digits)
	return number, err == nil
}

// Keyword reads a run of letters that has one of the senses.
func (c *Cursor) Keyword(sense vocab.Sense) bool {
	ahead := *c
	// The I of "I3" is no word.
	if word := ahead.Letters(); !vocab.Of(word).Has(sense) || len(word) == 1 && isDigit(ahead.touching()) {
		return false
	}
	*c = ahead
	return true
}

// Keywords reads as many such words as there are, and reports whether there was one.
func (c *Cursor) Keywords(sense vocab.Sense) bool {
	found := false
	for c.Keyword(sense) {
		found = true
	}
	return found
}

// Skip moves past a word, a number or a character, and gives the word if it was one.
func (c *Cursor) Skip() string {
	word := c.Word()
	if word == "" && c.Digits() == "" {
		c.Rune()
	}
	return word
}

// Senses gives all that the words of a text may mean. Single Latin letters are
// left out, as they are more often symbols than words.
func Senses(text string) vocab.Sense {
	var senses vocab.Sense
	for c := Plain(text); !c.Done(); {
		c.Space()
		if next := c.Text[c.At]; next < utf8.RuneSelf && !isLetter(rune(next)) {
			c.At++
		} else if word := c.Letters(); word == "" {
			c.Rune()
		} else if len(word) > 1 {
			senses |= vocab.Of(word)
		}
	}
	return senses
}

// Arrow reads an arrow of the kind that productions have.
func (c *Cursor) Arrow() bool {
	if !c.Sees("-→:~─") {
		return false
	}
	ahead := *c
	switch {
	case ahead.Eat("::="):
	case !c.Names(":=") && ahead.Eat(":="):
	case ahead.Eat("→", "~>", "- >"):
	case ahead.shaft() && (ahead.touching() == '>' || ahead.touching() == '→'):
		ahead.Rune()
	default:
		return false
	}
	*c = ahead
	return true
}

// shaft reads the dashes of an arrow.
func (c *Cursor) shaft() bool {
	const longest = 40
	c.Space()
	start := c.At
	for n := 0; n < longest && (c.touching() == '-' || c.touching() == '─'); n++ {
		c.Rune()
	}
	return c.At > start
}

// AnyArrow reads any arrow that points right.
func (c *Cursor) AnyArrow() bool { return c.Arrow() || c.Eat("↦", "==>", "|->") || c.doubleArrow() }

// doubleArrow reads one, unless it is a terminal.
func (c *Cursor) doubleArrow() bool {
	if c.Sees("=") {
		return !c.Names("=>") && c.Eat("=>")
	}
	return c.Eat("⇒")
}

// OneOf reports whether text is exactly one of the characters.
func OneOf(text, characters string) bool {
	return utf8.RuneCountInString(text) == 1 && strings.Contains(characters, text)
}
