package traces

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/lr"
)

// A standing is where an LL(1) parser stands. Its slices are never changed in place.
type standing struct {
	stack []lr.Symbol // the top first
	input []lr.Symbol
}

var (
	matching  = core.Move{Kind: answer.Move}
	accepting = core.Move{Kind: answer.Accept}
	rejecting = core.Move{Kind: answer.Reject}
)

func (c standing) top() lr.Symbol       { return core.FirstOrEnd(c.stack) }
func (c standing) lookahead() lr.Symbol { return core.FirstOrEnd(c.input) }

func (c standing) canMatch() bool { return c.top() == c.lookahead() && c.top() > lr.End }

// matched makes every match that can be made.
func (c standing) matched() standing {
	for c.canMatch() {
		c = standing{c.stack[1:], c.input[1:]}
	}
	return c
}

func (c standing) equals(other standing) bool {
	return slices.Equal(c.stack, other.stack) && slices.Equal(c.input, other.input)
}

func (t *predictTrace) start() standing {
	return standing{[]lr.Symbol{t.Grammar.Start()}, t.Question.Input}
}

func (t *predictTrace) expands(c standing) bool {
	return c.top() != answer.Foreign && !t.Grammar.IsTerminal(c.top())
}

// apply makes a move, if it can be made at all.
func (t *predictTrace) apply(c standing, m core.Move) (standing, bool) {
	switch {
	case m == matching && min(len(c.stack), len(c.input)) > 0:
		return standing{c.stack[1:], c.input[1:]}, true
	case m.Kind == answer.Reduce && m.Prod > 0 && t.Grammar.Productions()[m.Prod].Head == c.top():
		return standing{slices.Concat(t.Grammar.Productions()[m.Prod].Body, c.stack[1:]), c.input}, true
	}
	return c, false
}

// licences lists the right moves, and then those of the student's own table.
func (t *predictTrace) licences(c standing) []licence {
	switch {
	case c.canMatch():
		return []licence{{Move: matching}}
	case len(c.stack)+len(c.input) == 0:
		return []licence{{Move: accepting}}
	case !t.expands(c):
		return []licence{{Move: rejecting}}
	}
	all := cellLicences(t.Grammar.PredictTable().Productions(c.top(), c.lookahead()), nil)
	if own, cause := t.Work.Predicts(c.top(), c.lookahead()); cause != nil {
		all = append(all, cellLicences(own, cause)...)
	}
	return all
}

func cellLicences(prods []lr.ProdID, cause *core.Finding) []licence {
	if len(prods) == 0 {
		return []licence{{rejecting, cause}}
	}
	all := make([]licence, len(prods))
	for i, p := range prods {
		all[i] = licence{core.Move{Kind: answer.Reduce, Prod: p}, cause}
	}
	return all
}

// advance makes the matches and then the expansion that are due, if the parser goes on.
func (t *predictTrace) advance(c standing) (standing, bool) {
	c = c.matched()
	return t.apply(c, t.licences(c)[0].Move)
}

func (t *predictTrace) fitsStack(c standing, i int) bool {
	return !t.rows[i].HasStack || slices.Equal(t.rows[i].Stack, c.stack)
}

func (t *predictTrace) fitsInput(c standing, i int) bool {
	return !t.rows[i].HasInput || slices.Equal(t.rows[i].Input, inputShown(c.input, t.peeks))
}

// reach gives what a row shows, if matches alone lead there. Their rows may be left out.
func (t *predictTrace) reach(c standing, i int) (standing, bool) {
	for !t.fitsStack(c, i) || !t.fitsInput(c, i) {
		if !c.canMatch() {
			return c, false
		}
		c, _ = t.apply(c, matching)
	}
	return c, true
}

// isOnCourse reports whether the solution's parser comes to stand here.
func (t *predictTrace) isOnCourse(c standing) bool {
	return slices.ContainsFunc(t.solved.steps, func(step lr.PredictStep) bool {
		return c.equals(standing{step.Stack, t.Question.Input[step.Pos:]})
	})
}
