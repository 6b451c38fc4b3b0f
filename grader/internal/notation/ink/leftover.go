package ink

import (
	"strings"

	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// Leftover gives the role of ink that no recogniser has claimed, with what it could be.
// Trailing says that it comes after claimed ink on its line.
func Leftover(lexicon *lex.Lexicon, text string, trailing bool) ledger.Run {
	endsWrapped := strings.IndexAny(text, ")]") > 0 && !strings.ContainsAny(text, "([") // as "*]" ends the item above
	if isEmpty := !trailing && !endsWrapped; isEmpty && (SaysNothing(text) || layout.IsRule(text)) {
		return ledger.Run{Role: ledger.Prose}
	}
	look := Glance(Tokens(make([]Token, 0, min(len(text), 16)), lexicon, text))
	run := ledger.Run{Role: ledger.Unread, Looks: look.Shape(), Signs: look.signs()}
	if look.Has(Word, Number, Stranger, Method) || trailing && strings.ContainsAny(text, "()") {
		run.Looks |= ledger.Scrap
	}
	switch {
	case !trailing && look.IsTitle():
		return ledger.Run{Role: ledger.Heading, Topic: look.Topic()}
	case trailing && look.amends():
	case !look.IsTechnical():
		run.Role = ledger.Prose
	case look.explains(trailing), !trailing && look.isLegend():
		run.Role = ledger.Working
	}
	return run
}

// signs gives the tokens that are not words of prose.
func (l *Look) signs() string {
	var signs strings.Builder
	for _, t := range l.tokens {
		if t.Kind != Word || t.Sense.Has(vocab.Epsilon) {
			signs.WriteString(t.Text)
			signs.WriteByte(' ')
		}
	}
	return signs.String()
}

// amends reports whether the tokens offer an alternative to a statement, or add a bare fact to it: "or {a}", "(and maybe b)".
func (l *Look) amends() bool {
	first := l.opening()
	adds := first.Kind == Word && first.Sense.Has(vocab.And|vocab.Also)
	return l.isAlternative() || adds && l.isFormula()
}

// explains reports whether technical ink is part of a sentence or a remark, and so no statement by itself.
func (l *Look) explains(trailing bool) bool {
	aside := lex.OneOf(l.tokens[0].Text, "([/-<←%#")
	reason := trailing && (aside || l.Senses.Has(vocab.Because|vocab.From|vocab.By))
	mostlyWords := l.Prose > 1 && l.Count(Word) > l.Count(Symbols, State, Action)
	isSentence := mostlyWords || l.Prose > 3 || l.Count(Word) > 4
	return isSentence || reason && l.Has(Word, Arrow, Derives)
}

// isLegend reports whether the tokens say what an action's letter stands for, as "s3 = shift and go to 3" does.
func (l *Look) isLegend() bool {
	if len(l.tokens) < 3 || !lex.OneOf(l.tokens[1].Text, "=:") {
		return false
	}
	name, meaning := l.tokens[0], l.tokens[2]
	isShortWord := name.Kind == Word && len(name.Text) <= 3
	isLetter := name.Kind == Stranger || name.Kind == Action || isShortWord
	return isLetter && len(meaning.Text) > 3 && meaning.Sense.Has(vocab.Shift|vocab.Reduce|vocab.Accept|vocab.Goto)
}

// Corrects gives all that a line could be, if one of its first words takes something back.
func Corrects(lexicon *lex.Lexicon, text string) ledger.Shape {
	const opening, shortest = 32, 12 // bytes
	isRow := len(text) < shortest || text[0]-'0' < 10 && strings.ContainsAny(text[1:3], " \t|")
	if isRow || !lex.Senses(text[:min(len(text), opening)]).Has(vocab.Retract) {
		return 0
	}
	look := Glance(Tokens(nil, lexicon, text))
	return look.Shape() | ledger.Retraction
}

// SaysNothing reports whether a text is blank, a dash, "Answer:" or "I don't know".
func SaysNothing(text string) bool {
	skipping := 0
	for c := lex.Plain(text); !c.Done(); {
		word := c.Word()
		switch sense := vocab.Of(word); {
		case len(word) == 1 && !strings.ContainsAny(text, "'/") && !strings.Contains(text, "I d"):
			return false // a symbol
		case word == "" && c.EatOne(`-_.,!/\?:*=|()[]'`):
		case sense.Has(vocab.Skipped):
			skipping++
		case !sense.Has(vocab.Question) || len(word) < 3 || !c.Sees(":"):
			return false
		}
	}
	// "No" is an answer.
	word := strings.Trim(text, " .!")
	return skipping != 1 || len(word) > 3 && !vocab.Of(word).Has(vocab.None)
}

// IsFiller reports whether a leftover is only what parts one statement from the next.
func IsFiller(run ledger.Run) bool {
	return run.Role == ledger.Prose && run.Looks == 0
}
