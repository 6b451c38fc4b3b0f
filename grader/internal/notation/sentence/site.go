package sentence

import (
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A remark is what part of a sentence says about some cells of the table.
type remark struct {
	states  []answer.Label
	symbols []lr.Symbol
	path    []lr.Symbol
	items   []answer.Item
	clash   answer.Clash
	actions []answer.Action // named on their own, and not as dropped
	kept    *answer.Action  // named as the one kept
}

func (r *remark) placed() bool {
	return r.states != nil || r.symbols != nil || r.items != nil || r.path != nil
}

// mergeStates makes one state of those that a sentence says are merged.
func (r *remark) mergeStates(senses vocab.Sense) {
	if !senses.Has(vocab.Merge) {
		return
	}
	merged := r.states[0]
	for _, state := range r.states[1:] {
		merged += "-" + state
	}
	r.states = []answer.Label{merged}
}

func (r *remark) sites(s sentence) []answer.Site {
	states := r.states
	if len(states) == 0 {
		states = []answer.Label{""}
	}
	sites := make([]answer.Site, len(states))
	for i, state := range states {
		sites[i] = answer.Site{Pos: s.pos, State: state, Path: r.path, Items: r.items, Symbols: r.symbols}
	}
	return sites
}

type slot int

const (
	noSlot slot = iota
	stateSlot
	symbolSlot
	clashSlot
)

// A remarkReader cuts a sentence into remarks: one ends when a thing that it has is said again.
type remarkReader struct {
	*Passage
	remarks []remark
	last    slot
	prose   int // words that say nothing of the above
	keeping bool
}

func (p *Passage) remarks(s sentence) (remarks []remark, prose int) {
	r := remarkReader{Passage: p, remarks: []remark{{}}}
	c := p.cursor(s.text)
	skipLead(&c)
	for !c.Done() {
		r.read(&c, s)
	}
	for i := 1; i < len(r.remarks); i++ {
		if r.remarks[i].states == nil {
			r.remarks[i].states = r.remarks[i-1].states
		}
		if r.remarks[i].clash == answer.UnsaidClash {
			r.remarks[i].clash = r.remarks[i-1].clash
		}
	}
	for i := len(r.remarks) - 2; i >= 0; i-- {
		if r.remarks[i].clash == answer.UnsaidClash && r.remarks[i].actions == nil { // "(5,+), (6,+): shift/reduce"
			r.remarks[i].clash = r.remarks[i+1].clash
		}
	}
	return r.remarks, r.prose
}

func (r *remarkReader) current() *remark { return &r.remarks[len(r.remarks)-1] }

// fill gives the remark that takes a thing of some kind.
func (r *remarkReader) fill(kind slot, filled bool) *remark {
	if filled && r.last != kind {
		r.remarks = append(r.remarks, remark{})
	}
	r.last = kind
	return r.current()
}

func (r *remarkReader) read(c *lex.Cursor, s sentence) {
	if _, ok := Method(c); ok {
		return
	}
	if clash := r.clash(c); clash != answer.UnsaidClash {
		r.fill(clashSlot, r.current().clash != answer.UnsaidClash && r.current().clash != clash).clash = clash
		return
	}
	if w, ok := c.Rule(); ok {
		if w.Pos = s.pos; w.Dotted {
			r.current().items = append(r.current().items, w.Item)
		}
		return
	}
	if r.pathName(c) || r.action(c) || r.state(c) || r.symbols(c) {
		return
	}
	if c.AnyArrow() {
		r.keeping = true
		return
	}
	switch word := c.Skip(); {
	case vocab.Of(word).Has(vocab.First|vocab.Follow) && len(word) > 2:
		// An explanation by sets names symbols that are not the conflict's.
		c.EatOne("(")
		c.WholeSymbol()
		if c.EatOne(")"); c.Eat("=") {
			c.Bracketed()
		}
	case vocab.Of(word).Has(vocab.Initial) && r.current().states == nil:
		r.current().path = []lr.Symbol{}
	case vocab.Of(word).Has(vocab.Discard):
		r.keeping = false
		c.Keywords(vocab.By | vocab.Filler)
		c.Action()
	case vocab.Of(word).Has(vocab.Keep):
		r.keeping = true
	case vocab.Of(word).Has(vocab.Prefix):
		c.Keywords(vocab.Prefix)
		if c.EatAll(`:"`); r.current().path == nil {
			r.current().path = r.path(c)
		}
	case len(word) > 2 && !vocab.Of(word).Has(technical):
		r.prose++
	}
}

func (r *remarkReader) path(c *lex.Cursor) []lr.Symbol {
	var path []lr.Symbol
	for !c.Sees(",:;") {
		symbol, ok := c.Symbol()
		if !ok {
			break
		}
		path = append(path, symbol)
	}
	return path
}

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
