package sets

import (
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// bareSets reads a line such as "A: {b, d}" or "FOLLOW: S = {$}, A = {b}", which names no function for each set.
func (r *reader) bareSets(i int) bool {
	c, function := r.Read(r.Lines[i].Text), r.function
	c.EatAll(bullets)
	if r.isProduction(c) {
		return false
	}
	if title := c; len(title.Letters()) > 2 && title.EatOne(":=") {
		if function = vocab.Of(c.Letters()) & functions; function == 0 {
			return false
		}
		c = title
	}
	var found []*Set
	printed := c.Eat("{") // as a program prints a map
	for start := 0; !c.Done() && (!printed || !c.Eat("}")); start = c.At {
		subjects := r.bareSubjects(&c)
		if subjects == nil {
			return false
		}
		read := r.bareValue(&c)
		if read.standing == Unreadable || r.holdsNonterminal(read.Symbols) {
			return false
		}
		for _, of := range subjects {
			set := read.set(r.PieceAt(i), Reference{Function: function, Of: of}, read.standing, c.Text)
			set.Claim(i, start, c.At)
			found = append(found, set)
		}
		if c.EatAll(",;./|"); c.Sees("(") || c.Eat("//") {
			break
		}
	}
	if function == functions || len(found) == 0 {
		return false
	}
	r.sets = append(r.sets, found...)
	return true
}

// isProduction tells an item or one of the grammar's productions from a set after an arrow, such as "B → b, ε".
func (r *reader) isProduction(c lex.Cursor) bool {
	arrow := c.StartsRule()
	if !arrow && !strings.Contains(c.Text, " .") {
		return false
	}
	w, ok := c.Rule()
	switch {
	case !arrow:
		return w.Dotted && w.Prod != answer.NoProduction // "T: id .", as Bison prints it
	case strings.Contains(c.Text, "•"), w.Dotted:
		return true
	case !ok || w.Prod == answer.NoProduction:
		return false
	case c.Done() || c.Sees("|"):
		return true
	}
	listGoesOn := !r.Names(",") && c.Eat(",") && !c.List("").IsEmpty()
	return r.function == 0 && (!listGoesOn || !c.Done())
}

// bareSubjects reads "A", "A, B" or "F(A)".
func (r *reader) bareSubjects(c *lex.Cursor) []lr.Symbol {
	c.Eat("F(")
	subjects := r.nonterminals(c)
	c.Eat(")")
	return subjects
}

// bareValue reads the ": {b, d}" or "= b d" after them.
func (r *reader) bareValue(c *lex.Cursor) chain {
	arrow := c.AnyArrow()
	dash := !r.Names("-") && c.Eat("- ")
	parted := arrow || dash || c.EatOne("=:|")
	if cell := *c; !parted && cell.Space() < 2 && !c.Sees("{") {
		return chain{}
	}
	if name := *c; name.Keyword(functions) && !r.Names(strings.TrimSpace(c.Text[c.At:name.At])) {
		return chain{} // the line names its function after all
	}
	if c.Sees("{∅") && !r.Names("{") {
		read := r.chain(c)
		for read.standing == Stated && c.Sees("{∅") && strings.HasPrefix(c.Text[c.At:], "\t") {
			read = r.chain(c) // the next round of the calculation
		}
		return read
	}
	members, ok := c.Bracketed()
	if !ok {
		// After an arrow, only commas or the end marker tell a list from a right side.
		members, ok = r.unbracketed(c)
		lists := members.Symbols.Has(lr.End) || !r.Names(",") && strings.Contains(c.Text, ",")
		ok = ok && (!arrow || lists)
	}
	if !ok {
		return chain{}
	}
	return chain{value: value{Members: members}, standing: Stated}
}
