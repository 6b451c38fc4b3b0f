package sets

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A scanner reads the statements of a passage, and the working between them.
type scanner struct {
	*reader
	passage
	found   []*Set
	reasons []span // productions, and sets that are only cited
	operand operand
}

type span struct{ from, to int }

// An operand is the members and sets just read, which may turn out to be part of the next set that is named.
type operand struct {
	span
	value
	goesIn bool // "∈", "⊆" or "to" has followed it
}

func (r *reader) scan(i int) *scanner {
	s := &scanner{reader: r, passage: r.passage(i)}
	c := r.Read(s.text)
	s.valueFirst(&c)
	for !c.Done() {
		c.Space()
		if !s.named(&c) && !s.production(&c) && !s.source(&c) {
			s.unnamed(&c)
		}
	}
	if at := slices.IndexFunc(s.found, func(set *Set) bool { return set.Standing > Unreadable }); at >= 0 {
		for _, reason := range s.reasons {
			s.claim(&s.found[at].Piece, reason.from, reason.to, ledger.Working)
		}
	}
	s.leaveRemark()
	return s
}

// announces gives the one set that a line names before its closing colon, or nil.
func (s *scanner) announces() *Set {
	if len(s.found) != 1 || !strings.HasSuffix(strings.TrimSuffix(s.text, "-"), ":") {
		return nil
	}
	if set := s.found[0]; set.Standing == Unreadable && set.Of != answer.Foreign {
		return set
	}
	return nil
}

// leaveRemark gives up the working inside a remark after the last statement, which is better understood whole than in pieces.
func (s *scanner) leaveRemark() {
	var last ink.Claim
	for _, set := range s.found {
		if set.Standing > Partial {
			last = set.Claims[0]
		}
	}
	if last.To == 0 || len(s.parts) > 1 {
		return
	}
	remark := strings.TrimSpace(s.text[last.To:])
	if remark == "" || ink.Leftover(s.Lexicon, remark, true).Role != ledger.Working {
		return
	}
	for _, set := range s.found {
		set.Claims = slices.DeleteFunc(set.Claims, func(c ink.Claim) bool { return c.Role == ledger.Working && c.From >= last.To })
	}
}

// add records a statement, which accounts for its ink if it could be read.
func (s *scanner) add(name Reference, v value, standing Standing, at span) *Set {
	set := v.set(s.PieceAt(s.parts[0].line), name, standing, s.text)
	if standing == Partial {
		s.claim(&set.Piece, at.from, at.to, ledger.Working)
	} else if standing > Partial {
		s.claim(&set.Piece, at.from, at.to, ledger.Answer)
	}
	s.found = append(s.found, set)
	return set
}

// valueFirst reads "{a, b} = FIRST(A) = FIRST(B)".
func (s *scanner) valueFirst(c *lex.Cursor) {
	ahead := *c
	members, ok := ahead.Bracketed()
	for ok && ahead.Eat("=") {
		var name call
		if name, ok = s.call(&ahead); ok {
			s.add(name.sets[0], value{Members: members}, InPassing, span{0, ahead.At})
			*c = ahead
		}
	}
}

// named reads what begins with the name of a set.
func (s *scanner) named(c *lex.Cursor) bool {
	start := *c
	names, ok := s.subjects(c)
	if !ok {
		return false
	}
	part := s.operand
	s.operand = operand{}
	if part.goesIn {
		for _, name := range names {
			s.add(name, part.value, Partial, span{part.from, c.At})
		}
	}
	whole := start
	v, isExpression := s.expression(&whole)
	switch {
	case c.Sees("∩"):
		c.At = len(c.Text)
	case isExpression && c.Sees(`\-∪+U`) && whole.At > c.At:
		*c = whole
		s.cite(v, span{start.At, c.At})
	case s.statement(c, names, start.At), part.goesIn:
	default:
		s.add(names[0], value{}, Unreadable, span{})
		s.cite(value{refers: names}, span{start.At, c.At})
	}
	return true
}

