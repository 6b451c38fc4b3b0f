package sentence

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// pathName reads a state that is named by its path, "P[[E+E]]" or "J[E+E]", and the symbol of the cell if it follows.
func (r *remarkReader) pathName(c *lex.Cursor) bool {
	ahead := *c
	name, closer := ahead.Word(), "]]"
	indexed := len(name) == 1 && strings.HasPrefix(c.Text[ahead.At:], "[") && !r.Names("[")
	switch {
	case ahead.Eat("[["):
	case ahead.Eat("⟦"):
		closer = "⟧"
	case indexed && ahead.Eat("["):
		closer = "]"
	default:
		return false
	}
	inside, rest, ok := strings.Cut(ahead.Rest(), closer)
	path, splits := r.Split(inside)
	if !ok || !splits {
		return false
	}
	r.place(true).path = append([]lr.Symbol{}, path...)
	if c.At = len(c.Text) - len(rest); r.namesCell(*c) {
		c.Eat(",")
		symbol, _ := c.WholeSymbol()
		r.fill(symbolSlot, false).symbols = []lr.Symbol{symbol}
	}
	return true
}

// clash reads "shift/reduce", "S/R", "riduzione-riduzione" or "s6/r5".
func (r *remarkReader) clash(c *lex.Cursor) answer.Clash {
	ahead := *c
	first, short := clashSide(&ahead)
	switch {
	case first == 0 && c.Sees("SR"):
		ahead = *c
		clash, ok := map[string]answer.Clash{"SR": answer.ShiftReduce, "RR": answer.ReduceReduce}[ahead.Letters()]
		if ok && !c.StartsRule() {
			*c = ahead
			return clash
		}
		return answer.UnsaidClash
	case first == 0:
		return answer.UnsaidClash
	case ahead.EatOne(`/-\|`), ahead.Eat("vs.", "vs"), short && ahead.Eat(","):
	case short || r.keeping:
		return answer.UnsaidClash
	default:
		ahead.Keyword(vocab.And)
	}
	second, _ := clashSide(&ahead)
	clash := clashOf([]answer.Action{{Kind: first}, {Kind: second}})
	if second == 0 || clash == answer.UnsaidClash {
		return answer.UnsaidClash
	}
	*c = ahead
	return clash
}

func (r *remarkReader) seesClash(c lex.Cursor) bool { return r.clash(&c) != answer.UnsaidClash }

// clashSide reads one side of a clash, and reports whether it is a single letter.
func clashSide(c *lex.Cursor) (kind answer.ActionKind, short bool) {
	if c.StartsRule() {
		return 0, false // the R of "reduce R → L"
	}
	w := newWord(c.Letters())
	if short = len(w.text) == 1; short {
		c.Digits()
	}
	switch {
	case w.is(vocab.Shift) && w.text != "c":
		kind = answer.Move
	case w.is(vocab.Reduce), w.is(vocab.Accept) && len(w.text) > 2:
		kind = answer.Reduce
	}
	return kind, short
}

func (r *remarkReader) action(c *lex.Cursor) bool {
	ahead := *c
	act, ok := ahead.Action()
	endsCell, leadsCell := beforeCell(act, ahead)
	if verb := *c; ok && (endsCell || leadsCell) {
		verb.Letters()
		alone := lex.Plain(firstWord(act.Text))
		act, ok = alone.Action()
		ahead = verb
	}
	mayBeProse := act.Kind == answer.Reject || act.Kind == answer.Accept && r.joined
	isProse := mayBeProse && r.prose > 0
	other := act.Bare || act.Goto || isProse
	if !ok || other {
		return false
	}
	if abbreviated := len(act.Text) <= 3 && act.Text != "acc"; abbreviated {
		listed := r.last == stateSlot && act.Kind == answer.Move
		located := r.before.spelled("in") && !r.current().hasState() // "shift/reduce in S4"
		mayBeState := r.last == noSlot || listed || located
		bare := act.Target == "" && !act.HasNumber
		if mayBeState && !r.keeping || bare {
			return false
		}
	}
	*c = ahead
	onSymbol := ahead.Keyword(vocab.On) && r.isLookahead(ahead)
	settled := r.last == symbolSlot && len(r.current().actions) == 1
	symbol, _ := ahead.WholeSymbol()
	onOther := onSymbol && !slices.Contains(r.current().symbols, symbol)
	if settled && (onOther || leadsCell) {
		r.remarks = append(r.remarks, remark{}) // "reduce on +, shift on *"
	}
	m := r.current()
	r.strange, r.oblique = r.strange || r.unsure, r.before.cues(vocab.Preposition)
	r.twoKinds = r.twoKinds || m.kept != nil && r.before.is(vocab.Or)
	if m.actions = append(m.actions, act.Action); r.keeping && m.kept == nil {
		m.kept = &act.Action
	}
	if r.keeping = false; r.last != noSlot {
		r.last = clashSlot
	}
	if act.Kind == answer.Move && act.Target == "" && m.symbols == nil {
		r.shifted(c)
	}
	return true
}

