package outline

import (
	"slices"
	"strings"
	"unicode"

	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// What a line says for or against a grammar.
const (
	productionFit = 3  // a rule or an item that is one of its productions
	exactFit      = 2  // a set that is right for it, or titles that are just its symbols
	strangerFit   = -2 // a rule that is not
	mostSymbolFit = 3  // what symbols that are not its own take away
	mostLineFit   = 6
)

// grammars scores lines against the grammar of every variant of every exercise.
type grammars struct {
	all     *lex.Lexicon // knows the symbols of them all
	names   []string
	entries []grammar
}

type grammar struct {
	exercise int
	lexicon  *lex.Lexicon
	bodies   map[string][]string // the right sides of each nonterminal, squeezed
	letters  lr.Set              // the symbols that cannot be taken for punctuation
	start    string
	text     string
}

func newGrammars(exam *rubric.Exam) *grammars {
	gs := &grammars{}
	for e, exercise := range exam.Exercises {
		for _, variant := range exercise.Variants {
			gs.entries = append(gs.entries, newGrammar(e, variant.Grammar))
			for symbol := lr.End + 1; variant.Grammar != nil && int(symbol) < variant.Grammar.NumSymbols(); symbol++ {
				gs.names = append(gs.names, variant.Grammar.Name(symbol))
			}
		}
	}
	slices.Sort(gs.names)
	gs.names = slices.Compact(gs.names)
	// Any grammar over all the names serves as their lexicon.
	union, _ := lr.NewGrammar([]lr.Rule{{Head: "\x00", Body: gs.names}})
	gs.all = lex.New(union)
	return gs
}

// Symbols lists the names of the symbols of all the exam's grammars.
func (o *Outliner) Symbols() []string { return o.grammars.names }

// Lexicon knows the symbols of all the exam's grammars, but not their rules.
func (o *Outliner) Lexicon() *lex.Lexicon { return o.grammars.all }

func newGrammar(exercise int, g *lr.Grammar) grammar {
	entry := grammar{exercise: exercise}
	if g == nil {
		return entry
	}
	entry.lexicon, entry.bodies, entry.start = lex.New(g), map[string][]string{}, squeeze(g.Name(g.Start()))
	for symbol := lr.End + 1; int(symbol) < g.NumSymbols(); symbol++ {
		if tokens := ink.Tokens(nil, entry.lexicon, g.Name(symbol)); symbol != g.AddedStart() && len(tokens) > 0 && tokens[0].Kind == ink.Symbols {
			entry.letters.Add(symbol)
		}
	}
	for _, production := range g.Productions()[1:] {
		head, body := squeeze(g.Name(production.Head)), ""
		for _, symbol := range production.Body {
			body += squeeze(g.Name(symbol))
		}
		entry.bodies[head] = append(entry.bodies[head], body)
		entry.text += head + "→" + body + "\n"
	}
	return entry
}

// squeeze keeps the characters of some symbols that no notation adds or changes.
func squeeze(text string) string {
	return strings.Map(func(r rune) rune {
		isLetter := unicode.IsLetter(r) && r != 'ε' && r != 'λ'
		if isLetter || unicode.IsDigit(r) || strings.ContainsRune("+*-/=&!?%", r) {
			return r
		}
		return -1
	}, text)
}

// A rule is a left side and the start of what follows its arrow, squeezed.
type rule struct {
	head, body string
	cut        bool // at a comma or a bar, which may be a terminal
}

// rulesOf finds what is written like a production or an item.
func rulesOf(tokens []ink.Token) []rule {
	var rules []rule
	for i := 1; i+1 < len(tokens); i++ {
		if tokens[i].Kind != ink.Arrow {
			continue
		}
		head := tokens[i-1]
		if i > 1 && (head.Text == ">" || head.Text == "⟩") {
			head = tokens[i-2]
		}
		if r, ok := ruleAfter(head, tokens[i+1:]); ok {
			rules = append(rules, r)
		}
	}
	return rules
}

func ruleAfter(head ink.Token, body []ink.Token) (rule, bool) {
	leadsElsewhere := slices.Contains([]ink.Kind{ink.State, ink.Action, ink.Number, ink.Brace}, body[0].Kind) ||
		body[0].Kind == ink.Word && body[0].Sense.Has(vocab.State|vocab.Goto|vocab.Shift|vocab.Reduce|vocab.Accept)
	if leadsElsewhere || head.Kind != ink.Symbols && head.Kind != ink.Stranger {
		return rule{}, false
	}
	r := rule{head: squeeze(head.Text)}
	end := body[0].At
	for i, t := range body {
		startsAnother := i+1 < len(body) && body[i+1].Kind == ink.Arrow
		r.cut = lex.OneOf(t.Text, ",;|")
		isLookahead := t.Kind == ink.Brace || t.Kind == ink.End
		isRemark := t.At > end+1 || t.Kind == ink.Word && t.Text == strings.ToLower(t.Text)
		if isPast := startsAnother || isLookahead || isRemark; isPast || r.cut {
			break
		}
		r.body, end = r.body+squeeze(t.Text), t.At+len(t.Text)
	}
	return r, true
}

func (g *grammar) has(r rule) bool {
	return r.body == g.start || slices.ContainsFunc(g.bodies[r.head], func(body string) bool {
		rest, begins := strings.CutPrefix(r.body, body)
		isItsStart := r.cut && r.body != "" && strings.HasPrefix(body, r.body)
		return isItsStart || begins && !strings.ContainsFunc(rest, unicode.IsLetter)
	})
}

// addFit adds to each grammar's score how well a line of tokens fits it.
func (gs *grammars) addFit(fit []int, tokens []ink.Token, isProse bool) {
	rules := rulesOf(tokens)
	for n := range gs.entries {
		g := &gs.entries[n]
		if g.lexicon == nil {
			fit[n] -= 1 + len(rules)
			continue
		}
		score := g.symbolFit(tokens, isProse)
		if rules == nil && !isProse {
			score += g.wholeFit(tokens)
		}
		for _, r := range rules {
			if g.has(r) {
				score += productionFit
			} else {
				score += strangerFit
			}
		}
		fit[n] += min(max(score, -mostLineFit), mostLineFit)
	}
}

// symbolFit lets a stranger outweigh many symbols, since grammars share most of theirs.
func (g *grammar) symbolFit(tokens []ink.Token, isProse bool) int {
	known, unknown := 0, 0
	for _, t := range tokens {
		switch {
		case t.Kind != ink.Symbols && t.Kind != ink.Stranger, t.Text == "ε", strings.HasSuffix(t.Text, "'"):
		case isProse && (t.Sense != 0 || t.Text == strings.ToLower(t.Text)): // "a" and "e" are words here
		case g.lexicon.Splits(t.Text):
			known++
		case t.Kind == ink.Symbols:
			unknown += 2 // it is another grammar's
		case t.Sense == 0:
			unknown++
		}
	}
	return min(known, 2) - min(unknown, mostSymbolFit)
}

// wholeFit rewards a line that only this grammar would give: one of its sets, or the titles of its table.
func (g *grammar) wholeFit(tokens []ink.Token) int {
	var written lr.Set
	var function vocab.Sense
	of := lr.End
	for _, t := range tokens {
		symbol, isSymbol := g.lexicon.Spelled(t.Text)
		switch {
		case t.Kind == ink.Word:
			function |= t.Sense & (vocab.First | vocab.Follow)
		case function != 0 && of == lr.End && g.lexicon.IsNonterminal(symbol):
			of = symbol
		case isSymbol && t.Kind == ink.Symbols:
			written.Add(symbol)
		}
	}
	due := g.letters
	switch {
	case of != lr.End && function == vocab.First:
		due = due.Intersect(g.lexicon.Grammar.First(of))
	case of != lr.End:
		due = due.Intersect(g.lexicon.Grammar.Follow(of))
	}
	if written.Len() > 0 && written.Equal(due) {
		return exactFit
	}
	return 0
}
