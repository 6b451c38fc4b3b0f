package sets

import (
	"strings"
	"sync"

	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// toldSets reads a short sentence in which each clause names one nonterminal and ends with a set, such as "For A we get {a, b}"
// or "A ends in: a, b". It need name none below a line that announces a set. The words are not understood, so each is a guess.
func (r *reader) toldSets(i int, function vocab.Sense) bool {
	text := r.Lines[i].Text
	var found []*Set
	for c := r.Read(text); !c.Done(); c.Eat(".") {
		if remark := c; found != nil && isAnswerMark(&remark) {
			break
		}
		named, members, ok := r.toldClause(&c, function != 0)
		name := Reference{Function: function}
		switch {
		case !ok || function == functions:
			return false
		case len(named) == 1:
			name.Of = named[0]
		case named == nil && found == nil && r.announced != nil:
			name = Reference{Function: r.announced.Function, Of: r.announced.Of}
		default:
			return false
		}
		members.Unsure = true
		set := (&value{Members: members}).set(r.PieceAt(i), name, InPassing, text)
		r.ClaimLine(&set.Piece, i)
		found = append(found, set)
	}
	r.sets = append(r.sets, found...)
	return true
}

// withholds reports whether a word denies or doubts what follows it.
func withholds(word string) bool {
	return len(word) > 2 && (vocab.Of(word).Has(vocab.Not|vocab.Except) || lex.Hedges(word))
}

// isAnswerMark reads the "(Ans.)" with which a line may end.
func isAnswerMark(c *lex.Cursor) bool {
	return strings.HasPrefix(strings.ToLower(c.Rest()), "(ans") && c.Aside() && c.Done()
}

// toldClause reads some words and the set after them, and gives the nonterminals among the words.
func (r *reader) toldClause(c *lex.Cursor, mayLackBraces bool) (named []lr.Symbol, members lex.Members, ok bool) {
	const longest = 100
	rest := c.Text[c.At:]
	at := strings.Index(rest, "{")
	if at < 0 && mayLackBraces {
		at = strings.Index(rest, ": ") + 1
	}
	words := rest[:max(at, 0)]
	if words == "" || len(words) > longest || strings.ContainsAny(words, "→>=(") {
		return nil, members, false
	}
	for ahead := r.Read(plainWords().Replace(words)); !ahead.Done(); {
		if of, ok := r.nonterminal(&ahead); ok {
			named = append(named, of)
		} else if word := ahead; !ahead.Eat(",") && (ahead.Skip() == "" && !ahead.Done() || withholds(word.Skip())) {
			return nil, members, false
		}
	}
	c.At += at
	if members, ok = c.Bracketed(); !ok {
		members, ok = r.unbracketed(c)
		ok = ok && !r.holdsNonterminal(members.Symbols)
	}
	return named, members, ok && len(members.Foreign) == 0
}

// plainWords takes out what would pass for a prime or a denial.
var plainWords = sync.OnceValue(func() *strings.Replacer { return strings.NewReplacer("'s ", " ", "non termin", "", "non-termin", "") })
