package outline

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// A label is one way of reading the start of a line as the number of an exercise or a question.
type label struct {
	parts  []part
	words  vocab.Sense // of the words that announce it, such as "Esercizio"
	lead   string      // an unknown word before it, such as the "zu" of "zu 3)"
	usual  bool        // many of the paper's ids are written so
	marked bool        // the line is set as a heading
	closer string      // the signs that end it
	end    int         // where the rest of the line begins
	rest   string
}

// A part is a number, a letter or a Roman numeral of a label.
type part struct {
	text    string // in lower case
	ordinal int    // what it counts to
	style   style
}

type style int

const (
	arabic style = iota
	lowerCase
	upperCase
	roman
)

// ordinals are the words that count from one, in each language.
var ordinals = []string{
	"first primo prima premier primero erste", "second secondo seconda deuxième segundo zweite",
	"third terzo terza troisième tercero dritte", "fourth quarto quarta", "fifth quinto quinta", "sixth sesto sesta",
}

var numerals = []string{"i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii", "xiii", "xiv", "xv"}

// greek is the letters that count as a, b and c do. Each is two bytes.
const greek = "αβγδεζηθ"

// mostParts is the length of the longest label, such as 4.6.2(a).
const mostParts = 5

// readLabels gives the ways in which a line may begin with a label, the longest first.
func readLabels(text string, marked bool, ids idWords) []label {
	c := lex.Plain(text)
	if c.Done() || opensFormula(c) {
		return nil
	}
	if isRowOfTrace(text) || isSubscript(c) {
		return nil
	}
	l := label{marked: c.EatAll("#=*§") || marked}
	goesOn := strings.TrimSpace(text[:c.At]) == "=" && announces(c, true) == 0 && !c.Sees("123456789")
	gap := c
	if inColumns := c.At > 0 && gap.Space() > 3; !marked && (goesOn || inColumns) {
		return nil // the rest of a formula, or signs in columns
	}
	c.EatAll("-•")
	if inside := c; l.marked && inside.Eat("[") && announces(inside, true) != 0 {
		c = inside
	}
	if l.readOrdinal(c) {
		return []label{l}
	}
	// A word processor numbers its sections by itself: "1.2 Exercise 1".
	if section := c; section.EatAll("0123456789.") && announces(section, false).Has(vocab.Exercise) {
		c = section
	}
	if ahead := c; announces(c, l.marked) == 0 {
		word := ahead.Letters()
		if isUnknown := len(word) > 1 && vocab.Of(word) == 0; isUnknown && ahead.Space() == 1 && opensLabel(ahead) {
			l.lead, c = word, ahead
		}
	}
	var labels []label
	for len(l.parts) < mostParts && l.readPart(&c, ids) {
		if whole, ok := l.endingAt(c); ok {
			labels = append(labels, whole)
		}
	}
	slices.Reverse(labels)
	return labels
}

// isRowOfTrace reports whether a line is like "#a  b#  shift", whose first sign is the bottom of a stack.
func isRowOfTrace(text string) bool {
	stack, rest, _ := strings.Cut(strings.TrimSpace(text), "  ")
	return strings.LastIndex(stack, "#") == 0 && !strings.Contains(stack, " ") && strings.Count(rest, "#") == 1
}

// isSubscript reports whether a line opens as "[1] = …" does, where a program prints an array.
func isSubscript(c lex.Cursor) bool {
	return c.Eat("[") && c.Digits() != "" && c.Eat("]") && c.Sees("=")
}

// opensFormula is a quick test that most lines pass: a rule or a call comes next.
func opensFormula(c lex.Cursor) bool {
	word := c.Word()
	isCall := strings.HasPrefix(c.Text[c.At:], "(") && vocab.Of(word).Has(vocab.Goto|vocab.First|vocab.Follow)
	return word != "" && (isCall || c.Arrow())
}

// opensLabel reports whether a number, or a letter with its bracket, comes next.
func opensLabel(c lex.Cursor) bool { return c.Sees("123456789") || len(c.Letters()) == 1 && c.Eat(")") }

// announces gives the senses of the word at the cursor if it is one like "Exercise", or the Q of "Q1".
func announces(c lex.Cursor, marked bool) vocab.Sense {
	word := c.Letters()
	if c.Eat("."); len(word) == 1 {
		isName := !marked && word == strings.ToLower(word) // "q1" and "d3" are a state and a shift
		if isName || c.Digits() == "" {
			return 0
		}
	}
	return vocab.Of(word) & (vocab.Question | vocab.Exercise)
}

// readOrdinal reads "Primo esercizio" or "Second question".
func (l *label) readOrdinal(c lex.Cursor) bool {
	word := c.Letters()
	if len(word) < len("first") || announces(c, false) == 0 {
		return false
	}
	n := 1 + slices.IndexFunc(ordinals, func(words string) bool { return slices.Contains(strings.Fields(words), strings.ToLower(word)) })
	if n == 0 {
		return false
	}
	l.words, l.parts = announces(c, false), []part{{text: strconv.Itoa(n), ordinal: n}}
	c.Letters()
	whole, ok := l.endingAt(c)
	*l = whole
	return ok
}

