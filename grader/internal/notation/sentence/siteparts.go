package sentence

import (
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// pathName reads a state that is named by its path, "P[[E+E]]", and the symbol of the cell if it follows.
func (r *remarkReader) pathName(c *lex.Cursor) bool {
	ahead := *c
	if ahead.Word(); !ahead.Eat("[[", "⟦") {
		return false
	}
	inside, rest, ok := strings.Cut(strings.Replace(ahead.Rest(), "⟧", "]]", 1), "]]")
	path, splits := r.Split(inside)
	if !ok || !splits {
		return false
	}
	r.fill(stateSlot, r.current().path != nil).path = path
	c.At = len(c.Text) - len(rest)
	if cell := *c; r.namesCell(cell) {
		c.Eat(",")
		symbol, _ := c.WholeSymbol()
		r.fill(symbolSlot, false).symbols = []lr.Symbol{symbol}
	}
	return true
}

// clash reads "shift/reduce", "S/R", "riduzione-riduzione" or "s6/r5".
func (r *remarkReader) clash(c *lex.Cursor) answer.Clash {
	ahead := *c
	shifts, reductions := 0, 0
	for {
		if ahead.StartsRule() {
			return answer.UnsaidClash // the R of "reduce R → L"
		}
		word := ahead.Letters()
		switch sense := vocab.Of(word); {
		case shifts+reductions == 0 && (word == "SR" || word == "RR"):
			*c = ahead
			return map[string]answer.Clash{"SR": answer.ShiftReduce, "RR": answer.ReduceReduce}[word]
		case sense.Has(vocab.Shift) && word != "c":
			shifts++
		case sense.Has(vocab.Reduce), sense.Has(vocab.Accept) && len(word) > 2:
			reductions++
		default:
			return answer.UnsaidClash
		}
		if len(word) == 1 {
			ahead.Digits()
		}
		if shifts+reductions == 2 {
			break
		}
		if !ahead.EatOne(`/-\|`) && !ahead.Eat("vs.", "vs") && (len(word) == 1 && !ahead.Eat(",") || len(word) > 1 && r.keeping) {
			return answer.UnsaidClash
		}
		if len(word) > 1 {
			ahead.Keyword(vocab.And)
		}
	}
	if reductions == 0 {
		return answer.UnsaidClash
	}
	if *c = ahead; shifts > 0 {
		return answer.ShiftReduce
	}
	return answer.ReduceReduce
}

func (r *remarkReader) action(c *lex.Cursor) bool {
	ahead := *c
	act, ok := ahead.Action()
	terse := len(act.Text) <= 3 && act.Text != "acc"
	if !ok || act.Bare || act.Goto || terse && (act.Target == "" && !act.HasNumber || r.last == noSlot || r.last == stateSlot && act.Kind == answer.Move) {
		return false
	}
	*c = ahead
	if r.last == symbolSlot && len(r.current().actions) == 1 && ahead.Keyword(vocab.On) && r.isLookahead(ahead) {
		r.remarks = append(r.remarks, remark{}) // "reduce on +, shift on *"
	}
	current := r.current()
	current.actions = append(current.actions, act.Action)
	if r.keeping && current.kept == nil {
		current.kept = &act.Action
	}
	r.keeping = false
	if r.last == stateSlot || r.last == symbolSlot {
		r.last = clashSlot
	}
	return true
}

// state reads a state's name and, if it comes right after, the symbol of the cell: "I2, =", "[2, =]".
func (r *remarkReader) state(c *lex.Cursor) bool {
	ahead := *c
	opened := ahead.EatOne("([")
	label, ok := ahead.SingleLabel()
	if name := ahead; !ok && opened && name.Word() != "" && name.Sees(",") && r.namesCell(name) {
		word := strings.TrimSpace(ahead.Text[ahead.At:name.At])
		label, ok, ahead = lex.Label{Key: answer.Label(word), Name: word}, true, name
	}
	if !ok || strings.EqualFold(label.Prefix, "r") || opened && r.last == clashSlot && label.Prefix == "s" || label.Bare() && !opened && r.prose > 0 && r.last != stateSlot || label.Bare() && lex.Senses(firstWord(ahead.Rest())).Has(vocab.Conflict|vocab.State) {
		return false
	}
	if counted := ahead; label.Bare() && !opened && counted.Space() == 1 && r.clash(&counted) != answer.UnsaidClash && counted.Keyword(vocab.Conflict) {
		return false // "1 shift/reduce conflict"
	}
	current := r.fill(stateSlot, r.current().states != nil)
	current.states = append(current.states, label.Key)
	*c = ahead
	wide := ahead.Space() > 1
	if ahead.Eat(",", "/", ":") || wide || opensAction(ahead) {
		if symbol, ok := ahead.WholeSymbol(); ok && !r.IsNonterminal(symbol) && (ahead.Done() || ahead.Sees("()],:;→-=") || ahead.Space() > 1 || vocab.Of(firstWord(ahead.Rest())).Has(vocab.And)) {
			r.fill(symbolSlot, false).symbols = []lr.Symbol{symbol}
			*c = ahead
			r.moreSymbols(c)
		}
	}
	return true
}

// namesCell reports whether the rest of a cell's place, such as ", +]", comes next.
func (r *remarkReader) namesCell(c lex.Cursor) bool {
	c.Eat(",")
	symbol, ok := c.WholeSymbol()
	return ok && !r.IsNonterminal(symbol) && c.EatOne(")]")
}

func firstWord(text string) string {
	c := lex.Plain(text)
	return c.Letters()
}

// symbols reads "on a", "sui simboli a, b e c", "on {a, b}".
func (r *remarkReader) symbols(c *lex.Cursor) bool {
	ahead := *c
	if cell := *c; !ahead.Keyword(vocab.On) && (r.last != clashSlot && r.last != noSlot || !r.isLookahead(cell) || !opensAction(cell)) {
		return false
	}
	for article := ahead; ahead.Keyword(vocab.On) || len(article.Letters()) > 1 && article.Keyword(vocab.On); article = ahead {
		ahead.At = max(ahead.At, article.At)
	}
	ahead.Keyword(vocab.Is)
	ahead.Eat("both ", "entrambi ")
	if !r.Names("{") {
		ahead.EatAll("{")
	}
	if probe := ahead; probe.StartsRule() {
		return false
	}
	symbol, ok := ahead.WholeSymbol()
	if colon := ahead; !ok && colon.EatOne(":=") {
		symbol, ok = colon.WholeSymbol()
		ahead = colon
	}
	if !ok || r.IsNonterminal(symbol) {
		return false
	}
	current := r.fill(symbolSlot, r.current().symbols != nil)
	current.symbols = append(current.symbols, symbol)
	*c = ahead
	r.moreSymbols(c)
	return true
}

// opensAction reports whether a symbol and its action come next, as in "* → shift".
func opensAction(c lex.Cursor) bool {
	c.WholeSymbol()
	return (c.AnyArrow() || c.Eat(":")) && vocab.Of(c.Letters()).Has(vocab.Shift|vocab.Reduce)
}

func (r *remarkReader) moreSymbols(c *lex.Cursor) {
	for {
		ahead := *c
		comma, sure := ahead.EatOne(",/"), false
		if and := ahead; and.Keyword(vocab.And) {
			// After "and", an "e" is no second conjunction.
			if and.Keywords(vocab.On); r.isLookahead(and) || firstWord(and.Rest()) == "e" && r.Names("e") {
				ahead, comma, sure = and, true, true
			}
		}
		if !comma || !sure && !r.isLookahead(ahead) {
			return
		}
		symbol, _ := ahead.WholeSymbol()
		r.current().symbols, *c = append(r.current().symbols, symbol), ahead
	}
}

// isLookahead reports whether a terminal comes next, and not a little word that is spelled like one.
func (r *remarkReader) isLookahead(c lex.Cursor) bool {
	if r.clash(&c) != answer.UnsaidClash {
		return false
	}
	symbol, ok := c.WholeSymbol()
	if !ok || r.IsNonterminal(symbol) {
		return false
	}
	next := firstWord(c.Rest())
	little := vocab.Of(r.Grammar.Name(symbol)).Has(vocab.And | vocab.Filler)
	return !little || next == "" || vocab.Of(next).Has(vocab.And|vocab.Shift|vocab.Reduce|vocab.Conflict)
}
