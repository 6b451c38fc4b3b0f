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
	symbol   lr.Symbol
}

// The ways of writing a transition. F and T are its ends and X its symbol; the
// other letters stand for words: f "from", o "on", t "go to". > is any arrow,
// = an arrow or an equals sign, - the shaft of one, and a comma is optional.
var (
	wholeEdges = []string{
		"F-X>T", "F>X>T", "F,X=T", "(F,X)=T", "F>(X)T", "F>T,oX", "F>T:X", "F>T(X)",
		"F,oX,tT", "fF,oX,tT", "fF,tT,oX", "oX,fF,tT", "F,tT,oX", "(F,X,T)", "F>XT",
		"fF,oX", "(F:X)", "(FoX)",
	}
	// These leave from the state being written.
	spokenEdges = []string{"-X>T", "oX,tT", "tT,oX", "(X)>T"}
	// These do too, and would pass for prose in a sentence.
	terseEdges = []string{"X,tT", "X:T", "X=T"}
	// The second source of "(from I0 on a, I2 on a)".
	furtherSources = []string{"FoX"}
)

// edge reads a transition in one of the given ways.
func (f *reader) edge(c *lex.Cursor, patterns []string) (edge, bool) {
	label := *c
	_, labelled := label.SingleLabel()
	word := *c
	sense := vocab.Of(word.Letters())
	for _, pattern := range patterns {
		if first := pattern[0]; first == 'F' && !labelled || first == 'f' && !sense.Has(vocab.From) || first == 'o' && !sense.Has(vocab.On) {
			continue
		}
		e := edge{symbol: answer.Foreign}
		if end, ok := f.match(*c, pattern, &e); ok {
			*c = end
			return e, true
		}
	}
	return edge{}, false
}

func (f *reader) match(c lex.Cursor, pattern string, e *edge) (lex.Cursor, bool) {
	if pattern == "" {
		return c, true
	}
	ok := true
	switch pattern[0] {
	case 'F':
		e.from, ok = c.SingleLabel()
	case 'T':
		if e.to, ok = c.Label(); !ok && c.Eat("(") {
			e.to, ok = c.Label()
			ok = ok && c.Eat(")")
		}
	case 'X':
		return f.matchSymbol(c, pattern[1:], e)
	case '-':
		// The shaft may end in a dash that is the symbol.
		for c.EatOne("-=─") {
			if end, ok := f.match(c, pattern[1:], e); ok {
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
			if end, ok := f.match(comma, pattern[1:], e); ok {
				return end, true
			}
		}
	case '(':
		ok = c.EatOne("([")
	case ')':
		ok = c.EatOne(")]")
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
	return f.match(c, pattern[1:], e)
}

func (f *reader) matchSymbol(c lex.Cursor, rest string, e *edge) (lex.Cursor, bool) {
	for _, bracketed := range [...]bool{false, true} {
		ahead := c
		if bracketed && !ahead.EatOne("([{") {
			break
		}
		symbol, ok := ahead.WholeSymbol()
		if !ok || bracketed && !ahead.EatOne(")]}") {
			continue
		}
		if end, ok := f.match(ahead, rest, e); ok {
			e.symbol = symbol
			return end, true
		}
	}
	return c, false
}

// goesTo reads an arrow, or words such as "go to" and "si va nello".
func goesTo(c *lex.Cursor) bool {
	found := c.Eat(":")
	for {
		if c.AnyArrow() || c.Keyword(vocab.To) {
			found = true
		} else if word := *c; found && (word.Eat(", and ", ",", "and ", "e ") && word.Keyword(vocab.To) || word.Eat("a ") && !word.Done()) {
			*c = word
		} else {
			return found
		}
	}
}

// call reads goto(I0, a), whatever the function is called.
func (f *reader) call(c *lex.Cursor) (edge, bool) {
	ahead := *c
	if name := ahead.Word(); vocab.Of(name).Has(vocab.Action) && !strings.EqualFold(name, "move") {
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
	if !ahead.Sees("gG") || !ahead.Keyword(vocab.Goto) || !ahead.EatOne("([") {
		return edge{}, false
	}
	symbol, ok := ahead.WholeSymbol()
	if !ok || !ahead.EatOne(")]") || !ahead.AnyArrow() && !ahead.EatOne("=:") {
		return edge{}, false
	}
	ahead.Eat("#")
	to, ok := ahead.Label()
	if ok {
		*c = ahead
	}
	return edge{symbol: symbol, to: to}, ok
}

// furtherTarget reads the "I2 (a)" of "I0 → I1 (S), I2 (a)".
func (f *reader) furtherTarget(c *lex.Cursor) *edge {
	if before := strings.TrimRight(c.Text[:c.At], " "); !strings.HasSuffix(before, "),") || !strings.ContainsAny(before, "→>") {
		return nil
	}
	e := &edge{}
	end, ok := f.match(*c, "T(X)", e)
	if !ok || !end.Done() && !end.Sees(",") {
		return nil
	}
	*c = end
	return e
}
