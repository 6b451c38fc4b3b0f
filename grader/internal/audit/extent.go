package audit

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// misconceptions are the mistakes that one wrong idea makes throughout an answer.
var misconceptions = []code.Code{
	code.LR0Reduces, code.SLRReduces, code.HiddenConflict, code.PrecedenceNotApplied,
	code.UnmergedStates, code.MergedStates, code.NoLookaheads, code.IncompleteClosure,
	code.EpsilonInFollow, code.StopsAtNullable, code.FollowNotPassed, code.FollowNotUsed, code.LeftmostDerivation, code.RightmostDerivation,
}

const (
	fewFacts   = 8 // in an answer with fewer, one slip can be half of it
	fewRepeats = 3 // a charge that is made less often is no pattern
)

// A tally counts the facts of an answer.
type tally struct{ right, stray, omitted, rows int }

func (p *proof) tally() tally {
	t := tally{rows: len(p.mark.Detail.Written.Rows)}
	for _, row := range p.mark.Detail.Written.Rows {
		for _, span := range slices.Concat(row.Cells...) {
			switch {
			case span.Sign == result.Agrees, span.Carried && span.Sign == result.Stray:
				t.right++
			case span.Carried:
			case span.Sign == result.Stray:
				t.stray++
			default:
				t.omitted++
			}
		}
	}
	return t
}

// checkExtent suspects an unknown convention where an answer is wrong throughout, and no misconception explains it.
func (p *proof) checkExtent() {
	if p.Origin == answer.Transcribed || p.wants.IsSpoken() {
		return
	}
	charges, most := map[code.Code]int{}, 0
	var explained rubric.Points
	for _, f := range p.mark.Findings {
		if isMistake(f) && slices.Contains(misconceptions, f.Code) {
			explained += f.Cost
		} else if isMistake(f) {
			charges[f.Code]++
			most = max(most, charges[f.Code])
		}
	}
	t := p.tally()
	written, due := t.right+t.stray, t.right+t.omitted
	fullLength := due >= fewFacts && 3*written >= 2*due
	atEveryChance := most >= fewRepeats && 2*most >= t.rows && charges[code.MissingSet] < most
	underHalf := 2*(p.mark.Points+explained) < p.mark.Max && t.right < t.stray+t.omitted
	swamped := t.stray > max(due, fewRepeats) && 2*explained < p.mark.Max && p.Question.Method != 0 // as when two answers are read as one
	isLong := fullLength || t.stray >= fewFacts
	mostlyWrong := swamped || isLong && underHalf
	if isSystematic := atEveryChance || mostlyWrong || p.failsWholeClass(); most > 0 && isSystematic {
		p.reasons = append(p.reasons, answer.Doubt{Reason: answer.Unexplained, Pos: p.Pos})
	}
}

// A class is the cells of one column of a table or a trace, or those with one kind of action.
type class struct {
	column int
	action byte
}

// counts leaves out the actions that differ from cell to cell, as the numbers of gotos do.
func (c class) counts() bool { return c.column > 0 || c.action == 's' || c.action == 'r' }

// failsWholeClass reports whether some class of cells is due several times, and never right.
func (p *proof) failsWholeClass() bool {
	missed, met := map[class]int{}, map[class]bool{}
	for _, row := range p.mark.Detail.Written.Rows {
		if p.mark.Detail.Layout != result.Grid || row.Name.Sign == result.Omitted {
			continue
		}
		for column, cell := range row.Cells {
			for _, span := range cell {
				for _, c := range []class{{column: column + 1}, {action: (span.Text + " ")[0]}} {
					if span.Sign == result.Agrees || span.Carried {
						met[c] = true
					} else if span.Sign == result.Omitted && c.counts() {
						missed[c]++
					}
				}
			}
		}
	}
	for c, count := range missed {
		if count >= fewRepeats && !met[c] {
			return true
		}
	}
	return false
}