// beforeCell reports whether what seems an action's number is a state: that of the
// next remark, in "shift, and in 6", or of the action's own, in "shift in 6 on +".
func beforeCell(act lex.Act, after lex.Cursor) (next, own bool) {
	c := lex.Plain(act.Text)
	c.Letters()
	comma := c.Eat(",")
	joined := c.Keyword(vocab.And) || comma
	w := newWord(c.Letters())
	locates := w.cues(vocab.Preposition) && !w.spelled("to") && !w.is(vocab.On)
	if !locates && !w.is(vocab.State) {
		return false, false
	}
	return joined, !joined && after.Keyword(vocab.On)
}

// shifted reads the symbol of "shifting +" and "lo shift di +".
func (r *remarkReader) shifted(c *lex.Cursor) {
	ahead := *c
	skipWords(&ahead, func(w word) bool { return w.cues(vocab.Preposition|vocab.Definite) && !w.is(vocab.On) })
	if !ahead.Sees("(),.;:-/") && r.isLookahead(ahead) {
		symbol, _ := ahead.WholeSymbol()
		r.current().symbols, *c = []lr.Symbol{symbol}, ahead
	}
}

// state reads a state's name and, if it comes right after, the symbol of the cell: "I2, =", "[2, =]".
func (r *remarkReader) state(c *lex.Cursor) bool {
	ahead := *c
	opened := ahead.EatOne("([")
	if located := r.before.cues(vocab.Preposition) && !r.before.is(vocab.On); located || r.last == stateSlot {
		ahead.Eat("#") // "in #0 and #2"
	}
	inside := ahead
	label, ok := ahead.SingleLabel()
	name := ahead
	opensCell := opened && name.Word() != "" && name.Sees(",")
	if !ok && opensCell && r.namesCell(name) {
		text := strings.TrimSpace(ahead.Text[ahead.At:name.At])
		label, ok, ahead = lex.Label{Key: answer.Label(text), Name: text}, true, name
	}
	inClash := r.last == clashSlot || r.seesClash(inside)
	isShift := opened && label.Prefix == "s" && inClash
	isAction := strings.EqualFold(label.Prefix, "r") || isShift
	isCount := ok && label.Bare() && !r.isStateNumber(ahead, opened)
	if !ok || isAction || isCount {
		return false
	}
	r.loose = r.loose || r.last == stateSlot && r.before.spelled("to") // a range
	m := r.place(false)
	m.states, *c = append(m.states, label.Key), ahead
	wide := ahead.Space() > 1
	if leads := ahead.Eat(",", "/", ":") || wide || opensAction(ahead); leads && !r.seesArticle(ahead) {
		symbol, ok := ahead.WholeSymbol()
		parted := ahead.Done() || ahead.Sees("()],:;→-=") || ahead.Space() > 1
		ends := parted || vocab.Of(firstWord(ahead.Rest())).Has(vocab.And) || r.seesClash(ahead)
		if ok && !r.IsNonterminal(symbol) && ends {
			*c = ahead
			r.fill(symbolSlot, false).symbols = append([]lr.Symbol{symbol}, r.moreSymbols(c)...)
		}
	}
	return true
}

