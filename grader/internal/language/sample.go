package language

import (
	"iter"
	"maps"
	"slices"
	"strings"

	"lrgrade/lr"
)

// maxSteps bounds the listing of one language.
const maxSteps = 500_000

// A stringSet holds strings of one length. Each symbol is its name and a space.
type stringSet map[string]struct{}

// A Sample is all the sentences of a language up to some length.
type Sample struct {
	byLength []stringSet
}

// List gives the sentences of up to bound symbols or, if those are too many, up
// to the greatest length that the step limit allows.
func List(g *lr.Grammar, bound int) Sample {
	return Sample{slices.Collect(byLength(g, bound))}
}

func byLength(g *lr.Grammar, bound int) iter.Seq[stringSet] {
	return func(yield func(stringSet) bool) {
		l := lister{grammar: g, derived: make([][]stringSet, g.NumSymbols())}
		for length := 0; length <= bound && l.extend(length); length++ {
			if !yield(l.derived[g.Start()][length]) {
				return
			}
		}
	}
}

// Sentences yields what List gives, the shortest first, and works out no length before it is needed.
func Sentences(g *lr.Grammar, bound int) iter.Seq[[]lr.Symbol] {
	return func(yield func([]lr.Symbol) bool) {
		for set := range byLength(g, bound) {
			for _, text := range slices.Sorted(maps.Keys(set)) {
				var sentence []lr.Symbol
				for name := range strings.FieldsSeq(text) {
					x, _ := g.Lookup(name)
					sentence = append(sentence, x)
				}
				if !yield(sentence) {
					return
				}
			}
		}
	}
}

// WithEpsilonAs gives the sample with the empty string in it if, and only if, it is in another.
func (s Sample) WithEpsilonAs(other Sample) Sample {
	return Sample{slices.Concat(other.byLength[:1], s.byLength[1:])}
}

// HasEpsilon reports whether the empty string is a sentence.
func (s Sample) HasEpsilon() bool { return len(s.byLength[0]) > 0 }

// Bound gives the length up to which the sample is complete.
func (s Sample) Bound() int { return len(s.byLength) - 1 }

type lister struct {
	grammar *lr.Grammar
	derived [][]stringSet // by symbol and length
	steps   int
}

// extend finds the strings of the next length, and reports whether the steps lasted.
func (l *lister) extend(length int) bool {
	g := l.grammar
	for i := range l.derived {
		x, set := lr.Symbol(i), stringSet{}
		switch {
		case g.IsTerminal(x) && length == 1:
			set[g.Name(x)+" "] = struct{}{}
		case !g.IsTerminal(x) && length == 0 && g.Nullable(x):
			set[""] = struct{}{}
		}
		l.derived[x] = append(l.derived[x], set)
	}
	if length == 0 {
		return true
	}
	for _, p := range g.Productions()[1:] {
		l.share(p, length, length, nil)
	}
	for grew := true; grew && l.steps <= maxSteps; {
		grew = l.inherit(length)
	}
	return l.steps <= maxSteps
}

// share deals what is left of a length among the rest of a right side. No
// nonterminal gets all of it: that is for inherit.
func (l *lister) share(p lr.Production, length, left int, parts []stringSet) {
	if l.steps++; len(parts) == len(p.Body) {
		if left == 0 {
			l.join(l.derived[p.Head][length], "", parts)
		}
		return
	}
	x := p.Body[len(parts)]
	for n := 0; n <= left && l.steps <= maxSteps; n++ {
		if len(l.derived[x][n]) > 0 && (n < length || l.grammar.IsTerminal(x)) {
			l.share(p, length, left-n, append(parts, l.derived[x][n]))
		}
	}
}

func (l *lister) join(into stringSet, prefix string, parts []stringSet) {
	if len(parts) == 0 {
		l.steps++
		into[prefix] = struct{}{}
		return
	}
	for part := range parts[0] {
		if l.steps <= maxSteps {
			l.join(into, prefix+part, parts[1:])
		}
	}
}

// inherit passes a nonterminal's strings to each left side that can derive it alone.
func (l *lister) inherit(length int) (grew bool) {
	g := l.grammar
	for _, p := range g.Productions()[1:] {
		into := l.derived[p.Head][length]
		before := len(into)
		for i, x := range p.Body {
			_, emptyBefore := g.FirstOf(p.Body[:i])
			_, emptyAfter := g.FirstOf(p.Body[i+1:])
			if emptyBefore && emptyAfter && x != p.Head {
				l.steps += len(l.derived[x][length])
				maps.Copy(into, l.derived[x][length])
			}
		}
		grew = grew || len(into) > before
	}
	return grew
}

// A Comparison says how a language differs from the one wanted, on the strings of up to Bound symbols.
type Comparison struct {
	Bound          int
	Wanted         int // the number of strings in the wanted language
	Missing, Extra Surplus
	// Likeness is the share of strings that the two have in common, averaged
	// over the lengths so that the many long ones do not outweigh the rest.
	Likeness float64
}

// Agrees reports whether no difference was found.
func (c Comparison) Agrees() bool { return c.Missing.Count+c.Extra.Count == 0 }

// A Surplus is the strings that one language has and the other lacks.
type Surplus struct {
	Count    int
	Shortest string // with spaces between its symbols
}

// Compare compares two samples as far as both are complete. Terminals are matched by name.
func Compare(got, want Sample) Comparison {
	c := Comparison{Bound: min(got.Bound(), want.Bound())}
	lengths := 0
	for n := range c.Bound + 1 {
		has, should := got.byLength[n], want.byLength[n]
		c.Wanted += len(should)
		missing, extra := c.Missing.add(should, has), c.Extra.add(has, should)
		if all := len(should) + extra; all > 0 {
			c.Likeness += float64(len(should)-missing) / float64(all)
			lengths++
		}
	}
	c.Likeness /= float64(max(lengths, 1))
	return c
}

func (s *Surplus) add(of, over stringSet) int {
	var only []string
	for text := range of {
		if _, ok := over[text]; !ok {
			only = append(only, text)
		}
	}
	if s.Count == 0 && len(only) > 0 {
		s.Shortest = strings.TrimSuffix(slices.Min(only), " ")
	}
	s.Count += len(only)
	return len(only)
}
