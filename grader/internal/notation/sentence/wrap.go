package sentence

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// longestSentence bounds the work on one sentence. A longer one is read in stretches.
const longestSentence = 800

// sentences joins the lines that were wrapped, and cuts them at full stops.
func (p *Passage) sentences() []span {
	var all []span
	lines := p.lines()
	for i, line := range lines {
		from := line.at
		if last := len(all) - 1; last >= 0 && len(all[last].text) < longestSentence && wraps(lines, i, all[last]) {
			from, all = all[last].at, all[:last]
		}
		for from < line.end() {
			end := from + sentenceEnd(p.text[from:line.end()])
			all = append(all, p.span(from, end))
			from = line.end() - len(strings.TrimLeft(p.text[end:line.end()], " \t:"))
		}
	}
	return all
}

// wraps reports whether a line goes on from the one above: that one stops in mid-phrase, or had no room for its first word.
func wraps(lines []span, i int, sentence span) bool {
	const narrowest = 28
	above, below := lines[i-1], lines[i]
	last, _ := utf8.DecodeLastRuneInString(above.text)
	headed := above.Heading || below.Heading
	apart := headed || above.Section != below.Section || below.Pos.Line > above.Pos.Line+2
	phraseless := !strings.Contains(above.text, " ") || strings.Contains(above.text, "\t")
	closed := strings.ContainsRune(".!?:;•", last) && !strings.HasSuffix(above.text, " .") // that is an item's dot
	if apart || closed || phraseless {
		return false
	}
	closing := newWord(above.text[strings.LastIndexAny(above.text, " '")+1:])
	if len(closing.text) > 1 && closing.awaitsMore() && strings.Count(above.text, " ") > 1 {
		return true
	}
	first, _, _ := strings.Cut(below.text, " ")
	if labelled := strings.HasSuffix(first, ":") && strings.Contains(above.text, ": "); labelled || opensEntry(below.text, sentence.text) {
		return false
	}
	reach, width := len(above.text)+1+len(first), max(len(below.text), len(lines[max(i-2, 0)].text))
	full := reach >= narrowest && 4*reach >= 3*min(width, 2*narrowest+8) && hasWord(above.text)
	if spaced := below.Pos.Line == above.Pos.Line+2; spaced {
		full = full && strings.HasSuffix(below.text, ".") // otherwise they are more likely two paragraphs
	}
	return full || last == ',' || vocab.CueOf(first).Has(vocab.If|vocab.Reason)
}

func hasWord(text string) bool {
	return slices.ContainsFunc(strings.Fields(text), func(field string) bool { return len(firstWord(field)) > 3 })
}

// opensEntry reports whether a line starts afresh: with a bullet, a capitalised word or a label, or as the sentence above did.
func opensEntry(line, above string) bool {
	c, model := lex.Plain(line), lex.Plain(above)
	lead := c
	numbered := lead.Digits() != "" && lead.EatOne(").") && !lead.Done()
	if numbered || lead.EatOne("-•") && lead.Space() > 0 {
		return true
	}
	if _, ok := c.Method(); ok {
		_, parallel := model.Method()
		return parallel || c.Sees(":?")
	}
	if label, ok := c.Label(); ok {
		_, parallel := model.Label()
		heads := c.Sees(":") || label.Worded && unicode.IsUpper(firstRune(line))
		return parallel || heads
	}
	word := c.Letters()
	mixed := word != strings.ToUpper(word) || word == "È"
	capitalised := unicode.IsUpper(firstRune(word)) && len(word) > 1 && mixed
	noun := newWord(word).isGrammar() || vocab.CueOf(word).Has(vocab.Machine) // as German writes them
	parallel := word != "" && word == model.Letters()
	return capitalised && !noun || parallel
}

// sentenceEnd finds the end of the first sentence. A dot that is followed by anything but a word may be an item's.
func sentenceEnd(text string) int {
	for at, r := range text {
		end := at + utf8.RuneLen(r)
		if r != '?' && at <= longestSentence && !strings.ContainsRune("!.•", r) {
			continue
		}
		c := lex.Plain(text[end:min(end+32, len(text))])
		spaced, capital, word := c.Space() > 0, unicode.IsUpper(firstRune(c.Rest())), c.Word()
		letter := c.Space() == 1 && text[max(at-1, 0)] != ' ' // a word of one letter, if it is followed by another
		next := c.Letters()
		leads := len(next) > 2 || word == "I" && len(next) > 1
		isWord := len(word) > 1 || letter && leads
		opens := capital && isWord || vocab.CueOf(word).Has(vocab.Other)
		chinese := at > 2 && text[at-1] >= utf8.RuneSelf && unicode.Is(unicode.Han, firstRune(word)) // its full stop folds to a dot
		isArticle := vocab.CueOf(word).Has(vocab.Definite) && at > len("(12)")                       // and the dot is no list number's
		startsLower := len(word) > 1 && (isArticle || endsInWholeWord(text[:at]))
		closes := opens || startsLower
		fullStop := r == '.' && at > 1 && closes
		touches := at > 0 && text[at-1] != ' '
		exclaims := r == '!' && (opens || touches) // it may be a terminal
		overlong := at > 2*longestSentence || spaced && at > longestSentence
		switch {
		case r == '?', r == '•' && chinese, overlong, spaced && exclaims, spaced && fullStop:
			return end
		}
	}
	return len(text)
}

// endsInWholeWord reports whether a text ends in a "none", or in a word that is too long for an abbreviation or a right side.
func endsInWholeWord(text string) bool {
	const shortest = 7
	word := text[len(strings.TrimRightFunc(text, unicode.IsLetter)):]
	isLong := len(text)-len(strings.TrimRightFunc(text, unicode.IsLower)) >= shortest
	return isLong || len(word) > 2 && vocab.Of(word).Has(vocab.None)
}
