package lex

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A Written is a production or an item as it was found.
type Written struct {
	answer.Item
	Dotted   bool
	FullStop bool // its dot is a "." at the very end, which may just close a sentence
	PastEnd  bool // it is S' → S $ •, which only the extra state of that convention has
	Murky    bool // what follows it looks like lookaheads and is not
	Strange  bool // it has a word that is no symbol, and more than a slip of one letter
	head     string
}

// head reads a left side, which need not be one of the grammar's.
func (c *Cursor) head() (symbol lr.Symbol, name string, ok bool) {
	ahead := *c
	if symbol, ok = ahead.WholeSymbol(); ok && c.IsNonterminal(symbol) {
		if *c = ahead; c.strayPrime(symbol) {
			return answer.Foreign, c.Grammar.Name(symbol) + "'", true
		}
		return symbol, c.Grammar.Name(symbol), true
	} else if ok && symbol == lr.End && ahead.AtBoundary() {
		return 0, "", false // "$end"
	}
	ahead = *c
	wrapped := ahead.EatOne("⟨<")
	ahead.Eat("$")
	name = ahead.Word()
	if name == "" || wrapped && !ahead.EatOne("⟩>") {
		return 0, "", false
	}
	ahead.Eat("*", "^")
	*c = ahead
	return answer.Foreign, name, true
}

// strayPrime reads the prime of "S ' → S", which text copied from a formula parts from the start symbol.
func (c *Cursor) strayPrime(head lr.Symbol) bool {
	ahead := *c
	if head != c.Grammar.Start() || !ahead.Eat("'") {
		return false
	}
	arrow := ahead
	if !arrow.Arrow() {
		return false
	}
	*c = ahead
	return true
}

// StartsRule reports whether a left side and its arrow come next. The B of
// "A → • B → I3" is no left side: that arrow is a transition.
func (c *Cursor) StartsRule() bool {
	if !nearsArrow(c.Rest()) {
		return false
	}
	ahead := *c
	symbol, name, ok := ahead.head()
	if !ok {
		return false
	}
	if !ahead.Arrow() && (symbol == answer.Foreign || !ahead.looseArrow()) {
		return false
	}
	if symbol == answer.Foreign {
		if _, splits := c.Split(name); splits {
			return false
		}
	}
	if ahead.SeesSymbol() {
		return true
	}
	ahead.Eat("(")
	_, isTransition := ahead.Label()
	return !isTransition
}

// looseArrow reads an arrow that productions seldom have.
func (c *Cursor) looseArrow() bool { return c.doubleArrow() || !c.Names(">") && c.Eat(">") }

// headlessArrow reads the dash of "A-b•", which touches the left side.
func (c *Cursor) headlessArrow() bool { return c.touching() == '-' && !c.Names("-") && c.Eat("-") }

// nearsArrow is a quick test that most text fails: an arrow may begin after its first word.
func nearsArrow(text string) bool {
	const longestHead = 80
	for i := range min(len(text), longestHead) {
		switch text[i] {
		case '-', ':', '=', '>', '~', "→"[0]:
			return true
		case ' ':
			// Only a name in angle brackets goes on after a space.
			rest := strings.TrimLeft(text[i:], " \t")
			if rest == "" {
				return false
			}
			return holds("-:=>~*^", rest[0]) || rest[0] == "→"[0] || text[0] == '<'
		}
	}
	return false
}

var ruleBrackets = [][2]string{{"", ""}, {"[", "]"}, {"(", ")"}, {"⟨", "⟩"}, {"<", ">"}}

// Rule reads a production, or an item with its lookaheads and any brackets round it.
func (c *Cursor) Rule() (Written, bool) {
	if c.Sees(`'"`) {
		if w, ok := c.quotedRule(); ok {
			return w, true
		}
	}
	for _, pair := range ruleBrackets {
		ahead := *c
		if !ahead.Eat(pair[0]) {
			continue
		}
		if w, ok := ahead.rule(pair[1]); ok {
			*c = ahead
			return w, true
		}
	}
	return Written{}, false
}

// YaccRule reads "A: a B", which is a production only where something else says so.
func (c *Cursor) YaccRule() (Written, bool) {
	ahead := *c
	head, ok := ahead.WholeSymbol()
	if leads := ok && c.IsNonterminal(head) && ahead.Eat(":"); !leads || ahead.Done() {
		return Written{}, false
	}
	w, ok := ahead.RightSide(head)
	if ok = ok && w.Prod != answer.NoProduction; ok {
		*c = ahead
	}
	return w, ok
}

