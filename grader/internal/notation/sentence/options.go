package sentence

import (
	"strings"

	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// A chooser knows the options of a question or, where the rubric lists none, its right answers.
type chooser struct{ options, answers []string }

// A tally is what a student says of the options that they go through.
type tally struct {
	chosen            []string
	refused, unmarked int
	crossed           bool // some were chosen with an X
}

// marked reads lines that go through several options and say yes or no to each, or put a mark after some.
// It gives those with a yes, and nil if the lines hold anything else.
func (ch chooser) marked(lines []span) []string {
	var t tally
	for _, s := range lines {
		for c := lex.Plain(s.text); !c.Done(); {
			name, ok := ch.labelled(&c)
			if !ok {
				return nil
			}
			worded := t.read(&c, name)
			if explains := opensReason(&c); worded && explains && !lex.Hedges(s.text) {
				break
			}
		}
	}
	entries := len(t.chosen) + t.refused + t.unmarked
	isList := t.refused == 0 && entries == len(lines)
	isClear := isList
	if t.unmarked == 0 {
		isClear = !t.crossed // beside a tick, an X is a no
	}
	if entries < 2 || !isClear {
		return nil
	}
	return t.chosen
}

// read counts the mark after an option, and reports whether it is a word.
func (t *tally) read(c *lex.Cursor, name string) (worded bool) {
	c.EatAll(":=-")
	ahead := *c
	switch word := ahead.Letters(); {
	case c.Eat("✓", "✔", "<--", "<-", "←"):
		t.chosen = append(t.chosen, name)
	case c.EatOne("Xx"):
		t.chosen, t.crossed = append(t.chosen, name), true
	case c.EatOne("✗✘❌"):
		t.refused++
	case vocab.Of(word).Has(vocab.Yes), word == "T":
		*c, t.chosen, worded = ahead, append(t.chosen, name), true
	case vocab.Of(word).Has(vocab.No):
		*c, t.refused, worded = ahead, t.refused+1, true
	default:
		t.unmarked++
	}
	return worded
}

// opensReason moves past punctuation, and reports whether words follow it, or a "because" comes next.
func opensReason(c *lex.Cursor) bool {
	parted := c.EatAll(",;.:(-")
	next := firstWord(c.Rest())
	return len(next) > 1 && (parted || vocab.CueOf(next).Has(vocab.Reason))
}

// labelled reads an option with its brackets, and with its text if that follows its letter: "b) LALR(1)".
func (ch chooser) labelled(c *lex.Cursor) (name string, ok bool) {
	c.EatAll("([")
	name, c.At, ok = ch.option(*c)
	c.EatAll(")].")
	if spelled, end, same := ch.option(*c); ok && same && spelled == name {
		c.At = end
	}
	return name, ok
}

// within reads the first option that stands inside a sentence, in brackets, spelled out or at its end:
// "I would say (a)", "it will shift", "a mio avviso la c".
func (ch chooser) within(all phrase, s span) (chosen []string, rest string) {
	if all.last().sign(".!") {
		all = all[:len(all)-1]
	}
	for i, w := range all {
		if before := all.at(i - 1); i == len(all)-1 && (before.cues(vocab.Definite|vocab.Copula) || before.sign("→,")) {
			return ch.named(s.text[w.from-s.at:])
		}
		turns := w.excludes() || w.is(vocab.Discard) || w.cues(links|vocab.If|vocab.Maybe)
		if turns || w.mayBeOption() {
			break
		}
		isListed := len(ch.options) > 0 && (w.method != 0 || w.spelled(ch.options...))
		spelled := isListed && w.to-w.from > 2
		if spelled || w.sign("(") {
			return ch.named(s.text[w.from-s.at:])
		}
	}
	return nil, ""
}

// named reads a list of options, and gives what follows it.
func (ch chooser) named(text string) (chosen []string, rest string) {
	c := lex.Plain(text)
	c.Eat("- ", "* ", "• ")
	skipLead(&c)
	for lead := c; ; c = lead {
		w := newWord(lead.Letters())
		leads := w.is(vocab.Question|vocab.Is|vocab.Keep|vocab.Option|vocab.Filler|vocab.And) || w.cues(vocab.Finds|vocab.Definite|vocab.Opinion|vocab.Preposition)
		if label := lead; w.is(vocab.Yes|vocab.No) && label.Eat(":") && seesLetter(label) { // "True: b, d"
			if w.is(vocab.No) {
				return nil, text
			}
			lead = label
			continue
		}
		pronoun := w.text == "I" && len(firstWord(lead.Rest())) > 2
		if _, _, isOption := ch.option(c); isOption && !pronoun || !leads {
			break
		}
		lead.EatOne(":.")
	}
	for {
		ahead := c
		if len(chosen) > 0 && !joinsOptions(&ahead) {
			return chosen, c.Rest()
		}
		from := ahead.At
		name, ok := ch.labelled(&ahead)
		closed := strings.ContainsAny(strings.ReplaceAll(c.Text[from:ahead.At], name, ""), ")].")
		// The "a" of "a grammar that…" is no option, nor is the gloss of "b (LALR)" a second one.
		next := newWord(firstWord(ahead.Rest()))
		goesOn := len(next.text) > 1 && !next.is(vocab.And|vocab.So|vocab.Is|vocab.Or) && !next.cues(links)
		mayBeWord := len(name) == 1 || vocab.Of(firstWord(c.Rest())).Has(vocab.Not)
		isWord := !closed && goesOn && mayBeWord
		follows := len(ch.options) == 0 && len(chosen) > 0 && len(name) > 1
		gloss := follows && (len(chosen[0]) == 1 || vocab.Of(name).Has(vocab.Not))
		unclosed := len(chosen) > 0 && c.Sees("(") && !closed
		isRemark := unclosed && next.cues(vocab.Copula|vocab.Occurs) // "c (b is too weak)"
		isOption := ok && !gloss && !isWord
		if !isOption || isRemark {
			return chosen, c.Rest()
		}
		chosen, c = append(chosen, name), ahead
	}
}

// seesLetter reports whether an option's letter comes next, with no word after it.
func seesLetter(c lex.Cursor) bool {
	isLetter := lex.OneOf(c.Word(), "abcdef")
	ends := c.Done() || c.Sees(",.;") || c.Keyword(vocab.And)
	return isLetter && ends
}

// joinsOptions reads what stands between two options, and reports whether another may follow.
func joinsOptions(c *lex.Cursor) bool {
	closed := strings.ContainsAny(c.Text[c.At-1:c.At], ".)")
	comma := c.EatOne(",;/+&")
	if and := *c; and.Keyword(vocab.And) && !and.Done() {
		*c = and
		if word := and.Letters(); len(word) > 1 && vocab.Of(word).Has(vocab.Filler|vocab.Option) { // "and also c"
			*c = and
		}
		return true
	}
	return comma || !closed || c.Sees("(")
}

// option reads an option by its text or by its letter, and gives where it ends.
func (ch chooser) option(c lex.Cursor) (name string, end int, ok bool) {
	rest := c.Rest()
	start := len(c.Text) - len(rest)
	spellings := ch.options
	if len(spellings) == 0 {
		spellings = ch.answers
	}
	for _, option := range spellings {
		spelled := lex.Fold(option)
		after := lex.Plain(c.Text)
		after.At = start + len(spelled)
		spells := after.At <= len(c.Text) && strings.EqualFold(rest[:len(spelled)], spelled) && after.AtBoundary()
		if spells && after.At > end {
			name, end, ok = option, after.At, true
		}
	}
	if ok {
		return name, end, true
	}
	method, isMethod := c.Method()
	if !isMethod && c.Word() == "" {
		c.Digits()
	}
	word := c.Text[start:max(start, c.At)]
	truth := vocab.Of(word) & (vocab.Yes | vocab.No)
	if word == "T" {
		truth = vocab.Yes
	}
	for _, option := range spellings {
		noLetter := len(word) > 1 || len(option) > 1 && len(ch.options) <= 2
		if spelled := lex.Plain(option); noLetter && truth != 0 && vocab.Of(option).Has(truth) {
			return option, c.At, true
		} else if theirs, ok := spelled.Method(); ok && theirs == method && spelled.Done() {
			return option, c.At, true
		}
	}
	if index := strings.Index("abcdefghij", strings.ToLower(word)); len(word) == 1 && index >= 0 && index < len(ch.options) {
		return ch.options[index], c.At, true
	}
	isLabel := len(word) == 1 || word != "" && word[0] <= '9'
	isOption := isLabel || isMethod || truth != 0
	return word, c.At, len(ch.options) == 0 && isOption
}
