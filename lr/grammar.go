package lr

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// A Symbol is an index into a grammar's symbols: End, the other terminals in
// order of first use, the nonterminals in order of definition, and last the added start symbol.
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

	nullable      []bool
	first, follow []Set
	suffixes      [][]suffix // by production and position

	automata [LR1 + 1]lazy[*Automaton] // nil past the state limit
	tables   [LR1 + 1]lazy[*Table]
	predict  lazy[*PredictTable]
}

// NewGrammar builds a grammar of at most 5,000 rules. The heads are its nonterminals,
// and the first is the start symbol. A repeated rule is dropped with a warning.
func NewGrammar(rules []Rule) (*Grammar, error) {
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
	g := &Grammar{symbols: map[string]Symbol{}}
	g.internSymbols(rules)
	g.addProductions(rules)
	g.nullable = g.deriving(func(Symbol) bool { return false })
	g.computeFirst()
	g.computeFollow()
	return g, nil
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

func (g *Grammar) internSymbols(rules []Rule) {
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
	for _, rule := range rules {
		g.intern(rule.Head, &g.nonterminals)
	}
	g.nonterminals = slices.Clip(g.nonterminals)
	// The first primed name that is free becomes the added start symbol.
	name := rules[0].Head + "'"
	for !g.intern(name, nil) {
		name += "'"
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
