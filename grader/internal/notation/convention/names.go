package convention

import (
	"maps"
	"math"
	"slices"
	"strings"
	"unicode"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/lr"
)

// inferNames finds the student's own names for symbols: those that a restated grammar gives, or else abbreviations.
func (s *Script) inferNames() {
	unused := s.unusedSymbols()
	if len(unused) == 0 {
		return
	}
	names := s.restatedNames()
	if names == nil {
		names = s.abbreviations(unused)
	}
	if len(names) == 0 {
		return
	}
	for _, name := range slices.Sorted(maps.Keys(names)) {
		c := Convention{Habit: answer.Habit{Written: name, Meant: s.Lexicon.Grammar.Name(names[name])}}
		for line, text := range s.texts() {
			if strings.Contains(text, name) {
				c.Places = append(c.Places, line.Pos)
			}
		}
		s.Conventions = append(s.Conventions, c)
	}
	s.Lexicon = s.Lexicon.With(names)
}

// unusedSymbols gives the symbols that are written seldom enough to go by another name.
func (s *Script) unusedSymbols() (unused []lr.Symbol) {
	g := s.Lexicon.Grammar
	for symbol := lr.End + 1; int(symbol) < g.NumSymbols(); symbol++ {
		if name := g.Name(symbol); symbol != g.AddedStart() && strings.ContainsFunc(name, unicode.IsLetter) {
			seldom := 0
			if len(name) > 1 {
				seldom = len(g.Productions()) + 1
			}
			if s.count(seldom+1, name) <= seldom {
				unused = append(unused, symbol)
			}
		}
	}
	return unused
}

// A rule is a production as words, of which some may be no symbols.
type rule struct {
	head string
	body []string
}

// restatedNames reads the first productions of the script as the grammar, rule for rule, under other names.
func (s *Script) restatedNames() map[string]lr.Symbol {
	productions := s.Lexicon.Grammar.Productions()[1:]
	rules := s.writtenRules(2*len(productions) + 2)
	for start := 0; start+len(productions) <= len(rules); start++ {
		names := map[string]lr.Symbol{}
		fits := slices.EqualFunc(rules[start:start+len(productions)], productions, func(r rule, p lr.Production) bool {
			if len(r.body) == 1 && len(p.Body) > 1 && !s.Lexicon.Names(r.body[0]) { // a symbol is no run of one-letter names
				r.body = strings.Split(r.body[0], "")
			}
			return slices.EqualFunc(append([]string{r.head}, r.body...), append([]lr.Symbol{p.Head}, p.Body...), func(name string, symbol lr.Symbol) bool {
				return s.bind(names, name, symbol)
			})
		})
		if fits && len(names) > 0 {
			return names
		}
	}
	return nil
}

// bind gives a name to a symbol, unless either of them has another meaning or name.
func (s *Script) bind(names map[string]lr.Symbol, name string, symbol lr.Symbol) bool {
	if known, ok := s.Lexicon.Lone(name); ok {
		return known == symbol
	}
	if earlier, ok := names[name]; ok {
		return earlier == symbol
	}
	taken := slices.Contains(slices.Collect(maps.Values(names)), symbol)
	names[name] = symbol
	return !taken && strings.ContainsFunc(name, unicode.IsLetter)
}

func (s *Script) writtenRules(most int) (rules []rule) {
	for _, text := range s.texts() {
		left, right, ok := strings.Cut(strings.ReplaceAll(strings.ReplaceAll(text, "->", "→"), "::=", "→"), "→")
		words := strings.Fields(left)
		if !ok || len(words) == 0 || strings.ContainsAny(right, "•→") {
			continue
		}
		for side := range strings.SplitSeq(right, "|") {
			body := slices.DeleteFunc(strings.Fields(side), func(word string) bool { return word == "ε" || word == "λ" || word == "eps" })
			rules = append(rules, rule{words[len(words)-1], body})
		}
		if len(rules) >= most {
			break
		}
	}
	return rules
}

// abbreviations finds the words of formulas that are short for just one symbol, and stand in for it.
func (s *Script) abbreviations(unused []lr.Symbol) map[string]lr.Symbol {
	g := s.Lexicon.Grammar
	uses := votes{}
	var tokens []ink.Token
	onlyTerminals := !slices.ContainsFunc(unused, s.Lexicon.IsNonterminal)
	for line, text := range s.texts() {
		if line.OnlyItems && onlyTerminals {
			continue // only its left sides may be unknown
		}
		tokens = ink.Tokens(tokens[:0], s.Lexicon, text)
		if look := ink.Glance(tokens); !look.Has(ink.Arrow, ink.Brace, ink.End) || look.Prose > 3 {
			continue
		}
		for i, t := range tokens {
			isAction := i+1 < len(tokens) && tokens[i+1].Kind == ink.Number
			if !isAction && (t.Kind == ink.Stranger || t.Kind == ink.Word) {
				uses[strings.TrimRight(t.Text, "'")]++
			}
		}
	}
	names := map[string]lr.Symbol{}
	for word, count := range uses {
		meant := slices.DeleteFunc(slices.Clone(unused), func(symbol lr.Symbol) bool {
			capitalForTerminal := g.IsTerminal(symbol) && unicode.IsUpper(rune(word[0])) && word[0] != g.Name(symbol)[0]
			return capitalForTerminal || !isShortFor(word, g.Name(symbol))
		})
		if len(meant) > 1 {
			// E and e may be short for Expr and else, or S and SL for stmt and stmtList.
			meant = slices.DeleteFunc(meant, func(symbol lr.Symbol) bool {
				return g.IsTerminal(symbol) == unicode.IsUpper(rune(word[0])) || !strings.EqualFold(word, initials(g.Name(symbol)))
			})
		}
		if len(meant) == 1 && count > 1 && count >= s.count(math.MaxInt, g.Name(meant[0]))/2 {
			names[word] = meant[0]
		}
	}
	return names
}

func isShortFor(word, name string) bool {
	name = strings.Trim(name, "<>")
	if len(word) >= len(name) {
		return false
	}
	return strings.EqualFold(word, name[:len(word)]) || strings.EqualFold(word, initials(name))
}

// initials gives the first letter of each part of a name such as stmtList or arg_list.
func initials(name string) (letters string) {
	last := '_'
	for _, r := range name {
		isHump := unicode.IsUpper(r) && unicode.IsLower(last)
		if isHump || unicode.IsLetter(r) && !unicode.IsLetter(last) {
			letters += string(r)
		}
		last = r
	}
	return letters
}
