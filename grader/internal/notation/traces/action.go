package traces

import (
	"regexp"
	"strconv"
	"strings"
	"sync"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// lookup matches the "[3, a] =" of a cell that is quoted before its action.
var lookup = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`[\[(] *\pL?_?\d+ *, *[^ ]+? *[\])]( *(=|→|->|:))?`)
})

// longestAction is the bytes of a field or a sentence in which one action is looked for.
const longestAction = 600

// A deed is what a field says that the parser does.
type deed struct {
	lex.Act
	leads bool // it goes on to name the state that the step leads to
	twice bool // it has a second shift or reduction
	mixed bool // it speaks of another kind of action too, or pushes a nonterminal
	torn  bool // it both accepts and rejects
}

func (d deed) isShift() bool { return d.Kind == answer.Move && !d.Goto }

// readDeed finds the action in a field, among whatever else the student says there.
func readDeed(page *ink.Page, text string) (d deed) {
	if len(text) > longestAction {
		return d
	}
	if strings.Contains(text, ",") {
		text = lookup().ReplaceAllString(text, " ")
	}
	if strings.HasPrefix(strings.ToLower(text), "pop") && !strings.ContainsAny(text, "→>") && !lex.Senses(text).Has(vocab.Reduce) {
		d.Kind, d.Text = answer.Reduce, text
		return d
	}
	consumes := false // "read the next symbol and go to 4" is a shift
	for c := page.Cursor(text); !c.Done(); {
		act, ok := nextAction(&c)
		switch {
		case !ok:
			lacksState := d.Kind == answer.Move && d.Target == ""
			d.leads = d.leads || act.Bare && lacksState
			consumes = vocab.Of(c.Skip()).Has(vocab.Input|vocab.Shift) || consumes
		case d.Kind == answer.NoAction, d.Goto && act.Kind != answer.Move:
			d.Act, d.Goto = act, act.Goto && !consumes
			d.mixed = d.isShift() && endsInNonterminal(page, text[:c.At])
		default:
			d.add(act)
		}
		if d.Kind == answer.Accept && act.Kind == answer.Accept && lex.Senses(text[:c.At]).Has(vocab.Not|vocab.No) {
			d.Kind = answer.Reject
		}
	}
	return d
}

func endsInNonterminal(page *ink.Page, text string) bool {
	symbol, ok := page.Lone(text[strings.LastIndex(text, " ")+1:])
	return ok && page.IsNonterminal(symbol)
}

// nextAction reads an action that no word of prose or symbol could be mistaken for.
func nextAction(c *lex.Cursor) (lex.Act, bool) {
	ahead := *c
	act, ok := ahead.Action()
	if !ok || act.Bare {
		return act, false
	}
	abbreviated := len(act.Text) <= 2 && act.Target == "" && !act.HasNumber
	shiftsSymbol := act.Kind == answer.Move && c.Names(ahead.Rest())
	isAll := ahead.Done() || ahead.Sees("(") || shiftsSymbol
	first, _, _ := strings.Cut(act.Text, " ")
	terminal := act.Rule == nil && len(act.Text) > 3 && c.Names(first) // "no entry for d in state 5"
	if c.At > 0 && (terminal || abbreviated) {
		return lex.Act{}, false
	}
	if abbreviated && !isAll {
		return lex.Act{}, false
	}
	if act.Kind == answer.Move && act.Target == "" && !act.Goto {
		ahead.WholeSymbol() // the one shifted
	}
	*c = ahead
	return act, true
}

// add takes in what a field says after its first action.
func (d *deed) add(act lex.Act) {
	addsNumber := act.HasNumber && (!d.HasNumber || d.Number == act.Number)
	d.mixed = d.mixed || act.Kind != d.Kind && !act.Goto
	opposes := act.Kind != d.Kind && isEnd(act.Kind) && isEnd(d.Kind)
	d.torn = d.torn || opposes
	bothReduce := d.Kind == answer.Reduce && act.Kind == answer.Reduce
	switch {
	case d.Kind == answer.Move && act.Kind == answer.Move && d.Target == "":
		d.twice, d.Target = !act.Goto && act.Target == "", act.Target
	case d.Kind == answer.Reduce && act.Kind == answer.Move:
		d.leads = d.leads || act.Target != ""
	case bothReduce && d.Rule == nil && !act.HasNumber:
		d.Rule = act.Rule
	case bothReduce && addsNumber:
		d.Number, d.HasNumber = act.Number, true
	case bothReduce && !act.IsWhole():
	default:
		differs := act.IsWhole() && act.Target != d.Target
		d.twice = d.twice || differs || act.Kind == answer.Reduce
	}
}

// statesIn gives all that a text has which could name a state.
func statesIn(page *ink.Page, text string) (labels []answer.Label) {
	for c := page.Cursor(text); !c.Done(); {
		if label, ok := c.Label(); ok {
			labels = append(labels, label.Key)
		} else {
			c.Skip()
		}
	}
	return labels
}

// addAction reads one of the fields that say what the step does. A later one may add the production.
func (s *step) addAction(page *ink.Page, text string, piece *ink.Piece) {
	d := readDeed(page, text)
	if affirmed := page.Affirmed(text); affirmed != text {
		if rest := readDeed(page, affirmed); rest.Kind != answer.NoAction {
			d = rest
		}
	}
	isRoutine := d.Kind == answer.Reject && len(text) < 5 && strings.ContainsAny(text, "0123456789") // or "e3", a move
	switch {
	case s.Action.Kind == answer.Reduce && s.Action.Rule == nil:
		s.Action.Rule = d.Rule
		if number, err := strconv.Atoi(strings.Trim(text, "().rR")); err == nil && !s.Action.HasNumber {
			s.Action.Number, s.Action.HasNumber = number, true
		}
	case s.Action.Kind != answer.NoAction:
	case d.Kind == answer.NoAction || isRoutine:
		if s.unknown == "" && strings.Trim(text, "-_ ") != "" {
			s.unknown = text
		}
	default:
		s.Action, s.isGoto, s.mixed, s.unknown = d.Action, d.Goto, d.mixed, ""
		if d.leads {
			s.leadsTo = statesIn(page, text)
		}
		corrected := d.Kind != answer.Reject && takesBack(text)
		if d.torn || corrected || offersTwo(page, text) {
			piece.Doubt(answer.Ambiguous, s.Pos, text)
		} else if d.twice {
			piece.Guess(s.Pos, text)
		}
	}
}

// offersTwo reports whether a field is rival actions, as "s3/r1" and "shift 3 or reduce 1" are.
func offersTwo(page *ink.Page, text string) bool {
	if !strings.Contains(text, "/") && !lex.Senses(text).Has(vocab.Or) {
		return false
	}
	c := page.Cursor(text)
	acts, _ := c.Cell()
	return len(acts) > 1 && !acts[1].Goto && !acts[1].Bare
}

// takesBack reports whether a field goes on to correct itself: "r1, anzi r2", "accept? no".
func takesBack(text string) bool {
	for c := lex.Plain(text); !c.Done(); {
		asks := c.Eat("?")
		sense := vocab.Of(c.Skip())
		retracts := sense.Has(vocab.Retract) && !sense.Has(vocab.Reject)
		if retracts || asks && sense.Has(vocab.Not) {
			return true
		}
	}
	return false
}
