package person

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Words are the words of a text in lower case, without accents or punctuation.
func Words(text string) []string {
	plain := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) || r == '\'' || r == '’' {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(text))
	return strings.FieldsFunc(plain, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// Squashed is a name with its words run together, which is all that some platforms keep of it.
func Squashed(name string) string { return strings.Join(Words(name), "") }

// Sorted is a name with its words in a fixed order.
func Sorted(name string) string { return strings.Join(slices.Sorted(slices.Values(Words(name))), " ") }

// NameKeys gives a name with its words in any order, and run together from each
// word on, as Canvas writes it with the surname first.
func NameKeys(name string) []string {
	const mostWords = 8
	words := Words(name)
	if len(words) == 0 {
		return nil
	}
	keys := []string{Sorted(name)}
	for i := range min(len(words), mostWords) {
		keys = append(keys, strings.Join(words[i:], "")+strings.Join(words[:i], ""))
	}
	return keys
}

// SameName reports whether two names are one, perhaps with a middle name more.
func SameName(a, b string) bool {
	keys := NameKeys(a)
	shared := slices.ContainsFunc(NameKeys(b), func(key string) bool { return slices.Contains(keys, key) })
	return shared || isPartOf(Words(a), Words(b)) || isPartOf(Words(b), Words(a))
}

func isPartOf(short, long []string) bool {
	return len(short) > 1 && !slices.ContainsFunc(short, func(word string) bool { return !slices.Contains(long, word) })
}

// Strangers reports whether two names have nothing in common. An unknown name is no evidence.
func Strangers(a, b string) bool {
	within := func(name, other string) bool {
		whole := Squashed(other)
		return slices.ContainsFunc(Words(name), func(word string) bool { return strings.Contains(whole, word) })
	}
	areKnown := Squashed(a) != "" && Squashed(b) != ""
	return areKnown && !within(a, b) && !within(b, a)
}

// Unpadded is a matricola as it is left by a spreadsheet that took it for a number.
func Unpadded(matricola string) string { return strings.TrimLeft(strings.ToLower(matricola), "0") }

// OtherNumber reports whether two matricole are both known, and differ.
func OtherNumber(a, b string) bool {
	return Unpadded(a) != "" && Unpadded(b) != "" && Unpadded(a) != Unpadded(b)
}

// IsGroupWord recognises the word that comes before a group's number.
//
//nolint:misspell // some are Italian
func IsGroupWord(word string) bool {
	return slices.Contains([]string{"group", "gruppo", "grp", "team", "squadra", "pair", "coppia", "lab", "project", "progetto"}, word)
}

// IsAnonymous recognises what Moodle calls everyone under blind marking.
func IsAnonymous(name string) bool {
	bare := strings.TrimRight(Squashed(name), "0123456789")
	return bare == "participant" || bare == "partecipante"
}
