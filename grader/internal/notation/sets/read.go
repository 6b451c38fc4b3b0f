// Package sets recognises FIRST and FOLLOW sets with their working, and statements of which symbols are nullable.
package sets

import (
	"cmp"
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A Set is one statement about a FIRST or FOLLOW set.
type Set struct {
	ink.Piece
	answer.Set
	// Function is vocab.First or vocab.Follow, or zero where nothing says which.
	Function vocab.Sense
	Standing Standing
	// Refers lists the other sets that are part of this one, in place of their members.
	Refers []Reference

	link link
}

// Standing is how firmly a statement gives a set's value.
type Standing int

// The standings, weakest first.
const (
	Unreadable Standing = iota // it speaks of the set, and gives no value that can be read
	Partial                    // it gives a part of the set, as "$ ∈ FOLLOW(S)" does
	Derived                    // the value refers to other sets
	InPassing                  // the value ends a sentence, or a chain about another set
	Stated
)

// A Reference is a set by its name.
type Reference struct {
	Function  vocab.Sense
	Of        lr.Symbol // answer.Foreign, if it is not of one nonterminal
	NoEpsilon bool
}

const functions = vocab.First | vocab.Follow

// A reader goes down a page, and remembers what the lines above were about.
type reader struct {
	*ink.Page
	sets      []*Set
	nullables []*Nullable
	function  vocab.Sense // that a title has named
	announced *Set        // that a line such as "To find FIRST(A):" has named
	subject   *subject    // that heads the lines which name a function alone
}

// A subject is a nonterminal that opens a line, and so stands for the argument in "first = {a}".
type subject struct {
	of    lr.Symbol
	claim ink.Claim
}

// Read gives the statements on a page.
func Read(page *ink.Page) ([]*Set, []*Nullable) {
	r := reader{Page: page}
	for i := 0; i < len(r.Lines); i++ {
		line := &r.Lines[i]
		if line.IsOwned() || i > 0 && line.Section != r.Lines[i-1].Section {
			r.function, r.subject, r.announced = 0, nil, nil
		}
		if line.OnlyItems {
			r.subject = nil
		} else if !line.IsOwned() && !line.Blank() {
			i = r.readLine(i)
		}
	}
	settleLinks(r.Page, r.sets)
	return r.sets, r.nullables
}

// Opens reports whether a text begins with a statement such as "FOLLOW(A): a, b".
func Opens(page *ink.Page, text string) bool {
	c := page.Read(text)
	return (&reader{Page: page}).opensStatement(&c)
}

// readLine gives the last line that the statements of a line run over.
func (r *reader) readLine(i int) (last int) {
	text := r.Lines[i].Text
	if last := r.columnSets(i); last > i {
		return last
	}
	if r.bareSets(i) || r.describedSet(i) {
		return i
	}
	senses := lex.Senses(text)
	r.noteSubject(i, senses)
	saysNullable := r.nullableStatement(i, senses)
	senses &= functions
	byInitial := !saysNullable && (strings.Contains(text, "P(") || strings.Contains(text, "S(") || strings.HasPrefix(text, "1st"))
	if senses == 0 && !byInitial {
		if !saysNullable {
			r.toldSets(i, r.function)
			r.guideSet(i)
		}
		return i
	}
	s := r.scan(i)
	r.announced = s.announces()
	if namesNoSet := s.found == nil && !saysNullable; namesNoSet && strings.Contains(text, "{") && r.toldSets(i, senses) {
		return i
	}
	r.sets = append(r.sets, s.found...)
	givesValue := saysNullable || slices.ContainsFunc(s.found, func(set *Set) bool { return set.Standing > Partial })
	if !givesValue && senses != 0 {
		r.function = titled(text, senses)
	}
	for _, set := range s.found {
		i = max(i, set.To)
	}
	return i
}

// noteSubject takes the nonterminal that opens a line. It holds while the lines below name a function.
func (r *reader) noteSubject(i int, senses vocab.Sense) {
	c := r.Read(r.Lines[i].Text)
	c.EatAll(bullets)
	of, ok := r.nonterminal(&c)
	if arrow := c; ok && arrow.AnyArrow() {
		r.subject = nil
		return
	}
	word := c
	parted := c.EatAll(":.-") || word.Keyword(functions)
	switch heads := c.Done() || parted && senses.Has(functions); {
	case ok && heads:
		r.subject = &subject{of, ink.Claim{Line: i, To: c.At, Role: ledger.Answer}}
	case ok || !c.Keyword(functions|vocab.Nullable):
		r.subject = nil
	}
}

const bullets = "-*•"

// titled tells which function a title is about when it names both: the one outside its brackets, or the one before its colon.
func titled(title string, named vocab.Sense) vocab.Sense {
	if named != functions {
		return named
	}
	outside, _, _ := strings.Cut(title, "(")
	if fields := strings.Fields(title); strings.HasSuffix(title, ":") && len(fields) > 3 && !lex.Senses(title).Has(vocab.And) {
		outside = fields[len(fields)-1]
	}
	return cmp.Or(lex.Senses(outside)&functions, named)
}

func (r *reader) nonterminal(c *lex.Cursor) (lr.Symbol, bool) {
	ahead := *c
	symbol, ok := ahead.WholeSymbol()
	if !ok || !r.IsNonterminal(symbol) {
		return 0, false
	}
	*c = ahead
	return symbol, true
}

// nonterminals reads one or more, parted by commas.
func (r *reader) nonterminals(c *lex.Cursor) (all []lr.Symbol) {
	for ahead := *c; len(all) == 0 || ahead.Eat(","); *c = ahead {
		symbol, ok := r.nonterminal(&ahead)
		if !ok {
			break
		}
		all = append(all, symbol)
	}
	return all
}

func (r *reader) holdsNonterminal(set lr.Set) bool {
	return slices.ContainsFunc(slices.Collect(set.All()), r.IsNonterminal)
}
