package tables

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// An entry is one cell of a table, or several alike, written on their own.
type entry struct {
	state   lex.Label
	symbols []lr.Symbol
	acts    []lex.Act
}

// sharesMove reports whether one move is given for several symbols, which is more likely a misreading than a slip.
func (e entry) sharesMove() bool { return len(e.symbols) > 1 && e.acts[0].Kind == answer.Move }

// A statement is the entries of a line, and the bytes that they take up.
type statement struct {
	line    int
	entries []entry
	spans   [][2]int
	loose   bool // it is written as a sentence about a conflict might be
	guessed bool // it was not plain which symbols an action is for
}

// does reports whether some action of the statement passes a test.
func (s statement) does(test func(lex.Act) bool) bool {
	return slices.ContainsFunc(s.entries, func(e entry) bool { return slices.ContainsFunc(e.acts, test) })
}

func reduces(act lex.Act) bool { return act.Kind == answer.Reduce }

func accepts(act lex.Act) bool { return act.Kind == answer.Accept && len(act.Text) > 2 }

// isAction reports whether an entry is more than a transition.
func isAction(act lex.Act) bool {
	shifts := act.Kind == answer.Move && !act.Bare && !act.Goto
	return shifts || reduces(act) || accepts(act)
}

// readCalls reads each "ACTION[2, a] = s5" of a line. Several may share one value.
func readCalls(c lex.Cursor) (s statement) {
	valued, from := 0, 0
	for !c.Done() {
		c.Space()
		ahead := c
		name := ahead.Word()
		if !ahead.Sees("([") {
			c.Skip()
			continue
		}
		e, isWild := arguments(&ahead)
		related := ahead.AnyArrow() || ahead.Eat(":=", "=", ":")
		if e.symbols == nil || !related && name != "" {
			c.Skip()
			continue
		}
		if valued == len(s.entries) {
			from = c.At
		}
		s.entries, s.loose, c = append(s.entries, e), s.loose || !related, ahead
		acts := value(&c, vocab.Of(name).Has(vocab.Goto|vocab.To))
		if acts == nil {
			continue
		}
		for ; valued < len(s.entries); valued++ {
			s.entries[valued].acts = acts
		}
		if s.spans = append(s.spans, [2]int{from, c.At}); isWild && !strings.Contains(c.Rest(), "[") {
			s.spans[len(s.spans)-1][1] = len(c.Text)
		}
	}
	s.entries = s.entries[:valued]
	return s
}

func closerOf(opener rune) string {
	if opener == '[' {
		return "]"
	}
	return ")"
}

// arguments reads "[2, a]", "(I2, a/b)", or the "[2, x]" of an entry that goes on "for x in {a, b}".
func arguments(c *lex.Cursor) (e entry, isWild bool) {
	if !c.Sees("([") {
		return e, false
	}
	for _, read := range [...]func(*lex.Cursor) (lex.Label, bool){(*lex.Cursor).Label, (*lex.Cursor).SingleLabel} {
		ahead := *c
		closer := closerOf(ahead.Rune())
		state, ok := read(&ahead)
		if !ok || !ahead.Eat(",", ";", ":", "][") {
			continue
		}
		symbols := symbolsBefore(&ahead, closer)
		if isWild = symbols == nil; isWild {
			symbols = wildcard(&ahead, closer)
		}
		if symbols != nil {
			*c = ahead
			return entry{state: state, symbols: symbols}, isWild
		}
	}
	return e, false
}

// symbolsBefore reads one symbol or a list of them, and the bracket that closes them.
func symbolsBefore(c *lex.Cursor, closer string) []lr.Symbol {
	ahead := *c
	if symbol, ok := ahead.WholeSymbol(); ok && closer != "" && ahead.Eat(closer) {
		*c = ahead
		return []lr.Symbol{symbol}
	}
	ahead = *c
	members, bracketed := ahead.Bracketed()
	if !bracketed {
		members = ahead.List(closer)
	}
	if members.Symbols.Len() == 0 || len(members.Foreign) > 0 || !ahead.Eat(closer) {
		return nil
	}
	*c = ahead
	return slices.Collect(members.Symbols.All())
}

// wildcard reads a variable and its bracket, and gives the symbols that the rest of the line says it stands for.
func wildcard(c *lex.Cursor, closer string) []lr.Symbol {
	name := c.Skip()
	if !c.Eat(closer) {
		return nil
	}
	const longest = 100
	rest := c.Rest()[:min(len(c.Rest()), longest)]
	if at := strings.Index(rest, "{"); at >= 0 {
		set := c.Read(rest[at:])
		return symbolsBefore(&set, "")
	}
	if senses := lex.Senses(rest) | vocab.Of(name); (name == "" || senses.Has(vocab.Every)) && !senses.Has(vocab.Follow) {
		return c.Grammar.Terminals()
	}
	return nil
}

// value reads the actions of an entry. What a goto gives is a state, even if it is called s5.
func value(c *lex.Cursor, isGoto bool) (acts []lex.Act) {
	for ahead := *c; !startsCall(ahead) && (acts == nil || mayBeSecond(ahead)); {
		braced := ahead.EatOne("{")
		overruled := acts != nil && ahead.EatOne("[")
		act, ok := ahead.Action()
		if to := ahead; act.Kind == answer.Move && act.Target == "" && to.Eat("a ") {
			// The symbol has been given, so this is the preposition.
			label, _ := to.Label()
			act.Target, ahead = label.Key, to
		}
		isItem := braced && act.Rule != nil
		if !ok || !act.IsWhole() || isItem {
			break
		}
		isForeign := isGoto && act.Kind != answer.Move
		if isForeign || acts != nil && !mayConflict(acts[0], act) {
			break
		}
		if act.Goto = act.Goto || isGoto; act.Kind != answer.Reject {
			acts = append(acts, act)
		}
		if overruled {
			ahead.EatOne("]")
		}
		*c = ahead
		if ahead.EatAll(")"); !ahead.EatOne("/,|") && !ahead.Keyword(vocab.And) {
			break
		}
	}
	return acts
}

// mayConflict reports whether an action can be a second one in the cell of another.
func mayConflict(first, second lex.Act) bool {
	bothMove := first.Kind == answer.Move && second.Kind == answer.Move
	return !bothMove && !second.Bare && len(second.Text) > 1
}

func startsCall(c lex.Cursor) bool {
	named := c.Word() != ""
	e, _ := arguments(&c)
	return named && e.symbols != nil
}

// startsClause reports whether "S 1" or "d: r3" comes next, whose symbol could pass for a shift.
func startsClause(c lex.Cursor) bool {
	if c.StartsRule() {
		return false
	}
	_, isSymbol := c.WholeSymbol()
	parted := c.AnyArrow() || c.EatOne("=:") || c.Space() > 0
	_, isAction := c.Action()
	return isSymbol && parted && isAction
}
