package sentence

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/lr"
)

// mostRules bounds a grammar of the student's own.
const mostRules = 200

// OwnGrammar reads a grammar over the exercise's terminals, with nonterminals of the student's choosing.
func (p *Passage) OwnGrammar() Reading {
	var r Reading
	lexicon := p.ownLexicon()
	if lexicon == nil {
		return r
	}
	var rules []lr.Rule
	var last lex.Written
	apart := false // prose has come since the last rule
	for _, s := range p.ruleLines() {
		written, whole := rulesOf(lexicon.Read(s.text), last)
		if c := lex.Plain(s.text); !whole && len(c.Letters()) > 1 && !c.Arrow() {
			written = nil // a sentence about some production
		}
		if len(written) == 0 || written[0].Dotted {
			if apart = len(rules) > 0; apart && (!p.Own || len(written) > 0) {
				break
			}
			continue
		}
		last = written[len(written)-1]
		for _, w := range written {
			rule := namedRule(lexicon.Grammar, w)
			switch {
			case !whole || w.Head == answer.Foreign || slices.Contains(w.Body, answer.Foreign) || len(rules) == mostRules:
				r.doubt(answer.Unread, s)
			case w.Prod == 0, strings.HasSuffix(rule.Head, "'") && slices.Equal(rule.Body, []string{strings.TrimSuffix(rule.Head, "'")}) && (len(rules) == 0 || rules[0].Head == rule.Body[0]):
			case slices.ContainsFunc(rules, func(earlier lr.Rule) bool { return earlier.Head == rule.Head && slices.Equal(earlier.Body, rule.Body) }):
			case apart:
				r.doubt(answer.Rival, s)
			default:
				rules = append(rules, rule)
			}
		}
		r.use(s)
	}
	if g, err := lr.NewGrammar(startFirst(rules)); err == nil {
		r.Value = &answer.Grammar{Grammar: g}
	}
	return r
}

// ruleLines joins to a line that ends in a bar or an arrow the right side below it. With none there, that side is empty.
func (p *Passage) ruleLines() []sentence {
	var joined []sentence
	open := func() bool {
		text := ""
		if len(joined) > 0 {
			text = joined[len(joined)-1].text
		}
		return strings.HasSuffix(text, "|") && !strings.HasPrefix(text, "|") || strings.HasSuffix(text, "→") || strings.HasSuffix(text, "->") || strings.HasSuffix(text, "::=")
	}
	for _, s := range append(p.lines(), sentence{}) {
		if text := strings.ReplaceAll(s.text, "⇒", "=>"); strings.Count(text, "=>") == 1 && strings.Contains(text, "|") {
			s.text = strings.Replace(text, "=>", "->", 1)
		}
		switch {
		case !open():
			joined = append(joined, s)
		case s.text == "" || strings.ContainsAny(s.text, "→>") || strings.Contains(s.text, "::=") || strings.HasPrefix(s.text, "|") || Chatty(s.text):
			joined[len(joined)-1].text += " ε"
			joined = append(joined, s)
		default:
			joined[len(joined)-1].text += " " + s.text
		}
	}
	return joined[:len(joined)-1]
}

// startFirst moves to the front the one nonterminal that no other uses, when the first one is used by others.
func startFirst(rules []lr.Rule) []lr.Rule {
	unused := func(rule lr.Rule) bool {
		return !slices.ContainsFunc(rules, func(other lr.Rule) bool { return other.Head != rule.Head && slices.Contains(other.Body, rule.Head) })
	}
	at := slices.IndexFunc(rules, unused)
	if at <= 0 || !slices.ContainsFunc(rules, func(rule lr.Rule) bool {
		return rule.Head == rules[at].Head && slices.Contains(rule.Body, rules[0].Head)
	}) {
		return rules
	}
	return slices.Concat(rules[at:at+1], rules[:at], rules[at+1:])
}

// ownLexicon knows the exercise's terminals and every left side that the passage has.
func (p *Passage) ownLexicon() *lex.Lexicon {
	var terminals []string
	for _, terminal := range p.Grammar.Terminals() {
		if terminal != lr.End {
			terminals = append(terminals, p.Grammar.Name(terminal))
		}
	}
	var rules []lr.Rule
	for _, s := range p.ruleLines() {
		for c := lex.Plain(s.text); !c.Done() && len(rules) < mostRules; {
			name := c.Skip()
			arrow := c
			arrow.EatOne(">⟩")
			if name != "" && arrow.Arrow() && !slices.Contains(terminals, name) && !slices.ContainsFunc(rules, func(rule lr.Rule) bool { return rule.Head == name }) {
				rules = append(rules, lr.Rule{Head: name, Body: append(slices.Clone(terminals), name, name)})
			}
		}
	}
	g, err := lr.NewGrammar(rules)
	if err != nil {
		return nil
	}
	return lex.New(g)
}

// rulesOf reads the productions of a line, and reports whether they are all of it.
func rulesOf(c lex.Cursor, last lex.Written) (written []lex.Written, whole bool) {
	for !c.Done() && !c.StartsRule() && !c.Sees("|") {
		c.Skip()
	}
	for {
		w, ok := c.Rule()
		if !ok && last.Text != "" && c.Eat("|") {
			w, ok = c.Alternative(last)
		}
		if !ok {
			c.EatAll("}.(0123456789)")
			return written, c.Done() || c.Eat("//")
		}
		w.Dotted = w.Dotted && !w.FullStop
		written, last = append(written, w), w
		c.EatAll(",;")
	}
}

func namedRule(g *lr.Grammar, w lex.Written) lr.Rule {
	var rule lr.Rule
	if w.Head != answer.Foreign {
		rule.Head = g.Name(w.Head)
	}
	for _, symbol := range w.Body {
		if symbol != answer.Foreign {
			rule.Body = append(rule.Body, g.Name(symbol))
		}
	}
	return rule
}
