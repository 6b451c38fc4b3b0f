package sentence

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// Choice reads the options chosen: ticked in a list, or named at the start of a line.
// Where the rubric lists no options, a letter, a number or a class is one, as is
// anything spelled like one of its answers.
func (p *Passage) Choice(options, answers []string) answer.Value {
	var found answer.Choice
	chooser := chooser{options, answers}
	lines, ticks := p.choiceLines()
	for _, s := range lines {
		if len(strings.Fields(s.text)) > 2 && strings.Trim(s.text, "VFT, ") == "" {
			p.doubt(answer.Unread, s) // true or false for each option
			continue
		}
		chosen, rest := chooser.named(s.text)
		if len(chosen) == 0 && len(lines) == 1 {
			chosen, rest = chooser.within(p.words(s), s)
			p.guess(s)
		}
		if len(chosen) == 0 {
			if ticks {
				p.doubt(answer.Unread, s)
			}
			continue
		}
		if !ticks && !p.judgeChoice(s, rest, len(found.Options) > 0) {
			chosen = nil
		}
		for _, option := range chosen {
			if !slices.Contains(found.Options, option) {
				found.Options = append(found.Options, option)
			}
		}
		p.claim(p.span(s.at, s.end()-len(rest)), ledger.Answer)
		p.claim(s, ledger.Working)
	}
	if len(found.Options) == 0 {
		return nil
	}
	return &found
}

// judgeChoice doubts a choice that the words round it deny or hedge. What follows it must be a reason.
func (p *Passage) judgeChoice(s span, rest string, again bool) (stands bool) {
	before, after := p.words(p.span(s.at, s.end()-len(rest))), p.words(p.span(s.end()-len(rest), s.end()))
	next := after.at(0)
	denied := next.cues(vocab.Copula) && after.at(1).is(vocab.No|vocab.Not|vocab.Retract) || next.spelled("non") // "b is wrong"
	hedged := before.has(vocab.Or) || next.is(vocab.Or) || after.at(1).is(vocab.Or) && !next.isProse() || after.cue(vocab.Maybe)
	explained := len(after) == 0 || next.sign(":.(") || len(after) == 1 && next.sign(",") || after[:min(len(after), 2)].cue(vocab.Reason)
	glossed := next.sign(",") && after.at(1).isMethod() && len(after) <= 3 // "d, LALR(1)"
	adds := (after.has(vocab.Also|vocab.Retract) || after.cue(vocab.If) || after.corrects()) && slices.ContainsFunc(after, word.mayBeOption)
	switch {
	case denied && again:
		return false // why not the others
	case denied, hedged, adds, next.sign("?"), after.has(vocab.Retract) && !explained:
		p.doubt(answer.Ambiguous, s)
	case again, !explained && !glossed && !after.allSmall():
		p.guess(s)
	}
	return true
}

// mayBeOption reports whether a word is one of the letters that options have, and prose has not.
func (w word) mayBeOption() bool { return w.sign("bcd") }

// choiceLines keeps the ticked lines if there are any, or else those that begin "Answer:" if there are any.
func (p *Passage) choiceLines() (lines []span, ticks bool) {
	var answers []span
	all := p.lines()
	for _, s := range all {
		c := lex.Plain(s.text)
		if c.EatAll("-*"); c.Eat("[x]", "[X]", "(x)", "(X)", "☑", "☒", "✓", "✔", "[v]") {
			p.claim(s, ledger.Working)
			lines = append(lines, p.span(s.at+c.At, s.end()))
		} else if c.Eat("[ ]", "[]", "( )", "☐") {
			p.claim(s, ledger.Working)
		} else if c.Keyword(vocab.Question) && c.Eat(":") {
			answers = append(answers, s)
		}
	}
	switch {
	case lines != nil:
		return lines, true
	case answers != nil:
		return answers, false
	}
	return all, false
}

type chooser struct{ options, answers []string }

// within reads the first option that stands inside a sentence, in brackets or spelled out: "I would say (a)", "it will shift".
func (ch chooser) within(all phrase, s span) (chosen []string, rest string) {
	for _, w := range all {
		if w.denies() || w.is(vocab.Discard) || w.cues(links|vocab.If) {
			break
		}
		spelled := len(ch.options) > 0 && (w.method != 0 || slices.ContainsFunc(ch.options, w.spelled)) && w.to-w.from > 2
		if spelled || w.sign("(") {
			return ch.named(s.text[w.from-s.at:])
		}
	}
	return nil, ""
}

// named reads a list of options, and gives what follows it.
func (ch chooser) named(text string) (chosen []string, rest string) {
	c := lex.Plain(text)
	skipLead(&c)
	for lead := c; ; c = lead {
		w := newWord(lead.Letters())
		leads := w.is(vocab.Question|vocab.Is|vocab.Keep|vocab.Option|vocab.Filler|vocab.And) || w.cues(vocab.Finds|vocab.Definite|vocab.Opinion|vocab.Preposition)
		pronoun := w.text == "I" && len(firstWord(lead.Rest())) > 2
		if _, _, isOption := ch.option(c); isOption && !pronoun || !leads {
			break
		}
		lead.Eat(":")
	}
	for {
		ahead := c
		if len(chosen) > 0 && !joinsOptions(&ahead) {
			return chosen, c.Rest()
		}
		ahead.EatAll("([")
		name, end, ok := ch.option(ahead)
		ahead.At = end
		closed := ok && ahead.EatAll(")].")
		if spelled, end, same := ch.option(ahead); ok && same && spelled == name {
			ahead.At = end // "b) LALR(1)"
		}
		// The "a" of "a grammar that…" is no option, nor is the gloss of "b (LALR)" a second one.
		next := newWord(firstWord(ahead.Rest()))
		goesOn := len(next.text) > 1 && !next.is(vocab.And|vocab.So|vocab.Is|vocab.Or) && !next.cues(links)
		isWord := !closed && goesOn && (len(name) == 1 || vocab.Of(firstWord(c.Rest())).Has(vocab.Not))
		gloss := len(ch.options) == 0 && len(chosen) > 0 && len(name) > 1 && (len(chosen[0]) == 1 || vocab.Of(name).Has(vocab.Not))
		if !ok || gloss || isWord {
			return chosen, c.Rest()
		}
		chosen, c = append(chosen, name), ahead
	}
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
