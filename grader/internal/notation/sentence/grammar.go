package sentence

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// mostRules bounds a grammar of the student's own.
const mostRules = 200

// OwnGrammar reads a grammar over the exercise's terminals, with nonterminals of the student's choosing.
func (p *Passage) OwnGrammar() answer.Value {
	lines := p.ruleLines()
	lexicon := p.ownLexicon(lines)
	if lexicon == nil {
		return nil
	}
	var rules []lr.Rule
	var last lex.Written
	apart := false // prose has come since the last rule
	for _, line := range lines {
		written, whole := rulesOf(lexicon.Read(line.rules), last)
		if c := lex.Plain(line.rules); !whole && len(c.Letters()) > 1 && !c.Arrow() {
			written = nil // a sentence about some production
		}
		if len(written) > 0 && lex.Excludes(line.rules) {
			p.doubt(answer.Ambiguous, line.span) // "no S → ε"
			continue
		}
		if len(written) == 0 || written[0].Dotted {
			p.heedWords(line.span)
			if apart = len(rules) > 0; apart && (!p.Own || len(written) > 0) {
				break
			}
			continue
		}
		above := len(rules)
		last = written[len(written)-1]
		for _, w := range written {
			rule := namedRule(lexicon.Grammar, w)
			foreign := w.Head == answer.Foreign || slices.Contains(w.Body, answer.Foreign)
			switch {
			case !whole || foreign || len(rules) == mostRules:
				p.doubt(answer.Unread, line.span)
			case w.Prod == 0, augments(rule, rules):
			case slices.ContainsFunc(rules, func(earlier lr.Rule) bool { return earlier.Head == rule.Head && slices.Equal(earlier.Body, rule.Body) }):
			case apart, offersAnother(line.rules, rule, rules[:above]):
				p.doubt(answer.Rival, line.span)
			default:
				rules = append(rules, rule)
			}
		}
		p.claim(line.span, ledger.Answer)
	}
	g, err := lr.NewGrammar(startFirst(rules))
	if err != nil {
		return nil
	}
	return &answer.Grammar{Grammar: g}
}

// heedWords notes a line of words that may give an empty production, or the start symbol. One that opens with "plus" does.
func (p *Passage) heedWords(s span) {
	switch {
	case !p.Own || !mayName(s.text, vocab.Nullable|vocab.Empty|vocab.Initial):
	case vocab.Of(firstWord(s.text)).Has(vocab.Also):
		p.doubt(answer.Ambiguous, s)
	default:
		p.guess(s)
	}
}

// offersAnother reports whether words lead to a rule for a nonterminal that has some above: "or S → a", "Final: S → a".
func offersAnother(line string, rule lr.Rule, above []lr.Rule) bool {
	c := lex.Plain(line)
	lead := c.Letters()
	worded := (len(lead) > 2 || vocab.Of(lead).Has(vocab.Or)) && !strings.HasPrefix(rule.Head, lead)
	return worded && slices.ContainsFunc(above, func(earlier lr.Rule) bool { return earlier.Head == rule.Head })
}

// augments reports whether a rule is the S' → S of some others.
func augments(rule lr.Rule, others []lr.Rule) bool {
	start, primed := strings.CutSuffix(rule.Head, "'")
	sameStart := len(others) == 0 || others[0].Head == start
	return primed && slices.Equal(rule.Body, []string{start}) && sameStart
}

// A ruleLine is one or more lines, with the productions that they spell.
type ruleLine struct {
	span
	rules string
}

func (l ruleLine) isOpen() bool {
	endsWith := func(sign string) bool { return strings.HasSuffix(l.rules, sign) }
	return endsWith("|") && !strings.HasPrefix(l.rules, "|") || slices.ContainsFunc([]string{"→", "->", "::="}, endsWith)
}

// ruleLines joins to a line that ends in a bar or an arrow the right side below it. With none there, that side is empty.
func (p *Passage) ruleLines() (joined []ruleLine) {
	for _, s := range p.lines() {
		line := ruleLine{s, s.text}
		if text := strings.ReplaceAll(s.text, "⇒", "=>"); strings.Count(text, "=>") == 1 && strings.Contains(text, "|") {
			line.rules = strings.Replace(text, "=>", "->", 1)
		}
		if !p.Names("/") {
			line.rules = strings.ReplaceAll(line.rules, " / ", " | ")
		}
		if rules, remark, _ := strings.Cut(line.rules, " ("); strings.HasSuffix(remark, ")") && Chatty(remark) && !strings.ContainsAny(remark, "→>|") {
			line.rules = strings.TrimSpace(rules)
		}
		isRule := strings.ContainsAny(line.rules, "→>") || strings.Contains(line.rules, "::=") || strings.HasPrefix(line.rules, "|")
		n := len(joined) - 1
		awaited := n >= 0 && joined[n].isOpen() && len(joined[n].rules) < longestSentence
		if awaited && !isRule && !Chatty(s.text) {
			joined[n] = ruleLine{p.span(joined[n].at, s.end()), joined[n].rules + " " + line.rules}
		} else {
			joined = append(joined, line)
		}
	}
	for i := range joined {
		if joined[i].isOpen() {
			joined[i].rules += " ε"
		}
	}
	return joined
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
func (p *Passage) ownLexicon(lines []ruleLine) *lex.Lexicon {
	var terminals []string
	for _, terminal := range p.Grammar.Terminals() {
		if terminal != lr.End {
			terminals = append(terminals, p.Grammar.Name(terminal))
		}
	}
	var rules []lr.Rule
	for _, line := range lines {
		for c := lex.Plain(line.rules); !c.Done() && len(rules) < mostRules; {
			name := c.Skip()
			arrow := c
			arrow.EatOne(">⟩")
			known := slices.Contains(terminals, name) || slices.ContainsFunc(rules, func(rule lr.Rule) bool { return rule.Head == name })
			if name != "" && arrow.Arrow() && !known {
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
			if w, ok = c.Alternative(last); !ok {
				return written, c.Done()
			}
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
