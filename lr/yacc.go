package lr

import (
	"slices"
)

// ParseYacc reads the grammar of a yacc or Bison file: its rules, its %start, and the precedences
// that [Grammar.Precedence] then gives. Code is skipped. A text without %% holds rules alone.
//
// The faults of all lines are reported together, as joined [*SyntaxError] values.
func ParseYacc(text string) (*Grammar, error) {
	y := yaccReader{reader: reader{heads: map[string]bool{}}, aliases: map[string]string{}, spellings: map[string]string{}, precs: map[int]yaccToken{}}
	tokens := y.scanYacc(plainLines(text))
	at := slices.IndexFunc(tokens, func(t yaccToken) bool { return t.is(yaccDirective, "%%") })
	y.readDeclarations(tokens[:max(at, 0)])
	y.readRules(tokens[at+1:])
	rules := y.yaccRules()
	if len(y.errors) > 0 {
		return nil, y.faults()
	}
	g, err := newGrammar(rules, Rule{Body: y.start})
	if err != nil {
		return nil, err
	}
	y.declare(g, rules)
	g.warnings = append(y.warnings, g.warnings...)
	return g, nil
}

// A yaccReader holds a yacc file on its way to rules.
type yaccReader struct {
	reader
	start     []string // the start symbol, if one is declared
	levels    []yaccLevel
	aliases   map[string]string // the name of a token, by the literal that stands for it
	spellings map[string]string // by the name of a token: how the rules first spell it
	precs     map[int]yaccToken // by alternative
}

type yaccLevel struct {
	assoc  Assoc
	tokens []string
}

func (t yaccToken) is(sort yaccSort, text string) bool { return t.sort == sort && t.text == text }

func (t yaccToken) isSymbol() bool {
	return t.sort == yaccName && !isDigits(t.text) || t.sort == yaccLiteral
}

// token gives the name of a symbol, whichever way it is spelt.
func (y *yaccReader) token(t yaccToken) string {
	if name, ok := y.aliases[t.text]; ok && t.sort == yaccLiteral {
		return name
	}
	return t.text
}

func (y *yaccReader) readDeclarations(tokens []yaccToken) {
	assocs := map[string]Assoc{"%left": Left, "%right": Right, "%nonassoc": NonAssoc, "%binary": NonAssoc, "%precedence": 0}
	var directive, name string
	for _, t := range tokens {
		if t.sort == yaccDirective {
			directive, name = t.text, ""
		}
		switch assoc, ranks := assocs[directive]; {
		case t.sort == yaccDirective && ranks:
			y.levels = append(y.levels, yaccLevel{assoc: assoc})
		case !t.isSymbol():
		case ranks:
			level := &y.levels[len(y.levels)-1]
			level.tokens = append(level.tokens, y.token(t))
		case directive == "%start":
			y.start = []string{t.text}
		case directive == "%token" && t.sort == yaccName:
			name, y.terminals = t.text, append(y.terminals, t.text)
		case directive == "%token" && name != "":
			y.aliases[t.text], name = name, ""
		}
	}
}

func (y *yaccReader) readRules(tokens []yaccToken) {
	head, afterCode := "", false
	for i := 0; i < len(tokens); i++ {
		t, next := tokens[i], yaccToken{}
		if i+1 < len(tokens) {
			next = tokens[i+1]
		}
		switch {
		case t.sort == yaccName && next.is(yaccSign, ":"):
			head, y.heads[t.text] = t.text, true
			i++
			fallthrough
		case head != "" && t.is(yaccSign, "|"):
			y.alternatives, afterCode = append(y.alternatives, alternative{line: t.line, head: head}), false
		case t.is(yaccSign, ";"):
			if !next.is(yaccSign, "|") {
				head = ""
			}
		case head == "":
			y.fail(t.line, "no rule starts here: write one as a : 'x' b | c ;")
		case t.sort == yaccCode:
			afterCode = true
		case t.is(yaccDirective, "%prec") && next.isSymbol():
			y.precs[len(y.alternatives)-1] = next
			i++
		case t.is(yaccDirective, "%empty"):
		case t.isSymbol():
			y.addSymbol(t, afterCode)
		default:
			y.fail(t.line, "%s has no meaning in a rule: quote it if it is a terminal", t.text)
		}
	}
}

func (y *yaccReader) addSymbol(t yaccToken, afterCode bool) {
	a, name := &y.alternatives[len(y.alternatives)-1], y.token(t)
	if afterCode {
		y.warn("an action in the middle of a rule of %s is skipped, where yacc adds an empty nonterminal for it", a.head)
	}
	if y.spellings[name] == "" {
		y.spellings[name] = t.text
	}
	a.words = append(a.words, word{y.spellings[name], t.sort == yaccLiteral})
}

// yaccRules also warns of the names that are not declared, as these are often misspelt nonterminals.
func (y *yaccReader) yaccRules() []Rule {
	rules := make([]Rule, len(y.alternatives))
	for i, a := range y.alternatives {
		rules[i].Head = a.head
		for _, w := range a.words {
			rules[i].Body = append(rules[i].Body, w.text)
			switch isDeclared := w.quoted || w.text == "error" || y.known(w.text); {
			case w.quoted && y.heads[w.text]:
				y.fail(a.line, "%s is both a terminal and the left side of a rule: rename one of them", w.text)
			case !isDeclared && y.levelOf(w.text) < 0:
				y.warn("%s has no rule, so it is a terminal: add its rule, or declare it with %%token", w.text)
			}
		}
		if err := rules[i].check(); err != nil {
			y.fail(a.line, "%v", err)
		}
		if prec, ok := y.precs[i]; ok && y.levelOf(y.token(prec)) < 0 {
			y.fail(prec.line, "%%prec %s names no level: declare it with %%left, %%right or %%nonassoc", prec.text)
		}
	}
	return rules
}

func (y *yaccReader) levelOf(token string) int {
	return slices.IndexFunc(y.levels, func(level yaccLevel) bool { return slices.Contains(level.tokens, token) })
}

// declare gives the grammar its precedences, without the tokens that no rule uses.
func (y *yaccReader) declare(g *Grammar, rules []Rule) {
	for _, level := range y.levels {
		declared := Level{Assoc: level.assoc}
		for _, token := range level.tokens {
			if s, ok := g.Lookup(y.spellings[token]); ok && g.IsTerminal(s) {
				declared.Symbols = append(declared.Symbols, s)
			}
		}
		g.declared = append(g.declared, declared)
	}
	g.levels = map[ProdID]int{}
	for i, rule := range rules {
		if prec, ok := y.precs[i]; ok {
			g.levels[g.find(rule)] = y.levelOf(y.token(prec))
		}
	}
}
