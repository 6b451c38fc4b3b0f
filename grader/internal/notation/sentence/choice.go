package sentence

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// Choice reads the options chosen: ticked in a list, or named at the start of a line.
// Options are those of the rubric; without them, any short word is one.
func (p *Passage) Choice(options []string) Reading {
	var r Reading
	found := &answer.Choice{}
	ticks := slices.ContainsFunc(p.lines(), func(s sentence) bool { _, ticked := tick(s.text); return ticked })
	for _, s := range p.lines() {
		text, ticked := tick(s.text)
		if ticks && !ticked {
			continue
		}
		chosen, ok := named(text, options)
		if !ok {
			if len(found.Options) == 0 || ticks {
				r.doubt(answer.Unread, s)
			}
			continue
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

func tick(text string) (rest string, ticked bool) {
	c := lex.Plain(text)
	ticked = c.Eat("[x]", "[X]", "(x)", "(X)", "☑", "☒", "✓", "✔", "[v]")
	return c.Rest(), ticked
}

// named reads a list of options, after which only a reason may follow.
func named(text string, options []string) (chosen []string, ok bool) {
	c := lex.Plain(text)
	skipLead(&c)
	for lead := c; ; c = lead {
		word := strings.ToLower(lead.Letters())
		if _, isOption := option(c, options); isOption && len(options) > 0 || len(word) < 2 && word != "è" ||
			!strings.Contains(" the la le correct right corretta corrette giusta option options opzione opzioni scelgo choose ", " "+word+" ") && !vocab.Of(word).Has(vocab.Question|vocab.Is) {
			break
		}
		lead.Eat(":")
	}
	for {
		c.EatAll("([")
		read, ok := option(c, options)
		if !ok {
			return nil, false
		}
		chosen, c.At = append(chosen, read.name), read.end
		closed := c.EatAll(")].")
		if spelled, ok := option(c, options); ok && spelled.name == read.name {
			c.At = spelled.end // "b) LALR(1)"
			c.EatAll(".")
		}
		if c.Done() || c.Sees(":-(") {
			return chosen, true
		}
		listed := c.EatOne(",;/+")
		if reason := c; reason.Keyword(vocab.So) {
			return chosen, true
		}
		if and := c; and.Keyword(vocab.And) && !and.Done() {
			c, listed = and, true
		}
		if _, more := option(c, options); !more || !listed && len(options) == 0 {
			return chosen, closed && len(options) == 0
		}
	}
}

type optionAt struct {
	name string
	end  int
}

// option reads an option by its text or by its letter.
func option(c lex.Cursor, options []string) (found optionAt, ok bool) {
	rest := c.Rest()
	start := len(c.Text) - len(rest)
	for _, name := range options {
		spelled := lex.Fold(name)
		end := lex.Plain(c.Text)
		if end.At = start + len(spelled); end.At <= len(c.Text) && end.At > found.end && strings.EqualFold(rest[:len(spelled)], spelled) && end.AtBoundary() {
			found, ok = optionAt{name, end.At}, true
		}
	}
	if ok {
		return found, true
	}
	if _, isMethod := Method(&c); !isMethod && c.Word() == "" {
		c.Digits()
	}
	word := c.Text[start:max(start, c.At)]
	if len(options) == 0 {
		return optionAt{word, c.At}, word != ""
	}
	if index := strings.Index("abcdefghij", strings.ToLower(word)); len(word) == 1 && index >= 0 && index < len(options) {
		return optionAt{options[index], c.At}, true
	}
	return found, false
}
