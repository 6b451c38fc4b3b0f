package convention

import (
	"iter"
	"slices"
	"strings"
	"unicode"

	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

const (
	longestMark = 10 // in bytes, of an arrow or a dot
	enoughRules = 3  // that show one regularity
)

func isWordRune(r rune) bool { return r != 'ε' && (unicode.IsLetter(r) || unicode.IsDigit(r)) }

// heads yields each nonterminal that could be a left side, with a cursor just after it.
func (s *Script) heads(text string) iter.Seq2[lr.Symbol, lex.Cursor] {
	return func(yield func(lr.Symbol, lex.Cursor) bool) {
		for c := s.Lexicon.Read(text); !c.Done(); {
			symbol, ok := c.WholeSymbol()
			if !ok {
				c.Skip()
			} else if s.Lexicon.IsNonterminal(symbol) && !yield(symbol, c) {
				return
			}
		}
	}
}

// spell moves past some symbols, if they come next. They may be run together with what follows.
func (s *Script) spell(c lex.Cursor, symbols []lr.Symbol) (lex.Cursor, bool) {
	for _, want := range symbols {
		ahead := c
		if got, ok := ahead.Symbol(); ok && got == want {
			c = ahead
		} else if !c.Eat(c.Grammar.Name(want)) {
			return c, false
		}
	}
	return c, true
}

func endsBody(c lex.Cursor) bool {
	return c.Done() || c.Sees(",;|)]}>⟩") || c.Space() > 1
}

// marks yields the ends of the short tokens that may begin at a cursor: signs, or one word that is no symbol.
func (s *Script) marks(c lex.Cursor) iter.Seq[lex.Cursor] {
	return func(yield func(lex.Cursor) bool) {
		c.Space()
		start := c.At
		if _, isSymbol := s.Lexicon.Spelled(lex.FirstRune(c.Rest())); isSymbol && isWordRune(rune(c.Rest()[0])) {
			return
		}
		for !c.Done() && c.At-start < longestMark && !unicode.IsSpace(rune(c.Text[c.At])) {
			if c.Rune(); !yield(c) {
				return
			}
		}
	}
}

// phraseEnds gives the ends of the phrases of two or three words that begin at a cursor, such as "rewrites as".
func (s *Script) phraseEnds(c lex.Cursor) (ends []lex.Cursor) {
	const longestPhrase = 3
	for n := range longestPhrase {
		if word := c.Letters(); len(word) < 2 || s.Lexicon.Splits(word) {
			break
		}
		if n > 0 {
			ends = append(ends, c)
		}
	}
	return ends
}

// gaps yields the marks that stand between two parts of one of a nonterminal's right sides, with how many symbols come before.
func (s *Script) gaps(head lr.Symbol, c lex.Cursor) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		for _, prod := range c.Grammar.ProductionsOf(head) {
			body := c.Grammar.Productions()[prod].Body
			for dot := range body {
				before, ok := s.spell(c, body[:dot])
				if !ok {
					break
				}
				for mark := range s.marks(before) {
					if after, ok := s.spell(mark, body[dot:]); ok && endsBody(after) && !yield(strings.TrimSpace(c.Text[before.At:mark.At]), dot) {
						return
					}
				}
			}
		}
	}
}

// isBody reports whether one of a nonterminal's right sides comes next, with or without a dot.
func (s *Script) isBody(head lr.Symbol, c lex.Cursor) bool {
	for mark := range s.gaps(head, c) {
		if c.Space() > 0 || lex.OneOf(mark, ".•") { // otherwise the mark may be the rest of the arrow
			return true
		}
	}
	return slices.ContainsFunc(c.Grammar.ProductionsOf(head), func(prod lr.ProdID) bool {
		body := c.Grammar.Productions()[prod].Body
		after, ok := s.spell(c, body)
		after.EatOne(".•")
		return ok && len(body) > 0 && endsBody(after)
	})
}