// readPart reads the next part, with the signs and words that lead to it.
func (l *label) readPart(c *lex.Cursor, ids idWords) bool {
	start := c.At
	if len(l.parts) > 0 {
		if c.EatAll(".-_):]"); c.Eat(",") && announces(*c, l.marked) == 0 && !c.Sees("(") {
			return false // a list, such as a stack
		}
	}
	worded := false
	for sense := announces(*c, l.marked); sense != 0; sense = announces(*c, l.marked) {
		c.Letters()
		l.words, worded = l.words|sense, true
		if answer := *c; answer.Eat(":") && len(answer.Word()) == 1 {
			return false // "Answer: b"
		}
		c.EatAll(".:#_-")
		c.Eat("n.", "n°", "nº", "to ", "alla ", "al ")
	}
	c.EatOne("([⟦")
	c.Space()
	apart := len(l.parts) > 0 && !worded && strings.ContainsAny(c.Text[start:c.At], " \t")
	p, ok := readPart(c, ids)
	if isContent := apart && (!endsPart(*c, p) || spansColumns(c.Text[start:c.At])); !ok || isContent {
		return false
	}
	if len(l.parts) == 1 && l.parts[0].style != arabic && !l.isPrefix(c.Text[start:c.At], ids) {
		return false
	}
	l.parts = append(slices.Clip(l.parts), p)
	return true
}

// spansColumns tells the row "2      a" of a table from the label "2 a" by the width of its gap.
func spansColumns(gap string) bool {
	return strings.Contains(gap, "\t") || strings.Contains(gap, "   ") && !strings.ContainsAny(gap, ".)")
}

// isPrefix tells the A of "A1" and the II of "II.a", which more of a label follows, from the I of a state's name.
func (l *label) isPrefix(next string, ids idWords) bool {
	first := l.parts[0]
	if isState := first.text == "i" && strings.Trim(next, "0123456789") == ""; isState {
		return ids.opening[first.text]
	}
	isSection := first.style == roman && strings.ContainsAny(next, ".-(")
	return l.words != 0 || ids.opening[first.text] || isSection
}

// endsPart tells the "a)" of "1) a) yes" from the first word or number of an answer.
func endsPart(c lex.Cursor, p part) bool {
	if c.Done() {
		isListed := strings.Contains(strings.TrimSpace(c.Text), "  ") // as the member in "2.  y" is
		return p.style == lowerCase && !isListed && !strings.Contains(c.Text, ")")
	}
	return p.style != arabic && strings.HasPrefix(c.Text[c.At:], ")")
}

func readPart(c *lex.Cursor, ids idWords) (part, bool) {
	if digits := c.Digits(); digits != "" {
		n, err := strconv.Atoi(digits)
		return part{text: withoutZeros(digits), ordinal: n}, err == nil
	}
	if n := strings.Index(greek, lex.FirstRune(c.Rest())); n >= 0 && !c.Done() {
		c.Rune()
		return part{text: string(rune('a' + n/2)), ordinal: n/2 + 1, style: lowerCase}, true
	}
	letters := c.Letters()
	if letters == "" {
		return part{}, false
	}
	p := part{text: strings.ToLower(letters), style: upperCase}
	if p.text == letters {
		p.style = lowerCase
	}
	if n := slices.Index(numerals, p.text); n >= 0 {
		p.ordinal, p.style = n+1, roman
		return p, true
	}
	if len(letters) == 1 {
		p.ordinal = int(p.text[0]-'a') + 1
		return p, true
	}
	return p, ids.all[p.text]
}

// endingAt gives the label as far as it has been read, if it can end there.
func (l label) endingAt(c lex.Cursor) (label, bool) {
	if next := lex.FirstRune(c.Text[c.At:]); !c.AtBoundary() && next != "º" || next == "'" {
		return l, false
	}
	end := c.At + len(c.Text[c.At:]) - len(strings.TrimLeft(c.Text[c.At:], ")].:*°º⟧"))
	if end == c.At && strings.HasPrefix(c.Text[end:], "/ ") {
		end++
	}
	l.closer, c.At = c.Text[c.At:end], end
	if l.closer == "." && !c.AtBoundary() && !unicode.IsUpper(rune(c.Text[end])) {
		return l, false // the dot of "1.2" or of an item
	}
	if dash := c; l.closer == "" && dash.Eat("- ", ": ", "-- ") && !dash.Sees("-0123456789") {
		l.closer, c = "-", dash
	}
	if strings.Trim(c.Rest(), "-=#*] ") == "" {
		c.At = len(c.Text)
	}
	c.Space()
	l.end, l.rest = c.At, c.Rest()
	return l, l.firmness() > none
}
