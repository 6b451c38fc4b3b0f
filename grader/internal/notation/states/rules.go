package states

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// Rules is a run of productions, such as a restated grammar.
type Rules struct {
	ink.Piece
	answer.Rules
	// Numbers holds the numbers written beside them. It is nil when those do not number productions one to one.
	Numbers map[int]lr.ProdID
	spoilt  bool
}

// A ruleReader gathers lines of productions into runs.
type ruleReader struct {
	*ink.Page
	runs []*Rules
	run  *Rules
	last lex.Written
}

// read takes the productions of a line, if it has any.
func (r *ruleReader) read(atoms []atom, i int) bool {
	rules, numbers, prose := r.split(atoms, i)
	if len(rules) == 0 {
		return false
	}
	if prose && len(numbers) != len(rules) {
		// A production in a sentence stands alone.
		r.run = nil
		defer func() { r.run = nil }()
	}
	if r.run == nil || slices.ContainsFunc(r.Lines[r.run.To+1:i], func(line ink.Line) bool { return len(strings.TrimSpace(line.Text)) > 40 }) || r.restarts(rules[0], numbers) {
		r.run = &Rules{Piece: r.PieceAt(i)}
		r.runs = append(r.runs, r.run)
	}
	r.run.To, r.last = i, *rules[len(rules)-1]
	if !prose || len(numbers) == len(rules) {
		r.ClaimLine(&r.run.Piece, i)
	} else if r.isList(len(rules)) {
		r.claimRules(atoms, i)
	}
	for n, w := range rules {
		rule := w.Rule
		rule.Pos, rule.Text = r.Lines[i].Pos, strings.TrimSuffix(rule.Text, " •")
		r.run.Rules.Rules = append(r.run.Rules.Rules, rule)
		if len(numbers) == len(rules) {
			r.run.number(numbers[n], rule.Prod)
		}
	}
	if len(numbers) > 0 && len(numbers) < len(rules) && !prose {
		r.run.Numbers, r.run.spoilt = nil, true
	}
	return true
}

// claimRules accounts for the productions of a sentence that restates the grammar.
func (r *ruleReader) claimRules(atoms []atom, line int) {
	for n, a := range atoms {
		isNumber := a.kind == labelAtom && kindAt(atoms, n+2) == ruleAtom
		if a.written != nil || isNumber {
			r.run.Claim(line, a.at, a.at+len(a.text))
		} else if a.text == "|" {
			r.run.Claim(line, a.at, len(r.Lines[line].Text))
		}
	}
}

// restarts reports whether a rule begins the grammar over again.
func (r *ruleReader) restarts(first *lex.Written, numbers []int) bool {
	if len(numbers) > 0 {
		_, taken := r.run.Numbers[numbers[0]]
		unnumbered := r.run.Numbers == nil && !r.run.spoilt
		return taken || unnumbered && len(r.run.Rules.Rules) > 1
	}
	augments := first.Prod == 0 && len(r.run.Rules.Rules) > 1 && r.Lines[r.run.To+1].Blank()
	return augments || first.Prod != answer.NoProduction && r.run.Rules.Rules[0].Prod == first.Prod
}

func (run *Rules) number(number int, prod lr.ProdID) {
	if run.spoilt || prod == answer.NoProduction {
		return
	}
	if run.Numbers == nil {
		run.Numbers = map[int]lr.ProdID{}
	}
	for _, earlier := range run.Numbers {
		if earlier == prod {
			run.Numbers, run.spoilt = nil, true
			return
		}
	}
	run.Numbers[number] = prod
}

// split gives the productions of a line and the numbers that stand before, between or after them.
func (r *ruleReader) split(atoms []atom, i int) (rules []*lex.Written, numbers []int, prose bool) {
	named := false // the last number was written r1, so an item may be meant as its production
	for n, a := range atoms {
		switch reduces := named && kindAt(atoms, n-1) == wordAtom; {
		case a.kind == ruleAtom, a.kind == itemAtom && (reduces || r.endsSentence(a.written, len(rules), i)):
			rules = append(rules, a.written)
		case a.kind == itemAtom:
			return nil, nil, false
		case a.kind == labelAtom && numbersRule(a.label):
			named = a.label.Prefix != ""
			for _, part := range lex.Parts(a.label.Key) {
				if number, err := strconv.Atoi(string(part)); err == nil {
					numbers = append(numbers, number)
				}
			}
		case a.text == "|" && (len(rules) > 0 || r.endedOn(i-1)), r.standsForBar(atoms, n, i):
			if more, after, ok := r.alternatives(r.Lines[i].Text[a.at:], rules); ok {
				return append(rules, more...), append(numbers, after...), prose
			}
			prose = prose || a.kind == wordAtom
		case a.kind == wordAtom && rules == nil && namesGrammar(atoms, n):
		case a.kind == wordAtom:
			prose = prose || !a.sense.Has(vocab.By|vocab.Reduce)
		}
	}
	if lists := r.isList(len(rules)) && len(numbers) == len(rules); prose && !named && !lists {
		numbers = nil
	}
	return rules, numbers, prose
}

