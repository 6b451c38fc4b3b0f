package lr

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// A SyntaxError is a fault in the text of a grammar.
type SyntaxError struct {
	Line    int // within the text, from 1
	Message string
}

func (e *SyntaxError) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Message) }

// ParseGrammar reads rules such as "A -> a B | ε", one head a line.
//
// The arrows are ->, → and ::=. A line that starts with | goes on with the rule
// above, and one that starts with # or // is a comment. The empty string is ε, λ,
// eps, epsilon or %empty. A quoted symbol, such as '|', is a terminal.
//
// If any alternative has spaces between its symbols, each word is one symbol.
// A wholly unspaced grammar ("S -> aABe") is split into its heads, the terminals
// given, and single characters; where letters such as "id" could be one terminal
// or several, the terminals must be given.
//
// Rules may be numbered, as in "3. A -> b" or "(3) A -> b": see [Grammar.Number]. The rules
// of the start symbol may end in $. A first rule such as "S -> E $" or "0. S' -> S" is the
// added production. EBNF is not read; what looks like it gets one of the [Grammar.Warnings].
//
// The faults of all lines are reported together, as joined [*SyntaxError] values.
func ParseGrammar(text string, terminals ...string) (*Grammar, error) {
	r := reader{terminals: terminals, heads: map[string]bool{}}
	r.readLines(text)
	r.warnOfForeignWords()
	if r.spaced() {
		r.warnOfJoinedWords()
	} else {
		r.splitWords()
	}
	added := r.takeAdded()
	r.number(&added)
	rules := r.rules()
	if len(r.errors) > 0 {
		return nil, r.faults()
	}
	g, err := newGrammar(rules, added.Rule)
	if err != nil {
		return nil, err
	}
	r.keepNumbers(g, rules, added)
	r.warnOfDoubtfulSymbols(g)
	r.warnOfEBNF(g)
	g.warnings = append(r.warnings, g.warnings...)
	return g, nil
}

// faults joins the errors in the order of their lines.
func (r *reader) faults() error {
	slices.SortStableFunc(r.errors, func(a, b *SyntaxError) int { return a.Line - b.Line })
	all := make([]error, len(r.errors))
	for i, err := range r.errors {
		all[i] = err
	}
	return errors.Join(all...)
}

// A reader holds a grammar's text on its way to rules.
type reader struct {
	terminals    []string
	heads        map[string]bool
	alternatives []alternative
	errors       []*SyntaxError
	warnings     []string
}

// An alternative is one body as written.
type alternative struct {
	line   int
	head   string
	words  []word
	spaced bool
	number int  // as written before it, or unnumbered
	opens  bool // it is the first after its arrow
}

type word struct {
	text   string
	quoted bool
}

func (r *reader) fail(line int, format string, args ...any) {
	err := SyntaxError{line, fmt.Sprintf(format, args...)}
	if n := len(r.errors); n == 0 || *r.errors[n-1] != err {
		r.errors = append(r.errors, &err)
	}
}

func (r *reader) warn(format string, args ...any) {
	if warning := fmt.Sprintf(format, args...); !slices.Contains(r.warnings, warning) {
		r.warnings = append(r.warnings, warning)
	}
}

// readLines finds every head before it scans a body, as the heads tell primes from quotes.
func (r *reader) readLines(text string) {
	type rightSide struct {
		line       int
		head, text string
		number     int
		opens      bool
	}
	var sides []rightSide
	for i, line := range strings.Split(plainLines(text), "\n") {
		number, line := cutNumber(strings.TrimSpace(line), len(sides) > 0)
		head, body, hasArrow := cutArrow(line)
		var above *rightSide
		if len(sides) > 0 {
			above = &sides[len(sides)-1]
		}
		endsOpen := above != nil && !hasArrow && strings.HasSuffix(above.text, "|")
		switch {
		case line == "" || line[0] == '#' || strings.HasPrefix(line, "//"):
		case above != nil && line[0] == '|', endsOpen:
			above.text = strings.TrimSuffix(above.text, "|")
			sides = append(sides, rightSide{i + 1, above.head, strings.TrimPrefix(line, "|"), number, false})
		case !hasArrow:
			r.fail(i+1, "%q has no arrow: write a rule as A -> a B | b, or start the line with | to go on with the rule above", line)
		case head == "" || strings.ContainsFunc(head, unicode.IsSpace) || strings.ContainsAny(head[:1], `'"|`):
			r.fail(i+1, "the left side %q is not one nonterminal: put a single unquoted name before the arrow", head)
		default:
			r.heads[head] = true
			sides = append(sides, rightSide{i + 1, head, body, number, true})
		}
	}
	for _, side := range sides {
		first := len(r.alternatives)
		r.scanAlternatives(side.line, side.head, side.text)
		r.alternatives[first].number, r.alternatives[first].opens = side.number, side.opens
	}
}

// plainLines drops a byte order mark, and makes every line end a line feed.
func plainLines(text string) string {
	return strings.NewReplacer("\r\n", "\n", "\r", "\n", "\uFEFF", "").Replace(text)
}

// cutArrow splits a line at its first arrow.
func cutArrow(line string) (head, body string, found bool) {
	for i := range line {
		for _, arrow := range [...]string{"->", "→", "::=", "-->", "⟶"} {
			if strings.HasPrefix(line[i:], arrow) {
				return strings.TrimSpace(line[:i]), strings.TrimSpace(line[i+len(arrow):]), true
			}
		}
	}
	return "", "", false
}

func (r *reader) spaced() bool {
	return slices.ContainsFunc(r.alternatives, func(a alternative) bool { return a.spaced })
}

// isEmpty reports whether a word spells the empty string.
func (r *reader) isEmpty(w word) bool {
	switch w.text {
	case "ε", "ϵ", "ɛ", "𝜀", "𝜖", "λ", "Λ", "eps", "epsilon", "Epsilon", "EPSILON", `\epsilon`, `\varepsilon`, `\lambda`, "%empty", "''", `""`:
		return r.isBare(w)
	}
	return false
}

// known reports whether a name is a head or a given terminal.
func (r *reader) known(name string) bool { return r.heads[name] || slices.Contains(r.terminals, name) }

// isBare reports whether neither quotes, a rule nor the given terminals say what a word is.
func (r *reader) isBare(w word) bool { return !w.quoted && !r.known(w.text) }

func (r *reader) rules() []Rule {
	rules := make([]Rule, 0, len(r.alternatives))
	for _, a := range r.alternatives {
		rule := Rule{Head: a.head}
		if len(a.words) == 0 {
			r.warn("%s has an empty alternative, read as ε", a.head)
		}
		for _, w := range a.words {
			if r.heads[w.text] && (w.quoted || slices.Contains(r.terminals, w.text)) {
				r.fail(a.line, "%s is both a terminal and the left side of a rule: rename one of them", w.text)
			}
			if !r.isEmpty(w) {
				rule.Body = append(rule.Body, w.text)
			}
		}
		if err := rule.check(); err != nil {
			r.fail(a.line, "%v", err)
		}
		rules = append(rules, rule)
	}
	return rules
}
