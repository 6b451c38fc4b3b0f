// Package glyph folds the characters that editors, keyboards and fonts put in
// place of one another, so that the rest of the program knows one of each.
package glyph

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// folds maps each character of from to the text to.
var folds = []struct{ from, to string }{
	{"’‘′ʹʼ´‵ˊ", "'"},
	{"″", "''"},
	{"“”„«»「」『』", `"`},
	{"‐‑‒–—―−﹣", "-"},
	{"…⋯", "..."},
	{"⟶➔➜➝➞➙➛⭢🡒🡪🠆🠒⇾⇢➡⮕￫\uf0e0\uf0ae\uf0e8", "→"},
	{"⟹⇨⤇\uf0de", "⇒"},
	{"⟸", "⇐"},
	{"⟼", "↦"},
	{"·∙⋅●◦○∘・‧⦁▪■◆♦⬤˙･。\uf0b7\uf0d7\uf09f", "•"},
	{"ϵɛƐєЄԑℇ℮\uf065", "ε"},
	{"∗⁎✱＊⋆", "*"},
	{"∣│┃║¦❘ǀ", "|"},
	{"⁄∕", "/"},
	{"∖", `\`},
	{"ˆ", "^"},
	{"˜", "~"},
	{"〈〈‹", "⟨"},
	{"〉〉›", "⟩"},
	{"【〔", "["},
	{"】〕", "]"},
	{"、", ","},
	{"∶꞉", ":"},
	{"⩴", "::="},
	{"≔", ":="},
	{"Ø⌀", "∅"},
	{"¸␣", " "},
}

// Fold gives text with one spelling for each space, prime, dash, arrow, dot,
// epsilon, bracket and digit. It leaves other letters alone: see Latin.
func Fold(text string) string {
	if !needsFolding(text) {
		return text
	}
	text = ungarbled(text)
	var out strings.Builder
	out.Grow(len(text))
	for _, r := range norm.NFC.String(text) {
		if isSettled(r) {
			out.WriteRune(r)
		} else {
			out.WriteString(foldRune(r))
		}
	}
	return out.String()
}

func needsFolding(text string) bool {
	return strings.IndexFunc(text, func(r rune) bool { return !isSettled(r) }) >= 0
}

// isSettled picks out the commonest characters that fold to themselves.
func isSettled(r rune) bool {
	switch r {
	case '→', '•', 'ε', 'ù':
		return true
	}
	return r < utf8.RuneSelf || 'à' <= r && r <= 'ö'
}

func foldRune(r rune) string {
	if folded, ok := listedFold(r); ok {
		return folded
	}
	switch {
	case unicode.IsSpace(r):
		return " "
	case unicode.In(r, unicode.Cf, unicode.Me, unicode.Variation_Selector):
		return ""
	case r >= '٠' && r <= '٩', r >= '۰' && r <= '۹':
		return string('0' + r%16) // Arabic and Persian digits
	case r == 'º' || r == 'ª':
		return string(r)
	}
	// Compatibility forms: full-width, subscript and mathematical letters and digits.
	plain := norm.NFKC.String(string(r))
	if first, size := utf8.DecodeRuneInString(plain); size == len(plain) {
		if folded, ok := listedFold(first); ok {
			return folded
		}
	}
	return plain
}

func listedFold(r rune) (string, bool) {
	for _, fold := range folds {
		if strings.ContainsRune(fold.from, r) {
			return fold.to, true
		}
	}
	return "", false
}

// Latin gives the Latin letter that a Greek or Cyrillic one looks like, or r itself.
func Latin(r rune) rune {
	const (
		foreign = "АВЕКМНОРСТХУІЅЈаеорсхуіѕјԁΑΒΕΖΗΙΚΜΝΟΡΤΥΧονι"
		latin   = "ABEKMHOPCTXYISJaeopcxyisjdABEZHIKMNOPTYXovi"
	)
	if r < 'Α' || r > 'ԁ' {
		return r
	}
	if at := strings.IndexRune(foreign, r); at >= 0 {
		return rune(latin[at/2]) // each foreign letter is two bytes
	}
	return r
}

// HasArrow reports whether text has the arrow of a rule.
func HasArrow(text string) bool {
	return strings.ContainsAny(text, "→⟶⇒") || strings.Contains(text, "->") || strings.Contains(text, "::=")
}
