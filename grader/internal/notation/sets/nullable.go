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

// truth reads a yes or a no.
func truth(c *lex.Cursor) (value, ok bool) {
	switch {
	case c.Keyword(vocab.No), c.EatOne("✗✘0-"):
		return false, true
	case c.Keyword(vocab.Yes | vocab.Nullable), c.EatOne("✓✔1TtxXε"):
		return true, true
	}
	return false, false
}

func (n *Nullable) readCell(cell document.Cell, of lr.Symbol) {
	c := lex.Plain(cell.Text)
	if value, ok := truth(&c); !ok {
		n.Doubt(answer.Unread, cell.Pos, cell.Text)
	} else if value {
		n.Symbols.Add(of)
	}
}

// nullableStatements reads a line that speaks of nullable symbols, and reports whether it holds nothing else.
func (f *reader) nullableStatements(i int, senses vocab.Sense) (whole bool) {
	line := &f.Lines[i]
	if !senses.Has(vocab.Nullable) || senses.Has(vocab.Suppose) || strings.HasSuffix(line.Text, "?") {
		return false
	}
	symbols, ok := f.NullableIn(line.Text)
	if ok {
		f.Nullables = append(f.Nullables, &Nullable{f.PieceAt(i), answer.Nullable{Symbols: symbols}})
		f.ClaimLine(&f.Nullables[len(f.Nullables)-1].Piece, i)
		f.used[i] = true
	}
	return f.used[i] && !senses.Has(setFunctions)
}

// NullableIn gives the nonterminals that a text names and does not deny:
// "Nullable = {A, B}", "A and B are nullable, S is not", "nullable(A) = true", "none".
func (f *reader) NullableIn(text string) (symbols lr.Set, ok bool) {
	var named lr.Set
	denied := false
	endClause := func() {
		if ok = ok || named.Len() > 0; !denied {
			symbols.AddAll(named)
		}
		named, denied = lr.Set{}, false
	}
	onlyRules := false
	said := false // the clause has its verb or value, so a further symbol starts another
	for c := f.Read(text); !c.Done(); {
		if w, isRule := c.Rule(); isRule {
			// A production is a reason, unless it is all that is said.
			if len(w.Body) == 0 && (named.Len() == 0 && !ok || onlyRules) && f.IsNonterminal(w.Head) {
				named.Add(w.Head)
				onlyRules = true
			}
			continue
		}
		if remark := c; named.Len() > 0 && skipRemark(&remark) && remark.At-c.At > 6 {
			c = remark
			continue
		}
		if symbol, isSymbol := c.WholeSymbol(); isSymbol && f.IsNonterminal(symbol) {
			if said {
				endClause()
				said = false
			}
			named.Add(symbol)
			continue
		} else if isSymbol {
			continue
		}
		if c.EatOne("✓✔✅") {
			said = true
			continue
		}
		if c.EatOne("✗✘❌") {
			denied, ok, said = true, true, true
			continue
		}
		if c.EatOne(".;") {
			endClause()
			said = false
			continue
		}
		if c.Eat("∅", "{}", "{ }") {
			ok = true
			continue
		}
		if c.AnyArrow() {
			c.Eat("*")
			c.Symbols()
			said = true
			continue
		}
		word := c.Skip()
		switch sense := vocab.Of(word); {
		case sense.Has(setFunctions) && len(word) > 2, sense.Has(vocab.Because) && named.Len() > 0:
			c.At = len(text)
		case sense.Has(vocab.Except) && lex.Senses(text).Has(vocab.Every) && !lex.Senses(text).Has(vocab.Not):
			excepted, _ := f.NullableIn(c.Rest())
			excepted.Add(f.Grammar.AddedStart())
			return lr.SetOf(f.Grammar.Nonterminals()...).Minus(excepted), excepted.Len() > 1
		case sense.Has(vocab.Every) && len(strings.Fields(text)) <= 3 && named.Len() == 0 && !lex.Senses(text).Has(vocab.Except|vocab.Not):
			return lr.SetOf(f.Grammar.Nonterminals()...).Minus(lr.SetOf(f.Grammar.AddedStart())), true
		case word == "ma" || word == "but":
			endClause()
			said = false
		case len(word) == 1 && c.Sees("("): // the name of a function, such as N(G)
		case sense.Has(vocab.Not) && strings.HasPrefix(strings.TrimLeft(c.Rest(), "-"), "termin"):
		case sense.Has(vocab.Not | vocab.No | vocab.None):
			denied, ok = true, true
			said = named.Len() > 0
		case sense.Has(vocab.Nullable | vocab.Yes):
			said = named.Len() > 0
		}
	}
	endClause()
	return symbols, ok
}
