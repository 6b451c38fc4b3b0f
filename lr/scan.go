package lr

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// scanAlternatives cuts the right side of a rule into alternatives and words.
func (r *reader) scanAlternatives(line int, head, text string) {
	current := alternative{line: line, head: head, number: unnumbered}
	for gap := false; text != ""; {
		c, size := utf8.DecodeRuneInString(text)
		switch {
		case unicode.IsSpace(c):
			gap = true
		case c == '|':
			r.alternatives = append(r.alternatives, current)
			current = alternative{line: line, head: head, number: unnumbered}
		default:
			var w word
			w, size = r.scanWord(text)
			if _, _, arrow := cutArrow(w.text); arrow && r.isBare(w) {
				r.fail(line, "a second arrow in %q: write one rule a line, or quote the arrow if it is a terminal", w.text)
			}
			current.spaced = current.spaced || gap && len(current.words) > 0
			current.words, gap = append(current.words, w), false
		}
		text = text[size:]
	}
	r.alternatives = append(r.alternatives, current)
}

// scanWord reads the word that the text starts with, and gives its size in bytes.
func (r *reader) scanWord(text string) (word, int) {
	if content, ok := quotation(text); ok {
		return word{content, true}, len(content) + 2
	}
	for i, c := range text {
		if unicode.IsSpace(c) || c == '|' || r.opensQuotation(text[:i], text[i:]) {
			return word{text: text[:i]}, i
		}
	}
	return word{text: text}, len(text)
}

// quotation gives what is between the quotes that the text starts with.
func quotation(text string) (string, bool) {
	if text[0] != '\'' && text[0] != '"' {
		return "", false
	}
	content, _, closed := strings.Cut(text[1:], text[:1])
	return content, closed && content != "" && !strings.ContainsFunc(content, unicode.IsSpace)
}

// opensQuotation tells the quote of E'+'T from the primes of E'+T' inside a word.
func (r *reader) opensQuotation(before, text string) bool {
	content, ok := quotation(text)
	if !ok {
		return false
	}
	last, _ := utf8.DecodeLastRuneInString(before)
	if text[0] == '"' || !isAlphanumeric(last) && last != '\'' {
		return true
	}
	for head := range r.heads {
		if strings.HasSuffix(before+"'", head) {
			return false
		}
	}
	return !strings.ContainsFunc(content, isAlphanumeric)
}

func isAlphanumeric(c rune) bool { return unicode.IsLetter(c) || unicode.IsDigit(c) }
