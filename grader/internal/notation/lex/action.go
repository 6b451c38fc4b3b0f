package lex

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/vocab"
)

// blanks are the marks that fill an empty cell; footnotes those that may trail an entry.
const (
	blanks    = "-_./∅•×~"
	footnotes = "*^!†?.⚠❗"
)

// ordinalSigns follow the number of a production, as in "riduco con la 2ª".
const ordinalSigns = "ªº"

// emptyWords are what programs print in an empty cell.
var emptyWords = []string{"null", "NULL", "NaN", "nan", "None", "nil", "x", "X"}

// An Act is an action as it was found.
type Act struct {
	answer.Action
	Bare bool // a state's name alone
	Goto bool // a move that is called a goto
}

// IsWhole reports whether the action names its state or its production, as a table's must.
func (a Act) IsWhole() bool {
	if a.Kind == answer.Reduce {
		return a.Rule != nil || a.HasNumber
	}
	return a.Kind != answer.Move || a.Target != ""
}

// UsualAction reads a text that is just "s3", "r2" or "4", as most cells are, in a fraction of the time that Cell takes.
func UsualAction(text string) (Act, bool) {
	const longest = 4
	digits := strings.TrimLeft(text, "srSR")
	number, err := 0, strconv.ErrSyntax
	if digits != "" && len(text) <= longest && isDigit(rune(digits[0])) {
		number, err = strconv.Atoi(digits)
	}
	if err != nil || len(text) > len(digits)+1 {
		return Act{}, false
	}
	if text[0] == 'r' || text[0] == 'R' {
		return Act{Action: answer.Action{Kind: answer.Reduce, Number: number, HasNumber: true, Text: text}}, true
	}
	return Act{Action: answer.Action{Kind: answer.Move, Target: answer.Label(trimZeros(digits)), Text: text}, Bare: digits == text}, true
}

// Cell reads the whole of a table's cell. Dashes and error routines are no actions.
func (c *Cursor) Cell() ([]Act, bool) {
	var acts []Act
	for started := false; ; started = true {
		if n := len(acts) - 1; n >= 0 && c.endsWithNote(acts[n]) {
			return acts, true
		}
		if c.EatAll(blanks + ",;|&\\+{}[]()<>⟨⟩\"'"); c.Done() || !started && c.isEmptyWord() {
			return acts, true
		}
		act, ok := c.Action()
		if !ok {
			act, ok = c.ruleAfterWord()
		}
		switch {
		case act.Bare && c.Rest() == ".0": // a number as a data frame prints it
			return append(acts, act), true
		case !ok && started && c.betweenActions():
		case !ok, !act.IsWhole():
			return nil, false
		case act.Kind != answer.Reject:
			acts = append(acts, act)
		}
	}
}

func (c *Cursor) betweenActions() bool {
	return c.Keyword(vocab.And|vocab.Conflict) || c.EatAll(footnotes)
}

func (c *Cursor) isEmptyWord() bool {
	return slices.Contains(emptyWords, c.Rest()) && !c.StateNames[c.Rest()]
}

// endsWithNote reports whether all that is left is a bracket without an action: a footnote's mark, or a remark in words.
func (c *Cursor) endsWithNote(after Act) bool {
	if !c.Sees("([") || !strings.ContainsAny(LastRune(c.Text), ")]") {
		return false
	}
	words := strings.Trim(c.Rest(), "()[] ")
	isMark := len(words) == 1 && !after.Bare
	return isMark || !strings.ContainsAny(words, "0123456789→>") && !Senses(words).Has(vocab.Accept)
}

// ruleAfterWord reads a production after a word that is not known, which can only say to reduce.
func (c *Cursor) ruleAfterWord() (act Act, ok bool) {
	ahead := *c
	if word := ahead.Letters(); word == "" || vocab.Of(word) != 0 {
		return Act{}, false
	}
	if ahead.reduced(&act); act.Rule == nil {
		return Act{}, false
	}
	act.Kind, act.Text, *c = answer.Reduce, strings.TrimSpace(c.Text[c.At:ahead.At]), ahead
	return act, true
}

