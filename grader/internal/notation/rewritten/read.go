// Package rewritten reads a grammar that the student has transformed. It may come after the
// given grammar and the steps on the way, and may leave out the rules that did not change.
package rewritten

import (
	"strings"

	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/lr"
)

// mostRules bounds a grammar of the student's own.
const mostRules = 400

// A Found is the last version of a grammar.
type Found struct {
	ink.Piece
	Grammar *lr.Grammar // nil if the rules make none
	IsCopy  bool        // every rule is one of the given grammar's
}

// A definition is the alternatives of a nonterminal, as far as they were written together.
type definition struct {
	head      string
	bodies    [][]string
	block     int // counts the words and arrows between rules
	paragraph int // counts the blank lines too
	line      int
	goesOn    bool // it begins with a bar
}

type reader struct {
	*lex.Lexicon     // knows every left side of the lines, and the given symbols
	page             *ink.Page
	found            *Found
	definitions      []*definition
	block, paragraph int
	rules            int
}

// Read gives nil if no line has a rule. With inherits, a nonterminal that is used and not written keeps its given rules.
func Read(page *ink.Page, lines []int, inherits bool) *Found {
	r := reader{Lexicon: lexiconOf(page, lines), page: page}
	for n, i := range lines {
		if n > 0 && page.Lines[i].Pos.Line > page.Lines[lines[n-1]].Pos.Line+1 {
			r.paragraph++
		}
		r.readLine(i)
	}
	if r.found != nil {
		r.assemble(inherits)
	}
	return r.found
}

// lexiconOf has a start symbol that nobody writes, so that no rule passes for the added production.
func lexiconOf(page *ink.Page, lines []int) *lex.Lexicon {
	g := page.Grammar
	rules := []lr.Rule{{Head: "\x00"}}
	known := map[string]bool{}
	for x := lr.End + 1; x < g.AddedStart(); x++ {
		if known[g.Name(x)] = true; g.IsTerminal(x) {
			rules[0].Body = append(rules[0].Body, g.Name(x))
		} else {
			rules = append(rules, lr.Rule{Head: g.Name(x)})
		}
	}
	for _, i := range lines {
		for c := lex.Plain(page.Lines[i].Text); !c.Done() && len(known) < mostRules; {
			name := c.Skip()
			arrow := c
			arrow.EatOne(">⟩")
			isNewHead := name != "" && !known[name] && arrow.Arrow()
			if isNewHead && (opensLine(c, name) || !isForm(page, name)) {
				known[name], rules = true, append(rules, lr.Rule{Head: name})
			}
		}
	}
	own, err := lr.NewGrammar(rules)
	if err != nil {
		return page.Lexicon
	}
	return lex.New(own)
}

func opensLine(c lex.Cursor, name string) bool { return strings.TrimSpace(c.Text[:c.At]) == name }

// isForm reports whether a word before an arrow is several symbols, as in a derivation.
func isForm(page *ink.Page, word string) bool {
	symbols, ok := page.Split(strings.TrimRight(word, "'"))
	return ok && len(symbols) > 1
}
