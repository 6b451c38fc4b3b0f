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
	for ahead := *c; !startsCall(ahead) && (acts == nil || !startsClause(ahead) || reducesByRule(ahead)); {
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

// rowHead reads the state that opens a line, however it is set off: "2", "- [2]", "In state 2", "3. State 2" or "ACTION(2)".
func rowHead(c *lex.Cursor) (lex.Label, bool) {
	c.Eat("- ", "* ", "• ")
	if led := *c; led.Keyword(vocab.To|vocab.From|vocab.On) || led.Digits() != "" && led.EatOne(".)") {
		if state, ok := led.Label(); ok && state.Worded {
			*c = led
			return state, true
		}
	}
	if wrapped := *c; wrapped.Keyword(vocab.Action) && wrapped.EatOne("([") || wrapped.Eat("[") {
		if state, ok := wrapped.Label(); ok && wrapped.EatOne(")]") {
			*c = wrapped
			return state, true
		}
	}
	return c.Label()
}

// readRow reads a row written as a list after its state: "2: a → s5, b → r1", or "2 a shift 5".
func readRow(c lex.Cursor) statement {
	state, ok := rowHead(&c)
	symbol := c
	_, isSymbol := symbol.WholeSymbol()
	spaced := c.Space() > 0 // the bracket of "2) S → a" is no symbol
	maySeparate := !isSymbol || !spaced
	parted := maySeparate && c.EatOne(":|")
	linked := !parted && maySeparate && skipLink(&c)
	if goesOn := parted || linked || spaced; !ok || !goesOn {
		return statement{}
	}
	s := readList(c, state)
	inWords := s.does(func(act lex.Act) bool { return len(act.Text) > 5 && !act.Bare })
	s.loose = s.loose || !parted && (linked && !state.Worded || !inWords)
	return s
}

// skipLink reads a sign after a state that lists of other things have too.
func skipLink(c *lex.Cursor) bool { return c.AnyArrow() || c.EatAll("-") || c.EatOne(".)=+,") }

// readList reads the entries of one state, as far as they go.
func readList(c lex.Cursor, state lex.Label) (s statement) {
	if opensWithItem(c) {
		return s
	}
	braced := false
	if rest := c; rest.Eat("- ", "* ") && !rest.Sees(",/") && opensWithClause(rest) {
		// The bullet may be a terminal too, the first of a list that only spaces part.
		first := rest
		e, _ := symbolsFirst(&first)
		isListed := reduces(e.acts[0]) && !strings.Contains(c.Text[rest.At:first.At], ",")
		s.guessed, c = isListed && c.Names(c.Rest()[:1]), rest
	} else if !opensWithClause(c) {
		braced = c.EatOne("{")
		c.Eat("- ", "* ", "• ")
	}
	for ahead := c; !ahead.Done(); ahead.EatOne(",;|.") {
		if rest := ahead; len(s.entries) > 0 && restAreErrors(&rest) {
			c = rest
			break
		}
		e, ok := clause(&ahead)
		if !ok {
			if e, ok = actionFirst(&ahead); !ok {
				break
			}
			s.loose = true
		}
		if e.symbols == nil {
			e.symbols, s.guessed = c.Grammar.Terminals(), true
		}
		e.state, c = state, ahead
		s.entries = append(s.entries, e)
	}
	if c.EatAll(",;.)"); braced {
		c.EatOne("}")
	}
	s.spans, s.loose = [][2]int{{0, c.At}}, s.loose || !c.Done()
	return s
}

// opensWithItem reports whether an item comes next, or the "goto(I0, a)" that defines a state. Most lines after a state's name do.
func opensWithItem(c lex.Cursor) bool {
	if origin := c; origin.Keyword(vocab.Goto) && origin.Eat("(") {
		_, isState := origin.SingleLabel()
		return isState
	}
	c.EatAll("{[")
	return c.StartsRule() && hasDot(c.Lexicon, c.Rest())
}

// hasDot reports whether a text has an item. Most have a dot that stands free after an arrow, and need not be read.
func hasDot(lexicon *lex.Lexicon, text string) bool {
	after := text[strings.IndexAny(text+"→", "→>"):]
	return strings.Contains(after, "•") || strings.Contains(after, " . ") || lexicon.HasItem(text)
}

// restAreErrors reads "otherwise error", which adds no entry.
func restAreErrors(c *lex.Cursor) bool {
	words := lex.Senses(c.Rest()[:min(len(c.Rest()), 40)])
	if !words.Has(vocab.Reject) || words.Has(vocab.Shift|vocab.Reduce|vocab.Accept|vocab.Goto) || !c.Keyword(vocab.Or) {
		return false
	}
	c.EatOne(":")
	return c.Keyword(vocab.Reject)
}

// clause reads some symbols and their actions, which may stand in brackets as a pair, or after the title of their half of the table.
func clause(c *lex.Cursor) (entry, bool) {
	if titled := *c; len(titled.Letters()) > 3 && vocab.Of(strings.TrimSpace(c.Text[c.At:titled.At])).Has(vocab.Action|vocab.Goto) {
		titled.EatOne(":")
		if e, ok := symbolsFirst(&titled); ok {
			*c = titled
			return e, true
		}
	}
	if pair := *c; pair.Eat("(") {
		if e, ok := symbolsFirst(&pair); ok && pair.Eat(")") && strings.Contains(c.Text[c.At:pair.At], ",") {
			*c = pair
			return e, true
		}
	}
	return symbolsFirst(c)
}

func opensWithClause(c lex.Cursor) bool {
	e, ok := symbolsFirst(&c)
	isBullet := len(e.symbols) == 1 && skipOn(&c)
	return ok && !isBullet
}

// symbolsFirst reads "a s5", "on a or b: r2" and "S → goto 1".
func symbolsFirst(c *lex.Cursor) (entry, bool) {
	start := *c
	skipOn(&start)
	// One symbol is tried first, as the "acc" after it could pass for more.
	for _, read := range [...]func(*lex.Cursor) []lr.Symbol{oneSymbol, symbolList} {
		ahead := start
		symbols := read(&ahead)
		if symbols == nil {
			continue
		}
		_ = ahead.AnyArrow() || ahead.EatOne("=:,/")
		acts := value(&ahead, false)
		if acts == nil && skipSubject(&ahead) {
			acts = slices.DeleteFunc(value(&ahead, false), func(act lex.Act) bool { return act.Bare })
		}
		if len(acts) == 0 {
			continue
		}
		if isSymbol := len(acts[0].Text) == 1 && c.Names(acts[0].Text); !isSymbol || ahead.Done() {
			acts[0].Goto = acts[0].Goto || c.IsNonterminal(symbols[0]) && acts[0].Kind == answer.Move
			*c = ahead
			return entry{symbols: symbols, acts: acts}, true
		}
	}
	return entry{}, false
}

// skipSubject reads the "we" or "faccio" before an action.
func skipSubject(c *lex.Cursor) bool {
	word := c.Letters()
	isPlain := !vocab.Of(word).Has(vocab.Not|vocab.None|vocab.Or|vocab.Retract|vocab.Discard|vocab.State|vocab.From|vocab.On) && !vocab.CueOf(word).Has(vocab.If|vocab.Unreal|vocab.Maybe|vocab.Negation)
	return len(word) > 1 && isPlain && !c.Splits(word)
}

// skipOn reads the words before a symbol, such as "on input" and "if the next symbol is".
func skipOn(c *lex.Cursor) (found bool) {
	const longest = 6
	const changesMeaning = vocab.Not | vocab.Except | vocab.Every | vocab.Follow | vocab.Shift | vocab.Reduce | vocab.Accept | vocab.Goto
	ahead := *c
	for n := range longest {
		word := ahead.Letters()
		sense := vocab.Of(word)
		opens := sense.Has(vocab.On|vocab.Suppose) && !lex.Hedges(word) && word != "unless"
		goesOn := n > 0 && !c.Splits(word) && !sense.Has(changesMeaning)
		if word == "" || c.Names(word) || !opens && !goesOn {
			break
		}
		if sense.Has(vocab.On) || found && sense.Has(vocab.Is) {
			*c, found = ahead, true
		}
	}
	return found
}

func oneSymbol(c *lex.Cursor) []lr.Symbol {
	if symbol, ok := c.WholeSymbol(); ok {
		return []lr.Symbol{symbol}
	}
	return nil
}

// symbolList reads "a, b and c", "{a, b}", "FOLLOW(A) = {a, b}" or "every terminal".
func symbolList(c *lex.Cursor) []lr.Symbol {
	if c.Keyword(vocab.Every) {
		c.Keywords(vocab.On | vocab.Option | vocab.To)
		if end := *c; end.Keyword(vocab.And|vocab.Also) && slices.Equal(oneSymbol(&end), []lr.Symbol{lr.End}) {
			*c = end
		}
		return c.Grammar.Terminals()
	}
	if set := *c; len(c.Rest()) > 6 && set.Keyword(vocab.Follow) && set.Eat("(") {
		if symbolsBefore(&set, ")") != nil && set.Eat("=") {
			*c = set
		}
	}
	if c.Sees("{") && !c.Names("{") {
		return symbolsBefore(c, "")
	}
	members := c.List("=")
	for more := *c; members.Symbols.Len() > 0 && more.Keyword(vocab.And|vocab.Or); *c = more {
		last := more.List("=").Symbols
		if last.Len() == 0 {
			break
		}
		members.Symbols.AddAll(last)
	}
	return slices.Collect(members.Symbols.All())
}

// actionFirst reads "shift 5 on a", "r2 on a, b", "shift a to 5", and an accept or a reduction alone.
func actionFirst(c *lex.Cursor) (entry, bool) {
	ahead := *c
	act, ok := ahead.Action()
	if !ok || len(act.Text) < 2 || act.Kind == answer.Reject {
		return entry{}, false
	}
	var symbols, listed []lr.Symbol
	bracket := ahead
	if bracket.Eat("(") {
		skipOn(&bracket)
		listed = symbolsBefore(&bracket, ")")
	}
	switch on := skipOn(&ahead); {
	case act.Kind == answer.Move && act.Target == "":
		symbols = oneSymbol(&ahead)
		_ = ahead.AnyArrow() || ahead.EatOne("=:") || ahead.Keywords(vocab.By)
		label, _ := ahead.Label()
		act.Target, ok = label.Key, symbols != nil
	case on:
		symbols = symbolList(&ahead)
		ok = symbols != nil
	case listed != nil:
		symbols, ahead = listed, bracket
	case accepts(act):
		symbols = []lr.Symbol{lr.End}
	default:
		isBareRule := c.StartsRule()
		ok = reduces(act) && !isBareRule && strings.Trim(ahead.Rest(), ". ") == ""
	}
	if ok = ok && act.IsWhole(); ok {
		*c = ahead
	}
	return entry{symbols: symbols, acts: []lex.Act{act}}, ok
}

// reducesByRule tells the "R A → b" of a conflict from an entry under a nonterminal called R, which could only be a goto.
func reducesByRule(c lex.Cursor) bool {
	return c.Eat("R ") && c.StartsRule()
}