// cite takes sets that are named and not stated. After a statement they are its reason, and so should be part of it.
func (s *scanner) cite(v value, at span) {
	s.operand = operand{span: at, value: v}
	for _, set := range slices.Backward(s.found[max(0, len(s.found)-mostCited):]) {
		if set.Standing == Stated {
			s.add(Reference{Function: set.Function, Of: set.Of}, value{refers: v.refers}, Partial, at)
			return
		}
	}
}

// mostCited bounds the search for the statement that a reason is about.
const mostCited = 16

// subjects reads the sets that a statement is about: "FOLLOW(A)", "FOLLOW(A), FOLLOW(B)", or "follow" under an A.
func (s *scanner) subjects(c *lex.Cursor) ([]Reference, bool) {
	name, ok := s.call(c)
	if !ok {
		return s.functionAlone(c)
	}
	all := name.sets
	for ahead := *c; !s.operand.goesIn && len(all) < s.Grammar.NumSymbols(); {
		if comma := ahead.Eat(","); !ahead.Keyword(vocab.And) && !comma {
			break
		}
		more, ok := s.call(&ahead)
		if !ok || more.sets[0].Function != all[0].Function {
			break
		}
		if all = append(all, more.sets...); sharesValue(ahead) || ahead.Eat(") ") && ahead.Sees("=") {
			*c = ahead
			return all, true
		}
	}
	return name.sets, true
}

// sharesValue reports whether what follows a list of sets gives the value of them all, as "= {a}" and "are both {a}" do.
func sharesValue(c lex.Cursor) bool {
	return c.Sees("=:") || c.Eat("are ", "sono ", "sind ", "sont ", "son ", "são ")
}

func (s *scanner) functionAlone(c *lex.Cursor) ([]Reference, bool) {
	ahead := *c
	word := ahead.Letters()
	function := vocab.Of(word) & functions
	if s.subject == nil || function == 0 || len(word) < 3 {
		return nil, false
	}
	*c = ahead
	return []Reference{{Function: function, Of: s.subject.of}}, true
}

// statement reads the value that follows the names of some sets.
func (s *scanner) statement(c *lex.Cursor, names []Reference, start int) bool {
	if len(names) > 1 && s.respectively(c, names, start) {
		return true
	}
	ahead, ceiling := *c, Stated
	adds := ahead.Eat("+=", "∪=")
	var read chain
	switch verb := ahead; {
	case ahead.Eat("⊇", "⊃", "∋", "⊇="):
		read, ceiling = s.chain(&ahead), Partial
	case !adds && verb.Keyword(vocab.Is) && !verb.Sees("{"):
		ahead = verb
		read, ceiling = s.chain(&ahead), InPassing
	case adds, relation(&ahead), s.lastRound(&ahead), ahead.Sees("{"), s.isColumn(ahead):
		link := s.linkAt(*c, ahead)
		read = s.chain(&ahead)
		read.link = link
	default:
		read = s.sentence(&ahead)
	}
	if read.standing == Unreadable {
		return false
	}
	if names[0].Function == vocab.First && s.addsEpsilon(&ahead, names[0].Of) {
		read.Epsilon, read.Unsure = true, true
	}
	*c = ahead
	if s.citesRules(&ahead) {
		s.reasons = append(s.reasons, span{c.At, ahead.At})
	}
	for _, name := range names {
		set := s.add(name, read.value, min(read.standing, ceiling), span{start, c.At})
		set.Epsilon = set.Epsilon || name.Function == vocab.First && saysNullable(c.Rest())
		if s.mayAddMember(*c, set) {
			set.Doubt(answer.Unread, set.Piece.Pos, c.Text)
		}
		if adds || len(set.Refers) == 1 && set.Refers[0] == name {
			s.addToEarlier(set)
		}
		if s.subject != nil && s.subject.of == name.Of {
			set.Claims = append(set.Claims, s.subject.claim)
		}
	}
	if read.standing == Stated && ceiling > Partial {
		for _, name := range read.equal {
			s.add(name, read.value, InPassing, span{start, c.At})
		}
	}
	return true
}

