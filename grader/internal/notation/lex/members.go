package lex

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// separators part the members of a set. Any of them may also be a terminal.
const separators = ",/|;"

// Members are the contents of a written set.
type Members struct {
	Symbols lr.Set
	Epsilon bool
	Foreign []string
	Unsure  bool // a terminal that stands last, or alone between two members, was taken for a separator
}

// IsEmpty reports whether there is neither a symbol nor ε.
func (m Members) IsEmpty() bool { return m.Symbols.Len() == 0 && !m.Epsilon }

// An element is a member of a list, a separator, or a terminal that could be either.
type element struct {
	text      string
	symbol    lr.Symbol
	isSymbol  bool
	epsilon   bool
	separates bool
	spaced    bool
	end       int
}

// usualElements is as many as most lists have, with their separators.
const usualElements = 12

// Bracketed reads a set in braces or in square brackets, or ∅.
func (c *Cursor) Bracketed() (Members, bool) {
	if c.Eat("∅") {
		return Members{}, true
	}
	for _, pair := range [...][2]string{{"{", "}"}, {"[", "]"}, {"(", ")"}} {
		ahead := *c
		if !ahead.Eat(pair[0]) || pair[0] == "(" && c.Names("(") {
			continue
		}
		members := gather(ahead.elements(make([]element, 0, usualElements), pair[1], true))
		if ahead.Eat(pair[1]) {
			*c = ahead
			return members, true
		}
	}
	return Members{}, false
}

// List reads members with no brackets round them, up to the closer if one is given.
func (c *Cursor) List(closer string) Members {
	start := c.At
	elements := c.elements(make([]element, 0, usualElements), closer, false)
	if n := len(elements) - 1; n > 0 && !elements[n-1].separates && elements[n].leadsOn(c.Done()) {
		elements = elements[:n]
	}
	if c.At = start; len(elements) > 0 {
		c.At = elements[len(elements)-1].end
	}
	return gather(elements)
}

// leadsOn reports whether the last element of a list is a separator that leads to whatever comes next, and no member.
func (e *element) leadsOn(endsLine bool) bool {
	standsOut := e.text == "/" || e.spaced && endsLine
	return e.separates && (!e.isSymbol || !standsOut)
}

func (c *Cursor) elements(elements []element, closer string, bracketed bool) []element {
	for len(elements) < 4*c.Grammar.NumSymbols()+longestBody && !c.Done() && !c.closes(closer) {
		ahead := *c
		gap := ahead.Space()
		start := ahead.At
		afterMember := len(elements) > 0 && !elements[len(elements)-1].separates
		if !bracketed {
			nextCell := afterMember && gap > 2
			if nextStatement := len(elements) > 0 && (c.startsEdge() || c.StartsBareSet()); nextCell || nextStatement || ahead.leavesList() {
				break
			}
		} else if afterMember && (c.remark() || c.gloss(&elements[len(elements)-1])) {
			continue
		}
		e := element{spaced: gap > 0, separates: ahead.Sees(separators)}
		if e.symbol, e.isSymbol = ahead.Symbol(); !e.isSymbol {
			switch {
			case e.separates:
				ahead.Rune()
			case afterMember && !bracketed && ahead.joinsLast():
				*c = ahead
				continue
			case ahead.Epsilon(), bracketed && ahead.Eat("∈"):
				e.epsilon = true
			case ahead.Eat("⊢", "∅", "'", `"`):
				*c = ahead
				continue
			case !bracketed || !ahead.foreignMember():
				return elements
			}
		}
		e.text, e.end = c.Text[start:ahead.At], ahead.At
		elements = append(elements, e)
		*c = ahead
	}
	return elements
}

// joinsLast reads the Italian "e" of "a e $", which is no ε.
func (c *Cursor) joinsLast() bool {
	ahead := *c
	if !ahead.Eat("e ") || !ahead.Sees("$#⊣") {
		return false
	}
	*c = ahead
	return true
}

// leavesList reports whether the next thing is a new statement that begins like a member.
func (c *Cursor) leavesList() bool {
	ahead := *c
	if ahead.AnyArrow() || ahead.Eat("//", "--", "<-") {
		return true
	}
	if ahead.EatOne("[(") && (ahead.StartsRule() || len(ahead.Letters()) > 3) {
		return true
	}
	return c.StartsRule()
}

// StartsBareSet reports whether a nonterminal comes next with a colon or an equals sign that is no terminal.
func (c *Cursor) StartsBareSet() bool {
	ahead := *c
	symbol, ok := ahead.WholeSymbol()
	return ok && c.IsNonterminal(symbol) && ahead.seesSign(":=")
}

// seesSign reports whether one of the characters comes next, and not as a terminal.
func (c *Cursor) seesSign(characters string) bool {
	return c.Sees(characters) && !c.Names(c.Rest()[:1])
}

