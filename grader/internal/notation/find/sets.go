package find

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A Set is one statement of a FIRST or FOLLOW set.
type Set struct {
	Piece
	answer.Set
	// Function is vocab.First or vocab.Follow, or zero where nothing says which.
	Function vocab.Sense
	Standing Standing
	// Refers lists the other sets that are part of this one, in place of their members.
	Refers []Reference
}

// Standing is how firmly a statement gives a set's value.
type Standing int

// The standings, weakest first.
const (
	Unreadable Standing = iota // it speaks of the set, and gives no value that can be read
	Derived                    // the value refers to other sets
	InPassing                  // the value ends a sentence, or a chain about another set
	Stated
)

// A Reference is a set named inside another's value.
type Reference struct {
	Function  vocab.Sense
	Of        lr.Symbol
	NoEpsilon bool
}

const setFunctions = vocab.First | vocab.Follow

// longestSet is how many lines one statement may run over.
const longestSet = 12

func (f *Found) findSets() {
	var context vocab.Sense // the function that the lines above are about
	for i := 0; i < len(f.Lines); i++ {
		line := &f.Lines[i]
		if i > 0 && line.Section != f.Lines[i-1].Section || line.tabular {
			context = 0
		}
		if line.tabular || line.Blank() {
			continue
		}
		senses := lex.Senses(line.Text)
		if f.bareSets(i, context) || f.nullableStatements(i, senses) {
			continue
		}
		senses &= setFunctions
		if senses != 0 || strings.Contains(line.Text, "P(") || strings.Contains(line.Text, "S(") {
			if found := f.setStatements(i); !found && senses != 0 {
				context = senses
			}
		}
	}
}

// setCall reads "FOLLOW(A)", "First[A]", "FIRST1(A)", "follow A" or "FOLLOW of A".
// The symbol is answer.Foreign when the argument is anything but one nonterminal.
func (f *Found) setCall(c *lex.Cursor) (function vocab.Sense, of lr.Symbol, ok bool) {
	ahead := *c
	name := ahead.Letters()
	if function = vocab.Of(name) & setFunctions; function == 0 {
		return 0, 0, false
	}
	if len(name) <= 2 && (!strings.HasPrefix(ahead.Text[ahead.At:], "(") || name == "s" || name == "p") {
		return 0, 0, false
	}
	ahead.Eat("_1", "1", "_")
	opened := ahead.EatOne("([{")
	if !opened {
		ahead.Eat("of ", "di ", "de ")
	}
	argument := ahead
	if symbol, ok := argument.WholeSymbol(); ok && f.IsNonterminal(symbol) && (!opened || argument.EatOne(")]}")) {
		*c = argument
		return function, symbol, true
	}
	if !opened {
		return 0, 0, false
	}
	// The argument is a string of symbols, which may hold brackets of its own.
	for depth := 1; depth > 0 && !ahead.Done() && (!ahead.Sees("=") || f.Names("=")); {
		if r := ahead.Rune(); r == '(' {
			depth++
		} else if r == ')' {
			depth--
		}
	}
	*c = ahead
	return function, answer.Foreign, true
}

func relation(c *lex.Cursor) bool {
	return c.AnyArrow() || c.Eat("::=", "::", ":=", "==", "=", ":", "≡") || c.Keyword(vocab.Is)
}

// setStatements reads the statements of a line, and of those that its last one runs over.
func (f *Found) setStatements(i int) (found bool) {
	text, last := f.continued(i)
	for c := f.Read(text); !c.Done(); {
		function, of, ok := f.setCall(&c)
		if !ok {
			c.Skip()
			continue
		}
		found = true
		set := &Set{Piece: f.pieceAt(i), Function: function, Set: answer.Set{Pos: f.Lines[i].Pos, Of: of}}
		set.To = last
		var equal []Reference
		if relation(&c) || c.Sees("{") {
			equal = f.chain(&c, set)
		} else {
			f.sentence(&c, set)
		}
		if set.Standing > Unreadable {
			for line := i; line <= last; line++ {
				f.Lines[line].Used = true
			}
		}
		f.Sets = append(f.Sets, set)
		for _, other := range equal {
			if set.Standing == Stated {
				same := *set
				same.Function, same.Of, same.Standing = other.Function, other.Of, InPassing
				f.Sets = append(f.Sets, &same)
			}
		}
	}
	return found
}

