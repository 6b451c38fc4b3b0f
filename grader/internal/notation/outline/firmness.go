package outline

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// A firmness is how surely some text is a label, whatever it may be the label of.
type firmness int

const (
	none  firmness = iota
	faint          // it may as well be the number of a list's item, or the first word of a sentence
	firm
)

func (l label) firmness() firmness {
	first, _ := utf8.DecodeRuneInString(l.rest)
	continues := l.closer == "" && unicode.IsLower(first) && !resumes(l.rest) // "1a helps here"
	switch {
	case l.isContent(), l.lead != "" && l.closer == "" && l.rest != "":
		return none
	case l.marked, l.usual, l.words != 0 && !continues:
		return firm
	case l.words != 0:
		return faint
	case len(l.parts) > 1 && continues:
		return faint
	case len(l.parts) > 1:
		return firm
	case l.isListMark():
		return faint
	}
	return none
}

// resumes reports whether the words after an id say that its answer goes on here.
func resumes(rest string) bool {
	return slices.ContainsFunc([]string{"cont", "segu", "suite", "forts"}, func(stem string) bool { return strings.HasPrefix(rest, stem) }) &&
		len(strings.Fields(rest)) <= 3
}

// isContent tells a label from a state's name, a row of a table, a stack or a transition that begins like one.
func (l label) isContent() bool {
	rest := lex.Plain(l.rest)
	lettered := l.parts[0].style != arabic && len(l.parts) == 2 && l.parts[1].style == arabic // as I3 is
	switch {
	case len(l.rest) == 0, l.marked && !strings.Contains(l.rest, "\t"):
		return false
	case l.closer == "":
		return rest.Sees("0123456789-→>|=,$") || l.words == 0 && isConfiguration(l.rest)
	}
	headsState := lettered && l.closer == ":" && strings.ContainsAny(l.rest, "•·{")
	return headsState || rest.Sees("),|") || rest.Eat("=>")
}

func isConfiguration(text string) bool {
	return strings.ContainsAny(text, "$#") && !strings.ContainsAny(text, "{=:")
}

// isListMark reports whether a lone number or letter is set off as "2.", "b)" or "(iv)" are.
func (l label) isListMark() bool {
	switch l.parts[0].style {
	case arabic:
		word := lexLetters(l.rest)
		isRow := strings.Contains(l.rest, "  ") || strings.Contains(l.rest, "\t") || vocab.Of(word).Has(vocab.Shift|vocab.Reduce|vocab.Accept|vocab.Reject)
		isTitle := len(word) > 3 && word != strings.ToLower(word) && !isRow
		return l.closer != "" || l.lead != "" || isTitle
	case lowerCase:
		return strings.ContainsAny(l.closer, ").]/")
	}
	return strings.Contains(l.closer, ")") || l.closer == "."
}

func lexLetters(text string) string {
	c := lex.Plain(text)
	return c.Letters()
}
