package audit

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/result"
)

// A fact is something that an answer is charged for leaving out, as the signs that any way of writing it would have.
type fact struct {
	signs  []string
	set    []string // of the symbol whose set it is in, or of the lookaheads that are all that an item lacks
	isItem bool     // its signs come in order, with nothing between them
	source []string // of a transition
}

// signsOf gives the numbers, the words and the other symbols of a text. A letter before a number is notation.
func signsOf(text string) []string {
	isLetter := func(r rune) bool { return unicode.IsLetter(r) && r != 'ε' }
	isDigit := func(r rune) bool { return r >= '0' && r <= '9' }
	var signs []string
	for text != "" {
		first, size := utf8.DecodeRuneInString(text)
		rest := text[size:]
		switch {
		case isDigit(first):
			rest = strings.TrimLeftFunc(rest, isDigit)
		case isLetter(first) && strings.IndexFunc(rest[:min(len(rest), 1)], isDigit) == 0,
			unicode.IsSpace(first), strings.ContainsRune("→•/'{}ε", first):
			text = rest
			continue
		case isLetter(first):
			rest = strings.TrimLeftFunc(rest, isLetter)
		}
		signs, text = append(signs, text[:len(text)-len(rest)]), rest
	}
	return signs
}

func letters(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) && r != 'ε' || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, text)
}

func newFact(row result.Row, span result.Span) fact {
	if core, _, _ := strings.Cut(span.Text, " , "); strings.Contains(core, "•") {
		core, _, _ = strings.Cut(core, ", ")
		return fact{signs: []string{letters(core)}, isItem: true}
	}
	f := fact{signs: signsOf(span.Text)}
	if _, symbol, isSet := strings.Cut(row.Name.Text, "("); isSet {
		if f.set = signsOf(strings.TrimSuffix(symbol, ")")); span == row.Name {
			f.signs = nil
		}
	}
	return f
}

// showsIn reports whether some ink has every sign of the fact. On a line of the answer, the ink need not say whose set it is of.
func (f fact) showsIn(s stray) bool {
	lacks := func(sign string) bool { return !strings.Contains(s.Signs, sign) }
	if f.isItem {
		return strings.Contains(letters(s.Signs), f.signs[0]) && !slices.ContainsFunc(f.set, lacks)
	}
	if f.source != nil && s.distance <= within {
		// Part of a transition is enough: the rest may be on another line, or have been read as part of another.
		return slices.ContainsFunc(signsOf(s.Signs), func(sign string) bool { return slices.Contains(f.signs, sign) || slices.Contains(f.source, sign) })
	}
	explainsAnother := s.Role == ledger.Working && strings.Contains(s.line.Text[:s.From], "=") &&
		slices.ContainsFunc(f.set, func(sign string) bool { return !strings.Contains(s.line.Text[:s.From], sign) })
	isBesideSet := s.distance == on && len(f.signs) > 0 && !explainsAnother
	saysWhose := isBesideSet || !slices.ContainsFunc(f.set, lacks)
	return saysWhose && !slices.ContainsFunc(f.signs, lacks)
}

// hasSigns reports whether a text has each of some signs, whole.
func hasSigns(text string, signs []string) bool {
	written := signsOf(text)
	return !slices.ContainsFunc(signs, func(sign string) bool { return !slices.Contains(written, sign) })
}