// continued gives a line with those that carry on its last statement.
func (f *Found) continued(i int) (text string, last int) {
	text, last = f.Lines[i].Text, i
	for next := i + 1; next < len(f.Lines) && next <= i+longestSet && f.Lines[next].Section == f.Lines[i].Section; next++ {
		more := strings.TrimSpace(f.Lines[next].Text)
		if more == "" {
			continue
		}
		c := f.Read(more)
		if _, _, starts := f.setCall(&c); starts && relation(&c) || f.Lines[next].tabular {
			break
		}
		open := strings.Count(text, "{") > strings.Count(text, "}") && !f.Names("{") && strings.Count(more, "{") <= strings.Count(more, "}")
		due := strings.HasPrefix(more, "{") && strings.ContainsAny(lastRune(strings.TrimSpace(text)), "=:")
		if !open && !due && !strings.HasPrefix(more, "=") && !strings.HasPrefix(more, "∪") {
			break
		}
		text, last = text+" "+more, next
	}
	return text, last
}

// chain reads "= … = …" and keeps the last value. It gives the sets that the chain calls equal.
func (f *Found) chain(c *lex.Cursor, set *Set) (equal []Reference) {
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
			set.reserve(set.Set.Pos, c.Text)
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
		if len(refers) > 0 && !c.Done() && !c.Sees(".,;") {
			set.reserve(set.Set.Pos, c.Text) // the expression goes on in a way that was not understood
		}
		return equal
	}
}

// skipToEquals moves past the next equals sign that is outside braces and brackets.
func (f *Found) skipToEquals(c *lex.Cursor) bool {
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
func (f *Found) expression(c *lex.Cursor) (members lex.Members, refers []Reference, ok bool) {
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
		return members, refers, !c.Sees(`∩\∪`)
	}
}

// unbracketed reads members without braces, which must run to the end of the statement.
func (f *Found) unbracketed(c *lex.Cursor) (lex.Members, bool) {
	if c.Keyword(vocab.Empty) {
		return lex.Members{}, true
	}
	if c.Sees("{") && !f.Names("{") {
		return lex.Members{}, false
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
func (f *Found) sentence(c *lex.Cursor, set *Set) {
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

// bareSets reads a line such as "A: {b, d}" or "FOLLOW: S = {$}, A = {b}", which names no function for each set.
func (f *Found) bareSets(i int, context vocab.Sense) bool {
	line := &f.Lines[i]
	c := f.Read(line.Text)
	if rule := c; rule.StartsRule() {
		if strings.Contains(line.Text, "•") {
			return false
		}
		if w, ok := rule.Rule(); ok && (w.Dotted || w.Prod != answer.NoProduction && (context == 0 || rule.Done() || rule.Sees("|"))) {
			return false
		}
	}
	if titled := c; len(titled.Letters()) > 2 && titled.Eat(":") {
		if context = vocab.Of(c.Letters()) & setFunctions; context == 0 {
			return false
		}
		c = titled
	}
	var sets []*Set
	for printed := c.Eat("{"); !c.Done() && (!printed || !c.Eat("}")); {
		subjects, members, ok := f.bareSet(&c)
		if !ok {
			return false
		}
		for _, of := range subjects {
			sets = append(sets, &Set{Piece: f.pieceAt(i), Function: context, Standing: Stated,
				Set: answer.Set{Pos: line.Pos, Of: of, Members: members.Symbols, Epsilon: members.Epsilon, Foreign: members.Foreign}})
		}
		if c.EatAll(",;."); c.Sees("(") || c.Eat("//") {
			break
		}
	}
	if context == setFunctions || len(sets) == 0 || slices.ContainsFunc(sets, func(set *Set) bool { return f.holdsNonterminal(set.Members) }) {
		return false
	}
	line.Used = true
	f.Sets = append(f.Sets, sets...)
	return true
}

// bareSet reads "A: {b, d}", or "A, B = b d" for two symbols at once.
func (f *Found) bareSet(c *lex.Cursor) (subjects []lr.Symbol, members lex.Members, ok bool) {
	for more := true; more; more = c.Eat(",") {
		c.Eat("F(")
		of, ok := c.WholeSymbol()
		if !ok || !f.IsNonterminal(of) {
			return nil, members, false
		}
		subjects = append(subjects, of)
		c.Eat(")")
	}
	arrow := c.AnyArrow()
	if !arrow && !c.EatOne("=:|") && c.Space() < 2 && !c.Sees("{") {
		return nil, members, false
	}
	if members, ok = c.Bracketed(); ok {
		return subjects, members, true
	}
	members, ok = f.unbracketed(c)
	return subjects, members, ok && (!arrow || f.listsTerminals(c.Text, members))
}

// listsTerminals tells "A → b, d" from a production.
func (f *Found) listsTerminals(text string, members lex.Members) bool {
	return members.Symbols.Has(lr.End) || strings.Contains(text, ",") && !f.Names(",")
}

func (f *Found) holdsNonterminal(set lr.Set) bool {
	return slices.ContainsFunc(slices.Collect(set.All()), f.IsNonterminal)
}
