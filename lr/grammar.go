package lr

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// A Symbol is an index into a grammar's symbols: End, the other terminals in
// order of first use, the start symbol, the other nonterminals in order of
// definition, and last the added start symbol.
type Symbol int

// End is the end marker $.
const End Symbol = 0

// A ProdID is an index into [Grammar.Productions]; 0 is S' → S.
type ProdID int

// A Production rewrites its head to its body, which is empty for ε.
type Production struct {
	Head Symbol
	Body []Symbol
}

// A Rule is a production given by the names of its symbols.
type Rule struct {
	Head string
	Body []string
}

// maxRules is the size of the largest grammar accepted.
const maxRules = 5000

// A Grammar is an augmented context-free grammar.
type Grammar struct {
	names        []string
	symbols      map[string]Symbol
	terminals    []Symbol
	terminalSet  Set
	nonterminals []Symbol
	productions  []Production
	byHead       [][]ProdID
	warnings     []string
	numbers      []int // by production; nil if they are the ids
	declared     Precedence
	levels       map[ProdID]int // of the productions that name their own level of declared

	nullable      []bool
	first, follow []Set
	suffixes      [][]suffix // by production and position

	automata [LR1 + 1]lazy[*Automaton] // nil past the state limit
	tables   [LR1 + 1]lazy[*Table]
	predict  lazy[*PredictTable]
}

// NewGrammar builds a grammar of at most 5,000 rules. The heads are its nonterminals,
// and the first is the start symbol. A repeated rule is dropped with a warning.
func NewGrammar(rules []Rule) (*Grammar, error) { return newGrammar(rules, Rule{}) }

// newGrammar takes the names of the start symbols from the added rule, as far as that has any.
func newGrammar(rules []Rule, added Rule) (*Grammar, error) {
	if len(rules) == 0 {
		return nil, errors.New("the grammar has no rules: write one a line, such as S -> a S | b")
	}
	if len(rules) > maxRules {
		return nil, fmt.Errorf("the grammar has %d rules, and the limit is %d", len(rules), maxRules)
	}
	for _, rule := range rules {
		if err := rule.check(); err != nil {
			return nil, err
		}
	}
	start := rules[0].Head
	if len(added.Body) > 0 {
		start = added.Body[0]
	}
	if !slices.ContainsFunc(rules, func(rule Rule) bool { return rule.Head == start }) {
		return nil, fmt.Errorf("%s has no rule, so it cannot be the start symbol: name one of the left sides", start)
	}
	g := &Grammar{symbols: map[string]Symbol{}}
	g.internSymbols(rules, start, cmp.Or(added.Head, start+"'"))
	g.addProductions(rules)
	g.nullable = g.deriving(func(Symbol) bool { return false })
	g.computeFirst()
	g.computeFollow()
	return g, nil
}

// WithStart gives the grammar with another start symbol. Its productions keep their order and numbers.
func (g *Grammar) WithStart(name string) (*Grammar, error) {
	if name == g.names[g.Start()] {
		return g, nil
	}
	other, err := newGrammar(g.Rules(), Rule{Body: []string{name}})
	if err != nil {
		return nil, err
	}
	other.warnings, other.numbers, other.declared, other.levels = g.warnings, g.numbers, g.declared, g.levels
	return other, nil
}

// Rules gives the productions by the names of their symbols, without the added one. The caller may change them.
func (g *Grammar) Rules() []Rule {
	rules := make([]Rule, len(g.productions)-1)
	for i, p := range g.productions[1:] {
		rules[i].Head = g.names[p.Head]
		for _, s := range p.Body {
			rules[i].Body = append(rules[i].Body, g.names[s])
		}
	}
	return rules
}

// Number gives the number that a production was written with or, if the rules had none, its id.
func (g *Grammar) Number(id ProdID) int {
	if g.numbers == nil {
		return int(id)
	}
	return g.numbers[id]
}

// find gives the production that a rule of the grammar became.
func (g *Grammar) find(rule Rule) ProdID {
	ids := g.byHead[g.symbols[rule.Head]]
	return ids[slices.IndexFunc(ids, func(id ProdID) bool {
		return slices.EqualFunc(g.productions[id].Body, rule.Body, func(s Symbol, name string) bool { return g.names[s] == name })
	})]
}

func (r Rule) check() error {
	for _, name := range append([]string{r.Head}, r.Body...) {
		switch name {
		case "":
			return errors.New("a symbol has no name")
		case "$":
			return errors.New("$ is the end marker, which is added for you: leave it out, or rename the symbol")
		case "ε":
			return errors.New("ε is the empty string and cannot name a symbol")
		}
	}
	return nil
}

