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
	if chosen := chooser.marked(lines); chosen != nil && !ticks {
		for _, s := range lines {
			p.claim(s, ledger.Answer)
		}
		return &answer.Choice{Options: chosen}
	}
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
		if !ticks && !p.judgeChoice(s, rest, len(found.Options) > 0, len(options) > 0) {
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
// Where the options are not listed, it may also be the option's text.
func (p *Passage) judgeChoice(s span, rest string, again, listed bool) (stands bool) {
	before, after := p.words(p.span(s.at, s.end()-len(rest))), p.words(p.span(s.end()-len(rest), s.end()))
	next, said := after.at(0), after.opening()
	hedged := before.has(vocab.Or) || next.is(vocab.Or) || after.at(1).is(vocab.Or) && !next.isProse() || after.cue(vocab.Maybe)
	explained := len(after) == 0 || next.sign(":.(") || len(after) == 1 && next.sign(",") || after[:min(len(after), 2)].cue(vocab.Reason)
	glossed := next.sign(",") && after.at(1).isMethod() && len(after) <= 3 // "d, LALR(1)"
	unreasoned := after[:len(after)-len(after.from(vocab.Reason))]
	turns := unreasoned.cue(vocab.But) && !unreasoned.any(word.excludes) || next.sign("→")
	adds := (after.has(vocab.Also|vocab.Retract) || after.cue(vocab.If) || after.corrects()) && after.any(word.mayBeOption)
	replaced := turns && unreasoned.at(len(unreasoned)-1).mayBeOption()
	faulted := listed && (next.cues(vocab.Occurs) && said.findsConflict() || len(said) == 1 && said[0].isUnknown() && !next.sign("("))
	switch denied := said.rejects() || next.spelled("non"); {
	case denied && again:
		return false // why not the others
	case denied, hedged, adds, replaced, faulted, next.sign("?"), next.cues(vocab.Unreal), after.has(vocab.Retract) && !explained:
		p.doubt(answer.Ambiguous, s)
	case again, !explained && !glossed && !after.allSmall():
		p.guess(s)
	}
	return true
}

// from gives the words from the first that has a cue, if any.
func (ph phrase) from(cue vocab.Cue) phrase {
	if at := ph.findCue(cue); at >= 0 {
		return ph[at:]
	}
	return nil
}

// opening gives the first clause, without the signs round it.
func (ph phrase) opening() phrase {
	isBreak := func(w word) bool { return w.sign(".,:;-=()→") }
	for len(ph) > 0 && isBreak(ph[0]) {
		ph = ph[1:]
	}
	if end := slices.IndexFunc(ph, func(w word) bool { return isBreak(w) || w.cues(links) }); end >= 0 {
		return ph[:end]
	}
	return ph
}

// rejects reports whether what is said of an option is no more than "no", "is wrong" or "is not correct".
func (ph phrase) rejects() bool {
	isNo := func(w word) bool { return w.cues(vocab.Excludes|vocab.Negation) || w.is(vocab.No|vocab.Retract) }
	isPlain := func(w word) bool { return isNo(w) || w.isSmall() || w.is(vocab.Option|vocab.Yes) }
	return ph.any(isNo) && ph.count(isPlain) == len(ph) || ph.at(0).cues(vocab.Copula) && isNo(ph.at(1))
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

// marked reads lines that go through several options and say yes or no to each, or put a mark after some.
// It gives those with a yes, and nil if the lines hold anything else.
func (ch chooser) marked(lines []span) (chosen []string) {
	entries, refused, crossed := 0, 0, false
	for _, s := range lines {
		for c := lex.Plain(s.text); !c.Done(); entries++ {
			name, ok := ch.labelled(&c)
			if !ok {
				return nil
			}
			c.EatAll(":=-")
			word, mark := c, c.At
			switch sense := vocab.Of(word.Letters()); {
			case c.Eat("✓", "✔", "<--", "<-", "←"):
				chosen = append(chosen, name)
			case c.EatOne("Xx"):
				chosen, crossed = append(chosen, name), true
			case c.EatOne("✗✘❌"):
				refused++
			case sense.Has(vocab.Yes), strings.TrimSpace(c.Text[c.At:word.At]) == "T":
				c, chosen = word, append(chosen, name)
			case sense.Has(vocab.No):
				c, refused = word, refused+1
			}
			explained := c.At == word.At && c.At > mark && len(lines) > 1 && !lex.Hedges(s.text)
			parted, next := c.EatAll(",;.:(-"), c
			if reason := next.Letters(); explained && len(reason) > 1 && (parted || vocab.CueOf(reason).Has(vocab.Reason)) {
				c.At = len(c.Text)
			}
		}
	}
	// Beside a tick, an X is a no.
	unmarked := entries - refused - len(chosen)
	isList := refused == 0 && entries == len(lines) // of the options, with a mark on some
	if entries < 2 || unmarked > 0 && !isList || crossed && unmarked == 0 {
		return nil
	}
	return chosen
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

// within reads the first option that stands inside a sentence, in brackets or spelled out: "I would say (a)", "it will shift".
func (ch chooser) within(all phrase, s span) (chosen []string, rest string) {
	for _, w := range all {
		if w.excludes() || w.is(vocab.Discard) || w.cues(links|vocab.If) {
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
		if label := lead; w.is(vocab.Yes|vocab.No) && label.Eat(":") && ch.seesLetter(label) { // "True: b, d"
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
		isWord := !closed && goesOn && (len(name) == 1 || vocab.Of(firstWord(c.Rest())).Has(vocab.Not))
		gloss := len(ch.options) == 0 && len(chosen) > 0 && len(name) > 1 && (len(chosen[0]) == 1 || vocab.Of(name).Has(vocab.Not))
		if !ok || gloss || isWord {
			return chosen, c.Rest()
		}
		chosen, c = append(chosen, name), ahead
	}
}

// seesLetter reports whether an option's letter comes next, with no word after it.
func (ch chooser) seesLetter(c lex.Cursor) bool {
	return lex.OneOf(c.Word(), "abcdef") && (c.Done() || c.Sees(",.;") || c.Keyword(vocab.And))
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
