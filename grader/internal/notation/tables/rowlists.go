package tables

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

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
	isBarelyLinked := linked && !state.Worded || !inWords
	s.loose = s.loose || !parted && isBarelyLinked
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
	for ahead := c; !ahead.Done(); skipSeparator(&ahead) {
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

func skipSeparator(c *lex.Cursor) {
	c.EatOne(",;|.")
	c.Eat("and ")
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
		_ = ahead.AnyArrow() || ahead.EatOne("=:,/") || c.IsNonterminal(symbols[0]) && ahead.Eat("to ")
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
		if isWord := word != "" && !c.Names(word); !isWord || !opens && !goesOn {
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
	if isShort := len(act.Text) < 2; !ok || isShort && !isUnderNonterminal(ahead) || act.Kind == answer.Reject {
		return entry{}, false
	}
	var others []lex.Act
	for next := ahead; act.IsWhole() && next.Eat("/"); ahead = next {
		other, ok := next.Action()
		if !ok || !other.IsWhole() || !mayConflict(act, other) {
			break
		}
		others = append(others, other)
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
		if symbols = symbolList(&ahead); symbols == nil && ahead.Sees("=") {
			symbols = oneSymbol(&ahead)
		}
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
	return entry{symbols: symbols, acts: append([]lex.Act{act}, others...)}, ok
}

// isUnderNonterminal reports whether "under A" comes next, which makes a goto of the number before it.
func isUnderNonterminal(c lex.Cursor) bool {
	c.Eat("(")
	return c.Eat("under ", "sotto ") && slices.ContainsFunc(oneSymbol(&c), c.IsNonterminal)
}

// reducesByRule tells the "R A → b" of a conflict from an entry under a nonterminal called R, which could only be a goto.
func reducesByRule(c lex.Cursor) bool {
	return c.Eat("R ") && c.StartsRule()
}

// mayBeSecond reports whether what comes next could be another action in the same cell.
func mayBeSecond(c lex.Cursor) bool { return !startsClause(c) || reducesByRule(c) }
