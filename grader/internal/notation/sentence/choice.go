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
		if len(options) == 0 && isNumber(chosen[0]) && !slices.ContainsFunc(answers, isNumber) {
			p.guess(s) // it may count the options, which the rubric names by letter
		}
		if p.isTextOf(chosen[len(chosen)-1], rest) {
			rest = ""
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

// isTextOf reports whether some words are those that the question has after an option's letter.
func (p *Passage) isTextOf(option, words string) bool {
	words = strings.Trim(words, " .-:")
	return words != "" && strings.Contains(strings.ToLower(lex.Fold(p.Task)), strings.ToLower(option+") "+words))
}

func isNumber(text string) bool { return strings.Trim(text, "0123456789") == "" }

// judgeChoice doubts a choice that the words round it deny or hedge. What follows it must be a reason.
// Where the options are not listed, it may also be the option's text.
func (p *Passage) judgeChoice(s span, rest string, again, listed bool) (stands bool) {
	before, after := p.words(p.span(s.at, s.end()-len(rest))), sequel{p.words(p.span(s.end()-len(rest), s.end()))}
	denied := after.opening().rejects() || after.at(0).spelled("non") && !after.head(3).some(word.isMethod)
	switch {
	case denied && again:
		return false // why not the others
	case denied, before.has(vocab.Or), after.hedges(), after.amends(), listed && after.faults():
		p.doubt(answer.Ambiguous, s)
	case again, !after.explains() && !after.glosses() && !after.allSmall():
		p.guess(s)
	}
	return true
}

// A sequel is the words that follow an option on its line.
type sequel struct{ phrase }

func (q sequel) explains() bool {
	ends := len(q.phrase) == 0 || len(q.phrase) == 1 && q.at(0).sign(",")
	return ends || q.at(0).sign(":.(") || q.head(2).cue(vocab.Reason)
}

// glosses reads the rest of "d, LALR(1)".
func (q sequel) glosses() bool { return q.at(0).sign(",") && q.at(1).isMethod() && len(q.phrase) <= 3 }

func (q sequel) hedges() bool {
	next := q.at(0)
	offers := next.is(vocab.Or) || q.at(1).is(vocab.Or) && !next.isProse()
	supposes := next.sign("?") || next.cues(vocab.Unreal)
	return offers || supposes || q.cue(vocab.Maybe)
}

// amends reports whether another option is added or put in its place, or the choice is taken back.
func (q sequel) amends() bool {
	adds := q.has(vocab.Also|vocab.Retract) || q.cue(vocab.If) || q.corrects()
	unreasoned := q.phrase
	if reason := q.findCue(vocab.Reason); reason >= 0 {
		unreasoned = unreasoned[:reason]
	}
	turns := unreasoned.cue(vocab.But) && !unreasoned.some(word.excludes) || q.at(0).sign("→")
	replaces := turns && unreasoned.last().mayBeOption()
	retracts := q.has(vocab.Retract) && !q.explains()
	namesOther := adds && q.some(word.mayBeOption)
	return namesOther || replaces || retracts
}

// faults reports whether what is said of the option may tell against it: "has a conflict", or one unknown word.
func (q sequel) faults() bool {
	said := q.opening()
	isStrange := len(said) == 1 && said[0].isUnknown() && !q.at(0).sign("(")
	return isStrange || q.at(0).cues(vocab.Occurs) && said.findsConflict()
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
	isTerse := ph.some(isNo) && ph.count(isPlain) == len(ph)
	return isTerse || ph.at(0).cues(vocab.Copula) && isNo(ph.at(1))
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