// isStateNumber tells, by what is round it, a state's number from a count: "in 5 on +", "1 shift/reduce conflict".
func (r *remarkReader) isStateNumber(after lex.Cursor, opened bool) bool {
	numbers := r.before.is(vocab.Conflict) || r.before.sign("#")
	if numbers && !opened || r.between {
		return false // "conflict 2", "between (2) and (3)"
	}
	led := r.before.cues(vocab.Preposition) && !r.before.is(vocab.On)
	if counted := after; !led && counted.Space() == 1 {
		if r.clash(&counted) != answer.UnsaidClash && r.current().states != nil {
			return false
		}
		next := counted.Letters()
		points := opened && isWordy(next) && counted.EatOne(")]") // "[2 points]"
		if points || len(next) > 2 && vocab.Of(next).Has(vocab.Conflict|vocab.State|vocab.Action) {
			return false
		}
	}
	listed := r.last == stateSlot || r.last == symbolSlot && after.Keyword(vocab.On)
	marked := opened || led
	return marked || listed || r.prose == 0
}

// namesCell reports whether the rest of a cell's place, such as ", +]", comes next.
func (r *remarkReader) namesCell(c lex.Cursor) bool {
	c.Eat(",")
	symbol, ok := c.WholeSymbol()
	return ok && !r.IsNonterminal(symbol) && c.EatOne(")]")
}

// symbols reads "on a", "sui simboli a, b e c", "on {a, b}", and the symbol of "* → shift" or of "a ∈ FOLLOW(A)".
func (r *remarkReader) symbols(c *lex.Cursor) bool {
	ahead := *c
	if ahead.Keyword(vocab.On) {
		skipWords(&ahead, func(w word) bool {
			return w.is(vocab.On|vocab.Every) || w.spelled("von") || w.cues(vocab.Definite|vocab.Copula|vocab.Both|vocab.Preposition)
		})
		skipArticle(&ahead)
		if !r.Names("{") {
			ahead.EatAll("{")
		}
		if !r.isTerminal(ahead) {
			ahead.EatOne(":=(")
		}
	} else if !r.headsAction(ahead) && !r.isFollower(ahead) {
		return false
	}
	if ahead.StartsRule() || !r.isTerminal(ahead) {
		return false
	}
	little := !r.isLookahead(ahead)
	symbol, _ := ahead.WholeSymbol()
	if next := newWord(firstWord(ahead.Rest())); little && r.Grammar.Name(symbol) == "a" {
		if next.cues(vocab.Indefinite) || next.cue == 0 && c.Sees("wbfv") {
			return false // "on a un conflit", "with a second item"
		}
		r.loose = r.loose || next.cue == 0
	}
	if m := r.current(); len(m.symbols) != 1 || m.symbols[0] != symbol {
		m = r.fill(symbolSlot, m.symbols != nil)
		m.symbols = append(m.symbols, symbol)
	}
	*c = ahead
	r.current().symbols = append(r.current().symbols, r.moreSymbols(c)...)
	return true
}

// field reads terminals that have a cell of a row to themselves, or all the room between two signs: "I0 | a, b | s/r", "s/r (a, b)".
func (r *remarkReader) field(c *lex.Cursor) bool {
	ahead := *c
	ahead.Space()
	lead := strings.TrimRight(c.Text[:ahead.At], " ")
	opener := lead[max(len(lead)-1, 0):]
	bracketed := r.last == clashSlot && ahead.Eat("(")
	isCell := opener == "\t" || opener == "|" || opener == "" && strings.ContainsAny(c.Text, "\t|")
	isTail := r.last != noSlot && (bracketed || opener == ":" || opener == ",") && !ahead.Sees(punctuation)
	if !isCell && !isTail || r.current().symbols != nil || r.seesArticle(ahead) {
		return false
	}
	var symbols []lr.Symbol
	for r.isTerminal(ahead) && !r.seesClash(ahead) {
		symbol, _ := ahead.WholeSymbol()
		if symbols = append(append(symbols, symbol), r.moreSymbols(&ahead)...); endsField(ahead) || r.seesClash(ahead) {
			r.fill(symbolSlot, false).symbols, *c = symbols, ahead
			return true
		}
		if !isCell {
			break
		}
	}
	return false
}

