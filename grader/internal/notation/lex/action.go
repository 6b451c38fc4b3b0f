package lex

import (
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/vocab"
)

// blanks are the marks that fill an empty cell; footnotes those that may trail an entry.
const (
	blanks    = "-_./∅•×~"
	footnotes = "*^!†?.⚠❗"
)

// An Act is an action as it was found.
type Act struct {
	answer.Action
	Bare bool // a state's name alone
	Goto bool // a move that is called a goto
}

// Cell reads the whole of a table's cell. Dashes and error routines are no actions.
func (c *Cursor) Cell() ([]Act, bool) {
	var acts []Act
	for started := false; ; started = true {
		if c.EatAll(blanks + ",;|&\\+{}[]()<>⟨⟩"); c.Done() {
			return acts, true
		}
		if !started && c.Eat("null", "NULL", "NaN", "nan", "None", "nil") {
			return nil, c.Done()
		}
		act, ok := c.Action()
		if act.Bare && c.Rest() == ".0" { // a number as a data frame prints it
			return append(acts, act), true
		}
		switch {
		case !ok && started && (c.Keyword(vocab.And|vocab.Conflict) || c.EatAll(footnotes)):
		case !ok && len(acts) == 0 && c.Eat("x", "X") && c.Done():
		case !ok, act.Kind == answer.Move && act.Target == "", act.Kind == answer.Reduce && act.Rule == nil && !act.HasNumber:
			return nil, false
		case act.Kind != answer.Reject:
			acts = append(acts, act)
		}
	}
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
	case c.MovesWithE && strings.EqualFold(word, "e") && c.beforeLabel(), sense.Has(vocab.Shift), sense.Has(vocab.Goto), word == "g", word == "G":
		act.Kind, act.Goto = answer.Move, !sense.Has(vocab.Shift|vocab.Reject)
		c.target(&act, len(word) == 1)
		return act, true
	case sense.Has(vocab.Reduce):
		act.Kind = answer.Reduce
		c.reduced(&act)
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
	if len(word) > 1 && word[0] < 0x80 && !vocab.Of(word).Has(vocab.Shift|vocab.Reduce|vocab.Goto|vocab.Accept|vocab.Reject) && !c.StateNames[word] {
		rest := ahead
		rest.At -= len(word) - 1
		if rest.StartsRule() || rest.beforeLabel() {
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

// target reads the state that a shift or a goto leads to, if it is given.
func (c *Cursor) target(act *Act, abbreviated bool) {
	ahead := *c
	for range 8 {
		if label, ok := ahead.Label(); ok {
			act.Target = label.Key
			*c = ahead
			return
		}
		if !ahead.AnyArrow() && !ahead.EatOne("(,:-_.[") && !ahead.Keyword(vocab.By) {
			break
		}
	}
	// A slip of the finger, such as "s!" for "s1", is still a move to some state.
	if rest := c.Text[c.At:]; abbreviated && OneOf(rest, `!"£$%&lO`) {
		act.Target = answer.Label(rest)
		c.At++
	}
}

// reduced reads the number of a production, the production, or both.
func (c *Cursor) reduced(act *Act) bool {
	ahead := *c
	for range 10 {
		if w, ok := ahead.Rule(); ok && act.Rule == nil && (!w.Dotted || w.Dot == len(w.Body)) {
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
				ahead, *c = numbered, numbered
				continue
			}
		}
		if act.HasNumber && ahead.Sees(",") || !ahead.EatOne(`(,:-_.[)]="`) && !ahead.Keyword(vocab.By) && (!act.HasNumber || !ahead.longKeyword(vocab.Reduce)) {
			break
		}
	}
	return act.Rule != nil || act.HasNumber
}

func (c *Cursor) longKeyword(sense vocab.Sense) bool {
	ahead := *c
	return len(ahead.Letters()) > 3 && c.Keyword(sense)
}
