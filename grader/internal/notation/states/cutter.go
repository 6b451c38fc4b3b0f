package states

import (
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// A cutter cuts a line into atoms.
type cutter struct {
	lex.Cursor
	stateWord   string
	last        atom
	opening     *edge // that gives the symbol of the whole line
	mayHaveRule bool
	proseBefore bool // the last opening bracket
	prose       bool // there has been a word of it
	sawItem     bool
	sawFrom     bool
	sawArrow    bool
}

// appendAtoms cuts a line into atoms. One such as "| • b" or "→ • b" gives another right side to the item above.
func appendAtoms(atoms []atom, page *ink.Page, text, stateWord string, above *lex.Written) []atom {
	c := cutter{Cursor: page.Cursor(text), stateWord: stateWord, mayHaveRule: strings.ContainsAny(text, "→>=:⇒↦-")}
	if more := c.Cursor; above != nil {
		if a, ok := headless(&more, above); ok {
			a.text = text[:more.At]
			atoms, c.Cursor, c.last = append(atoms, a), more, a
		}
	}
	for !c.Done() {
		start := len(text) - len(c.Rest())
		a := c.next()
		a.text, a.at, a.inArgument = text[start:c.At], start, c.last.leavesArgumentOpen()
		if n := len(atoms) - 2; a.movesDotOf(atoms) {
			atoms[n].kind = noteAtom
		}
		a.shareLookaheads(atoms)
		isPrefix := len(atoms) == 1 && c.last.kind == labelAtom && c.Splits(a.text)
		// With names that are words, "edges: a → B" would otherwise pass for a production.
		isTitle := len(atoms) == 0 && c.StateNames != nil && c.Sees(":")
		if isProse(a) && !isPrefix && !isTitle {
			c.prose = true
		}
		if a.text == "(" {
			c.proseBefore = c.prose
		} else if a.text == ")" && c.Sees(",;") {
			c.prose = c.proseBefore // a remark in a list
		}
		c.sawArrow = c.sawArrow || strings.ContainsAny(a.text, "→>")
		c.sawFrom = c.sawFrom || a.edge != nil && lex.Senses(a.text).Has(vocab.From)
		atoms, c.last, c.sawItem = append(atoms, a), a, c.sawItem || isItem(a)
	}
	return atoms
}

// appendTokens cuts a text, from a byte on, into single names, words and signs.
func appendTokens(atoms []atom, page *ink.Page, text string, from int, stateWord string) []atom {
	c := cutter{Cursor: page.Cursor(text), stateWord: stateWord}
	for c.At = from; !c.Done(); {
		start := len(text) - len(c.Rest())
		a := atom{kind: labelAtom}
		var named bool
		if a.label, named = c.label(); !named {
			a = c.wordOrSign()
		}
		a.text, a.at = text[start:c.At], start
		atoms = append(atoms, a)
	}
	return atoms
}

// movesDotOf reports whether the atoms end with an arrow from the same item, with its dot a symbol earlier.
func (a *atom) movesDotOf(before []atom) bool {
	n := len(before) - 2
	isArrow := kindAt(before, n+1) != itemAtom && n >= 0 && strings.ContainsAny(before[n+1].text, ">→⇒↦")
	if a.kind != itemAtom || kindAt(before, n) != itemAtom || !isArrow {
		return false
	}
	return a.written.Prod == before[n].written.Prod && a.written.Dot == before[n].written.Dot+1
}

// shareLookaheads gives those after the last of "A → •a | •b, $" to the alternatives before it.
func (a *atom) shareLookaheads(before []atom) {
	if a.kind != itemAtom || !a.written.HasLookaheads {
		return
	}
	for n, text := len(before)-1, a.text; strings.HasPrefix(text, "|") && kindAt(before, n) == itemAtom; n-- {
		w := before[n].written
		if w.HasLookaheads {
			return
		}
		w.Lookaheads, w.HasLookaheads, w.Murky, text = a.written.Lookaheads, true, false, before[n].text
	}
}

func (c *cutter) next() atom {
	if c.last.kind == noAtom && c.itemMark() {
		return atom{kind: noteAtom}
	}
	if c.last.written != nil {
		if a, ok := alternative(&c.Cursor, c.last.written); ok {
			return a
		}
		if e, ok := targetOf(&c.Cursor, c.last.written); ok {
			return atom{kind: edgeAtom, edge: new(e)}
		}
	}
	afterRule, written, isRule := c.Cursor, lex.Written{}, false
	if c.mayHaveRule && !c.Sees(",;:={}") {
		written, isRule = afterRule.Rule()
	}
	if isNumbered := c.last.kind == labelAtom && c.last.label.Bare(); isNumbered && !isRule {
		written, isRule = afterRule.YaccRule()
	}
	if written.FullStop && c.prose && c.last.kind == wordAtom {
		// It is no item in "… so we reduce by A → b.", but is one in "A → a. and B → a."
		listed := c.sawItem && c.last.sense.Has(vocab.And)
		written.Dotted = listed || c.last.sense.Has(vocab.Part) || strings.HasSuffix(c.Text[:afterRule.At], " .")
	}
	if sure := isRule && (written.Dotted || written.Prod > 0); !sure {
		if a, ok := c.transition(); ok {
			return a
		}
	}
	if isRule {
		c.Cursor = afterRule
		return ruleOrItem(written)
	}
	if c.last.kind == linkAtom && c.viablePrefix() {
		return atom{kind: noteAtom}
	}
	if label, ok := c.label(); ok {
		return atom{kind: labelAtom, label: label}
	}
	return c.wordOrSign()
}

// label reads a state's name, with the student's own word for a state if that comes before it.
func (c *cutter) label() (lex.Label, bool) {
	if ahead := c.Cursor; c.stateWord != "" {
		if word, label, ok := wordAndNumber(&ahead); ok && strings.EqualFold(word, c.stateWord) {
			c.Cursor = ahead
			return label, true
		}
	}
	return name(&c.Cursor)
}

// itemMark reads the Roman numeral or the letter that numbers an item.
func (c *cutter) itemMark() bool {
	ahead := c.Cursor
	ahead.Eat("(")
	mark := ahead.Letters()
	isSmallLetter := len(mark) == 1 && mark >= "a"
	isNumeral := isSmallLetter || mark != "" && strings.Trim(mark, "ivx") == ""
	if !isNumeral || c.StateNames[mark] || !ahead.EatOne(").") {
		return false
	}
	if item := ahead; !item.StartsRule() {
		return false
	}
	c.Cursor = ahead
	return true
}

// viablePrefix reads the "V1(aX)" or "LR(0)(aX)" that gives a state by the way to it.
func (c *cutter) viablePrefix() bool {
	ahead := c.Cursor
	if word := ahead.Word(); word == "" || vocab.Of(word).Has(vocab.Closure|vocab.Goto) {
		return false
	}
	ahead.Eat("(0)", "(1)")
	start := ahead.At
	if !strings.HasPrefix(c.Text[start:], "(") || !ahead.Aside() {
		return false
	}
	inner := c.Read(c.Text[start+1 : ahead.At-1])
	if inner.Symbols(); !inner.Done() {
		return false
	}
	c.Cursor = ahead
	return true
}

func (c *cutter) wordOrSign() atom {
	switch {
	case c.AnyArrow(), c.Eat(":=", "=", ":", "≡"):
		return atom{kind: linkAtom}
	case c.Eat("{"):
		return atom{kind: openAtom}
	case c.Eat("}"):
		return atom{kind: closeAtom}
	case c.Eat("----", "────"):
		c.EatAll("-─")
		return atom{kind: markAtom}
	}
	word := c.Skip()
	if word == "" {
		return atom{kind: markAtom}
	}
	sense := vocab.Of(word)
	function := sense & (vocab.Closure | vocab.Goto)
	if function != 0 && c.EatOne("([") {
		return atom{kind: functionAtom, sense: function, whole: c.plainArgument()}
	}
	if function.Has(vocab.Closure) && strings.HasPrefix(c.Text[c.At:], "{") {
		return atom{kind: functionAtom, sense: function}
	}
	return atom{kind: wordAtom, sense: sense}
}

// plainArgument reads the rest of "closure(I)" or "goto(I, +)", which holds neither an item nor a numbered state.
func (c *cutter) plainArgument() bool {
	ahead := c.Cursor
	if word := ahead.Word(); word == "" || strings.ContainsAny(word, "0123456789") {
		return false
	}
	if ahead.Eat(",") {
		ahead.WholeSymbol()
	}
	if !ahead.EatOne(")]") {
		return false
	}
	c.Cursor = ahead
	return true
}

func ruleOrItem(written lex.Written) atom {
	if written.Dotted {
		return atom{kind: itemAtom, written: &written}
	}
	return atom{kind: ruleAtom, written: &written}
}

// headless reads an item that opens a line and leaves out the left side of the one above.
func headless(c *lex.Cursor, above *lex.Written) (atom, bool) {
	if c.Digits(); c.Sees("|") {
		return alternative(c, above)
	}
	if c.EatOne(`"〃`); !c.Arrow() || c.StartsRule() {
		return atom{}, false
	}
	written, ok := c.Alternative(*above)
	return ruleOrItem(written), ok && written.Dotted && written.Prod != answer.NoProduction
}

// alternative reads another right side for the left side of a rule or an item.
func alternative(c *lex.Cursor, earlier *lex.Written) (atom, bool) {
	ahead := *c
	separators := "|"
	if earlier.Dotted && c.FurtherItem(earlier.Head) {
		separators = ",;/"
	}
	if !ahead.EatOne(separators) || ahead.StartsRule() {
		return atom{}, false
	}
	written, ok := ahead.Alternative(*earlier)
	if !ok || written.Dotted != earlier.Dotted {
		return atom{}, false
	}
	*c = ahead
	return ruleOrItem(written), true
}