func (g *Grammar) internSymbols(rules []Rule, start, added string) {
	isHead := map[string]bool{}
	for _, rule := range rules {
		isHead[rule.Head] = true
	}
	g.intern("$", nil)
	for _, rule := range rules {
		for _, name := range rule.Body {
			if !isHead[name] {
				g.intern(name, &g.terminals)
			}
		}
	}
	g.terminals = slices.Clip(append(g.terminals, End))
	g.terminalSet = SetOf(g.terminals...)
	g.intern(start, &g.nonterminals)
	for _, rule := range rules {
		g.intern(rule.Head, &g.nonterminals)
	}
	g.nonterminals = slices.Clip(g.nonterminals)
	// The first primed name that is free becomes the added start symbol.
	for !g.intern(added, nil) {
		added += "'"
	}
}

// intern reports whether the name is new, and if so adds its symbol to the list.
func (g *Grammar) intern(name string, list *[]Symbol) bool {
	if _, known := g.symbols[name]; known {
		return false
	}
	symbol := Symbol(len(g.names))
	g.symbols[name] = symbol
	g.names = append(g.names, name)
	if list != nil {
		*list = append(*list, symbol)
	}
	return true
}

func (g *Grammar) addProductions(rules []Rule) {
	g.byHead = make([][]ProdID, len(g.names))
	g.addProduction(Production{g.AddedStart(), []Symbol{g.Start()}})
	for _, rule := range rules {
		body := make([]Symbol, len(rule.Body))
		for i, name := range rule.Body {
			body[i] = g.symbols[name]
		}
		g.addProduction(Production{g.symbols[rule.Head], body})
	}
}

func (g *Grammar) addProduction(p Production) {
	for _, id := range g.byHead[p.Head] {
		if slices.Equal(g.productions[id].Body, p.Body) {
			g.warnings = append(g.warnings, g.ProductionString(id)+" is written twice and counts once")
			return
		}
	}
	g.byHead[p.Head] = append(g.byHead[p.Head], ProdID(len(g.productions)))
	g.productions = append(g.productions, p)
}

// Name gives a symbol's name, without the quotes it may have been written in.
func (g *Grammar) Name(s Symbol) string { return g.names[s] }

// Names gives the name of each symbol, in a new slice that is never nil.
func (g *Grammar) Names(symbols []Symbol) []string {
	names := make([]string, len(symbols))
	for i, s := range symbols {
		names[i] = g.names[s]
	}
	return names
}

// Lookup finds a symbol by name, the end marker "$" and the added start symbol included.
func (g *Grammar) Lookup(name string) (Symbol, bool) {
	s, ok := g.symbols[name]
	return s, ok
}

// NumSymbols gives the number of symbols, with End and the added start symbol.
func (g *Grammar) NumSymbols() int { return len(g.names) }

// IsTerminal reports whether a symbol is a terminal, as End is.
func (g *Grammar) IsTerminal(s Symbol) bool { return int(s) < len(g.terminals) }

// Terminals lists the terminals as a table's columns do, with End last.
func (g *Grammar) Terminals() []Symbol { return g.terminals }

// Nonterminals lists the nonterminals, without the added start symbol.
func (g *Grammar) Nonterminals() []Symbol { return g.nonterminals }

// Start gives the start symbol as written.
func (g *Grammar) Start() Symbol { return g.nonterminals[0] }

// AddedStart gives the head of production 0.
func (g *Grammar) AddedStart() Symbol { return Symbol(len(g.names) - 1) }

// Productions lists S' → S and then the productions in the order written.
func (g *Grammar) Productions() []Production { return slices.Clip(g.productions) }

// ProductionsOf lists the productions with the given head.
func (g *Grammar) ProductionsOf(head Symbol) []ProdID { return slices.Clip(g.byHead[head]) }

// Spell gives the symbols' names with spaces between them, or "ε" for none.
func (g *Grammar) Spell(symbols []Symbol) string {
	if len(symbols) == 0 {
		return "ε"
	}
	var out strings.Builder
	g.writeSpaced(&out, symbols)
	return out.String()[1:]
}

// ProductionString spells a production as "A → b c" or "A → ε".
func (g *Grammar) ProductionString(id ProdID) string {
	p := g.productions[id]
	return g.names[p.Head] + " → " + g.Spell(p.Body)
}

func (g *Grammar) writeSpaced(out *strings.Builder, symbols []Symbol) {
	for _, s := range symbols {
		out.WriteByte(' ')
		out.WriteString(g.names[s])
	}
}
