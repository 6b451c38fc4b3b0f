package audit

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/result"
)

// misconceptions are the mistakes that one wrong idea makes throughout an answer.
var misconceptions = []code.Code{
	code.LR0Reduces, code.SLRReduces, code.HiddenConflict, code.PrecedenceNotApplied,
	code.UnmergedStates, code.MergedStates, code.NoLookaheads, code.IncompleteClosure,
	code.EpsilonInFollow, code.StopsAtNullable, code.FollowNotPassed, code.FollowNotUsed, code.LeftmostDerivation,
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
	for _, f := range p.mark.Findings {
		if isMistake(f) && !slices.Contains(misconceptions, f.Code) {
			charges[f.Code]++
			most = max(most, charges[f.Code])
		}
	}
	t := p.tally()
	written, due := t.right+t.stray, t.right+t.omitted
	fullLength := due >= fewFacts && 3*written >= 2*due
	atEveryChance := most >= fewRepeats && 2*most >= t.rows && charges[code.MissingSet] < most
	underHalf := 2*p.mark.Points < p.mark.Max && t.right < t.stray+t.omitted
	if most > 0 && (atEveryChance || fullLength && underHalf || p.failsWholeColumn()) {
		p.reasons = append(p.reasons, answer.Doubt{Reason: answer.Unexplained, Pos: p.Pos})
	}
}

// failsWholeColumn reports whether a column of a table or a trace is due several times, and never right.
func (p *proof) failsWholeColumn() bool {
	panel := p.mark.Detail.Written
	for column := range max(len(panel.Header)-1, 0) {
		missed, met := 0, 0
		for _, row := range panel.Rows {
			if row.Name.Sign == result.Omitted || column >= len(row.Cells) {
				continue
			}
			for _, span := range row.Cells[column] {
				if span.Sign == result.Agrees || span.Carried {
					met++
				} else if span.Sign == result.Omitted {
					missed++
				}
			}
		}
		if missed >= fewRepeats && met == 0 {
			return true
		}
	}
	return false
}
