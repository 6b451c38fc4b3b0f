package sets

import (
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// Nullable is a statement of which symbols derive ε.
type Nullable struct {
	ink.Piece
	answer.Nullable
}

func (n *Nullable) readCell(cell document.Cell, of lr.Symbol) {
	switch c := lex.Plain(cell.Text); {
	case c.Keyword(vocab.No), c.EatOne("✗✘0-"):
	case c.Keyword(vocab.Yes | vocab.Nullable), c.EatOne("✓✔1TtxXε"):
		n.Symbols.Add(of)
	default:
		n.Doubt(answer.Unread, cell.Pos, cell.Text)
	}
}

// nullableStatement reads a line that speaks of nullable symbols.
func (r *reader) nullableStatement(i int, senses vocab.Sense) bool {
	if senses&(vocab.Nullable|vocab.Suppose) != vocab.Nullable || strings.HasSuffix(r.Lines[i].Text, "?") {
		return false
	}
	n, ok := NullableOn(r.Page, i)
	if ok {
		r.nullables = append(r.nullables, n)
	}
	return ok
}

// NullableOn reads a line as a list of nullable symbols: those that it names and does not deny, as in
// "Nullable = {A, B}", "A and B are nullable, S is not", "nullable(A) = true" and "none".
func NullableOn(page *ink.Page, line int) (*Nullable, bool) {
	text := page.Lines[line].Text
	l := nullableList{reader: reader{Page: page}, senses: lex.Senses(text), terse: len(strings.Fields(text)) <= 3}
	end := l.read(text)
	n := &Nullable{page.PieceAt(line), answer.Nullable{Symbols: l.nullable}}
	n.Claim(line, 0, end)
	if end < len(text) && !lex.Senses(text[end:]).Has(functions) {
		n.ClaimWorking(line, end, len(text))
	}
	if l.unsure {
		n.Guess(n.Pos, text)
	}
	return n, l.answered
}

// A nullableList gathers the nullable symbols of a line, clause by clause.
type nullableList struct {
	reader
	senses   vocab.Sense // of the whole line
	terse    bool
	nullable lr.Set
	answered bool
	unsure   bool // it is more than a list, or a yes or no for each symbol
	byRules  bool // the symbols are given by their empty productions

	named  lr.Set // in this clause
	denied bool
	worded bool // something is said of them in unknown words
	said   bool // the clause has its verb or value, so a further symbol starts another
}

// read gives the byte at which a reason, or a statement of something else, begins.
func (l *nullableList) read(text string) (end int) {
	c := l.Read(text)
	for more := true; more && !c.Done(); {
		more = l.symbol(&c) || l.sign(&c) || l.word(&c)
	}
	l.endClause()
	return c.At
}

func (l *nullableList) endClause() {
	// After the answer, a sentence such as "S always yields a terminal" is about the others.
	isRemark := l.answered && l.worded && !l.said
	if l.answered = l.answered || l.named.Len() > 0; !l.denied && !isRemark {
		l.nullable.AddAll(l.named)
	}
	l.named, l.denied, l.said, l.worded = lr.Set{}, false, false, false
}

func (l *nullableList) symbol(c *lex.Cursor) bool {
	if w, isRule := c.Rule(); isRule {
		// A production is a reason, unless it is all that is said.
		opens := l.named.Len() == 0 && !l.answered
		if isEmpty := len(w.Body) == 0 && l.IsNonterminal(w.Head); isEmpty && (opens || l.byRules) {
			l.named.Add(w.Head)
			l.byRules = true
		}
		return true
	}
	if remark := *c; l.named.Len() > 0 && remark.Aside() && remark.At-c.At > 6 {
		*c = remark
		return true
	}
	symbol, ok := c.WholeSymbol()
	if ok && l.IsNonterminal(symbol) {
		if l.said {
			l.endClause()
		}
		l.named.Add(symbol)
	}
	return ok
}

func (l *nullableList) sign(c *lex.Cursor) bool {
	switch {
	case c.EatOne("✓✔✅"), l.mark(c, "1+"):
		l.said = true
	case c.EatOne("✗✘❌"), l.mark(c, "0-"):
		l.denied, l.answered, l.said = true, true, true
	case c.EatOne(".;"):
		l.endClause()
	case l.named.Len() == 1 && l.skipsFormula(c):
	case c.Eat("∅", "{}", "{ }"):
		l.answered = true
	case c.AnyArrow():
		c.Eat("*")
		c.Symbols()
		l.said = true
	default:
		return false
	}
	return true
}

// mark reads one of some signs, where it is all that is said of a symbol.
func (l *nullableList) mark(c *lex.Cursor, signs string) bool {
	ahead := *c
	isValue := l.named.Len() == 1 && !l.said && ahead.EatOne(signs)
	if next := ahead; !isValue || !next.Done() && !next.Sees(",;") {
		return false
	}
	*c = ahead
	return true
}

// skipsFormula moves to the value that ends "= nullable(A) ∧ nullable(B) = false".
func (l *nullableList) skipsFormula(c *lex.Cursor) bool {
	if !c.Sees("=") || len(c.Text) > reach {
		return false
	}
	last := strings.LastIndex(c.Text, "=")
	formula, value := c.Text[c.At:last], lex.Plain(c.Text[last+1:])
	senses := lex.Senses(formula)
	isFormula := strings.ContainsAny(formula, "∧∨&") || senses.Has(vocab.And|vocab.Or) && !senses.Has(vocab.Yes|vocab.No)
	if !isFormula || !value.Keyword(vocab.Yes|vocab.No) {
		return false
	}
	c.At = last + 1
	return true
}

// word reads a word, and reports whether the list goes on.
func (l *nullableList) word(c *lex.Cursor) bool {
	ahead := *c
	word := ahead.Skip()
	sense, hasSubject := vocab.Of(word), l.named.Len() > 0
	if namesSet := sense.Has(functions) && len(word) > 2; namesSet || sense.Has(vocab.Because) && hasSubject {
		return false
	}
	*c = ahead
	universal := l.senses&(vocab.Every|vocab.Not) == vocab.Every
	switch {
	case universal && sense.Has(vocab.Except):
		excepted := nullableList{reader: l.reader}
		excepted.read(c.Rest())
		l.allBut(excepted.nullable, c)
		l.answered = excepted.nullable.Len() > 0
	case universal && sense.Has(vocab.Every) && l.terse:
		if !hasSubject && !l.senses.Has(vocab.Except) {
			l.allBut(lr.Set{}, c)
		}
	case word == "ma" || word == "but":
		l.endClause()
	case len(word) == 1 && c.Sees("("): // the name of a function, such as N(G)
	case sense.Has(vocab.Not) && strings.HasPrefix(strings.TrimLeft(c.Rest(), "-"), "termin"):
	case sense.Has(vocab.Not | vocab.No | vocab.None):
		// What a negation covers is plain only after a single symbol, or in a title.
		titles := ahead.Keyword(vocab.Nullable) && ahead.Sees(":=")
		covers := titles || l.named.Len() == 1
		l.unsure = l.unsure || sense&(vocab.Not|vocab.No) == vocab.Not && !covers
		l.denied, l.answered, l.said = true, true, hasSubject
	case sense.Has(vocab.Nullable | vocab.Yes):
		l.unsure = l.unsure || sense.Has(vocab.Yes) && !hasSubject
		if laterRound := l.said && sense.Has(vocab.Yes) && strings.Contains(c.Text, "\t"); laterRound {
			l.denied = false
		}
		l.said = hasSubject
	default:
		isSign := word == "" && hasSubject && !lex.OneOf(lex.LastRune(c.Text[:c.At]), `,:={}()[]-*|/'"∈`)
		isPuzzling := sense.Has(vocab.Every|vocab.Except) || isUnknown(word) || isSign
		l.unsure = l.unsure || isPuzzling
		l.worded = l.worded || hasSubject && isUnknown(word)
	}
	return true
}

// isUnknown reports whether a word is long enough to change what a sentence says, and has no known sense.
func isUnknown(word string) bool {
	isPlain := len(word) > 5 && strings.ToLower(word) == word
	return isPlain && vocab.Of(word) == 0 && !strings.Contains(word, "termin")
}

func (l *nullableList) allBut(excepted lr.Set, c *lex.Cursor) {
	excepted = excepted.Union(lr.SetOf(l.Grammar.AddedStart()))
	l.nullable, l.named = lr.SetOf(l.Grammar.Nonterminals()...).Minus(excepted), lr.Set{}
	l.answered, l.unsure, c.At = true, true, len(c.Text)
}
