package solution

import (
	"fmt"
	"strings"

	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

func productions(g *lr.Grammar) []string {
	lines := make([]string, len(g.Productions()))
	for id := range lines {
		lines[id] = g.ProductionString(lr.ProdID(id))
	}
	return lines
}

func numberedProductions(g *lr.Grammar) []string {
	lines := productions(g)
	for id, line := range lines {
		lines[id] = fmt.Sprintf("(%d) %s", g.Number(lr.ProdID(id)), line)
	}
	return lines
}

// terminalNames lists a set in the order of a table's columns. It is never nil.
func terminalNames(g *lr.Grammar, set lr.Set) []string {
	names := make([]string, 0, set.Len())
	for _, t := range g.Terminals() {
		if set.Has(t) {
			names = append(names, g.Name(t))
		}
	}
	return names
}

func firstNames(g *lr.Grammar, symbol lr.Symbol) []string {
	names := terminalNames(g, g.First(symbol))
	if g.Nullable(symbol) {
		names = append(names, "ε")
	}
	return names
}

// braced quotes the members that would be taken for the set's own punctuation.
func braced(names []string) string {
	if len(names) == 0 {
		return "∅"
	}
	members := make([]string, len(names))
	for i, name := range names {
		if members[i] = name; name == "," || name == "{" || name == "}" {
			members[i] = "'" + name + "'"
		}
	}
	return "{ " + strings.Join(members, ", ") + " }"
}

func firstSets(g *lr.Grammar, symbols []lr.Symbol) []string {
	var lines []string
	for _, symbol := range symbols {
		lines = append(lines, "FIRST("+g.Name(symbol)+") = "+braced(firstNames(g, symbol)))
	}
	return lines
}

func followSets(g *lr.Grammar, symbols []lr.Symbol) []string {
	var lines []string
	for _, symbol := range symbols {
		lines = append(lines, "FOLLOW("+g.Name(symbol)+") = "+braced(terminalNames(g, g.Follow(symbol))))
	}
	return lines
}

func (s *solver) nullable(g *lr.Grammar) {
	var names []string
	for _, symbol := range g.Nonterminals() {
		if g.Nullable(symbol) {
			names = append(names, g.Name(symbol))
		}
	}
	s.add(formulas, s.say(phrase.SolutionNullable, braced(names)))
}
