package lr

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// splitWords cuts the words of an unspaced grammar into symbols.
func (r *reader) splitWords() {
	alone := map[string]bool{}
	for i := range r.alternatives {
		a := &r.alternatives[i]
		var pieces []word
		for _, w := range a.words {
			if w.quoted || r.isEmpty(w) {
				pieces = append(pieces, w)
			} else {
				pieces = append(pieces, r.pieces(a.line, w.text)...)
			}
		}
		a.words = pieces
		for _, piece := range pieces {
			alone[piece.text] = true
		}
	}
	for i := range r.alternatives {
		a := &r.alternatives[i]
		var symbols []word
		for _, piece := range a.words {
			symbols = append(symbols, r.splitRun(a.line, piece, alone)...)
		}
		a.words = symbols
	}
}

// pieces cuts a word into known names, runs of other letters, and signs.
func (r *reader) pieces(line int, text string) []word {
	var pieces []word
	for text != "" {
		size := r.longestKnown(text)
		if size == 0 {
			size = r.unknownRun(text)
		} else if parts := r.twoNames(text[:size]); parts != "" {
			r.fail(line, "%s could also be %s: put spaces between the symbols", text[:size], parts)
		}
		size = len(text) - len(strings.TrimLeft(text[size:], "'"))
		pieces, text = append(pieces, word{text: text[:size]}), text[size:]
	}
	return pieces
}

func (r *reader) longestKnown(text string) int {
	size := 0
	for head := range r.heads {
		if strings.HasPrefix(text, head) {
			size = max(size, len(head))
		}
	}
	for _, terminal := range r.terminals {
		if strings.HasPrefix(text, terminal) {
			size = max(size, len(terminal))
		}
	}
	return size
}

// twoNames spells a name as two known ones, if it can be read so.
func (r *reader) twoNames(name string) string {
	for i := range name {
		if i > 0 && r.known(name[:i]) && r.known(name[i:]) {
			return name[:i] + " " + name[i:]
		}
	}
	return ""
}

// unknownRun measures the letters before the next known name, or else one sign or operator.
func (r *reader) unknownRun(text string) int {
	if isOperator(text[:min(2, len(text))]) {
		return 2
	}
	for i, c := range text {
		if !unicode.IsLetter(c) || r.isEmpty(word{text: string(c)}) || r.longestKnown(text[i:]) > 0 {
			_, first := utf8.DecodeRuneInString(text)
			return max(i, first)
		}
	}
	return len(text)
}

func isOperator(text string) bool {
	return slices.Contains([]string{":=", "==", "<=", ">=", "!=", "&&"}, text)
}

// splitRun cuts a run into characters. That is safe only if one of them is a
// symbol elsewhere in the grammar, and the run holds no word that grammars often use.
func (r *reader) splitRun(line int, run word, alone map[string]bool) []word {
	letters := strings.TrimRight(run.text, "'")
	if !r.isPresumedTerminal(run) || r.known(letters) || utf8.RuneCountInString(letters) < 2 {
		return []word{run}
	}
	characters := strings.Split(letters, "")
	characters[len(characters)-1] += run.text[len(letters):]
	symbols, seen := make([]word, len(characters)), 0
	for i, c := range characters {
		symbols[i] = word{text: c}
		if alone[c] {
			seen++
		}
	}
	nothingTells := seen == 0 && strings.Count(letters, characters[0]) < len(characters)
	switch spelt := strings.Join(characters, " "); {
	case nothingTells || isOperator(letters) || hasKeyword(letters):
		r.fail(line, "%s could be one terminal or %s: list them with terminals = [...], or put spaces between the symbols", run.text, spelt)
	case seen < len(characters):
		r.warn("%s is read as %s: if it is one terminal, list it with terminals = [...]", run.text, spelt)
	}
	return symbols
}

func hasKeyword(letters string) bool {
	return slices.ContainsFunc([]string{"id", "if", "num", "int", "then", "else", "and", "not", "var", "true", "while"},
		func(keyword string) bool { return strings.Contains(letters, keyword) })
}