// mayAddMember reports whether all that follows a set is a few words and a terminal that it lacks, as in "{a} as well as b".
func (s *scanner) mayAddMember(c lex.Cursor, set *Set) bool {
	const mostWords, excuses = 4, vocab.Not | vocab.None | vocab.From | vocab.On | vocab.Except
	c.Eat(",")
	for range mostWords {
		word := c.Letters()
		if word == "" || vocab.Of(word).Has(excuses) {
			break
		}
		member := c
		if symbol, ok := member.WholeSymbol(); ok && strings.Trim(member.Rest(), ". ") == "" {
			return !s.IsNonterminal(symbol) && !set.Members.Has(symbol)
		}
	}
	return false
}

// respectively reads a value for each of several names, as in "= {a}, {b}" and "are {a} and {b}".
func (s *scanner) respectively(c *lex.Cursor, names []Reference, start int) bool {
	ahead := *c
	if !relation(&ahead) {
		return false
	}
	ahead.Eat("respectively ", "rispettivamente ")
	isTuple := ahead.Eat("(")
	var values []lex.Members
	for next := ahead; next.Sees("{∅"); next.Keyword(vocab.And) {
		members, ok := next.Bracketed()
		if !ok {
			break
		}
		values, ahead = append(values, members), next
		next.Eat(",")
	}
	if len(values) != len(names) || isTuple && !ahead.Eat(")") {
		return false
	}
	if isTuple && strings.HasSuffix(c.Text[:start], "(") {
		start--
	}
	*c = ahead
	for i, name := range names {
		s.add(name, value{Members: values[i]}, Stated, span{start, c.At})
	}
	return true
}

// isColumn reports whether a wide gap and nothing but terminals come next.
func (s *scanner) isColumn(c lex.Cursor) bool {
	gap, members := c.Space(), c.List("")
	isTerminals := !members.IsEmpty() && !s.holdsNonterminal(members.Symbols)
	return gap > 1 && c.Done() && isTerminals
}

// citesRules reads a remark that only gives the numbers of rules, as "(R2, R3)" does.
func (s *scanner) citesRules(c *lex.Cursor) bool {
	for more := c.EatOne("(["); more; more = c.EatOne(",;+") {
		if label, ok := c.Label(); !ok || s.Names(label.Name) {
			return false
		}
		if c.EatOne(")]") {
			return true
		}
	}
	return false
}

// source reads the "from p1 and p2" that says which productions a set comes from.
func (s *scanner) source(c *lex.Cursor) bool {
	ahead, start := *c, c.At
	for more := ahead.Keywords(vocab.From | vocab.By); more; more = ahead.Eat(",") || ahead.Keyword(vocab.And) {
		if label, ok := ahead.SingleLabel(); !ok || label.Prefix == "" || s.Names(label.Name) {
			break
		}
		c.At = ahead.At
	}
	if c.At > start {
		s.reasons, s.operand = append(s.reasons, span{start, c.At}), operand{}
	}
	return c.At > start
}

// addsEpsilon reads the ", plus the empty string" or "and A is nullable" with which a FIRST set may end.
func (s *scanner) addsEpsilon(c *lex.Cursor, of lr.Symbol) bool {
	const longest, empty = 48, vocab.Epsilon | vocab.Empty | vocab.Nullable
	ahead := *c
	ahead.EatOne(",;")
	ahead.Eat("(")
	if joined := ahead.Keyword(vocab.And|vocab.Also) || ahead.Eat("+", "plus ", "più "); !joined || len(ahead.Rest()) > longest {
		return false
	}
	senses := lex.Senses(ahead.Rest())
	if !senses.Has(empty) || senses.Has(vocab.Not|vocab.No|functions) {
		return false
	}
	for !ahead.Done() {
		if symbol, ok := ahead.WholeSymbol(); !ok {
			ahead.Skip()
		} else if symbol != of && !lex.OneOf(s.Grammar.Name(symbol), ").") {
			return false
		}
	}
	*c = ahead
	return true
}

