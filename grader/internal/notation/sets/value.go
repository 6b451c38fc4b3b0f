package sets

import (
	"cmp"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// reach is how many bytes ahead of a set's name its value is looked for.
const reach = 400

// A call is the name of a set, or of several as in "FOLLOW(A, B)".
type call struct {
	sets     []Reference
	terminal lr.Set // that a string of symbols begins with
}

// A value is a union of members and of other sets.
type value struct {
	lex.Members
	refers []Reference
	link   link
}

// A chain is what "= … = …" comes to.
type chain struct {
	value
	standing Standing
	equal    []Reference // the sets that it passes through
}

func (v *value) set(piece ink.Piece, name Reference, standing Standing, text string) *Set {
	set := &Set{Piece: piece, Function: name.Function, Standing: standing, Refers: v.refers, link: v.link}
	set.Set = answer.Set{Pos: piece.Pos, Of: name.Of, Members: v.Symbols, Epsilon: v.Epsilon, Foreign: v.Foreign}
	for i := range set.Refers {
		set.Refers[i].Function = cmp.Or(set.Refers[i].Function, name.Function) // "the same as for A"
	}
	if v.Unsure {
		set.Guess(piece.Pos, text)
	}
	return set
}

// isOneSet reports whether a value is the name of a set, with nothing added or taken away.
func (v *value) isOneSet() bool {
	return len(v.refers) == 1 && v.Symbols.Len() == 0 && !v.refers[0].NoEpsilon
}

// call reads "FOLLOW(A)", "First[A]", "FIRST1(A)", "follow A" or "FOLLOW of A".
func (r *reader) call(c *lex.Cursor) (call, bool) {
	ahead := *c
	name := ahead.Letters()
	if name == "" && ahead.Eat("1st") {
		name = "first"
	}
	function := vocab.Of(name) & functions
	abbreviated := strings.HasPrefix(ahead.Text[ahead.At:], "(") && name != "s" && name != "p"
	if function == 0 || len(name) <= 2 && !abbreviated {
		return call{}, false
	}
	skipIndex(&ahead)
	opened := ahead.EatOne("([{")
	if !opened {
		ahead.Eat(". of ", "set of ", "set for ", "of ", "di ", "de ")
	}
	argument := ahead
	symbols := r.nonterminals(&argument)
	if len(symbols) > 1 && (!opened || r.Names(",")) {
		argument = ahead
		symbols = symbols[:1]
		argument.WholeSymbol()
	}
	var found call
	switch {
	case len(symbols) > 0 && (!opened || argument.EatOne(")]}")):
		*c = argument
	case opened:
		symbols, found.terminal = []lr.Symbol{answer.Foreign}, r.skipString(&ahead)
		*c = ahead
	default:
		return call{}, false
	}
	for _, of := range symbols {
		found.sets = append(found.sets, Reference{Function: function, Of: of})
	}
	return found, true
}

// skipIndex reads the "_1" of a function's name, or the "^2" of a round of its calculation.
func skipIndex(c *lex.Cursor) {
	marked := c.EatOne("_^")
	if ahead := *c; marked && ahead.EatOne("({") && ahead.Digits() != "" {
		ahead.EatOne(")}")
		*c = ahead
	}
	c.Digits()
}

// skipString reads an argument that is a string of symbols, which may hold brackets of its own. It gives the terminal that it begins with.
func (r *reader) skipString(c *lex.Cursor) (terminal lr.Set) {
	first := *c
	if symbol, ok := first.Symbol(); ok && !r.IsNonterminal(symbol) {
		terminal.Add(symbol)
		if first.Eat(")") {
			*c = first
			return terminal
		}
	}
	for depth, end := 1, min(c.At+reach, len(c.Text)); depth > 0 && c.At < end; {
		if c.Sees("=") && !r.Names("=") {
			break
		}
		switch c.Rune() {
		case '(':
			depth++
		case ')':
			depth--
		}
	}
	return terminal
}

func relation(c *lex.Cursor) bool {
	if strings.HasPrefix(c.Rest(), "==,") {
		return c.Eat("=") // the second is a member
	}
	return c.AnyArrow() || c.Eat("::=", "::", ":=", "==", "=", ":", "≡", "←", "<-") || c.Keyword(vocab.Is)
}

// opensStatement reads "FOLLOW(A) =".
func (r *reader) opensStatement(c *lex.Cursor) bool {
	ahead := *c
	if _, ok := r.call(&ahead); !ok || !relation(&ahead) {
		return false
	}
	*c = ahead
	return true
}

// chain reads "… = … = …" and keeps the last value.
func (r *reader) chain(c *lex.Cursor) (read chain) {
	for {
		ahead := *c
		v, ok := r.expression(&ahead)
		if !ok {
			if read.standing = Unreadable; !r.skipToEquals(c) {
				return read
			}
			continue
		}
		if read.standing == Stated && v.isOneSet() && endsClause(&ahead) {
			*c, read.equal = ahead, append(read.equal, v.refers[0]) // "= {a} = FIRST(B)"
			return read
		}
		*c, read.value, read.standing = ahead, v, Stated
		named := len(v.refers) > 0
		if named {
			read.standing = Derived
		}
		if v.isOneSet() {
			read.equal = append(read.equal, v.refers[0])
		}
		bracketed := named && ahead.Sees(")") && r.skipToEquals(&ahead)
		switch {
		case c.Eat("=", "≡"):
		case (bracketed || ahead.AnyArrow()) && ahead.Sees("{"):
			*c = ahead
		default:
			// An expression may go on in a way that was not understood.
			read.Unsure = read.Unsure || named && !endsClause(c)
			return read
		}
	}
}

func endsClause(c *lex.Cursor) bool { return c.Done() || c.Sees(".,;") }

// skipToEquals moves past the next equals sign that is outside braces and the names of sets.
func (r *reader) skipToEquals(c *lex.Cursor) bool {
	for ahead, depth := *c, 0; !ahead.Done() && ahead.At < c.At+reach; {
		if _, ok := r.call(&ahead); ok {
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
func (r *reader) expression(c *lex.Cursor) (v value, ok bool) {
	skipStress(c)
	start, listed := c.At, false
	for c.At < start+reach {
		if isTerm, isKnown := r.term(c, &v); !isTerm && c.At == start {
			v.Members, ok = r.unbracketed(c)
			return v, ok
		} else if !isKnown || !lessEpsilon(c, &v) {
			return v, false
		}
		sign, remark := *c, *c
		switch joined := sign.Eat("∪", "U", "u", "+", "⋃"); {
		case joined && r.opensTerm(sign):
			*c = sign
		case r.lastMember(c, &v.Members):
			return v, true
		case len(v.refers) == 0 && afterRemark(&remark):
			*c = remark
		case len(v.refers) == 0 && sign.At == c.At && onlySetsFollow(&sign):
			*c, listed = sign, true
		default:
			v.Unsure = v.Unsure || listed
			return v, !c.Sees(`∩\∪`)
		}
	}
	return v, false
}

// skipStress reads the words before a value that add nothing to it, as in "are both just {a}".
func skipStress(c *lex.Cursor) {
	for c.Eat("only ", "just ", "simply ", "exactly ", "both ", "all ", "also ", "again ", "therefore ", "equal to ", "the set ",
		"solo ", "soltanto ", "semplicemente ", "proprio ", "entrambi ", "tutti ", "quindi ", "uguali a ", "l'insieme ",
		"nur ", "beide ", "seulement ", "ambos ") {
	}
}

func (r *reader) opensTerm(c lex.Cursor) bool { return c.Sees("{([") || c.Keyword(functions) }

// onlySetsFollow reads the comma of "{a}, {b}", where the line ends so.
func onlySetsFollow(c *lex.Cursor) bool {
	return c.Eat(",") && c.Sees("{") && strings.HasSuffix(c.Text, "}") && !strings.ContainsAny(c.Rest(), "=:")
}

// afterRemark reads the "(from A)," of "{a} (from A), {b}".
func afterRemark(c *lex.Cursor) bool { return c.Aside() && c.Eat(",") && c.Sees("{") }

// term adds a set, written out or named, to a value. That of a string is known only if it begins with a terminal.
func (r *reader) term(c *lex.Cursor, v *value) (isTerm, isKnown bool) {
	ahead := *c
	if ahead.Eat("the same as ", "same as ", "uguale a ", "come ") && ahead.Eat("for ", "that of ", "quello di ", "per ") {
		if of, ok := r.nonterminal(&ahead); ok {
			*c, v.refers = ahead, append(v.refers, Reference{Of: of})
			return true, true
		}
	}
	ahead.Eat("(")
	if name, ok := r.call(&ahead); ok {
		*c = ahead
		if name.sets[0].Of != answer.Foreign {
			v.refers = append(v.refers, name.sets...)
			return true, true
		}
		v.Symbols.AddAll(name.terminal)
		return true, name.terminal.Len() > 0 && name.sets[0].Function == vocab.First
	}
	members, ok := c.Bracketed()
	v.Symbols.AddAll(members.Symbols)
	v.Epsilon, v.Foreign, v.Unsure = v.Epsilon || members.Epsilon, append(v.Foreign, members.Foreign...), members.Unsure
	return ok, ok
}

// lessEpsilon reads "\ {ε}", if it comes next. It fails where anything else is taken away.
func lessEpsilon(c *lex.Cursor, v *value) bool {
	less := *c
	if !less.EatAll(`\-`) || !less.Sees("{ε") {
		return true
	}
	if less.Eat("{"); !less.Epsilon() {
		return false
	}
	less.EatAll("})")
	if *c, v.Epsilon = less, false; len(v.refers) > 0 {
		v.refers[len(v.refers)-1].NoEpsilon = true
	}
	return true
}

// lastMember reads the "∪ ε" or ", $" with which a statement may end, after its braces.
func (r *reader) lastMember(c *lex.Cursor, members *lex.Members) bool {
	ahead := *c
	if !ahead.Eat("∪", "U", "u", "+", ",", "plus ", "più ", "and also ", "e anche ") {
		return false
	}
	more := ahead.List("")
	if !ahead.Done() || r.holdsNonterminal(more.Symbols) || more.IsEmpty() {
		return false
	}
	members.Symbols.AddAll(more.Symbols)
	members.Epsilon, *c = members.Epsilon || more.Epsilon, ahead
	return true
}

// unbracketed reads members without braces, which must run to the end of the statement.
func (r *reader) unbracketed(c *lex.Cursor) (lex.Members, bool) {
	if c.Keyword(vocab.Empty) {
		return lex.Members{}, true
	}
	if members, ok := r.inRoundBrackets(c); ok {
		return members, true
	}
	if members, ok := r.inOddBrackets(c); ok || c.Sees("{") && !r.Names("{") {
		return members, ok
	}
	members := c.List("")
	for and := *c; members.Symbols.Len() > 0 && joinsMember(&and); *c = and {
		members.Unsure = members.Unsure || strings.HasPrefix(c.Rest(), "or ") // it may be a second try
		if symbol, ok := and.WholeSymbol(); ok && !r.IsNonterminal(symbol) {
			members.Symbols.Add(symbol)
		} else if !ok && and.Epsilon() {
			members.Epsilon = true
		} else {
			break
		}
	}
	if c.Rest() == "only" {
		c.At = len(c.Text)
	}
	return members, !members.IsEmpty() && r.endsStatement(*c)
}

func joinsMember(c *lex.Cursor) bool { return c.Keyword(vocab.And) || c.EatOne("+-") || c.Eat("or ") }

// inOddBrackets reads the rest of a line such as "<a, b>", "{a, b)" or "{a, b". Without its closer it may go on somewhere.
func (r *reader) inOddBrackets(c *lex.Cursor) (lex.Members, bool) {
	eatSign := func(c *lex.Cursor, signs string) bool {
		symbol := *c
		_, isSymbol := symbol.Symbol()
		return !isSymbol && c.EatOne(signs)
	}
	ahead := *c
	opened := eatSign(&ahead, "{[(<⟨")
	members := ahead.List("")
	closed := eatSign(&ahead, "}])>⟩")
	if whole := ahead.Done() && (opened || closed); !whole || members.IsEmpty() || r.holdsNonterminal(members.Symbols) {
		return lex.Members{}, false
	}
	members.Unsure, *c = members.Unsure || opened != closed, ahead
	return members, true
}

// inRoundBrackets reads "(a, b)" where the brackets are terminals too. They are no members if they touch the first and the last.
func (r *reader) inRoundBrackets(c *lex.Cursor) (lex.Members, bool) {
	text, opens := strings.CutPrefix(strings.TrimSpace(c.Rest()), "(")
	text, closes := strings.CutSuffix(text, ")")
	touch := text != "" && strings.Trim(text, ", ") == text
	if enclosed := opens && closes && touch; !enclosed || !r.Names("(") {
		return lex.Members{}, false
	}
	inner := r.Read(text)
	members := inner.List("")
	if inner.Done() {
		c.At = len(c.Text)
	}
	return members, inner.Done()
}

// endsStatement reports whether the end of the line, a wide gap, a remark or the name of a set comes next.
func (r *reader) endsStatement(c lex.Cursor) bool {
	if c.Space() > 2 {
		return true
	}
	c.EatAll(".;,/|")
	if _, named := r.call(&c); named || c.Done() || c.StartsBareSet() {
		return true
	}
	return c.Eat("(", "//", "--") || r.subject != nil && c.Keyword(functions)
}

// lastRound moves to the last set in the row of a table, whose cells are the rounds of the calculation.
func (r *reader) lastRound(c *lex.Cursor) bool {
	if !strings.HasPrefix(c.Text[c.At:], "\t") || len(c.Text) > 8*reach || lex.Senses(c.Rest()).Has(functions) {
		return false
	}
	for end := len(c.Text); end > c.At; {
		start := strings.LastIndex(c.Text[:end], "\t") + 1
		cell := r.Read(c.Text[start:end])
		if v, ok := r.expression(&cell); ok && len(v.Foreign) == 0 {
			c.At = start
			return true
		}
		end = start - 1
	}
	return false
}

// sentence reads "… has …, so it is {a, b}", to the end of the sentence.
func (r *reader) sentence(c *lex.Cursor) chain {
	braced := strings.Contains(c.Text[c.At:min(len(c.Text), c.At+reach)], "{")
	for ahead := *c; braced && !ahead.Done() && ahead.At < c.At+reach; {
		if next := ahead; ahead.Eat(". ", "⊆", "⊂") || r.opensStatement(&next) {
			break
		}
		if !relation(&ahead) {
			ahead.Skip()
		} else if ahead.Sees("{") {
			if members, ok := ahead.Bracketed(); ok && (ahead.Done() || ahead.Sees(".")) {
				*c = ahead
				return chain{value: value{Members: members}, standing: InPassing}
			}
		}
	}
	return chain{}
}
