package sentence

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// Choice reads the options chosen: ticked in a list, or named at the start of a line.
// Where the rubric lists no options, a letter, a number or a class is one, as is
// anything spelled like one of its answers.
func (p *Passage) Choice(options, answers []string) Reading {
	var r Reading
	found := &answer.Choice{}
	chooser := chooser{options, answers}
	lines, ticks := choiceLines(p.lines())
	for _, s := range lines {
		if marks := strings.Fields(s.text); len(marks) > 2 && strings.Trim(s.text, "VFT, ") == "" {
			r.doubt(answer.Unread, s) // true or false for each option
			continue
		}
		chosen, rest := chooser.named(s.text)
		if _, after, ok := strings.Cut(s.text, "("); ok && len(chosen) == 0 && len(lines) == 1 && !strings.Contains(after, "(") {
			chosen, _ = chooser.named("(" + after) // "I would say (a)"
		}
		if len(chosen) == 0 {
			if ticks {
				r.doubt(answer.Unread, s)
			}
			continue
		}
		if after := lex.Plain(rest); after.Keyword(vocab.Is) && after.Keyword(vocab.No|vocab.Not|vocab.Retract) || strings.HasPrefix(rest, "non ") {
			r.doubt(answer.Ambiguous, s) // "b is wrong"
		}
		if reason := lex.Plain(strings.TrimLeft(rest, ", ")); reason.Keyword(vocab.Because) {
			rest = ""
		}
		if rest != "" && !ticks || len(lines) > 1 && !ticks {
			r.reserve(s)
		}
		for _, option := range chosen {
			if !slices.Contains(found.Options, option) {
				found.Options = append(found.Options, option)
			}
		}
		r.Value = found
		r.use(s)
	}
	return r
}

// choiceLines keeps the ticked lines if there are any, or else those that begin "Answer:" if there are any.
func choiceLines(all []sentence) (lines []sentence, ticks bool) {
	var answers []sentence
	for _, s := range all {
		c := lex.Plain(s.text)
		if c.EatAll("-*"); c.Eat("[x]", "[X]", "(x)", "(X)", "☑", "☒", "✓", "✔", "[v]") {
			lines = append(lines, sentence{pos: s.pos, text: c.Rest()})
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

// named reads a list of options, and gives what follows it.
func (ch chooser) named(text string) (chosen []string, rest string) {
	c := lex.Plain(text)
	skipLead(&c)
	for lead := c; ; c = lead {
		word := lead.Letters()
		if _, _, isOption := ch.option(c); isOption || !vocab.Of(word).Has(vocab.Question|vocab.Is|vocab.Keep|vocab.Option|vocab.Filler|vocab.And) {
			break
		}
		lead.Eat(":")
	}
	for {
		ahead := c
		if len(chosen) > 0 {
			comma := ahead.EatOne(",;/+&")
			if and := ahead; and.Keyword(vocab.And) && !and.Done() {
				ahead = and
				if word := and.Letters(); len(word) > 1 && vocab.Of(word).Has(vocab.Filler|vocab.Option) { // "and also c"
					ahead = and
				}
			} else if !comma && strings.ContainsAny(c.Text[c.At-1:c.At], ".)") && !ahead.Sees("(") {
				return chosen, c.Rest()
			}
		}
		ahead.EatAll("([")
		name, end, ok := ch.option(ahead)
		ahead.At = end
		closed := ok && ahead.EatAll(")].")
		if spelled, end, same := ch.option(ahead); ok && same && spelled == name {
			ahead.At = end // "b) LALR(1)"
		}
		// The "a" of "a grammar that…" is no option.
		// Nor is the gloss of "b (LALR)" a second one.
		gloss := len(ch.options) == 0 && len(chosen) > 0 && len(name) > 1 && (len(chosen[0]) == 1 || vocab.Of(name).Has(vocab.Not))
		if next := ahead; !ok || gloss || !closed && (len(name) == 1 || vocab.Of(firstWord(c.Rest())).Has(vocab.Not)) && len(next.Letters()) > 1 && !vocab.Of(strings.TrimSpace(ahead.Text[ahead.At:next.At])).Has(vocab.And|vocab.So|vocab.Is) {
			return chosen, c.Rest()
		}
		chosen, c = append(chosen, name), ahead
	}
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
		if after.At = start + len(spelled); after.At <= len(c.Text) && after.At > end && strings.EqualFold(rest[:len(spelled)], spelled) && after.AtBoundary() {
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
		if spelled := lex.Plain(option); (len(word) > 1 || len(option) > 1 && len(ch.options) <= 2) && truth != 0 && vocab.Of(option).Has(truth) {
			return option, c.At, true
		} else if theirs, ok := spelled.Method(); ok && theirs == method && spelled.Done() {
			return option, c.At, true
		}
	}
	if index := strings.Index("abcdefghij", strings.ToLower(word)); len(word) == 1 && index >= 0 && index < len(ch.options) {
		return ch.options[index], c.At, true
	}
	return word, c.At, len(ch.options) == 0 && (len(word) == 1 || isMethod || truth != 0 || word != "" && word[0] <= '9')
}
