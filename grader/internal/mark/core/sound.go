package core

import (
	"slices"

	"lrgrade/grader/internal/code"
)

// Right counts the facts that earn credit by themselves: those that are
// neither part of a root mistake nor work never done.
func (s *Sheet) Right() int {
	right := s.Facts
	for _, f := range s.Findings {
		if f.Cause == nil {
			right -= f.Facts
		} else {
			right -= f.Absent
		}
	}
	return max(right, 0)
}

// Sound reports whether later answers may follow through from this one: it was asked for,
// and is at least half right, counting the facts that it invents beside those that are due.
// What it carries from its own mistakes counts as right, unless it is trivial: such an
// answer is consistent at no effort, so it must earn its half outright.
func (s *Sheet) Sound() bool {
	if s == nil || s.Facts == 0 {
		return false
	}
	standing, invented := s.Facts, 0
	carriedIn, carriedOut := 0, 0
	for _, f := range s.Findings {
		adds := slices.Contains(additions, f.Code)
		switch {
		case f.Cause == nil && adds:
			invented += f.Facts
		case f.Cause == nil:
			standing -= f.Facts
		case f.Cause.Question != f.Question:
			standing -= f.Absent
		case adds:
			standing, carriedIn = standing-f.Absent, carriedIn+f.Facts-f.Absent
		default:
			standing, carriedOut = standing-f.Absent, carriedOut+f.Facts-f.Absent
		}
	}
	if trivial := s.Everything || s.Uniform || forgivenShare*(standing-carriedOut) < s.Facts; trivial {
		return 2*(standing-invented-carriedIn-carriedOut) >= s.Facts
	}
	// An invention past the worth of its part costs no points, but it counts here, as far as
	// it can without making an answer unsound that earns half of its points.
	return 2*standing >= s.Facts+invented+min(s.pastParts, invented)
}

// additions are the differences that leave all the right facts standing.
var additions = []code.Code{
	code.ExtraNullable, code.ExtraEpsilon, code.ExtraMember, code.ExtraItem, code.ExtraLookahead, code.ExtraState,
	code.DuplicateState, code.UnmergedStates, code.ExtraTransition, code.ExtraReduction, code.ExtraPrediction,
}
