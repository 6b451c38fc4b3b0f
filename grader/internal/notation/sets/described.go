package sets

import (
	"regexp"
	"strings"
	"sync"

	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// A description is what stands between a nonterminal and the members of a set that is told by its meaning.
var description = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?:(?:can|may|is|be|only|always|può|è|essere|solo|sempre) )*` +
		`(?:(followed|seguit[oa])|starts?|begins?|inizia(?:re)?|comincia(?:re)?) (?:only |solo )?(?:with|by|con|da) `)
})

// emptiness is how such a sentence adds ε.
var emptiness = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?:(?:can|may|is|be|può|è|essere) )+(?:empty|vuot[oa])(?: \(ε\))?`)
})

// describedSet reads "A can start with a or b" and "A is followed by c". It may be meant as only a part of the set.
func (r *reader) describedSet(i int) bool {
	text := r.Lines[i].Text
	if strings.ContainsAny(text, "•→>{") {
		return false
	}
	c := r.Read(strings.TrimRight(text, ". "))
	c.EatAll(bullets)
	of, ok := r.nonterminal(&c)
	if !ok {
		return false
	}
	found := description().FindStringSubmatch(c.Rest())
	if found == nil {
		return false
	}
	c.Eat(found[0])
	members, ok := r.alternatives(&c)
	if !ok {
		return false
	}
	name := Reference{Function: vocab.First, Of: of}
	if found[1] != "" {
		name.Function = vocab.Follow
	}
	members.Unsure = true
	set := (&value{Members: members}).set(r.PieceAt(i), name, InPassing, c.Text)
	r.ClaimLine(&set.Piece, i)
	r.sets = append(r.sets, set)
	return true
}

// alternatives reads "a, b or c" to the end of the line.
func (r *reader) alternatives(c *lex.Cursor) (members lex.Members, ok bool) {
	for {
		if empty := emptiness().FindString(c.Rest()); empty != "" && c.Eat(empty) || c.Eat("ε") {
			members.Epsilon = true
		} else if symbol, isSymbol := c.WholeSymbol(); isSymbol && !r.IsNonterminal(symbol) {
			members.Symbols.Add(symbol)
		} else {
			return members, false
		}
		if comma := c.Eat(","); !c.Keyword(vocab.Or) && !c.Eat("and ") && !comma {
			return members, c.Done()
		}
	}
}
