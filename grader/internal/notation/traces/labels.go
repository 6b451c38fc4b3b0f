package traces

import (
	"strings"

	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// labelSigns follows the signs after the labels of one line. The "=" of "stack 0 1, input = n $" is a
// terminal: the grammar has it, a space sets it off, and an earlier label did without a sign.
type labelSigns struct{ omitted bool }

// eat moves past the sign after a label, and reports whether there is one.
func (l *labelSigns) eat(c *lex.Cursor) bool {
	ahead := *c
	spaced, from := ahead.Space() > 0, ahead.At
	if !ahead.Eat("::", ":", "=") {
		l.omitted = true
		return false
	}
	if l.omitted && spaced && c.Names(c.Text[from:ahead.At]) {
		return false
	}
	*c = ahead
	return true
}

// atLabels cuts a line at the words that stand before its stacks and its input, in whatever language, and gives those words too.
func atLabels(page *ink.Page, text string) (fields []string, labels string) {
	end := strings.LastIndexAny(text, "$#") + 1
	from := 0
	var signs labelSigns
	add := func(to int) {
		c := page.Read(strings.TrimRight(text[from:to], " \t,;|"))
		if from > 0 && !c.Done() {
			signs.eat(&c)
		}
		if field := strings.TrimSuffix(c.Rest(), ":"); field != "" {
			fields = append(fields, field)
		}
	}
	for c := page.Cursor(text[:end]); !c.Done(); {
		c.Space()
		start, label, empty := c.At, c, c
		_, isState := label.Label()
		word := c.Skip()
		isName := isState && !vocab.Of(word).Has(vocab.State)
		isValue := isName || empty.Epsilon() || strings.ContainsAny(word, digits)
		if len(word) > 1 && !isValue && !page.Splits(word) {
			add(start)
			from, labels = c.At, labels+" "+strings.ToLower(word)
		}
	}
	add(end)
	if rest := strings.TrimLeft(text[end:], " \t,;:|"); rest != "" {
		fields = append(fields, rest)
	}
	return fields, labels
}
