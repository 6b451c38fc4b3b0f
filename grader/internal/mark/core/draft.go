package core

import "slices"

// Draft gives a copy of a sheet that has no findings yet, on which to try one reading of the answer.
func (s *Sheet) Draft() *Sheet {
	draft := *s
	draft.Doubts, draft.notes = slices.Clip(s.Doubts), slices.Clip(s.notes)
	return &draft
}

// A Marking is whatever embeds a sheet.
type Marking interface{ sheet() *Sheet }

func (s *Sheet) sheet() *Sheet { return s }

// Kindest judges the readings of an answer, each on a draft of its own, and gives the marking
// with the fewest root mistakes or, with as many, the least that differs. The first wins a tie.
func Kindest[R any, M Marking](s *Sheet, readings []R, judge func(draft *Sheet, reading R) M) M {
	var best M
	for i, reading := range readings {
		if m := judge(s.Draft(), reading); i == 0 || slices.Compare(m.sheet().harshness(), best.sheet().harshness()) < 0 {
			best = m
		}
		if len(best.sheet().Findings) == 0 {
			break
		}
	}
	return best
}

func (s *Sheet) harshness() []int {
	differing := 0
	for _, f := range s.Findings {
		differing += f.Facts
	}
	return []int{s.Roots(), -s.Right(), differing}
}

// Roots counts the root mistakes.
func (s *Sheet) Roots() int {
	return Count(s.Findings, func(f *Finding) bool { return f.Cause == nil })
}
