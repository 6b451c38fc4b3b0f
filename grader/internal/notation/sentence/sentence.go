// Package sentence reads the answers that are given in words: verdicts,
// conflicts, merges, derivations, handles, choices and grammars. A reading that
// is not sure says so, or gives nothing.
package sentence

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// A Passage is the lines in which an answer is looked for.
type Passage struct {
	*lex.Lexicon
	Lines      []*layout.Line
	StateNames map[string]bool
	// Own says that the lines stand under the question's heading, so that they
	// are its answer even when they do not say what they are about.
	Own bool
}

// A Reading is an answer with the text that it was read from. Value is nil if none was found.
type Reading struct {
	Value  answer.Value
	Pos    document.Pos
	Text   string
	Doubts []answer.Doubt
}

func (r *Reading) use(s sentence) {
	if r.Text == "" {
		r.Pos = s.pos
	}
	if !strings.HasSuffix(r.Text, s.text+"\n") {
		r.Text += s.text + "\n"
	}
}

func (r *Reading) doubt(reason answer.Reason, s sentence) {
	r.use(s)
	r.Doubts = append(r.Doubts, answer.Doubt{Reason: reason, Pos: s.pos, Text: s.text})
}

// reserve doubts a reading that was picked out of free prose, should it turn out wrong.
func (r *Reading) reserve(s sentence) {
	r.Doubts = append(r.Doubts, answer.Doubt{Reason: answer.Ambiguous, Pos: s.pos, Text: s.text, IfWrong: true})
}

// reserveProse does so when the answer stands among more than a few words that the reader does not know.
func (p *Passage) reserveProse(r *Reading) {
	text := r.Text
	if p.Own {
		text = ""
		for _, line := range p.Lines {
			text += line.Text + "\n"
		}
	}
	if first, _, _ := strings.Cut(r.Text, "\n"); r.Value != nil && Chatty(text) {
		r.reserve(sentence{pos: r.Pos, text: first})
	}
}

// technical is the senses of the words that a terse answer is made of.
const technical = vocab.State | vocab.On | vocab.Shift | vocab.Reduce | vocab.Conflict | vocab.None | vocab.Merge | vocab.Handle |
	vocab.Keep | vocab.Nullable | vocab.Is | vocab.And | vocab.Prefix | vocab.By

// Chatty reports whether a text has several words that a terse answer would not.
func Chatty(text string) bool {
	unknown := 0
	for line := range strings.Lines(text) {
		if said, aside, ok := strings.Cut(strings.TrimSpace(line), " ("); ok && strings.HasSuffix(aside, ")") && !strings.ContainsAny(aside, "0123456789") && !lex.Senses(aside).Has(vocab.Not|vocab.Conflict|vocab.Shift|vocab.Reduce) {
			line = said
		}
		for _, w := range withoutReason(words(line)) {
			if len(w.text) > 3 && !w.sense.Has(technical) {
				unknown++
			}
		}
	}
	return unknown > 2
}

// withoutReason drops a reason that closes a line and adds nothing to the answer.
func withoutReason(all []word) []word {
	at := slices.IndexFunc(all, func(w word) bool { return w.sense.Has(vocab.Because) })
	goesOn := func(w word) bool {
		return w.sense.Has(vocab.Conflict|vocab.Keep|vocab.Handle|vocab.Nullable|vocab.And) || lex.OneOf(w.text, ".;")
	}
	if at < 2 || slices.ContainsFunc(all[at:len(all)-1], goesOn) {
		return all
	}
	return all[:at]
}

type sentence struct {
	pos     document.Pos
	text    string
	heading bool
}

func (p *Passage) cursor(text string) lex.Cursor {
	c := p.Read(text)
	c.StateNames = p.StateNames
	return c
}

// lines gives each line as a sentence of its own.
func (p *Passage) lines() []sentence {
	lines := make([]sentence, len(p.Lines))
	for i, line := range p.Lines {
		lines[i] = sentence{line.Pos, strings.TrimSpace(line.Text), line.Heading}
	}
	return lines
}

// sentences joins the lines that were wrapped, and cuts them at full stops.
func (p *Passage) sentences() []sentence {
	var all []sentence
	above := 0
	for _, line := range p.lines() {
		here := line.pos.Line
		if n := len(all) - 1; n >= 0 && !line.heading && !all[n].heading && len(all[n].text) < 600 && line.pos.Line-above <= 2 && wraps(all[n].text, line.text) {
			line.pos, line.text, all = all[n].pos, all[n].text+" "+line.text, all[:n]
		}
		for line.text != "" {
			end := sentenceEnd(line.text)
			all = append(all, sentence{line.pos, line.text[:end], line.heading})
			line.text = strings.TrimLeft(line.text[end:], " \t:")
		}
		above = here
	}
	return all
}

func wraps(above, below string) bool {
	last, _ := utf8.DecodeLastRuneInString(above)
	if strings.ContainsRune(".!?:;•", last) {
		return false
	}
	c := lex.Plain(below)
	first, _ := utf8.DecodeRuneInString(below)
	word := above[strings.LastIndexAny(above, " \t")+1:]
	return strings.Count(above, " ") > 1 && (vocab.Of(word).Has(vocab.Not|vocab.Is|vocab.Filler|vocab.On) && len(word) > 1 && !strings.EqualFold(word, "no") ||
		unicode.IsLower(first) && len(above) >= 64 && !strings.Contains(above, "]") && !c.Keyword(vocab.State|vocab.On|vocab.Shift|vocab.Reduce|vocab.Conflict))
}

// sentenceEnd finds the end of the first sentence. A dot that is followed by anything but a word may be an item's.
func sentenceEnd(text string) int {
	for at, r := range text {
		rest := text[at+utf8.RuneLen(r):]
		c := lex.Plain(rest)
		switch {
		case r == '?' || r == '!' && strings.HasPrefix(rest, " "):
			return at + 1
		case r == '•' && at > 2 && text[at-1] >= utf8.RuneSelf && len(c.Letters()) == 3: // the Chinese full stop folds to a dot
			return at + len("•")
		case r == '.' && at > 2 && strings.HasPrefix(rest, " ") && unicode.IsUpper(firstRune(c.Rest())) && len(c.Word()) > 1:
			return at + 1
		}
	}
	return len(text)
}

func firstRune(text string) rune {
	r, _ := utf8.DecodeRuneInString(text)
	return r
}

// skipLead moves past what opens an answer without being part of it: "1.", "(2)", "Risposta:".
func skipLead(c *lex.Cursor) {
	if number := *c; number.EatAll("(0123456789") && number.EatAll(").:\t") && number.Space() > 0 && !number.Done() && !c.Names("(") {
		*c = number
	} else if number = *c; number.Digits() != "" && number.EatAll(").:") && number.Space() > 0 && !number.Done() {
		*c = number
	}
	if lead := *c; len(lead.Letters()) > 2 && vocab.Of(strings.TrimSpace(c.Text[c.At:lead.At])).Has(vocab.Question) && lead.EatOne(":=") {
		*c = lead
	}
}
