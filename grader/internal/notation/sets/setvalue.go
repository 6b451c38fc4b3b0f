package sets

import (
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// chain reads "= … = …" and keeps the last value. It gives the sets that the chain calls equal.
func (f *reader) chain(c *lex.Cursor, set *Set) (equal []Reference) {
	for {
		ahead := *c
		members, refers, ok := f.expression(&ahead)
		if !ok {
			set.Standing = Unreadable
			if !f.skipToEquals(c) {
				return equal
			}
			continue
		}
		*c = ahead
		set.Members, set.Epsilon, set.Foreign, set.Refers, set.Standing = members.Symbols, members.Epsilon, members.Foreign, refers, Stated
		if members.Unsure {
			set.Guess(set.Set.Pos, c.Text)
		}
		if len(refers) > 0 {
			set.Standing = Derived
		}
		if len(refers) == 1 && members.Symbols.Len() == 0 && !refers[0].NoEpsilon {
			equal = append(equal, refers[0])
		}
		if c.Eat("=", "≡") || c.AnyArrow() && c.Sees("{") {
			continue
		}
		if ahead := *c; len(refers) > 0 && ahead.Sees(")") && f.skipToEquals(&ahead) && ahead.Sees("{") {
			*c = ahead
			continue
		}
		if len(refers) > 0 && !c.Done() && !c.Sees(".,;") {
			set.Guess(set.Set.Pos, c.Text) // the expression goes on in a way that was not understood
		}
		return equal
	}
}

// skipToEquals moves past the next equals sign that is outside braces and brackets.
func (f *reader) skipToEquals(c *lex.Cursor) bool {
	for ahead, depth := *c, 0; !ahead.Done(); {
		if _, _, ok := f.setCall(&ahead); ok {
			continue
		}
		switch ahead.Rune() {
		case '{':
			depth++
		case '}':
			depth--
		case '=':
			if depth <= 0 {
				*c = ahead
				return true
			}
		}
	}
	return false
}

// expression reads a union of sets, written out or named, less ε where it says so.
func (f *reader) expression(c *lex.Cursor) (members lex.Members, refers []Reference, ok bool) {
	start := *c
	for {
		if call := *c; call.Eat("(") {
			if _, _, ok := f.setCall(&call); ok {
				c.Eat("(")
			}
		}
		if function, of, ok := f.setCall(c); ok {
			if of == answer.Foreign {
				return members, nil, false
			}
			refers = append(refers, Reference{Function: function, Of: of})
		} else if term, ok := c.Bracketed(); ok {
			members.Symbols.AddAll(term.Symbols)
			members.Epsilon = members.Epsilon || term.Epsilon
			members.Foreign, members.Unsure = append(members.Foreign, term.Foreign...), term.Unsure
		} else if c.At == start.At {
			members, ok = f.unbracketed(c)
			return members, nil, ok
		} else {
			return members, nil, false
		}
		if less := *c; less.EatAll(`\-`) && (less.Sees("{") || less.Sees("ε")) {
			less.Eat("{")
			if !less.Epsilon() {
				return members, nil, false
			}
			less.EatAll("})")
			if *c, members.Epsilon = less, false; len(refers) > 0 {
				refers[len(refers)-1].NoEpsilon = true
			}
		}
		if more := *c; more.Eat("∪", "U", "u", "+", "⋃") && (more.Sees("{([") || vocab.Of(more.Letters()).Has(setFunctions)) {
			c.Rune()
			continue
		}
		if f.lastMember(c, &members) {
			return members, refers, true
		}
		if more := *c; len(refers) == 0 && skipRemark(&more) && more.Eat(",") && more.Sees("{") {
			*c = more
			continue
		}
		return members, refers, !c.Sees(`∩\∪`)
	}
}

// lastMember reads the "∪ ε" or ", $" with which a statement may end, after its braces.
func (f *reader) lastMember(c *lex.Cursor, members *lex.Members) bool {
	ahead := *c
	if !ahead.Eat("∪", "U", "u", "+", ",", "plus ", "più ") {
		return false
	}
	more := ahead.List("")
	if !ahead.Done() || f.holdsNonterminal(more.Symbols) || more.Symbols.Len() == 0 && !more.Epsilon {
		return false
	}
	members.Symbols.AddAll(more.Symbols)
	members.Epsilon, *c = members.Epsilon || more.Epsilon, ahead
	return true
}

// skipRemark moves past some words in brackets.
func skipRemark(c *lex.Cursor) bool {
	remark, rest, closed := strings.Cut(c.Rest(), ")")
	if !closed || !strings.HasPrefix(remark, "(") {
		return false
	}
	c.At = len(c.Text) - len(rest)
	return true
}

// unbracketed reads members without braces, which must run to the end of the statement.
func (f *reader) unbracketed(c *lex.Cursor) (lex.Members, bool) {
	if c.Keyword(vocab.Empty) {
		return lex.Members{}, true
	}
	if c.Sees("{") && !f.Names("{") {
		return lex.Members{}, false
	}
	if text := strings.TrimSpace(c.Rest()); len(text) > 2 && text[0] == '(' && text[len(text)-1] == ')' && !strings.ContainsAny(text[1:2]+text[len(text)-2:len(text)-1], ", ") {
		// Round brackets that touch the first and the last member are not members, even where they are terminals.
		if inner := f.Read(text[1 : len(text)-1]); f.Names("(") {
			if members := inner.List(""); inner.Done() {
				c.At = len(c.Text)
				return members, true
			}
		}
	}
	members := c.List("")
	if and := *c; members.Symbols.Len() > 0 && and.Keyword(vocab.And) {
		if symbol, ok := and.WholeSymbol(); ok {
			members.Symbols.Add(symbol)
			*c = and
		}
	}
	end := *c
	wide := end.Space() > 2
	end.EatAll(".;,")
	_, _, next := f.setCall(&end)
	return members, (members.Symbols.Len() > 0 || members.Epsilon) && (wide || next || end.Done() || end.Sees("(") || end.Eat("//", "--"))
}

// sentence reads "FOLLOW(S) has …, so it is {a, b}", to the end of the sentence.
func (f *reader) sentence(c *lex.Cursor, set *Set) {
	if c.Sees("∩∪") {
		c.At = len(c.Text)
		return
	}
	for ahead := *c; !ahead.Done() && !ahead.Eat(". "); {
		if _, _, ok := f.setCall(&ahead); ok && relation(&ahead) {
			return
		}
		if !relation(&ahead) {
			ahead.Skip()
		} else if ahead.Sees("{") {
			if members, ok := ahead.Bracketed(); ok && (ahead.Done() || ahead.Sees(".")) {
				set.Members, set.Epsilon, set.Foreign, set.Standing = members.Symbols, members.Epsilon, members.Foreign, InPassing
				*c = ahead
				return
			}
		}
	}
}