// quotedRule reads a rule as a program prints it, where the closing quote must not pass for a prime.
func (c *Cursor) quotedRule() (Written, bool) {
	inner := *c
	quote := string(inner.Rune())
	for end := inner.At; end < min(len(c.Text), c.At+longestAside); end++ {
		after := Plain(c.Text[end+1:])
		if ends := quote == `"` || after.Done() || after.Sees(",]})"); c.Text[end:end+1] != quote || !ends {
			continue
		}
		inner.Text = c.Text[:end]
		if w, ok := inner.rule(""); ok && inner.Done() {
			c.At = end + 1
			return w, true
		}
		break
	}
	return Written{}, false
}

func (c *Cursor) rule(closer string) (Written, bool) {
	head, name, ok := c.head()
	if !ok {
		return Written{}, false
	}
	// The less an arrow looks like a production's, the more the rest must.
	plain := c.Arrow()
	double := !plain && (c.AnyArrow() || c.looseArrow())
	if !plain && !double {
		isKnown := head != answer.Foreign || name == "accept" || vocab.Of(name).Has(vocab.Initial)
		if !isKnown || !c.Eat("::", ":", "=") && !c.headlessArrow() {
			return Written{}, false
		}
	}
	w, ok := c.rightSide(head, name, closer)
	if !ok || !w.isCredible(plain, double) {
		return Written{}, false
	}
	if closer != "" {
		c.Eat(closer)
	}
	return w, true
}

// isCredible reports whether what was read is a rule, given its arrow: a plain one, a double one, or a mere colon.
func (w *Written) isCredible(plain, double bool) bool {
	const longestName = 12
	switch {
	case w.Prod == 0 && len(w.head) > len("S0'"): // any word may be the added start's name
		return plain || w.Dotted
	case w.Prod != answer.NoProduction:
		return plain || double || w.Dotted
	case !plain && (!w.Dotted || w.FullStop):
		return false
	case w.Head != answer.Foreign:
		return true
	}
	ofSymbols := len(w.Body) > 0 && !slices.Contains(w.Body, answer.Foreign)
	return w.Dotted && ofSymbols && len(w.head) <= longestName
}

// Alternative reads another right side for the left side of an earlier rule.
func (c *Cursor) Alternative(earlier Written) (Written, bool) {
	ahead := *c
	w, ok := ahead.rightSide(earlier.Head, earlier.head, "")
	if ok {
		*c = ahead
	}
	return w, ok
}

// RightSide reads a right side alone, as the cells of an LL(1) table may have it.
func (c *Cursor) RightSide(head lr.Symbol) (Written, bool) {
	return c.Alternative(Written{Item: answer.Item{Rule: answer.Rule{Head: head}}, head: c.Grammar.Name(head)})
}

func (c *Cursor) rightSide(head lr.Symbol, name, closer string) (Written, bool) {
	b, ok := c.body(head)
	if !ok {
		// Nothing after the arrow is a way to write ε.
		if b = (body{dot: -1, prod: c.production(head, nil), end: c.At}); b.prod == answer.NoProduction || !c.Done() && !c.Sees("|") {
			return Written{}, false
		}
	}
	if b.prod == 0 {
		head = c.Grammar.AddedStart()
	}
	c.At = b.end
	w := Written{Dotted: b.dot >= 0, PastEnd: b.pastEnd, head: name}
	w.Strange = slices.ContainsFunc(b.names, func(name string) bool { return len(name) > 1 && !c.mostlySymbols(name) })
	w.Strange = w.Strange || head == answer.Foreign && len(strings.TrimRight(name, "'")) > 1
	w.Item = answer.Item{Rule: answer.Rule{Prod: b.prod, Head: head, Body: b.symbols, Text: c.spell(name, b)}, Dot: max(b.dot, 0)}
	if w.Dotted {
		w.FullStop = c.Text[c.At-1] == '.' && len(b.symbols) == b.dot
		c.lookaheads(&w, closer)
	}
	return w, true
}

func (c *Cursor) spell(head string, b body) string {
	var text strings.Builder
	text.Grow(len(head) + 12 + 3*len(b.symbols))
	text.WriteString(head)
	text.WriteString(" →")
	foreign := b.names
	for i := 0; i <= len(b.symbols); i++ {
		if i == b.dot {
			text.WriteString(" •")
		}
		switch {
		case i == len(b.symbols):
		case b.symbols[i] == answer.Foreign:
			text.WriteString(" " + foreign[0])
			foreign = foreign[1:]
		default:
			text.WriteByte(' ')
			text.WriteString(c.Grammar.Name(b.symbols[i]))
		}
	}
	if len(b.symbols) == 0 && b.dot < 0 {
		text.WriteString(" ε")
	}
	return text.String()
}

// ProductionNumber reads "3", "(3)", "r3" or "p3".
func (c *Cursor) ProductionNumber() (int, bool) {
	ahead := *c
	ahead.EatOne("([")
	ahead.EatOne("rRpP#")
	number, ok := ahead.Number()
	if ok {
		*c = ahead
	}
	return number, ok
}