// Action reads one action: "s5", "shift to I5", "r2", "reduce by A → b", "A → b", "g3", "3", "acc", "e4".
func (c *Cursor) Action() (Act, bool) {
	ahead := *c
	ahead.Space()
	start := ahead.At
	act, ok := ahead.action()
	if !ok {
		return Act{}, false
	}
	*c = ahead
	act.Text = strings.TrimSpace(c.Text[start:c.At])
	return act, true
}

func (c *Cursor) action() (act Act, ok bool) {
	if rule := *c; c.StartsRule() && rule.reduced(&act) {
		*c, act.Kind = rule, answer.Reduce
		return act, true
	}
	if c.EatOne("✓✔☑✅") {
		act.Kind = answer.Accept
		return act, true
	}
	start := *c
	word := c.actionWord()
	switch sense := vocab.Of(word); {
	case start.StateNames[word] && c.AtBoundary() && !c.beforeLabel():
	case sense.Has(vocab.Shift | vocab.Goto), word == "g", word == "G":
		act.Kind, act.Goto = answer.Move, !sense.Has(vocab.Shift)
		c.target(&act, len(word) == 1)
		return act, true
	case sense.Has(vocab.Reduce):
		if act.Kind = answer.Reduce; !c.reducedTo(&act) {
			c.reduced(&act)
		}
		return act, true
	case sense.Has(vocab.Accept) && c.AtBoundary():
		act.Kind = answer.Accept
		return act, true
	case sense.Has(vocab.Reject):
		act.Kind = answer.Reject
		c.Digits()
		return act, true
	}
	*c = start
	label, ok := c.Label()
	return Act{Action: answer.Action{Kind: answer.Move, Target: label.Key}, Bare: true}, ok
}

// actionWord reads the word that opens an action, which may touch what follows it: "sI4", "rA→b", "sB".
func (c *Cursor) actionWord() string {
	ahead := *c
	word := ahead.Letters()
	known := vocab.Of(word).Has(vocab.Shift|vocab.Reduce|vocab.Goto|vocab.Accept|vocab.Reject) || c.StateNames[word]
	if len(word) == 2 && c.StateNames[word[1:]] && !c.StateNames[word] {
		known = false // the sH that is a shift to H
	}
	if !known && len(word) > 1 && word[0] < 0x80 {
		rest := ahead
		rest.At -= len(word) - 1
		opens := vocab.Of(word[:1]) != 0 || strings.EqualFold(word[:1], "g")
		if opens && (rest.StartsRule() || rest.beforeLabel()) {
			ahead, word = rest, word[:1]
		}
	}
	if len(word) == 3 && word[0] >= 0x80 { // Chinese verbs have two characters
		ahead.Letters()
	}
	*c = ahead
	return word
}

func (c *Cursor) beforeLabel() bool {
	ahead := *c
	_, ok := ahead.Label()
	return ok
}

// target reads the state that a shift or a goto leads to, if it is given. "p/" is short for the Portuguese "para".
func (c *Cursor) target(act *Act, abbreviated bool) {
	ahead := *c
	for range 8 {
		if label, ok := ahead.Label(); ok {
			act.Target = label.Key
			*c = ahead
			return
		}
		links := ahead.AnyArrow() || ahead.slashBeforeNumber() || ahead.Eat("p/") || ahead.link(`(,:-_.['"`)
		if !links && (abbreviated || !ahead.wordBeforeState(act.Goto)) {
			break
		}
	}
	// A slip of the finger, such as "s!" for "s1", is still a move to some state.
	if rest := c.Text[c.At:]; abbreviated && OneOf(rest, `!"£$%&lO`) {
		act.Target = answer.Label(rest)
		c.At++
	}
}