// inferArrow finds the token that stands between left sides and their right sides.
func (s *Script) inferArrow() {
	usual := s.count(len(s.Lines)/8+1, "->", "→", "::=")
	if usual > len(s.Lines)/8 {
		return
	}
	seen := votes{}
	for _, text := range s.texts() {
		for head, c := range s.heads(text) {
			if mark := s.arrowAfter(head, c); mark != "" {
				seen[mark]++
			}
		}
	}
	arrow, ok := seen.winner(max(enoughRules, usual/2))
	if !ok {
		return
	}
	s.adopt(arrow, "→", func(text string) (spans []span) {
		for _, found := range s.wholeTokens(arrow)(text) {
			if left := strings.TrimRight(text[:found.from], " '>⟩"); strings.TrimRightFunc(left, isWordRune) != left {
				spans = append(spans, found)
			}
		}
		return spans
	})
}

// arrowAfter gives the shortest unknown mark after which a right side follows.
func (s *Script) arrowAfter(head lr.Symbol, c lex.Cursor) string {
	if known := c; known.AnyArrow() || known.Sees(",;(){}[]|.•") {
		return ""
	}
	for _, end := range slices.AppendSeq(s.phraseEnds(c), s.marks(c)) {
		mark := strings.TrimSpace(c.Text[c.At:end.At])
		_, hasMeaning := s.Lexicon.Split(mark)
		cutsWord := !end.AtBoundary() && strings.ContainsFunc(mark, isWordRune)
		if hasMeaning || cutsWord || !s.isBody(head, end) {
			continue
		}
		if lex.OneOf(mark, "=:>") {
			return "" // these are read as they are, and may also give a set
		}
		return mark
	}
	return ""
}

// inferDot finds the one foreign token that moves through the right sides.
func (s *Script) inferDot() {
	if s.count(enoughRules, "•", "→ .", "→.", "-> .", "->.", "::= .") >= enoughRules && !s.Lexicon.Names(".") {
		return
	}
	seen, moved := votes{}, map[string]bool{}
	for _, text := range s.texts() {
		for head, c := range s.heads(text) {
			if !c.Arrow() {
				continue
			}
			for mark, dot := range s.gaps(head, c) {
				if strings.ContainsFunc(mark, isWordRune) && s.Lexicon.Splits(mark) {
					continue // a symbol keeps its meaning
				}
				seen[mark]++
				moved[mark] = moved[mark] || dot > 0
			}
		}
	}
	dot, ok := seen.winner(enoughRules - 1)
	// Only in a closure may all the dots stand at the beginning.
	mustMove := seen[dot] < enoughRules || slices.ContainsFunc(s.questions, func(q *rubric.Question) bool { return q.Kind == rubric.Collection })
	if isForeign := ok && !lex.OneOf(dot, `.•)]<⟨"'`); isForeign && (moved[dot] || !mustMove) {
		s.adopt(dot, "•", func(text string) []span { return s.dotsIn(text, dot) })
	}
}

// dotsIn finds a dot once after each arrow. Where it could also be a terminal or a bar, the rest must be a production.
func (s *Script) dotsIn(text, dot string) (spans []span) {
	for c := s.Lexicon.Read(text); !c.Done(); {
		start := c
		if !c.Arrow() {
			c.Skip()
			continue
		}
		body, _, _ := strings.Cut(c.Text[c.At:], "\t")
		for at := 0; strings.Contains(body[at:], dot); at += len(dot) {
			at += strings.Index(body[at:], dot)
			found := span{c.At + at, c.At + at + len(dot)}
			if s.isDotAt(start, body[:at], found) {
				spans, c.At = append(spans, found), found.to
				break
			}
		}
	}
	return spans
}

func (s *Script) isDotAt(arrow lex.Cursor, before string, dot span) bool {
	text := arrow.Text
	if _, onlySymbols := s.Lexicon.Split(before); !onlySymbols {
		return false
	}
	if mark := text[dot.from:dot.to]; !s.Lexicon.Names(mark) && mark != "|" && !strings.ContainsFunc(mark, isWordRune) {
		return true
	}
	if after := s.Lexicon.Read(text[dot.to:]); !after.SeesSymbol() && after.Epsilon() && strings.TrimSpace(before) != "" {
		return false
	}
	left := strings.TrimRight(text[:arrow.At], " ")
	head := strings.TrimRightFunc(left, func(r rune) bool { return isWordRune(r) || r == '\'' || r == '_' })
	c := s.Lexicon.Read(text[len(head):dot.from] + "•" + text[dot.to:min(len(text), dot.to+80)])
	item, ok := c.Rule()
	return ok && item.Prod >= 0
}