// saysNullable reports whether what follows a FIRST set is "(nullable)", which stands for ε.
func saysNullable(rest string) bool {
	return len(rest) < 16 && strings.HasPrefix(rest, "(") && lex.Senses(rest)&(vocab.Nullable|vocab.Not) == vocab.Nullable
}

// addToEarlier makes "FOLLOW(A) = FOLLOW(A) ∪ {c}" the set as it was last stated, and more.
func (s *scanner) addToEarlier(set *Set) {
	for _, sets := range [...][]*Set{s.found[:len(s.found)-1], s.sets} {
		for _, earlier := range slices.Backward(sets) {
			if earlier.Function == set.Function && earlier.Of == set.Of && earlier.Standing >= InPassing {
				set.Members, set.Epsilon = set.Members.Union(earlier.Members), set.Epsilon || earlier.Epsilon
				if set.Refers = slices.DeleteFunc(slices.Clone(set.Refers), set.is); len(set.Refers) == 0 {
					set.Standing = Stated
				} else {
					set.Standing = Partial
				}
				return
			}
		}
	}
}

func (s *Set) is(name Reference) bool { return name.Function == s.Function && name.Of == s.Of }

// production reads one of the grammar's, or "A ⇒* ε", which is the reason for a set beside it.
func (s *scanner) production(c *lex.Cursor) bool {
	ahead := *c
	if !ahead.StartsRule() {
		return false
	}
	end := c.At
	if empty := ahead; len(s.nonterminals(&empty)) == 1 && empty.Eat("⇒*", "=>*", "⇒^*") && empty.Epsilon() {
		end = empty.At
	}
	for w, ok := ahead.Rule(); ok && (!w.Dotted || w.FullStop) && w.Prod != answer.NoProduction; w, ok = ahead.Alternative(w) {
		if end = ahead.At; !ahead.Eat("|") {
			break
		}
	}
	if end == c.At {
		return false
	}
	s.reasons, s.operand, c.At = append(s.reasons, span{c.At, end}), operand{}, end
	return true
}

// unnamed reads a token between statements, and keeps track of the operand.
func (s *scanner) unnamed(c *lex.Cursor) {
	start, o := c.At, &s.operand
	awaited := o.to > 0
	if awaited && (c.EatOne("∈⊆⊂") || isInto(c)) {
		o.goesIn = true
		return
	}
	members, ok := s.members(c)
	switch {
	case ok && awaited && !o.goesIn:
		o.Symbols, o.to = o.Symbols.Union(members.Symbols), c.At
	case ok:
		*o = operand{span: span{start, c.At}, value: value{Members: members}}
	case c.EatOne(",="), awaited && c.Keyword(vocab.And|vocab.Is):
	default:
		if _, isSymbol := c.WholeSymbol(); !isSymbol {
			c.Skip()
		}
		*o = operand{}
	}
}

// isInto reads a word such as "in" or "to" that is no symbol.
func isInto(c *lex.Cursor) bool {
	symbol := *c
	_, isSymbol := symbol.Symbol()
	return !isSymbol && c.Keyword(vocab.To)
}

// members reads a terminal or a set in braces.
func (s *scanner) members(c *lex.Cursor) (lex.Members, bool) {
	if c.Sees("{") {
		return c.Bracketed()
	}
	ahead := *c
	symbol, ok := ahead.WholeSymbol()
	closesRemark := c.Sees(")") && c.At > 0 && c.Text[c.At-1] != ' '
	if !ok || s.IsNonterminal(symbol) || closesRemark {
		return lex.Members{}, false
	}
	*c = ahead
	return lex.Members{Symbols: lr.SetOf(symbol)}, true
}
