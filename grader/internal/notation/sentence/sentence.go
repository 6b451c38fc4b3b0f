// Package sentence reads the answers that are given in words: verdicts, conflicts, resolutions,
// merges, derivations, handles, choices and grammars.
//
// Lines are joined into sentences, and sentences cut into parts. A part that gives the answer is claimed
// as such, and one that is understood as a reason, or as being about something else, as working. A part that
// speaks of the question's subject and is not understood is a doubt. All else is left to the audit.
package sentence

import (
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/grader/internal/rubric"
)

// A Passage is the lines in which one answer is looked for. Its piece gets the claims and doubts of the reading.
type Passage struct {
	*lex.Lexicon
	ink.Piece
	Lines      []Line
	StateNames map[string]bool
	// Own says that the lines stand under the question's heading, so that they
	// are its answer even when they do not say what they are about.
	Own bool
	// Rewritten says that the question is about a grammar that the student has written, which they may call new or changed.
	Rewritten bool
	Task      string // the question's text, if the rubric has it

	text string // the lines, with a space between them
}

// A Line is a line of a passage.
type Line struct {
	*layout.Line
	Index    int              // what claims call it
	Labelled bool             // it is the rest of the line that has the question's number
	Other    *rubric.Question // the other question whose heading it stands under, if any

	at, indent int // where its ink starts, in the passage's text and in its own
}

func (l *Line) isUnder(kind rubric.Kind) bool { return l.Other != nil && l.Other.Kind == kind }

// A span is a stretch of a passage's text, which may run over several lines.
type span struct {
	*Line // the first
	at    int
	text  string
}

func (p *Passage) lineAt(at int) int {
	return sort.Search(len(p.Lines), func(i int) bool { return p.Lines[i].at > at }) - 1
}

func (p *Passage) span(from, to int) span {
	return span{&p.Lines[p.lineAt(from)], from, p.text[from:to]}
}

func (s span) end() int { return s.at + len(s.text) }

// claim accounts for a span, line by line.
func (p *Passage) claim(s span, role ledger.Role) {
	for i := p.lineAt(s.at); i < len(p.Lines) && p.Lines[i].at < s.end(); i++ {
		l := &p.Lines[i]
		from, to := max(s.at-l.at, 0)+l.indent, min(s.end()-l.at+l.indent, len(l.Text))
		p.Claims = append(p.Claims, ink.Claim{Line: l.Index, From: from, To: to, Role: role})
	}
}

// mostDoubts is more than a person is ever shown.
const mostDoubts = 32

func (p *Passage) doubt(reason answer.Reason, s span) {
	if len(p.Doubts) < 2*mostDoubts {
		p.Doubt(reason, s.Pos, s.text)
	}
}

func (p *Passage) guess(s span) {
	if len(p.Doubts) < mostDoubts {
		p.Guess(s.Pos, s.text)
	}
}

func (p *Passage) cursor(text string) lex.Cursor {
	c := p.Read(text)
	c.StateNames = p.StateNames
	return c
}

// lines gives each line as a span.
func (p *Passage) lines() []span {
	var text strings.Builder
	lines := make([]span, len(p.Lines))
	for i := range p.Lines {
		l := &p.Lines[i]
		trimmed := strings.TrimSpace(l.Text)
		l.at, l.indent = text.Len(), strings.Index(l.Text, trimmed)
		lines[i] = span{l, l.at, trimmed}
		text.WriteString(trimmed)
		text.WriteByte(' ')
	}
	p.text = text.String()
	return lines
}

func firstRune(text string) rune {
	r, _ := utf8.DecodeRuneInString(text)
	return r
}

func firstWord(text string) string {
	c := lex.Plain(text)
	return c.Letters()
}

// skipLead moves past what opens an answer without being part of it: "1.", "(2)", "Risposta:".
func skipLead(c *lex.Cursor) {
	number := *c
	if !c.Names("(") {
		number.Eat("(")
	}
	numbered := number.Digits() != "" && number.EatAll(").:")
	if numbered && c.Text[number.At-1] == '.' && unicode.IsDigit(firstRune(c.Text[number.At:])) {
		number.Digits() // "2.4"
	}
	if numbered && number.Space() > 0 && !number.Done() {
		*c = number
	}
	lead := *c
	word := lead.Letters()
	isInitial := word == "R" && !c.Names(word)
	announces := len(word) > 2 && vocab.Of(word).Has(vocab.Question) || isInitial
	if announces && lead.EatOne(":=") {
		*c = lead
	}
}

// explain accounts for a sentence that is not the answer, if the audit could take one of its lines for it.
// One that takes something back, offers an alternative or points to an attachment is left for the audit to see.
func (p *Passage) explain(s span, shape ledger.Shape) {
	const alarming = ledger.Retraction | ledger.Alternative | ledger.Opaque
	looks := ink.Leftover(p.Lexicon, s.text, false).Looks
	wrapped := p.lineAt(s.at) != p.lineAt(s.end()-1) && looks.Has(ledger.Words)
	mistakable := !looks.Has(alarming) && (looks.Has(shape) || wrapped)
	if p.Own && !s.Heading && mistakable {
		p.claim(s, ledger.Working)
	}
}

// readParts reads a sentence part by part, accounts for the rest of it, and reports whether any part was claimed.
func (p *Passage) readParts(s span, all phrase, shape ledger.Shape, cuts cutter, read func(part)) bool {
	claims := len(p.Claims)
	for _, pt := range parts(all, cuts) {
		read(pt)
	}
	if len(p.Claims) == claims {
		if claims > 0 && all.corrects() {
			p.doubt(answer.Ambiguous, s)
		}
		p.heed(s, all)
		p.explain(s, shape)
		return false
	}
	p.settle(s, all)
	return true
}

// settle accounts for the rest of a sentence that gave an answer. It is a reason, unless it takes the answer back.
func (p *Passage) settle(s span, all phrase) {
	adds := all.cue(vocab.Nor) || all.has(vocab.Also)
	if all.has(vocab.Retract) && !adds || all.cue(vocab.Maybe) {
		p.doubt(answer.Ambiguous, s)
	}
	p.claim(s, ledger.Working)
}
