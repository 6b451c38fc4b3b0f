package audit

import (
	"iter"
	"slices"

	"lrgrade/grader/internal/ledger"
)

// A distance is how near a line is to an answer.
type distance int

const (
	on     distance = iota // the answer has ink on it
	within                 // it stands between the answer's lines, or goes on from the last
	under                  // it stands under the question's heading
	beside                 // it is elsewhere in the exercise
)

// A stray is ink that is not accounted for as part of any answer.
type stray struct {
	ledger.Run
	line        *ledger.Line
	distance    distance
	follows     bool // it comes after the answer's first line
	stoodBeside bool // on the page, it shares a line with the answer
	adjoins     bool // nothing parts it from the answer's ink before it
}

func (p *proof) isOn(line *ledger.Line) bool {
	return slices.ContainsFunc(line.Runs, func(run ledger.Run) bool { return run.Role == ledger.Answer && run.Question == p.Question.ID })
}

// strays yields those among which the answer was read.
func (p *proof) strays() iter.Seq[stray] {
	return func(yield func(stray) bool) {
		last := len(p.Ink) - 1
		for last >= 0 && !p.isOn(&p.Ink[last]) {
			last--
		}
		end := last
		var above *ledger.Line // the answer's last line so far
		for i := range p.Ink {
			line := &p.Ink[i]
			s := stray{line: line, distance: beside, follows: above != nil}
			switch {
			case p.isOn(line):
				s.distance, above = on, line
			case above != nil && line.Under == above.Under && i <= last+1:
				if s.distance = within; i > last && line.Runs[0].Role == ledger.Unread {
					last = i
				}
			case line.Under == p.Question.ID:
				s.distance = under
			}
			s.adjoins = s.distance == within && (i < end || line.Pos.Line <= p.Ink[i-1].Pos.Line+1)
			s.stoodBeside = above != nil && line.Pos.File == above.Pos.File && line.Pos.Line <= above.Pos.Line
			for _, s.Run = range line.Runs {
				if s.Looks != 0 && s.Role != ledger.Given && !yield(s) {
					return
				}
				if s.distance == on {
					s.adjoins = s.Question == p.Question.ID
				}
			}
		}
	}
}