// standsForBar reports whether an atom is an "or" or a slash after a production, or an arrow under one.
func (r *ruleReader) standsForBar(atoms []atom, n, line int) bool {
	if a := &atoms[n]; n > 0 {
		return atoms[n-1].kind == ruleAtom && (a.text == "/" || a.sense.Has(vocab.Or))
	}
	return atoms[0].kind == linkAtom && r.endedOn(line-1)
}

// namesGrammar reports whether a word is the name in "G: …", "P = { … }" or "Augmented: S' → S …".
func namesGrammar(atoms []atom, n int) bool {
	augments := kindAt(atoms, n+2) == ruleAtom && atoms[n+2].written.Prod == 0
	opens := augments || kindAt(atoms, n+2) == openAtom
	return kindAt(atoms, n+1) == linkAtom && (opens || atoms[n].sense.Has(vocab.Subject))
}

// numbersRule reports whether a label could be "3", "r3" or "p3".
func numbersRule(label lex.Label) bool {
	return !label.Worded && (label.Prefix == "" || lex.OneOf(label.Prefix, "rRpP"))
}

// isList reports whether so many productions on a line are a grammar, and no mere quotation.
func (r *ruleReader) isList(rules int) bool {
	return rules > 2 || rules == 2 && len(r.Grammar.Productions()) == 3
}

func (r *ruleReader) endedOn(line int) bool { return r.run != nil && r.run.To == line }

// endsSentence reports whether an item is only the last production of a run, with a full stop.
func (r *ruleReader) endsSentence(w *lex.Written, before, i int) bool {
	return w.FullStop && (r.isList(before+1) || r.endedOn(i-1))
}

// alternatives reads "| b (2) | c (3)", which goes on from the rule before it or from the line above.
func (r *ruleReader) alternatives(text string, earlier []*lex.Written) (rules []*lex.Written, numbers []int, ok bool) {
	last := r.last
	if len(earlier) > 0 {
		last = *earlier[len(earlier)-1]
	}
	c := r.Read(text)
	for {
		barred := c.EatAll("|")
		if !barred && !partsSides(&c) || c.StartsRule() {
			break
		}
		w, isRule := c.Alternative(last)
		isRule = isRule && (barred || w.Prod != answer.NoProduction)
		if !isRule || w.Dotted && !w.FullStop {
			break
		}
		rules = append(rules, &w)
		if number, numbered := c.ProductionNumber(); numbered {
			numbers = append(numbers, number)
			c.EatOne(")]")
		}
	}
	return rules, numbers, len(rules) > 0
}

// partsSides reads what may stand for the bar between two right sides.
func partsSides(c *lex.Cursor) bool { return c.Eat("/") || c.Keyword(vocab.Or) || c.Arrow() }

// NumbersAfter rewrites "S → (1) a | (2) b" with each number after its right side.
func NumbersAfter(page *ink.Page, text string) (string, bool) {
	if !strings.Contains(text, "> (") && !strings.Contains(text, "→ (") {
		return "", false
	}
	c := page.Read(text)
	if head, ok := c.WholeSymbol(); !ok || !page.IsNonterminal(head) || !c.Arrow() {
		return "", false
	}
	sides := strings.Split(c.Rest(), "|")
	for i, side := range sides {
		number := lex.Plain(side)
		if opens := number.Eat("(") && number.Digits() != "" && number.Eat(")"); !opens || number.Done() || page.Names("1") {
			return "", false
		}
		sides[i] = " " + strings.TrimSpace(number.Rest()) + " " + strings.TrimSpace(side[:number.At]) + " "
	}
	return text[:c.At] + strings.Join(sides, "|"), true
}

// Order gives the productions in the order of the run, if it has them all.
func (run *Rules) Order(g *lr.Grammar) []lr.ProdID {
	var order []lr.ProdID
	for _, rule := range run.Rules.Rules {
		if rule.Prod > 0 && !slices.Contains(order, rule.Prod) {
			order = append(order, rule.Prod)
		}
	}
	if len(order) != len(g.Productions())-1 {
		return nil
	}
	return order
}
