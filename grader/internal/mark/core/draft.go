package core

import "slices"

// Draft gives a copy of a sheet that has no findings yet, on which to try one
// reading of the answer. The kindest draft is then assigned to the sheet.
func (s *Sheet) Draft() *Sheet {
	draft := *s
	draft.Doubts, draft.notes = slices.Clip(s.Doubts), slices.Clip(s.notes)
	return &draft
}

// IsKinderThan reports whether a draft has fewer root mistakes than another or, with as many, less that differs.
func (s *Sheet) IsKinderThan(other *Sheet) bool {
	return slices.Compare(s.harshness(), other.harshness()) < 0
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
	roots := 0
	for _, f := range s.Findings {
		roots += OneIf(f.Cause == nil)
	}
	return roots
}