// startsEdge reports whether a transition such as "a → I3" comes next, after a wide gap.
func (c *Cursor) startsEdge() bool {
	ahead := *c
	if ahead.Space() < 2 {
		return false
	}
	_, isSymbol := ahead.WholeSymbol()
	return isSymbol && ahead.AnyArrow() && ahead.beforeLabel()
}

// foreignMember reads a word or sign that is no symbol. A function call is no member at all.
func (c *Cursor) foreignMember() bool {
	if c.Sees("{}") {
		return false
	}
	return c.Skip() == "" || c.touching() != '('
}

// gather decides which of the separators that are also terminals are members.
func gather(elements []element) Members {
	spaced := false            // two members stand side by side, so the list needs no separators
	commas, quoted := 0, false // a separator that is a member is quoted, so a bare one is none
	for i, e := range elements {
		if i > 0 && !e.separates && !elements[i-1].separates {
			spaced = true
		}
		quoted = quoted || e.isQuotedSeparator()
		commas += strings.Count(e.text, ",")
	}
	var members Members
	due := true // a member, not a separator, is due next
	for i, e := range elements {
		last := i == len(elements)-1
		needed := !due && (!spaced || commas > 1)
		standsLast := last && e.spaced
		e.isSymbol = e.isSymbol && (!quoted || !e.separates)
		switch isSeparator := !e.isSymbol || needed && !standsLast; {
		case e.separates && isSeparator:
			couldBeMember := last || e.spaced && len(elements) == 3
			due, members.Unsure = true, members.Unsure || e.isSymbol && couldBeMember
			continue
		case e.epsilon:
			members.Epsilon = true
		case e.isSymbol:
			members.Symbols.Add(e.symbol)
		default:
			members.Foreign = append(members.Foreign, e.text)
		}
		due = false
	}
	return members
}

// longestAside is how many bytes a remark in brackets may have.
const longestAside = 200

// Aside reads whatever stands in round brackets.
func (c *Cursor) Aside() bool {
	rest := c.Rest()
	if !c.Sees("(") {
		return false
	}
	end := strings.IndexByte(rest[:min(len(rest), longestAside)], ')')
	if end >= 0 {
		c.At = len(c.Text) - len(rest) + end + 1
	}
	return end >= 0
}

// remark reads an aside that opens with a word of prose, as in "{a (from A), b}".
func (c *Cursor) remark() bool {
	inner := *c
	if !inner.Eat("(") || !isLetter(inner.touching()) {
		return false
	}
	word := inner.Letters()
	return vocab.Of(word).Has(vocab.From|vocab.By|vocab.Because) && !c.Splits(word) && c.Aside()
}

// gloss reads an aside that says what the end marker or ε is, as in "{a, $ (end of input)}".
func (c *Cursor) gloss(of *element) bool {
	ahead := *c
	if isSpecial := of.epsilon || of.isSymbol && of.symbol == lr.End; !isSpecial || !ahead.Aside() {
		return false
	}
	words := strings.ToLower(c.Text[c.At:ahead.At])
	names := slices.ContainsFunc([]string{"end of", "end mark", "eof", "fine ", "empty", "vuot"}, func(name string) bool { return strings.Contains(words, name) })
	if !names || Senses(words).Has(vocab.Not|vocab.Retract|vocab.Suppose|vocab.Or) || strings.Contains(words, "?") {
		return false
	}
	*c = ahead
	return true
}

// PredictCell reads the name of some cells in one row of an LL(1) table: "M[A, a]", "(A, a)" or "T[A][{a, b}]".
func (c *Cursor) PredictCell() (head lr.Symbol, terminals []lr.Symbol, ok bool) {
	ahead := *c
	if named := ahead; named.Word() != "" && (named.touching() == '[' || named.touching() == '(') {
		ahead = named
	}
	closer := "]"
	if ahead.Sees("(") {
		closer = ")"
	}
	if !ahead.EatOne("[(") {
		return 0, nil, false
	}
	if head, ok = ahead.WholeSymbol(); !ok || !c.IsNonterminal(head) || !ahead.Eat(",", ";", "][") {
		return 0, nil, false
	}
	one := ahead
	if x, ok := one.WholeSymbol(); ok && !c.IsNonterminal(x) && one.Eat(closer) {
		*c = one
		return head, []lr.Symbol{x}, true
	}
	members, ok := ahead.Bracketed()
	if !ok || len(members.Foreign) > 0 || !ahead.Eat(closer) {
		return 0, nil, false
	}
	*c = ahead
	return head, slices.Collect(members.Symbols.All()), true
}

func (e *element) isQuotedSeparator() bool {
	return e.isSymbol && !e.separates && OneOf(strings.Trim(e.text, "'\"`"), separators)
}
