package convention

import (
	"iter"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// Every collection has the item S' → • S, with the lookahead $. The line that holds it shows how its author writes
// an item: where the parts stand, and what stands between them. The other lines tell which reading of it is right.

// Bounds on the search for a pattern.
const (
	mostAnchors   = 4
	mostSamples   = 200 // lines
	longestSample = 60  // tokens
	longestDot    = 8   // tokens
)

// inferItems finds a way to write items that is more than another arrow or dot, such as "(A → a B, 1)" or "Item(A, [a], [B])".
func (s *Script) inferItems() {
	if !slices.ContainsFunc(s.questions, asksItems) || s.hasUsualItems() {
		return
	}
	var samples [][]token
	for _, text := range s.texts() {
		if tokens := tokensOf(s.Lexicon, text); len(tokens) <= longestSample && slices.ContainsFunc(tokens, s.isNonterminal) {
			if samples = append(samples, tokens); len(samples) == mostSamples {
				break
			}
		}
	}
	if best, ok := s.bestPattern(samples); ok {
		s.adoptItems(&best)
	}
}

func asksItems(q *rubric.Question) bool { return ledger.ShapeOf(q).Has(ledger.Items) }

func asksLookaheads(q *rubric.Question) bool {
	return q.Kind == rubric.Collection && (q.Method == lr.LR1 || q.Method == lr.LALR)
}

func (s *Script) isNonterminal(t token) bool { return t.isSymbol && s.Lexicon.IsNonterminal(t.symbol) }

// hasUsualItems reports whether several items with a moved dot can be read as they are, with lookaheads if any are due.
func (s *Script) hasUsualItems() bool {
	due, found := slices.ContainsFunc(s.questions, asksLookaheads), 0
	for _, text := range s.texts() {
		if !strings.Contains(text, "→") && !strings.ContainsAny(text, ">:") && !strings.Contains(text, " .") {
			continue
		}
		for c := s.Lexicon.Read(text); !c.Done(); {
			w, ok := c.Rule()
			if !ok {
				c.Skip()
				continue
			}
			if hasMoved := w.Prod > 0 && w.Dot > 0; hasMoved && (w.HasLookaheads || !due) {
				found++
			}
			if found == enoughRules {
				return true
			}
		}
	}
	return false
}

// A trial is a pattern with the number of items that it finds.
type trial struct {
	pattern
	score int
}

func (s *Script) bestPattern(samples [][]token) (pattern, bool) {
	var best trial
	anchors := 0
	for _, tokens := range samples {
		for a := range s.anchors(tokens) {
			if anchors++; anchors > mostAnchors {
				return best.pattern, best.score > 0
			}
			for d := range a.drafts() {
				if t := s.widest(d, samples); t.score > best.score {
					best = t
				}
			}
		}
	}
	return best.pattern, best.score > 0
}

// An anchor is a line that may hold the start item, with the places of its symbols.
type anchor struct {
	tokens           []token
	head, start, end int // end is -1 without lookaheads
}

// anchors yields each way to see the start item in a line that has no other symbols than its own and signs.
func (s *Script) anchors(tokens []token) iter.Seq[anchor] {
	g := s.Lexicon.Grammar
	return func(yield func(anchor) bool) {
		a := anchor{tokens: tokens, start: -1, end: -1}
		var heads []int
		for i, t := range tokens {
			switch {
			case !t.isSymbol:
				if len(t.text) <= longestMark && unicode.IsUpper(rune(t.text[0])) {
					heads = append(heads, i)
				}
			case t.symbol == g.AddedStart():
				heads = append(heads, i)
			case t.symbol == g.Start() && a.start < 0:
				a.start = i
			case t.symbol == lr.End:
				a.end = i
			case strings.ContainsFunc(t.text, isWordRune):
				return
			}
		}
		if a.start >= 0 && len(heads) > 0 {
			// The name that is nearest before the start symbol, or else the first after it.
			before, _ := slices.BinarySearch(heads, a.start)
			a.head = heads[max(before-1, 0)]
			if own := slices.IndexFunc(heads, func(i int) bool { return tokens[i].isSymbol }); own >= 0 {
				a.head = heads[own]
			}
			yield(a)
		}
	}
}

// A draft gives a part to each token of an anchor. Those from lo up to hi are the pattern so far.
type draft struct {
	parts  [][]part
	lo, hi int
	added  string
	first  int
}

func (d draft) pattern() pattern {
	return pattern{parts: slices.Concat(d.parts[d.lo:d.hi]...), added: d.added, first: d.first}
}

// isSound reports whether a draft is within its anchor, and does not open with a number, which would be a state's.
func (d draft) isSound() bool {
	if d.lo < 0 || d.hi > len(d.parts) {
		return false
	}
	first := d.parts[d.lo][0]
	return first.slot != literal || !unicode.IsDigit(rune(first.text[0]))
}

// drafts yields a draft for each thing that may be the anchor's dot: a few tokens before the start symbol, or a number.
func (a anchor) drafts() iter.Seq[draft] {
	return func(yield func(draft) bool) {
		for at := a.start - 1; at >= max(a.start-longestDot, 0) && at != a.head && at != a.end; at-- {
			d := a.draft(ahead, at)
			if d.parts[at] = append([]part{{slot: passed}}, d.parts[at]...); !yield(d) {
				return
			}
		}
		for at, t := range a.tokens {
			if number, err := strconv.Atoi(t.text); err == nil && number <= 1 {
				d := a.draft(wholeBody, at)
				if d.parts[at], d.first = []part{{slot: position}}, number; !yield(d) {
					return
				}
			}
		}
	}
}

func (a anchor) draft(start slot, dot int) draft {
	d := draft{added: a.tokens[a.head].text, lo: min(a.head, a.start, dot), hi: max(a.head, a.start, dot) + 1}
	for _, t := range a.tokens {
		d.parts = append(d.parts, []part{{literal, t.text}})
	}
	d.parts[a.head][0].slot, d.parts[a.start][0].slot = head, start
	if a.end >= 0 {
		d.parts[a.end][0].slot, d.lo, d.hi = lookaheads, min(d.lo, a.end), max(d.hi, a.end+1)
	}
	return d
}

// widest takes into a draft the text on either side that all its items have too, such as brackets.
func (s *Script) widest(d draft, samples [][]token) trial {
	score := s.score(d.pattern(), samples)
	for _, step := range [...][2]int{{0, 1}, {-1, 0}} {
		for wider := d; score > 0; d = wider {
			wider.lo, wider.hi = d.lo+step[0], d.hi+step[1]
			if !wider.isSound() || s.score(wider.pattern(), samples) < score {
				break
			}
		}
	}
	return trial{d.pattern(), score}
}

// score counts the items that a pattern finds. It is 0 unless the dot moves through the right sides of several productions.
func (s *Script) score(p pattern, samples [][]token) (items int) {
	dots, moving := map[lr.ProdID]int{}, map[lr.ProdID]bool{}
	for _, tokens := range samples {
		for _, m := range p.find(s.Lexicon.Grammar, tokens) {
			if dot, seen := dots[m.item.Prod]; seen && dot != m.item.Dot {
				moving[m.item.Prod] = true
			}
			dots[m.item.Prod], items = m.item.Dot, items+1
		}
	}
	if len(moving) < enoughRules {
		return 0
	}
	return items
}

func (s *Script) adoptItems(p *pattern) {
	g := s.Lexicon.Grammar
	var c Convention
	s.rewriteRows(&c, func(text string) string {
		var out strings.Builder
		at := 0
		for _, m := range p.find(g, tokensOf(s.Lexicon, text)) {
			written, usual := text[m.from:m.to], m.usual(g, text)
			if c.Written == "" {
				c.Written, c.Meant = strings.ReplaceAll(written, "\t", " "), usual
			}
			out.WriteString(text[at:m.from] + " " + usual + " " + strings.Repeat("\t", strings.Count(written, "\t")))
			at = m.to
		}
		return out.String() + text[at:]
	})
	s.Conventions = append(s.Conventions, c)
}
