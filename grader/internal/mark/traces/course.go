package traces

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// A course is what the markings of LR and LL(1) traces share. Each runs its parser beside the
// student, who after a mistake may go on from what they wrote or from what they should have.
type course struct {
	*core.Sheet
	done    int           // the facts so far, those left out included
	astray  *core.Finding // the latest mistake to take the parser off its course
	excused *core.Finding // that of the row before, after which any configuration will do
	baffled int           // the rows that are wrong, or in a state that does not exist
}

// horizon is how many rows ahead an explanation is tested.
const horizon = 12

// mostSkipped bounds the search for rows that were left out.
const mostSkipped = 100

// placeKey names a configuration in a finding's key.
func (c *course) placeKey(stack, input []lr.Symbol) string {
	return core.SpellForm(c.Grammar, stack) + "|" + strconv.Itoa(len(input))
}

func (c *course) spellInput(input []lr.Symbol) string {
	return core.SpellForm(c.Grammar, slices.Concat(input, []lr.Symbol{lr.End}))
}

// recordMisfit records a row whose stack or input is not the due one.
func (c *course) recordMisfit(d core.Difference) {
	c.astray = c.Record(c.excused, d).Cause
	c.baffled += core.OneIf(c.excused == nil)
}

// recordOffCourse records a step that the solution does not have, and that is no
// new mistake. One that cannot be checked at all is absent: it counts as never done.
func (c *course) recordOffCourse(step int, pos document.Pos, absent bool) {
	d := core.Difference{Code: code.OffCourse, Facts: 1, Absent: core.OneIf(absent), Pos: pos}
	c.RecordIn(strconv.Itoa(step), c.astray, d, func(steps string, count int) string {
		return c.SayOf(count, phrase.TraceOffCourse, phrase.TraceOffCourses, steps)
	})
}

// skipped words some steps that are left out, of which the first has a number and a move.
func (c *course) skipped(first, count int, move string) core.Difference {
	d := core.Difference{Code: code.SkippedStep, Facts: count, Absent: count, Message: c.Say(phrase.TraceSkipped, strconv.Itoa(first), move)}
	if count > 1 {
		d.Message = c.Say(phrase.TraceSkippedMany, strconv.Itoa(first), strconv.Itoa(first+count-1))
	}
	return d
}

// recordUnfinished records the facts that are left when a trace stops before the next move.
func (c *course) recordUnfinished(cause *core.Finding, key string, left int, pos document.Pos, next string) {
	c.Record(cause, core.Difference{
		Code: code.UnfinishedTrace, Key: key, Facts: left, Absent: left, Pos: pos,
		Message: c.Say(phrase.TraceUnfinished, next), Why: c.Say(phrase.TraceRunsToEnd),
	})
}

// judgeCutShort carries the facts that are never reached because a mistake made the run shorter.
func (c *course) judgeCutShort(dueSteps, steps int, pos document.Pos) {
	if left := c.Facts - c.done; left > 0 && c.astray != nil {
		c.Record(c.astray, core.Difference{
			Code: code.OffCourse, Key: "end", Facts: left, Absent: left, Pos: pos,
			Message: c.Say(phrase.TraceCutShort, strconv.Itoa(dueSteps), strconv.Itoa(steps)),
		})
	}
}

// doubtWhole asks for a person if the solution has no one run to compare with, or if most rows are wrong.
func (c *course) doubtWhole(outcome lr.Outcome, rows int) {
	switch {
	case outcome == lr.Conflicted && len(c.Findings) > 0:
		c.Doubt(code.OwnGrammar, c.Answer.Pos, c.Say(phrase.TraceUndecided))
	case c.baffled >= core.Substantial && 2*c.baffled > rows:
		c.Doubt(code.Unrelated, c.Answer.Pos, c.Say(phrase.MarkUnrelated))
	}
}

func (c *course) doubtInput(input []lr.Symbol, pos document.Pos) {
	c.Doubt(code.Unrelated, pos, c.Say(phrase.TraceOtherInput, core.SpellForm(c.Grammar, input)))
}

// isSequel reports whether an action after the end of a trace is anything but the same verdict.
func isSequel(action, end answer.ActionKind) bool { return action != answer.NoAction && action != end }

// judgeSequel deals with steps after the end of a trace. They may be a second attempt, unless the answer is exact.
func (c *course) judgeSequel(pos document.Pos) {
	if message := c.Say(phrase.TraceGoesOn); c.Answer.Exact {
		c.Charge(core.Difference{Code: code.ExtraStep, Key: "after the end", Facts: 1, Pos: pos, Message: message})
	} else {
		c.Doubt(code.UnclearAnswer, pos, message)
	}
}

// showRuns fills the panels. A trace without findings is its own solution.
func (c *course) showRuns(header []string, written, solution func() []result.Row) {
	c.Detail.Layout = result.Grid
	if c.Value != nil {
		c.Detail.Written = result.Panel{Header: header, Rows: written()}
	}
	if c.Detail.Expected = c.Detail.Written; len(c.Detail.Written.Rows) == 0 || len(c.Findings) > 0 {
		c.Detail.Expected = result.Panel{Header: header, Rows: solution()}
	}
}

// inputShown gives as much of the input as a row shows. One that peeks shows only the next symbol.
func inputShown(input []lr.Symbol, peeks bool) []lr.Symbol {
	if peeks {
		return input[:min(len(input), 1)]
	}
	return input
}

// inputMeant gives the input of a row, with the due one for the part that the row does not show.
func inputMeant(written, due []lr.Symbol, peeks bool) []lr.Symbol {
	return slices.Concat(written, due[len(inputShown(due, peeks)):])
}