// link reads one of some signs, or a word such as "by", between an action and its argument.
func (c *Cursor) link(signs string) bool { return c.EatOne(signs) || c.Keyword(vocab.By) }

// slashBeforeNumber reads the slash of "S/3".
func (c *Cursor) slashBeforeNumber() bool {
	ahead := *c
	return ahead.Eat("/") && isDigit(ahead.touching()) && c.Eat("/")
}

// wordBeforeState reads the "enter" of "shift and enter state 3", or the preposition of "ir a 3". After a shift, that may be the symbol.
func (c *Cursor) wordBeforeState(isGoto bool) bool {
	word := c.Letters()
	ahead := *c
	if word == "" || vocab.Of(word).Has(vocab.From|vocab.On) {
		return false
	}
	mayBeSymbol := !isGoto && c.Names(word)
	leads := c.isPreposition(word) || word == "a" && !mayBeSymbol
	if leads && ahead.beforeLabel() {
		return true
	}
	return len(word) > 2 && ahead.stateWord()
}

// isPreposition reports whether a word means "to", or is short and means nothing else, as "zu" and "à" do.
func (c *Cursor) isPreposition(word string) bool {
	isShort := len(word) == 2 || len(word) == 3
	isUnknown := isShort && vocab.Of(word) == 0 && !c.Splits(word)
	return isUnknown || len(word) > 1 && vocab.Of(word).Has(vocab.To)
}

// reduced reads the number of a production, the production, or both.
func (c *Cursor) reduced(act *Act) bool {
	ahead := *c
	for range 10 {
		w, ok := ahead.Rule()
		complete := !w.Dotted || w.Dot == len(w.Body)
		if ok && complete && act.Rule == nil {
			rule := w.Rule
			rule.Text = strings.Replace(rule.Text, " •", "", 1)
			act.Rule = &rule
			*c = ahead
			if !ahead.Sees("([") {
				break
			}
			continue
		}
		if numbered := ahead; !act.HasNumber {
			numbered.EatOne("rRpP#")
			if number, ok := numbered.Number(); ok {
				act.Number, act.HasNumber = number, true
				numbered.EatOne(ordinalSigns)
				numbered.leftSide()
				ahead, *c = numbered, numbered
				continue
			}
		}
		if act.HasNumber && ahead.Sees(",") {
			break
		}
		links := ahead.link(`(,:-_.[)]="'`) || !act.HasNumber && ahead.slashBeforeNumber()
		if !links && (!act.HasNumber || !ahead.longKeyword(vocab.Reduce)) {
			break
		}
	}
	return act.Rule != nil || act.HasNumber
}

// reducedTo reads a production that is told from its right side, as in "a S b to S".
func (c *Cursor) reducedTo(act *Act) bool {
	ahead := *c
	ahead.Space()
	start := ahead.At
	for range longestBody {
		if _, ok := ahead.Symbol(); !ok && !ahead.Epsilon() {
			break
		}
		after := ahead
		if !c.isPreposition(after.Letters()) {
			continue
		}
		head, ok := after.WholeSymbol()
		if arrow := after; !ok || !c.IsNonterminal(head) || arrow.AnyArrow() {
			continue
		}
		body := c.Read(c.Text[start:ahead.At])
		if w, ok := body.RightSide(head); ok && body.Done() && !w.Dotted {
			act.Rule, *c = &w.Rule, after
			return true
		}
	}
	return false
}

// leftSide reads the "(E)" that Bison prints after the number of a production.
func (c *Cursor) leftSide() {
	if ahead := *c; ahead.Eat("(") {
		if symbol, ok := ahead.WholeSymbol(); ok && c.IsNonterminal(symbol) && ahead.Eat(")") {
			*c = ahead
		}
	}
}

func (c *Cursor) longKeyword(sense vocab.Sense) bool {
	ahead := *c
	return len(ahead.Letters()) > 3 && c.Keyword(sense)
}
