package sentence

import (
	"strings"

	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A word is a word, a sign or a method's name.
type word struct {
	text   string
	sense  vocab.Sense
	method lr.Method
}

// Methods lists the methods that a text names.
func Methods(text string) []lr.Method {
	if !strings.Contains(text, "LR") && !strings.Contains(text, "LL") && !strings.Contains(text, "lr") && !strings.Contains(text, "Lr") && !strings.Contains(text, "ll") {
		return nil
	}
	var methods []lr.Method
	for _, w := range words(text) {
		if w.method != 0 {
			methods = append(methods, w.method)
		}
	}
	return methods
}

func words(text string) []word {
	var all []word
	for c := lex.Plain(text); !c.Done(); {
		if method, ok := c.Method(); ok {
			all = append(all, word{method: method})
			continue
		}
		start := len(text) - len(c.Rest())
		switch {
		case c.Letters() != "":
			// "isn't", "it's" and "e'" are one word; "l'automa" and "n'est" are two.
			if rest := lex.Plain(text[c.At:]); strings.HasPrefix(rest.Text, "'") && rest.Eat("'") && (rest.AtBoundary() || len(rest.Letters()) == 1) {
				c.At += rest.At
			}
		case c.AnyArrow():
			all = append(all, word{text: "→"})
			continue
		default:
			c.Rune()
		}
		if w := text[start:c.At]; !lex.OneOf(w, `'"*`) && (w != "-" || !strings.HasSuffix(strings.ToLower(text[:start]), "non")) {
			all = append(all, word{text: w, sense: vocab.Of(w)})
		}
	}
	return all
}

func (w word) breaks() bool {
	return w.sense.Has(vocab.So) || lex.OneOf(w.text, ",;:.()→=>-•∴")
}

func count(all []word, sense vocab.Sense) (n int) {
	for _, w := range all {
		if w.sense.Has(sense) {
			n++
		}
	}
	return n
}
