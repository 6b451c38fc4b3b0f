package states

import (
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// An edge is a written transition, with whichever of its ends are given.
type edge struct {
	from, to lex.Label
	alsoFrom []lex.Label
	symbol   lr.Symbol
	implied  bool // its symbol is not written: it is the next one of the item before it
}

// The ways of writing a transition. F and T are its ends, G a list of sources and X its symbol; the
// other letters stand for words: f "from", o "on", t "go to". > is any arrow,
// = an arrow or an equals sign, - the shaft of one, and a comma is optional.
var (
	wholeEdges = []string{
		"F-X>T", "F>X>T", "F,X=T", "F+X=T", "(F,X)=T", "F>(X)T", "F>T,oX", "F>T:X", "F>T(X)",
		"F,oX,tT", "fG,oX,tT", "fG,tT,oX", "oX,fG,tT", "F,tT,oX", "(F,X,T)", "(F,T,X)", "F>XT",
		"(F)-X>T", "fG,oX", "oX,fG", "(F:X)", "(GoX)",
	}
	// These leave from the state being written.
	spokenEdges = []string{"-X>T", "oX,tT", "tT,oX", "(X)>T"}
	// These do too, and would pass for prose in a sentence.
	terseEdges = []string{"X,tT", "X:T", "X=T", "X/T", "X>T"}
	// These open a line, which may go on with more pairs of states for the same symbol.
	symbolEdges = []string{"oX:F>T", "X:F>T"}
	// The second source of "(from I0 on a, I2 on a)".
	furtherSources = []string{"GoX"}
)

// readEdge reads a transition in one of the given ways.
func readEdge(c *lex.Cursor, patterns []string) (edge, bool) {
	afterSource := *c
	from, labelled := source(&afterSource)
	word := *c
	sense := vocab.Of(word.Letters())
	if labelled && onlyHeads(afterSource) {
		return edge{}, false
	}
	for _, pattern := range patterns {
		if !mayBegin(pattern[0], labelled, sense) {
			continue
		}
		e, start, rest := edge{symbol: answer.Foreign}, *c, pattern
		if pattern[0] == 'F' {
			e.from, start, rest = from, afterSource, pattern[1:]
		}
		end, ok := match(start, rest, &e)
		if chained := pattern[1] == '+' && end.Sees("+"); ok && !chained {
			*c = end
			return e, true
		}
	}
	return edge{}, false
}

func match(c lex.Cursor, pattern string, e *edge) (lex.Cursor, bool) {
	if pattern == "" {
		return c, true
	}
	ok := true
	switch pattern[0] {
	case 'F':
		e.from, ok = source(&c)
	case 'G':
		e.from, ok = source(&c)
		e.alsoFrom = otherSources(&c)
	case 'T':
		e.to, ok = enclosed(&c)
	case 'X':
		return matchSymbol(c, pattern[1:], e)
	case '-':
		// The shaft may end in a dash that is the symbol.
		for n := 0; n < longestShaft && c.EatOne("-=─"); n++ {
			if end, ok := match(c, pattern[1:], e); ok {
				return end, true
			}
		}
		return c, false
	case '>':
		ok = c.AnyArrow() || c.Eat(">")
	case '=':
		ok = c.AnyArrow() || c.Eat("=")
	case ',':
		if comma := c; comma.Eat(",") {
			if end, ok := match(comma, pattern[1:], e); ok {
				return end, true
			}
		}
	case '(':
		ok = c.EatOne("([⟨<")
	case ')':
		ok = c.EatOne(")]⟩>")
	case ':':
		ok = c.EatOne(":,")
	case 'f':
		ok = c.Keyword(vocab.From)
	case 'o':
		ok = c.Keywords(vocab.On)
	case 't':
		ok = goesTo(&c)
	default:
		ok = c.Eat(pattern[:1])
	}
	if !ok {
		return c, false
	}
	return match(c, pattern[1:], e)
}

func matchSymbol(c lex.Cursor, rest string, e *edge) (lex.Cursor, bool) {
	for _, bracketed := range [...]bool{false, true} {
		ahead := c
		if bracketed && !ahead.EatOne("([{") {
			break
		}
		symbol, ok := ahead.WholeSymbol()
		if !ok || bracketed && !ahead.EatOne(")]}") {
			continue
		}
		if end, ok := match(ahead, rest, e); ok {
			e.symbol = symbol
			return end, true
		}
	}
	return c, false
}

// longestShaft bounds the dashes on one side of an arrow's symbol.
const longestShaft = 40

// onlyHeads is a quick test for what mostly follows a name: nothing, its items or its origin.
func onlyHeads(c lex.Cursor) bool {
	if !c.EatOne("=:") {
		return c.Done()
	}
	return c.Done() || c.Sees("{") || strings.HasPrefix(c.Rest(), "goto(")
}

// mayBegin is a quick test of a pattern by its first letter.
func mayBegin(first byte, labelled bool, sense vocab.Sense) bool {
	switch first {
	case 'F', 'G':
		return labelled
	case 'f':
		return sense.Has(vocab.From)
	case 'o':
		return sense.Has(vocab.On)
	}
	return true
}

// pastNumberSign moves past the sign that a state's name may have before it.
func pastNumberSign(c lex.Cursor) lex.Cursor {
	if after := c; after.EatOne("#§") && after.Space() == 0 && after.Sees("0123456789") {
		return after
	}
	return c
}

// name reads a state's name.
func name(c *lex.Cursor) (lex.Label, bool) {
	ahead := pastNumberSign(*c)
	label, ok := ahead.Label()
	if ok {
		*c = ahead
	}
	return label, ok
}

// enclosed reads a name that may be in round brackets.
func enclosed(c *lex.Cursor) (lex.Label, bool) {
	ahead := *c
	opened := ahead.Eat("(")
	label, ok := name(&ahead)
	if ok = ok && (!opened || ahead.Eat(")")); ok {
		*c = ahead
	}
	return label, ok
}

// source reads the name of the state that a transition leaves, which a comma or a sign may follow.
func source(c *lex.Cursor) (lex.Label, bool) {
	ahead := pastNumberSign(*c)
	label, ok := ahead.SingleLabel()
	if ok {
		*c = ahead
	}
	return label, ok
}

// otherSources reads the rest of "from 0, 2 and 4" or "da B o da C".
func otherSources(c *lex.Cursor) (labels []lex.Label) {
	for ahead := *c; len(labels) < longestTelling; *c = ahead {
		if comma := ahead.EatOne(",/"); !ahead.Keyword(vocab.And|vocab.Or) && !comma {
			break
		}
		ahead.Keyword(vocab.From)
		label, ok := source(&ahead)
		if !ok {
			break
		}
		labels = append(labels, label)
	}
	return labels
}

// goesTo reads an arrow, or words such as "go to" and "si va nello".
func goesTo(c *lex.Cursor) bool {
	found := c.Eat(":")
	for {
		if c.AnyArrow() || c.Keyword(vocab.To) {
			found = true
		} else if !found || !goesOn(c) {
			return found
		}
	}
}

// goesOn reads the "and go" of "shift, and go to", or the Italian "a" of "vai a".
func goesOn(c *lex.Cursor) bool {
	and, to := *c, *c
	switch {
	case and.Eat(", and ", ",", "and ", "e ") && and.Keyword(vocab.To):
		*c = and
	case to.Eat("a ") && !to.Done():
		*c = to
	default:
		return false
	}
	return true
}

// transition reads one in any of the usual ways.
func (c *cutter) transition() (atom, bool) {
	if c.Sees("{},;:=") && !c.SeesSymbol() {
		return atom{}, false
	}
	var e edge
	ok, afterComma := false, c.last.text == ","
	if strings.HasPrefix(c.Rest(), "goto(") { // by far the commonest
		e, ok = call(&c.Cursor)
	}
	if !ok && (c.namesItem() || c.headsItems()) {
		return atom{}, false
	}
	if !ok {
		e, ok = c.bySymbol()
	}
	if !ok && afterComma && c.sawArrow {
		e, ok = furtherTarget(&c.Cursor)
	}
	if !ok {
		e, ok = readEdge(&c.Cursor, wholeEdges)
	}
	if !ok {
		e, ok = call(&c.Cursor)
	}
	if !ok && afterComma && c.sawFrom {
		e, ok = readEdge(&c.Cursor, furtherSources)
	}
	if !ok {
		e, ok = ownGoto(&c.Cursor)
	}
	if !ok {
		e, ok = readEdge(&c.Cursor, spokenEdges)
	}
	if !ok && !c.prose && c.last.kind != callAtom {
		e, ok = readEdge(&c.Cursor, terseEdges)
	}
	switch {
	case !ok:
		return atom{}, false
	case e.to.Key != "":
		return atom{kind: edgeAtom, edge: new(e)}, true
	case leadsNowhere(&c.Cursor):
		return atom{kind: nothingAtom}, true
	}
	return atom{kind: callAtom, edge: new(e)}, true
}

// bySymbol reads a transition of a line such as "on a: 0 → 2, 2 → 2".
func (c *cutter) bySymbol() (e edge, ok bool) {
	switch {
	case c.last.kind == noAtom:
		if e, ok = readEdge(&c.Cursor, symbolEdges); ok {
			c.opening = new(e)
		}
	case c.opening != nil:
		if e, ok = readEdge(&c.Cursor, []string{"F>T"}); ok {
			e.symbol = c.opening.symbol
		}
	}
	return e, ok
}

// headsItems is a quick test for a line that opens with a state's name, before nothing, its items or its origin.
func (c *cutter) headsItems() bool {
	ahead := c.Cursor
	if c.last.kind != noAtom {
		return false
	}
	label, named := source(&ahead)
	return named && !label.Bare() && onlyHeads(ahead)
}

// namesItem reports whether a name and an item come next. Where 0 is a terminal, "K2 S → 0•S" begins like a transition.
func (c *cutter) namesItem() bool {
	ahead := c.Cursor
	if _, named := source(&ahead); !named || !ahead.StartsRule() {
		return false
	}
	w, _ := ahead.Rule()
	return w.Dotted && w.Prod != answer.NoProduction
}

// call reads goto(I0, a), whatever the function is called. In "I1 (I0, a)", the I1 is a state and no function.
func call(c *lex.Cursor) (edge, bool) {
	ahead, label := *c, *c
	if word := ahead.Word(); vocab.Of(word).Has(vocab.Action) && !strings.EqualFold(word, "move") {
		return edge{}, false
	}
	state, ok := label.Label()
	if isName := ok && label.At == ahead.At; isName && (label.Space() > 0 || state.Prefix == "I") {
		return edge{}, false
	}
	ahead.Eat("to", "To", "TO")
	from, symbols, ok := ahead.Arguments()
	if !ok || len(symbols) != 1 {
		return edge{}, false
	}
	*c = ahead
	return edge{from: from, symbol: symbols[0]}, true
}

// ownGoto reads "goto(a) = 3", which leaves the state that it stands under.
func ownGoto(c *lex.Cursor) (edge, bool) {
	ahead := *c
	if !ahead.Sees("gG") || !ahead.Keyword(vocab.Goto) {
		return edge{}, false
	}
	e, ok := readEdge(&ahead, []string{"(X)=T", "(X):T"})
	if ok {
		*c = ahead
	}
	return e, ok
}

// furtherTarget reads the "I2 (a)" of "I0 → I1 (S), I2 (a)".
func furtherTarget(c *lex.Cursor) (e edge, ok bool) {
	if !strings.HasSuffix(strings.TrimRight(c.Text[:c.At], " "), "),") {
		return e, false
	}
	end, ok := match(*c, "T(X)", &e)
	if ok = ok && (end.Done() || end.Sees(",")); ok {
		*c = end
	}
	return e, ok
}

// targetOf reads the state that an item is said to lead to.
func targetOf(c *lex.Cursor, item *lex.Written) (edge, bool) {
	if !item.Dotted || item.Dot >= len(item.Body) || item.Body[item.Dot] == answer.Foreign {
		return edge{}, false
	}
	next := item.Body[item.Dot]
	// The cells after an item may give the symbol and the state.
	if cells := *c; cells.Space() > 1 {
		symbol, written := cells.WholeSymbol()
		if !written {
			symbol = next
		}
		to, named := cells.Label()
		if ends := named && cells.Done(); ends && (written || !to.Bare()) {
			*c = cells
			return edge{symbol: symbol, to: to, implied: !written}, true
		}
	}
	ahead := *c
	opened := ahead.EatOne("([")
	if !goesTo(&ahead) && !opened {
		return edge{}, false
	}
	to, ok := ahead.Label()
	if ok && opened {
		ok = !to.Bare() && ahead.EatOne(")]")
	}
	if ends := ahead.Done() || ahead.Sees(",;}"); !ok || !ends {
		return edge{}, false
	}
	*c = ahead
	return edge{symbol: next, to: to, implied: true}, true
}

// leadsNowhere reads the "= ∅" or "= accept" of a goto that gives no state.
func leadsNowhere(c *lex.Cursor) bool {
	ahead := *c
	linked := ahead.AnyArrow() || ahead.EatOne("=:")
	if ahead.Keyword(vocab.Not) {
		ahead.Letters()
	} else if !linked || !ahead.Eat("∅", "{}", "{ }", "-") && !ahead.Keyword(vocab.Empty|vocab.None|vocab.Accept) {
		return false
	}
	if end := ahead; !end.Done() && !end.Sees(",;.") && end.Space() < 2 {
		return false
	}
	*c = ahead
	return true
}