// seesArticle reports whether "a shift/reduce conflict" comes next, though the grammar may have a terminal a.
func (r *remarkReader) seesArticle(c lex.Cursor) bool {
	isArticle := c.Letters() == "a" && c.Space() == 1
	return isArticle && r.clash(&c) != answer.UnsaidClash && c.Keyword(vocab.Conflict)
}

func endsField(c lex.Cursor) bool {
	return c.Space() > 1 || c.Done() || c.Sees("|)];") || c.Rest() == "."
}

// skipArticle moves past the "o símbolo" of "com o símbolo e", though the grammar has a terminal o.
func skipArticle(c *lex.Cursor) {
	ahead := *c
	article, noun := newWord(ahead.Letters()), newWord(ahead.Letters())
	isNoun := noun.is(vocab.On) && noun.cue == 0 && len(noun.text) > 5
	if article.cues(vocab.Definite) && isNoun {
		*c = ahead
	}
}

// isFollower reports whether the symbol of a conflict that has none is named as what comes next, or as a member of a FOLLOW set.
func (r *remarkReader) isFollower(c lex.Cursor) bool {
	if r.current().symbols != nil || c.Sees("),.;:") || !r.isTerminal(c) {
		return false
	}
	c.WholeSymbol()
	c.Eat("∈")
	skipWords(&c, func(w word) bool {
		return w.isSmall() && !w.denies() && !w.cues(vocab.Next)
	})
	next := newWord(c.Letters())
	member := len(next.text) > 2 && next.is(vocab.Follow) && c.Sees("(")
	return member || next.cues(vocab.Next) && !c.Keyword(vocab.On|vocab.State)
}

func (r *remarkReader) headsAction(c lex.Cursor) bool {
	due := r.last == clashSlot || r.last == noSlot
	after := c
	after.WholeSymbol()
	heads := opensAction(c) || r.before.sign(",") && r.seesClash(after) && !r.seesArticle(c)
	return due && heads && r.isLookahead(c)
}

// opensAction reports whether a symbol and its action come next, as in "* → shift".
func opensAction(c lex.Cursor) bool {
	c.WholeSymbol()
	return (c.AnyArrow() || c.Eat(":")) && vocab.Of(c.Letters()).Has(vocab.Shift|vocab.Reduce)
}

// moreSymbols reads the rest of a list. One that is joined by "or" is read as all of its symbols, so that a hedge is never right.
func (r *remarkReader) moreSymbols(c *lex.Cursor) (symbols []lr.Symbol) {
	for {
		ahead := *c
		joined := ahead.EatOne(",/")
		and := ahead
		joint := newWord(and.Letters())
		and.Keywords(vocab.On)
		// After "and", an "e" is no second conjunction.
		more := r.isLookahead(and) || firstWord(and.Rest()) == "e" && r.Names("e")
		if joint.is(vocab.And|vocab.Or) && more {
			ahead, r.loose = and, r.loose || joint.is(vocab.Or)
		} else if !joined || !r.isLookahead(ahead) {
			return symbols
		}
		symbol, _ := ahead.WholeSymbol()
		symbols, *c = append(symbols, symbol), ahead
	}
}

func (r *remarkReader) isTerminal(c lex.Cursor) bool {
	symbol, ok := c.WholeSymbol()
	return ok && !r.IsNonterminal(symbol)
}

// isLookahead reports whether a terminal comes next, and not a little word that is spelled like one.
func (r *remarkReader) isLookahead(c lex.Cursor) bool {
	if !r.isTerminal(c) || r.seesClash(c) {
		return false
	}
	symbol, _ := c.WholeSymbol()
	next := firstWord(c.Rest())
	little := vocab.Of(r.Grammar.Name(symbol)).Has(vocab.And | vocab.Filler)
	return !little || next == "" || vocab.Of(next).Has(vocab.And|vocab.Also|vocab.Shift|vocab.Reduce|vocab.Conflict)
}
